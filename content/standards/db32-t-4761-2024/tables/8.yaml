title: 杆件、板单元组装尺寸允许偏差 | Permitted deviations of members and panels at fit-up
clause: 8.2.3
stage: fit-up
unit: mm
rows:
  - { key: gusset-width-node, group: 整体节点弦杆的节点板内侧宽度 b | Inside width b between gussets of an integral-node chord, item: 节点板处 | At the gusset, characteristic: section-width, limit: lost, note: '可随坡口深度、焊脚和工艺调整 | May be adjusted for groove depth, leg size and process' }
  - { key: gusset-width-splice, group: 整体节点弦杆的节点板内侧宽度 b | Inside width b between gussets of an integral-node chord, item: 接口处 | At the splice, characteristic: section-width, limit: lost }
  - { key: chord-height, item: 箱形弦杆高度 h1、h2 | Box chord depths h1 and h2, characteristic: section-height, limit: +1.5 0 }
  - { key: connection-plate, item: 接头板组装尺寸 l1、l2 | Fit-up dimensions l1 and l2 of connection plates, characteristic: position, limit: +1.5 0 }
  - { key: connection-plate-spacing, item: 相邻接头板间距 | Spacing of neighbouring connection plates, characteristic: position, limit: ±2.0 }
  - { key: gusset-squareness, item: 整体节点弦杆的节点板垂直度 | Squareness of gussets on an integral-node chord, characteristic: squareness, limit: ≤ 1.5 }
  - { key: diaphragm-offset, group: 弦杆 | Chords, item: 整体节点内隔板对斜、竖杆中心线的偏差 | Offset of an integral-node diaphragm from the web-member centreline, characteristic: position, limit: ≤ 0.5 }
  - { key: diaphragm-distance, group: 弦杆 | Chords, item: 整体节点隔板内距 B | Clear distance B between integral-node diaphragms, characteristic: position, limit: +1.0 0, note: '可随坡口深度、焊脚和工艺调整 | May be adjusted for groove depth, leg size and process' }
  - { key: anchor-plate-angle, group: 弦杆 | Chords, item: 锚拉板角度 | Anchor plate angle, characteristic: angle, unit: °, limit: ≤ 0.1, note: '顺桥向看它与水平面的夹角；横向由它对弦杆轴线的偏角换算 | Along the bridge, the angle to the horizontal; across it, converted from the skew to the chord axis' }
  - { key: anchor-point, group: 弦杆 | Chords, item: 锚点位置 | Anchor point position, characteristic: position, limit: ±2.0, note: 各方向均从相邻节点中心量起 | In each direction from the neighbouring node centre }
  - { key: anchor-tube-angle, group: 弦杆 | Chords, item: 锚管角度（以投影尺寸偏差计） | Anchor tube angle (as a projected offset), characteristic: angle, limit: ≤ 1.0 per 1 m }
  - { key: web-member-inserted, group: 主桁斜、竖杆高度 h | Depth h of main-truss diagonals and verticals, item: 插入式 | Inserted, characteristic: section-height, limit: 0 -1.5, note: '可随坡口深度、焊脚和工艺调整 | May be adjusted for groove depth, leg size and process' }
  - { key: web-member-butted, group: 主桁斜、竖杆高度 h | Depth h of main-truss diagonals and verticals, item: 对拼式 | Butted, characteristic: section-height, limit: +1.0 -0.5, note: '可随坡口深度、焊脚和工艺调整 | May be adjusted for groove depth, leg size and process' }
  - { key: bracing-inserted, group: 联结系杆件高度 h | Depth h of bracing members, item: 插入式 | Inserted, characteristic: section-height, limit: 0 -1.5 }
  - { key: bracing-butted, group: 联结系杆件高度 h | Depth h of bracing members, item: 对拼式 | Butted, characteristic: section-height, limit: +1.5 0 }
  - { key: box-diagonals, group: 箱形杆件 | Box members, item: 对角线差 | Diagonal difference, characteristic: diagonal-difference, limit: ≤ 2.0 }
  - { key: box-width-spliced, group: 箱形杆件 | Box members, item: 宽度 b（腹板有拼接） | Width b (web spliced), characteristic: section-width, limit: ±1.0 }
  - { key: box-width-unspliced, group: 箱形杆件 | Box members, item: 宽度 b（腹板无拼接） | Width b (web not spliced), characteristic: section-width, limit: ±2.0 }
  - { key: box-diaphragms, group: 箱形杆件 | Box members, item: 隔板间距 | Diaphragm spacing, characteristic: position, limit: ±2.0 }
  - { key: rib-spacing-spliced, group: 纵肋间距 S | Spacing S of longitudinal ribs, item: 有拼接 | Spliced, characteristic: position, limit: ±1.0 }
  - { key: rib-spacing-unspliced, group: 纵肋间距 S | Spacing S of longitudinal ribs, item: 无拼接 | Not spliced, characteristic: position, limit: ±2.0 }
  - { key: stiffener-squareness, item: 加劲肋垂直度 | Squareness of stiffeners, characteristic: squareness, limit: ≤ 2.0 }
  - key: rib-gap
    group: 桥面板单元 | Deck panels
    item: U 形肋、板肋的组装间隙 | Fit-up gap of U-ribs and flat ribs
    characteristic: root-gap
    limit: ≤ 0.5
    also: [{ key: local, when: 局部 | Locally, limit: ≤ 1.0 }]
  - { key: deck-rib-spacing-ends, group: 桥面板单元 | Deck panels, item: 间距 S1、S（端部及横梁、横肋处） | Spacings S1 and S (at ends and at cross beams or ribs), characteristic: position, limit: ±1.0 }
  - { key: deck-rib-spacing-other, group: 桥面板单元 | Deck panels, item: 间距 S1、S（其他部位） | Spacings S1 and S (elsewhere), characteristic: position, limit: ±2.0 }
  - { key: flat-rib-squareness, group: 桥面板单元 | Deck panels, item: 板肋垂直度 | Squareness of flat ribs, characteristic: squareness, limit: ≤ 1.0 }
  - { key: beam-height, item: 纵梁、横梁高度 h | Depth h of stringers and cross beams, characteristic: section-height, limit: +1.5 0 }
errata:
  - kind: lost
    cells: [gusset-width-node, gusset-width-splice]
    what: 所据文本中，节点板内侧宽度的两行没有数值，只剩脚注标记。 | In this copy the two rows for the inside width between gussets have no figure; only a footnote mark is left.
  - kind: ocr
    cells: [anchor-plate-angle]
    what: 锚拉板角度只写了 0.1°，不带符号；该行和锚点位置一行的序号也已丢失。 | The anchor plate angle is given as 0.1° with no sign, and this row and the anchor point row have lost their item numbers.
    reading: 偏差的大小不超过 0.1°。 | The size of the deviation is at most 0.1°.
