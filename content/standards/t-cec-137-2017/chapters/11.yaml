chapter: 11
title: 检验 | Inspection
clauses:
  - section: 11.1
    title: 检验项目及质量特性划分 | Inspection items and their classes
  - number: 11.1.1
    title: A 类与 B 类 | Classes A and B
    zh: |
      检验项目依重要性分 A、B 两类，见表 23。
    en: |
      Inspection items are class A or class B by importance; see Table 23.
  - number: 11.1.2
    title: 产品检验项目 | Items inspected
    zh: |
      a) 钢材：外观、外形尺寸、材质（成分和性能）。
      b) 零件和构件：外观；钢板、钢管的下料长度；钢板的下料宽度和切断面垂直度；钢管开槽尺寸；型钢端部的垂直度；角钢清根、铲背、切角和开合角；孔形与孔位；制弯、变形、挠曲等。
      c) 焊接件：组对，焊缝的外形尺寸和外观，一级、二级焊缝的内部质量等。
      d) 试组装：就位率、螺栓孔的同心度、主要控制尺寸等。
      e) 镀锌层：外观、厚度、附着性、均匀性等。
    en: |
      a) Steel: appearance, dimensions, composition and properties.
      b) Parts and members: appearance; cut length of plates and tubes; cut width and edge squareness of plates; tube slot size; end squareness of sections; root removal, heel rounding, corner cuts and opening or closing of angles; hole shape and position; bending, distortion, bow and so on.
      c) Weldments: fit-up, weld size and appearance, internal quality of grade 1 and grade 2 welds and so on.
      d) Trial assembly: share of members that fit in place, bolt hole concentricity, main control dimensions and so on.
      e) Zinc coating: appearance, thickness, adhesion, uniformity and so on.
  - section: 11.2
    title: 检验方法 | Inspection methods
  - number: 11.2.1
    title: 外观 | Appearance
    zh: |
      外观一般靠目视；必要时应加用至少 5 倍的放大镜，也可做表面无损检测。
    en: |
      Appearance is normally checked by eye. Where necessary a magnifier of at least 5 times shall be used, and surface non-destructive testing may be.
  - number: 11.2.2
    title: 钢材外形尺寸的测量 | Measuring steel products
    zh: |
      a) 角钢：每肢沿长度用卡尺量 3 点肢宽；每肢用卡尺或超声波测厚仪量 3 点厚度。各肢分别算术平均。
      b) 钢板：厚度量 3 点（卡尺或超声波测厚仪），取算术平均。
      c) 钢管：用测径卷尺沿长度量 2 个截面的直径，都应合格；板厚量 3 点（卡尺或超声波测厚仪），取算术平均。
      d) 测点距钢材边缘至少 10 mm，并应均匀分布。
    en: |
      a) Angles: measure each leg's width by calliper at 3 points along the length, and each leg's thickness by calliper or ultrasonic gauge at 3 points. Average each separately.
      b) Plate: measure thickness at 3 points by calliper or ultrasonic gauge, and take the mean.
      c) Tubes: measure diameter with a diameter tape at 2 sections along the length, and both shall pass; measure plate thickness at 3 points by calliper or ultrasonic gauge, and take the mean.
      d) Points are at least 10 mm from the edge, and shall be evenly spread.
  - number: 11.2.3
    title: 零件和构件尺寸 | Sizes of parts and members
    zh: |
      量具用钢卷尺、钢板尺、角度尺、卡尺等。
    en: |
      They are measured with steel tapes, steel rules, protractors, callipers and the like.
  - number: 11.2.4
    title: 焊缝 | Welds
    zh: |
      尺寸用焊缝检验尺量。内部质量通常用超声波查，仲裁则用射线。
    en: |
      Size is measured with a weld gauge. Internal quality is normally tested ultrasonically, and radiographically in arbitration.
  - number: 11.2.5
    title: 试组装 | Trial assembly
    zh: |
      - 构件是否就位：目测。
      - 螺栓孔同心度：试孔器，其直径比螺栓公称直径大 0.3 mm。
      - 其余尺寸：塞尺、钢直尺、钢卷尺，经纬仪和水准仪等。
    en: |
      - Whether members are in place: by eye.
      - Bolt hole concentricity: a gauge pin 0.3 mm larger than the nominal bolt diameter.
      - Other dimensions: feeler gauge, steel rule, steel tape, theodolite, level and the like.
  - number: 11.2.6
    title: 镀锌层 | Zinc coating
    zh: |
      均匀性做硫酸铜试验，附着性做落锤试验，厚度以金属涂层测厚仪测量。
    en: |
      Uniformity is checked by the copper sulphate test, adhesion by the drop-hammer test, and thickness with a metal coating gauge.
  - section: 11.3
    title: 抽样原则 | Sampling principles
  - number: 11.3.1
    title: 检验水平 | Inspection level
    zh: |
      没有特殊要求的，按 GB/T 2828.1 的一般检验水平抽样；检验等级按表 24 选。
    en: |
      Unless specially required, sampling uses the general inspection levels of GB/T 2828.1, chosen from Table 24.
  - number: 11.3.2
    title: 正常与加严检验 | Normal and tightened inspection
    zh: |
      钢材、零件和构件尺寸、焊接件、焊缝等项目，用 GB/T 2828.1 的一次抽样方案：
      - 660 kV 及以下的塔：正常检验。
      - 750 kV 及以上的塔：加严检验。
    en: |
      Steel, sizes of parts and members, weldments, welds and the like use single sampling plans of GB/T 2828.1:
      - Towers of 660 kV and below: normal inspection.
      - Towers of 750 kV and above: tightened inspection.
  - number: 11.3.3
    title: 镀锌层和试组装的抽样 | Sampling of coating and trial assembly
    zh: |
      镀锌层和试组装按 GB/T 2829 一次抽样，判别水平取 I。
    en: |
      The zinc coating and trial assembly use a single sampling plan of GB/T 2829 at discrimination level I.
  - section: 11.4
    title: 抽样方法及样本大小的确定 | Sampling method and sample size
  - number: 11.4.1
    title: 交检批 | Lots submitted
    zh: |
      一个交检批可由几个投产批组成，也可以是投产批的一部分。
      制造方按加工工序抽检。
      要求驻厂监造的，制造方检验员和监造人员一起抽检，各自填记录。
    en: |
      A lot submitted for inspection consists of several production lots or part of one.
      The manufacturer samples at each stage of fabrication.
      Where resident supervision is required, its inspectors and the supervisors sample together and keep separate records.
  - number: 11.4.2
    title: 样本大小 | Sample size
    zh: |
      样本大小查表 25、表 26、表 27、表 28 和表 29。
      样本要能代表本周期真实的技术水平；宜等本周期产量过了 1/2 再抽。
    en: |
      Sample sizes are in Table 25, Table 26, Table 27, Table 28 and Table 29.
      The sample is to represent the period's real standard of work, and should be drawn after more than 1/2 of the period's units are made.
  - section: 11.5
    title: 零件/构件项次规定及合格率的计算方法 | Counting inspection items and pass rates
  - number: 11.5.1
    title: 项次的计法 | Counting items
    zh: |
      项次怎样计：零件、构件查表 30，焊接件查表 31。
    en: |
      Items are counted by Table 30 for parts and members, and by Table 31 for weldments.
  - number: 11.5.2
    title: 零件、构件的项次合格率 | Item pass rate of parts and members
    zh: |
      式（1）：XL = Σhs / Σjs × 100%。
      XL 是项次合格率；Σhs 是合格项次的总数；Σjs 是所检项次的总数。
    en: |
      Formula (1): XL = Σhs / Σjs × 100%.
      XL is the item pass rate, Σhs the total of items that pass, and Σjs the total of items inspected.
  - number: 11.5.3
    title: 焊接件的项次合格率 | Item pass rate of weldments
    zh: |
      式（2）：HL = (Σhs + Σhds) / (Σjs + Σds) × 100%。
      HL 是焊接件的项次合格率；Σhs 是构件合格项次的总数；Σhds 是合格焊道的总数；Σds 是所检焊道项次的总数；构件所检项次的总数在符号说明中记作 Σzs。
    en: |
      Formula (2): HL = (Σhs + Σhds) / (Σjs + Σds) × 100%.
      HL is the weldment item pass rate, Σhs the total of member items that pass, Σhds the total of weld runs that pass, and Σds the total of weld run items inspected; the legend writes the total of member items inspected as Σzs.
    errata:
      - kind: misprint
        what: 分母里是 Σjs，符号说明里却只有 Σzs。 | The denominator has Σjs, but the legend defines only Σzs.
        reading: 两者都指构件所检项次的总数。 | Both mean the total of member items inspected.
  - number: 11.5.4
    title: 试组装就位率 | Share of members that fit in place
    zh: |
      式（3）：JL = Σhjs / Σzjs × 100%。
      JL 是就位率；Σhjs 是合格的件数；Σzjs 是参加试组装的件数。
    en: |
      Formula (3): JL = Σhjs / Σzjs × 100%.
      JL is the share that fit in place, Σhjs the pieces that pass, and Σzjs the pieces trial assembled.
  - number: 11.5.5
    title: 螺栓孔同心度 | Bolt hole concentricity
    zh: |
      式（4）：TL = Σhks / Σzks × 100%。
      TL 是同心度；Σhks 是合格的孔数；Σzks 是试组装的全部孔数。
    en: |
      Formula (4): TL = Σhks / Σzks × 100%.
      TL is the concentricity, Σhks the holes that pass, and Σzks all the holes in the trial assembly.
  - section: 11.6
    title: 判定原则 | Acceptance rules
  - number: 11.6.1
    title: 零件/构件判定 | Rejecting a part or member
    zh: |
      有下列任一情况，该件即不合格：
      a) 项次合格率达不到规定值；
      b) 钢材不合格，或不是设计要求的钢材；
      c) 接头处孔的方向反了；或有 50% 及以上的孔准距超差；
      d) 严重过酸洗，接头处的孔被腐蚀到超差；
      e) 加工工艺违反本标准或设计；
      f) 因放样出错而尺寸超差；
      g) 控制尺寸同图纸不符，而该件与此有关；
      h) 焊缝内部质量不合格。
    en: |
      A part or member fails in any of these cases:
      a) its item pass rate is below the specified value;
      b) its steel fails or is not what the design requires;
      c) holes at a joint are reversed, or the gauge of 50% or more of its holes is out of tolerance;
      d) it is badly over-pickled, with holes at a joint eaten beyond tolerance;
      e) it was made by a process contrary to this standard or the design;
      f) a layout error has put its size out of tolerance;
      g) it is involved in a control dimension that disagrees with the drawings;
      h) the internal quality of its welds fails.
  - number: 11.6.2
    title: 综合判定 | Overall verdict
    zh: |
      产品在两种情况下判不合格：任一 A 类项不合格；或任一 B 类项的不合格数达到 Re。
    en: |
      The product fails if any class A item fails, or if any class B item reaches its rejection number Re.
  - number: 11.7
    title: 合格证 | Certificate of conformity
    zh: |
      出厂之前，制造方应检查、验收产品，签发质量合格证书。
      要求驻厂监造的，应请监造人员见证并开出厂见证单。
    en: |
      Before dispatch the manufacturer shall inspect and accept the product and issue a quality certificate.
      Where resident supervision is required, the supervisor shall be asked to witness this and issue a release note.
