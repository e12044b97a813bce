chapter: 12
title: 冷成型构件制作 | Cold-formed members
clauses:
  - section: 12.1
    title: 一般规定 | General
  - number: 12.1.1
    title: 本章的范围 | Scope of this chapter
    zh: |
      本章针对冷成型薄壁钢构件和压型金属板的制作：板厚在 6 mm 及以下，用于工业、民用建筑及构筑物。
    en: |
      This chapter covers the making of cold-formed thin-walled steel members and profiled metal sheet, up to 6 mm thick, for industrial and civil buildings and other structures.
  - number: 12.1.2
    title: 薄壁构件的原材料 | Material for thin-walled members
    zh: |
      原材料（品种、规格、性能等）应满足 GB 50018（冷弯薄壁型钢结构）和设计文件。
      板不宜薄于 0.4 mm。
    en: |
      The type, size and properties of the material shall meet GB 50018 (cold-formed thin-walled steel structures) and the design documents.
      The sheet should be at least 0.4 mm thick.
    stage: material
    unit: mm
    limits:
      - key: thickness
        item: 冷成型薄壁构件的板厚 | Sheet thickness of a cold-formed thin-walled member
        characteristic: thickness
        limit: ≥ 0.4
        note: 推荐值（宜） | Recommended (should)
  - number: 12.1.3
    title: 压型金属板的产品标准 | Product standards for profiled sheet
    zh: |
      压型金属板的规格和性能应满足 GB/T 12755（压型钢板）、GB/T 6891（铝及铝合金压型板）和 GB/T 36145（不锈钢压型板）。
    en: |
      The sizes and properties of profiled metal sheet shall meet GB/T 12755 (steel), GB/T 6891 (aluminium and its alloys) and GB/T 36145 (stainless steel).
  - number: 12.1.4
    title: 钢筋桁架楼承板的产品标准 | Product standard for steel-bar truss deck
    zh: |
      钢筋桁架楼承板的规格和性能应满足 JG/T 368，以及其他国家现行标准。
    en: |
      The sizes and properties of steel-bar truss deck shall meet JG/T 368 and other current national standards.
  - section: 12.2
    title: 围护系统用压型金属板 | Profiled metal sheet for cladding
  - number: 12.2.1
    title: 可用的板材 | Sheet materials
    zh: |
      围护用的压型板可选：带镀层、涂层或两者兼有的钢板，以及不锈钢、铝合金、铜、钛锌等板材。
    en: |
      Cladding may be profiled from steel sheet with a metallic coating, a paint coating or both, or from stainless steel, aluminium alloy, copper, titanium zinc or other sheet.
  - number: 12.2.2
    title: 成型设备 | Forming equipment
    zh: |
      压型板可在多道辊的压型机上连续冷弯而成。曲面板用曲面冲压机或曲面压型机来做。
    en: |
      Profiled sheet may be cold formed continuously on a multi-stand roll former. Curved sheet is formed on a curving press or a curving roll former.
  - number: 12.2.3
    title: 压型金属板的检查与偏差 | Inspection and deviations of profiled sheet
    zh: |
      1. 质量的检查、验收应按 GB 50205。查什么、怎么查，应按表 12.2.3-1。
      2. 制作偏差应满足表 12.2.3-2。
    en: |
      1. Inspection and acceptance shall follow GB 50205. The items and methods shall be those of Table 12.2.3-1.
      2. Deviations in manufacture shall meet Table 12.2.3-2.
  - number: 12.2.4
    title: 压型金属板的配件 | Flashings and other accessories
    zh: |
      1. 制作配件宜开加工任务单，写明形状、尺寸和弯折角度，色彩和朝向，料厚、数量，以及质量、公差要求等。
      2. 配件宜压制成型。
      3. 加工时应给配件编号、计量。
      4. 宜先贴上塑料保护膜再加工。坯料和成品应各有台面光滑的专用平台，不得踩压、拖拉或碰撞。
      5. 泛水板、包角板、屋脊盖板和天沟的尺寸应满足表 12.2.4。按计量数抽 5% 检查，应至少 10 件。
    en: |
      1. Accessories should be made to a work order. It states their shape, size and bend angles, colour and facing, thickness, number, and quality and tolerance requirements, among other things.
      2. They should be press formed.
      3. They shall be numbered and counted as they are made.
      4. A protective plastic film should be applied first. Smooth-topped benches shall be set aside for blanks and for finished pieces. Neither shall be trodden on, dragged or knocked.
      5. Flashings, corner trims, ridge caps and gutters shall meet Table 12.2.4. The sample is 5% of the count, and shall be at least 10 pieces.
  - number: 12.2.5
    title: 压型金属板的成品保护 | Packing and protecting profiled sheet
    zh: |
      1. 板应叠放，以打包带或钢带捆好，并应防雨。一捆不宜超过 10 t。
      2. 捆扎道数：板长 3 m 及以下的不得少于 2 道，3 m～6 m 的不得少于 3 道，超过 6 m 的不得少于 4 道。
      3. 出厂包装应按订货合同，应牢靠，不得伤板。每箱应有标志，写明材质、板型和板号（板长），以及数量、净重、色彩、厚度等。
      4. 应按订货合同出具质量合格证书和质量保证书，其中应有：
      1) 所依标准的编号。
      2) 供货方的名称或厂标。
      3) 工程名称，合同号和批号。
      4) 数量，以及型号、厚度、长度等规格。
      5) 原材料的标准号和牌号，镀层，涂层板的涂层种类和颜色，并附包含化学成分、力学性能的质量证明。
      6) 产品的合格证。
      7) 发货的日期。
    en: |
      1. Sheets shall be stacked, bound with strapping or steel bands, and kept from rain. A bundle should not exceed 10 t.
      2. A bundle shall have at least 2 bands for sheets up to 3 m long, 3 bands for 3 m to 6 m, and 4 bands for over 6 m.
      3. Sheets shall be packed for dispatch as the order contract requires. The packing shall be secure and shall not damage them. Each case shall be marked with the material, profile, sheet number (length), quantity, net weight, colour, thickness and the like.
      4. A certificate of conformity and a quality guarantee shall be supplied as the contract requires. They shall give:
      1) The number of the standard.
      2) The supplier's name or mark.
      3) The project name, contract number and batch number.
      4) The size (model, thickness and length) and quantity.
      5) The standard and grade of the raw material, its metallic coating, the paint type and colour for painted sheet, and quality certificates with composition and mechanical properties.
      6) The product certificate.
      7) The date of dispatch.
    stage: general
    unit: count
    variables:
      L: 板长 | Sheet length | length
    limits:
      - key: bundle
        item: 每捆压型金属板的重量 | Weight of a bundle of profiled sheet
        characteristic: process
        unit: t
        limit: ≤ 10
        note: 推荐值（宜） | Recommended (should)
      - key: bands
        item: 每捆的捆扎道数 | Bands on a bundle
        characteristic: process
        limit:
          L ≤ 3 m: ≥ 2
          3 m ≤ L ≤ 6 m: ≥ 3
          L > 6 m: ≥ 4
    errata:
      - kind: overlap
        cells: [bands]
        what: 板长恰为 3 m 时，2 道和 3 道两档都适用。 | A sheet of exactly 3 m is in two bands, and gets 2 or 3.
  - section: 12.3
    title: 楼承板 | Floor deck
  - number: 12.3.1
    title: 楼承板的种类 | Kinds of floor deck
    zh: |
      楼承板有压型钢板、钢筋桁架等形式。钢筋桁架楼承板又分普通型、底模可拆型和底模免拆型。
    en: |
      Floor deck includes profiled steel deck and steel-bar truss deck, among others. The latter may be ordinary, or have a removable or a permanent soffit form.
  - number: 12.3.2
    title: 压型钢板楼承板 | Profiled steel deck
    zh: |
      作楼承板的压型钢板有开口、缩口、闭口三型，制作质量应按第 12.2.3 条。
    en: |
      Profiled steel for floor deck is of open, re-entrant or closed profile. Its manufacture shall meet clause 12.2.3.
  - number: 12.3.3
    title: 普通钢筋桁架楼承板 | Ordinary steel-bar truss deck
    zh: |
      1. 工序包括：桁架的焊接和切割；底板的成型和切割；把桁架焊到底板上；焊支座钢筋；给桁架与底板的焊点做防腐涂装；码垛、打包等。
      2. 底板用镀锌钢板：牌号至少为 S250GD+Z，厚度至少 0.5 mm，双面镀锌量至少 120 g/m²。
      3. 桁架所用钢筋：
      - 上弦、下弦宜用 HRB400 或 HPB300，直径 6～12 mm。
      - 腹杆宜用 HRB400，或性能与 CRB550 相当的冷轧光圆钢筋，直径 4.5～8 mm。
      - 支座的横筋和竖筋宜用 HPB300 或 HRB400；横筋直径宜至少 10 mm，竖筋宜至少 12 mm。
    en: |
      1. The operations include welding and cutting the trusses; forming and cutting the soffit sheet; welding the trusses to the sheet; welding the support bars; painting the truss-to-sheet welds against corrosion; and stacking and packing.
      2. The soffit is galvanised steel sheet of grade S250GD+Z or better, at least 0.5 mm thick, with at least 120 g/m² of zinc over both faces.
      3. Bars for the trusses:
      - Top and bottom chords should be HRB400 or HPB300, 6 to 12 mm in diameter.
      - Web bars should be HRB400, or cold-rolled plain bar equal to CRB550, 4.5 to 8 mm in diameter.
      - Support bars should be HPB300 or HRB400. Horizontal ones should be at least 10 mm in diameter, and vertical ones at least 12 mm.
    stage: material
    unit: mm
    limits:
      - key: sheet
        item: 底板厚度 | Thickness of the soffit sheet
        characteristic: thickness
        limit: ≥ 0.5
      - key: zinc
        item: 底板的双面镀锌量 | Zinc on the soffit sheet, both faces together
        characteristic: coating-thickness
        unit: g/m²
        limit: ≥ 120
      - key: chord
        item: 上、下弦钢筋直径 | Diameter of chord bars
        characteristic: other-size
        limit: 6 ~ 12
      - key: web
        item: 腹杆钢筋直径 | Diameter of web bars
        characteristic: other-size
        limit: 4.5 ~ 8
      - key: support-horizontal
        item: 支座横筋直径 | Diameter of horizontal support bars
        characteristic: other-size
        limit: ≥ 10
        note: 推荐值（宜） | Recommended (should)
      - key: support-vertical
        item: 支座竖筋直径 | Diameter of vertical support bars
        characteristic: other-size
        limit: ≥ 12
        note: 推荐值（宜） | Recommended (should)
  - number: 12.3.4
    title: 可拆底模钢筋桁架楼承板 | Truss deck with a removable soffit
    zh: |
      1. 工序包括：桁架的焊接和切割；准备底板；装底板连接件；把桁架装到底板上；码垛、打包等。
      2. 底板可用冷轧板或镀锌板，也可用竹木胶合板、铝合金模板。钢板的屈服强度宜达到 260 N/mm²。
      3. 桁架应按第 12.3.3 条第 3 款制作。
    en: |
      1. The operations include welding and cutting the trusses; preparing the soffit; fitting its connectors; assembling the trusses to it; and stacking and packing.
      2. The soffit may be cold-rolled sheet, galvanised sheet, bamboo or timber plywood, or aluminium alloy formwork. Steel sheet should have a yield strength of at least 260 N/mm².
      3. The trusses shall be made to clause 12.3.3 item 3.
    stage: material
    unit: MPa
    limits:
      - key: yield
        item: 可拆底模钢板的屈服强度 | Yield strength of a removable steel soffit
        characteristic: material-property
        limit: ≥ 260
        note: 推荐值（宜） | Recommended (should)
  - number: 12.3.5
    title: 免拆底模钢筋桁架楼承板 | Truss deck with a permanent soffit
    zh: |
      1. 底板宜选非金属的成品板。桁架靠专用连接件与底板装配，或在工厂里预埋进底板。
      2. 桁架应按第 12.3.3 条第 3 款制作。
    en: |
      1. The soffit should be a ready-made non-metallic board. The trusses are fixed to it with special connectors, or embedded in it at the factory.
      2. The trusses shall be made to clause 12.3.3 item 3.
  - number: 12.3.6
    title: 楼承板的检验 | Inspection of floor deck
    zh: |
      1. 所用压型钢板的规格和性能应满足 GB/T 12755。
      2. 钢筋桁架：
      1) 应按 JG/T 368 检验。
      2) 杆件之间应由自动化机械施焊。焊点的熔化金属应均匀，不应脱落或漏焊，也不应有裂纹、多孔性缺陷或明显烧伤。
      3) 主要指标及其判定应按表 12.3.6-1。
      3. 钢筋桁架楼承板的结构尺寸应满足表 12.3.6-2。
      4. 桁架焊接质量的检验：
      1) 桁架型号相同、底模钢板的型号规格也相同的，算同一型号。第一个检验批为 500 件；合格之后，可放大到每批 800 件。检验的是外观和焊点强度。
      2) 首件必须检验。桁架和底模应满足设计文件；首件合格，方可批量生产。
      3) 每批应至少抽 5%，且至少 3 件。抗剪极限承载力试验，每批的每类焊点应至少抽 3 点。
      4) 一批之中，脱落与漏焊合计不应超过焊点数的 2%，相邻的 4 个焊点里至多 1 个脱落或漏焊；烧穿的焊点不应超过 20%。
      5) 电阻焊点的力学性能应满足 JG/T 368。
      6) 焊点的抗剪极限承载力：支座钢筋彼此之间、支座钢筋同下弦之间至少 6000 N；支座钢筋同上弦之间至少 3000 N。
    en: |
      1. The sizes and properties of profiled steel for floor deck shall meet GB/T 12755.
      2. Steel-bar trusses:
      1) They shall be inspected to JG/T 368.
      2) Their bars shall be joined by automatic machine welding. The fused metal shall be even. No weld shall be detached or missed, or show cracks, porosity or obvious burning.
      3) The main checks and their criteria shall be those of Table 12.3.6-1.
      3. The dimensions of steel-bar truss deck shall meet Table 12.3.6-2.
      4. Inspection of truss welds:
      1) Deck with the same truss model, and the same model and size of soffit sheet, is one product. The first inspection lot is 500 pieces. Once it passes, lots may grow to 800 pieces. Appearance and weld strength are checked.
      2) The first piece must be inspected. The trusses and soffit shall meet the design documents, and batch production may start once the first piece passes.
      3) At least 5% of each lot shall be sampled, and at least 3 pieces. For the ultimate shear test, at least 3 welds of each kind shall be taken from each lot.
      4) In a lot, detached and missed welds together shall not exceed 2% of the welds, with no more than 1 in any 4 adjacent welds. Burnt-through welds shall not exceed 20%.
      5) The mechanical properties of resistance spot welds shall meet JG/T 368.
      6) The ultimate shear capacity of a weld is at least 6000 N between support bars, or between a support bar and the bottom chord. Between a support bar and the top chord it is at least 3000 N.
    stage: welding
    unit: '%'
    limits:
      - key: missed
        item: 每批脱落、漏焊焊点的比例 | Share of welds in a lot that are detached or missed
        characteristic: weld-imperfection
        limit: ≤ 2
      - key: missed-adjacent
        item: 相邻 4 个焊点中脱落或漏焊的个数 | Detached or missed welds among 4 adjacent ones
        characteristic: weld-imperfection
        unit: count
        limit: ≤ 1
      - key: burnt
        item: 每批烧穿焊点的比例 | Share of welds in a lot that are burnt through
        characteristic: weld-imperfection
        limit: ≤ 20
      - key: shear-bottom
        item: 支座钢筋之间或与下弦焊点的抗剪极限承载力 | Ultimate shear of a weld between support bars, or to the bottom chord
        characteristic: material-property
        unit: N
        limit: ≥ 6000
      - key: shear-top
        item: 支座钢筋与上弦焊点的抗剪极限承载力 | Ultimate shear of a weld from a support bar to the top chord
        characteristic: material-property
        unit: N
        limit: ≥ 3000
  - section: 12.4
    title: 冷弯薄壁型钢构件 | Cold-formed thin-walled steel members
  - number: 12.4.1
    title: 成型方式与环境温度 | Forming method and air temperature
    zh: |
      冷弯薄壁型钢宜用机械辊轧，或冲压弯折。制作时的气温：
      1. 碳素结构钢不得在 -16 °C 以下。
      2. 低合金高强度钢不得在 -12 °C 以下。
    en: |
      Cold-formed thin-walled members should be roll formed or press braked. The air temperature during the work:
      1. For carbon structural steel, it shall not be below -16 °C.
      2. For high-strength low-alloy steel, it shall not be below -12 °C.
    stage: part
    unit: °C
    limits:
      - key: air-carbon
        item: 碳素结构钢冷弯成型的环境温度 | Air temperature for cold forming carbon structural steel
        characteristic: environment
        limit: ≥ -16
      - key: air-low-alloy
        item: 低合金高强度钢冷弯成型的环境温度 | Air temperature for cold forming high-strength low-alloy steel
        characteristic: environment
        limit: ≥ -12
  - number: 12.4.2
    title: 制孔 | Holing
    zh: |
      孔可冲、可钻。孔口不应有毛刺、破裂，也不应呈喇叭形或有其他缺陷。
    en: |
      Holes may be punched or drilled. Their mouths shall be free of burrs, splits, bell-mouthing and other defects.
  - number: 12.4.3
    title: 焊接组合构件 | Welded built-up members
    zh: |
      1. 组装时构件应固定在平台和胎模上。平台、胎模水平面的不平整不宜超过 3 mm。
      2. 几何尺寸应按加工详图，并留出预起拱和焊缝收缩的余量。工作线偏离构件重心线不宜超过 3 mm，各线应汇交在节点中心。
      3. 连续焊还是间断焊，应按加工详图。
      4. 定位焊应使用与正式焊接同型号的焊材，应落在正式焊缝范围内，不得烧穿钢材。
      5. 搭接焊、对接焊处的错缝不得超过 0.5 mm。
    en: |
      1. Members shall be held on a platform and in a jig for fit-up. The level surfaces of both should be flat within 3 mm.
      2. Dimensions shall follow the shop drawings, with allowances for precamber and weld shrinkage. The working lines of the structure should lie within 3 mm of the members' centroidal lines, and shall meet at the joint centre.
      3. Welds shall be continuous or intermittent as the shop drawings require.
      4. Tack welds shall use the same type of consumable as the final weld, shall lie within it, and shall not burn through the steel.
      5. Misalignment at lap and butt welds shall not exceed 0.5 mm.
    stage: fit-up
    unit: mm
    limits:
      - key: platform
        item: 工作平台及胎模的平整度 | Flatness of the platform and jig
        characteristic: process
        limit: ≤ 3
        note: 推荐值（宜） | Recommended (should)
      - key: working-line
        item: 工作线与构件重心线的误差 | Offset of a working line from the centroidal line
        characteristic: axis-offset
        limit: ≤ 3
        note: 推荐值（宜） | Recommended (should)
      - key: misalignment
        item: 搭接、对接焊的错缝 | Misalignment at a lap or butt weld
        characteristic: misalignment
        limit: ≤ 0.5
  - number: 12.4.4
    title: 电阻点焊 | Resistance spot welding
    zh: |
      1. 电极头用圆锥形，直径应至少为 5√t；t 取外侧较薄那块板的厚度。
      2. 焊件的接触面应贴紧。
      3. 各工艺参数应由焊点抗剪强度的工艺评定试验得出。
      4. 焊接中，点焊直径的波动不得超过 1/5。
    en: |
      1. The electrode tip is conical, and shall be at least 5√t in diameter, where t is the thickness of the thinner outer sheet.
      2. The contact faces shall fit closely.
      3. The welding parameters shall be set by a procedure qualification test of spot shear strength.
      4. During welding, the spot diameter shall not vary by more than 1/5.
    stage: welding
    unit: mm
    variables:
      t: 外侧较薄板件的厚度 | Thickness of the thinner outer sheet | thickness
    limits:
      - key: electrode
        item: 点焊电极头直径 | Diameter of the spot welding electrode tip
        characteristic: process
        limit: ≥ 5 sqrt(t)
      - key: variation
        item: 点焊直径的变动幅度 | Variation of the spot diameter
        characteristic: process
        unit: ratio
        limit: ≤ 1/5
  - number: 12.4.5
    title: 卷材宽度与制作偏差 | Coil width and deviations
    zh: |
      辊压会使板延展变宽，确定卷材宽度时应计入。
      构件的制作偏差应满足表 12.4.5。标注各尺寸的图 12.4.5 已缺失。
    en: |
      The coil width shall allow for the strip spreading during roll forming.
      Members shall be made within Table 12.4.5. Figure 12.4.5, which shows the dimensions, is lost.
  - number: 12.4.6
    title: 镀锌与涂装 | Galvanising and coating
    zh: |
      1. 无论是镀锌钢带直接辊压，还是普通钢带先冷弯、后热浸镀锌，镀锌量都应按设计。设计未规定的，双面合计应为 275 g/m²。
      2. 涂料的种类、厚度应视使用环境和耐久年限而定，并满足设计。
      3. 镀锌、涂装的质量应满足 GB 50205。
    en: |
      1. Whether a member is roll formed from galvanised strip, or formed from plain strip and then hot-dip galvanised, its zinc mass shall meet the design. If the design is silent, it shall be 275 g/m² over both faces.
      2. The type and thickness of paint shall suit the environment and the design life, and shall meet the design.
      3. The quality of galvanising and coating shall meet GB 50205.
    stage: coating
    unit: g/m²
    limits:
      - key: zinc
        item: 冷弯薄壁型钢的双面镀锌量 | Zinc on a cold-formed member, both faces together
        characteristic: coating-thickness
        words: 设计无要求时为 275 g/m²（未给偏差） | 275 g/m² where the design is silent; no deviation is given
  - number: 12.4.7
    title: 制作与检验依据的标准 | Standards for manufacture and inspection
    zh: |
      冷弯薄壁型钢构件的制作和检验应满足：
      - GB 50018（冷弯薄壁型钢结构）。
      - GB/T 6723（冷弯开口型钢）。
      - GB/T 6725（冷弯型钢的通用技术要求）。
      - GB/T 6728（冷弯空心型钢）。
    en: |
      Cold-formed thin-walled members shall be made and inspected to:
      - GB 50018 (cold-formed thin-walled steel structures).
      - GB/T 6723 (cold-formed open sections).
      - GB/T 6725 (general requirements for cold-formed sections).
      - GB/T 6728 (cold-formed hollow sections).
