title: 钢锚梁、钢锚箱预拼装主要尺寸允许偏差 | Permitted deviations in trial assembly of anchor beams and anchor boxes
clause: 7.3.4
stage: trial-assembly
unit: mm
variables:
  n: 节段数 | Number of segments | count
rows:
  - key: height
    item: 预拼装高度 H | Height H of the trial assembly
    characteristic: length
    limit: ±min(2 n, 20)
  - key: wall-plumbness
    item: 壁板垂直度 | Plumbness of wall plates
    characteristic: plumbness
    limit: ≤ 1/5000
    unit: ratio
  - key: twist
    item: 预拼装箱体的整体扭曲 | Overall twist of the assembled box
    characteristic: twist
    limit: ≤ 4
  - key: contact
    item: 接触率（钢锚梁与支承面，或钢锚箱端面） | Contact of an anchor beam with its seat, or of anchor box end faces
    characteristic: contact
    limit: ≥ 40
    unit: '%'
    note: 竖向加劲肋不计；钢锚箱只指端面要求机加工的 | Vertical stiffeners are left out. For anchor boxes, only those whose ends are to be machined
  - key: anchor-spacing
    item: 顶节与底节钢锚梁的锚点间距 | Distance between anchor points of the top and bottom anchor beams
    characteristic: position
    limit: ±15
    note: 按 12 个节段累计 | Summed over 12 segments
  - key: misalignment
    item: 节段间壁板错边量 | Wall misalignment between segments
    characteristic: misalignment
    limit: ≤ 2
errata:
  - kind: misprint
    cells: [height]
    what: 原文写“±2n 且 ≤20 mm”，字面上只限制了正偏差。 | The text reads ±2n and ≤ 20 mm, which literally caps only the plus side.
    reading: 正负两侧都取 2n 与 20 mm 中的较小者，同表 30。 | Either way the limit is the smaller of 2n and 20 mm, as Table 30 spells out.
  - kind: lost
    cells: [twist, contact]
    what: 扭曲的限值 4 没有单位；接触率带脚注号 a，表下却只有一条不带号的注。 | The twist limit of 4 has no unit. The contact item has footnote mark a, but the only note below has no mark.
    reading: 4 mm；该注即脚注 a。 | 4 mm; that note is footnote a.
