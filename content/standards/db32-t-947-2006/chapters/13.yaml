chapter: 13
title: 梁段验收 | Acceptance of segments
clauses:
  - number: 13.1
    title: 验收依据 | Basis for acceptance
    zh: |
      梁段出厂检验与验收，应依施工图及第 13.2 条至第 13.6 条。
    en: |
      Works inspection and acceptance of segments shall follow the shop drawings and clause 13.2 to clause 13.6.
  - number: 13.2
    title: 螺栓孔 | Bolt holes
    zh: |
      梁段上螺栓孔的偏差应满足第 6.5 节。
    en: |
      Bolt holes in a segment shall meet section 6.5.
  - number: 13.3
    title: 涂层 | Coating
    zh: |
      梁段涂层应满足第 12 章。
    en: |
      The coating of a segment shall meet chapter 12.
  - number: 13.4
    title: 梁段尺寸 | Segment dimensions
    zh: |
      制成的梁段，尺寸应达到表 17。
    en: |
      Finished segments shall meet Table 17.
  - number: 13.5
    title: 交验文件 | Documents to hand over
    zh: |
      出厂或验收时应交出：
      - 合格证和发送清单；
      - 钢材、焊材、油漆的质量证明与复验报告；
      - 焊接工艺评定和其他主要工艺试验的报告；
      - 竣工图与拼装简图；
      - 摩擦面抗滑移系数的工厂试验报告；
      - 焊缝的无损检验报告，以及重大修补的记录；
      - 产品试板试验报告；
      - 各批次的预拼装记录；
      - 涂层的检测记录。
    en: |
      These shall be handed over at dispatch or acceptance:
      - the certificate of conformity and the dispatch list;
      - quality certificates and verification test reports for steel, welding consumables and paint;
      - reports of welding procedure qualification and other main process tests;
      - as-built drawings and assembly diagrams;
      - the shop slip factor test report for faying surfaces;
      - weld non-destructive testing reports, and records of major repairs;
      - production test plate reports;
      - trial assembly records for each batch;
      - coating inspection records.
  - number: 13.6
    title: 工地试件 | Specimens for the site
    zh: |
      供工地测抗滑移系数的试件，应在出厂时随梁段一起发运。
    en: |
      Specimens for the site slip factor test shall be sent with the segments.
