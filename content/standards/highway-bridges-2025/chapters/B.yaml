chapter: B
title: 耐候钢复验要求（规范性） | Verification tests of weathering steel (normative)
clauses:
  - section: B.1
    title: 检验频次 | Frequency
  - number: B.1.1
    title: 抽验频次 | Sampling rate
    zh: |
      厂家、牌号、板厚和出厂状态都相同的钢材，应每 10 个炉（批）号抽 1 组试件。
      探伤钢板应按板厚分别抽 10%，最少 1 块。
      情况特殊的，复验可提前到钢厂做。
    en: |
      For steel of one maker, grade, thickness and delivery condition, 1 set of specimens shall be tested for every 10 heats (batches).
      Of plate ordered as flaw-tested, 10% of each thickness shall be checked, and at least 1 plate.
      In special cases the tests may be brought forward to the steel mill.
  - number: B.2
    title: 检验项目与方法 | Tests and methods
    zh: |
      a) 应分析主要元素的含量：C、Si、Mn、P、S、Nb、V、Ti、Al、Cr、Ni、Cu、Mo、N 等。
      b) 应测力学性能：屈服强度（ReL 或 ReH）、抗拉强度 Rm、伸长率 A、180° 弯曲和冲击功 KV2 等。
      c) 要求厚度方向性能的钢板，应依 GB/T 2970 做超声检测。
      d) 板面不应有妨碍使用的缺陷，如气泡、结疤、折叠、夹杂、压入的氧化皮；也不应有肉眼看得见的分层。
      e) 不妨碍使用的薄层氧化皮和铁锈是允许的；氧化皮压入或轧辊留下的轻微粗糙、网纹、麻点、划痕等局部缺欠也允许。但深度不应超过厚度公差的 1/2，且板厚应不低于允许的最小值。
    en: |
      a) The main elements shall be analysed: C, Si, Mn, P, S, Nb, V, Ti, Al, Cr, Ni, Cu, Mo, N and the like.
      b) Mechanical properties shall be tested: yield strength (ReL or ReH), tensile strength Rm, elongation A, 180° bend, impact energy KV2 and the like.
      c) Plate with through-thickness requirements shall be ultrasonically tested to GB/T 2970.
      d) The surface shall have no defects that impair use, such as blisters, scabs, laps, inclusions or rolled-in scale, and the plate no visible laminations.
      e) Thin scale and rust that do not impair use are allowed. So are slight roughness, crazing, pits, scratches and other local imperfections from rolled-in scale or the rolls. They shall be no deeper than 1/2 of the thickness tolerance, and the least permitted thickness shall remain.
    stage: material
    unit: mm
    variables:
      T: 钢板厚度公差 | Thickness tolerance of the plate | mm
    limits:
      - key: imperfection-depth
        item: 耐候钢板表面局部缺欠的深度 | Depth of local surface imperfections in weathering steel plate
        characteristic: surface-damage
        limit: ≤ T/2
        note: 并应保证允许的最小厚度 | The least permitted thickness shall remain
  - section: B.3
    title: 评定规则 | Assessment
  - number: B.3.1
    title: 结果评定 | Judging results
    zh: |
      复验结果应依 GB/T 4171 评定；订货合同另有特殊技术条件的，应照合同。
    en: |
      Results shall be judged to GB/T 4171. Special technical conditions in the purchase contract shall govern.
  - number: B.3.2
    title: 组批 | Batches
    zh: |
      钢材应按批交验。
      一批钢板、钢带或型钢，其牌号、炉号、规格、轧制制度和交货状态都相同。
    en: |
      Steel shall be offered for inspection and acceptance in batches.
      A batch is plate, strip or sections of one grade, heat, size, rolling practice and delivery condition.
