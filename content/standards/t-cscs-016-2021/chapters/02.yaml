chapter: 2
title: 术语 | Terms
clauses:
  - number: 2.0.1
    term: 制造 | manufacturing
    zh: 工厂为生产钢结构部件而必须做的各项工作：加工制作、组装、焊接、机械紧固，表面处理与涂装，检验，以及出具说明部件性能的技术文件。
    en: The work that a factory must do to produce steel components. It takes in fabrication, fit-up, welding, mechanical fastening, surface treatment and coating, inspection, and the supply of documents on the components' performance.
  - number: 2.0.2
    term: 钢结构设计文件 | design documents
    zh: 泛指工程设计单位交出的技术文件，如设计图、设计技术说明、设计变更。
    en: The technical documents that the project's designer supplies, such as design drawings, design specifications and design changes.
  - number: 2.0.3
    term: 钢结构深化设计 | detailing of steel structures
    zh: 把设计图做细的工作。其成果用来报审，也用来指导施工详图设计。
    en: Working the design drawings out in more detail. The resulting documents are submitted for approval and guide the shop drawings.
  - number: 2.0.4
    term: 钢结构施工详图 | shop drawings of steel structures
    zh: 把深化设计文件再做细而得到的技术文件，可直接拿来制造。含加工详图、其设计技术说明和各种清单等。
    en: Documents worked out from the detailing documents, from which steelwork can be made directly. They include fabrication drawings, their specification and the various lists.
  - number: 2.0.5
    term: 加工详图 | fabrication drawing
    zh: 一种图样，画出构件的几何形状，零部件的规格、定位尺寸与相互关系，切割、钻孔、刨边等机械加工，以及焊接形式、表面处理要求等。
    en: A drawing that shows a member's geometry, the sizes, locating dimensions and relations of its parts, their machining (cutting, drilling, edge planing and so on), the form of welding, the surface treatment and the like.
  - number: 2.0.6
    term: 质量证明文件 | quality documents
    zh: 证明制造所用的材料、半成品或制成品质量合格的文件，由供应商请有资质的质检部门出具。包括质量证明书、合格证、检验报告等。
    en: Documents that show the materials, semi-finished or finished products used in manufacture to be of acceptable quality, issued by an accredited testing body at the supplier's request. They include quality certificates, certificates of conformity and test reports.
  - number: 2.0.7
    term: 碳当量 | carbon equivalent
    zh: 代号 CEV。钢中会影响淬硬、冷裂、脆化等的各合金元素（含碳本身），折合成碳以后的重量百分比。
    en: CEV. The content of the alloying elements that affect hardening, cold cracking, embrittlement and the like, carbon included, expressed as an equivalent percentage of carbon by weight.
  - number: 2.0.8
    term: 复验 | verification test
    zh: 材料、半成品或制成品的外观和质量证明文件核查合格之后，再依规定取样，交有相应资质的检测机构检验。
    en: Sampling materials, semi-finished or finished products as specified, and having an accredited body test them, after their appearance and quality documents have been found in order.
  - number: 2.0.9
    term: 见证 | witnessing
    zh: 加工制作商依规定在现场随机取样，交有相应资质的检测机构检验，而监理机构或业主（建设单位）在场作证。
    en: Random sampling on the spot by the fabricator, as specified, for testing by an accredited body, with the supervisor or the owner (client) as witness.
  - number: 2.0.10
    term: 零件 | part
    zh: 部件或构件里不能再分的单元。翼缘板、腹板、加劲肋、节点板都是零件。
    en: The smallest unit of a component or member, such as a flange plate, web, stiffener or gusset plate.
  - number: 2.0.11
    term: 部件 | component
    zh: 几个零件合成的单元，例如牛腿、焊接 H 型钢。
    en: A unit made of several parts, such as a bracket or a welded H-section.
  - number: 2.1.12
    term: 构件 | member
    zh: 钢结构的基本单元，例如梁、柱、支撑、钢板剪力墙。它只含零件，或兼含零件与部件。
    en: A basic unit of a steel structure, such as a beam, column, brace or steel plate shear wall. It is made of parts, or of parts and components.
    errata:
      - kind: misprint
        what: 本条排在第 2.0.11 条与第 2.0.13 条之间，编号却印成 `2.1.12`；第 2 章并不分节。 | The clause stands between 2.0.11 and 2.0.13 but is numbered `2.1.12`, and chapter 2 has no sections.
        reading: 应是 `2.0.12`。 | It should be `2.0.12`.
  - number: 2.0.13
    term: 制成品 | finished product
    zh: 已在制造企业走完全部工序、检验达标、可交现场安装的产品，如构件、零部件、成品件、标准件。
    en: A member, part, component, ready-made item, standard item or the like that has been through all production at the manufacturer's, has passed inspection and is ready for erection.
  - number: 2.0.14
    term: 钢结构制造工艺方案 | manufacturing process plan
    zh: 使加工制作或制造得以正常进行的生产工艺技术，或产品的制造方法。
    en: The production techniques, or methods of making the product, adopted to keep fabrication or manufacture running properly.
  - number: 2.0.15
    term: 放样 | layout
    zh: 照审定的施工详图划出 1:1 的实样，复杂曲面则展成平面，从而量准零件实长。做样板（样杆）、号料、加工等都以它为准。
    en: Drawing the work at 1:1 from approved shop drawings, or developing complex curved surfaces flat, to find the true lengths of parts. Templates (and rods), marking-out and machining are based on it.
  - number: 2.0.16
    term: 号料 | marking-out
    zh: 借助样板、样杆、样条或草图，在钢板、型材上划出零件展开后的实际形状和尺寸。
    en: Marking the true, developed shape and size of a part on plate or section from a template, rod, batten or sketch.
  - number: 2.0.17
    term: 紧固件 | fastener
    zh: 一类机械零件，用来把 2 个或更多的零件、部件、构件紧固成一体。
    en: Any mechanical part used to fasten 2 or more parts, components or members into a whole.
  - number: 2.0.18
    term: 钢结构用螺栓连接副 | structural bolt assembly
    zh: 钢结构螺栓连同配套的螺母、垫圈。
    en: A structural bolt with its matching nut and washers.
  - number: 2.0.19
    term: 钢结构焊接难度等级 | welding difficulty level
    zh: |
      焊缝好不好焊的分级，共 4 级：易、一般、较难、难。主要看接头板厚、母材类别、碳当量等。
      加工制作企业的技术条件应配得上所焊焊缝的难度，包括焊接装备，施工技术与人员水平，工艺措施，检验、试验手段，质保体系，技术文件等。
    en: |
      A grading of welds in 4 levels (easy, ordinary, fairly difficult and difficult) by joint thickness, parent metal category, carbon equivalent and like factors.
      A fabricator shall have technical resources that match the difficulty of its welds: welding equipment, skills and staff, procedures, means of inspection and testing, a quality system, technical documents and so on.
  - number: 2.0.20
    term: 焊接工艺评定 | welding procedure qualification
    zh: |
      代号 WPQ。一组工艺试验：选择、调整焊接的方法、材料、参数等，看拟用的工艺是否正确，从而定下能达到标准质量的工艺。
      它是保证质量的重要手段，正式的焊接工艺指导书、工艺卡据此编写。
    en: |
      WPQ. A series of tests in which process, consumables, parameters and so on are chosen and adjusted, to prove a proposed procedure and settle one that gives the quality that the standard requires.
      It is an important safeguard of quality, and the basis of the formal welding instruction or procedure card.
  - number: 2.0.21
    term: 焊接工艺评定报告 | procedure qualification record
    zh: 代号 PQR。记下工艺评定的试验数据和结果的文件。
    en: PQR. The document that records the test data and results of a procedure qualification.
  - number: 2.0.22
    term: 焊接工艺预规程 | preliminary welding procedure specification
    zh: 代号 pWPS。还没有经过评定的焊接工艺规程。
    en: pWPS. A welding procedure specification that is yet to be qualified.
  - number: 2.0.23
    term: 焊接工艺规程 | welding procedure specification
    zh: 代号 WPS。已评定合格的工艺文件，指导人们焊出合乎规范的焊缝。
    en: WPS. A qualified procedure document that tells how to make welds that meet the code.
  - number: 2.0.24
    term: 焊接作业指导书 | welding work instruction
    zh: 代号 WWI。制作焊件时用的作业细则，焊接工艺人员照评定报告（PQR）写成。
    en: WWI. Detailed working instructions for making a weldment, written by welding engineering staff from the procedure qualification record (PQR).
  - number: 2.0.25
    term: 免于焊接工艺评定 | prequalification of a welding procedure
    zh: 方法、参数、钢材、接头形式和焊材的组合符合 GB 50661 的特定条件时，可不做评定试验，径用该规范给出的焊接工艺。
    en: Using a procedure given in GB 50661 without qualification tests, as may be done when the process, parameters, steel, joint type and consumables form one of that code's specified combinations.
  - number: 2.0.26
    term: 栓钉焊接 | stud welding
    zh: |
      把栓钉焊到金属构件表面的方法，有两种。
      - 非穿透焊：栓钉直接焊在构件上。
      - 穿透焊：电弧先烧穿盖在构件上的薄钢板，再把栓钉焊到构件上。薄板一般是不厚于 1.6 mm 的钢楼承板。
    en: |
      Welding studs to the surface of a metal member, in one of two ways.
      - Direct welding puts the stud straight on the member.
      - Through-deck welding burns through a thin sheet that covers the member, usually a steel floor deck no thicker than 1.6 mm.
  - number: 2.0.27
    term: 无损检测 | non-destructive testing
    zh: 代号 NDT。凡借助声、光、磁、电等特性，又无损于对象使用性能的检测手段都属此类。它查出有无缺陷或不均匀，给出缺陷的大小、位置、性质、数量等，据以判断是否合格、剩余寿命等技术状态。
    en: NDT. Any technique that uses sound, light, magnetism, electricity or the like to find defects or inhomogeneity without impairing the object's use. It gives the size, position, nature and number of defects, from which the object's condition is judged, such as acceptability or remaining life.
  - number: 2.0.28
    term: 预拼装 | trial assembly
    zh: |
      出厂前把构（部）件临时拼起来，看制作质量是否达到设计文件的要求。可以整体拼，也可以分段、分层拼。
      常见对象：分段制造的大跨度柱、梁、桁架、支撑和多层框架；以高强度螺栓连接的大型结构；分块制造、供货的钢壳体。
    en: |
      Temporary assembly before dispatch, whole or by segments or storeys, to check that members and components have been made to the design documents.
      It is used, for example, on long-span columns, beams, trusses, braces and multi-storey frames made in segments, large structures joined by high-strength bolts, and steel shells made and supplied in pieces.
  - number: 2.0.29
    term: 数字化模拟预拼装 | digital trial assembly
    zh: |
      在计算机里完成的预拼装。先用数字化测量设备和软件测出各分段控制点的三维坐标，拼成轮廓模型；再同深化设计的理论模型拟合、比对，分析精度，得出调整量。
      随后按需要校正、修改、再模拟，直到精度合格。
    en: |
      Trial assembly in a computer. Digital instruments and software measure the three-dimensional coordinates of control points on each segment, and these are assembled into an outline model. It is fitted to the theoretical detailing model to check accuracy and find the adjustments needed.
      Correction and simulation go on as needed until the accuracy is met.
  - number: 2.0.30
    term: 环境温度 | ambient temperature
    zh: 制造或安装作业所在场所的温度。
    en: The temperature of the place where steelwork is made or erected.
  - number: 2.0.31
    term: 钢材表面锈蚀等级 | rust grade
    zh: 钢材原始表面锈到什么程度的分级，依 GB/T 8923.1 分 A、B、C、D 共 4 级，在涂装前评定。
    en: The initial state of rusting of a steel surface, in the 4 grades A, B, C and D of GB/T 8923.1, assessed before coating.
  - number: 2.0.32
    term: 钢材表面处理等级 | preparation grade
    zh: |
      也叫除锈等级，表明表面用什么方法处理、清洁到什么程度。各级由处理后外观的文字描述和图片共同界定。
      字母 Sa、St、F 代表方法；其后的数字代表氧化皮、锈、漆层等附着物除到什么程度。
    en: |
      Also called the rust removal grade. It shows how a surface was prepared and how clean it is, and each grade is defined by a description and pictures of the result.
      The letters Sa, St or F give the method. The number after them gives how far scale, rust, paint and other adhering matter have been removed.
  - number: 2.0.33
    term: 结构用冷成型部件（构件） | structural cold-formed component
    zh: 板材经冷轧、折、弯等冷成型而得的承重部件或构件；板材有无涂层均可。
    en: A load-bearing component or member made from coated or uncoated sheet by cold rolling, folding, bending or other cold forming.
  - number: 2.0.34
    term: 楼承板 | floor deck
    zh: 压制成型、用来托住楼面混凝土的钢板。
    en: Profiled steel sheet that carries the concrete of a floor.
  - number: 2.0.35
    term: 钢筋桁架楼承板 | steel-bar truss deck
    zh: 一种组合承重板，用电阻点焊把钢筋桁架和底板连为一体。
    en: A composite load-bearing deck whose reinforcing-bar trusses are resistance spot welded to a bottom sheet.
  - number: 2.0.36
    term: 数字化 | digitalisation
    zh: 把原本连续的信息变成数字并建成模型，好让计算机系统统一处理。
    en: Expressing information that is not discrete in digital form, and modelling it so that computer systems can handle it uniformly.
  - number: 2.0.37
    term: 数字化制造 | digital manufacturing
    zh: |
      制造的每个环节都用上数字化技术，从设计研发、生产直到服务，贯穿产品全生命周期。其技术有 3 个层面：
      1. 围绕设计的。
      2. 围绕控制的。
      3. 围绕管理的。
      相关系统有 CAD、CAE、CAPP、CAM、PLM、PDM、MES、ERP、SCM 等。
    en: |
      The use of digital technology at every step of manufacture, over a product's whole life from design and development through production to service. It has 3 levels:
      1. Technology centred on design.
      2. Technology centred on control.
      3. Technology centred on management.
      The systems involved include CAD, CAE, CAPP, CAM, PLM, PDM, MES, ERP and SCM.
  - number: 2.0.38
    term: 数字化车间 | digital workshop
    zh: 一种生产实施单元。它立足于产品所需的工艺和设备，靠信息、自动化、测控等技术，以数据串起车间各单元，从而规划、管理、诊断、优化生产运行。
    en: A production unit built on the processes and equipment that its product needs. It links the parts of a workshop by data, using information, automation, measurement and control technology, to plan, manage, diagnose and optimise production.
  - number: 2.0.39
    term: 钢结构制造协同管理平台 | collaborative management platform for steel manufacture
    zh: 围绕 BIM 模型、依托计算机和网络的信息系统，设有项目管理、产品开发、设计、制造、服务等模块。
    en: A computer and network information system centred on the BIM model, with modules for project management, product development, design, manufacture, service and so on.
  - number: 2.0.40
    term: 建筑信息模型 | building information modelling
    zh: 代号 BIM，简称模型。指用数字表达工程和设施全生命周期的物理、功能特性，再据以设计、施工、运营；既指过程，也指结果。
    en: BIM, or "the model" for short. The digital description of the physical and functional features of works and facilities over their whole life, and its use in design, construction and operation. The term covers both process and result.
  - number: 2.0.41
    term: 数控加工生产线 | CNC processing line
    zh: 几台数控设备连同辅助设备，依工件的工序先后排成的生产线。
    en: A line of CNC machines and auxiliary equipment, set out in the order of a workpiece's operations.
  - number: 2.0.42
    term: 可视化看板 | visual kanban
    zh: 一种生产现场的管理系统。它用电子看板等把产品、设备、物流、生产状态、能源监管等信息摆到明处，借以改善现场的管理和工作环境。
    en: A shop-floor management system that uses electronic boards and the like to display information on products, equipment, logistics, production status and energy, so as to improve management and the working environment.
  - number: 2.0.43
    term: 数字孪生 | digital twin
    zh: 实体装备在虚拟空间里的映射，反映它的整个生命周期。它取用物理模型、传感器更新、运行历史等数据，把跨学科、跨物理量、跨尺度、多概率的仿真合为一体。
    en: A virtual image of physical equipment that reflects its whole life. It draws on physical models, sensor updates, operating history and other data, and combines simulations across disciplines, physical quantities, scales and probabilities.
  - number: 2.0.44
    term: 挥发性有机物 | volatile organic compounds
    zh: 代号 VOCs。指会在大气中发生光化学反应的有机化合物，也指有关规定认定的那些。
    en: VOCs. Organic compounds that take part in photochemical reactions in the atmosphere, or that regulations identify as such.
  - number: 2.0.45
    term: 危险废物 | hazardous waste
    zh: 有危险特性的废物：或见于国家危险废物名录，或经国家规定的鉴别标准、方法认定。
    en: Waste with hazardous properties, either named in the national list of hazardous wastes or identified by the national criteria and methods.
