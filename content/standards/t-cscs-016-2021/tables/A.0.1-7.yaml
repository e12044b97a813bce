title: 钢桁架外形尺寸允许偏差 | Permitted deviations of trusses
clause: A.0.1
stage: member
unit: mm
variables:
  l: 桁架最外端孔或支承面最外侧的距离 | Distance between the outermost holes or bearing edges | length
  l1: 弦杆的节间长度（图例缺失） | Bay length of the chord (the sketch is lost) | length
rows:
  - key: span
    item: 最外端两孔之间或两端支承面最外侧之间的距离 l | Distance l between the outermost holes, or the outer edges of the bearing faces
    characteristic: length
    method: 钢尺 | Steel rule
    limit:
      l ≤ 24 m: +3.0 -7.0
      l > 24 m: +5.0 -10.0
  - key: depth
    item: 桁架跨中高度 | Depth at midspan
    characteristic: section-height
    method: 拉线和钢尺 | String line and steel rule
    limit: ±10.0
  - key: camber
    group: 桁架跨中拱度 | Camber at midspan
    item: 设计要求起拱 | Required by the design
    characteristic: camber
    method: 拉线和钢尺 | String line and steel rule
    limit: ±l/5000
  - key: no-camber
    group: 桁架跨中拱度 | Camber at midspan
    item: 设计未要求起拱 | None required by the design
    characteristic: camber
    method: 拉线和钢尺 | String line and steel rule
    limit: +10.0 -5.0
  - key: chord-bow
    item: 相邻节间弦杆弯曲 | Bow of a chord between adjacent nodes
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ l1/1000
  - key: first-hole
    item: 支承面到第一个安装孔距离 a | Distance a from the bearing face to the first erection hole
    characteristic: edge-distance
    method: 钢尺 | Steel rule
    limit: ±1.0
  - key: purlin-seats
    item: 檩条连接支座间距 a | Spacing a of purlin seats
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
