title: C 级螺栓孔的允许偏差 | Permitted deviations of grade C bolt holes
clause: 5.7.3
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: diameter-plain
    group: 孔径 D | Hole diameter D
    item: 非镀锌件 | Ungalvanised parts
    characteristic: hole-diameter
    limit: +0.8 0
  - key: diameter-galvanised
    group: 孔径 D | Hole diameter D
    item: 镀锌件 | Galvanised parts
    characteristic: hole-diameter
    limit: +0.5 -0.2
  - key: taper
    item: 孔径差 D1 − D | Difference in hole diameter D1 − D
    characteristic: other-size
    limit: ≤ 0.12 t
  - key: roundness
    item: 圆度 Dm − D | Roundness Dm − D
    characteristic: hole-roundness
    limit: ≤ 1.2
  - key: squareness
    item: 孔垂直度 S | Hole squareness S
    characteristic: hole-squareness
    limit: ≤ min(0.03 t, 2.0)
errata:
  - kind: ocr
    cells:
      - taper
      - roundness
    what: 所据文本里，这两项的名称和限值都右移了一列，并排在镀锌件之下；说明 D1、Dm 的示意图已缺失。 | In this copy the names and limits of these two items have slid a column to the right, and hang under galvanised parts. The sketch that explained D1 and Dm is lost.
    reading: D1 − D 大概是孔两端的直径差（锥度）；圆度多半是独立的一项，适用于所有的孔。 | D1 − D is probably the taper of the hole. Roundness is most likely an item of its own, for all holes.
    unverified: true
