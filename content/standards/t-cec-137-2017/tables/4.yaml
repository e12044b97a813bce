title: 钢管下料端面倾斜允许偏差 | Permitted lean of cut tube ends
clause: 6.2.1
stage: part
unit: mm
variables:
  D: 钢管外径 | Tube outside diameter | diameter
rows:
  - key: tube-end
    item: 钢管端面倾斜 P | Lean P of a tube end
    characteristic: end-squareness
    limit:
      D ≤ 219: ≤ 1.0
      219 < D ≤ 426: ≤ 1.5
      426 < D ≤ 508: ≤ 2
      D > 508: ≤ 2.5
