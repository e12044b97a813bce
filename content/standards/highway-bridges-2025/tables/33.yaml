title: 钢管拱拱肋节段预拼装主要尺寸允许偏差 | Permitted deviations in trial assembly of tubular arch ribs
clause: 7.3.6
stage: trial-assembly
unit: mm
variables:
  n: 节段数 | Number of segments | count
rows:
  - key: length
    item: 预拼装总长度 | Total length of the trial assembly
    characteristic: length
    limit: ±min(2 n, 20)
  - key: segment-length
    item: 节段水平长度 | Horizontal length of a segment
    characteristic: length
    limit: ±5
  - key: intrados
    item: 内弧偏离设计弧线 | Departure of the inner curve from the design curve
    characteristic: camber
    limit: ≤ 8
  - key: misalignment
    item: 节段端口环缝错边量 | Misalignment of the girth joint at segment ends
    characteristic: misalignment
    limit: ≤ 2
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ 10
    note: 成拱以后的横向偏位 | Sideways offset of the completed arch
  - key: rib-spacing
    item: 拱肋间距 | Rib spacing
    characteristic: position
    limit: ±5
    note: 用于一次组装成的双排拱肋 | For twin ribs assembled in one operation
  - key: joint-level
    item: 对接接头相对高差 | Level difference between butt joints
    characteristic: level
    limit: ≤ 15
errata:
  - kind: misprint
    cells: [length]
    what: 原文写“±2n 且 ≤20 mm”，字面上只限制了正偏差。 | The text reads ±2n and ≤ 20 mm, which literally caps only the plus side.
    reading: 正负两侧都取 2n 与 20 mm 中的较小者，同表 30。 | Either way the limit is the smaller of 2n and 20 mm, as Table 30 spells out.
