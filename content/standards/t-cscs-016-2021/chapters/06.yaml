chapter: 6
title: 加工制作 | Fabrication
clauses:
  - section: 6.1
    title: 一般规定 | General
  - number: 6.1.1
    title: 开工前的技术交底 | Briefing before work starts
    zh: |
      动工之前，加工人员应先掌握工艺流程、加工详图及加工工艺。
      技术交底应由深化设计人员向加工人员作出。
    en: |
      Before fabrication starts, the shop staff shall know the process route, the shop drawings and the working procedures.
      The detailers shall give them a technical briefing.
  - number: 6.1.2
    title: 质量依据 | Basis for quality
    zh: |
      设计文件和有关的国家现行标准，加工质量都应满足。
    en: |
      The quality of fabrication shall meet the design documents and the relevant current national standards.
  - number: 6.1.3
    title: 文件存档 | Keeping records
    zh: |
      加工制作文件应由制作单位按要求归档保存。
    en: |
      The fabricator shall archive the fabrication documents as required.
  - number: 6.1.4
    title: 采用数字化技术 | Use of digital methods
    zh: |
      为提高效率和质量，制作单位宜应用数字化技术。
    en: |
      The fabricator should use digital technology to raise productivity and quality.
  - section: 6.2
    title: 钢材管理 | Control of steel
  - number: 6.2.1
    title: 钢材标记 | Marks on steel
    zh: |
      牌号、规格、批号等应清楚地标在钢材表面。
    en: |
      The grade, size, batch number and the like shall be clearly marked on the steel.
  - number: 6.2.2
    title: 表面缺陷的修整 | Dressing surface defects
    zh: |
      超标的表面缺陷（锈蚀、麻点、划伤、压痕等）可用打磨、焊接等办法消除。
      修整应按 GB/T 14977（热轧钢板表面质量）执行。
    en: |
      Surface defects beyond the limits (rust, pits, scratches, dents and the like) may be removed by grinding, welding or other means.
      The dressing shall meet GB/T 14977 (surface quality of hot-rolled plate).
  - number: 6.2.3
    title: 套料用钢材的尺寸 | Size of steel for nesting
    zh: |
      零件要求套料时，所用钢材的外形尺寸应与套料图相符。
    en: |
      Where parts are to be nested, the size of the steel shall suit the nesting drawing.
  - number: 6.2.4
    title: 余料管理 | Offcuts
    zh: |
      1. 余料应按牌号和规格分类。
      2. 号料或切割留下的余料，表面应移植原钢材的牌号。单块钢板余料达到 2 m² 及以上的，批号也应一并移植。
      3. 牌号不清的余料严禁使用。
      4. 余料牌号清楚而批号不清的，不得用来做主要受力构件。
    en: |
      1. Offcuts shall be sorted by grade and size.
      2. The grade of the original steel shall be transferred to each offcut left by marking-out or cutting. A plate offcut of 2 m² or more shall carry the batch number too.
      3. An offcut of unclear grade must never be used.
      4. An offcut with a clear grade but an unclear batch number shall not go into a main load-bearing member.
  - section: 6.3
    title: 放样和号料 | Layout and marking-out
  - number: 6.3.1
    title: 依据与余量 | Basis and allowances
    zh: |
      放样、号料应以施工详图和工艺文件为准，并应留出工艺所需的余量。
    en: |
      Layout and marking-out shall follow the shop drawings and process documents, and shall include the allowances that the process needs.
  - number: 6.3.2
    title: 放样与样板的偏差 | Deviations of layouts and templates
    zh: |
      放样及样板、样杆的偏差应在表 6.3.2 的范围内。
    en: |
      Layouts, templates and measuring rods shall be within Table 6.3.2.
  - number: 6.3.3
    title: 号料的偏差 | Deviations in marking-out
    zh: |
      用样板号料的，号料相对样板的偏差应在表 6.3.3 的范围内。
    en: |
      Where parts are marked out from a template, the marks shall match it within Table 6.3.3.
  - number: 6.3.4
    title: 钢材预处理 | Pretreatment of steel
    zh: |
      应先预处理，后号料。
      1. 钢板的不平度既超出本标准限值、又影响切割质量的，应整平。
      2. 设计或国家现行标准有此规定的，钢材应先喷砂，再喷防护底漆。
      3. 预处理后，原有的牌号、规格、批号等标记应重新移植到钢材表面。
      4. 构件完工后应喷砂除掉防护底漆，除掉之后才可喷防腐底漆。
    en: |
      Pretreatment shall come before marking-out.
      1. Plate shall be levelled if it is more uneven than this standard allows and this affects the quality of cutting.
      2. Where the design or a current national standard says so, the steel shall be blast cleaned and sprayed with a protective shop primer.
      3. The original marks (grade, size, batch number and the like) shall be transferred to the pretreated surface.
      4. The shop primer shall be blasted off the finished member. Only then may the anti-corrosion primer be sprayed.
  - number: 6.3.5
    title: 风电塔架的排版 | Plate layout for wind towers
    zh: |
      风电塔架放样、号料时：
      1. 一个筒节排出的纵缝不应多于 1 条。相邻两筒节的纵缝应相错 180°。
      2. 母材复验试板、产品纵缝焊接试板应一并排出。试板上应打钢印，写明材质、板厚、炉批号，以及母板所制构件的编号等。
    en: |
      In layout and marking-out for wind towers:
      1. A shell course shall have no more than 1 longitudinal seam. The seams of neighbouring courses shall be staggered by 180°.
      2. The layout shall include a verification test plate for the parent metal and a production test plate for the longitudinal seam. Each shall be hard-stamped with the material, thickness, heat and batch number, the number of the member made from the parent plate, and the like.
    stage: marking
    unit: count
    limits:
      - key: seams
        item: 风电塔架每个筒节的纵缝条数 | Longitudinal seams in a wind tower shell course
        characteristic: seam-spacing
        limit: ≤ 1
  - section: 6.4
    title: 切割与坡口 | Cutting and grooves
  - number: 6.4.1
    title: 切割方法 | Cutting methods
    zh: |
      可用的方法有机械切割、火焰（氧-燃气）切割，以及等离子、激光切割等。
    en: |
      Parts may be cut mechanically, by oxy-fuel flame, by plasma, by laser or by other methods.
  - number: 6.4.2
    title: 切割的通用要求 | General rules for cutting
    zh: |
      1. 待切区域的表面应先清理干净。
      2. 等离子切割宜用于钢管、钢管的相贯线端部，以及厚 12 mm 及以下的零件。
      3. 工艺参数应按设备类型、板厚、所用气体等选定。
      4. 切割面上不应有裂纹、夹渣、分层之类的缺陷，缺棱不应超过 1.0 mm。
      5. 切完应清除飞边、毛刺等。
      6. 桥梁所用型材（H 型钢、钢管、角钢、槽钢等）宜用机械方法切割。
    en: |
      1. The area to be cut shall be cleaned first.
      2. Plasma should be used for tubes, their profiled ends, and parts up to 12 mm thick.
      3. Cutting parameters shall suit the type of equipment, the thickness, the cutting gas and the like.
      4. A cut face shall have no cracks, slag inclusions, laminations or similar defects, and no edge loss over 1.0 mm.
      5. Flash and burrs shall be removed afterwards.
      6. Sections for bridges (H-sections, tubes, angles, channels and the like) should be cut mechanically.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 切割面缺棱 | Edge loss on a cut face
        characteristic: notch
        limit: ≤ 1.0
      - key: defects
        item: 切割面的裂纹、夹渣、分层 | Cracks, slag inclusions and laminations on a cut face
        characteristic: appearance
        limit: none
  - number: 6.4.3
    title: 机械切割与剪切 | Mechanical cutting and shearing
    zh: |
      1. 锯条（锯盘）及锯切速度应与零件的外形尺寸和壁厚相适应。
      2. 厚 12 mm 及以下的零件用剪切加工，剪切面应平整。环境温度过低时不得剪切或冲孔：碳素结构钢为低于 -16 °C，低合金高强度结构钢为低于 -12 °C。
      3. 上下剪刀板之间的间隙应按板厚和强度等级选定。
      4. 桥梁零件不宜剪切。
      5. 机械切割的偏差应在表 6.4.3 的范围内。
    en: |
      1. The saw blade (or disc) and the sawing speed shall suit the size and wall thickness of the part.
      2. Parts up to 12 mm thick are sheared, and the sheared face shall be even. Carbon structural steel shall not be sheared or punched at an air temperature below -16 °C, nor high-strength low-alloy structural steel below -12 °C.
      3. The gap between the upper and lower blades shall suit the thickness and the strength grade.
      4. Bridge parts should not be sheared.
      5. Mechanical cutting shall be within Table 6.4.3.
    stage: part
    unit: °C
    limits:
      - key: shear-thickness
        item: 剪切零件的板厚 | Thickness of a sheared part
        characteristic: process
        unit: mm
        limit: ≤ 12
      - key: shear-air-carbon
        item: 碳素结构钢剪切、冲孔的环境温度 | Air temperature for shearing or punching carbon structural steel
        characteristic: environment
        limit: ≥ -16
      - key: shear-air-low-alloy
        item: 低合金高强度结构钢剪切、冲孔的环境温度 | Air temperature for shearing or punching high-strength low-alloy steel
        characteristic: environment
        limit: ≥ -12
  - number: 6.4.4
    title: 火焰切割 | Flame cutting
    zh: |
      1. 割嘴型号、气压、切割速度等参数应按板厚和材质选定。
      2. 板较厚、强度等级又较高的，切割参数应经火焰切割工艺评定试验确定。
      3. 宜由板边起割。若在板中间起割，打孔处到零件边缘之间应留加工余量。
      4. 用数控自动切割机时，板边的余料应随时清走。
      5. 长宽比大的厚板，割后宜用工艺措施消除热切割应力。
    en: |
      1. The nozzle, gas pressure, cutting speed and other parameters shall suit the thickness and the material.
      2. For thick plate of a high strength grade, a flame-cutting procedure qualification test shall set the parameters.
      3. A cut should start at the edge of the plate. If it starts inside the plate, a machining allowance shall be left between the pierced hole and the edge of the part.
      4. On a CNC cutting machine, scrap at the plate edge shall be cleared promptly.
      5. After long, narrow parts are cut from thick plate, steps should be taken to relieve the cutting stresses.
  - number: 6.4.5
    title: 热切割的偏差与切割面硬度 | Deviations and hardness in thermal cutting
    zh: |
      1. 热切割的质量应满足表 6.4.5-1。
      2. 钢管的相贯线切口应满足表 6.4.5-2。
      3. 风电塔架的零件应满足表 6.4.5-3。
      4. 桥梁零件宜用数控、自动或半自动方式切割，偏差应满足表 6.4.5-4。切割面硬度：强度等级低于 420 MPa 的钢材不应超过 350 HV10，420 MPa 及以上的不应超过 380 HV10。
    en: |
      1. Thermal cuts shall meet Table 6.4.5-1.
      2. Profiled tube ends shall meet Table 6.4.5-2.
      3. Wind tower parts shall meet Table 6.4.5-3.
      4. Bridge parts should be cut by CNC, automatic or semi-automatic machine, and shall meet Table 6.4.5-4. The cut face shall be no harder than 350 HV10 for a strength grade below 420 MPa, and no harder than 380 HV10 for 420 MPa and above.
    stage: part
    unit: HV10
    variables:
      f: 钢材强度等级 | Strength grade of the steel | MPa
    limits:
      - key: hardness
        item: 桥梁零件切割面硬度 | Hardness of the cut face of a bridge part
        characteristic: hardness
        limit:
          f < 420: ≤ 350
          f ≥ 420: ≤ 380
  - number: 6.4.6
    title: 边缘加工 | Edge machining
    zh: |
      1. 边缘可用气割或机械方法加工，去除量不应少于 2.0 mm。桥梁零件的硬度“大于 HV10”（门槛值缺失）时，去除量不应少于 3.0 mm。
      2. 外形尺寸要求较高、或边缘另有特殊要求的零件，可刨边或铣边。
      3. 机加工边缘的光洁度应达到设计及工艺文件的要求。
      4. 机加工的偏差应满足表 6.4.6-1。
      5. 桥梁零件机加工的偏差应满足表 6.4.6-2。
    en: |
      1. Edges may be prepared by gas cutting or by machining, and at least 2.0 mm shall be removed. On a bridge part whose hardness is "above HV10" (the threshold is missing), at least 3.0 mm shall be removed.
      2. Edges may be planed or milled where the size of a part has to be precise or its edge has special requirements.
      3. The finish of a machined edge shall meet the design and process documents.
      4. Machining shall be within Table 6.4.6-1.
      5. Machining of bridge parts shall be within Table 6.4.6-2.
    stage: part
    unit: mm
    limits:
      - key: removal
        item: 边缘加工的去除量 | Metal removed in edge machining
        characteristic: other-size
        limit: ≥ 2.0
      - key: removal-bridge
        item: 硬度超限的桥梁零件边缘去除量 | Metal removed from the edge of an over-hard bridge part
        characteristic: other-size
        limit: ≥ 3.0
        note: 适用的硬度门槛值缺失 | The hardness above which this applies is missing
    errata:
      - kind: lost
        cells: [removal-bridge]
        what: 第 1 款只写了硬度大于“HV10”。这是硬度标尺的名称，数值没有给出。 | Item 1 says only that the hardness is above "HV10". That names the test scale; the value is missing.
        reading: '可能是第 6.4.5 条第 4 款的切割面硬度限值：350 HV10，强度等级 420 MPa 及以上为 380 HV10。 | Probably the cut-face limits of clause 6.4.5 item 4: 350 HV10, or 380 HV10 for a grade of 420 MPa and above.'
  - number: 6.4.7
    title: 坡口加工 | Preparing grooves
    zh: |
      开坡口可用火焰切割、刨边等方法。
      1. 火焰切割 50° 以上（不含）的坡口，宜反向切割。角度超过 65° 的，宜用机械刨边。
      2. 火焰切割的坡口，底部宜留钝边，且不小于 2 mm。
      3. 机加工或精密切割的坡口，其允许偏差应由加工工艺决定。过渡段的坡口应磨得匀顺。
      4. 桥梁零件宜用机械方法开坡口。坡口的尺寸和允许偏差应由焊接工艺评定试验得出。
    en: |
      Grooves may be made by flame cutting, planing or other methods.
      1. A flame-cut groove of more than 50° should be made by reverse cutting. One of more than 65° should be planed.
      2. A flame-cut groove should keep a root face of at least 2 mm.
      3. For a machined or precision-cut groove, the permitted deviations shall be set by the process. The groove in a transition shall be ground smooth.
      4. Grooves on bridge parts should be machined. Their sizes and permitted deviations shall come from the welding procedure qualification test.
    stage: part
    unit: mm
    limits:
      - key: root-face
        item: 火焰切割坡口的钝边 | Root face of a flame-cut groove
        characteristic: root-face
        limit: ≥ 2
        note: 推荐值（宜） | Recommended (should)
  - number: 6.4.8
    title: 输电铁塔零件的切割 | Cutting transmission tower parts
    zh: |
      输电线路铁塔的零件，切割后应满足表 6.4.8。
    en: |
      Cut parts for transmission line towers shall meet Table 6.4.8.
  - section: 6.5
    title: 矫正 | Straightening
  - number: 6.5.1
    title: 矫正方法 | Straightening methods
    zh: |
      零件、构件加工后变形超差的，可以矫正：用机械，用火焰加热，或两者并用。
    en: |
      A part or member that is distorted beyond the permitted deviation after fabrication may be straightened mechanically, by flame heating, or by both together.
  - number: 6.5.2
    title: 矫正后的表面 | Surface after straightening
    zh: |
      矫正不应给钢材表面留下明显损伤。
      压痕不应深于 0.5 mm，也不应深于板厚负偏差的 1/2。
    en: |
      Straightening shall leave no obvious damage on the surface.
      A dent shall be no deeper than 0.5 mm, and no deeper than 1/2 of the minus tolerance on thickness.
    stage: part
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: dent
        item: 压痕深度 | Dent depth
        characteristic: surface-damage
        limit: ≤ min(0.5, e/2)
  - number: 6.5.3
    title: 冷矫正的最低环境温度 | Lowest air temperature for cold straightening
    zh: |
      下列情况不得冷矫正：
      - 碳素结构钢，气温低于 -16 °C。
      - 低合金高强度结构钢，气温低于 -12 °C。
    en: |
      Steel shall not be straightened cold in these cases:
      - Carbon structural steel, in air below -16 °C.
      - High-strength low-alloy structural steel, in air below -12 °C.
    stage: part
    unit: °C
    limits:
      - key: cold-carbon
        item: 碳素结构钢冷矫正的环境温度 | Air temperature for cold straightening of carbon structural steel
        characteristic: environment
        limit: ≥ -16
      - key: cold-low-alloy
        item: 低合金高强度结构钢冷矫正的环境温度 | Air temperature for cold straightening of high-strength low-alloy steel
        characteristic: environment
        limit: ≥ -12
  - number: 6.5.4
    title: 热矫正温度与冷却 | Hot-straightening temperature and cooling
    zh: |
      热矫正宜加热到 700 °C～800 °C，不应高于 900 °C，也不应低于 600 °C。
      屈服强度达到 460 MPa 的钢材，以及以热处理状态供货的钢材，不宜热矫正。非做不可时，应加热到 600 °C～650 °C，同时不得超过该钢材的回火温度。
      低合金高强度结构钢矫正后应让其自然冷却，严禁浇水。
    en: |
      For hot straightening, steel should be heated to 700 °C to 800 °C. It shall be no hotter than 900 °C and no cooler than 600 °C.
      Steel with a yield strength of 460 MPa or more, and steel supplied heat-treated, should not be hot straightened. If it has to be, it shall be heated to 600 °C to 650 °C, and not above its tempering temperature.
      High-strength low-alloy structural steel shall cool naturally afterwards, and must never be cooled with water.
    stage: part
    unit: °C
    limits:
      - key: recommended
        item: 热矫正的推荐加热温度 | Recommended hot-straightening temperature
        characteristic: straightening-temperature
        limit: 700 ~ 800
        note: 推荐值（宜） | Recommended (should)
      - key: permitted
        item: 热矫正加热温度的上下限 | Permitted hot-straightening temperature
        characteristic: straightening-temperature
        limit: 600 ~ 900
      - key: high-strength
        item: 屈服强度 460 MPa 及以上或热处理状态供货的钢材 | Steel of 460 MPa yield or more, or supplied heat-treated
        characteristic: straightening-temperature
        limit: 600 ~ 650
        note: 不宜热矫正；确需时还不得超过回火温度 | Should not be hot straightened; if it has to be, also not above the tempering temperature
    figures: { high-strength: 460 }
  - number: 6.5.5
    title: 停止施加外力的温度 | Temperature at which force stops
    zh: |
      火焰加热与机械并用时，加热区一旦降到 400 °C 或更低，就不得再对它施加任何外力。
    en: |
      When flame heating and mechanical force are used together, no force of any kind shall be put on the heated zone once it has cooled to 400 °C or below.
    stage: part
    unit: °C
    limits:
      - key: force
        item: 施加外力时加热区的温度 | Temperature of the heated zone while force is applied
        characteristic: straightening-temperature
        limit: '> 400'
  - number: 6.5.6
    title: 热矫正次数 | Number of heats
    zh: |
      同一处的热矫正不宜多于 2 次。
    en: |
      One area should not be hot straightened more than 2 times.
    stage: part
    unit: count
    limits:
      - key: heats
        item: 同一区域热矫正的次数 | Hot straightenings of one area
        characteristic: process
        limit: ≤ 2
        note: 推荐值（宜） | Recommended (should)
  - number: 6.5.7
    title: 翼缘板反变形 | Presetting flanges
    zh: |
      厚板的 H 形或 T 形构件，翼缘板宜在焊前做反变形，以抵消焊接角变形。
    en: |
      The flanges of thick-plate H and T members should be preset before welding, to offset angular distortion.
  - number: 6.5.8
    title: 以后续焊接矫正 | Correction by later welding
    zh: |
      构件朝一个方向的焊接变形，可借后续焊接引起的变形来抵消。
    en: |
      Welding distortion in one direction may be corrected by the distortion that later welds cause.
  - number: 6.5.9
    title: 矫正后的偏差 | Deviations after straightening
    zh: |
      矫正过的钢材应满足表 6.5.9。
    en: |
      Straightened steel shall meet Table 6.5.9.
  - number: 6.5.10
    title: 桥梁零件的矫正 | Straightening bridge parts
    zh: |
      桥梁零件宜冷矫正，气温不宜在 -12 °C 以下。矫正不应在表面留下明显的凹痕或损伤。
      1. 热矫正应按表 6.5.10-1 控制。
      2. 热矫正之后应缓冷。未冷到室温时，严禁保温，严禁锤击，也严禁用水急冷。
      3. 矫正后的偏差应满足表 6.5.10-2。
    en: |
      Bridge parts should be straightened cold, and the air should not be below -12 °C. Straightening shall leave no obvious dents or damage on the surface.
      1. Hot straightening shall follow Table 6.5.10-1.
      2. The part shall then cool slowly. Until it reaches room temperature it must never be insulated to hold its heat, hammered or quenched with water.
      3. Straightened parts shall meet Table 6.5.10-2.
    stage: part
    unit: °C
    limits:
      - key: cold-air
        item: 桥梁零件冷矫正的环境温度 | Air temperature for cold straightening of bridge parts
        characteristic: environment
        limit: ≥ -12
        note: 推荐值（宜） | Recommended (should)
