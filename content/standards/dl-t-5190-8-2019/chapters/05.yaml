chapter: 5
title: 汽水管道及其零部件 | Steam and water piping and its parts
clauses:
  - section: 5.1
    title: 一般规定 | General
  - number: 5.1.1
    title: 适用范围 | Scope
    zh: |
      本章针对汽、水管道和空冷机组排汽管道，连同其零部件。公称压力范围为 -0.095 MPa～1.6 MPa，公称通径最大 5200 mm。
    en: |
      This chapter covers steam and water piping, the exhaust ducts of air-cooled units, and their parts, at nominal pressures of -0.095 MPa to 1.6 MPa and nominal sizes up to 5200 mm.
  - number: 5.1.2
    title: 下料 | Cutting to size
    zh: |
      宜用机械切割，或用自动、半自动气割。切口应清理洁净。
    en: |
      Cutting should be mechanical, or by automatic or semi-automatic flame cutting. Cut faces shall be cleaned.
  - number: 5.1.3
    title: 防变形 | Preventing distortion
    zh: |
      应防止钢管和管件变形。
    en: |
      Pipes and fittings shall be protected against distortion.
  - number: 5.1.4
    title: 焊缝 | Welds
    zh: |
      焊缝应满足第 2.5 节和第 2.6 节。
    en: |
      Welds shall meet section 2.5 and section 2.6.
  - number: 5.1.5
    title: 标识 | Marking
    zh: |
      零部件上应标出图号、件号、重量等。
    en: |
      Parts shall be marked with drawing number, part number, weight and so on.
  - number: 5.1.6
    title: 临时吊耳 | Temporary lifting lugs
    zh: |
      临时吊耳应有设计或强度校核，必要时还应做无损检测。
    en: |
      Temporary lugs shall be designed or checked for strength, and non-destructively tested where necessary.
  - section: 5.2
    title: 冷弯弯管 | Cold pipe bends
  - number: 5.2.1
    title: 弯前检查 | Checks before bending
    zh: |
      1. 管上应印有钢号和标准代号。
      2. 合金钢管的光谱、硬度、厚度检验应合格。
      3. 管子表面不应见重皮、裂纹、凹坑等缺陷。
    en: |
      1. The pipe shall bear its steel grade and standard number.
      2. Alloy steel pipe shall pass spectral analysis and hardness and thickness checks.
      3. The surface shall have no laps, cracks, dents or similar defects.
  - number: 5.2.2
    title: 弯曲半径 | Bend radius
    zh: |
      弯管应配合适的胎具。弯曲半径应至少为管径的 4 倍。
    en: |
      A suitable former shall be used. The bend radius shall be at least 4 times the pipe diameter.
    stage: part
    unit: mm
    variables:
      D: 管材直径 | Pipe diameter | diameter
    limits:
      - key: radius
        item: 冷弯弯管弯曲半径 | Radius of a cold pipe bend
        characteristic: bend-radius
        limit: ≥ 4 D
  - number: 5.2.3
    title: 直管段 | Straight ends
    zh: |
      弯管每端应留直段，长度至少为外径的 2 倍。
    en: |
      Each end of a bend shall have a straight length of at least 2 times the outside diameter.
    stage: part
    unit: mm
    variables:
      D: 管外径 | Outside diameter | diameter
    limits:
      - key: straight
        item: 弯管两端直管段长度 | Straight length at each end of a bend
        characteristic: other-size
        limit: ≥ 2 D
  - number: 5.2.4
    title: 弯前壁厚 | Wall thickness before bending
    zh: |
      待弯直管的最小壁厚应按表 5.2.4。
    en: |
      The least wall thickness of pipe to be bent shall follow Table 5.2.4.
  - number: 5.2.5
    title: 厚壁侧的位置 | Placing the thicker wall
    zh: |
      管壁偏厚的一边应放在弯曲时受拉的一侧。
    en: |
      The thicker side of the pipe shall be placed on the tension side of the bend.
  - number: 5.2.6
    title: 弯管检验 | Inspecting bends
    zh: |
      1. 表面不应见重皮、裂纹、尖锐划痕等缺陷。
      2. 不圆度不应超过 8%。
      3. 波浪度不应超过 3%。
      4. 弯曲角度的偏差不应超过 0.5°。
      5. 外弧处的壁厚应至少等于直管的设计壁厚。
    en: |
      1. The surface shall have no laps, cracks, sharp scratches or similar defects.
      2. Out-of-roundness shall not exceed 8%.
      3. Waviness shall not exceed 3%.
      4. The bend angle shall be within 0.5°.
      5. The wall on the outside of the bend shall be no thinner than the design wall of the straight pipe.
    stage: part
    variables:
      t: 直管设计壁厚 | Design wall thickness of the straight pipe | thickness
    limits:
      - key: roundness
        item: 弯管不圆度 | Out-of-roundness of a bend
        characteristic: roundness
        unit: '%'
        limit: ≤ 8
      - key: waviness
        item: 弯管波浪度 | Waviness of a bend
        characteristic: other-size
        unit: '%'
        limit: ≤ 3
      - key: angle
        item: 弯曲角度偏差 | Deviation of the bend angle
        characteristic: angle
        unit: °
        limit: ≤ 0.5
      - key: wall
        item: 弯管外弧壁厚 | Wall on the outside of the bend
        characteristic: thickness
        unit: mm
        limit: ≥ t
  - number: 5.2.7
    title: 消除应力 | Stress relief
    zh: |
      弯后需做消除应力热处理；冷弯管应遵守 DL/T 515。
    en: |
      Stress-relief heat treatment is needed after bending; cold bends shall follow DL/T 515.
  - number: 5.2.8
    title: 清洁与封口 | Cleanliness and capping
    zh: |
      弯好后应检查是否清洁，并随即封住管口。
    en: |
      Finished bends shall be checked for cleanliness and capped promptly.
  - section: 5.3
    title: 焊接钢管 | Welded pipe
  - number: 5.3.1
    title: 坡口 | Grooves
    zh: |
      坡口宜由自动或半自动设备切出，其上的熔渣和毛刺应除净。
    en: |
      Grooves should be cut by automatic or semi-automatic machine, and shall be cleared of slag and burrs.
  - number: 5.3.2
    title: 卷制和组对 | Rolling and fit-up
    zh: |
      卷制与组对应按第 4.2.2 条。相邻纵缝应至少相距 500 mm。
    en: |
      Rolling and fit-up shall follow clause 4.2.2. Adjacent longitudinal seams shall be at least 500 mm apart.
    stage: fit-up
    unit: mm
    limits:
      - key: seams
        item: 焊接钢管相邻纵缝间距 | Spacing of longitudinal seams in welded pipe
        characteristic: seam-spacing
        limit: ≥ 500
    errata:
      - kind: conflict
        what: 所引第 4.2.2 条限定错边 1 mm，并经表 4.2.8 限定椭圆度最大 12 mm；表 5.3.8 却分别允许到 2 mm 或 3 mm，以及 20 mm。 | Clause 4.2.2 limits misalignment to 1 mm and, through Table 4.2.8, roundness to 12 mm. Table 5.3.8 allows up to 2 mm or 3 mm, and 20 mm.
        reading: 表 5.3.8 专为焊接钢管而设，可能以它为准。 | Table 5.3.8 is specific to this pipe and probably governs.
  - number: 5.3.3
    title: 卷制要求 | Rolling
    zh: |
      1. 板面应先清理洁净。
      2. 应顺着钢板的压延方向卷。
    en: |
      1. The plate shall be cleaned.
      2. It shall be rolled in its mill rolling direction.
  - number: 5.3.4
    title: 组对要求 | Fit-up
    zh: |
      1. 每节管应至少长 500 mm。
      2. 纵缝应至少错开 500 mm。
      3. 不得强行对口；用锤手工校正时应避免伤及板面。
    en: |
      1. Each course shall be at least 500 mm long.
      2. Longitudinal seams shall be staggered by at least 500 mm.
      3. Joints shall not be forced together. Hammering to adjust them shall avoid damaging the surface.
    stage: fit-up
    unit: mm
    limits:
      - key: course-length
        item: 焊接钢管单节长度 | Length of a pipe course
        characteristic: seam-spacing
        limit: ≥ 500
      - key: stagger
        item: 纵缝错开距离 | Stagger of longitudinal seams
        characteristic: seam-spacing
        limit: ≥ 500
  - number: 5.3.5
    title: 开孔 | Openings
    zh: |
      不宜在焊缝处开孔；孔边宜离焊缝至少 100 mm。
    en: |
      Openings should avoid seams, and their edges should be at least 100 mm from one.
    stage: fit-up
    unit: mm
    limits:
      - key: opening
        item: 孔边缘距焊缝（宜） | Edge of an opening from a seam (recommended)
        characteristic: seam-spacing
        limit: ≥ 100
  - number: 5.3.6
    title: 双面焊 | Welding from both sides
    zh: |
      公称直径达到 1000 mm 的管子应双面焊。
    en: |
      Pipe of nominal diameter 1000 mm or more shall be welded from both sides.
  - number: 5.3.7
    title: 加固肋 | Stiffening rings
    zh: |
      1. 一圈加固肋宜最多分 3 段，每段宜至少长 300 mm。
      2. 肋的对接缝应离钢管纵缝至少 100 mm；离环缝也应至少 100 mm。
      3. 钢管椭圆度测量合格，才可对接装配。
    en: |
      1. One ring should have no more than 3 pieces, and each should be at least 300 mm long.
      2. Its butt welds shall be at least 100 mm from the pipe's longitudinal seams, and at least 100 mm from girth seams.
      3. Fitting may begin only once the pipe's roundness has been measured and accepted.
    stage: fit-up
    unit: mm
    limits:
      - key: pieces
        item: 一圈加固肋的段数（宜） | Pieces in one ring (recommended)
        characteristic: seam-spacing
        unit: count
        limit: ≤ 3
      - key: piece-length
        item: 加固肋每段长度（宜） | Length of a piece (recommended)
        characteristic: seam-spacing
        limit: ≥ 300
      - key: longitudinal
        item: 加固肋对接缝距钢管纵缝 | Ring butt weld from a longitudinal seam
        characteristic: seam-spacing
        limit: ≥ 100
      - key: girth
        item: 加固肋对接缝距钢管环缝 | Ring butt weld from a girth seam
        characteristic: seam-spacing
        limit: ≥ 100
  - number: 5.3.8
    title: 焊接钢管尺寸偏差 | Dimensions of welded pipe
    zh: |
      焊接钢管的尺寸应满足表 5.3.8。
    en: |
      Welded pipe shall meet Table 5.3.8.
  - section: 5.4
    title: 焊接管件 | Welded fittings
  - number: 5.4.1
    title: 管件卷制 | Rolling fittings
    zh: |
      卷制管件应按第 5.3.1 条至第 5.3.6 条。
    en: |
      Fittings shall be rolled to clause 5.3.1 through clause 5.3.6.
  - number: 5.4.2
    title: 管件加固肋 | Stiffeners on fittings
    zh: |
      管件的加固肋应按第 5.3.7 条。
    en: |
      Stiffeners on fittings shall follow clause 5.3.7.
  - number: 5.4.3
    title: 焊接弯头 | Mitred bends
    zh: |
      1. 可照图 5.4.3-1 下料（90°、60°、45°、30° 四种弯头）。弯曲半径 R 应取公称直径加 50 mm。公称直径超过 400 mm 时可多设中节，但中节内侧不得窄于 50 mm。
      2. 纵缝宜落在图 5.4.3-2 的 45°～135° 或 225°～315° 区域。相邻纵缝应至少错开 100 mm。
      此文本缺这两幅图，角度从何处起算无法得知。
    en: |
      1. Bends may be cut to Figure 5.4.3-1 (90°, 60°, 45° and 30° bends). The radius R shall be the nominal diameter plus 50 mm. Over 400 mm nominal diameter more middle segments may be added, but none shall be narrower than 50 mm on the inside.
      2. Longitudinal seams should lie between 45° and 135°, or 225° and 315°, in Figure 5.4.3-2. Adjacent ones shall be staggered by at least 100 mm.
      Both figures are lost from this copy, so the origin of those angles is unknown.
    stage: fit-up
    unit: mm
    limits:
      - key: segment-width
        item: 弯头中节内侧最小宽度 | Inside width of a middle segment
        characteristic: seam-spacing
        limit: ≥ 50
      - key: stagger
        item: 弯头相邻纵缝间距 | Stagger of longitudinal seams in a bend
        characteristic: seam-spacing
        limit: ≥ 100
    errata:
      - kind: conflict
        cells: [stagger]
        what: 此处纵缝错开 100 mm 即可，而第 5.4.1 条引用的第 5.3.2 条和第 5.3.4 条要求 500 mm。 | Seams may be 100 mm apart here, but clause 5.4.1 applies clause 5.3.2 and clause 5.3.4, which require 500 mm.
        reading: 弯头可能以本条的专门规定为准。 | This specific rule probably governs mitred bends.
  - number: 5.4.4
    title: 弯头偏差 | Deviations of bends
    zh: |
      弯头角度的偏差应在 ±1.5° 以内，其余尺寸应满足表 5.3.8。
    en: |
      The angle of a bend shall be within ±1.5°. Other dimensions shall meet Table 5.3.8.
    stage: member
    unit: °
    limits:
      - key: angle
        item: 焊接弯头角度 | Angle of a mitred bend
        characteristic: angle
        limit: ±1.5
  - number: 5.4.5
    title: 同心大小头 | Concentric reducers
    zh: |
      两端应同心：偏心 Δf 不应超过 D/50，最多 10 mm（图 5.4.5，此文本已缺失，D 取哪一端不明）。其余尺寸应满足表 5.3.8。
    en: |
      The two ends shall share a centreline: the eccentricity Δf shall be within D/50, and at most 10 mm (Figure 5.4.5 is lost from this copy, so which end gives D is unknown). Other dimensions shall meet Table 5.3.8.
    stage: member
    unit: mm
    variables:
      D: 外径 | Outside diameter | diameter
    limits:
      - key: eccentricity
        item: 同心大小头偏心 | Eccentricity of a concentric reducer
        characteristic: axis-offset
        limit: ≤ min(D/50, 10)
  - number: 5.4.6
    title: 焊制三通 | Welded tees
    zh: |
      三通应满足第 5.3.8 条，此外：
      1. 不宜在焊缝处开孔。
      2. 支管垂直度 Δf 不应超过 H/100，最多 3 mm。
      3. 每个端面的垂直度 Δf 不应超过 D/100，最多 3 mm。
      4. 长度偏差应在 ±L/500 以内，高度偏差应在 ±H/250 以内，两者都最多 5 mm。
      标明量法的图 5.4.6 在此文本中已缺失。
    en: |
      Tees shall meet clause 5.3.8, and also:
      1. Openings should avoid seams.
      2. The branch shall be square (Δf) within H/100, and at most 3 mm.
      3. Each end shall be square (Δf) within D/100, and at most 3 mm.
      4. Length shall be within ±L/500 and height within ±H/250, each at most 5 mm.
      Figure 5.4.6, which shows how these are measured, is lost from this copy.
    stage: member
    unit: mm
    variables:
      H: 三通高度 | Height of the tee | height
      D: 外径 | Outside diameter | diameter
      L: 三通长度 | Length of the tee | length
    limits:
      - key: branch
        item: 三通支管垂直度 | Squareness of the branch
        characteristic: squareness
        limit: ≤ min(H/100, 3)
      - key: end
        item: 三通端面垂直度 | Squareness of a tee's ends
        characteristic: end-squareness
        limit: ≤ min(D/100, 3)
      - key: length
        item: 三通长度 | Length of a tee
        characteristic: length
        limit: ±min(L/500, 5)
      - key: height
        item: 三通高度 | Height of a tee
        characteristic: other-size
        limit: ±min(H/250, 5)
  - section: 5.5
    title: 法兰及其法兰盖 | Flanges and blind flanges
  - number: 5.5.1
    title: 拼接 | Splices
    zh: |
      法兰、法兰盖的拼缝宜最多 3 条，并应躲开螺栓孔。
    en: |
      A flange or blind flange should have no more than 3 splices, and they shall be clear of bolt holes.
    stage: fit-up
    unit: count
    limits:
      - key: splices
        item: 法兰拼接焊缝条数（宜） | Splices in a flange (recommended)
        characteristic: seam-spacing
        limit: ≤ 3
  - number: 5.5.2
    title: 表面 | Surfaces
    zh: |
      表面不应有毛刺、划痕等缺陷；密封面宜抹防锈油。
    en: |
      Surfaces shall be free of burrs, scratches and the like. Sealing faces should be oiled against rust.
  - number: 5.5.3
    title: 螺栓螺母的螺纹 | Threads of bolts and nuts
    zh: |
      配套螺栓、螺母的螺纹没有标注精度时：
      1. M45 及以下，宜用 GB/T 193 的粗牙。
      2. M48 及以上，宜用 GB/T 193 中螺距 4 mm 的细牙。
    en: |
      Where no accuracy is stated for the threads of a flange's bolts and nuts:
      1. Up to M45, the coarse series of GB/T 193 should be used.
      2. From M48, its fine series with a 4 mm pitch should be used.
  - number: 5.5.4
    title: 厚度和孔距 | Thickness and hole spacing
    zh: |
      法兰和法兰盖的厚度、孔距应满足表 5.5.4。
    en: |
      Thickness and hole spacing of flanges and blind flanges shall meet Table 5.5.4.
  - section: 5.6
    title: 支吊架 | Supports and hangers
  - number: 5.6.1
    title: 制作 | Fabrication
    zh: |
      支吊架应按第 4.6.1 条至第 4.6.9 条制作。
    en: |
      Supports and hangers shall be made to clause 4.6.1 through clause 4.6.9.
  - number: 5.6.2
    title: 管夹偏差 | Pipe clamps
    zh: |
      成品管夹的内径、孔边距和孔距应满足表 5.6.2。
    en: |
      The bore, edge distance and hole spacing of finished pipe clamps shall meet Table 5.6.2.
