title: 法兰螺栓孔距允许偏差 | Permitted deviations of bolt hole spacing in duct flanges
clause: 4.3.4
stage: part
unit: mm
variables:
  D1: 螺栓孔中心圆直径 | Bolt circle diameter | diameter
  L1: 两端螺栓孔中心距 | Distance between end holes | length
rows:
  - key: round
    item: 圆形法兰螺栓孔中心距 | Hole centre distance, round flange
    characteristic: hole-spacing
    limit:
      D1 ≤ 1000: +1.5 0
      D1 > 1000: +2 0
  - key: rectangular
    item: 矩形法兰两端螺栓孔中心距 | Distance between end holes, rectangular flange
    characteristic: hole-spacing
    limit:
      L1 ≤ 1000: ±1.5
      L1 > 1000: ±2
  - key: adjacent
    group: 圆形和矩形法兰 | Round and rectangular flanges
    item: 相邻螺栓孔距 | Adjacent holes
    characteristic: hole-spacing
    limit: ±0.5
  - key: any
    group: 圆形和矩形法兰 | Round and rectangular flanges
    item: 任意孔间距离 | Any two holes
    characteristic: hole-spacing
    limit: ±1.5
