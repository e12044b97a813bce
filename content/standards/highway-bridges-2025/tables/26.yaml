title: 螺栓孔、铆钉孔的孔径允许偏差 | Permitted deviations of bolt and rivet hole diameter
clause: 6.7.11
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: m12
    group: 孔径 | Hole diameter
    item: M12，孔径 14 mm | M12, 14 mm hole
    characteristic: hole-diameter
    limit: +0.5 0
  - key: m16
    group: 孔径 | Hole diameter
    item: M16，孔径 18 mm | M16, 18 mm hole
    characteristic: hole-diameter
    limit: +0.5 0
  - key: m18
    group: 孔径 | Hole diameter
    item: M18，孔径 20 mm | M18, 20 mm hole
    characteristic: hole-diameter
    limit: +0.7 0
  - key: m20
    group: 孔径 | Hole diameter
    item: M20，孔径 22 mm | M20, 22 mm hole
    characteristic: hole-diameter
    limit: +0.7 0
  - key: m22
    group: 孔径 | Hole diameter
    item: M22，孔径 24 mm | M22, 24 mm hole
    characteristic: hole-diameter
    limit: +0.7 0
  - key: m24
    group: 孔径 | Hole diameter
    item: M24，孔径 27 mm | M24, 27 mm hole
    characteristic: hole-diameter
    limit: +0.7 0
  - key: m27
    group: 孔径 | Hole diameter
    item: M27，孔径 30 mm | M27, 30 mm hole
    characteristic: hole-diameter
    limit: +0.7 0
  - key: m30
    group: 孔径 | Hole diameter
    item: M30，孔径 33 mm | M30, 33 mm hole
    characteristic: hole-diameter
    limit: +0.7 0
  - key: squareness
    item: 孔壁垂直度（各种规格） | Squareness of the hole wall, all sizes
    characteristic: hole-squareness
    limit:
      t ≤ 30: ≤ 0.3
      t > 30: ≤ 0.5
notes:
  - U 形肋、板肋上的孔可加大 2 mm；与之相配的连接板应仍用表列孔径。 | Holes in U-ribs and flat ribs may be 2 mm larger. Their splice plates shall keep the listed diameter.
