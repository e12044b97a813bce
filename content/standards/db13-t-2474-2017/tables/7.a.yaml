title: A、B 级螺栓孔径的允许偏差 | Permitted deviations of class A and B bolts and holes
clause: 5.6.1.1
stage: part
unit: mm
variables:
  d: 螺栓公称直径、螺栓孔直径 | Nominal diameter of the bolt and hole | diameter
rows:
  - key: bolt
    item: 螺栓公称直径 | Nominal bolt diameter
    characteristic: other-size
    limit:
      10 ≤ d ≤ 18: 0 -0.18
      18 ≤ d ≤ 30: 0 -0.21
      30 ≤ d ≤ 50: 0 -0.25
  - key: hole
    item: A、B 级螺栓孔直径 | Diameter of a class A or B bolt hole
    characteristic: hole-diameter
    limit:
      10 ≤ d ≤ 18: +0.18 0
      18 ≤ d ≤ 30: +0.21 0
      30 ≤ d ≤ 50: +0.25 0
errata:
  - kind: overlap
    cells: [bolt, hole]
    what: 10～18、18～30、30～50 共用端点，18 mm 和 30 mm 各有两个限值。 | The bands 10～18, 18～30 and 30～50 share their ends, so 18 mm and 30 mm each have two limits.
    reading: 按 H12 通常的尺寸分段，每档含上端。 | By the usual size steps for H12, each band includes its upper end.
    unverified: true
