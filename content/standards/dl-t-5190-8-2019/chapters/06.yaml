chapter: 6
title: 钢制焊接常压容器 | Welded steel atmospheric vessels
clauses:
  - section: 6.1
    title: 一般规定 | General
  - number: 6.1.1
    title: 适用范围 | Scope
    zh: |
      本章针对三类钢制设备：矩形常压容器、圆形常压容器、立式圆筒形焊接储罐。
    en: |
      This chapter covers rectangular and round steel atmospheric vessels, and vertical cylindrical welded steel tanks.
  - number: 6.1.2
    title: 弧形板检查 | Checking rolled plates
    zh: |
      卷好的弧形板应竖放在平台上，以样板检查间隙：
      - 竖向用直样板，不应超过 2 mm。
      - 水平向用弧形样板，不应超过 4 mm。
    en: |
      Rolled plates shall be stood on a platform and checked with templates:
      - Vertically, the gap to a straight template shall not exceed 2 mm.
      - Horizontally, the gap to a curved template shall not exceed 4 mm.
    stage: part
    unit: mm
    limits:
      - key: vertical
        item: 弧形板竖向与直线样板的间隙 | Vertical gap of a rolled plate to a straight template
        characteristic: profile-gap
        limit: ≤ 2
      - key: horizontal
        item: 弧形板水平向与弧形样板的间隙 | Horizontal gap of a rolled plate to a curved template
        characteristic: profile-gap
        limit: ≤ 4
  - number: 6.1.3
    title: 弧形配件 | Curved accessories
    zh: |
      成型后的弧形配件（抗风圈、加强圈、包边角钢等）：
      - 与弧形样板的间隙不应超过 2 mm。
      - 置于平台上，扭曲不应大于长度的 0.1%，最多 6 mm。
    en: |
      For formed wind girders, stiffening rings, curb angles and the like:
      - The gap to a curved template shall not exceed 2 mm.
      - On a platform, twist shall not exceed 0.1% of the length, or 6 mm if less.
    stage: part
    unit: mm
    variables:
      L: 构件长度 | Member length | length
    limits:
      - key: gap
        item: 弧形配件与样板的间隙 | Gap of a curved accessory to its template
        characteristic: profile-gap
        limit: ≤ 2
      - key: twist
        item: 弧形配件扭曲 | Twist of a curved accessory
        characteristic: twist
        limit: ≤ min(0.1% L, 6)
  - number: 6.1.4
    title: 热成型 | Hot forming
    zh: |
      热成型不应造成过烧。
    en: |
      Hot-formed members shall not be burnt.
  - number: 6.1.5
    title: 焊接方法 | Welding process
    zh: |
      宜用气体保护焊。
    en: |
      Gas-shielded welding should be used.
  - number: 6.1.6
    title: 附件安装 | Fitting attachments
    zh: |
      在圆形常压容器和立式储罐上装附件：
      1. 开孔：接管或补强板的外缘，离器壁焊缝应至少：
      - 壁厚超过 12 mm：离纵缝、环缝均为 250 mm。
      - 壁厚 12 mm 及以下：离纵缝 150 mm，离环缝 75 mm。
      2. 器壁上的连接件：
      - 垫板四周的焊缝，应离器壁纵缝或接管、补强圈的边缘角焊缝至少 150 mm。
      - 应离器壁环缝至少 75 mm。
      - 若跨过器壁焊缝，被盖住的焊缝应磨平并做射线检测；对接缝两侧各至少 20 mm 内，垫板角焊缝应留空不焊。
    en: |
      On round atmospheric vessels and vertical tanks:
      1. Openings: the outer edge of a nozzle or reinforcing plate shall be clear of shell seams by at least:
      - 250 mm from longitudinal and girth seams, for shells over 12 mm thick.
      - 150 mm from longitudinal seams and 75 mm from girth seams, for shells up to 12 mm.
      2. Attachments to the shell:
      - The weld around a pad shall be at least 150 mm from a longitudinal seam, or from the edge fillet of a nozzle or reinforcing ring.
      - It shall be at least 75 mm from a girth seam.
      - Where a pad crosses a seam, the covered weld shall be ground flush and radiographed, and the pad's fillet shall stop at least 20 mm from each edge of the butt weld.
    stage: fit-up
    unit: mm
    variables:
      t: 容器壁厚度 | Shell thickness | thickness
    limits:
      - key: opening-longitudinal
        item: 接管或补强板外缘距纵缝 | Nozzle or reinforcing plate from a longitudinal seam
        characteristic: seam-spacing
        limit:
          t ≤ 12: ≥ 150
          t > 12: ≥ 250
      - key: opening-girth
        item: 接管或补强板外缘距环缝 | Nozzle or reinforcing plate from a girth seam
        characteristic: seam-spacing
        limit:
          t ≤ 12: ≥ 75
          t > 12: ≥ 250
      - key: pad-longitudinal
        item: 垫板焊缝距纵缝或接管、补强圈角焊缝 | Pad weld from a longitudinal seam, or a nozzle or ring fillet
        characteristic: seam-spacing
        limit: ≥ 150
      - key: pad-girth
        item: 垫板焊缝距环缝 | Pad weld from a girth seam
        characteristic: seam-spacing
        limit: ≥ 75
      - key: pad-stop
        item: 垫板角焊缝在对接缝两侧不焊的长度 | Unwelded length of pad fillet each side of a butt weld
        characteristic: seam-spacing
        limit: ≥ 20
  - number: 6.1.7
    title: 严密性试验 | Leak tests
    zh: |
      底板应作负压试验，其余密封焊缝作渗煤油试验。容器完工应充水试验。
    en: |
      The bottom shall be vacuum tested, and other seal welds kerosene tested. The finished vessel shall have a water fill test.
  - section: 6.2
    title: 矩形常压容器 | Rectangular atmospheric vessels
  - number: 6.2.1
    title: 排板 | Plate layout
    zh: |
      壁板、底板、顶板排板时：
      1. 相邻焊缝都应至少相距 100 mm。
      2. 拼接料应至少宽 100 mm、长 300 mm。
    en: |
      In laying out wall, bottom and top plates:
      1. Any adjacent seams shall be at least 100 mm apart.
      2. A spliced piece shall be at least 100 mm wide and 300 mm long.
    stage: fit-up
    unit: mm
    limits:
      - key: seams
        item: 矩形容器相邻焊缝间距 | Spacing of seams in a rectangular vessel
        characteristic: seam-spacing
        limit: ≥ 100
      - key: width
        item: 拼接宽度 | Width of a spliced piece
        characteristic: seam-spacing
        limit: ≥ 100
      - key: length
        item: 拼接长度 | Length of a spliced piece
        characteristic: seam-spacing
        limit: ≥ 300
  - number: 6.2.2
    title: 组装错边 | Misalignment
    zh: |
      组装应使内表面对平。错边不应超过：
      - 板厚 10 mm 及以下：1 mm。
      - 板厚超过 10 mm：板厚的 10%，最多 2 mm。
    en: |
      Inside faces shall be flush. Misalignment shall not exceed:
      - 1 mm for plate up to 10 mm.
      - 10% of the thickness, and at most 2 mm, for plate over 10 mm.
    stage: fit-up
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: misalignment
        item: 矩形容器组装错边量 | Misalignment in a rectangular vessel
        characteristic: misalignment
        limit:
          t ≤ 10: ≤ 1
          t > 10: ≤ min(10% t, 2)
    errata:
      - kind: misprint
        what: 薄板一档的条件里多了一个“应”字，读来像是禁用厚于 10 mm 的板。 | The thin-plate condition has a stray "shall", so that it reads as a ban on plate over 10 mm.
        reading: 这只是厚度分档。 | It is only a thickness band.
  - number: 6.2.3
    title: 加固肋焊接 | Welding stiffeners
    zh: |
      1. 加固肋宜以间断焊焊到箱体上。
      2. 每侧焊段加起来应至少为肋长的 1/2。焊段之间的净距，受压构件应不超过肋厚的 15 倍，受拉构件应不超过 30 倍。
      3. 焊缝高度应至少为肋厚的 4/5。
    en: |
      1. Stiffeners should be joined to the box by intermittent welds.
      2. The welds on each side shall total at least 1/2 of the stiffener's length. The clear gap between them shall be at most 15 times its thickness in compression, or 30 times in tension.
      3. The weld size shall be at least 4/5 of the stiffener's thickness.
    stage: welding
    unit: mm
    variables:
      t: 加固肋厚度 | Stiffener thickness | thickness
      L: 加固肋长度 | Stiffener length | length
    limits:
      - key: weld-length
        item: 加固肋每侧间断焊缝总长 | Total intermittent weld on each side
        characteristic: other-size
        limit: ≥ L/2
      - key: gap-compression
        item: 断续焊缝净距，受压构件 | Clear gap between welds, compression
        characteristic: seam-spacing
        limit: ≤ 15 t
      - key: gap-tension
        item: 断续焊缝净距，受拉构件 | Clear gap between welds, tension
        characteristic: seam-spacing
        limit: ≤ 30 t
      - key: weld-size
        item: 加固肋焊缝高度 | Size of stiffener welds
        characteristic: leg-size
        limit: ≥ 4 t/5
  - number: 6.2.4
    title: 矩形容器尺寸偏差 | Dimensions of rectangular vessels
    zh: |
      矩形容器的尺寸应满足表 6.2.4。
    en: |
      Rectangular vessels shall meet Table 6.2.4.
  - section: 6.3
    title: 圆形常压容器 | Round atmospheric vessels
  - number: 6.3.1
    title: 排板 | Plate layout
    zh: |
      1. 封头：
      - 相邻焊缝应至少相距板厚的 3 倍，并至少 100 mm。
      - 拼缝应沿径向和环向布置。
      2. 壳体：
      - 各圈纵缝宜朝同一方向依次错开，错开量宜取板长的 1/3，并应至少 100 mm。
      - 板宽应至少 300 mm。
    en: |
      1. Heads:
      - Adjacent seams shall be at least 3 times the plate thickness apart, and at least 100 mm.
      - Splices shall run radially and circumferentially.
      2. Shell:
      - Longitudinal seams should step round in one direction from course to course. The step should be 1/3 of the plate length, and shall be at least 100 mm.
      - Plates shall be at least 300 mm wide.
    stage: fit-up
    unit: mm
    variables:
      t: 封头板厚度 | Head plate thickness | thickness
    limits:
      - key: head-seams
        item: 封头相邻焊缝间距 | Spacing of seams in a head
        characteristic: seam-spacing
        limit: ≥ max(3 t, 100)
      - key: stagger
        item: 壳体相邻圈板纵缝间距 | Stagger of shell longitudinal seams
        characteristic: seam-spacing
        note: 宜为板长的 1/3 | It should be 1/3 of the plate length
        limit: ≥ 100
      - key: width
        item: 壳体板宽度 | Width of a shell plate
        characteristic: seam-spacing
        limit: ≥ 300
  - number: 6.3.3
    title: 封头组焊 | Assembling and welding heads
    zh: |
      1. 封头在胎具上拼成，间隙不应超过 2 mm。
      2. 瓣片应对称地装。
      3. 先焊里面的焊缝，再焊外面的。径向长缝宜隔一条焊一条、对称进行，从中心往外分段退焊。
    en: |
      1. Heads are assembled on a jig; the gap shall not exceed 2 mm.
      2. Petals shall be fitted symmetrically.
      3. Inside seams are welded before outside ones. Long radial seams should be welded alternately and symmetrically, back-stepping from the centre outwards.
    stage: fit-up
    unit: mm
    limits:
      - key: jig-gap
        item: 封头在胎具上拼装的间隙 | Gap of a head assembled on its jig
        characteristic: profile-gap
        limit: ≤ 2
    errata:
      - kind: gap
        what: 编号从 6.3.1 跳到 6.3.3，没有 `6.3.2`。 | The numbering jumps from 6.3.1 to 6.3.3; there is no `6.3.2`.
  - number: 6.3.4
    title: 壳体组焊 | Assembling and welding shells
    zh: |
      1. 内壁应对平。错边不应超过板厚的 10%；纵缝最多 1 mm，环缝最多 2 mm。
      2. 宜先焊纵缝，再焊环缝。
    en: |
      1. Inside walls shall be flush. Misalignment shall be within 10% of the thickness, and at most 1 mm at longitudinal seams and 2 mm at girth seams.
      2. Longitudinal seams should be welded before girth seams.
    stage: fit-up
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: longitudinal
        item: 壳体纵缝错边量 | Misalignment at shell longitudinal seams
        characteristic: misalignment
        limit: ≤ min(10% t, 1)
      - key: girth
        item: 壳体环缝错边量 | Misalignment at shell girth seams
        characteristic: misalignment
        limit: ≤ min(10% t, 2)
  - number: 6.3.5
    title: 圆形容器尺寸偏差 | Dimensions of round vessels
    zh: |
      圆形容器的尺寸应满足表 6.3.5。
    en: |
      Round vessels shall meet Table 6.3.5.
  - section: 6.4
    title: 立式圆筒形钢制焊接储罐 | Vertical cylindrical welded tanks
  - number: 6.4.1
    title: 储罐排板 | Tank plate layout
    zh: |
      应画出排板图，并做到：
      1. 罐顶：
      - 相邻焊缝应至少相距 200 mm。
      - 一块顶板自身的拼缝宜为对接。
      2. 罐壁：
      - 各圈纵缝宜朝同一方向依次错开，错开量宜取板长的 1/3，并应至少 300 mm。
      - 最下一圈的纵缝，应离罐底边缘的对接缝至少 200 mm。
      - 壁板应至少宽 500 mm、长 1000 mm。
      3. 罐底：
      - 应照图 6.4.1 的 (a)（弓形边缘板）或 (b)（非弓形边缘板）排板；此文本缺该图。
      - 排板直径宜比设计值大 0.1%～0.15%。
      - 弓形边缘板的径向尺寸应至少 700 mm；非弓形边缘板的最短直边也应至少 700 mm。
      - 中幅板应至少宽 1000 mm、长 2000 mm；接弓形边缘板的不规则中幅板，最短直边应至少 700 mm。
      - 相邻焊缝应至少相距 300 mm。
    en: |
      A plate layout shall be drawn, as follows:
      1. Roof:
      - Adjacent seams shall be at least 200 mm apart.
      - Splices within one roof plate should be butt welded.
      2. Shell:
      - Vertical seams should step round in one direction from course to course. The step should be 1/3 of the plate length, and shall be at least 300 mm.
      - Vertical seams of the bottom course shall be at least 200 mm from butt welds in the edge of the bottom.
      - Plates shall be at least 500 mm wide and 1000 mm long.
      3. Bottom:
      - It shall be laid out to Figure 6.4.1 (a), with annular plates, or (b), without; this copy lacks the figure.
      - The layout diameter should be 0.1% to 0.15% over the design diameter.
      - Annular plates shall measure at least 700 mm radially. The shortest straight side of other edge plates shall be at least 700 mm.
      - Centre plates shall be at least 1000 mm wide and 2000 mm long. An irregular one that joins an annular plate shall have no straight side under 700 mm.
      - Adjacent seams shall be at least 300 mm apart.
    stage: fit-up
    unit: mm
    limits:
      - key: roof-seams
        item: 顶板相邻焊缝间距 | Spacing of roof seams
        characteristic: seam-spacing
        limit: ≥ 200
      - key: shell-stagger
        item: 相邻圈壁板纵缝间距 | Stagger of vertical shell seams
        characteristic: seam-spacing
        note: 宜为板长的 1/3 | It should be 1/3 of the plate length
        limit: ≥ 300
      - key: shell-to-bottom
        item: 底圈纵缝距罐底边缘对接缝 | Bottom course seam from an edge plate butt weld
        characteristic: seam-spacing
        limit: ≥ 200
      - key: shell-width
        item: 壁板宽度 | Width of a shell plate
        characteristic: seam-spacing
        limit: ≥ 500
      - key: shell-length
        item: 壁板长度 | Length of a shell plate
        characteristic: seam-spacing
        limit: ≥ 1000
      - key: oversize
        item: 底板排板直径放大量（宜） | Oversize of the bottom layout diameter (recommended)
        characteristic: other-size
        unit: '%'
        limit: 0.1 ~ 0.15
      - key: annular
        item: 弓形边缘板径向尺寸 | Radial size of an annular plate
        characteristic: seam-spacing
        limit: ≥ 700
      - key: edge-plate
        item: 非弓形边缘板最小直边 | Shortest straight side of other edge plates
        characteristic: seam-spacing
        limit: ≥ 700
      - key: centre-width
        item: 中幅板宽度 | Width of a centre plate
        characteristic: seam-spacing
        limit: ≥ 1000
      - key: centre-length
        item: 中幅板长度 | Length of a centre plate
        characteristic: seam-spacing
        limit: ≥ 2000
      - key: irregular
        item: 不规则中幅板最小直边 | Shortest straight side of an irregular centre plate
        characteristic: seam-spacing
        limit: ≥ 700
      - key: bottom-seams
        item: 底板相邻焊缝间距 | Spacing of bottom seams
        characteristic: seam-spacing
        limit: ≥ 300
    audit:
      - figures: [2]
        reason: This is a label in the key to the lost figure, not a quantity.
  - number: 6.4.2
    title: 罐底组焊 | Assembling and welding the bottom
    zh: |
      1. 对接带垫板时，垫板应紧贴两侧底板并点焊牢，缝隙不应超过 1 mm。
      2. 中幅板搭接时，搭接量的偏差应在 ±5 mm 以内，板间缝隙不应超过 1 mm。
      3. 中幅板若与弓形边缘板搭接，应是中幅板在上。
      4. 三层板叠在一起处，最上层应切角：长取其搭接长度的 2 倍，宽取搭接长度的 2/3。
      5. 应选收缩变形小的工艺。顺序宜为：
      - 中幅板：应短缝在先，长缝在后。
      - 弓形边缘板：应先焊外缘的 300 mm。边缘板余下的对接缝和中幅板对接缝，应在底与壁的角焊缝之后、边缘板与中幅板的收缩缝之前焊完。
      - 边缘板不是弓形的，不宜留收缩缝。
      - 底与壁的角焊缝，应等最下一圈壁板的纵缝焊完再焊。
    en: |
      1. At backed butt joints the backing shall lie tight to both plates, with a gap of no more than 1 mm, and be firmly tacked.
      2. Where centre plates are lapped, the lap shall be within ±5 mm and the gap no more than 1 mm.
      3. Where they lap annular plates, the centre plates shall be on top.
      4. At a three-plate lap the top plate's corner shall be cut off, 2 times its lap long and 2/3 of the lap wide.
      5. A procedure with little shrinkage shall be used. The order should be:
      - Centre plates: short seams shall come before long ones.
      - Annular plates: the outer 300 mm shall be welded first. The rest of their butt welds, and those of the centre plates, shall be finished after the shell-to-bottom fillet and before the shrinkage seam between edge and centre plates.
      - A bottom without annular plates should have no shrinkage seam.
      - The shell-to-bottom fillet shall follow the vertical seams of the bottom course.
    stage: fit-up
    unit: mm
    limits:
      - key: backing-gap
        item: 罐底垫板与底板间隙 | Gap between backing and bottom plates
        characteristic: contact-gap
        limit: ≤ 1
      - key: lap
        item: 中幅板搭接量偏差 | Lap of centre plates
        characteristic: other-size
        limit: ±5
      - key: lap-gap
        item: 中幅板搭接间隙 | Gap in a lap of centre plates
        characteristic: contact-gap
        limit: ≤ 1
  - number: 6.4.3
    title: 壁板组装前的检查 | Checking shell plates
    zh: |
      壁板的成型尺寸应先查合格，才可组装。要重新矫正的，应避免伤及板面。
    en: |
      The formed size of shell plates shall be checked and accepted before assembly. Any further correction shall avoid damaging the surface.
  - number: 6.4.4
    title: 罐壁组焊 | Assembling and welding the shell
    zh: |
      1. 上口高差：相邻两块壁板不应超过 2 mm，整圈任意两点不应超过 6 mm。
      2. 每圈壁板的垂直度不应超过本圈高度的 0.3%。
      3. 内表面应对平。错边不应超过板厚的 10%；纵缝最多 2 mm，环缝最多 3 mm。
      4. 应先焊纵缝，再焊环缝。
    en: |
      1. Top edges shall be level within 2 mm between adjacent plates, and within 6 mm between any two points of the circumference.
      2. Each course shall be plumb within 0.3% of its height.
      3. Inside faces shall be flush. Misalignment shall be within 10% of the thickness, and at most 2 mm at vertical seams and 3 mm at girth seams.
      4. Vertical seams shall be welded before girth seams.
    stage: fit-up
    unit: mm
    variables:
      h: 该圈壁板高度 | Height of the course | height
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: level-adjacent
        item: 相邻壁板上口水平偏差 | Level of top edges, adjacent shell plates
        characteristic: level
        limit: ≤ 2
      - key: level-any
        item: 圆周任意两点上口水平偏差 | Level of top edges, any two points
        characteristic: level
        limit: ≤ 6
      - key: plumbness
        item: 单圈壁板垂直度 | Plumbness of one course
        characteristic: plumbness
        limit: ≤ 0.3% h
      - key: longitudinal
        item: 罐壁纵缝错边量 | Misalignment at vertical tank seams
        characteristic: misalignment
        limit: ≤ min(10% t, 2)
      - key: girth
        item: 罐壁环缝错边量 | Misalignment at tank girth seams
        characteristic: misalignment
        limit: ≤ min(10% t, 3)
  - number: 6.4.5
    title: 罐顶组焊 | Assembling and welding the roof
    zh: |
      1. 顶板应依事先画的等分线对称地装，搭接宽度的偏差为 ±5 mm。
      2. 各块顶板宜连同加固肋在胎具上拼成，施焊应防变形。
      3. 与样板的间隙：锥顶不应超过 4 mm，拱顶不应超过 10 mm。
      4. 宜先焊内侧，再焊外侧。径向长缝宜隔一条焊一条、对称进行，从中心往外分段退焊。
    en: |
      1. Roof plates shall be fitted symmetrically to marked division lines. The lap width may deviate by ±5 mm.
      2. Each plate should be assembled with its stiffeners on a jig. Distortion in welding shall be guarded against.
      3. The gap to a template shall not exceed 4 mm for a cone roof or 10 mm for a dome.
      4. Inside seams should be welded before outside ones. Long radial seams should be welded alternately and symmetrically, back-stepping from the centre outwards.
    stage: fit-up
    unit: mm
    limits:
      - key: lap
        item: 顶板搭接宽度偏差 | Lap width of roof plates
        characteristic: other-size
        limit: ±5
      - key: cone
        item: 锥顶与样板的间隙 | Gap of a cone roof to its template
        characteristic: profile-gap
        limit: ≤ 4
      - key: dome
        item: 拱顶与样板的间隙 | Gap of a dome roof to its template
        characteristic: profile-gap
        limit: ≤ 10
  - number: 6.4.6
    title: 底板焊缝检验 | Testing bottom welds
    zh: |
      1. 每条焊缝都应用真空箱查严密性，负压不得小于 53 kPa，不漏即合格。
      2. T 形焊缝应抽至少 5% 做射线检测，且至少 2 个。
      3. 三层板重叠处的搭接缝，以及对接底板的 T 形焊缝：根部焊道焊完，应对三个方向各 200 mm 做渗透检测；全部焊完，应做磁粉和渗透检测。
    en: |
      1. Every weld shall be leak tested with a vacuum box at a vacuum of at least 53 kPa; it passes if nothing leaks.
      2. At least 5% of T-junctions, and no fewer than 2, shall be radiographed.
      3. At three-plate laps and at T-junctions of butt-welded bottoms, the root run shall be penetrant tested for 200 mm in each of the three directions. The finished weld shall have both magnetic particle and penetrant testing.
    stage: welding
    unit: kPa
    limits:
      - key: vacuum
        item: 底板焊缝真空箱试验的负压值（不带负号） | Vacuum in the box test of bottom welds, without its sign
        characteristic: process
        limit: ≥ 53
  - number: 6.4.7
    title: 壁板焊缝检验 | Testing shell welds
    zh: |
      1. T 形焊缝：壁厚 10 mm 及以下，射线抽查至少 10%，其中第一层壁板应至少查 2 个，质量应达到 NB/T 47013 的 III 级；壁厚超过 10 mm，应全部做射线检测。
      2. 其余焊缝：用射线或超声抽查总长的至少 1%，所抽长度中射线不得少于 20%。按 NB/T 47013，射线应达 III 级，超声应达 II 级。所抽纵缝、环缝应分布均匀，纵缝数量应不少于环缝。
      3. 检测不合格，且缺陷离底片或超声检测段的端头不到 75 mm 时，应从该端再延长检测 300 mm；仍不合格，应接着延长。
    en: |
      1. T-junctions: for shells up to 10 mm thick, at least 10% are radiographed, including at least 2 in the first course, and they shall meet level III of NB/T 47013. Over 10 mm, all shall be radiographed.
      2. Other welds: at least 1% of the total length is tested by radiography or ultrasonically, and at least 20% of that sample shall be by radiography. They shall meet NB/T 47013 level III (radiographic) or level II (ultrasonic). The sample shall be spread evenly over vertical and girth seams, with no fewer vertical than girth seams.
      3. If a test fails and the flaw is under 75 mm from the end of the film or the scanned length, testing shall be extended 300 mm at that end, and again if that fails.
  - number: 6.4.8
    title: 罐内角焊缝检验 | Testing the inside shell-to-bottom fillet
    zh: |
      储存易燃、易爆、有腐蚀性等介质的罐，若以下条件同时成立，罐壁与罐底 T 形接头的内侧角焊缝应做磁粉或渗透检测：
      1. 罐底边缘板厚达 8 mm 及以上。
      2. 最下一圈壁板厚达 16 mm 及以上。
      3. 充水试验之后，应以相同方法再检一次。
    en: |
      In tanks for flammable, explosive, corrosive or similar contents, the inside fillet of the shell-to-bottom T-joint shall have magnetic particle or penetrant testing when all of these hold:
      1. The bottom edge plate is 8 mm thick or more.
      2. The bottom course is 16 mm thick or more.
      3. The same test shall be repeated after the water fill test.
    errata:
      - kind: misprint
        what: 三款都被列作须同时满足的条件，但第 3 款是一项复验要求。 | All three items are introduced as conditions, but item 3 is a retest.
        reading: 条件是前两款；第 3 款是另加的义务。 | The first two are the conditions; item 3 is a further duty.
  - number: 6.4.9
    title: 储罐尺寸偏差 | Tank dimensions
    zh: |
      储罐的尺寸应满足表 6.4.9。
    en: |
      Tanks shall meet Table 6.4.9.
  - number: 6.4.10
    title: 充水试验 | Water fill test
    zh: |
      储罐完工应充水查严密性。有渗漏的，应找到漏点，按规定补焊，再重做试验。此外：
      1. 焊在罐体上的附件，应在试验前焊完并检验合格。
      2. 关系到严密性的焊缝，试验前不得刷漆。
      3. 应使用干净的淡水，水温至少 5 °C。
      4. 充水之前和之后都应观测基础沉降；沉降超限，应停止进水。
      5. 进水、放水期间透光孔应敞开；基础不得被水浸泡。
    en: |
      A finished tank shall be filled with water to test for leaks. Any leak shall be found and rewelded as specified, and the test repeated. Also:
      1. Attachments welded to the tank shall be complete and accepted beforehand.
      2. Welds that bear on tightness shall not be painted beforehand.
      3. The water shall be clean and fresh, and no colder than 5 °C.
      4. Foundation settlement shall be surveyed before and after filling. Filling shall stop if it exceeds the limit.
      5. The roof light hatch shall be open during filling and emptying, and the foundation shall not be soaked.
    stage: member
    unit: °C
    limits:
      - key: water
        item: 充水试验水温 | Temperature of test water
        characteristic: process
        limit: ≥ 5
  - number: 6.4.11
    title: 充水试验中的检查 | Checks during the fill test
    zh: |
      1. 罐底不应渗漏。
      2. 罐壁应在水位到达设计最高液位、静置 48 h 后检查，不应渗漏或异常变形。
      3. 罐顶应在设计试验压力下检查：不应异常变形，其附件和焊缝不应渗漏。
      4. 罐顶的负压检查应在设计最高液位下做；负压到设计值时不应异常变形。
    en: |
      1. The bottom shall not leak.
      2. The shell shall be checked after 48 h at the highest design level, and shall show no leak or abnormal distortion.
      3. The roof shall be checked at the design test pressure. It shall show no abnormal distortion, and its fittings and welds shall not leak.
      4. The roof's vacuum check shall be made at the highest design level. At the design vacuum it shall show no abnormal distortion.
    stage: member
    unit: h
    limits:
      - key: hold
        item: 最高液位保持时间 | Time held at the highest level
        characteristic: time
        limit: ≥ 48
