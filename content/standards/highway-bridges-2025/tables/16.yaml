title: 板单元矫正的允许偏差 | Permitted deviations of straightened panels
clause: 6.7.4
stage: member
unit: mm
variables:
  S1: 肋的中心距 | Rib or stiffener spacing | length
rows:
  - key: deck-transverse
    group: 顶板、底板 | Deck and bottom plates
    item: 横向平面度 | Transverse flatness
    characteristic: web-flatness
    limit: ≤ S1/250
  - key: deck-longitudinal
    group: 顶板、底板 | Deck and bottom plates
    item: 纵向平面度 | Longitudinal flatness
    characteristic: web-flatness
    limit: ≤ 5
  - key: deck-corners
    group: 顶板、底板 | Deck and bottom plates
    item: 四角不平度 | Unevenness of the four corners
    characteristic: twist
    limit: ≤ 5
  - key: deck-edge
    group: 顶板、底板 | Deck and bottom plates
    item: 板边直线度 | Edge straightness
    characteristic: straightness
    limit: ≤ 3
  - key: deck-stub
    group: 顶板、底板 | Deck and bottom plates
    item: 接板垂直度 | Squareness of connecting plates
    characteristic: squareness
    limit: ≤ 2
  - key: transverse-flatness
    group: 横隔板 | Transverse diaphragm
    item: 平面度 f | Flatness f
    characteristic: web-flatness
    limit: ≤ 5
  - key: transverse-edge
    group: 横隔板 | Transverse diaphragm
    item: 板边直线度 | Edge straightness
    characteristic: straightness
    limit: ≤ 2
  - key: longitudinal-flatness
    group: 纵隔板 | Longitudinal diaphragm
    item: 平面度 f | Flatness f
    characteristic: web-flatness
    limit: ≤ 5
  - key: longitudinal-edge
    group: 纵隔板 | Longitudinal diaphragm
    item: 板边直线度 | Edge straightness
    characteristic: straightness
    limit: ≤ 2
  - key: web-transverse
    group: 腹板、风嘴 | Web and fairing
    item: 横向平面度 | Transverse flatness
    characteristic: web-flatness
    limit: ≤ S1/250
  - key: web-longitudinal
    group: 腹板、风嘴 | Web and fairing
    item: 纵向平面度 | Longitudinal flatness
    characteristic: web-flatness
    limit: ≤ 6
  - key: web-edge
    group: 腹板、风嘴 | Web and fairing
    item: 板边直线度 | Edge straightness
    characteristic: straightness
    limit: ≤ 3
  - key: stiffener-ends
    group: 腹板、风嘴 | Web and fairing
    item: 加劲肋至纵基线的距离、中心距 S1、S2（端部及横隔板处） | Stiffener to longitudinal datum, and stiffener centres S1 and S2, at ends and diaphragms
    characteristic: position
    limit: ±1
  - key: stiffener-other
    group: 腹板、风嘴 | Web and fairing
    item: 加劲肋至纵基线的距离、中心距 S1、S2（其余部位） | Stiffener to longitudinal datum, and stiffener centres S1 and S2, elsewhere
    characteristic: position
    limit: ±2
