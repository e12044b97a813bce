chapter: 6
clauses:
  - section: 6.9
    title: 组装 | Fit-up
  - number: 6.9.1
    title: 确定组装工艺 | Choosing the fit-up procedure
    zh: |
      制定组装工艺时，应考虑设计文件、构件的形式、连接方式，以及焊接的方法和顺序等。
    en: |
      The fit-up procedure shall be chosen to suit the design documents, the form of the member, its connections, and the welding method and sequence, among other factors.
    errata:
      - kind: misprint
        what: 所据文本有“组装机艺”一词。 | This copy has the non-word 组装机艺.
        reading: 应是“组装工艺”。 | 组装工艺, the fit-up procedure.
  - number: 6.9.2
    title: 组装前的检查与清理 | Checks and cleaning before fit-up
    zh: |
      零部件应先对照设计文件核查，包括材质、规格、数量、尺寸、外观等。
      待焊处的接触面，连同沿边 30 mm～50 mm 宽的范围，应除净铁锈、毛刺、污垢等。
    en: |
      Parts and components shall first be checked against the design documents for material, size, number, dimensions, appearance and the like.
      Rust, burrs and dirt shall be removed from the contact faces to be welded, and from a band of 30 mm to 50 mm along their edges.
    stage: fit-up
    unit: mm
    limits:
      - key: cleaned-width
        item: 焊接处沿边缘的清理宽度 | Width cleaned along an edge to be welded
        characteristic: process
        limit: 30 ~ 50
  - number: 6.9.3
    title: 组装的先后顺序 | Order of fit-up
    zh: |
      板材、型材应先拼好，再组装构件。
      部件应先完成组装、焊接和校正并检验合格，然后才组装构件。
    en: |
      Plates and sections shall be spliced before the member is fitted up.
      Components shall be fitted up, welded, straightened and passed by inspection before the member is fitted up.
  - number: 6.9.4
    title: 隐蔽部位的封闭 | Closing hidden spaces
    zh: |
      隐蔽部位应等到焊接、栓接、涂装都检验合格，才予封闭。
    en: |
      A hidden part of a member shall be closed only after its welding, bolting and coating have passed inspection.
  - number: 6.9.5
    title: 部件组装与拼接 | Fit-up and splicing of components
    zh: |
      1. 部件应在基础牢固的平台上，或用专用工装、设备组装。
      2. 应事先定好基准面（线）；组装检验合格后，应把它标在部件上。
      3. 焊接 H 型钢：翼缘拼缝与腹板拼缝相距不宜小于 200 mm。翼缘板的拼接长度应至少为其宽度的 2 倍，并至少 600 mm。腹板的拼接料应至少宽 300 mm、长 600 mm。
      4. 热轧型钢可用直口全熔透焊缝拼接，拼接长度应至少为截面高度的 2 倍，并至少 600 mm。要验算疲劳的构件，应按设计要求拼接。
      5. 箱形构件：翼缘拼缝与腹板拼缝相距不宜小于 200 mm，两者的拼接长度都应至少 600 mm。宽度方向不宜拼接；板宽超过 2400 mm 又确需拼接的，拼接宽度不宜小于板宽的 1/4，并应至少 600 mm。隔板用电渣焊时：
      1) 隔板离构件端头不足 600 mm 的，不宜用电渣焊。
      2) 隔板厚 18 mm 及以下的，可三面用坡口焊、一面用电渣焊。
      3) 隔板厚度超过 18 mm、箱形截面又不足 600 mm 的，可电渣焊、坡口焊各两面。截面达到 600 mm 的，四面都可用电渣焊。
      4) 隔板与箱体成 90° 的，衬板都应机加工。衬板的厚度：隔板薄于 60 mm 时取 20 mm，60 mm 及以上时取 25 mm。电渣焊的间隙应按第 8.7.13 条。
      5) 隔板与箱体不成 90° 的，衬板的坡口应按偏转角度机加工，以贴紧箱体面板。
      6) 铜引弧块应至少长 100 mm，引弧槽应至少深 50 mm；槽的截面积宜等于正式电渣焊缝的截面积。
      6. 钢管接长（卷制钢管除外）：一个节间内的接头不宜多于 1 个。最短的接长长度：
      1) 管径 800 mm 及以下的，不得短于 600 mm。
      2) 管径超过 800 mm 的，不得短于 1000 mm。
      7. 圆管、锥管沿长度和圆周方向拼接时，管段宜在专用工装上拼接。相邻管段的纵缝应沿弧长错开至少 5 倍板厚，并至少 200 mm。
      8. 组装好的部件自检合格后再焊接。
      9. 焊缝交叉之处应开过焊孔，其大小应按板厚确定。
      10. 主管的拼接焊缝与相贯支管的焊缝应至少相距 80 mm。
    en: |
      1. Components shall be fitted up on a firmly founded platform, or on special fixtures or equipment.
      2. The datum face or line shall be settled first. Once the fit-up has passed inspection, it shall be marked on the component.
      3. In a welded H-section, flange splices and web splices should be at least 200 mm apart. A spliced piece of flange shall be at least 2 times the flange width long, and at least 600 mm. A spliced piece of web shall be at least 300 mm wide and 600 mm long.
      4. Hot-rolled sections may be spliced with a straight, complete joint penetration weld. A spliced piece shall be at least 2 times the section depth long, and at least 600 mm. Splices in members that need a fatigue check shall follow the design.
      5. In a box member, flange splices and web splices should be at least 200 mm apart, and spliced pieces of either shall be at least 600 mm long. Neither should be spliced across its width. If a plate over 2400 mm wide has to be, the narrowest piece should be at least 1/4 of the plate width, and shall be at least 600 mm. For electroslag welding of diaphragms:
      1) It should not be used on a diaphragm less than 600 mm from the end of the member.
      2) A diaphragm up to 18 mm thick may be groove welded on three sides and electroslag welded on one.
      3) One over 18 mm thick, in a box smaller than 600 mm, may be electroslag welded on two sides and groove welded on two. In a box of 600 mm or more, all four sides may be electroslag welded.
      4) Where the diaphragm meets the box at 90°, all backing bars shall be machined. They are 20 mm thick for a diaphragm thinner than 60 mm, and 25 mm thick for one of 60 mm or more. The electroslag gap shall follow clause 8.7.13.
      5) Where it does not meet the box at 90°, the backing bars shall be bevelled by machine to suit the skew, so that they lie tight against the box plates.
      6) A copper starting block shall be at least 100 mm long, with a sump at least 50 mm deep. The sump should have the same cross-sectional area as the weld itself.
      6. Except for tubes rolled from plate, a tube should have no more than 1 splice between nodes. The shortest spliced piece:
      1) For a diameter up to 800 mm, it shall be at least 600 mm long.
      2) For a diameter over 800 mm, it shall be at least 1000 mm long.
      7. When round or conical tubes are spliced along their length and round their girth, the pieces should be joined on special fixtures. The longitudinal seams of adjacent pieces shall be staggered along the arc by at least 5 times the plate thickness, and at least 200 mm.
      8. A component is welded once its fit-up has passed inspection (self-inspection).
      9. A weld access hole shall be provided where welds cross, and shall be sized to suit the plate thickness.
      10. A splice weld in a main tube shall be at least 80 mm from the weld of an intersecting branch.
    stage: fit-up
    unit: mm
    variables:
      b: 板宽 | Plate width | width
      h: 截面高度 | Section depth | height
      D: 钢管直径 | Tube diameter | diameter
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: h-stagger
        group: 焊接 H 型钢 | Welded H-section
        item: 翼缘与腹板拼接缝的间距 | Distance between flange and web splices
        characteristic: seam-spacing
        limit: ≥ 200
        note: 推荐值（宜） | Recommended (should)
      - key: h-flange-length
        group: 焊接 H 型钢 | Welded H-section
        item: 翼缘板拼接长度 | Length of a spliced piece of flange
        characteristic: seam-spacing
        limit: ≥ max(2 b, 600)
      - key: h-web-width
        group: 焊接 H 型钢 | Welded H-section
        item: 腹板拼接宽度 | Width of a spliced piece of web
        characteristic: seam-spacing
        limit: ≥ 300
      - key: h-web-length
        group: 焊接 H 型钢 | Welded H-section
        item: 腹板拼接长度 | Length of a spliced piece of web
        characteristic: seam-spacing
        limit: ≥ 600
      - key: rolled-length
        item: 热轧型钢的拼接长度 | Length of a spliced piece of hot-rolled section
        characteristic: seam-spacing
        limit: ≥ max(2 h, 600)
      - key: box-stagger
        group: 箱形构件 | Box member
        item: 翼缘与腹板拼接焊缝的间距 | Distance between flange and web splices
        characteristic: seam-spacing
        limit: ≥ 200
        note: 推荐值（宜） | Recommended (should)
      - key: box-length
        group: 箱形构件 | Box member
        item: 翼缘板、腹板拼接长度 | Length of a spliced piece of flange or web
        characteristic: seam-spacing
        limit: ≥ 600
      - key: box-width
        group: 箱形构件 | Box member
        item: 最小拼接宽度（推荐值） | Width of the narrowest spliced piece (recommended)
        characteristic: seam-spacing
        limit:
          b > 2400: ≥ max(b/4, 600)
        note: b/4 为推荐值（宜），600 mm 为应满足的下限 | b/4 is recommended (should); 600 mm is required (shall)
      - key: box-width-required
        group: 箱形构件 | Box member
        item: 最小拼接宽度（应满足的下限） | Width of the narrowest spliced piece (required)
        characteristic: seam-spacing
        limit:
          b > 2400: ≥ 600
      - key: diaphragm-distance
        group: 箱形构件 | Box member
        item: 电渣焊隔板到构件端头的距离 | Distance of an electroslag-welded diaphragm from the member end
        characteristic: other-size
        limit: ≥ 600
        note: 推荐值（宜） | Recommended (should)
      - key: start-block
        group: 箱形构件 | Box member
        item: 电渣焊铜引弧块的长度 | Length of the copper electroslag starting block
        characteristic: process
        stage: welding
        limit: ≥ 100
      - key: start-sump
        group: 箱形构件 | Box member
        item: 电渣焊引弧槽的深度 | Depth of the electroslag starting sump
        characteristic: process
        stage: welding
        limit: ≥ 50
      - key: tube-splices
        group: 钢管 | Tube
        item: 每个节间的接头数（卷制管除外） | Splices between nodes (not for tubes rolled from plate)
        characteristic: seam-spacing
        unit: count
        limit: ≤ 1
        note: 推荐值（宜） | Recommended (should)
      - key: tube-length
        group: 钢管 | Tube
        item: 接长长度（卷制管除外） | Length of a spliced piece (not for tubes rolled from plate)
        characteristic: seam-spacing
        limit:
          D ≤ 800: ≥ 600
          D > 800: ≥ 1000
      - key: tube-stagger
        group: 钢管 | Tube
        item: 相邻管段纵缝沿弧长的错开距离 | Stagger of longitudinal seams in adjacent pieces, along the arc
        characteristic: seam-spacing
        limit: ≥ max(5 t, 200)
      - key: branch-distance
        group: 钢管 | Tube
        item: 主管拼接焊缝到相贯支管焊缝的距离 | Distance from a main tube splice to a branch weld
        characteristic: seam-spacing
        limit: ≥ 80
    errata:
      - kind: conflict
        what: 第 5 款对薄于 60 mm 的隔板规定电渣焊衬板厚 20 mm，而第 8.6.5 条要求电渣焊的钢衬垫至少厚 25 mm。 | Item 5 sets 20 mm electroslag backing for diaphragms thinner than 60 mm, but clause 8.6.5 wants electroslag backing at least 25 mm thick.
        reading: 标准没有说明以哪条为准；25 mm 可满足焊接一章。 | The standard does not settle it; 25 mm satisfies the welding chapter.
  - number: 6.9.6
    title: 构件组装与起拱 | Fit-up and cambering of members
    zh: |
      构件宜在平台或专用设备上组装。平台的强度、刚度应足够，台面应划好所需的基准线。
      1. 组装间隙应按设计和工艺文件；两者都未规定的，不宜超过 2.0 mm。
      2. 焊接构件应预留焊接收缩量。重要的或复杂的构件，收缩量宜由工艺试验得出。
      3. 设计要求起拱的，组装时应做出规定的拱度，偏差为起拱值的 0～10%，并且不应超过 10 mm。只因施工工艺而起拱的，偏差应在起拱值的 ±10% 以内，并且在 ±10 mm 以内。
      4. 成批的重要构件、特殊构件，首件应检验并交验。
      5. 需要划基准线的构件，应在组装完、尚未出胎时划线，线上应做标记。
    en: |
      Members should be fitted up on a platform or on special equipment. The platform shall be strong and stiff enough, and shall be marked with the datum lines needed.
      1. Fit-up gaps shall follow the design and process documents. If they are silent, a gap should not exceed 2.0 mm.
      2. A welded member shall be fitted up with an allowance for weld shrinkage. For important or complex members, the allowance should come from a process trial.
      3. Camber that the design requires shall be built in at fit-up. Its permitted deviation is 0 to 10% of the camber, and shall not exceed 10 mm. Where only the construction process calls for camber, the deviation shall be within ±10% of the camber and within ±10 mm.
      4. For important or special members made in batches, the first one shall be inspected and submitted for acceptance.
      5. Where a member needs datum lines, they shall be drawn after fit-up and before it leaves the jig, and shall be marked.
    stage: fit-up
    unit: mm
    variables:
      f: 起拱值 | Specified camber | mm
    limits:
      - key: gap
        item: 组装间隙（设计和工艺文件未规定时） | Fit-up gap, where the documents set none
        characteristic: root-gap
        limit: ≤ 2.0
        note: 推荐值（宜） | Recommended (should)
      - key: camber-design
        item: 起拱偏差（设计要求起拱） | Camber required by the design
        characteristic: camber
        limit: 0 ~ min(10% f, 10)
      - key: camber-process
        item: 起拱偏差（仅施工工艺要求起拱） | Camber required only by the construction process
        characteristic: camber
        limit: ±min(10% f, 10)
  - number: 6.9.7
    title: 组装质量与临时件 | Quality of fit-up, and temporary attachments
    zh: |
      1. 吊车梁、承重桁架都不得下挠。
      2. 桁架各杆轴线的交点，错位不应超过 3.0 mm。
      3. 工装夹具、临时连接件等不宜直接焊到构件表面。
      4. 吊车梁下翼缘上，以及重要受力构件的受拉面上，不得焊工装夹具或临时连接板等。
      5. 夹具、连接板等临时件应用气割去除，不得锤击打落。割口应留在离构件表面 3 mm～5 mm 处，再磨光，不得伤到母材。
    en: |
      1. Crane girders and load-bearing trusses shall not sag.
      2. In a truss, the member axes shall miss their intersection point by no more than 3.0 mm.
      3. Fixtures, temporary connectors and the like should not be welded directly to the member.
      4. Fixtures, temporary plates and the like shall not be welded to the bottom flange of a crane girder, or to the tension face of an important load-bearing member.
      5. Temporary items such as fixtures and plates shall be removed by gas cutting, and shall not be hammered off. The cut shall be 3 mm to 5 mm clear of the member and be ground smooth, without harm to the parent metal.
    stage: fit-up
    unit: mm
    limits:
      - key: sag
        item: 吊车梁、承重桁架的下挠 | Sag of a crane girder or load-bearing truss
        characteristic: camber
        limit: none
      - key: axis-offset
        item: 桁架杆件轴线交点错位 | Offset of truss member axes at their intersection
        characteristic: axis-offset
        limit: ≤ 3.0
      - key: cut-clearance
        item: 切除临时件时切口到构件表面的距离 | Distance of the cut from the member when removing attachments
        characteristic: process
        limit: 3 ~ 5
    errata:
      - kind: misprint
        what: 第 4 款作重要受力构件的“受拉面积”。 | Item 4 has 受拉面积 (tension area) of an important member.
        reading: 可能是“受拉面”。 | Probably 受拉面, the tension face.
  - number: 6.9.8
    title: 网架试拼装 | Trial assembly of space frames
    zh: |
      重大或复杂工程的网架，宜在出厂前试拼装。可以按单元拼，也可以拼部分结构或整体结构。
      1. 参加试拼的构件都应已检验合格，相同的构件可以互换。试拼应在自由状态下进行。
      2. 场地应平整，承载力应足够。胎架应牢固可靠、便于操作。
      3. 焊接球网架：杆件宜点焊在球上，间隙应按设计或国家现行标准。试拼后拆杆时，宜用砂轮机磨掉定位焊缝，使杆件两端坡口保持光滑，不得伤及球的外表面。
      4. 螺栓球网架：高强度螺栓应能自由拧到位，不应强行就位。试拼后拆杆时，螺栓和球上的螺纹都不得受损。
      5. 小拼单元应满足表 6.9.8。
    en: |
      On a major or complex project, a space frame should be trial assembled before it leaves the shop: by unit, in part or as a whole.
      1. Every member used shall have passed inspection, and like members may be interchanged. The assembly shall be free of restraint.
      2. The ground shall be level and able to carry the load. The jig shall be firm, reliable and convenient.
      3. With welded hollow balls, tubes should be tacked to the balls, with gaps that shall meet the design or current national standards. On dismantling, the tack welds should be removed with a grinder, leaving the grooves at both tube ends smooth. The outside of the ball shall not be damaged.
      4. With bolted balls, the high-strength bolts shall screw fully home freely, and shall not be forced into place. On dismantling, the threads of the bolts and balls shall not be damaged.
      5. Small assembly units shall meet Table 6.9.8.
  - number: 6.9.9
    title: 管桁架组装 | Fit-up of tubular trusses
    zh: |
      管桁架宜立装或卧装。具体方法应视场地、结构或构件的形式、起重能力等而定。
      1. 胎架按工艺文件制作，应牢固，基础应坚实。胎架搭好后，应在上面标出定位基准线。
      2. 依基准线定位、组装，宜先主管、后支管。支管不止一根的，先后次序应遵照施工详图和工艺文件；支管彼此搭接的节点，应严格遵守这一次序。
      3. 应按焊接收缩变形的情况留出余量。
      4. 需要起拱的，应做出规定的拱度。
      5. 矩形管桁架组焊时，定位焊不应落在管的角部。
    en: |
      Tubular trusses should be fitted up standing or lying flat. The method shall suit the site, the form of the structure or member, the lifting capacity and the like.
      1. The jig is made to the process documents. It shall be firm and stand on a solid foundation. Once it is set up, the datum lines for the truss shall be marked on it.
      2. Tubes are located and fitted to those lines, and main tubes should go before branches. Several branches shall be fitted in the order that the shop drawings and process documents give. Where branches overlap, that order shall be kept strictly.
      3. An allowance shall be left to suit the weld shrinkage of the truss.
      4. A truss that needs camber shall be given the specified amount.
      5. In a truss of rectangular tubes, tack welds shall not be placed on the corners of a tube.
  - number: 6.9.10
    title: 风电塔架筒体组装 | Fit-up of wind tower shells
    zh: |
      1. 筒节纵缝应偏离门框中心线至少 45°。门框上、下两端的焊缝，离塔筒环缝应至少 3 倍板厚，并至少 100 mm。
      2. 筒节装法兰宜立装，纵缝应对在法兰两个螺栓孔的正中间。装好后的法兰平面度：顶部法兰不应超过 0.2 mm，其余不应超过 1.0 mm。
      3. 厚度不同的板对接，应做 1/4 的过渡坡口。
      4. 筒节之间的间隙不宜超过 3.0 mm。组对后，垂直度不应超过 5.0 mm。
      5. 每段塔筒的长度（两法兰之间）偏差应在 ±10 mm 以内，塔架全长的偏差应在 ±20 mm 以内。
    en: |
      1. A longitudinal seam shall be at least 45° round from the centreline of the door frame. The welds at the top and bottom of the door frame shall be at least 3 times the plate thickness from a girth seam, and at least 100 mm.
      2. A shell course should be fitted to its flange plate upright. Its longitudinal seam shall fall midway between two bolt holes. After fit-up, the top flange plate shall be flat within 0.2 mm, and the others within 1.0 mm.
      3. Where plates of different thickness are butted, a 1/4 transition taper shall be cut.
      4. The gap between courses should not exceed 3.0 mm. After fit-up they shall be no more than 5.0 mm out of square.
      5. The length of each tower segment, between flange plates, shall be within ±10 mm. The length of the whole tower shall be within ±20 mm.
    stage: fit-up
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: door-angle
        item: 纵缝与门框中心线的夹角 | Angle from a longitudinal seam to the door frame centreline
        characteristic: seam-spacing
        unit: °
        limit: ≥ 45
      - key: door-distance
        item: 门框顶、底焊缝到环缝的距离 | Distance from the top or bottom door frame weld to a girth seam
        characteristic: seam-spacing
        limit: ≥ max(3 t, 100)
      - key: top-flange
        item: 顶部法兰平面度 | Flatness of the top flange plate
        characteristic: flatness
        limit: ≤ 0.2
      - key: other-flange
        item: 其他法兰平面度 | Flatness of other flange plates
        characteristic: flatness
        limit: ≤ 1.0
      - key: gap
        item: 筒节组装间隙 | Gap between shell courses
        characteristic: root-gap
        limit: ≤ 3.0
        note: 推荐值（宜） | Recommended (should)
      - key: plumbness
        item: 筒节组对后的垂直度 | Squareness of the courses after fit-up
        characteristic: plumbness
        limit: ≤ 5.0
      - key: segment-length
        item: 塔筒每段长度（法兰间距） | Length of a tower segment, between flange plates
        characteristic: length
        stage: member
        limit: doubtful ±10
      - key: tower-length
        item: 塔架总长度 | Length of the whole tower
        characteristic: length
        stage: member
        limit: ±20
    errata:
      - kind: conflict
        cells: [segment-length]
        what: 第 5 款对每段塔筒给 ±10 mm，表 A.0.4 对塔段高度却给 ±20.0 mm。 | Item 5 allows ±10 mm on each segment, but Table A.0.4 allows ±20.0 mm on the height of a segment.
        reading: '可能以本条为准：每段 ±10 mm，全塔 ±20 mm。满足 ±10 mm 则两处都满足。 | Probably as this clause has it: ±10 mm for a segment and ±20 mm overall. A segment within ±10 mm meets both.'
  - number: 6.9.11
    title: 锅炉钢结构的钢板拼接与起拱 | Plate splices and camber in boiler steelwork
    zh: |
      1. 组合件里相邻的零件，拼缝中心线应至少错开 200 mm。
      2. 梁、柱上组装焊缝的中心线，宜距托架、隔板或其他构件焊缝的边缘至少 100 mm。
      3. 一块板纵横两向都拼接的，焊缝宜交成 T 形，两个交点应至少相距 200 mm。
      4. 拼缝应避开螺栓孔，其中心线宜距孔中心线至少 120 mm。
      5. 拼接板料的轧制方向应顺着构件长度。
      6. 顶板主梁应做成上拱，严禁下挠。钢梁的起拱值应按表 6.9.11。
    en: |
      1. In a built-up piece, the centrelines of splices in adjacent parts shall be at least 200 mm apart.
      2. The centreline of an assembly weld in a beam or column should be at least 100 mm from the edge of the weld of a bracket, diaphragm or other member.
      3. Where one plate is spliced both ways, the welds should meet in T-junctions. Two such junctions shall be at least 200 mm apart.
      4. Splices shall keep clear of bolt holes. A splice centreline should be at least 120 mm from a hole centreline.
      5. The rolling direction of spliced plate shall run along the member.
      6. Main roof girders shall be cambered upwards, and must never sag. Beam camber shall follow Table 6.9.11.
    stage: fit-up
    unit: mm
    limits:
      - key: stagger
        item: 相邻零件拼接焊缝的中心距 | Centre distance between splices in adjacent parts
        characteristic: seam-spacing
        limit: ≥ 200
      - key: attachment
        item: 梁、柱组装焊缝到托架、隔板等焊缝边缘的距离 | Distance from an assembly weld to the edge of a bracket or diaphragm weld
        characteristic: seam-spacing
        limit: ≥ 100
        note: 推荐值（宜） | Recommended (should)
      - key: junctions
        item: 两 T 形交叉点的距离 | Distance between two T-junctions
        characteristic: seam-spacing
        limit: ≥ 200
      - key: hole
        item: 拼接焊缝到孔的中心距 | Centre distance from a splice to a hole
        characteristic: seam-spacing
        limit: ≥ 120
        note: 推荐值（宜） | Recommended (should)
      - key: sag
        item: 顶板主梁的下挠 | Sag of a main roof girder
        characteristic: camber
        limit: none
    errata:
      - kind: misprint
        what: 第 4 款作拼接焊缝“应避免螺栓孔”。 | Item 4 has 避免 (prevent) before "bolt holes".
        reading: 应是“避开”。 | 避开, keep clear of.
  - number: 6.9.12
    title: 水利水电钢闸门组装 | Fit-up of hydraulic steel gates
    zh: |
      1. 平面链轮闸门的门叶焊完后，宜做消除应力处理。
      2. 设计文件要求滚轮、承载走道等做表面热处理的，所用工艺应达到设计规定的表面硬度及硬度分布。
      3. 平面链轮闸门的链条装好后应转动灵活，不卡滞。
      4. 组装的偏差应满足表 6.9.12。
    en: |
      1. The leaf of a plane roller-chain gate should be stress relieved after welding.
      2. Where the design documents call for surface heat treatment of rollers, load-bearing tracks and the like, the process shall give the designed surface hardness and hardness distribution.
      3. Once assembled, the chains of a plane roller-chain gate shall move freely, without sticking.
      4. Fit-up shall meet Table 6.9.12.
  - number: 6.9.13
    title: 核电钢制安全壳组装 | Fit-up of steel containment vessels
    zh: |
      压水堆核电厂的钢制安全壳：
      1. 封头应按设计组装。底封头每组对一层板，都应控制接口的直径和水平度，以及对接缝的间隙、错边等。装顶封头时，应在现场布设测量基准网，标出中心点和控制线，放线以下口的实测直径为准。
      2. 筒体：
      1) 放线应以对接口的实测直径为准。
      2) 宜分成几节组对。
      3) 板的布置应按设计，并应在工装上依次组对。
      4) 应计入焊接收缩量。每一层都应调整直径和下口水平度，以及对接缝的间隙、错边等。
      5) 板与板宜用卡具固定，间隙宜靠间隙片保持。定位焊完成后应取出间隙片。
      6) 加强圈宜等筒体装完再分段安装。
    en: |
      For the steel containment of a pressurised water reactor plant:
      1. Heads shall be fitted up to the design. For each tier of the bottom head, the diameter and level of the joint, and the gap and misalignment of the butt seams, among other things, shall be controlled. For the top head, a survey datum grid shall be set up on site, the centre point and control lines marked, and the setting-out based on the measured diameter of its lower rim.
      2. For the cylinder:
      1) Setting-out shall follow the measured diameter of the mating rim.
      2) It should be fitted up in several rings.
      3) The plates shall be arranged as designed, and fitted in order on the fixture.
      4) Weld shrinkage shall be allowed for. In each tier, the diameter, the level of the lower rim, and the gap and misalignment of the butt seams, among other things, shall be adjusted.
      5) Plates should be held together with clamps, and the gap should be kept with spacers. The spacers shall come out after tack welding.
      6) Stiffening rings should be fitted in pieces once the cylinder is assembled.
  - number: 6.9.14
    title: 桥梁钢结构组装 | Fit-up of bridge steelwork
    zh: |
      1. 钢板拼接：
      1) 桁梁、板梁的盖板和腹板，接料宜至少长 1000 mm、宽 200 mm；横向拼缝宜离孔中心线至少 100 mm。
      2) 箱梁的顶板、底板和腹板，纵向接料焊缝宜离 U 形肋或板肋的焊缝至少 100 mm。
      3) 板梁的腹板，以及箱梁的顶板、底板、腹板，拼缝交成 T 形的，交点宜至少相距 200 mm。腹板的纵向拼缝宜放在受压区。
      4) 节点板要接宽的，不宜纵横两向都拼。拼缝宜离其他焊缝、高强度螺栓孔的中心至少 100 mm。图 6.9.14 已缺失。
      2. 盖板与腹板的横向拼缝宜至少错开 200 mm。拼缝宜离加劲肋至少 100 mm。
      3. 箱梁板单元的组装应满足表 6.9.14-1。
      4. 组装箱梁节段时，应做出设计或施工所要求的预拱度。
      5. 箱梁节段宜连续匹配组装，一轮不宜少于 5 段。测量控制网应独立设在胎架之外。测轴线和主要定位尺寸宜用全站仪，或精度更高的仪器；应避开日照的影响。
      6. 节段在专用胎架上应用工艺板固定。工艺板应按定位焊的要求施焊，拆除时不应伤到母材，拆后的焊点应按工艺要求处理。
      7. 箱梁节段的组装应满足表 6.9.14-2。
      8. 桁梁、板梁构件的组装应满足表 6.9.14-3。
    en: |
      1. Plate splices:
      1) In the flanges and webs of truss and plate girders, a spliced piece should be at least 1000 mm long and 200 mm wide. A transverse splice should be at least 100 mm from a hole centreline.
      2) In the deck, bottom and web plates of a box girder, a longitudinal splice should be at least 100 mm from the weld of a U-rib or flat rib.
      3) Where splices meet in T-junctions in a plate girder web, or in the deck, bottom or web plates of a box girder, the junctions should be at least 200 mm apart. A longitudinal web splice should lie in the compression zone.
      4) A gusset plate that needs widening should not be spliced both ways. The splice should be at least 100 mm from other welds and from the centre of a high-strength bolt hole. Figure 6.9.14 is lost.
      2. Transverse splices in flanges and webs should be staggered by at least 200 mm. A splice should be at least 100 mm from a stiffener.
      3. Fit-up of box girder panels shall meet Table 6.9.14-1.
      4. Box girder segments shall be fitted up with the precamber that the design or construction requires.
      5. Box girder segments should be fitted up by continuous match fabrication, with no fewer than 5 segments at a time. An independent survey control grid shall be set up outside the jig. Axes and main locating dimensions should be measured with a total station or a more accurate instrument, and the effect of sunshine shall be avoided.
      6. On its special jig, a segment shall be held with temporary plates. These shall be welded to the rules for tack welds, and removed without harm to the parent metal. The tack sites shall then be treated as the procedure requires.
      7. Fit-up of box girder segments shall meet Table 6.9.14-2.
      8. Fit-up of truss and plate girder members shall meet Table 6.9.14-3.
    stage: fit-up
    unit: mm
    limits:
      - key: piece-length
        item: 桁梁、板梁盖板和腹板的接料长度 | Length of a spliced piece in a truss or plate girder
        characteristic: seam-spacing
        limit: ≥ 1000
        note: 推荐值（宜） | Recommended (should)
      - key: piece-width
        item: 桁梁、板梁盖板和腹板的接料宽度 | Width of a spliced piece in a truss or plate girder
        characteristic: seam-spacing
        limit: ≥ 200
        note: 推荐值（宜） | Recommended (should)
      - key: hole-distance
        item: 横向拼接焊缝到孔中心线的距离 | Distance from a transverse splice to a hole centreline
        characteristic: seam-spacing
        limit: ≥ 100
        note: 推荐值（宜） | Recommended (should)
      - key: rib-distance
        item: 箱梁纵向接料焊缝到 U 形肋、板肋焊缝的距离 | Distance from a longitudinal box girder splice to a rib weld
        characteristic: seam-spacing
        limit: ≥ 100
        note: 推荐值（宜） | Recommended (should)
      - key: junctions
        item: T 形交叉点的间距 | Distance between T-junctions
        characteristic: seam-spacing
        limit: ≥ 200
        note: 推荐值（宜） | Recommended (should)
      - key: gusset-distance
        item: 节点板拼缝到其他焊缝或螺栓孔中心的距离 | Distance from a gusset plate splice to another weld or a bolt hole centre
        characteristic: seam-spacing
        limit: ≥ 100
        note: 推荐值（宜） | Recommended (should)
      - key: stagger
        item: 盖板与腹板横向拼缝的错开距离 | Stagger of transverse flange and web splices
        characteristic: seam-spacing
        limit: ≥ 200
        note: 推荐值（宜） | Recommended (should)
      - key: stiffener-distance
        item: 拼接焊缝到加劲肋的距离 | Distance from a splice to a stiffener
        characteristic: seam-spacing
        limit: ≥ 100
        note: 推荐值（宜） | Recommended (should)
      - key: segments
        item: 每轮匹配组装的梁段数 | Segments in one round of match fabrication
        characteristic: process
        unit: count
        limit: ≥ 5
        note: 推荐值（宜） | Recommended (should)
  - section: 6.10
    title: 端面加工 | End machining
  - number: 6.10.1
    title: 端面加工的时机 | When ends are machined
    zh: |
      构件或部件应先组装、焊完并检验合格，再加工端面。可用端铣床。
    en: |
      The ends of a member or component shall be machined only after it is fitted up, welded and passed by inspection. An end-milling machine may be used.
  - number: 6.10.2
    title: 端部铣削量 | Milling allowance
    zh: |
      部件端部铣去多少，应按基准面（线）、焊接收缩量等来定，宜至少 5.0 mm。
    en: |
      The amount milled from the end of a component shall be set by the datum face or line, the weld shrinkage and the like. It should be at least 5.0 mm.
    stage: member
    unit: mm
    limits:
      - key: allowance
        item: 部件端部铣削量 | Amount milled from the end of a component
        characteristic: other-size
        limit: ≥ 5.0
        note: 推荐值（宜） | Recommended (should)
  - number: 6.10.3
    title: 柱端顶紧面 | Bearing faces of columns
    zh: |
      柱端铣平后，顶紧面贴紧的面积应在 75% 以上，边缘处的间隙不得超过 0.8 mm。
    en: |
      After a column end is milled, at least 75% of the bearing face shall be in close contact. The gap at the edge shall not exceed 0.8 mm.
    stage: member
    unit: mm
    limits:
      - key: contact
        item: 柱端顶紧面的贴紧面积 | Area in contact at a milled column end
        characteristic: contact
        unit: '%'
        limit: ≥ 75
      - key: edge-gap
        item: 柱端顶紧面的边缘间隙 | Edge gap at a milled column end
        characteristic: contact-gap
        limit: ≤ 0.8
  - number: 6.10.4
    title: 铣平面的防护 | Protecting milled faces
    zh: |
      铣平面若外露，应加以防腐保护。
    en: |
      An exposed milled face shall be protected against corrosion.
  - number: 6.10.5
    title: 端部铣平的偏差 | Deviations of milled ends
    zh: |
      铣平的构件端部应满足表 6.10.5。
    en: |
      Milled member ends shall meet Table 6.10.5.
  - section: 6.11
    title: 摩擦面加工 | Preparing faying surfaces
  - number: 6.11.1
    title: 摩擦型与承压型连接的接触面 | Surfaces in slip-critical and bearing joints
    zh: |
      高强度螺栓连接：
      - 摩擦型的，摩擦面应经处理，抗滑移系数应达到设计值。
      - 承压型的，接触面应除去油污和浮锈，抗滑移系数试验可以不做。
    en: |
      In high-strength bolted joints:
      - For a slip-critical joint, the faying surfaces shall be treated, and shall then have the slip factor that the design requires.
      - For a bearing-type joint, oil and loose rust shall be removed from the contact faces. The slip factor test may be omitted.
  - number: 6.11.2
    title: 摩擦面的处理方法 | Treating faying surfaces
    zh: |
      摩擦面宜喷砂或抛丸，不宜打磨。处理之后应加保护，防止沾油和受损。
    en: |
      Faying surfaces should be grit or shot blasted, and should not be ground. Once treated, they shall be protected from oil and damage.
  - number: 6.11.3
    title: 抗滑移系数试验 | Slip factor test
    zh: |
      抗滑移系数试验应按 GB 50205 进行，并应出报告，载明方法和结果。
      唯一的例外：设计文件采用的摩擦系数小于 0.3，并且可不做该试验。
    en: |
      A slip factor test shall be made to GB 50205. A report shall be issued, stating the method and the results.
      The one exception is where the design documents use a friction coefficient below 0.3 and the test may be omitted.
  - number: 6.11.4
    title: 随构件交付的复验试件 | Test pieces delivered with the members
    zh: |
      摩擦型连接的构件出厂前，应备好 3 套供复验抗滑移系数的试件，做法按 GB 50205 和设计文件。
      试件应与构件同期制作、同材质、同样处理，并随构件一起交付。
    en: |
      Before members with slip-critical joints leave the shop, 3 sets of test pieces shall be made for the verification test of the slip factor, to GB 50205 and the design documents.
      They shall be made at the same time as the members, of the same steel and with the same treatment, and be delivered with them.
  - number: 6.11.5
    title: 摩擦面的质量与打磨 | Quality and grinding of faying surfaces
    zh: |
      摩擦面的加工质量应满足 GB 50205。
      非打磨不可时，砂轮应垂直于构件的受力方向打磨，范围不得小于 4 倍螺栓直径。
    en: |
      The preparation of faying surfaces shall meet GB 50205.
      Where grinding cannot be avoided, it shall run square to the direction of load, over an extent of at least 4 times the bolt diameter.
    stage: part
    unit: mm
    variables:
      d: 螺栓直径 | Bolt diameter | diameter
    limits:
      - key: ground-extent
        item: 摩擦面的打磨范围 | Extent of grinding on a faying surface
        characteristic: other-size
        limit: ≥ 4 d
  - number: 6.11.6
    title: 摩擦面的状态 | Condition of faying surfaces
    zh: |
      1. 摩擦面应干燥、干净。飞边、毛刺、飞溅、焊疤、氧化铁皮、污垢等都不应存在。
      2. 处理好的摩擦面应加保护，上面不得做标记。
      3. 用生锈法处理的，安装之前应拿细钢丝刷除去浮锈，刷的方向与受力方向垂直。
    en: |
      1. A faying surface shall be kept dry and clean, with no flash, burrs, spatter, weld scars, mill scale, dirt or the like.
      2. A treated surface shall be protected, and shall not be marked.
      3. Where the surface is treated by letting it rust, loose rust shall be removed before erection with a fine wire brush, worked square to the direction of load.
  - number: 6.11.7
    title: 桥梁摩擦面的抗滑移系数 | Slip factor in bridges
    zh: |
      桥梁高强度螺栓连接的抗滑移系数应达到设计值。设计未规定的：
      - 摩擦面涂层的初始值应至少为 0.55。
      - 安装前复验应至少为 0.45。
      涂层的抗滑移性能保质 6 个月，过期应重新检验。
    en: |
      In the high-strength bolted joints of a bridge, the slip factor shall meet the design. If the design is silent:
      - The initial value for the coated faying surface shall be at least 0.55.
      - The verification test before erection shall give at least 0.45.
      The slip performance of the coating is good for 6 months. After that, the slip factor shall be tested again.
    stage: coating
    unit: ratio
    limits:
      - key: initial
        item: 桥梁摩擦面涂层的初始抗滑移系数 | Initial slip factor of a coated bridge faying surface
        characteristic: slip-factor
        limit: ≥ 0.55
        note: 设计无要求时 | Where the design is silent
      - key: before-erection
        item: 桥梁摩擦面安装前的抗滑移系数复验值 | Slip factor of a bridge faying surface, verified before erection
        characteristic: slip-factor
        stage: erection
        limit: ≥ 0.45
        note: 设计无要求时 | Where the design is silent
      - key: shelf-life
        item: 摩擦面涂层抗滑移性能的保质期 | Time for which the slip performance of the coating holds
        characteristic: time
        unit: month
        limit: ≤ 6
        note: 过期应重新检验抗滑移系数 | After that, the slip factor shall be tested again
  - number: 6.11.8
    title: 桥梁抗滑移试验的组批 | Lots for slip factor tests in bridges
    zh: |
      桥梁高强度螺栓连接做抗滑移系数试验时：
      1. 散件安装的，每 2000 t 算一批，不满 2000 t 也算一批。
      2. 整体安装的，每 10 个节段算一批，不满 10 个也算一批。
      3. 每批做 6 组试件：出厂试验用 3 组，工地复验用 3 组。
      4. 设计文件另定了试件数量和规格的，应按设计。
    en: |
      For slip factor tests on the high-strength bolted joints of a bridge:
      1. For members erected piece by piece, each 2000 t is a lot. Less than 2000 t counts as a lot.
      2. For members erected as whole units, each 10 segments are a lot. Fewer than 10 count as a lot.
      3. Each lot has 6 sets of test pieces: 3 for the works test and 3 for the verification test on site.
      4. Where the design documents set the number and size of test pieces, they shall be followed.
