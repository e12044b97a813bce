title: 板单元成品尺寸允许偏差 | Permitted deviations of finished panels
clause: 6.7.2
stage: member
unit: mm
rows:
  - key: deck-size
    group: 顶板、底板 | Deck and bottom plates
    item: 长度 L、宽度 B | Length L and width B
    characteristic: length
    limit: ±2
  - key: deck-diagonals
    group: 顶板、底板 | Deck and bottom plates
    item: 对角线差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: rib-ends
    group: 顶板、底板 | Deck and bottom plates
    item: U 形肋至纵基线的距离、U 形肋间距 S1（端部及横隔板处） | U-rib to longitudinal datum, and U-rib spacing S1, at ends and diaphragms
    characteristic: position
    limit: ±1
  - key: rib-other
    group: 顶板、底板 | Deck and bottom plates
    item: U 形肋至纵基线的距离、U 形肋间距 S1（其余部位） | U-rib to longitudinal datum, and U-rib spacing S1, elsewhere
    characteristic: position
    limit: ±2
  - key: stub-butted
    group: 顶板、底板 | Deck and bottom plates
    item: 横隔板接板间距 S2（上下对接） | Spacing S2 of diaphragm connecting plates, butted above and below
    characteristic: position
    limit: ±1
  - key: stub-other
    group: 顶板、底板 | Deck and bottom plates
    item: 横隔板接板间距 S2（其余形式） | Spacing S2 of diaphragm connecting plates, other types
    characteristic: position
    limit: ±2
  - key: transverse-size
    group: 横隔板 | Transverse diaphragm
    item: 长度 L、宽度 B | Length L and width B
    characteristic: length
    limit: ±2
  - key: transverse-diagonals
    group: 横隔板 | Transverse diaphragm
    item: 对角线差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: longitudinal-size
    group: 纵隔板 | Longitudinal diaphragm
    item: 长度 L、宽度 B | Length L and width B
    characteristic: length
    limit: ±2
  - key: longitudinal-diagonals
    group: 纵隔板 | Longitudinal diaphragm
    item: 对角线差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: web-size
    group: 腹板、风嘴 | Web and fairing
    item: 长度 L、宽度 B | Length L and width B
    characteristic: length
    limit: ±2
  - key: stiffener-ends
    group: 腹板、风嘴 | Web and fairing
    item: 加劲肋至纵基线的距离、中心距 S（端部及横隔板处） | Stiffener to longitudinal datum, and stiffener centres S, at ends and diaphragms
    characteristic: position
    limit: ±1
  - key: stiffener-other
    group: 腹板、风嘴 | Web and fairing
    item: 加劲肋至纵基线的距离、中心距 S（其余部位） | Stiffener to longitudinal datum, and stiffener centres S, elsewhere
    characteristic: position
    limit: ±2
errata:
  - kind: lost
    cells: [rib-ends, rib-other]
    what: 所据文本把“U 形肋与纵基线间距”和“U 形肋间距”分在两行，各配一个部位。 | This copy puts the U-rib's distance from the datum on one line and U-rib spacing on the next, each beside one location.
    reading: 两者原为一格，部位的区分对两者都适用，与腹板加劲肋一项相同。 | They are one merged cell, and both locations apply to both, as for web stiffeners.
