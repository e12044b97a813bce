title: C 级螺栓孔允许偏差 | Permitted deviations of holes for grade C bolts
clause: 6.7.5
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
rows:
  - key: diameter
    item: 直径 | Diameter
    characteristic: hole-diameter
    limit: +1.0 0
  - key: roundness
    item: 圆度 | Roundness
    characteristic: hole-roundness
    limit: ≤ 2.0
  - key: squareness
    item: 垂直度 | Squareness
    characteristic: hole-squareness
    limit: ≤ min(0.03 t, 2.0)
