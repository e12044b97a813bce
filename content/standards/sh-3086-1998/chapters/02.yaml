chapter: 2
title: 钢结构制造 | Fabrication of steelwork
clauses:
  - section: 2.1
    title: 材料 | Materials
  - number: 2.1.1
    title: 钢材 | Steel
    zh: |
      钢材应带质量证明文件。成分和力学性能应满足现行的 GB 700（碳素结构钢）或 GB 1591（低合金结构钢）。
      质量有疑问的应复验，合格才可用。
    en: |
      Steel shall come with quality certificates. Its composition and mechanical properties shall meet the current GB 700 (carbon structural steel) or GB 1591 (low-alloy structural steel).
      If its quality is in doubt it shall be given verification tests, and may be used only if it passes.
  - number: 2.1.2
    title: 表面缺陷 | Surface defects
    zh: |
      钢材表面的锈蚀、麻点、划痕等，不得深于厚度负偏差值的 1/2。
    en: |
      Rust, pits, scratches and similar surface defects shall be no deeper than 1/2 of the minus tolerance on thickness.
    stage: material
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: depth
        item: 锈蚀、麻点、划痕的深度 | Depth of rust, pits and scratches
        characteristic: surface-damage
        limit: ≤ e/2
  - number: 2.1.3
    title: 螺栓、焊材与涂料 | Bolts, consumables and paint
    zh: |
      以下材料都应带质量证明文件，并与设计文件相符：高强度螺栓和普通螺栓；焊接材料；底漆、面漆等涂料。
    en: |
      High-strength and ordinary bolts, welding consumables, and paints such as primer and top coat shall all come with quality certificates and meet the design documents.
  - number: 2.1.4
    title: 变更与代用 | Changes and substitution
    zh: |
      改设计、代用材料，都必须经原设计单位书面同意。
    en: |
      A design change or a substitution of material must have the original designer's written consent.
  - section: 2.2
    title: 切割 | Cutting
  - number: 2.2.1
    title: 切割前后的清理 | Cleaning
    zh: |
      待切处的铁锈、污物等应先除净。气割留下的熔渣和飞溅应清掉。
    en: |
      Rust, dirt and the like shall be removed from the cutting zone beforehand. Slag and spatter shall be removed after flame cutting.
  - number: 2.2.2
    title: 气割 | Flame cutting
    zh: |
      气割应满足表 2.2.2。
    en: |
      Flame cutting shall meet Table 2.2.2.
  - number: 2.2.3
    title: 机械剪切 | Shearing
    zh: |
      厚于 12.0 mm 的钢板不宜机械剪切。剪切面应平整，偏差应满足表 2.2.3。
    en: |
      Plate thicker than 12.0 mm should not be sheared. Sheared faces shall be even, and shall meet Table 2.2.3.
    stage: part
    unit: mm
    limits:
      - key: thickness
        item: 机械剪切的钢板厚度（宜） | Thickness of plate that is sheared (should)
        characteristic: process
        limit: ≤ 12.0
  - number: 2.2.4
    title: 低温剪切与冲孔 | Shearing and punching in the cold
    zh: |
      环境温度低于下列值时，不得剪切或冲孔：
      - 碳素结构钢：-20 °C；
      - 低合金结构钢：-15 °C。
    en: |
      Steel shall not be sheared or punched when the air is colder than:
      - -20 °C for carbon structural steel;
      - -15 °C for low-alloy structural steel.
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
  - section: 2.3
    title: 矫正、弯曲和边缘加工 | Straightening, bending and edge machining
  - number: 2.3.1
    title: 低温冷矫与冷弯 | Cold working in the cold
    zh: |
      环境温度低于下列值时，不得冷矫正或冷弯曲：
      - 碳素结构钢：-16 °C；
      - 低合金结构钢：-12 °C。
    en: |
      Steel shall not be straightened or bent cold when the air is colder than:
      - -16 °C for carbon structural steel;
      - -12 °C for low-alloy structural steel.
    stage: part
    unit: °C
    limits:
      - key: carbon
        item: 冷矫正、冷弯曲的环境温度，碳素结构钢 | Air temperature for cold straightening and bending, carbon structural steel
        characteristic: environment
        limit: ≥ -16
      - key: low-alloy
        item: 冷矫正、冷弯曲的环境温度，低合金结构钢 | Air temperature for cold straightening and bending, low-alloy structural steel
        characteristic: environment
        limit: ≥ -12
  - number: 2.3.2
    title: 曲率半径与弯曲矢高 | Radius and rise
    zh: |
      冷矫正、冷弯曲时，曲率半径和弯曲矢高应在表 2.3.2 的限度内。
    en: |
      In cold straightening and bending, the radius of curvature and the rise shall be within Table 2.3.2.
  - number: 2.3.3
    title: 加热矫正 | Hot straightening
    zh: |
      热矫温度应视钢材性能而定；无论碳素结构钢还是低合金结构钢，都不得高于 900 °C。
      低合金结构钢热矫后应缓冷。
    en: |
      The hot-straightening temperature shall suit the properties of the steel. For both carbon and low-alloy structural steel it shall not exceed 900 °C.
      Low-alloy structural steel shall be cooled slowly afterwards.
    stage: part
    unit: °C
    limits:
      - key: temperature
        item: 热矫正温度，碳素结构钢和低合金结构钢 | Hot straightening, carbon and low-alloy structural steel
        characteristic: straightening-temperature
        limit: ≤ 900
      - key: cooling
        item: 低合金结构钢热矫后的冷却 | Cooling of low-alloy steel after hot straightening
        characteristic: process
        words: 缓慢冷却 | Cool slowly
  - number: 2.3.4
    title: 矫正后的质量 | After straightening
    zh: |
      矫正不应留下明显的凹面或损伤。
      划痕不得深于 0.5 mm，还应满足 2.1.2。
      矫正后的偏差应满足表 2.3.4。
    en: |
      Straightening shall leave no obvious hollow or damage.
      Scratches shall be no deeper than 0.5 mm, and shall also meet 2.1.2.
      Straightened steel shall meet Table 2.3.4.
    stage: part
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: scratch
        item: 矫正后的划痕深度 | Scratch depth after straightening
        characteristic: surface-damage
        limit: ≤ min(0.5, e/2)
  - number: 2.3.5
    title: 热加工成形 | Hot forming
    zh: |
      热成形宜加热到 900 °C～1000 °C。加工应在温度降到下列值之前结束：
      - 碳素结构钢：700 °C；
      - 低合金结构钢：800 °C，并应缓冷。
    en: |
      For hot forming, parts should be heated to 900 °C to 1000 °C. Work shall end before the temperature falls to:
      - 700 °C for carbon structural steel;
      - 800 °C for low-alloy structural steel, which shall then cool slowly.
    stage: part
    unit: °C
    limits:
      - key: heating
        item: 热成形的加热温度（宜） | Heating for hot forming (should)
        characteristic: forming-temperature
        limit: 900 ~ 1000
      - key: finish-carbon
        item: 结束加工的温度，碳素结构钢 | Temperature at which forming ends, carbon structural steel
        characteristic: forming-temperature
        limit: ≥ 700
      - key: finish-low-alloy
        item: 结束加工的温度，低合金结构钢 | Temperature at which forming ends, low-alloy structural steel
        characteristic: forming-temperature
        limit: ≥ 800
  - number: 2.3.6
    title: 弧形样板检查 | Checking with a curved template
    zh: |
      弯成的零件应拿弧形样板检查，间隙不得超过 2.0 mm。样板弦长应至少为：
      - 零件弦长的 2/3，用于弦长不超过 1500 mm 的零件；
      - 1500 mm，用于弦长超过 1500 mm 的零件。
    en: |
      A bent part shall be checked with a curved template, and the gap shall not exceed 2.0 mm. The template's chord shall be at least:
      - 2/3 of the part's chord, where that is 1500 mm or less;
      - 1500 mm, where the part's chord is over 1500 mm.
    stage: part
    unit: mm
    variables:
      L: 零件弦长 | Chord of the part | length
    limits:
      - key: gap
        item: 成形部位与样板的间隙 | Gap between the formed part and the template
        characteristic: profile-gap
        limit: ≤ 2.0
      - key: template
        item: 样板弦长 | Chord of the template
        characteristic: other-size
        limit:
          L ≤ 1500: ≥ 2 L/3
          L > 1500: ≥ 1500
  - number: 2.3.7
    title: 边缘加工 | Edge machining
    zh: |
      加工过的边缘应满足表 2.3.7。
    en: |
      Machined edges shall meet Table 2.3.7.
  - number: 2.3.8
    title: 坡口尺寸 | Groove dimensions
    zh: |
      坡口尺寸应满足现行的 GB 985（气焊、手工电弧焊、气体保护焊）和 GB 986（埋弧焊）。
    en: |
      Groove dimensions shall meet the current GB 985 (gas, shielded metal arc and gas-shielded welding) and GB 986 (submerged arc welding).
  - section: 2.4
    title: 制孔和摩擦面加工 | Holing and faying surfaces
  - number: 2.4.1
    title: 成孔方法 | Making holes
    zh: |
      螺栓孔一律应用机械加工，严禁用气割开孔。
    en: |
      All bolt holes shall be made mechanically. They must never be flame cut.
  - number: 2.4.2
    title: 孔壁粗糙度 | Roughness of holes
    zh: |
      孔壁粗糙度应按设计文件；设计没有要求的，Ra 不得超过 25 µm。
    en: |
      The roughness of bolt holes shall meet the design documents. If they are silent, Ra shall not exceed 25 µm.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: 螺栓孔粗糙度 Ra | Roughness Ra of a bolt hole
        characteristic: roughness
        limit: ≤ 25
        note: 设计没有要求时 | Where the design is silent
  - number: 2.4.3
    title: 孔距 | Hole spacing
    zh: |
      彼此相连的构件宜在预组装时配钻。
      - 同组任意两孔的间距应满足表 2.4.3。
      - 相邻两组之间，端孔间距允许差 ±1.5 mm。
    en: |
      Members that connect should be drilled together during trial assembly.
      - The distance between any two holes of one group shall meet Table 2.4.3.
      - The distance between the end holes of adjacent groups may deviate by ±1.5 mm.
    stage: part
    unit: mm
    limits:
      - key: between-groups
        item: 相邻两组的端孔间距 | Distance between the end holes of adjacent groups
        characteristic: hole-spacing
        limit: ±1.5
  - number: 2.4.4
    title: 高强度螺栓孔 | Holes for high-strength bolts
    zh: |
      高强度螺栓孔应满足表 2.4.4。
    en: |
      Holes for high-strength bolts shall meet Table 2.4.4.
  - number: 2.4.5
    title: 摩擦面处理 | Treating faying surfaces
    zh: |
      高强度螺栓连接的摩擦面必须处理，摩擦系数应达到设计文件的要求。
      可喷砂、喷丸或用砂轮打磨；打磨应垂直于受力方向。
    en: |
      Faying surfaces of high-strength bolted joints must be treated, and their slip factor shall meet the design documents.
      They may be sand blasted, shot blasted or ground. Grinding shall run at right angles to the load.
  - number: 2.4.6
    title: 接触面间隙 | Gaps between plies
    zh: |
      高强度螺栓连接处，各层板的接触面应平整。有间隙的：
      - 不足 1.0 mm：可不处理。
      - 1.0 mm～3.0 mm：应把高的一侧磨成 1:10 斜面，打磨应垂直于受力方向。
      - 超过 3.0 mm：应加垫板，其两面应同构件一样处理。
    en: |
      The contact faces of the plies in a high-strength bolted joint shall be flat. Where there is a gap:
      - under 1.0 mm, it may be left;
      - from 1.0 mm to 3.0 mm, the proud side shall be ground to a 1:10 taper, grinding at right angles to the load;
      - over 3.0 mm, a packing plate shall be added, with both faces treated like the member.
    stage: fit-up
    unit: mm
    limits:
      - key: untreated-gap
        item: 可不处理的接触面间隙 | Gap between plies that needs no treatment
        characteristic: contact-gap
        limit: < 1.0
      - key: tapered-gap
        item: 可磨斜面而不加垫板的间隙 | Gap that is tapered and needs no packing
        characteristic: contact-gap
        limit: ≤ 3.0
        note: 从 1.0 mm 起应磨成 1:10 斜面 | From 1.0 mm it shall be ground to a 1:10 taper
  - section: 2.5
    title: 焊接 | Welding
  - number: 2.5.1
    title: 工艺评定 | Procedure qualification
    zh: |
      钢材、焊材、焊接方法、焊后热处理等，凡是施工单位第一次用的，都应做焊接工艺评定，再依评定报告编焊接工艺规程。
      评定应按现行的 SHJ 509（石油化工工程）或 JB/T 4708（钢制压力容器）。
    en: |
      Any steel, consumable, welding process, post-weld heat treatment or the like that the contractor uses for the first time shall be qualified, and a welding procedure specification written from the report.
      Qualification shall follow the current SHJ 509 (petrochemical works) or JB/T 4708 (steel pressure vessels).
  - number: 2.5.2
    title: 焊工 | Welders
    zh: |
      焊钢结构的焊工必须持有合格证。
    en: |
      Steelwork must be welded by certified welders.
  - number: 2.5.3
    title: 焊前焊后 | Before and after welding
    zh: |
      预制和组装的尺寸应先检查合格，再焊接。
      坡口及其附近的油污、铁锈等应在焊前清掉；熔渣、飞溅应在焊后及时清掉。
    en: |
      Welding shall start only after the fabricated and fitted-up dimensions have passed inspection.
      Oil, rust and other dirt shall be removed from the groove and around it beforehand. Slag and spatter shall be removed promptly afterwards.
  - number: 2.5.4
    title: 焊接环境 | Conditions for welding
    zh: |
      遇到以下任一情况，必须有效防护，没有防护禁止焊接：
      1. 手工焊，风速超过 10 m/s；
      2. 气体保护焊，风速超过 2 m/s；
      3. 相对湿度超过 90%；
      4. 下雨或下雪。
    en: |
      In any of these conditions effective protection must be provided, or welding is forbidden:
      1. wind over 10 m/s, for manual welding;
      2. wind over 2 m/s, for gas-shielded welding;
      3. relative humidity over 90%;
      4. rain or snow.
    stage: welding
    unit: m/s
    limits:
      - key: wind-manual
        item: 无防护时的风速，手工焊 | Wind speed without protection, manual welding
        characteristic: environment
        limit: ≤ 10
      - key: wind-gas
        item: 无防护时的风速，气体保护焊 | Wind speed without protection, gas-shielded welding
        characteristic: environment
        limit: ≤ 2
      - key: humidity
        item: 无防护时焊接的相对湿度 | Relative humidity for welding without protection
        characteristic: environment
        limit: ≤ 90
        unit: '%'
  - number: 2.5.5
    title: 外观检查的时机 | When to inspect visually
    zh: |
      焊完应先查外观，时间应在：
      1. 普通碳素结构钢：焊缝冷到工作环境温度之后；
      2. 低合金结构钢：焊完 24 h 之后。
    en: |
      Finished welds shall first be inspected visually. This shall be done:
      1. for ordinary carbon structural steel, once the weld has cooled to the temperature of the workplace;
      2. for low-alloy structural steel, no sooner than 24 h after welding.
    stage: welding
    unit: h
    limits:
      - key: wait
        item: 焊后到外观检查的时间，低合金结构钢 | Time from welding to visual inspection, low-alloy steel
        characteristic: time
        limit: ≥ 24
  - number: 2.5.6
    title: 焊缝表面质量 | Weld surface
    zh: |
      焊缝表面应做到：
      1. 成型良好，不得有裂纹、夹渣、弧坑、针状气孔等缺陷；清理后不得残留熔渣和飞溅。
      2. 咬边深不超过 0.5 mm；连续长不得超过 100 mm；两侧加起来不应超过焊缝长的 10%。
    en: |
      Weld surfaces shall meet these requirements:
      1. The weld is well formed. It shall have no cracks, slag inclusions, craters, pinholes or similar defects, and no slag or spatter after cleaning.
      2. Undercut is no deeper than 0.5 mm. It shall run no more than 100 mm continuously, and its total on both sides shall not exceed 10% of the weld length.
    stage: welding
    unit: mm
    variables:
      L: 焊缝长度 | Weld length | length
    limits:
      - key: cracks
        item: 裂纹、弧坑 | Cracks and craters
        characteristic: weld-imperfection
        limit: none
      - key: pores
        item: 针状气孔、夹渣 | Pinholes and slag inclusions
        characteristic: porosity
        limit: none
      - key: undercut-depth
        group: 咬边 | Undercut
        item: 深度 | Depth
        characteristic: undercut
        limit: ≤ 0.5
      - key: undercut-run
        group: 咬边 | Undercut
        item: 连续长度 | Continuous length
        characteristic: weld-imperfection
        limit: ≤ 100
      - key: undercut-total
        group: 咬边 | Undercut
        item: 两侧累计长度 | Total length on both sides
        characteristic: weld-imperfection
        limit: ≤ 10% L
  - number: 2.5.7
    title: 断续焊缝 | Intermittent welds
    zh: |
      断续焊缝的长度可偏长，不可偏短：上偏差 +10 mm，下偏差 0。
    en: |
      The length of an intermittent weld may be over but not under: the upper deviation is +10 mm and the lower 0.
    stage: welding
    unit: mm
    limits:
      - key: length
        item: 断续焊缝长度 | Length of an intermittent weld
        characteristic: other-size
        limit: +10 0
  - number: 2.5.8
    title: 焊缝外形尺寸 | Weld dimensions
    zh: |
      焊缝的外形尺寸应满足现行的 GB 10854。
    en: |
      The outer dimensions of welds shall meet the current GB 10854.
  - number: 2.5.9
    title: 返修 | Repair
    zh: |
      焊缝不合格的，应先查清原因、定好措施，再返修。
      低合金结构钢的同一部位，返修不宜多于 2 次。
    en: |
      A rejected weld shall be repaired only after the cause is found and measures are set.
      In low-alloy structural steel, one spot should be repaired no more than 2 times.
  - number: 2.5.10
    title: 无损检测 | Non-destructive testing
    zh: |
      规定必须做无损检测的焊缝，质量应满足现行的 JB 4730：
      - 对接焊缝：射线透照达到 III 级，或超声检测达到 II 级。
      - 角焊缝：可用渗透或磁粉检测，缺陷显示的累积长度达到 III 级为合格。
    en: |
      Welds that are required to be tested non-destructively shall meet the current JB 4730:
      - Butt welds: class III by radiography, or class II by ultrasonic testing.
      - Fillet welds: penetrant or magnetic particle testing may be used, and the cumulative length of indications passes at class III.
  - section: 2.6
    title: 基本构件预制 | Prefabrication of basic members
  - number: 2.6.1
    title: 梁柱拼接 | Splices in beams and columns
    zh: |
      主要承重的梁和柱应用整料。确要拼接，必须经设计单位书面同意，接头的位置和型式按受力确定。
      其余梁柱的接头应离开节点区 300 mm 以上。
    en: |
      Main load-bearing beams and columns shall be made in one piece. A splice must have the designer's written consent, with its position and form chosen for the loading.
      In other beams and columns, splices shall be at least 300 mm from the joint zone.
    stage: fit-up
    unit: mm
    limits:
      - key: splice
        item: 其他梁柱的拼接接头到节点区的距离 | Splice to joint zone, in other beams and columns
        characteristic: seam-spacing
        limit: ≥ 300
  - number: 2.6.2
    title: 槽钢组合件 | Built-up channels
    zh: |
      槽钢组合件的横截面应满足表 2.6.2。图 2.6.2 在本文本中缺失。
    en: |
      The cross-section of a member built up from channels shall meet Table 2.6.2. Figure 2.6.2 is lost in this copy.
  - number: 2.6.3
    title: 焊接 H 型钢 | Welded H-sections
    zh: |
      焊接 H 型钢应按现行的 SH 3507 制造。
    en: |
      Welded H-sections shall be made to the current SH 3507.
  - number: 2.6.4
    title: 组焊法兰 | Welded flanges
    zh: |
      用角钢或扁钢焊成的法兰，尺寸应满足表 2.6.4，对接焊缝应磨光滑。图 2.6.4 在本文本中缺失。
    en: |
      A flange welded from angle or flat shall meet Table 2.6.4, and its butt welds shall be ground smooth. Figure 2.6.4 is lost in this copy.
  - number: 2.6.5
    title: 焊接管板 | Welded tube sheets
    zh: |
      焊接管板的允许偏差：
      - 长、宽：±3.0 mm；
      - 整块的平面度：应小于 10.0 mm；
      - 相邻管孔的间距：±2.0 mm；
      - 任意两管孔的间距：±5.0 mm。
    en: |
      Permitted deviations of a welded tube sheet:
      - length and width: ±3.0 mm;
      - flatness of the whole sheet: shall be less than 10.0 mm;
      - distance between adjacent tube holes: ±2.0 mm;
      - distance between any two tube holes: ±5.0 mm.
    stage: member
    unit: mm
    limits:
      - key: size
        item: 管板长度、宽度 | Length and width of a tube sheet
        characteristic: length
        limit: ±3.0
      - key: flatness
        item: 整块管板的平面度 | Flatness of the whole tube sheet
        characteristic: flatness
        limit: < 10.0
      - key: adjacent-holes
        item: 相邻管孔间距 | Distance between adjacent tube holes
        characteristic: hole-spacing
        limit: ±2.0
      - key: any-holes
        item: 任意两管孔间距 | Distance between any two tube holes
        characteristic: hole-spacing
        limit: ±5.0
  - number: 2.6.6
    title: 炉壁板 | Casing plates
    zh: |
      拿 1 m 直尺靠炉壁板表面，间隙不应超过 3.0 mm。
    en: |
      The gap under a 1 m straightedge on a casing plate shall not exceed 3.0 mm.
    stage: member
    unit: mm
    limits:
      - key: flatness
        item: 炉壁板平面度 | Flatness of a casing plate
        characteristic: web-flatness
        limit: ≤ 3.0 per 1 m
        method: 1 m 直尺 | 1 m straightedge
  - number: 2.6.7
    title: 弯头箱门与炉顶盖板 | Header box doors and roof covers
    zh: |
      弯头箱门、炉顶盖板：长和宽允许差 ±5.0 mm；每块的平直度偏差应小于 10.0 mm。
    en: |
      Header box doors and roof cover plates may deviate by ±5.0 mm in length and width. Each shall be out of flat by less than 10.0 mm.
    stage: member
    unit: mm
    limits:
      - key: size
        item: 弯头箱门、炉顶盖板的长度和宽度 | Length and width of a header box door or roof cover
        characteristic: length
        limit: ±5.0
      - key: flatness
        item: 弯头箱门、盖板的平直度 | Flatness of a header box door or cover
        characteristic: flatness
        limit: < 10.0
  - number: 2.6.8
    title: 烟囱 | Stack
    zh: |
      - 高度：允许差 ±20.0 mm。
      - 直线度：不应超过高度的 0.1%，最多 15.0 mm。
      - 圆度：不应超过直径的 0.5%，最多 10.0 mm。
      - 周长偏差：不应超过周长的 0.25%，最多 12.0 mm。
    en: |
      - Height may deviate by ±20.0 mm.
      - Straightness shall be within 0.1% of the height, and at most 15.0 mm.
      - Roundness shall be within 0.5% of the diameter, and at most 10.0 mm.
      - Circumference shall be within 0.25% of its value, and at most 12.0 mm out.
    stage: member
    unit: mm
    variables:
      H: 烟囱高度 | Stack height | height
      D: 直径 | Diameter | diameter
      C: 周长 | Circumference | mm
    limits:
      - key: height
        item: 烟囱高度 | Stack height
        characteristic: length
        limit: ±20.0
      - key: straightness
        item: 烟囱直线度 | Stack straightness
        characteristic: straightness
        limit: ≤ min(0.1% H, 15.0)
      - key: roundness
        item: 烟囱圆度 | Stack roundness
        characteristic: roundness
        limit: ≤ min(0.5% D, 10.0)
      - key: circumference
        item: 烟囱周长 | Stack circumference
        characteristic: circumference
        limit: ≤ min(0.25% C, 12.0)
  - number: 2.6.9
    title: 开孔 | Openings
    zh: |
      为各种门、仪表、接管开的孔，都应与设计文件相符。预制时孔位允许差 ±10.0 mm。
    en: |
      All openings for doors, instruments and nozzles shall meet the design documents. In prefabrication their position may deviate by ±10.0 mm.
    stage: member
    unit: mm
    limits:
      - key: position
        item: 门类、仪表、接管的开孔位置 | Position of openings for doors, instruments and nozzles
        characteristic: position
        limit: ±10.0
  - number: 2.6.10
    title: 防变形加固 | Bracing for transport
    zh: |
      预制构件必须加固，以免运输、吊装时变形。
    en: |
      Prefabricated members must be braced against distortion in transport and lifting.
  - section: 2.7
    title: 圆筒炉炉底和筒体的预制 | Prefabrication of the floor and shell of a cylindrical heater
  - number: 2.7.1
    title: 炉底与环梁 | Floor and ring beam
    zh: |
      - 柱脚板底面到下环梁顶面的距离：允许差 ±2.0 mm。
      - 组合环梁内弧的圆度：不应超过内径的 0.5%，最多 20.0 mm。
      - 其周长偏差：不应超过周长的 0.25%，最多 18.0 mm。
      - 柱脚螺栓孔的中心圆直径 D：允许差 ±5.0 mm（图 2.7.1，已缺失）。
      - 各柱脚板上的螺栓孔位：允许差 ±2.0 mm。
    en: |
      - The distance from the underside of the base plates to the top of the lower ring beam may deviate by ±2.0 mm.
      - Roundness of the inner edge of the built-up ring beam shall be within 0.5% of the inside diameter, and at most 20.0 mm.
      - Its circumference shall be within 0.25% of its value, and at most 18.0 mm out.
      - The pitch circle diameter D of the base bolt holes may deviate by ±5.0 mm (Figure 2.7.1, lost).
      - Bolt holes in each base plate may deviate in position by ±2.0 mm.
    stage: member
    unit: mm
    variables:
      Di: 环梁内径 | Inside diameter of the ring beam | diameter
      C: 周长 | Circumference | mm
    limits:
      - key: ring-height
        item: 柱脚板底面到下环梁顶面的距离 | Underside of base plate to top of lower ring beam
        characteristic: position
        limit: ±2.0
      - key: roundness
        item: 组合环梁内弧圆度 | Roundness of the inner edge of the ring beam
        characteristic: roundness
        limit: ≤ min(0.5% Di, 20.0)
      - key: circumference
        item: 组合环梁周长 | Circumference of the ring beam
        characteristic: circumference
        limit: ≤ min(0.25% C, 18.0)
      - key: pitch-circle
        item: 柱脚螺栓孔中心圆直径 D | Pitch circle diameter D of the base bolt holes
        characteristic: diameter
        limit: ±5.0
      - key: holes
        item: 柱脚板上的螺栓孔位置 | Position of bolt holes in a base plate
        characteristic: position
        limit: ±2.0
  - number: 2.7.2
    title: 立柱间距与平行度 | Column spacing and parallelism
    zh: |
      - 两立柱的轴线距离 d：允许差 ±3.0 mm（图 2.7.1，已缺失）。
      - 两立柱的平行度：不应超过柱长的 0.1%，最多 5.0 mm。
    en: |
      - The distance d between the axes of two columns may deviate by ±3.0 mm (Figure 2.7.1, lost).
      - Two columns shall be parallel within 0.1% of their length, and at most 5.0 mm.
    stage: member
    unit: mm
    variables:
      L: 柱长 | Column length | length
    limits:
      - key: spacing
        item: 圆筒炉两立柱轴线距离 d | Distance d between column axes of a cylindrical heater
        characteristic: position
        limit: ±3.0
      - key: parallelism
        item: 两立柱的平行度 | Parallelism of two columns
        characteristic: other-size
        limit: ≤ min(0.1% L, 5.0)
  - number: 2.7.3
    title: 炉底倾斜 | Slope of the floor
    zh: |
      炉底梁和炉底板的倾斜，不应超过炉底梁长的 0.1%，最多 5.0 mm。
    en: |
      Floor beams and floor plates shall slope by no more than 0.1% of the floor beam length, and at most 5.0 mm.
    stage: member
    unit: mm
    variables:
      L: 炉底梁长度 | Floor beam length | length
    limits:
      - key: slope
        item: 炉底梁、炉底板的倾斜 | Slope of floor beams and plates
        characteristic: level
        limit: ≤ min(0.1% L, 5.0)
  - number: 2.7.4
    title: 辐射筒体 | Radiant shell
    zh: |
      - 筒体钢结构的高度：允许差 ±5.0 mm。
      - 上组合环梁的圆度和周长：应满足 2.7.1。
      - 筒体直线度：不应超过长度的 0.1%，最多 12.0 mm。
      - 筒壁圆度：拿弦长 1 m 的样板检查，间隙应小于 3.0 mm。
    en: |
      - The height of the shell steelwork may deviate by ±5.0 mm.
      - Roundness and circumference of the upper built-up ring beam shall meet 2.7.1.
      - The shell shall be straight within 0.1% of its length, and at most 12.0 mm.
      - Wall roundness is checked with a template of 1 m chord. The gap shall be less than 3.0 mm.
    stage: member
    unit: mm
    variables:
      L: 筒体长度 | Shell length | length
      Di: 环梁内径 | Inside diameter of the ring beam | diameter
      C: 周长 | Circumference | mm
    limits:
      - key: height
        item: 辐射筒体高度 | Height of the radiant shell
        characteristic: length
        limit: ±5.0
      - key: upper-ring
        item: 上组合环梁内弧圆度 | Roundness of the inner edge of the upper ring beam
        characteristic: roundness
        limit: ≤ min(0.5% Di, 20.0)
        note: 数值取自 2.7.1 | Figures from 2.7.1
      - key: upper-ring-circumference
        item: 上组合环梁周长 | Circumference of the upper ring beam
        characteristic: circumference
        limit: ≤ min(0.25% C, 18.0)
        note: 数值取自 2.7.1 | Figures from 2.7.1
      - key: straightness
        item: 筒体直线度 | Shell straightness
        characteristic: straightness
        limit: ≤ min(0.1% L, 12.0)
      - key: template-gap
        item: 筒壁与样板的间隙 | Gap between the shell wall and the template
        characteristic: profile-gap
        limit: < 3.0
        method: 弦长 1 m 的样板 | Template of 1 m chord
    audit:
      - figures: [0.5, 20.0, 0.25, 18.0]
        reason: The clause adopts the figures of 2.7.1 by reference.
  - number: 2.7.5
    title: 锥形炉顶 | Conical roof
    zh: |
      圆筒炉的炉顶为锥形时：
      - 锥段高度：允许差 ±3.0 mm。
      - 各圈梁的周长偏差：不应超过周长的 0.25%，最多 18.0 mm。
      - 各圈梁的圆度：不应超过直径的 0.1%，最多 20.0 mm。
    en: |
      Where a cylindrical heater has a conical roof:
      - The height of the cone may deviate by ±3.0 mm.
      - The circumference of each ring beam shall be within 0.25% of its value, and at most 18.0 mm out.
      - Its roundness shall be within 0.1% of the diameter, and at most 20.0 mm.
    stage: member
    unit: mm
    variables:
      D: 圈梁直径 | Ring beam diameter | diameter
      C: 周长 | Circumference | mm
    limits:
      - key: height
        item: 锥段高度 | Height of the cone
        characteristic: length
        limit: ±3.0
      - key: circumference
        item: 炉顶圈梁周长 | Circumference of a roof ring beam
        characteristic: circumference
        limit: ≤ min(0.25% C, 18.0)
      - key: roundness
        item: 炉顶圈梁圆度 | Roundness of a roof ring beam
        characteristic: roundness
        limit: doubtful ≤ min(0.1% D, 20.0)
    errata:
      - kind: misprint
        cells: [roundness]
        what: 按 0.1% 计，直径超过 20 m 才用得上 20.0 mm 的上限。2.7.1 的环梁上限和周长偏差都与此相同，圆度却是 0.5%。 | At 0.1%, the 20.0 mm cap would act only above a diameter of 20 m. The ring beam of 2.7.1 has the same cap and the same circumference limit, but 0.5% for roundness.
        reading: 可能是 0.5% 之误，本文本无法确认。 | Possibly a misprint for 0.5%; this copy cannot confirm it.
  - section: 2.8
    title: 框架的预制 | Prefabrication of frames
  - number: 2.8.1
    title: 立柱长度 | Column length
    zh: |
      立柱长度 L 的允许偏差（图 2.8.1，已缺失）：
      - 不超过 8 m：±3.0 mm；
      - 超过 8 m、不超过 16 m：±6.0 mm；
      - 超过 16 m：±8.0 mm。
    en: |
      Permitted deviation of column length L (Figure 2.8.1, lost):
      - up to 8 m: ±3.0 mm;
      - over 8 m and up to 16 m: ±6.0 mm;
      - over 16 m: ±8.0 mm.
    stage: member
    unit: mm
    variables:
      L: 柱长 | Column length | length
    limits:
      - key: length
        item: 立柱长度 L | Column length L
        characteristic: length
        limit:
          L ≤ 8 m: ±3.0
          8 m < L ≤ 16 m: ±6.0
          L > 16 m: ±8.0
  - number: 2.8.2
    title: 立柱直线度 | Column straightness
    zh: |
      立柱的直线度不应超过柱长的 0.1%，同时不应超过：
      1. 5.0 mm，柱长在 8 m 及以下；
      2. 12.0 mm，柱长超过 8 m、不超过 16 m；
      3. 20.0 mm，柱长超过 16 m。
    en: |
      A column shall be straight within 0.1% of its length, and also within:
      1. 5.0 mm, for a length up to 8 m;
      2. 12.0 mm, over 8 m and up to 16 m;
      3. 20.0 mm, over 16 m.
    stage: member
    unit: mm
    variables:
      L: 柱长 | Column length | length
    limits:
      - key: straightness
        item: 立柱直线度 | Column straightness
        characteristic: straightness
        limit:
          L ≤ 8 m: ≤ min(0.1% L, 5.0)
          8 m < L ≤ 16 m: ≤ min(0.1% L, 12.0)
          L > 16 m: ≤ min(0.1% L, 20.0)
  - number: 2.8.3
    title: 立柱间距 | Column spacing
    zh: |
      允许偏差（图 2.8.1，已缺失）：
      - 相邻立柱的轴线距离 d：不超过 5 m 的 ±3.0 mm，超过 5 m 的 ±5.0 mm。
      - 总间距 E：不超过 5 m 的 ±5.0 mm，超过 5 m 的 ±8.0 mm。
    en: |
      Permitted deviations (Figure 2.8.1, lost):
      - Distance d between the axes of adjacent columns: ±3.0 mm up to 5 m, and ±5.0 mm over 5 m.
      - Overall spacing E: ±5.0 mm up to 5 m, and ±8.0 mm over 5 m.
    stage: member
    unit: mm
    variables:
      d: 相邻立柱轴线距离 | Distance between adjacent column axes | length
      E: 总间距 | Overall spacing | length
    limits:
      - key: adjacent
        item: 相邻立柱轴线距离 d | Distance d between adjacent column axes
        characteristic: position
        limit:
          d ≤ 5 m: ±3.0
          d > 5 m: ±5.0
      - key: overall
        item: 立柱总间距 E | Overall column spacing E
        characteristic: position
        limit:
          E ≤ 5 m: ±5.0
          E > 5 m: ±8.0
  - number: 2.8.4
    title: 立柱平行度 | Parallelism of columns
    zh: |
      两立柱的平行度不应超过柱长的 0.1%，最多 5.0 mm。
    en: |
      Two columns shall be parallel within 0.1% of their length, and at most 5.0 mm.
    stage: member
    unit: mm
    variables:
      L: 柱长 | Column length | length
    limits:
      - key: parallelism
        item: 两立柱的平行度 | Parallelism of two columns
        characteristic: other-size
        limit: ≤ min(0.1% L, 5.0)
  - number: 2.8.5
    title: 梁的直线度 | Beam straightness
    zh: |
      梁的直线度不应超过梁长的 0.1%，最多 8.0 mm。
    en: |
      A beam shall be straight within 0.1% of its length, and at most 8.0 mm.
    stage: member
    unit: mm
    variables:
      L: 梁长 | Beam length | length
    limits:
      - key: straightness
        item: 梁的直线度 | Beam straightness
        characteristic: straightness
        limit: ≤ min(0.1% L, 8.0)
  - number: 2.8.6
    title: 梁的位置与间距 | Position and spacing of beams
    zh: |
      允许偏差（图 2.8.1，已缺失）：
      - 底梁的位置 X1：±2.0 mm；
      - 炉膛上、下梁的间距 X2：±5.0 mm；
      - 管板安装梁的间距 X3：±3.0 mm；
      - 其余横梁的间距 X4：±4.0 mm。
    en: |
      Permitted deviations (Figure 2.8.1, lost):
      - position X1 of the bottom beam: ±2.0 mm;
      - spacing X2 of the upper and lower firebox beams: ±5.0 mm;
      - spacing X3 of the beams that carry tube sheets: ±3.0 mm;
      - spacing X4 of other cross-beams: ±4.0 mm.
    stage: member
    unit: mm
    limits:
      - key: bottom-beam
        item: 底梁位置 X1 | Position X1 of the bottom beam
        characteristic: position
        limit: ±2.0
      - key: firebox-beams
        item: 炉膛上下梁间距 X2 | Spacing X2 of the upper and lower firebox beams
        characteristic: position
        limit: ±5.0
      - key: tube-sheet-beams
        item: 管板安装梁间距 X3 | Spacing X3 of tube sheet beams
        characteristic: position
        limit: ±3.0
      - key: other-beams
        item: 其他横梁间距 X4 | Spacing X4 of other cross-beams
        characteristic: position
        limit: ±4.0
  - number: 2.8.7
    title: 梁的平行度 | Parallelism of beams
    zh: |
      各梁之间的平行度不应超过梁长的 0.1%，最多 5.0 mm。
    en: |
      Beams shall be parallel within 0.1% of their length, and at most 5.0 mm.
    stage: member
    unit: mm
    variables:
      L: 梁长 | Beam length | length
    limits:
      - key: parallelism
        item: 梁与梁的平行度 | Parallelism of beams
        characteristic: other-size
        limit: ≤ min(0.1% L, 5.0)
  - number: 2.8.8
    title: 框架对角线 | Frame diagonals
    zh: |
      以下两项都不应超过 10.0 mm（图 2.8.1、图 2.8.8，均已缺失）：
      - 框架平面内的对角线 F1 与 F2 之差；
      - 框架的空间对角线 F3 与 F4 之差。
    en: |
      Neither of these shall exceed 10.0 mm (Figure 2.8.1 and Figure 2.8.8, both lost):
      - the difference between diagonals F1 and F2 in the plane of a frame;
      - the difference between the frame's space diagonals F3 and F4.
    stage: member
    unit: mm
    limits:
      - key: plane
        item: 框架平面内对角线之差 | Diagonal difference in the plane of a frame
        characteristic: diagonal-difference
        limit: ≤ 10.0
      - key: space
        item: 框架空间对角线之差 | Difference of the space diagonals of a frame
        characteristic: diagonal-difference
        limit: ≤ 10.0
  - number: 2.8.9
    title: 柱脚螺栓孔 | Base plate holes
    zh: |
      各柱脚板上的螺栓孔位允许差 ±2.0 mm。
    en: |
      Bolt holes in each base plate may deviate in position by ±2.0 mm.
    stage: member
    unit: mm
    limits:
      - key: holes
        item: 柱脚板上的螺栓孔位置 | Position of bolt holes in a base plate
        characteristic: position
        limit: ±2.0
  - section: 2.9
    title: 平台梯子的预制 | Prefabrication of platforms and ladders
  - number: 2.9.1
    title: 平台尺寸 | Platform size
    zh: |
      - 长度 A 只许偏短：可按每 1000 mm 取 0～-2.0 mm 计算，全长以 0～-10 mm 为限。
      - 宽度 B：允许差 ±3.0 mm。
      - 对角线 F1 与 F2 之差：不应超过 6.0 mm（图 2.9.1，已缺失）。
    en: |
      - Length A may only be short: the deviation may be taken as 0 to -2.0 mm for each 1000 mm, and is 0 to -10 mm overall.
      - Width B may deviate by ±3.0 mm.
      - Diagonals F1 and F2 shall differ by no more than 6.0 mm (Figure 2.9.1, lost).
    stage: member
    unit: mm
    variables:
      A: 平台长度 | Platform length | length
    limits:
      - key: length
        item: 平台长度 A | Platform length A
        characteristic: length
        limit: 0 -min(2.0 A/1000, 10)
      - key: width
        item: 平台宽度 B | Platform width B
        characteristic: section-width
        limit: ±3.0
      - key: diagonal
        item: 平台对角线之差 | Diagonal difference of a platform
        characteristic: diagonal-difference
        limit: ≤ 6.0
  - number: 2.9.2
    title: 平台挠曲 | Bow of a platform
    zh: |
      平台每个侧面的挠曲矢高不应超过：
      - 6.0 mm，平台长在 6 m 及以下；
      - 10.0 mm，平台长超过 6 m。
    en: |
      The bow of each side of a platform shall not exceed:
      - 6.0 mm, for a platform up to 6 m long;
      - 10.0 mm, for one over 6 m.
    stage: member
    unit: mm
    variables:
      A: 平台长度 | Platform length | length
    limits:
      - key: bow
        item: 平台侧面挠曲矢高 | Bow of the side of a platform
        characteristic: straightness
        limit:
          A ≤ 6 m: ≤ 6.0
          A > 6 m: ≤ 10.0
  - number: 2.9.3
    title: 梯子尺寸 | Ladder size
    zh: |
      梯子的长度 L 允许差 ±5.0 mm，宽度 H 允许差 ±3.0 mm（图 2.9.3，已缺失）。
    en: |
      A ladder or stair may deviate by ±5.0 mm in length L and ±3.0 mm in width H (Figure 2.9.3, lost).
    stage: member
    unit: mm
    limits:
      - key: length
        item: 梯子长度 L | Ladder length L
        characteristic: length
        limit: ±5.0
      - key: width
        item: 梯子宽度 H | Ladder width H
        characteristic: section-width
        limit: ±3.0
  - number: 2.9.4
    title: 踏步角度 | Tread angle
    zh: |
      斜梯的踏步同边梁所成的角 α，允许差 ±1°（图 2.9.3，已缺失）。
    en: |
      The angle α between a stair tread and the stringer may deviate by ±1° (Figure 2.9.3, lost).
    stage: member
    unit: °
    limits:
      - key: angle
        item: 斜梯踏步与边梁的夹角 α | Angle α between tread and stringer
        characteristic: angle
        limit: ±1
  - number: 2.9.5
    title: 梯子挠曲 | Bow of a ladder
    zh: |
      梯子沿纵向的挠曲矢高，不应超过梯长的 0.1%。
    en: |
      The lengthwise bow of a ladder shall not exceed 0.1% of its length.
    stage: member
    unit: mm
    variables:
      L: 梯子长度 | Ladder length | length
    limits:
      - key: bow
        item: 梯子纵向挠曲矢高 | Lengthwise bow of a ladder
        characteristic: straightness
        limit: ≤ 0.1% L
  - number: 2.9.6
    title: 踏步间距 | Tread spacing
    zh: |
      踏步的间距 t 允许差 ±2.0 mm（图 2.9.3，已缺失）。
    en: |
      Tread spacing t may deviate by ±2.0 mm (Figure 2.9.3, lost).
    stage: member
    unit: mm
    limits:
      - key: spacing
        item: 梯子踏步间距 t | Tread spacing t
        characteristic: position
        limit: ±2.0
