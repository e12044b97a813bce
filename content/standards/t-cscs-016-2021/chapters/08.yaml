chapter: 8
title: 焊接 | Welding
clauses:
  - section: 8.1
    title: 一般规定 | General
  - number: 8.1.1
    title: 本章适用范围 | Scope of the chapter
    zh: |
      本章针对钢材厚度 3 mm 及以上的钢结构焊接，受静荷载、动荷载的结构都适用。
      焊接应遵守 GB 50661 和设计文件。
    en: |
      This chapter covers the welding of structures in steel 3 mm thick or more, under static or dynamic load.
      Welding shall follow GB 50661 and the design documents.
  - number: 8.1.2
    title: 钢材类别 | Steel categories
    zh: |
      焊接常用的国产钢材，应依屈服强度划成 4 类，见表 8.1.2。
      国产新钢种、国外钢材，可比照屈服强度级别归类。
    en: |
      Common Chinese steels for welding shall be sorted by yield strength into the 4 categories of Table 8.1.2.
      A new Chinese steel or a foreign steel may be placed in the category that matches its yield strength level.
  - number: 8.1.3
    title: 焊接难度等级与碳当量 | Welding difficulty level and carbon equivalent
    zh: |
      焊接难度可分 A、B、C、D 共 4 级，看板厚、钢材类别、碳当量，见表 8.1.3。
      各因素对应的等级不同时，应取其中最难的一级。
      碳当量宜这样计算：CEV (%) = C + Mn/6 + (Cr + Mo + V)/5 + (Cu + Ni)/15。
    en: |
      Welding difficulty may be graded in 4 levels, A, B, C and D, by thickness, steel category and carbon equivalent, as in Table 8.1.3.
      A weld shall take the hardest level that any of these factors gives.
      Carbon equivalent should be calculated as CEV (%) = C + Mn/6 + (Cr + Mo + V)/5 + (Cu + Ni)/15.
    figures: { mn-divisor: 6, cr-mo-v-divisor: 5, cu-ni-divisor: 15 }
  - number: 8.1.4
    title: 焊接单位的条件 | What a welding firm needs
    zh: |
      从事焊接的单位应具备：
      1. 相应的焊接质量管理体系、技术标准。
      2. 有相应资格的人员：焊工，以及焊接技术、焊接检验、无损检测、焊接热处理各岗位人员。
      3. 与任务相称的设备，涵盖焊接、检验、试验。
      4. 焊接工艺试验室，能满足焊接性试验项目的需要；此项针对承接 C 级、D 级难度焊缝的单位。
    en: |
      A firm that welds steelwork shall have:
      1. A suitable welding quality management system and technical standards.
      2. Suitably qualified welders, and staff for welding engineering, welding inspection, non-destructive testing and weld heat treatment.
      3. Welding, inspection and test equipment that suits the work.
      4. A welding procedure laboratory fit for the weldability tests needed, if it takes on welds of difficulty level C or D.
  - number: 8.1.5
    title: 按规程焊接 | Welding to a procedure
    zh: |
      焊接应依照对应的焊接工艺规程（WPS）。
      项目大型且复杂时，应另编焊接工艺方案。
    en: |
      Welding shall follow the relevant welding procedure specification (WPS).
      A large, complex project shall have a welding plan of its own.
  - number: 8.1.6
    title: 焊接管理流程 | Welding management process
    zh: |
      制造企业应有一套切合本工程特点的焊接管理流程。
    en: |
      The manufacturer shall draw up a welding management process that fits the project.
  - number: 8.1.7
    title: 图纸焊接要求的审查 | Review of the welding shown on the drawings
    zh: |
      设计图纸提出的焊接要求在工艺上是否合理，应由制造企业审查。
      审查着眼于构件受力、焊接变形、能否施焊、焊缝能否检测。
      要改设计，必须经设计单位同意，且必须有设计变更文件。
    en: |
      The manufacturer shall review whether the welding on the design drawings is sound to make.
      The review considers the forces in the member, welding distortion, access for welding and whether the welds can be tested.
      A change to the design must have the designer's consent and a design change document.
  - section: 8.2
    title: 焊接方法 | Welding processes
  - number: 8.2.1
    title: 焊接方法的选择 | Choice of process
    zh: |
      制造单位选焊接方法，应以设计文件为依据。
      只要工艺允许，高效的自动化、智能化方法应优先。
    en: |
      The manufacturer shall choose the welding process as the design documents require.
      Efficient automatic and intelligent processes shall come first wherever they meet the process requirements.
  - number: 8.2.2
    title: 常用焊接方法及代号 | Common processes and their codes
    zh: |
      常用的方法有埋弧焊、焊条电弧焊、气体保护电弧焊，以及电渣焊、气电立焊、栓钉焊、自保护药芯焊丝电弧焊等。
      代号应按表 8.2.2。
    en: |
      Common processes include submerged arc, shielded metal arc, gas-shielded arc, electroslag, electrogas, stud and self-shielded flux-cored arc welding.
      Their codes shall follow Table 8.2.2.
  - section: 8.3
    title: 焊接从业人员 | Welding personnel
  - number: 8.3.1
    title: 人员资格 | Qualifications
    zh: |
      1. 焊接技术人员：应受过焊接专门培训，并从事焊接实践 1 年以上。
      2. 焊接技术负责人：另应持焊接工程师职业资格证书，或有中级以上职称（焊接及相关专业）。单位承接 C 级、D 级难度焊缝的，职称应为高级，或持上述证书。
      3. 焊接检验人员：应受过专门培训，并持证；检验人员上岗资格证、焊接检验人员职业资格证书均可。
      4. 无损检测人员：必须通过专业机构的考核，证书未过期，检测和审核都不超出考核合格的项目与权限。审核 C 级、D 级难度焊缝的人员，应有 GB/T 9445 的 3 级资格。
      5. 焊工：应通过资格考试并持证，考试内容对应所焊的钢材种类、连接形式、方法、位置等。不得超出证书范围施焊。
      6. 焊接热处理人员：应掌握相应专业技术。操作电加热设备的，应受过专业培训。
    en: |
      1. Welding technical staff shall have had specialist welding training and 1 year or more of welding practice.
      2. The person in charge of welding shall also hold a welding engineer's certificate, or an intermediate or higher professional title in welding or a related field. In a firm that takes on welds of difficulty level C or D, this shall be a senior title or that certificate.
      3. Welding inspectors shall have had specialist training, and shall hold an inspector's work permit or a welding inspector's vocational certificate.
      4. Non-destructive testing staff must have passed a professional body's examination, hold a certificate that is in date, and test and review only within the methods and authority that they passed. Those who review welds of difficulty level C or D shall hold level 3 under GB/T 9445.
      5. Welders shall be examined and certified for the steel, joint type, process, position and so on of their work. They shall not weld outside the range of their certificate.
      6. Weld heat treatment staff shall have the relevant skills. Operators of electric heating equipment shall have had specialist training.
  - number: 8.3.2
    title: 人员职责 | Duties
    zh: |
      各岗位应承担的职责：
      1. 焊接技术人员：组织工艺评定，编写焊接工艺规程，解决制造中的焊接技术问题。
      2. 焊接检验人员：对焊接作业全程检查、控制，写出检查报告。
      3. 无损检测人员：依设计文件或国家现行标准检测受检部位，写出检测报告。
      4. 焊工：照焊接工艺规程施焊，不得超出本人资格范围。
      5. 焊接热处理人员：照热处理作业指导书和有关操作规程作业。
    en: |
      The duties shall be these:
      1. Welding technical staff organise procedure qualification, write the welding procedure specifications and solve welding problems in manufacture.
      2. Welding inspectors check and control the whole of the welding work, and issue inspection reports.
      3. Non-destructive testing staff test the parts concerned to the design documents or current national standards, and issue test reports.
      4. Welders weld to the welding procedure specification, and shall not go beyond their qualification.
      5. Weld heat treatment staff work to the heat treatment instruction and the related operating rules.
  - section: 8.4
    title: 焊接工艺评定 | Welding procedure qualification
  - number: 8.4.1
    title: 何时需要评定 | When qualification is needed
    zh: |
      某种参数组合若是本单位首次采用，应先做焊接工艺评定（WPQ），再加工制作。
      这些参数包括钢材、焊材、方法、接头形式、位置，以及工艺参数、预热、焊后热处理等。
      满足 GB 50661 免于评定条件的，可不做。
    en: |
      A combination of variables that the manufacturer uses for the first time shall have a welding procedure qualification (WPQ) before fabrication.
      The variables include steel, consumable, process, joint type, position, welding parameters, preheat and post-weld heat treatment.
      Qualification may be omitted where the prequalification rules of GB 50661 are met.
  - number: 8.4.2
    title: 评定依据 | Basis of qualification
    zh: |
      评定应按 GB 50661 进行。设计文件、合同有别的要求的，应从其要求。
    en: |
      Qualification shall follow GB 50661. Where the design documents and contract require otherwise, they shall be followed.
  - number: 8.4.3
    title: 评定程序 | Steps in qualification
    zh: |
      - 制造单位应拟出评定方案和焊接工艺预规程（pWPS），依据是连接形式、钢材的类型与规格、方法、位置等。
      - 试件按规定施焊、取样、送检，全程由第三方机构见证。
      - 检测机构查明接头能否达到要求的使用性能，给出检测报告。
      - 评定单位对照检测结果和有关规定评定该预规程，给出焊接工艺评定报告。
    en: |
      - The manufacturer shall draw up a qualification plan and a preliminary welding procedure specification (pWPS) from the joint type, steel type and size, process, position and so on.
      - Test pieces are welded as specified, and specimens are cut and sent for testing, all witnessed by a third party.
      - The testing body finds whether the joint has the service properties required, and issues a test report.
      - The qualifying body assesses the pWPS against the results and the relevant rules, and issues the procedure qualification record.
  - number: 8.4.4
    title: 免于评定的工艺 | Prequalified procedures
    zh: |
      工艺免于评定时，下列各项等应满足 GB 50661：
      - 方法与施焊位置；母材同焊缝金属的组合。
      - 最低预热温度；工艺参数；焊前准备与环境。
      - 坡口的形式、尺寸；焊材的保存、烘干。
      - 焊脚的最小尺寸；单道焊缝的最大尺寸；节点构造。
    en: |
      A prequalified procedure shall meet GB 50661 in these and like matters:
      - Process and position; the pairing of parent metal and weld metal.
      - Minimum preheat; welding parameters; preparation and environment.
      - Groove form and size; storage and drying of consumables.
      - Minimum leg size; maximum size of a single pass; joint details.
  - number: 8.4.5
    title: 焊接工艺规程的编制 | Writing the welding procedure specification
    zh: |
      工艺评定合格后，应以评定报告（PQR）为依据写出焊接工艺规程。
      免于评定的工艺，必须有一份免于评定焊接工艺报告，由制作单位的焊接工程师、技术负责人共同签发，再据此写出规程。
      规程可用 GB 50661 推荐的格式。
    en: |
      For a qualified procedure, the welding procedure specification shall be written from the procedure qualification record (PQR).
      A prequalified procedure must have a prequalification report signed by the fabricator's welding engineer and its technical head, and the specification is written from that report.
      The specification may use the form that GB 50661 recommends.
  - number: 8.4.6
    title: 规程的下发与执行 | Issuing and following the specification
    zh: |
      执行的部门和人员应拿到焊接工艺规程，制作时应严格照办。
    en: |
      The welding procedure specification shall be issued to the departments and people who use it, and shall be strictly followed in fabrication.
  - number: 8.4.7
    title: 重新评定 | Requalification
    zh: |
      焊接工艺参数的变动一旦超出 GB 50661 允许的范围，评定应重做。
    en: |
      A procedure shall be qualified again when its parameters change by more than GB 50661 allows.
  - number: 8.4.8
    title: 宽间隙评定 | Wide-gap qualification
    zh: |
      坡口组装间隙超差的，应做宽间隙焊接工艺评定，试验时模拟制作中的拘束。
      生产中允许的组装间隙，不应大于评定试验所用的间隙。
    en: |
      Where the fit-up gap of a groove is out of tolerance, a wide-gap procedure shall be qualified under restraint like that of the work.
      The largest gap allowed in production shall not exceed the gap of the qualification test.
  - section: 8.5
    title: 焊接材料 | Welding consumables
  - number: 8.5.1
    title: 熔敷金属性能 | Properties of deposited metal
    zh: |
      熔敷金属的力学性能应达到设计文件、产品标准的要求。
      各项指标不应低于母材产品标准规定的下限。
    en: |
      The mechanical properties of deposited metal shall meet the design documents and the product standard.
      They shall not be below the minimum values in the product standard of the parent metal.
  - number: 8.5.2
    title: 焊材库 | Consumable store
    zh: |
      焊材应存入专用库房。保管、烘焙（干）、发放、回收都应有专人负责，并详细记录。
      库房应通风良好。库温宜为 5 °C～50 °C，相对湿度不大于 60%。
    en: |
      Consumables shall have a store of their own. A named person shall keep, bake (dry), issue and take them back, with detailed records.
      The store shall be well ventilated. It should be at 5 °C to 50 °C. Its relative humidity is no more than 60%.
    stage: material
    limits:
      - { key: temperature, item: 焊材库温度（宜） | Temperature of the consumable store (recommended), characteristic: environment, unit: °C, limit: 5 ~ 50 }
      - { key: humidity, item: 焊材库相对湿度 | Relative humidity of the consumable store, characteristic: environment, unit: '%', limit: ≤ 60 }
  - number: 8.5.3
    title: 酸性焊条 | Acid electrodes
    zh: |
      酸性焊条应防潮存放。
      受了潮的，应先烘干再用：100 °C～150 °C，1 h～2 h。
    en: |
      Acid covered electrodes shall be stored away from damp.
      Damp ones shall be dried before use at 100 °C to 150 °C for 1 h to 2 h.
    stage: welding
    limits:
      - { key: drying-temperature, item: 受潮酸性焊条的烘干温度 | Drying temperature of damp acid electrodes, characteristic: process, unit: °C, limit: 100 ~ 150 }
      - { key: drying-time, item: 受潮酸性焊条的烘干时间 | Drying time of damp acid electrodes, characteristic: time, unit: h, limit: 1 ~ 2 }
  - number: 8.5.4
    title: 低氢型焊条 | Low-hydrogen electrodes
    zh: |
      低氢型焊条应这样使用：
      1. 先烘焙再用：300 °C～430 °C，1 h～2 h；或照厂家说明书。装箱时，箱温不高于规定最高烘焙温度的一半；箱温升到该最高温度才开始计时。
      2. 烘好的焊条存入保温箱，箱温不低于 120 °C。施焊时应装在保温筒里，用一根取一根。
      3. 烘好后暴露在大气中不超过 4 h；焊 III、IV 类钢材的不超过 2 h。最多重新烘焙 1 次。
    en: |
      Low-hydrogen covered electrodes shall be used as follows:
      1. Bake them before use at 300 °C to 430 °C for 1 h to 2 h, or as the maker instructs. Load them with the oven at no more than half the specified top baking temperature, and count the time from when it reaches that top temperature.
      2. Keep baked electrodes in a holding oven at 120 °C or more. At the work they shall be kept in a heated quiver and taken out as needed.
      3. After baking they stay in the open air no more than 4 h, or 2 h when they are for steel of category III or IV. They are rebaked no more than 1 time.
    stage: welding
    variables:
      T: 规定的最高烘焙温度 | Specified top baking temperature | °C
    limits:
      - { key: baking-temperature, item: 低氢焊条烘焙温度 | Baking temperature of low-hydrogen electrodes, characteristic: process, unit: °C, limit: 300 ~ 430, note: 或按厂家说明书 | Or as the maker instructs }
      - { key: baking-time, item: 低氢焊条烘焙时间 | Baking time of low-hydrogen electrodes, characteristic: time, unit: h, limit: 1 ~ 2, note: 或按厂家说明书 | Or as the maker instructs }
      - { key: loading-temperature, item: 放入焊条时的烘箱温度 | Oven temperature when electrodes go in, characteristic: process, unit: °C, limit: ≤ T/2 }
      - { key: holding-temperature, item: 保温箱温度 | Holding oven temperature, characteristic: process, unit: °C, limit: ≥ 120 }
      - key: exposure
        item: 烘焙后在大气中的时间 | Time in the open air after baking
        characteristic: time
        unit: h
        limit: ≤ 4
        also:
          - { key: iii-iv, when: 焊 III、IV 类钢材 | For steel of category III or IV, limit: ≤ 2 }
      - { key: rebaking, item: 重新烘焙次数 | Number of rebakes, characteristic: process, unit: count, limit: ≤ 1 }
  - number: 8.5.5
    title: 焊剂 | Flux
    zh: |
      碱性焊剂应先烘焙再用，温度照厂家推荐。
      焊剂受潮或结块的，不得使用。
      焊 III、IV 类钢材时，烘好的焊剂暴露在大气中不超过 4 h。
    en: |
      Basic flux shall be baked before use, at the temperature that its maker recommends.
      Damp or caked flux shall not be used.
      Flux for steel of category III or IV stays in the open air no more than 4 h after baking.
    stage: welding
    limits:
      - { key: exposure, item: 焊剂烘焙后在大气中的时间（III、IV 类钢材） | Time of baked flux in the open air (category III or IV steel), characteristic: time, unit: h, limit: ≤ 4 }
  - number: 8.5.6
    title: 焊丝、熔嘴与栓钉的清洁 | Clean wire, guides and studs
    zh: |
      这些部位不应有油污或锈蚀：焊丝表面，电渣焊的熔嘴或送丝导管表面，栓钉的焊接端面。
    en: |
      Wire, electroslag consumable guides or wire guide tubes, and the welding ends of studs shall be free of oil and rust.
  - number: 8.5.7
    title: 栓钉焊瓷环 | Stud ferrules
    zh: |
      瓷环应防潮存放。
      受了潮的，应先烘干再用：120 °C～150 °C，1 h～2 h。
    en: |
      Ceramic ferrules for stud welding shall be stored away from damp.
      Damp ones shall be dried before use at 120 °C to 150 °C for 1 h to 2 h.
    stage: welding
    limits:
      - { key: drying-temperature, item: 受潮瓷环的烘干温度 | Drying temperature of damp ferrules, characteristic: process, unit: °C, limit: 120 ~ 150 }
      - { key: drying-time, item: 受潮瓷环的烘干时间 | Drying time of damp ferrules, characteristic: time, unit: h, limit: 1 ~ 2 }
  - number: 8.5.8
    title: 焊材与母材的匹配 | Matching consumables to steel
    zh: |
      常用结构钢配什么焊材，可查表 8.5.8。
      钢材有特殊性能要求的，所配焊材还应达到这些性能。
    en: |
      Consumables for common structural steels may be chosen from Table 8.5.8.
      Where the steel has special property requirements, the consumable shall also meet them.
  - section: 8.6
    title: 焊前准备 | Preparation for welding
  - number: 8.6.1
    title: 坡口准备 | Groove preparation
    zh: |
      1. 待焊处的母材表面及两侧应均匀、光滑，没有毛刺、裂纹或别的有损焊缝质量的缺欠。氧化皮、锈、油脂、水等杂质，不得留在待焊面上，也不得留在坡口边缘外 30 mm 以内。
      2. 坡口面的切割缺陷要焊补时，可依 GB 50661 编制修补焊接工艺，并留记录存档。
    en: |
      1. The parent metal to be welded, and both sides of it, shall be even and smooth, without burrs, cracks or other imperfections that harm the weld. There shall be no scale, rust, grease, water or other dirt on the faces to be welded or within 30 mm of the groove edge.
      2. Where cutting defects on a groove face are repaired by welding, a repair procedure may be drawn up under GB 50661, with records kept on file.
    stage: fit-up
    unit: mm
    limits:
      - { key: clean-width, item: 坡口边缘外的清洁范围 | Clean width beyond the groove edge, characteristic: other-size, limit: ≥ 30 }
      - { key: groove-face, item: 待焊面的毛刺、裂纹 | Burrs and cracks on a face to be welded, characteristic: appearance, limit: none }
  - number: 8.6.2
    title: 接头组装尺寸 | Joint fit-up
    zh: |
      1. 接头的形式、尺寸宜按 GB 50661。组装好的坡口，偏差应在表 8.6.2 之内。
      2. 焊条头、铁块之类的杂物，严禁塞进接头间隙。
      3. 组装间隙的偏差超出表 8.6.2，但既不大于较薄板厚的 2 倍、也不大于 25 mm 的，可依焊接工艺堆焊坡口的一侧或两侧。
      再大而仍用堆焊加修磨来修复的，应结合实情编写坡口修整方案并做工艺评定，且应先得到设计方的认可，以及业主或监理工程师的认可。这样修复的焊缝，不应多于同批同类焊缝的 20%。
      凡堆焊修复过的接头，堆焊区应加做无损检测，合格标准应同焊缝。
      4. 对接错边不应超出表 8.8.10-2。不等厚对接时，厚度差在动荷载结构中大于 3 mm、在静荷载结构中大于 10 mm 的，厚件应做成平缓过渡，坡度不大于 1:2.5。
      5. T 形接头用角焊缝或部分焊透焊缝时，两部件宜贴紧，根部间隙不超过 5 mm。大于 5 mm 的，应堆焊板端并磨平，把间隙修到合格；堆焊的工艺和焊缝质量都应合格。
      6. 静荷载结构：根部间隙大于 1.5 mm、小于 5 mm 的，角焊缝焊脚应加大，加大量即间隙值；大于 5 mm 的，应堆焊待焊板端并磨平，把间隙修到满足表 8.6.2。动荷载结构：根部间隙不应超过 1 mm。
      7. 接触面间隙不应大于 1.5 mm，适用于搭接、塞焊、槽焊，以及钢衬垫贴母材处。结构经疲劳验算的，衬垫离母材不应大于 0.5 mm。
    en: |
      1. Joint forms and sizes should follow GB 50661. After fit-up the groove shall be within Table 8.6.2.
      2. Electrode stubs, scraps of iron and the like must never be packed into a joint gap.
      3. Where the deviation of the fit-up gap is beyond Table 8.6.2, but no more than the lesser of 2 times the thinner plate and 25 mm, one or both groove faces may be built up by welding to the procedure.
      Beyond that, a repair by building up and grinding shall have a groove repair plan that suits the case and a qualified procedure, and shall first be accepted by the designer and by the owner or supervising engineer. Such welds shall be no more than 20% of the welds of their kind in the lot.
      A joint repaired by building up shall have added non-destructive testing of the built-up zone, which shall meet the same criteria as the weld.
      4. Misalignment of a butt joint shall not exceed Table 8.8.10-2. Where butted parts differ in thickness by more than 3 mm under dynamic load, or more than 10 mm under static load, the thicker shall be tapered smoothly at no steeper than 1:2.5.
      5. Parts of a T-joint with fillet or partial-penetration welds should fit closely, with a root gap of no more than 5 mm. Above 5 mm, the plate end shall be built up and ground flat until the gap complies. The procedure and quality of the build-up shall meet the requirements.
      6. Under static load, a root gap over 1.5 mm and under 5 mm shall be added to the fillet leg size. Above 5 mm, the plate end shall be built up and ground flat until the gap meets Table 8.6.2. Under dynamic load the root gap shall not exceed 1 mm.
      7. The gap between faces in contact shall not exceed 1.5 mm in lap joints, plug welds and slot welds, or between steel backing and parent metal. In a structure checked for fatigue, the gap between backing and parent metal shall not exceed 0.5 mm.
    stage: fit-up
    unit: mm
    variables:
      t: 较薄板厚度 | Thickness of the thinner plate | thickness
    limits:
      - { key: build-up, item: 可直接堆焊修复的坡口间隙偏差 | Gap deviation that may be built up without special approval, characteristic: other-size, limit: '≤ min(2 t, 25)' }
      - { key: build-up-share, item: 超限堆焊修复的焊缝占同批同类焊缝的比例 | Share of like welds in a lot built up beyond that limit, characteristic: process, unit: '%', limit: ≤ 20 }
      - { key: step-dynamic, item: 不需削坡的对接厚度差（动荷载） | Thickness difference of a butt joint without a taper (dynamic load), characteristic: thickness, limit: ≤ 3 }
      - { key: step-static, item: 不需削坡的对接厚度差（静荷载） | Thickness difference of a butt joint without a taper (static load), characteristic: thickness, limit: ≤ 10 }
      - { key: taper, item: 不等厚对接的过渡坡度 | Slope of the taper between unequal thicknesses, characteristic: other-size, unit: ratio, limit: ≤ 1/2.5 }
      - key: t-joint-gap
        item: T 形接头角焊缝、部分焊透焊缝的根部间隙 | Root gap of a T-joint with fillet or partial-penetration welds
        characteristic: root-gap
        limit: ≤ 5
        note: 静荷载结构间隙大于 1.5 mm 时，焊脚按间隙值加大 | Under static load, a gap over 1.5 mm is added to the leg size
      - { key: t-joint-gap-dynamic, item: 角焊缝根部间隙（动荷载结构） | Root gap of a fillet weld (dynamically loaded structure), characteristic: root-gap, limit: ≤ 1 }
      - { key: lap-gap, item: '搭接、塞焊、槽焊及钢衬垫的接触面间隙 | Gap between faces at laps, plug welds, slot welds and steel backing', characteristic: contact-gap, limit: ≤ 1.5 }
      - { key: backing-gap-fatigue, item: 衬垫与母材的间隙（疲劳验算结构） | Gap between backing and parent metal (fatigue-checked structure), characteristic: contact-gap, limit: ≤ 0.5 }
    errata:
      - kind: gap
        what: 第 6 款对间隙小于 5 mm 和大于 5 mm 各有做法，恰为 5 mm 时没有说。 | Item 6 deals with gaps under 5 mm and over 5 mm, but not with exactly 5 mm.
        reading: 第 5 款允许 5 mm 的间隙，看来应按加大焊脚处理。 | Item 5 allows a 5 mm gap, so the larger leg seems to apply.
  - number: 8.6.3
    title: 焊接环境与低温焊接 | Welding conditions and cold weather
    zh: |
      作业区的温度、相对湿度、风速等，应满足 GB 50661。
      焊接时环境温度不应低于 0 °C。若低于 0 °C：
      1. 不低于 -10 °C 的，应加热或防护。电弧周围的母材要达到 20 °C 与规定最低预热温度中较高的那个，整个焊接过程都不应再低。该范围不小于板厚的 2 倍，也不小于 100 mm。
      2. 低于 -10 °C 的，应先在同样环境下做工艺评定试验，合格才施焊。
    en: |
      Temperature, relative humidity, wind speed and other conditions in the welding area shall meet GB 50661.
      The air temperature for welding shall not be below 0 °C. If it is below 0 °C:
      1. Down to -10 °C, heating or shelter shall be provided. The parent metal around the arc is brought to the higher of 20 °C and the specified minimum preheat, and shall not fall below that while welding goes on. This zone extends at least 2 times the plate thickness and at least 100 mm.
      2. Below -10 °C, the procedure shall be qualified by test in those conditions before any welding.
    stage: welding
    unit: °C
    variables:
      t: 钢板厚度 | Plate thickness | thickness
      T: 规定的最低预热温度 | Specified minimum preheat | °C
    limits:
      - { key: air-temperature, item: 焊接环境温度 | Air temperature for welding, characteristic: environment, limit: ≥ 0 }
      - key: air-temperature-heated
        item: 采取加热或防护措施时的焊接环境温度 | Air temperature for welding with heating or shelter
        characteristic: environment
        limit: ≥ -10
        note: 再低时应先在该环境下评定合格 | In colder air the procedure shall first be qualified in those conditions
      - { key: cold-preheat, item: 负温焊接时电弧周围的母材温度 | Parent metal temperature around the arc in freezing air, characteristic: preheat, limit: '≥ max(20, T)' }
      - { key: cold-zone, item: 负温焊接时电弧周围的加热范围 | Heated zone around the arc in freezing air, characteristic: other-size, unit: mm, limit: '≥ max(2 t, 100)' }
  - number: 8.6.4
    title: 引弧板与引出板 | Run-on and run-off tabs
    zh: |
      引弧板、引出板应满足：
      1. 屈服强度不应高于被焊钢材的等级；化学成分、焊接性与之相近。
      2. 长度：埋弧焊至少 80 mm；焊条电弧焊、气体保护电弧焊至少 25 mm。
      3. 拆除宜用火焰切割、碳弧气刨、机械等方法，不得损伤母材；割口处的焊缝端头要磨平。严禁用锤敲掉。
    en: |
      Run-on and run-off tabs shall meet these rules:
      1. Their yield strength shall not exceed the strength level of the steel being welded, and their composition and weldability are similar to it.
      2. They are at least 80 mm long for submerged arc welding, and at least 25 mm for shielded metal arc and gas-shielded arc welding.
      3. They should be removed by flame cutting, air carbon arc gouging, machining or the like. Removal shall not harm the parent metal, and the weld end is ground flat at the cut. They must never be hammered off.
    stage: fit-up
    unit: mm
    limits:
      - { key: tab-length, item: 引弧板、引出板长度（焊条电弧焊、气体保护焊） | Tab length (shielded metal arc and gas-shielded welding), characteristic: other-size, limit: ≥ 25 }
      - { key: tab-length-saw, item: 引弧板、引出板长度（埋弧焊） | Tab length (submerged arc welding), characteristic: other-size, limit: ≥ 80 }
  - number: 8.6.5
    title: 焊接衬垫 | Backing
    zh: |
      衬垫的材料可以是金属、陶瓷、纤维、焊剂等。
      钢衬垫应与母材同材质或同类别；其强度等级、质量等级应比母材低（原文如此）。另应满足：
      1. 同焊缝金属熔合良好。
      2. 沿焊缝全长连续，不间断。
      3. 厚度：焊条电弧焊、气体保护电弧焊、药芯焊丝电弧焊至少 4 mm；埋弧焊至少 6 mm；电渣焊至少 25 mm。
      4. 离母材的间隙不大于 1.5 mm。
    en: |
      Backing may be of metal, ceramic, fibre, flux or the like.
      Steel backing shall be of the same steel or category as the parent metal, and shall be lower than it in strength level and quality grade (so printed). It shall also:
      1. Fuse well with the weld metal.
      2. Run unbroken for the whole length of the weld.
      3. Be at least 4 mm thick for shielded metal arc, gas-shielded arc and flux-cored arc welding, 6 mm for submerged arc welding and 25 mm for electroslag welding.
      4. Lie no more than 1.5 mm from the parent metal.
    stage: fit-up
    unit: mm
    limits:
      - { key: thickness, item: '钢衬垫厚度（焊条、气体保护、药芯焊丝电弧焊） | Steel backing thickness (shielded metal arc, gas-shielded and flux-cored welding)', characteristic: thickness, limit: ≥ 4 }
      - { key: thickness-saw, item: 钢衬垫厚度（埋弧焊） | Steel backing thickness (submerged arc welding), characteristic: thickness, limit: ≥ 6 }
      - { key: thickness-esw, item: 钢衬垫厚度（电渣焊） | Steel backing thickness (electroslag welding), characteristic: thickness, limit: doubtful ≥ 25 }
      - { key: gap, item: 钢衬垫与母材的间隙 | Gap between steel backing and parent metal, characteristic: contact-gap, limit: ≤ 1.5, note: 疲劳验算结构另见第 8.6.2 条 | For fatigue-checked structures see clause 8.6.2 }
    errata:
      - kind: conflict
        cells: [thickness-esw]
        what: 本条要求电渣焊衬垫至少 25 mm 厚，第 6.9.5 条却规定隔板薄于 60 mm 时衬板厚 20 mm。 | This clause wants electroslag backing at least 25 mm thick, but clause 6.9.5 sets 20 mm for diaphragms thinner than 60 mm.
        reading: 标准没有说以哪一条为准；取 25 mm 可满足本章。 | The standard does not say which governs; 25 mm satisfies this chapter.
      - kind: misprint
        what: 钢衬垫可与母材同材质，强度和质量等级却又要低于母材，同材质时无法做到。 | Steel backing may be the same steel as the parent metal, yet has to be lower in strength and quality grade, which the same steel cannot be.
        reading: 可能是“不高于”，与第 8.6.4 条对引弧板的写法一致。 | Probably "not higher than", as clause 8.6.4 has it for tabs.
  - number: 8.6.6
    title: 预热与道间温度 | Preheat and interpass temperature
    zh: |
      1. 定预热温度、道间温度时，应考虑钢材成分、接头拘束、热输入、熔敷金属含氢量、焊接方法等；也可通过焊接试验得出实际结构的最低预热温度。
      2. 中等热输入时，最低预热温度也可查表 8.6.6。表中没有的结构钢，应按第 1 款确定。
      3. 环境温度在 0 °C 及以上，电渣焊、气电立焊可不预热；但板厚超过 60 mm 的，引弧区母材宜预热到 50 °C 及以上。
      4. 焊接中，道间温度不应低于预热温度。其上限：静载结构不宜高于 250 °C；动荷载结构、调质钢不宜高于 200 °C。
      5. 预热和保持道间温度，可用电、火焰、红外线等加热方式；测温用专用仪器。
      6. 应加热坡口两侧，宽度应至少为施焊处板厚的 1.5 倍，且至少 100 mm。测温宜在受热面的背面；测点离电弧尚未经过的焊接点，各方向都应至少 75 mm。用火焰加热而在正面测温的，应等火焰移开再测。
      7. 调质钢的这两项温度，应按钢厂给的指导参数来定。
    en: |
      1. Preheat and interpass temperatures shall be set from the steel's composition, joint restraint, heat input, hydrogen in the deposited metal, the process and like factors. Alternatively, welding tests establish the minimum preheat for the real structure.
      2. At medium heat input the minimum preheat may also be taken from Table 8.6.6. Other structural steels shall follow item 1.
      3. Electroslag and electrogas welding may go without preheat in air at 0 °C or above. For plate thicker than 60 mm, though, the parent metal where the arc is struck should be preheated to at least 50 °C.
      4. During welding the interpass temperature shall not fall below the preheat. It should not exceed 250 °C for statically loaded structures, or 200 °C for dynamically loaded structures and quenched and tempered steel.
      5. Electric, flame, infrared or other heating may keep up the preheat and interpass temperature, which is measured with a purpose-made instrument.
      6. Heat shall be applied on both sides of the groove, over a width of at least 1.5 times the plate thickness at the weld and at least 100 mm. Temperature should be measured on the face opposite the heat. The point shall be at least 75 mm in every direction from the welding point, before the arc passes. With flame heating, a reading on the heated face shall be taken after the flame has moved away.
      7. For quenched and tempered steel, both temperatures shall follow the steelmaker's guidance.
    stage: welding
    unit: °C
    variables:
      t: 施焊处板厚 | Plate thickness at the weld | thickness
      T: 预热温度 | Preheat temperature | °C
    limits:
      - { key: esw-air, item: 电渣焊、气电立焊可不预热的环境温度 | Air temperature for electroslag or electrogas welding without preheat, characteristic: environment, limit: ≥ 0 }
      - key: esw-start
        item: 电渣焊、气电立焊引弧区的预热温度（宜） | Preheat at the start of an electroslag or electrogas weld (recommended)
        characteristic: preheat
        limit:
          t > 60: ≥ 50
      - { key: interpass-min, item: 最低道间温度 | Lowest interpass temperature, characteristic: preheat, limit: ≥ T }
      - { key: interpass-static, item: 最高道间温度（静载结构，宜） | Highest interpass temperature (static load; recommended), characteristic: preheat, limit: ≤ 250 }
      - { key: interpass-dynamic, item: 最高道间温度（动荷载结构、调质钢，宜） | Highest interpass temperature (dynamic load or quenched and tempered steel; recommended), characteristic: preheat, limit: ≤ 200 }
      - { key: heated-width, item: 坡口两侧的预热宽度 | Preheated width on both sides of the groove, characteristic: other-size, unit: mm, limit: '≥ max(1.5 t, 100)' }
      - { key: measuring-distance, item: 预热测温点至焊接点的距离 | Distance from the welding point at which preheat is measured, characteristic: other-size, unit: mm, limit: ≥ 75 }
  - number: 8.6.7
    title: 定位焊 | Tack welds
    zh: |
      定位焊应满足：
      1. 焊材应与正式焊缝所用的相当。
      2. 厚度至少 3 mm。正式焊缝厚于 6 mm 的，定位焊不宜厚过它的 2/3。
      3. 长度至少 40 mm；间距宜取 300 mm～600 mm。
      4. 接头带钢衬垫的，定位焊宜焊在坡口里面，预热宜比正式焊接高 20 °C～50 °C。
      5. 工艺和质量要求应同正式焊缝。有裂纹、气孔、夹渣等缺欠的，应清除干净才能正式施焊。
      6. 结构需验算疲劳的，定位焊应单独编焊接工艺规程。
    en: |
      Tack welds shall meet these rules:
      1. The consumable shall be equivalent to that of the final weld.
      2. A tack is at least 3 mm thick. Where the final weld is thicker than 6 mm, the tack should not exceed 2/3 of its thickness.
      3. A tack is at least 40 mm long. Spacing should be 300 mm to 600 mm.
      4. In a joint with steel backing, tacks should be made inside the groove, and their preheat should be 20 °C to 50 °C above that of the final weld.
      5. Tacks shall have the same procedure and quality requirements as the final weld. Cracks, porosity, slag inclusions and other imperfections in them shall be wholly removed before the final weld is made.
      6. A structure that needs a fatigue check shall have a separate welding procedure specification for tacks.
    stage: fit-up
    unit: mm
    variables:
      h: 正式焊缝厚度 | Thickness of the final weld | mm
    limits:
      - { key: thickness, item: 定位焊缝厚度 | Tack thickness, characteristic: tack-weld, limit: ≥ 3 }
      - key: thickness-max
        item: 定位焊缝最大厚度（宜） | Greatest tack thickness (recommended)
        characteristic: tack-weld
        limit:
          h > 6: ≤ 2 h/3
      - { key: length, item: 定位焊缝长度 | Tack length, characteristic: tack-weld, limit: ≥ 40 }
      - { key: spacing, item: 定位焊缝间距（宜） | Tack spacing (recommended), characteristic: tack-weld, limit: 300 ~ 600 }
      - { key: preheat-extra, item: 带钢衬垫接头定位焊预热温度的提高量（宜） | Extra preheat for tacks in a joint with steel backing (recommended), characteristic: preheat, unit: °C, limit: 20 ~ 50 }
