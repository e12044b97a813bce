chapter: A
title: 输电线路钢管塔用法兰技术条件（规范性） | Specification for tower flange plates (normative)
clauses:
  - number: A.1
    title: 适用范围 | Scope
    zh: |
      本附录管钢管塔法兰的类型和材料，技术要求和制造工艺，尺寸公差，以及试验、检验、包装。
      适用的法兰：锻造或碾压扩径制成的带颈法兰、板式平面法兰；由平板割出的板式平面法兰。
    en: |
      This annex covers the types, materials, requirements, manufacture, tolerances, testing, inspection and packing of tower flange plates.
      It applies to necked and flat flanges that are forged or ring rolled, and to flat flanges cut from plate.
  - section: A.2
    title: 法兰类型 | Types of flange
  - number: A.2.1
    title: 按外形分类 | By shape
    zh: |
      从外形看有两类：带颈法兰，板式平面法兰。
    en: |
      By shape there are two kinds: necked flanges and flat flanges.
  - number: A.2.2
    title: 带颈法兰 | Necked flanges
    zh: |
      依连接形式，有带颈对焊和带颈平焊两种（图 A.1，此文本缺图）。钢管塔以带颈对焊法兰为主。
    en: |
      By connection, they are weld-neck or necked slip-on flanges (Figure A.1, lost from this copy). Tubular towers mainly use weld-neck flanges.
  - number: A.2.3
    title: 板式平面法兰 | Flat flanges
    zh: |
      依连接形式，有带加劲板和不带加劲板两种（图 A.2，此文本缺图）。
    en: |
      By connection, they are stiffened or unstiffened (Figure A.2, lost from this copy).
  - number: A.2.4
    title: 法兰代号 | Flange codes
    zh: |
      各种法兰的代号列于表 A.1。
    en: |
      Table A.1 lists the codes for each kind of flange.
  - section: A.3
    title: 法兰材料 | Flange materials
  - number: A.3.1
    title: 材质 | Grades
    zh: |
      法兰用 Q235、Q345、Q420、Q460 等钢，成分应符合表 A.2。
      质量证明书应写出细化晶粒元素的含量；钢材和钢坯的成分偏差应按 GB/T 222。
      锻造法兰应以同材质钢坯锻成。
      板式平面法兰可锻造，也可用同材质钢板割出（不得用连铸坯）；厚度达到 40 mm 的应选 Z 向钢，性能按 GB/T 5313。
    en: |
      Flanges are of Q235, Q345, Q420, Q460 and the like, and their composition shall meet Table A.2.
      The quality certificate shall state the content of grain-refining elements; composition tolerances of steel and billets shall follow GB/T 222.
      Forged flanges shall be made from billets of the same grade.
      Flat flanges may be forged, or cut from plate of the same grade (continuously cast slab shall not be used); those 40 mm thick or more shall be of through-thickness (Z) steel to GB/T 5313.
  - number: A.3.2
    title: 冶炼 | Steelmaking
    zh: |
      锻造用的钢坯应由电炉或转炉炼出，并经炉外精炼。
    en: |
      Billets for forging shall be melted in an electric furnace or converter and ladle refined.
  - number: A.3.3
    title: 钢坯 | Billets
    zh: |
      锻造法兰宜用初轧坯。供需双方商定后也可用连铸坯，它应符合 YB/T 2011 或 YB/T 4149。
      初轧坯应切除足够的量，不得带缩孔、尾孔、分层。
      酸浸低倍试片上，不得用肉眼看到气泡、裂纹、白点、翻皮或夹杂等。
      一般疏松、中心疏松、偏析应达到 GB/T 1979 的 2 级。
      这里没有写到的应按 YB/T 004。
    en: |
      Forged flanges should be made from rolled blooms. By agreement between supplier and purchaser, continuously cast billets may be used; they shall meet YB/T 2011 or YB/T 4149.
      Blooms shall be cropped enough, and have no shrinkage cavities, pipe or laminations.
      Macro-etched specimens shall show the naked eye no blowholes, cracks, flakes, skull patches, inclusions or the like.
      General porosity, centre porosity and segregation shall meet grade 2 of GB/T 1979.
      Anything not stated here shall follow YB/T 004.
  - number: A.3.4
    title: 钢坯复验 | Verifying billets
    zh: |
      钢坯应标有炉号和材质。
      检验的项目、方法、数量和合格标准按表 A.3；复验合格才可投产。
    en: |
      Billets shall be marked with heat number and grade.
      Tests, methods, numbers and criteria are in Table A.3; billets may go into production only after passing verification tests.
  - number: A.3.5
    title: 钢坯标识 | Telling billets apart
    zh: |
      钢坯合格与否，应以清楚的标识分开。
    en: |
      Accepted and rejected billets shall be clearly marked apart.
  - section: A.4
    title: 技术要求 | Technical requirements
  - section: A.4.1
    title: 交货状态 | Delivery condition
  - number: A.4.1.1
    title: 热处理状态 | Heat treatment condition
    zh: |
      交货时一般为正火态，或正火加回火态；由平板割出的板式平面法兰不在此列。
    en: |
      Flanges are normally delivered normalised, or normalised and tempered, except flat flanges cut from plate.
  - number: A.4.1.2
    title: 大尺寸法兰 | Large flanges
    zh: |
      大法兰正火，可以考虑用适当办法加速冷却。
    en: |
      In normalising large flanges, suitable means of faster cooling may be considered.
  - number: A.4.1.3
    title: 交货重量 | Delivery weight
    zh: |
      交货重量以设计图纸为准。
    en: |
      Flanges are delivered by the weight on the design drawings.
  - section: A.4.2
    title: 化学成分及力学性能 | Composition and mechanical properties
  - number: A.4.2.1
    title: 化学成分 | Composition
    zh: |
      法兰的成分应在表 A.2 之内。
    en: |
      The composition of flanges shall be within Table A.2.
  - number: A.4.2.2
    title: 力学性能 | Mechanical properties
    zh: |
      力学性能应等最终热处理做完再测，结果达到表 A.4。
    en: |
      Mechanical properties shall be tested after the final heat treatment, and meet Table A.4.
  - number: A.4.2.3
    title: 冲击试验 | Impact tests
    zh: |
      试验温度：锻造法兰应按表 A.5；钢板割出的板式平面法兰应按 GB/T 700、GB/T 1591。
      结果取 3 个试样的平均。其中允许 1 个低于平均值，但它不得低于规定值的 70%。
    en: |
      The test temperature shall follow Table A.5 for forged flanges, and GB/T 700 or GB/T 1591 for flat flanges cut from plate.
      The result is the mean of 3 specimens. Of these, 1 may be below the mean, but it shall not be below 70% of the specified value.
    stage: material
    unit: '%'
    limits:
      - key: single-value
        item: 单个冲击值占规定值的比例 | One impact value as a share of the specified value
        characteristic: material-property
        limit: ≥ 70
    errata:
      - kind: misprint
        what: 条文只允许一个值低于“平均值”；照字面，各值都远高于规定值也可能不合格。 | The clause lets only one value be below “the mean”; taken literally, a set could fail with every value far above the specified one.
        reading: 可能是指低于规定值。 | Probably below the specified value.
  - number: A.4.2.4
    title: 小试样 | Sub-size specimens
    zh: |
      法兰太小、取不出标准试样的，可用小试样，报告里应写明。小试样的夏比 V 形缺口冲击功：
      - 55 mm × 10 mm × 7.5 mm 的，应至少为规定值的 75%；
      - 55 mm × 10 mm × 5 mm 的，应至少为 50%。
    en: |
      If a flange is too small for standard specimens, sub-size ones may be used, and the report shall say so. Their Charpy V-notch energy shall be:
      - at least 75% of the specified value for 55 mm × 10 mm × 7.5 mm;
      - at least 50% for 55 mm × 10 mm × 5 mm.
    stage: material
    unit: '%'
    limits:
      - key: three-quarter-size
        item: 7.5 mm 小试样冲击功占规定值的比例 | Impact energy of a 7.5 mm specimen as a share of the specified value
        characteristic: material-property
        limit: ≥ 75
      - key: half-size
        item: 5 mm 小试样冲击功占规定值的比例 | Impact energy of a 5 mm specimen as a share of the specified value
        characteristic: material-property
        limit: ≥ 50
  - number: A.4.3
    title: 晶粒度 | Grain size
    zh: |
      锻造法兰应查金相组织。按 GB/T 6394 评出的平均晶粒度应至少 6 级。
    en: |
      Forged flanges shall be examined metallographically. The mean grain size number to GB/T 6394 shall be at least 6.
  - number: A.4.4
    title: 非金属夹杂物 | Non-metallic inclusions
    zh: |
      锻造法兰应逐个检验批查夹杂物，用 GB/T 10561 的 JK 评级图评定。
      A、B、C、D、Ds 每类都不超过 2.0 级，以最重的为准。
    en: |
      Forged flanges shall be checked for inclusions by inspection lot, rated on the JK charts of GB/T 10561.
      Each of types A, B, C, D and Ds is at most 2.0, judged on the worst.
  - number: A.4.5
    title: 外观质量 | Appearance
    zh: |
      表面不应用肉眼看得到裂纹、夹层、折叠、夹渣等有害缺陷。
      毛刺、划痕，以及别的会削弱法兰强度或连接可靠性的缺陷，都不得存在。
      圆角应过渡光滑，且不得削小有效承载截面。
    en: |
      The surface shall show the naked eye no cracks, laminations, laps, slag or other harmful defects.
      There shall be no burrs, scratches or other defects that lessen the flange's strength or the joint's reliability.
      Fillets shall be smooth, and shall not reduce the effective load-bearing section.
  - number: A.4.6
    title: 法兰粗糙度 | Roughness
    zh: |
      密封面一律做成平面。粗糙度 Ra：法兰表面至多 6.3 µm，螺栓孔至多 12.5 µm。
    en: |
      All flanges are flat faced. Roughness Ra is at most 6.3 µm on the flange surface, and at most 12.5 µm in bolt holes.
    stage: part
    unit: µm
    limits:
      - key: surface
        item: 法兰表面粗糙度 Ra | Roughness Ra of the flange surface
        characteristic: roughness
        limit: ≤ 6.3
      - key: hole
        item: 法兰螺栓孔粗糙度 Ra | Roughness Ra of flange bolt holes
        characteristic: roughness
        limit: ≤ 12.5
  - section: A.5
    title: 制造工艺 | Manufacture
  - number: A.5.1
    title: 成型方法 | Forming method
    zh: |
      带颈法兰应锻造，不得拿钢板直接机加工出来。
      板式平面法兰宜锻造；若从平板上割，板应没有分层。
    en: |
      Necked flanges shall be forged, and shall not be machined straight from plate.
      Flat flanges should be forged; plate from which they are cut shall be free of laminations.
  - number: A.5.2
    title: 加热与锻造温度 | Heating and forging temperatures
    zh: |
      锻坯应优先考虑用煤气或电加热。
      应针对材质订出加热规范，严控温度、升温速度、保温时间和装炉数量。
      炉内哪里局部偏热，料块就应避开哪里；过热和过烧都不得出现。
      加热时应以计量合格的测温仪测温。
      始锻不高于 1200 °C，终锻不低于 850 °C；出了这个区间就不应再锻。
    en: |
      Gas or electric heating shall be preferred for forging stock.
      A heating specification shall be set for each grade, with strict control of temperature, heating rate, soaking time and furnace load.
      Stock shall be kept out of local hot zones, and shall not be overheated or burnt.
      Temperature shall be measured during heating with a verified instrument.
      Forging starts at no more than 1200 °C and finishes at no less than 850 °C; outside that range it shall not go on.
    stage: part
    unit: °C
    limits:
      - key: start
        item: 法兰始锻温度 | Temperature at the start of flange forging
        characteristic: forming-temperature
        limit: ≤ 1200
      - key: finish
        item: 法兰终锻温度 | Temperature at the end of flange forging
        characteristic: forming-temperature
        limit: ≥ 850
  - number: A.5.3
    title: 锻造比 | Forging ratio
    zh: |
      锻压机的能力应足以把锻件内部锻透。
      锻造比应超过 3，算法按 GB/T 8541。
    en: |
      The press shall be powerful enough to work the forging right through.
      The forging ratio shall exceed 3, calculated to GB/T 8541.
    stage: part
    unit: ratio
    limits:
      - key: ratio
        item: 法兰锻造比 | Forging ratio of a flange
        characteristic: process
        limit: '> 3'
  - number: A.5.4
    title: 锻后检验 | Inspection after forging
    zh: |
      锻完应检验，防止缺材、裂纹、夹层、折叠和夹渣等损害成品质量的缺陷，还要留够机加工的最小余量。
    en: |
      Forgings shall be inspected, against missing metal, cracks, laminations, laps, slag and other defects that would harm the product, and are to keep the least machining allowance needed.
  - number: A.5.5
    title: 热处理 | Heat treatment
    zh: |
      热处理设备应经检测，保温和控温精度达到 GB/T 9452 的 III 类炉，合格才用。
      锻件应按厚度分类装炉，照相应规范加热；法兰之间应留间隙。
      正火出炉后，按材质、炉号、品种和规格分开放。应设法使同炉各件之间、同一件各部位之间的冷速没有明显差别。
      最终热处理冷却后，涂颜色标明材质；各热处理批应分开存放。
    en: |
      Heat treatment equipment shall be surveyed and meet the holding and control accuracy of a class III furnace of GB/T 9452 before use.
      Forgings shall be charged by thickness and heated to the matching specification, with gaps between flanges.
      After normalising, set them out by grade, heat, type and size. Steps shall be taken against marked differences in cooling rate within a charge or within one flange.
      When cool after the final treatment they are colour-coded for grade; heat treatment lots shall be stored apart.
  - number: A.5.6
    title: 热处理后的检验 | Inspection after heat treatment
    zh: |
      热处理过的锻件应符合 NB/T 47008 对 III 级锻件的检验要求，要测硬度并做表面无损检测。
    en: |
      Heat-treated forgings shall meet the inspection requirements for class III forgings of NB/T 47008, with hardness tests and surface non-destructive testing.
  - number: A.5.7
    title: 硬度 | Hardness
    zh: |
      每炉抽至少 10%，且至少 5 件；不足 5 件应全检。
      硬度差：同一件内至多 40 HB，同一批内至多 50 HB。
      应按 GB/T 231.1 在法兰盘的上表面测，每件至少 3 点。
      不合格的可重新热处理，原则上不得多于 2 次，回火不算在内。
    en: |
      Test at least 10% of each furnace charge, and at least 5 pieces; fewer than 5 shall all be tested.
      Hardness varies by at most 40 HB within a forging, and at most 50 HB within a lot.
      It shall be tested to GB/T 231.1 on the upper face of the flange, at 3 points or more on each piece.
      Forgings that fail may be heat treated again, in principle no more than 2 times, not counting tempering.
    stage: material
    unit: HB
    limits:
      - key: within-forging
        item: 同一锻件的硬度差 | Hardness spread within one forging
        characteristic: material-property
        limit: ≤ 40
      - key: within-lot
        item: 同一批锻件的硬度差 | Hardness spread within a lot of forgings
        characteristic: material-property
        limit: ≤ 50
      - key: repeat-treatments
        item: 锻件重复热处理的次数 | Repeat heat treatments of a forging
        characteristic: process
        unit: count
        note: 原则上如此；回火不计 | In principle; tempering is not counted
        limit: ≤ 2
    errata:
      - kind: conflict
        what: 本条每炉抽 10%，表 A.8 的硬度检验却写 100%。 | This clause samples 10% of a charge, but Table A.8 gives 100% for hardness.
  - number: A.5.8
    title: 表面无损检测 | Surface non-destructive testing
    zh: |
      方法按 NB/T 47013.4 或 NB/T 47013.5。
      裂纹、白点、线形缺陷都不允许。圆形缺陷可以有，但应限于：
      - 磁粉检测：d ≤ 2.0 mm 的至多 1 个；
      - 渗透检测：d ≤ 1.5 mm 的至多 1 个。
    en: |
      The method is NB/T 47013.4 or NB/T 47013.5.
      Cracks, flakes and linear defects are not allowed. Rounded defects are, but shall be limited to:
      - magnetic particle testing: at most 1 with d ≤ 2.0 mm;
      - penetrant testing: at most 1 with d ≤ 1.5 mm.
    stage: material
    unit: mm
    limits:
      - key: rounded-magnetic
        item: 锻件圆形缺陷的 d，磁粉检测 | Size d of a rounded defect in a forging, magnetic particle testing
        characteristic: appearance
        note: 至多 1 个 | At most 1
        limit: ≤ 2.0
      - key: rounded-penetrant
        item: 锻件圆形缺陷的 d，渗透检测 | Size d of a rounded defect in a forging, penetrant testing
        characteristic: appearance
        note: 至多 1 个 | At most 1
        limit: ≤ 1.5
  - number: A.5.9
    title: 锻件超声波检测 | Ultrasonic testing of forgings
    zh: |
      粗加工之后、加工螺栓孔之前，应按 NB/T 47013.3 从外周和密封面做超声波检测。合格级别：
      - 单个缺陷的当量平底孔直径：II 级；
      - 密集区缺陷的当量直径：I 级；
      - 缺陷造成的底波降低量：I 级；
      - 密集区缺陷在检测总面积中的占比：II 级。
    en: |
      After rough machining and before bolt holes are made, forgings shall be tested ultrasonically to NB/T 47013.3 from the rim and the mating face. Acceptance levels:
      - equivalent flat-bottomed hole diameter of a single defect: level II;
      - equivalent diameter of clustered defects: level I;
      - loss of back-wall echo due to defects: level I;
      - clustered defects as a share of the area tested: level II.
  - number: A.5.10
    title: 消磁与清洗 | Demagnetising and cleaning
    zh: |
      磁粉检测后的法兰若影响焊接，应消磁。
      渗透检测做完应清洗，交付时表面要干净。
    en: |
      If magnetic particle testing leaves a flange in a state that affects welding, it shall be demagnetised.
      After penetrant testing it shall be washed, so that it is delivered clean.
  - number: A.5.11
    title: 机加工 | Machining
    zh: |
      机加工应先粗后精，使粗糙度合格。
    en: |
      Machining shall go from roughing to finishing, so that the roughness is met.
  - number: A.5.12
    title: 焊端坡口 | Weld-end groove
    zh: |
      法兰焊端应预先开好坡口，形式应照合同或图纸。
    en: |
      The weld end shall be bevelled in advance, in the form that the contract or drawings give.
  - number: A.5.13
    title: 不得补焊 | No weld repair
    zh: |
      制造法兰时不得补焊。
    en: |
      Flanges shall not be weld-repaired during manufacture.
  - section: A.6
    title: 外形尺寸允许偏差 | Dimensional tolerances
  - number: A.6.1
    title: 带颈法兰 | Necked flanges
    zh: |
      带颈法兰的尺寸偏差应在表 A.6 之内。
    en: |
      Deviations of necked flanges shall be within Table A.6.
  - number: A.6.2
    title: 板式平面法兰 | Flat flanges
    zh: |
      板式平面法兰的尺寸偏差应在表 A.7 之内。
    en: |
      Deviations of flat flanges shall be within Table A.7.
  - section: A.7
    title: 检验 | Inspection
  - number: A.7.1
    title: 检验组批 | Inspection lots
    zh: |
      - 锻造法兰：熔炉号和热处理炉次都相同的为一批。
      - 平板割出的板式平面法兰：钢材批号相同的为一批。
    en: |
      - Forged flanges: a lot is of one heat and one heat treatment charge.
      - Flat flanges cut from plate: a lot is of one steel batch number.
  - section: A.7.2
    title: 检验项目与要求 | Tests and requirements
  - number: A.7.2.1
    title: 项目与取样 | Tests and sampling
    zh: |
      检验项目和方法应按表 A.8。
      带颈法兰按图 A.3 取样（此文本缺图），图上标有轴向和径向的拉伸、冲击试样，以及金相试样。
      板式平面法兰应切向取样，尺寸不够时可改径向；没有特殊要求就不测轴向力学性能。
      由平板割出的，应照钢板的规定取样检验。
    en: |
      Tests and methods shall follow Table A.8.
      Necked flanges are sampled as in Figure A.3, lost from this copy, which marks axial and radial tensile and impact specimens and a metallographic one.
      Flat flanges shall be sampled tangentially, or may be sampled radially if too small; axial properties are not tested unless specially required.
      Those cut from plate shall be sampled and tested as plate.
  - number: A.7.2.2
    title: 出厂检验与复验 | Maker's tests and verification
    zh: |
      法兰厂应对锻造法兰做全项检测，并出报告。
      平板割出的板式平面法兰，可免测晶粒度和非金属夹杂物。必要时，可按需方要求加项。
      塔厂应核对法兰的质量证明文件，并复验成品的外观、尺寸公差、成分、拉伸和冲击性能；合格才可入库使用。
    en: |
      The flange maker shall run every test on forged flanges and issue a report.
      Flat flanges cut from plate may omit grain size and inclusions. Further tests may be added at the purchaser's request where necessary.
      The tower manufacturer shall check the flange certificates and verify appearance, dimensions, composition, and tensile and impact properties of finished flanges; only those that pass may be stocked and used.
  - number: A.7.2.3
    title: 试样来源 | Source of specimens
    zh: |
      法兰厂的拉伸、冲击试样应取自产品。
      需方同意时也可用代样，但它的锻造工艺、锻造比和热处理必须同产品一样，尺寸应同该批法兰的厚度大体一致。
      塔厂做拉伸、冲击试验，应在法兰上取样。
    en: |
      The flange maker's tensile and impact specimens shall come from the product.
      With the purchaser's agreement a separate test piece may be used, but it must have the product's forging process, forging ratio and heat treatment, and its size shall be about the thickness of the lot's flanges.
      The tower manufacturer shall take its tensile and impact specimens from a flange.
  - section: A.7.3
    title: 判定规则 | Acceptance rules
  - number: A.7.3.1
    title: 外观与尺寸 | Appearance and size
    zh: |
      外观或尺寸不合格，这件法兰就不合格。
    en: |
      A flange that fails in appearance or dimensions is rejected.
  - number: A.7.3.2
    title: 成分与白点 | Composition and flakes
    zh: |
      成分不合格，或查出白点、白斑，同一熔炼炉号的法兰都判不合格。
    en: |
      If the composition fails, or flakes or white spots are found, all flanges of that heat are rejected.
  - number: A.7.3.3
    title: 力学性能复试 | Mechanical retests
    zh: |
      拉伸或冲击任一项不合格，应从同一法兰试件再取 2 倍试样重做该项。
      重做时只要有 1 个不合格，整批不合格。
    en: |
      If a tensile or impact result fails, that test shall be repeated on 2 times as many specimens from the same flange.
      If even 1 of them fails, the lot is rejected.
  - number: A.7.3.4
    title: 晶粒度 | Grain size
    zh: |
      晶粒度不到 6 级，整批不合格。允许重新热处理、另行组批再检，但要检验合格。
    en: |
      A grain size number below 6 rejects the lot. It may be heat treated again and submitted as a new lot, which has to pass.
  - number: A.7.3.5
    title: 无损检测 | Non-destructive testing
    zh: |
      没有通过无损检测的那件法兰判不合格。
    en: |
      A flange that fails non-destructive testing is rejected.
  - section: A.8
    title: 包装、标识及质量合格证明文件 | Packing, marking and certificates
  - number: A.8.1
    title: 包装 | Packing
    zh: |
      成品应装木托架或木箱，用哪种由供需双方商定。
      应防潮，但不得涂防锈油。醒目处应标出装箱明细。
    en: |
      Finished flanges shall be packed on wooden pallets or in wooden cases, as supplier and purchaser agree.
      They shall be protected from damp, but shall not be coated with rust-preventive oil. A packing list shall be shown prominently.
  - number: A.8.2
    title: 标识 | Marking
    zh: |
      在法兰盘圆周上打钢印，内容是制造者标识、规格、材质和产品编号（组批号加流水号）。
      每件的标识应各不相同。
    en: |
      The rim is stamped with the maker's mark, size, grade and product number (lot number and serial number).
      Each flange's marking shall be unique.
  - number: A.8.3
    title: 质量合格证明文件 | Quality certificate
    zh: |
      每批都应附证明文件，至少应写明：
      a) 供方的名称或代号；
      b) 规格；
      c) 牌号；
      d) 该批的数量和产品编号；
      e) 熔炼炉号（或批号）以及热处理炉号；
      f) 交货状态；
      g) 每项检测的结果；
      h) 支持材料，如热处理温度曲线和各检验报告。
    en: |
      Each lot shall come with a certificate, which shall give at least:
      a) the supplier's name or code;
      b) size;
      c) grade;
      d) quantity and product numbers;
      e) heat (or batch) number and heat treatment charge number;
      f) delivery condition;
      g) every test result;
      h) supporting records, such as heat treatment temperature charts and test reports.
