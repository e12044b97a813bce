title: A、B 级螺栓孔径的允许偏差 | Permitted deviations in diameter for grade A and B bolt holes
clause: 4.7.3
stage: part
unit: mm
variables:
  d: 螺栓公称直径、螺栓孔直径 | Nominal bolt or hole diameter | diameter
rows:
  - key: bolt
    item: 螺栓公称直径 | Nominal bolt diameter
    characteristic: other-size
    limit:
      10 ≤ d ≤ 18: doubtful 0 -0.21
      18 ≤ d ≤ 30: 0 -0.21
      30 ≤ d ≤ 50: 0 -0.25
  - key: hole
    item: A、B 级螺栓孔直径 | Diameter of a grade A or B bolt hole
    characteristic: hole-diameter
    limit:
      10 ≤ d ≤ 18: +0.18 0
      18 ≤ d ≤ 30: +0.21 0
      30 ≤ d ≤ 50: +0.25 0
errata:
  - kind: misprint
    cells:
      - bolt
    what: 10～18 一档，螺栓的下偏差是 -0.21，孔的上偏差却是 +0.18；另两档里二者数值相同。 | In the 10–18 band the bolt has -0.21 but the hole +0.18. In the other two bands the two figures match.
    reading: 可能是 -0.18，即该尺寸段的 IT12 公差。GY 5077-2007 也作 -0.21。 | Probably -0.18, the IT12 tolerance for these sizes. GY 5077-2007 also has -0.21.
    unverified: true
  - kind: overlap
    cells:
      - bolt
      - hole
    what: 直径 18 和 30 各同时落在两档里。 | Diameters of 18 and 30 each fall in two bands.
    reading: 按公差尺寸分段的惯例，端点归较小的一档。 | By the usual size steps for tolerances, each belongs to the lower band.
    unverified: true
