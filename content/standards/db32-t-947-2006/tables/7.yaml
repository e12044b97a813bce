title: 螺栓孔距允许偏差 | Permitted deviations of bolt hole spacing
clause: 6.5.3
stage: part
unit: mm
variables:
  L: 两端孔群中心距 | Distance between end hole groups | length
rows:
  - key: adjacent
    item: 相邻孔距 | Adjacent holes
    characteristic: hole-spacing
    limit: ±0.5
  - key: end-groups
    item: 两端孔群中心距 | Centres of the end hole groups
    characteristic: hole-spacing
    limit:
      L ≤ 10 m: ±1.5
      L > 10 m: ±2.0
