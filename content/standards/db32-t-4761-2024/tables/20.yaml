title: 桥面板块试装的主要尺寸允许偏差 | Permitted deviations in trial assembly of deck blocks
clause: 13.2.11
stage: trial-assembly
unit: mm
variables:
  L: 预拼长度 | Trial assembly length | length
  S1: 相邻横梁（肋）的间距 | Spacing of cross beams or ribs | mm
  S2: 相邻纵梁（肋）的间距 | Spacing of stringers or longitudinal ribs | mm
rows:
  - { key: bay-length, item: 节间长度 | Bay length, characteristic: position, limit: ±2.0 }
  - { key: sweep, item: 旁弯 | Sweep, characteristic: sweep, limit: ≤ L/5000, method: 桥轴线对全长两端中心连线 | Bridge axis against the line through the end centres }
  - { key: diagonals, item: 每个节间的对角线差 | Diagonal difference of each bay, characteristic: diagonal-difference, limit: ≤ 3.0 }
  - { key: stringer-spacing-joint, group: 纵梁中心距 S | Stringer spacing S, item: 接口部位 | At joints, characteristic: position, limit: ±1.0 }
  - { key: stringer-spacing-other, group: 纵梁中心距 S | Stringer spacing S, item: 其余部位 | Elsewhere, characteristic: position, limit: ±2.0 }
  - { key: cross-beam-spacing, item: 横梁（肋）间距 S | Spacing S of cross beams and ribs, characteristic: position, limit: ±1.5 }
  - { key: width, item: 桥面板块宽度 | Deck block width, characteristic: section-width, limit: ±5.0 }
  - { key: misalignment, item: 对接焊缝错边 | Misalignment of butt welds, characteristic: misalignment, limit: ≤ 1.5, method: 横梁顶板对桥面板；桥面板对桥面板 | Cross-beam top plate to deck plate; deck plate to deck plate }
  - { key: flatness-along, group: 桥面板块平面度 | Deck block flatness, item: 纵向 | Along, characteristic: web-flatness, limit: '≤ min(S1/500, 3.0)' }
  - { key: flatness-across, group: 桥面板块平面度 | Deck block flatness, item: 横向 | Across, characteristic: web-flatness, limit: '≤ min(S2/300, 1.5)' }
  - { key: level, item: 桥面各点高程 | Level of points on the deck, characteristic: level, limit: ±5.0 }
  - { key: truss-spacing, item: 主桁中心距 | Distance between main truss centres, characteristic: position, limit: ±3 }
