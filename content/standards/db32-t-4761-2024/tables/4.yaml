title: 零件尺寸允许偏差 | Permitted deviations in the size of parts
clause: 7.5
stage: part
unit: mm
variables:
  l: U 形肋长度 | U-rib length | length
rows:
  - { key: i-section, group: '弦杆、斜杆、竖杆、平联、横联 | Chords, diagonals, verticals and bracing', item: 工形（尺寸名称缺失） | I-section (dimension not named), characteristic: cut-size, limit: doubtful ±2.0 }
  - { key: box-inset, group: '弦杆、斜杆、竖杆、平联、横联 | Chords, diagonals, verticals and bracing', item: 嵌入式箱形（尺寸名称缺失） | Box with inset plates (dimension not named), characteristic: cut-size, limit: doubtful +1.0 0 }
  - { key: box-other, group: '弦杆、斜杆、竖杆、平联、横联 | Chords, diagonals, verticals and bracing', item: 其他箱形（尺寸名称缺失） | Other boxes (dimension not named), characteristic: cut-size, limit: doubtful +2.0 0 }
  - { key: web-width, group: '弦杆、斜杆、竖杆、平联、横联 | Chords, diagonals, verticals and bracing', item: 腹板宽度 | Web width, characteristic: cut-size, words: 按工艺要求定 | As the procedure requires }
  - { key: splice-plate, item: 拼接板的长度、宽度 | Length and width of splice plates, characteristic: cut-size, limit: ±2.0 }
  - { key: connection-plate, item: 焊接接头板的孔至焊接边距离 | Hole to welded edge of a welded connection plate, characteristic: edge-distance, words: 按焊接收缩量定 | Set by the weld shrinkage }
  - { key: diaphragm-width, group: 上、下弦杆（含拱弦杆）内隔板 | Inner diaphragms of truss and arch chords, item: 宽度 B | Width B, characteristic: cut-size, limit: +1.0 0 }
  - { key: diaphragm-height, group: 上、下弦杆（含拱弦杆）内隔板 | Inner diaphragms of truss and arch chords, item: 高度 H | Height H, characteristic: cut-size, limit: 0 -1.0 }
  - { key: diaphragm-squareness, group: 上、下弦杆（含拱弦杆）内隔板 | Inner diaphragms of truss and arch chords, item: 板边垂直度 | Squareness of the edges, characteristic: squareness, limit: ≤ 1.0 }
  - { key: diaphragm-diagonals, group: 上、下弦杆（含拱弦杆）内隔板 | Inner diaphragms of truss and arch chords, item: 对角线 L1、L2 之差 | Difference between diagonals L1 and L2, characteristic: diagonal-difference, limit: ≤ 2.0 }
  - { key: anchor-tube, item: 锚管长度 | Length of anchor tubes, characteristic: cut-size, limit: ±3.0 }
  - { key: anchor-plates, item: '锚垫板、承压板、锚箱腹板的长与宽 | Length and width of anchor pads, bearing plates and anchor-box webs', characteristic: cut-size, limit: ±2.0 }
  - { key: wedge-thickness, group: 楔形板 | Tapered plates, item: 厚度 t1、t2 | Thicknesses t1 and t2, characteristic: thickness, limit: ±1.0 }
  - { key: wedge-slope, group: 楔形板 | Tapered plates, item: 斜度 | Slope, characteristic: angle, unit: °, limit: ≤ 0.2 }
  - { key: cross-beam-cover, item: 横梁（肋）盖板宽度 | Cover-plate width of cross beams and ribs, characteristic: cut-size, limit: ±2.0 }
  - { key: slot-spacing-any, group: 横梁（肋）腹板 | Webs of cross beams and ribs, item: 任意两槽口间距 a | Spacing a of any two cut-outs, characteristic: position, limit: ±2.0 }
  - { key: slot-spacing-adjacent, group: 横梁（肋）腹板 | Webs of cross beams and ribs, item: 相邻槽口间距 a | Spacing a of neighbouring cut-outs, characteristic: position, limit: ±1.0 }
  - { key: slot-width, group: 横梁（肋）腹板 | Webs of cross beams and ribs, item: 槽口宽度 b | Cut-out width b, characteristic: other-size, limit: +2.0 0 }
  - { key: slot-depth, group: 横梁（肋）腹板 | Webs of cross beams and ribs, item: 开口深度 h1 | Cut-out depth h1, characteristic: other-size, limit: ±2.0 }
  - { key: cross-beam-web-height, group: 横梁（肋）腹板 | Webs of cross beams and ribs, item: 高度 h | Height h, characteristic: cut-size, limit: +1.5 0 }
  - { key: deck-diaphragm-welded, group: 下层桥面横隔板长度 L | Length L of lower-deck diaphragms, item: 焊接 | Welded, characteristic: cut-size, words: 按工艺要求定 | As the procedure requires }
  - { key: deck-diaphragm-bolted, group: 下层桥面横隔板长度 L | Length L of lower-deck diaphragms, item: 栓接 | Bolted, characteristic: cut-size, limit: ±5.0 }
  - { key: deck-plate-length, group: 上、下层桥面板及下层桥面底板 | Deck plates and lower-deck bottom plates, item: 长度 | Length, characteristic: cut-size, words: 按工艺要求定 | As the procedure requires }
  - { key: deck-plate-width, group: 上、下层桥面板及下层桥面底板 | Deck plates and lower-deck bottom plates, item: 宽度 | Width, characteristic: cut-size, words: 按工艺要求定 | As the procedure requires }
  - { key: u-rib-opening, group: U 形肋 | U-ribs, item: 开口宽度 b1 | Width b1 at the opening, characteristic: section-width, limit: +2.0 -1.0 }
  - { key: u-rib-base, group: U 形肋 | U-ribs, item: 底宽 b2 | Width b2 at the base, characteristic: section-width, limit: ±1.5 }
  - { key: u-rib-height, group: U 形肋 | U-ribs, item: 肢高 h1、h2 | Leg heights h1 and h2, characteristic: section-height, limit: ±1.5 }
  - { key: u-rib-leg-difference, group: U 形肋 | U-ribs, item: 两肢高度之差 | Difference between the leg heights, characteristic: other-size, limit: ≤ 2.0 }
  - { key: u-rib-bow, group: U 形肋 | U-ribs, item: 旁弯、竖弯 | Sweep and vertical bow, characteristic: straightness, limit: '< min(l/1000, 6)' }
  - { key: u-rib-length, group: U 形肋 | U-ribs, item: 长度 L | Length L, characteristic: cut-size, limit: ±2.0, note: 按工艺要求定 | As the procedure requires }
  - { key: other-parts, item: 其余零件的长度、宽度 | Length and width of other parts, characteristic: cut-size, limit: ±2.0, note: 工艺有要求时依工艺 | Unless the procedure sets its own }
errata:
  - kind: lost
    cells: [i-section, box-inset, box-other]
    what: 所据文本中，工形和两种箱形这三行没有写明限制的是哪个尺寸。 | In this copy the I-section row and the two box rows do not name the dimension that they limit.
    reading: 多半是盖板宽度，因为下一行是腹板宽度。 | Most likely cover-plate width, since the next row is web width.
