chapter: 6
title: 制作 | Fabrication
clauses:
  - section: 6.1
    title: 通则 | General
  - number: 6.1.1
    title: 钢材存放 | Storing steel
    zh: |
      存放钢材应依照 JTG/T 3651—2022。
    en: |
      Steel shall be stored as JTG/T 3651—2022 requires.
  - number: 6.1.2
    title: 钢板预处理 | Pretreating plate
    zh: |
      下料之前的钢板预处理应依照 JTG/T 3651—2022。
    en: |
      Plate shall be pretreated before cutting as JTG/T 3651—2022 requires.
  - number: 6.1.3
    title: 下料前的核对与吊运 | Checks before cutting, and handling
    zh: |
      下料、加工应以加工图和工艺文件为依据。
      应先核对钢材牌号、规格、外观及质检资料等，无误才可下料。
      吊运、搬动或存放不应使钢材永久变形。
      吊运、搬动钢板应用磁力吊；板夹钳之类容易伤板的夹持工具不应使用。
    en: |
      Cutting and working shall follow the fabrication drawings and process documents.
      The grade, size, appearance, inspection papers and the like shall be checked first. Cutting may start only if they are right.
      Lifting, moving and storage shall not deform the steel permanently.
      Plate shall be lifted and moved with magnets. Plate clamps and other gripping tools that easily damage it shall not be used.
  - number: 6.1.4
    title: 制造厂的设施 | The fabricator's facilities
    zh: |
      制造厂宜具备数控设备和数控生产线，并有钢结构制造的协同管理平台及其他信息系统等设施。
    en: |
      The fabricator should have CNC machines and production lines, a shared management platform for steel fabrication, and other related information systems.
  - number: 6.1.5
    title: 计量器具 | Measuring instruments
    zh: |
      检验用的计量器具应已检定合格，且未过有效期。
    en: |
      Instruments used for inspection shall have passed verification and be within its period of validity.
  - section: 6.2
    title: 前期准备 | Preparation
  - number: 6.2.1
    title: 切割工艺评定 | Qualifying the cutting procedure
    zh: |
      遇到以下情况，应做切割工艺评定试验：
      - 某种切割工艺初次使用；
      - 切割设备有变动或经过大修。
      切割工艺文件应依试验结果编写，切割照该文件执行。
    en: |
      A cutting procedure qualification test shall be made when:
      - a cutting process is used for the first time;
      - the cutting equipment has changed or been overhauled.
      The cutting procedure shall be written from the results, and cutting shall follow it.
  - number: 6.2.2
    title: 切割方法的选用 | Choosing a cutting method
    zh: |
      - 精密切割（包括激光切割）或等离子切割：主要零件及钢箱梁横隔板宜用。
      - 剪切：只用于次要零件，或剪后还要机加工的主要零件。
      - 手工焰切：只用于工艺专门指定的零件，或切后还要加工的零件。
      切割时应把钢板放平垫稳，并让割缝下方悬空。
      切割面不应有裂纹、夹渣或分层，挂渣应除净。
    en: |
      - Precision cutting (laser included) or plasma cutting should be used for main parts and for the transverse diaphragms of box girders.
      - Shearing is only for secondary parts, or for main parts that are machined afterwards.
      - Hand flame cutting is only for parts that the procedure names, or that are worked further afterwards.
      The plate shall lie flat and steady, with a space under the kerf.
      Cut faces shall have no cracks, slag inclusions or laminations. Dross shall be removed.
    stage: part
    unit: mm
    limits:
      - key: cut-face-defects
        item: 切割面的裂纹、夹渣、分层 | Cracks, slag inclusions and laminations on a cut face
        characteristic: appearance
        limit: none
  - number: 6.2.3
    title: 精密切割边缘 | Precision-cut edges
    zh: |
      零件精密切割后若不再加工边缘，应满足：
      a) 切割面硬度：钢材强度低于 420 MPa 的，至多 350 HV10；高于 420 MPa 的，至多 380 HV10。
      b) 切割表面达到表 1 的质量。
    en: |
      A precision-cut part that gets no edge machining shall meet these:
      a) Hardness of the cut face is at most 350 HV10 for steel of strength below 420 MPa, and at most 380 HV10 for steel above 420 MPa.
      b) The cut surface meets Table 1.
    stage: part
    unit: HV10
    variables:
      R: 钢材强度 | Strength of the steel | MPa
    limits:
      - key: cut-hardness
        item: 精密切割面硬度（不再加工边缘） | Hardness of a precision-cut face left unmachined
        characteristic: hardness
        limit:
          R < 420: ≤ 350
          R > 420: ≤ 380
    errata:
      - kind: gap
        cells: [cut-hardness]
        what: 两档分别写作 420 MPa“以下”和“以上”，恰为 420 MPa 的钢（如表 4 中的 Q420q）归哪一档不明确。 | The two bands are worded as below and above 420 MPa. It is unclear which holds for steel of exactly 420 MPa, such as the Q420q of Table 4.
  - number: 6.2.4
    title: 剪切 | Shearing
    zh: |
      剪切的钢板不宜厚于 12 mm。
      剪切边应整齐，不带毛刺、反口、缺肉之类的缺陷。
      边缘要机加工的板单元，尺寸上宜留出加工余量。
      边缘不机加工的板单元，应修平剪切反口，铲净切割挂渣。
      剪切质量应达到表 2。
    en: |
      Plate that is sheared should be no thicker than 12 mm.
      Sheared edges shall be neat, without burrs, turned lips, missing metal or like defects.
      A panel whose edges will be machined should be sized with a machining allowance.
      On a panel whose edges will not be machined, sheared lips shall be dressed flat and dross chipped off.
      Sheared work shall meet Table 2.
    stage: part
    unit: mm
    limits:
      - key: shear-thickness
        item: 可剪切的板厚（宜） | Thickness of plate to be sheared (recommended)
        characteristic: thickness
        limit: ≤ 12
      - key: shear-defects
        item: 剪切边的毛刺、反口、缺肉 | Burrs, turned lips and missing metal on a sheared edge
        characteristic: appearance
        limit: none
  - number: 6.2.5
    title: 机加工边缘与顶紧面 | Machined edges and bearing faces
    zh: |
      - 加工面：Ra 不应超过 25 µm。
      - 零件边缘：加工深度应至少 3 mm，硬度至多 350 HV10。
      - 顶紧传力面：Ra 不应超过 12.5 µm。
      - 顶紧加工面对板面的垂直度：偏差不应超过板厚 t 的 0.01 倍，也不应超过 0.3 mm。
      检验靠观察、与样块对比，间隙用塞尺量。
    en: |
      - A machined face shall have Ra no more than 25 µm.
      - Edges shall be machined at least 3 mm deep, and their hardness is at most 350 HV10.
      - A face that carries load in full-contact bearing shall have Ra no more than 12.5 µm.
      - A machined bearing face shall be square to the plate surface within 0.01 times the thickness t, and within 0.3 mm.
      Check by eye and against comparison specimens, and check gaps with a feeler gauge.
    stage: part
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: roughness
        item: 加工面粗糙度 Ra | Roughness Ra of a machined face
        characteristic: roughness
        limit: ≤ 25
        unit: µm
      - key: depth
        item: 边缘加工深度 | Depth of edge machining
        characteristic: other-size
        limit: ≥ 3
      - key: hardness
        item: 加工后的边缘硬度 | Hardness of a machined edge
        characteristic: hardness
        limit: ≤ 350
        unit: HV10
      - key: bearing-roughness
        item: 顶紧传力面粗糙度 Ra | Roughness Ra of a bearing face
        characteristic: roughness
        limit: ≤ 12.5
        unit: µm
      - key: bearing-squareness
        item: 顶紧加工面对板面的垂直度 | Squareness of a bearing face to the plate
        characteristic: cut-squareness
        limit: ≤ min(0.01 t, 0.3)
  - number: 6.2.6
    title: 钢塔节段端面 | End faces of tower segments
    zh: |
      机加工的钢塔节段端面应达到表 3。
    en: |
      Machined end faces of tower segments shall meet Table 3.
  - number: 6.2.7
    title: 冷矫正 | Cold straightening
    zh: |
      零件应以冷矫方式矫正，环境温度不宜低于 -12 °C。
      矫正不应在表面留下明显凹痕或损伤。
    en: |
      Parts shall be straightened cold, at an air temperature that should not be below -12 °C.
      Straightening shall leave no obvious dents or damage on the surface.
    stage: part
    unit: °C
    limits:
      - key: cold-straightening
        item: 零件冷矫正的环境温度（宜） | Air temperature for cold straightening of parts (recommended)
        characteristic: environment
        limit: ≥ -12
  - number: 6.2.8
    title: 热矫正 | Hot straightening
    zh: |
      热矫的加热温度应按表 4，到温后不应保温。
      矫完应让零件自然冷却；其间不应锤击，也不应浇水急冷。
    en: |
      Heating for hot straightening shall follow Table 4, and the temperature shall not be held.
      The part shall then cool naturally. While it cools it shall not be hammered or quenched with water.
    stage: part
    unit: °C
    limits:
      - key: hammering
        item: 热矫后的锤击与水冷 | Hammering and water cooling after hot straightening
        characteristic: process
        words: 冷却期间不应锤击，也不应浇水急冷 | While it cools the part shall not be hammered or quenched with water
  - number: 6.2.9
    title: 冷弯 | Cold bending
    zh: |
      冷弯主要零件，环境温度不宜低于 -5 °C。
      弯后边缘不应开裂。
    en: |
      Main parts should not be bent cold at an air temperature below -5 °C.
      Their edges shall have no cracks afterwards.
    stage: part
    unit: °C
    limits:
      - key: cold-bending
        item: 主要零件冷弯的环境温度（宜） | Air temperature for cold bending of main parts (recommended)
        characteristic: environment
        limit: ≥ -5
  - number: 6.2.10
    title: 热煨 | Hot bending
    zh: |
      热煨主要零件，加热温度应按表 4。
      在高温下停留多久、冷却多快，应适合该钢材的性能。
      成形后边缘不应开裂。
    en: |
      A main part that is bent hot shall be heated as Table 4 gives.
      The time at temperature and the cooling rate shall suit the steel's properties.
      Its edges shall have no cracks after forming.
  - number: 6.2.11
    title: 钢管弯曲 | Bending tubes
    zh: |
      弯管应用加热预压法，事先应做弯曲工艺评定试验。
      定弯曲度应考虑回弯。
      弯管过程中不应发生鼓包、拉薄等。
      弯好的管节应自然冷却，不应浇水急冷。
    en: |
      Tubes shall be bent by heating and pre-pressing, after a bending procedure qualification test.
      The amount of bend shall allow for springback.
      The tube shall not bulge, thin or the like during bending.
      It shall then cool naturally and shall not be quenched with water.
  - section: 6.3
    title: 组装 | Fit-up
  - number: 6.3.1
    title: 接料 | Splicing plate
    zh: |
      应先完成钢板接料，再组装构件。
      a) 钢桁梁和钢板梁的翼缘板、腹板：接料应至少长 1000 mm、宽 200 mm；横向焊缝的轴线离孔中心线应至少 100 mm。钢箱梁的顶板、底板和腹板：纵向接料焊缝离 U 形肋或板肋的焊缝应至少 100 mm。
      b) 接料焊缝可成十字形或 T 字形的有：钢板梁腹板，钢箱梁顶板、底板和腹板。T 字形交点之间应至少相隔 200 mm。腹板的纵向接料焊缝应放在受压区。
      c) 相邻焊缝应错开，最小距离应按图 1（已缺失；图中标有焊缝、腹板、翼缘板、竖肋或横肋、水平肋或纵肋）。
      d) 节点板不应拼长，也不应拼宽。特殊情况确需拼宽的，焊缝最小错开量应按图 2（已缺失）。
      e) 钢管拱的弦管：接料应至少长 1000 mm，也不短于管径；焊缝最小错开量应按图 3（已缺失）。
    en: |
      Plate shall be spliced before the member is fitted up.
      a) In flanges and webs of truss girders and plate girders, a spliced piece shall be at least 1000 mm long and 200 mm wide, and the axis of a transverse weld shall be at least 100 mm from a hole centreline. In the deck, bottom and web plates of a box girder, a longitudinal splice weld shall be at least 100 mm from a U-rib or flat-rib weld.
      b) Splice welds may meet in a cross or a T in plate girder webs and in box girder deck, bottom and web plates. T junctions shall be at least 200 mm apart. A longitudinal splice in a web shall lie in the compression zone.
      c) Adjacent welds shall be staggered by at least the distances in Figure 1 (lost; it marked the weld, web, flange, vertical or transverse rib, and horizontal or longitudinal rib).
      d) Gusset plates shall not be spliced in length or width. Where a special case needs a splice in width, the least stagger shall follow Figure 2 (lost).
      e) A spliced piece of a tubular arch chord shall be at least 1000 mm long and no shorter than the tube diameter. The least stagger shall follow Figure 3 (lost).
    stage: fit-up
    unit: mm
    variables:
      d: 钢管直径 | Tube diameter | diameter
    limits:
      - key: splice-length
        group: 钢桁梁、钢板梁的翼缘板和腹板 | Flanges and webs of truss and plate girders
        item: 接料长度 | Length of a spliced piece
        characteristic: seam-spacing
        limit: ≥ 1000
      - key: splice-width
        group: 钢桁梁、钢板梁的翼缘板和腹板 | Flanges and webs of truss and plate girders
        item: 接料宽度 | Width of a spliced piece
        characteristic: seam-spacing
        limit: ≥ 200
      - key: weld-to-hole
        group: 钢桁梁、钢板梁的翼缘板和腹板 | Flanges and webs of truss and plate girders
        item: 横向焊缝轴线至孔中心线 | Transverse weld axis to hole centreline
        characteristic: seam-spacing
        limit: ≥ 100
      - key: weld-to-rib
        item: 钢箱梁纵向接料焊缝至 U 形肋、板肋焊缝 | Box girder longitudinal splice to a U-rib or flat-rib weld
        characteristic: seam-spacing
        limit: ≥ 100
      - key: t-junctions
        item: T 字形交叉点间距 | Distance between T junctions
        characteristic: seam-spacing
        limit: ≥ 200
      - key: chord-length
        item: 钢管拱弦管接料长度 | Length of a spliced piece of tubular arch chord
        characteristic: seam-spacing
        limit: ≥ max(1000, d)
      - key: stagger
        group: 焊缝错开距离 | Stagger between welds
        item: 相邻焊缝 | Adjacent welds
        characteristic: seam-spacing
        limit: lost
      - key: stagger-gusset
        group: 焊缝错开距离 | Stagger between welds
        item: 节点板 | Gusset plates
        characteristic: seam-spacing
        limit: lost
      - key: stagger-chord
        group: 焊缝错开距离 | Stagger between welds
        item: 钢管拱弦管 | Tubular arch chords
        characteristic: seam-spacing
        limit: lost
    errata:
      - kind: lost
        cells: [stagger, stagger-gusset, stagger-chord]
        what: 错开距离只标在图 1、图 2 和图 3 上，所据文本缺这些图。 | The stagger distances were given only in Figure 1, Figure 2 and Figure 3, which this copy has lost.
  - number: 6.3.2
    title: 待焊区的清理 | Cleaning before fit-up
    zh: |
      待焊区应在组装之前清理到露出金属光泽，除去锈、氧化皮、油、水等有害物。
    en: |
      Before fit-up, the areas to be welded shall be cleaned to bright metal, free of rust, scale, oil, water and other harmful matter.
  - number: 6.3.3
    title: 组装前的核对 | Checks before fit-up
    zh: |
      先熟悉施工图与工艺文件。
      对照图纸查零件的编号和外形尺寸，以及坡口的方向和尺寸；都无误才可组装。
    en: |
      Study the shop drawings and process documents first.
      Check part numbers, overall sizes, and the direction and size of grooves against the drawings. Fit-up may start only if all are right.
  - number: 6.3.4
    title: 组装定位与冲钉 | Locating parts, and drift pins
    zh: |
      测量三角网和固定水准点应设在胎架以外，地面上应划出组装定位线。
      先孔法的构件应靠孔来定位。
      在胎架上组装，每个孔群应至少用 2 个冲钉定位。
      冲钉直径比设计孔径小，不应超过 0.1 mm（原文措辞不明，见勘误）。
    en: |
      A survey triangulation net and fixed benchmarks shall be set outside the jig, and locating lines marked on the floor.
      A member that is holed before fit-up shall be located by its holes.
      In a jig, each hole group shall be located with at least 2 drift pins.
      A pin shall be no more than 0.1 mm smaller than the design hole diameter (the wording is unclear; see the erratum).
    stage: fit-up
    unit: mm
    limits:
      - key: pins
        item: 每个孔群的定位冲钉数 | Drift pins in each hole group
        characteristic: process
        limit: ≥ 2
        unit: count
      - key: pin-undersize
        item: 冲钉直径小于设计孔径的量 | Amount by which a drift pin is under the design hole diameter
        characteristic: other-size
        limit: ≤ 0.1
    errata:
      - kind: misprint
        cells: [pin-undersize]
        what: 原文在“不应小于设计孔径”之后直接写 0.1 mm，没有“减”字或正负号。 | The text says not less than the design hole diameter and then a bare 0.1 mm, with no sign.
        reading: 冲钉至多比孔小 0.1 mm；比孔大则无法穿入。 | The pin is at most 0.1 mm under the hole; a larger pin would not enter.
  - number: 6.3.5
    title: 带加劲肋的构件 | Members with stiffeners
    zh: |
      宜先把加劲肋装到板单元上，做成加劲板单元，再总拼成构件。
    en: |
      Stiffeners should first be fitted to the panels. The stiffened panels are then assembled into the member.
  - number: 6.3.6
    title: 复杂结构 | Complex structures
    zh: |
      受力集中而操作空间狭小的复杂结构（如桥塔上拉索、吊索的锚固结构），宜先制成单元件再总拼。
    en: |
      Complex structures with concentrated loads and little room to work, such as stay and hanger anchorages in a tower, should be made as sub-units first and then assembled.
  - number: 6.3.7
    title: 加装试板 | Fitting test plates
    zh: |
      需做试板检验的，试板应装在焊缝端部；装不了的，应在同样的环境条件下焊接。
      试板应与焊件同材质、同厚度、同轧制方向、同坡口。不等厚对接的产品试板取较薄一侧的厚度。
      试板应长于 400 mm，焊缝每侧应至少宽 150 mm。
    en: |
      Where a test plate is required, it shall be fitted at the end of the weld. If that is impossible, it shall be welded in the same ambient conditions.
      It shall match the work in material, thickness, rolling direction and groove. For a butt joint of unequal plates, the production test plate takes the thinner thickness.
      It shall be longer than 400 mm, and at least 150 mm wide on each side of the weld.
  - number: 6.3.8
    title: 标识 | Marking
    zh: |
      装好的构件应标上名称、工件号等，并保护好标识。
    en: |
      After fit-up, the member shall be marked with its name, piece number and the like, and the marks protected.
  - section: 6.4
    title: 焊接 | Welding
  - number: 6.4.1
    title: 焊前焊后的清理与引弧 | Cleaning and arc striking
    zh: |
      待焊区（定位焊处也在内）的有害物，应在焊前除净。
      不应在不焊接的母材上引弧。
      焊完应除去焊缝上的熔渣和两旁的飞溅。
    en: |
      All harmful matter shall be removed beforehand from the areas to be welded, tack welds included.
      The arc shall not be struck on parent metal outside the weld.
      Afterwards, slag shall be removed from the weld and spatter from both sides of it.
  - number: 6.4.2
    title: 工厂对接与板厚过渡 | Shop butt joints and thickness transitions
    zh: |
      工厂对接缝离其他焊缝的圆弧起点、高强度螺栓拼接板的端部等处，应在 100 mm 以上。
      焊接处的圆弧端部应磨至匀顺。
      两板厚度差在 4 mm 以上的，依设计文件做斜坡过渡；设计未规定的，坡度不应陡于 1:4。
    en: |
      A shop butt joint shall be 100 mm or more from places such as the start of another weld's radius or the end of a high-strength bolted splice plate.
      Radiused ends at the weld shall be ground smooth.
      Where the plates differ in thickness by 4 mm or more, taper the joint as the design documents say. If they say nothing, the slope shall be no steeper than 1:4.
    stage: fit-up
    unit: mm
    limits:
      - key: joint-distance
        item: 对接缝至圆弧起点、拼接板端等处 | Butt joint to the start of a radius, a splice plate end or the like
        characteristic: seam-spacing
        limit: ≥ 100
      - key: taper
        item: 不等厚对接的过渡坡度 | Slope of a thickness transition
        characteristic: other-size
        limit: ≤ 1/4
        unit: ratio
        note: 板厚差 4 mm 以上且设计未规定时 | Where thicknesses differ by 4 mm or more and the design gives no slope
  - number: 6.4.3
    title: 焊接环境 | Conditions for welding
    zh: |
      a) 工厂焊接宜放在室内。有以下任一情况，不应施焊：
      1) 作业区相对湿度超过 80%；
      2) 在室外焊接而气温不到 5 °C。
      3) 在室外组焊，另应有必要的防风、防雨措施。
      b) 作业区的最大风速：焊条电弧焊、自保护药芯焊丝焊不应超过 8 m/s；气体保护焊不应超过 2 m/s。
    en: |
      a) Shop welding should be done indoors. Welding shall not be done if either of these holds:
      1) relative humidity at the work is above 80%;
      2) the work is outdoors and the air is below 5 °C.
      3) Fit-up and welding outdoors shall also have the wind and rain protection needed.
      b) Wind at the work shall not exceed 8 m/s for shielded metal arc and self-shielded flux-cored welding, or 2 m/s for gas-shielded welding.
    stage: welding
    limits:
      - key: humidity
        item: 焊接作业区相对湿度 | Relative humidity for welding
        characteristic: environment
        limit: ≤ 80
        unit: '%'
      - key: air-temperature
        item: 室外焊接的环境温度 | Air temperature for welding outdoors
        characteristic: environment
        limit: ≥ 5
        unit: °C
      - key: wind-smaw
        item: 风速（焊条电弧焊、自保护药芯焊丝焊） | Wind speed, shielded metal arc and self-shielded flux-cored welding
        characteristic: environment
        limit: ≤ 8
        unit: m/s
      - key: wind-gas
        item: 风速（气体保护焊） | Wind speed, gas-shielded welding
        characteristic: environment
        limit: ≤ 2
        unit: m/s
    errata:
      - kind: misprint
        what: a) 的第 3) 项讲室外防风防雨，却列在禁止焊接的情况之中。 | Item a) 3), on wind and rain protection outdoors, is listed among the cases in which welding is forbidden.
        reading: 它是另一项要求；禁止焊接的只有前两项。 | It is a separate requirement; only the first two items forbid welding.
  - number: 6.4.4
    title: 定位焊 | Tack welds
    zh: |
      a) 定位焊缝应离设计焊缝的端部 30 mm 以上；每段长 50～100 mm，间距 400～600 mm。板厚在 50 mm 以上或不超过 8 mm 的，间距应作调整。焊脚至少 4 mm，且不应超过设计焊脚的 1/2。
      b) 带钢衬垫的接头，定位焊宜焊在坡口里。
      c) 预热温度应比正式焊接的高 20～50 °C。
      d) 不应有裂纹、夹渣、焊瘤等。定位焊开裂的，应先找出原因，再除掉裂开的焊缝，在杆件尺寸正确的前提下补焊。
    en: |
      a) A tack weld shall be 30 mm or more from the end of the designed weld. Tacks are 50 to 100 mm long and 400 to 600 mm apart. The spacing shall be adjusted for thick plate (50 mm or more) and thin plate (8 mm or less). The leg is at least 4 mm and shall not exceed 1/2 of the design leg.
      b) In a joint with steel backing, tacks should be made inside the groove.
      c) Preheat shall be 20 to 50 °C higher than for the production weld.
      d) Tacks shall have no cracks, slag inclusions, overlap or like defects. If one cracks, the cause shall be found first. Then remove it and tack again, keeping the member's dimensions right.
    stage: fit-up
    unit: mm
    variables:
      K: 设计焊脚尺寸 | Design leg size | mm
    limits:
      - key: end-distance
        item: 定位焊缝至设计焊缝端部 | Tack weld to the end of the designed weld
        characteristic: tack-weld
        limit: ≥ 30
      - key: length
        item: 定位焊缝长度 | Tack weld length
        characteristic: tack-weld
        limit: 50 ~ 100
      - key: spacing
        item: 定位焊缝间距 | Tack weld spacing
        characteristic: tack-weld
        limit: 400 ~ 600
        note: 板厚 50 mm 以上或不超过 8 mm 时应调整 | To be adjusted for plate of 50 mm or more, or of 8 mm or less
      - key: leg
        item: 定位焊缝焊脚尺寸 | Tack weld leg size
        characteristic: tack-weld
        limit: ≥ 4 and ≤ K/2
      - key: preheat-extra
        item: 定位焊预热温度高出正式焊接的量 | Tack weld preheat above that of the production weld
        characteristic: preheat
        limit: 20 ~ 50
        unit: °C
      - key: defects
        item: 定位焊缝的裂纹、夹渣、焊瘤 | Cracks, slag inclusions and overlap in a tack weld
        characteristic: weld-imperfection
        limit: none
    errata:
      - kind: conflict
        cells: [leg]
        what: 设计焊脚小于 8 mm 时，焊脚无法既不小于 4 mm 又不超过设计值的 1/2。 | With a design leg under 8 mm, a tack cannot be both at least 4 mm and at most 1/2 of the design leg.
  - number: 6.4.5
    title: 引弧与熄弧 | Starting and stopping the arc
    zh: |
      引弧、熄弧应在引板上，离设计焊缝端部的距离为：
      - 埋弧焊，80 mm 以外；
      - 手工焊和气体保护焊，30 mm 以外。
      引板应与母材同坡口、同厚度。
    en: |
      The arc shall start and stop on run-on and run-off tabs, beyond these distances from the end of the designed weld:
      - 80 mm for submerged arc welding;
      - 30 mm for manual and gas-shielded welding.
      Tabs shall have the same groove and thickness as the parent metal.
    stage: welding
    unit: mm
    limits:
      - key: run-on-saw
        item: 引、熄弧点至焊缝端部（埋弧焊） | Arc start or stop to the weld end, submerged arc
        characteristic: process
        limit: ≥ 80
      - key: run-on-manual
        item: 引、熄弧点至焊缝端部（手工焊、气体保护焊） | Arc start or stop to the weld end, manual and gas-shielded
        characteristic: process
        limit: ≥ 30
  - number: 6.4.6
    title: 多层焊 | Multi-layer welding
    zh: |
      多层焊应连续进行，并控制层间温度。
      每焊完一层应随即清理、检查；药皮、熔渣、溢流及其他缺陷除净，才可焊下一层。
    en: |
      Multi-layer welds shall be made without a break, with the interpass temperature controlled.
      Each layer shall be cleaned and checked promptly. The next may be laid only after flux coating, slag, overflow and other defects are removed.
  - number: 6.4.7
    title: U 肋与顶板的焊接 | Welding U-ribs to the deck plate
    zh: |
      a) 焊 U 肋用专用的反变形胎架。正交异性桥面板的 U 肋与顶板，在自动化生产线上组拼、焊接；设备和工艺视焊缝形式选定。
      b) 焊桥面板单元和 U 肋，工艺与顺序要合理，以减少变形和收缩。
    en: |
      a) U-ribs are welded on a purpose-made presetting jig. The U-ribs and deck plate of an orthotropic deck are fitted and welded on an automated line, with equipment and procedure chosen to suit the weld type.
      b) Deck panels and U-ribs are welded with a procedure and sequence that keep distortion and shrinkage low.
  - number: 6.4.8
    title: 焊缝修磨与返修 | Grinding and repairing welds
    zh: |
      a) 应先把待修处表面清理干净。应返修的缺陷有：凹陷或弧坑、尺寸不够、咬边、未熔合、气孔、夹渣等。
      b) 返修时预热应比同条件的正常焊接高 30～50 °C，焊材和焊接方法应为低氢的。
      c) 用埋弧焊返修，清除段两端应刨出 1:5 的坡。
      d) 同一处的返修不应多于 2 次。
      e) 返修用的焊丝直径在 2 mm 及以上时，清除段两端应刨出 1:10 的坡；重新引弧要搭接 50 mm，焊完应把搭接处修顺。
      f) 修磨主要焊缝应顺着主要受力方向，磨痕应与该方向平行。
      g) 清除裂纹，应从裂纹每一端再向外多清 50 mm。
    en: |
      a) The area shall be cleaned first. Hollows or craters, undersize, undercut, lack of fusion, porosity, slag inclusions and like defects shall all be repaired.
      b) Preheat for a repair shall be 30 to 50 °C above that for normal welding in the same conditions. Low-hydrogen consumables and processes shall be used.
      c) For a submerged arc repair, both ends of the excavation shall be gouged to a 1:5 slope.
      d) One place shall not be repaired more than 2 times.
      e) With wire of 2 mm diameter or more, both ends of the excavation shall be gouged to a 1:10 slope. Restart the arc with a 50 mm lap, which shall be dressed smooth afterwards.
      f) Main welds shall be ground along the main stress direction, with the marks parallel to it.
      g) A crack shall be cut out to 50 mm beyond each of its ends.
    stage: welding
    unit: mm
    limits:
      - key: repair-preheat-extra
        item: 返修预热温度高出正常焊接的量 | Repair preheat above that of normal welding
        characteristic: preheat
        limit: 30 ~ 50
        unit: °C
      - key: repairs
        item: 同一部位返修次数 | Repairs at one place
        characteristic: process
        limit: ≤ 2
        unit: count
      - key: crack-removal
        item: 裂纹每端向外多清除的长度 | Length cut out beyond each end of a crack
        characteristic: process
        limit: ≥ 50
    errata:
      - kind: conflict
        what: 埋弧焊返修若用 2 mm 及以上的焊丝，c) 要求 1:5 的坡，e) 要求 1:10，原文未说明以哪项为准。 | For a submerged arc repair with wire of 2 mm or more, c) asks for a 1:5 slope and e) for 1:10. The text does not say which governs.
  - number: 6.4.9
    title: 产品试板 | Production test plates
    zh: |
      a) 试板应与所代表的对接板同材质、同厚度、同轧制方向、同坡口。两板不等厚的，可用薄板做等厚对接试验。
      b) 试板应装在焊缝端部。端部装不了的可另行焊接，但工艺、设备和地点都应与构件的相同。
      c) 试板焊完，应先打标记并记下它在产品上的部位，之后才切下送检。
      d) 外观和无损检测合格的试板，应做接头拉伸、侧弯及焊缝金属的低温冲击试验。试样个数与结果应满足 JTG/T 3651—2022。
      e) 结果不合格，可从原试板再取样复试。复试仍不合格的，应先找出原因，再处理它所代表的接头，并重新检验。
    en: |
      a) The test plate shall match the butted plates in material, thickness, rolling direction and groove. For unequal plates, an equal-thickness joint in the thinner plate may be tested.
      b) It shall be fitted at the end of the weld. If that is impossible it may be welded separately, but with the same procedure and equipment as the member, and in the same place.
      c) Once welded, it shall be marked and its position on the product recorded before it is cut off and sent for test.
      d) After passing visual and non-destructive testing, it shall have joint tensile, side bend and weld metal low-temperature impact tests. The number of specimens and the results shall meet JTG/T 3651—2022.
      e) If it fails, new specimens may be taken from the same plate. If they fail too, the cause shall be found, and the joints it represents dealt with and inspected again.
  - section: 6.5
    title: 栓接 | Bolting
  - number: 6.5.1
    title: 钻制成孔 | Holes to be drilled
    zh: |
      高强度螺栓的孔，以及主要零件上的各种螺栓孔，都应钻成。
    en: |
      Holes for high-strength bolts, and all bolt holes in main parts, shall be drilled.
  - number: 6.5.2
    title: 孔的质量 | Quality of holes
    zh: |
      零件或构件应先矫正，后钻孔。
      孔应是正圆柱形，孔壁 Ra 不应超过 25 µm，圆度偏差不应超过 0.5 mm。
      孔边应平顺，没有损伤和刺屑。
    en: |
      A part or member shall be straightened before it is drilled.
      A hole shall be a true cylinder, with wall roughness Ra no more than 25 µm and out-of-roundness no more than 0.5 mm.
      Its rim shall be smooth, undamaged and free of burrs.
    stage: part
    unit: mm
    limits:
      - key: roughness
        item: 孔壁粗糙度 Ra | Roughness Ra of a hole wall
        characteristic: roughness
        limit: ≤ 25
        unit: µm
      - key: roundness
        item: 孔的圆度 | Hole roundness
        characteristic: hole-roundness
        limit: ≤ 0.5
  - number: 6.5.3
    title: 螺栓连接副 | Bolt assemblies
    zh: |
      高强度螺栓连接副，其材料质量和检验应按 GB/T 1231。
    en: |
      The material quality and inspection of high-strength bolt assemblies shall follow GB/T 1231.
  - number: 6.5.4
    title: 栓接环境 | Conditions for bolting
    zh: |
      栓接应遵守：
      a) 气温不到 -10 °C，或摩擦面受潮、受雨雪时，不安装也不施拧高强度螺栓。
      b) 连接副会受到火焰作用的，用隔热或降温的办法保护。
    en: |
      Bolting shall observe these:
      a) High-strength bolts are not installed or tightened when the air is below -10 °C, or when faying surfaces are damp or exposed to rain or snow.
      b) Bolt assemblies exposed to flame are protected by insulation or cooling.
    stage: erection
    unit: °C
    limits:
      - key: air-temperature
        item: 高强度螺栓安装、施拧的环境温度 | Air temperature for installing and tightening high-strength bolts
        characteristic: environment
        limit: ≥ -10
  - number: 6.5.5
    title: 高强度螺栓的施拧 | Tightening high-strength bolts
    zh: |
      安装、施拧应按 JTG/T 3650，另有以下要求：
      a) 应先初拧后终拧，大型节点中间还应加复拧。初拧、复拧都取终拧扭矩的约 50%。各步宜在 1 天内做完。
      b) 大六角头螺栓同样应先初拧后终拧，大型连接应加复拧，初拧、复拧取终拧扭矩的约 50%，各步宜在 1 天内做完。初拧或复拧过的，应在螺母上涂色作记；终拧过的应换一种颜色。
      c) 扭剪型螺栓：初拧应用电动定扭矩扳手，终拧应用专用扳手。个别无法用专用扳手终拧的，应改用定扭矩扳手，扭矩系数可按 0.13 计。初拧、复拧的扭矩应取表 5 的值。
    en: |
      Installation and tightening shall follow JTG/T 3650 and these:
      a) There shall be an initial and a final tightening, with a repeat tightening between them in large joints. Initial and repeat torque are about 50% of the final torque. All steps should be finished within 1 day.
      b) Heavy hex bolts likewise shall have initial and final tightening, with a repeat in large connections, at about 50% of the final torque for the initial and repeat steps; all should be finished within 1 day. The nut shall be marked in one colour after initial or repeat tightening, and in another after final tightening.
      c) Twist-off bolts shall be initially tightened with an electric torque-controlled wrench and finally with their special wrench. The few that the special wrench cannot finish shall be tightened with a torque-controlled wrench, for which the torque coefficient may be taken as 0.13. Initial and repeat torque shall follow Table 5.
    stage: erection
    limits:
      - key: tightening-time
        item: 初拧至终拧完成的时间（宜） | Time from initial to final tightening (recommended)
        characteristic: time
        limit: ≤ 1
        unit: d
  - number: 6.5.6
    title: 临时螺栓与冲钉 | Temporary bolts and drift pins
    zh: |
      每个节点用多少临时螺栓和冲钉，按安装期间可能出现的荷载计算，同时：
      a) 数量应至少为安装总数的 1/3；
      b) 临时螺栓应至少 2 个；
      c) 冲钉数不宜超过临时螺栓数的 30%。
    en: |
      The number of temporary bolts and drift pins in each joint is calculated from the loads possible during erection. In addition:
      a) it shall be at least 1/3 of the total to be installed;
      b) there shall be at least 2 temporary bolts;
      c) drift pins should number no more than 30% of the temporary bolts.
    stage: erection
    unit: count
    variables:
      N: 节点的螺栓安装总数 | Total bolts in the joint | count
      n: 临时螺栓数 | Number of temporary bolts | count
    limits:
      - key: temporary-total
        item: 临时螺栓和冲钉的数量 | Temporary bolts and drift pins
        characteristic: process
        limit: ≥ N/3
      - key: temporary-bolts
        item: 临时螺栓数量 | Temporary bolts
        characteristic: process
        limit: ≥ 2
      - key: drift-pins
        item: 冲钉数量（宜） | Drift pins (recommended)
        characteristic: process
        limit: ≤ 30% n
  - section: 6.6
    title: 栓焊连接 | Joints both bolted and welded
  - number: 6.6.1
    title: 栓焊顺序 | Order of bolting and welding
    zh: |
      顺序应是：高强度螺栓初拧，焊接，最后终拧。
    en: |
      The order shall be initial tightening of the high-strength bolts, then welding, then final tightening.
  - number: 6.6.2
    title: 先终拧后焊接 | Final tightening before welding
    zh: |
      若先终拧、后焊接，应补拧螺栓，或把设计螺栓数加多 10%。
      焊后，紧邻焊缝的 2～3 排孔应先以冲钉定位，到最后再换上高强度螺栓。
    en: |
      If bolts are finally tightened before welding, they shall be retightened, or the design number of bolts increased by 10%.
      After welding, the 2 to 3 rows of holes nearest the weld shall first be located with drift pins, which are replaced by high-strength bolts last.
  - section: 6.7
    title: 检验 | Inspection
  - number: 6.7.1
    title: 零件加工的检验 | Inspecting worked parts
    zh: |
      量具均为钢卷尺、拉力器和钢板尺。各类零件的加工偏差：
      a) 钢板零件按表 6。
      b) 型钢零件按表 7。
      c) 钢管零件按表 8。
      d) U 形肋，冷弯的按表 9，热轧的按表 10。
      e) 钢箱梁的零件按表 11。
      f) 钢桁梁的零件按表 12。
      g) 钢塔的零件按表 13。
    en: |
      All are checked with a steel tape, tape tensioner and steel rule. Worked parts keep to these tables:
      a) Plate parts, Table 6.
      b) Parts from sections, Table 7.
      c) Tube parts, Table 8.
      d) U-ribs, Table 9 if cold-formed and Table 10 if hot-rolled.
      e) Box girder parts, Table 11.
      f) Truss girder parts, Table 12.
      g) Tower parts, Table 13.
  - number: 6.7.2
    title: 板单元成品 | Panels shipped as finished products
    zh: |
      以成品发运的板单元，出厂前尺寸偏差按表 14。
      量具：钢卷尺、钢板尺、平尺、直角尺、塞尺、拉力器和样块。
    en: |
      Panels shipped as finished products keep to Table 14 before they leave the works.
      Check with a steel tape, steel rule, straightedge, square, feeler gauge, tape tensioner and comparison specimens.
  - number: 6.7.3
    title: 零件矫正的检验 | Inspecting straightened parts
    zh: |
      矫正过的零件，偏差按表 15。
      量具：钢卷尺、钢板尺、平尺、直角尺、塞尺、拉力器和样块。
    en: |
      Straightened parts keep to Table 15.
      Check with a steel tape, steel rule, straightedge, square, feeler gauge, tape tensioner and comparison specimens.
  - number: 6.7.4
    title: 板单元矫正的检验 | Inspecting straightened panels
    zh: |
      矫正过的板单元，偏差按表 16。
      量具：钢卷尺、钢板尺、平尺、直角尺、塞尺、拉力器和样块。
    en: |
      Straightened panels keep to Table 16.
      Check with a steel tape, steel rule, straightedge, square, feeler gauge, tape tensioner and comparison specimens.
  - number: 6.7.5
    title: 钢桁架构件矫正的检验 | Inspecting straightened truss members
    zh: |
      矫正过的钢桁架构件，偏差按表 17。
      量具：钢卷尺、钢板尺、平尺、直角尺、塞尺、拉力器和样块。
    en: |
      Straightened truss members keep to Table 17.
      Check with a steel tape, steel rule, straightedge, square, feeler gauge, tape tensioner and comparison specimens.
  - number: 6.7.6
    title: 钢塔构件矫正的检验 | Inspecting straightened tower members
    zh: |
      矫正过的钢塔构件，偏差按表 18。
      量具：钢卷尺、钢板尺、平尺、直角尺、塞尺、拉力器和样块。
    en: |
      Straightened tower members keep to Table 18.
      Check with a steel tape, steel rule, straightedge, square, feeler gauge, tape tensioner and comparison specimens.
  - number: 6.7.7
    title: 焊缝外观检验 | Visual inspection of welds
    zh: |
      每条焊缝都应在焊完、冷至环境温度之后检查外观。
      a) 以目视检查。直接目视时，眼睛离工件表面不应超过 600 mm，视线与表面的夹角应至少 30°，并换几个角度观察。
      b) 外形尺寸可用焊缝检验尺量。
      c) 外观应达到表 19。不合格的应修磨或返修，原文指向 `5.4.4`（见勘误）。
    en: |
      Every weld shall be inspected visually once it is finished and has cooled to ambient temperature.
      a) In direct viewing, the eye shall be no more than 600 mm from the surface and the line of sight at least 30° to it. Look from several angles.
      b) Weld size may be measured with a weld gauge.
      c) Appearance shall meet Table 19. A weld that fails shall be ground or repaired; the text points to `5.4.4` (see the erratum).
    stage: welding
    limits:
      - key: viewing-distance
        item: 目视时眼睛至工件表面的距离 | Eye to surface in direct viewing
        characteristic: process
        limit: ≤ 600
        unit: mm
      - key: viewing-angle
        item: 视线与工件表面的夹角 | Angle of sight to the surface
        characteristic: process
        limit: ≥ 30
        unit: °
    errata:
      - kind: xref
        what: c) 引用的 `5.4.4` 不存在，第 5.4 节讲的是涂装材料。 | Item c) cites `5.4.4`, which does not exist; section 5.4 is about coating materials.
        reading: 应是讲修磨与返修的第 6.4.8 条。 | Clause 6.4.8, on grinding and repair.
  - number: 6.7.8
    title: 焊缝无损检验 | Non-destructive testing of welds
    zh: |
      a) 方法应从表 20 中选，兼顾各方法的适用范围、结构情况和检测条件。
      b) 外观合格才做无损检测，时间应在焊后 24 h，高性能耐候钢桥也如此。耐候钢板厚达到 40 mm 的，验收以焊完 48 h 之后的结果为准。
      c) 超声波检测的质量、检测和验收等级应按 GB/T 29712—2023 与 GB/T 11345；磁粉应按 GB/T 26951—2011 与 GB/T 26952—2011；射线应按 GB/T 37910.1—2019。
      d) 局部做超声波或磁粉的焊缝，若查出裂纹或较多其他超标缺陷，应在该焊缝上扩探，每次范围至少为上次的 2 倍，直到全长。局部做射线的焊缝，查出超标缺陷应加探，每次数量至少为上次的 2 倍。
      e) 返修过的区域应再检，方法和质量要求不变。
      f) 一条焊缝用了射线、超声波、磁粉等几种方法的，每种都应合格，焊缝才算合格。
      g) 抽检比例不到 100% 的项目，抽到的全合格，该批即合格。批内有不合格的应提高比例，每次至少为上次的 2 倍，直至 100% 检测合格。
      h) 正交异性桥面板：检验的部位、方法、比例、范围、等级及验收应按表 21。
      i) 钢箱梁和槽形梁：上述各项应按表 22。
      j) 钢塔和钢箱拱：上述各项应按表 23。
    en: |
      a) The method shall be chosen from Table 20, by its field of use, the structure and the test conditions.
      b) Testing follows a passed visual inspection and shall be done 24 h after welding, high-performance weathering steel bridges included. For weathering steel 40 mm thick or more, acceptance rests on results obtained 48 h or more after welding.
      c) Quality, testing and acceptance levels for ultrasonic testing shall meet GB/T 29712—2023 and GB/T 11345. Magnetic particle testing shall meet GB/T 26951—2011 and GB/T 26952—2011, and radiographic testing GB/T 37910.1—2019.
      d) If partial ultrasonic or magnetic particle testing finds a crack, or many other unacceptable defects, testing of that weld shall be extended, each time to at least 2 times the last extent, up to the full length. If partial radiography finds an unacceptable defect, more shall be tested, each time at least 2 times the last number.
      e) A repaired area shall be retested by the original method and to the original quality.
      f) A weld tested by several methods (radiographic, ultrasonic, magnetic particle) passes only if it meets each.
      g) Where less than 100% is sampled, the batch passes if the whole sample passes. If a weld in it fails, the rate shall be raised, each time to at least 2 times the last, until 100% is tested and passes.
      h) For orthotropic decks, the location, method, rate, extent, level and acceptance shall follow Table 21.
      i) For box girders and trough girders they shall follow Table 22.
      j) For towers and box arches they shall follow Table 23.
    stage: welding
    unit: h
    limits:
      - key: ndt-delay
        item: 焊后至无损检测的时间 | Time from welding to non-destructive testing
        characteristic: time
        limit: ≥ 24
      - key: ndt-delay-weathering
        item: 焊后至验收用无损检测的时间（耐候钢，板厚 ≥ 40 mm） | Time from welding to acceptance testing, weathering steel 40 mm thick or more
        characteristic: time
        limit: ≥ 48
  - number: 6.7.9
    title: 圆柱头焊钉的检验 | Inspecting shear studs
    zh: |
      a) 焊完随即敲去瓷环，等焊缝冷至环境温度再查外观。用专用设备焊的焊钉，外观按表 24。
      b) 用电弧焊焊的焊钉，焊脚应不小于表 25 的值。
      c) 外观合格的再做弯曲试验。每个制造节段算一批，至少抽总数的 1%，且至少 10 个。
      d) 不合格的焊钉应拆掉，原处修平磨光；底面金属受损的，补焊后磨平。然后换焊新钉，并查其焊接质量。
    en: |
      a) Knock off the ceramic ferrule promptly after welding, and inspect once the weld has cooled to ambient temperature. Studs welded with stud-welding equipment meet Table 24.
      b) Arc-welded studs shall have at least the leg size in Table 25.
      c) Studs that pass visually then get a bend test. Each manufacturing segment is one lot; test at least 1% of its studs, and at least 10.
      d) A failed stud shall be removed and its place levelled and ground smooth. Damaged base metal is welded up and ground flush. Then weld on a replacement and check its weld.
  - number: 6.7.10
    title: 残余应力的检测与消除 | Measuring and relieving residual stress
    zh: |
      a) 设计或合同要求消除焊后应力的，应先无损测定残余应力；可用 X 射线法、超声波法等原位测量，再处理应力较大的区域。动荷载结构需验算疲劳的，其受拉对接接头以及焊缝密集的节点、构件，应以电加热器局部退火、炉内整体退火等办法消除应力。只为稳定尺寸的，可用振动法。
      b) 焊后热处理应按 JB/T 6046。用电加热器做局部处理，应做到：
      1) 设备带自动控温仪，加热、测温和控温的性能都够用；
      2) 焊缝每一侧的加热板（带），宽度不小于板厚的 3 倍，也不小于 200 mm；
      3) 加热板（带）之外的两侧适当盖上保温材料。
      c) 用超声波消除应力：
      1) 待处理面应干净，没有油、锈、氧化皮等，否则会妨碍能量传递和冲击效果；
      2) 一般构件，冲击枪沿焊缝的速度宜为约 300 mm/min；有特殊要求或焊缝不规则的，可适当减慢以保证效果。
    en: |
      a) Where the design or contract calls for stress relief, residual stress shall first be measured non-destructively. X-ray, ultrasonic or like methods may be used in place, and the highly stressed areas then relieved. In dynamically loaded structures that need a fatigue check, butt joints in tension and heavily welded joints or members shall be relieved by means such as local annealing with electric heaters or whole annealing in a furnace. Vibration may be used where the aim is only dimensional stability.
      b) Post-weld heat treatment shall follow JB/T 6046. Local treatment with electric heaters shall meet these:
      1) the equipment has automatic temperature control, and heats, measures and controls well enough for the job;
      2) the heating pad or band on each side of the weld is at least 3 times the plate thickness wide, and at least 200 mm;
      3) the member is suitably insulated on both sides beyond the heaters.
      c) For ultrasonic stress relief:
      1) the surface shall be clean of oil, rust, scale and the like, which would hinder energy transfer and the impact;
      2) on ordinary members the gun should travel along the weld at about 300 mm/min. It may go more slowly for special requirements or irregular welds, to make sure of the effect.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: heater-width
        item: 焊缝每侧加热板（带）宽度 | Width of the heater on each side of the weld
        characteristic: process
        limit: ≥ max(3 t, 200)
  - number: 6.7.11
    title: 孔径 | Hole diameter
    zh: |
      孔径偏差应按表 26，适用于高强度螺栓孔、铆钉孔，以及主要零件的螺栓孔。
    en: |
      Hole diameter shall meet Table 26 for high-strength bolt holes, rivet holes, and bolt holes in main parts.
  - number: 6.7.12
    title: 孔距 | Hole spacing
    zh: |
      孔距偏差应按表 27，适用于高强度螺栓孔、铆钉孔，以及主要零件的螺栓孔。
      设计文件另有特殊要求的，应照设计。
    en: |
      Hole spacing shall meet Table 27 for high-strength bolt holes, rivet holes, and bolt holes in main parts.
      Special requirements in the design documents shall govern.
  - section: 6.8
    title: 验收 | Acceptance
  - number: 6.8.1
    title: 验收文件 | Documents for acceptance
    zh: |
      构件应先验收再出厂，验收时应备齐：
      a) 出厂质量证明书和复验资料，涵盖钢材、焊材、涂装材料，以及高强度螺栓和高强度环槽铆钉的连接副；
      b) 摩擦面抗滑移系数的工厂试验报告（高强度螺栓或环槽铆钉）；
      c) 焊接工艺评定的报告；
      d) 合格证；
      e) 焊缝的无损检验报告；
      f) 焊缝有重大修补的记录；
      g) 产品试板试验报告；
      h) 试拼装或预拼装的检查记录；
      i) 涂装的检测记录。
    en: |
      Members shall be accepted before they leave the works. These shall be on hand:
      a) maker's certificates and verification test records for steel, welding consumables, coating materials, high-strength bolt assemblies and high-strength lockbolt assemblies;
      b) the shop slip factor test report for bolted or lockbolted faying surfaces;
      c) welding procedure qualification reports;
      d) the certificate of conformity;
      e) weld non-destructive testing reports;
      f) records of major weld repairs;
      g) production test plate reports;
      h) test assembly or trial assembly records;
      i) coating inspection records.
  - number: 6.8.2
    title: 验收量具 | Instruments for acceptance
    zh: |
      验收使用钢卷尺、钢板尺、钢平尺、直角尺、游标卡尺、塞尺，以及平台、拉线、水准仪和经纬仪。
    en: |
      Acceptance uses a steel tape, steel rule, straightedge, square, vernier calliper and feeler gauge, with a surface table, string line, level and theodolite.
  - number: 6.8.3
    title: 构件外观 | Appearance of members
    zh: |
      目视查构件内外：凹痕、划痕、焊瘤、擦伤等都不应超标，边缘不应带毛刺。
    en: |
      Check the member by eye, inside and out. Dents, scratches, overlap, scuffs and like defects shall not exceed their limits, and edges shall be free of burrs.
