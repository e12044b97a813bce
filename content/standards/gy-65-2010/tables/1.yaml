title: 样板允许偏差 | Permitted deviations of templates
clause: 4.2.2
stage: marking
unit: mm
rows:
  - key: parallel
    item: 平行线距离和分段尺寸 | Distance between parallel lines, and sectional sizes
    characteristic: template-size
    limit: ±0.5
  - key: diagonal
    item: 对角线差 | Diagonal difference
    characteristic: template-size
    limit: ±1.0
  - key: size
    item: 宽度、长度 | Width and length
    characteristic: template-size
    limit: ±0.5
  - key: hole-spacing
    item: 孔距 | Hole spacing
    characteristic: template-size
    limit: ±0.5
  - key: angle
    item: 加工样板的角度 | Angle of a working template
    characteristic: angle
    limit: ±20′
    unit: ′
