title: 高强度螺栓孔的允许偏差 | Permitted deviations of holes for high-strength bolts
clause: 2.4.4
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: hole, label: 螺栓孔直径 | Hole diameter }
  - { key: deviation, label: 允许偏差 | Permitted deviation }
rows:
  - key: m12
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: 12
    characteristic: hole-diameter
    cells:
      hole: 13.5
    limits:
      deviation: +0.43 0
  - key: m16
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: 16
    characteristic: hole-diameter
    cells:
      hole: 17.5
    limits:
      deviation: +0.43 0
  - key: m20
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: 20
    characteristic: hole-diameter
    cells:
      hole: 22
    limits:
      deviation: +0.52 0
  - key: m22
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: (22)
    characteristic: hole-diameter
    cells:
      hole: (24)
    limits:
      deviation: +0.52 0
  - key: m24
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: 24
    characteristic: hole-diameter
    cells:
      hole: 26
    limits:
      deviation: doubtful +0.84 0
  - key: m27
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: (27)
    characteristic: hole-diameter
    cells:
      hole: (30)
    limits:
      deviation: +0.84 0
  - key: m30
    group: 孔径，按螺栓公称直径 | Hole diameter, by nominal bolt diameter
    item: 30
    characteristic: hole-diameter
    cells:
      hole: 33
    limits:
      deviation: +0.84 0
  - key: roundness-small
    group: 圆度 | Roundness
    item: 螺栓直径 12、16 | Bolt diameter 12 or 16
    characteristic: hole-roundness
    limit: ≤ 1.00
  - key: roundness-large
    group: 圆度 | Roundness
    item: 螺栓直径 20～30 | Bolt diameter 20 to 30
    characteristic: hole-roundness
    limit: ≤ 1.50
  - key: tilt-single
    group: 中心线倾斜 | Tilt of the centreline
    item: 单层板 | Single ply
    characteristic: hole-squareness
    limit: ≤ min(3% t, 2.0)
  - key: tilt-stack
    group: 中心线倾斜 | Tilt of the centreline
    item: 多层板叠 | Several plies
    characteristic: hole-squareness
    limit: ≤ min(3% t, 3.0)
errata:
  - kind: ocr
    cells: [m24]
    what: 本文本的合并单元格已展平，+0.84 从螺栓直径 24 一栏开始，这一分界不可靠。 | Merged cells are flattened in this copy. The +0.84 starts at bolt diameter 24, and that boundary is not reliable.
    reading: 按所参照的 GB 50205-95，直径 24 可能属于 +0.52 一档。 | Going by GB 50205-95, on which the table draws, diameter 24 may belong with +0.52.
    unverified: true
