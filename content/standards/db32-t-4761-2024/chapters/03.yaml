chapter: 3
title: 术语和定义 | Terms and definitions
clauses:
  - number: 3
    title: 术语的适用范围 | Use of the terms
    zh: 本章的术语和定义用于整个标准。
    en: The terms and definitions of this chapter apply throughout the standard.
  - number: 3.1
    term: 零件 | part
    zh: |
      杆件、板单元中不能再分的最小单元。主要零件有：
      - 主要杆件上的盖板、底板、腹板和隔板，以及接头板、锚拉板；
      - 桥面板单元上的面板和纵、横肋；
      - 节点板、拼接板、圆柱头焊钉。
      此外都是次要零件。
    en: |
      The smallest unit of a truss member or panel. Main parts are:
      - the cover plates, bottom plates, webs, diaphragms, connection plates and anchor plates of main members;
      - the deck plate and the longitudinal and transverse ribs of a deck panel;
      - gusset plates, splice plates and shear studs.
      All others are secondary parts.
  - number: 3.2
    term: 板单元 | panel
    zh: |
      分为两类。
      - 杆件板单元：杆件的盖板、底板或腹板，连同板上的纵、横肋。
      - 桥面板单元：桥面板连同板上的纵、横肋。
    en: |
      There are two kinds.
      - A member panel is the cover plate, bottom plate or web of a truss member with its longitudinal and transverse ribs.
      - A deck panel is a deck plate with its longitudinal and transverse ribs.
  - number: 3.3
    term: 杆件 | truss member
    zh: |
      钢桁梁的基本组成单元。
      主要杆件指弦杆、斜杆、竖杆、整体节点，纵梁、横梁、横隔板，桥门、锚箱，以及单独编号的拼接板、节点板等。此外都是次要杆件。
    en: |
      The basic unit of a steel truss girder.
      Main members include chords, diagonals, verticals, integral nodes, stringers, cross beams, diaphragms, portals, anchor boxes, and splice and gusset plates that carry their own mark. All others are secondary members.
  - number: 3.4
    term: 联结系 | bracing system
    zh: 平联杆件与横联杆件的总称。
    en: The members of the lateral bracing and of the sway frames.
  - number: 3.5
    term: 桁片 | truss plane
    zh: 上、下弦杆与斜杆、竖杆连成的整体。
    en: A unit made of top and bottom chords, diagonals and verticals.
  - number: 3.6
    term: 桥面板块 | deck block
    zh: 桥面板单元与纵梁、横梁、横隔板及其连接件拼成的整体。
    en: A unit made of deck panels, stringers, cross beams, diaphragms and their connecting pieces.
  - number: 3.7
    term: 桁梁节段 | truss girder segment
    zh: 桁片与上、下两层桥面板块及横联等拼成的整体。
    en: A unit made of truss planes, upper and lower deck blocks, sway frames and the like.
  - number: 3.8
    term: 匹配制造 | match fabrication
    zh: 把至少 3 段连续拼在一起，来组拼、焊接桁片、桥面块体或桁梁节段。
    en: Fitting and welding truss planes, deck blocks or girder segments with at least 3 of them assembled in a continuous run.
  - number: 3.9
    term: 试装 | trial assembly
    zh: 批量生产之前，挑选有代表性的杆件进行拼装；这些杆件已完成除涂装外的全部工序。
    en: Assembling representative members before series production, once they have been through every operation except coating.
  - number: 3.10
    term: 产品试板 | production test plate
    zh: 一种焊接试板，用来验证产品上焊接接头的质量。
    en: A plate welded to verify the quality of the joints in the product.
  - number: 3.11
    term: 破坏性试验 | destructive test
    zh: 依照本标准把试件破坏，以验证工艺是否稳定的试验。
    en: A test to destruction, made as this standard requires, to verify that a process is stable.
  - number: 3.12
    term: 主要角焊缝 | main fillet weld
    zh: |
      连接下列部位等处的焊缝：
      - 主要杆件的盖板与腹板；
      - 锚拉板与上水平板；
      - 锚箱的座板、承压板与腹板；
      - 横梁接头板与弦杆腹板；
      - U 形肋与桥面板；
      - 纵梁、横梁与桥面板。
    en: |
      Welds such as those joining:
      - the cover plate and web of a main member;
      - an anchor plate and the upper horizontal plate;
      - the seat plate or bearing plate of an anchor box and the web;
      - a cross-beam connection plate and a chord web;
      - a U-rib and the deck plate;
      - a stringer or cross beam and the deck plate.
  - number: 3.13
    term: 首制件 | first article
    zh: |
      第一次制造的构件单元或轮次等，其范围依结构特点和设计文件来定。用途是：
      - 验证工厂设备的加工能力，以及工装是否可行；
      - 检验制造方案、工艺是否合理；
      - 评判产品质量是否可靠。
    en: |
      The first unit or round of work to be made, chosen according to the structure and the design documents. It serves to:
      - verify the capacity of the shop's equipment and that the tooling works;
      - check that the fabrication plan and procedures are sound;
      - judge whether product quality is reliable.
