chapter: 10
title: 预拼装 | Trial assembly
clauses:
  - section: 10.1
    title: 一般规定 | General
  - number: 10.1.1
    title: 预拼装的依据 | Basis for trial assembly
    zh: |
      预拼装应遵守合同、设计文件和国家现行标准。
    en: |
      Trial assembly shall follow the contract, the design documents and current national standards.
  - number: 10.1.2
    title: 两种预拼装方式 | The two kinds of trial assembly
    zh: |
      可以用实体预拼，也可以用数字化模拟预拼。
    en: |
      Trial assembly may be physical, or simulated digitally.
  - number: 10.1.3
    title: 预拼装工艺与图纸 | Procedure and drawings
    zh: |
      宜事先编好预拼装的工艺和图纸。
    en: |
      A procedure and drawings for the trial assembly should be prepared beforehand.
  - number: 10.1.4
    title: 胎架的设计与验收 | Design and acceptance of the jig
    zh: |
      胎架应设计得有足够的刚度和强度，并保证作业安全。
      投入使用之前，应验收它的搭设精度和结构安全性。
    en: |
      The jig shall be designed to be stiff and strong enough for the trial assembly, and safe to work on.
      Before use, it shall be accepted for accuracy of erection and for structural safety.
  - number: 10.1.5
    title: 无约束预拼装 | Assembly without restraint
    zh: |
      构件应先验收合格，再参加预拼装。
      预拼装时结构要处于无约束状态，不得强行拼合。
    en: |
      Members shall pass acceptance before trial assembly.
      The structure is to be assembled free of restraint, and shall not be forced together.
  - number: 10.1.6
    title: 统一的允许偏差 | One set of permitted deviations
    zh: |
      无论实体预拼还是数字化模拟，允许偏差都相同。
    en: |
      The same permitted deviations apply to physical and to digitally simulated trial assembly.
  - number: 10.1.7
    title: 定位标识 | Match marks
    zh: |
      预拼装通过检查后，宜做出定位标识，或装上定位装置。
    en: |
      Once the trial assembly has passed inspection, match marks should be made or locating devices fitted.
  - section: 10.2
    title: 实体预拼装 | Physical trial assembly
  - number: 10.2.1
    title: 选择基准面 | Choosing the datum plane
    zh: |
      应事先选定预拼装的基准面。依据是结构的整体特点、空间曲线的变化、各拼装节点的高差，同时兼顾测量、定位、作业安全等。
      基准面应留够作业空间，并使支架尽量低。
    en: |
      A datum plane shall be chosen beforehand. It depends on the character of the whole structure, how it curves in space and the height differences between its joints, and takes account of surveying, locating, safety and the like.
      It shall leave enough room to work and keep the supports low.
  - number: 10.2.2
    title: 预拼装工艺的内容 | Contents of the procedure
    zh: |
      工艺中应写明：整体的基准面，测控网的基准点，拼装的顺序和支架，测量方法，以及用于定位、连接的临时装置等。
    en: |
      The procedure shall state the overall datum plane, the datum points of the survey grid, the assembly order, the supports, the measuring methods, and the temporary devices for locating and connecting, among other things.
  - number: 10.2.3
    title: 质量检验的内容 | Contents of the inspection
    zh: |
      预拼装的质量检验宜涵盖：
      - 支架的检验控制点。
      - 拼装过程中的检验停止点。
      - 每项检验的方法、测量的频次和器具、测量偏差的精度控制等级等。
    en: |
      Inspection of the trial assembly should cover:
      - The control points for checking the supports.
      - The hold points during assembly.
      - For each check, the method, how often to measure, the instruments, the accuracy class for measured deviations and the like.
  - number: 10.2.4
    title: 测控网与放线 | Survey grid and setting-out
    zh: |
      依照所选基准面和预拼装图布设测控网，定位基准点应加保护。
      把构件轴线、定位点、胎架立柱中心线水平投影到基准面上，划出相应的点和线。
    en: |
      A survey grid is set up from the chosen datum plane and the trial assembly drawings. Its datum points shall be protected.
      The member axes, locating points and centrelines of the jig posts are marked on the datum plane, in plan projection.
  - number: 10.2.5
    title: 胎架的安装 | Setting up the jig
    zh: |
      1. 开拼之前，应核查胎架和基础能否满足预拼装方案。
      2. 定位以基准面上的定位点为准。胎架同基础之间、胎架彼此之间要可靠连接。
      3. 构件至少有 2 点与胎架接触。接触点的高度偏差应满足表 10.2.5。
      4. 胎架上应设沉降观测水平线，位置便于观测，标识醒目。
    en: |
      1. Before assembly, the jig and its foundation shall be checked against the trial assembly plan.
      2. Work is located from the points on the datum plane. The jig is fixed securely to its foundation, and its frames to each other.
      3. A member rests on the jig at no fewer than 2 points. The height of those points shall meet Table 10.2.5.
      4. The jig shall carry a clearly marked level line for watching settlement, placed where it is easy to observe.
    stage: trial-assembly
    unit: count
    limits:
      - key: contacts
        item: 构件与胎架的接触点数 | Points where a member rests on the jig
        characteristic: process
        limit: ≥ 2
  - number: 10.2.6
    title: 构件就位 | Placing the members
    zh: |
      构件应依工艺规定的顺序吊装就位。
      构件上的测量定位点（面）应精确对准基准面上的投影点（线）。
    en: |
      Members shall be lifted into place in the order that the procedure sets.
      Their locating points or faces shall be set accurately over the projected points or lines on the datum plane.
  - number: 10.2.7
    title: 临时连接 | Temporary connections
    zh: |
      螺栓连接的接头，应以临时螺栓加冲钉相连。焊接的接头，用焊接定位码板固定。
      定位和连接的方式应同现场安装时一样。
    en: |
      Bolted joints shall be made up with temporary bolts and drift pins. Welded joints are held with welding alignment plates.
      Members shall be located and connected in the same way as on site.
  - number: 10.2.8
    title: 累计偏差超限 | Excess cumulative deviation
    zh: |
      预拼中累计偏差一旦超限，应拟定措施加以处理。
    en: |
      If the cumulative deviation passes the permitted value during trial assembly, measures shall be drawn up to deal with it.
  - number: 10.2.9
    title: 解除约束后检验 | Inspection after release
    zh: |
      拼完应先松开胎架对构件的一切约束，然后做整体检验。
    en: |
      After assembly, every restraint that the jig puts on the members shall be released before the whole is inspected.
  - number: 10.2.10
    title: 过程检查 | Checks during assembly
    zh: |
      预拼期间应查看胎架有无沉降、变形，构件之间的连接是否可靠。
    en: |
      During trial assembly, the jig shall be checked for settlement and distortion, and the connections between members for security.
  - number: 10.2.11
    title: 分单元预拼装 | Trial assembly in units
    zh: |
      特别长或特别大的结构，可按工艺和图纸分成几个单元，逐个预拼。
      1. 相邻单元的共用杆件重复参加拼装时，累计偏差应在允许范围内，各单元的尺寸与设计相符。
      2. 相邻两单元有共用杆件而基准面不同的，测量时应随基准面的改变换算杆件定位点的坐标。
      3. 共用杆件在相邻两单元中，定位基准面、基准点、定位的精度和偏差都应一致。
    en: |
      A very long or very large structure may be divided into units, following the procedure and drawings, and trial assembled unit by unit.
      1. Where members shared with an adjacent unit are assembled again, the cumulative deviation shall be within the permitted value, and the size of each unit shall match the design.
      2. Where adjacent units share members but use different datum planes, the coordinates of the members' locating points shall be converted to suit.
      3. For members shared by adjacent units, the datum plane, datum points, locating accuracy and locating deviation shall be consistent in both.
  - number: 10.2.12
    title: 钢闸门的标记 | Marking steel gates
    zh: |
      钢闸门出厂前预拼合格后，应做到：
      - 醒目地标出门叶的中心线和对角线测控点。
      - 在两侧 150 mm 处标出检查线，供安装时控制。
      - 装好定位装置，编号并做标记。
    en: |
      Once a steel gate has passed its shop trial assembly, these shall be done:
      - Mark the centreline of the leaf and the diagonal control points clearly.
      - Mark check lines for erection at 150 mm on each side.
      - Fit locating devices, and number and mark the pieces.
  - number: 10.2.13
    title: 闸门充水阀的预组装 | Trial assembly of gate filling valves
    zh: |
      充水阀在厂内预组装时，行程应达到设计值，并且不得透光、不得漏水。
    en: |
      When the filling valve of a gate is trial assembled in the shop, its travel shall meet the design. It shall let through neither light nor water.
  - section: 10.3
    title: 数字化模拟预拼装 | Digitally simulated trial assembly
  - number: 10.3.1
    title: 采集构件数据 | Capturing member data
    zh: |
      模拟之前，应以三维测量、扫描设备取得构件的尺寸特征数据，建成反映其形状和尺寸的三维坐标数据库。
    en: |
      Before simulation, the characteristic dimensions of the members shall be captured with three-dimensional measuring and scanning equipment, to build a coordinate database of their shapes and sizes.
  - number: 10.3.2
    title: 设备的量程与偏差 | Range and error of the equipment
    zh: |
      设备量程应覆盖被测结构的最大外形尺寸。
      测量、扫描系统自身的偏差，应比实体构件验收的允许偏差小。
    en: |
      The range of the equipment shall cover the largest dimension of the structure measured.
      The error of the measuring or scanning system shall be less than the permitted deviation for accepting the real member.
  - number: 10.3.3
    title: 选择采集方式 | Choosing how to capture data
    zh: |
      采集方式应视结构的形式、形状和特征要素而定：三维坐标点测量、扫描，或几种方法混用。
      采集到的构件数据应完整。
    en: |
      The way of capturing data shall suit the form, shape and features of the structure: measuring three-dimensional coordinates of points, scanning, or a mix of methods.
      The data captured for the members shall be complete.
  - number: 10.3.4
    title: 三维坐标点测量 | Measuring point coordinates
    zh: |
      测得的坐标应按既定的程序、格式直接导入模拟预拼装软件。
      由自动绘图处理系统生成各定位点的实测坐标图。
      再用精度分析软件把它同设计模型的定位点坐标比较，判断偏差是否在允许范围内。
    en: |
      Measured coordinates shall go directly into the simulation software, by a set procedure and in a set format.
      An automatic plotting system then draws the measured coordinates of the locating points in the simulated assembly.
      Accuracy analysis software compares these with the points of the design model, to decide whether the deviations are permitted.
  - number: 10.3.5
    title: 扫描测量系统 | Scanning systems
    zh: |
      扫描系统应既有采集数据的硬件，又有处理数据的软件。
      它测取物体轮廓的数据，经构建、编辑得到通用格式的数字曲面模型。
      把模型的特征定位点同设计模型比较，列出偏差表，据此判断模拟结果是否符合设计。
    en: |
      A scanning system shall have both hardware to capture data and software to process it.
      It measures the outline of the object, and builds and edits a digital surface model in a common output format.
      The model's characteristic locating points are compared with the design model. The resulting table of deviations shows whether the simulated assembly meets the design.
  - number: 10.3.6
    title: 靶标测量 | Measuring targets
    zh: |
      靶标测量应至少设 2 个观测站，测量期间不应有振动。
    en: |
      Targets shall be measured from at least 2 stations, with no vibration during measurement.
  - number: 10.3.7
    title: 数据与实体一致 | Data true to the member
    zh: |
      模拟所用的测量数据，应与实体构件的外形、定位点一致。
    en: |
      The measured data used in the simulation shall match the shape and locating points of the real member.
  - number: 10.3.8
    title: 偏差图表 | Charts of deviations
    zh: |
      应由计算机给出所有杆件定位点的拼装偏差图表，并判断有无超差。
    en: |
      The computer shall produce charts of the assembly deviation at the locating points of every member, and these shall be judged against the permitted deviations.
  - section: 10.4
    title: 预拼装允许偏差 | Permitted deviations in trial assembly
  - number: 10.4.1
    title: 螺栓连接的预拼装 | Bolted joints in trial assembly
    zh: |
      螺栓连接应满足：
      1. 每处连接所穿螺栓至少占孔数的 20%，且至少 2 个；冲钉至少占 10%，且至少 1 个。
      2. 用比孔径小 0.75 mm 的试孔器检查，通过率为 100%。
      3. 销轴孔应以比销轴直径大 0.3 mm 的试孔器检查。
      4. 个别孔错位而需扩孔的，扩孔不超过 2 mm，扩孔的数量不超过全部孔的 20%。
      5. 高强度螺栓摩擦型连接，摩擦面之间的间隙小于 0.3 mm。以 0.3 mm 塞尺检验，插入深度不超过该方向板边长度的 10%。
    en: |
      Bolted joints shall meet the following:
      1. Bolts fill at least 20% of the holes of a joint, and number at least 2. Drift pins fill at least 10%, and number at least 1.
      2. A gauge pin 0.75 mm smaller than the hole passes through 100% of the holes.
      3. A pin hole shall be checked with a gauge pin 0.3 mm larger than the pin.
      4. Where the odd hole is out of line and needs reaming, it is reamed by no more than 2 mm. No more than 20% of all holes are reamed.
      5. In a slip-critical joint with high-strength bolts, the gap between faying surfaces is less than 0.3 mm. A 0.3 mm feeler gauge enters no deeper than 10% of the length of the plate side in that direction.
    stage: trial-assembly
    unit: '%'
    variables:
      L: 同向板边长度 | Length of the plate side in the same direction | length
    limits:
      - key: bolts-share
        item: 预拼装螺栓占孔数的比例 | Share of holes filled with bolts
        characteristic: process
        limit: ≥ 20
      - key: bolts-count
        item: 每处连接的螺栓数 | Bolts in a joint
        characteristic: process
        unit: count
        limit: ≥ 2
      - key: pins-share
        item: 冲钉占孔数的比例 | Share of holes filled with drift pins
        characteristic: process
        limit: ≥ 10
      - key: pins-count
        item: 每处连接的冲钉数 | Drift pins in a joint
        characteristic: process
        unit: count
        limit: ≥ 1
      - key: pass-rate
        item: 试孔器（比孔径小 0.75 mm）的通过率 | Holes passed by a gauge pin 0.75 mm under the hole size
        characteristic: hole-pass-rate
        limit: ≥ 100
      - key: reaming
        item: 错位孔的扩孔量 | Enlargement of a misaligned hole by reaming
        characteristic: other-size
        unit: mm
        limit: ≤ 2
      - key: reamed-share
        item: 扩孔数占总孔数的比例 | Share of holes reamed
        characteristic: hole-pass-rate
        limit: ≤ 20
      - key: faying-gap
        item: 摩擦面贴合间隙 | Gap between faying surfaces
        characteristic: contact-gap
        unit: mm
        limit: < 0.3
      - key: feeler-depth
        item: 0.3 mm 塞尺插入摩擦面的深度 | Depth to which a 0.3 mm feeler gauge enters
        characteristic: other-size
        unit: mm
        limit: ≤ 10% L
    errata:
      - kind: misprint
        cells: [reaming]
        what: 第 4 款字面上是“扩孔孔径”不超过 2 mm，螺栓孔不可能这么小。 | Item 4 literally limits the "reamed hole diameter" to 2 mm, which no bolt hole could meet.
        reading: 指孔径的扩大量。 | It means the increase in diameter.
  - number: 10.4.2
    title: 柱端铣平顶紧 | Milled column ends in bearing
    zh: |
      要求铣平顶紧的柱端应贴合紧密，接触面积应至少占端面的 75%。
      未接触处用 0.3 mm 塞尺检查，能插入的面积不应超过 25%。
      边缘局部的间隙不应超过 0.8 mm。
    en: |
      A column end milled for full-contact bearing shall fit closely, with at least 75% of the end face in contact.
      Where it does not touch, a 0.3 mm feeler gauge shall enter no more than 25% of the area.
      A local gap at the edge shall not exceed 0.8 mm.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: contact
        item: 柱端顶紧面的接触面积 | Area in contact at a milled column end
        characteristic: contact
        limit: ≥ 75
      - key: feeler-area
        item: 0.3 mm 塞尺能插入的面积 | Area that a 0.3 mm feeler gauge enters
        characteristic: other-size
        limit: ≤ 25
      - key: edge-gap
        item: 柱端顶紧面的局部边缘间隙 | Local edge gap at a milled column end
        characteristic: contact-gap
        unit: mm
        limit: ≤ 0.8
  - number: 10.4.3
    title: 现场焊接接头的预拼装 | Site-welded joints in trial assembly
    zh: |
      将在现场焊接的构件，应以螺栓连接的定位码板定位，使坡口形式与设计相符。定位后的允许偏差：
      - 坡口角度：-5°～+10°。
      - 根部间隙，无衬垫：-3 mm～+2 mm。
      - 根部间隙，有衬垫：-2 mm～+6 mm。
    en: |
      Members that will be welded on site shall be located with bolted alignment plates, so that the groove is as designed. The permitted deviations once they are located are:
      - Groove angle: -5° to +10°.
      - Root gap without backing: -3 mm to +2 mm.
      - Root gap with backing: -2 mm to +6 mm.
    stage: trial-assembly
    unit: mm
    limits:
      - key: groove-angle
        item: 现场焊缝的坡口角度 | Groove angle of a site weld
        characteristic: groove-angle
        unit: °
        limit: +10 -5
      - key: gap-unbacked
        item: 无衬垫接头的根部间隙 | Root gap without backing
        characteristic: root-gap
        limit: +2 -3
      - key: gap-backed
        item: 有衬垫接头的根部间隙 | Root gap with backing
        characteristic: root-gap
        limit: +6 -2
  - number: 10.4.4
    title: 建筑钢结构的预拼装偏差 | Trial assembly of building steelwork
    zh: |
      建筑钢结构预拼后应满足表 10.4.4。
    en: |
      Trial-assembled building steelwork shall meet Table 10.4.4.
  - number: 10.4.5
    title: 桥梁钢结构的预拼装偏差 | Trial assembly of bridge steelwork
    zh: |
      桥梁钢结构预拼后：
      1. 板梁应满足表 10.4.5-1。
      2. 桁架梁应满足表 10.4.5-2。
      3. 桥面板应满足表 10.4.5-3。
      4. 结合板梁应满足表 10.4.5-4。
      5. 结合箱形梁应满足表 10.4.5-5。
    en: |
      In trial assembly of bridge steelwork:
      1. Plate girders shall meet Table 10.4.5-1.
      2. Truss girders shall meet Table 10.4.5-2.
      3. Decks shall meet Table 10.4.5-3.
      4. Composite plate girders shall meet Table 10.4.5-4.
      5. Composite box girders shall meet Table 10.4.5-5.
  - number: 10.4.6
    title: 输电铁塔的预拼装偏差 | Trial assembly of transmission towers
    zh: |
      输电线路铁塔预拼后应满足表 10.4.6。
    en: |
      A trial-assembled transmission line tower shall meet Table 10.4.6.
  - number: 10.4.7
    title: 钢闸门的预拼装偏差 | Trial assembly of steel gates
    zh: |
      水利水电工程的钢闸门预拼后应满足表 10.4.7。
    en: |
      Trial-assembled steel gates for water and hydropower works shall meet Table 10.4.7.
  - number: 10.4.8
    title: 锅炉钢结构的预拼装偏差 | Trial assembly of boiler steelwork
    zh: |
      锅炉钢结构预拼后应满足表 10.4.8。
    en: |
      Trial-assembled boiler steelwork shall meet Table 10.4.8.
