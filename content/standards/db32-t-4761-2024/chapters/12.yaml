chapter: 12
title: 匹配制造 | Match fabrication
clauses:
  - section: 12.1
    title: 一般要求 | General
  - number: 12.1.1
    title: 参加匹配制造的构件 | Members used
    zh: 构件应先验收合格，并除净飞刺、焊渣和飞溅，再交付匹配制造。
    en: Members shall have been accepted, and cleaned of burrs, slag and spatter, before they go to match fabrication.
  - number: 12.1.2
    title: 场地与起吊设备 | Yard and lifting equipment
    zh: 拼装场地应够大、平整而坚实，并应配有相应的起吊设备。
    en: The assembly yard shall be large enough, level and firm, and shall have suitable lifting equipment.
  - number: 12.1.3
    title: 支点 | Supports
    zh: 匹配制造期间，各支点不应下沉。
    en: Supports shall not settle during match fabrication.
  - number: 12.1.4
    title: 每轮的节段数 | Segments in each round
    zh: |
      应照加工图进行。
      每一轮应至少有 3 个连续节段；做完后留下 1 个，参加下一轮。
    en: |
      The work shall follow the shop drawings.
      Each round shall have at least 3 consecutive segments, 1 of which stays behind for the next round.
  - number: 12.1.5
    title: 冲钉与螺栓的数量 | Number of drift pins and bolts
    zh: |
      栓接部位的各层板应贴紧。
      按螺栓孔总数计，冲钉宜至少占 10%，螺栓宜至少占 20%。栓焊部位的用量加倍。
    en: |
      The plies of bolted joints shall be in close contact.
      Drift pins should fill at least 10% of the holes and bolts at least 20%. The numbers are doubled at joints that are both bolted and welded.
    stage: trial-assembly
    unit: '%'
    limits:
      - { key: pins, item: 冲钉占螺栓孔总数的比例（宜） | Share of holes with drift pins (recommended), characteristic: process, limit: ≥ 10, note: 栓焊部位加倍 | Doubled at bolted-and-welded joints }
      - { key: bolts, item: 螺栓占螺栓孔总数的比例（宜） | Share of holes with bolts (recommended), characteristic: process, limit: ≥ 20, note: 栓焊部位加倍 | Doubled at bolted-and-welded joints }
  - number: 12.1.6
    title: 干涉检查 | Checking for clashes
    zh: 匹配制造时应查看：拼接部位是否互相碰撞，是否有螺栓难以施拧。
    en: Splices shall be checked during match fabrication for clashes and for bolts that would be hard to tighten.
  - number: 12.1.7
    title: 通孔检查 | Gauging the holes
    zh: |
      每个螺栓孔都用试孔器检查，试孔器应能 100% 自由通过。试孔器比设计孔径小：
      - 0.75 mm，对位于主桁弦杆竖板平面内、用来连接主桁的孔；
      - 1.0 mm，对其余的孔。
    en: |
      Every bolt hole is checked with a gauge pin, which shall pass freely through 100% of them. The pin is smaller than the design hole by:
      - 0.75 mm for holes that lie in the plane of a main-truss chord's vertical plates and join the main trusses;
      - 1.0 mm for other holes.
    stage: trial-assembly
    unit: '%'
    limits:
      - { key: main-truss, item: 主桁弦杆竖板连接孔的通过率（试孔器小 0.75 mm） | Pass rate of main-truss joint holes in chord vertical plates (pin 0.75 mm undersize), characteristic: hole-pass-rate, limit: ≥ 100 }
      - { key: other, item: 其他螺栓孔的通过率（试孔器小 1.0 mm） | Pass rate of other holes (pin 1.0 mm undersize), characteristic: hole-pass-rate, limit: ≥ 100 }
  - number: 12.1.8
    title: 磨光顶紧 | Full-contact bearing
    zh: 磨光顶紧的部位，0.2 mm 塞尺能塞进的面积不应大于 25%。
    en: At faces finished for full-contact bearing, a 0.2 mm feeler gauge shall enter no more than 25% of the area.
    stage: trial-assembly
    limits:
      - { key: feeler-area, item: 顶紧面上 0.2 mm 塞尺可塞入的面积 | Share of a bearing face that a 0.2 mm feeler gauge enters, characteristic: other-size, unit: '%', limit: ≤ 25 }
  - number: 12.1.9
    title: 检测时的温度 | Temperature when measuring
    zh: 检测宜安排在温度较稳定的时段，温差不超过 3 °C。
    en: Measurements should be taken while the temperature is fairly steady, with differences kept within 3 °C.
    stage: trial-assembly
    limits:
      - { key: temperature-difference, item: 匹配制造检测时的温差（宜） | Temperature difference during measurement (recommended), characteristic: environment, unit: °C, limit: ≤ 3 }
  - section: 12.2
    title: 桁片匹配制造 | Match fabrication of truss planes
  - number: 12.2.1
    title: 台凳与自由状态 | Stools and free state
    zh: 构件应放在已测平的台凳上匹配制造，且应不受约束。
    en: Members shall be match fabricated on levelled stools, and shall be unrestrained.
  - number: 12.2.2
    title: 桁片的偏差与检测点 | Deviations and measuring points
    zh: |
      桁片依制造线形连续匹配，组装偏差应满足表 16。
      检测点有两类：各节点的中心；杆件极边孔中心线与桁片系统线相交之处。
    en: |
      Truss planes are matched in a continuous run to the fabrication profile, and their fit-up shall meet Table 16.
      Measurements are taken at node centres, and where the truss system lines cross the centrelines of each member's outermost holes.
  - section: 12.3
    title: 桥面板块匹配制造 | Match fabrication of deck blocks
  - number: 12.3.1
    title: 胎架 | Jig
    zh: 桥面板块应上胎架匹配制造。胎架的刚度和基础的承载力都应足够。
    en: Deck blocks shall be match fabricated on a jig. The jig shall be stiff enough and its foundation strong enough.
  - number: 12.3.2
    title: 完工检查的时机 | When to inspect
    zh: 应先拆掉板块与胎架的临时连接，再做完工检查。
    en: The finished work shall be inspected after its temporary connections to the jig are released.
  - number: 12.3.3
    title: 桥面板块的偏差 | Deviations of deck blocks
    zh: 匹配制造的桥面板块，偏差应满足表 17。
    en: Match-fabricated deck blocks shall meet Table 17.
  - section: 12.4
    title: 节段匹配制造 | Match fabrication of segments
  - number: 12.4.1
    title: 节段胎架 | Jig for segments
    zh: |
      节段的匹配制造，应等胎架线形经检测合格再开始。
      胎架标高依拼装线形来定，每一轮都要重新测量、调整。
      胎架的刚度和基础的承载力都应足够。
      支撑点应选在杆件刚度较大之处。
    en: |
      Segments shall be match fabricated only after the jig's profile has passed inspection.
      Jig levels are set to the assembly profile, and need measuring and adjusting for every round.
      The jig shall be stiff enough and its foundation strong enough.
      Supports shall be at the stiffer points of the members.
  - number: 12.4.2
    title: 临时匹配件 | Temporary matching connectors
    zh: 节段之间的临时匹配连接件，宜等匹配制造检验合格再成对装上。
    en: Temporary matching connectors between segments should be fitted in pairs after the match fabrication has passed inspection.
  - number: 12.4.3
    title: 焊前尺寸检验 | Checking dimensions before welding
    zh: |
      在胎架上焊接节段之前，应依表 18 检验其尺寸。
      检验所用公差应计入焊接收缩，使成品节段的验收尺寸能满足本标准。
    en: |
      Before a segment is welded on the jig, its dimensions shall be checked to Table 18.
      The tolerances used shall allow for weld shrinkage, so that the finished segment meets this standard at acceptance.
