chapter: 7
title: 拼装 | Assembly
clauses:
  - section: 7.1
    title: 通则 | General
  - number: 7.1.1
    title: 拼装的时机 | When to assemble
    zh: |
      试拼装、预拼装都应安排在涂装之前，所用构件应已检验合格。
    en: |
      Test assembly and trial assembly shall come before coating, and use only members that have passed inspection.
  - number: 7.1.2
    title: 哪些结构要拼装 | What is assembled
    zh: |
      - 应在成批制造前试拼装的：钢板梁、钢桁梁的杆件。
      - 应在安装前预拼装的：钢箱梁、钢塔、钢箱拱、钢管拱和大节段钢桁梁等的构件。
    en: |
      - Members of plate girders and truss girders shall have a test assembly before batch production.
      - Members of box girders, towers, box arches, tubular arches, large-segment truss girders and the like shall have a trial assembly before erection.
  - number: 7.1.3
    title: 平台与胎架 | Platforms and jigs
    zh: |
      拼装应在专用平台或胎架上做。其强度、刚度、稳定性，以及基础和地基的承载力，都应足够。
      作业应遵守起重吊装和高空作业等方面的安全规定。
    en: |
      Assembly shall use a purpose-made platform or jig. It shall be strong, stiff and stable enough, on foundations and ground of enough bearing capacity.
      The work shall follow the safety rules for lifting, work at height and the like.
  - number: 7.1.4
    title: 胎架线形 | Jig geometry
    zh: |
      搭胎架应依据工艺图给出的平面、立面线形坐标。
      构件就位后的平面、立面线形应满足设计，横向应设预拱度。
    en: |
      The jig shall be built to the plan and elevation coordinates on the process drawings.
      Members set on it shall follow the design line in plan and elevation, with a transverse precamber.
  - number: 7.1.5
    title: 测量塔 | Survey towers
    zh: |
      胎架纵向、横向的两端应设测量塔。
      塔的基础应与胎架基础分开，承载力应足够。
    en: |
      Survey towers shall stand at both ends of the jig, lengthwise and crosswise.
      Their foundations shall be separate from the jig's and have enough bearing capacity.
  - number: 7.1.6
    title: 标高基准点 | Level datum points
    zh: |
      标高基准点应设在胎架两侧、胎架范围以外，组成标高控制网。
    en: |
      Level datum points shall be set on both sides of the jig and outside it, to form a level control net.
  - number: 7.1.7
    title: 胎架复测 | Rechecking the jig
    zh: |
      每轮组装之前都应检测胎架，合格才开始该轮。
    en: |
      The jig shall be checked before each round of assembly, which starts only if it passes.
  - section: 7.2
    title: 试拼装 | Test assembly
  - number: 7.2.1
    title: 试拼装的条件 | When and how to test-assemble
    zh: |
      试拼装应在厂内依试装图做。
      遇首批制造，或工艺装备有改变、经大修，都应挑有代表性的杆件试拼。
      成批连续生产的，应每 15 孔梁试拼 1 次。
      应在涂装之前、在测平过的胎架上试拼，并松开杆件与胎架的临时连接，让杆件不受约束。
      所用零件、板单元、杆件等应已检验合格。
    en: |
      Test assembly shall be done in the works, to the test assembly drawing.
      Representative members shall be test-assembled for the first batch, and whenever tooling is changed or overhauled.
      In continuous batch production there shall be 1 test assembly for every 15 spans.
      It shall be done before coating, on a levelled jig, with temporary connections to the jig released so that the members lie free.
      The parts, panels and members used shall have passed inspection.
  - number: 7.2.2
    title: 试拼装的范围 | Extent of a test assembly
    zh: |
      钢板梁应按整孔试拼，钢桁梁应平面卧拼。
      连续钢桁梁的试拼应覆盖每种节点，每轮宜至少 3 个节段。
    en: |
      A plate girder shall be test-assembled as a whole span, and a truss girder lying flat in its plane.
      For a continuous truss the assembly shall include every type of joint, and each round should have at least 3 segments.
  - number: 7.2.3
    title: 冲钉、螺栓与通孔率 | Pins, bolts and hole pass rate
    zh: |
      板层应贴紧。冲钉的强度、尺寸应合要求并适合工艺。
      按栓孔总数计，冲钉应至少占 10%，螺栓应至少占 20%。
      每个栓孔都应用试孔器检查，并应 100% 自由通过：
      - 钢板梁主梁腹板平面内的孔，钢桁梁主桁弦杆竖板平面内的孔及主桁之间的连接孔：试孔器比设计孔径小 0.75 mm；
      - 其余的孔：试孔器比螺栓公称直径大 0.5 mm。
      还应查看拼接处是否互相抵触、螺栓是否难拧。
    en: |
      Plies shall be in close contact. Drift pins shall be of the strength and size required and suit the process.
      Pins shall fill at least 10% of the bolt holes, and bolts at least 20%.
      Every hole shall be tried with a gauge pin, and 100% shall pass it freely:
      - a pin 0.75 mm under the design hole diameter, for holes in the web plane of main plate girders, in the vertical plates of main truss chords, and in connections between main trusses;
      - a pin 0.5 mm over the nominal bolt diameter, for all other holes.
      Splices shall also be checked for clashes and for bolts that are hard to tighten.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: pins
        item: 冲钉占栓孔总数的比例 | Share of holes with drift pins
        characteristic: process
        limit: ≥ 10
      - key: bolts
        item: 螺栓占栓孔总数的比例 | Share of holes with bolts
        characteristic: process
        limit: ≥ 20
      - key: pass-main
        item: 通孔率：主梁腹板、弦杆竖板及主桁间连接的孔 | Pass rate of holes in main girder webs, chord vertical plates and connections between main trusses
        characteristic: hole-pass-rate
        limit: ≥ 100
        note: 试孔器比设计孔径小 0.75 mm | Gauge pin 0.75 mm under the design hole diameter
      - key: pass-other
        item: 通孔率：其他栓孔 | Pass rate of other holes
        characteristic: hole-pass-rate
        limit: ≥ 100
        note: 试孔器比螺栓公称直径大 0.5 mm | Gauge pin 0.5 mm over the nominal bolt diameter
  - number: 7.2.4
    title: 钢板梁试拼装 | Test assembly of plate girders
    zh: |
      试拼的钢板梁，主要尺寸应达到表 28。
    en: |
      The main dimensions of a test-assembled plate girder shall meet Table 28.
  - number: 7.2.5
    title: 钢桁梁试拼装 | Test assembly of truss girders
    zh: |
      试拼的钢桁梁，主要尺寸应达到表 29。
    en: |
      The main dimensions of a test-assembled truss girder shall meet Table 29.
  - section: 7.3
    title: 预拼装 | Trial assembly
  - number: 7.3.1
    title: 连续匹配预拼装 | Continuous matched assembly
    zh: |
      每造完一批梁段，应依施工图的连接顺序做连续匹配预拼装。
      一轮检查合格后，应把末尾那个梁段留下，与下一轮匹配。
    en: |
      Each finished batch of segments shall have a continuous matched trial assembly, in the joining order on the shop drawings.
      When a round has passed, its last segment shall stay to be matched with the next round.
  - number: 7.3.2
    title: 线形控制 | Controlling the geometry
    zh: |
      每一轮都应控制线形。
      - 立式：应测量并调整高程，使胎架顶面（即梁段底）符合设计或施工监控给定的梁底线形。
      - 侧卧式：胎架顶面应测平，连接处在平面上应符合设计或施工监控给定的拱轴线。
      应先解除工艺板，再测量。
    en: |
      The geometry shall be controlled in every round.
      - Upright: levels shall be measured and adjusted so that the top of the jig (the segment soffit) follows the soffit line set by the design or by construction monitoring.
      - Lying on the side: the top of the jig shall be levelled, and the joints shall lie in plan on the arch axis set by the design or by construction monitoring.
      Measurements shall be taken after the temporary holding plates are released.
  - number: 7.3.3
    title: 钢箱梁预拼装 | Trial assembly of box girders
    zh: |
      大节段钢箱梁应先把小节段拼好、查验合格，才焊环缝或栓接。
      每轮应至少预拼 3 段，主要尺寸应达到表 30。
    en: |
      For a large box girder segment, the small segments shall be assembled and pass inspection before girth welding or bolting.
      Each round shall have at least 3 segments, and the main dimensions shall meet Table 30.
  - number: 7.3.4
    title: 钢锚梁、钢锚箱预拼装 | Trial assembly of anchor beams and anchor boxes
    zh: |
      立拼、卧拼均可。
      每轮应至少 3 段，主要尺寸应达到表 31。
    en: |
      They may be assembled upright or lying down.
      Each round shall have at least 3 segments, and the main dimensions shall meet Table 31.
  - number: 7.3.5
    title: 钢箱拱预拼装 | Trial assembly of box arches
    zh: |
      每轮应至少预拼 3 段，主要尺寸应达到表 32。
    en: |
      Each round shall have at least 3 segments, and the main dimensions shall meet Table 32.
  - number: 7.3.6
    title: 钢管拱预拼装 | Trial assembly of tubular arches
    zh: |
      拱肋节段可卧拼，每轮应至少 3 段。
      大跨径桁架式拱肋若卧拼达不到精度，可改按“2+1”方式立拼。
      主要尺寸应达到表 33。
    en: |
      Rib segments may be assembled lying down. Each round shall have at least 3 segments.
      Where that is not accurate enough for a long-span trussed rib, it may be assembled upright in the "2+1" manner.
      The main dimensions shall meet Table 33.
  - section: 7.4
    title: 计算机辅助模拟预拼装 | Computer-simulated trial assembly
  - number: 7.4.1
    title: 虚拟拼装 | Virtual assembly
    zh: |
      预拼装可用实物做，也可用计算机模拟；后者意在更快、更准、节能环保而且经济。
    en: |
      Members may be trial-assembled physically or in a computer simulation, which aims to be fast, accurate, economical and sparing of energy and the environment.
  - number: 7.4.2
    title: 模拟预拼装的要求 | Requirements for simulation
    zh: |
      参与模拟的每个构件，质量都要有保证。构件或单元的外形尺寸应严格实测，可用全站仪配合计算机和软件。
      a) 偏差应满足 GB 50205。每个预拼装单元都要查，方法是计算机仿真分析。模拟所得偏差超出本标准的，应按规定做实体预拼装。
      b) 可用激光扫描取得成品构件的数据模型，在计算机里同理论模型拟合比较。
      c) 应视结构的形式、形状和特征要素选择采集方式：三维坐标点测量、扫描，或几种并用。所采数据应完整。
      d) 测三维坐标点时，数据应依既定程序和格式直接导入模拟软件，自动绘出定位点的实测坐标图；再用精度分析软件同设计模型的坐标比较，判断是否超差。
      e) 靶标测量应至少设 2 个观测站点，测量时不能有振动。
      f) 应在计算机上生成所有杆件定位点的偏差图表，并判断是否超差。
    en: |
      Every member in the simulation needs assured quality. The outline of each member or unit shall be measured rigorously; a total station may be used with a computer and software.
      a) Deviations shall meet GB 50205. Every assembly unit is checked, by computer simulation. If the simulated deviations exceed this standard's limits, a physical trial assembly shall be made as specified.
      b) Laser scanning may be used to model the finished member, which is then fitted to the theoretical model and compared in the computer.
      c) Data capture shall suit the structure's form, shape and features: three-dimensional point measurement, scanning, or a mix. The data shall be complete.
      d) Measured point coordinates shall go straight into the simulation software by the set procedure and format. The locating points are plotted automatically, then compared with the design model in accuracy analysis software to see whether they are within tolerance.
      e) Targets shall be measured from at least 2 stations, with no vibration during measurement.
      f) The computer shall produce deviation charts for the locating points of all members, and these shall be judged against the permitted deviations.
  - section: 7.5
    title: 检验 | Inspection
  - number: 7.5.1
    title: 试拼装的检验 | Inspecting a test assembly
    zh: |
      试拼装依第 7.1 节和第 7.2 节进行，并应做到：
      a) 目视查看拼接处是否抵触，有没有难拧的螺栓。
      b) 钢桁梁、钢板梁的主要尺寸满足 JTG/T 3651—2022。除目视外，量具用钢卷尺、钢板尺、钢平尺、直角尺、塞尺、拉线、水准仪和经纬仪。
      c) 栓孔通过率满足 JTG/T 3651—2022，以目视和试孔器检查。
    en: |
      Test assembly follows section 7.1 and section 7.2, and shall meet these:
      a) Look for clashes at splices and for bolts that are hard to tighten.
      b) The main dimensions of truss and plate girders meet JTG/T 3651—2022. Check by eye and with a steel tape, steel rule, straightedge, square, feeler gauge, string line, level and theodolite.
      c) The hole pass rate meets JTG/T 3651—2022. Check by eye and with a gauge pin.
  - number: 7.5.2
    title: 预拼装的检验 | Inspecting a trial assembly
    zh: |
      预拼装节段的主要尺寸应满足第 7.3 节；对象是钢箱梁、钢桁梁、钢箱拱、钢管拱、钢锚梁和钢锚箱。
      量具：钢卷尺、钢盘尺、钢板尺、塞尺、直角尺、线垂、钢丝线、紧线器、弹簧秤、拉力器、水准仪、经纬仪。
    en: |
      The main dimensions of trial-assembled box girders, truss girders, box arches, tubular arches, anchor beams and anchor boxes shall meet section 7.3.
      Check with pocket and long steel tapes, steel rule, feeler gauge, square, plumb bob, wire line, wire tightener, spring balance, tape tensioner, level and theodolite.
    errata:
      - kind: xref
        what: 第 7.3 节没有钢桁梁的偏差表。 | Section 7.3 has no table for truss girders.
        reading: 钢桁梁的拼装偏差只见于试拼装的表 29。 | The only assembly table for trusses is Table 29, for test assembly.
