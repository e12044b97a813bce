chapter: 4
title: 技术要求 | Technical requirements
clauses:
  - section: 4.1
    title: 材料 | Materials
  - number: 4.1.1
    title: 钢材的品种、规格和性能 | Type, size and properties of steel
    zh: |
      现行国家产品标准和设计对品种、规格、性能的要求，钢材、钢铸件、钢丝绳和钢绞线都应满足。
      进口钢材应达到设计及合同指定的标准。
    en: |
      Steel, steel castings, wire rope and strand shall meet current national product standards and the design in type, size and properties.
      Imported steel shall meet the standards that the design and the contract name.
  - number: 4.1.2
    title: 钢材复验 | Verification tests on steel
    zh: |
      以下任何一种钢材都应抽样复验，结果应满足设计及现行国家产品标准：
      a) 进口的；
      b) 混了批的；
      c) 厚度不小于 40 mm、设计又要求 Z 向性能的板；
      d) 用作主要受力构件，且塔桅的安全等级为一级的；
      e) 设计要求复验的；
      f) 质量存疑的。
    en: |
      Steel in any of these cases shall be sampled for verification tests, and the results shall meet the design and current national product standards:
      a) It is imported.
      b) Batches have been mixed.
      c) It is plate 40 mm thick or more for which the design requires through-thickness (Z) properties.
      d) It is for main load-bearing members of a tower or mast in safety class one.
      e) The design calls for the tests.
      f) Its quality is in doubt.
  - number: 4.1.3
    title: 钢板厚度 | Plate thickness
    zh: |
      钢板的厚度和厚度偏差，应以该产品的标准为准。
    en: |
      Plate thickness and its deviation shall meet the product standard for the plate.
  - number: 4.1.4
    title: 型钢尺寸 | Size of sections
    zh: |
      型钢的尺寸规格和偏差，应以该产品的标准为准。
    en: |
      The sizes of sections and their deviations shall meet the product standard for the section.
  - number: 4.1.5
    title: 热扩无缝钢管尺寸 | Size of hot-expanded seamless tube
    zh: |
      无缝钢管是热扩的大口径管时，应对照该产品的标准核对规格、尺寸和偏差。
    en: |
      The sizes and deviations of large hot-expanded seamless tube shall meet its product standard.
  - number: 4.1.6
    title: 钢材表面质量 | Surface of steel
    zh: |
      钢材外观应满足国内现行的有关标准，另外还应做到：
      a) 锈蚀、麻点、划痕等表面缺陷，深度不得超过厚度负允许偏差的 1/2。
      b) 锈蚀等级按 GB/T 8923-1988 评定，应为 C 级或更好。
      c) 端边和断口上不应见到分层、夹渣之类的缺陷。
    en: |
      The surface shall meet the relevant Chinese standards in force, and also the following:
      a) Rust, pits, scratches and similar flaws shall be no deeper than 1/2 of the minus tolerance on thickness.
      b) The rust grade to GB/T 8923-1988 shall be C or better.
      c) Edges and broken faces shall show no lamination, slag inclusion or similar flaw.
    stage: material
    unit: mm
    variables:
      e: 厚度负允许偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: flaw-depth
        item: 锈蚀、麻点、划痕深度 | Depth of rust, pits and scratches
        characteristic: surface-damage
        limit: ≤ e/2
      - key: edge-flaws
        item: 端边或断口的分层、夹渣 | Lamination or slag at edges and broken faces
        characteristic: appearance
        limit: none
  - number: 4.1.7
    title: 焊接材料 | Welding consumables
    zh: |
      焊接材料在品种、规格、性能上，应满足设计及现行国家产品标准。
    en: |
      Welding consumables shall meet the design and current national product standards in type, size and properties.
  - number: 4.1.8
    title: 焊材复验 | Verification tests on consumables
    zh: |
      焊接材料用于主要受力构件，或质量存疑时，应抽样复验。
      结果应满足设计及现行国家产品标准。
    en: |
      Consumables for main load-bearing members, and any of doubtful quality, shall be sampled for verification tests.
      The results shall meet the design and current national product standards.
  - number: 4.1.9
    title: 焊条和焊剂的外观 | Condition of electrodes and flux
    zh: |
      焊条不应掉药皮、焊芯生锈或有类似缺陷。
      焊剂不应因受潮而结块。
    en: |
      Covered electrodes shall have no flaking covering, rusty core or similar defect.
      Flux shall not be damp and caked.
  - number: 4.1.10
    title: 标准紧固件 | Standard fasteners
    zh: |
      紧固件（高强度大六角头螺栓连接副、普通螺栓和锚栓）与标准配件（螺母、垫圈等），在品种、规格、性能上应满足设计及现行国家产品标准。
      承压型高强度螺栓若已镀锌，无须提供扭矩系数。
    en: |
      Fasteners (high-strength heavy hex bolt assemblies, ordinary bolts and anchor bolts) and standard fittings (nuts, washers and so on) shall meet the design and current national product standards in type, size and properties.
      No torque coefficient need be supplied for galvanised bearing-type high-strength bolts.
  - number: 4.1.11
    title: 高强度螺栓的供货 | Supply of high-strength bolts
    zh: |
      高强度螺栓连接副应成套装箱供应。
      生产日期、批号、规格和数量，从箱外的标注都应能查到。
    en: |
      High-strength bolt assemblies shall be supplied boxed in matched sets.
      Each box shall show the batch number, size, quantity and date of manufacture.
  - number: 4.1.12
    title: 非标准紧固件 | Non-standard fasteners
    zh: |
      紧固件不是标准件时，其规格和性能应按设计。
    en: |
      Non-standard fasteners shall meet the design in size and properties.
  - number: 4.1.13
    title: 防腐涂料 | Anti-corrosion paint
    zh: |
      防腐涂料及其稀释剂、固化剂，在品种、规格、性能等方面应满足设计及现行国家产品标准。
    en: |
      Anti-corrosion paint, thinner and hardener shall meet the design and current national product standards in type, specification, properties and the like.
  - number: 4.1.14
    title: 防火涂料 | Fire-protective coating
    zh: |
      防火涂料应按设计确定品种和技术性能。
      还应送有资质的机构检测，并达到国内现行的有关标准。
    en: |
      The type and performance of fire-protective coating shall be as designed.
      A qualified body shall test it, and it shall meet the relevant Chinese standards in force.
  - number: 4.1.15
    title: 涂料的核对 | Checking paint
    zh: |
      无论防腐还是防火涂料，型号、名称、颜色、有效期都应同质量证明文件一致。
      开桶后不应见到结皮、结块或凝胶。
    en: |
      The type, name, colour and shelf life of anti-corrosion and fire-protective coatings shall match their quality certificates.
      Once opened, they shall show no skin, lumps or gelling.
  - number: 4.1.16
    title: 锌锭 | Zinc ingots
    zh: |
      所用锌锭应达到 GB/T 470-2008 的要求。
    en: |
      Zinc ingots shall meet GB/T 470-2008.
  - number: 4.1.17
    title: 特殊材料 | Special materials
    zh: |
      塔桅用到的其他特殊材料，在品种、规格、性能上应满足设计和它自己的产品标准。
    en: |
      Any other special material in a tower or mast shall meet the design and its own product standard in type, size and properties.
  - section: 4.2
    title: 放样 | Layout
  - number: 4.2.1
    title: 制作样板 | Making templates
    zh: |
      零件、部件要靠样板加工的，应先把样板做好再加工。
    en: |
      Where a part or component is to be worked to a template, the template shall be made first.
  - number: 4.2.2
    title: 样板偏差 | Template deviations
    zh: |
      样板的尺寸和角度偏差应满足表 1。
    en: |
      The sizes and angles of templates shall meet Table 1.
  - section: 4.3
    title: 下料 | Cutting to size
  - number: 4.3.1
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
  - number: 4.3.2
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
  - number: 4.3.3
    title: 钢板边缘斜度 | Slope of plate edges
    zh: |
      钢板下料后，边缘的斜度应满足表 2。
    en: |
      The slope of a cut plate edge shall meet Table 2.
  - number: 4.3.4
    title: 钢管端面斜度 | Slope of tube ends
    zh: |
      钢管下料后，端面的斜度应满足表 3。
    en: |
      The slope of a cut tube end shall meet Table 3.
  - number: 4.3.5
    title: 角钢切割 | Cutting angles
    zh: |
      角钢切口的斜度和拉角应满足表 4。
    en: |
      The slope and corner drag of cuts in angles shall meet Table 4.
  - number: 4.3.6
    title: 型材下料长度 | Cut length of bars, tubes and sections
    zh: |
      （圆）钢、钢管和各种型钢切出的长度应满足表 5。
    en: |
      The cut length of (round) bar, tube and all sections shall meet Table 5.
    errata:
      - kind: lost
        what: 所据文本的条文以单独一个“钢”字开头。 | In this copy the list of products opens with the bare word "steel".
        reading: 应是“圆钢”，与表 5 的标题一致。 | Round bar is meant, as in the title of Table 5.
  - number: 4.3.7
    title: 钢板下料尺寸 | Cut size of plate
    zh: |
      钢板切出的长、宽应满足表 6。
    en: |
      The cut length and width of plate shall meet Table 6.
  - section: 4.4
    title: 矫正和成型 | Straightening and forming
  - number: 4.4.1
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
  - number: 4.4.2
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
  - number: 4.4.3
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
  - number: 4.4.4
    title: 冷矫正和冷弯曲的限值 | Limits for cold straightening and bending
    zh: |
      冷矫正、冷弯曲时，曲率半径的下限和弯曲矢高的上限应按表 7。
    en: |
      The least radius and greatest bow for cold straightening and cold bending shall follow Table 7.
  - number: 4.4.5
    title: 矫正后的偏差 | Deviations after straightening
    zh: |
      矫正过的钢板和型钢应满足表 8。
    en: |
      Straightened plate and sections shall meet Table 8.
  - number: 4.4.6
    title: 圆钢调直 | Straightening round bar
    zh: |
      圆钢宜用机械方法调直。
    en: |
      Round bar should be straightened by machine.
  - number: 4.4.7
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
        what: 本条一律取 1/1000；表 21 对同一个量另有规定：构件边宽不超过 1.5 m 时取边宽（mm）的倒数，更宽时取 1/1500。 | This clause gives 1/1000 throughout. For the same quantity, Table 21 gives the reciprocal of the width in mm for members up to 1.5 m wide, and 1/1500 for wider ones.
        reading: 标准没有说以哪个为准；取较严者可同时满足两处。 | The standard does not say which governs. The tighter of the two satisfies both.
  - number: 4.5
    title: 拼接 | Splicing
    zh: |
      钢材应照设计拼接。
      设计没有说明的，接头应与母材等强。
    en: |
      Steel shall be spliced as designed.
      Where the design is silent, the splice shall be as strong as the parent metal.
  - section: 4.6
    title: 边缘加工 | Edge machining
  - number: 4.6.1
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
  - number: 4.6.2
    title: 边缘加工偏差 | Deviations of machined edges
    zh: |
      加工过的边缘应满足表 9。
    en: |
      Machined edges shall meet Table 9.
  - number: 4.6.3
    title: 刨根、铲背和开坡口 | Root planing, heel removal and bevelling
    zh: |
      角钢刨根、铲背、开坡口后应满足表 10。
    en: |
      Root planing, heel removal and bevelling of angles shall meet Table 10.
  - section: 4.7
    title: 制孔 | Holing
  - number: 4.7.1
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
  - number: 4.7.2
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
  - number: 4.7.3
    title: 螺栓孔的精度 | Accuracy of bolt holes
    zh: |
      A、B 级螺栓孔（I 类孔）：精度应为 H12，孔壁粗糙度 Ra 不应超过 12.5 µm，孔径应满足表 11。
      C 级螺栓孔（II 类孔）：孔壁粗糙度 Ra 不应超过 25 µm，偏差应满足表 12。
    en: |
      Holes for grade A and B bolts (class I holes) shall be to H12, with wall roughness Ra no more than 12.5 µm. Their diameter shall meet Table 11.
      Holes for grade C bolts (class II holes) shall have wall roughness Ra no more than 25 µm, and shall meet Table 12.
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
  - number: 4.7.4
    title: 孔距 | Hole spacing
    zh: |
      螺栓孔的孔距、准距和端边距应满足表 13。
    en: |
      The spacing, gauge and edge distances of bolt holes shall meet Table 13.
  - section: 4.8
    title: 制弯 | Bending
  - number: 4.8.1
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
  - number: 4.8.2
    title: 制弯偏差 | Bending deviations
    zh: |
      弯制的钢板和角钢应满足表 14。
    en: |
      Bent plates and angles shall meet Table 14.
  - section: 4.9
    title: 钢管加工 | Making tubes
  - number: 4.9.1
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
  - number: 4.9.2
    title: 制成管的外观 | Condition of the formed tube
    zh: |
      制成的钢管，管面和管端都不应出现裂纹或褶皱。
      焊接管的坡口应由专用机械开出。
      对接焊缝应有平整的表面。
    en: |
      A tube formed from plate shall have no cracks or wrinkles on its surface or ends.
      Grooves in welded tube shall be cut by a purpose-built machine.
      Butt welds shall have an even surface.
  - number: 4.9.3
    title: 焊接钢管杆件的偏差 | Deviations of welded tube members
    zh: |
      用焊接钢管做的杆件应满足表 15。
    en: |
      Members made of welded tube shall meet Table 15.
  - section: 4.10
    title: 组装 | Fit-up
  - number: 4.10.1
    title: 组装胎具 | Fit-up jigs
    zh: |
      组装组合构件、节点时，宜使用专用胎具。
    en: |
      Built-up members and nodes should be fitted up in purpose-made jigs.
  - number: 4.10.2
    title: 定位焊 | Tack welds
    zh: |
      焊定位焊的焊工应持有相应合格证。
      焊材应同正式焊接的一样，质量要求也应同最终焊缝一样。
    en: |
      Tack welds shall be made by a welder with the appropriate certificate.
      They shall use the same consumables as the final weld, and meet the same quality requirements.
  - number: 4.10.3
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
  - number: 4.10.4
    title: 试组装 | Trial fit-up
    zh: |
      构件构造复杂时，宜先试组装。
    en: |
      A member of complex construction should have a trial fit-up.
  - number: 4.10.5
    title: 组装偏差 | Fit-up deviations
    zh: |
      焊接接头和截面的组装应满足表 16。
    en: |
      The fit-up of welded joints and sections shall meet Table 16.
  - section: 4.11
    title: 焊接 | Welding
  - number: 4.11.1
    title: 焊接环境 | Conditions for welding
    zh: |
      没有有效防护设施的，遇到以下任一情形就不得焊接：
      a) 风力超过 4 级；
      b) 正在下雨、下雪；
      c) 相对湿度达到 90% 及以上；
      d) 焊 Q235 时环境温度不到 0 °C，焊 Q345 时不到 5 °C。
    en: |
      Without effective protection, welding shall not be done in any of these conditions:
      a) Wind above force 4.
      b) Rain or snow.
      c) Relative humidity of 90% or more.
      d) Ambient temperature below 0 °C for Q235, or below 5 °C for Q345.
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
  - number: 4.11.2
    title: 焊材的匹配、烘焙和存放 | Matching, baking and storing consumables
    zh: |
      焊材（焊条、焊丝、焊剂、电渣焊熔嘴等）应按设计和 JGJ 81-2002 与母材匹配。
      使用之前，焊条、焊剂、药芯焊丝和熔嘴等应烘焙、存放得当，以产品说明书和焊接工艺文件为准。
    en: |
      Consumables (covered electrodes, wire, flux, electroslag guide tubes and so on) shall match the parent metal as the design and JGJ 81-2002 require.
      Before use, electrodes, flux, flux-cored wire, guide tubes and the like shall be baked and stored as their product instructions and the welding procedure documents say.
  - number: 4.11.3
    title: 焊工资格 | Welder qualification
    zh: |
      焊工应通过考试、持有合格证书。
      所焊内容应限于考试通过的项目和认可的范围。
    en: |
      A welder shall pass a test and hold a certificate.
      The welder shall work only within the tests passed and their approved range.
  - number: 4.11.4
    title: 焊接工艺评定 | Welding procedure qualification
    zh: |
      钢材、焊材、焊接方法或焊后热处理等是第一次使用的，应做焊接工艺评定，再依评定报告定出工艺。
    en: |
      A steel, consumable, welding process, post-weld heat treatment or the like that is used for the first time shall have a welding procedure qualification, and the procedure is set from its report.
  - number: 4.11.5
    title: 内部缺陷探伤 | Testing for internal flaws
    zh: |
      一级、二级焊缝凡设计要求全焊透的，应以超声波探伤查内部缺陷；超声波判断不了的，应改用射线探伤。
      探伤方法和缺陷分级应按 GB 11345-1989（超声波）或 GB 3323-2005（射线）。
      圆管 T、K、Y 形节点的相贯线焊缝，方法和分级应按 JGJ 81-2002。
      一级、二级焊缝的评定等级、检验等级、探伤比例应按表 17。比例应这样计算：
      a) 工厂焊缝逐条计算，每条至少探 200 mm；短于 200 mm 的整条探。
      b) 现场焊缝按条数计，类型和施焊条件都相同的算在一起；至少探 200 mm，且至少探 1 条。
    en: |
      Grade 1 and grade 2 welds designed for complete joint penetration shall have ultrasonic testing for internal flaws. Where it cannot judge a flaw, radiographic testing shall be used.
      The method and the grading of flaws shall follow GB 11345-1989 (ultrasonic) or GB 3323-2005 (radiographic).
      For intersection welds at T, K and Y joints of round tube, they shall follow JGJ 81-2002.
      The acceptance level, testing level and extent for grade 1 and grade 2 welds shall follow Table 17. The extent shall be counted thus:
      a) Shop welds: on each weld, with at least 200 mm tested. A weld shorter than 200 mm is tested in full.
      b) Site welds: on the number of welds of one type made in the same conditions, with at least 200 mm and at least 1 weld tested.
    errata:
      - kind: xref
        what: 两项探伤标准在本条写作 GB，在第 2 章写作 GB/T。 | The two testing standards are cited as GB here, but as GB/T in chapter 2.
        reading: 即 GB/T 11345-1989 和 GB/T 3323-2005。 | They are GB/T 11345-1989 and GB/T 3323-2005.
  - number: 4.11.6
    title: 熔透组合焊缝的焊脚 | Legs of full-penetration combined welds
    zh: |
      T 形、十字、角接等接头中，要求熔透的对接与角对接组合焊缝，焊脚应至少为 t/4（图 1 的 a、b、c）。
      构件按设计要验算疲劳的，腹板同上翼缘之间的焊缝，焊脚取 t/2，但不应超过 10 mm（图 1 的 d）。
      焊脚尺寸允许偏差：0～4 mm。
      所据文本缺此图，看不出 t 指哪块板的厚度。
    en: |
      In T, cruciform, corner and similar joints, a combined butt and fillet weld that needs full penetration shall have a leg of at least t/4 (Figure 1 a, b and c).
      In a member designed with a fatigue check, the weld between web and top flange has a leg of t/2, which shall not exceed 10 mm (Figure 1 d).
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
  - number: 4.11.7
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
        note: 表 18 允许三级焊缝有个别弧坑裂纹 | Table 18 allows isolated crater cracks in the lowest weld grade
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
  - number: 4.11.8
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
  - number: 4.11.9
    title: 焊工钢印 | Welder's stamp
    zh: |
      焊完应打焊工钢印，打在哪条焊缝、哪个位置由工艺规定。
    en: |
      After welding, the welder's stamp shall be struck on the welds and at the places that the procedure names.
  - number: 4.11.10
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
  - number: 4.11.11
    title: 二级、三级焊缝外观 | Appearance of grade 2 and 3 welds
    zh: |
      二级和三级焊缝的外观缺陷应满足表 18。
    en: |
      Visible flaws in grade 2 and grade 3 welds shall meet Table 18.
  - number: 4.11.12
    title: 对接和全熔透焊缝的尺寸 | Size of butt and full-penetration welds
    zh: |
      对接焊缝、完全熔透的组合焊缝，余高和错边应满足表 19。
    en: |
      The reinforcement and misalignment of butt welds and full-penetration combined welds shall meet Table 19.
  - number: 4.11.13
    title: 角焊缝和部分焊透焊缝的尺寸 | Size of fillet and partial-penetration welds
    zh: |
      角焊缝、部分焊透的组合焊缝，焊脚和余高应满足表 20。
      hf > 8.0 mm 的角焊缝，焊脚可在局部比设计值小 1.0 mm；这些部位合计不得超过焊缝长度的 10%。
      焊接 H 形梁的腹板与翼缘之间的焊缝，从两端各算起 2 倍翼缘宽度以内，焊脚不得小于设计值。
    en: |
      The leg size and reinforcement of fillet welds and partial-penetration combined welds shall meet Table 20.
      A fillet with hf > 8.0 mm may locally be 1.0 mm under its design leg. Such places shall total no more than 10% of the weld length.
      In a welded H-beam, the web-to-flange weld shall not be under its design leg within 2 flange widths of either end.
  - number: 4.11.14
    title: 凹形角焊缝 | Concave fillet welds
    zh: |
      角焊缝的凹形是焊出来的，焊缝应平缓地过渡到母材。
      凹形是加工出来的，表面不得留有切痕。
    en: |
      A fillet welded concave shall blend gently into the parent metal.
      A fillet machined concave shall have no tool marks left on it.
  - number: 4.11.15
    title: 焊缝观感 | Look of welds
    zh: |
      焊缝应外形匀称、成型较好。
      焊道之间、焊道同母材之间应较平滑地过渡。
      焊渣、飞溅应清理干净。
    en: |
      Welds shall be uniform and reasonably well formed.
      Runs shall blend fairly smoothly into each other and into the parent metal.
      Slag and spatter shall be cleaned off.
  - number: 4.11.16
    title: 胎具和反变形 | Jigs and presetting
    zh: |
      焊接宜使用专用胎具。
      容易焊出较大变形的地方应做反变形，其数值可由试验得出。
    en: |
      Welding should be done in purpose-made jigs.
      Places that tend to distort a lot shall be preset against it. The amount may be found by trial.
  - section: 4.12
    title: 构件外形尺寸 | Member dimensions
  - number: 4.12.1
    title: 构件的偏差 | Member deviations
    zh: |
      构件的长度、弯曲，以及法兰盘和节点板，应满足表 21。
    en: |
      The length and bow of members, and their flange plates and gusset plates, shall meet Table 21.
  - number: 4.12.2
    title: 焊接 H 型钢 | Welded H-sections
    zh: |
      焊接 H 型钢的截面和形状应满足表 22。
    en: |
      The section and shape of welded H-sections shall meet Table 22.
  - number: 4.12.3
    title: 平台、钢梯和栏杆 | Platforms, ladders and railings
    zh: |
      钢制的平台、梯子和防护栏杆，外形尺寸应满足表 23。
    en: |
      The dimensions of steel platforms, ladders and guard railings shall meet Table 23.
  - section: 4.13
    title: 标识 | Identification
  - number: 4.13.1
    title: 零件钢印 | Stamping parts
    zh: |
      零件上应用钢字模压出标识：先塔段，后零件号。
    en: |
      Parts shall be identified with steel stamps: tower section first, then part number.
  - number: 4.13.2
    title: 钢印的尺寸和质量 | Size and quality of stamps
    zh: |
      钢印应排得整齐，字不得残缺。
      字高 8～18 mm，印深 0.5～1.0 mm。
      钢印周围的表面不得凹陷或凸起，边缘不得出现裂纹、缺口。
    en: |
      Stamps shall be neatly aligned, with no faulty characters.
      Characters are 8–18 mm high and 0.5–1.0 mm deep.
      The steel near a stamp shall have no hollow or bulge, and its edge no crack or notch.
    stage: part
    unit: mm
    limits:
      - key: height
        item: 钢印字体高度 | Height of stamped characters
        characteristic: other-size
        limit: 8 ~ 18
      - key: depth
        item: 钢印压印深度 | Depth of stamping
        characteristic: other-size
        limit: 0.5 ~ 1.0
  - number: 4.13.3
    title: 焊件上的钢印 | Stamps on welded work
    zh: |
      焊件上的钢印不得遮住。
    en: |
      Stamps on welded parts shall not be covered.
  - section: 4.14
    title: 预拼装 | Trial assembly
  - number: 4.14.1
    title: 工厂拼装 | Shop assembly
    zh: |
      构件出厂之前，制造单位应依设计或合同的要求在厂内拼装。
    en: |
      Before members leave the works, the fabricator shall assemble them in the shop as the design or the contract requires.
  - number: 4.14.2
    title: 预拼装作业 | Carrying out the assembly
    zh: |
      支承凳或平台应经测量调平。
      拼装中不应用大锤敲打。
      检查时，临时固定和拉紧用的装置应全部卸掉。
    en: |
      Stools or platforms shall be surveyed and levelled.
      Sledgehammers shall not be used in the assembly.
      All temporary fixings and pulling devices shall be off when it is checked.
  - number: 4.14.3
    title: 就位率和通过率 | Fit and pass rates
    zh: |
      无论分段预拼还是总体预拼，零件、构件的就位率为 100%，螺栓的通过率也为 100%。
    en: |
      In trial assembly, whether of a sectioned member or of members together, 100% of parts and members fit into place and 100% of bolts pass.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: fit-rate
        item: 零、构件就位率 | Share of parts and members that fit into place
        characteristic: process
        limit: ≥ 100
      - key: bolt-pass-rate
        item: 螺栓通过率 | Share of bolts that pass
        characteristic: hole-pass-rate
        limit: ≥ 100
  - number: 4.15
    title: 防腐蚀处理 | Corrosion protection
    zh: |
      防腐蚀应按 GY 64-2010 来做。
    en: |
      Corrosion protection shall follow GY 64-2010.
