chapter: A
title: 焊接工艺评定（规范性） | Welding procedure qualification (normative)
clauses:
  - section: A.1
    title: 一般要求 | General
  - number: A.1.1
    title: 评定的作用 | Purpose
    zh: |
      焊接工艺依据工艺评定（下称评定）来编写。
    en: |
      Welding procedures are written on the basis of procedure qualification.
  - number: A.1.2
    title: 评定条件 | Conditions of qualification
    zh: |
      评定的条件应对应产品的焊接条件。
      所用钢材和焊材，牌号、质量等级应同产品。
    en: |
      The conditions shall correspond to those of production welding.
      The steel and consumables shall be of the same grade and quality level as in the product.
  - number: A.1.3
    title: 何时评定 | When to qualify
    zh: |
      初次使用的钢材、焊材应做评定。工艺已评定并获批准的，可不再做。
      有以下任一变化，应重做：
      - 换了钢材牌号或质量等级；
      - 换了焊材；
      - 换了焊接方法或位置；
      - 换了衬垫；
      - 电流、电压或焊速的变动在 ±10% 以上，或线能量加大 10% 以上；
      - 坡口的形状、尺寸有变：角度小了 10° 以上，钝边大了 2 mm 以上，根部间隙小了 2 mm 以上；
      - 预热比规定的下限低 20 °C；
      - 电流的种类、极性或熔滴过渡方式有变。
    en: |
      Steel and consumables used for the first time shall be qualified. A procedure already qualified and approved need not be again.
      It shall be requalified after any of these:
      - a change of steel grade or quality level;
      - a change of consumable;
      - a change of welding process or position;
      - a change of backing;
      - a change of ±10% or more in current, voltage or speed, or a rise of 10% or more in heat input;
      - a change of groove shape and size: angle less by 10° or more, root face greater by 2 mm or more, root gap less by 2 mm or more;
      - preheat 20 °C below the specified lower limit;
      - a change of current type, polarity or metal transfer mode.
  - section: A.2
    title: 试板 | Test plates
  - number: A.2.1
    title: 试板母材 | Parent metal for test plates
    zh: |
      做试板宜挑碳当量靠近标准上限的母材。
      试验条件应把约束状态考虑进去。
    en: |
      Test plates should be of parent metal with a carbon equivalent towards the standard's upper limit.
      Test conditions shall take account of restraint.
  - number: A.2.2
    title: 评定覆盖的板厚 | Thickness range qualified
    zh: |
      对接接头，以及熔透或部分熔透的角接、T 形接头，试板应从设计图中取有代表性的厚度 t。
      评定获准后，对满足 0.75t1 ≤ t ≤ 1.5t1 的产品厚度 t1 有效（见勘误）。
      前提是产品应与试板同接头形式、同坡口形状、同钝边尺寸。
    en: |
      For butt joints, and for corner and T joints with full or partial penetration, the test plate shall have a representative thickness t from the design drawings.
      Once approved, the qualification holds for a product thickness t1 that meets 0.75t1 ≤ t ≤ 1.5t1 (see the erratum).
      The product shall have the same joint type, groove shape and root face as the test plate.
    stage: welding
    unit: mm
    variables:
      t1: 产品厚度 | Product thickness | thickness
    limits:
      - key: test-thickness
        item: 评定试板的厚度 t | Thickness t of the qualification test plate
        characteristic: thickness
        limit: doubtful 0.75 t1 ~ 1.5 t1
    errata:
      - kind: misprint
        cells: [test-thickness]
        what: 句子讲的是产品厚度的有效范围，不等式限定的却是试板厚度 t。 | The sentence is about the range of product thickness, yet the inequality bounds the test plate thickness t.
        reading: 两个符号可能写反，本意或为 0.75t ≤ t1 ≤ 1.5t；凭原文无法确定。 | The symbols may be swapped, for 0.75t ≤ t1 ≤ 1.5t. The text does not settle it.
  - number: A.2.3
    title: 角焊缝试板 | Fillet weld test plates
    zh: |
      每种焊脚尺寸可只评 1 种板厚组合。
      获准后，只要焊脚尺寸相同，任何板厚组合都适用。
    en: |
      For each leg size, 1 combination of plate thicknesses may be tested.
      Once approved, it holds for every combination with that leg size.
  - number: A.2.4
    title: 试板长度 | Length of test plates
    zh: |
      长度应兼顾样坯的尺寸和个数（附加试样也算）等因素，且不得短于：
      - 自动焊，600 mm；
      - 手工焊以及 CO₂ 或混合气体保护焊，400 mm。
    en: |
      The length shall allow for the size and number of specimen blanks, extra specimens included, among other things. It shall not be less than:
      - 600 mm for automatic welding;
      - 400 mm for manual welding and CO₂ or mixed-gas shielded welding.
  - section: A.3
    title: 试验及检验 | Tests and inspection
  - number: A.3.1
    title: 外观 | Appearance
    zh: |
      焊缝外观应满足第 9.1 节。
    en: |
      Weld appearance shall meet section 9.1.
  - number: A.3.2
    title: 超声波探伤 | Ultrasonic testing
    zh: |
      试板焊缝应全长做超声波探伤，等级应满足第 9.2 节。
    en: |
      The test weld shall be ultrasonically tested over its full length, and its class shall meet section 9.2.
  - number: A.3.3
    title: 取样 | Taking specimens
    zh: |
      力学性能试样应按 GB/T 2649—1989 截取。
      样坯应视焊缝外形和探伤结果，适当分布在试件的有效长度上。
      样坯可先冷矫正再加工。
    en: |
      Mechanical test specimens shall be taken to GB/T 2649—1989.
      Blanks shall be suitably spread over the usable length, in the light of the weld's shape and the flaw detection results.
      They may be straightened cold before machining.
  - number: A.3.4
    title: T 形、角接接头的冲击试样 | Impact specimens from T and corner joints
    zh: |
      熔透的 T 形、角接接头，按不开坡口那一侧的板厚 t 区分：
      - t ≥ 30 mm：应照图 A.1、图 A.2 取样（均已缺失；图 A.1 画的是 T 形接头焊缝金属和线外 1 mm 的取样位置）；
      - t < 30 mm：可改用坡口相同的对接焊缝。
    en: |
      For full-penetration T and corner joints, it depends on the thickness t of the unbevelled plate:
      - t ≥ 30 mm: specimens shall be taken as in Figure A.1 and Figure A.2 (both lost; Figure A.1 showed the weld metal specimen and the one 1 mm outside the fusion line in a T joint);
      - t < 30 mm: a butt weld with the same groove may stand in.
    errata:
      - kind: lost
        what: 取样位置只见于图 A.1 和图 A.2；所据文本缺这两幅图，图 A.2 连图名也没有。 | The specimen positions were only in Figure A.1 and Figure A.2. This copy has lost both, and even the caption of the second.
  - number: A.3.5
    title: 力学性能试验 | Mechanical tests
    zh: |
      做哪些试验、各几个试样、用什么方法，应按表 A.1。
    en: |
      The tests, number of specimens and methods shall follow Table A.1.
  - number: A.3.6
    title: 力学性能的验收 | Acceptance of mechanical tests
    zh: |
      应按以下各项判定：
      a) 拉伸：屈服强度、抗拉强度、延伸率都达到母材标准值即合格。达不到的，可在同一试件上补取 1 个试样；补试达到仍可算合格，否则不合格。
      b) 弯曲：受拉面无裂纹，或只有棱角撕裂且长度至多 3 mm，即合格。不满足的，可在同一试件上补取 1 个试样；补试满足仍可算合格，否则不合格。
      c) 冲击：设计未规定冲击功的，应取 27 J，试验温度为设计文件给的最低环境温度。一组 3 个的平均值达到规定值，且单个值都不低于其 70%，即合格。不满足的，可在同一试件上补取一组 3 个。6 个值同时满足以下各条仍可算合格，否则不合格：
      - 平均值达到规定值；
      - 达不到规定值的至多 3 个；
      - 其中不到规定值 70% 的，不得有“2 个以上”（原文未说明是否含 2 个）；
      - 没有一个不到规定值的 50%。
      d) 硬度：在接头的宏观断面上测定并记录，至多 380 HV。
      e) 试样断口若有超差缺陷，应找出成因，再决定该结果是否有效。
    en: |
      Results shall be judged as follows:
      a) Tensile: it passes if yield strength, tensile strength and elongation reach the parent metal's standard values. If not, 1 more specimen may be taken from the same piece; it may still pass if that one does, and otherwise fails.
      b) Bend: it passes if the tension face has no cracks, or only corner tears at most 3 mm long. If not, 1 more specimen may be taken from the same piece; it may still pass if that one does, and otherwise fails.
      c) Impact: where the design gives no value, it shall be 27 J at the lowest ambient temperature in the design documents. A set of 3 passes if its mean reaches the specified value and none is under 70% of it. If not, another set of 3 may be taken from the same piece. The 6 may still pass if all these hold, and otherwise fail:
      - their mean reaches the specified value;
      - at most 3 are under it;
      - there shall not be "2 or above" under 70% of it (the text does not make clear whether 2 itself is allowed);
      - none is under 50% of it.
      d) Hardness is measured on a macro section of the joint and recorded. It is at most 380 HV.
      e) If a fracture face shows an out-of-tolerance defect, its cause shall be found and the validity of the result decided.
    stage: welding
    limits:
      - key: corner-tear
        item: 弯曲试样棱角处的裂纹长度 | Length of a corner tear on a bend specimen
        characteristic: weld-imperfection
        limit: ≤ 3
        unit: mm
      - key: impact
        item: 冲击功平均值（设计未规定时） | Mean impact energy, where the design gives none
        characteristic: material-property
        limit: ≥ 27
        unit: J
        note: 在设计的最低环境温度下；单个值不低于规定值的 70% | At the design's lowest ambient temperature; no single value under 70% of the specified one
      - key: hardness
        item: 焊接接头硬度 | Hardness of the welded joint
        characteristic: hardness
        limit: ≤ 380
        unit: HV
  - number: A.3.7
    title: 宏观断面酸蚀试验 | Macro-etch test
    zh: |
      每项评定都应做 1 次宏观断面酸蚀，方法应按 GB 226—1991（钢的低倍酸蚀试验）。
      焊缝成形系数应在 1.3～2.0 之间。
    en: |
      Each qualification shall have 1 macro-etch test, to GB 226—1991 (macro-etching of steel).
      The weld form factor shall be 1.3 to 2.0.
    stage: welding
    unit: ratio
    limits:
      - key: form-factor
        item: 焊缝成形系数 | Weld form factor
        characteristic: weld-profile
        limit: 1.3 ~ 2.0
  - number: A.3.8
    title: 异种材质接头 | Joints of unlike steels
    zh: |
      两种材质相焊的接头，评定拉伸、冲击、弯曲等性能时，应以要求较低的一方为准。
    en: |
      For a joint of unlike steels, tensile, impact, bend and other properties shall be judged by the steel with the lower requirements.
  - number: A.4
    title: 焊接工艺评定报告 | The qualification report
    zh: |
      报告应写明：
      - 母材、焊材各自的牌号与规格，化学成分与力学性能等；
      - 试板图，以及施焊的日期、参数和条件；
      - 各项结果：外观、无损检验、力学性能、宏观酸蚀；
      - 结论，并由评定人员签字。
    en: |
      The report shall give:
      - the grade, size, chemical composition, mechanical properties and the like of the parent metal and consumables;
      - a drawing of the test plate, and the date, parameters and conditions of welding;
      - the results of visual, non-destructive, mechanical and macro-etch tests;
      - the conclusion, signed by those who made the qualification.
