chapter: 5
title: 碳钢及低合金钢焊前准备 | Preparing carbon and low-alloy steel
clauses:
  - number: 5.1
    title: 预矫正 | Straightening before marking
    zh: |
      划线下料之前应先矫正母材，使形位公差达到表 1。
    en: |
      Parent metal shall be straightened to the tolerances of Table 1 before marking and cutting.
  - number: 5.2
    title: 冷矫正与热矫正 | Cold and hot straightening
    zh: |
      冷矫正型材，曲率半径和弯曲矢高应在表 2 之内。
      超出的应改为热矫：温度 900 °C～1100 °C，降到 550 °C 之前停止。
    en: |
      For cold straightening, the radius of curvature and the bow shall be within Table 2.
      Beyond that the steel shall be straightened hot, at 900 °C to 1100 °C, stopping before it falls to 550 °C.
    stage: part
    unit: °C
    limits:
      - key: hot-straightening
        item: 热矫正温度，碳钢及低合金钢 | Hot-straightening temperature, carbon and low-alloy steel
        characteristic: straightening-temperature
        limit: 900 ~ 1100
      - key: finish
        item: 热矫正终止时的温度 | Temperature at which hot straightening stops
        characteristic: straightening-temperature
        note: 降到此温度之前停止 | Stop before this is reached
        limit: ≥ 550
  - number: 5.3
    title: 划线与样板 | Marking and templates
    zh: |
      划线、做样板时，应把 5.3.1 和 5.3.2 所说的量考虑进去。
    en: |
      Marking-out and templates shall allow for the amounts in 5.3.1 and 5.3.2.
  - number: 5.3.1
    title: 收缩与余量 | Shrinkage and allowances
    zh: |
      应考虑焊接收缩量，以及切割、刨边和机加工的余量。
    en: |
      Weld shrinkage, and allowances for cutting, edge planing and machining, shall be taken into account.
  - number: 5.3.2
    title: 装配间隙 | Assembly clearance
    zh: |
      不焊的部位，应考虑 1 mm～1.5 mm 的装配间隙。
    en: |
      A clearance of 1 mm to 1.5 mm shall be allowed where parts are not welded.
    stage: marking
    unit: mm
    limits:
      - key: clearance
        item: 非焊缝部位预留的装配间隙 | Clearance allowed where parts are not welded
        characteristic: other-size
        limit: 1 ~ 1.5
  - number: 5.4
    title: 板材拼接 | Splicing plate
    zh: |
      板要拼接时，焊缝应按 5.4.1 至 5.4.5 布置。
    en: |
      Where plate is spliced, the welds shall be arranged as in 5.4.1 to 5.4.5.
  - number: 5.4.1
    title: 拼缝位置 | Position of splices
    zh: |
      拼缝应放在次要部位。要多次拼接的，应经设计部门同意。
    en: |
      Splices shall be in secondary parts of the work. Multiple splicing shall have the design department's consent.
  - number: 5.4.2
    title: 焊缝间距 | Distance between welds
    zh: |
      焊缝与邻近焊缝的间距应超过 200 mm。
    en: |
      Neighbouring welds shall be more than 200 mm apart.
    stage: fit-up
    unit: mm
    limits:
      - key: spacing
        item: 拼板相邻焊缝的距离 | Distance between neighbouring splice welds
        characteristic: seam-spacing
        limit: '> 200'
  - number: 5.4.3
    title: 封头拼接 | Spliced heads
    zh: |
      容器封头应照图 1 或图 2 拼接（此文本缺图）。焊缝只准沿径向和环向。
    en: |
      Vessel heads shall be spliced as in Figure 1 or Figure 2 (lost from this copy). Only radial and circumferential welds are allowed.
    errata:
      - kind: lost
        what: 允许的拼法画在图 1、图 2 中，图上若标有间距，也已随图缺失。 | The permitted layouts were in Figure 1 and Figure 2, and are lost with any spacings that they gave.
  - number: 5.4.4
    title: 十字焊缝 | Crossing welds
    zh: |
      避免焊缝十字相交，也避免热影响区互相重叠。
    en: |
      Avoid welds that cross, and heat-affected zones that overlap.
  - number: 5.4.5
    title: 焊缝上的孔和零件 | Holes and attachments on welds
    zh: |
      开孔、焊零件都避开焊缝和它的近旁。
      零件实在避不开时，它的焊缝可以跨过主要焊缝，但不应停在主要焊缝上或其近旁。
    en: |
      Keep holes and welded attachments off and away from welds.
      If an attachment cannot avoid one, its weld may run across the main weld, but shall not end on or near it.
  - number: 5.5
    title: 气割质量 | Flame cutting
    zh: |
      气割面的垂直度误差，限值印作 10:1（存疑）。
      实际割线偏离预定割线：手工切割在 ±1.5 mm 以内；自动、半自动切割在 ±1.0 mm 以内。
      割面不应有明显的波纹、咬边或挖肉。
    en: |
      The limit on the squareness error of a flame-cut face is printed as 10:1 (doubtful).
      The actual cut is within ±1.5 mm of the intended line for hand cutting, and within ±1.0 mm for automatic or semi-automatic cutting.
      The face shall have no marked ripples, undercut or gouges.
    stage: part
    unit: mm
    limits:
      - key: squareness
        item: 气割面垂直度误差（印作 10:1） | Squareness error of a flame-cut face (printed 10:1)
        characteristic: cut-squareness
        unit: ratio
        limit: doubtful ≤ 10/1
      - key: manual
        item: 割线偏差，手工切割 | Deviation from the cutting line, hand cutting
        characteristic: cut-size
        limit: ±1.5
      - key: automatic
        item: 割线偏差，自动或半自动切割 | Deviation from the cutting line, automatic or semi-automatic cutting
        characteristic: cut-size
        limit: ±1.0
    errata:
      - kind: misprint
        cells: [squareness]
        what: 10:1 若是误差与板厚之比，则不可能。 | As a ratio of error to thickness, 10:1 is impossible.
        reading: '当为 1:10 的斜度，即误差至多为板厚的十分之一。 | A slope of 1 in 10: an error of at most a tenth of the thickness.'
  - number: 5.6
    title: 坡口与拼装偏差 | Groove and fit-up tolerances
    zh: |
      坡口和板件拼装的偏差应按 GB 985、GB 986。
    en: |
      Deviations of grooves and of plate fit-up shall follow GB 985 and GB 986.
  - number: 5.7
    title: 不等厚对接 | Butt joints of unequal thickness
    zh: |
      两板的厚度差 δ − δ1 在表 3 之内的，坡口形式和尺寸按厚板选。
      超出的，应把厚板单面或双面削薄（图 3，此文本缺图），削薄长度 L ≥ 3(δ − δ1)。
    en: |
      If the difference in thickness δ − δ1 is within Table 3, the groove form and size are chosen for the thicker plate.
      Otherwise the thicker plate shall be tapered on one or both faces (Figure 3, lost from this copy), over a length L ≥ 3(δ − δ1).
    stage: fit-up
    unit: mm
    variables:
      δ: 较厚板厚度 | Thickness of the thicker plate | thickness
      δ1: 较薄板厚度 | Thickness of the thinner plate | mm
    limits:
      - key: taper
        item: 厚板的削薄长度 L | Taper length L on the thicker plate
        characteristic: other-size
        limit: ≥ 3 (δ - δ1)
  - number: 5.8
    title: 封头 | Heads
    zh: |
      容器封头的公差应按表 4（图 4，此文本缺图）。
      成形后的板厚应至少保留原厚的 85%。
      直边上的纵向皱折至多深 1.5 mm。
    en: |
      Vessel heads shall be within Table 4 (Figure 4, lost from this copy).
      After forming, the plate shall keep at least 85% of its thickness.
      Lengthwise wrinkles in the straight flange are at most 1.5 mm deep.
    stage: part
    unit: mm
    variables:
      t: 成形前的板厚 | Plate thickness before forming | thickness
    limits:
      - key: thickness
        item: 封头成形后的板厚 | Thickness of a head after forming
        characteristic: thickness
        limit: ≥ 85% t
      - key: wrinkle
        item: 封头直边纵向皱折深度 | Depth of wrinkles in a head's straight flange
        characteristic: surface-damage
        limit: ≤ 1.5
  - section: 5.9
    title: 焊前拼装及定位焊 | Fit-up and tack welding
  - number: 5.9.1
    title: 型钢构架 | Frames of sections
    zh: |
      拼装型钢构架，各截面的几何中心应尽量交于一点（图 5，此文本缺图）。
    en: |
      In a frame of sections, their centroidal axes shall meet at a point as far as possible (Figure 5, lost from this copy).
  - number: 5.9.2
    title: 丁字焊缝的间距 | Distance between T-junctions
    zh: |
      相邻丁字焊缝的两个交点，沿弧线量的间距应超过 100 mm（图 6，此文本缺图）。
    en: |
      Neighbouring T-junctions of welds shall be more than 100 mm apart along the arc (Figure 6, lost from this copy).
    stage: fit-up
    unit: mm
    limits:
      - key: spacing
        item: 相邻丁字焊缝顶点间的弧长 | Arc distance between neighbouring weld T-junctions
        characteristic: seam-spacing
        limit: '> 100'
  - number: 5.9.3
    title: 筒体错边 | Shell misalignment
    zh: |
      筒体对口的错边量应按图 7。此文本缺图，数值无从得知。
    en: |
      Misalignment at shell joints shall follow Figure 7. That is lost from this copy, so the limit cannot be known.
    stage: fit-up
    unit: mm
    limits:
      - key: misalignment
        item: 筒体对口错边量 | Misalignment at a shell joint
        characteristic: misalignment
        limit: lost
    errata:
      - kind: lost
        cells: [misalignment]
        what: 限值只在图 7 里，此文本缺图。 | The limit is only in Figure 7, which this copy has lost.
  - number: 5.9.4
    title: 接管法兰 | Nozzle flanges
    zh: |
      接管法兰的螺栓孔应对称分在设备主轴中心线两侧，不应正落在线上。
      法兰相对接管中心线的垂直度误差，应在法兰外径的 1/100 以内（图 8，此文本缺图）。
    en: |
      Bolt holes in a nozzle flange shall straddle the equipment's main centreline symmetrically, and shall not lie on it.
      The flange shall be square to the nozzle's centreline within 1/100 of its outside diameter (Figure 8, lost from this copy).
    stage: fit-up
    unit: mm
    variables:
      D: 法兰外径 | Flange outside diameter | diameter
    limits:
      - key: squareness
        item: 法兰对接管中心线的垂直度 | Squareness of a flange to the nozzle centreline
        characteristic: end-squareness
        limit: ≤ D/100
  - number: 5.9.5
    title: 定位焊的两端 | Ends of tack welds
    zh: |
      定位焊缝的头尾应圆滑，不应太陡。
    en: |
      A tack weld shall start and end smoothly, not steeply.
  - number: 5.9.6
    title: 定位焊的预热 | Preheat for tack welds
    zh: |
      正式焊接要预热的，定位焊也应预热到同样的温度。
    en: |
      If the main weld needs preheat, tacks shall be preheated to the same temperature.
  - number: 5.9.7
    title: 定位焊的焊条 | Electrodes for tack welds
    zh: |
      定位焊应使用同正式焊接一个牌号的焊条。
    en: |
      Tacks shall be made with the same electrode grade as the main weld.
  - number: 5.9.8
    title: 定位焊的电流 | Current for tack welds
    zh: |
      定位焊的电流应比正式焊接高 10%～15%，焊条一般应细一些。
      不允许未焊透。
    en: |
      Tacking current shall be 10% to 15% higher than for the main weld, and the electrode shall normally be thinner.
      Incomplete penetration is not allowed.
    stage: fit-up
    unit: '%'
    limits:
      - key: current
        item: 定位焊电流高出正式焊接的比例 | Tacking current above that of the main weld
        characteristic: process
        limit: 10 ~ 15
    errata:
      - kind: misprint
        cells: [current]
        what: 原文拿定位焊的“电流”同正式焊接的“电流密度”相比，两者不是同一种量。 | The text compares the tacking “current” with the main weld's “current density”, which are unlike quantities.
        reading: 可能两处都指电流。 | Probably current is meant in both places.
  - number: 5.9.9
    title: 定位焊缝尺寸 | Size of tack welds
    zh: |
      定位焊缝的尺寸从表 5 选。
      承载焊缝的定位焊要求，应由设计单位写进图样和技术文件。
    en: |
      Tack sizes are chosen from Table 5.
      For load-bearing welds the designer shall state the tack requirements in the drawings and technical documents.
  - number: 5.9.10
    title: 定位焊的位置 | Where not to tack
    zh: |
      焊缝相交或急转弯的地方不应定位焊，要让开约 50 mm。
    en: |
      Tacks shall not be placed where welds cross or turn sharply; keep about 50 mm away.
    stage: fit-up
    unit: mm
    limits:
      - key: clearance
        item: 定位焊到焊缝交叉或急转处的距离 | Distance of a tack from a weld crossing or sharp turn
        characteristic: tack-weld
        words: 约 50 mm | About 50 mm
  - number: 5.9.11
    title: 强行组装的结构 | Forced fit-up
    zh: |
      结构是强行装起来的，定位焊缝要酌情加长。
    en: |
      Where a structure has been forced together, tacks are to be lengthened as the case requires.
  - number: 5.9.12
    title: 低温下的定位焊 | Tacking in the cold
    zh: |
      在高寒地区低温施焊：不允许强行组装；定位焊缝要加长；定位之后尽快焊完，避免中断或隔夜。
    en: |
      When welding at low temperature in very cold regions, forced fit-up is not allowed; lengthen the tacks, and weld soon after tacking, avoiding breaks and overnight stops.
