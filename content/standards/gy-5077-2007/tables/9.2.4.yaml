title: 一般项目的检验 | Inspection of general items
clause: 9.2.4
heading: 检验项目 | Item
columns:
  - key: tools
    label: 检具 | Tools
  - key: sample
    label: 样本 | Sample
  - key: method
    label: 检验方法 | Method
  - key: verdict
    label: 此项不合格的条件 | The item fails if
rows:
  - key: coating-thickness
    item: 防腐层厚度（镀锌层、喷涂层） | Coating thickness (galvanised or sprayed)
    cells:
      tools: 涂层测厚仪 | Coating thickness gauge
      sample: '10 件：主材、腹材各 5 件 | 10 pieces: 5 main members, 5 web members'
      method: '在距两端各 200 mm 处起测，沿纵向朝中间推进，点距 30 mm，每端 5 点，每点都应达标。某点不够时，在它附近 1 cm² 内加测 2 点：都够则此点算合格，有 1 点不够则样本不合格。结果取各点平均值。 | Start 200 mm from each end and work lengthwise towards the middle, 5 points at each end, 30 mm apart. Every point shall conform. If one fails, take 2 more within 1 cm² of it: if both pass, so does the point; if either fails, the sample fails. Take the mean of the points.'
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: zinc-adhesion
    item: 镀锌的附着性 | Adhesion of galvanising
    cells:
      tools: 锤击试验仪 | Hammer tester
      sample: 10 块塔体镀锌构件，或材质、工艺与之相同的 10 块镀锌试板 | 10 galvanised members, or 10 test plates of the same material and process
      method: 试板放平，锤头朝台架中心，锤柄竖到与底座垂直再让它自由落下。沿中心线打 5 点，点距 4 mm，离端面 15 mm 以上。目视检查落点的锌层。 | Lay the plate level, with the hammer head facing the centre of the stand. Raise the handle square to the base and let it fall freely. Strike 5 points along the centreline, 4 mm apart and at least 15 mm from the end. Look at the zinc where it was struck.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: zinc-uniformity
    item: 镀锌层的均匀性 | Uniformity of galvanising
    cells:
      tools: 玻璃烧杯 | Glass beaker
      sample: '6 件：附着性试样上切下的 2 块 100 mm 长试块，加镀锌螺栓、螺母各 2 件 | 6 pieces: 2 lengths of 100 mm cut from the adhesion samples, 2 galvanised bolts and 2 nuts'
      method: 在 10±2 °C 的溶液里静置浸泡 1 min，再用流水冲、软毛刷去沉淀、净布擦干，如此 4 次。表面不许析出红色的铜；端部及其 25 mm 以内、棱角和划伤处的铜不算。 | Soak for 1 min, unstirred, in the solution at 10±2 °C. Rinse in running water, remove deposits with a soft brush and wipe dry with a clean cloth. Do this 4 times. No red copper may appear; copper at or within 25 mm of the ends, on corners or at scratches does not count.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: spray-bond
    item: 喷涂层的结合强度 | Bond of sprayed coating
    cells:
      tools: 铝合金刀具、钢板尺、软毛刷、免水胶带 | Aluminium alloy cutter, steel rule, soft brush, self-adhesive tape
      sample: 10 件，即测涂层厚度的样本 | The 10 pieces measured for thickness
      method: 在每件两端离端面 200 mm 处，选 15 mm × 15 mm 的无缺陷涂层做切格试验；涂层脱离基体即不合格。 | At 200 mm from each end, make a cross-cut test on a sound patch of 15 mm × 15 mm. It fails if the coating leaves the steel.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: coating-appearance
    item: 防腐层外观 | Appearance of the coating
    cells:
      tools: 目测 | By eye
      sample: 整座塔 | The whole tower
      method: 零部件有下列情形之一即不合格：3 处妨碍使用的缺陷；1 处 2 mm² 以上的严重缺陷，如过酸洗、露铁。 | A part fails if it has 3 flaws that affect use, or 1 serious flaw of 2 mm² or more, such as over-pickling or bare steel.
      verdict: 不合格达 4 处 | 4 or more places fail
  - key: cut-length
    item: 下料长度 | Cut length
    cells:
      tools: 钢板尺、钢卷尺 | Steel rule, steel tape
      sample: '10 件：主材、腹材各 5 件 | 10 pieces: 5 main members, 5 web members'
      method: 每件测 2 处，以离公称值最远者为准。 | Measure each at 2 places, and take the value furthest from nominal.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: hole-diameter
    item: 螺栓孔孔径 | Bolt hole diameter
    cells:
      tools: 游标卡尺 | Vernier calliper
      sample: '10 件：主材、腹材各 4 件，连接板 2 件 | 10 pieces: 4 main members, 4 web members, 2 connection plates'
      method: 每件选 1 个孔，沿互相垂直的两个方向测，得出直径和圆度。 | Measure 1 hole in each, in two directions at right angles, for diameter and roundness.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: group-spacing
    item: 同组孔孔距 | Hole spacing within a group
    cells:
      tools: 钢板尺、游标卡尺 | Steel rule, vernier calliper
      sample: 10 件主材 | 10 main members
      method: 每件测 4 个孔距；“相连”孔与非“相连”孔各以离公称值最远者为准。 | Measure 4 spacings on each. Take the value furthest from nominal for "connected" holes, and again for other holes.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: plate-spacing
    item: 连接板孔距 | Hole spacing in connection plates
    cells:
      tools: 钢板尺、游标卡尺 | Steel rule, vernier calliper
      sample: 10 块连接板 | 10 connection plates
      method: 每块测两处“相连”两孔的孔距：一处在接主材的那排孔里，一处在接腹材的孔里。以离公称值最远者为准。 | On each, measure between two "connected" holes in the row for the main member, and two for the web member. Take the value furthest from nominal.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: between-groups
    item: 任意两组孔孔距 | Spacing between any two hole groups
    cells:
      tools: 钢板尺、游标卡尺、钢卷尺 | Steel rule, vernier calliper, steel tape
      sample: '10 件：主材、腹材各 5 件 | 10 pieces: 5 main members, 5 web members'
      method: 测分属两组的两孔间距，每件 2 处，以离公称值最远者为准。 | Measure between holes of two groups, at 2 places on each. Take the value furthest from nominal.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: end-distance
    item: 端距 | End distance
    cells:
      tools: 钢板尺、游标卡尺 | Steel rule, vernier calliper
      sample: '10 件：主材、腹材各 5 件 | 10 pieces: 5 main members, 5 web members'
      method: 每件从基准端面量到 2 个端孔的中心，以离公称值最远者为准。 | On each, measure from the datum end to the centres of 2 end holes. Take the value furthest from nominal.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: angle-end
    item: 角钢端面斜度 | Slope of angle ends
    cells:
      tools: 直角尺、钢板尺、万能角度规 | Square, steel rule, bevel protractor
      sample: '10 件：主材、腹材各 5 件 | 10 pieces: 5 main members, 5 web members'
      method: 直角尺配钢板尺，或用万能角度规；每端测一次，以离公称值最远者为准。 | Use square and rule, or the protractor. Measure once at each end, and take the value furthest from nominal.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: plate-edge
    item: 钢板边缘斜度 | Slope of plate edges
    cells:
      tools: 直角尺、钢板尺、万能角度规 | Square, steel rule, bevel protractor
      sample: 10 块规格不同的连接板 | 10 connection plates of different sizes
      method: 直角尺配钢板尺，或用万能角度规测。 | Measure with square and rule, or the protractor.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: tube-end
    item: 钢管端面斜度 | Slope of tube ends
    cells:
      tools: 直角尺、钢板尺 | Square, steel rule
      sample: '10 件：钢管塔的主材 6 件、腹材 4 件 | 10 pieces of a tubular tower: 6 main members, 4 web members'
      method: 直角尺配钢板尺，每端测一次，以离公称值最远者为准。 | Measure once at each end with square and rule. Take the value furthest from nominal.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: corner-drag
    item: 角钢顶端及边端剪切拉角 | Shear drag at the heel and toes of angles
    cells:
      tools: 游标卡尺、深度尺 | Vernier calliper, depth gauge
      sample: 10 件剪切下料的腹材 | 10 sheared web members
      method: 用深度尺配游标卡尺测，以最大者为准。 | Measure with depth gauge and calliper, and take the largest value.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: angle-legs
    item: 角钢肢垂直度 | Squareness of angle legs
    cells:
      tools: 万能角度规 | Bevel protractor
      sample: '10 件：6 件主材，4 件腹材 | 10 pieces: 6 main members, 4 web members'
      method: 在角钢肢背上测。 | Measure on the backs of the legs.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: weld-appearance
    item: 焊接外观质量 | Weld appearance
    cells:
      tools: 深度尺 | Depth gauge
      sample: 10 条焊缝 | 10 welds
      method: 外观用目视；咬肉（咬边）的深度用深度尺量。 | Judge appearance by eye, and measure undercut with the depth gauge.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: flange-flatness
    item: 法兰盘平面度 | Flatness of flange plates
    cells:
      tools: 钢板尺、塞尺、游标卡尺 | Steel rule, feeler gauge, vernier calliper
      sample: 10 块法兰盘 | 10 flange plates
      method: 把钢板尺靠在法兰面上，用塞尺或卡尺量缝隙；两个垂直方向各一次，以最大者为准。 | Lay the rule on the face and measure the gap with feeler gauge or calliper, once in each of two directions at right angles. Take the largest.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: flange-holes-single
    group: 法兰盘孔距 | Hole spacing of flange plates
    item: 单个法兰盘 | Single flange plate
    cells:
      tools: 钢卷尺、游标卡尺 | Steel tape, vernier calliper
      sample: 10 件 | 10 pieces
      method: 用卡尺量相邻两孔的内缘距和外缘距，求平均。 | With the calliper, measure adjacent holes between their inner and their outer edges, and average the two.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: flange-holes-grouped
    group: 法兰盘孔距 | Hole spacing of flange plates
    item: 组合法兰盘 | Grouped flange plates
    cells:
      tools: 钢卷尺、游标卡尺 | Steel tape, vernier calliper
      sample: 10 件 | 10 pieces
      method: 用卷尺量对应两孔的内缘距和外缘距，求平均。 | With the tape, measure corresponding holes between their inner and their outer edges, and average the two.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: bolt-circle
    item: 法兰盘螺栓孔中心直径 | Bolt circle diameter of flange plates
    cells:
      tools: 游标卡尺、钢板尺、钢卷尺 | Vernier calliper, steel rule, steel tape
      sample: 10 件 | 10 pieces
      method: 量盘上对应两孔的内缘距和外缘距，求平均。 | Measure opposite holes between their inner and their outer edges, and average the two.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: flange-gap
    item: 法兰盘平面间隙 | Gap between flange plates
    cells:
      tools: 钢板尺、塞尺 | Steel rule, feeler gauge
      sample: 10 件，即 5 对相配的法兰盘 | 10 pieces, as 5 mating pairs
      method: 法兰拼合后，在边缘和螺栓孔范围内分别量间隙。 | With the pair assembled, measure the gap at the edge and within the bolt holes.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: flange-tilt
    item: 法兰盘平面偏斜 | Tilt of flange plates
    cells:
      tools: 塞尺、直角尺、钢板尺 | Feeler gauge, square, steel rule
      sample: 10 件 | 10 pieces
      method: 用所列检具量出盘面的倾斜。 | Measure the tilt of the face with these tools.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: across-flats
    item: 多棱形截面对边尺寸 | Size across flats of polygonal sections
    cells:
      tools: 钢卷尺、钢板尺 | Steel tape, steel rule
      sample: 10 件 | 10 pieces
      method: 边长用卷尺或钢板尺量；相对两棱边的距离用卷尺量。 | Measure the sides with tape or rule, and the distance between opposite sides with the tape.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: roundness
    item: 钢板卷管圆度 | Roundness of rolled tube
    cells:
      tools: 钢卷尺 | Steel tape
      sample: 10 件 | 10 pieces
      method: 量互相垂直的两条直径。 | Measure two diameters at right angles.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: local-bow
    item: 局部弯曲矢高 | Local bow
    cells:
      tools: 钢板尺、塞尺、游标卡尺、细钢丝 | Steel rule, feeler gauge, vernier calliper, fine wire
      sample: '10 件：主材、横腹杆各 4 件，斜腹杆 2 件 | 10 pieces: 4 main members, 4 horizontals, 2 diagonals'
      method: 把钢板尺或钢丝靠在表面上；缝宽用塞尺或卡尺量，缝长用钢板尺量。 | Hold the rule or wire against the surface. Measure the width of the gap with feeler gauge or calliper, and its length with the rule.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: plate-bend
    item: 连接板制弯偏差和曲点偏移量 | Bend deviation and bend point shift of connection plates
    cells:
      tools: 样板、游标卡尺、钢板尺 | Template, vernier calliper, steel rule
      sample: 10 块连接板 | 10 connection plates
      method: 与样板比对，量最大间隙，再量两者曲点相距的最大值。 | Against the template, measure the largest gap, and the largest distance between the two bend points.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: root-and-heel
    item: 刨根、铲背 | Root planing and heel removal
    cells:
      tools: 样板、深度尺、焊缝检验尺 | Template, depth gauge, weld gauge
      sample: 内包钢、外包钢和塔靴合计 10 件 | 10 in all of inner and outer splice angles and tower shoes
      method: 刨根深度用焊缝检验尺或深度尺量；铲背尺寸用样板比。 | Measure planing depth with the weld gauge or depth gauge. Check the heel with the template.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: platform
    item: 平台 | Platform
    cells:
      tools: 钢卷尺、钢板尺、细钢丝、塞尺 | Steel tape, steel rule, fine wire, feeler gauge
      sample: 1 个平台 | 1 platform
      method: '卷尺：长、宽、对角线差、支柱高、栏杆高和立柱间距。钢板尺配钢丝：支柱的弯曲矢高。钢板尺配塞尺：台面平面度。 | Tape: length, width, diagonal difference, post height, railing height and railing post spacing. Rule and wire: bow of posts. Rule and feeler gauge: flatness of the surface.'
      verdict: 不合格达 2 处 | 2 or more places fail
  - key: ladder
    item: 钢梯 | Steel ladder
    cells:
      tools: 钢卷尺、钢板尺、细钢丝 | Steel tape, steel rule, fine wire
      sample: 1 个钢梯 | 1 ladder
      method: '卷尺：梯梁的长、宽，安装孔距，踏步（棍）间距。钢板尺配钢丝：纵向挠曲矢高。 | Tape: stringer length, width, fixing hole distance, and tread or rung spacing. Rule and wire: lengthwise bow.'
      verdict: 不合格达 2 处 | 2 or more places fail
  - key: web-offset
    item: 腹材在桁架平面内外偏移量 | Offset of web members in and out of the truss plane
    cells:
      tools: 细钢丝、钢板尺、游标卡尺 | Fine wire, steel rule, vernier calliper
      sample: '立式装好 2 节后取 10 件：横杆、斜杆各 5 件 | 10 pieces from 2 sections assembled upright: 5 horizontals, 5 diagonals'
      method: 钢丝紧靠构件的一个侧面，量它与表面之间最大的间隙。 | Hold the wire tight along one side of the member, and measure its largest gap to the surface.
      verdict: 不合格样本达 3 件 | 3 or more samples fail
  - key: packing
    item: 包装 | Packing
    cells:
      tools: 目测 | By eye
      sample: 整座塔 | The whole tower
      method: 核对所有零构件的明细单，查看有无缺损。捆扎包装应牢固，钢印标记应清楚。 | Check the full list of parts and members, and look for loss or damage. Bundling and packing shall be secure, and stamped marks clear.
      verdict: 不合格达 1 处 | 1 or more places fail
notes:
  - 一般项目测得的最大偏差，不应大于允许偏差的 1.2 倍。 | For a general item, the largest deviation found shall not exceed 1.2 times the permitted deviation.
errata:
  - kind: lost
    cells:
      - zinc-uniformity
    what: 均匀性试验没有写明溶液的名称和浓度。 | The uniformity test names neither the solution nor its strength.
    reading: 以析出铜为终点，应是硫酸铜溶液。这种试验通常在 18 °C 左右进行，所以温度也可疑，不过 GY 65-2010 同样作 10 °C。 | Copper sulphate, since failure is a copper deposit. The test is usually run near 18 °C, so the temperature is also in doubt, though GY 65-2010 has 10 °C too.
    unverified: true
  - kind: misprint
    cells:
      - group-spacing
      - plate-spacing
    what: 这两项写的是“相连”孔，表 5.7.4 区分的却是相邻孔和不相邻孔。 | These two items speak of "connected" holes, while Table 5.7.4 distinguishes adjacent and non-adjacent holes.
    reading: 应是“相邻”。 | Adjacent holes are meant.
audit:
  - figures: [7, 8, 9, 11, 12, 13, 14, 16, 17, 18, 19, 20, 21, 22, 23, 24, 26, 27, 28, 29, 31]
    reason: These are serial numbers of rows in the printed table.
