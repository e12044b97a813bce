title: 梁段矫正允许偏差 | Permitted deviations of straightened segments
clause: 10.5
stage: member
unit: mm
variables:
  S: 加劲肋间距，或顶板与加劲肋的间距 | Stiffener spacing, or distance from deck to stiffener | length
rows:
  - key: depth-joint
    group: 梁段高度 H | Segment depth H
    item: 工地接头处 | At site joints
    characteristic: section-height
    limit: ±2
    method: 钢盘尺、水平尺 | Long steel tape, spirit level
  - key: depth-other
    group: 梁段高度 H | Segment depth H
    item: 其余部位 | Elsewhere
    characteristic: section-height
    limit: ±4
    method: 钢盘尺、水平尺 | Long steel tape, spirit level
  - key: hangers-transverse
    group: 两吊点中心距 | Centres of two hanger points
    item: 横向 | Crosswise
    characteristic: position
    limit: ±4
    method: 钢盘尺 | Long steel tape
  - key: hangers-longitudinal
    group: 两吊点中心距 | Centres of two hanger points
    item: 纵向 | Lengthwise
    characteristic: position
    limit: ±3
    method: 钢盘尺 | Long steel tape
  - key: length
    item: 梁段长度 L | Segment length L
    characteristic: length
    limit: ±2
    method: 钢盘尺 | Long steel tape
  - key: web-spacing
    item: 腹板中心距（工地接头处） | Web centres at site joints
    characteristic: position
    limit: ±3
    method: 钢盘尺 | Long steel tape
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
  - key: diagonals
    item: 横断面对角线差（工地接头处） | Diagonal difference of the cross-section at site joints
    characteristic: diagonal-difference
    limit: ≤ 4
    method: 钢盘尺 | Long steel tape
  - key: sweep
    item: 单个梁段的旁弯 f | Sweep f of a single segment
    characteristic: sweep
    limit: ≤ 5
    method: 钢丝线、紧线器、经纬仪、钢板尺 | Wire line, wire tightener, theodolite, steel rule
  - key: crossfall
    item: 桥面横坡 | Deck crossfall
    characteristic: level
    limit: ±4
    note: 在同一横断面上量 | Measured in one cross-section
    method: 水准仪 | Level
  - key: support-level
    item: 左右支点（吊点）高差 | Level difference between left and right supports (hanger points)
    characteristic: level
    limit: ≤ 5
    method: 先以水准仪找平台架，再用钢板尺量它与梁段之间的空隙 | Level the stand with a level, then measure its gap to the segment with a steel rule
  - key: flatness
    item: 顶板、底板、腹板平面度 f | Flatness f of deck, bottom and web
    characteristic: web-flatness
    limit: ≤ min(S/250, 8)
    method: 平尺、钢板尺 | Straightedge, steel rule
  - key: twist-local
    group: 扭曲 | Twist
    item: 每米 | Per metre
    characteristic: twist
    limit: ≤ 1 per 1 m
    method: 垂球、钢板尺 | Plumb bob, steel rule
  - key: twist
    group: 扭曲 | Twist
    item: 每段 | Per segment
    characteristic: twist
    limit: ≤ 8
    note: 以两边的隔板处为准 | Taken at the diaphragms at each end
    method: 垂球、钢板尺 | Plumb bob, steel rule
