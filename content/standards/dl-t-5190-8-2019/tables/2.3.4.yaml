title: 零件划线允许偏差 | Permitted deviations in marking out parts
clause: 2.3.4
stage: marking
unit: mm
rows:
  - key: length
    item: 总长 | Overall length
    characteristic: marking
    limit: ±1.0
  - key: width
    item: 总宽 | Overall width
    characteristic: marking
    limit: ±1.0
  - key: diagonals
    item: 两对角线长度差 | Diagonal difference
    characteristic: marking
    limit: ≤ 1.5
  - key: end-holes
    item: 两端孔中心距 | Distance between end holes
    characteristic: marking
    limit: ±0.5
  - key: adjacent-holes
    item: 相邻孔中心距 | Distance between adjacent holes
    characteristic: marking
    limit: ±0.5
  - key: hole-rows
    item: 任意两排孔心距 | Distance between any two rows of holes
    characteristic: marking
    limit: ±0.5
  - key: punch-mark
    item: 样冲点与孔中心位移 | Punch mark from hole centre
    characteristic: marking
    limit: ±0.5
  - key: radius
    item: 半径 | Radius
    characteristic: marking
    limit: ±0.5
