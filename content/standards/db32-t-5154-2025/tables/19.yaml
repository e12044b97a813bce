title: 节段匹配制造允许偏差 | Permitted deviations in match fabrication of segments
clause: 10.3
stage: member
unit: mm
variables:
  n: 同批匹配制造的节段数 | Number of segments in the run | count
  L: 匹配制造长度 | Length of the run | length
rows:
  - key: length
    group: 节段 | Segment
    item: 长 L | Length L
    characteristic: length
    words: 工艺量 | Fabrication allowance
    note: 要整体加工端面的节段，按工艺文件取值 | For a segment whose end faces will be machined as a whole, the procedure sets the value
  - key: height
    group: 节段 | Segment
    item: 高 H | Height H
    characteristic: section-height
    limit: ±2.0
  - key: width
    group: 节段 | Segment
    item: 宽 B | Width B
    characteristic: section-width
    limit: ±2.0
  - key: diagonal
    group: 节段 | Segment
    item: 端口对角线差（L1 与 L2 之差） | Diagonal difference at the end (between L1 and L2)
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: twist
    group: 节段 | Segment
    item: 扭曲 δ | Twist δ
    characteristic: twist
    limit: ≤ 3.0
  - key: sweep
    group: 节段 | Segment
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ 3.0
  - key: diaphragm-squareness
    group: 节段 | Segment
    item: 隔板垂直度 Δ | Diaphragm squareness Δ
    characteristic: squareness
    limit: ≤ 2.0
  - key: diaphragm-spacing
    group: 节段 | Segment
    item: 隔板间距 S | Diaphragm spacing S
    characteristic: position
    limit: ±2.0
  - key: run-length
    group: 匹配制造 | Matched run
    item: 匹配制造长度 L | Length L of the run
    characteristic: length
    limit: ±min(2 n, 10)
    stage: trial-assembly
  - key: run-spacing
    group: 匹配制造 | Matched run
    item: 相邻节段纵距 | Lengthwise distance between adjacent segments
    characteristic: position
    limit: ±2.0
    stage: trial-assembly
    method: 量两节段的横基线 | Between their transverse datum lines
  - key: run-centreline
    group: 匹配制造 | Matched run
    item: 节段中心线错位 | Offset of the segment centreline
    characteristic: axis-offset
    limit: ≤ 2.0
    stage: trial-assembly
    method: 相对桥轴中心线 | From the bridge centreline
  - key: run-misalignment
    group: 匹配制造 | Matched run
    item: 相邻节段对接焊缝错边 | Misalignment of butt welds between adjacent segments
    characteristic: misalignment
    limit: ≤ 1.5
    stage: trial-assembly
  - key: run-stiffener
    group: 匹配制造 | Matched run
    item: 相邻节段加劲肋错台 | Step in stiffeners between adjacent segments
    characteristic: misalignment
    limit: ≤ 1.5
    stage: trial-assembly
  - key: run-sweep
    group: 匹配制造 | Matched run
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ min(L/5000, 10)
    stage: trial-assembly
errata:
  - kind: misprint
    what: 后半张表重复了表题，没有标“续”。 | The second half repeats the caption with no continuation mark.
    reading: 序号连续，是同一张表。 | The items are numbered straight through, so it is one table.
