title: 检验等级（合格/不合格）选用表 | Choice of inspection levels (pass or fail)
clause: 11.3.1
heading: 检验项目 | Item
columns:
  - { key: level, label: 检验水平（照录，不可信） | Inspection level (as in this copy; unreliable) }
  - { key: aql, label: 合格质量水平 AQL | Acceptable quality level AQL }
  - { key: rql, label: 不合格质量水平 RQL | Rejectable quality level RQL }
rows:
  - key: steel-appearance
    group: 钢材质量 | Steel
    item: 外观质量 | Appearance
    cells: { level: I, aql: 0.40, rql: — }
  - key: steel-size
    group: 钢材质量 | Steel
    item: 外形尺寸 | Dimensions
    cells: { level: II, aql: 0.40, rql: — }
  - key: steel-grade
    group: 钢材质量 | Steel
    item: 材质 | Composition and properties
    cells: { level: III, aql: 0.40, rql: — }
  - key: main-member
    group: 零件及构件尺寸 | Size of parts and members
    item: 主材 | Main members
    cells: { level: IV, aql: 4.0, rql: — }
  - key: joint-piece
    group: 零件及构件尺寸 | Size of parts and members
    item: 接头件 | Joint pieces
    cells: { level: V, aql: 4.0, rql: — }
  - key: gusset-plate
    group: 零件及构件尺寸 | Size of parts and members
    item: 连接板 | Gusset plates
    cells: { level: VI, aql: 4.0, rql: — }
  - key: web-member
    group: 零件及构件尺寸 | Size of parts and members
    item: 腹材 | Web members
    cells: { level: VII, aql: 4.0, rql: — }
  - key: weld-appearance
    group: 焊缝质量 | Welds
    item: 外观质量 | Appearance
    cells: { level: VIII, aql: 0.65, rql: — }
  - key: weld-size
    group: 焊缝质量 | Welds
    item: 外形尺寸 | Size
    cells: { level: IX, aql: 0.65, rql: — }
  - key: weld-internal
    group: 焊缝质量 | Welds
    item: 内部质量 | Internal quality
    cells: { level: X, aql: 0.65, rql: — }
  - key: concentricity
    group: 试组装质量 | Trial assembly
    item: 螺栓孔同心度 | Bolt hole concentricity
    cells: { level: —, aql: —, rql: 10 }
  - key: fit-rate
    group: 试组装质量 | Trial assembly
    item: 构件就位率 | Share of members that fit in place
    cells: { level: —, aql: —, rql: 10 }
  - key: control-dimensions
    group: 试组装质量 | Trial assembly
    item: 主要控制尺寸 | Main control dimensions
    cells: { level: —, aql: —, rql: 10 }
  - key: zinc-appearance
    group: 镀锌层质量 | Zinc coating
    item: 外观质量 | Appearance
    cells: { level: —, aql: —, rql: 10 }
  - key: zinc-thickness
    group: 镀锌层质量 | Zinc coating
    item: 厚度 | Thickness
    cells: { level: —, aql: —, rql: 10 }
  - key: zinc-uniformity
    group: 镀锌层质量 | Zinc coating
    item: 均匀性 | Uniformity
    cells: { level: —, aql: —, rql: 10 }
errata:
  - kind: ocr
    cells: [steel-appearance.level, steel-size.level, steel-grade.level, main-member.level, joint-piece.level, gusset-plate.level, web-member.level, weld-appearance.level, weld-size.level, weld-internal.level]
    what: 此文本的检验水平从 I 一直排到 X，而 GB/T 2828.1 的一般检验水平只有 I、II、III。 | In this copy the levels count up from I to X, but GB/T 2828.1 has only general levels I, II and III.
    reading: 这串序号是转换产生的，真实水平无从得知。 | The run of numerals is conversion damage; the true levels cannot be known.
    unverified: true
  - kind: lost
    what: 此文本中，AQL 和 RQL 各值所跨的列已不清楚。 | This copy has lost the column spans of the AQL and RQL values.
    reading: 此处按先后顺序每组配一个值，与 11.3.3 和表 28 相合。 | They are given here one to each group, in order, which agrees with 11.3.3 and Table 28.
