chapter: C
title: 钢材焊接工艺评定（规范性） | Welding procedure qualification (normative)
clauses:
  - section: C.1
    title: 一般要求 | General
  - number: C.1.1
    title: 评定的作用 | Purpose
    zh: |
      焊接工艺依据焊接工艺评定（下称评定）编制。
    en: |
      Welding procedures are written on the basis of welding procedure qualification.
  - number: C.1.2
    title: 评定条件 | Conditions
    zh: |
      评定的条件应对应产品的条件，钢材、焊材应同产品所用。
    en: |
      Qualification conditions shall correspond to production, with the same steel and consumables as the product.
  - number: C.1.3
    title: 评定方案 | Qualification plan
    zh: |
      制造单位应订出评定方案和指导书，再按本标准评定。
      方案要考虑钢材类型、结构特点，以及接头形式、焊接的方法和位置等。
    en: |
      The fabricator shall draw up a qualification plan and instructions, then qualify to this standard.
      The plan takes account of the type of steel, the structure, the joint form, the welding process and position, and the like.
  - number: C.1.4
    title: 何时评定与重新评定 | When to qualify and requalify
    zh: |
      钢材或焊材在本单位第一次使用，应做评定。本单位已评定、已批准的工艺可免评。
      出现以下任一情况，应重评：
      a) 换钢种；
      b) 换焊材；
      c) 换焊接方法或位置；
      d) 换衬垫材质；
      e) 电流、电压、焊速变动 ±10% 以上；
      f) 坡口形状、尺寸有变：角度减小 10° 以上；熔透焊缝的钝边加大 2 mm 以上；根部间隙在无衬垫时变动 2 mm 以上，有衬垫时变动超出 -2 mm～+6 mm；
      g) 预热比规定下限低 20 °C；
      h) 增设或取消焊后热处理；
      i) 换电流种类和极性；
      j) 增加或取消填充金属；
      k) 待焊处涂了车间防锈漆，焊前又不磨掉。
    en: |
      Steel or consumables that a fabricator uses for the first time shall be qualified. A procedure already qualified and approved at the same fabricator need not be qualified again.
      Any of these shall lead to requalification:
      a) a change of steel grade;
      b) a change of consumable;
      c) a change of process or position;
      d) a change of backing material;
      e) a change of ±10% or more in current, voltage and travel speed;
      f) a change in groove shape and size: the angle reduced by 10° or more; the root face of a full-penetration weld increased by 2 mm or more; the root gap changed by 2 mm or more without backing, or beyond -2 mm to +6 mm with backing;
      g) preheat 20 °C below the specified minimum;
      h) post-weld heat treatment added or dropped;
      i) a change of current type and polarity;
      j) filler metal added or dropped;
      k) shop primer on the joint that is not ground off for welding.
  - number: C.1.5
    title: 试验的接头 | Joints tested
    zh: |
      评定试验分三种：对接接头、熔透角接、T 形接头。
    en: |
      Qualification covers tests on butt joints, full-penetration corner joints and T-joints.
  - section: C.2
    title: 试板 | Test plates
  - number: C.2.1
    title: 对接试板厚度 | Thickness of butt test plates
    zh: |
      对接试板能代表的板厚见表 C.1。
    en: |
      Table C.1 gives the plate thicknesses that a butt test plate qualifies.
  - number: C.2.2
    title: T 形接头埋弧焊试板 | T-joint test plates for submerged arc welding
    zh: |
      T 形接头用埋弧自动焊的，每种焊脚尺寸可从表 C.2 选一组盖板、腹板厚度做试板。
    en: |
      For T-joints in automatic submerged arc welding, one pair of flange and web thicknesses may be chosen from Table C.2 for each leg size.
  - number: C.2.3
    title: 熔透 T 形接头试板 | Test plates for penetration T-joints
    zh: |
      T 形接头全熔透或部分熔透的，从表 C.3 选一种试板厚度。
    en: |
      For T-joints with full or partial penetration, one test plate thickness is chosen from Table C.3.
  - number: C.2.4
    title: 试板长宽 | Length and width of test plates
    zh: |
      定试板长度，应考虑样坯的大小和数量（算上附加试样）等。
      - 自动焊：不宜短于 600 mm。
      - 焊条电弧焊，CO₂ 或混合气体保护焊：不应短于 400 mm。
      宽度应视板厚、试样大小和探伤需要而定。
    en: |
      The length shall allow for the size and number of specimen blanks, extra specimens included, and the like.
      - For automatic welding it should be at least 600 mm.
      - For shielded metal arc and CO₂ or mixed-gas shielded welding it shall be at least 400 mm.
      The width shall suit the plate thickness, the specimen size and flaw testing.
  - number: C.2.5
    title: 试板制造 | Making test plates
    zh: |
      试板应按本标准的技术要求制作。
    en: |
      Test plates shall be made to the technical requirements of this standard.
  - section: C.3
    title: 检验和试验 | Inspection and tests
  - number: C.3.1
    title: 超声波探伤 | Ultrasonic testing
    zh: |
      焊缝全长都应做超声波探伤，质量等级应达到 GB/T 11345—2023 的：
      - B 级：对接焊缝和熔透角焊缝；
      - C 级：不熔透的角焊缝。
    en: |
      Welds shall be tested ultrasonically over their full length, and shall reach these quality grades of GB/T 11345—2023:
      - grade B for butt welds and full-penetration fillet welds;
      - grade C for fillet welds without full penetration.
    errata:
      - kind: xref
        what: 质量等级 B、C 被归于 GB/T 11345—2023，而该标准的字母表示检测等级，且 C 级严于 B 级。 | Quality grades B and C are attributed to GB/T 11345—2023, whose letters are testing levels, with C more demanding than B.
        reading: 可能指表 12 的质量等级 B、C，检测等级都是 B 级。 | Probably the quality grades B and C of Table 12, both tested at level B.
        unverified: true
  - number: C.3.2
    title: 截取样坯 | Cutting blanks
    zh: |
      样坯应参照焊缝外形和探伤结果，适当分散地取在试板的有效长度内。加工成试样之前，样坯可以冷矫正。
    en: |
      Blanks shall be spread suitably over the usable length of the plate, guided by the weld's shape and the flaw test results. They may be cold straightened before specimens are machined.
  - number: C.3.3
    title: 力学性能试验 | Mechanical tests
    zh: |
      力学性能应按表 C.4 的项目、数量和方法试验。
    en: |
      Mechanical tests, numbers of specimens and methods shall follow Table C.4.
  - number: C.3.4
    title: 力学性能验收 | Acceptance of mechanical tests
    zh: |
      验收应按以下规则：
      - 拉伸：屈服强度、抗拉强度和拉棒伸长率都达到母材标准值为合格。达不到，可从同一试件补取 1 个重试；达到仍可算合格，否则不合格。
      - 侧弯：受拉面裂纹的总长不超过试样宽的 15%，且每条不长于 3.0 mm，为合格。达不到，可从同一试件补取 1 个重试；达到仍算合格，否则不合格。
      - 冲击：冲击功应达到设计要求；设计没有规定的，应按表 C.5。每组 3 个的平均值达到规定值，且个个不低于规定值的 0.7 倍，为合格。
      - 冲击达不到，可从同一试件补取一组 3 个。以下都满足仍可算合格，否则不合格：6 个的平均值达到规定值；低于规定值的最多 3 个；低于 0.7 倍的不应有 2 个以上；不应有低于 0.5 倍的。
      - 硬度：接头不超过 380 HV10 为合格，超过为不合格。
      - 试验后断口上见到超标缺陷的，应查清成因，再定试验结果是否有效。
    en: |
      Acceptance shall follow these rules:
      - Tensile: it passes if yield strength, tensile strength and round-bar elongation reach the standard values of the parent metal. If not, 1 more specimen may be taken from the same test piece. If that reaches them the test may still pass; otherwise it fails.
      - Side bend: it passes if cracks on the tension face total no more than 15% of the specimen width and none is longer than 3.0 mm. If not, 1 more specimen may be taken from the same test piece. If that complies the test still passes; otherwise it fails.
      - Impact: the energy shall meet the design or, if the design is silent, Table C.5. A set of 3 passes if its mean reaches the specified value and no result is below 0.7 times that value.
      - If a set fails, another 3 may be taken from the same test piece. The test may still pass if the mean of all 6 reaches the specified value and no more than 3 are below it; there shall not be 2 or more below 0.7 times the value, nor any below 0.5 times. Otherwise it fails.
      - Hardness: a joint passes at no more than 380 HV10, and otherwise fails.
      - If a broken specimen shows a flaw beyond the limits, the cause shall be found and a decision made on whether the result stands.
    stage: welding
    variables:
      b: 试样宽度 | Specimen width | width
    limits:
      - key: hardness
        item: 工艺评定焊接接头硬度 | Joint hardness in procedure qualification
        characteristic: hardness
        limit: ≤ 380
        unit: HV10
      - key: bend-cracks-total
        item: 侧弯试样裂纹总长 | Total crack length on a side bend specimen
        characteristic: material-property
        limit: ≤ 15% b
        unit: mm
      - key: bend-crack
        item: 侧弯试样单条裂纹长度 | Length of one crack on a side bend specimen
        characteristic: material-property
        limit: ≤ 3.0
        unit: mm
    errata:
      - kind: xref
        what: 冲击功引向“`C.5`”，附录 C 没有这一条。 | Impact energy is referred to "`C.5`", but Annex C has no such clause.
        reading: 指表 C.5。 | Table C.5.
  - number: C.3.5
    title: 宏观酸蚀 | Macro-etch test
    zh: |
      每项评定应做 1 次宏观断面酸蚀，方法应按 GB/T 226。
      单道焊缝的成型系数应在 1.3～2.0 之间。
    en: |
      Each qualification shall include 1 macro-etch test of a section, to GB/T 226.
      The form factor of a single-pass weld shall be 1.3 to 2.0.
    stage: welding
    unit: ratio
    limits:
      - key: form-factor
        item: 单道焊缝成型系数 | Form factor of a single-pass weld
        characteristic: weld-profile
        limit: 1.3 ~ 2.0
  - section: C.4
    title: 焊接工艺评定报告 | Qualification report
  - number: C.4.1
    title: 报告内容 | Contents of the report
    zh: |
      评定报告应写明：
      a) 母材、焊材各自的型号或牌号、规格、成分、力学性能等；
      b) 试板的图样；
      c) 焊接条件与工艺参数；
      d) 外观检验、探伤的结果；
      e) 力学性能、宏观酸蚀的结果；
      f) 结论。
    en: |
      The report shall give:
      a) the type or grade, size, composition, mechanical properties and the like of the parent metal and consumables;
      b) a drawing of the test plate;
      c) the welding conditions and parameters;
      d) the results of visual inspection and flaw testing;
      e) the results of the mechanical and macro-etch tests;
      f) the conclusion.
