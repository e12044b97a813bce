title: 制孔允许偏差 | Permitted deviations of holes
clause: 6.2.10
stage: part
unit: mm
variables:
  t: 材料厚度 | Material thickness | thickness
  D: 地脚法兰孔中心直径 | Bolt circle diameter of the base flange | diameter
rows:
  - key: diameter
    item: 孔的公称直径 d | Nominal hole diameter d
    characteristic: hole-diameter
    note: 镀锌之前量 | Measured before galvanising
    limit: +0.8 0
  - key: roundness
    item: 孔的圆度 dmax − dmin | Hole roundness dmax − dmin
    characteristic: hole-roundness
    limit: ≤ 1.2
  - key: taper
    item: 孔上下直径差 d1 − d | Difference d1 − d between top and bottom diameters
    characteristic: other-size
    note: 冲孔的孔径应在小径一面量 | A punched hole shall be measured on the face of its smaller diameter
    limit: ≤ 0.12 t
  - key: squareness
    item: 孔垂直度 P | Hole squareness P
    characteristic: hole-squareness
    limit: ≤ min(0.03 t, 2.0)
  - key: group-any
    group: 孔距 | Hole spacing
    item: 同组，不相邻的两孔 S1 | Non-adjacent holes in a group, S1
    characteristic: hole-spacing
    limit: ±1.0
  - key: group-adjacent
    group: 孔距 | Hole spacing
    item: 同组，相邻的两孔 S2 | Adjacent holes in a group, S2
    characteristic: hole-spacing
    limit: ±0.5
  - key: adjacent-groups
    group: 孔距 | Hole spacing
    item: 相邻组的两孔 S3 | Holes of adjacent groups, S3
    characteristic: hole-spacing
    limit: ±1.0
  - key: other-groups
    group: 孔距 | Hole spacing
    item: 不相邻组的两孔 S4 | Holes of non-adjacent groups, S4
    characteristic: hole-spacing
    limit: ±1.5
  - key: gauge
    item: 准距 a1、a2 | Gauge a1, a2
    characteristic: edge-distance
    limit: ±1.0
  - key: row-spacing
    item: 孔的排间距 S | Spacing S between rows of holes
    characteristic: hole-spacing
    limit: ±1.0
  - key: flange-spacing
    group: 连接法兰 | Connecting flange
    item: 孔间距离 S | Hole spacing S
    characteristic: hole-spacing
    limit: ±0.5
  - key: flange-circle
    group: 连接法兰 | Connecting flange
    item: 孔中心直径 D | Bolt circle diameter D
    characteristic: hole-spacing
    limit: ±1.0
  - key: base-spacing
    group: 地脚法兰 | Base flange
    item: 孔间距离 S | Hole spacing S
    characteristic: hole-spacing
    limit:
      D ≤ 1500: ±1.5
      D > 1500: ±2.0
  - key: base-circle
    group: 地脚法兰 | Base flange
    item: 孔中心直径 D | Bolt circle diameter D
    characteristic: hole-spacing
    limit: ±2.0
  - key: edge-distance
    item: 边距 Sg | Edge distance Sg
    characteristic: edge-distance
    limit: ±1.5
errata:
  - kind: conflict
    cells: [flange-spacing]
    what: 连接法兰的孔距此处为 ±0.5，表 A.7 对段间板式法兰给的是 ±0.7。 | Hole spacing in connecting flanges is ±0.5 here, but Table A.7 gives ±0.7 for flat flanges between sections.
    reading: 标准未说以哪个为准；±0.5 两处都满足。 | No precedence is stated; ±0.5 meets both.
  - kind: conflict
    cells: [base-spacing]
    what: 本表的 D 是孔中心直径，表 A.7 的同一组限值却按法兰外径分档。 | D in this table is the bolt circle diameter, yet Table A.7 bands the same limits by the flange's outside diameter.
