chapter: 5
title: 制作与安装 | Fabrication and erection
clauses:
  - section: 5.1
    title: 一般规定 | General
  - number: 5.1.1
    title: 专项施工方案 | Special method statement
    zh: |
      - 制作和安装应满足 GB 50755。
      - 应编制专项方案，保证并保护外观品质；方案获批才可实施。
      - 方案应涵盖：下料、组装、连接、修整表面和预拼装；运输、堆放和起吊；临时连接与安装；涂装、修补和成品保护等。
    en: |
      - Fabrication and erection shall meet GB 50755.
      - A special method statement shall be written to achieve and protect the appearance, and be approved before use.
      - It shall cover cutting, fit-up, connections, surface dressing, trial assembly, transport, storage, lifting, temporary connections, erection, coating and repair, protection of finished work and so on.
    errata:
      - kind: misprint
        what: 条文后有一句以“所以”开头的起草意见，未标作条文说明。 | A drafting remark follows the clause without being labelled as commentary.
        reading: 是残留的说明文字，不是要求。 | It is leftover commentary, not a requirement.
  - number: 5.1.2
    title: 专项深化设计 | Special detailing
    zh: |
      在常规深化设计之外，应为外观另做专项深化，设计方确认后才可实施。
    en: |
      Besides ordinary detailing, special detailing for appearance shall be done, and be confirmed by the designer before use.
  - number: 5.1.3
    title: 样板先行 | Mock-up first
    zh: |
      要求做视觉样板的，应先做样板；设计方审查认可，才可开始正式制作安装。
    en: |
      A required mock-up shall be made first. Fabrication and erection may begin only after the designer has reviewed and confirmed it.
  - number: 5.1.4
    title: 工厂制作 | Shop fabrication
    zh: |
      有外观要求的构件，制作、组装宜放在工厂。
    en: |
      Exposed members should be made and assembled in the shop.
  - number: 5.1.5
    title: 公差的依据 | Where tolerances come from
    zh: |
      应先按图纸上的外观等级，由`表 3.2.5` 查出制作安装级别，再按第 7 章控制原材料、加工和安装的公差。板材、型材、管材、零部件、连接和组装件都是如此。
    en: |
      The workmanship level shall be found in `Table 3.2.5` from the grade on the drawings. Chapter 7 then gives the material, fabrication and erection tolerances of all plates, sections, tubes, parts, connections and assemblies.
    errata:
      - kind: xref
        what: 所引`表 3.2.5` 不存在。 | There is no `Table 3.2.5`.
        reading: 应为表 3.0-5，表名与所引相同。 | Table 3.0-5, which has the quoted title.
  - section: 5.2
    title: 钢结构加工详图 | Shop drawings
  - number: 5.2.1
    title: 标明暴露构件 | Identifying exposed members
    zh: |
      详图应清楚标出暴露构件，注上制作安装级别、涂层体系和施工工艺。一根构件分属不同等级的，应标出分界线或分界面。
    en: |
      Shop drawings shall clearly identify exposed members, with their workmanship level, coating system and process. Where one member has different grades, the dividing line or plane shall be shown.
  - number: 5.2.2
    title: 表面和边缘 | Surfaces and edges
    zh: |
      详图应注明暴露构件的表面、边缘怎样处理，以及零部件、铸钢件怎样机加工和打磨。
    en: |
      They shall show the treatment of exposed surfaces and edges, and the machining and grinding of parts and castings.
  - number: 5.2.3
    title: 焊缝标注 | Welds
    zh: |
      详图应注明：
      - 焊缝的类型、尺寸和坡口尺寸，在车间焊还是在现场焊。
      - 哪些焊缝要打磨修饰，做到什么程度。
      - 临时支架、临时固定件焊在暴露构件的什么位置，拆除后该处表面怎样处理。
    en: |
      They shall show:
      - Weld type, weld and groove sizes, and which welds are made in the shop or on site.
      - Which welds are ground and dressed, and how.
      - Where temporary supports and fixings are welded to exposed members, and how those places are finished after removal.
  - number: 5.2.4
    title: 焊缝优化 | Optimising welds
    zh: |
      详图应按制作的精细程度优化焊缝的位置、形式和尺寸。焊缝与现场接头宜安排在不外露且好施工的地方。
    en: |
      They shall optimise the position, form and size of welds for the fineness required. Welds and site splices should be in unexposed places that are easy to work in.
  - number: 5.2.5
    title: 螺栓标注 | Bolts
    zh: |
      详图应写明螺栓的类型、规格、长度、表面处理和螺栓头朝向，并分清工厂装还是现场装。
    en: |
      They shall give the type, size, length, finish and head direction of bolts, and tell shop bolts from site bolts.
  - number: 5.2.6
    title: 构造孔和管缝 | Openings and tube seams
    zh: |
      - 通风孔、排气孔、穿水管等构造应标出。
      - 3 级及以上，应标出焊管的管缝朝向。
      - 钢管纵缝宜从管内焊。
    en: |
      - Vents, air holes, pipe penetrations and similar details shall be shown.
      - From level 3, the direction of the seam in welded tubes shall be shown.
      - Longitudinal seams should be welded from inside the tube.
  - section: 5.3
    title: 下料与构件组装 | Cutting and fit-up
  - number: 5.3.1
    title: 原材料 | Raw material
    zh: |
      钢板、型钢等的外观和偏差应满足 GB 50205、相应产品标准及第 7 章。超差的钢材应先矫正再用。
    en: |
      The appearance and deviations of plates, sections and so on shall meet GB 50205, the product standards and chapter 7. Steel outside them shall be straightened before use.
  - number: 5.3.2
    title: 切割 | Cutting
    zh: |
      - 应使用自动或半自动设备；严禁手工切割。
      - 宜首选等离子等方法，水切割、激光切割等也可以。
      - 锐边应磨光。
    en: |
      - Automatic or semi-automatic machines shall be used; cutting must never be done by hand.
      - Plasma cutting or the like should be preferred; water jet, laser and others may be used.
      - Sharp edges shall be ground smooth.
  - number: 5.3.3
    title: 材料拼接 | Splicing
    zh: |
      应尽量不拼接。要拼时应严控错边，使两侧截面对齐。
    en: |
      Splices shall be avoided as far as possible. Where there is one, misalignment shall be strictly controlled so that the sections line up.
  - number: 5.3.4
    title: 焊接收缩量 | Weld shrinkage
    zh: |
      组装应留出焊接收缩量，并合理分摊到各部件。构件重要或复杂的，收缩量宜由工艺试验得出。
    en: |
      Fit-up shall allow for weld shrinkage, shared sensibly among the components. For important or complex members it should be found by trial.
  - number: 5.3.5
    title: 首件检查 | First-article check
    zh: |
      首件（或首批）装好应检查，合格才可成批组装。成批组装期间，应随时查组装质量，并复核定位装置是否准确。
    en: |
      The first member or batch shall be checked, and series fit-up may go on once it passes. Fit-up quality and the accuracy of fixtures shall be checked throughout.
  - number: 5.3.6
    title: 临时工装的焊接与拆除 | Temporary attachments
    zh: |
      - 临时的夹具、定位板、连接板，应按母材的焊接工艺来焊。
      - 拆除时严禁锤击，应离构件表面 3 mm～5 mm 气割。
      - 剩下的焊疤应磨平，不得伤到母材。
    en: |
      - Temporary clamps, locating plates and connecting plates shall be welded to the procedure for the steel concerned.
      - They must never be hammered off, and shall be flame cut 3 mm to 5 mm from the surface.
      - The remains shall be ground flush without harming the parent metal.
    stage: fit-up
    unit: mm
    limits:
      - key: stub
        item: 割除临时工装时距构件表面 | Distance from the surface when cutting off attachments
        characteristic: other-size
        limit: 3 ~ 5
  - number: 5.3.7
    title: 过焊孔 | Weld access holes
    zh: |
      外露加劲板上的过焊孔宜焊满磨平。有碍整体美观的过焊孔不应出现。
    en: |
      Access holes in exposed stiffeners should be welded up and ground. None shall spoil the overall look.
  - number: 5.3.8
    title: 外形尺寸 | Overall dimensions
    zh: |
      构件外形尺寸的制造偏差应满足第 7 章。
    en: |
      The overall dimensions of fabricated members shall meet chapter 7.
  - section: 5.4
    title: 焊接与栓接 | Welding and bolting
  - number: 5.4.1
    title: 连接的位置 | Position of connections
    zh: |
      不论在工厂还是现场，接头都应尽量放在隐蔽处或设计批准之处。对接两侧的截面应吻合。
    en: |
      Shop and site connections shall as far as possible be hidden, or placed where the designer approves. Butted sections shall match.
  - number: 5.4.2
    title: 各级通用的焊接要求 | Welding at every level
    zh: |
      凡定了制作安装级别的构件，都应格外注意焊缝的观感：
      1. 焊缝外观应满足 GB 50661。
      2. 应顾及焊接变形对观感的影响；装配、焊接方法要使构件对齐，翘曲在该型材的公差以内。
      3. 连续焊缝应尺寸一致、外观连贯。
      4. 焊后应去掉所有外露的衬垫板、引弧板、熄弧板并磨平。安装螺栓应拆下，其孔塞焊后磨平。
      5. 设计以外的孔洞，都应以焊缝金属或本体填充物补上，再磨平或填平。外露过焊孔应以焊缝或填缝料补平磨光；受动载或抗震的梁柱连接处，梁腹板上的过焊孔除外。
      6. 飞溅、碎屑及类似的表面不连续处应全部清掉。
      7. 在腐蚀环境中，箱形结构的边界焊缝应全部焊成密封的。
      8. 堆焊修补过的构件仍应在公差以内。
      9. 有视觉样板的，焊缝外观应同样板一样。
    en: |
      On any member with a workmanship level, the look of welds shall have special care:
      1. Weld appearance shall meet GB 50661.
      2. The visual effect of distortion shall be considered. Assembly and welding are to leave members aligned, with warping within the section's own tolerance.
      3. Continuous welds shall be uniform in size and unbroken in appearance.
      4. All exposed backing and run-on and run-off tabs shall be removed and ground flush. Erection bolts shall be removed, and their holes plug welded and ground flush.
      5. Holes not in the design shall be filled with weld metal or body filler, and ground or filled level. Exposed access holes shall be filled with weld or filler and ground flush, except those in beam webs at dynamically loaded or seismic beam-to-column joints.
      6. All spatter, slivers and similar surface discontinuities shall be removed.
      7. In corrosive environments, all boundary welds of box members shall be seal welds.
      8. Members repaired by weld build-up shall stay within tolerance.
      9. Where there is a mock-up, welds shall match it.
  - number: 5.4.3
    title: 2 级及以上的焊缝 | Welds from level 2
    zh: |
      制作安装级别达 2 级的，还应做到：
      1. 外露的对接焊缝、塞焊磨匀磨顺，余高最多 1.0 mm。
      2. 外露角焊缝的鱼鳞纹应匀整。
    en: |
      From workmanship level 2, these shall also apply:
      1. Exposed butt and plug welds are ground even and smooth, leaving at most 1.0 mm of reinforcement.
      2. Exposed fillets shall be evenly and neatly rippled.
    stage: welding
    unit: mm
    limits:
      - key: reinforcement
        item: 外露对接焊缝和塞焊的余高，2 级及以上 | Reinforcement of exposed butt and plug welds, from level 2
        characteristic: reinforcement
        limit: ≤ 1.0
  - number: 5.4.4
    title: 3 级及以上的焊缝 | Welds from level 3
    zh: |
      制作安装级别达 3 级的，还应做到：
      1. 焊缝的形状、质量、表面应同获批的实体模型一样。
      2. 对接焊缝、塞焊高出的部分应磨平，与旁边表面顺接；低于母材的地方应补焊后磨平。
      3. 外露角焊缝磨去鱼鳞纹，与母材匀顺相接；可用填缝料。
      4. 焊管的管缝应背向视线。
    en: |
      From workmanship level 3, these shall also apply:
      1. Weld shape, quality and surface shall match the approved mock-up.
      2. Butt and plug welds shall be ground flush and blended into the adjoining surface. Low spots shall be welded up and ground flush.
      3. Exposed fillets have their ripples ground off and blend evenly into the parent metal; filler may be used.
      4. Seams of welded tubes shall face away from view.
  - number: 5.4.5
    title: 4 级的焊缝 | Welds at level 4
    zh: |
      制作安装级别为 4 级的，还应做到：
      1. 外露对接焊缝的余高全部磨掉，过渡平滑，看不出与旁边母材有明显区别。
      2. 焊管的管缝应磨平到不显眼。
      3. 外露角焊缝应磨去鱼鳞纹，成凹面与母材匀顺相接；不得用填缝料。
      4. 透到背面的焊痕应手工磨掉。
    en: |
      At workmanship level 4, these shall also apply:
      1. Exposed butt welds are ground fully flush and blended, hardly distinct from the parent metal.
      2. Seams of welded tubes shall be ground until no weld is evident.
      3. Exposed fillets shall be ground to a ripple-free concave blend; filler shall not be used.
      4. Weld show-through on the far side shall be ground off by hand.
  - number: 5.4.6
    title: 螺栓连接 | Bolted connections
    zh: |
      1. 螺栓的类型和表面处理依设计选用。
      2. 要防止摩擦面的锈蔓延到整个外露构件。涂层摩擦面应在厂内涂一道摩擦漆，设计未定厚度时取 40 µm～60 µm；抗滑移试验应在涂漆后做。
      3. 螺栓头朝向应按结构设计文件。没有注明的：同一连接的螺栓头应在同侧，相邻构件应同向，一个单体内应全部同向，或依结构特点对称布置。
      4. 端板连接应控制好杆件长度与装配角度，贴合面应达 75% 以上。
      5. 高强度螺栓终拧后，应一律露出 2～3 扣。
      6. 不应用火焰或钻头扩孔。
    en: |
      1. Bolt type and finish follow the design.
      2. Rust from faying surfaces is to be kept from spreading over the exposed member. Coated faying surfaces shall get one coat of friction paint in the shop, 40 µm to 60 µm thick unless the design says otherwise, and shall be slip tested with it on.
      3. Bolt heads shall face as the structural documents say. Failing that, heads in one connection shall be on one side, adjacent members shall match, and within one building unit all shall face one way or be symmetrical to suit the structure.
      4. At end-plate connections, member length and angle shall be controlled, and contact shall be 75% or more.
      5. Every high-strength bolt shall show 2 to 3 threads after final tightening.
      6. Holes shall not be enlarged by flame or drill.
    stage: erection
    limits:
      - key: friction-paint
        item: 摩擦漆膜厚（设计未定时） | Friction paint thickness, unless designed
        characteristic: coating-thickness
        unit: µm
        stage: coating
        limit: 40 ~ 60
      - key: contact
        item: 螺栓端板连接面贴合度 | Contact at bolted end plates
        characteristic: contact
        unit: '%'
        limit: ≥ 75
      - key: threads
        item: 高强度螺栓终拧后外露丝扣 | Threads showing on high-strength bolts
        characteristic: bolt-tightening
        unit: count
        limit: 2 ~ 3
    errata:
      - kind: conflict
        cells: [threads]
        what: 此处要求每个螺栓都露 2～3 扣，第 7.4.2 条却允许 10% 或 5% 的螺栓露 1 扣或 4 扣。 | Every bolt is to show 2 to 3 threads here, but clause 7.4.2 accepts 1 or 4 on 10% or 5% of bolts.
        reading: 本条是施工目标，第 7.4.2 条是验收尺度。 | This is the workmanship target, and clause 7.4.2 the acceptance rule.
  - number: 5.4.7
    title: 栓接接口的缝隙 | Gaps at bolted joints
    zh: |
      3 级及以上构件用螺栓固定时：
      - 各对接口留的缝应均匀，宽度在 3 mm 以内。
      - 若要求看不出缝，接缝应均匀接触，“接触宽度”不应超过 2 mm。
    en: |
      For bolted members from level 3:
      - Gaps at all abutting ends shall be uniform and within 3 mm.
      - Where no gap is to show, the joint shall be in uniform contact, with a "contact width" of no more than 2 mm.
    stage: erection
    unit: mm
    limits:
      - key: gap
        item: 栓接对接口留缝，3 级及以上 | Gap at bolted abutting ends, from level 3
        characteristic: other-size
        limit: ≤ 3
      - key: contact-width
        item: 要求无缝时的接触宽度 | Contact width where no gap is to show
        characteristic: other-size
        limit: doubtful ≤ 2
    errata:
      - kind: misprint
        cells: [contact-width]
        what: 要求看不出缝时，条文限制的却是“接触宽度”；照字面，贴得越宽反而越不合格。 | Where no gap is to show, the clause caps the "contact width"; taken literally, fuller contact would fail.
        reading: 2 mm 可能是残留缝隙的上限。 | The 2 mm is probably a cap on the gap that remains.
  - section: 5.5
    title: 铸钢件 | Steel castings
  - number: 5.5.1
    title: 表面清理和缺陷 | Cleaning and defects
    zh: |
      - 表面应清净：修掉飞边、毛刺，除去补贴、粘砂、氧化皮及热处理留下的锈斑等。
      - 不应有裂纹或未熔合。
      - 气孔、冷隔、缩孔、疏松、夹砂、明显凹凸等不应超出 JGJ/T 395 的限度。
    en: |
      - Castings shall be cleaned: flash and burrs dressed, and pads, burnt-on sand, scale, heat treatment rust and the like removed.
      - There shall be no cracks or lack of fusion.
      - Blowholes, cold shuts, shrinkage cavities, porosity, sand inclusions, obvious pits and bumps and the like shall be within JGJ/T 395.
  - number: 5.5.2
    title: 表面质量 | Surface quality
    zh: |
      - 表面应平顺，圆角应圆滑。
      - 2 级及以上：浇冒口和补贴的根部也应磨光；外表不应明显凹凸，并应磨到 Ra 不足 25 µm。
      - 4 级：外露面应机加工。超声波检测应按 GB/T 7233.1，磁粉检测应按 GB/T 9444，两者都应达 2 级。
    en: |
      - Surfaces shall be smooth and even, and fillets well blended.
      - From level 2, the stubs of gates, risers and pads shall also be ground smooth. The outside shall have no obvious unevenness, and be ground to an Ra under 25 µm.
      - At level 4, exposed faces shall be machined. Ultrasonic testing shall follow GB/T 7233.1 and magnetic particle testing GB/T 9444, each to acceptance level 2.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: 铸钢件外表面粗糙度 Ra，2 级及以上 | Roughness Ra of castings, from level 2
        characteristic: roughness
        limit: < 25
    errata:
      - kind: conflict
        cells: [roughness]
        what: 磨光浇冒口、无明显凹凸和 Ra 25，本条从 2 级起要求，表 3.0-2 从 3 级起才要求。 | Dressed risers, an even surface and Ra 25 start at level 2 here, but only at level 3 in Table 3.0-2.
  - number: 5.5.3
    title: 尺寸公差 | Dimensional tolerances
    zh: |
      尺寸偏差应按 GB/T 6414-2017：一般取 DCTG13；制作安装级别 2 级及以上取 DCTG11；4 级取 DCTG10。
    en: |
      Dimensions shall follow GB/T 6414-2017: grade DCTG13 in general, DCTG11 from workmanship level 2, and DCTG10 at level 4.
  - number: 5.5.4
    title: 几何公差 | Geometrical tolerances
    zh: |
      形状偏差应按 GB/T 6414-2017：一般取 GCTG7；制作安装级别 2 级及以上取 GCTG6；4 级取 GCTG5。
    en: |
      Form shall follow GB/T 6414-2017: grade GCTG7 in general, GCTG6 from workmanship level 2, and GCTG5 at level 4.
  - number: 5.5.5
    title: 支管和耳板角度 | Angles of branches and lugs
    zh: |
      铸钢件上支管、耳板的角度偏差：一般应在 ±25′ 以内；2 级及以上 ±20′；4 级 ±18′。
    en: |
      The angles of a casting's branches and lugs shall be within ±25′ in general, ±20′ from level 2, and ±18′ at level 4.
    stage: part
    unit: ′
    limits:
      - key: general
        item: 铸钢件支管、耳板角度，一般 | Angle of cast branches and lugs, in general
        characteristic: angle
        limit: ±25′
      - key: level-2
        item: 铸钢件支管、耳板角度，2 级及以上 | Angle of cast branches and lugs, from level 2
        characteristic: angle
        limit: ±20′
      - key: level-4
        item: 铸钢件支管、耳板角度，4 级 | Angle of cast branches and lugs, level 4
        characteristic: angle
        limit: ±18′
  - number: 5.5.6
    title: 涂装前处理 | Preparation for coating
    zh: |
      铸钢件应先喷砂或抛丸到 GB/T 8923.1 的 Sa2½，再涂装。
    en: |
      Castings shall be air or wheel blasted to Sa2½ of GB/T 8923.1 before coating.
  - number: 5.5.7
    title: 喷射后的粗糙度 | Blast profile
    zh: |
      喷射过的铸钢件，粗糙度宜在 50 µm～100 µm。比较样块应按 GB/T 6060.1，评定应按 GB/T 15056。
    en: |
      The profile of blasted castings should be 50 µm to 100 µm. Comparators shall follow GB/T 6060.1, and assessment GB/T 15056.
    stage: coating
    unit: µm
    limits:
      - key: profile
        item: 铸钢件喷射后粗糙度（宜） | Blast profile of castings (recommended)
        characteristic: blast-profile
        limit: 50 ~ 100
  - section: 5.6
    title: 表面修整 | Surface dressing
  - number: 5.6.1
    title: 修整的内容 | What is dressed
    zh: |
      修整应包括打磨以下各处等：
      - 板材、型材的边线。
      - 钢印和加工厂的标识。
      - 超标的表面缺陷（先补焊）。
      - 焊渣。
      - 对接焊缝、塞焊缝的正面和侧面。
      - 角焊缝，使其过渡平滑。
      - 焊缝背面的焊痕。
      - 去掉辅助连接板之处。
    en: |
      Dressing shall include grinding, among others:
      - Edges of plates and sections.
      - Stamps and the fabricator's marks.
      - Surface defects beyond the limits, after weld repair.
      - Slag.
      - Faces and sides of butt and plug welds.
      - Fillets, to blend them.
      - Weld show-through.
      - Places where temporary connecting plates were removed.
  - number: 5.6.2
    title: 钢厂标记 | Mill marks
    zh: |
      2 级及以上的构件，钢厂轧上的商标、钢印、凸字应去掉并磨平。
    en: |
      From level 2, the mill's rolled trademarks, stamps and raised marks shall be removed and ground flush.
    errata:
      - kind: conflict
        what: 本条从 2 级起去钢厂标记，第 5.6.3 条从 3 级起去加工标号；表 3.0-2 正好相反。 | Mill marks go from level 2 here, and fabrication marks from level 3 in clause 5.6.3. Table 3.0-2 has it the other way round.
  - number: 5.6.3
    title: 加工和安装标号 | Fabrication and erection marks
    zh: |
      3 级及以上的构件，制造、安装时做的标号都需去掉并磨平。
    en: |
      From level 3, all marks made in fabrication and erection are to be removed and ground flush.
    errata:
      - kind: conflict
        what: 本条从 3 级起去加工标号，表 3.0-2 从 2 级起就要求磨平加工标识。 | Fabrication marks go from level 3 here, but from level 2 in Table 3.0-2.
  - number: 5.6.4
    title: 表面缺陷 | Surface defects
    zh: |
      4 级构件上，任何表面缺陷都应补好、打磨。
    en: |
      At level 4, every surface defect shall be repaired and ground.
  - number: 5.6.5
    title: 焊缝打磨 | Grinding welds
    zh: |
      各级焊缝磨到什么程度见第 5.4 节。此外：
      1. 不应伤到母材或削弱焊缝。
      2. 宜顺着焊缝磨，免得磨到比母材还低。
      3. 磨完的表面应平整，没有凹凸。
      4. 作业处应有足够的光线。
    en: |
      Section 5.4 gives the grinding for each level. Also:
      1. It shall not harm the parent metal or weaken the weld.
      2. It should run along the weld, so as not to go below the parent metal.
      3. It shall leave a flat surface without hollows or bumps.
      4. The workplace shall be well lit.
  - section: 5.7
    title: 预拼装 | Trial assembly
  - number: 5.7.1
    title: 何时预拼装 | When and how
    zh: |
      - 合同或设计要求预拼装的，应在出厂之前做，而且应以实物拼装。
      - 位置相对理论值的偏差、接口尺寸的偏差，应满足本标准和 GB 50205。
      - 各项关键数据应记录。
    en: |
      - Trial assembly required by the contract or design shall be done before dispatch, with the actual members.
      - Deviations from the theoretical position, and in joint dimensions, shall meet this standard and GB 50205.
      - Key data shall be recorded.
  - number: 5.7.2
    title: 构件状态 | State of the members
    zh: |
      参加预拼装的构件应已做完，外形尺寸验收合格。最终表面处理和涂漆宜放在预拼装之后；处理使尺寸变了的，应再拼一次。
    en: |
      Members shall be complete and dimensionally accepted. Final surface treatment and painting should follow trial assembly; if treatment changes the dimensions, the trial shall be repeated.
  - number: 5.7.3
    title: 基准和胎架 | Datum and jig
    zh: |
      基准面和拼装姿态应选得合理。支承胎架应测量定准，并应不损害构件的外观和尺寸。
    en: |
      The datum plane and assembled geometry shall be well chosen. The jig shall be set accurately by survey, and shall preserve the members' appearance and dimensions.
  - number: 5.7.4
    title: 拆除 | Dismantling
    zh: |
      拼完拆开时，定位焊缝应按第 5.6 节磨掉。
    en: |
      On dismantling, tack welds shall be ground off to section 5.6.
  - section: 5.8
    title: 预埋及预埋件 | Embedded parts
  - number: 5.8.1
    title: 外露预埋件 | Exposed embedded parts
    zh: |
      外露的预埋件也属暴露钢结构。其制作精细度、涂装配套和工艺，应至少达到相连构件的外观等级所要求的。
    en: |
      Exposed embedded parts count as exposed steelwork. Their workmanship, coating system and process shall be at least those for the grade of the member they join.
  - number: 5.8.2
    title: 定位 | Positioning
    zh: |
      埋入混凝土的构件和预埋件应定位可靠。浇筑之前，安装单位应检查定位措施、复测位置，并就浇筑和振捣提出防止移位的要求。
    en: |
      Members and parts to be cast in shall be securely located. Before the pour the erector shall check the fixings, resurvey the positions, and set requirements for placing and vibrating so that nothing moves.
  - number: 5.8.3
    title: 浇筑时的保护 | Protection during the pour
    zh: |
      浇混凝土期间，构件和预埋件应包起来保护。
    en: |
      Members and embedded parts shall be wrapped while concrete is placed.
  - section: 5.9
    title: 安装施工 | Erection
  - number: 5.9.1
    title: 安装前复查 | Check before erection
    zh: |
      安装之前应再查一遍构件有无扭曲、弯曲等变形和凹槽、缺口等缺陷；补救办法在起吊前商定。
    en: |
      Members shall be rechecked for twist, bow and other distortion, and for gouges, notches and other defects. Remedies shall be agreed before lifting.
  - number: 5.9.2
    title: 保护涂层 | Protecting the coating
    zh: |
      安装中应保护好已涂装处，不使涂层受损。
    en: |
      Coated surfaces shall be protected from damage during erection.
  - number: 5.9.3
    title: 吊装 | Lifting
    zh: |
      - 梁、桁架等水平构件不宜设吊耳。
      - 斜构件用倒链调好角度再装。
      - 柱、竖向支撑等的吊耳，宜放在顶部、内部等从地面看不到之处；装完割掉，是否打磨视情况而定。
      - 为免伤及棱边和表面，宜用尼龙绳或有衬垫的绳索起吊。
    en: |
      - Beams, trusses and other horizontal members should be lifted without lugs.
      - Inclined members are set to their angle with chain hoists.
      - Lugs on columns, vertical braces and the like should be on top, inside or otherwise unseen from the ground. They are cut off after erection, and ground if the case requires.
      - Slings should be nylon or padded, to spare edges and surfaces.
  - number: 5.9.4
    title: 临时连接 | Temporary connections
    zh: |
      - 临时支架、定位板留下的焊痕、瑕疵、孔洞及难看的痕迹都应清除，完工时不能看出。
      - 临时连接应优先放在看不见的面上，以少割少磨。
      - 为便于安装而设的调节连接，应规定更严的安装公差。
      - 这些位置都需设计方审核认可。
    en: |
      - Weld marks, blemishes, holes and unsightly traces from temporary supports or locating plates shall be removed, and be invisible at completion.
      - Temporary connections shall by preference be on unseen faces, to lessen cutting and grinding.
      - Adjustable connections provided to ease erection shall be given tighter erection tolerances.
      - The designer has to review and confirm these positions.
  - number: 5.9.5
    title: 与其他专业的配合 | Other trades
    zh: |
      - 同幕墙、屋面、机电交叉作业应事先周密考虑，不使外观受影响。
      - 这些专业的二次结构，宜用焊接以外的方式连到暴露钢结构上。
      - 非焊不可时，应在暴露钢结构上设支托，二次结构焊在支托上。
    en: |
      - Overlap with curtain wall, roofing and services work shall be fully planned so that appearance does not suffer.
      - Their secondary steel should be joined to exposed steelwork without welding.
      - Where welding is unavoidable, the exposed steelwork shall have brackets to which the secondary steel is welded.
  - number: 5.9.6
    title: 安装误差和标记 | Tolerances and marks
    zh: |
      安装误差见第 7 章。装完后，组件和零件上的标记应彻底去掉或遮住。
    en: |
      Chapter 7 gives the erection tolerances. Afterwards, assembly and piece marks shall be wholly removed or hidden.
  - number: 5.9.7
    title: 与样板一致 | Matching the mock-up
    zh: |
      3 级、4 级构件在现场拼好后，精度和表面应同获批的实体样板一样。
    en: |
      At levels 3 and 4, accuracy and surface quality after site assembly shall match the approved physical mock-up.
  - section: 5.10
    title: 视觉样板的实施 | Making visual mock-ups
  - number: 5.10.1
    title: 样板的形式 | Forms of mock-up
    zh: |
      外观达 C 级及以上，或设计有要求的，应做视觉样板。形式有三种：实物模型，连接和零部件的样品，三维数字模型；做哪种应依设计。
    en: |
      A mock-up shall be provided from grade C, or where the design asks. It is a physical model, samples of connections and parts, or a three-dimensional digital model, as the design requires.
  - number: 5.10.2
    title: 样板的涂装 | Coating the mock-up
    zh: |
      实物模型和样品的表面处理、涂装，应同实际的防腐防火设计一样。
    en: |
      Physical models and samples shall be prepared and coated to the actual corrosion and fire protection design.
  - number: 5.10.3
    title: 保留样板 | Keeping the mock-up
    zh: |
      实物模型和样品是评判工程质量的标尺，施工全程都应留存并维护。
    en: |
      Physical models and samples shall be kept and maintained throughout construction, as the benchmark for the work.
  - number: 5.10.4
    title: 样板用于工程 | Using the mock-up in the works
    zh: |
      足尺样板验收合格，可装到工程上。
    en: |
      An accepted full-size mock-up may be used in the works.
