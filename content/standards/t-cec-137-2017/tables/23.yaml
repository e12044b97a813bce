title: 检验项目及质量特性划分 | Inspection items and their classes
clause: 11.1.1
stage: general
unit: '%'
heading: 项目 | Item
columns:
  - { key: class, label: 不合格分类 | Class of nonconformity }
  - { key: pass, label: 合格标准 | Pass mark }
rows:
  - key: steel-appearance
    group: 钢材质量 | Steel
    item: 外观质量 | Appearance
    cells: { class: B, pass: — }
  - key: steel-size
    group: 钢材质量 | Steel
    item: 外形尺寸 | Dimensions
    cells: { class: B, pass: — }
  - key: steel-grade
    group: 钢材质量 | Steel
    item: 材质 | Composition and properties
    cells: { class: A, pass: — }
  - key: part-appearance
    group: 零件及构件尺寸 | Size of parts and members
    item: 外观质量 | Appearance
    cells: { class: B, pass: — }
  - key: main-member
    group: 零件及构件尺寸 | Size of parts and members
    item: 主材的项次合格率 | Item pass rate, main members
    characteristic: process
    limits: { pass: lost }
    cells: { class: B }
  - key: joint-piece
    group: 零件及构件尺寸 | Size of parts and members
    item: 接头件的项次合格率 | Item pass rate, joint pieces
    characteristic: process
    limits: { pass: lost }
    cells: { class: B }
  - key: gusset-plate
    group: 零件及构件尺寸 | Size of parts and members
    item: 连接板的项次合格率 | Item pass rate, gusset plates
    characteristic: process
    limits: { pass: lost }
    cells: { class: B }
  - key: web-member
    group: 零件及构件尺寸 | Size of parts and members
    item: 腹材的项次合格率 | Item pass rate, web members
    characteristic: process
    limits: { pass: lost }
    cells: { class: B }
  - key: weld-appearance
    group: 焊接件质量 | Weldments
    item: 焊缝外观 | Weld appearance
    cells: { class: B, pass: — }
  - key: weld-size
    group: 焊接件质量 | Weldments
    item: 焊缝外形尺寸 | Weld size
    cells: { class: B, pass: — }
  - key: weld-internal
    group: 焊接件质量 | Weldments
    item: 一级、二级焊缝的内部质量 | Internal quality of grade 1 and 2 welds
    cells: { class: A, pass: — }
  - key: zinc-appearance
    group: 镀锌层质量 | Zinc coating
    item: 外观 | Appearance
    cells: { class: B, pass: — }
  - key: zinc-thickness
    group: 镀锌层质量 | Zinc coating
    item: 厚度 | Thickness
    cells: { class: B, pass: — }
  - key: zinc-adhesion
    group: 镀锌层质量 | Zinc coating
    item: 附着性 | Adhesion
    cells: { class: A, pass: — }
  - key: zinc-uniformity
    group: 镀锌层质量 | Zinc coating
    item: 均匀性 | Uniformity
    cells: { class: A, pass: — }
  - key: concentricity
    group: 试组装质量 | Trial assembly
    item: 螺栓孔同心度 | Bolt hole concentricity
    characteristic: hole-pass-rate
    stage: trial-assembly
    limits: { pass: doubtful ≥ 96 }
    cells: { class: B }
  - key: fit-rate
    group: 试组装质量 | Trial assembly
    item: 构件就位率 | Share of members that fit in place
    characteristic: process
    stage: trial-assembly
    limits: { pass: ≥ 99 }
    cells: { class: B }
  - key: control-dimensions
    group: 试组装质量 | Trial assembly
    item: 主要控制尺寸 | Main control dimensions
    cells: { class: A, pass: — }
errata:
  - kind: lost
    cells: [main-member, joint-piece, gusset-plate, web-member]
    what: 此文本只剩“项次合格率”字样，各类构件的数值都已缺失；11.6.1 a) 要靠这些数值判定。 | This copy keeps only the words “item pass rate”; the figures for all these members are lost, and 11.6.1 a) depends on them.
  - kind: conflict
    cells: [concentricity]
    what: 此处 96% 即合格，8.1.5 却要求同一试孔器在每组孔中 100% 通过。 | 96% passes here, but 8.1.5 requires the same gauge pin to pass 100% of every hole group.
