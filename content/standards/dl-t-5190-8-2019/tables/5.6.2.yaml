title: 支吊架的允许偏差 | Permitted deviations of pipe supports and hangers
clause: 5.6.2
stage: part
unit: mm
variables:
  D: 管夹内直径 | Inside diameter of the clamp | diameter
rows:
  - key: bore
    item: 管夹内径 | Inside diameter of a clamp
    characteristic: diameter
    limit:
      D ≤ 51: +1.6 0
      51 < D ≤ 102: +2.2 0
      102 < D ≤ 305: +3.2 0
      305 < D ≤ 457: +4.0 0
      457 < D ≤ 762: +6.0 0
      D > 762: +6.6 0
  - key: edge-distance
    item: 管夹螺栓孔中心至边缘 | Clamp bolt hole centre to edge
    characteristic: edge-distance
    limit: ±1.5
  - key: hole-spacing
    item: 管夹任意两孔中心距 | Spacing of any two clamp holes
    characteristic: hole-spacing
    limit: ±1.5
