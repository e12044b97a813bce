chapter: 7
title: 组装 | Fit-up
clauses:
  - section: 7.1
    title: 一般要求 | General
  - number: 7.1.1
    title: 核对零件 | Checking the parts
    zh: |
      应先对照图纸和工艺文件，核对每个零件的编号、外形尺寸，以及坡口的方向和尺寸；无误才可组装。
    en: |
      Each part shall first be checked against the drawings and procedures for its mark, its size, and the direction and size of its grooves. Fit-up may start only when all are right.
  - number: 7.1.2
    title: 胎架 | Jigs
    zh: |
      应使用专用胎架组装。胎架基础的承载力和沉降应符合要求。
    en: |
      Fit-up shall be done on dedicated jigs, whose foundations shall meet the requirements for bearing capacity and settlement.
  - number: 7.1.3
    title: 清理待焊区 | Cleaning the weld zone
    zh: |
      组装之前，待焊区应清理到露出金属光泽，不留锈、氧化皮、油污、水分等有害物。
      清理范围应按图 1；该图在本文本中缺失。
    en: |
      Before fit-up, the weld zone shall be cleaned to bright metal, with no rust, scale, oil, moisture or other harmful matter left.
      The area to clean shall follow Figure 1, which is lost in this copy.
    errata:
      - kind: lost
        what: 图 1 缺失，清理范围的尺寸无从得知。 | Figure 1 is lost, and with it the size of the area to be cleaned.
  - number: 7.1.4
    title: 接料与焊缝错开 | Splicing and stagger of seams
    zh: |
      钢板应先接料，再组装板单元。
      - 壁板、腹板的接料：长不宜小于 1000 mm，宽不应小于 200 mm。
      - 横向接料焊缝与最近一排螺栓孔，中心线宜相距 100 mm 以上。
      相邻焊缝应错开，最小距离按图 2（图已缺失，说明尚在）：
      - 壁板的对接焊缝离腹板的对接焊缝至少 200 mm；
      - 这两种对接焊缝离加劲肋、隔板至少 100 mm。
    en: |
      Plates shall be spliced before panels are fitted up.
      - A spliced piece of wall plate or web should be at least 1000 mm long and shall be at least 200 mm wide.
      - The centreline of a transverse splice weld should be at least 100 mm from that of the nearest row of bolt holes.
      Neighbouring welds shall be staggered by the least distances of Figure 2 (the drawing is lost, but its key remains):
      - 200 mm between a butt weld in a wall plate and one in a web;
      - 100 mm between either butt weld and a stiffener or diaphragm.
    stage: fit-up
    unit: mm
    limits:
      - key: length
        item: 壁板、腹板接料长度（宜） | Length of a spliced piece of wall plate or web (should)
        characteristic: seam-spacing
        limit: ≥ 1000
      - key: width
        item: 壁板、腹板接料宽度 | Width of a spliced piece of wall plate or web
        characteristic: seam-spacing
        limit: ≥ 200
      - key: to-holes
        item: 横向接料焊缝到最近一排螺栓孔（宜） | Transverse splice weld to the nearest row of bolt holes (should)
        characteristic: seam-spacing
        limit: ≥ 100
      - key: wall-to-web
        item: 壁板对接焊缝到腹板对接焊缝 | Wall plate butt weld to web butt weld
        characteristic: seam-spacing
        limit: ≥ 200
      - key: to-stiffener
        item: 对接焊缝到加劲肋、隔板 | Butt weld to a stiffener or diaphragm
        characteristic: seam-spacing
        limit: ≥ 100
    errata:
      - kind: lost
        what: 本文本没有 `7.1.5`，下一条就是 7.1.6。 | This copy has no `7.1.5`; the next clause is 7.1.6.
        reading: 可能丢了一条，可能本条末句原是该条，也可能只是跳号。 | A clause may be lost, the last sentence here may have been that clause, or the number was skipped.
  - number: 7.1.6
    title: 引板 | Run-on and run-off tabs
    zh: |
      焊缝两端应在组装时装上引板。引板应与焊件同材质、同厚度、同坡口。
    en: |
      Tabs shall be attached at the ends of welds during fit-up. They shall have the same material, thickness and groove as the work.
  - number: 7.1.7
    title: 组装偏差 | Fit-up deviations
    zh: |
      组装应满足表 7。
    en: |
      Fit-up shall meet Table 7.
  - number: 7.2
    title: 板单元组装 | Fit-up of panels
    zh: |
      板单元的组装应满足表 8。
    en: |
      The fit-up of panels shall meet Table 8.
  - number: 7.3
    title: 锚箱单元组装 | Fit-up of anchor box units
    zh: |
      锚箱单元的组装应满足表 9。
    en: |
      The fit-up of anchor box units shall meet Table 9.
  - number: 7.4
    title: 钢锚梁组装 | Fit-up of anchor beams
    zh: |
      钢锚梁的组装应满足表 10。
    en: |
      The fit-up of steel anchor beams shall meet Table 10.
