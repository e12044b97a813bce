chapter: 6
title: 检验 | Inspection
clauses:
  - section: 6.1
    title: 检验方法及检验规则 | Methods and rules
  - number: 6.1.1
    title: 检验时机 | When to inspect
    zh: |
      应先检验，后涂漆。
    en: |
      Parts shall be inspected before painting.
  - number: 6.1.2
    title: 过程检验 | In-process inspection
    zh: |
      过程检验应遵守企业工艺部门的规定。
    en: |
      In-process inspection shall follow the rules of the maker's process department.
  - number: 6.1.3
    title: 检查和验收 | Inspection and acceptance
    zh: |
      结构件（含返修件）由制造厂的质检部门检查验收，依据是图样、工艺文件和本标准。
    en: |
      The maker's quality department inspects and accepts parts, repaired ones included, against the drawings, the procedure documents and this standard.
  - number: 6.1.4
    title: 焊缝形状和尺寸 | Weld shape and size
    zh: |
      焊缝的形状、尺寸以通用量具或样板测量，应满足第 4.2.5.5 条。
    en: |
      Weld shape and size are checked with ordinary gauges or templates, and shall meet clause 4.2.5.5.
    errata:
      - kind: xref
        what: 所引第 4.2.5.5 条讲的是结构件外观。 | Clause 4.2.5.5 is about the general appearance of the part.
        reading: 限值在第 4.2.5.3 条和表 10，只能经第 4.2.5.5.3 条间接引到。 | The limits are in clause 4.2.5.3 and Table 10, reached only by way of clause 4.2.5.5.3.
  - number: 6.1.5
    title: 销孔同轴度 | Coaxiality of pin holes
    zh: |
      铰接处的销孔：
      - 同轴度公差为 Φ1.5 或更大：100% 用芯轴检查。芯轴公差带 h10，直径 D 等于孔径减去同轴度公差。
      - 同轴度公差小于 Φ1.5：应在机床加工完后用百分表测。按 GB/T 13264 一次抽样，N = 100，n = 3，Ac = 0，Re = 1。
    en: |
      For pin holes at hinges:
      - With a coaxiality tolerance of Φ1.5 or more, 100% are checked with a mandrel to h10, whose diameter D is the hole diameter less that tolerance.
      - With a tolerance under Φ1.5, they shall be checked with a dial gauge after machining. Single sampling to GB/T 13264 applies: N = 100, n = 3, Ac = 0, Re = 1.
  - number: 6.1.6
    title: 焊缝缺陷检验 | Testing welds
    zh: |
      - 外部缺陷用肉眼或 5 倍放大镜，以及渗透、磁粉等方法查，应满足第 4.2.5.3 条。
      - 主体结构件上的关键焊缝，不论外露还是在内部，都应抽样做无损检测。哪些算关键焊缝由企业的设计部门定。
      - 超声波检测应按 GB/T 11345，内部缺陷应满足第 4.2.5.4 条。
      - 抽样用 GB/T 13264 的二次方案。推荐：A 类 N = 100、n = 5；B 类 N = 100、n = 3。两类的判定数组都是第一行 0、3，第二行 2、3。
      - 正常抽样未被接收的批，应按 GB/T 13264 加严：样本量不变，判定数组改为第一行 0、2，第二行 1、2。
      - 加严后还不能接收，应全数检验。
    en: |
      - External defects are sought by eye or with a 5 times magnifier, and by penetrant, magnetic particle or similar testing; they shall meet clause 4.2.5.3.
      - Critical welds of main structural parts, exposed or internal, shall be sampled for non-destructive testing. The maker's design department names them.
      - Ultrasonic testing shall follow GB/T 11345, and internal flaws shall meet clause 4.2.5.4.
      - Double sampling to GB/T 13264 applies. Recommended: N = 100 and n = 5 for class A; N = 100 and n = 3 for class B. For both, the acceptance and rejection numbers are 0 and 3 for the first sample, then 2 and 3.
      - A lot that fails normal sampling shall have tightened inspection to GB/T 13264, with the same sample size and the numbers 0 and 2, then 1 and 2.
      - If it fails again, every part shall be inspected.
  - number: 6.2
    title: 检验记录 | Inspection records
    zh: |
      记录有：
      a) 母材、焊材的合格证明。
      b) 母材、焊材的复检报告。
      c) 焊接工艺的检查记录，含预热、后热温度。
      d) 接头性能的试验报告。
      e) 结构件尺寸和形位公差的检查记录。
      f) 焊缝外部、内部缺陷的检验报告。
    en: |
      The records comprise:
      a) Certificates for parent metal and consumables.
      b) Retest reports for both.
      c) Welding procedure checks, with preheat and post-heat temperatures.
      d) Test reports on welded joints.
      e) Checks of sizes and geometrical tolerances.
      f) Reports on external and internal weld defects.
