title: 块体匹配制造允许偏差 | Permitted deviations in match fabrication of blocks
clause: 10.2
stage: member
unit: mm
variables:
  n: 同批匹配制造的块体数 | Number of blocks in the run | count
  L: 匹配制造长度 | Length of the run | length
rows:
  - key: length
    group: 块体 | Block
    item: 长 L | Length L
    characteristic: length
    words: 工艺量 | Fabrication allowance
    note: 要整体加工端面的节段，按工艺文件取值 | For a segment whose end faces will be machined as a whole, the procedure sets the value
  - key: height
    group: 块体 | Block
    item: 高 H | Height H
    characteristic: section-height
    limit: ±2.0
  - key: width
    group: 块体 | Block
    item: 宽 B1、B2 | Width B1, B2
    characteristic: section-width
    limit: ±2.0
  - key: diagonal
    group: 块体 | Block
    item: 端口对角线差（L1 与 L2 之差） | Diagonal difference at the end (between L1 and L2)
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: twist
    group: 块体 | Block
    item: 扭曲 δ | Twist δ
    characteristic: twist
    limit: ≤ 3.0
  - key: sweep
    group: 块体 | Block
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ 3.0
  - key: diaphragm-squareness
    group: 块体 | Block
    item: 隔板垂直度 Δ | Diaphragm squareness Δ
    characteristic: squareness
    limit: ≤ 2.0
  - key: diaphragm-spacing
    group: 块体 | Block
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
    item: 相邻块体纵距 | Lengthwise distance between adjacent blocks
    characteristic: position
    limit: ±2.0
    stage: trial-assembly
    method: 量两块体的横基线 | Between their transverse datum lines
  - key: run-centreline
    group: 匹配制造 | Matched run
    item: 块体中心线错位 | Offset of the block centreline
    characteristic: axis-offset
    limit: ≤ 2.0
    stage: trial-assembly
    method: 相对桥轴中心线 | From the bridge centreline
  - key: run-misalignment
    group: 匹配制造 | Matched run
    item: 相邻块体对接错边 | Misalignment between adjacent blocks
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
