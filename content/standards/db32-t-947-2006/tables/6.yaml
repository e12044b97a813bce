title: 高强度螺栓孔的加工允许偏差 | Permitted deviations of high-strength bolt holes
clause: 6.5.2
stage: part
unit: mm
variables:
  d: 螺栓孔直径 | Hole diameter | diameter
  t: 板厚 | Plate thickness | thickness
rows:
  - key: diameter
    item: 螺栓孔直径 | Hole diameter
    characteristic: hole-diameter
    limit:
      14 ≤ d ≤ 18: +0.5 0
      22 ≤ d ≤ 33: +0.7 0
  - key: roundness
    item: 螺栓孔圆度（最大与最小直径之差） | Hole roundness (largest minus smallest diameter)
    characteristic: hole-roundness
    limit:
      14 ≤ d ≤ 18: ≤ 1.0
      22 ≤ d ≤ 33: ≤ 1.5
  - key: squareness
    item: 螺栓孔垂直度 | Hole squareness
    characteristic: hole-squareness
    limit: ≤ min(3% t, 2)
errata:
  - kind: gap
    cells: [diameter, roundness]
    what: 直径在 18 mm 与 22 mm 之间的孔不属于任何一档。 | Holes between 18 mm and 22 mm fall in neither band.
  - kind: conflict
    cells: [roundness]
    what: 圆度允许 1.0 mm 或 1.5 mm，比同一孔的整个直径公差 0.5 mm 或 0.7 mm 还大。 | Roundness may be 1.0 mm or 1.5 mm, more than the whole diameter tolerance of 0.5 mm or 0.7 mm for the same hole.
    reading: 只有直径偏差按平均直径计，两者才相容；原文没有这样说。 | They agree only if the diameter limit is on the mean diameter, which the text does not say.
