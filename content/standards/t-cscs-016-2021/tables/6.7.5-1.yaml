title: A、B 级螺栓孔径允许偏差 | Permitted deviations in the diameter of holes for grade A and B bolts
clause: 6.7.5
stage: part
unit: mm
variables:
  d: 螺栓公称直径、螺栓孔直径 | Nominal diameter of the bolt and hole | diameter
rows:
  - key: diameter
    item: 螺栓孔直径 | Hole diameter
    characteristic: hole-diameter
    limit:
      10 ≤ d ≤ 18: +0.18 0
      18 ≤ d ≤ 30: +0.21 0
      30 ≤ d ≤ 50: +0.25 0
errata:
  - kind: overlap
    cells: [diameter]
    what: '各档端点重合：18 mm 可取 +0.18 或 +0.21，30 mm 可取 +0.21 或 +0.25。 | The bands share their ends: 18 mm gets +0.18 or +0.21, and 30 mm gets +0.21 or +0.25.'
    reading: 按 H12 的尺寸分段惯例，各档只含上端点。 | Each band includes only its upper end, as the size steps for H12 do.
    unverified: true
