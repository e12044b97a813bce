title: 板单元和杆件组装尺寸允许偏差 | Permitted deviations of panels and members at fit-up
clause: 7.2.4
stage: fit-up
unit: mm
variables:
  S1: 纵肋间距 | Longitudinal rib spacing | length
  S2: 横隔板间距 | Transverse diaphragm spacing | length
  H: 横隔板宽度 | Width of the transverse diaphragm | width
rows:
  - key: deck-size
    group: 顶板、底板 | Deck and bottom plates
    item: 长度、宽度 | Length and width
    characteristic: length
    limit: ±2.0
  - key: deck-transverse
    group: 顶板、底板 | Deck and bottom plates
    item: 横向平面度 | Transverse flatness
    characteristic: web-flatness
    limit: ≤ S1/300
  - key: deck-longitudinal
    group: 顶板、底板 | Deck and bottom plates
    item: 纵向平面度 | Longitudinal flatness
    characteristic: web-flatness
    limit: ≤ S2/500
  - key: rib-gap
    group: 顶板、底板 | Deck and bottom plates
    item: U 形肋与板的组装间隙 a | Gap a between U-rib and plate
    characteristic: root-gap
    limit: ≤ 0.5
    also:
      - key: local
        when: 局部 | Locally
        limit: ≤ 1.0
  - key: stub-spacing
    group: 顶板、底板 | Deck and bottom plates
    item: 横隔板接板间距 S | Spacing S of diaphragm connecting plates
    characteristic: position
    limit: ±2
  - key: rib-ends
    group: 顶板、底板 | Deck and bottom plates
    item: U 形肋中心距 S（端部及横隔板处） | U-rib centres S, at ends and diaphragms
    characteristic: position
    limit: ±1.0
  - key: rib-other
    group: 顶板、底板 | Deck and bottom plates
    item: U 形肋中心距 S（其他部位） | U-rib centres S, elsewhere
    characteristic: position
    limit: ±2.0
  - key: web-size
    group: 腹板 | Web
    item: 长度、宽度 | Length and width
    characteristic: length
    limit: ±2.0
  - key: web-transverse
    group: 腹板 | Web
    item: 横向平面度 | Transverse flatness
    characteristic: web-flatness
    limit: ≤ 2
  - key: web-longitudinal
    group: 腹板 | Web
    item: 纵向平面度 | Longitudinal flatness
    characteristic: web-flatness
    limit: < 4 per 4.0 m
  - key: stiffener-gap
    group: 腹板 | Web
    item: 加劲肋与腹板的组装间隙 | Gap between stiffener and web
    characteristic: root-gap
    limit: ≤ 1.0
  - key: stiffener-ends
    group: 腹板 | Web
    item: 加劲肋中心距 S（端部及横隔板处） | Stiffener centres S, at ends and diaphragms
    characteristic: position
    limit: ±1.0
  - key: stiffener-other
    group: 腹板 | Web
    item: 加劲肋中心距 S（其他部位） | Stiffener centres S, elsewhere
    characteristic: position
    limit: ±2.0
  - key: anchor-position
    group: 斜拉桥锚箱 | Anchor box of a cable-stayed bridge
    item: 锚板位置 L1、L2 | Anchor plate position L1 and L2
    characteristic: position
    limit: ±0.75
  - key: bearing-plate-angle
    group: 斜拉桥锚箱 | Anchor box of a cable-stayed bridge
    item: 承力板角度 β | Angle β of the bearing plate
    characteristic: angle
    limit: ±0.10
    unit: °
  - key: anchor-plate-angle
    group: 斜拉桥锚箱 | Anchor box of a cable-stayed bridge
    item: 锚板角度（90° − β） | Angle of the anchor plate (90° − β)
    characteristic: angle
    limit: ±0.10
    unit: °
  - key: anchor-gap
    group: 斜拉桥锚箱 | Anchor box of a cable-stayed bridge
    item: 承力板与锚板的间隙 | Gap between bearing plate and anchor plate
    characteristic: contact-gap
    limit: < 0.2
  - key: buckle-depth
    group: 中央扣的斜杆、竖杆 | Central buckle diagonals and verticals
    item: 高度 H | Depth H
    characteristic: section-height
    limit: ±2
  - key: buckle-width
    group: 中央扣的斜杆、竖杆 | Central buckle diagonals and verticals
    item: 宽度 B1、B2 | Widths B1 and B2
    characteristic: section-width
    limit: ±2
  - key: buckle-length
    group: 中央扣的斜杆、竖杆 | Central buckle diagonals and verticals
    item: 长度 L | Length L
    characteristic: length
    limit: ±2
  - key: transverse-size
    group: 横隔板 | Transverse diaphragm
    item: 隔板及接板的长度 L、宽度 H | Length L and width H, with connecting plates
    characteristic: length
    limit: ±2
  - key: transverse-flatness
    group: 横隔板 | Transverse diaphragm
    item: 隔板及接板的平面度 f | Flatness f, with connecting plates
    characteristic: web-flatness
    limit: < min(H/250, 5)
  - key: transverse-stub
    group: 横隔板 | Transverse diaphragm
    item: 接板垂直度 | Squareness of connecting plates
    characteristic: squareness
    limit: ±2
  - key: longitudinal-size
    group: 纵隔板 | Longitudinal diaphragm
    item: 隔板及接板的长度、宽度 | Length and width, with connecting plates
    characteristic: length
    limit: ±2
  - key: longitudinal-diagonals
    group: 纵隔板 | Longitudinal diaphragm
    item: 对角线差 L1 − L2 | Diagonal difference L1 − L2
    characteristic: diagonal-difference
    limit: ±4
  - key: longitudinal-flatness
    group: 纵隔板 | Longitudinal diaphragm
    item: 接板平面度 f | Flatness f of connecting plates
    characteristic: web-flatness
    limit: ±2
  - key: longitudinal-stub
    group: 纵隔板 | Longitudinal diaphragm
    item: 接板垂直度 | Squareness of connecting plates
    characteristic: squareness
    limit: ±2
  - key: fairing-size
    group: 风嘴 | Fairing
    item: 长度、宽度 | Length and width
    characteristic: length
    limit: ±2
  - key: fairing-transverse
    group: 风嘴 | Fairing
    item: 顶板、导风板横向平面度 | Transverse flatness of top and deflector plates
    characteristic: web-flatness
    limit: ≤ S1/250
  - key: fairing-longitudinal
    group: 风嘴 | Fairing
    item: 顶板、导风板纵向平面度 | Longitudinal flatness of top and deflector plates
    characteristic: web-flatness
    limit: ≤ S2/500
  - key: fairing-rib
    group: 风嘴 | Fairing
    item: 纵肋垂直度 α | Squareness α of longitudinal ribs
    characteristic: squareness
    limit: ±1
    unit: °
errata:
  - kind: lost
    cells: [deck-size, deck-transverse, deck-longitudinal, rib-gap, stub-spacing, rib-ends, rib-other]
    what: 所据文本把“顶板”和“底板”分在第 1 项的不同行，像是各管几个项目。 | This copy puts deck plate and bottom plate on different lines of item 1, as if each had its own limits.
    reading: 两者原为一格，第 1 项各行对顶板、底板都适用。 | They are one merged cell, and every line of item 1 covers both.
  - kind: misprint
    cells: [longitudinal-diagonals, longitudinal-flatness]
    what: 对角线差和平面度不会为负，却写成 ±4 和 ±2。 | Diagonal difference and flatness cannot be negative, yet they are given as ±4 and ±2.
    reading: 分别不超过 4 mm 和 2 mm。 | At most 4 mm and 2 mm.
  - kind: ocr
    cells: [stiffener-gap, web-longitudinal]
    what: 间隙的符号作 α，而第 3.2 条用 α 表示角度；纵向平面度写作“<4/4.0m”。 | The gap has the symbol α, which clause 3.2 keeps for angles, and longitudinal flatness is written <4/4.0m.
    reading: 间隙是 a；平面度为 4.0 m 范围内小于 4 mm。 | The gap is a; flatness is under 4 mm in 4.0 m.
