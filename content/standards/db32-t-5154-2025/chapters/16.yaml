chapter: 16
title: 现场安装 | Site erection
clauses:
  - section: 16.1
    title: 一般规定 | General
  - number: 16.1.1
    title: 专项施工方案 | Method statement
    zh: |
      安装之前应做到：编好专项施工方案，请专家论证，逐级作安全技术交底。
    en: |
      Before erection, a specific method statement shall be written and reviewed by experts, and safety and technical briefings given at every level.
  - number: 16.1.2
    title: 安全生产条件 | Conditions for safe working
    zh: |
      应检查安全生产条件，并由建设单位和监理单位审查。条件不具备，不应开工。
    en: |
      The conditions for safe working shall be checked, and reviewed by the client and the supervisor. Erection shall not start without them.
  - number: 16.1.3
    title: 进场验收 | Acceptance on delivery
    zh: |
      节段（块体）到场应验收：构件应无锈蚀、缺损等，轴线等标记点应看得清。
    en: |
      Segments (blocks) shall be inspected on arrival. They shall be free of rust, damage and the like, and axis marks and other marks shall be clearly visible.
  - number: 16.1.4
    title: 临时存放 | Temporary storage
    zh: |
      桥位上临时存放节段（块体）的平台，以及钢塔结构，其强度、刚度、稳定性应满足 JTG/T 3651。
    en: |
      The platform for temporary storage of segments (blocks) on site, and the strength, stiffness and stability of the tower structure, shall meet JTG/T 3651.
  - number: 16.1.5
    title: 起重设备 | Lifting equipment
    zh: |
      起重设备按节段（块体）的大小、重量和安装位置合理选用，并做试吊。
    en: |
      Lifting equipment is chosen to suit the size, weight and position of the segments (blocks), and a trial lift is made.
  - number: 16.1.6
    title: 吊点、吊耳与吊具 | Lifting points, lugs and gear
    zh: |
      吊点的数量、吊耳、吊具都应专项设计；吊耳、吊具应按 GB 50017 设计。
    en: |
      The number of lifting points, the lugs and the lifting gear shall be specifically designed. Lugs and gear shall be designed to GB 50017.
  - number: 16.1.7
    title: 安装工况验算 | Checks for erection load cases
    zh: |
      验算节段（块体）在安装工况下的强度、刚度、稳定性，按结果作必要的加固。
    en: |
      Strength, stiffness and stability of segments (blocks) are checked for the erection load cases, and the tower is strengthened where the results call for it.
  - number: 16.1.8
    title: 附墙连接 | Ties to the tower wall
    zh: |
      临时设备（施工平台、电梯、泵管、塔吊等）的附墙构件，宜用螺栓连到塔壁板上。
    en: |
      Ties for temporary equipment such as platforms, hoists, pump lines and tower cranes should be bolted to the tower wall.
  - number: 16.1.9
    title: 恶劣天气 | Bad weather
    zh: |
      天气恶劣时不应露天作业，如大雨、大雪、大雾，或风力达到 6 级。
    en: |
      No work shall be done in the open in bad weather, such as heavy rain, heavy snow, thick fog, or wind of force 6 or more.
  - section: 16.2
    title: 钢塔与混凝土承台连接段提升安装 | Lifting the segment that joins the concrete pile cap
  - number: 16.2.1
    title: 预埋件 | Embedded items
    zh: |
      定位架、锚固螺栓等预埋件应在吊装之前装好。锚固螺栓的安装偏差在 ±2 mm 以内。
    en: |
      Setting frames, anchor bolts and other embedded items shall be installed before lifting. Anchor bolts are to be set within ±2 mm.
    stage: erection
    unit: mm
    limits:
      - key: anchor-bolts
        item: 锚固螺栓安装偏差 | Setting of anchor bolts
        characteristic: position
        limit: ±2
  - number: 16.2.2
    title: 节段下落 | Lowering the segment
    zh: |
      下放节段不应碰到螺杆，宜借助导向架。
    en: |
      The segment shall be kept from striking the bolts as it is lowered. A guide frame should be used.
  - number: 16.2.3
    title: 连接方式 | Type of connection
    zh: |
      钢塔连到混凝土承台或塔柱，宜用以下方式之一：承压板加预应力锚固螺栓；剪力键。
    en: |
      The tower should be joined to the concrete pile cap or leg either by a bearing plate with prestressed anchor bolts, or by shear keys.
  - number: 16.2.4
    title: 承压板连接 | Bearing plate connection
    zh: |
      首节段以承压板加锚固螺栓连到承台或塔柱的，应做到：
      - 承台顶面的接触率至少 75%；
      - 两面直接接触的，顶面需打磨，平整度不宜超过 2 mm；
      - 承压板底下留间隙压浆的，灌浆料的性能应达到设计要求。
    en: |
      Where the first segment is joined to the pile cap or leg by a bearing plate and anchor bolts, these shall be met:
      - contact with the top of the cap is at least 75%;
      - if the faces bear directly, the top needs grinding and should be flat within 2 mm;
      - if a gap under the bearing plate is grouted, the grout shall perform as the design requires.
    stage: erection
    unit: mm
    limits:
      - key: contact
        item: 承台顶面接触率 | Contact with the top of the pile cap
        characteristic: contact
        limit: ≥ 75
        unit: '%'
      - key: flatness
        item: 直接接触时顶面的平整度（宜） | Flatness of the top where the faces bear directly (should)
        characteristic: flatness
        limit: ≤ 2
  - number: 16.2.5
    title: 剪力键连接 | Shear key connection
    zh: |
      首节段以剪力键连到承台的，应做到：
      - 剪力钢筋、底座及其定位件等应装到设计精度；浇筑承台或塔柱混凝土时，它们不应移位。
      - 调位后应连续多次测量基准面，并应选温度较均匀、风较小的时候。应有至少 3 次连续有效测量相差不超过 0.5 mm，才作为最终数据。
      - 基准面的平面位置误差不应超过 1 mm，垂直度误差不应超过设计要求。
      - 调位后如需局部焊接，应选温度较均匀的时候。
    en: |
      Where the first segment is joined to the pile cap by shear keys, these shall be met:
      - Shear bars, the base, its locating pieces and the like shall be set as accurately as the design requires, and shall stay in place while the cap or leg is concreted.
      - After adjustment the datum face shall be measured several times in succession, in fairly even temperature and light wind. The final data shall be at least 3 successive valid readings that differ by no more than 0.5 mm.
      - The datum face shall be within 1 mm of its plan position, and its verticality within the design requirement.
      - Any local welding after adjustment shall be done while the temperature is fairly even.
    stage: erection
    unit: mm
    limits:
      - key: readings
        item: 至少 3 次连续测量之差 | Spread of at least 3 successive readings
        characteristic: other-size
        limit: ≤ 0.5
      - key: plan-position
        item: 基准面平面位置误差 | Plan position of the datum face
        characteristic: axis-offset
        limit: ≤ 1
      - key: plumbness
        item: 基准面垂直度误差 | Verticality of the datum face
        characteristic: plumbness
        limit: as-designed
  - number: 16.2.6
    title: 锚固螺栓张拉 | Tensioning anchor bolts
    zh: |
      高强度锚固螺栓应对称张拉，第一次至少拉到设计张力的 50%。
      可分 2～3 次拉到设计张力。
    en: |
      High-strength anchor bolts shall be tensioned symmetrically, the first stage to at least 50% of the design tension.
      The design tension may be reached in 2 to 3 stages.
    stage: erection
    unit: '%'
    limits:
      - key: first-stage
        item: 首次张拉力占设计张力的比例 | First-stage tension as a share of the design tension
        characteristic: bolt-tightening
        limit: ≥ 50
  - section: 16.3
    title: 钢混结合段安装 | Erecting the steel-concrete transition segment
  - number: 16.3.1
    title: 临时内支撑 | Temporary internal bracing
    zh: |
      结合段里宜加临时内支撑。内支撑应按 GB 50017 保证强度、刚度和稳定。
    en: |
      The transition segment should have temporary internal bracing, whose strength, stiffness and stability shall meet GB 50017.
  - number: 16.3.2
    title: 定位支架 | Setting frame
    zh: |
      对定位支架应做到：
      a) 支架设在混凝土塔柱顶上，承托结合段。
      b) 支架根部的预埋件应事先埋入已浇的混凝土节段；预埋件与临时支架的尺寸应符合 GB 50017。
      c) 支架顶上应有调位装置，供结合段精确就位。
    en: |
      The setting frame shall meet these requirements:
      a) It stands on top of the concrete leg and carries the transition segment.
      b) Its foot fixings shall be cast beforehand into the concrete lift already poured. The fixings and the temporary frame shall be sized to GB 50017.
      c) Its top shall have adjusting devices for setting the segment precisely.
  - number: 16.3.3
    title: 结合段定位 | Setting the segment
    zh: |
      定位时应做到：
      a) 起吊前测出支架高程，并在支架顶和临时内支撑上做好定位标识点。
      b) 支架上装导向装置，让结合段很快就位。
      c) 用调位装置调好结合段的姿态；连续观测，偏差达到设计要求后，把临时内支撑桁架固定到支架上。
    en: |
      Setting shall meet these requirements:
      a) Before the lift, survey the level of the frame, and put setting marks on its top and on the temporary bracing.
      b) Fit guides to the frame so that the segment lands quickly.
      c) Correct the segment's attitude with the adjusting devices. Once continuous observation shows it within the design tolerance, fix the temporary bracing truss to the frame.
  - section: 16.4
    title: 节段（块体）提升安装 | Lifting segments and blocks
  - number: 16.4.1
    title: 限位与匹配件 | Stops and match fittings
    zh: |
      节段（块体）之间应有限位件和匹配件，用来控制姿态并作临时连接。
      匹配件在制造时就装上；数量应按支撑状态下的受力和稳定计算确定。
    en: |
      Stops and match fittings shall be provided between segments (blocks), to control their attitude and connect them temporarily.
      The fittings are attached during manufacture. Their number shall follow from strength and stability calculations for the supported state.
    errata:
      - kind: misprint
        what: 原文有“块体(块体)”字样。 | The text has "block (block)".
        reading: 应是“节段（块体）”。 | "Segment (block)".
  - number: 16.4.2
    title: 平台与爬梯 | Platforms and ladders
    zh: |
      起吊节段（块体）之前，施工平台、爬梯应已装好，各处连接牢靠。
    en: |
      Working platforms and ladders shall be in place and securely connected before a segment (block) is lifted.
  - number: 16.4.3
    title: 分块安装顺序 | Order of blocks
    zh: |
      节段分块安装的，闭口的或较重的块体应先装并临时固定，开口的或较轻的后装。
    en: |
      Where a segment is erected in blocks, the closed or heavier block shall go first and be fixed temporarily. The open or lighter block follows.
  - number: 16.4.4
    title: 导向板 | Guide plates
    zh: |
      节段（块体）吊到安装位置上空后，应靠导向板引导，慢慢落到临时匹配件处。
      导向板材料的强度应符合钢结构的有关要求。
    en: |
      Once above its position, a segment (block) shall be steered by guide plates and lowered slowly to the temporary match fittings.
      The guide plate material shall be as strong as the rules for steel structures require.
  - number: 16.4.5
    title: 临时连接与松钩 | Temporary connection and release
    zh: |
      匹配件用冲钉定位，用普通螺栓临时连接。每个匹配件宜至少 2 个冲钉。
      普通螺栓拧紧后才可松钩。
    en: |
      Match fittings are located with drift pins and joined temporarily with ordinary bolts. Each fitting should have at least 2 drift pins.
      The hook may be released only after the bolts are tightened.
  - number: 16.4.6
    title: 线形调整 | Correcting the geometry
    zh: |
      调整方式视已装部分的线形误差而定。定位精度应达到设计和规范的要求。
    en: |
      The method of adjustment depends on the geometry error of the tower built so far. Setting accuracy shall meet the design and the codes.
  - number: 16.4.7
    title: 索导管 | Cable guide tubes
    zh: |
      连接索导管时，应有临时措施供其调位、固定。索导管节段的定位误差应符合有关要求。
    en: |
      Temporary means shall be provided to adjust and hold cable guide tubes while they are connected. The setting error of tube sections shall meet the relevant requirements.
  - number: 16.4.8
    title: 复核与金属接触率 | Rechecks and metal contact
    zh: |
      调整节段：应复核其几何位置和垂直度误差。精度达标可作永久连接，不达标应调整方案。
      其他节段：应检测端面的金属接触率，并应满足表 27。
    en: |
      An adjustment segment shall be rechecked for position and verticality. If it is accurate enough it may be connected permanently; if not, the plan shall be revised.
      For other segments the metal contact ratio of the end faces shall be measured, and shall meet Table 27.
  - section: 16.5
    title: 横梁提升安装 | Lifting cross-beams
  - number: 16.5.1
    title: 位置复核与预拱 | Position check and camber
    zh: |
      起吊横梁前，精确复核塔肢和横梁的安装位置。跨度较大的横梁应考虑设预拱。
    en: |
      Before a cross-beam is lifted, the positions of the legs and the beam are rechecked precisely. For a long span, camber shall be considered and provided.
  - number: 16.5.2
    title: 起重设备 | Lifting equipment
    zh: |
      选起重设备时，通盘考虑安装高度、横梁和栏杆的高度、设备工作参数等。
    en: |
      Lifting equipment is chosen with regard to the erection height, the heights of the beam and its railings, the equipment's working data and other relevant factors.
  - number: 16.5.3
    title: 附属设施 | Ancillary items
    zh: |
      顶面栏杆、内部楼梯之类的附属设施，应全部装好再吊横梁。
    en: |
      Top railings, internal stairs and other ancillary items shall all be fitted before the beam is lifted.
  - number: 16.5.4
    title: 大型横梁 | Large beams
    zh: |
      横梁长、断面大、分量重的，应先对吊点、吊具等作专项设计。
    en: |
      For a long, heavy beam of large section, the lifting points, gear and the like shall be specifically designed before the lift.
  - number: 16.5.5
    title: 整体式横梁 | One-piece beams
    zh: |
      整体安装横梁应做到：
      a) 先用顶推设备把已装塔肢的间距调到设计值，误差不超过 4 mm。
      b) 起吊时横梁应保持水平。
      c) 就位后先粗调再精调，精度应达到设计要求。
      d) 横梁同塔肢的连接，应按一般节段永久连接的规定。
    en: |
      A beam erected in one piece shall meet these requirements:
      a) First jack the erected legs to their design spacing, within 4 mm.
      b) The beam shall stay level while it is lifted.
      c) After rough and fine adjustment, it shall be as accurate as the design requires.
      d) Its joints to the legs shall follow the rules for permanent connection of ordinary segments.
    stage: erection
    unit: mm
    limits:
      - key: leg-spacing
        item: 装横梁前塔肢间距的误差 | Error in leg spacing before the beam is fitted
        characteristic: position
        limit: ≤ 4
  - number: 16.5.6
    title: 分段式横梁 | Beams in segments
    zh: |
      特殊形式的桥塔，横梁可视情况分段安装，此时应做到：
      a) 段数按横梁的长度和重量、起重能力、施工风险等合理确定。
      b) 吊装时各段顶面中轴线应成一直线，误差不超过 1 mm；各段控制点的标高在同一水平面，误差不超过 1 mm；段间扭转和空间位置偏差应减到设计允许范围内。
      c) 每吊完一段，应及时临时锚固。
    en: |
      On some special towers the beam may be erected in several segments. Then these shall be met:
      a) The number of segments suits the beam's length and weight, the lifting capacity, the construction risk and the like.
      b) During erection the top centrelines of the segments shall lie on one line within 1 mm, and their control points on one level within 1 mm. Twist between segments and errors of position shall be brought within the design tolerance.
      c) Each segment shall be anchored temporarily as soon as it is placed.
    stage: erection
    unit: mm
    limits:
      - key: centreline
        item: 横梁各段顶面中轴线的误差 | Alignment of the top centrelines of beam segments
        characteristic: axis-offset
        limit: ≤ 1
      - key: level
        item: 横梁各段控制点标高的误差 | Level of the control points of beam segments
        characteristic: level
        limit: ≤ 1
  - section: 16.6
    title: 钢塔转体施工 | Erection by rotation
  - number: 16.6.1
    title: 工况验算 | Load cases
    zh: |
      转体的每个施工工况都应分析验算。
    en: |
      Every stage of the rotation shall be analysed and checked.
  - number: 16.6.2
    title: 专项设计 | Specific design
    zh: |
      应专项设计的有：竖转铰结构，锚固系统，转动系统，位控系统；竖转用到提升架或塔架的，也包括它们。
    en: |
      The pivot, and the anchoring, rotating and position control systems, shall be specifically designed. So shall any lifting frame or mast used for the rotation.
  - number: 16.6.3
    title: 设备负荷与标定 | Equipment load and calibration
    zh: |
      千斤顶、卷扬机、液压提升系统之类，最大负荷不宜高于额定能力的 80%。
      油表、张力测力仪、起重力限制器等应先标定再用。
    en: |
      Jacks, winches, hydraulic lifting systems and the like should work at no more than 80% of their rated capacity.
      Pressure gauges, tension meters, load limiters and other instruments shall be calibrated before use.
    stage: erection
    unit: '%'
    limits:
      - key: load
        item: 设备最大负荷占额定能力的比例（宜） | Greatest equipment load as a share of its rating (should)
        characteristic: process
        limit: ≤ 80
  - number: 16.6.4
    title: 锚碇与转动铰 | Anchorages and pivot
    zh: |
      锚固系统应安全可靠。安全系数应至少为：锚碇抗拔、抗滑 2；竖向转动铰强度 2。
    en: |
      The anchoring system shall be safe and reliable. The safety factor shall be at least 2 for anchorages against uplift and sliding, and at least 2 for the strength of the pivot.
    stage: erection
    unit: ratio
    limits:
      - key: anchorage
        item: 锚碇抗拔、抗滑安全系数 | Safety factor of anchorages against uplift and sliding
        characteristic: process
        limit: ≥ 2
      - key: pivot
        item: 竖向转动铰强度安全系数 | Safety factor on the strength of the pivot
        characteristic: process
        limit: ≥ 2
  - number: 16.6.5
    title: 拉索与扣索 | Pulling and holding cables
    zh: |
      用塔架或提升架竖转的，拉索、扣索应是钢丝绳或钢绞线。安全系数应至少为：钢丝绳 6，钢绞线 2。
      塔架应能临时锁定拉索，提升架应能临时固定构件。
    en: |
      For rotation with a mast or lifting frame, pulling and holding cables shall be wire rope or strand. The safety factor shall be at least 6 for wire rope and 2 for strand.
      A mast shall have a device to lock the cables temporarily, and a lifting frame one to hold the member temporarily.
    stage: erection
    unit: ratio
    limits:
      - key: wire-rope
        item: 钢丝绳安全系数 | Safety factor of wire rope
        characteristic: process
        limit: ≥ 6
      - key: strand
        item: 钢绞线安全系数 | Safety factor of strand
        characteristic: process
        limit: ≥ 2
  - number: 16.6.6
    title: 位控系统 | Position control
    zh: |
      位控系统应配有：必要的限位和微调装置；测力、测变形、测转体平衡的装置。
      还应设八字形反向拉索，以免转动中横向跑偏，或竖直时转过头而失控。
    en: |
      The position control system shall have the necessary stops and fine adjustment, and devices to measure force, deformation and balance.
      Splayed back-stays shall also be fitted, against sideways drift during rotation and overrun at the vertical.
  - number: 16.6.7
    title: 试转与速度 | Trial and speed
    zh: |
      正式转体前应试转。竖转速度宜为 0.005 r/min～0.01 r/min。
    en: |
      A trial rotation shall come first. The speed of rotation should be 0.005 r/min to 0.01 r/min.
    stage: erection
    limits:
      - key: speed
        item: 竖转速度（宜） | Speed of rotation (should)
        characteristic: process
        limit: 0.005 ~ 0.01
        unit: r/min
  - number: 16.6.8
    title: 指挥与控制 | Command and control
    zh: |
      转体的指挥、信号、行动都应统一，并应由计算机自动控制。
      没接到指令或指令不清，任何岗位严禁操作。
    en: |
      The rotation shall have one command, one set of signals and concerted action, and shall be under automatic computer control.
      Operators must never act without an order, or on an unclear one.
  - number: 16.6.9
    title: 障碍物 | Obstacles
    zh: |
      转体时，转动影响区 10 m 以内不应有别的障碍物。
    en: |
      During rotation there shall be no other obstacle within 10 m of the zone affected.
    stage: erection
    unit: m
    limits:
      - key: clearance
        item: 障碍物到转动影响区的距离 | Distance of obstacles from the rotation zone
        characteristic: process
        limit: ≥ 10
  - number: 16.6.10
    title: 试提升 | Trial lift
    zh: |
      应先解除构件同胎架的连接，再提升。
      宜分级加载试提，宜吊离 200 mm～300 mm 后停住，全面检查吊点、吊具、绳索等；没有异常再正式提升。
    en: |
      The member shall be freed from its jig before lifting.
      A trial lift should be made with the load applied in steps. The member should be held 200 mm to 300 mm up while lifting points, gear, ropes and the like are fully checked. The real lift follows only if all is well.
    stage: erection
    unit: mm
    limits:
      - key: hold-height
        item: 试提升的悬停高度（宜） | Height held in the trial lift (should)
        characteristic: process
        limit: 200 ~ 300
  - number: 16.6.11
    title: 多点提升 | Lifting at several points
    zh: |
      多点提升应监测每点的负荷和高差等，实测偏差不应超出允许范围。
      稳定提升系统用的缆风绳，提升期间不应拆除或转换。
    en: |
      In a lift at several points, the load, level difference and the like at each shall be monitored and stay within the permitted range.
      Guys that steady the lifting system shall not be removed or shifted during the lift.
  - number: 16.6.12
    title: 校正与固定 | Correcting and fixing
    zh: |
      构件提升到位后，应校正平面位置和高程，并应及时固定，以防失稳、倾覆。
    en: |
      Once at its design position, the member shall be corrected in plan and level and fixed promptly, against instability or overturning.
  - section: 16.7
    title: 高强度螺栓连接 | High-strength bolted connections
  - section: 16.7.1
    title: 高强度螺栓连接副管理 | Handling bolt assemblies
  - number: 16.7.1.1
    title: 保管 | Storage
    zh: |
      进场的连接副应分类保管，以箱上的批号和规格为准，放在室内并架空；码放不宜多于 5 层。
      保管期间不应随意开箱，以免生锈、沾污。
    en: |
      Once delivered, bolt assemblies shall be stored by the lot number and size on their boxes, indoors and off the floor. They should be stacked no more than 5 layers high.
      Boxes shall not be opened at will during storage, to keep out rust and dirt.
  - number: 16.7.1.2
    title: 逐批检验 | Testing each lot
    zh: |
      每批高强度螺栓都应检验，合格才可用。
    en: |
      Every lot of high-strength bolts shall be tested, and may be used only if it passes.
  - number: 16.7.1.3
    title: 连接副的组成 | What an assembly is
    zh: |
      一套连接副含 1 个螺栓、1 个螺母和 2 个垫圈。
    en: |
      An assembly is 1 bolt, 1 nut and 2 washers.
  - number: 16.7.1.4
    title: 运输与装卸 | Transport and handling
    zh: |
      运输和保管连接副应防雨防潮；装卸应轻，以免碰伤螺纹。
    en: |
      Assemblies shall be kept from rain and damp in transport and storage, and handled gently to protect the threads.
  - number: 16.7.1.5
    title: 不得代用长度 | No substitution of length
    zh: |
      领用螺栓时，长短不应互相代替。
    en: |
      When bolts are issued, a shorter one shall not replace a longer, nor a longer a shorter.
  - section: 16.7.2
    title: 高强度螺栓连接副施工 | Installing bolt assemblies
  - number: 16.7.2.1
    title: 扭矩系数 | Torque coefficient
    zh: |
      施拧之前，应在现场逐个出厂批号测扭矩系数，每批取 8 套。
      平均值、标准偏差应达到设计要求。设计没有要求的，平均值（原文作“平均值偏差”）应为 0.110～0.150，标准偏差不应超过 0.010。
      施拧应以测得的系数为主要参数。
    en: |
      Before tightening, the torque coefficient shall be measured on site for each maker's lot, on 8 assemblies.
      The mean and standard deviation shall meet the design. If the design is silent, the mean (printed as "deviation of the mean") shall be 0.110 to 0.150, and the standard deviation no more than 0.010.
      The measured coefficient shall be the main parameter for tightening.
    stage: erection
    unit: ratio
    limits:
      - key: mean
        item: 扭矩系数平均值 | Mean torque coefficient
        characteristic: bolt-tightening
        limit: 0.110 ~ 0.150
        note: 设计没有要求时 | Where the design is silent
      - key: deviation
        item: 扭矩系数标准偏差 | Standard deviation of the torque coefficient
        characteristic: bolt-tightening
        limit: ≤ 0.010
        note: 设计没有要求时 | Where the design is silent
    errata:
      - kind: misprint
        cells: [mean]
        what: 0.110～0.150 被说成“平均值偏差”的范围。 | The range 0.110 to 0.150 is said to be for the "deviation of the mean".
        reading: 指平均值本身；离散程度另由标准偏差限制。 | It is for the mean itself; scatter has its own limit in the standard deviation.
  - number: 16.7.2.2
    title: 摩擦面 | Faying surfaces
    zh: |
      连接板上的飞边、毛刺等应事先去掉。摩擦面应干燥、干净。雨中不应作业。
    en: |
      Fins, burrs and the like shall be removed from splice plates beforehand. Faying surfaces shall be dry and clean. No work shall be done in rain.
  - number: 16.7.2.3
    title: 安装前的抗滑移系数 | Slip factor before erection
    zh: |
      抗滑移系数应在安装前检测，最小值至少 0.45。
      达不到的应重新处理摩擦面并再做试验，合格才可安装。
    en: |
      The slip factor shall be tested before erection, and its lowest value shall be at least 0.45.
      If it falls short, the surfaces shall be treated again and retested. Erection may proceed only once they pass.
    stage: erection
    unit: ratio
    limits:
      - key: slip-factor
        item: 安装前抗滑移系数的最小值 | Lowest slip factor before erection
        characteristic: slip-factor
        limit: ≥ 0.45
  - number: 16.7.2.4
    title: 垫圈与配套 | Washers and matched sets
    zh: |
      螺栓头下、螺母下应各放 1 个垫圈，内倒角的一面应对着螺栓头或螺母的支撑面。
      螺栓、螺母和垫圈应照厂家批号配套，并应保持出厂状态。
    en: |
      There shall be 1 washer under the head and 1 under the nut, each with its chamfered side towards the bearing face of the head or nut.
      Bolts, nuts and washers shall be used as matched by the maker's lot numbers, and kept in their delivered condition.
  - number: 16.7.2.5
    title: 自由穿入 | Free entry
    zh: |
      螺栓应能不受阻碍地穿进孔里。
    en: |
      Bolts shall enter their holes freely.
  - number: 16.7.2.6
    title: 现场保护 | Care on site
    zh: |
      使用中的螺栓不应在现场乱放，也不应淋雨或沾上泥土、油污等。
    en: |
      Bolts in use shall not be left lying about the site, nor exposed to rain, soil, oil or the like.
  - number: 16.7.2.7
    title: 停止作业的条件 | When work stops
    zh: |
      有以下任一情况，不应安装、施拧连接副：气温低于 -10 °C；摩擦面潮湿；摩擦面受雨雪。
    en: |
      Assemblies shall not be installed or tightened if the air is colder than -10 °C, or if the faying surfaces are damp or exposed to rain or snow.
    stage: erection
    unit: °C
    limits:
      - key: air
        item: 安装、施拧高强度螺栓的环境温度 | Air temperature for installing and tightening high-strength bolts
        characteristic: environment
        limit: ≥ -10
  - number: 16.7.2.8
    title: 摩擦面间隙 | Gaps at faying surfaces
    zh: |
      摩擦面之间有间隙的，应照表 28 处理。
    en: |
      A gap between faying surfaces shall be treated as in Table 28.
    stage: erection
    unit: mm
    limits:
      - key: untreated-gap
        item: 可不处理的摩擦面间隙 | Faying surface gap that needs no treatment
        characteristic: contact-gap
        limit: < 1.0
      - key: packing
        item: 垫板厚度 | Thickness of a packing plate
        characteristic: thickness
        limit: ≥ 3.0
  - number: 16.7.2.9
    title: 拧紧顺序 | Order of tightening
    zh: |
      宜由螺栓群的中间往外拧，并应在 24 h 内全部终拧。
      不应冲击拧紧，也不应断续拧紧。
    en: |
      Tightening should go from the middle of the group outwards, and all final tightening shall be done within 24 h.
      Impact tightening and stop-start tightening shall not be used.
    stage: erection
    unit: h
    limits:
      - key: completion
        item: 全部终拧完毕的时限 | Time to finish all final tightening
        characteristic: time
        limit: ≤ 24
  - number: 16.7.2.10
    title: 预拉力 | Pretension
    zh: |
      设计预拉力和施工预拉力都应按设计取值。
    en: |
      Design pretension and installation pretension shall be as the design specifies.
  - number: 16.7.2.11
    title: 初拧、复拧与终拧 | Stages of tightening
    zh: |
      紧固宜分 3 步：初拧、复拧、终拧。
      - 螺栓较少、板不多于 3 层的节点，可只做初拧和终拧 2 步。
      - 单排（列）螺栓多于 15 个的节点需要复拧。
      - 初拧扭矩应取终拧的 50%，复拧扭矩应与初拧相同。
      - 三步应在同一个工作日做完。
      每批连接副的终拧扭矩应按公式（1）计算。该式在本文本中缺失，只剩符号：
      - Tc：终拧扭矩，N·m；
      - K：连接副扭矩系数的平均值；
      - Pc：施工预拉力；
      - d：螺栓公称直径，mm。
    en: |
      Tightening should be in 3 steps: initial, repeat and final.
      - A joint with few bolts and no more than 3 plies may have just 2 steps, initial and final.
      - A joint with more than 15 bolts in one row or column needs repeat tightening.
      - The initial torque shall be 50% of the final torque, and the repeat torque the same as the initial.
      - All steps shall be done on the same working day.
      The final torque for each lot shall be calculated by formula (1). This copy has lost the formula and keeps only its symbols:
      - Tc: final torque, N·m;
      - K: mean torque coefficient of the assemblies;
      - Pc: installation pretension;
      - d: nominal bolt diameter, mm.
    stage: erection
    limits:
      - key: initial
        item: 初拧、复拧扭矩 | Initial and repeat torque
        characteristic: bolt-tightening
        words: 终拧扭矩的 50% | 50% of the final torque
        unit: N·m
    errata:
      - kind: lost
        what: 公式（1）缺失，Pc 也没有单位。 | Formula (1) is missing, and Pc has no unit.
        reading: 通常的公式是 Tc = K·Pc·d，Pc 以 kN 计，与这些符号相符。 | The usual formula is Tc = K·Pc·d with Pc in kN, which fits the symbols.
        unverified: true
  - number: 16.7.2.12
    title: 终拧操作 | Final tightening
    zh: |
      终拧加力应连续、平稳，螺栓和垫圈不应跟着螺母转。
      垫圈转了的，应换一套连接副，按程序重做初拧和终拧。
    en: |
      Final torque shall be applied smoothly and without pause. The bolt and washers shall not turn with the nut.
      If a washer turns, the assembly shall be replaced, and initial and final tightening redone by the procedure.
  - number: 16.7.2.13
    title: 施拧依据 | Rules for tightening
    zh: |
      连接副的施拧依照 JGJ 82。
    en: |
      Assemblies are tightened according to JGJ 82.
  - section: 16.7.3
    title: 高强度螺栓连接副施工质量检验 | Inspection of bolting
  - number: 16.7.3.1
    title: 检查人员与时间 | Who checks, and when
    zh: |
      施工质量应由专职质检员检查。
      用扭矩法拧的，扭矩检查应在终拧后 1 h 到 24 h 之间做完。
    en: |
      Bolting shall be checked by a full-time quality inspector.
      For the torque method, the torque check shall be done between 1 h and 24 h after final tightening.
    stage: erection
    unit: h
    limits:
      - key: check-time
        item: 终拧到扭矩检查的时间 | Time from final tightening to the torque check
        characteristic: time
        limit: 1 ~ 24
  - number: 16.7.3.2
    title: 检查扳手 | Inspection wrench
    zh: |
      检查用的扭矩扳手应先标定，误差应在所用扭矩的 ±3% 以内。
    en: |
      The inspection torque wrench shall be calibrated before use. Its error shall be within ±3% of the torque used.
    stage: erection
    unit: '%'
    limits:
      - key: wrench
        item: 检查扳手的扭矩误差 | Torque error of the inspection wrench
        characteristic: bolt-tightening
        limit: ±3
  - number: 16.7.3.3
    title: 敲击检查 | Hammer check
    zh: |
      初拧之后，用约 0.3 kg 的小锤逐个敲查全部连接副，防止漏拧。
    en: |
      After initial tightening, every assembly is tapped with a hammer of about 0.3 kg to find any that were missed.
  - number: 16.7.3.4
    title: 检查扭矩 | Inspection torque
    zh: |
      每批连接副的检查扭矩应按公式（2）计算。该式在本文本中缺失，只剩符号：
      - Tc：检查扭矩，N·m；
      - K：连接副扭矩系数的平均值；
      - Pc：设计预拉力；
      - d：螺栓公称直径，mm。
    en: |
      The inspection torque for each lot shall be calculated by formula (2). This copy has lost the formula and keeps only its symbols:
      - Tc: inspection torque, N·m;
      - K: mean torque coefficient of the assemblies;
      - Pc: design pretension;
      - d: nominal bolt diameter, mm.
    errata:
      - kind: lost
        what: 公式（2）缺失。符号与公式（1）相同，但 Pc 在这里是设计预拉力。 | Formula (2) is missing. It reuses the symbols of formula (1), though Pc is here the design pretension.
        reading: 可能是 K、设计预拉力（kN）与 d 的乘积；有无其他系数无从得知。 | Probably K times the design pretension (kN) times d. Any further factor cannot be recovered.
        unverified: true
  - number: 16.7.3.5
    title: 检查方法 | Method of checking
    zh: |
      通常宜首选松扣、回扣法。实测试验数据充足且准确的，也可用紧扣法。
    en: |
      The loosen-and-retighten method should normally come first. The further-tightening method may be used where there are enough accurate test data.
  - number: 16.7.3.6
    title: 合格判定 | Acceptance
    zh: |
      每个栓群中，不合格的不应多于抽验数的 20%。
      多于此数的应接着抽，直到累计合格率达 80%。之后，欠拧的补拧，超拧的换掉重拧。
    en: |
      In each bolt group, no more than 20% of the bolts checked shall fail.
      If more do, sampling shall go on until 80% of all those checked have passed. Under-tightened bolts are then tightened, and over-tightened ones replaced and tightened afresh.
    stage: erection
    unit: '%'
    limits:
      - key: failures
        item: 每个栓群抽验螺栓的不合格率 | Share of checked bolts that fail in a group
        characteristic: bolt-tightening
        limit: ≤ 20
  - number: 16.7.3.7
    title: 标记 | Marking
    zh: |
      通过终拧检查的螺栓应照规定做标记。
    en: |
      Bolts that pass the final check shall be marked as specified.
  - number: 16.7.3.8
    title: 记录 | Records
    zh: |
      施拧的施工和检查记录应有：
      - 连接副复验数据；
      - 栓接面的抗滑移系数试验数据；
      - 施拧扳手、检查扳手的标定与校正记录；
      - 初拧、终拧和检测的扭矩等。
    en: |
      Work and inspection records for bolting shall include:
      - verification test data for the assemblies;
      - slip factor test data for the bolted surfaces;
      - calibration and correction records for the tightening and inspection wrenches;
      - initial, final and inspection torques and the like.
  - section: 16.8
    title: 焊接连接 | Welded connections
  - number: 16.8.1
    title: 焊前清理 | Cleaning
    zh: |
      焊前用砂轮给焊缝及其两侧各 50 mm 除锈，清理到焊接工艺规程的要求。
    en: |
      Before welding, the joint and 50 mm on each side are ground free of rust and cleaned as the welding procedure specification requires.
    stage: welding
    unit: mm
    limits:
      - key: cleaned
        item: 焊缝每侧的除锈范围 | Width cleaned on each side of a site weld
        characteristic: process
        limit: ≥ 50
  - number: 16.8.2
    title: 工艺规程 | Procedure specification
    zh: |
      应先订出工艺规程再焊接，其中温度、湿度、风速等要有具体数值。
    en: |
      A procedure specification shall be written before welding, with figures for temperature, humidity, wind speed and the like.
  - number: 16.8.3
    title: 变形控制 | Control of distortion
    zh: |
      应设法控制焊接变形，减小不对称焊接对节段（块体）垂直度的影响。
      焊缝收缩造成的偏斜不应超出允许值。
    en: |
      Distortion shall be controlled, to lessen the effect of asymmetric welding on the verticality of segments (blocks).
      Lean caused by weld shrinkage shall be within the permitted value.
    errata:
      - kind: ocr
        what: 本文本的“垂直接影响”不通。 | The phrase about the effect of asymmetric welding is garbled in this copy.
        reading: 应是“垂直度的影响”。 | "The effect on verticality".
  - number: 16.8.4
    title: 风速 | Wind speed
    zh: |
      焊壁板时，作业区的最大风速不应超过：
      - 2 m/s：气体保护焊；
      - 8 m/s：焊条电弧焊、自保护药芯焊丝电弧焊。
      超过的应设防风措施。
    en: |
      When wall plates are welded, the wind at the work shall not exceed:
      - 2 m/s for gas-shielded welding;
      - 8 m/s for shielded metal arc and self-shielded flux-cored welding.
      Otherwise wind protection shall be provided.
    stage: welding
    unit: m/s
    limits:
      - key: gas-shielded
        item: 现场风速，气体保护焊 | Wind speed on site, gas-shielded welding
        characteristic: environment
        limit: ≤ 2
      - key: manual
        item: 现场风速，焊条电弧焊和自保护药芯焊丝焊 | Wind speed on site, shielded metal arc and self-shielded flux-cored welding
        characteristic: environment
        limit: ≤ 8
  - number: 16.8.5
    title: 低温焊接 | Welding in the cold
    zh: |
      作业区温度不宜低于 5 °C。
      在低于 5 °C、不低于 -10 °C 时焊接，应做到：
      - 加热，或防风保温；
      - 焊缝 100 mm 以内的母材预热到至少 20 °C，或工艺规定的别的温度；
      - 焊后缓冷。
    en: |
      The work area should be no colder than 5 °C.
      Below 5 °C but not below -10 °C, the following shall be done:
      - provide heating, or wind screens and insulation;
      - preheat the parent metal within 100 mm of the weld to at least 20 °C, or to another temperature that the procedure sets;
      - cool the weld slowly.
    stage: welding
    unit: °C
    limits:
      - key: air
        item: 现场焊接作业区温度（宜） | Temperature of the work area for site welding (should)
        characteristic: environment
        limit: ≥ 5
        also:
          - key: precautions
            when: 加热或防风保温，并预热、缓冷 | With heating or shelter, preheat and slow cooling
            limit: ≥ -10
      - key: preheat
        item: 作业区低于 5 °C 时母材的预热温度 | Preheat when the work area is below 5 °C
        characteristic: preheat
        limit: ≥ 20
        note: 焊缝 100 mm 以内；或按工艺规定的其他温度 | Within 100 mm of the weld; or another temperature set by the procedure
  - number: 16.8.6
    title: 环缝磨平 | Dressing girth welds
    zh: |
      外壁板环缝的余高应磨掉，不留毛刺和凹凸，整个表面应平整匀顺。
    en: |
      The reinforcement of girth welds in the outer wall shall be ground flush, with no burrs or unevenness. The whole surface shall be flat and smooth.
    stage: welding
    unit: mm
    limits:
      - key: reinforcement
        item: 外壁板环缝余高 | Reinforcement of girth welds in the outer wall
        characteristic: reinforcement
        words: 磨平 | Ground flush
  - number: 16.8.7
    title: 除锈后的时限 | Time after cleaning
    zh: |
      除锈后应在 12 h 之内焊接。
    en: |
      Welding shall be done within 12 h of rust removal.
    stage: welding
    unit: h
    limits:
      - key: delay
        item: 现场除锈到焊接的时间 | Time from rust removal to site welding
        characteristic: time
        limit: ≤ 12
  - number: 16.8.8
    title: 现场焊缝检测 | Inspection of site welds
    zh: |
      a) 每条焊缝都应查外观，并达到设计和有关规范的要求。表面不应有裂纹、夹渣、未熔合、焊瘤、弧坑未填满等缺陷。
      b) 外观合格才能按设计做无损检验，且应等到焊后 24 h；板厚 30 mm 及以上的，应等 48 h。
      c) 无损检测的方法、要求依照 JTG/T 3651。
      d) 其余依照第 8 章。
    en: |
      a) Every weld shall be inspected visually and meet the design and the relevant codes. Its surface shall have no cracks, slag inclusions, lack of fusion, overlap, unfilled craters or similar defects.
      b) Only a weld that passes visually may be tested non-destructively as the design requires. Testing shall wait until 24 h after welding, or 48 h on plate of 30 mm and over.
      c) Methods and requirements for the testing follow JTG/T 3651.
      d) Everything else follows chapter 8.
    stage: welding
    unit: h
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: defects
        item: 现场焊缝的裂纹、未熔合、夹渣、焊瘤、未填满的弧坑 | Cracks, lack of fusion, slag inclusions, overlap and unfilled craters in site welds
        characteristic: weld-imperfection
        limit: none
      - key: wait
        item: 现场焊后到无损检验的时间 | Time from site welding to non-destructive testing
        characteristic: time
        limit:
          t < 30: ≥ 24
          t ≥ 30: ≥ 48
    errata:
      - kind: conflict
        cells: [wait]
        what: 这里 30 mm 及以上的板要等 48 h，而 8.7.2 不分板厚都是 24 h。 | Plate of 30 mm and over waits 48 h here, while 8.7.2 gives 24 h at any thickness.
        reading: 48 h 针对现场的厚板焊缝；对车间焊缝，标准只要求 24 h。 | 48 h governs site welds in thick plate; for shop welds the standard asks only 24 h.
  - section: 16.9
    title: 安装控制 | Erection control
  - number: 16.9.1
    title: 敏感度分析 | Sensitivity analysis
    zh: |
      施工控制应分析制造误差、临时荷载、环境因素等的敏感度，据此订出对策。
    en: |
      Construction control shall analyse sensitivity to fabrication errors, temporary loads, the environment and the like, so that suitable measures can be set.
  - number: 16.9.2
    title: 特殊节段 | Special segments
    zh: |
      安装钢混结合段、合龙节段之类的特殊节段，应有详细的施工控制实施方案。
    en: |
      Special segments, such as the steel-concrete transition and the closure segment, shall have a detailed construction control plan.
  - number: 16.9.3
    title: 同步监测 | Simultaneous monitoring
    zh: |
      安装期间，几何测量应与环境监测、物理监测同时做。
    en: |
      Geometric survey, environmental monitoring and physical monitoring shall go on together during erection.
  - number: 16.9.4
    title: 几何测量 | Geometric survey
    zh: |
      几何测量主要应测：节段预拼装；节段控制点的相对关系；现场塔柱的位置和倾斜度；整体线形。
      - 预拼装应在温度稳定时测，截面上的温差不超过 0.5 °C，并应同时测环境温度。
      - 位置和倾斜度应等节段的永久连接全部做完再测，特殊情况可在临时连接后测；应选夜间温度较稳、风小的时候。
      - 每个节段一般测 2～3 次，应至少 1 次。
      - 用基准控制点测得误差较大的，应改用自由设站法，测塔柱中心的相对距离和扭转。
      - 塔吊、电梯、施工平台等不均衡荷载对线形的影响，宜一并考虑。
    en: |
      The survey shall mainly cover trial assembly of segments, the relation between their control points, the position and lean of the legs on site, and the overall geometry.
      - A trial assembly shall be surveyed in stable temperature, with no more than 0.5 °C difference across the section. The air temperature shall be measured at the same time.
      - Position and lean shall be surveyed only when a segment's permanent connections are complete; in special cases this may follow temporary connection. It shall be done at night, in fairly stable temperature and light wind.
      - Each segment is usually surveyed 2 to 3 times, and shall be surveyed at least 1 time.
      - Where results from the datum control points have large errors, free stationing shall be used to measure the distance between leg centres and their twist.
      - The effect on geometry of unbalanced loads from tower cranes, hoists, platforms and the like should be taken into account.
    stage: trial-assembly
    unit: °C
    limits:
      - key: section-difference
        item: 预拼装测量时的截面温差 | Temperature difference across the section when a trial assembly is surveyed
        characteristic: environment
        limit: ≤ 0.5
  - number: 16.9.5
    title: 环境测量 | Environmental measurement
    zh: |
      环境测量主要应测温度和风速、风向。
      - 测气温、结构系统温度和断面温度梯度，应按计算结果选断面。同一断面上测点不宜相隔太远，内、外壁板都应测。
      - 风速、风向的测点宜设在所装节段的顶上。
    en: |
      Environmental measurement shall mainly cover temperature, and wind speed and direction.
      - Sections for measuring air temperature, overall structure temperature and the gradient across a section shall be chosen from the calculations. Points in one section should not be too far apart, and both inner and outer wall plates shall be measured.
      - Wind should be measured at the top of the segment being erected.
    errata:
      - kind: lost
        what: 本文本中测温一项一字不差地出现了两次。 | The item on temperature appears twice, word for word, in this copy.
        reading: 可能只是重复，也可能顶掉了另一项。 | It may be a mere repeat, or it may have displaced another item.
  - number: 16.9.6
    title: 应力监测 | Stress monitoring
    zh: |
      应力监测主要应测：最不利断面的应力，水平撑的轴力，其他临时荷载。
      - 最不利断面应依施工计算选在应力最大处和应力突变处。
      - 监测元件应按计算应力、监测时长、环境等合理选用。
    en: |
      Stress monitoring shall mainly cover the worst sections of the tower, the axial force in horizontal struts, and other temporary loads.
      - The worst sections shall be those where the construction analysis shows the highest stress or an abrupt change of stress.
      - Sensors shall suit the calculated stress, the monitoring period, the environment and the like.
  - number: 16.9.7
    title: 线形评估 | Assessing the geometry
    zh: |
      施工控制中，线形评估报告应及时提交。
      控制单位评估几何状态、预测后续节段后，发现误差不达标的，应设法修正。
    en: |
      Reports on the tower's geometry shall be submitted promptly during construction control.
      If the control team's assessment and its forecast for later segments show that accuracy is not met, corrective measures shall be taken.
  - number: 16.9.8
    title: 压缩补偿 | Compensation for shortening
    zh: |
      混凝土徐变、钢塔受载弹性压缩造成的误差，应在制造节段时补偿，可一次补足或分多次。
    en: |
      Errors from concrete creep and from elastic shortening of the loaded tower shall be compensated when segments are made, at once or in several steps.
  - number: 16.9.9
    title: 安装精度 | Erection accuracy
    zh: |
      装好的钢塔应满足表 29。
    en: |
      The erected tower shall meet Table 29.
