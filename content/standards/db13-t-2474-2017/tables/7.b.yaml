title: C 级螺栓孔的允许偏差 | Permitted deviations of class C bolt holes
clause: 5.6.1.2
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: diameter
    item: 直径 | Diameter
    characteristic: hole-diameter
    limit: +1.0 0
  - key: roundness
    item: 圆度 | Roundness
    characteristic: hole-roundness
    limit: ≤ 2
  - key: squareness
    item: 垂直度 | Squareness
    characteristic: hole-squareness
    limit: ≤ min(0.03 t, 2.0)
