chapter: 8
title: 组装 | Fit-up
clauses:
  - section: 8.1
    title: 一般要求 | General
  - number: 8.1.1
    title: 钢板接料 | Splicing plate
    zh: |
      应先接料，后组装杆件。
      - 盖板、腹板的接料：长不宜短于 1000 mm，宽不得窄于 200 mm。横向接缝的轴线宜离孔中心线至少 100 mm。
      - 腹板的接缝可布置成 T 字形或十字形，交叉点之间不得近于 200 mm。腹板的纵向接缝宜放在受压区。
      - 节点板应避免两个方向都接料。其接缝与别的焊缝、圆弧起点及高强度螺栓拼接面应相距 100 mm 以上。
      - 组装杆件时，相邻焊缝应相互错开，最小错开量见图 1。该图在所据文本中缺失，只剩图注：盖板、水平肋、竖肋、盖板对接焊缝、腹板。
    en: |
      Plate shall be spliced before the member is fitted up.
      - A spliced piece of cover plate or web should be at least 1000 mm long, and shall be at least 200 mm wide. The axis of a transverse splice weld should be at least 100 mm from a hole centreline.
      - Web splices may form a T or a cross, with crossing points that shall be at least 200 mm apart. A longitudinal web splice should lie in the compression zone.
      - Splicing a gusset plate in both directions shall be avoided. Its splice weld shall be 100 mm or more from other welds, the start of a radius and faying surfaces of high-strength bolts.
      - Neighbouring welds shall be staggered at fit-up by at least the distances of Figure 1. This copy has lost the figure and keeps only its key: cover plate, horizontal stiffener, vertical stiffener, cover-plate butt weld and web.
    stage: fit-up
    unit: mm
    limits:
      - { key: piece-length, item: 盖、腹板接料长度（宜） | Length of a spliced piece of cover plate or web (recommended), characteristic: seam-spacing, limit: ≥ 1000 }
      - { key: piece-width, item: 盖、腹板接料宽度 | Width of a spliced piece of cover plate or web, characteristic: seam-spacing, limit: ≥ 200 }
      - { key: seam-to-hole, item: 横向接缝轴线至孔中心线（宜） | Transverse splice to hole centreline (recommended), characteristic: seam-spacing, limit: ≥ 100 }
      - { key: crossings, item: 腹板接缝交叉点间距 | Distance between crossing points of web splices, characteristic: seam-spacing, limit: ≥ 200 }
      - { key: gusset-seam, item: '节点板接缝至其他焊缝、圆弧起点或栓接面 | Gusset splice to another weld, a radius or a faying surface', characteristic: seam-spacing, limit: ≥ 100 }
      - { key: stagger, item: 相邻焊缝错开距离 | Stagger between neighbouring welds, characteristic: seam-spacing, limit: lost }
    errata:
      - kind: lost
        cells: [stagger]
        what: 最小错开距离只标在图 1 上，所据文本缺此图。 | The least stagger was given only in Figure 1, which this copy has lost.
  - number: 8.1.2
    title: 组装前核对零件 | Checking parts before fit-up
    zh: 应先对照图纸和工艺文件，核对每个零件的编号、外形尺寸以及坡口的方向、大小，无误才可组装。
    en: Each part's mark, dimensions, and groove direction and size shall be checked against the drawings and procedures. Fit-up may start only when they are right.
  - number: 8.1.3
    title: 待焊区域的清理 | Cleaning the weld area
    zh: |
      组装之前，待焊区域应清理到露出金属光泽，不留锈、氧化皮、油污、水分等。
      清理范围应依图 2，该图在所据文本中缺失。
    en: |
      Before fit-up, the area to be welded shall be cleaned to bright metal, free of rust, scale, oil, moisture and the like.
      The extent shall be that of Figure 2, which this copy has lost.
  - number: 8.1.4
    title: 冲钉定位、胎型与首件 | Drift pins, jigs and the first piece
    zh: |
      用定位冲钉组装的杆件，应以孔为定位依据。
      在胎型上组装时，每个孔群应至少用 2 个冲钉定位。冲钉直径比设计孔径小的量不应超过 0.1 mm。
      杆件、桥面板块都上胎型组装；胎型要有足够刚度，经检测合格才可使用。
      主要杆件的首件装好后，要检验合格并得到监理工程师认可，才可组装后续杆件。
    en: |
      A member fitted up with drift pins shall be located by its holes.
      In a jig, each hole group shall be located by at least 2 drift pins. A pin shall be no more than 0.1 mm smaller than the design hole diameter.
      Members and deck blocks are fitted up in jigs, which need to be stiff enough and may be used only after passing inspection.
      Further main members may be fitted up only after the first has passed inspection and been approved by the supervising engineer.
    stage: fit-up
    limits:
      - { key: pin-undersize, item: 冲钉直径小于设计孔径的量 | Amount by which a drift pin is smaller than the design hole, characteristic: other-size, unit: mm, limit: ≤ 0.1 }
      - { key: pins, item: 每个孔群的定位冲钉数 | Locating drift pins in each hole group, characteristic: process, unit: count, limit: ≥ 2 }
    errata:
      - kind: misprint
        what: 照字面读，像是说冲钉不小于“0.1 mm 的设计孔径”。 | Read literally, the pin need only be no smaller than a design hole diameter of 0.1 mm.
        reading: 冲钉最多比设计孔径小 0.1 mm。 | The pin is at most 0.1 mm smaller than the design hole.
  - number: 8.1.5
    title: 埋弧焊的引板 | Tabs for submerged arc welding
    zh: |
      埋弧焊要在引板（引弧板、熄弧板）上起弧和熄弧，位置在焊缝端部之外 80 mm 以上。
      引板应与焊件同材质、同厚度、同坡口。
    en: |
      Submerged arc welds need to start and stop on run-on and run-off tabs, 80 mm or more beyond the end of the weld.
      The tabs shall have the same material, thickness and groove as the work.
    stage: fit-up
    unit: mm
    limits:
      - { key: run-on, item: 埋弧焊起、熄弧点至焊缝端部 | Submerged arc start or stop beyond the weld end, characteristic: other-size, limit: ≥ 80 }
  - number: 8.1.6
    title: 产品试板的装设 | Attaching production test plates
    zh: |
      产品试板应接在焊缝的端头。
      它应与所对接的板同材质、同厚度、同轧制方向、同坡口。
      试板应至少长 400 mm，每侧至少宽 150 mm。
    en: |
      A production test plate shall be attached at the end of the weld.
      It shall have the same material, thickness, rolling direction and groove as the plates being butted.
      It shall be at least 400 mm long, and at least 150 mm wide on each side.
  - number: 8.1.7
    title: 组装的一般偏差 | General fit-up deviations
    zh: 对接错边、间隙、腹板偏移等通用组装偏差应满足表 7。
    en: Misalignment, gaps, web offset and other general fit-up deviations shall meet Table 7.
  - section: 8.2
    title: 板单元、杆件组装 | Fit-up of panels and members
  - number: 8.2.1
    title: 组装胎架 | Fit-up jigs
    zh: |
      板单元、杆件一律应上胎架组装。
      胎架每次使用前都应检查，合格才可组装。
    en: |
      All panels and members shall be fitted up in jigs.
      The jig shall be checked before each fit-up, and may be used only if it passes.
  - number: 8.2.2
    title: 定位基准 | Locating datum
    zh: |
      板单元组装的基准应取板边，以及不作二次切头的那一端。
      带孔群的，应按孔群中心定位。
    en: |
      A panel shall be located from the plate edge and from the end that will not be trimmed again.
      Where there are hole groups, it shall be located from their centres.
  - number: 8.2.3
    title: 杆件与板单元的组装偏差 | Fit-up deviations of members and panels
    zh: 杆件、板单元装好后的尺寸偏差应满足表 8。
    en: The dimensions of members and panels at fit-up shall meet Table 8.
  - number: 8.3
    title: 横联组装 | Fit-up of sway frames
    zh: 表 9 给出横联在组装时的尺寸允许偏差。
    en: Table 9 gives the permitted deviations of sway frames at fit-up.
