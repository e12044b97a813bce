title: 钢箱拱节段预拼装主要尺寸允许偏差 | Permitted deviations in trial assembly of box arch segments
clause: 7.3.5
stage: trial-assembly
unit: mm
variables:
  n: 节段数 | Number of segments | count
  L: 试拼装长度 | Length of the assembly | length
rows:
  - key: length
    item: 长度 | Length
    characteristic: length
    limit: ±min(2 n, 20)
  - key: hanger-spacing
    item: 相邻节段的吊点距离 | Distance between hanger points of adjacent segments
    characteristic: position
    limit: ±5
  - key: sweep
    group: 纵向线形 | Lengthwise line
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ L/5000
  - key: curve
    group: 纵向线形 | Lengthwise line
    item: 曲线度 | Curvature
    characteristic: camber
    limit: +10 -3
  - key: datum-spacing
    item: 相邻节段横基线间距 | Distance between transverse datums of adjacent segments
    characteristic: position
    limit: ±2
  - key: misalignment
    item: 匹配件处错边量 | Misalignment at the matching fittings
    characteristic: misalignment
    limit: ≤ 1
  - key: support-level
    item: 支点高度差 | Level difference between supports
    characteristic: level
    limit: ≤ 5
errata:
  - kind: misprint
    cells: [length]
    what: 原文写“±2n 且 ≤20 mm”，字面上只限制了正偏差。 | The text reads ±2n and ≤ 20 mm, which literally caps only the plus side.
    reading: 正负两侧都取 2n 与 20 mm 中的较小者，同表 30。 | Either way the limit is the smaller of 2n and 20 mm, as Table 30 spells out.
