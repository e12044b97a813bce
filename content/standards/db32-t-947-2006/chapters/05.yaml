chapter: 5
title: 材料及材料管理 | Materials and their management
clauses:
  - section: 5.1
    title: 材料 | Materials
  - number: 5.1.1
    title: 钢材 | Steel
    zh: |
      钢材应满足设计文件及现行标准。
    en: |
      Steel shall meet the design documents and current standards.
  - number: 5.1.2
    title: 高强度螺栓 | High-strength bolts
    zh: |
      高强度螺栓连接副应满足 GB/T 1228 至 `GB/T 231`（原文如此，见勘误）。
    en: |
      High-strength bolt assemblies shall meet GB/T 1228 to `GB/T 231` (so printed; see the erratum).
    errata:
      - kind: misprint
        what: 标准号范围的终点印作 `GB/T 231`，比起点还小。 | The range of standards ends at `GB/T 231`, a lower number than its start.
        reading: 应是 GB/T 1231，即高强度螺栓系列标准的最后一项。 | GB/T 1231, the last of the high-strength bolt series.
        unverified: true
  - number: 5.1.3
    title: 剪力钉 | Shear studs
    zh: |
      剪力钉即圆柱头焊钉，应满足 GB/T 10433。
    en: |
      Shear studs (headed studs) shall meet GB/T 10433.
  - number: 5.1.4
    title: 焊接材料 | Welding consumables
    zh: |
      焊材应经工艺评定试验选定，并应满足设计文件及现行标准。
    en: |
      Consumables shall be chosen by procedure qualification tests, and shall meet the design documents and current standards.
  - number: 5.1.5
    title: 涂装材料 | Coating materials
    zh: |
      防腐涂料应满足涂装设计方案及有关标准。
    en: |
      Protective coating materials shall meet the coating design and the relevant standards.
  - section: 5.2
    title: 材料管理 | Managing materials
  - number: 5.2.1
    title: 质量证明与复验 | Certificates and verification tests
    zh: |
      材料应带厂家的质量证明书。
      制造厂另应依有关标准抽样复验，合格的才能用。
    en: |
      Materials shall come with the maker's quality certificate.
      The fabricator shall also test samples to the relevant standards, and may use only materials that pass.
  - number: 5.2.2
    title: 复验频次 | Frequency of verification tests
    zh: |
      - 钢材：厂家、材质、板厚和出厂状态都相同的，应每 10 个炉（批）号抽 1 组试件。
      - 按探伤板订货的钢板：每种厚度应抽 10%、最少 1 块做超声波探伤（UT）。
      - 焊材和涂装材料：每批都应依有关标准抽样复验。
      - 高强度螺栓连接副：用前应依 TB J214 复验。
    en: |
      - Steel of one maker, material, thickness and delivery condition: 1 set of specimens shall be tested for every 10 heats (batches).
      - Plate ordered as flaw-tested: 10% of each thickness, and at least 1 plate, shall be ultrasonically tested (UT).
      - Welding consumables and coating materials: every batch shall be sampled and tested to the relevant standards.
      - High-strength bolt assemblies shall be tested to TB J214 before use.
  - number: 5.2.3
    title: 色带标识 | Colour bands
    zh: |
      钢板上应涂色带作标识，每种颜色宜至少宽 30 mm。
    en: |
      Plates shall be marked with colour bands. Each colour should be at least 30 mm wide.
    stage: material
    unit: mm
    limits:
      - key: band-width
        item: 色带中每种颜色的宽度（宜） | Width of each colour in a band (recommended)
        characteristic: other-size
        limit: ≥ 30
  - number: 5.2.4
    title: 钢材缺陷的修补 | Repairing flaws in steel
    zh: |
      - 表面局部的麻坑、伤痕，深 0.3～1 mm 的可磨顺；深过 1 mm 的应先补焊再磨顺。
      - 边缘局部的夹层，深度在 t/4 以内的，可依第 8.5.5 条清除裂纹，然后补焊、修磨。
    en: |
      - Local surface pits or scars 0.3 to 1 mm deep may be ground smooth. Those deeper than 1 mm shall be welded up and then ground smooth.
      - A local edge lamination no deeper than t/4 may be cut out as clause 8.5.5 gives, then welded up and ground.
    stage: material
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: pit-depth
        item: 可只磨修不补焊的麻坑、伤痕深度 | Depth of a pit or scar that may be ground out without welding
        characteristic: surface-damage
        limit: ≤ 1
        note: 深 0.3～1 mm 的可磨顺，更深的应补焊 | From 0.3 to 1 mm it may be ground smooth; deeper ones shall be welded up
      - key: lamination-depth
        item: 可修补的边缘夹层深度 | Depth of an edge lamination that may be repaired
        characteristic: other-size
        limit: ≤ t/4
  - number: 5.2.5
    title: 焊材管理 | Managing consumables
    zh: |
      焊材质量应依 GB/T 3223 管理。
    en: |
      The quality of welding consumables shall be managed to GB/T 3223.
    errata:
      - kind: xref
        what: 本条和第 2 章都把焊材质量管理规程写作 GB/T 3223。 | This clause and chapter 2 both cite the rules for managing consumables as GB/T 3223.
        reading: 同名标准是机械行业的 JB/T 3223。 | The standard with that title is JB/T 3223, of the machinery industry.
        unverified: true
  - number: 5.2.6
    title: 螺栓保管 | Storing bolts
    zh: |
      进场的高强度螺栓连接副，应照箱上的批号和规格分开，架空存于室内；码放不宜高过 5 层。
      保管期间不应随便开箱，以免生锈、弄脏。
    en: |
      High-strength bolt assemblies shall be sorted by the batch and size on their boxes and kept indoors, off the floor. Stacks should be no more than 5 boxes high.
      Boxes shall not be opened needlessly in store, so that the bolts stay free of rust and dirt.
    stage: material
    unit: count
    limits:
      - key: stack-height
        item: 螺栓包装箱的堆放层数（宜） | Height of a stack of bolt boxes, in layers (recommended)
        characteristic: process
        limit: ≤ 5
  - number: 5.2.7
    title: 涂料存放 | Storing paint
    zh: |
      涂料应有专用库房；过了贮存期的不得使用。
    en: |
      Paint shall be kept in a store of its own. Paint past its shelf life shall not be used.
