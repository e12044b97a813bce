title: 板单元矫正允许偏差 | Permitted deviations of straightened panels
clause: 10.4
stage: member
unit: mm
variables:
  S1: 纵肋间距 | Longitudinal rib spacing | length
  S2: 横肋间距 | Transverse rib spacing | length
  b: 宽度（简图缺失） | Width (sketch lost) | width
  h1: 横隔板高度 | Height of the transverse diaphragm | height
rows:
  - key: plate-size
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 长度、宽度 | Length and width
    characteristic: length
    limit: ±2
    note: 留有切头的，长度可放宽 | Length may be relaxed where an end is still to be cut
  - key: plate-diagonals
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 对角线相对差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: plate-transverse
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 横向平面度 | Transverse flatness
    characteristic: web-flatness
    limit: ≤ S1/250
  - key: plate-longitudinal
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 纵向平面度 | Longitudinal flatness
    characteristic: web-flatness
    limit: ≤ S2/500
  - key: plate-angular
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 角变形 Δ | Angular distortion Δ
    characteristic: flange-tilt
    limit: ≤ b/150
  - key: plate-edge
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 板边直线度 f | Edge straightness f
    characteristic: straightness
    limit: ≤ 3
  - key: plate-stub
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 横、纵隔板接板垂直度 | Squareness of diaphragm connecting plates
    characteristic: squareness
    limit: ≤ 2
  - key: transverse-height
    group: 横隔板 | Transverse diaphragm
    item: 高度 h1、h2 | Heights h1 and h2
    characteristic: section-height
    limit: ±2
    note: 搭接构造的可放宽 | May be relaxed for lapped construction
  - key: transverse-width
    group: 横隔板 | Transverse diaphragm
    item: 宽度 B | Width B
    characteristic: section-width
    limit: ±2
    note: 搭接构造的可放宽 | May be relaxed for lapped construction
  - key: transverse-flatness
    group: 横隔板 | Transverse diaphragm
    item: 平面度 f | Flatness f
    characteristic: web-flatness
    limit: ≤ h1/250
    note: 底板是柱面的，指相对理论柱面的偏差 | With a cylindrical bottom plate, it is the deviation from the theoretical cylinder
  - key: transverse-edge
    group: 横隔板 | Transverse diaphragm
    item: 板边直线度 f | Edge straightness f
    characteristic: straightness
    limit: ≤ 2
    note: 搭接构造的可放宽 | May be relaxed for lapped construction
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
    item: 隔板及接板的平面度 f | Flatness f, with connecting plates
    characteristic: web-flatness
    limit: ≤ 2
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
    note: 留有切头的，长度可放宽 | Length may be relaxed where an end is still to be cut
  - key: fairing-flatness
    group: 风嘴 | Fairing
    item: 顶板、导风板平面度 f | Flatness f of top and deflector plates
    characteristic: web-flatness
    limit: ≤ S1/250
errata:
  - kind: ocr
    what: 所据文本的名称栏被拆散：顶板、底板、腹板分在第 1 项的不同行，第 2 项作“横板”“隔板”，第 3 项作“纵板”。 | The name cells are broken up in this copy. Deck, bottom and web stand on different lines of item 1, and the names of items 2 and 3 are split or incomplete.
    reading: 第 1 项对三种板都适用；第 2 项是横隔板，第 3 项是纵隔板。 | Item 1 covers all three plates; item 2 is the transverse diaphragm and item 3 the longitudinal diaphragm.
  - kind: conflict
    cells: [plate-longitudinal]
    what: 本表的 S2 是横肋间距，表 8 和表 17 同一公式中的 S2 却是横隔板间距。 | Here S2 is the transverse rib spacing, but in the same formula in Table 8 and Table 17 it is the transverse diaphragm spacing.
  - kind: misprint
    cells: [longitudinal-diagonals]
    what: 对角线差不会为负，却写成 ±4。 | A diagonal difference cannot be negative, yet it is given as ±4.
    reading: 不超过 4 mm。 | At most 4 mm.
