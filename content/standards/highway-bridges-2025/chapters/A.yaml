chapter: A
title: 涂装材料复验要求（规范性） | Verification tests of coating materials (normative)
clauses:
  - section: A.1
    title: 通用要求 | General
  - number: A.1.1
    title: 取样与封样 | Taking and sealing samples
    zh: |
      复验样品应依 GB/T 3186 抽取。
      每批取 A、B 两份，各装一罐，罐内留 5% 空隙，分组密封。
      A 样送检，应全程有人见证。
      B 样封存，封条应由监理、业主、分包和涂料供应等单位的代表一起签字。
    en: |
      Samples shall be drawn to GB/T 3186.
      Take two from each batch, A and B. Each goes in its own can with 5% headspace, sealed by group.
      Sample A is sent for test and shall be witnessed all the way.
      Sample B is kept sealed. Representatives of the supervisor, owner, subcontractor, paint supplier and others shall all sign the seal.
  - number: A.1.2
    title: 面漆色板 | Topcoat colour panels
    zh: |
      面漆色板应照表 A.1 制作。
    en: |
      Topcoat colour panels shall be made to Table A.1.
  - section: A.2
    title: 涂料 | Paints
  - number: A.2.1
    title: 水性涂料 | Water-borne paint
    zh: |
      使用水性涂料应依照 JT/T 722—2023。
    en: |
      Water-borne paint shall be used as JT/T 722—2023 requires.
  - number: A.2.2
    title: 复检原则 | Principles of verification testing
    zh: |
      a) 主体涂装材料每批都应复验。批量：底漆 6000 L，中间漆 15000 L，面漆 12000 L；其他涂装材料 10 t。
      b) 应随材料提供的资料至少有这几种固化时间：可加涂下一层的，可搬运工件的，完全固化的。
      c) 试样应随机抽。
      d) 对某项结果有争议的，可从该批再随机抽 1 个样品重检。
    en: |
      a) Every batch of the main coating materials shall be tested. A batch is 6000 L of primer, 15000 L of intermediate coat or 12000 L of topcoat, and 10 t of any other coating material.
      b) The data supplied shall include at least the curing times to overcoat, to handle the work, and to full cure.
      c) Samples shall be drawn at random.
      d) If a result is disputed, 1 more sample may be drawn at random from the batch and tested.
  - number: A.2.3
    title: 必检项目 | Compulsory tests
    zh: |
      各材料复检时必须检验：
      a) 无机硅酸锌车间底漆，查附着力和干燥时间。
      b) 环氧磷酸锌底漆，查不挥发物、干燥时间和附着力。
      c) 环氧富锌底漆，查不挥发物、金属锌含量、干燥时间和附着力。
      d) 环氧磷酸锌封闭底漆，查不挥发物、干燥时间和附着力。
      e) 环氧云铁中间漆和环氧（厚浆）漆，查不挥发物、干燥时间、弯曲性和附着力。
      f) 氟碳面漆，查不挥发物、氟含量、细度、干燥时间、耐冲击性和附着力。
      g) 无机富锌防锈防滑涂料，查不挥发物、干燥时间和附着力。
      h) 环氧沥青涂料，查不挥发物、附着力和耐冲击性。
      i) 铝丝，查化学成分。
    en: |
      These must be tested:
      a) Inorganic zinc silicate shop primer: adhesion and drying time.
      b) Epoxy zinc phosphate primer: non-volatile content, drying time and adhesion.
      c) Epoxy zinc-rich primer: non-volatile content, metallic zinc content, drying time and adhesion.
      d) Epoxy zinc phosphate sealing primer: non-volatile content, drying time and adhesion.
      e) Epoxy micaceous iron oxide intermediate coat and high-build epoxy: non-volatile content, drying time, flexibility and adhesion.
      f) Fluorocarbon topcoat: non-volatile content, fluorine content, fineness, drying time, impact resistance and adhesion.
      g) Inorganic zinc-rich anti-rust, anti-slip coating: non-volatile content, drying time and adhesion.
      h) Epoxy tar coating: non-volatile content, adhesion and impact resistance.
      i) Aluminium wire: chemical composition.
    errata:
      - kind: gap
        what: 有的必检项目没有指标：表 A.2 未列车间底漆的附着力，表 A.3 中环氧磷酸锌底漆的不挥发物含量是横线，环氧沥青涂料和铝丝没有指标表。 | Some compulsory tests have no value to meet. Table A.2 has no adhesion for shop primer, Table A.3 prints a dash for the non-volatile content of epoxy zinc phosphate primer, and epoxy tar coating and aluminium wire have no table.
  - number: A.2.4
    title: 车间底漆 | Shop primer
    zh: |
      钢桥车间底漆的指标及试验应按表 A.2。
    en: |
      Shop primer for steel bridges shall meet the values and tests of Table A.2.
  - number: A.2.5
    title: 防锈底漆 | Anti-rust primer
    zh: |
      钢桥防锈底漆的指标及试验应按表 A.3。
    en: |
      Anti-rust primer for steel bridges shall meet the values and tests of Table A.3.
  - number: A.2.6
    title: 环氧封闭漆 | Epoxy sealer
    zh: |
      环氧封闭漆的指标及试验应按表 A.4。
    en: |
      Epoxy sealer shall meet the values and tests of Table A.4.
  - number: A.2.7
    title: 环氧中间漆 | Epoxy intermediate coat
    zh: |
      环氧中间漆的指标及试验应按表 A.5。
    en: |
      Epoxy intermediate coat shall meet the values and tests of Table A.5.
  - number: A.2.8
    title: 耐候面漆 | Weather-resistant topcoat
    zh: |
      耐候面漆的指标及试验应按表 A.6。
    en: |
      Weather-resistant topcoat shall meet the values and tests of Table A.6.
  - number: A.2.9
    title: 防锈防滑涂料 | Anti-rust, anti-slip coating
    zh: |
      无机富锌防锈防滑涂料，其指标及试验应按表 A.7。
    en: |
      Inorganic zinc-rich anti-rust, anti-slip coating shall meet the values and tests of Table A.7.
  - section: A.3
    title: 检验 | Inspection
  - section: A.3.1
    title: 取样 | Sampling
  - number: A.3.1.1
    title: 取样罐 | Sample cans
    zh: |
      现场应用专用罐取样；罐要干净，不带灰尘、水等杂质。
    en: |
      Site samples shall be taken in purpose-made cans, which are clean and free of dust, water and the like.
  - number: A.3.1.2
    title: 包装与标志 | Packaging and labels
    zh: |
      被抽的产品要包装完好、标志清楚。
    en: |
      The product sampled has intact packaging and clear labels.
  - number: A.3.1.3
    title: 搅拌 | Stirring
    zh: |
      用电动或气动搅拌器把被抽产品搅匀。
    en: |
      The product sampled is made uniform with an electric or air stirrer.
  - section: A.3.2
    title: 检验项目 | What is tested
  - number: A.3.2.1
    title: 涂层性能 | Coating properties
    zh: |
      涂层性能测哪些项目，见 A.2。
    en: |
      The coating properties to test are in A.2.
  - number: A.3.2.2
    title: 现场检测 | Tests on site
    zh: |
      现场应检测涂层的外观、厚度、附着力。
    en: |
      Site tests of the coating shall cover appearance, thickness and adhesion.
  - number: A.3.3
    title: 判定原则 | Judging a batch
    zh: |
      进场涂料各项结果都满足本标准，即为合格。
      有 1 项不满足的，可复验该项；仍不满足，整批判为不合格。
    en: |
      Incoming paint passes if every result meets this standard.
      If 1 item fails, that item may be retested. If it fails again, the batch fails.
  - section: A.4
    title: 检测报告 | Test reports
  - number: A.4.1
    title: 出具单位 | Who issues the report
    zh: |
      涂料检测报告出自有相应资质的检测机构。
    en: |
      A suitably accredited laboratory issues the paint test report.
  - number: A.4.2
    title: 报告内容 | Contents of the report
    zh: |
      报告至少列出：
      - VOC 和重金属的含量；
      - 耐酸、耐碱、耐水、耐湿热、耐盐雾、耐人工加速老化、耐黄变及耐候的性能；
      - 抗渗、抗菌、疲劳、冻融和兼容方面的性能；
      - 贮存期与适用期，配套性能与施工性能。
      另附每种涂料的主剂、固化剂的基本信息，如表面能、密度和主要成分。
    en: |
      The report gives at least:
      - VOC and heavy metal content;
      - resistance to acid, alkali, water, damp heat, salt spray, accelerated ageing, yellowing and weather;
      - impermeability, antibacterial, fatigue and freeze-thaw performance, and compatibility;
      - shelf life and pot life, and performance in the system and in application.
      Basic data are attached for the base and hardener of each paint, such as surface energy, density and main ingredients.
