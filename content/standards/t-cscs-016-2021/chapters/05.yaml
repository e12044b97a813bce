chapter: 5
title: 深化设计 | Detailing
clauses:
  - section: 5.1
    title: 一般规定 | General
  - number: 5.1.1
    title: 先深化，后制造 | Detailing before manufacture
    zh: |
      应先做深化设计，再制造。
      其成果是能直接拿来制造的技术文件，如施工详图、加工详图、各种清单。
    en: |
      Detailing shall come before manufacture.
      It yields documents that can be used directly to make the work, such as shop drawings, fabrication drawings and lists.
  - number: 5.1.2
    title: 交付策划 | Planning deliveries
    zh: |
      动手深化之前，应策划好文件分几批交付、每批交什么。
      每一批宜涵盖 1 个或多个批次：材料的采购批，或者加工制作、现场安装的检验批。
    en: |
      Before detailing starts, the batches in which documents are delivered, and the content of each, shall be planned.
      A batch should cover 1 or more purchase lots, fabrication inspection lots or erection inspection lots.
  - number: 5.1.3
    title: 深化设计的依据 | Inputs to detailing
    zh: |
      深化设计应依据：
      1. 工程合同文件和设计文件（设计图、设计技术要求、设计变更等）。
      2. 相关专业的配合文件，至少应有：
      1) 分段、起重设备、安装临时措施、吊装等方面的方案。
      2) 制作工艺的技术要求。
      3) 混凝土工程的技术要求：钢筋的开孔、套筒、搭接板等，以及浇筑孔、流淌孔等。
      4) 机电设备对预留孔洞的要求。
      5) 幕墙、擦窗机对连接的要求。
      6) 别的专业的有关要求。
    en: |
      Detailing shall be based on:
      1. The contract and the design documents: drawings, technical requirements, design changes and so on.
      2. Documents from related disciplines, which shall include at least:
      1) Plans for dividing members, lifting equipment, temporary works, hoisting and so on.
      2) Requirements of the fabrication process.
      3) Requirements of the concrete work, such as holes, couplers and lap plates for reinforcement, and pouring and flow holes.
      4) Openings needed for mechanical and electrical equipment.
      5) Connections needed for curtain walls and window-cleaning machines.
      6) Requirements of other disciplines.
  - number: 5.1.4
    title: 设计指标 | Design values
    zh: |
      深化设计所取的设计指标，应依设计文件和 GB 50017。
    en: |
      Design values used in detailing shall follow the design documents and GB 50017.
  - number: 5.1.5
    title: 深化设计流程 | The detailing process
    zh: |
      流程至少应有这些环节：收集输入文件，评审输入文件，协调设计问题，编深化设计文件，交设计单位确认，编施工详图设计文件，发图并交底。
    en: |
      The process shall include collecting inputs, reviewing them, resolving design issues, producing the detailing documents, confirmation by the designer, producing the shop drawing documents, and issuing drawings with a briefing.
  - number: 5.1.6
    title: 深化设计文件的内容 | Content of detailing documents
    zh: |
      深化设计文件应有：
      1. 技术说明。
      2. 布置图。
      3. 节点深化及其计算文件。
      4. 焊缝连接的深化。
      5. 墙面、屋面压型金属板系统的深化。
      6. 涂装系统的深化。
      7. 统计清单。
      8. 模型。
    en: |
      Detailing documents shall include:
      1. A specification.
      2. Layout drawings.
      3. Joint details and their calculations.
      4. Details of welded connections.
      5. Details of the profiled metal wall and roof system.
      6. Details of the coating system.
      7. Quantity lists.
      8. The model.
  - number: 5.1.7
    title: 施工详图设计文件的内容 | Content of shop drawing documents
    zh: |
      施工详图设计文件应有：
      1. 技术说明。
      2. 构件的加工详图。
      3. 零部件的详图。
      4. 厂内预拼装图。
      5. 安装详图。
      6. 统计清单。
      7. 模型。
    en: |
      Shop drawing documents shall include:
      1. A specification.
      2. Fabrication drawings of members.
      3. Drawings of parts and components.
      4. Shop trial assembly drawings.
      5. Erection drawings.
      6. Quantity lists.
      7. The model.
  - number: 5.1.8
    title: BIM 软件 | BIM software
    zh: |
      深化设计应使用建筑信息模型（BIM）。所用软件宜能：
      1. 同 BIM 平台交换数据。
      2. 检查模型碰撞。
      3. 自动出二维图。
      4. 统计工程量。
    en: |
      Detailing shall use building information modelling (BIM). The software should be able to:
      1. Exchange data with a BIM platform.
      2. Check the model for clashes.
      3. Produce two-dimensional drawings automatically.
      4. Take off quantities.
  - number: 5.1.9
    title: 模型编码 | Coding the model
    zh: |
      模型的信息编码，应以构件的结构属性为依据。
    en: |
      Information in the detailing model shall be coded by the structural attributes of the members.
  - number: 5.1.10
    title: 图纸表达 | Drawing conventions
    zh: |
      1. 型钢、螺栓、螺栓孔、电焊铆钉等，应按 GB/T 50105 标注，并满足设计施工图。
      2. 焊缝应按 GB/T 50105 和 GB/T 324 表示。图上可只画基本符号、指引线，其余可留给焊接工艺文件写明。
      3. 正投影宜用第一角画法。用别的投影法，图上应交代投影关系。
    en: |
      1. Sections, bolts, bolt holes, plug-welded rivets and the like shall be annotated under GB/T 50105, and as the design drawings require.
      2. Welds shall be shown under GB/T 50105 and GB/T 324. A drawing may show only the basic symbol and leader, and leave the rest to the welding procedure documents.
      3. Orthographic drawings should use first-angle projection. With any other projection, the drawing shall show how the views relate.
  - number: 5.1.11
    title: 归档 | Archiving
    zh: |
      深化设计文件应按 GB/T 50328 归档。
    en: |
      Detailing documents shall be archived under GB/T 50328.
  - section: 5.2
    title: 深化设计几何模型 | The geometric model
  - number: 5.2.1
    title: 模型定位与调整 | Locating and adjusting the model
    zh: |
      模型的几何定位应依设计文件。
      设计文件要求预调结构变形，或变形会影响建筑效果、功能、安全的，宜在深化阶段调整几何模型。
    en: |
      The geometry of the model shall be located from the design documents.
      It should be adjusted in detailing where the design calls for presetting against deformation, or where deformation affects appearance, function or safety.
  - number: 5.2.2
    title: 模型的建立 | Building the model
    zh: |
      空间结构：可照设计文件放样建模，也可由设计单位交来的三维几何模型、计算模型生成。
      多层、高层结构：应照设计文件放样建模。
    en: |
      The model of a spatial structure may be laid out from the design documents, or generated from the designer's three-dimensional geometric and analysis models.
      That of a multi-storey or high-rise structure shall be laid out from the design documents.
  - number: 5.2.3
    title: 预变形值 | Preset values
    zh: |
      几何模型要作预变形调整的，预变形值应按 GB 50755 计算。
    en: |
      Where the model is adjusted for presetting, the preset values shall be calculated under GB 50755.
  - number: 5.2.4
    title: 原模型或预调模型 | Original or preset geometry
    zh: |
      应依预变形值做专项工艺设计，并定下深化用哪个几何模型：原结构的，还是预调后的。
      靠制作或安装工艺就能实现调整的，宜用原结构的。
    en: |
      A specific process design shall be made from the preset values, and shall settle whether detailing uses the original or the preset geometry.
      Where the adjustment can be made in fabrication or erection, the original geometry should be used.
  - number: 5.2.5
    title: 超高层的压缩变形 | Shortening of very tall buildings
    zh: |
      深化超高层结构，宜计入竖向结构在正常使用时的轴向压缩，并照设计文件逐层补偿或几层合并补偿。
    en: |
      Detailing of a super-high-rise structure should allow for the axial shortening of vertical members in service, compensated for single storeys or groups of storeys as the design documents require.
  - number: 5.2.6
    title: 构件建模与起拱 | Modelling members and camber
    zh: |
      构件建模宜这样做：
      1. 单根构件宜照设计图的位置建，起拱值注在加工详图上。
      2. 复杂的组合构件，视工艺需要，可照设计图的位置建，也可照起拱后的位置建。
      3. 起拱多少应看实际需要；可取一个挠度值，其荷载为恒载标准值加活载标准值的 1/2。
      4. 起拱只为外观的，构件挠度应这样取：恒、活荷载标准值下算得的挠度，减去拱度。
    en: |
      Members should be modelled as follows:
      1. A single member should be modelled in its design position, with the camber noted on its fabrication drawing.
      2. A complex built-up member may be modelled in its design or its cambered position, as the process requires.
      3. Camber shall suit the actual need. It may be the deflection under the characteristic dead load plus 1/2 of the characteristic live load.
      4. Where camber is only for appearance, the member's deflection shall be taken as that calculated under characteristic dead and live loads, less the camber.
  - number: 5.2.7
    title: 桥梁起拱 | Camber of bridges
    zh: |
      深化桥梁钢结构应起拱：沿桥面宽度、跨度两个方向，或只沿一个方向。
    en: |
      A steel bridge shall be detailed with camber, either both across the deck and along the span, or in one direction.
  - number: 5.2.8
    title: 构件分段 | Dividing members
    zh: |
      构件分段应兼顾制作、运输、安装，并满足：
      1. 分段、分节处宜在杆件内力较小的地方。
      2. 分出的构件，运输时应不用或少用临时支撑。
      3. 要抛丸或镀锌的，各段不应大到抛丸设备、镀锌池容不下。
      4. 应让现场少焊，或便于机器人焊。
      5. 单件重量应在车间、现场的起重能力和运输限重之内。
      6. 长、宽应适合运输车辆。高度应保证运输安全，装车后的离地总高不能超出沿途桥涵、高架、高压线等的限高。
      7. 节点应留够操作空间，供现场施焊和高强度螺栓施工。
    en: |
      Members shall be divided to suit fabrication, transport and erection, and as follows:
      1. Splices should lie where the forces in the member are low.
      2. The pieces shall need little or no temporary bracing in transport.
      3. Pieces to be shot blasted or galvanised shall not be too large for the blasting machine or the bath.
      4. The division shall reduce site welding or favour robot welding.
      5. The weight of each piece shall be within the lifting capacity of shop and site, and the transport weight limit.
      6. Length and width shall suit the vehicle. Height shall be safe for transport, and the loaded height above ground cannot exceed the clearance of bridges, culverts, flyovers, power lines and so on along the route.
      7. Joints shall leave working room for site welding and for installing high-strength bolts.
  - number: 5.2.9
    title: 超大型构件的分解 | Splitting very large members
    zh: |
      超大型构件运不了的，宜拆成几个子构件，并应做到：
      1. 子构件便于上流水线组装。
      2. 子构件在拘束较小的状态下焊接。
      3. 子构件的焊接变形得到矫正。
      4. 整个构件的焊接残余应力得以降低。
      5. 接缝位置应照顾运输刚度、现场安装及其精度、施工环境等。
    en: |
      A member too large to transport should be split into sub-members, and these rules shall be met:
      1. The sub-members suit fit-up on a production line.
      2. They are welded under low restraint.
      3. Their welding distortion is corrected.
      4. Residual welding stress in the whole member is reduced.
      5. The seams between them shall be placed to suit stiffness in transport, erection and its accuracy, site conditions and so on.
  - number: 5.2.10
    title: 钢柱分段 | Dividing columns
    zh: |
      1. 每段柱宜高 2～3 层，分节处宜比梁顶标高高 1.0 m～1.3 m。
      2. 巨型柱横向分段，可每层 1 节或多节。还要纵向分段的，应照顾现场施焊空间、焊接变形、运输尺寸等。
    en: |
      1. A column length should be 2 to 3 storeys, and the splice should be 1.0 m to 1.3 m above the top of the beam.
      2. A mega-column may be divided across into 1 or more lengths a storey. A lengthwise division shall suit room for site welding, welding distortion, transport size and so on.
    stage: general
    limits:
      - { key: splice-height, item: 钢柱分节位置高出梁顶的距离（宜） | Height of a column splice above the top of the beam (recommended), characteristic: other-size, unit: m, limit: 1.0 ~ 1.3 }
  - number: 5.2.11
    title: 钢梁与支撑 | Beams and braces
    zh: |
      钢梁、钢支撑宜整根作为一个吊装单元。
    en: |
      A beam or brace should form a single lifting unit.
  - number: 5.2.12
    title: 钢板墙分段 | Dividing steel plate walls
    zh: |
      钢板墙宜这样分：
      1. 吊装单元取矩形、L 形、T 形等。
      2. 同钢暗柱、钢暗梁做成整体。
      3. 现场对接用横向焊缝。
    en: |
      Steel plate walls should be divided so that:
      1. Lifting units are rectangular, L-shaped, T-shaped or the like.
      2. They are in one piece with the embedded steel columns and beams.
      3. Site butt welds run horizontally.
  - number: 5.2.13
    title: 空间结构的吊装单元 | Lifting units of spatial structures
    zh: |
      空间结构怎样分吊装单元，应看结构特点、运输方式、起重设备的性能、安装场地等。
    en: |
      A spatial structure shall be divided into lifting units according to its form, the means of transport, the lifting equipment, site conditions and so on.
  - section: 5.3
    title: 连接和节点深化设计 | Detailing connections and joints
  - number: 5.3.1
    title: 准备工作 | Preparation
    zh: |
      深化连接和节点之前，应弄清设计意图、结构体系和节点怎样受力，熟悉其制作、安装工艺，并查明别的专业有什么技术要求。
    en: |
      Before detailing connections and joints, the detailer shall understand the design intent, the structural system and how the joints carry load, know how they are made and erected, and establish what other disciplines require.
  - number: 5.3.2
    title: 构造原则 | Principles
    zh: |
      连接和节点应做得好制作、好运输、好安装、好维护，方便涂防腐和防火涂层，并且不积水、不积尘。
    en: |
      Connections and joints shall be easy to make, transport, erect, maintain and coat against corrosion and fire, and shall not trap water or dust.
  - number: 5.3.3
    title: 焊缝连接通用图 | Typical weld details
    zh: |
      焊接连接应有焊缝连接通用图，写明焊缝的等级、形式和工艺要求等。
    en: |
      Welded connections shall have typical weld details that state the grade and form of the welds, the procedure requirements and so on.
  - number: 5.3.4
    title: 焊缝布置 | Arranging welds
    zh: |
      焊缝不应立体交叉，也不应扎堆。
      焊缝宜相对构件形心轴对称布置。
    en: |
      Welds shall be kept from crossing in three dimensions or crowding together.
      They should be symmetrical about the centroidal axis of the member.
  - number: 5.3.5
    title: 坡口设计 | Groove design
    zh: |
      坡口应依设计文件和 GB 50661 深化，或者依焊接工艺评定的结果来设计。
    en: |
      Grooves shall be detailed to the design documents and GB 50661, or designed from the results of procedure qualification.
  - number: 5.3.6
    title: 衬垫与引弧板的规格 | Sizes of backing and tabs
    zh: |
      衬垫板、引弧板、引出板等用什么规格、多大尺寸，深化时应定清楚。
    en: |
      Detailing shall state the type and size of backing, run-on and run-off tabs and the like.
  - number: 5.3.7
    title: 栓钉 | Shear studs
    zh: |
      构件表面焊栓钉的，应顾及栓钉的位置、操作空间。
      用不了栓钉焊机的，可在工厂或现场改用手工焊，此时深化文件应写出角焊缝尺寸。
    en: |
      Where studs are welded to a member, their position and the room to work shall be considered.
      Where a stud welder cannot be used, they may be welded by hand in the shop or on site, and the detailing documents shall give the fillet size.
  - number: 5.3.8
    title: 高强度螺栓的标注 | Specifying high-strength bolts
    zh: |
      每个高强度螺栓连接副，深化时都应写明性能等级、规格、连接类型，还有摩擦面的抗滑移系数等。
    en: |
      For every high-strength bolt assembly, detailing shall state the property class, size, type of connection, slip factor of the faying surfaces and so on.
  - number: 5.3.9
    title: 高强度螺栓连接的计算 | Calculating high-strength bolted connections
    zh: |
      这类连接的承载力，应按 GB 50017 和 JGJ 82 计算。
    en: |
      The resistance of high-strength bolted connections shall be calculated under GB 50017 and JGJ 82.
  - number: 5.3.10
    title: 节点深化的内容 | Scope of joint detailing
    zh: |
      节点的形式、受力应与设计施工图相符。工作至少包括：
      1. 把设计施工图里的全部钢结构节点补全、做完。
      2. 节点形式应照设计施工图。改用别的形式，应以设计单位给的内力验算，并书面报设计单位确认。
      3. 大样图应注出板件的强度等级、厚度、连接方式等。
    en: |
      Connections and joints shall be detailed to the forms and forces of the design drawings. The work includes at least this:
      1. Every steel joint on the design drawings is developed and completed.
      2. The joint forms of the design drawings shall be used. Any other form shall be checked against the designer's forces and submitted in writing for the designer's confirmation.
      3. Joint details shall give the strength level and thickness of the plates, the method of connection and so on.
  - number: 5.3.11
    title: 现场拼接 | Site splices
    zh: |
      现场拼接的接头，应使构件保持连续。
      接头设在哪里，应结合结构受力和现场施工条件来定。
      节点要分块做的，应有分块加工的工艺方案。
    en: |
      A site splice shall keep the member continuous.
      Its location shall take account of the forces in the structure and of site conditions.
      A joint that has to be made in pieces shall have a process plan for doing so.
  - number: 5.3.12
    title: 安装方法与顺序 | Erection method and sequence
    zh: |
      深化节点应顾及工地怎样安装、按什么顺序装。
      构件延迟安装的，应写明何时最终固定、有何要求。合拢构件需写明合拢条件。
    en: |
      Joint detailing shall consider the method and order of erection.
      For members fixed late, the time and requirements of final connection shall be stated. For closure members, the conditions for closure need stating.
  - number: 5.3.13
    title: 铸钢节点 | Cast steel nodes
    zh: |
      铸钢节点的几何尺寸应照顾浇铸工艺；节点还应满足 JGJ/T 395。
    en: |
      Cast steel nodes shall be proportioned with the casting process in mind, and shall meet JGJ/T 395.
  - number: 5.3.14
    title: 定型支座 | Proprietary bearings
    zh: |
      支座用定型产品的，节点应照其说明书、检测技术报告来深化。
    en: |
      Where a bearing is a standard product, its joint shall be detailed to the product's instructions and test report.
  - number: 5.3.15
    title: 临时连接节点 | Temporary connections
    zh: |
      现场的临时连接节点应验算承载力，大样图、计算书等应齐全。
      受压的零部件，承载力、稳定性都应验算。
    en: |
      Temporary site connections shall be checked for resistance, with all their details, calculations and so on completed.
      Parts and components in compression shall be checked for both resistance and stability.
  - section: 5.4
    title: 深化设计文件编制 | Preparing detailing documents
  - number: 5.4.1
    title: 文件组成 | The set of documents
    zh: |
      一套深化设计文件至少应有：
      - 目录、技术说明。
      - 布置图、分段图、焊接连接通用图；节点图和计算文件。
      - 模型。
      - 墙屋面压型金属板系统、涂装系统各自的深化文件。
      - 统计清单。
    en: |
      A set of detailing documents shall include:
      - A contents list and a specification.
      - Layout drawings, division drawings, typical weld details, and joint drawings with their calculations.
      - The model.
      - Detailing documents for the profiled metal wall and roof system, and for the coating system.
      - Quantity lists.
  - number: 5.4.2
    title: 目录 | Contents list
    zh: |
      目录应有标题和分列内容两部分。
      标题应写出工程名称、分部分项等。
      各列应有序号、图号、内容、图幅、张数，以及发图日期、版本号、更新信息等。
    en: |
      The contents list shall have a title and columns.
      The title shall give the project name, the division and item of work, and so on.
      The columns shall include serial number, drawing number, content, sheet size, number of sheets, issue date, revision and what was revised.
  - number: 5.4.3
    title: 技术说明 | Specification
    zh: |
      技术说明应交代工程概况和深化依据，并应提出各项要求：材料、焊接、涂装，结构和构件几何模型的定位，制作、安装工艺等。
    en: |
      The specification shall describe the project and the basis of detailing. It shall give the requirements for materials, welding, coating, locating the geometric models of structure and members, fabrication, erection and so on.
  - number: 5.4.4
    title: 布置图 | Layout drawings
    zh: |
      布置图应有：地脚锚栓和柱脚的布置，各层平面，立面、剖面，以及连接节点索引编号等。
    en: |
      Layout drawings shall include anchor bolt and column base layouts, a plan of each floor, elevations, sections, index numbers of joints and so on.
  - number: 5.4.5
    title: 分段图 | Division drawings
    zh: |
      分段图应说明各类构件在现场怎样分段：分在哪里，怎样连接，临时连接和吊装用什么措施等；并附各段的限重、尺寸限制等。
      构件复杂的，应做三维实体放样，画三维视图。
    en: |
      Division drawings shall show how each type of member is divided for site: where, how the pieces connect, temporary connections, lifting provisions and so on, with the limits on weight and size.
      A complex member shall be laid out as a three-dimensional solid and shown in three-dimensional views.
  - number: 5.4.6
    title: 节点图 | Joint drawings
    zh: |
      节点图应画出各类节点的节点板规格、螺栓排布、焊缝、工艺构造等。
      常规节点应平面放样，画平面视图。复杂节点宜做三维实体放样，画三维视图。
      节点要算承载力的，应附计算书。
    en: |
      Joint drawings shall show the gusset plate sizes, bolt layout, welds, fabrication details and so on of each type of joint.
      An ordinary joint shall be laid out and shown in two dimensions. A complex one should be laid out as a solid and shown in three-dimensional views.
      Where a joint's resistance has to be calculated, the calculations shall be supplied.
  - number: 5.4.7
    title: 焊接连接通用图的内容 | Content of typical weld details
    zh: |
      通用图应注出各类焊缝的等级、形式、部位、尺寸等，并分清哪些在工厂焊、哪些在现场焊。
    en: |
      Typical weld details shall give the grade, form, location, size and so on of each type of weld, and say whether it is a shop or a site weld.
  - number: 5.4.8
    title: 墙屋面压型板系统 | Profiled wall and roof system
    zh: |
      墙面、屋面压型金属板系统的深化，应有系统构造、排板设计、板型连接、细部节点构造和计算书等。
    en: |
      Detailing of the profiled metal wall and roof system shall include its build-up, sheet layout, sheet joints, local details, calculations and so on.
  - number: 5.4.9
    title: 涂装系统 | Coating system
    zh: |
      防腐、防火、表面处理、特殊喷涂等各在什么范围，应以图例分清并说明。
    en: |
      Detailing of the coating system shall use legends to mark and describe the extent of corrosion protection, fire protection, surface treatment, special spraying and so on.
  - number: 5.4.10
    title: 深化设计统计清单 | Quantity lists in detailing
    zh: |
      统计清单里宜有初步的材料清单，以及螺栓（栓钉）清单等。
    en: |
      The quantity lists should include preliminary lists of materials, bolts (studs) and so on.
  - section: 5.5
    title: 施工详图设计文件编制 | Preparing shop drawing documents
  - number: 5.5.1
    title: 编制依据 | Basis
    zh: |
      施工详图应以深化设计文件、施工工艺技术文件为依据。这两种文件应先交底，再画图。
    en: |
      Shop drawings shall be prepared from the detailing documents and the construction process documents, after a briefing on both.
  - number: 5.5.2
    title: 文件组成 | The set of documents
    zh: |
      一套施工详图文件应有：目录和技术说明；构件的加工详图，零部件的详图；预拼装图和安装详图；统计清单和模型等。
    en: |
      A set of shop drawing documents shall include a contents list, a specification, fabrication drawings of members, drawings of parts and components, trial assembly drawings, erection drawings, quantity lists and the model.
  - number: 5.5.3
    title: 设计说明 | Specification
    zh: |
      施工详图的说明，在深化设计技术说明之外还应写：
      1. 建模、绘图用什么软件，哪个版本。
      2. 构件、零部件怎样编号。
      3. 视图方向按什么原则。
      4. 图例、符号的含义。
      5. 别的需要交代的技术要求。
    en: |
      Beyond the detailing specification, the shop drawing specification shall give:
      1. The modelling and drawing software and its version.
      2. How members, parts and components are numbered.
      3. The rules for the direction of views.
      4. Legends and symbols.
      5. Any other technical requirements that need stating.
  - number: 5.5.4
    title: 说明的发放 | Issuing the specification
    zh: |
      设计说明应随首批图纸一起发出。
    en: |
      The shop drawing specification shall be issued with the first batch of drawings.
  - number: 5.5.5
    title: 构件加工详图 | Fabrication drawings of members
    zh: |
      加工详图应这样画（图 5.5.5-1 至图 5.5.5-4 在所据文本中缺失）：
      1. 看得见的轮廓线应画中实线，看不见的画中虚线；剖到的轮廓线同此。
      2. 构件编号应以粗线注在主视图下方。
      3. 图上应有：
      1) 构件的定位尺寸、几何尺寸。
      2) 各零件彼此的定位尺寸和连接关系。
      3) 各零件上孔洞的位置和相互间的尺寸。
      4) 零件切口、切槽、裁剪处的大样尺寸。
      5) 零件编号、材料表。
      4. 尺寸包括尺寸线、尺寸界线、起止点。尺寸线宜有 3 道：最里是加工尺寸，中间是装配尺寸，最外是安装尺寸。
      5. 视图宜这样安排：
      1) 主视方向应同平面布置图。正交轴网：从下往上，从右往左（图 5.5.5-1）。环向轴网：从外往内，顺时针（图 5.5.5-2）。
      2) 左视图放在主视图左边，右视图放在右边（图 5.5.5-3）。
      3) 俯视图放在主视图上边，仰视图放在下边，视图不能旋转（图 5.5.5-4）。
      6. 比例宜取 1:10、1:15、1:20、1:50 等。构件较长、较高的，长、高与截面可各用各的比例。
      7. 每个零件都应有零件号。互为正反的零件可同号，但应在材料表的正反栏里注明。材料表应列零件号、规格、数量、重量、制作要求。
      8. 夹角和斜向尺寸应注斜度。
      9. 构件含多段圆弧的，每段都应注曲率半径。
      10. 构件靠节点板相连的，应注出：节点板相对构件的位置尺寸，所连构件的编号，螺栓孔中心到几何中心线交点的距离，连接孔中心线的斜度。
    en: |
      Fabrication drawings shall be drawn as follows (Figure 5.5.5-1 to Figure 5.5.5-4 are lost from this copy):
      1. Visible outlines shall be medium solid lines, and hidden ones medium dashed lines, in sections as in views.
      2. The member's number shall be marked with a thick line below its main view.
      3. A drawing shall show:
      1) The member's locating and geometric dimensions.
      2) How all its parts are located and connected to each other.
      3) The position of the holes in every part, and the dimensions between them.
      4) Detail dimensions of notches, slots and trimmed edges.
      5) Part numbers and the bill of materials.
      4. A dimension has a dimension line, extension lines and terminators. There should be 3 rows: machining dimensions innermost, then fit-up dimensions, then erection dimensions.
      5. Views should be arranged so:
      1) The main view shall look in the same direction as on the layout plan. On a rectangular grid this is from bottom to top and from right to left (Figure 5.5.5-1). On a circular grid it is from outside inwards and clockwise (Figure 5.5.5-2).
      2) The left view stands to the left of the main view, and the right view to its right (Figure 5.5.5-3).
      3) The top view stands above the main view and the bottom view below it, and views cannot be rotated (Figure 5.5.5-4).
      6. Scales should be 1:10, 1:15, 1:20, 1:50 or the like. A long or tall member may have different scales for its length, height and section.
      7. Every part shall have a number. Opposite-hand parts may share one, and shall then be noted in the handing column of the bill of materials. The bill shall give part number, size, quantity, weight and fabrication requirements.
      8. Angles and sloping dimensions shall have their slope marked.
      9. A member made of several arcs shall have the radius of each marked.
      10. Where a gusset plate joins members, the drawing shall give its position on the member, the numbers of the members joined, the distance from bolt hole centres to the intersection of the centrelines, and the slope of the line of holes.
    errata:
      - kind: conflict
        what: 第 5 款把左视图放在左边、俯视图放在上边，这是第三角画法的排法；第 5.1.10 条却推荐第一角画法，两者的视图位置正好相反。 | Item 5 puts the left view on the left and the top view above, which is the third-angle arrangement. Clause 5.1.10 recommends first-angle projection, which places the views the other way round.
        reading: 两处都是“宜”。照本条排视图时，按第 5.1.10 条在图上交代投影关系。 | Both are recommendations. Where views are arranged as here, clause 5.1.10 has the drawing show how they relate.
  - number: 5.5.6
    title: 锚栓与预埋件详图 | Drawings of anchor bolts and embedded parts
    zh: |
      这两类详图应这样画：
      1. 锚栓图按一根构件的锚栓群来画，类型不同的分别编号。
      2. 锚栓之间的固定支架或定位模板也要画上。
      3. 锚栓图应注明规格、材质，螺纹段、锚固段和全长的长度，端部锚固类型，以及螺纹处双螺母的规格。
      4. 预埋件图应注明：锚板的厚度、尺寸、材质；锚筋的规格、材质、根数、锚固长度、端部锚固类型；两者之间的焊缝形式。
    en: |
      These drawings shall be made as follows:
      1. Anchor bolts are drawn as the group for one member, and each type is numbered separately.
      2. The drawing includes the frame or template that holds the bolts in place.
      3. It shall give the size, material, thread length, embedded length, total length, type of end anchorage and size of the double nuts.
      4. A drawing of an embedded part shall give the thickness, size and material of the plate, and the size, material, number, embedded length and end anchorage of the bars, with the form of their weld to the plate.
  - number: 5.5.7
    title: 桥梁加工详图 | Fabrication drawings of bridges
    zh: |
      桥梁的加工详图应做到：
      1. 节段组装详图应依节段编号的顺序画。主视图宜取顶板、底板的平面图。装配尺寸线上应注定位尺寸和角度，对象是顶板、底板、横隔板、腹板各单元和块体。
      2. 块体详图应给出单个块体的加工信息，以俯视图作主视图。装配尺寸线上注挑臂单元相对顶板单元的定位尺寸、角度。
      3. 板单元详图应给出单个板单元的加工信息，比例宜取 1:30、1:50。装配尺寸线上注加劲板相对主零件的定位尺寸、角度。
    en: |
      Fabrication drawings of bridges shall meet these rules:
      1. Segment assembly drawings shall follow the order of the segment numbers. The main views should be plans of the top and bottom plates. The fit-up dimensions shall give the position and angle of the top, bottom, diaphragm and web panels and of the blocks.
      2. A block drawing shall give what is needed to make one block, with the top view as its main view. Its fit-up dimensions give the position and angle of the cantilever unit on the top panel.
      3. A panel drawing shall give what is needed to make one panel, and should be at 1:30 or 1:50. Its fit-up dimensions give the position and angle of the stiffeners on the main part.
  - number: 5.5.8
    title: 异型构件的标注 | Dimensioning irregular members
    zh: |
      构件复杂或异型，平面尺寸标不清的，可给它设一个局部坐标系，以三维坐标标出各零件的相对位置。
    en: |
      Where plane dimensions cannot describe a complex or irregular member, it may be given a local coordinate system, and its parts located by three-dimensional coordinates.
  - number: 5.5.9
    title: 零部件详图的内容 | Content of part and component drawings
    zh: |
      零部件详图应有：
      1. 编号、规格。
      2. 尺寸，含总尺寸和特征点的定位尺寸。
      3. 细部标注，如螺栓孔尺寸、工艺孔。
      4. 部件内各零件的组装定位尺寸。
      5. 部件内各零件的材料表。
    en: |
      Drawings of parts and components shall give:
      1. Number and size.
      2. Dimensions, both overall and to key points.
      3. Details such as bolt hole sizes and process holes.
      4. The dimensions that locate the parts of a component.
      5. The bill of materials of those parts.
  - number: 5.5.10
    title: 零部件详图的编排 | Arranging part and component drawings
    zh: |
      零部件详图宜自成一个文件，宜以零部件编号作文件名。
      要画在构件详图里的，可另用比例，并在图上注明；编号小的排前，大的排后。
    en: |
      A part or component drawing should be a file of its own, which should be named by its number.
      Those that have to appear on a member drawing may be at another scale, marked on the sheet, and are set out in rising order of number.
  - number: 5.5.11
    title: 复杂零件 | Complex parts
    zh: |
      折弯、弯扭板件等复杂零件，应有展开图、弯扭成型图、组拼定位图等。
    en: |
      Complex parts, such as bent or twisted plates, shall have developments, forming drawings, assembly location drawings and so on.
  - number: 5.5.12
    title: 何时绘制预拼装图 | When trial assembly drawings are needed
    zh: |
      设计或合同文件要求预拼装的，应画预拼装图。以下结构宜画：
      1. 分段制造的构件，如巨型柱、钢板墙、桁架、支撑。
      2. 大跨度的空间结构。
      3. 别的需要预拼装的结构。
    en: |
      Trial assembly drawings shall be made where the design or contract documents call for trial assembly. They should be made for:
      1. Members made in segments, such as mega-columns, steel plate walls, trusses and braces.
      2. Long-span spatial structures.
      3. Other structures that need trial assembly.
  - number: 5.5.13
    title: 预拼装图的内容 | Content of trial assembly drawings
    zh: |
      预拼装时构件怎样摆，图就应怎样画，控制点坐标也应照此姿态标。图上还应有：
      1. 预拼装工艺方案提出的技术要求。
      2. 参加预拼装的全部构件。
      3. 预拼装尺寸的验收标准。
    en: |
      The work shall be drawn, and its control points coordinated, in the attitude in which it is trial assembled. The drawing shall include:
      1. The technical requirements of the trial assembly plan.
      2. All the members in that plan.
      3. The dimensional acceptance criteria.
  - number: 5.5.14
    title: 安装详图 | Erection drawings
    zh: |
      安装详图里应有构件布置图，以及现场连接的节点图等。
    en: |
      Erection drawings shall include member layouts, details of site connections and so on.
  - number: 5.5.15
    title: 构件布置图 | Member layouts
    zh: |
      布置图应这样画：
      1. 平面、立面布置图里，构件画成粗单线或简单外形，编号注在旁边。相邻构件同号的，可共用一条指引线。
      2. 编号宜注在该构件的主要平面、剖面上。一张图里，同一编号不宜在几个图形中重复出现。
      3. 图上应有轴线号、主要轴线的定位尺寸和标高，并交代结构同轴网的关系。槽钢、C 型钢、角钢等分朝向的，应标出肢背朝哪边。
      4. 应注明构件同构件、同节点怎样连接，以及安装方向、定位要求。
      5. 立面布置图应注出构件在结构中所处的标高。多层、高层结构宜附层高表。
      6. 布置图、剖面图可借助对应、对称、转折剖面、索引等画得简略些。
    en: |
      Member layouts shall be drawn as follows:
      1. On plans and elevations, members are drawn as thick single lines or simple outlines, with their numbers beside them. Neighbouring members of one number may share a leader.
      2. A number should be marked on the main plan or section that shows the member. It should not be repeated in other views on the same sheet.
      3. A layout shall give grid numbers, main grid dimensions and levels, and relate the structure to the grid. For channels, C-sections, angles and other members with an orientation, it shall show which way the back faces.
      4. It shall show how members connect to each other and to joints, and the direction and location in which they are erected.
      5. An elevation shall give the level of each member in the structure. Layouts of multi-storey and high-rise structures should have a table of storey heights.
      6. Layouts and sections may be simplified by correspondence, symmetry, stepped sections, cross-references and so on.
  - number: 5.5.16
    title: 桥位总拼装详图 | Site assembly drawings of bridges
    zh: |
      桥位总拼装详图应做到：
      1. 有平面、立面、剖面，以及桥位坡口的大样等。
      2. 同一工程的图，比例应统一。
      3. 整体布置图上注出各节段长度和总长、总宽等。
      4. 各节段注上节段号，合拢段要标明。
    en: |
      Drawings for the overall assembly of a bridge on site shall meet these rules:
      1. They include plans, elevations, sections, details of site weld grooves and so on.
      2. They shall all be at one scale within a project.
      3. The general layout gives segment lengths, overall length, overall width and so on.
      4. Every segment is numbered, and the closure segment is marked.
  - number: 5.5.17
    title: 图纸编号 | Drawing numbers
    zh: |
      从图号应能看出图纸的类型和所在区域，以便检索、管理。
      一根构件画了 2 张或更多图的，可任选一种编法：
      1. 当作一张图编号，但应加后缀区分。
      2. 各编各的号，但应连号，并在图名栏里说明。
    en: |
      A drawing number shall show the type of drawing and its zone, for easy retrieval and control.
      A member drawn on 2 or more sheets may be numbered in either way:
      1. The sheets share one number, and shall be told apart by a suffix.
      2. Each has its own number. The numbers shall then be consecutive, with a clear note in the title block.
  - number: 5.5.18
    title: 施工详图统计清单 | Quantity lists with shop drawings
    zh: |
      统计清单应分别列出材料、构件、零件、螺栓（栓钉）等。
    en: |
      The quantity lists shall include lists of materials, members, parts and bolts (studs).
  - number: 5.5.19
    title: 材料清单 | Material list
    zh: |
      材料清单应列：材质、截面规格、长度、数量、重量等。
    en: |
      The material list shall give the steel, section size, length, quantity, weight and so on.
  - number: 5.5.20
    title: 构件清单 | Member list
    zh: |
      构件清单应列：编号、截面规格、长度、数量、重量等。
    en: |
      The member list shall give the number, section size, length, quantity, weight and so on.
  - number: 5.5.21
    title: 零件清单 | Part list
    zh: |
      零件清单应列：编号、材质、截面规格、长度、数量、重量等。
    en: |
      The part list shall give the number, steel, section size, length, quantity, weight and so on.
  - number: 5.5.22
    title: 螺栓（栓钉）清单 | Bolt (stud) list
    zh: |
      螺栓（栓钉）清单应列：类型、等级、直径、长度、数量等。
    en: |
      The bolt (stud) list shall give the type, class, diameter, length, quantity and so on.
  - number: 5.5.23
    title: 施工详图设计模型 | The shop drawing model
    zh: |
      模型里应建出全部的构件、部件、连接节点，还有细部构造、工艺措施，以及同别的专业协调的内容等。
    en: |
      The model shall hold all members, components, joints, local details, provisions for fabrication, items coordinated with other disciplines and so on.
