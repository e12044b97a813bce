title: 桥面板块匹配制造允许偏差 | Permitted deviations in match fabrication of deck blocks
clause: 12.3.3
stage: trial-assembly
unit: mm
variables:
  n: 同一批匹配制造的桥面板块数 | Deck blocks matched in one round | count
  S1: 相邻横梁（肋）的间距 | Spacing of cross beams or ribs | mm
  S2: 相邻纵梁（肋）的间距 | Spacing of stringers or longitudinal ribs | mm
rows:
  - { key: length, item: 桥面板块长度 | Deck block length, characteristic: length, limit: ±2.0 }
  - { key: width, item: 桥面板块宽度 | Deck block width, characteristic: section-width, limit: ±2.0 }
  - { key: cross-beam-spacing, item: 横梁（肋）间距 S | Spacing S of cross beams and ribs, characteristic: position, limit: ±1.0 }
  - { key: stringer-spacing-ends, group: 纵梁间距 S | Stringer spacing S, item: 端部 | At the ends, characteristic: position, limit: ±1.0 }
  - { key: stringer-spacing-other, group: 纵梁间距 S | Stringer spacing S, item: 其余位置 | Elsewhere, characteristic: position, limit: ±2.0 }
  - { key: squareness-joint, group: '横梁（肋）、纵梁的垂直度 | Squareness of cross beams, ribs and stringers', item: 连接部位 | At connections, characteristic: squareness, limit: ≤ 1.0 }
  - { key: squareness-other, group: '横梁（肋）、纵梁的垂直度 | Squareness of cross beams, ribs and stringers', item: 其余部位 | Elsewhere, characteristic: squareness, limit: ≤ 2.0 }
  - { key: diagonals-1, group: 横梁对角线差 | Diagonal difference of cross beams, item: l1 与 l2 | l1 and l2, characteristic: diagonal-difference, limit: ≤ 2.0 }
  - { key: diagonals-2, group: 横梁对角线差 | Diagonal difference of cross beams, item: l3 与 l4 | l3 and l4, characteristic: diagonal-difference, limit: ≤ 3.0 }
  - { key: u-rib-gap, item: 横梁（肋）腹板与 U 形肋的组装间隙 | Gap between a cross-beam or rib web and a U-rib, characteristic: root-gap, limit: ≤ 2.0 }
  - { key: round-length, item: 匹配制造长度 L | Matched length L, characteristic: length, limit: '±min(2 n, 20)' }
  - { key: block-distance, item: 相邻板块的纵向距离 | Lengthwise distance between neighbouring blocks, characteristic: position, limit: ±2, method: 量各板块横基线之间 | Between the transverse datum lines of the blocks }
  - { key: centreline, item: 板块中心线对桥轴线的错位 | Offset of a block centreline from the bridge axis, characteristic: axis-offset, limit: ≤ 2.0 }
  - { key: misalignment, item: 相邻桥面板对接焊缝的错边 | Misalignment of butt welds between deck plates, characteristic: misalignment, limit: ≤ 1.5 }
  - { key: flatness-along, group: 桥面板块平面度 | Deck block flatness, item: 纵向 | Along, characteristic: web-flatness, limit: '≤ min(S1/500, 3.0)' }
  - { key: flatness-across, group: 桥面板块平面度 | Deck block flatness, item: 横向 | Across, characteristic: web-flatness, limit: '≤ min(S2/300, 1.5)' }
  - { key: level, item: 桥面各点高程 | Level of points on the deck, characteristic: level, limit: ±5.0 }
