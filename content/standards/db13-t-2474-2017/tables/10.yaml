title: 钢桁架制作尺寸的允许偏差 | Permitted deviations of fabricated trusses
clause: 6.1
stage: member
unit: mm
variables:
  L: 跨度 | Span | length
  l4: 弦杆相邻节点间的距离 | Distance between adjacent chord nodes | length
rows:
  - key: span
    item: 跨度 L（两端最外孔之间，或两端支承面最外侧之间） | Span L (between the outermost holes, or the outer edges of the bearing faces)
    characteristic: length
    limit:
      L ≤ 24 m: +3.0 -7.0
      L > 24 m: +5.0 -10.0
  - key: camber-designed
    group: 桁架跨中拱度 | Truss camber at mid-span
    item: 设计要求起拱 | Camber designed
    characteristic: camber
    limit: ±L/5000
  - key: camber-none
    group: 桁架跨中拱度 | Truss camber at mid-span
    item: 设计不要求起拱 | No camber designed
    characteristic: camber
    limit: +10.0 -5.0
  - key: purlin-holes-1
    group: 固定檩条等构件的孔的中心距 | Centres of holes for purlins or other members
    item: l1
    characteristic: hole-spacing
    limit: doubtful ±3.0
  - key: purlin-holes-2
    group: 固定檩条等构件的孔的中心距 | Centres of holes for purlins or other members
    item: l2
    characteristic: hole-spacing
    limit: doubtful ±1.5
  - key: chord-fixings
    item: 支点处固定上、下弦杆的安装距离 l3 | Distance l3 between top and bottom chord fixings at the support
    characteristic: position
    limit: ±2.0
  - key: bearing-to-hole
    item: 刨平顶紧的支撑面至首个安装孔 a | Machined bearing face to the first erection hole, a
    characteristic: edge-distance
    limit: ±1.0
  - key: chord-straightness
    item: 弦杆在相邻节点间的不平直度 | Straightness of a chord between adjacent nodes
    characteristic: straightness
    limit: ≤ min(l4/1000, 5.0)
  - key: purlin-spacing
    item: 檩条间距 | Purlin spacing
    characteristic: position
    limit: ±5.0
  - key: axis-at-node
    item: 杆件轴线在节点处的错位 | Offset of member axes at a node
    characteristic: axis-offset
    limit: ±3.0
  - key: end-plate-flatness
    item: 端部上、下弦连接板的平面度 | Flatness of the top and bottom chord gusset plates at the end
    characteristic: flatness
    limit: ±3.0
  - key: node-centre
    item: 节点中心位移 | Displacement of a node centre
    characteristic: position
    limit: ±10.0
errata:
  - kind: lost
    cells: [purlin-holes-1, purlin-holes-2]
    what: l1 和 l2 各指哪段孔距，只画在示意图里，此文本缺图。 | Which hole distances are l1 and l2 was shown only in the sketch, lost from this copy.
  - kind: misprint
    cells: [end-plate-flatness]
    what: 原文作“桁架制作端部”，平面度又带了正负号。 | The text has 桁架制作端部, “fabrication end”, and gives flatness a sign.
    reading: 可能是桁架支座端部，平面度不超过 3.0 mm。 | Probably the bearing end (支座端部), flat within 3.0 mm.
