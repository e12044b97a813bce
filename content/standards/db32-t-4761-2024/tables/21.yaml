title: 钢桁梁杆件成品尺寸允许偏差 | Permitted deviations of finished truss members
clause: 15.3
stage: member
unit: mm
variables:
  l: 杆件长度 | Member length | length
rows:
  - { key: node-distance, item: 节点中心距 L1 | Node centre distance L1, characteristic: position, limit: ±1.0 }
  - { key: chord-hole-difference, item: 同一节间各弦杆的极边孔距之差 | Difference in outermost-hole distance between chords of one bay, characteristic: hole-spacing, limit: ≤ 1.5 }
  - { key: hole-to-node, item: 极边孔至相邻节点中心 L2 | Outermost hole to neighbouring node centre L2, characteristic: edge-distance, limit: ±1.0 }
  - { key: outermost-holes, item: 极边孔距 L | Distance L between outermost holes, characteristic: hole-spacing, limit: ±1.0 }
  - { key: length, item: 长度 L0 | Length L0, characteristic: length, limit: +6 -1 }
  - { key: cover-end-to-hole, item: 弦杆上盖板端头至腹板极边孔的水平距离 L4 | Horizontal distance L4 from a chord's top cover-plate end to the outermost web hole, characteristic: edge-distance, limit: 0 -2.0 }
  - { key: anchor-spacing, item: 锚点间距 L5 | Anchor point spacing L5, characteristic: position, limit: ±3.0 }
  - { key: connection-plate-spacing, item: 相邻横梁接头板的间距 L3 | Spacing L3 of neighbouring cross-beam connection plates, characteristic: position, limit: ±2.0 }
  - { key: gusset-width, item: 弦杆节点板内侧宽度 b | Inside width b between chord gussets, characteristic: section-width, limit: +1.5 0 }
  - { key: chord-end-width, item: 弦杆端口宽度 | Width at chord ends, characteristic: section-width, limit: ±1.0 }
  - { key: chord-end-height, item: 弦杆端口高度 | Depth at chord ends, characteristic: section-height, limit: ±1.0 }
  - { key: height, item: 高度 h1、h2 | Depths h1 and h2, characteristic: section-height, limit: ±1.5 }
  - { key: connection-plate, item: 杆件接头板尺寸 | Size of a member's connection plates, characteristic: other-size, limit: ±2.0 }
  - key: bow
    item: 弯曲 f | Bow f
    characteristic: straightness
    limit:
      l ≤ 4000: ≤ 2.0
      4000 < l ≤ 16000: ≤ 3.0
      l > 16000: ≤ 5.0
  - { key: web-projection-width, item: 腹板伸出部分的宽度 b | Width b of the projecting web, characteristic: other-size, limit: 0 -2 }
  - { key: web-member-length, item: 斜、竖杆长度 L0 | Length L0 of diagonals and verticals, characteristic: length, limit: ±5.0 }
  - { key: hole-to-cover-end, item: 端排孔中心至盖板对接端 L1 | End row of holes to the butt end of the cover plate L1, characteristic: edge-distance, limit: ±2.0 }
  - { key: web-projection-length, item: 腹板伸出长度 L2 | Projecting length L2 of the web, characteristic: other-size, limit: ±3.0 }
  - { key: web-member-inserted, group: 斜、竖杆 | Diagonals and verticals, item: 高度（插入式） | Depth (inserted), characteristic: section-height, limit: -0.5 -2.0 }
  - { key: web-member-butted, group: 斜、竖杆 | Diagonals and verticals, item: 高度（对接式） | Depth (butted), characteristic: section-height, limit: ±1.0 }
  - { key: web-member-width, group: 斜、竖杆 | Diagonals and verticals, item: 宽度 | Width, characteristic: section-width, limit: ±2.0 }
  - { key: box-diagonals, item: 箱形杆件对角线差 | Diagonal difference of box members, characteristic: diagonal-difference, limit: ≤ 2.0 }
  - { key: unnamed-height, group: 类别未注明的杆件 | Members of an unnamed kind, item: 高度 h | Depth h, characteristic: section-height, limit: doubtful ±1.5 }
  - { key: unnamed-width, group: 类别未注明的杆件 | Members of an unnamed kind, item: 盖板宽度 b | Cover-plate width b, characteristic: section-width, limit: doubtful ±2.0 }
  - { key: unnamed-length, group: 类别未注明的杆件 | Members of an unnamed kind, item: 长度 | Length, characteristic: length, limit: doubtful ±5.0 }
  - { key: unnamed-diagonals, group: 类别未注明的杆件 | Members of an unnamed kind, item: 箱形杆件对角线差 | Diagonal difference of box members, characteristic: diagonal-difference, limit: doubtful ≤ 2.0 }
  - { key: unnamed-twist, group: 类别未注明的杆件 | Members of an unnamed kind, item: 扭曲 | Twist, characteristic: twist, limit: doubtful ≤ 3.0 }
  - { key: anchor-to-hole, group: 锚箱 | Anchor boxes, item: 锚点至孔的距离 l | Anchor point to hole l, characteristic: position, limit: ±1.0 }
  - { key: anchor-hole-offset, group: 锚箱 | Anchor boxes, item: 锚孔对孔中心的偏差 Δ | Offset Δ of the anchor hole from the hole centre, characteristic: axis-offset, limit: ±1.0 }
  - { key: anchor-box-width, group: 锚箱 | Anchor boxes, item: 宽度 B | Width B, characteristic: section-width, limit: ±1.5 }
notes:
  - 各尺寸的位置标在简图上，所据文本缺这些图。 | Where each dimension is measured was shown in sketches, which this copy has lost.
errata:
  - kind: lost
    cells: [unnamed-height, unnamed-width, unnamed-length, unnamed-diagonals, unnamed-twist]
    what: 所据文本中，这五项没有杆件类别，紧接在斜、竖杆之后又给出一套高度、宽度、长度和对角线差。 | In this copy these five items name no kind of member, and give a second set of depth, width, length and diagonal limits straight after those for diagonals and verticals.
    reading: 可能属于联结系等另一类杆件，名称无法恢复。 | They probably cover another kind of member, such as bracing; its name cannot be recovered.
  - kind: conflict
    cells: [bow]
    what: 弯曲限值由 3.0 变为 5.0 的分界，本表是 16000，表 15（矫正后）是 15000。 | The bow limit goes from 3.0 to 5.0 at 16000 here, but at 15000 in Table 15 (after straightening).
