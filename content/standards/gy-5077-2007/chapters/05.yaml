chapter: 5
title: 零、部件加工技术要求 | Fabrication of parts and components
clauses:
  - section: 5.1
    title: 一般规定 | General
  - number: 5.1.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于塔桅零件、部件的制造及其质量验收。
    en: |
      This chapter covers the fabrication and acceptance of parts and components for towers and masts.
  - section: 5.2
    title: 放样 | Layout
  - number: 5.2.1
    title: 制作样板 | Making templates
    zh: |
      零件、部件要靠样板加工的，应先把样板做好再加工。
    en: |
      Where a part or component is to be worked to a template, the template shall be made first.
  - number: 5.2.2
    title: 样板偏差 | Template deviations
    zh: |
      样板的尺寸和角度偏差应满足表 5.2.2。
    en: |
      The sizes and angles of templates shall meet Table 5.2.2.
  - section: 5.3
    title: 下料 | Cutting to size
  - number: 5.3.1
    title: 切割面和剪切面 | Cut and sheared faces
    zh: |
      切割或剪切出的面上，不应有裂纹、夹渣、分层。
      缺棱不应超过 1 mm。
    en: |
      A cut or sheared face shall have no cracks, slag inclusions or lamination.
      Edge loss shall not exceed 1 mm.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 切割面、剪切面的缺棱 | Edge loss on a cut or sheared face
        characteristic: notch
        limit: ≤ 1
      - key: flaws
        item: 切割面、剪切面的裂纹、夹渣、分层 | Cracks, slag or lamination on a cut or sheared face
        characteristic: appearance
        limit: none
  - number: 5.3.2
    title: 下料方法 | Cutting methods
    zh: |
      钢板薄于 16 mm 时，可用机械剪切。
      更厚的板，以及型钢、圆钢和钢管，宜火焰切割或锯割。
    en: |
      Plate thinner than 16 mm may be sheared.
      Thicker plate, sections, round bar and tube should be flame cut or sawn.
    stage: part
    unit: mm
    limits:
      - key: shear-thickness
        item: 可机械剪切的板厚（宜） | Plate thickness that may be sheared (recommended)
        characteristic: process
        limit: < 16
        note: 更厚的板宜火焰切割或锯割 | Thicker plate should be flame cut or sawn
  - number: 5.3.3
    title: 钢板边缘斜度 | Slope of plate edges
    zh: |
      钢板下料后，边缘的斜度应满足表 5.3.3。
    en: |
      The slope of a cut plate edge shall meet Table 5.3.3.
  - number: 5.3.4
    title: 钢管端面斜度 | Slope of tube ends
    zh: |
      钢管下料后，端面的斜度应满足表 5.3.4。
    en: |
      The slope of a cut tube end shall meet Table 5.3.4.
  - number: 5.3.5
    title: 角钢切割 | Cutting angles
    zh: |
      角钢切口的斜度和拉角应满足表 5.3.5。
    en: |
      The slope and corner drag of cuts in angles shall meet Table 5.3.5.
  - number: 5.3.6
    title: 型材下料长度 | Cut length of bars, tubes and sections
    zh: |
      圆钢、钢管和各种型钢切出的长度应满足表 5.3.6。
    en: |
      The cut length of round bar, tube and all sections shall meet Table 5.3.6.
  - number: 5.3.7
    title: 钢板下料尺寸 | Cut size of plate
    zh: |
      钢板切出的长、宽应满足表 5.3.7。
    en: |
      The cut length and width of plate shall meet Table 5.3.7.
  - section: 5.4
    title: 矫正和成型 | Straightening and forming
  - number: 5.4.1
    title: 矫正温度 | Straightening temperatures
    zh: |
      环境温度低于下列数值时，不应冷矫正，也不应冷弯曲：
      - 碳素结构钢：-16 °C；
      - 低合金结构钢：-12 °C。
      这两类钢热矫正时，加热都不应高于 900 °C。
      热矫正后，低合金结构钢应自然冷却。
    en: |
      Steel shall not be cold straightened or cold bent when the ambient temperature is below:
      - -16 °C for carbon structural steel;
      - -12 °C for low-alloy structural steel.
      In hot straightening, neither steel shall be heated above 900 °C.
      Low-alloy structural steel shall then cool naturally.
    stage: part
    unit: °C
    limits:
      - key: cold-carbon
        item: 碳素结构钢冷矫正、冷弯曲的环境温度 | Ambient temperature for cold straightening and bending of carbon steel
        characteristic: environment
        limit: ≥ -16
      - key: cold-low-alloy
        item: 低合金结构钢冷矫正、冷弯曲的环境温度 | Ambient temperature for cold straightening and bending of low-alloy steel
        characteristic: environment
        limit: ≥ -12
      - key: hot-carbon
        item: 碳素结构钢热矫正加热温度 | Hot-straightening temperature of carbon steel
        characteristic: straightening-temperature
        limit: ≤ 900
      - key: hot-low-alloy
        item: 低合金结构钢热矫正加热温度 | Hot-straightening temperature of low-alloy steel
        characteristic: straightening-temperature
        limit: ≤ 900
        note: 矫正后应自然冷却 | It shall then cool naturally
  - number: 5.4.2
    title: 热加工成型 | Hot forming
    zh: |
      零件热成型应加热到 900～1000 °C。
      碳素结构钢应在降到 700 °C 前停止加工，低合金结构钢应在降到 800 °C 前停止。
      低合金结构钢的冷却应为自然冷却。
    en: |
      A part for hot forming shall be heated to 900–1000 °C.
      Work shall end before carbon structural steel falls to 700 °C, and before low-alloy structural steel falls to 800 °C.
      Low-alloy structural steel shall cool naturally.
    stage: part
    unit: °C
    limits:
      - key: heating
        item: 热成型加热温度 | Heating temperature for hot forming
        characteristic: forming-temperature
        limit: 900 ~ 1000
      - key: finish-carbon
        item: 碳素结构钢结束加工时的温度 | Temperature of carbon steel when forming ends
        characteristic: forming-temperature
        limit: ≥ 700
        note: 降到此温度之前结束 | End before it falls to this temperature
      - key: finish-low-alloy
        item: 低合金结构钢结束加工时的温度 | Temperature of low-alloy steel when forming ends
        characteristic: forming-temperature
        limit: ≥ 800
        note: 降到此温度之前结束，并应自然冷却 | End before it falls to this temperature; it shall cool naturally
  - number: 5.4.3
    title: 矫正后的表面 | Surface after straightening
    zh: |
      矫正不应在钢材上留下明显凹面或损伤。
      划痕不得深于 0.5 mm，也不应深于厚度负允许偏差的 1/2。
    en: |
      Straightening shall leave no obvious hollow or damage on the steel.
      A scratch shall be no deeper than 0.5 mm, and no deeper than 1/2 of the minus tolerance on thickness.
    stage: part
    unit: mm
    variables:
      e: 厚度负允许偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: scratch
        item: 矫正后的划痕深度 | Scratch depth after straightening
        characteristic: surface-damage
        limit: ≤ min(0.5, e/2)
  - number: 5.4.4
    title: 冷矫正和冷弯曲的限值 | Limits for cold straightening and bending
    zh: |
      冷矫正、冷弯曲时，曲率半径的下限和弯曲矢高的上限应按表 5.4.4。
    en: |
      The least radius and greatest bow for cold straightening and cold bending shall follow Table 5.4.4.
  - number: 5.4.5
    title: 矫正后的偏差 | Deviations after straightening
    zh: |
      矫正过的钢板和型钢应满足表 5.4.5。
    en: |
      Straightened plate and sections shall meet Table 5.4.5.
  - number: 5.4.6
    title: 圆钢调直 | Straightening round bar
    zh: |
      圆钢宜用机械方法调直。
    en: |
      Round bar should be straightened by machine.
  - number: 5.4.7
    title: 法兰盘倾斜 | Tilt of a flange plate
    zh: |
      法兰盘面偏离设计平面的角度，其正切不得超过 1/1000。
    en: |
      The tangent of the angle between the face of a flange plate and its design plane shall not exceed 1/1000.
    stage: part
    unit: ratio
    limits:
      - key: flange-tilt
        item: 法兰盘面与设计平面夹角的正切 | Tangent of flange plate tilt from its design plane
        characteristic: angle
        limit: doubtful ≤ 1/1000
    errata:
      - kind: conflict
        cells:
          - flange-tilt
        what: 本条一律取 1/1000；表 5.12.1 对同一个量另有规定：构件边宽不超过 1.5 m 时取边宽（mm）的倒数，更宽时取 1/1500。 | This clause gives 1/1000 throughout. For the same quantity, Table 5.12.1 gives the reciprocal of the width in mm for members up to 1.5 m wide, and 1/1500 for wider ones.
        reading: 规范没有说以哪个为准；取较严者可同时满足两处。 | The code does not say which governs. The tighter of the two satisfies both.
  - section: 5.5
    title: 拼接 | Splicing
  - number: 5.5.1
    title: 钢材拼接 | Splices in steel
    zh: |
      钢材应照设计拼接。
      设计没有说明的，接头应与母材等强。
    en: |
      Steel shall be spliced as designed.
      Where the design is silent, the splice shall be as strong as the parent metal.
  - section: 5.6
    title: 边缘加工 | Edge machining
  - number: 5.6.1
    title: 刨削量 | Machining allowance
    zh: |
      气割件、机械剪切件如需加工边缘，应至少刨去 2.0 mm。
    en: |
      Where a flame-cut or sheared part needs edge machining, at least 2.0 mm shall be planed off.
    stage: part
    unit: mm
    limits:
      - key: removal
        item: 气割或剪切边的刨削量 | Depth planed off a flame-cut or sheared edge
        characteristic: other-size
        limit: ≥ 2.0
  - number: 5.6.2
    title: 边缘加工偏差 | Deviations of machined edges
    zh: |
      加工过的边缘应满足表 5.6.2。
    en: |
      Machined edges shall meet Table 5.6.2.
  - number: 5.6.3
    title: 刨根、铲背和开坡口 | Root planing, heel removal and bevelling
    zh: |
      角钢刨根、铲背、开坡口后应满足表 5.6.3。
    en: |
      Root planing, heel removal and bevelling of angles shall meet Table 5.6.3.
  - section: 5.7
    title: 制孔 | Holing
  - number: 5.7.1
    title: 孔的边缘 | Hole edges
    zh: |
      螺栓孔口不应带裂纹、飞边或毛刺。
      缺棱不应超过 1.5 mm。
    en: |
      The edge of a bolt hole shall have no cracks, fins or burrs.
      Edge loss shall not exceed 1.5 mm.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 螺栓孔边缘的缺棱 | Edge loss at a bolt hole
        characteristic: notch
        limit: ≤ 1.5
      - key: flaws
        item: 孔边的裂纹、飞边、毛刺 | Cracks, fins or burrs at a hole
        characteristic: appearance
        limit: none
  - number: 5.7.2
    title: 冲孔的厚度限制 | Thickness limit for punching
    zh: |
      板厚或角钢肢厚达到 16 mm 及以上，就不应冲孔。
    en: |
      Holes shall not be punched in plate or angle legs 16 mm thick or more.
    stage: part
    unit: mm
    limits:
      - key: punch-thickness
        item: 可冲孔的板厚或肢厚 | Thickness of plate or leg that may be punched
        characteristic: process
        limit: < 16
  - number: 5.7.3
    title: 螺栓孔的精度 | Accuracy of bolt holes
    zh: |
      A、B 级螺栓孔（I 类孔）：精度应为 H12，孔壁粗糙度 Ra 不应超过 12.5 µm，孔径应满足表 5.7.3-1。
      C 级螺栓孔（II 类孔）：孔壁粗糙度 Ra 不应超过 25 µm，偏差应满足表 5.7.3-2。
    en: |
      Holes for grade A and B bolts (class I holes) shall be to H12, with wall roughness Ra no more than 12.5 µm. Their diameter shall meet Table 5.7.3-1.
      Holes for grade C bolts (class II holes) shall have wall roughness Ra no more than 25 µm, and shall meet Table 5.7.3-2.
    stage: part
    unit: µm
    limits:
      - key: roughness-ab
        item: A、B 级螺栓孔孔壁粗糙度 Ra | Wall roughness Ra of grade A and B bolt holes
        characteristic: roughness
        limit: ≤ 12.5
      - key: roughness-c
        item: C 级螺栓孔孔壁粗糙度 Ra | Wall roughness Ra of grade C bolt holes
        characteristic: roughness
        limit: ≤ 25
  - number: 5.7.4
    title: 孔距 | Hole spacing
    zh: |
      螺栓孔的孔距、准距和端边距应满足表 5.7.4。
    en: |
      The spacing, gauge and edge distances of bolt holes shall meet Table 5.7.4.
  - section: 5.8
    title: 制弯 | Bending
  - number: 5.8.1
    title: 制弯后的外观 | Appearance after bending
    zh: |
      弯好的零件，边缘应过渡圆滑。
      表面不应见到明显褶皱、凹面或损伤。
      划痕不应深于 0.5 mm。
    en: |
      The edges of a bent part shall run smoothly.
      Its surface shall show no obvious wrinkle, hollow or damage.
      A scratch shall be no deeper than 0.5 mm.
    stage: part
    unit: mm
    limits:
      - key: scratch
        item: 制弯后的划痕深度 | Scratch depth after bending
        characteristic: surface-damage
        limit: ≤ 0.5
  - number: 5.8.2
    title: 制弯偏差 | Bending deviations
    zh: |
      弯制的钢板和角钢应满足表 5.8.2。
    en: |
      Bent plates and angles shall meet Table 5.8.2.
  - section: 5.9
    title: 钢管加工 | Making tubes
  - number: 5.9.1
    title: 成型方法和焊缝布置 | Forming and seam layout
    zh: |
      钢板制管可以卷制，也可以冷压；条件具备时应优先冷压。
      径厚比不到 20 的管，不宜冷加工成型。
      管径在 1000 mm 及以下时，宜只有 1 道纵缝。
      两管对接，横缝不应与两侧的纵缝交成“十”字；相邻纵缝应至少错开 200 mm。
    en: |
      Tube may be made from plate by rolling or cold pressing. Cold pressing shall be preferred where it is available.
      Tube with a diameter-to-thickness ratio under 20 should not be cold formed.
      Tube up to 1000 mm in diameter should have 1 longitudinal seam.
      Where tubes are butted, the girth seam shall not form a cross with the longitudinal seams on either side. Adjacent longitudinal seams shall be staggered by at least 200 mm.
    stage: part
    limits:
      - key: diameter-ratio
        item: 冷加工成型钢管的径厚比（宜） | Diameter-to-thickness ratio of cold-formed tube (recommended)
        characteristic: bend-radius
        limit: ≥ 20
        unit: ratio
      - key: seams
        item: 直径不大于 1000 mm 钢管的纵缝道数（宜） | Longitudinal seams in tube up to 1000 mm in diameter (recommended)
        characteristic: seam-spacing
        limit: ≤ 1
        unit: count
      - key: stagger
        item: 钢管对接时相邻纵缝错开距离 | Stagger of adjacent longitudinal seams in butted tubes
        characteristic: seam-spacing
        limit: ≥ 200
        unit: mm
        stage: fit-up
  - number: 5.9.2
    title: 制成管的外观 | Condition of the formed tube
    zh: |
      制成的钢管，管面和管端都不应出现裂纹或褶皱。
      焊接管的坡口应由专用机械开出。
      对接焊缝应有平整的表面。
    en: |
      A tube formed from plate shall have no cracks or wrinkles on its surface or ends.
      Grooves in welded tube shall be cut by a purpose-built machine.
      Butt welds shall have an even surface.
  - number: 5.9.3
    title: 焊接钢管杆件的偏差 | Deviations of welded tube members
    zh: |
      用焊接钢管做的杆件应满足表 5.9.3。
    en: |
      Members made of welded tube shall meet Table 5.9.3.
  - section: 5.10
    title: 组装 | Fit-up
  - number: 5.10.1
    title: 组装胎具 | Fit-up jigs
    zh: |
      组装组合构件、节点时，宜使用专用胎具。
    en: |
      Built-up members and nodes should be fitted up in purpose-made jigs.
  - number: 5.10.2
    title: 定位焊 | Tack welds
    zh: |
      焊定位焊的焊工必须持有相应合格证。
      焊材应同正式焊接的一样，质量要求也应同最终焊缝一样。
    en: |
      Tack welds must be made by a welder with the appropriate certificate.
      They shall use the same consumables as the final weld, and meet the same quality requirements.
  - number: 5.10.3
    title: 桅杆的组装缝隙 | Fit-up gaps in masts
    zh: |
      桅杆的组合焊接构件，组装缝隙不应超过：
      - 横腹杆与主柱之间：1.0 mm；
      - 其他位置：2.0 mm。
    en: |
      In a welded built-up mast member, fit-up gaps shall not exceed:
      - 1.0 mm between a horizontal web member and a leg;
      - 2.0 mm elsewhere.
    stage: fit-up
    unit: mm
    limits:
      - key: gap-leg
        item: 桅杆横腹杆与主柱的缝隙 | Gap between a horizontal web member and a mast leg
        characteristic: root-gap
        limit: ≤ 1.0
      - key: gap-other
        item: 桅杆其余部位的缝隙 | Gap elsewhere in a mast member
        characteristic: root-gap
        limit: ≤ 2.0
  - number: 5.10.4
    title: 试组装 | Trial fit-up
    zh: |
      构件构造复杂时，宜先试组装。
    en: |
      A member of complex construction should have a trial fit-up.
  - number: 5.10.5
    title: 组装偏差 | Fit-up deviations
    zh: |
      焊接接头和截面的组装应满足表 5.10.5。
    en: |
      The fit-up of welded joints and sections shall meet Table 5.10.5.
  - section: 5.11
    title: 焊接 | Welding
  - number: 5.11.1
    title: 焊接环境 | Conditions for welding
    zh: |
      没有有效防护设施的，遇到以下任一情形就不得焊接：
      1. 风力超过 4 级；
      2. 正在下雨、下雪；
      3. 相对湿度达到 90% 及以上；
      4. 环境温度：Q235 在 0 °C 以下，Q345 在 5 °C 以下（均不含本数）。
    en: |
      Without effective protection, welding shall not be done in any of these conditions:
      1. Wind above force 4.
      2. Rain or snow.
      3. Relative humidity of 90% or more.
      4. Ambient temperature below 0 °C for Q235, or below 5 °C for Q345.
    stage: welding
    limits:
      - key: wind
        item: 焊接时的风力 | Wind during welding
        characteristic: environment
        words: 不大于 4 级 | No more than force 4
        note: 无有效防护设施时 | Without effective protection
      - key: humidity
        item: 焊接时的相对湿度 | Relative humidity during welding
        characteristic: environment
        limit: < 90
        unit: '%'
        note: 无有效防护设施时 | Without effective protection
      - key: air-q235
        item: 焊接 Q235 的环境温度 | Ambient temperature for welding Q235
        characteristic: environment
        limit: ≥ 0
        unit: °C
        note: 无有效防护设施时 | Without effective protection
      - key: air-q345
        item: 焊接 Q345 的环境温度 | Ambient temperature for welding Q345
        characteristic: environment
        limit: ≥ 5
        unit: °C
        note: 无有效防护设施时 | Without effective protection
  - number: 5.11.2
    title: 焊材的匹配、烘焙和存放 | Matching, baking and storing consumables
    zh: |
      焊材（焊条、焊丝、焊剂、电渣焊熔嘴等）应按设计和 JGJ 81 与母材匹配。
      使用之前，焊条、焊剂、药芯焊丝和熔嘴等应烘焙、存放得当，以产品说明书和焊接工艺文件为准。
    en: |
      Consumables (covered electrodes, wire, flux, electroslag guide tubes and so on) shall match the parent metal as the design and JGJ 81 require.
      Before use, electrodes, flux, flux-cored wire, guide tubes and the like shall be baked and stored as their product instructions and the welding procedure documents say.
  - number: 5.11.3
    title: 焊工资格 | Welder qualification
    zh: |
      焊工必须通过考试、持有合格证书。
      所焊内容必须限于考试通过的项目和认可的范围。
    en: |
      A welder must pass a test and hold a certificate.
      The welder must work only within the tests passed and their approved range.
  - number: 5.11.4
    title: 焊接工艺评定 | Welding procedure qualification
    zh: |
      钢材、焊材、焊接方法或焊后热处理等是第一次使用的，应做焊接工艺评定。
      焊接工艺应依评定报告制定。
    en: |
      A steel, consumable, welding process, post-weld heat treatment or the like that is used for the first time shall have a welding procedure qualification.
      The procedure shall be set from its report.
  - number: 5.11.5
    title: 内部缺陷探伤 | Testing for internal flaws
    zh: |
      一级、二级焊缝凡设计要求全焊透的，应以超声波探伤查内部缺陷；超声波判断不了的，应改用射线探伤。
      探伤方法和缺陷分级应按 GB 11345（超声波）或 GB 3323（射线）。
      圆管 T、K、Y 形节点的相贯线焊缝，方法和分级应按 JGJ 81。
      一级、二级焊缝的评定等级、检验等级、探伤比例应按表 5.11.5。
    en: |
      Grade 1 and grade 2 welds designed for complete joint penetration shall have ultrasonic testing for internal flaws. Where it cannot judge a flaw, radiographic testing shall be used.
      The method and the grading of flaws shall follow GB 11345 (ultrasonic) or GB 3323 (radiographic).
      For intersection welds at T, K and Y joints of round tube, they shall follow JGJ 81.
      The acceptance level, testing level and extent for grade 1 and grade 2 welds shall follow Table 5.11.5.
  - number: 5.11.6
    title: 熔透组合焊缝的焊脚 | Legs of full-penetration combined welds
    zh: |
      T 形、十字、角接等接头中，要求熔透的对接与角对接组合焊缝，焊脚应至少为 t/4（图 5.11.6 的 a、b、c）。
      构件按设计要验算疲劳的，腹板同上翼缘之间的焊缝，焊脚取 t/2，但不应超过 10 mm（图 5.11.6 的 d）。
      焊脚尺寸允许偏差：0～4 mm。
      所据文本缺此图，看不出 t 指哪块板的厚度。
    en: |
      In T, cruciform, corner and similar joints, a combined butt and fillet weld that needs full penetration shall have a leg of at least t/4 (Figure 5.11.6 a, b and c).
      In a member designed with a fatigue check, the weld between web and top flange has a leg of t/2, which shall not exceed 10 mm (Figure 5.11.6 d).
      The permitted deviation of the leg is 0–4 mm.
      This copy has lost the figure, so it does not show which plate gives t.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: leg
        item: 熔透组合焊缝的焊脚尺寸 | Leg of a full-penetration combined weld
        characteristic: leg-size
        limit: ≥ t/4
      - key: leg-fatigue
        item: 疲劳验算构件腹板与上翼缘焊缝的焊脚 | Leg of the web to top flange weld in a fatigue-checked member
        characteristic: leg-size
        limit: min(t/2, 10) ~ min(t/2, 10) + 4
        note: 规定值为 t/2 且不大于 10 mm，此范围已计入 0～4 mm 的允许偏差；条文未说明 10 mm 是否也限制实测焊脚 | The specified leg is t/2 and no more than 10 mm, and this range adds the permitted deviation of 0–4 mm. The clause does not say whether 10 mm also caps the leg as measured
      - key: leg-deviation
        item: 熔透组合焊缝焊脚尺寸的偏差 | Deviation of the leg of a full-penetration combined weld
        characteristic: leg-size
        limit: +4 0
  - number: 5.11.7
    title: 不允许的表面缺陷 | Forbidden surface flaws
    zh: |
      各级焊缝：表面不得出现裂纹、焊瘤等。
      一级和二级：还不得出现表面气孔、夹渣、弧坑裂纹和电弧擦伤等。
      一级：此外不得出现咬边、未焊满和根部收缩等。
    en: |
      No weld shall have cracks, overlap or similar flaws on its surface.
      Grade 1 and grade 2 welds shall also have no surface porosity, slag inclusion, crater crack, arc strike or the like.
      Grade 1 welds shall further have no undercut, underfill, root concavity or the like.
    stage: welding
    limits:
      - key: crack
        item: 焊缝表面裂纹、焊瘤 | Surface cracks and overlap
        characteristic: weld-imperfection
        limit: none
        note: 表 5.11.11 允许三级焊缝有个别弧坑裂纹 | Table 5.11.11 allows isolated crater cracks in the lowest weld grade
      - key: porosity
        item: 一、二级焊缝的表面气孔、夹渣 | Surface pores and slag in grade 1 and 2 welds
        characteristic: porosity
        limit: none
      - key: crater-crack
        item: 一、二级焊缝的弧坑裂纹、电弧擦伤 | Crater cracks and arc strikes on grade 1 and 2 welds
        characteristic: weld-imperfection
        limit: none
      - key: undercut
        item: 一级焊缝的咬边 | Undercut in grade 1 welds
        characteristic: undercut
        limit: none
      - key: underfill
        item: 一级焊缝的未焊满、根部收缩 | Underfill and root concavity in grade 1 welds
        characteristic: underfill
        limit: none
  - number: 5.11.8
    title: 探伤时机 | When to test
    zh: |
      碳素结构钢：应等焊缝冷到环境温度再探伤。
      低合金结构钢：应等焊完 24 h 再探伤。
    en: |
      Welds in carbon structural steel shall be tested once they have cooled to ambient temperature.
      Welds in low-alloy structural steel shall be tested no sooner than 24 h after welding ends.
    stage: welding
    unit: h
    limits:
      - key: wait
        item: 低合金结构钢焊完至探伤的时间 | Time from welding to testing in low-alloy steel
        characteristic: time
        limit: ≥ 24
  - number: 5.11.9
    title: 焊工钢印 | Welder's stamp
    zh: |
      焊完应打焊工钢印，打在哪条焊缝、哪个位置由工艺规定。
    en: |
      After welding, the welder's stamp shall be struck on the welds and at the places that the procedure names.
  - number: 5.11.10
    title: 预热和后热 | Preheat and post-heat
    zh: |
      焊缝需要预热或焊后热处理时，温度应按国内现行的有关标准，或由工艺试验得出。
      焊道两边都要预热，每边的宽度应超过焊件厚度的 1.5 倍，并且至少 100 mm。
      焊完应马上后热；保温时间应按板厚计，每 25 mm 保温 1 h。
    en: |
      Where a weld needs preheat or post-weld heat treatment, the temperature shall follow the relevant Chinese standards in force, or be found by procedure tests.
      The preheated zone lies on both sides of the weld. On each side it shall be wider than 1.5 times the thickness, and at least 100 mm.
      Post-heating shall start straight after welding. The holding time shall be 1 h for every 25 mm of thickness.
    stage: welding
    variables:
      t: 焊件厚度 | Thickness of the work | thickness
    limits:
      - key: zone
        item: 焊道每侧预热区宽度 | Width of the preheated zone on each side
        characteristic: other-size
        limit: '> 1.5 t and ≥ 100'
        unit: mm
      - key: holding
        item: 后热保温时间 | Post-heat holding time
        characteristic: time
        limit: ≥ t/25
        unit: h
        note: 按每 25 mm 板厚 1 h 确定 | Set at 1 h for every 25 mm of thickness
  - number: 5.11.11
    title: 二级、三级焊缝外观 | Appearance of grade 2 and 3 welds
    zh: |
      二级和三级焊缝的外观缺陷应满足表 5.11.11。
    en: |
      Visible flaws in grade 2 and grade 3 welds shall meet Table 5.11.11.
  - number: 5.11.12
    title: 对接和全熔透焊缝的尺寸 | Size of butt and full-penetration welds
    zh: |
      对接焊缝、完全熔透的组合焊缝，余高和错边应满足表 5.11.12。
    en: |
      The reinforcement and misalignment of butt welds and full-penetration combined welds shall meet Table 5.11.12.
  - number: 5.11.13
    title: 角焊缝和部分焊透焊缝的尺寸 | Size of fillet and partial-penetration welds
    zh: |
      角焊缝、部分焊透的组合焊缝，焊脚和余高应满足表 5.11.13。
    en: |
      The leg size and reinforcement of fillet welds and partial-penetration combined welds shall meet Table 5.11.13.
  - number: 5.11.14
    title: 凹形角焊缝 | Concave fillet welds
    zh: |
      角焊缝的凹形是焊出来的，焊缝应平缓地过渡到母材。
      凹形是加工出来的，表面不得留有切痕。
    en: |
      A fillet welded concave shall blend gently into the parent metal.
      A fillet machined concave shall have no tool marks left on it.
  - number: 5.11.15
    title: 焊缝观感 | Look of welds
    zh: |
      焊缝应外形匀称、成型较好。
      焊道之间、焊道同母材之间应较平滑地过渡。
      焊渣、飞溅应清理干净。
    en: |
      Welds shall be uniform and reasonably well formed.
      Runs shall blend fairly smoothly into each other and into the parent metal.
      Slag and spatter shall be cleaned off.
  - number: 5.11.16
    title: 胎具和反变形 | Jigs and presetting
    zh: |
      焊接宜使用专用胎具。
      容易焊出较大变形的地方应做反变形，其数值可由试验得出。
    en: |
      Welding should be done in purpose-made jigs.
      Places that tend to distort a lot shall be preset against it. The amount may be found by trial.
  - section: 5.12
    title: 构件外形尺寸 | Member dimensions
  - number: 5.12.1
    title: 构件的偏差 | Member deviations
    zh: |
      构件的长度、弯曲，以及法兰盘和节点板，应满足表 5.12.1。
    en: |
      The length and bow of members, and their flange plates and gusset plates, shall meet Table 5.12.1.
  - number: 5.12.2
    title: 焊接 H 型钢 | Welded H-sections
    zh: |
      焊接 H 型钢的截面和形状应满足表 5.12.2。
    en: |
      The section and shape of welded H-sections shall meet Table 5.12.2.
  - number: 5.12.3
    title: 平台、钢梯和栏杆 | Platforms, ladders and railings
    zh: |
      钢制的平台、梯子和防护栏杆，外形尺寸应满足表 5.12.3。
    en: |
      The dimensions of steel platforms, ladders and guard railings shall meet Table 5.12.3.
