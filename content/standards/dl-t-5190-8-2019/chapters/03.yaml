chapter: 3
title: 材料的检验与保管 | Inspection and storage of materials
clauses:
  - section: 3.1
    title: 一般规定 | General
  - number: 3.1.1
    title: 进场检验 | Inspection on delivery
    zh: |
      - 到场材料应依合同或检验标准验收。
      - 品种、规格、质量和性能等应达到国家的产品技术、质量标准。
      - 进口材料应达到设计和合同的质量要求。
    en: |
      - Materials shall be inspected on arrival to the contract or the inspection standard.
      - Type, size, quality, properties and so on shall meet the national product and quality standards.
      - Imported materials shall meet the design and the contract.
  - number: 3.1.2
    title: 低温冲击韧性 | Low-temperature toughness
    zh: |
      设计若要求低温冲击韧性，质量证明文件所载数值应达到该要求。
    en: |
      Where the design requires low-temperature impact toughness, the value on the quality certificate shall meet it.
  - number: 3.1.3
    title: 不得使用的材料 | Materials that shall not be used
    zh: |
      有以下任一情形的材料不得使用：
      1. 证明文件上的特性数据不合产品标准或订货技术条件。
      2. 这些数据受到质疑。
      3. 实物上的标识对不上证明文件。
      4. 该复验而没有复验，或复验未通过。
    en: |
      Material shall not be used in any of these cases:
      1. The certified properties do not match the product standard or the order.
      2. Those properties are disputed.
      3. The marks on the material differ from the certificate.
      4. A required verification test was not done, or was failed.
  - number: 3.1.4
    title: 存放场地 | Storage area
    zh: |
      料场应平整、不积水、路通。材料应标识清楚无误，支垫得当。
    en: |
      The storage area shall be level, free of standing water and accessible. Materials shall be clearly and correctly marked, and properly supported.
  - number: 3.1.5
    title: 室内存放 | Indoor storage
    zh: |
      装箱的零部件和标准紧固件宜放在室内。
    en: |
      Boxed parts and standard fasteners should be kept indoors.
  - section: 3.2
    title: 钢材 | Steel
  - number: 3.2.1
    title: 锈蚀等级 | Rust grade
    zh: |
      钢材的表面锈蚀等级应满足 GB/T 8923.1。
    en: |
      The rust grade of steel shall meet GB/T 8923.1.
  - number: 3.2.2
    title: 表面外观 | Surface condition
    zh: |
      钢材外观应满足相关国家标准，此外：
      1. 锈蚀、麻点、划痕等不得深过厚度允许负偏差的 1/2。
      2. 端边和断口不应见到分层、夹渣等缺陷。
    en: |
      The surface shall meet the relevant national standards, and also:
      1. Rust, pits, scratches and the like shall be no deeper than 1/2 of the minus tolerance on thickness.
      2. Edges and broken ends shall show no laminations, slag inclusions or similar defects.
    stage: material
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: defect-depth
        item: 锈蚀、麻点、划痕深度 | Depth of rust, pits and scratches
        characteristic: surface-damage
        limit: ≤ e/2
  - number: 3.2.3
    title: 钢材复验 | Verification tests
    zh: |
      以下任一情形应抽样复验，结果应满足国家产品标准及设计：
      1. 设计要求复验。
      2. 质量有疑问。
    en: |
      Steel shall be sampled and retested, and shall meet the national product standard and the design, when either:
      1. The design asks for it.
      2. Its quality is disputed.
  - number: 3.2.4
    title: 钢材保管 | Storing steel
    zh: |
      钢材应保管好；规格或材质不同的不得堆在一起。
    en: |
      Steel shall be properly stored. Different sizes or grades shall not be mixed.
  - number: 3.2.5
    title: 不锈钢存放 | Storing stainless steel
    zh: |
      存放不锈钢应防止渗碳。
    en: |
      Stored stainless steel shall be protected against carbon pick-up.
  - section: 3.3
    title: 焊接材料 | Welding consumables
  - number: 3.3.1
    title: 焊材状态 | Condition of consumables
    zh: |
      焊丝应光洁，用前应去油去锈。以下焊材不得使用：
      - 焊条：受潮变质，药皮破损，或焊芯有锈。
      - 焊丝：已锈蚀。
      - 焊剂：受潮结块，或混有杂物。
    en: |
      Wire shall be smooth and clean, and be freed of oil and rust before use. These shall not be used:
      - Electrodes spoilt by damp, with a broken covering or with a rusty core.
      - Rusty wire.
      - Flux that is caked by damp or contaminated.
  - number: 3.3.2
    title: 焊材库 | Consumables store
    zh: |
      1. 库房应能调控温湿度：温度宜在 5 °C 及以上，相对湿度不应超过 60%。
      2. 焊材应依牌号、规格分开放并标识清楚，离地面和外墙都应至少 300 mm。
    en: |
      1. The store shall have temperature and humidity control. It should be no colder than 5 °C, and relative humidity shall not exceed 60%.
      2. Consumables shall be sorted by brand and size, clearly labelled, and kept at least 300 mm from the floor and outside walls.
    stage: material
    limits:
      - key: temperature
        item: 焊材库温度（宜） | Store temperature (recommended)
        characteristic: environment
        unit: °C
        limit: ≥ 5
      - key: humidity
        item: 焊材库相对湿度 | Store relative humidity
        characteristic: environment
        unit: '%'
        limit: ≤ 60
      - key: clearance
        item: 焊材离地面、外墙的距离 | Distance of consumables from floor and outside walls
        characteristic: process
        unit: mm
        limit: ≥ 300
  - number: 3.3.3
    title: 焊材管理 | Control of consumables
    zh: |
      应指定专人管理焊材，并记录烘焙、发放、回收情况。
    en: |
      A named person shall keep the consumables, and their baking, issue and return shall be recorded.
  - number: 3.3.4
    title: 重新烘焙 | Rebaking
    zh: |
      - 需烘焙的焊材，烘后在常温放了 4 h 以上，应再烘才能用。
      - 碱性焊条烘后在保温筒里放置超过 4 h，也应再烘。
      - 重烘不宜多于 2 次。
    en: |
      - Consumables that need baking shall be rebaked after 4 h or more at room temperature.
      - Baked basic electrodes shall also be rebaked after more than 4 h in a heated quiver.
      - Rebaking should not be done more than 2 times.
    stage: welding
    unit: h
    limits:
      - key: exposure
        item: 烘焙后常温搁置时间（不重烘） | Time at room temperature without rebaking
        characteristic: time
        limit: < 4
      - key: quiver
        item: 碱性焊条在保温筒内的时间（不重烘） | Time of basic electrodes in a quiver without rebaking
        characteristic: time
        limit: ≤ 4
      - key: rebakes
        item: 重新烘焙次数（宜） | Number of rebakes (recommended)
        characteristic: process
        unit: count
        limit: ≤ 2
  - number: 3.3.5
    title: 焊条保温 | Keeping electrodes warm
    zh: |
      烘好的焊条应存于恒温箱，温度 100 °C～150 °C。领用时应装在 80 °C～110 °C 的保温筒里，用时再取。
    en: |
      Baked electrodes shall be held in an oven at 100 °C to 150 °C. In use they shall be kept in a quiver at 80 °C to 110 °C, and taken out as needed.
    stage: welding
    unit: °C
    limits:
      - key: oven
        item: 焊条恒温箱温度 | Holding oven temperature
        characteristic: process
        limit: 100 ~ 150
      - key: quiver
        item: 焊条保温筒温度 | Quiver temperature
        characteristic: process
        limit: 80 ~ 110
  - number: 3.3.6
    title: 保护气体 | Shielding gas
    zh: |
      保护气体应达到工艺要求的纯度；氩弧焊用氩应满足 GB 4842。
    en: |
      Shielding gas shall be as pure as the procedure requires. Argon for argon arc welding shall meet GB 4842.
  - section: 3.4
    title: 连接用标准紧固件 | Standard fasteners
  - number: 3.4.1
    title: 紧固件存放 | Storing fasteners
    zh: |
      验收合格的螺栓、螺母、垫圈应依材质、规格、型号分开存放，标识清楚，防锈防损。
    en: |
      Accepted bolts, nuts and washers shall be stored by material, size and type, clearly labelled, and protected from rust and damage.
  - number: 3.4.2
    title: 螺纹保护 | Protecting threads
    zh: |
      运输和保管螺栓时应保护好螺纹。
    en: |
      Bolt threads shall be protected in transport and storage.
