title: 钢板及圆钢加工端面倾斜允许偏差 | Permitted lean of plate edges and round bar ends
clause: 6.2.1
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  d: 圆钢直径 | Bar diameter | diameter
rows:
  - key: plate
    item: 钢板端面倾斜 P | Lean P of a plate edge
    characteristic: cut-squareness
    limit:
      t ≤ 20: ≤ 1.0
      20 < t ≤ 36: ≤ 1.5
      t > 36: ≤ 2.0
  - key: round-bar
    item: 圆钢端面倾斜 P | Lean P of a round bar end
    characteristic: end-squareness
    limit:
      d ≤ 95: ≤ 1.0
      95 < d ≤ 180: ≤ 1.5
      d > 180: ≤ 2.0
