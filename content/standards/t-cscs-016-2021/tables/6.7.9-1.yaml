title: 桥梁螺栓孔、铆钉孔的孔径允许偏差 | Permitted deviations in the diameter of bridge bolt and rivet holes
clause: 6.7.9
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: hole, label: 螺栓孔径 | Hole size }
  - { key: deviation, label: 允许偏差 | Permitted deviation }
rows:
  - key: m12
    group: 孔径 | Hole diameter
    item: M12
    characteristic: hole-diameter
    cells:
      hole: 14
    limits:
      deviation: +0.5 0
  - key: m16
    group: 孔径 | Hole diameter
    item: M16
    characteristic: hole-diameter
    cells:
      hole: 18
    limits:
      deviation: +0.5 0
  - key: m18
    group: 孔径 | Hole diameter
    item: M18
    characteristic: hole-diameter
    cells:
      hole: 20
    limits:
      deviation: +0.7 0
  - key: m20
    group: 孔径 | Hole diameter
    item: M20
    characteristic: hole-diameter
    cells:
      hole: 22
    limits:
      deviation: +0.7 0
  - key: m22
    group: 孔径 | Hole diameter
    item: M22
    characteristic: hole-diameter
    cells:
      hole: 24
    limits:
      deviation: +0.7 0
  - key: m24
    group: 孔径 | Hole diameter
    item: M24
    characteristic: hole-diameter
    cells:
      hole: 27
    limits:
      deviation: +0.7 0
  - key: m27
    group: 孔径 | Hole diameter
    item: M27
    characteristic: hole-diameter
    cells:
      hole: 30
    limits:
      deviation: +0.7 0
  - key: m30
    group: 孔径 | Hole diameter
    item: M30
    characteristic: hole-diameter
    cells:
      hole: 33
    limits:
      deviation: +0.7 0
  - key: over-m30
    group: 孔径 | Hole diameter
    item: '> M30'
    characteristic: hole-diameter
    cells:
      hole: '> d + 3'
    limits:
      deviation: +1.0 0
  - key: squareness
    item: 孔壁垂直度（所有规格） | Squareness of the hole wall, all sizes
    characteristic: hole-squareness
    limit:
      t ≤ 30: ≤ 0.3
      t > 30: ≤ 0.5
notes:
  - d 指螺栓直径。 | d is the bolt diameter.
