chapter: 13
title: 试装 | Trial assembly
clauses:
  - number: 13.1
    title: 试装的目的 | Purpose of trial assembly
    zh: 试装用来查明设计图和加工图是否正确，工厂的工艺和工装是否合理。
    en: Trial assembly shows whether the design and shop drawings are right, and whether the shop's procedures and tooling are sound.
  - section: 13.2
    title: 试装的基本要求 | Basic requirements
  - number: 13.2.1
    title: 先试装后批产 | Trial before series production
    zh: 应先做出试装件并试装，然后才批量生产构件。
    en: Trial pieces shall be made and assembled before members go into series production.
  - number: 13.2.2
    title: 局部试装 | Partial trial assembly
    zh: |
      钢桥首批制造时，以及工装有改变时，都应选有代表性的局部来试装。
      事先应备好各部分的试装图和试装工艺。
    en: |
      A representative part shall be trial assembled for the first batch of a bridge and whenever tooling changes.
      Trial assembly drawings for each part, and a procedure, shall be prepared beforehand.
  - number: 13.2.3
    title: 参加试装的构件 | Members used
    zh: |
      构件应先验收合格，并除净飞刺、焊渣和飞溅，再交付试装。
      标准件，即同规格的构件或拼接板，应能互换；不宜用连续配制孔的做法。
      试装应安排在涂装之前。
    en: |
      Members shall have been accepted, and cleaned of burrs, slag and spatter, before trial assembly.
      Standard pieces, that is members or splice plates of one size, shall be interchangeable. Continuous match drilling should not be used.
      Trial assembly shall come before coating.
  - number: 13.2.4
    title: 试装场地 | Trial assembly yard
    zh: |
      场地应够大、平整而坚实，并应配有相应的起吊设备。
      试装期间支点不应下沉。
    en: |
      The yard shall be large enough, level and firm, and shall have suitable lifting equipment.
      Supports shall not settle during the trial.
  - number: 13.2.5
    title: 台凳与自由状态 | Stools and free state
    zh: 构件应放在已测平的台凳上试装，且应不受约束。
    en: Members shall be trial assembled on levelled stools, and shall be unrestrained.
  - number: 13.2.6
    title: 冲钉与螺栓的数量 | Number of drift pins and bolts
    zh: |
      试装中各层板应贴紧。
      按螺栓孔总数计，冲钉宜至少占 10%，螺栓宜至少占 20%。
    en: |
      The plies shall be in close contact.
      Drift pins should fill at least 10% of the holes and bolts at least 20%.
    stage: trial-assembly
    unit: '%'
    limits:
      - { key: pins, item: 冲钉占螺栓孔总数的比例（宜） | Share of holes with drift pins (recommended), characteristic: process, limit: ≥ 10 }
      - { key: bolts, item: 螺栓占螺栓孔总数的比例（宜） | Share of holes with bolts (recommended), characteristic: process, limit: ≥ 20 }
  - number: 13.2.7
    title: 干涉检查 | Checking for clashes
    zh: 试装时应查看：拼接部位是否互相碰撞，是否有螺栓难以施拧。
    en: Splices shall be checked during the trial for clashes and for bolts that would be hard to tighten.
  - number: 13.2.8
    title: 通孔检查 | Gauging the holes
    zh: |
      试装中每个螺栓孔都应以试孔器检查，试孔器应能 100% 自由通过。试孔器比设计孔径小：
      - 0.75 mm，对主桁上的孔；
      - 1.0 mm，对桥面系、联结系上的孔。
    en: |
      Every bolt hole shall be checked with a gauge pin, which shall pass freely through 100% of them. The pin is smaller than the design hole by:
      - 0.75 mm for main trusses;
      - 1.0 mm for the deck system and bracing.
    stage: trial-assembly
    unit: '%'
    limits:
      - { key: main-truss, item: 主桁螺栓孔的通过率（试孔器小 0.75 mm） | Pass rate of main-truss holes (pin 0.75 mm undersize), characteristic: hole-pass-rate, limit: ≥ 100 }
      - { key: deck-bracing, item: 桥面系、联结系螺栓孔的通过率（试孔器小 1.0 mm） | Pass rate of deck and bracing holes (pin 1.0 mm undersize), characteristic: hole-pass-rate, limit: ≥ 100 }
  - number: 13.2.9
    title: 磨光顶紧 | Full-contact bearing
    zh: |
      磨光顶紧的部位，贴紧的面积应在 75% 以上。
      0.2 mm 塞尺能塞进的面积不应大于 25%。
    en: |
      At faces finished for full-contact bearing, 75% or more of the area shall be in close contact.
      A 0.2 mm feeler gauge shall enter no more than 25% of the area.
    stage: trial-assembly
    unit: '%'
    limits:
      - { key: contact, item: 磨光顶紧处的密贴面积 | Area in contact at a full-contact bearing, characteristic: contact, limit: ≥ 75, method: 0.2 mm 塞尺 | 0.2 mm feeler gauge }
      - { key: feeler-area, item: 顶紧面上 0.2 mm 塞尺可塞入的面积 | Share of a bearing face that a 0.2 mm feeler gauge enters, characteristic: other-size, limit: ≤ 25 }
  - number: 13.2.10
    title: 避开日照 | Avoiding sunshine
    zh: 试装的测量应不受日照影响。
    en: Measurements of the trial assembly shall be kept free of the effects of sunshine.
  - number: 13.2.11
    title: 试装的尺寸偏差 | Deviations in trial assembly
    zh: 试装的主要尺寸，钢桁梁应满足表 19，桥面板块应满足表 20。
    en: The main dimensions in trial assembly shall meet Table 19 for the truss girder and Table 20 for deck blocks.
  - number: 13.2.12
    title: 记录与鉴定 | Records and approval
    zh: 应详细记录试装情况；鉴定合格，才可批量生产。
    en: The trial shall be recorded in detail. Series production may start only after it has been approved.
