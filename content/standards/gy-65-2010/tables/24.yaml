title: 检验项目和方法 | Inspection items and methods
clause: 5.3
heading: 检验项目 | Item
columns:
  - key: tools
    label: 检具 | Tools
  - key: method
    label: 检验方法 | Method
rows:
  - key: material-size
    item: 材料规格 | Material size
    cells:
      tools: 钢板尺、游标卡尺、测厚仪、钢卷尺 | Steel rule, vernier calliper, thickness gauge, steel tape
      method: '每件测 3 处。型钢测宽和厚，钢管测外径和壁厚，圆钢测直径，钢板测厚。 | Measure each at 3 places: width and thickness of sections, outside diameter and wall of tube, diameter of round bar, thickness of plate.'
  - key: composition
    item: 钢材的化学成分（C、Si、Mn、P、S） | Composition of steel (C, Si, Mn, P, S)
    cells:
      tools: 化学成分分析仪器 | Chemical analyser
      method: 依 GB/T 222-2006。 | To GB/T 222-2006.
  - key: mechanical
    item: 钢材的机械性能 | Mechanical properties of steel
    cells:
      tools: 万能材料试验机 | Universal testing machine
      method: 依 GB/T 228-2002。 | To GB/T 228-2002.
  - key: weld-size
    item: 焊接结构尺寸 | Weld dimensions
    cells:
      tools: 焊缝检验尺、钢板尺 | Weld gauge, steel rule
      method: 焊缝长度用钢板尺量，结构尺寸用焊缝检验尺量。 | Measure length with the rule, and weld size with the gauge.
  - key: weld-internal
    item: 焊缝内部质量 | Internal quality of welds
    cells:
      tools: 超声波探伤仪 | Ultrasonic flaw detector
      method: 依 GB 50205-2001。 | To GB 50205-2001.
  - key: bolt-hardness
    item: 螺栓、螺母的硬度 | Hardness of bolts and nuts
    cells:
      tools: 布氏、洛氏、维氏硬度计 | Brinell, Rockwell and Vickers testers
      method: 布氏依 GB/T 231.1-2009，洛氏依 GB/T 230.1-2009，维氏依 GB/T 4340.1-2009。 | Brinell to GB/T 231.1-2009, Rockwell to GB/T 230.1-2009, Vickers to GB/T 4340.1-2009.
  - key: bolt-load
    item: 螺母的保证载荷和螺栓的楔负荷 | Proof load of nuts and wedge load of bolts
    cells:
      tools: 万能材料试验机 | Universal testing machine
      method: 螺母依 GB/T 3098.2-2000，螺栓依 GB/T 3098.1-2000。 | Nuts to GB/T 3098.2-2000, bolts to GB/T 3098.1-2000.
  - key: flange-bolts
    item: 相关法兰盘螺栓通过率 | Bolt pass rate of mating flange plates
    cells:
      tools: 目测 | By eye
      method: 固定好一对法兰，用手把螺栓穿进各孔，套垫圈、拧螺母；每个都能穿过才合格。 | Fix the pair together, put the bolts in by hand, and fit washers and nuts. It passes only if all go through.
  - key: section-size
    item: 塔节装配尺寸偏差 | Dimensions of assembled tower sections
    cells:
      tools: 钢卷尺、细钢丝 | Steel tape, fine wire
      method: 在塔节的两个截面上量对角线；三柱塔改量三角形的边长。 | Measure the diagonals at two cross-sections. On a three-legged tower, measure the sides of the triangle.
  - key: section-bolts
    item: 拼装塔节中螺栓通过率 | Bolt pass rate in assembled sections
    cells:
      tools: 目测 | By eye
      method: 螺栓应顺利穿入。统计应穿的总数和穿不顺的个数。 | Bolts shall go in easily. Count the total due and those that do not.
  - key: section-fit
    item: 拼装塔节中零构件就位率 | Fit rate of parts and members in assembled sections
    cells:
      tools: 目测 | By eye
      method: 各件应按编号顺利就位。记录就位不顺的构件号，并统计应就位的总数和未能就位的件数。 | Each piece shall go easily into its numbered place. Record the marks of those that do not, and count them and the total due.
  - key: coating-thickness
    item: 防腐层厚度（镀锌层、喷涂层） | Coating thickness (galvanised or sprayed)
    cells:
      tools: 涂层测厚仪 | Coating thickness gauge
      method: '在距两端各 200 mm 处起测，沿纵向朝中间推进，点距 30 mm，每端 5 点，每点都应达标。某点不够时，在它附近 1 cm² 内加测 2 点：都够则此点算合格，有 1 点不够则样本不合格。结果取各点平均值。 | Start 200 mm from each end and work lengthwise towards the middle, 5 points at each end, 30 mm apart. Every point shall conform. If one fails, take 2 more within 1 cm² of it: if both pass, so does the point; if either fails, the sample fails. Take the mean of the points.'
  - key: zinc-adhesion
    item: 镀锌的附着性 | Adhesion of galvanising
    cells:
      tools: 锤击试验仪 | Hammer tester
      method: 试板放平，锤头朝台架中心，锤柄竖到与底座垂直再让它自由落下。沿中心线打 5 点，点距 4 mm，离端面 15 mm 以上。目视检查落点的锌层。 | Lay the test plate level, with the hammer head facing the centre of the stand. Raise the handle square to the base and let it fall freely. Strike 5 points along the centreline, 4 mm apart and at least 15 mm from the end. Look at the zinc where it was struck.
  - key: zinc-uniformity
    item: 镀锌层的均匀性 | Uniformity of galvanising
    cells:
      tools: 玻璃烧杯 | Glass beaker
      method: 在 10±2 °C 的溶液里静置浸泡 1 min，再用流水冲、软毛刷去沉淀、净布擦干，如此 4 次。表面不许析出红色的铜；端部及其 25 mm 以内、棱角和划伤处的铜不算。 | Soak for 1 min, unstirred, in the solution at 10±2 °C. Rinse in running water, remove deposits with a soft brush and wipe dry with a clean cloth. Do this 4 times. No red copper may appear; copper at or within 25 mm of the ends, on corners or at scratches does not count.
  - key: spray-bond
    item: 喷涂层的结合强度 | Bond of sprayed coating
    cells:
      tools: 铝合金刀具、钢板尺、软毛刷、免水胶带 | Aluminium alloy cutter, steel rule, soft brush, self-adhesive tape
      method: 用测过涂层厚度的样本。在每件两端离端面 200 mm 处，选 15 mm × 15 mm 的无缺陷涂层做切格试验；涂层脱离基体即不合格。 | Use the samples measured for thickness. At 200 mm from each end, make a cross-cut test on a sound patch of 15 mm × 15 mm. It fails if the coating leaves the steel.
  - key: coating-appearance
    item: 防腐层外观 | Appearance of the coating
    cells:
      tools: 目测 | By eye
      method: 零部件有下列情形之一即不合格：3 处妨碍使用的缺陷；1 处 2 mm² 以上的严重缺陷，如过酸洗、露铁。 | A part fails if it has 3 flaws that affect use, or 1 serious flaw of 2 mm² or more, such as over-pickling or bare steel.
  - key: cut-length
    item: 下料长度 | Cut length
    cells:
      tools: 钢板尺、钢卷尺 | Steel rule, steel tape
      method: 每件测 2 处，以离公称值最远者为准。 | Measure each at 2 places, and take the value furthest from nominal.
  - key: hole-diameter
    item: 螺栓孔孔径 | Bolt hole diameter
    cells:
      tools: 游标卡尺 | Vernier calliper
      method: 每件选 1 个孔，沿互相垂直的两个方向测，得出直径和圆度。 | Measure 1 hole in each, in two directions at right angles, for diameter and roundness.
  - key: group-spacing
    item: 同组孔孔距 | Hole spacing within a group
    cells:
      tools: 钢板尺、游标卡尺 | Steel rule, vernier calliper
      method: 每件测 4 个孔距；“相连”孔与非“相连”孔各以离公称值最远者为准。 | Measure 4 spacings on each. Take the value furthest from nominal for "connected" holes, and again for other holes.
  - key: plate-spacing
    item: 连接板孔距 | Hole spacing in connection plates
    cells:
      tools: 钢板尺、游标卡尺 | Steel rule, vernier calliper
      method: 每块测两处“相连”两孔的孔距：一处在接主材的那排孔里，一处在接腹材的孔里。以离公称值最远者为准。 | On each, measure between two "connected" holes in the row for the main member, and two for the web member. Take the value furthest from nominal.
  - key: between-groups
    item: 任意两组孔孔距 | Spacing between any two hole groups
    cells:
      tools: 钢板尺、游标卡尺、钢卷尺 | Steel rule, vernier calliper, steel tape
      method: 测分属两组的两孔间距，每件 2 处，以离公称值最远者为准。 | Measure between holes of two groups, at 2 places on each. Take the value furthest from nominal.
  - key: end-distance
    item: 端距 | End distance
    cells:
      tools: 钢板尺、游标卡尺 | Steel rule, vernier calliper
      method: 每件从基准端面量到 2 个端孔的中心，以离公称值最远者为准。 | On each, measure from the datum end to the centres of 2 end holes. Take the value furthest from nominal.
  - key: angle-end
    item: 角钢端面斜度 | Slope of angle ends
    cells:
      tools: 直角尺、钢板尺、万能角度规 | Square, steel rule, bevel protractor
      method: 直角尺配钢板尺，或用万能角度规；每端测一次，以离公称值最远者为准。 | Use square and rule, or the protractor. Measure once at each end, and take the value furthest from nominal.
  - key: plate-edge
    item: 钢板边缘斜度 | Slope of plate edges
    cells:
      tools: 直角尺、钢板尺、万能角度规 | Square, steel rule, bevel protractor
      method: 直角尺配钢板尺，或用万能角度规测。 | Measure with square and rule, or the protractor.
  - key: tube-end
    item: 钢管端面斜度 | Slope of tube ends
    cells:
      tools: 直角尺、钢板尺 | Square, steel rule
      method: 直角尺配钢板尺，每端测一次，以离公称值最远者为准。 | Measure once at each end with square and rule. Take the value furthest from nominal.
  - key: corner-drag
    item: 角钢顶端及边端剪切拉角 | Shear drag at the heel and toes of angles
    cells:
      tools: 游标卡尺、深度尺 | Vernier calliper, depth gauge
      method: 用深度尺配游标卡尺测，以最大者为准。 | Measure with depth gauge and calliper, and take the largest value.
  - key: angle-legs
    item: 角钢肢垂直度 | Squareness of angle legs
    cells:
      tools: 万能角度规 | Bevel protractor
      method: 在角钢肢背上测。 | Measure on the backs of the legs.
  - key: weld-appearance
    item: 焊接外观质量 | Weld appearance
    cells:
      tools: 深度尺 | Depth gauge
      method: 外观用目视；咬肉（咬边）的深度用深度尺量。 | Judge appearance by eye, and measure undercut with the depth gauge.
  - key: flange-flatness
    item: 法兰盘平面度 | Flatness of flange plates
    cells:
      tools: 钢板尺、塞尺、游标卡尺 | Steel rule, feeler gauge, vernier calliper
      method: 把钢板尺靠在法兰面上，用塞尺或卡尺量缝隙；两个垂直方向各一次，以最大者为准。 | Lay the rule on the face and measure the gap with feeler gauge or calliper, once in each of two directions at right angles. Take the largest.
  - key: flange-holes-single
    group: 法兰盘孔距 | Hole spacing of flange plates
    item: 单个法兰盘 | Single flange plate
    cells:
      tools: 钢卷尺、游标卡尺 | Steel tape, vernier calliper
      method: 用卡尺量相邻两孔的内缘距和外缘距，求平均。 | With the calliper, measure adjacent holes between their inner and their outer edges, and average the two.
  - key: flange-holes-grouped
    group: 法兰盘孔距 | Hole spacing of flange plates
    item: 组合法兰盘 | Grouped flange plates
    cells:
      tools: 钢卷尺、游标卡尺 | Steel tape, vernier calliper
      method: 用卷尺量对应两孔的内缘距和外缘距，求平均。 | With the tape, measure corresponding holes between their inner and their outer edges, and average the two.
  - key: bolt-circle
    item: 法兰盘螺栓孔中心直径 | Bolt circle diameter of flange plates
    cells:
      tools: 游标卡尺、钢板尺、钢卷尺 | Vernier calliper, steel rule, steel tape
      method: 量盘上对应两孔的内缘距和外缘距，求平均。 | Measure opposite holes between their inner and their outer edges, and average the two.
  - key: flange-gap
    item: 法兰盘平面间隙 | Gap between flange plates
    cells:
      tools: 钢板尺、塞尺 | Steel rule, feeler gauge
      method: 法兰拼合后，在边缘和螺栓孔范围内分别量间隙。 | With the pair assembled, measure the gap at the edge and within the bolt holes.
  - key: flange-tilt
    item: 法兰盘平面偏斜 | Tilt of flange plates
    cells:
      tools: 塞尺、直角尺、钢板尺 | Feeler gauge, square, steel rule
      method: 用所列检具量出盘面的倾斜。 | Measure the tilt of the face with these tools.
  - key: across-flats
    item: 多棱形截面对边尺寸 | Size across flats of polygonal sections
    cells:
      tools: 钢卷尺、钢板尺 | Steel tape, steel rule
      method: 边长用卷尺或钢板尺量；相对两棱边的距离用卷尺量。 | Measure the sides with tape or rule, and the distance between opposite sides with the tape.
  - key: roundness
    item: 钢板卷管圆度 | Roundness of rolled tube
    cells:
      tools: 钢卷尺 | Steel tape
      method: 量互相垂直的两条直径。 | Measure two diameters at right angles.
  - key: local-bow
    item: 局部弯曲矢高 | Local bow
    cells:
      tools: 钢板尺、塞尺、游标卡尺、细钢丝 | Steel rule, feeler gauge, vernier calliper, fine wire
      method: 把钢板尺或钢丝靠在表面上；缝宽用塞尺或卡尺量，缝长用钢板尺量。 | Hold the rule or wire against the surface. Measure the width of the gap with feeler gauge or calliper, and its length with the rule.
  - key: plate-bend
    item: 连接板制弯偏差和曲点偏移量 | Bend deviation and bend point shift of connection plates
    cells:
      tools: 样板、游标卡尺、钢板尺 | Template, vernier calliper, steel rule
      method: 与样板比对，量最大间隙，再量两者曲点相距的最大值。 | Against the template, measure the largest gap, and the largest distance between the two bend points.
  - key: root-and-heel
    item: 刨根、铲背 | Root planing and heel removal
    cells:
      tools: 样板、深度尺、焊缝检验尺 | Template, depth gauge, weld gauge
      method: 刨根深度用焊缝检验尺或深度尺量；铲背尺寸用样板比。 | Measure planing depth with the weld gauge or depth gauge. Check the heel with the template.
  - key: platform
    item: 平台 | Platform
    cells:
      tools: 钢卷尺、钢板尺、细钢丝、塞尺 | Steel tape, steel rule, fine wire, feeler gauge
      method: '卷尺：长、宽、对角线差、支柱高、栏杆高和立柱间距。钢板尺配钢丝：支柱的弯曲矢高。钢板尺配塞尺：台面平面度。 | Tape: length, width, diagonal difference, post height, railing height and railing post spacing. Rule and wire: bow of posts. Rule and feeler gauge: flatness of the surface.'
  - key: ladder
    item: 钢梯 | Steel ladder
    cells:
      tools: 钢卷尺、钢板尺、细钢丝 | Steel tape, steel rule, fine wire
      method: '卷尺：梯梁的长、宽，安装孔距，踏步（棍）间距。钢板尺配钢丝：纵向挠曲矢高。 | Tape: stringer length, width, fixing hole distance, and tread or rung spacing. Rule and wire: lengthwise bow.'
  - key: web-offset
    item: 腹材在桁架平面内外偏移量 | Offset of web members in and out of the truss plane
    cells:
      tools: 细钢丝、钢板尺、游标卡尺 | Fine wire, steel rule, vernier calliper
      method: 钢丝紧靠构件的一个侧面，量它与表面之间最大的间隙。 | Hold the wire tight along one side of the member, and measure its largest gap to the surface.
  - key: packing
    item: 包装 | Packing
    cells:
      tools: 目测 | By eye
      method: 核对所有零构件的明细单，查看有无缺损。捆扎包装应牢固，钢印标记应清楚。 | Check the full list of parts and members, and look for loss or damage. Bundling and packing shall be secure, and stamped marks clear.
errata:
  - kind: lost
    cells:
      - zinc-uniformity
    what: 均匀性试验没有写明溶液的名称和浓度。 | The uniformity test names neither the solution nor its strength.
    reading: 以析出铜为终点，应是硫酸铜溶液。这种试验通常在 18 °C 左右进行，所以温度也可疑，不过 GY 5077-2007 同样作 10 °C。 | Copper sulphate, since failure is a copper deposit. The test is usually run near 18 °C, so the temperature is also in doubt, though GY 5077-2007 has 10 °C too.
    unverified: true
  - kind: xref
    cells:
      - composition
    what: 从第 2 章所列的名称看，GB/T 222-2006 讲的是成分的允许偏差，不是分析方法；gy-5077-2007#table-9.2.3 引用的是 GB/T 223。 | By its title in chapter 2, GB/T 222-2006 gives permitted deviations in composition, not methods of analysis. gy-5077-2007#table-9.2.3 cites GB/T 223.
    reading: 大概是按 GB/T 223 分析，按 GB/T 222 判定。 | Probably analyse to GB/T 223 and judge by GB/T 222.
    unverified: true
  - kind: misprint
    cells:
      - group-spacing
      - plate-spacing
    what: 这两项写的是“相连”孔，表 13 区分的却是相邻孔和不相邻孔。 | These two items speak of "connected" holes, while Table 13 distinguishes adjacent and non-adjacent holes.
    reading: 应是“相邻”。 | Adjacent holes are meant.
