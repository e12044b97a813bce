chapter: C
title: 钢材焊接工艺评定 | Welding procedure qualification for steel
clauses:
  - section: C.1
    title: 一般要求 | General
  - number: C.1.1
    title: 评定的作用 | Role of qualification
    zh: 焊接工艺以焊接工艺评定（简称评定）为依据来编写。
    en: Welding procedures are written on the basis of welding procedure qualification.
  - number: C.1.2
    title: 评定条件 | Test conditions
    zh: 评定的条件应对应于产品的条件，所用钢材、焊材应与产品的一样。
    en: Test conditions shall correspond to those of production, with the same steel and consumables.
  - number: C.1.3
    title: 评定方案 | Qualification plan
    zh: 制造单位应拟出评定方案和评定指导书，并依本标准评定。方案要考虑钢材类型、结构特点，以及接头形式、焊接的方法与位置等。
    en: The fabricator shall draw up a qualification plan and instructions, and qualify to this standard. The plan takes account of the type of steel, the structure, the joint form, and the welding process and position, among other things.
  - number: C.1.4
    title: 何时评定与重新评定 | When to qualify and requalify
    zh: |
      制造单位第一次使用某种钢材或焊材，应做评定。本单位已评定且获批准的工艺可免做。
      出现以下任一变化，应重做评定：
      a) 换了钢种；
      b) 换了焊材；
      c) 换了焊接方法或位置；
      d) 换了衬垫的材质；
      e) 电流、电压和焊速的变动在 ±10% 以上；
      f) 坡口的形状、尺寸有变：角度减小 10° 以上；熔透焊缝的钝边加大 2 mm 以上；根部间隙在不带衬垫时变动 2 mm 以上，带衬垫时变动超出 -2 mm～+6 mm；
      g) 预热比规定下限低 20 °C；
      h) 加上或去掉焊后热处理；
      i) 换了电流种类和极性；
      j) 加上或去掉填充金属；
      k) 待焊处涂有车间防锈漆，且不磨掉就焊。
    en: |
      A steel or consumable that the fabricator uses for the first time shall be qualified. A procedure already qualified and approved at the same fabricator need not be.
      Any of these changes shall be requalified:
      a) type of steel;
      b) consumable;
      c) welding process or position;
      d) backing material;
      e) current, voltage and travel speed, by ±10% or more;
      f) groove shape and size: angle smaller by 10° or more; root face of a full-penetration weld larger by 2 mm or more; root gap changed by 2 mm or more without backing, or beyond -2 mm to +6 mm with backing;
      g) preheat 20 °C below the specified minimum;
      h) adding or omitting post-weld heat treatment;
      i) type of current and polarity;
      j) adding or omitting filler metal;
      k) welding over shop primer without grinding it off.
  - number: C.1.5
    title: 评定的试验种类 | Kinds of test
    zh: 评定的试验分三种：对接接头、熔透角接、T 形接头。
    en: Qualification covers tests on butt joints, full-penetration corner joints and T-joints.
  - section: C.2
    title: 试板 | Test plates
  - number: C.2.1
    title: 对接试板的厚度 | Thickness of butt test plates
    zh: 一块对接试板能覆盖哪些产品板厚，依表 C.1。
    en: Table C.1 gives the production thicknesses that a butt test plate covers.
  - number: C.2.2
    title: 埋弧焊 T 形试板的厚度 | Thickness of submerged arc T-joint plates
    zh: 埋弧自动焊的 T 形接头，每种焊脚尺寸可从表 C.2 里挑一组盖板、腹板厚度做试板。
    en: For automatic submerged arc T-joints, one pair of cover-plate and web thicknesses may be chosen from Table C.2 for each leg size.
  - number: C.2.3
    title: 熔透 T 形试板的厚度 | Thickness of penetration T-joint plates
    zh: T 形接头为全熔透或部分熔透的，从表 C.3 里挑一种厚度做试板。
    en: For T-joints with complete or partial penetration, one test plate thickness is chosen from Table C.3.
  - number: C.2.4
    title: 试板的长与宽 | Length and width of test plates
    zh: |
      试板多长，应综合样坯的大小和数量（附加试样也算在内）等来定。
      - 自动焊的试板不宜短于 600 mm。
      - 焊条电弧焊以及 CO₂ 或混合气体保护焊的试板不应短于 400 mm。
      试板多宽，应看板厚、试样大小和探伤的需要。
    en: |
      The length shall be decided from the size and number of specimen blanks, extra ones included, and other factors.
      - For automatic welding it should be at least 600 mm.
      - For shielded metal arc welding and CO₂ or mixed-gas shielded welding it shall be at least 400 mm.
      The width shall be decided from the plate thickness, specimen size and the needs of flaw testing.
  - number: C.2.5
    title: 试板的制作 | Making test plates
    zh: 试板应照本标准的技术要求来做。
    en: Test plates shall be made to the technical requirements of this standard.
  - section: C.3
    title: 检验和试验 | Inspection and tests
  - number: C.3.1
    title: 试板焊缝外观 | Appearance of test welds
    zh: 焊缝外观应满足 `9.1.1`（原文如此）。
    en: Weld appearance shall meet `9.1.1` (as printed).
    errata:
      - kind: xref
        what: 所引的第 9.1.1 条只要求做工艺评定，没有外观标准。 | Clause 9.1.1, to which it refers, only calls for procedure qualification and has no appearance criteria.
        reading: 应是第 10.1.1 条和表 10。 | Clause 10.1.1 and Table 10.
  - number: C.3.2
    title: 试板探伤 | Ultrasonic testing of test welds
    zh: |
      超声波检测应覆盖焊缝全长，质量应达到：
      - I 级，对接焊缝和熔透角焊缝；
      - II 级，不熔透的角焊缝。
    en: |
      The whole length of the weld shall be tested ultrasonically, and shall reach:
      - grade I for butt welds and full-penetration fillet welds;
      - grade II for fillet welds without full penetration.
  - number: C.3.3
    title: 截取样坯 | Cutting specimen blanks
    zh: |
      样坯应参照焊缝外形与探伤结果，适当分散地取自试板的有效长度。
      样坯可先冷矫正，再加工成试样。
    en: |
      Blanks shall be spread suitably over the usable length of the plate, in the light of the weld's shape and the flaw test results.
      They may be straightened cold before machining.
  - number: C.3.4
    title: 力学性能试验 | Mechanical tests
    zh: 做哪些力学试验、取几个试样、用什么方法，应依表 C.4。
    en: The mechanical tests, number of specimens and methods shall follow Table C.4.
  - number: C.3.5
    title: 力学性能的验收 | Acceptance of mechanical tests
    zh: |
      a) 拉伸：屈服强度、抗拉强度及拉棒伸长率都达到母材的标准值即合格。达不到时，可在同一试件上补取 1 个试样再试；这次达到仍可算合格，否则不合格。
      b) 侧弯：受拉面的裂纹加起来不超过试样宽的 15%，每条不超过 3 mm，即合格。达不到时，可在同一试件上补取 1 个试样再试；这次达到仍算合格，否则不合格。
      c) 冲击：接头的冲击功应满足设计；设计没有规定的，应满足表 C.5。每组 3 个试样，平均值达到规定值，且每个都不低于规定值的 0.7 倍，即合格。
      冲击达不到时，可在同一试件上补取一组 3 个再试。前后 6 个结果同时满足下列各项仍可算合格，否则不合格：
      - 平均值达到规定值；
      - 低于规定值的至多 3 个；
      - 低于规定值 0.7 倍的不应有“2 个以上”（原文如此）；
      - 不应有低于规定值 0.5 倍的。
    en: |
      a) Tension: the test passes if yield strength, tensile strength and the elongation of the round specimen reach the standard values of the parent metal. If not, 1 more specimen may be taken from the same piece; if that reaches them the test may still pass, and otherwise it fails.
      b) Side bend: the test passes if cracks on the tension face total no more than 15% of the specimen width and none is longer than 3 mm. If not, 1 more specimen may be taken from the same piece; if that complies the test still passes, and otherwise it fails.
      c) Impact: the joint's impact energy shall meet the design, or Table C.5 where the design is silent. A set of 3 passes if its mean reaches the specified value and no result is below 0.7 times that value.
      If the impact test falls short, another set of 3 may be taken from the same piece. The test may still pass if the 6 results meet all of these, and otherwise it fails:
      - the mean reaches the specified value;
      - no more than 3 are below the specified value;
      - there shall not be "2 or more" (as printed) below 0.7 times the value;
      - none shall be below 0.5 times the value.
    stage: welding
    unit: mm
    variables:
      b: 试样宽度 | Specimen width | width
    limits:
      - { key: bend-cracks-total, item: 侧弯试样受拉面的裂纹总长 | Total crack length on the tension face of a side bend specimen, characteristic: material-property, limit: ≤ 15% b }
      - { key: bend-crack-single, item: 侧弯试样受拉面的单条裂纹长度 | Length of one crack on the tension face of a side bend specimen, characteristic: material-property, limit: ≤ 3 }
    errata:
      - kind: gap
        what: 冲击复试中的“2 个以上”可含 2 个，也可指多于 2 个；恰有 2 个低于规定值的 0.7 倍时，判定不明。 | In the impact retest, the words for "2 or more" can also mean more than 2. The verdict is unclear when exactly 2 results are below 0.7 times the specified value.
  - number: C.3.6
    title: 宏观酸蚀试验 | Macro-etch test
    zh: |
      每项评定都应依 GB/T 226 做一次宏观断面的酸蚀试验。
      单道焊缝的成型系数应在 1.3～2.0 之间。
    en: |
      Each qualification shall include one macro-etch test to GB/T 226.
      The form factor of a single pass shall be 1.3 to 2.0.
    stage: welding
    limits:
      - { key: form-factor, item: 单道焊缝的成型系数 | Form factor of a single pass, characteristic: weld-profile, unit: ratio, limit: 1.3 ~ 2.0 }
  - number: C.4
    title: 焊接工艺评定报告 | Qualification report
    zh: |
      报告中应写明：
      a) 母材、焊材的型号或牌号，以及规格、成分、力学性能等；
      b) 试板的图样；
      c) 焊接条件与工艺参数；
      d) 外观检查、探伤的结果；
      e) 力学试验、宏观酸蚀的结果；
      f) 结论。
    en: |
      The report shall give:
      a) the type or grade, size, composition, mechanical properties and so on of the parent metal and consumables;
      b) a drawing of the test plate;
      c) the welding conditions and parameters;
      d) the results of visual and non-destructive testing;
      e) the results of the mechanical and macro-etch tests;
      f) the conclusion.
