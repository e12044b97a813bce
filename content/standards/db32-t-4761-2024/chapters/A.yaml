chapter: A
title: 原材料复验规程 | Verification testing of materials
clauses:
  - section: A.1
    title: 检验频次 | Frequency of testing
  - number: A.1.1
    title: 钢材的检验批 | Inspection lots of steel
    zh: |
      a) 钢板和复合钢板：厂家、材质、板厚、出厂状态都相同的，应每 10 炉编为一批，每批不超过 600 t，抽一组试件。
      b) 要求探伤的钢板：每种厚度应抽 10% 做超声波检测。
      c) 型材：厂家、材质、板厚、出厂状态都相同的，应每 10 个批号编为一批，抽一组试件。
    en: |
      a) Plate and clad plate of one maker, material, thickness and delivery condition shall form a lot for every 10 heats, of no more than 600 t. One set of specimens is tested from each lot.
      b) Where plate has to be flaw tested, 10% of each thickness shall be tested ultrasonically.
      c) Sections of one maker, material, thickness and delivery condition shall form a lot for every 10 batch numbers. One set of specimens is tested from each lot.
  - number: A.1.2
    title: 焊钉的检验批 | Inspection lots of studs
    zh: |
      型号规格和生产批号都相同的焊钉应编为一批，每批不应多于：
      - 10000 套，直径不超过 12 mm 的；
      - 5000 套，直径超过 12 mm 的。
      进场量不到此数，也应算一批。
    en: |
      Studs of one type, size and production batch shall form a lot, of no more than:
      - 10000 sets for diameters up to and including 12 mm;
      - 5000 sets for diameters over 12 mm.
      A smaller delivery shall also count as a lot.
  - number: A.1.3
    title: 焊材的复验频次 | Frequency for consumables
    zh: 每个生产批号的焊材都取样复验。
    en: Every production batch of welding consumables is sampled and tested.
  - number: A.1.4
    title: 涂料的复验频次 | Frequency for paint
    zh: 每个生产批号的涂料都取样复验。
    en: Every production batch of paint is sampled and tested.
  - section: A.2
    title: 检验项目 | What is tested
  - number: A.2.1
    title: 钢材的检验项目 | Tests on steel
    zh: |
      a) 查验厂家的质量证明书。
      b) 测 C、Si、Mn、P、S 等的含量；复合板的基材、复层分开测。
      c) 力学性能：由拉伸试验得屈服强度 Rel、抗拉强度 Rm 和伸长率 A；做 180° 弯曲和低温冲击（KV₂）；复合板另测界面抗剪强度。
      d) 要求探伤的钢板应依 GB/T 2970 检测，并应达到 I 级。复合钢板要整板做超声波检测，界面结合应达到 GB/T 8165 的 RI 级。
      e) 要求 Z 向性能的钢板，应满足设计文件及 GB/T 5313。
    en: |
      a) Review the maker's quality certificate.
      b) Analyse C, Si, Mn, P, S and other elements; on clad plate, the base and cladding separately.
      c) Mechanical properties: yield strength Rel, tensile strength Rm and elongation A by tensile test; a 180° bend test; low-temperature impact (KV₂); and the bond shear strength of clad plate.
      d) Plate that has to be flaw tested shall be tested to GB/T 2970 and reach class I. Clad plate needs ultrasonic testing over its whole area, and its bond shall reach class RI of GB/T 8165.
      e) Plate with Z-direction requirements shall meet the design documents and GB/T 5313.
  - number: A.2.2
    title: 焊材的检验项目 | Tests on consumables
    zh: |
      本条的力学性能指屈服强度 Rel、抗拉强度 Rm、伸长率 A 和冲击功 KV₂。
      a) 查验厂家的质量证明书。
      b) 药芯焊丝：每批都测熔敷金属的成分与力学性能。
      c) 实心焊丝：每批都测焊丝成分；第一批另测熔敷金属的力学性能。
      d) 焊条：每批都测熔敷金属的成分；第一批另测其力学性能。
      e) 埋弧焊丝：每批都测 C、Si、Mn、P、S、Ni 及其他合金元素。
      f) 埋弧焊剂：每批都测 P、S；并与焊丝配合，测熔敷金属的力学性能。
    en: |
      Mechanical properties here are yield strength Rel, tensile strength Rm, elongation A and impact energy KV₂.
      a) Review the maker's quality certificate.
      b) Flux-cored wire: composition and mechanical properties of the deposited metal, for every batch.
      c) Solid wire: composition of the wire for every batch, and mechanical properties of the deposited metal for the first.
      d) Covered electrodes: composition of the deposited metal for every batch, and its mechanical properties for the first.
      e) Submerged arc wire: C, Si, Mn, P, S, Ni and other alloying elements, for every batch.
      f) Submerged arc flux: P and S for every batch, and mechanical properties of the metal deposited by the wire and flux together.
  - number: A.2.3
    title: 焊钉的检验项目 | Tests on studs
    zh: |
      a) 查验厂家的质量证明书。
      b) 测原材料的 C、S、Si、Mn、P、Al 含量，做拉伸试验（Rm、Rel、A）；做焊接工艺的拉伸（Fm 及断裂位置）和弯曲试验，以及现场工艺试验。
      c) 应核对质量证明书及检验、试验资料。每批抽 5 套，查表面缺陷、尺寸、机械性能、焊接性能等，方法应依现行 GB/T 10433。
    en: |
      a) Review the maker's quality certificate.
      b) Analyse the raw material for C, S, Si, Mn, P and Al and test it in tension (Rm, Rel, A). Make welded tensile tests (Fm and position of fracture), welded bend tests and a site procedure trial.
      c) The certificate and the inspection and test records shall be checked. From each lot 5 sets are tested for surface flaws, size, mechanical properties, weldability and the like, by methods that shall follow the current GB/T 10433.
  - number: A.2.4
    title: 涂料的检验项目 | Tests on paint
    zh: |
      a) 查验厂家的质量证明书。
      b) 车间底漆依 JT/T 722 的技术要求，着重测不挥发物含量与表干时间。各种涂装材料的复验都严格依照 JT/T 722。
    en: |
      a) Review the maker's quality certificate.
      b) Shop primer follows the technical requirements of JT/T 722, with particular attention to non-volatile content and surface drying time. Coating materials are verified strictly to JT/T 722.
  - section: A.3
    title: 评定规则 | Judging the results
  - number: A.3.1
    title: 评定依据 | Basis for judging
    zh: |
      试验结果依对应的国家标准评定。
      没有国家标准，或订货合同（技术条件）另有特殊规定的，应依合同。
    en: |
      Results are judged by the corresponding national standard.
      Where there is none, or the purchase contract (technical conditions) has special terms, the contract shall govern.
  - number: A.3.2
    title: 评定的单位 | What a result stands for
    zh: |
      焊材、油漆应按各个批号自己的试验结果评定。
      钢材受试的炉（批）按抽样试验的结果评定。
    en: |
      Consumables and paint shall be judged on the results for each batch number.
      A tested heat (batch) of steel is judged on the results of its samples.
  - number: A.3.3
    title: 钢材检验批的评定 | Judging a lot of steel
    zh: |
      a) 受试的炉（批）合格，整批即合格。
      b) 受试的炉（批）不合格，就从本批另取 2 个炉（批）试验：
      1) 两个都合格，本批其他炉（批）都算合格；
      2) 两个都不合格，余下 7 个炉（批）逐个取样、逐个评定；
      3) 只有一个合格，从余下 7 个中再取 2 个试验。这两个都合格，则那 7 个都算合格；否则剩下的逐个取样、逐个评定。
    en: |
      a) If the tested heat (batch) passes, the whole lot passes.
      b) If it fails, 2 more heats from the lot are tested:
      1) if both pass, all the other heats of the lot pass;
      2) if both fail, each of the remaining 7 heats is sampled and judged by itself;
      3) if only one passes, 2 more of the remaining 7 are tested. If both of those pass, all 7 pass; otherwise each heat left is sampled and judged by itself.
