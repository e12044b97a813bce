chapter: 3
title: 术语和定义 | Terms and definitions
clauses:
  - number: 3
    title: 术语的适用 | Use of the terms
    zh: |
      本章的术语按以下定义用于本标准。
    en: |
      The terms of this chapter have the following meanings in this standard.
  - number: 3.1
    term: 零件 | part
    zh: |
      构件中不能再分的单元。
    en: |
      The smallest unit from which a member is made.
  - number: 3.2
    term: 板单元 | panel
    zh: |
      一块板加上纵肋、横肋形成的基本单元，如壁板、隔板或腹板单元。
    en: |
      A basic unit made of a plate with its longitudinal and transverse ribs, such as a wall, diaphragm or web panel.
  - number: 3.3
    term: 块体 | tower block
    zh: |
      节段须沿纵向分块制造时，分出的构件或安装单元；其中有壁板、隔板、腹板、锚箱等单元。
    en: |
      A member or erection unit that results when a segment has to be split lengthwise for manufacture. It is built from wall, diaphragm and web panels, anchor box units and the like.
  - number: 3.4
    term: 节段 | segment
    zh: |
      完整的安装单元，用块体和板单元拼成。
    en: |
      A complete erection unit, built from blocks and panels.
  - number: 3.5
    term: 构件 | member
    zh: |
      能单独安装的结构单元，用若干零件、板单元或块体拼成。
    en: |
      A structural unit that can be erected on its own, built from parts, panels or blocks.
  - number: 3.6
    term: 金属接触率 | metal contact ratio
    zh: |
      相接两节段的端面上，金属的实际接触面积除以理论接触面积。
    en: |
      Where the end faces of two segments meet, the area of actual metal contact divided by the theoretical contact area.
  - number: 3.7
    term: 端面传力钢塔 | end-bearing steel tower
    zh: |
      一部分力经端面传递、对端面金属接触率有要求的钢塔。
    en: |
      A steel tower that passes part of its load through the end faces, and whose end faces have a required metal contact ratio.
  - number: 3.8
    term: 非端面传力钢塔 | non-end-bearing steel tower
    zh: |
      对端面金属接触率不作要求的钢塔。
    en: |
      A steel tower whose end faces have no required metal contact ratio.
  - number: 3.9
    term: 匹配制造 | match fabrication
    zh: |
      把不少于 2 个块体或节段接连拼装的作业。
    en: |
      Building 2 or more blocks or segments in a continuous run.
  - number: 3.10
    term: 预拼装 | trial assembly
    zh: |
      验证性的拼装，检查节段的制造尺寸、环口是否匹配，以及结构关系和连接精度是否达标。
    en: |
      An assembly made to prove that tower segments meet the requirements for size, match of the girth joints, structural relationship and accuracy of connection.
  - number: 3.11
    term: 产品试板 | production test plate
    zh: |
      用来验证产品上焊接接头质量的试件。
    en: |
      A test piece made to prove the quality of the welded joints in the product.
  - number: 3.12
    term: 首制件 | first article
    zh: |
      须最先制造的构件，按结构特点和设计文件选定。
      用途：验证工厂设备的能力和工装是否可行，检验方案与工艺是否合理，判断产品质量是否可靠。
    en: |
      The member that has to be made first, chosen from the nature of the structure and the design documents.
      It proves the capacity of the shop's equipment and tooling, tests whether the plan and procedures are sound, and shows whether quality is reliable.
