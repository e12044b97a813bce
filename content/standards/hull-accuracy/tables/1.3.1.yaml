title: 钢板平整度 | Plate flatness
clause: 1.3.1
unnumbered: true
stage: material
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: flatness
    item: 每平方米的平面度 | Flatness in each square metre
    characteristic: flatness
    limit:
      t < 4: ≤ 10.0
      4 < t ≤ 15: ≤ 8.0
      t > 15: ≤ 4.0
errata:
  - kind: gap
    cells: [flatness]
    what: t = 4 不属于任何一档。 | No band includes t = 4.
    reading: 第一档可能是 t ≤ 4。 | The first band is probably t ≤ 4.
