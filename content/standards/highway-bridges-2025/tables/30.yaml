title: 钢箱梁节段预拼装主要尺寸允许偏差 | Permitted deviations in trial assembly of box girder segments
clause: 7.3.3
stage: trial-assembly
unit: mm
variables:
  n: 节段数 | Number of segments | count
  L: 任意 3 个预拼装梁段的长度 | Length of any 3 assembled segments | length
rows:
  - key: length
    item: 预拼装长度 | Length of the trial assembly
    characteristic: length
    limit: ±min(2 n, 20)
    note: 量最外侧两个锚箱或吊点之间 | Between the outermost anchor boxes or hanger points
  - key: width-2-lanes
    group: 顶板宽 B（量梁段两端口） | Deck width B, at both ends of the segment
    item: 2 车道 | 2 lanes
    characteristic: section-width
    limit: ±5
  - key: width-4-lanes
    group: 顶板宽 B（量梁段两端口） | Deck width B, at both ends of the segment
    item: 4 车道 | 4 lanes
    characteristic: section-width
    limit: ±6
  - key: width-6-lanes
    group: 顶板宽 B（量梁段两端口） | Deck width B, at both ends of the segment
    item: 6 车道 | 6 lanes
    characteristic: section-width
    limit: ±8
  - key: width-8-lanes
    group: 顶板宽 B（量梁段两端口） | Deck width B, at both ends of the segment
    item: 8 车道 | 8 lanes
    characteristic: section-width
    limit: ±10
  - key: hanger-spacing
    item: 相邻吊点纵距 | Lengthwise distance between adjacent hanger points
    characteristic: position
    limit: ±3
    note: 量锚箱或吊点之间 | Between anchor boxes or hanger points
  - key: centreline
    item: 梁段中心线错位 | Offset of the segment centreline
    characteristic: axis-offset
    limit: ≤ 2
    note: 相对桥轴中心线 | From the bridge axis
  - key: support-level
    item: 左右支点（吊点）高度差 | Level difference between left and right supports (hanger points)
    characteristic: level
    limit: ≤ 5
  - key: camber
    item: 竖曲线或预拱度 | Vertical curve or precamber
    characteristic: camber
    limit: +10 -5
    note: 量横隔板处的桥面高程 | Deck level at the transverse diaphragms
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ min(3 + 0.1 L/1000, 6)
    note: 桥面中心线在平面内的偏差；原式为 3 + 0.1L，L 以 m 计 | Deviation of the deck centreline in plan; printed as 3 + 0.1L with L in metres
  - key: misalignment
    item: 相邻梁段接口错边量 | Misalignment at the joint between segments
    characteristic: misalignment
    limit: ≤ 1.5
    note: 在匹配接口处，装好匹配件之后 | At the matched joint, with the matching fittings on
  - key: rib-straightness
    item: 纵肋直线度 f | Straightness f of longitudinal ribs
    characteristic: straightness
    limit: ≤ 2
    note: 在匹配接口处 | At the matched joint
  - key: hole-spacing
    item: 相邻梁段的螺栓孔孔距 | Bolt hole spacing across adjacent segments
    characteristic: hole-spacing
    limit: ±1
    note: 用特配连接板的可不受此限 | Made-to-match splice plates may be exempt
audit:
  - figures: [1000]
    reason: The sweep formula takes L in metres; dividing by 1000 lets it take millimetres.
errata:
  - kind: ocr
    cells: [hole-spacing]
    what: '所据文本作“±1 mma”，脚注号 a 与单位连在一起，表下的脚注则丢了注号。 | This copy reads ±1 mma: footnote mark a has fused with the unit, and the footnote has lost its mark.'
    reading: ±1 mm，脚注即特配连接板的例外。 | ±1 mm, with the footnote on made-to-match splice plates.
  - kind: ocr
    cells: [width-2-lanes, width-4-lanes, width-6-lanes, width-8-lanes]
    what: 项目名在所据文本中作“预板宽”。 | In this copy the item's name has a wrong first character and is not a term.
    reading: 顶板宽。 | Deck plate width.
