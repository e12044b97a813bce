chapter: 15
title: 成品尺寸检验 | Dimensions of finished work
clauses:
  - number: 15.1
    title: 成品的螺栓孔 | Bolt holes in finished work
    zh: 成品上螺栓孔的偏差应满足本标准的有关条款。
    en: Bolt holes in finished work shall meet the relevant clauses of this standard.
  - number: 15.2
    title: 成品的涂层 | Coating of finished work
    zh: 成品涂层的质量应满足`第 13 章`（原文如此）。
    en: The coating of finished work shall meet `chapter 13` (as printed).
    errata:
      - kind: xref
        what: 所引的第 13 章讲试装，不讲涂层。 | Chapter 13, to which it refers, is about trial assembly and not coating.
        reading: 应是第 14 章，尤其是第 14.4 节。 | Chapter 14, in particular section 14.4.
  - number: 15.3
    title: 杆件成品 | Finished members
    zh: 成品杆件的尺寸偏差应满足表 21。
    en: The dimensions of finished truss members shall meet Table 21.
  - number: 15.4
    title: 横联成品 | Finished sway frames
    zh: 成品横联的尺寸偏差应满足表 22。
    en: The dimensions of finished sway frames shall meet Table 22.
  - number: 15.5
    title: 桁片成品 | Finished truss planes
    zh: 成品主桁桁片的尺寸偏差应满足表 23。
    en: The dimensions of finished main truss planes shall meet Table 23.
  - number: 15.6
    title: 桥面板块成品 | Finished deck blocks
    zh: 成品桥面板块的尺寸偏差应满足表 24。
    en: The dimensions of finished deck blocks shall meet Table 24.
  - number: 15.7
    title: 节段成品 | Finished segments
    zh: 制成的节段，偏差应满足表 25。
    en: Finished girder segments shall meet Table 25.
  - number: 15.8
    title: 出厂文件 | Documents at dispatch
    zh: |
      出厂或验收时应交出：
      - 产品的合格证；
      - 钢材、焊材、油漆各自的质量证明书及复验报告；
      - 焊接工艺评定及其他主要工艺试验的报告；
      - 竣工图与拼装简图；
      - 工厂所做的高强度螺栓摩擦面抗滑移系数试验的报告；
      - 焊缝的无损检测报告；
      - 重大的焊缝修补记录；
      - 产品试板试验报告；
      - 各批次的预拼装记录；
      - 涂层的检测记录；
      - 发货清单。
    en: |
      These shall be handed over at dispatch or acceptance:
      - the product certificate;
      - quality certificates and verification reports for steel, welding consumables and paint;
      - reports of welding procedure qualification and other main process trials;
      - as-built drawings and assembly sketches;
      - the shop's slip factor test report for high-strength bolt faying surfaces;
      - non-destructive testing reports for welds;
      - records of major weld repairs;
      - test reports for production test plates;
      - trial assembly records for each round;
      - coating inspection records;
      - the dispatch list.
  - number: 15.9
    title: 重量计算 | Calculating weight
    zh: |
      计量时，钢板应当作矩形来算；缺角或开孔超过 0.1 m² 的应减去。
      焊缝的重量应取焊接构件重量的 1.5%。
    en: |
      For measurement, plates shall be taken as rectangles, less any cut corner or opening larger than 0.1 m².
      Welds shall be taken as 1.5% of the weight of the welded member.
  - number: 15.10
    title: 随货试件 | Specimens sent with the work
    zh: 供工地测抗滑移系数的试件，应随成品一起出厂。
    en: Specimens for the site slip factor test shall be supplied when the work is dispatched.
