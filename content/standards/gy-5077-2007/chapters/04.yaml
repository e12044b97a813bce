chapter: 4
title: 材料 | Materials
clauses:
  - section: 4.1
    title: 一般规定 | General
  - number: 4.1.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于塔桅所用钢材、焊材、紧固件等进厂时的验收。
    en: |
      This chapter covers acceptance of steel, welding consumables, fasteners and the like as they arrive at the works.
  - section: 4.2
    title: 钢材 | Steel
  - number: 4.2.1
    title: 品种、规格和性能 | Type, size and properties
    zh: |
      现行国家产品标准和设计对品种、规格、性能的要求，钢材、钢铸件、钢丝绳和钢绞线都应满足。
      进口钢材应达到设计及合同指定的标准。
    en: |
      Steel, steel castings, wire rope and strand shall meet current national product standards and the design in type, size and properties.
      Imported steel shall meet the standards that the design and the contract name.
  - number: 4.2.2
    title: 钢材复验 | Verification tests on steel
    zh: |
      以下任何一种钢材都应抽样复验，结果应满足设计及现行国家产品标准：
      1. 进口的；
      2. 混了批的；
      3. 厚度不小于 40 mm、设计又要求 Z 向性能的板；
      4. 用作主要受力构件，且塔桅的安全等级为一级的；
      5. 设计要求复验的；
      6. 质量存疑的。
    en: |
      Steel in any of these cases shall be sampled for verification tests, and the results shall meet the design and current national product standards:
      1. It is imported.
      2. Batches have been mixed.
      3. It is plate 40 mm thick or more for which the design requires through-thickness (Z) properties.
      4. It is for main load-bearing members of a tower or mast in safety class one.
      5. The design calls for the tests.
      6. Its quality is in doubt.
  - number: 4.2.3
    title: 钢板厚度 | Plate thickness
    zh: |
      钢板的厚度和厚度偏差，应以该产品的标准为准。
    en: |
      Plate thickness and its deviation shall meet the product standard for the plate.
  - number: 4.2.4
    title: 型钢尺寸 | Size of sections
    zh: |
      型钢的尺寸规格和偏差，应以该产品的标准为准。
    en: |
      The sizes of sections and their deviations shall meet the product standard for the section.
  - number: 4.2.5
    title: 热扩无缝钢管尺寸 | Size of hot-expanded seamless tube
    zh: |
      无缝钢管是热扩的大口径管时，应对照该产品的标准核对规格、尺寸和偏差。
    en: |
      The sizes and deviations of large hot-expanded seamless tube shall meet its product standard.
  - number: 4.2.6
    title: 钢材表面质量 | Surface of steel
    zh: |
      钢材外观应满足国内现行的有关标准，另外还应做到：
      1. 锈蚀、麻点、划痕等表面缺陷，深度不得超过厚度负允许偏差的 1/2。
      2. 锈蚀等级按 GB 8923 评定，应为 C 级或更好。
      3. 端边和断口上不应见到分层、夹渣之类的缺陷。
    en: |
      The surface shall meet the relevant Chinese standards in force, and also the following:
      1. Rust, pits, scratches and similar flaws shall be no deeper than 1/2 of the minus tolerance on thickness.
      2. The rust grade to GB 8923 shall be C or better.
      3. Edges and broken faces shall show no lamination, slag inclusion or similar flaw.
    stage: material
    unit: mm
    variables:
      e: 厚度负允许偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: flaw-depth
        item: 锈蚀、麻点、划痕深度 | Depth of rust, pits and scratches
        characteristic: surface-damage
        limit: ≤ e/2
      - key: edge-flaws
        item: 端边或断口的分层、夹渣 | Lamination or slag at edges and broken faces
        characteristic: appearance
        limit: none
  - section: 4.3
    title: 焊接材料 | Welding consumables
  - number: 4.3.1
    title: 品种、规格和性能 | Type, size and properties
    zh: |
      焊接材料在品种、规格、性能等方面，应满足设计及现行国家产品标准。
    en: |
      Welding consumables shall meet the design and current national product standards in type, size, properties and the like.
  - number: 4.3.2
    title: 焊材复验 | Verification tests on consumables
    zh: |
      焊接材料用于主要受力构件，或质量存疑时，应抽样复验。
      结果应满足设计及现行国家产品标准。
    en: |
      Consumables for main load-bearing members, and any of doubtful quality, shall be sampled for verification tests.
      The results shall meet the design and current national product standards.
  - number: 4.3.3
    title: 焊条和焊剂的外观 | Condition of electrodes and flux
    zh: |
      焊条不应掉药皮、焊芯生锈或有类似缺陷。
      焊剂不应因受潮而结块。
    en: |
      Covered electrodes shall have no flaking covering, rusty core or similar defect.
      Flux shall not be damp and caked.
  - section: 4.4
    title: 连接用紧固件 | Fasteners
  - number: 4.4.1
    title: 标准紧固件 | Standard fasteners
    zh: |
      紧固件（高强度大六角头螺栓连接副、普通螺栓、锚栓等）和标准配件（螺母、垫圈等），在品种、规格、性能等方面应满足设计及现行国家产品标准。
      承压型高强度螺栓若已镀锌，无须提供扭矩系数。
    en: |
      Fasteners (high-strength heavy hex bolt assemblies, ordinary bolts, anchor bolts and so on) and standard fittings (nuts, washers and so on) shall meet the design and current national product standards in type, size, properties and the like.
      No torque coefficient need be supplied for galvanised bearing-type high-strength bolts.
  - number: 4.4.2
    title: 高强度螺栓的供货 | Supply of high-strength bolts
    zh: |
      高强度螺栓连接副应成套装箱供应。
      生产日期、批号、规格和数量，从箱外的标注都应能查到。
    en: |
      High-strength bolt assemblies shall be supplied boxed in matched sets.
      Each box shall show the batch number, size, quantity and date of manufacture.
  - number: 4.4.3
    title: 非标准紧固件 | Non-standard fasteners
    zh: |
      紧固件不是标准件时，其规格、性能等应按设计。
    en: |
      Non-standard fasteners shall meet the design in size, properties and the like.
  - section: 4.5
    title: 涂装材料 | Coating materials
  - number: 4.5.1
    title: 防腐涂料 | Anti-corrosion paint
    zh: |
      防腐涂料及其稀释剂、固化剂等，在品种、规格、性能等方面应满足设计及现行国家产品标准。
    en: |
      Anti-corrosion paint, thinner, hardener and the like shall meet the design and current national product standards in type, specification and properties.
  - number: 4.5.2
    title: 防火涂料 | Fire-protective coating
    zh: |
      防火涂料应按设计确定品种和技术性能。
      还应送有资质的机构检测，并达到国内现行的有关标准。
    en: |
      The type and performance of fire-protective coating shall be as designed.
      A qualified body shall test it, and it shall meet the relevant Chinese standards in force.
  - number: 4.5.3
    title: 涂料的核对 | Checking paint
    zh: |
      无论防腐还是防火涂料，型号、名称、颜色、有效期都应同质量证明文件一致。
      开桶后不应见到结皮、结块、凝胶等。
    en: |
      The type, name, colour and shelf life of anti-corrosion and fire-protective coatings shall match their quality certificates.
      Once opened, they shall show no skin, lumps, gelling or the like.
  - section: 4.6
    title: 其他 | Other materials
  - number: 4.6.1
    title: 镀锌用锌 | Zinc for galvanising
    zh: |
      “镀锌”（所据文本如此）应达到 GB/T 470 的要求。
    en: |
      "Galvanising" (so this copy reads) shall meet GB/T 470.
    errata:
      - kind: ocr
        what: 本条的主语和 GB/T 470 的名称都作“镀锌”，看上去像是镀层标准。 | Both the subject of the clause and the title of GB/T 470 read "galvanising", as if it were a coating standard.
        reading: '应是“锌锭”：本条的条文说明讲的是锌锭的验收。 | Zinc ingots are meant: the commentary on this clause speaks of accepting zinc ingots.'
  - number: 4.6.2
    title: 特殊材料 | Special materials
    zh: |
      塔桅用到的其他特殊材料，在品种、规格、性能等方面应满足设计及相关的现行国家产品标准。
    en: |
      Any other special material in a tower or mast shall meet the design and the relevant current national product standards in type, size, properties and the like.
