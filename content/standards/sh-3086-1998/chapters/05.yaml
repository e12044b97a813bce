chapter: 5
title: 炉衬支承件的安装 | Installation of lining supports
clauses:
  - section: 5.1
    title: 砖架、拉砖钩及托砖板的安装 | Brick racks, tie-back hooks and shelf plates
  - number: 5.1.1
    title: 砖架标高 | Level of brick racks
    zh: |
      砖架的标高允许差 ±1.0 mm。
    en: |
      The level of a brick rack may deviate by ±1.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: level
        item: 砖架标高 | Level of a brick rack
        characteristic: level
        limit: ±1.0
  - number: 5.1.2
    title: 砖架间距 | Spacing of brick racks
    zh: |
      砖架间距：相邻的允许差 ±1.0 mm，两端的允许差 ±1.5 mm。
    en: |
      Spacing may deviate by ±1.0 mm between adjacent racks, and by ±1.5 mm between the two end racks.
    stage: erection
    unit: mm
    limits:
      - key: adjacent
        item: 相邻砖架间距 | Spacing of adjacent brick racks
        characteristic: position
        limit: ±1.0
      - key: ends
        item: 两端砖架间距 | Distance between the end brick racks
        characteristic: position
        limit: ±1.5
  - number: 5.1.3
    title: 挂砖架 | Wall brick racks
    zh: |
      同一排挂砖架，挂砖面应位于一个竖直平面，允许差 ±2.5 mm。
    en: |
      The hanging faces of each row of wall racks shall lie in one vertical plane, within ±2.5 mm.
    stage: erection
    unit: mm
    limits:
      - key: plane
        item: 挂砖面对同一竖直平面的偏差 | Hanging faces from one vertical plane
        characteristic: position
        limit: ±2.5
  - number: 5.1.4
    title: 吊砖架 | Roof brick hangers
    zh: |
      各吊砖面应位于一个平面，允许差 ±2.5 mm。吊砖架的中心距允许差 ±1.5 mm。
    en: |
      The hanging faces of roof brick hangers shall lie in one plane, within ±2.5 mm. Their centre spacing may deviate by ±1.5 mm.
    stage: erection
    unit: mm
    limits:
      - key: plane
        item: 吊砖面对同一平面的偏差 | Roof hanging faces from one plane
        characteristic: position
        limit: ±2.5
      - key: spacing
        item: 吊砖架中心距 | Centre spacing of roof brick hangers
        characteristic: position
        limit: ±1.5
  - number: 5.1.5
    title: 拉砖钩 | Tie-back hooks
    zh: |
      拉砖钩的各拉杆应位于一个竖直面，允许差 ±2.5 mm。
    en: |
      The rods for brick tie-back hooks shall lie in one vertical plane, within ±2.5 mm.
    stage: erection
    unit: mm
    limits:
      - key: plane
        item: 拉杆对同一竖直面的偏差 | Tie-back rods from one vertical plane
        characteristic: position
        limit: ±2.5
  - number: 5.1.6
    title: 托砖板的位置 | Position of shelf plates
    zh: |
      - 托砖板到炉底板、托砖板到托砖板的竖向尺寸：允许差 ±2.0 mm。
      - 同标高托砖板端头之间的间隙：允许差 ±5.0 mm。
    en: |
      - The height from the floor plate to a shelf plate, or between two shelf plates, may deviate by ±2.0 mm.
      - The gap between the ends of shelf plates at one level may deviate by ±5.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: height
        item: 托砖板到炉底板或相邻托砖板的高度 | Height of a shelf plate from the floor plate or the next shelf
        characteristic: position
        limit: ±2.0
      - key: end-gap
        item: 同标高托砖板的端部间隙 | End gap between shelf plates at one level
        characteristic: other-size
        limit: ±5.0
  - number: 5.1.7
    title: 托砖板的水平度 | Levelness of shelf plates
    zh: |
      - 垂直炉墙方向：不应超过 2.0 mm，而且只许上翘。
      - 沿炉墙方向：不应超过长度的 0.2%，最多 5.0 mm。
    en: |
      - At right angles to the wall, a shelf plate shall be level within 2.0 mm, and may only tilt upwards.
      - Along the wall it shall be level within 0.2% of its length, and at most 5.0 mm.
    stage: erection
    unit: mm
    variables:
      L: 长度 | Length | length
    limits:
      - key: across
        item: 托砖板水平度，垂直炉墙方向 | Levelness of a shelf plate, at right angles to the wall
        characteristic: level
        limit: +2.0 0
        note: 向上倾斜为正，不许向下 | Upward tilt is plus; none downward is allowed
      - key: along
        item: 托砖板水平度，沿炉墙方向 | Levelness of a shelf plate, along the wall
        characteristic: level
        limit: ≤ min(0.2% L, 5.0)
  - number: 5.1.8
    title: 托砖板宽度 | Width of shelf plates
    zh: |
      托砖板的宽度：上偏差 +1.5 mm，下偏差 -0.5 mm。
    en: |
      The width of a shelf plate may deviate by +1.5 mm to -0.5 mm.
    stage: erection
    unit: mm
    limits:
      - key: width
        item: 托砖板宽度 | Width of a shelf plate
        characteristic: other-size
        limit: +1.5 -0.5
  - section: 5.2
    title: 锚固件安装 | Lining anchors
  - number: 5.2.1
    title: 锚固件间距 | Anchor spacing
    zh: |
      相邻两行（列）锚固件的轴线距离允许差 ±3.0 mm。
    en: |
      The distance between the axes of adjacent rows or lines of anchors may deviate by ±3.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: spacing
        item: 锚固件相邻行（列）间距 | Spacing of adjacent rows or lines of anchors
        characteristic: position
        limit: ±3.0
  - number: 5.2.2
    title: 锚固件焊接 | Welding anchors
    zh: |
      锚固件应垂直于炉壁板，应先除锈再焊。
      焊后应一个个查是否焊牢，并以 0.5 kg 小锤轻敲；不得脱落，焊缝不得开裂。
    en: |
      Anchors shall stand square to the casing plate. Rust shall be removed before welding.
      Afterwards each weld shall be checked for soundness and tapped lightly with a 0.5 kg hammer. No anchor shall come off, and no weld shall crack.
