chapter: 4
title: 材料 | Materials
clauses:
  - section: 4.1
    title: 钢材 | Steel
  - number: 4.1.1
    title: 钢材和铸件的标准 | Standards for steel and castings
    zh: |
      钢材和钢铸件在品种、规格、偏差、成分、性能等方面，应达到设计要求和现行的国家、行业、地方标准，如 GB/T 700、GB/T 706、GB/T 222。
      进口钢材应达到设计与合同所指定的标准。
    en: |
      In type, size, tolerance, composition and properties, steel and castings shall meet the design and the national, industry and local standards in force, such as GB/T 700, GB/T 706 and GB/T 222.
      Imported steel shall meet the standards named by the design and the contract.
  - number: 4.1.2
    title: 抽样复验 | Verification tests
    zh: |
      以下钢材应抽样复验，结果应达到现行国家产品标准及设计的要求：
      a) 进口的；
      b) 混批的；
      c) 厚度达到 40 mm，设计又要求 Z 向性能的板；
      d) 用于大跨度结构的主要受力构件，且建筑结构安全等级是一级的；
      e) 设计要求复验的；
      f) 质量存在异议的。
    en: |
      The following steel shall be sampled for verification tests, and the results shall meet the national product standards in force and the design:
      a) imported steel;
      b) mixed batches;
      c) plate 40 mm thick or more for which the design requires through-thickness (Z) properties;
      d) steel for main load-bearing members of long-span structures in safety class 1;
      e) steel that the design requires to be tested;
      f) steel whose quality is disputed.
  - number: 4.1.3
    title: 钢材外观 | Surface of steel
    zh: |
      表面应符合现行有关国家标准，并且：
      a) 锈蚀、麻点、划痕等缺陷，不得深于厚度负偏差的 1/2；
      b) 锈蚀等级应为 GB 8923.1 的 C 级或更好；
      c) 端边和断口不应见到分层、夹渣等缺陷。
    en: |
      The surface shall meet the relevant national standards in force, and:
      a) Rust, pits, scratches and the like shall be no deeper than 1/2 of the minus tolerance on thickness.
      b) The rust grade shall be C of GB 8923.1 or better.
      c) Edges and cut ends shall show no laminations, slag inclusions or like defects.
    stage: material
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: defect-depth
        item: 钢材表面锈蚀、麻点、划痕的深度 | Depth of rust, pits and scratches in the steel
        characteristic: surface-damage
        limit: ≤ e/2
  - section: 4.2
    title: 焊接材料 | Welding consumables
  - number: 4.2.1
    title: 焊条 | Covered electrodes
    zh: |
      焊条应达到 GB/T 5117、GB/T 5118 等标准。
      掉了药皮、焊芯有锈或受过潮的，禁止使用。
    en: |
      Electrodes shall meet GB/T 5117, GB/T 5118 or the like.
      Those with a flaked covering or a rusty core, or that are damp, are forbidden.
  - number: 4.2.2
    title: 焊丝 | Wire
    zh: |
      焊丝应达到 GB/T 14957 等标准；有锈的禁止使用。
    en: |
      Wire shall meet GB/T 14957 or the like; rusty wire is forbidden.
  - number: 4.2.3
    title: 焊钉和瓷环 | Studs and ferrules
    zh: |
      焊钉和配套瓷环的规格、尺寸、偏差应按 GB 10433。
    en: |
      The sizes and tolerances of shear studs and their ferrules shall follow GB 10433.
    errata:
      - kind: misprint
        what: 原文作“焊接磁环”。 | The text has 焊接磁环, “magnetic ring”.
        reading: 当为焊接瓷环。 | The ceramic ferrule, 瓷环.
  - number: 4.2.4
    title: 焊材的状态 | Condition of consumables
    zh: |
      焊条掉药皮或焊芯有锈，不应使用。焊剂不应因受潮而结块。
    en: |
      Electrodes with a flaked covering or rusty core shall not be used. Flux shall not be damp or caked.
  - section: 4.3
    title: 紧固件 | Fasteners
  - number: 4.3.1
    title: 螺栓质量 | Bolt quality
    zh: |
      拼装、安装用的螺栓，应达到设计要求和相应的国家产品标准。
    en: |
      Bolts for assembly or erection shall meet the design and the relevant national product standard.
  - number: 4.3.2
    title: 禁用的螺栓 | Forbidden bolts
    zh: |
      螺栓有锈、丝扣有伤或已经用过，都禁止使用。
    en: |
      Bolts that are rusty, have damaged threads or have been used before are forbidden.
