chapter: 4
title: 技术要求 | Technical requirements
clauses:
  - section: 4.1
    title: 一般技术要求 | General requirements
  - number: 4.1.1
    title: 技术文件 | Technical documents
    zh: |
      制造应依据本标准，以及按规定程序批准过的图样和技术文件。
    en: |
      Manufacture shall follow this standard and the duly approved drawings and technical documents.
  - section: 4.1.2
    title: 钢材及焊接材料 | Steel and welding consumables
  - number: 4.1.2.1
    title: 材料标准 | Material standards
    zh: |
      - 钢板、型钢等应满足 GB/T 3274、GB/T 16270、`YB/4137`，或供需双方认可的技术协议。
      - 焊条、焊丝、焊剂、保护气等应满足 GB/T 5118、GB/T 8110、GB/T 12470、GB/T 17493、HG/T 2537、HG/T 3728，或双方认可的技术协议。
      - 两类材料的厂商都应交出质量证明书，由有认证资质的单位开具。
    en: |
      - Plate, sections and other steel shall meet GB/T 3274, GB/T 16270, `YB/4137`, or a technical agreement between supplier and buyer.
      - Electrodes, wire, flux, shielding gas and the like shall meet GB/T 5118, GB/T 8110, GB/T 12470, GB/T 17493, HG/T 2537, HG/T 3728, or such an agreement.
      - For both, the maker shall supply a quality certificate from an accredited body.
    errata:
      - kind: misprint
        what: 标准号印成了 `YB/4137`。 | A designation is printed as `YB/4137`.
        reading: 应为 YB/T 4137，见第 2 章。 | YB/T 4137, as in chapter 2.
  - number: 4.1.2.2
    title: 进厂检验 | Tests on delivery
    zh: |
      钢材、焊材到厂应抽样，检验化学成分和机械性能，合格才准用。
      取样的数量、方法及试验方法应按 GB/T 3274、GB/T 5118、GB/T 8110、GB/T 12470、GB/T 16270、GB/T 17493 或 YB/T 4137。
    en: |
      Steel and consumables shall be sampled on delivery for composition and mechanical properties, and be used only if they pass.
      Sample numbers, sampling and test methods shall follow GB/T 3274, GB/T 5118, GB/T 8110, GB/T 12470, GB/T 16270, GB/T 17493 or YB/T 4137.
  - number: 4.1.2.3
    title: 实物性能 | Actual properties
    zh: |
      实测的屈服强度、抗拉强度和延伸率，都应达到所选材料标准的最低值。
    en: |
      Actual yield strength, tensile strength and elongation shall reach the minimum in the chosen material standard.
  - number: 4.1.2.4
    title: 材料代用 | Substitution
    zh: |
      牌号、规格或机械性能与图样不符时，应改用设计部门许可的代用材料。
    en: |
      Where grade, size or mechanical properties differ from the drawing, a substitute allowed by the design department shall be used.
  - number: 4.1.2.5
    title: 焊接工艺评定 | Welding procedure qualification
    zh: |
      第一次用的钢材或焊材，应按 GB/T 19869.1 评定焊接工艺。
    en: |
      Steel or consumables used for the first time shall have a procedure qualification test to GB/T 19869.1.
  - number: 4.1.2.6
    title: 铸钢件 | Steel castings
    zh: |
      铸钢件应满足 GB/T 11352。
    en: |
      Steel castings shall meet GB/T 11352.
  - number: 4.1.2.7
    title: 锻件 | Forgings
    zh: |
      锻件应满足 GB/T 12361。
    en: |
      Forgings shall meet GB/T 12361.
  - section: 4.2
    title: 工艺技术要求 | Process requirements
  - number: 4.2.1
    title: 钢板预处理 | Pretreatment of plate
    zh: |
      - A 类支架：母材应做表面预处理，在下料之前或之后均可。
      - B 类支架：拼装之前，应预处理焊道两边 20 mm 以内的表面。
    en: |
      - Class A supports: the parent metal shall have surface pretreatment, before or after cutting.
      - Class B supports: the surface within 20 mm on both sides of the weld shall be pretreated before fit-up.
    stage: part
    unit: mm
    limits:
      - key: width
        item: B 类支架焊道两侧预处理宽度 | Pretreated width beside welds, class B
        characteristic: other-size
        limit: ≥ 20
  - section: 4.2.2
    title: 零件下料 | Cutting parts to size
  - section: 4.2.2.1
    title: 切割下料 | Thermal cutting
  - number: 4.2.2.1.1
    title: 划线宽度 | Width of marked lines
    zh: |
      手工划出的线不应宽于 1 mm。
    en: |
      A line marked by hand shall be no wider than 1 mm.
    stage: marking
    unit: mm
    limits:
      - key: line-width
        item: 手工划线宽度 | Width of a line marked by hand
        characteristic: other-size
        limit: ≤ 1
  - number: 4.2.2.1.2
    title: 切割面偏斜度 | Squareness of cut faces
    zh: |
      切割面允许的偏斜列于表 1。
    en: |
      Table 1 gives how far a cut face may lean.
  - number: 4.2.2.1.3
    title: 切割面粗糙度 | Roughness of cut faces
    zh: |
      不再加工的切割面，Ra 最大 50 µm。
    en: |
      A cut face that is not machined has an Ra of at most 50 µm.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: 非加工切割面粗糙度 Ra | Roughness Ra of an unmachined cut face
        characteristic: roughness
        limit: ≤ 50
  - number: 4.2.2.2
    title: 剪切下料 | Shearing
    zh: |
      剪切断面相对板面的垂直度公差 μ 列于表 2。
    en: |
      Table 2 gives the squareness tolerance μ of a sheared edge to the plate surface.
  - section: 4.2.2.3
    title: 零件未注尺寸公差、形位公差 | General tolerances of parts
  - number: 4.2.2.3.1
    title: 顶板和主筋 | Top plates and main webs
    zh: |
      顶板、主筋的尺寸没有标注偏差时，按表 3。结构件示意图（图 1）在此文本中已缺失。
    en: |
      Untoleranced sizes of top plates and main webs follow Table 3. Figure 1, a sketch of the structure, is lost from this copy.
  - number: 4.2.2.3.2
    title: 其他板材零件 | Other plate parts
    zh: |
      其余板材零件的尺寸没有标注公差时，公差带宽度取：
      - A 类支架：1.5 mm。
      - B 类支架：2.0 mm。
    en: |
      For untoleranced sizes of other plate parts, the tolerance zone is:
      - 1.5 mm wide for class A supports.
      - 2.0 mm wide for class B supports.
    stage: part
    unit: mm
    limits:
      - key: class-a
        item: A 类支架板材零件尺寸的公差带总宽 | Total width of the size tolerance zone, class A plate parts
        characteristic: other-size
        limit: ≤ 1.5
      - key: class-b
        item: B 类支架板材零件尺寸的公差带总宽 | Total width of the size tolerance zone, class B plate parts
        characteristic: other-size
        limit: ≤ 2.0
    errata:
      - kind: gap
        cells: [class-a, class-b]
        what: 只给了公差带的宽度，没有说它相对基本尺寸的位置。 | Only the width of the zone is given, not where it lies about the nominal size.
        reading: 这是总宽，不是正负偏差；若对称分布，每侧各占一半。 | It is a total width, not a ± figure; if centred, half lies on each side.
  - number: 4.2.2.3.3
    title: 直线度和平面度 | Straightness and flatness
    zh: |
      板材零件的直线度、平面度没有标注时，按表 4。
    en: |
      Untoleranced straightness and flatness of plate parts follow Table 4.
  - number: 4.2.2.3.4
    title: 边棱的垂直度和平行度 | Squareness and parallelism of edges
    zh: |
      板材零件各边之间，垂直度、平行度公差 t 应不超过对应尺寸公差 ΔL 的一半。图 2 在此文本中已缺失。
    en: |
      The squareness and parallelism tolerance t between edges of a plate part shall not exceed half the tolerance ΔL on the size concerned. Figure 2 is lost from this copy.
    stage: part
    unit: mm
    variables:
      ΔL: 相应尺寸的公差 | Tolerance on the size concerned | mm
    limits:
      - key: edges
        item: 边棱之间的垂直度、平行度 | Squareness and parallelism between edges
        characteristic: other-size
        limit: ≤ ΔL/2
  - section: 4.2.3
    title: 压形及煨形 | Pressing and bending
  - number: 4.2.3.1
    title: 可冷、热成形的钢 | Steels that may be formed hot or cold
    zh: |
      两类钢可压形或煨形，冷热均可：未调质的低碳钢，以及未经控轧控冷的低碳贝氏体钢。
    en: |
      Two kinds of steel may be pressed or bent, hot or cold: low-carbon steel that is not quenched and tempered, and low-carbon bainitic steel that is not thermomechanically rolled.
  - number: 4.2.3.2
    title: 调质钢 | Quenched and tempered steel
    zh: |
      调质钢若经热压或热煨，之后应做热处理，使性能复原。
    en: |
      Quenched and tempered steel that is pressed or bent hot shall then be heat treated to restore its properties.
  - number: 4.2.3.3
    title: 控轧控冷钢 | Thermomechanically rolled steel
    zh: |
      经控轧控冷的低碳贝氏体钢，不宜热压、热煨。
    en: |
      Thermomechanically rolled low-carbon bainitic steel should not be pressed or bent hot.
  - section: 4.2.4
    title: 拼装 | Fit-up
  - section: 4.2.4.1
    title: 基本要求 | Basic requirements
  - number: 4.2.4.1.1
    title: 拼装平台 | Platform
    zh: |
      应在平台上拼装。
    en: |
      Fit-up shall be done on a platform.
  - number: 4.2.4.1.2
    title: 待焊面清理 | Cleaning before fit-up
    zh: |
      待焊面应洁净。焊道每侧 20 mm 以内，不应留有锈、油、漆等污物。
    en: |
      Faces to be welded shall be clean, with no rust, oil, paint or other dirt within 20 mm on each side of the weld.
    stage: fit-up
    unit: mm
    limits:
      - key: clean-width
        item: 焊道每侧清理宽度 | Cleaned width on each side of a weld
        characteristic: other-size
        limit: ≥ 20
  - number: 4.2.4.2
    title: 划线公差 | Marking tolerance
    zh: |
      拼装用线的公差是 ±1.0 mm。
    en: |
      Lines marked for fit-up have a tolerance of ±1.0 mm.
    stage: fit-up
    unit: mm
    limits:
      - key: marking
        item: 拼装划线 | Lines marked for fit-up
        characteristic: marking
        limit: ±1.0
  - number: 4.2.4.3
    title: 预留变形尺寸 | Presetting and allowances
    zh: |
      拼装可做预变形、留余量，数值由企业的工艺部门自定。
    en: |
      Parts may be preset and allowances left at fit-up. The maker's process department sets the amounts.
  - section: 4.2.4.4
    title: 拼装间隙 | Fit-up gaps
  - number: 4.2.4.4.1
    title: 预组件间隙 | Gaps in sub-assemblies
    zh: |
      预组件的间隙应满足表 5。
    en: |
      Gaps in sub-assemblies shall meet Table 5.
  - number: 4.2.4.4.2
    title: 结构件间隙 | Gaps in structural parts
    zh: |
      结构件的间隙应满足表 6。
    en: |
      Gaps in structural parts shall meet Table 6.
  - number: 4.2.4.4.3
    title: 间隙均匀 | Even gaps
    zh: |
      筋板和盖板，两边的间隙应均匀。
    en: |
      Gaps on the two sides of ribs and cover plates shall be even.
  - number: 4.2.4.5
    title: 对接接头 | Butt joints
    zh: |
      对接的两零件装配时，允许的错位 t 列于表 7。
    en: |
      Table 7 gives the offset t allowed between parts at a butt joint.
  - section: 4.2.4.6
    title: 定位焊接 | Tack welding
  - number: 4.2.4.6.1
    title: 定位焊材料 | Consumables for tack welds
    zh: |
      - 定位焊可用焊条，也可用焊丝。
      - 接头抗拉强度达到 600 MPa 的结构件：焊条性能应至少相当于 E5016，焊丝应至少相当于 ER50-6。
      - 焊条的性能和使用条件应满足 GB/T 5118。
    en: |
      - Tack welds may be made with covered electrodes or wire.
      - Where the joint's tensile strength is 600 MPa or more, electrodes shall be no lower than E5016, and wire no lower than ER50-6.
      - The properties and use of electrodes shall meet GB/T 5118.
  - number: 4.2.4.6.2
    title: 定位焊的预热和后热 | Preheat and post-heat for tack welds
    zh: |
      应按企业经工艺评定后制定的工艺文件预热、后热。
    en: |
      Preheat and post-heat shall follow the maker's qualified procedure documents.
  - number: 4.2.4.6.3
    title: 定位焊尺寸 | Size of tack welds
    zh: |
      定位焊的间隔、高度和长度应满足表 8。
    en: |
      Spacing, size and length of tack welds shall meet Table 8.
  - number: 4.2.4.6.4
    title: 定位焊的清理和缺陷 | Cleaning and defects of tack welds
    zh: |
      焊后去掉药皮、焊渣。发现夹渣、气孔、裂纹等，应彻底除去缺陷再重焊。
    en: |
      Covering and slag are removed after tacking. Slag inclusions, porosity, cracks and the like shall be removed entirely, and the tack remade.
  - number: 4.2.4.7
    title: 顶筋、拉筋 | Temporary struts and ties
    zh: |
      - 容易变形处可加临时顶筋、拉筋来减小变形，前提是不妨碍操作。
      - 加多少、加在哪里、用多大断面，由企业的工艺部门决定。
      - 全部焊完应将其拆掉，并把表面磨平。
    en: |
      - Temporary struts and ties may be added against distortion where it is likely and they do not hinder the work.
      - The maker's process department sets their number, position and section.
      - When all welding is done they shall be removed and the surface ground smooth.
  - number: 4.2.4.8
    title: 标识 | Marking
    zh: |
      拼装完，在各件的同一部位做可追溯的标识。
    en: |
      After fit-up, each part gets a traceable mark in the same position.
  - section: 4.2.5
    title: 焊接 | Welding
  - section: 4.2.5.1
    title: 焊前准备 | Preparation
  - number: 4.2.5.1.1
    title: 电源 | Power source
    zh: |
      宜用直流电源，如直流弧焊机、CO₂ 气保焊机、埋弧焊机。
    en: |
      Direct current should be used, as from DC arc, CO₂ gas-shielded or submerged arc machines.
  - number: 4.2.5.1.2
    title: 保护气体 | Shielding gas
    zh: |
      气体保护焊可用二氧化碳，也可用多元混合气。
    en: |
      Gas-shielded welding may use carbon dioxide or a gas mixture.
  - number: 4.2.5.1.3
    title: 设备检查 | Checking equipment
    zh: |
      焊机和辅助装置要检查，其电、水、气路和机械部分应运转正常。
    en: |
      Welding machines and their auxiliaries are checked. Electrical, water, gas and mechanical systems shall work properly.
  - number: 4.2.5.1.4
    title: 焊接环境 | Conditions for welding
    zh: |
      应在室内焊接，气温应至少 5 °C。
    en: |
      Welding shall be done indoors, at an air temperature of at least 5 °C.
    stage: welding
    unit: °C
    limits:
      - key: air
        item: 焊接环境温度（室内） | Air temperature for welding, indoors
        characteristic: environment
        limit: ≥ 5
  - number: 4.2.5.1.5
    title: 合格标记 | Acceptance marks
    zh: |
      焊前查看工件的合格标记或合格文件。
    en: |
      The part's acceptance mark or papers are checked before welding.
  - number: 4.2.5.1.6
    title: 预热 | Preheat
    zh: |
      需预热的结构件，依评定所得的工艺预热。
    en: |
      Parts that need preheat are preheated to the qualified procedure.
  - number: 4.2.5.1.7
    title: 间隙和坡口检查 | Checking gaps and grooves
    zh: |
      根部间隙、坡口尺寸要检查，不合格就不应焊。
    en: |
      Root gaps and groove sizes are checked. A joint that fails shall not be welded.
  - number: 4.2.5.1.8
    title: 复查定位焊 | Rechecking tack welds
    zh: |
      定位焊要再查一遍；出现延迟开裂的，去掉、磨净后重焊。
    en: |
      Tack welds are checked again. Any with delayed cracks are removed, ground clean and remade.
  - number: 4.2.5.1.9
    title: 焊前清洁 | Cleanliness
    zh: |
      油、水、锈、氧化皮、渣等，不应留在焊丝上、焊道上或焊道每侧 20 mm 以内。
    en: |
      There shall be no oil, water, rust, scale, slag or the like on the wire, on the weld path or within 20 mm of each of its edges.
    stage: welding
    unit: mm
    limits:
      - key: clean-width
        item: 焊道边缘每侧清洁宽度 | Clean width beyond each edge of the weld
        characteristic: other-size
        limit: ≥ 20
  - section: 4.2.5.2
    title: 施焊 | Making the welds
  - number: 4.2.5.2.1
    title: 按工艺文件施焊 | Following the procedure
    zh: |
      焊材、方法、电源、参数、顺序等都应遵守企业的工艺文件。
    en: |
      Consumables, process, power source, parameters, sequence and so on shall follow the maker's procedure documents.
  - number: 4.2.5.2.2
    title: 引弧和收弧 | Starting and stopping the arc
    zh: |
      焊缝区以外不允许引弧。焊缝的端头不应用来引弧或收弧。
    en: |
      The arc shall not be struck outside the weld, nor started or stopped at the end of a weld.
  - number: 4.2.5.2.3
    title: 禁止下坡焊 | No downhill welding
    zh: |
      严禁采用下坡焊。
    en: |
      Welding must never be done downhill.
  - number: 4.2.5.2.4
    title: 保持预热温度 | Maintaining preheat
    zh: |
      需预热的工件，施焊处 200 mm 以内的温度一旦降到接近规定的预热温度，应停焊并再次加热。
    en: |
      On parts that need preheat, welding shall stop for reheating when the zone within 200 mm of the weld cools to near the specified preheat temperature.
    stage: welding
    unit: mm
    limits:
      - key: zone
        item: 保持预热温度的区域 | Zone to be kept above the preheat temperature
        characteristic: other-size
        limit: ≥ 200
  - number: 4.2.5.2.5
    title: 角焊缝的多层焊 | Multi-run fillet welds
    zh: |
      以下角焊缝应分多层（道）焊（图 3，此文本已缺失）：
      - 用 1.2 mm 焊丝，焊脚高超过 8 mm。
      - 用 1.6 mm 焊丝，焊脚高超过 10 mm。
    en: |
      These fillets shall be welded in several layers or runs (Figure 3, lost from this copy):
      - Legs over 8 mm, with 1.2 mm wire.
      - Legs over 10 mm, with 1.6 mm wire.
    stage: welding
    unit: mm
    limits:
      - key: single-run-thin-wire
        item: 1.2 mm 焊丝单道焊的焊脚 | Leg of a single-run fillet, 1.2 mm wire
        characteristic: process
        limit: ≤ 8
      - key: single-run-thick-wire
        item: 1.6 mm 焊丝单道焊的焊脚 | Leg of a single-run fillet, 1.6 mm wire
        characteristic: process
        limit: ≤ 10
    errata:
      - kind: misprint
        what: 本条和表 10 把“焊脚”写成“焊角”。 | This clause and Table 10 write "weld angle", in Chinese a homophone of "weld leg".
        reading: 指焊脚。 | The leg is meant.
  - number: 4.2.5.2.6
    title: 坡口的多层焊 | Multi-run groove welds
    zh: |
      以下坡口应分多层（道）焊（图 4，此文本已缺失）：
      - 用 1.2 mm 焊丝，坡口深超过 6 mm、宽超过 12 mm。
      - 用 1.6 mm 焊丝，坡口深超过 8 mm、宽超过 15 mm。
    en: |
      These grooves shall be welded in several layers or runs (Figure 4, lost from this copy):
      - Over 6 mm deep and over 12 mm wide, with 1.2 mm wire.
      - Over 8 mm deep and over 15 mm wide, with 1.6 mm wire.
  - number: 4.2.5.2.7
    title: 层间清渣 | Deslagging between runs
    zh: |
      多层（道）焊每层焊完应随即清渣。
    en: |
      Slag shall be removed promptly between layers or runs.
  - number: 4.2.5.2.8
    title: 层间温度 | Interpass temperature
    zh: |
      层间温度应取企业工艺评定所得的值。
    en: |
      The interpass temperature shall be that set by the maker's procedure qualification.
  - number: 4.2.5.2.9
    title: 逐层检查 | Checking each run
    zh: |
      多层（道）焊的打底层焊完应检查。每层（道）都应由焊工自检；见到裂纹、气孔、夹渣等不许存在的缺陷，应马上返修，合格了再往下焊。
    en: |
      In multi-run welds the root layer shall be inspected. The welder shall check every layer or run; cracks, porosity, slag inclusions and other forbidden defects shall be repaired at once, and accepted before welding goes on.
  - number: 4.2.5.2.10
    title: 焊接安全 | Safety
    zh: |
      焊接作业应遵守 GB 9448。
    en: |
      Welding work shall follow GB 9448.
  - section: 4.2.5.3
    title: 焊缝表面质量 | Surface quality of welds
  - number: 4.2.5.3.1
    title: 焊缝等级 | Weld classes
    zh: |
      焊缝按表 9 分类。
    en: |
      Table 9 classes the welds.
  - number: 4.2.5.3.2
    title: 形状偏差和外部缺陷 | Weld shape and external defects
    zh: |
      焊缝的形状偏差、外部缺陷应在表 10 的范围内。
      看得见的焊缝，表面应光滑，或带均匀的鱼鳞纹。
    en: |
      Weld shape and external defects shall be within Table 10.
      Visible welds shall be smooth or evenly rippled.
  - number: 4.2.5.4
    title: 焊缝的内部质量 | Internal quality of welds
    zh: |
      内部缺陷应达到 GB/T 11345-1989 的 II 级。
    en: |
      Internal flaws shall meet level II of GB/T 11345-1989.
  - section: 4.2.5.5
    title: 支架结构件外观质量 | Appearance of structural parts
  - number: 4.2.5.5.1
    title: 外表面 | Outer surfaces
    zh: |
      外表不应见切割缺陷、焊瘤、飞溅或引弧痕。焊渣应全部除净。
    en: |
      Outer surfaces shall show no cutting defects, overlap, spatter or arc strikes. All slag shall be removed.
  - number: 4.2.5.5.2
    title: 边棱和尖角 | Edges and corners
    zh: |
      外形上的棱边和尖角应倒钝或修圆。
    en: |
      Outer edges and sharp corners shall be blunted or rounded.
  - number: 4.2.5.5.3
    title: 焊缝表面 | Weld surfaces
    zh: |
      焊缝表面应满足第 4.2.5.3 条。
    en: |
      Weld surfaces shall meet clause 4.2.5.3.
  - section: 4.2.5.6
    title: 支架结构件未注尺寸偏差及形位偏差 | General tolerances of structural parts
  - number: 4.2.5.6.1
    title: 未注尺寸偏差 | Untoleranced sizes
    zh: |
      结构件尺寸没有标注偏差的，应按表 11。
    en: |
      Untoleranced sizes of structural parts shall meet Table 11.
  - number: 4.2.5.6.2
    title: 未注直线度 | Untoleranced straightness
    zh: |
      结构件平面的直线度没有标注时：
      - 每 1000 mm 内不应超过 2 mm。
      - 全长上不应超过长度的 2/1000，最多 15 mm。
    en: |
      Where no straightness is stated for a face of a structural part:
      - It shall be within 2 mm in 1000 mm.
      - Over the whole length it shall be within 2/1000 of that length, and at most 15 mm.
    stage: member
    unit: mm
    variables:
      L: 全长 | Whole length | length
    limits:
      - key: local
        item: 结构件局部直线度 | Local straightness of a structural part
        characteristic: straightness
        limit: ≤ 2 per 1000 mm
      - key: overall
        item: 结构件全长直线度 | Overall straightness of a structural part
        characteristic: straightness
        limit: ≤ min(2 L/1000, 15)
  - number: 4.2.5.6.3
    title: 未注平面度 | Untoleranced flatness
    zh: |
      结构件平面的平面度没有标注时：
      - 任一方向每 1000 mm 内不应超过 3 mm。
      - 全长上不应超过长度的 3/1000，最多 15 mm。
    en: |
      Where no flatness is stated for a face of a structural part:
      - It shall be within 3 mm in 1000 mm, in any direction.
      - Over the whole length it shall be within 3/1000 of that length, and at most 15 mm.
    stage: member
    unit: mm
    variables:
      L: 全长 | Whole length | length
    limits:
      - key: local
        item: 结构件局部平面度（任何方向） | Local flatness of a structural part, any direction
        characteristic: flatness
        limit: ≤ 3 per 1000 mm
      - key: overall
        item: 结构件全长平面度 | Overall flatness of a structural part
        characteristic: flatness
        limit: ≤ min(3 L/1000, 15)
  - section: 4.2.6
    title: 变形矫正 | Straightening
  - number: 4.2.6.1
    title: 何时矫正 | When to straighten
    zh: |
      预组件或结构件的焊接变形妨碍下道工序时，应予矫正。
    en: |
      Welding distortion of a sub-assembly or structural part shall be corrected if it affects later operations.
  - number: 4.2.6.2
    title: 矫正后的状态 | Condition after straightening
    zh: |
      矫正不应留下裂纹、熔坑或外观缺陷，也不应损及焊件的机械强度。
    en: |
      Straightening shall leave no cracks, melted pits or visible defects, and shall not affect the weldment's strength.
  - section: 4.2.7
    title: 消除焊接残余应力 | Stress relief
  - number: 4.2.7.1
    title: 工艺的确定 | Choosing the procedure
    zh: |
      焊后消除残余应力的工艺，依工艺评定的结果来定。
    en: |
      The stress relief procedure is set from the results of the welding procedure qualification.
  - number: 4.2.7.2
    title: 热时效和振动时效 | Thermal and vibratory stress relief
    zh: |
      - 用热时效的，需对该钢材的接头做工艺性能试验。加热温度、恒温时间等应按企业的工艺文件。
      - 用机械振动时效的，应按 JB/T 10375。
    en: |
      - Thermal stress relief needs process tests on welded joints of the steel used. Temperature, holding time and so on shall follow the maker's procedure documents.
      - Vibratory stress relief shall follow JB/T 10375.
  - number: 4.2.8
    title: 喷砂处理 | Blast cleaning
    zh: |
      以下结构件应先整体喷砂再喷漆：
      - A 类支架的。
      - B 类支架中做过热时效的（电炉热时效除外）。
      - 技术文件另有规定的。
    en: |
      These parts shall be blast cleaned all over before painting:
      - Those of class A supports.
      - Those of class B supports that had thermal stress relief, except in an electric furnace.
      - Those for which the technical documents require it.
