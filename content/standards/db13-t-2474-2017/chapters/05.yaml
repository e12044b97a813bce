chapter: 5
title: 制造 | Fabrication
clauses:
  - section: 5.1
    title: 一般规定 | General
  - number: 5.1.1
    title: 设计图和施工图 | Design and shop drawings
    zh: |
      设计图和施工图应出自持有设计证书的部门。
      施工图若是制造厂或别的设计部门画的，必须得到原设计部门认可。
    en: |
      Design drawings and shop drawings shall come from a certified design office.
      Shop drawings made by the fabricator or another office must be approved by the original designer.
  - number: 5.1.2
    title: 制造厂资质 | The fabricator
    zh: |
      制造厂必须达到国家规定的等级，并持有生产许可证。
      制作必须严格依照正式批准的施工图。
    en: |
      The fabricator must hold the nationally required class and a production licence.
      Work must strictly follow the formally approved shop drawings.
  - number: 5.1.3
    title: 表面清理 | Cleaning
    zh: |
      加工零件、组装、焊接、涂漆等各工序，都应把钢材上的油污、铁锈、飞溅、毛刺等清掉。
    en: |
      Oil, rust, spatter, burrs and other dirt shall be cleaned off the steel during part making, fit-up, welding, painting and other stages.
  - number: 5.1.4
    title: 预留余量 | Allowances
    zh: |
      放样、号料时，应按工艺留出焊接收缩量，以及切割、刨边、铣平等所需的余量。
    en: |
      Layout and marking-out shall allow, as the process requires, for weld shrinkage and for cutting, edge planing, milling and the like.
  - section: 5.2
    title: 下料 | Cutting to size
  - number: 5.2.1
    title: 下料前的核对 | Checks before cutting
    zh: |
      应先核对钢材规格、查看外观，再划线下料。
    en: |
      The steel's size and appearance shall be checked before marking and cutting.
  - number: 5.2.2
    title: 剪切和冲孔的最低温度 | Lowest temperature for shearing and punching
    zh: |
      工作地点冷到下列程度，不得剪切、冲孔：
      - 碳素结构钢：低于 -20 °C。
      - 低合金结构钢：低于 -15 °C。
    en: |
      Steel shall not be sheared or punched when the workplace is:
      - below -20 °C, for carbon structural steel;
      - below -15 °C, for low-alloy structural steel.
    stage: part
    unit: °C
    limits:
      - key: carbon
        item: 剪切、冲孔的环境温度，碳素结构钢 | Air temperature for shearing and punching, carbon structural steel
        characteristic: environment
        limit: ≥ -20
      - key: low-alloy
        item: 剪切、冲孔的环境温度，低合金结构钢 | Air temperature for shearing and punching, low-alloy structural steel
        characteristic: environment
        limit: ≥ -15
  - number: 5.2.3
    title: 切割断口 | Cut edges
    zh: |
      断口不得有裂纹，缺棱不得超过 1 mm。
    en: |
      A cut edge shall have no cracks, and no edge loss over 1 mm.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 切割断口的缺棱 | Edge loss on a cut edge
        characteristic: notch
        limit: ≤ 1
      - key: crack
        item: 切割断口的裂纹 | Cracks in a cut edge
        characteristic: appearance
        limit: none
  - number: 5.2.4
    title: 下料偏差 | Cutting tolerances
    zh: |
      下料和划线的偏差不得超过 2 mm。
      型钢切出的端部，倾斜不得超过 2 mm。
    en: |
      Cutting and marking shall deviate by no more than 2 mm.
      The cut end of a section shall lean by no more than 2 mm.
    stage: part
    unit: mm
    limits:
      - key: cut-size
        item: 下料尺寸 | Cut size
        characteristic: cut-size
        note: 条文只给出偏差的绝对值 | The clause gives only the magnitude
        limit: ±2
      - key: marking
        item: 划线偏差 | Marking deviation
        characteristic: marking
        stage: marking
        limit: ≤ 2
      - key: section-end
        item: 型钢切割端部倾斜 | Lean of the cut end of a section
        characteristic: end-squareness
        limit: ≤ 2
  - section: 5.3
    title: 钢材矫正 | Straightening
  - number: 5.3.1
    title: 冷矫正和冷弯的最低温度 | Lowest temperature for cold straightening and bending
    zh: |
      工作地点冷到下列程度，不得冷矫正、冷弯曲：
      - 碳素结构钢：低于 -16 °C。
      - 低合金结构钢：低于 -12 °C。
    en: |
      Steel shall not be cold straightened or cold bent when the workplace is:
      - below -16 °C, for carbon structural steel;
      - below -12 °C, for low-alloy structural steel.
    stage: part
    unit: °C
    limits:
      - key: carbon
        item: 冷矫正、冷弯的环境温度，碳素结构钢 | Air temperature for cold straightening and bending, carbon structural steel
        characteristic: environment
        limit: ≥ -16
      - key: low-alloy
        item: 冷矫正、冷弯的环境温度，低合金结构钢 | Air temperature for cold straightening and bending, low-alloy structural steel
        characteristic: environment
        limit: ≥ -12
  - number: 5.3.2
    title: 热矫正温度 | Hot-straightening temperature
    zh: |
      加热矫正不得超过 900 °C，碳素结构钢、低合金结构钢都是如此。
      低合金结构钢矫正完必须缓冷。
    en: |
      Carbon and low-alloy structural steels shall not be heated above 900 °C for straightening.
      Low-alloy steel must be cooled slowly afterwards.
    stage: part
    unit: °C
    limits:
      - key: carbon
        item: 热矫正加热温度，碳素结构钢 | Hot-straightening temperature, carbon structural steel
        characteristic: straightening-temperature
        limit: ≤ 900
      - key: low-alloy
        item: 热矫正加热温度，低合金结构钢 | Hot-straightening temperature, low-alloy structural steel
        characteristic: straightening-temperature
        note: 矫正后必须缓冷 | Must be cooled slowly afterwards
        limit: ≤ 900
  - number: 5.3.3
    title: 热加工温度 | Hot-working temperature
    zh: |
      热加工的零件加热到 900 °C～1100 °C，此时表面是淡桔黄色。
      加工应在降至 700 °C（暗樱红色）以前结束，随后缓冷。
    en: |
      Parts are heated to 900 °C to 1100 °C (pale orange) for hot working.
      Work shall stop before they fall to 700 °C (dark cherry red), and they shall then cool slowly.
    stage: part
    unit: °C
    limits:
      - key: heating
        item: 零件热加工的加热温度 | Heating temperature for hot working
        characteristic: forming-temperature
        limit: 900 ~ 1100
      - key: finish
        item: 热加工结束时的温度 | Temperature at which hot working stops
        characteristic: forming-temperature
        note: 降到此温度之前结束，随后缓冷 | Stop before this is reached, then cool slowly
        limit: ≥ 700
  - number: 5.3.4
    title: 矫正后的表面 | Surface after straightening
    zh: |
      矫正不应留下明显凹陷或损伤；划痕不应深于 0.5 mm。
    en: |
      Straightening shall leave no obvious dents or damage, and no scratch deeper than 0.5 mm.
    stage: part
    unit: mm
    limits:
      - key: scratch
        item: 矫正后的划痕深度 | Scratch depth after straightening
        characteristic: surface-damage
        limit: ≤ 0.5
  - number: 5.3.5
    title: 矫正后的偏差 | Tolerances after straightening
    zh: |
      矫正过的钢材，偏差应在表 1 之内。
    en: |
      Straightened steel shall be within Table 1.
  - number: 5.3.6
    title: 坡口尺寸 | Groove dimensions
    zh: |
      坡口应加工成 GB 50661 `附录 A` 的尺寸。
    en: |
      Grooves shall be cut to the dimensions in GB 50661 `Annex A`.
  - section: 5.4
    title: 组装 | Fit-up
  - number: 5.4.1
    title: 组装偏差 | Fit-up tolerances
    zh: |
      焊接连接的组装偏差不得超出表 2。
    en: |
      Fit-up of welded connections shall be within Table 2.
  - number: 5.4.2
    title: 轴线汇交点 | Intersection of member axes
    zh: |
      各杆件轴线的交点，偏差不得超过 3 mm。
    en: |
      The point where the axes of truss members meet shall be no more than 3 mm out.
    stage: fit-up
    unit: mm
    limits:
      - key: work-point
        item: 桁架杆件轴线汇交点的偏差 | Offset of the intersection of truss member axes
        characteristic: axis-offset
        limit: ≤ 3
  - number: 5.4.3
    title: 定位焊 | Tack welds
    zh: |
      定位焊应使用同正式焊接一样型号的焊条，并应由持合格证的焊工来焊。
      焊点高度至多为设计焊缝高度的 2/3；长度宜取 40 mm；间隔至多 400 mm。
    en: |
      Tacks shall be made with the same type of electrode as the finished weld, and by a certified welder.
      Their height is at most 2/3 of the design weld height, their length should be 40 mm, and they are at most 400 mm apart.
    stage: fit-up
    unit: mm
    variables:
      h: 设计焊缝高度 | Design weld height | mm
    limits:
      - key: height
        item: 定位焊高度 | Tack height
        characteristic: tack-weld
        limit: ≤ 2 h/3
      - key: length
        item: 定位焊长度（宜） | Tack length (recommended)
        characteristic: tack-weld
        words: 宜为 40 mm | Should be 40 mm
      - key: spacing
        item: 定位焊间隔 | Tack spacing
        characteristic: tack-weld
        limit: ≤ 400
  - section: 5.5
    title: 焊接 | Welding
  - number: 5.5.1
    title: 焊工 | Welders
    zh: |
      焊工应持有合格证。
    en: |
      Welders shall be certified.
  - number: 5.5.2
    title: 焊接工艺评定 | Welding procedure qualification
    zh: |
      钢材、焊材、焊接方法、焊后热处理等，凡施工单位头一回使用的，都应做工艺评定；焊接工艺应依评定报告制定。
    en: |
      Any steel, consumable, process, post-weld heat treatment or the like that the fabricator uses for the first time shall have a procedure qualification, and the procedure shall be based on its report.
  - number: 5.5.3
    title: 焊工钢印 | Welder's stamp
    zh: |
      焊完应打焊工钢印，哪条焊缝、打在何处按工艺规定。
    en: |
      After welding, the welder's stamp shall be put on the welds and at the places that the procedure specifies.
  - number: 5.5.4
    title: 内部缺陷的检验 | Testing for internal defects
    zh: |
      一级、二级焊缝，设计要求全焊透的，应以超声波探伤查内部缺陷。
      超声波判断不了的，应改用射线探伤。
      探伤方法和缺陷分级应按 GB 11345 或 GB 3323。
    en: |
      Grade 1 and grade 2 welds designed for complete joint penetration shall be tested ultrasonically for internal defects.
      Where that cannot decide, radiographic testing shall be used.
      Methods and defect grading shall follow GB 11345 or GB 3323.
  - number: 5.5.5
    title: 质量等级与缺陷分级 | Quality grades and defect levels
    zh: |
      一级和二级焊缝的探伤等级、比例应按表 3。
    en: |
      Testing levels and extent for grade 1 and grade 2 welds shall follow Table 3.
  - number: 5.5.6
    title: 焊缝外观 | Weld appearance
    zh: |
      二级和三级焊缝的外观应达到表 4。
      其中三级对接焊缝的外观，应照二级来检验。
    en: |
      The appearance of grade 2 and grade 3 welds shall meet Table 4.
      Grade 3 butt welds shall be inspected visually as grade 2.
  - number: 5.5.7
    title: 焊缝外形尺寸 | Weld size
    zh: |
      焊缝的外形尺寸偏差应在表 5 之内。
    en: |
      Deviations in weld size shall be within Table 5.
  - number: 5.5.8
    title: 焊缝无损检验质量要求 | Non-destructive testing of welds
    zh: |
      a) 检验人员应持操作合格证。
      b) X 射线检验有两个等级，应按表 6，方法按 GB 3323。长径 ≤ 1.4t 的缺陷可不计点数（此数存疑）。
      c) 超声波检验的焊缝质量应达到 JG/T 203、GB 11345 和 GB/T 29712。
    en: |
      a) Testers shall be certified.
      b) X-ray testing has two grades and shall follow Table 6, by the method of GB 3323. Defects whose long axis is ≤ 1.4t may be left out of the point count (this figure is doubtful).
      c) Welds tested ultrasonically shall meet JG/T 203, GB 11345 and GB/T 29712.
    stage: welding
    unit: mm
    variables:
      t: 母材厚度 | Parent metal thickness | thickness
    limits:
      - key: uncounted
        item: 可不计点数的缺陷长径 | Long axis of a defect that need not be counted
        characteristic: weld-imperfection
        limit: doubtful ≤ 1.4 t
    errata:
      - kind: misprint
        cells: [uncounted]
        what: 照 1.4t，比板厚还大的缺陷也可以不计。 | At 1.4t, a defect larger than the plate thickness could be ignored.
        reading: '可能漏了百分号，即 t 的 1.4%，GB/T 3323 对厚板有这样的规定。 | Probably a per cent sign has dropped out: 1.4% of t, as GB/T 3323 has for thick plate.'
        unverified: true
  - section: 5.6
    title: 螺栓连接 | Bolted connections
  - section: 5.6.1
    title: 制孔 | Holing
  - number: 5.6.1.1
    title: A、B 级螺栓孔 | Class A and B bolt holes
    zh: |
      A 级和 B 级孔应达到 H12 精度，孔壁 Ra 不应超过 12.5 µm，孔径偏差应按表 7.a。
    en: |
      Class A and B holes shall be to H12, with a wall roughness Ra of no more than 12.5 µm and a diameter within Table 7.a.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: A、B 级螺栓孔的孔壁粗糙度 Ra | Wall roughness Ra of class A and B bolt holes
        characteristic: roughness
        limit: ≤ 12.5
  - number: 5.6.1.2
    title: C 级螺栓孔 | Class C bolt holes
    zh: |
      C 级孔的孔壁 Ra 不应超过 25 µm，偏差应按表 7.b。
    en: |
      Class C holes shall have a wall roughness Ra of no more than 25 µm, and be within Table 7.b.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: C 级螺栓孔的孔壁粗糙度 Ra | Wall roughness Ra of class C bolt holes
        characteristic: roughness
        limit: ≤ 25
  - number: 5.6.1.3
    title: 孔距 | Hole spacing
    zh: |
      孔距偏差应在表 8 之内。
      超差的孔应先补焊再重新制孔，焊条要同母材匹配。
    en: |
      Hole spacing shall be within Table 8.
      A hole outside it shall be welded up, with an electrode that matches the parent metal, and made again.
    audit:
      - figures: [4]
        reason: The number of the last item in the note to Table 8, not a quantity.
  - section: 5.6.2
    title: 摩擦面 | Faying surfaces
  - number: 5.6.2.1
    title: 摩擦面的加工 | Preparing faying surfaces
    zh: |
      高强度螺栓的摩擦面，可按设计要求的抗滑移系数从下列方法中任选其一：
      - 喷砂或喷丸；
      - 喷后涂无机富锌漆；
      - 喷后让其生赤锈；
      - 酸洗；
      - 用钢丝刷去浮锈，或保留干净的轧制表面不作处理。
      做好的摩擦面，抗滑移系数应达到设计值。
      还应备 3 组试件供复验，材质和处理方法都同构件。
    en: |
      Faying surfaces for high-strength bolts may be prepared in any one of these ways, to suit the slip factor designed:
      - grit or shot blasting;
      - blasting, then inorganic zinc-rich paint;
      - blasting, then letting red rust form;
      - pickling;
      - wire brushing off loose rust, or leaving a clean as-rolled surface.
      The finished surface shall give the design slip factor.
      For verification, 3 sets of specimens of the same steel and treatment shall be provided.
    stage: part
    limits:
      - key: slip-factor
        item: 摩擦面的抗滑移系数 | Slip factor of faying surfaces
        characteristic: slip-factor
        unit: ratio
        limit: as-designed
  - number: 5.6.2.2
    title: 摩擦面的保护 | Protecting faying surfaces
    zh: |
      摩擦面做好后应加保护，不得刷油漆，也不得弄脏。
      生了赤锈的，使用之前应刷掉浮锈。
    en: |
      Prepared faying surfaces shall be protected, and shall not be painted or soiled.
      Where red rust has formed, loose rust shall be brushed off before use.
    errata:
      - kind: conflict
        what: 本条不许涂油漆，5.6.2.1 却把喷砂后涂无机富锌漆列为加工方法。 | This clause bans paint, yet 5.6.2.1 lists blasting and inorganic zinc-rich paint as a preparation.
        reading: 禁止的是规定的摩擦面涂层以外的油漆。 | The ban is on paint other than the specified friction coating.
  - number: 5.6.2.3
    title: 摩擦面间隙 | Gap between faying surfaces
    zh: |
      高强度螺栓连接中，两摩擦面的间隙应不到 1 mm。
    en: |
      In a high-strength bolted joint the gap between faying surfaces shall be less than 1 mm.
    stage: fit-up
    unit: mm
    limits:
      - key: gap
        item: 高强度螺栓摩擦面的间隙 | Gap between faying surfaces of a high-strength bolted joint
        characteristic: contact-gap
        limit: < 1
  - section: 5.6.3
    title: 接头 | Splices
  - number: 5.6.3.1
    title: 材料接头 | Material splices
    zh: |
      材料接头一般在厂内做，应按与杆件等强或按杆件内力来计算。
      上弦、下弦的接头宜放在内力较小的节间。
    en: |
      Material splices are normally made in the shop, and shall be designed for the member's full strength or for its force.
      Splices in top and bottom chords should be in panels where the force is low.
  - number: 5.6.3.2
    title: 安装接头 | Site splices
    zh: |
      安装接头可用螺栓连接（高强度或普通的），也可先以普通螺栓定位再在工地焊接。
    en: |
      Site splices may be bolted, with high-strength or ordinary bolts, or located with ordinary bolts and welded on site.
  - number: 5.7
    title: 除锈及涂漆 | Rust removal and painting
    zh: |
      应先由质检部门依施工图和本标准确认制作质量合格，再除锈、涂漆。
    en: |
      Rust removal and painting shall wait until the inspection department has passed the truss against the shop drawings and this standard.
  - number: 5.7.1
    title: 除锈 | Rust removal
    zh: |
      除锈质量有两个等级，见表 9。
    en: |
      There are two grades of rust removal; see Table 9.
  - section: 5.7.2
    title: 涂漆 | Painting
  - number: 5.7.2.1
    title: 油漆 | Paint
    zh: |
      底漆、面漆应按设计选用，并应带出厂证明书。涂之前抽样检查。
    en: |
      Primer and finish shall be as designed, and shall have maker's certificates. The paint is sampled and checked before use.
  - number: 5.7.2.2
    title: 涂漆环境 | Conditions for painting
    zh: |
      作业地点应在 5 °C～38 °C，相对湿度不应超过 85%。
      下雨或构件结露，禁止涂漆。
      涂后 4 h 之内严防淋雨。
    en: |
      The workplace shall be at 5 °C to 38 °C, with relative humidity no more than 85%.
      Painting is forbidden in rain or when there is condensation on the member.
      Rain is to be strictly kept off for 4 h after painting.
    stage: coating
    limits:
      - key: temperature
        item: 涂漆地点的温度 | Air temperature for painting
        characteristic: environment
        unit: °C
        limit: 5 ~ 38
      - key: humidity
        item: 涂漆地点的相对湿度 | Relative humidity for painting
        characteristic: environment
        unit: '%'
        limit: ≤ 85
      - key: rain
        item: 涂漆后防雨的时间 | Time kept from rain after painting
        characteristic: time
        unit: h
        limit: ≥ 4
  - number: 5.7.2.3
    title: 漆膜厚度 | Film thickness
    zh: |
      涂几遍、涂多厚，应按设计。施工图没有要求的，干漆膜总厚度：
      - 室外 125 µm～175 µm；
      - 室内 100 µm～150 µm。
      允许偏差印作：总厚度 -25 mm，每遍 -5 mm（单位存疑）。
    en: |
      The number of coats and their thickness shall be as designed. Where the shop drawings give none, the total dry film thickness is:
      - 125 µm to 175 µm outdoors;
      - 100 µm to 150 µm indoors.
      The permitted deviations are printed as -25 mm on the total and -5 mm on each coat (the unit is doubtful).
    stage: coating
    unit: µm
    limits:
      - key: outdoor
        item: 室外干漆膜总厚度 | Total dry film thickness, outdoors
        characteristic: coating-thickness
        note: 施工图无要求时的规定厚度，未计允许的负偏差 | The thickness specified where the shop drawings give none, before the permitted minus deviation
        limit: 125 ~ 175
      - key: indoor
        item: 室内干漆膜总厚度 | Total dry film thickness, indoors
        characteristic: coating-thickness
        note: 施工图无要求时的规定厚度，未计允许的负偏差 | The thickness specified where the shop drawings give none, before the permitted minus deviation
        limit: 100 ~ 150
      - key: total-deviation
        item: 干漆膜总厚度的偏差 | Deviation of total dry film thickness
        characteristic: coating-thickness
        unit: mm
        limit: doubtful ≥ -25
      - key: coat-deviation
        item: 每遍干漆膜厚度的偏差 | Deviation of dry film thickness of one coat
        characteristic: coating-thickness
        unit: mm
        limit: doubtful ≥ -5
    errata:
      - kind: misprint
        cells: [total-deviation, coat-deviation]
        what: 偏差的单位印成了 mm，而漆膜总共才 100 µm～175 µm。 | The deviations are printed in mm, on films only 100 µm to 175 µm thick.
        reading: 当为 -25 µm 和 -5 µm。 | -25 µm and -5 µm.
  - number: 5.7.2.4
    title: 出厂底漆 | Shop primer
    zh: |
      出厂前一般涂 1 遍底漆，至少 25 µm 厚。
      安装焊缝每侧 50 mm 以内先不涂，装好再补。
    en: |
      Normally 1 coat of primer, at least 25 µm thick, is applied before dispatch.
      Leave 50 mm on each side of site welds unpainted, and paint it after erection.
    stage: coating
    limits:
      - key: primer
        item: 出厂底漆厚度 | Shop primer thickness
        characteristic: coating-thickness
        unit: µm
        limit: ≥ 25
      - key: unpainted
        item: 安装焊缝每侧暂不涂漆的宽度 | Width left unpainted on each side of a site weld
        characteristic: process
        unit: mm
        limit: ≥ 50
  - number: 5.7.2.5
    title: 涂漆记录 | Painting records
    zh: |
      应记下油漆牌号、漆液黏度，以及环境的温度和湿度。
    en: |
      The paint's designation and viscosity, and the air temperature and humidity, shall be recorded.
  - number: 5.7.2.6
    title: 漆膜外观 | Appearance of the film
    zh: |
      漆膜应均匀光滑，不应露出金属，不应流淌、起皱。
    en: |
      The film shall be smooth and even, with no bare metal, runs or wrinkles.
