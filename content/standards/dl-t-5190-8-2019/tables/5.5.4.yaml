title: 法兰及法兰盖的允许偏差 | Permitted deviations of pipe flanges and blind flanges
clause: 5.5.4
stage: part
unit: mm
variables:
  s: 法兰或法兰盖厚度 | Flange thickness | thickness
  M: 螺纹直径 | Thread diameter | diameter
  DN: 公称通径 | Nominal size | diameter
rows:
  - key: thickness
    item: 法兰厚度 | Flange thickness
    characteristic: thickness
    limit:
      s ≤ 18: +2.0 0
      18 < s ≤ 50: +3.0 0
      s > 50: +4.0 0
  - key: adjacent-holes
    item: 相邻两螺栓孔距 | Spacing of adjacent bolt holes
    characteristic: hole-spacing
    limit:
      10 ≤ M ≤ 24: ±0.5
      27 ≤ M ≤ 33: ±0.625
      36 ≤ M ≤ 52: ±0.75
      M ≥ 56: ±1.0
  - key: any-holes
    item: 任意两螺栓孔距 | Spacing of any two bolt holes
    characteristic: hole-spacing
    limit:
      DN ≤ 500: ±1.0
      600 ≤ DN ≤ 1200: doubtful ±0.5
      DN ≥ 1400: ±1.0
errata:
  - kind: misprint
    cells: [any-holes]
    what: 中间一档 ±0.5 比最小规格还严，也严于 M27 以上的相邻孔距。 | The middle band, ±0.5, is tighter than that for the smallest flanges, and tighter than adjacent holes from M27 up.
    reading: 中间一档很可能印错，最后一档也可能有误；真实数值无从得知。 | The middle figure is probably wrong, and perhaps the last; the true figures cannot be known from this copy.
  - kind: gap
    cells: [any-holes]
    what: DN500 与 DN600 之间、DN1200 与 DN1400 之间没有规定。 | Nothing covers sizes between DN500 and DN600, or between DN1200 and DN1400.
  - kind: gap
    cells: [adjacent-holes]
    what: 各档按螺纹规格列出，档与档之间的直径没有规定。 | The bands list thread sizes, and do not cover diameters between them.
