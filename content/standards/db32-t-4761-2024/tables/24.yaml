title: 桥面板块成品尺寸允许偏差 | Permitted deviations of finished deck blocks
clause: 15.6
stage: member
unit: mm
rows:
  - { key: length, item: 长度 L | Length L, characteristic: length, limit: ±2.0 }
  - { key: width, item: 宽度 B | Width B, characteristic: section-width, limit: +2 -6 }
  - { key: height, item: 高度 H | Depth H, characteristic: section-height, limit: ±2.0 }
  - { key: cross-beam-spacing, item: 横梁、横肋间距 | Spacing of cross beams and ribs, characteristic: position, limit: ±2.0 }
  - { key: sweep, item: 旁弯 | Sweep, characteristic: sweep, limit: doubtful ≤ 1/5000, method: 在节点处，量桥面中心线对两端中心连线 | Deck centreline at nodes against the line through the end centres }
  - { key: diagonals, item: 对角线差 | Diagonal difference, characteristic: diagonal-difference, limit: ≤ 3.0 }
  - { key: camber, item: 横梁预拱度 | Cross-beam camber, characteristic: camber, limit: +10 -3 }
  - { key: misalignment, item: 桥面板对接焊缝的错边 | Misalignment of deck butt welds, characteristic: misalignment, limit: ≤ 1.5, method: 横梁盖板对面板；面板对面板 | Cross-beam cover plate to deck plate; deck plate to deck plate }
  - { key: flatness, item: 桥面板平面度 | Deck plate flatness, characteristic: web-flatness, limit: doubtful ≤ 1.5, note: S1 为横梁（肋）的间距 | S1 is the spacing of cross beams or ribs }
  - { key: level, item: 桥面各点标高 | Level of points on the deck, characteristic: level, limit: ±5.0, method: 在两端四角的横梁（肋）处 | Over cross beams or ribs at the four end corners }
errata:
  - kind: misprint
    cells: [sweep]
    what: 旁弯印作 1/5000，而本表以毫米为单位，这样小的限值不合情理。 | Sweep is printed as 1/5000 in a table of millimetres, which is implausibly small.
    reading: 当是 L/5000，同表 16、表 18、表 19 和表 20 的旁弯。 | L/5000, as for sweep in Table 16, Table 18, Table 19 and Table 20.
  - kind: lost
    cells: [flatness]
    what: 平面度只给了 ≤ 1.5，说明栏却定义了限值里没有用到的 S1。 | Flatness is given only as ≤ 1.5, yet its note defines a spacing S1 that the limit does not use.
    reading: 可能漏了含 S1 的一项。表 17 和表 20 是纵向 S1/500 且不超过 3.0，横向 S2/300 且不超过 1.5。 | A term in S1 may be missing. Table 17 and Table 20 give S1/500 up to 3.0 along, and S2/300 up to 1.5 across.
