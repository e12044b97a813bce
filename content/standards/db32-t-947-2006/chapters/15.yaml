chapter: 15
title: 梁段连接 | Joining segments
clauses:
  - section: 15.1
    title: 斜拉桥梁段的调整就位 | Positioning segments of cable-stayed bridges
  - number: 15.1.1
    title: 调整顺序 | Order of adjustment
    zh: |
      - 排架上安装的梁段：应先调横向、纵向位置和高程，后把顶板、底板、腹板调到位。
      - 桥面吊机吊装的梁段：应先调横向、纵向位置；接着按腹板、顶板边部、纵隔板、顶板中部、底板的次序调到位；标高最后调。
    en: |
      - A segment erected on trestles shall first be set crosswise, lengthwise and in level. Its deck, bottom and webs are then brought into line.
      - A segment lifted by a deck crane shall first be set crosswise and lengthwise. Then come, in order, the webs, deck edges, longitudinal diaphragms, deck middle and bottom. Its level is set last.
  - number: 15.1.2
    title: 定位与固定 | Locating and fixing
    zh: |
      各板（顶板、底板、腹板、纵隔板等）到位后，有两种固定办法：打冲钉定位，初拧高强度螺栓；或定位后装马板。
    en: |
      Once the deck, bottom, webs, longitudinal diaphragms and so on are in place, either locate them with drift pins and give the high-strength bolts their initial tightening, or locate them and fix them with strongbacks.
  - section: 15.2
    title: 悬索桥梁段的调整就位 | Positioning segments of suspension bridges
  - number: 15.2.1
    title: 临时连接 | Temporary connection
    zh: |
      吊装时应接上临时连接件。
      等所吊梁段符合主缆线形，应把临时连接件拧紧，并调梁段的纵向、横向位置。
    en: |
      Temporary connectors shall be joined up as the segment is lifted.
      When the lifted segments suit the main cable's line, the connectors shall be tightened and the segment adjusted lengthwise and crosswise.
  - number: 15.2.2
    title: 间隙与标高 | Gaps and levels
    zh: |
      相邻梁段的顶板、底板间隙，应与两端口的标高一起调。
    en: |
      The deck and bottom gaps between adjacent segments shall be adjusted together with the levels of their ends.
  - number: 15.2.3
    title: 就位顺序 | Order of positioning
    zh: |
      应依次调到位并以马板固定：先底板，再下斜腹板，再顶板，再上斜腹板，最后检修道板。
    en: |
      These shall be brought into place in turn and fixed with strongbacks: bottom, lower inclined webs, deck, upper inclined webs, and last the maintenance walkway plates.
  - section: 15.3
    title: 梁段间的焊接 | Welding between segments
  - number: 15.3.1
    title: 焊接顺序 | Welding sequence
    zh: |
      就位、固定查验合格以后，应对称施焊，次序为顶板、底板、腹板、纵隔板。
    en: |
      Once positioning and fixing have passed inspection, welding shall be symmetrical and in this order: deck, bottom, webs, longitudinal diaphragms.
  - number: 15.3.2
    title: 焊接与检验的依据 | Basis for welding and inspection
    zh: |
      梁段之间的焊接及其检验，应按第 8 章和第 9 章。
    en: |
      Welding between segments and its inspection shall follow chapter 8 and chapter 9.
  - number: 15.3.3
    title: U 形肋嵌补件 | U-rib infill pieces
    zh: |
      梁段之间的焊缝合格了，再焊 U 形肋嵌补件：对接焊缝在先，角焊缝在后。
    en: |
      U-rib infill pieces are welded after the welds between segments have passed: butt welds first, then fillets.
  - number: 15.3.4
    title: 螺栓终拧 | Final tightening
    zh: |
      梁段之间的高强度螺栓，应等焊缝检验合格再终拧。
      螺栓施工应按 TBJ 214。
    en: |
      High-strength bolts between segments shall be finally tightened only after the welds there have passed.
      Bolting shall follow TBJ 214.
