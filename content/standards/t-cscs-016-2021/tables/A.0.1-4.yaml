title: 多节钢柱外形尺寸的允许偏差 | Permitted deviations of multi-tier columns
clause: A.0.1
stage: member
unit: mm
variables:
  H: 一节柱高度 | Height of one tier | length
  h: 截面高度 | Section depth | height
  b: 截面宽度 | Section width | width
  l2: 牛腿端孔到柱轴线的距离 | Distance from the bracket's end hole to the column axis | length
  s: 柱身板的宽度 b 或高度 h | Width b or depth h of the column wall | width
rows:
  - key: height
    item: 一节柱高度 H | Height H of one tier
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: end-holes
    item: 两端最外侧安装孔的距离 l3 | Distance l3 between the outermost erection holes
    characteristic: hole-spacing
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: first-holes
    item: 铣平面到第一排安装孔的距离 a | Distance a from the milled face to the first row of erection holes
    characteristic: edge-distance
    method: 钢尺 | Steel rule
    limit: ±1.0
  - key: bow
    item: 柱身弯曲矢高 f | Bow f of the shaft
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(H/1500, 5.0)
  - key: twist
    item: 一节柱的柱身扭曲 | Twist of one tier
    characteristic: twist
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ min(h/250, 5.0)
  - key: bracket-hole
    item: 牛腿端孔到柱轴线的距离 l2 | Distance l2 from the bracket's end hole to the column axis
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: bracket-warp
    item: 牛腿的翘曲或扭曲 Δ | Warp or twist Δ of a bracket
    characteristic: twist
    method: 拉线、直角尺和钢尺 | String line, square and steel rule
    limit:
      l2 ≤ 1000: ≤ 2.0
      l2 > 1000: ≤ 3.0
  - key: section-joint
    group: 柱截面尺寸 | Size of the column section
    item: 连接处 | At connections
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: section-other
    group: 柱截面尺寸 | Size of the column section
    item: 非连接处 | Elsewhere
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: base-flatness
    item: 柱脚底板平面度 | Flatness of the base plate
    characteristic: flatness
    method: 1 m 直尺和塞尺 | 1 m straightedge and feeler gauge
    limit: ≤ 5.0
  - key: flange-joint
    group: 翼缘板对腹板的垂直度 | Squareness of flange to web
    item: 连接处 | At connections
    characteristic: flange-tilt
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ 1.5
  - key: flange-other
    group: 翼缘板对腹板的垂直度 | Squareness of flange to web
    item: 其他处 | Elsewhere
    characteristic: flange-tilt
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(b/100, 3.0)
  - key: base-holes
    item: 柱脚螺栓孔对柱轴线的距离 a | Distance a from a base bolt hole to the column axis
    characteristic: edge-distance
    method: 钢尺 | Steel rule
    limit: ≤ 3.0
  - key: box-diagonal
    item: 箱形截面连接处对角线差 | Diagonal difference of a box section at a connection
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ 3.0
  - key: wall-squareness
    item: 箱形、十字形柱身板垂直度 | Squareness of the plates of a box or cruciform column
    characteristic: squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(s/150, 5.0)
