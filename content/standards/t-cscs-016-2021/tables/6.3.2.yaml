title: 放样和样板（样杆）的允许偏差 | Permitted deviations of layouts, templates and measuring rods
clause: 6.3.2
stage: marking
unit: mm
rows:
  - key: line-spacing
    item: 平行线距离和分段尺寸 | Spacing of parallel lines and size of divisions
    characteristic: template-size
    limit: ±0.5
  - key: template-length
    item: 样板长度 | Template length
    characteristic: template-size
    limit: ±0.5
  - key: template-width
    item: 样板宽度 | Template width
    characteristic: template-size
    limit: ±0.5
  - key: template-diagonal
    item: 样板对角线差 | Template diagonal difference
    characteristic: template-size
    limit: ±1.0
  - key: rod-length
    item: 样杆长度 | Measuring rod length
    characteristic: template-size
    limit: ±1.0
  - key: template-angle
    item: 样板角度 | Template angle
    characteristic: angle
    unit: ′
    limit: ±20′
