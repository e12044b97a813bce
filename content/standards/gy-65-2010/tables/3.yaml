title: 钢管下料端面斜度允许偏差 | Permitted slope of cut tube ends
clause: 4.3.4
stage: part
unit: mm
variables:
  d: 钢管外径 | Outside diameter of the tube | diameter
rows:
  - key: slope
    item: 钢管端面斜度 P | Slope P of a tube end
    characteristic: end-squareness
    limit:
      d ≤ 95: ≤ 0.5
      102 ≤ d ≤ 168: ≤ 1.0
      180 ≤ d ≤ 377: ≤ 1.5
      d ≥ 402: ≤ 2.0
errata:
  - kind: gap
    cells:
      - slope
    what: 外径在 95 与 102、168 与 180、377 与 402 之间时，表中没有限值。 | The table has no limit for diameters between 95 and 102, 168 and 180, or 377 and 402.
