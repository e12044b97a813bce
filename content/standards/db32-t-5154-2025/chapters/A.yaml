chapter: A
title: 原材料复验（规范性） | Verification tests on materials (normative)
clauses:
  - section: A.1
    title: 检验频次 | Frequency
  - number: A.1.1
    title: 钢材 | Steel
    zh: |
      a) 钢板：厂家、材质、板厚、出厂状态都相同的，应每 10 炉（批）编为一个检验批，重量不超过 600 t；每批抽 1 组试件。
      b) 要求探伤的钢板：每种厚度应抽 10% 做超声波探伤。
      c) 型材：厂家、材质、厚度、出厂状态都相同的，应每 10 个批号编为一个检验批；每批抽 1 组试件。
    en: |
      a) Plate of one maker, material, thickness and delivery condition shall form an inspection lot for every 10 heats (batches), weighing no more than 600 t. Each lot gives 1 set of specimens.
      b) Where plate has to be flaw tested, 10% of each thickness shall be tested ultrasonically.
      c) Sections of one maker, material, thickness and delivery condition shall form an inspection lot for every 10 batch numbers. Each lot gives 1 set of specimens.
  - number: A.1.2
    title: 焊接材料 | Welding consumables
    zh: |
      焊材的每个生产批号都抽样复验。
    en: |
      Every production batch of welding consumables is sampled for verification.
  - number: A.1.3
    title: 高强度螺栓连接副 | High-strength bolt assemblies
    zh: |
      连接副应分批复验，组批应满足：
      a) 一批连接副里，螺栓、螺母、垫圈各自应是同一批。
      b) 一批螺栓应在这些方面一致：材料、炉号、性能等级、螺纹规格、长度，以及机械加工、热处理和表面处理。长度不超过 100 mm 的相差在 15 mm 以内，或长度超过 100 mm 的相差在 20 mm 以内，可算同一长度。
      c) 一批螺母应在这些方面一致：材料、炉号、性能等级、螺纹规格，以及机械加工、热处理和表面处理。
      d) 一批垫圈应在这些方面一致：材料、炉号、性能等级、规格，以及机械加工、热处理和表面处理。
      e) 一批应最多 3000 套；进场不足 3000 套的也应算一批。
    en: |
      Assemblies shall be verified lot by lot, and lots shall be formed as follows:
      a) A lot of assemblies shall have its bolts, nuts and washers each from one lot.
      b) A lot of bolts shall share material, heat, property class, thread size, length, machining, heat treatment and surface treatment. Lengths may count as one if they differ by no more than 15 mm for bolts up to 100 mm, or 20 mm for bolts over 100 mm.
      c) A lot of nuts shall share material, heat, property class, thread size, machining, heat treatment and surface treatment.
      d) A lot of washers shall share material, heat, property class, size, machining, heat treatment and surface treatment.
      e) A lot shall be at most 3000 assemblies. A delivery of fewer than 3000 shall count as a lot.
  - number: A.1.4
    title: 圆柱头焊钉 | Shear studs
    zh: |
      型号规格和生产批号都相同的焊钉应编为一个检验批，每批应最多 30000 套。进场不足此数的也应算一批。
    en: |
      Studs of one type, size and production batch shall form an inspection lot of at most 30000 sets. A smaller delivery shall count as a lot.
  - number: A.1.5
    title: 涂装材料 | Coating materials
    zh: |
      涂装材料的每个生产批号都抽样复验。
    en: |
      Every production batch of coating materials is sampled for verification.
  - section: A.2
    title: 检验项目 | What is tested
  - number: A.2.1
    title: 钢材 | Steel
    zh: |
      a) 审核厂家的质量证明。
      b) 化学成分：依设计和有关制造标准。
      c) 力学性能：拉伸（屈服强度 ReL 或 ReH，抗拉强度 Rm，伸长率 A）；180° 弯曲；低温冲击 KV2。
      d) 要求探伤的钢板，应按 GB/T 2970—2016 检测，并应达到 I 级。
      e) 要求 Z 向拉伸的钢板，应按 GB/T 5313 检验。
    en: |
      a) Review the maker's quality certificates.
      b) Chemical composition: to the design and the relevant product standards.
      c) Mechanical properties: tensile test (yield strength ReL or ReH, tensile strength Rm, elongation A); 180° bend test; low-temperature impact test KV2.
      d) Plate that has to be flaw tested shall be tested to GB/T 2970—2016 and reach class I.
      e) Plate with a through-thickness (Z) tensile requirement shall be tested to GB/T 5313.
  - number: A.2.2
    title: 焊接材料 | Welding consumables
    zh: |
      以下的力学性能均指熔敷金属的屈服强度 ReL、抗拉强度 Rm、伸长率 A 和冲击功 KV2。
      a) 审核厂家的质量证明书。
      b) 药芯焊丝：每批验熔敷金属成分（C、Si、Mn、P、S、Ni）及力学性能。
      c) 实心焊丝：每批验焊丝成分（C、Si、Mn、P、S、Ni）及力学性能。
      d) 手工焊条：第一批验熔敷金属成分（C、Si、Mn、P、S、Ni）及力学性能；以后各批只验熔敷金属成分。
      e) 埋弧焊焊丝：每批复验 C、Si、Mn、P、S、Ni；别的元素凭质保书验收。
      f) 埋弧焊焊剂：每批复验 P、S 含量；并与焊丝配合，复验力学性能。
    en: |
      Mechanical properties here are the yield strength ReL, tensile strength Rm, elongation A and impact energy KV2 of the deposited metal.
      a) Review the maker's quality certificate.
      b) Flux-cored wire, every batch: composition of the deposited metal (C, Si, Mn, P, S, Ni) and mechanical properties.
      c) Solid wire, every batch: composition of the wire (C, Si, Mn, P, S, Ni) and mechanical properties.
      d) Covered electrodes: composition of the deposited metal (C, Si, Mn, P, S, Ni) and mechanical properties for the first batch; composition of the deposited metal alone for later batches.
      e) Submerged arc wire, every batch: C, Si, Mn, P, S and Ni. Other elements are accepted on the certificate.
      f) Submerged arc flux, every batch: P and S content, and mechanical properties of the wire and flux together.
  - number: A.2.3
    title: 高强度螺栓连接副 | High-strength bolt assemblies
    zh: |
      a) 厂家的质量证明。
      b) 楔负载。
      c) 螺母保证载荷。
      d) 螺母的硬度。
      e) 垫圈的硬度。
      f) 扭矩系数的平均值与标准偏差。
    en: |
      a) The maker's quality certificates.
      b) Wedge load test.
      c) Proof load of nuts.
      d) Hardness of nuts.
      e) Hardness of washers.
      f) Mean and standard deviation of the torque coefficient.
  - number: A.2.4
    title: 圆柱头焊钉 | Shear studs
    zh: |
      a) 审核厂家的质量证明。
      b) 原材料：复验 C、S、Si、Mn、P、Al 的含量，并做拉伸（Rm、Rp0.2、A）。
    en: |
      a) Review the maker's quality certificates.
      b) Raw material: content of C, S, Si, Mn, P and Al, and a tensile test (Rm, Rp0.2, A).
  - number: A.2.5
    title: 涂料 | Paint
    zh: |
      a) 审核厂家的质量证明。
      b) 涂装材料应依 JT/T 722 复验。车间底漆也按 JT/T 722 的技术要求，重点验不挥发物含量和表干时间。
    en: |
      a) Review the maker's quality certificates.
      b) Coating materials shall be verified to JT/T 722. Shop primer follows the technical requirements of JT/T 722, with most attention to non-volatile content and surface-dry time.
  - section: A.3
    title: 评定规则 | Assessment
  - number: A.3.1
    title: 评定依据 | Basis
    zh: |
      试验结果依相应的国家标准评定。没有国家标准的，或订货合同（技术条件）另有特殊规定的，依合同（技术条件）。
    en: |
      Results are assessed to the relevant national standards. Where there is none, or the purchase contract (technical conditions) has special terms, the contract governs.
  - number: A.3.2
    title: 评定单位 | Unit of assessment
    zh: |
      焊材和油漆，各批号凭自己的试验结果评定。钢材的试验炉（批）凭抽样结果评定。
    en: |
      Welding consumables and paint are judged batch by batch on their own results. A tested heat (batch) of steel is judged on its sample.
  - number: A.3.3
    title: 钢材检验批 | Inspection lots of steel
    zh: |
      a) 所试炉（批）合格，全检验批即合格。
      b) 所试炉（批）不合格，从该检验批另抽 2 个炉（批）试验：
      1) 2 个都合格：其余炉（批）都算合格。
      2) 2 个都不合格：剩下的 7 个炉（批）逐个试验、逐个评定。
      3) 一个合格、一个不合格：从剩下的 7 个里再抽 2 个。都合格，这 7 个都算合格；否则余下的逐个试验、逐个评定。
    en: |
      a) If the tested heat (batch) passes, the whole inspection lot passes.
      b) If it fails, 2 more heats (batches) of the lot are tested:
      1) If both pass, the rest of the lot passes.
      2) If both fail, the remaining 7 are tested and judged one by one.
      3) If one passes and one fails, 2 more of the remaining 7 are tested. If both pass, all 7 pass; otherwise the rest are tested and judged one by one.
