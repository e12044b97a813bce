chapter: 4
title: 材料 | Materials
clauses:
  - section: 4.1
    title: 一般规定 | General
  - number: 4.1.1
    title: 材料的依据 | What materials have to meet
    zh: |
      材料应满足设计文件及国家现行标准；采购也应以设计文件和相关标准为准。
    en: |
      Materials shall meet the design documents and current national standards, and be bought to those documents and the relevant standards.
  - number: 4.1.2
    title: 质量证明 | Proof of quality
    zh: |
      材料必须带有质量合格证明文件、检验报告、中文标志等。
      品种、规格、性能等，应同时满足国家现行产品标准、订货合同和设计。
    en: |
      Materials must come with certificates of conformity, test reports, marking in Chinese and the like.
      Their type, size, properties and so on shall meet current national product standards, the purchase contract and the design.
  - number: 4.1.3
    title: 材料替代 | Substitution
    zh: |
      换用别的材料，应先有设计单位的书面批准。
    en: |
      A substitute material shall have the designer's written approval.
  - number: 4.1.4
    title: 进场验收 | Inspection on delivery
    zh: |
      进场时应验收的有：主要材料、零（部）件、标准件、成品件等。
    en: |
      Main materials, parts and components, standard items, ready-made items and the like shall be inspected on delivery.
  - number: 4.1.5
    title: 抽样复验 | Verification tests
    zh: |
      相应标准要求复验的材料，应抽样复验，合格才用。
      结果应满足国家现行产品标准和设计。
    en: |
      Materials that their standards require to be verified shall be sampled and tested, and used only after passing.
      The results shall meet current national product standards and the design.
  - number: 4.1.6
    title: 进口材料 | Imported materials
    zh: |
      进口材料必须带质量合格证明文件。
      需要商检的，应依供货国标准或订货合同商检，合格才用。
    en: |
      Imported materials must come with certificates of conformity.
      Where commodity inspection is required, it shall follow the supplying country's standard or the purchase contract, and be passed before use.
  - number: 4.1.7
    title: 其他材料 | Other materials
    zh: |
      材料不在第 4.1.1 条、第 4.1.6 条范围内的，应经设计单位认可，并满足相应的技术条件。
      用作焊接结构主材的，应提供碳当量，以及冷加工、热加工、焊接工艺性等试验的合格资料。
    en: |
      A material outside clause 4.1.1 and clause 4.1.6 shall be accepted by the designer and meet its technical specification.
      A main material for a welded structure shall come with its carbon equivalent, and with records of passed tests of cold working, hot working, weldability and so on.
  - number: 4.1.8
    title: 可追溯性 | Traceability
    zh: |
      材料应能追溯。
      其来源、性能、质量和变更，宜借助二维码等信息化技术，在制造全程清楚地标识、标记、记录。
    en: |
      Materials shall be traceable.
      Their source, properties, quality and changes should be clearly identified, marked and recorded throughout manufacture, with QR codes or other information technology.
  - section: 4.2
    title: 钢材 | Steel
  - number: 4.2.1
    title: 钢板订货 | Ordering plate
    zh: |
      订钢板，材质、技术条件、检验要求等应依设计文件和表 4.2.1 中的标准。
    en: |
      In an order for plate, the material, technical conditions, inspection requirements and so on shall meet the design documents and the standards in Table 4.2.1.
  - number: 4.2.2
    title: 型材订货 | Ordering sections
    zh: |
      订型材，材质、技术条件、检验要求等应依设计文件和表 4.2.2 中的标准。
    en: |
      In an order for sections, the material, technical conditions, inspection requirements and so on shall meet the design documents and the standards in Table 4.2.2.
  - number: 4.2.3
    title: 钢材的表面质量与偏差 | Surface quality and tolerances of steel
    zh: |
      钢材应满足：
      1. 表面质量、包装、标志，以及尺寸、外形、重量和它们的允许偏差，按表 4.2.1、表 4.2.2 中的标准。
      2. 裂纹、结疤、折叠、麻纹、气泡，表面上都不得有。
      3. 表面的锈蚀、麻点、划伤、压痕等，不得深于厚度负允许偏差的 1/2，也不应深于 0.5 mm。
      4. 端边、断口上不得见到分层、夹渣等缺陷。
      5. 锈蚀等级应为 GB/T 8923.1 的 C 级或更好。
      6. 铸钢件表面应洁净：飞边、毛刺修掉；补贴、粘砂、氧化铁皮、热处理锈斑和内腔残余物等清除。不应有裂纹、未熔合；气孔、冷隔、缩松、缩孔、夹砂、明显凹坑等不应超标。
      7. 铸钢件、铸钢节点上同别的构件相焊的端口，粗糙度应满足国家现行标准和设计。要做超声波探伤的表面，粗糙度应满足探伤工艺。
    en: |
      Steel shall meet these rules:
      1. Surface quality, packing, marking, size, shape, weight and their tolerances follow the standards in Table 4.2.1 and Table 4.2.2.
      2. The surface shall have no cracks, scabs, laps, crazing or blisters.
      3. Rust, pits, scratches, dents and like defects shall be no deeper than 1/2 of the minus tolerance on thickness, and no deeper than 0.5 mm.
      4. Edges and cut or broken ends shall show no laminations, slag inclusions or like defects.
      5. The rust grade shall be C or better under GB/T 8923.1.
      6. Steel castings shall be clean, with fins and burrs dressed, and padding, burnt-on sand, scale, heat treatment rust and residue in cavities removed. They shall have no cracks or lack of fusion, and no porosity, cold shuts, shrinkage porosity or cavities, sand inclusions, obvious pits or like defects beyond what is allowed.
      7. The ends of castings and cast nodes that are welded to other members shall have a roughness that meets current national standards and the design. A surface for ultrasonic testing shall be smooth enough for the test procedure.
    stage: material
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - { key: surface-defects, item: '钢材表面的裂纹、结疤、折叠、麻纹、气泡 | Cracks, scabs, laps, crazing and blisters on the steel', characteristic: appearance, limit: none }
      - { key: defect-depth, item: '锈蚀、麻点、划伤、压痕的深度 | Depth of rust, pits, scratches and dents', characteristic: surface-damage, limit: '≤ min(e/2, 0.5)' }
      - { key: edge-defects, item: 端边或断口的分层、夹渣 | Laminations and slag inclusions at edges or ends, characteristic: appearance, limit: none }
  - number: 4.2.4
    title: 钢材复验 | Verification tests of steel
    zh: |
      1. 下列钢材应抽样复验：
      1) 用于主体结构，建筑物重要、结构安全等级为一级。
      2) 用于主体结构，建筑一般、结构安全等级为二级，但跨度超过 60 m，或高度超过 100 m，或受动力荷载而需验算疲劳。
      3) 厚 40 mm 及以上、设计要求 Z 向性能的板。
      4) 强度等级达到 420 MPa 的高强钢。
      5) 进口的；混了批、用前分不清批号的；质量证明文件不齐的。
      6) 设计或合同文件要求复验的。
      2. 复验应按批验收；怎样组批、每批多大，应按 GB 50205。
      3. 进口材料的复验应依设计文件和合同。商检已合格的可免。
      4. 力学性能、化学成分的分析和复验，以及取样、试验方法，应按表 4.2.4 中的标准。
      5. 取样、送检应有见证。检测和报告应出自有国家认可资质的实验单位。
    en: |
      1. This steel shall be sampled for verification tests:
      1) Steel for the main structure of an important building of structural safety class 1.
      2) Steel for the main structure of an ordinary building of safety class 2 that spans more than 60 m, is taller than 100 m, or carries dynamic load and needs a fatigue check.
      3) Plate 40 mm thick or more for which the design requires Z-direction properties.
      4) High-strength steel of strength level 420 MPa or more.
      5) Imported steel, mixed lots whose lot numbers cannot be told apart before use, and steel with incomplete quality documents.
      6) Steel that the design or contract documents require to be verified.
      2. Verification shall be by lot. The make-up and size of lots shall follow GB 50205.
      3. Imported material shall be verified as the design documents and contract specify. Material that has passed commodity inspection may be exempt.
      4. Analysis and verification of mechanical properties and composition, sampling and test methods shall follow the standards in Table 4.2.4.
      5. Sampling and dispatch for testing shall be witnessed. A nationally accredited laboratory shall test and report.
  - number: 4.2.5
    title: 风电塔架用钢材 | Steel for wind turbine towers
    zh: |
      1. 塔段、基础环的钢板到厂，应查外观并做无损检测。厚于 20 mm 的，外观合格后应抽 10% 的张数，每张 100% 超声波探伤，应达到 GB/T 2970 的 I 级。
      2. 整体环形锻件，如锻造的塔架法兰（基础环下法兰除外）和锻件门框：锻造等级应满足设计及技术协议；宜以正火加回火状态交货，并满足 NB/T 31025。到厂后应做超声波检测（UT），必要时加做表面磁粉检测（MT），合格才可用。
    en: |
      1. Plate for tower sections and foundation rings shall have visual and non-destructive testing on delivery. Of plates thicker than 20 mm that pass visually, 10% by number shall be tested ultrasonically over 100% of their area, and shall reach class I of GB/T 2970.
      2. One-piece ring forgings, such as forged tower flanges (other than the bottom flange of the foundation ring) and forged door frames, shall be of the forging grade that the design and technical agreement require. They should be supplied normalised and tempered, and meet NB/T 31025. On delivery they shall have ultrasonic testing (UT), and magnetic particle testing (MT) of the surface where needed, and pass before use.
  - number: 4.2.6
    title: 锅炉钢结构用材料 | Materials for boiler steelwork
    zh: |
      1. 下列钢板应 100% 做超声波检验，缺陷应按 NB/T 47013.3 分级：
      1) 顶板主梁的翼缘、腹板：低合金高强度结构钢厚 32 mm 及以上的，碳素结构钢厚 36 mm 及以上的。
      2) 厚 60 mm 及以上的。
      3) 不足 60 mm，但设计有要求的。
      2. 下列材料应按 JB/T 3375 复验，不合格的不得用：
      1) 厚 50 mm 及以上、要求 Z 向性能的钢板。
      2) 主柱用钢；顶板主梁用钢，连同其两端的连接端板或连接角钢。
      3) 质量可疑的钢材。
      4) 设计要求复验的。
    en: |
      1. These plates shall be tested 100% ultrasonically, with defects graded under NB/T 47013.3:
      1) Flanges and webs of main roof girders that are 32 mm thick or more in high-strength low-alloy steel, or 36 mm or more in carbon structural steel.
      2) Plate 60 mm thick or more.
      3) Plate under 60 mm, where the design requires it.
      2. These materials shall have verification tests under JB/T 3375, and shall not be used if they fail:
      1) Plate 50 mm thick or more with required Z-direction properties.
      2) Steel for main columns, and for main roof girders with their end plates or end connection angles.
      3) Steel of doubtful quality.
      4) Material for which the design requires it.
  - number: 4.2.7
    title: 钢闸门用材料 | Materials for steel gates
    zh: |
      水利水电钢闸门的用料，应满足 GB/T 14173。
    en: |
      Materials for steel gates in water and hydropower works shall meet GB/T 14173.
  - number: 4.2.8
    title: 钢制安全壳用材料 | Materials for steel containment
    zh: |
      压水堆核电厂的钢制安全壳，用料应满足 NB/T 20482。
    en: |
      Materials for the steel containment of pressurised water reactor power plants shall meet NB/T 20482.
  - number: 4.2.9
    title: 输电铁塔用材料 | Materials for transmission towers
    zh: |
      输电线路铁塔的角钢应满足 GB/T 2694，钢管应满足 DL/T 646。
    en: |
      Angles for transmission towers shall meet GB/T 2694, and tubes DL/T 646.
  - number: 4.2.10
    title: 低屈服强度钢板 | Low-yield plate
    zh: |
      抗震耗能用的低屈服强度钢板，应满足 GB/T 28905。
      改用别的钢材，应做技术鉴定，并备有质量合格证明书、焊接工艺试验数据。
    en: |
      Low-yield plate for seismic energy dissipation shall meet GB/T 28905.
      Any other steel chosen shall have a technical appraisal, a certificate of conformity and welding procedure test data.
  - section: 4.3
    title: 焊接材料 | Welding consumables
  - number: 4.3.1
    title: 焊材标准 | Standards for consumables
    zh: |
      焊材应满足设计，并满足表 4.3.1 中的标准。
    en: |
      Welding consumables shall meet the design and the standards in Table 4.3.1.
  - number: 4.3.2
    title: 焊接与切割用气体 | Welding and cutting gases
    zh: |
      焊接和切割用气，应满足表 4.3.2 中的标准。
    en: |
      Gases for welding and cutting shall meet the standards in Table 4.3.2.
  - number: 4.3.3
    title: 焊材外观 | Condition of consumables
    zh: |
      焊材的外观、尺寸、公差、标志，应按 GB/T 25775。
      1. 焊条不应掉药皮、锈焊芯，或有类似缺陷。焊剂不应受潮、结块。用前应照产品要求烘焙。
      2. 焊丝应光滑，表面没有锈蚀、氧化皮、毛刺、划痕等。
    en: |
      The appearance, size, tolerances and marking of consumables shall follow GB/T 25775.
      1. Covered electrodes shall have no flaking coating, rusty core or like defect. Flux shall not be damp or caked. They shall be baked before use as the product requires.
      2. Wire shall be smooth, without rust, scale, burrs, scratches or like defects.
  - number: 4.3.4
    title: 焊钉与瓷环 | Studs and ferrules
    zh: |
      以下各项应满足 GB/T 10433 和设计：焊钉、瓷环的规格、尺寸、允许偏差；焊钉力学性能、焊接性能的复验。
      每个批号复验 1 组，其中拉伸、弯曲试验各不应少于 5 个。
    en: |
      The sizes and tolerances of studs and ceramic ferrules, and verification of the studs' mechanical properties and weldability, shall meet GB/T 10433 and the design.
      Each lot number has 1 set of verification tests, which shall include at least 5 tensile and 5 bend tests.
  - number: 4.3.5
    title: 焊材复验 | Verification tests of consumables
    zh: |
      1. 下列焊材应抽样复验，取样、送样要有见证，结果应满足国家现行标准及设计：
      1) 本企业第一次用的。
      2) 用于一级或二级焊缝，而建筑结构安全等级为一级的。
      3) 用于一级焊缝，而建筑结构安全等级为二级的。
      4) 所焊构件需验算疲劳的。
      5) 混了批的，或质量证明文件不齐的。
      6) 设计或合同文件要求复验的。
      2. 焊材应按批验收。同一厂家的产品，焊丝宜每 5 个炉（批）试 1 组，焊条宜每 3 个炉（批）试 1 组。抽验化学成分应按炉号，抽验力学性能应按批号。
      3. 用于 C、D 级难度焊缝的：实心焊丝每个熔炼号都应验化学成分；焊条、药芯焊丝、焊剂每个生产批号都应复验熔敷金属的力学性能。
      4. 型号不变而换了厂家的，第一个批号应复验化学成分，以及熔敷金属的机械性能。
      5. 用于核电厂钢制安全壳的，复验应按 NB/T 20482。
    en: |
      1. These consumables shall have verification tests on witnessed samples, and the results shall meet current national standards and the design:
      1) Those that the manufacturer uses for the first time.
      2) Those for grade 1 and grade 2 welds in a building of structural safety class 1.
      3) Those for grade 1 welds in a building of safety class 2.
      4) Those for welds in members that need a fatigue check.
      5) Those in mixed lots or with incomplete quality documents.
      6) Those that the design or contract documents require to be verified.
      2. Consumables shall be accepted by lot. From one maker, 1 set of tests should be taken for every 5 heats (lots) of wire, and for every 3 heats (lots) of covered electrodes. Composition shall be sampled by heat number, and mechanical properties by lot number.
      3. For welds of difficulty level C or D, every heat of solid wire shall be tested for composition. Every production lot of covered electrodes, flux-cored wire and flux shall be verified for the mechanical properties of its deposited metal.
      4. When the same type comes from a new maker, the first lot shall be verified for composition and for the mechanical properties of its deposited metal.
      5. Consumables for the steel containment of nuclear power plants shall be verified under NB/T 20482.
  - section: 4.4
    title: 连接紧固件 | Fasteners
  - number: 4.4.1
    title: 螺栓连接副的标准 | Standards for bolt assemblies
    zh: |
      螺栓连接副的品种、规格、性能等，应满足设计，并满足表 4.4.1 中的产品标准。
    en: |
      The type, size, properties and so on of bolt assemblies shall meet the design and the product standards in Table 4.4.1.
  - number: 4.4.2
    title: 其他紧固件 | Other fasteners
    zh: |
      以下产品的品种、规格、性能等，应达到国家现行标准及设计的要求：
      - 紧固件，如普通螺钉、自攻钉、铆钉、拉铆钉、射钉、地脚螺栓、机械型或化学试剂型锚栓。
      - 标准配件，如螺母、垫圈。
    en: |
      The type, size, properties and so on of these shall meet current national standards and the design:
      - Fasteners such as ordinary screws, self-tapping screws, rivets, blind rivets, fired pins, anchor bolts, and mechanical or chemical anchors.
      - Standard accessories such as nuts and washers.
  - number: 4.4.3
    title: 紧固件的包装、标志与验收 | Packing, marking and acceptance of fasteners
    zh: |
      1. 包装、标志、验收应按表 4.4.1 中的标准。
      2. 高强度连接副应随箱附检验报告：大六角头的报扭矩系数，扭剪型的报紧固轴力（预拉力）。
      3. 这两种连接副应满足 GB 50205，并应这样复验扭矩系数、紧固轴力：
      1) 样本应从到场的实物里随机取，每个进场验收批应取 8 套。
      2) 应按批验收。同批是指性能等级、材料、炉号、螺纹规格、长度都相同，机械加工、热处理、表面处理的工艺也相同。长度不超过 100 mm 的，相差 15 mm 以内可算同一长度；超过 100 mm 的，相差 20 mm 以内可算同一长度。
      3) 一批最多 3000 套。
      4. 高强度连接副应整箱成套供货，箱上应写明批号、规格、生产日期、有效期限。螺栓、螺母、垫圈的外表应有防护，不应生锈、沾污；螺纹不应受损。
      5. 螺栓球节点的网架、网壳，安全等级为一级或跨度达到 60 m 的，所用高强度螺栓应依 GB/T 16939 做拉力荷载试验。M39～M85 的可改做表面硬度试验：8.8 级应为 HRC 21～29，10.9 级应为 HRC 32～36，并且不得有裂纹、损伤。
      6. 锚栓、地脚螺栓只有螺纹处可涂油，其余部分不得涂。
      7. 连薄钢板的自攻钉、拉铆钉、射钉等，规格和尺寸应配得上所连的板。
      8. 普通螺栓用于永久连接，而设计文件有要求或质量可疑的，应复验实物的最小拉力荷载，每种规格应抽 8 个。
    en: |
      1. Packing, marking and acceptance shall follow the standards in Table 4.4.1.
      2. Each box of high-strength assemblies shall hold a test report: of torque coefficient for heavy hex assemblies, and of clamping force (pretension) for twist-off assemblies.
      3. Both kinds shall meet GB 50205, and have torque coefficient and clamping force verified as follows:
      1) Samples shall be taken at random from the goods delivered, 8 assemblies from each delivery lot.
      2) Acceptance shall be by lot. A lot has the same property class, material, heat number, thread size and length, and the same machining, heat treatment and surface treatment. Bolts up to 100 mm long may count as one length if they differ by no more than 15 mm, and bolts over 100 mm if they differ by no more than 20 mm.
      3) A lot holds at most 3000 assemblies.
      4. High-strength assemblies shall be supplied as matched sets by the box, which shall be marked with lot number, size, date of production and expiry. Bolts, nuts and washers shall be protected, with no rust, dirt or thread damage.
      5. In a space frame or lattice shell with bolted ball nodes, of structural safety class 1 or spanning 60 m or more, the high-strength bolts shall have a tensile load test under GB/T 16939. For M39 to M85 a surface hardness test may replace it. Hardness shall then be HRC 21 to 29 for class 8.8 and HRC 32 to 36 for class 10.9, and there shall be no cracks or damage.
      6. Anchors and anchor bolts shall not be oiled, except on the thread.
      7. Self-tapping screws, blind rivets, fired pins and the like for thin sheet shall be sized to suit the sheets that they join.
      8. Ordinary bolts in permanent connections shall be verified for minimum tensile load at full size, if the design documents require it or their quality is in doubt. The sample shall be 8 of each size.
    stage: material
    unit: HRC
    limits:
      - { key: hardness-8-8, item: 螺栓球节点 8.8 级高强度螺栓（M39～M85）的表面硬度 | Surface hardness of class 8.8 bolts for ball nodes (M39 to M85), characteristic: hardness, limit: doubtful 21 ~ 29 }
      - { key: hardness-10-9, item: 螺栓球节点 10.9 级高强度螺栓（M39～M85）的表面硬度 | Surface hardness of class 10.9 bolts for ball nodes (M39 to M85), characteristic: hardness, limit: doubtful 32 ~ 36 }
    errata:
      - kind: conflict
        cells: [hardness-8-8, hardness-10-9]
        what: 第 5 款对 M39～M85 的螺栓按 8.8 级（HRC 21～29）和 10.9 级（HRC 32～36）给硬度；第 6.8.7 条却推荐这些规格用 9.8 级，且没有 8.8 级，第 6.8.8 条要求的硬度是 HRC 32～37。 | Item 5 gives hardness for M39 to M85 bolts in class 8.8 (HRC 21 to 29) and class 10.9 (HRC 32 to 36). But clause 6.8.7 recommends class 9.8 for those sizes and has no class 8.8, and clause 6.8.8 asks for HRC 32 to 37.
        reading: 这些规格可能应按 9.8 级、HRC 32～37。 | Probably class 9.8 with HRC 32 to 37 for these sizes.
    figures: { usual-k-from: 0.110, usual-k-to: 0.150 }
  - number: 4.4.4
    title: 风电塔架紧固件的检验 | Inspection of fasteners for wind turbine towers
    zh: |
      1. 普通螺栓、高强度连接副（大六角头、扭剪型）等，用前应查外观，并用磁粉抽查表面。同规格、同批号的抽 5%，不应少于 5 套。表面质量应满足国家现行标准，并按不合格率处理：
      1) 低于 2%：该批合格。
      2) 高于 5%：应全数检查。
      3) 在 2%～5%：应加倍抽查。全部抽样合计的不合格率不超过 3% 的，该批合格；否则剩下的螺栓应全数检查。
      2. M20 以上（原文未说明是否含 M20）的高强度连接副，应逐批复验扭矩系数、紧固轴力。样品应从待拼装的那批里随机取，每批 8 套。组批应按国家现行标准，一批不应多于 1000 套。
    en: |
      1. Ordinary bolts, heavy hex and twist-off high-strength assemblies and other fasteners shall be inspected visually before use, and sampled for magnetic particle testing of the surface. The sample is 5% of each size and lot, and shall be at least 5 sets. Surface quality shall meet current national standards, and the failure rate decides:
      1) Under 2%, the lot passes.
      2) Over 5%, all shall be tested.
      3) From 2% to 5%, the sample shall be doubled. The lot passes if no more than 3% of all the samples fail. Otherwise all the remaining bolts shall be tested.
      2. High-strength assemblies above M20 (the text does not say whether M20 itself counts) shall have torque coefficient and clamping force verified lot by lot. From each lot awaiting assembly, 8 sets shall be taken at random. Lots shall be formed under current national standards, and hold no more than 1000 sets.
  - number: 4.4.5
    title: 输电铁塔紧固件的检验 | Inspection of fasteners for transmission towers
    zh: |
      1. 高强度螺栓达到 8.8 级的，应附强度试验、塑性试验的合格证明。
      2. 热浸镀锌的紧固件应满足 GB/T 13912。
    en: |
      1. High-strength bolts of class 8.8 and above shall have certificates of passed strength and ductility tests.
      2. Hot-dip galvanised fasteners shall meet GB/T 13912.
  - section: 4.5
    title: 网架材料、压型金属板和其他材料 | Space frame materials, profiled sheet and other materials
  - number: 4.5.1
    title: 网架材料 | Space frame materials
    zh: |
      网架材料（焊接球、螺栓球、封板、锥头、套筒等）的品种、规格、性能等，应满足国家现行标准及设计。
      1. 焊接球应满足 JG/T 11。直径、圆度、壁厚减薄量等的偏差应按 GB 50205。球面不应有明显波纹，局部凹凸不超过 1.5 mm。
      2. 螺栓球应满足 JG/T 10，不得过烧，不得有裂纹、褶皱。螺纹应为 GB/T 196 的粗牙螺纹，公差必须达到 GB/T 197 的 6H 级。直径、圆度、相邻螺栓孔中心线夹角等的偏差应按 GB 50205。
      3. 封板、锥头、套筒连同其原材料，品种、规格、性能等应满足国家现行标准及设计。这些零件不得有裂纹、过烧、氧化皮。
    en: |
      The type, size, properties and so on of welded balls, bolted balls, end plates, cones, sleeves and other space frame materials shall meet current national standards and the design.
      1. Welded hollow balls shall meet JG/T 11. Deviations of diameter, roundness, wall thinning and so on shall follow GB 50205. The surface shall have no obvious ripples, and local unevenness is no more than 1.5 mm.
      2. Bolted balls shall meet JG/T 10, and shall have no burning, cracks or folds. Threads shall be the coarse threads of GB/T 196, and must be of tolerance class 6H under GB/T 197. Deviations of diameter, roundness, the angle between neighbouring bolt holes and so on shall follow GB 50205.
      3. End plates, cones and sleeves, and their raw materials, shall meet current national standards and the design in type, size, properties and so on. These parts shall show no cracks, burning or scale.
    stage: material
    unit: mm
    limits:
      - { key: ball-unevenness, item: 焊接球表面的局部凹凸 | Local unevenness of a welded hollow ball, characteristic: surface-damage, limit: ≤ 1.5 }
  - number: 4.5.2
    title: 压型金属板 | Profiled metal sheet
    zh: |
      1. 下列各项应满足 GB 50896、JGJ/T 473 和设计：压型金属板、泛水板、包角板、零配件的原材料及品种、规格；防水密封材料的性能等。
      2. 压型板的尺寸与允许偏差、表面质量、涂层质量等，应满足设计，以及 GB/T 12755（钢）、GB/T 6891（铝及铝合金）、GB/T 36145（不锈钢）。
      3. 外墙的涂层压型板，色号相同的应出自同一批号。
    en: |
      1. The raw material, type and size of profiled sheet, flashings, corner trims and accessories, the properties of waterproofing sealants and so on shall meet GB 50896, JGJ/T 473 and the design.
      2. The sizes and tolerances, surface quality, coating quality and so on of profiled sheet shall meet the design, and GB/T 12755 (steel), GB/T 6891 (aluminium and its alloys) and GB/T 36145 (stainless steel).
      3. Coated profiled sheet of one colour on outside walls shall come from one lot.
  - number: 4.5.3
    title: 拉索、拉杆与锚具 | Cables, tie rods and anchorages
    zh: |
      1. 这三类产品应依 GB 50205 抽样复验，结果应满足国家现行标准及设计。
      2. 它们和连接件的尺寸偏差等，应满足各自的产品标准及设计。
      3. 拉索、拉杆和护套，表面不应开裂，也不应有看得见的折叠、分层、结疤、锈蚀等。
    en: |
      1. Cables, tie rods and anchorages shall be sampled for verification tests under GB 50205, and the results shall meet current national standards and the design.
      2. The dimensional tolerances and so on of these and their fittings shall meet their product standards and the design.
      3. Cables, tie rods and their sheaths shall have no surface cracks, and no visible laps, laminations, scabs, rust or like defects.
  - number: 4.5.4
    title: 橡胶垫 | Rubber pads
    zh: |
      橡胶垫应在品种、规格、性能等方面满足国家现行标准及设计。
    en: |
      The type, size, properties and so on of rubber pads shall meet current national standards and the design.
  - section: 4.6
    title: 涂装材料 | Coating materials
  - number: 4.6.1
    title: 防腐涂料 | Anti-corrosion paint
    zh: |
      1. 防腐涂料、稀释剂、固化剂，应在品种、规格、性能等方面满足 GB/T 2705 和设计。
      2. 包装应按 GB/T 9750。
      3. 设计对涂料提出特殊要求的，应复验：每种涂料按生产批号抽样，结果应满足该产品的技术条件。
    en: |
      1. The type, specification, properties and so on of anti-corrosion paint, thinner and hardener shall meet GB/T 2705 and the design.
      2. Packing shall follow GB/T 9750.
      3. Paint on which the design places special requirements shall have verification tests. Each paint is sampled by production lot, and the results shall meet the product's specification.
  - number: 4.6.2
    title: 热喷涂与热浸镀锌材料 | Materials for thermal spraying and galvanising
    zh: |
      1. 热喷涂线材应满足 GB/T 12608。锌材含 Zn 应至少 99.99%；铝材含 Al 应至少 99.98%。锌合金、铝合金的各元素质量分数，应满足国家现行标准及设计。
      2. 热浸镀锌的锌锭应满足 GB/T 470，含 Zn 应至少 99.99%。
    en: |
      1. Wire for thermal spraying shall meet GB/T 12608. Zinc shall be at least 99.99% Zn, and aluminium at least 99.98% Al. The mass fractions of the elements in a zinc or aluminium alloy shall meet current national standards and the design.
      2. Zinc ingots for hot-dip galvanising shall meet GB/T 470, and be at least 99.99% Zn.
    stage: material
    unit: '%'
    limits:
      - { key: spray-zinc, item: 热喷涂锌材的锌含量 | Zinc content of spraying wire, characteristic: material-property, limit: ≥ 99.99 }
      - { key: spray-aluminium, item: 热喷涂铝材的铝含量 | Aluminium content of spraying wire, characteristic: material-property, limit: ≥ 99.98 }
      - { key: ingot-zinc, item: 热浸镀锌用锌锭的锌含量 | Zinc content of galvanising ingots, characteristic: material-property, limit: ≥ 99.99 }
  - section: 4.7
    title: 材料管理和储存 | Managing and storing materials
  - number: 4.7.1
    title: 供应单位的审查 | Checking suppliers
    zh: |
      采购时，制造企业应查验供应单位的证书和资料，如营业执照、质保体系。
    en: |
      When buying, the manufacturer shall check the supplier's business licence, quality system and other certificates and records.
  - number: 4.7.2
    title: 采购清单 | Purchase list
    zh: |
      采购应开列清单，依据是制作工艺、生产计划、现有库存。
    en: |
      A purchase list shall be drawn up from the fabrication process, the production plan and the stock in hand.
  - number: 4.7.3
    title: 采购合同 | Purchase contract
    zh: |
      各种主材、辅材的质量标准、规格、型号、特殊要求等，采购部门应定清楚。
      合同应照采购清单签，写明品名、质量要求、供货时间。
    en: |
      The purchasing department shall state the quality standard, size, type, special requirements and so on of each main and auxiliary material.
      It shall place contracts from the purchase list, stating the product, quality requirements and delivery time.
  - number: 4.7.4
    title: 入库检验 | Inspection into store
    zh: |
      材料应先办检验手续再入库；没检验的不得入库。
      要核对牌号、规格、批号，以及质量证明文件或质量检验证明文件；要查看表面质量、包装等。
    en: |
      Materials shall be formally inspected before they enter the store, and shall not enter it uninspected.
      The check covers grade, size, lot number, the quality documents or inspection certificates, surface quality, packing and so on.
  - number: 4.7.5
    title: 分类存放 | Sorted storage
    zh: |
      材料应依品种、牌号、规格、批号分开存放，码放整齐，标识清楚。
    en: |
      Materials shall be stored by type, grade, size and lot number, neatly stacked and labelled.
  - number: 4.7.6
    title: 收发记录 | Records of receipt and issue
    zh: |
      入库、发放都应留记录。
      发料和领料，应对清品种、规格、牌号、数量。
    en: |
      Receipts and issues shall be recorded.
      Type, size, grade and quantity shall be checked when material is issued and drawn.
  - number: 4.7.7
    title: 余料回收 | Return of surplus
    zh: |
      余料应收回管理。
      退库时必须对清品种、规格、牌号、数量，并分类存放。
    en: |
      Surplus material shall be taken back and managed.
      On its return, type, size, grade and quantity must be checked, and it is stored by kind.
  - number: 4.7.8
    title: 钢材堆放 | Stacking steel
    zh: |
      钢材宜码成垛，妥善存放，垛底宜加垫木、垫块。
      应挂标签或涂色标。
    en: |
      Steel should be stacked and properly stored, and the bottom layer should rest on timbers or blocks.
      It shall be labelled or colour coded.
  - number: 4.7.9
    title: 焊材管理 | Managing consumables
    zh: |
      焊材应按第 8.5 节管理。
    en: |
      Welding consumables shall be managed under section 8.5.
  - number: 4.7.10
    title: 紧固件管理 | Managing fasteners
    zh: |
      1. 紧固件应存放在能防潮、防锈的室内，依规格、批号分开。
      2. 高强度连接副存放超过 6 个月的，需保持出厂状态不变，重测扭矩系数、紧固轴力，合格才用。
      3. 生锈的、碰伤的、混了批的、复验不合格的，都不得用。
    en: |
      1. Fasteners shall be stored indoors by size and lot number, protected from damp and rust.
      2. High-strength assemblies stored for more than 6 months need their torque coefficient and clamping force tested again, without disturbing their as-delivered condition, and are used only after passing.
      3. Fasteners that are rusty, damaged, in mixed lots or have failed verification shall not be used.
    stage: material
    limits:
      - { key: storage, item: 高强度螺栓连接副不需重测的存放期 | Storage of high-strength assemblies without a new test, characteristic: time, words: 不超过 6 个月 | No more than 6 months }
  - number: 4.7.11
    title: 涂料管理 | Managing paint
    zh: |
      防腐涂料不应过期使用。开桶后不应见到结皮、结块等。
      存放应遵守国家对危险品储存和消防的规定。
    en: |
      Anti-corrosion paint shall be used within its shelf life. When opened it shall show no skinning, lumps or the like.
      Storage shall meet national rules on dangerous goods and fire safety.
  - number: 4.7.12
    title: 材料发放 | Issuing materials
    zh: |
      发料应细核牌号、规格、型号、数量和所用于的工程，并记入发放台账。
      发出的材料不应过期，并按先进先出的次序发。
      没有检验合格的不得发。
    en: |
      On issue, the grade, size, type, quantity and project shall be carefully checked and entered in the issue ledger.
      Materials issued shall be in date, and go first in, first out.
      Material that has not passed inspection shall not be issued.
