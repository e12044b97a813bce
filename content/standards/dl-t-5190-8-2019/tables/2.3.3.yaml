title: 样板、样杆制作允许偏差 | Permitted deviations of templates and measuring rods
clause: 2.3.3
stage: marking
unit: mm
rows:
  - key: length
    group: 样板 | Template
    item: 长度 | Length
    characteristic: template-size
    limit: ±0.5
  - key: width
    group: 样板 | Template
    item: 宽度 | Width
    characteristic: template-size
    limit: ±0.5
  - key: diagonals
    group: 样板 | Template
    item: 两对角线长度差 | Diagonal difference
    characteristic: template-size
    limit: ≤ 1.0
  - key: rod-length
    item: 样杆长度 | Length of measuring rod
    characteristic: template-size
    limit: ±0.5
  - key: parallel-lines
    item: 平行线间距离 | Distance between parallel lines
    characteristic: template-size
    limit: ±1.0
  - key: end-holes
    item: 两端孔中心距 | Distance between end holes
    characteristic: template-size
    limit: ±1.0
  - key: adjacent-holes
    item: 相邻孔中心距 | Distance between adjacent holes
    characteristic: template-size
    limit: ±0.5
  - key: hole-centre
    item: 孔定位中心位移 | Displacement of a hole centre
    characteristic: template-size
    limit: ±0.5
  - key: hole-rows
    item: 任意两排孔中心距 | Distance between any two rows of holes
    characteristic: template-size
    limit: ±0.5
  - key: angle
    item: 角度 | Angle
    characteristic: angle
    unit: °
    limit: ±0.5
  - key: radius
    item: 半径 | Radius
    characteristic: template-size
    limit: ±0.5
