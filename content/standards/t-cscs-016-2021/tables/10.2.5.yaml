title: 胎架接触点的高度偏差 | Height deviation of the points where members rest on the jig
clause: 10.2.5
stage: trial-assembly
unit: mm
variables:
  A: 胎架面积 | Area of the jig | m²
rows:
  - key: level
    item: 支撑点标高 | Level of a support point
    characteristic: level
    limit:
      300 ≤ A ≤ 1000: ≤ 2
      1000 ≤ A ≤ 5000: ≤ 3
  - key: adjacent
    item: 相邻支撑点的高度偏差 | Height difference between adjacent support points
    characteristic: level
    limit:
      1000 ≤ A ≤ 5000: ≤ 2
notes:
  - 面积小于 300 m² 或大于 5000 m² 的胎架，表中没有规定。 | The table does not cover jigs under 300 m² or over 5000 m².
errata:
  - kind: overlap
    cells: [level]
    what: 面积恰为 1000 m² 时两档都适用，限值可为 2 mm 或 3 mm。 | An area of exactly 1000 m² is in both bands, and gets 2 mm or 3 mm.
