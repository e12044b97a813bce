title: 建筑钢结构预拼装构件允许偏差 | Permitted deviations in trial assembly of building steelwork
clause: 10.4.4
stage: trial-assembly
unit: mm
variables:
  l: 单元长度或跨度 | Length of the unit, or span | length
  h: 柱截面高度 | Depth of the column section | height
  t: 板厚 | Plate thickness | thickness
  Hi: 层高 | Storey height | height
  ΣHi: 各层层高之和 | Sum of the storey heights | height
rows:
  - key: column-length
    group: 多节柱 | Multi-tier column
    item: 预拼装单元总长 | Overall length of the unit
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: column-bow
    group: 多节柱 | Multi-tier column
    item: 预拼装单元弯曲矢高 | Bow of the unit
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(l/1500, 10.0)
  - key: column-misalignment
    group: 多节柱 | Multi-tier column
    item: 接口错边 | Misalignment at a joint
    characteristic: misalignment
    limit: ≤ 2.0
  - key: column-twist
    group: 多节柱 | Multi-tier column
    item: 预拼装单元柱身扭曲 | Twist of the shaft in the unit
    characteristic: twist
    method: 焊缝量规 | Weld gauge
    limit: ≤ min(h/200, 5.0)
  - key: column-bracket
    group: 多节柱 | Multi-tier column
    item: 顶紧面至任一牛腿距离 | From the bearing face to any bracket
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: girder-span
    group: 箱梁、板梁、桁架梁 | Box, plate and truss girders
    item: 跨度（两端最外安装孔或支承面最外侧之间） | Span, between the outermost erection holes or outer edges of the bearing faces
    characteristic: length
    method: 钢尺 | Steel rule
    limit: +5 -10
  - key: girder-misalignment
    group: 箱梁、板梁、桁架梁 | Box, plate and truss girders
    item: 接口截面错位 | Misalignment of sections at a joint
    characteristic: misalignment
    method: 焊缝量规 | Weld gauge
    limit: ≤ 2.0
  - key: girder-camber
    group: 箱梁、板梁、桁架梁 | Box, plate and truss girders
    item: 拱度（设计要求起拱） | Camber, where the design requires it
    characteristic: camber
    method: 水准仪或全站仪 | Level or total station
    limit: ±l/5000
  - key: girder-no-camber
    group: 箱梁、板梁、桁架梁 | Box, plate and truss girders
    item: 拱度（设计未要求起拱） | Camber, where the design requires none
    characteristic: camber
    method: 画线后用钢尺 | Steel rule, after marking lines
    limit: +l/2000 0
  - key: girder-axis
    group: 箱梁、板梁、桁架梁 | Box, plate and truss girders
    item: 节点处杆件轴线错位 | Offset of member axes at a joint
    characteristic: axis-offset
    method: 钢尺 | Steel rule
    limit: ≤ 4.0
  - key: unit-length
    group: 预拼装结构单元 | Trial-assembled structural unit
    item: 总长 | Overall length
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: unit-bow
    group: 预拼装结构单元 | Trial-assembled structural unit
    item: 弯曲矢高 | Bow
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(l/1500, 10.0)
  - key: unit-misalignment
    group: 预拼装结构单元 | Trial-assembled structural unit
    item: 对口错边 | Misalignment at a butt joint
    characteristic: misalignment
    method: 焊缝量规 | Weld gauge
    limit: ≤ min(t/10, 3.0)
  - key: unit-gap
    group: 预拼装结构单元 | Trial-assembled structural unit
    item: 坡口间隙 | Groove gap
    characteristic: root-gap
    method: 焊缝量规 | Weld gauge
    limit: +2.0 -1.0
  - key: column-spacing
    group: 构件平面总体预拼装 | Overall trial assembly in a plane
    item: 各楼层柱距 | Column spacing at each floor
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: beam-spacing
    group: 构件平面总体预拼装 | Overall trial assembly in a plane
    item: 相邻楼层梁与梁之间的距离 | Distance between the beams of adjacent floors
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: storey-diagonals
    group: 构件平面总体预拼装 | Overall trial assembly in a plane
    item: 各层间框架两对角线之差 | Diagonal difference of the frame in each storey
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ min(Hi/2000, 5.0)
  - key: any-diagonals
    group: 构件平面总体预拼装 | Overall trial assembly in a plane
    item: 任意两对角线之差 | Difference between any two diagonals
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ min(ΣHi/2000, 8.0)
notes:
  - 表中没有定义各字母，此处按惯例命名。 | The table does not define its letters; they are named here by their usual meaning.
errata:
  - kind: ocr
    what: 所据文本中“焊缝量规”排在柱身扭曲一行，而上一行的接口错边没有自己的检查方法。 | In this copy the weld gauge stands in the row for column twist, and misalignment, just above, has no method of its own.
    reading: 焊缝量规可能属于接口错边。 | The weld gauge probably belongs to misalignment.
