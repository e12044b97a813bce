title: 高强度螺栓孔的加工允许偏差 | Permitted deviations of holes for high-strength bolts
clause: 7.6.2
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: hole, label: 螺栓孔径 | Hole diameter }
  - { key: deviation, label: 允许偏差 | Permitted deviation }
rows:
  - { key: m12, group: 孔径 | Hole diameter, item: M12, characteristic: hole-diameter, cells: { hole: 14 }, limits: { deviation: +0.5 0 } }
  - { key: m16, group: 孔径 | Hole diameter, item: M16, characteristic: hole-diameter, cells: { hole: 18 }, limits: { deviation: +0.5 0 } }
  - { key: m20, group: 孔径 | Hole diameter, item: M20, characteristic: hole-diameter, cells: { hole: 22 }, limits: { deviation: +0.7 0 } }
  - { key: m22, group: 孔径 | Hole diameter, item: M22, characteristic: hole-diameter, cells: { hole: 24 }, limits: { deviation: +0.7 0 } }
  - { key: m24, group: 孔径 | Hole diameter, item: M24, characteristic: hole-diameter, cells: { hole: 26 }, limits: { deviation: +0.7 0 } }
  - { key: m27, group: 孔径 | Hole diameter, item: M27, characteristic: hole-diameter, cells: { hole: 29 }, limits: { deviation: +0.7 0 } }
  - { key: m30, group: 孔径 | Hole diameter, item: M30, characteristic: hole-diameter, cells: { hole: 33 }, limits: { deviation: +0.7 0 } }
  - { key: over-m30, group: 孔径 | Hole diameter, item: '> M30', characteristic: hole-diameter, cells: { hole: '> 33' }, limits: { deviation: +1.0 0 } }
  - key: squareness
    item: 孔壁垂直度（各种直径） | Squareness of the hole wall (all sizes)
    characteristic: hole-squareness
    limit:
      t ≤ 30: ≤ 0.3
      t > 30: ≤ 0.5
