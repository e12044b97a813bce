chapter: 3
title: 术语和定义 | Terms and definitions
clauses:
  - number: 3
    title: 术语的适用 | Use of the terms
    zh: |
      本章的术语和定义用于本标准。
    en: |
      The terms and definitions of this chapter apply within this standard.
  - number: 3.1
    term: 零件 | part
    zh: |
      钢管塔上最小的单元。钢管、法兰、连接板、加劲板、紧固件都是零件。
    en: |
      The smallest unit of a tubular tower. Tubes, flange plates, gusset plates, stiffeners and fasteners are all parts.
  - number: 3.2
    term: 构件 | member
    zh: |
      几个零件合成的塔的基本单元，例如钢管焊上法兰，或钢管接上插板。
    en: |
      A basic unit of the tower made of several parts, such as a tube with its flange plates welded on, or a tube with insert plates.
  - number: 3.3
    term: 装配 | fit-up
    zh: |
      把零件连接或固定成构件，并达到规定的精度和技术要求。
    en: |
      Joining or fixing parts into a member, to the specified accuracy and technical requirements.
  - number: 3.4
    term: 过焊孔 | weld access hole
    zh: |
      开在焊缝交叉处、让焊缝穿过的孔，使主要焊缝不中断，也便于施焊。
    en: |
      An opening where welds cross, through which the main weld runs unbroken and which makes welding easier.
  - number: 3.5
    term: 试组装 | trial assembly
    zh: |
      预先装配，以查明零件、构件能否达到设计和安装的质量要求。
    en: |
      Putting parts or members together beforehand to see whether they meet the quality that design and erection require.
  - number: 3.6
    term: 热浸镀锌 | hot-dip galvanising
    zh: |
      塔材先做前处理，再浸到熔融锌里，表面由此得到锌层、锌-铁合金层或两者兼有。
    en: |
      Dipping pretreated tower steel in molten zinc, so that it gains a layer of zinc, of zinc-iron alloy, or of both.
  - number: 3.7
    term: 钢管塔 | steel tubular tower
    zh: |
      一种空间塔架（桁架）：主材是圆钢管，斜材或辅助材是钢管、圆钢、型钢等。
    en: |
      A space lattice (truss) tower whose main members are round tubes, and whose diagonals or secondary members are tubes, round bars, sections or the like.
  - number: 3.8
    term: 直缝焊管 | longitudinally welded tube
    zh: |
      带纵向焊缝的等直径圆管，用高频电阻焊或电弧焊制成。
    en: |
      A round tube of constant diameter with a lengthwise seam, made by high-frequency resistance welding or arc welding.
