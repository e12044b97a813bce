title: 号料与样板的允许偏差 | Permitted deviations of marking-out from the template
clause: 6.3.3
stage: marking
unit: mm
rows:
  - key: outline
    item: 外形尺寸 | Overall size
    characteristic: marking
    limit: ±1.0
  - key: hole-spacing
    item: 孔距 | Hole spacing
    characteristic: marking
    limit: ±0.5
  - key: datum-line
    item: 基准线 | Datum line
    characteristic: marking
    limit: ±0.5
  - key: diagonal
    item: 对角线 | Diagonal
    characteristic: marking
    limit: ±1.0
  - key: angle
    item: 角度 | Angle
    characteristic: angle
    unit: ′
    limit: ±10′
