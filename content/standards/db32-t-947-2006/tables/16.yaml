title: 梁段预拼装允许偏差 | Permitted deviations in trial assembly of segments
clause: 11.7
stage: trial-assembly
unit: mm
variables:
  n: 梁段数 | Number of segments | count
  Lm: 任意 3 个预拼装梁段的长度 | Length of any 3 assembled segments | length
rows:
  - key: length
    item: 预拼装长度 L | Length L of the trial assembly
    characteristic: length
    limit: ±min(2 n, 20)
    note: 量最外侧两个锚箱之间 | Between the outermost anchor boxes
    method: 钢盘尺、弹簧秤 | Long steel tape, spring balance
  - key: hanger-spacing
    item: 相邻吊点纵距 | Lengthwise distance between adjacent hanger points
    characteristic: position
    limit: ±3
    note: 量锚箱之间 | Between anchor boxes
    method: 钢盘尺、弹簧秤 | Long steel tape, spring balance
  - key: cumulative-length
    item: 预拼装累加长度 | Cumulative assembled length
    characteristic: length
    limit: ±20
    note: 已预拼的各梁段长度之和 | Sum of the segments assembled so far
    method: 计算 | Calculation
  - key: width-2-lanes
    group: 顶板宽 B | Deck width B
    item: 2 车道 | 2 lanes
    characteristic: section-width
    limit: ±5
    method: 钢盘尺 | Long steel tape
  - key: width-4-lanes
    group: 顶板宽 B | Deck width B
    item: 4 车道 | 4 lanes
    characteristic: section-width
    limit: ±6
    method: 钢盘尺 | Long steel tape
  - key: width-6-lanes
    group: 顶板宽 B | Deck width B
    item: 6 车道 | 6 lanes
    characteristic: section-width
    limit: ±8
    method: 钢盘尺 | Long steel tape
  - key: width-difference
    group: 顶板宽 B | Deck width B
    item: 拼接处相对差 | Difference across the splice
    characteristic: other-size
    limit: ≤ 2
    method: 钢盘尺 | Long steel tape
  - key: centreline
    item: 梁段中心线错位 | Offset of the segment centreline
    characteristic: axis-offset
    limit: ≤ 1
    note: 相对桥轴中心线 | From the bridge axis
    method: 激光仪 | Laser instrument
  - key: vertical-curve
    item: 纵向竖曲线 | Longitudinal vertical curve
    characteristic: camber
    limit: +10 -5
    note: 沿桥中线，量各隔板处的标高 | Levels at the diaphragms along the bridge centreline
    method: 水准仪 | Level
  - key: rib-straightness
    item: 纵肋直线度 f | Straightness f of longitudinal ribs
    characteristic: straightness
    limit: ≤ 2
    note: 在匹配接口处 | At the matched joint
    method: 1 m 平尺或钢板尺 | 1 m straightedge or steel rule
  - key: sweep
    group: 旁弯 f（桥面中心线在平面内的偏差） | Sweep f (deviation of the deck centreline in plan)
    item: 任意 3 个梁段 | Over any 3 segments
    characteristic: sweep
    limit: ≤ 3 + 0.1 Lm/1000
    note: 原式为 3 + 0.1Lm，Lm 以 m 计 | Printed as 3 + 0.1Lm with Lm in metres
    method: 钢丝线、紧线器、经纬仪、钢板尺 | Wire line, wire tightener, theodolite, steel rule
  - key: sweep-local
    group: 旁弯 f（桥面中心线在平面内的偏差） | Sweep f (deviation of the deck centreline in plan)
    item: 任意 20 m 测长内 | Within any 20 m
    characteristic: sweep
    limit: < 6
    method: 钢丝线、紧线器、经纬仪、钢板尺 | Wire line, wire tightener, theodolite, steel rule
  - key: misalignment
    item: 板面高低差 | Step between plate surfaces
    characteristic: misalignment
    limit: ≤ 1.5
    note: 在匹配接口处，装好匹配件之后 | At the matched joint, with the matching fittings on
    method: 钢板尺 | Steel rule
