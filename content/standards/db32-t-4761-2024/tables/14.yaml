title: 板单元矫正允许偏差 | Permitted deviations of straightened panels
clause: 11.2
stage: member
unit: mm
rows:
  - { key: length, group: 桥面板单元 | Deck panels, item: 长度 | Length, characteristic: length, words: 按工艺要求定 | As the procedure requires }
  - { key: width, group: 桥面板单元 | Deck panels, item: 宽度 | Width, characteristic: section-width, limit: ±2.0 }
  - { key: diagonals, group: 桥面板单元 | Deck panels, item: 对角线差 | Diagonal difference, characteristic: diagonal-difference, limit: ≤ 3.0 }
  - { key: flatness-across, group: 桥面板单元 | Deck panels, item: 横向平面度 | Flatness across, characteristic: web-flatness, limit: ≤ 2.0 }
  - { key: flatness-along, group: 桥面板单元 | Deck panels, item: 纵向平面度 | Flatness along, characteristic: web-flatness, limit: ≤ 3.0 }
  - { key: corners, group: 桥面板单元 | Deck panels, item: 四角不平度 | Four corners out of plane, characteristic: twist, limit: ≤ 4.0 }
