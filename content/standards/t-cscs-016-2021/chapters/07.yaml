chapter: 7
title: 钢结构数字化加工 | Digital fabrication
clauses:
  - section: 7.1
    title: 一般规定 | General
  - number: 7.1.1
    title: 基本设施 | Basic facilities
    zh: 制造企业宜备有这些基本设施：数控的设备与生产线，制造协同管理平台，其他有关的信息系统。
    en: A fabricator should have CNC machines and lines, a collaborative manufacturing management platform and other related information systems.
  - number: 7.1.2
    title: 资源编码 | Coding resources
    zh: 制造企业宜按信息系统各模块的管理需要订出编码规则，给各种资源编码。
    en: A fabricator should set coding rules to suit the modules of its information systems, and code its resources.
  - number: 7.1.3
    title: 过程信息 | Process information
    zh: |
      数字化制造中的过程信息，应变成计算机能识别的形式。主要涉及：
      - 设备和工艺设计的数字化；
      - 采集生产信息，识别制造资源；
      - 现场通信，异常检测等。
    en: |
      Process information in digital fabrication shall be turned into machine-readable form. This mainly covers:
      - digitising equipment and process planning;
      - collecting production data and identifying resources;
      - shop-floor communication, detecting abnormal conditions and the like.
  - number: 7.1.4
    title: 车间的体系架构 | Architecture of the digital shop
    zh: 数字化车间的架构应以产品的制造过程为重点，各层级的信息应相互集成。
    en: The architecture of a digital shop shall centre on the manufacturing process, and integrate information between its levels.
  - number: 7.1.5
    title: 车间网络 | Shop network
    zh: 数字化车间应联网互通，使信息系统与制造资源能交换信息。
    en: A digital shop shall have a connected network over which information systems and manufacturing resources exchange data.
  - number: 7.1.6
    title: 数字孪生 | Digital twin
    zh: 可为生产中的关键要素建立数字孪生，把车间生产实时映射成三维场景，帮助调度和规划。
    en: Key elements of production may have a digital twin that mirrors the shop in three dimensions in real time, to help with scheduling and planning.
  - section: 7.2
    title: 数字化制造中 BIM 应用 | BIM in digital fabrication
  - number: 7.2.1
    title: 模型的建立与管理 | Creating and managing models
    zh: BIM 模型应随项目每个阶段、每项任务的需要来建立、使用和管理。
    en: BIM models shall be created, used and managed as each stage and task of the project needs.
  - number: 7.2.2
    title: 模型用于设备加工 | Using models at the machine
    zh: 关键工序中容易标准化的，应定好 BIM 模型怎样用于设备加工。
    en: For key operations that are easy to standardise, the way in which the BIM model is used at the machine shall be settled.
  - number: 7.2.3
    title: 模型与信息系统结合 | Linking models and information systems
    zh: 使用 BIM 时，应把它同信息系统连起来，建成制造协同管理平台。
    en: BIM shall be combined with the information systems to build a collaborative manufacturing management platform.
  - number: 7.2.4
    title: 协同管理平台的功能 | What the platform does
    zh: 协同管理平台应支持各部门、各工序在整个制造过程中互传信息、协同工作，涵盖施工详图设计以及物料、工艺、生产、质量等方面的管理。
    en: The platform shall let departments and operations pass information and work together throughout manufacture. This covers shop drawing and the management of materials, processes, production, quality and the like.
  - section: 7.3
    title: 物料数字化管理 | Digital management of materials
  - number: 7.3.1
    title: 物料管理系统 | Materials management system
    zh: 应建立物料管理系统，用它记录、追溯并分析车间物料在数量和状态上的变化。
    en: A materials management system shall be set up to record, trace and analyse changes in the quantity and status of materials in the shop.
  - number: 7.3.2
    title: 物料编码 | Coding materials
    zh: 每种物料都应有编码，其信息应经物料管理系统传送、保存和使用。
    en: All materials shall be coded, and their data passed, stored and used through the materials management system.
  - section: 7.4
    title: 制造设备数字化 | Digital equipment
  - number: 7.4.1
    title: 数控设备与生产线的选用 | Choosing CNC machines and lines
    zh: |
      选数控设备或生产线时，宜考虑构件的形式与标准化程度，对精度和焊缝质量的要求，以及工艺是否适应、流程有何特点。
      1. 零件用数控设备下料。可把钻孔与切割两个系统合在一起，一次完成带孔零件板。
      2. 型钢应在数控生产线上加工。设备依工艺流程排列，由输运单元传送，锯切、制孔、开坡口连成流水线。
      3. 圆管的相贯口用数控相贯线切割机切割。
      4. 箱形构件和焊接 H 型钢宜在数控生产线上制作。设备依工艺流程排列，由输运单元传送、翻身，组立、焊接、端面加工连成流水线。
      5. 标准化程度高又成批生产的部件、构件，宜由机器人焊接。机器人应能跟踪焊缝、离线编程、规划路径，并有焊接工艺数据库等。
    en: |
      CNC machines or lines should be chosen for the form of the members, how standard they are, the accuracy and weld quality required, the suitability of the process and the flow of work.
      1. Parts are cut on CNC machines. Drilling and cutting systems may be combined to make holed plates in one operation.
      2. Sections shall be processed on a CNC line, with machines in process order and linked by conveyors, so that sawing, holing and bevelling form a flow line.
      3. Intersections of round tubes are cut on a CNC profiling machine.
      4. Box members and welded H-sections should be made on a CNC line, with machines in process order and units that convey and turn the work, so that fit-up, welding and end machining form a flow line.
      5. Highly standard components and members made in series should be welded by robot. Robot welding shall have seam tracking, offline programming, path planning, a welding procedure database and the like.
  - number: 7.4.2
    title: 机器人的应用 | Use of robots
    zh: |
      各数控生产线或工作站可配机器人系统，宜用于以下工序：
      1. 零件可由搬运机器人或输运单元自动搬运。
      2. 箱形构件各壁板之间的焊缝，打底和填充宜由机器人焊。
      3. 焊接 H 型钢的翼缘与腹板之间，不必清根的焊缝宜由机器人焊。
      4. 桥梁板单元宜自动装配，用 U 形肋、板肋的自动定位夹紧机构配合焊接机器人。
      5. 桥梁板单元上，把 U 形肋、板肋连到板上的焊缝宜由机器人焊。
    en: |
      CNC lines and workstations may use robot systems, which should cover these operations:
      1. Parts may be moved automatically by handling robots or conveyors.
      2. Root and fill passes between the walls of a box member should be welded by robot.
      3. Flange-to-web welds of welded H-sections should be made by robot where no back gouging is needed.
      4. Bridge panels should be fitted up automatically, with welding robots and devices that locate and clamp U-ribs and flat ribs.
      5. Welds of U-ribs and flat ribs to the plate of a bridge panel should be made by robot.
  - number: 7.4.3
    title: 数控程序 | CNC programs
    zh: |
      数控设备应能上传、下载加工程序，可存多个程序，以便管理和调用。此外宜做到：
      1. 把构件信息数字化，生成能同数控设备通信的程序文件。
      2. 程序文件里应有程序的编号、名称和版本号，以及构件编号、创建日期等。
    en: |
      A CNC machine shall be able to upload and download programs, and may store several, so that they can be managed and called up. The following should also hold:
      1. Member data is digitised into program files that the machine can exchange.
      2. A program file shall carry its number, name and version, the member mark, the date of creation and the like.
  - number: 7.4.4
    title: 输送速度 | Conveyor speed
    zh: 数控设备或生产线上运送工件的单元，应随工件轻重在高速、中速、低速之间切换。
    en: The conveying units of a CNC machine or line shall switch between high, medium and low speed according to the weight of the work.
  - number: 7.4.5
    title: 运行数据的采集 | Collecting operating data
    zh: |
      应靠设备的控制系统和数据采集系统来收集运行数据。
      采集系统带通信接口，取得关键设备的数据和工作状态，送到上一级信息管理系统，供统计分析设备的运行。
    en: |
      Operating data shall be gathered by the machine's control system and a data acquisition system.
      The acquisition system has a communication interface. It collects data and status from key machines and passes them to the management system above for statistics and analysis.
  - number: 7.4.6
    title: 运行状态的监控 | Monitoring machines
    zh: 照设备和生产线的布置建立数字模型；宜用可视化看板实时监看设备状态。
    en: A digital model is built from the layout of machines and lines. Their status should be monitored in real time on a visual display board.
  - section: 7.5
    title: 工艺执行与车间的数字化管理 | Digital management of processes and the shop
  - number: 7.5.1
    title: 工序流转 | Flow between operations
    zh: 工序之间的流转宜在协同管理平台上管控；工艺的数字化管理依靠工艺数字化和车间联网。
    en: The flow of work between operations should be controlled on the collaborative platform, with processes managed digitally through digitised procedures and a connected shop network.
  - number: 7.5.2
    title: 工艺管理的功能 | Functions for managing processes
    zh: |
      工艺的数字化管理宜有以下功能：
      1. 权限：平台按岗位职责分配权限，获授权的人可上传、下载、查询、修改工艺等。
      2. 流程：在平台上按构件类型或结构形式设定工艺路线。
      3. 数据：获授权的人可维护、调用工艺数据库里现有的参数。
      4. 优化：改进后的工艺文件可传到平台上替换旧文件，同时更新版本号。
    en: |
      Digital process management should have these functions:
      1. Permissions: the platform grants rights by job, and authorised people may upload, download, look up and amend procedures.
      2. Routing: process routes are set on the platform for each type of member or structure.
      3. Data: authorised people may maintain and call up the parameters in the process database.
      4. Improvement: an improved procedure may be uploaded to replace the old one, with a new version number.
  - number: 7.5.3
    title: 计划与调度 | Planning and scheduling
    zh: 生产计划和调度宜在协同管理平台上管理，依据是交货期、深化设计、采购、车间的实时进度和设备状态等。
    en: Production should be planned and scheduled on the collaborative platform, from delivery dates, detailing, purchasing, live shop progress, machine status and the like.
  - number: 7.5.4
    title: 排产与派工 | Detailed scheduling and job assignment
    zh: 宜利用平台上的车间信息细排生产、分派工作，编成批次计划。
    en: Shop data on the platform should be used to schedule in detail, assign jobs and draw up batch plans.
  - number: 7.5.5
    title: 调整生产任务 | Adjusting the work plan
    zh: 构件制作期间，应按平台统计出的计划执行情况调整生产任务。
    en: While members are being made, production tasks shall be adjusted from the platform's figures on progress against plan.
  - section: 7.6
    title: 构件标识数字化 | Digital marking of members
  - number: 7.6.1
    title: 构件跟踪 | Tracking members
    zh: 制作单位应给构件加数字化标识，并在协同管理平台上全程跟踪，掌握构件正处于哪道工序。
    en: The fabricator shall give members digital marks and track them throughout on the collaborative platform, recording which operation each has reached.
  - number: 7.6.2
    title: 标识关联的信息 | What a mark links to
    zh: 从数字化标识应能查到构件的图纸、材质，以及操作工、质检和发运状态等。
    en: A digital mark shall be linked to the member's drawing, material, operators, inspections, dispatch status and the like.
  - section: 7.7
    title: 质量数字化管理 | Digital quality management
  - number: 7.7.1
    title: 质检数据 | Inspection data
    zh: |
      制作中的质检数据宜放在协同管理平台上管理，所涉环节如：
      - 材料检验；
      - 切割、制孔和矫正；
      - 组装与焊接；
      - 表面处理和预拼装；
      - 涂装与包装。
    en: |
      Inspection data from fabrication should be managed on the collaborative platform, for stages such as:
      - material inspection;
      - cutting, holing and straightening;
      - fit-up and welding;
      - surface preparation and trial assembly;
      - coating and packing.
  - number: 7.7.2
    title: 成品追溯 | Tracing finished work
    zh: 制成品宜带二维码标识，借其中的数字、文字、照片等追溯生产中的关键信息。
    en: Finished work should carry a QR code through which key production information can be traced as figures, text, photographs and the like.
  - number: 7.7.3
    title: 质量分析 | Analysing quality
    zh: 制造企业宜在协同管理平台上汇总过程质检数据，找出质量异常的原因。
    en: The fabricator should collate in-process inspection data on the collaborative platform and analyse the causes of quality problems.
