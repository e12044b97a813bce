title: 钢板下料边缘斜度允许偏差 | Permitted slope of cut plate edges
clause: 4.3.3
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
rows:
  - key: slope
    item: 钢板边缘斜度 P | Slope P of a plate edge
    characteristic: cut-squareness
    limit:
      t ≤ 20: ≤ 1.0
      22 ≤ t ≤ 34: ≤ 1.5
      t ≥ 36: ≤ 2.0
errata:
  - kind: gap
    cells:
      - slope
    what: 板厚在 20 与 22 之间、34 与 36 之间时，表中没有限值。 | The table has no limit for thicknesses between 20 and 22, or between 34 and 36.
