chapter: 7
title: 焊接 | Welding
clauses:
  - section: 7.1
    title: 一般要求 | General
  - section: 7.1.1
    title: 焊接工艺评定 | Welding procedure qualification
  - number: 7.1.1.1
    title: 选择焊接方法 | Choosing the process
    zh: |
      焊接方法应由制造方权衡选定，考虑的因素有结构用途、焊缝类别、设备、焊工技能、加工条件和经济性等。
    en: |
      The manufacturer shall choose a suitable welding process, weighing the structure's service, the weld category, equipment, welder skill, shop conditions and cost.
  - number: 7.1.1.2
    title: 首次使用的钢材 | Steel used for the first time
    zh: |
      首次使用的钢材，应在焊前按 GB 50661 做焊接工艺评定。
      评定针对以下条件的组合：焊接方法和焊材，焊件厚度，接头形式和焊接位置，工艺参数，预热、后热及焊后热处理制度等。
    en: |
      Steel used for the first time shall have a welding procedure qualification to GB 50661 before welding.
      It covers the combination of process, consumables, thickness, joint type, position, parameters, preheat, post-heat and post-weld heat treatment.
  - section: 7.1.2
    title: 焊接作业人员 | Welding personnel
  - number: 7.1.2.1
    title: 持证人员 | Certified staff
    zh: |
      以下人员应受过专门培训并持有资格证书：焊工、焊机操作工，管焊接技术的人员，以及无损检测人员。
      用超声波检测薄壁管对接焊缝的，另应持专项作业资格证书。
    en: |
      Welding technical managers, welders, welding operators and non-destructive testing staff shall be specially trained and certified.
      Those who test butt welds in thin-walled tube ultrasonically shall also hold a certificate for that work.
  - number: 7.1.2.2
    title: 热处理与检查人员 | Heat treatment staff and inspectors
    zh: |
      做焊接热处理和焊接质量检查的人都应受过专门培训。
      检查人员还应懂质量检验，并有 3 年以上实践经验。
    en: |
      Weld heat treatment staff and welding inspectors shall be specially trained.
      Inspectors shall also know quality inspection and have 3 years or more of practical experience.
  - number: 7.1.2.3
    title: 资格范围 | Working within qualifications
    zh: |
      焊接人员应只做其资格所覆盖的工作。
    en: |
      Welding personnel shall do only the work that their qualification covers.
  - section: 7.1.3
    title: 焊接作业文件 | Welding documents
  - number: 7.1.3.1
    title: 焊接工艺方案 | Welding plan
    zh: |
      每个加工项目，制造方都应编焊接工艺方案；特殊的焊接结构，另编专门的技术措施或技术方案。
    en: |
      The manufacturer shall write a welding plan for each project, and special technical measures or a special plan for unusual welded structures.
  - number: 7.1.3.2
    title: 指导书和工艺卡 | Procedure specifications and cards
    zh: |
      制造方应写出具体的焊接工艺指导书和工艺卡，依据是工艺评定、产品特点和生产条件。
    en: |
      The manufacturer shall write specific welding procedure specifications and process cards, based on the qualification, the product and shop conditions.
  - number: 7.1.3.3
    title: 热处理工艺卡 | Heat treatment card
    zh: |
      要做焊接热处理的，应编热处理工艺卡，依据是评定报告、焊接工艺指导书，以及产品特点和生产条件。
    en: |
      Where welds are heat treated, a heat treatment card shall be written from the qualification report and the procedure specification, allowing for the product and shop conditions.
  - number: 7.1.3.4
    title: 一级焊缝的追溯 | Tracing grade 1 welds
    zh: |
      每条一级焊缝应有唯一标识。
      它的焊工、检验员、焊材、直缝焊管和法兰，都应有记录可查。
    en: |
      Each grade 1 weld shall have a unique identifier.
      Its welder, inspector, consumables, longitudinally welded tube and flange plate shall all be traceable in records.
  - section: 7.1.4
    title: 焊接材料 | Welding consumables
  - number: 7.1.4.1
    title: 焊材管理 | Control of consumables
    zh: |
      制造方应有完善的焊材制度，管到采购、入库、贮存、领用和回收等环节。
      从采购、验收到保管、使用，应按 JB/T 3223 管理并详细记录。
    en: |
      The manufacturer shall have a sound system for buying, receiving, storing, issuing and taking back consumables.
      Purchase, acceptance, storage and use shall be managed to JB/T 3223 and recorded in detail.
  - number: 7.1.4.2
    title: 焊接用气体 | Welding gases
    zh: |
      气体应符合表 11，存放和使用应符合安全要求。
    en: |
      Gases shall meet Table 11, and shall be stored and used safely.
  - number: 7.1.4.3
    title: 烘干与保存 | Baking and storage
    zh: |
      应确认焊丝上没有油污、锈蚀等。焊条和焊剂应这样烘干、保存：
      a) 酸性焊条应防潮存放。受了潮的，用前应在 100 °C～150 °C 烘 1 h～2 h。
      b) 低氢型焊条用前应在 300 °C～430 °C 烘 1 h～2 h，或照厂家说明书烘。烘好后应存入至少 120 °C 的保温箱，使用时应装在保温筒里，随用随取。露置于大气不应超过 4 h；焊一级、二级焊缝或 Q420、Q460 钢的，不应超过 2 h。超时应重烘，重烘不应多于 1 次。
      c) 焊剂用前应按厂家推荐温度烘焙；严禁使用受潮或结块的焊剂。焊一级、二级焊缝或 Q420、Q460 钢的焊剂，烘后露置不应超过 4 h。
    en: |
      Wire shall be confirmed free of oil, rust and the like. Electrodes and flux shall be baked and kept as follows:
      a) Acid electrodes shall be kept from damp. Damp ones shall be baked at 100 °C to 150 °C for 1 h to 2 h before use.
      b) Low-hydrogen electrodes shall be baked before use at 300 °C to 430 °C for 1 h to 2 h, or as their maker instructs. They shall then be held in an oven at 120 °C or more, and at work in a heated quiver, taken out as needed. They shall not be exposed to the air for more than 4 h, or 2 h for grade 1 or grade 2 welds or for Q420 or Q460 steel. After longer they shall be rebaked, no more than 1 time.
      c) Flux shall be baked before use at its maker's recommended temperature; damp or caked flux must never be used. Flux for grade 1 or grade 2 welds, or for Q420 or Q460 steel, shall not be exposed for more than 4 h after baking.
    stage: welding
    unit: °C
    limits:
      - key: acid-baking
        item: 受潮酸性焊条的烘焙温度 | Baking temperature of damp acid electrodes
        characteristic: process
        limit: 100 ~ 150
      - key: acid-baking-time
        item: 受潮酸性焊条的烘焙时间 | Baking time of damp acid electrodes
        characteristic: time
        unit: h
        limit: 1 ~ 2
      - key: low-hydrogen-baking
        item: 低氢型焊条的烘焙温度 | Baking temperature of low-hydrogen electrodes
        characteristic: process
        note: 或照厂家说明书 | Or as the maker instructs
        limit: 300 ~ 430
      - key: low-hydrogen-baking-time
        item: 低氢型焊条的烘焙时间 | Baking time of low-hydrogen electrodes
        characteristic: time
        unit: h
        note: 或照厂家说明书 | Or as the maker instructs
        limit: 1 ~ 2
      - key: holding-oven
        item: 低氢型焊条保温箱温度 | Holding oven for low-hydrogen electrodes
        characteristic: process
        limit: ≥ 120
      - key: electrode-exposure
        item: 低氢型焊条烘后露置时间 | Exposure of baked low-hydrogen electrodes
        characteristic: time
        unit: h
        limit: ≤ 4
        also:
          - key: critical
            when: 一级、二级焊缝，或 Q420、Q460 钢 | Grade 1 or 2 welds, or Q420 or Q460 steel
            limit: ≤ 2
      - key: rebaking
        item: 低氢型焊条重烘次数 | Rebakes of low-hydrogen electrodes
        characteristic: process
        unit: count
        limit: ≤ 1
      - key: flux-exposure
        item: 焊剂烘后露置时间（一级、二级焊缝，或 Q420、Q460 钢） | Exposure of baked flux (grade 1 or 2 welds, or Q420 or Q460 steel)
        characteristic: time
        unit: h
        limit: ≤ 4
  - number: 7.1.4.4
    title: 焊材的选用 | Choosing consumables
    zh: |
      a) 焊材应同钢材匹配，按钢材的成分和力学性能、使用工况以及工艺评定结果来选。
      b) 焊同种钢：焊材的力学性能应和母材相当，工艺性好；若有特殊性能要求，也不低于母材。
      c) 焊强度等级不同的钢：应按较低的一方选焊材。
    en: |
      a) Consumables shall match the steel, and be chosen from its composition and mechanical properties, the service conditions and the qualification results.
      b) For like steels, they shall have mechanical properties comparable with the parent metal and good usability; any special property is to be no lower than the parent metal's.
      c) For steels of different strength, they shall be chosen for the weaker.
  - section: 7.1.5
    title: 焊接与检测设备 | Welding and testing equipment
  - number: 7.1.5.1
    title: 设备维护 | Maintaining equipment
    zh: |
      焊机、热处理设备、专用工装、定位平台等应做好保养，状态和精度都要能保证焊接质量。
      所带仪表应定期检查，其中需计量的应定期检定。
    en: |
      Welding and heat treatment equipment, special fixtures, positioning tables and the like shall be maintained in good order, accurate enough to ensure weld quality.
      Their meters shall be checked regularly, and those under metrological control verified regularly.
  - number: 7.1.5.2
    title: 检测器具 | Test instruments
    zh: |
      检测焊接用的设备、仪器和量具应完好，并照规定校准、检定。
    en: |
      Equipment, instruments and gauges for weld testing shall be in good condition, and calibrated and verified as required.
  - section: 7.2
    title: 焊缝等级及布置 | Weld grades and arrangement
  - number: 7.2.1
    title: 焊缝质量等级 | Weld quality grades
    zh: |
      质量等级应以图纸和设计文件为准。其中没有写明的：
      a) 应为一级的：钢管的环向对接焊缝；连接挂线板的对接焊缝。
      b) 外观应达到二级的：横担接主管的焊缝；钢管接连接板的焊缝；钢管接插板的外侧焊缝；管与管的相贯焊缝；钢管接带颈平焊法兰的角焊缝；钢管接板式平面法兰的环向角焊缝。
      c) 其余焊缝应为三级。
    en: |
      Quality grades shall be those of the drawings and design documents. Where these give none:
      a) Circumferential butt welds in tubes, and butt welds joining conductor attachment plates, shall be grade 1.
      b) These shall meet grade 2 in appearance: cross-arm to main tube; tube to gusset plate; the outer weld of tube to insert plate; tube-to-tube intersections; the fillet of tube to necked slip-on flange; the circumferential fillet of tube to flat flange.
      c) All other welds shall be grade 3.
  - number: 7.2.2
    title: 纵缝的朝向 | Orientation of longitudinal seams
    zh: |
      塔身、横担的主管，纵缝宜朝向结构断面对角线的外侧。
    en: |
      In main tubes of the body or cross-arms, the longitudinal seam should face outwards along the diagonal of the structure's cross-section.
  - number: 7.2.3
    title: 交叉与重叠 | Crossing and overlapping welds
    zh: |
      焊缝应尽量不十字交叉，也不相互重叠。
    en: |
      Crossing and overlapping welds shall be avoided as far as possible.
  - number: 7.2.4
    title: 可焊到性 | Access
    zh: |
      焊缝应布置在焊得到的地方。
    en: |
      Welds shall be placed where they can be made.
  - section: 7.3
    title: 坡口制备及组对 | Groove preparation and fit-up
  - section: 7.3.1
    title: 坡口制备 | Groove preparation
  - number: 7.3.1.1
    title: 坡口形式和尺寸 | Groove form and size
    zh: |
      坡口应依 GB/T 985.1、GB/T 985.2 设计。
      有特殊要求的坡口，形式和尺寸应由图纸和焊接工艺评定共同确定。
    en: |
      Grooves shall be designed to GB/T 985.1 and GB/T 985.2.
      Where there are special requirements, form and size shall be settled from the drawings and the procedure qualification.
  - number: 7.3.1.2
    title: 下料与坡口加工 | Cutting and bevelling
    zh: |
      以下各项应符合，全部检验合格才可组对：
      a) 下料和开坡口应首选机械加工。切割、刨槽也可用自动或半自动的火焰、等离子切割，或手工切割、碳弧气刨等。
      b) 坡口应平整，没有毛刺；两侧不得带氧化皮、锈、油污等，也不得有裂纹、气割熔瘤等缺陷。Q420 和更高等级的钢，切割后应把坡口的淬硬层磨掉。
      c) 坡口的尺寸和偏差按图纸。
    en: |
      The following shall be met, and fit-up may begin only when every check has passed:
      a) Machining shall be preferred for cutting and bevelling. Automatic or semi-automatic flame or plasma cutting, hand cutting, air carbon arc gouging and the like may also be used.
      b) Grooves shall be even and free of burrs, with no scale, rust or oil on either side and no cracks, cutting dross or like defects. In Q420 and higher grades, the hardened layer shall be ground off the groove after cutting.
      c) Groove sizes and deviations follow the drawings.
  - section: 7.3.2
    title: 组对 | Fit-up for welding
  - number: 7.3.2.1
    title: 焊缝位置 | Weld positions
    zh: |
      组对之前应通盘考虑焊缝的位置。
      上下钢管的纵缝宜对齐。
      劲板、附件等处应尽量不出现十字交叉或重叠的焊缝。
    en: |
      The positions of the welds shall be considered as a whole before fit-up.
      Longitudinal seams of upper and lower tubes should line up.
      Crossing or overlapping welds, as at stiffeners and attachments, shall be avoided as far as possible.
  - number: 7.3.2.2
    title: 焊前清理范围 | Cleaning before welding
    zh: |
      组对之前，坡口和邻近母材的内外壁（或正反面）应清到露出金属光泽，不留油、漆、污垢、锈和氧化皮等。范围：
      a) 对接焊缝：坡口两侧各 10 mm～15 mm。
      b) 角焊缝：焊脚尺寸 K 再加 15 mm。
      c) 埋弧焊：在 a) 或 b) 的基础上再加 5 mm。
    en: |
      Before fit-up the groove and nearby parent metal, inside and out (or on both faces), shall be cleaned to bright metal of oil, paint, dirt, rust, scale and the like, over:
      a) Butt welds: 10 mm to 15 mm on each side of the groove.
      b) Fillet welds: the leg size K plus 15 mm.
      c) Submerged arc welds: 5 mm more than a) or b).
    stage: fit-up
    unit: mm
    variables:
      K: 焊脚尺寸 | Leg size | mm
    limits:
      - key: butt
        item: 对接焊缝每侧的清理宽度 | Width cleaned on each side of a butt weld
        characteristic: process
        limit: 10 ~ 15
        also:
          - key: submerged-arc
            when: 埋弧焊 | Submerged arc welding
            limit: 10 + 5 ~ 15 + 5
      - key: fillet
        item: 角焊缝的清理宽度 | Width cleaned for a fillet weld
        characteristic: process
        limit: ≥ K + 15
        also:
          - key: submerged-arc
            when: 埋弧焊 | Submerged arc welding
            limit: ≥ K + 15 + 5
  - number: 7.3.2.3
    title: 钝边、间隙与错边 | Root face, gap and alignment
    zh: |
      组对要用合适的夹具或工装。
      部分焊透的角接接头，焊件应贴紧。
      对接坡口的钝边不宜厚于 2 mm；只要能焊透，间隙宜取小。
      应防止错边；可用反变形，使焊后的构件偏差合格。
    en: |
      Use suitable clamps or fixtures for fit-up.
      Parts of a partial penetration corner joint shall be in tight contact.
      The root face of a butt groove should be no more than 2 mm, and the gap should be as small as still gives full penetration.
      Misalignment shall be avoided; presetting may be used so that the member is within tolerance after welding.
    stage: fit-up
    unit: mm
    limits:
      - key: root-face
        item: 对接坡口的钝边厚度（宜） | Root face of a butt groove (recommended)
        characteristic: root-face
        note: 是钝边本身的尺寸，不是偏差 | The size itself, not a deviation
        limit: ≤ 2
  - section: 7.4
    title: 焊接环境及焊接工艺 | Welding conditions and procedure
  - number: 7.4.1
    title: 焊接环境 | Welding conditions
    zh: |
      遇到下列情况应先采取措施，不然不允许焊接：
      a) 作业区风速：焊条电弧焊、自保护药芯焊丝焊高于 8 m/s；气体保护电弧焊高于 2 m/s。
      b) 相对湿度高于 90%。
      c) 环境温度：等级低于 Q345 的钢，不到 -10 °C；Q345 钢，不到 0 °C；等级高于 Q345 的钢，不到 5 °C。
    en: |
      In any of these conditions measures shall be taken, or welding is not allowed:
      a) Wind at the work above 8 m/s for shielded metal arc or self-shielded flux-cored welding, or above 2 m/s for gas-shielded arc welding.
      b) Relative humidity above 90%.
      c) Air temperature below -10 °C for grades lower than Q345, below 0 °C for Q345, or below 5 °C for grades higher than Q345.
    stage: welding
    unit: °C
    limits:
      - key: wind-manual
        item: 风速，焊条电弧焊或自保护药芯焊丝焊 | Wind speed, shielded metal arc or self-shielded flux-cored welding
        characteristic: environment
        unit: m/s
        note: 超出时应采取措施 | Beyond this, measures shall be taken
        limit: ≤ 8
      - key: wind-gas
        item: 风速，气体保护焊 | Wind speed, gas-shielded welding
        characteristic: environment
        unit: m/s
        note: 超出时应采取措施 | Beyond this, measures shall be taken
        limit: ≤ 2
      - key: humidity
        item: 焊接时的相对湿度 | Relative humidity for welding
        characteristic: environment
        unit: '%'
        note: 超出时应采取措施 | Beyond this, measures shall be taken
        limit: ≤ 90
      - key: air-below-q345
        item: 焊接环境温度，低于 Q345 的钢 | Air temperature for welding, grades below Q345
        characteristic: environment
        note: 更冷时应采取措施并预热 | When colder, measures shall be taken and the steel preheated
        limit: ≥ -10
      - key: air-q345
        item: 焊接环境温度，Q345 | Air temperature for welding, Q345
        characteristic: environment
        note: 更冷时应采取措施并预热 | When colder, measures shall be taken and the steel preheated
        limit: ≥ 0
      - key: air-above-q345
        item: 焊接环境温度，高于 Q345 的钢 | Air temperature for welding, grades above Q345
        characteristic: environment
        note: 更冷时应采取措施并预热 | When colder, measures shall be taken and the steel preheated
        limit: ≥ 5
  - section: 7.4.2
    title: 预热 | Preheat
  - number: 7.4.2.1
    title: 何时预热 | When to preheat
    zh: |
      厚度超过一定值，或者环境比 7.4.1 允许的更冷，都应预热。
      怎样加热、加热多宽、如何保温和测温，依照 DL/T 819。
    en: |
      Preheat shall be applied above a certain thickness, or when the air is colder than 7.4.1 allows.
      The heating method, heated width, holding and temperature measurement follow DL/T 819.
  - number: 7.4.2.2
    title: 预热温度 | Preheat temperature
    zh: |
      常用钢材的推荐预热温度列于表 12。
      两侧钢材强度等级不同，应取较高的预热温度。
      支管焊到主管上，应按主管预热。
    en: |
      Table 12 lists recommended preheat temperatures for the usual steels.
      For steels of different strength grades, the higher preheat shall be used.
      A branch welded to a main tube shall be preheated as the main tube requires.
  - section: 7.4.3
    title: 焊接工艺 | Welding procedure
  - number: 7.4.3.1
    title: 定位焊 | Tack welds
    zh: |
      将永久熔入正式焊缝的定位焊，焊工、焊材、工艺和质量要求都应同正式焊缝，并且：
      a) 在坡口根部定位的，焊后应逐点检查；有缺陷应清除，必要时应重焊。
      b) 高度不宜超过正式焊缝的 2/3，一般取 3 mm～6 mm；长度宜取 20 mm～40 mm。点数应按焊缝长短来定，至少 2 点，应均匀分布，间距不宜大于 400 mm。
      c) 起弧、收弧都应在坡口里。
      d) 在不到 5 °C 的环境中焊低合金钢，定位焊可加厚到 8 mm，长度取 60 mm～80 mm。
      e) 预热应比正式焊接高 20 °C 左右。
    en: |
      Tack welds that stay in the finished weld shall have the same welders, consumables, procedure and quality as that weld, and:
      a) Tacks in the root of a groove shall each be checked; defects shall be removed and the tack remade where necessary.
      b) Height should not exceed 2/3 of the finished weld, and is usually 3 mm to 6 mm; length should be 20 mm to 40 mm. The number shall suit the weld's length, with at least 2; they shall be evenly spread, and should be no more than 400 mm apart.
      c) The arc shall be struck and broken inside the groove.
      d) On low-alloy steel in air below 5 °C, tacks may be thickened to 8 mm, with a length of 60 mm to 80 mm.
      e) Preheat shall be about 20 °C higher than for the finished weld.
    stage: fit-up
    unit: mm
    variables:
      h: 正式焊缝高度 | Height of the finished weld | mm
    limits:
      - key: height
        item: 定位焊高度（宜） | Tack height (recommended)
        characteristic: tack-weld
        limit: ≤ 2 h/3
      - key: usual-height
        item: 定位焊的通常高度 | Usual tack height
        characteristic: tack-weld
        limit: 3 ~ 6
        also:
          - key: cold
            when: 低合金钢，环境低于 5 °C | Low-alloy steel in air below 5 °C
            limit: ≤ 8
      - key: length
        item: 定位焊缝长度（宜） | Tack length (recommended)
        characteristic: tack-weld
        limit: 20 ~ 40
        also:
          - key: cold
            when: 低合金钢，环境低于 5 °C | Low-alloy steel in air below 5 °C
            limit: 60 ~ 80
      - key: spacing
        item: 定位焊间距（宜） | Tack spacing (recommended)
        characteristic: tack-weld
        limit: ≤ 400
      - key: number
        item: 定位焊点数 | Number of tacks
        characteristic: tack-weld
        unit: count
        limit: ≥ 2
      - key: preheat
        item: 定位焊预热温度 | Preheat for tack welds
        characteristic: preheat
        unit: °C
        words: 比正式焊接高约 20 °C | About 20 °C above that of the finished weld
    figures: { preheat-extra: 20 }
  - number: 7.4.3.2
    title: 焊层厚度 | Layer thickness
    zh: |
      手工焊宜多层多道，每层不宜厚于 5 mm。
      埋弧焊每层不宜厚于 8 mm。
    en: |
      Manual welding should be multi-layer and multi-pass, and a layer should be no thicker than 5 mm.
      A submerged arc layer should be no thicker than 8 mm.
    stage: welding
    unit: mm
    limits:
      - key: manual
        item: 手工焊每层厚度（宜） | Layer thickness, manual welding (recommended)
        characteristic: process
        limit: ≤ 5
      - key: submerged-arc
        item: 埋弧焊每层厚度（宜） | Layer thickness, submerged arc welding (recommended)
        characteristic: process
        limit: ≤ 8
  - number: 7.4.3.3
    title: 引弧、收弧与层间清理 | Starts, stops and interpass cleaning
    zh: |
      不应在工件表面引弧；收弧应填满熔池。
      多层多道焊应每层清理，自检合格再焊下一道。
      各层各道的接头应相互错开 30 mm 以上。
    en: |
      The arc shall not be struck on the work surface, and the pool shall be filled when it is broken.
      In multi-pass welding each layer shall be cleaned and pass the welder's own check before the next pass.
      Starts and stops shall be staggered by 30 mm or more.
    stage: welding
    unit: mm
    limits:
      - key: stagger
        item: 多层多道焊接头错开的距离 | Stagger of starts and stops in multi-pass welds
        characteristic: seam-spacing
        limit: ≥ 30
  - number: 7.4.3.4
    title: 控制焊接变形 | Controlling distortion
    zh: |
      焊接变形应加以控制：宜靠调整参数或排好焊接顺序，也可用反变形、刚性固定等。
      这样做时应防止焊出裂纹。
    en: |
      Distortion shall be controlled. This should be by adjusting parameters or by a sound welding sequence; presetting, rigid restraint and the like may also be used.
      The measures shall not lead to weld cracking.
  - number: 7.4.3.5
    title: 焊后清理 | Cleaning after welding
    zh: |
      焊完，焊工应清掉焊缝和母材上的飞溅、熔渣等，并查看外观。
      会妨碍镀锌质量的焊缝缺陷，应在镀锌之前修磨或补焊；补焊处同原焊缝应圆滑衔接。
    en: |
      After welding, the welder shall clean spatter, slag and the like from weld and parent metal, and check the appearance.
      Weld defects that would harm the galvanising shall be ground or repaired before it; a repair shall blend smoothly into the original weld.
  - number: 7.4.3.6
    title: 去除临时焊件 | Removing temporary attachments
    zh: |
      引弧板、引出板、支撑件等临时焊件，焊后应以机械方法或气割等去掉。
      气割应离开工件表面 3 mm 以上，再把残根磨平并检查表面。
      因此伤到的母材应磨圆滑，不得补焊；磨后实测厚度应仍在材料的允许偏差内。
    en: |
      Run-on tabs, run-off tabs, braces and other temporary attachments shall be removed after welding, mechanically, by flame cutting or the like.
      A flame cut shall be 3 mm or more from the work surface; the stub shall then be ground off and the surface checked.
      Any damage to the parent metal shall be ground smooth and shall not be weld-repaired; the measured thickness after grinding shall still be within the material's tolerance.
    stage: welding
    unit: mm
    limits:
      - key: stub
        item: 气割临时焊件处到工件表面的距离 | Distance of the flame cut from the work when removing attachments
        characteristic: process
        limit: ≥ 3
  - number: 7.4.3.7
    title: 消除应力 | Stress relief
    zh: |
      焊接残余应力较大的构件，应以适当办法消除应力；若用热处理，应依照 DL/T 819。
    en: |
      Members with high residual welding stress shall be stress relieved by a suitable method; heat treatment shall follow DL/T 819.
  - number: 7.4.3.8
    title: 焊工标识 | Welder's mark
    zh: |
      自检合格的焊缝，焊工应打自己的钢印或留下永久标识。
    en: |
      Once a weld passes the welder's own check, the welder shall stamp it or mark it permanently.
  - section: 7.5
    title: 焊接检验 | Weld inspection
  - section: 7.5.1
    title: 外观质量检验 | Visual inspection
  - number: 7.5.1.1
    title: 外观检验方法 | Method
    zh: |
      外观一般靠目视，配合焊缝检验尺、放大镜等。
      查裂纹应有合适的光照，并用 5 倍以上放大镜；必要时可做表面无损检测。
    en: |
      Appearance is normally checked by eye, with a weld gauge, a magnifier and the like.
      Cracks shall be looked for in suitable light with a magnifier of 5 times or more; surface non-destructive testing may be used where necessary.
  - number: 7.5.1.2
    title: 表面无损检测 | Surface non-destructive testing
    zh: |
      可用磁粉检测（MT，NB/T 47013.4）或渗透检测（PT，NB/T 47013.5）。以下情形应做：
      - 外观查出裂纹：该批中同一焊工所焊的同类焊缝，100% 检测。
      - 外观疑有裂纹：检测可疑部位。
      - 设计文件有此要求。
      - 插入式连接的角焊缝：100% 检测。
    en: |
      Magnetic particle testing (MT, NB/T 47013.4) or penetrant testing (PT, NB/T 47013.5) may be used. It shall be done in these cases:
      - A crack is seen: test 100% of the lot's welds of that type by the same welder.
      - A crack is suspected: test the suspect area.
      - The design documents call for it.
      - Fillet welds of inserted connections: test 100%.
  - number: 7.5.1.3
    title: 焊缝观感 | General appearance
    zh: |
      焊缝应匀称、成型好；焊道之间以及焊缝到母材的过渡较圆滑。
      焊渣、飞溅应清净。
    en: |
      Welds shall be even and well formed, blending fairly smoothly from pass to pass and into the parent metal.
      Slag and spatter shall be cleaned off.
  - number: 7.5.1.4
    title: 外观缺陷限值 | Limits on visible imperfections
    zh: |
      焊缝的外观应达到表 13。
    en: |
      Weld appearance shall meet Table 13.
  - section: 7.5.2
    title: 焊缝尺寸检验 | Weld size inspection
  - number: 7.5.2.1
    title: 对接焊缝的余高和宽度 | Butt weld reinforcement and width
    zh: |
      对接焊缝：余高应符合表 14，宽度应符合表 15。
      最宽处 Bmax 与最窄处 Bmin 之差：任意 50 mm 内至多 4.0 mm；全长上至多 5.0 mm。
    en: |
      Butt weld reinforcement shall meet Table 14, and width Table 15.
      The greatest width Bmax and least width Bmin differ by at most 4.0 mm in any 50 mm of weld, and at most 5.0 mm over the whole weld.
    stage: welding
    unit: mm
    limits:
      - key: width-local
        item: 任意 50 mm 内的焊缝宽窄差 | Weld width variation in any 50 mm
        characteristic: weld-profile
        limit: ≤ 4.0
      - key: width-overall
        item: 全长的焊缝宽窄差 | Weld width variation over the whole length
        characteristic: weld-profile
        limit: ≤ 5.0
  - number: 7.5.2.2
    title: 焊脚尺寸 | Leg size
    zh: |
      角接焊缝的焊脚 hf 以设计文件所注为准。
      T 形、K 形、Y 形节点的角焊缝，设计没有规定的应符合表 16。
      腹板有筋板支撑时（例如钢管接连接板、塔脚、变坡节点的焊缝），腹板同翼板之间的组合焊缝，焊脚不宜大于两板中较薄者的 1/2（图 3，此文本缺图）。
      环形板、加劲板等的连接焊缝，焊脚应至少是较薄件厚度的 0.7 倍，但不宜超过它的 1.0 倍～1.2 倍。
    en: |
      The leg size hf is as the design documents state.
      Where they give none, fillet welds of T, K and Y joints shall meet Table 16.
      Where ribs support the web (as at tube-to-gusset welds, tower feet and slope-change nodes), the leg of a combined web-to-flange weld should not exceed 1/2 of the thinner plate (Figure 3, lost from this copy).
      Welds joining ring plates, stiffeners and the like shall have a leg of at least 0.7 times the thinner part, but it should not exceed 1.0 to 1.2 times that thickness.
    stage: welding
    unit: mm
    variables:
      t: 较薄焊件厚度 | Thickness of the thinner part | thickness
    limits:
      - key: combined
        item: 有筋板支撑的腹板与翼板组合焊缝的焊脚（宜） | Leg of a combined web-to-flange weld with a ribbed web (recommended)
        characteristic: leg-size
        limit: ≤ t/2
      - key: stiffener-least
        item: 环形板、加劲板焊缝的最小焊脚 | Least leg at ring plates and stiffeners
        characteristic: leg-size
        limit: ≥ 0.7 t
      - key: stiffener-greatest
        item: 环形板、加劲板焊缝的最大焊脚（宜） | Greatest leg at ring plates and stiffeners (recommended)
        characteristic: leg-size
        note: 标准把上限写成 1.0 倍～1.2 倍的范围 | The standard gives the cap as a range, 1.0 to 1.2 times
        limit: ≤ 1.2 t
        also:
          - key: lower-end
            when: 取上限范围的低端 | Lower end of the cap
            limit: ≤ 1.0 t
  - number: 7.5.2.3
    title: 角焊缝外形 | Fillet weld shape
    zh: |
      角焊缝的外形尺寸偏差应在表 17 之内。
    en: |
      Deviations in fillet weld size shall be within Table 17.
  - number: 7.5.2.4
    title: 焊缝边缘直线度 | Straightness of weld edges
    zh: |
      任取连续 300 mm 焊缝，其边缘顺焊缝方向的直线度 f 应符合表 18（图 4，此文本缺图）。
    en: |
      Over any continuous 300 mm, the straightness f of the weld edge along the weld shall meet Table 18 (Figure 4, lost from this copy).
  - number: 7.5.2.5
    title: 焊缝表面高低差 | Evenness of the weld face
    zh: |
      任取 25 mm 焊缝，最大余高 Cmax 与最小余高 Cmin 相差至多 2.0 mm（图 5，此文本缺图）。
    en: |
      In any 25 mm of weld, the greatest reinforcement Cmax and the least Cmin differ by at most 2.0 mm (Figure 5, lost from this copy).
    stage: welding
    unit: mm
    limits:
      - key: height-variation
        item: 任意 25 mm 内的余高差 | Variation of reinforcement in any 25 mm
        characteristic: weld-profile
        limit: ≤ 2.0
    errata:
      - kind: ocr
        cells: [height-variation]
        what: 此文本写作 Cmax～Cmin，用的是范围号。 | This copy has Cmax ~ Cmin, with a range sign.
        reading: 即差值 Cmax − Cmin。 | The difference Cmax − Cmin.
  - section: 7.5.3
    title: 内部质量检验 | Internal quality inspection
  - number: 7.5.3.1
    title: 检验时机 | When to test
    zh: |
      内部质量应等焊完 24 h 以后再检验。
      要做焊后热处理的焊缝，应等热处理结束。
    en: |
      Internal quality shall be tested no sooner than 24 h after welding.
      A weld that needs post-weld heat treatment shall be tested after that treatment.
    stage: welding
    unit: h
    limits:
      - key: wait
        item: 焊完到内部质量检验的时间 | Wait from welding to internal testing
        characteristic: time
        limit: ≥ 24
  - number: 7.5.3.2
    title: 外观先合格 | Appearance first
    zh: |
      外观合格（含修复、修磨后合格）的焊缝，才可检验内部质量。
    en: |
      Internal testing may start only when the weld has passed visual inspection, if need be after repair or grinding.
  - number: 7.5.3.3
    title: 检测方法 | Test methods
    zh: |
      设计要求全焊透的一级和二级焊缝，内部质量一般用超声波检测。
      设计文件要求时或仲裁时，应做射线检测，依照 GB/T 3323。
      钢管对接焊缝的超声波检测：
      - 壁厚超过 8 mm，按 GB/T 11345；
      - 壁厚不超过 8 mm，检验和评定都按附录 C。
    en: |
      Grade 1 and grade 2 welds designed for complete joint penetration are normally tested ultrasonically.
      Where the design documents require it, or in arbitration, radiographic testing shall be used, to GB/T 3323.
      Ultrasonic testing of tube butt welds:
      - wall over 8 mm: to GB/T 11345;
      - wall of 8 mm or less: tested and assessed to Annex C.
    errata:
      - kind: gap
        what: 壁厚不超过 8 mm 的都归附录 C，但 C.1 只管直径至少 159 mm、壁厚至少 4 mm 的管；更细或更薄的管没有超声方法。 | Every wall of 8 mm or less is sent to Annex C, but C.1 covers only tubes at least 159 mm in diameter and 4 mm thick; smaller or thinner tubes have no ultrasonic method.
  - number: 7.5.3.4
    title: 比例与等级 | Extent and levels
    zh: |
      一级、二级焊缝检验内部质量时，比例和评定等级应按表 19。
      按二级要求的角焊缝应检验外观，并达到表 13。
    en: |
      The extent and acceptance levels of internal testing for grade 1 and grade 2 welds shall follow Table 19.
      Fillet welds required to be grade 2 shall be inspected visually and meet Table 13.
  - number: 7.5.3.5
    title: 加倍抽检 | Doubled sampling
    zh: |
      二级焊缝探出超标缺陷，应在这条焊缝上加倍抽检；还不合格，应检验整条。
    en: |
      If testing finds an unacceptable defect in a grade 2 weld, the sample on that weld shall be doubled; if that fails too, the whole weld shall be tested.
  - section: 7.6
    title: 焊缝修理 | Weld repair
  - number: 7.6.1
    title: 表面缺陷 | Surface defects
    zh: |
      - 应修磨、必要时补焊的：气孔、夹渣、焊瘤、余高过大等表面缺陷。
      - 应补焊的：根部凹陷、弧坑、尺寸不足、咬边等。
    en: |
      - Pores, slag inclusions, overlap, excess reinforcement and like surface defects shall be ground, and weld-repaired where necessary.
      - Root concavity, craters, undersize, undercut and the like shall be weld-repaired.
  - number: 7.6.2
    title: 裂纹和未熔合 | Cracks and lack of fusion
    zh: |
      裂纹、未熔合一类缺陷应这样修：
      a) 先除掉缺陷，必要时以磁粉（MT）或渗透（PT）检测核实。
      b) 再照既定工艺补焊。
    en: |
      Cracks, lack of fusion and the like shall be repaired thus:
      a) Remove the defect, checking where necessary by magnetic particle (MT) or penetrant (PT) testing.
      b) Weld to the planned procedure.
  - number: 7.6.3
    title: 修复工艺 | Repair procedure
    zh: |
      补焊应先有修复工艺或专项工艺措施，并照此施焊。
      对预热、焊后热处理有要求的，应照办。
    en: |
      A repair procedure or specific measures shall be drawn up first, and the repair welded to it.
      Any required preheat or post-weld heat treatment shall be applied.
  - number: 7.6.4
    title: 清除缺陷 | Removing defects
    zh: |
      焊缝里的缺陷应除去，可用碳弧气刨、砂轮或别的机械方法。
      清出的坡口，底部应圆滑过渡。
      碳弧气刨留下的渗碳层应磨掉。
    en: |
      Defects shall be removed; air carbon arc gouging, grinding or other mechanical means may be used.
      The bottom of the resulting groove shall be smoothly rounded.
      The carburised layer left by gouging shall be ground off.
  - number: 7.6.5
    title: 补焊次数 | Number of repairs
    zh: |
      同一处补焊不应多于 3 次；Q420 和更高等级的钢，至多 2 次。
      一级焊缝的修复应留记录。
    en: |
      One spot shall not be weld-repaired more than 3 times, or more than 2 times in Q420 and higher grades.
      Repairs to grade 1 welds shall be recorded.
    stage: welding
    unit: count
    limits:
      - key: repairs
        item: 同一位置的补焊次数 | Weld repairs at one spot
        characteristic: process
        limit: ≤ 3
        also:
          - key: q420
            when: Q420 及以上 | Q420 and above
            limit: ≤ 2
  - number: 7.6.6
    title: 补焊后打磨 | Grinding repairs
    zh: |
      返修焊缝应磨光滑，并同旁边的母材齐平。
    en: |
      A repair weld shall be ground smooth and flush with the adjoining parent metal.
  - number: 7.6.7
    title: 补焊后复检 | Retesting repairs
    zh: |
      修过的焊缝应重新检验，方法、技术和质量判据都同原来。
    en: |
      A repaired weld shall be inspected again by the original method, technique and acceptance criteria.
