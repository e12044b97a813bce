chapter: 14
title: 安全、职业健康与环境保护 | Safety, occupational health and the environment
clauses:
  - section: 14.1
    title: 一般规定 | General
  - number: 14.1.1
    title: 制度与教育 | Systems and education
    zh: |
      为防止生产事故、减轻职业危害，制造企业在安全生产和职业卫生健康两方面都应：
      - 建立完善的制度；
      - 严格执行国家标准；
      - 教育劳动者。
    en: |
      To prevent accidents and reduce occupational hazards, the fabricator shall, for both work safety and occupational health:
      - set up sound systems;
      - strictly apply national standards;
      - educate its workers.
  - number: 14.1.2
    title: 特种作业 | Special operations
    zh: 特种作业人员必须先依国家规定接受专门的安全培训并取得资格，才可上岗。
    en: People on special operations must have special safety training under national rules, and the matching qualification, before they start work.
  - number: 14.1.3
    title: 责任制与操作规程 | Responsibilities and operating rules
    zh: |
      企业必须定明安全生产、消防和职业病防护等方面的责任制。以下各项应有安全制度和操作规程：
      - 设备，如下料、剪切、制孔、矫正、成型、打磨、抛丸和喷涂的设备；
      - 工序，如切割、焊接和喷涂；
      - 危险作业，如起重、吊装、转运、拼装、预拼装和高空作业。
    en: |
      The fabricator must define responsibility for work safety, fire, occupational disease prevention and the like. There shall be safety rules and operating procedures for:
      - equipment, such as that for cutting, shearing, holing, straightening, forming, grinding, shot blasting and spraying;
      - operations, such as cutting, welding and spraying;
      - hazardous work, such as lifting, hoisting, transfer, assembly, trial assembly and work at height.
  - number: 14.1.4
    title: 教育培训 | Training
    zh: |
      企业必须就安全生产、职业卫生健康培训从业人员，并建档。
      特殊工种、特殊岗位应持证上岗，只在规定范围内操作。
      换工种、复工，或改用新的技术、工艺、设备、材料的人员，必须就新岗位和新操作方法接受安全与职业卫生健康培训，考试合格才可上岗。
    en: |
      The fabricator must train its workers in safety and occupational health, and keep records.
      People in special trades or posts shall hold certificates and work within their stated scope.
      Anyone who changes trade, returns to work, or takes up new technology, processes, equipment or materials must have safety and health training for the new post and methods, and may start only after passing an examination.
  - number: 14.1.5
    title: 三级安全教育 | Three levels of safety induction
    zh: 从业人员必须接受三级安全教育：厂级、车间级、班组（现场）级。
    en: Workers must have safety induction at three levels, on joining the works, the shop and the team (site).
  - number: 14.1.6
    title: 劳动防护用品 | Personal protective equipment
    zh: 企业必须发给从业人员达到国家现行标准的劳动防护用品，并教育、督促他们正确佩戴和使用。
    en: The fabricator must provide protective equipment that meets the standards in force in China, and teach and supervise workers to wear and use it as required.
  - number: 14.1.7
    title: 职业病防护 | Preventing occupational disease
    zh: |
      企业应做到：
      - 作业环境和条件达到国家职业卫生健康的标准与要求；
      - 有完善的职业病防护责任制，加强管理，提高防治水平；
      - 对本单位造成的职业病危害负责。
      从业人员必须依法加入工伤社会保险。
    en: |
      The fabricator shall:
      - provide working conditions that meet national occupational health standards and requirements;
      - have a sound system of responsibility for occupational disease, and strengthen its management and prevention;
      - answer for the occupational hazards that it creates.
      Workers must be enrolled in work injury insurance as the law requires.
  - number: 14.1.8
    title: 污染与危害的控制 | Controlling pollution and hazards
    zh: |
      企业应遵守职业卫生健康和环保方面的法律法规。
      工作场所的粉尘、废气、废水和固体废弃物，以及噪声、振动和照明，都应设法控制、处理，以免污染环境、危害人身。
    en: |
      The fabricator shall obey the laws and regulations on occupational health and the environment.
      It shall control and treat the harm to people and the environment from workplace dust, waste gas, waste water, solid waste, noise, vibration and lighting.
  - section: 14.2
    title: 安全 | Safety
  - number: 14.2.1
    title: 个人防护 | Personal protection
    zh: |
      1. 到生产现场，必须戴经检验合格的安全帽。
      2. 不得损坏安全帽。
      3. 制孔、切削、切割、打磨、敲击等作业必须戴防护眼镜。
      4. 现场宜戴手套；但开钻床、车床等旋转机床的人，严禁戴帆布手套或纱手套。
      5. 对大型、重型构件做起重、装配、焊割、机加工等的人，应穿钢包头皮鞋。电工必须穿绝缘胶鞋。焊割人员应在鞋上加鞋罩（脚盖）。
      6. 作业高度超过 2 m，必须系好安全带，带子和挂点必须牢靠。安全带必须高挂低用；挂点不应在腰部以下，带长不应大于 1.5 m。
      7. 电焊时必须戴防焊尘口罩，喷漆时必须戴防毒面罩；切割、打磨时应戴防护口罩。
    en: |
      1. A safety helmet that has passed inspection must be worn on the shop floor.
      2. Helmets shall not be damaged.
      3. Eye protection must be worn for holing, machining, cutting, grinding, hammering and the like.
      4. Gloves should be worn, but operators of rotating machines such as drills and lathes must never wear canvas or cotton gloves.
      5. People lifting, assembling, welding, cutting or machining large, heavy members shall wear steel-toed boots. Electricians must wear insulating rubber shoes. Welders and cutters shall wear spats over their shoes.
      6. Above 2 m a safety harness must be worn and attached. The harness and its anchor must be secure, and it must be hooked above the wearer. The anchor shall not be below the waist, and the lanyard shall be no longer than 1.5 m.
      7. Welders must wear fume masks and paint sprayers must wear gas masks. People cutting or grinding shall wear protective masks.
    stage: general
    unit: m
    limits:
      - { key: height-without-harness, item: 可不系安全带的作业高度 | Working height without a harness, characteristic: process, limit: ≤ 2 }
      - { key: lanyard, item: 安全带长度 | Length of a harness lanyard, characteristic: process, limit: ≤ 1.5 }
  - number: 14.2.2
    title: 工作场所安全 | Workplace safety
    zh: |
      1. 规定的安全措施要严格落实；严禁违章指挥。
      2. 抛丸除尘设备、集砂坑、吸风管等会积尘的设备设施，要定期清扫。
      3. 使用或存放可燃气体管道、气管的地方，要定期查漏；可酌情强制排风，或开对流孔。
      4. 在有粉尘爆炸危险的场所检修，应用防爆工具，严禁一切明火。确需动火的，应先办审批，清掉该处积尘，停下所有产尘作业，并做好防护。
      5. 在这类场所动火之后，动火人和监护人要一起灭掉余火，查明没有残火、确认安全才可离开。
      6. 吊装指挥人员和起重机遥控人员，必须盯住吊物的位置和去向。起吊、翻身的危险区内严禁人员闯入或逗留。
      7. 会倒、会滚的构件和材料应临时固定。
      8. 工件、材料、工具应放得妥当、稳固。
      9. 废弃物和垃圾等应及时清走，放入规定容器或指定地点。
      10. 通道必须畅通，不得放工件或材料。
      11. 行走应走安全通道。严禁跨过大于 0.5 m 的胎架或运转中的设备；严禁翻越设备、设施和安全栏杆。
      12. 收工时应收好工具，把场地打扫干净。
    en: |
      1. Specified safety measures are strictly applied. Orders that break the rules must never be given.
      2. Plant where dust can build up, such as shot-blast dust collectors, grit pits and extraction ducts, is to be cleaned regularly.
      3. Places where flammable gas pipes or hoses are used or stored are to be checked regularly for leaks. Forced extraction or ventilation openings may be added as needed.
      4. Maintenance where dust can explode shall use explosion-proof tools, and there must never be a naked flame. Hot work there shall have a permit first; settled dust shall be cleared, all dusty work stopped and precautions taken.
      5. After such hot work, the operator and fire watcher together put out any embers, and may leave only after confirming that none remain and all is safe.
      6. People directing lifts or working cranes by remote control must follow and watch the load's position and direction. People must never enter or stay in the danger zone of a lift or turnover.
      7. Members and materials that could topple or roll shall be secured temporarily.
      8. Work, materials and tools shall be placed safely and stably.
      9. Waste and rubbish shall be cleared promptly to the specified containers or places.
      10. Aisles must be kept clear, and work or materials shall not be put in them.
      11. People shall use the safe walkways. They must never step over a jig of more than 0.5 m or running equipment, nor climb over equipment, installations or guard rails.
      12. When work ends, tools shall be put away and the workplace cleaned.
  - number: 14.2.3
    title: 喷涂作业 | Paint spraying
    zh: |
      1. 涂装场所严禁堆放别的易燃物。存放的涂料不应多于当天用量，并应远离易燃品仓库。
      2. 涂装场所严禁烟火，并应挂出醒目的“禁止烟火”标志。
      3. 在箱形构件等受限空间里喷涂，人员应穿带呼吸装置的密闭防护服；照明、设备和工具必须顾及防爆、导静电。其间周围严禁任何动火。
      4. 涂装场所必须有消防用的水源和器材。
      5. 沾过溶剂、涂料的棉纱和破布等应放进有盖的铁桶，定期处理。
      6. 涂料、溶剂严禁乱倒。
      7. 试枪、洗设备流出的涂料和溶剂，应收进专用容器，依规处置。
    en: |
      1. Other flammables must never be stacked in a painting area. Paint kept there shall not exceed one day's use, and shall be well away from stores of flammables.
      2. There must never be smoking or flames in a painting area, and clear signs shall say so.
      3. People spraying inside box members or other confined spaces shall have sealed suits with breathing apparatus. Lighting, equipment and tools must allow for explosion protection and static discharge. There must never be hot work nearby meanwhile.
      4. A painting area must have fire-fighting water and equipment.
      5. Cotton waste and rags used on solvent or paint shall be kept in lidded steel drums and disposed of regularly.
      6. Paint and solvent must never be poured away at will.
      7. Paint and solvent from testing guns or cleaning equipment shall be collected in dedicated containers and disposed of by the rules.
  - number: 14.2.4
    title: 受限空间 | Confined spaces
    zh: |
      进受限空间作业之前，应先通风、测有害成分、办审批。
      作业时落实审批所列的安全措施，装设除尘和通风设施，使通风量安全、适当。
    en: |
      Before work in a confined space, it shall be ventilated and tested for harmful substances, and a permit obtained.
      During the work, the permit's safety measures are applied, and dust extraction and ventilation keep a safe, adequate airflow.
  - number: 14.2.5
    title: 安全壳的清洁度 | Cleanliness for containments
    zh: 组装、安装核电厂的钢制安全壳时，工作区和设备应达到 NB/T 20233 的清洁度。
    en: While a nuclear steel containment is assembled and installed, work areas and equipment shall meet the cleanliness of NB/T 20233.
  - number: 14.2.6
    title: 设备的安全使用 | Safe use of equipment
    zh: 使用加工设备应遵守其操作手册，以及附录 B 的 B.0.1～B.0.7。
    en: Fabrication equipment shall be used safely to its operating manual and to B.0.1 to B.0.7 of Annex B.
  - number: 14.2.7
    title: 工具的安全使用 | Safe use of tools
    zh: 使用工具应遵守其说明书，以及附录 B 的 `B.0.8`（原文如此）。
    en: Tools shall meet their instructions and `B.0.8` (as printed) of Annex B.
    errata:
      - kind: xref
        what: 所引的 B.0.8 讲机动车辆，不讲工具；第 14.2.6 条只引到 B.0.7，因此 B.0.9 无处引用。 | B.0.8, to which it refers, is about motor vehicles and not tools. Clause 14.2.6 stops at B.0.7, so nothing points to B.0.9.
        reading: 工具应是 B.0.9；第 14.2.6 条可能本应引到 B.0.8。 | B.0.9 for tools, with clause 14.2.6 probably meant to run to B.0.8.
  - section: 14.3
    title: 职业卫生健康 | Occupational health
  - number: 14.3.1
    title: 工作场所的职业卫生 | Health at the workplace
    zh: 工作场所应达到职业卫生健康的管理要求，对职业病应有切实的防护管理。
    en: Workplaces shall meet occupational health management requirements, with effective measures against occupational disease.
  - number: 14.3.2
    title: 意见反馈与改进 | Feedback and improvement
    zh: 对员工关心的职业卫生健康问题，要收集、处理并答复；不断改进工作场所的卫生健康绩效和事故预防，保障员工的安全与健康。
    en: Workers' health concerns are collected, dealt with and answered. Workplace health performance and accident prevention are continually improved to protect their safety and health.
  - number: 14.3.3
    title: 健康检查与档案 | Health checks and records
    zh: 有害工种的人员定期做职业健康检查；为其建立健康监护档案，在规定期限内妥善保管。
    en: People in hazardous trades have regular occupational health checks. Health surveillance records are set up and kept safe for the required period.
  - section: 14.4
    title: 环境保护 | Environmental protection
  - number: 14.4.1
    title: 车间的环保制度 | Environmental rules in the shop
    zh: 车间必须有环保和环境卫生的管理、检查制度，检查要留记录。
    en: The shop must have systems for managing and inspecting environmental protection and hygiene, and keep inspection records.
  - number: 14.4.2
    title: 厂区清洁与夜间照明 | Cleanliness and night lighting
    zh: 厂区应保持干净。夜间的灯光应尽量少打扰附近居民。
    en: The works shall be kept clean. The effect of night lighting on nearby residents shall be reduced.
  - number: 14.4.3
    title: 噪声、烟尘与废弃物 | Noise, fume and waste
    zh: |
      生产中应控制噪声、烟尘和粉尘，并控制废水、固体废弃物与危险废弃物的产生。
      后两者的存放和处置应遵守当地法律法规。
    en: |
      Production shall control noise, fume and dust, and the generation of waste water, solid waste and hazardous waste.
      Solid and hazardous waste shall be stored and disposed of under local law.
  - number: 14.4.4
    title: 危险废物贮存设施 | Hazardous waste store
    zh: |
      企业应有专门存放危险废物的设施。该设施应依规设警示标志，并配有：
      - 监控和照明；
      - 可燃气体检测设备；
      - 应急处置的设施与工具；
      - 废气收集处理设施（有必要时）。
      从设施里清理出来的东西，也当危险废物处置。
    en: |
      The fabricator shall have a dedicated store for hazardous waste. It shall have the required warning signs, and:
      - surveillance and lighting;
      - flammable gas detectors;
      - emergency equipment and tools;
      - waste gas collection and treatment, where needed.
      Anything cleaned out of the store is treated as hazardous waste.
  - number: 14.4.5
    title: 危险废物的管理 | Managing hazardous waste
    zh: |
      1. 入库前应检查，核实它正是预定接收的废物，并登记。
      2. 装入合乎标准的容器，按类别贴标签。
      3. 定期查看包装容器和贮存设施，有破损应及时清理、更换。
      4. 处置、运输交给有资质的单位，并依属地要求申报。运出的品种、数量必须同申报的一致；不得私自或随意处置。
    en: |
      1. Before storage, waste shall be checked to be what was expected, and entered in a register.
      2. It goes in containers that meet the standards, labelled by class.
      3. Containers and the store are inspected regularly. Anything damaged shall be cleaned up and replaced promptly.
      4. A licensed body carries and disposes of the waste, which is declared as local rules require. The kinds and quantities sent out must match the declaration. Waste shall not be disposed of without authority or at will.
  - number: 14.4.6
    title: 涂料的有害物质限量 | Harmful substances in coatings
    zh: 涂装材料所含的 VOCs（挥发性有机物）等有害物质，应在 GB 30981 的限量之内。
    en: Volatile organic compounds (VOCs) and other harmful substances in coating materials shall be within the limits of GB 30981.
  - number: 14.4.7
    title: 含 VOCs 原料的贮存 | Storing materials with VOCs
    zh: 含 VOCs 的原料，如涂料、稀释剂和固化剂，应专门存放；其容器或袋子应盖好、封好，保持密闭。
    en: Paint, thinner, hardener and other materials with VOCs shall be stored separately, in containers or bags that are lidded, sealed and kept closed.
  - number: 14.4.8
    title: 调漆的废气 | Vapour from mixing paint
    zh: |
      调配涂料应使用密闭设备，或在密闭空间里进行。
      做不到密闭的，应就地收集气体，送入 VOCs 废气收集处理系统统一处理。
    en: |
      Paint shall be mixed in closed equipment or an enclosed space.
      Where that is not possible, vapour shall be captured locally and sent to the VOC collection and treatment system.
  - number: 14.4.9
    title: 废气的末端处理 | Treating exhaust gas
    zh: |
      车间或生产设施排出的气体含甲苯、二甲苯、非甲烷总烃，或者使用涂料的，应设末端收集处理设施。
      设施应满足 HJ 2026，排放应满足 GB 37822。
    en: |
      End-of-pipe collection and treatment shall be provided where exhaust from a shop or plant contains toluene, xylene or non-methane hydrocarbons, or where paint is used.
      The plant shall meet HJ 2026, and emissions shall meet GB 37822.
  - number: 14.4.10
    title: 废气系统台账 | Log of the exhaust system
    zh: 企业应设台账，记下废气收集、处理系统运行和维护的主要情况。
    en: The fabricator shall keep a log of the main operating and maintenance data of its waste gas collection and treatment system.
