chapter: 7
title: 检验与验收 | Inspection and acceptance
clauses:
  - section: 7.1
    title: 一般规定 | General
  - number: 7.1.1
    title: 验收的内容 | What is accepted
    zh: |
      验收应同时达到 GB 50205 的质量要求和本章的外观要求。应分三部分：制作安装、涂装、建成后的外观。
    en: |
      The work shall meet both GB 50205 and this chapter's rules on appearance. Acceptance shall have three parts: fabrication and erection, coating, and finished appearance.
  - number: 7.1.2
    title: 分项和检验批 | Items and inspection lots
    zh: |
      分项、检验批怎样划分，依 GB 50205。
    en: |
      Work is divided into items and inspection lots as in GB 50205.
  - number: 7.1.3
    title: 检验批的合格标准 | When a lot passes
    zh: |
      1. 本标准的各项要求都算一般项目。
      2. 设计无特殊要求时，合格的检查点（值）应占 80% 及以上，且最差的值不应超出允许偏差的 1.2 倍。
    en: |
      1. Every requirement of this standard is a general item.
      2. Unless the design says otherwise, 80% or more of the points or values checked shall comply, and the worst shall not exceed 1.2 times the permitted deviation.
    errata:
      - kind: conflict
        what: 此处称全部要求都是一般项目，但第 7.7.4 条第 4、5 款和第 7.7.5 条第 3、4 款对 2～4 级按主控项目控制。 | All requirements are declared general items, yet items 4 and 5 of clause 7.7.4 and items 3 and 4 of clause 7.7.5 make levels 2 to 4 dominant items.
        reading: 这四款是例外：各级之间的区别仅在于此。 | Those four are exceptions, since that status is their only difference between levels.
  - section: 7.2
    title: 原材料验收 | Acceptance of materials
  - number: 7.2.1
    title: 钢板验收 | Plate
    zh: |
      1. 不平度：1 级应满足 GB/T 709-2019 的`表 10` 和`表 11`；2、3、4 级取其 1/2。
      - 品种、规格相同的每批抽 10%，至少 3 张，每张测 3 处；用拉线、钢尺、游标卡尺。
      2. 表面应满足 GB/T 14977-2008：1 级为 A 类，2、3、4 级为 B 类。此外：
      - 锈蚀、麻点、划痕等的深度：1 级不得超过厚度允许负偏差的 1/2，最多 0.5 mm；2、3、4 级不得超过其 1/4，最多 0.3 mm。
      - 锈蚀等级按 GB/T 8923.1：1 级应为 C 级或更好；2、3、4 级应为 B 级或更好。
      - 全数检查；用目视、游标卡尺、样板。
    en: |
      1. Flatness: level 1 shall meet `Table 10` and `Table 11` of GB/T 709-2019; levels 2, 3 and 4 take 1/2 of those values.
      - Check 10% of each batch of one type and size, at least 3 plates, at 3 places each, with a line, steel rule and vernier calliper.
      2. The surface shall meet GB/T 14977-2008: class A for level 1, class B for levels 2, 3 and 4. Also:
      - Rust, pits, scratches and the like shall be no deeper than 1/2 of the minus tolerance on thickness, and at most 0.5 mm, at level 1; or 1/4 of it, and at most 0.3 mm, at levels 2, 3 and 4.
      - The rust grade to GB/T 8923.1 shall be C or better at level 1, and B or better at levels 2, 3 and 4.
      - Check all, by eye, vernier calliper and template.
    stage: material
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: defect-level-1
        item: 锈蚀、麻点、划痕深度，1 级 | Depth of rust, pits and scratches, level 1
        characteristic: surface-damage
        limit: ≤ min(e/2, 0.5)
      - key: defect-level-2-4
        item: 锈蚀、麻点、划痕深度，2、3、4 级 | Depth of rust, pits and scratches, levels 2 to 4
        characteristic: surface-damage
        limit: ≤ min(e/4, 0.3)
  - number: 7.2.2
    title: 型材、管材验收 | Sections and tubes
    zh: |
      1. 型材外形偏差：1 级应满足 GB/T 706-2016 `第 4.2 节`；2、3、4 级不应超过其 1/2。
      2. 管材外形偏差：1 级应满足 GB/T 8162-2018 `第 4.4 节`和`第 4.5 节`；2、3、4 级取其 1/2。
      - 以上两款：品种、规格相同的每批抽 10%，至少 3 根；用拉线和钢尺。
      3. 表面外观应满足`第 7.2.1.2 条`。
      - 全数检查；用目视、游标卡尺、样板。
    en: |
      1. Section dimensions: level 1 shall meet `section 4.2` of GB/T 706-2016; levels 2, 3 and 4 shall be within 1/2 of it.
      2. Tube dimensions: level 1 shall meet `section 4.4` and `section 4.5` of GB/T 8162-2018; levels 2, 3 and 4 take 1/2 of them.
      - For both, check 10% of each batch of one type and size, at least 3 lengths, with a line and steel rule.
      3. Surfaces shall meet `clause 7.2.1.2`.
      - Check all, by eye, vernier calliper and template.
    errata:
      - kind: xref
        what: 本标准没有 `7.2.1.2` 这个编号。 | The standard has no number `7.2.1.2`.
        reading: 指第 7.2.1 条第 2 款。 | Item 2 of clause 7.2.1 is meant.
  - number: 7.2.3
    title: 涂装材料验收 | Coating materials
    zh: |
      1. 防腐涂料、装饰面漆的型号、名称、颜色、有效期应对得上质量证明文件。开桶不应见结皮、结块、凝胶等。
      - 抽 5% 的桶，至少 3 桶；观察。
      2. 防火涂料经打磨、抹涂、批嵌等处理，需能做到设计要求的平整和光洁。
      - 每批抽 3 桶；做样板目测。
    en: |
      1. The type, name, colour and shelf life of anti-corrosion and decorative paints shall match their certificates. Opened drums shall show no skin, lumps, gelling or the like.
      - Check 5% of drums, at least 3, by eye.
      2. Fire coating has to be capable of the designed evenness and smoothness after sanding, trowelling, skimming or the like.
      - Check 3 drums of each batch, by making a sample and viewing it.
  - section: 7.3
    title: 焊缝外观 | Weld appearance
  - number: 7.3.1
    title: 与样板一致 | Matching the mock-up
    zh: |
      有视觉样板的，焊缝的轮廓、质量、表面应同获批样板一样。
    en: |
      Where there is an approved mock-up, weld profile, quality and finish shall match it.
  - number: 7.3.2
    title: 焊缝外观质量 | Weld appearance
    zh: |
      制作安装级别为 1、2、3、4 级时，焊缝的外观和尺寸应满足 GB 50205-2020 `第 5.2.7 条`、`第 5.2.8 条`对一级、二级、三级焊缝的相应要求，还应满足下表。
      - 同类构件每批抽查：1、2 级 10%，3、4 级 15%，至少 3 件。
      - 抽到的构件上，每种焊缝查条数的 5%，至少 1 条；每条查 1 处，合计至少 10 处。
      - 用焊缝量规。
    en: |
      At workmanship levels 1, 2, 3 and 4, weld appearance and size shall meet `clause 5.2.7` and `clause 5.2.8` of GB 50205-2020 for the weld's quality grade, and also the table below.
      - Of each batch of like members, check 10% at levels 1 and 2 or 15% at levels 3 and 4, and at least 3.
      - On those, check 5% of the welds of each kind, at least 1, at 1 place each and at least 10 places in all.
      - Use a weld gauge.
  - section: 7.4
    title: 连接节点 | Connections
  - number: 7.4.1
    title: 普通紧固件连接 | Ordinary fasteners
    zh: |
      1. 薄板用的自攻钉、拉铆钉、射钉等，规格应与钢板相配并满足设计；间距、边距等也应按设计。排布误差：1 级、2 级 ±1 mm；3 级、4 级 ±0.5 mm。
      - 抽 1% 的节点，至少 3 个；观察、尺量。
      2. 永久性普通螺栓应拧得牢靠；没有特殊要求的，露出 2～3 扣。
      - 抽 10% 的节点，至少 3 个；观察、小锤敲击。
    en: |
      1. Self-tapping screws, blind rivets, shot-fired pins and the like shall suit the sheet and meet the design, as shall their spacing and edge distance. These may be out by ±1 mm at levels 1 and 2, and ±0.5 mm at levels 3 and 4.
      - Check 1% of connections, at least 3, by eye and rule.
      2. Permanent ordinary bolts shall be firmly tightened, with 2 to 3 threads showing unless otherwise required.
      - Check 10% of connections, at least 3, by eye and by tapping with a small hammer.
    stage: erection
    unit: mm
    limits:
      - key: layout-level-1-2
        item: 薄板紧固件间距、边距，1、2 级 | Spacing and edge distance of sheet fasteners, levels 1 and 2
        characteristic: position
        limit: ±1
      - key: layout-level-3-4
        item: 薄板紧固件间距、边距，3、4 级 | Spacing and edge distance of sheet fasteners, levels 3 and 4
        characteristic: position
        limit: ±0.5
      - key: threads
        item: 普通螺栓外露丝扣 | Threads showing on ordinary bolts
        characteristic: bolt-tightening
        unit: count
        limit: 2 ~ 3
  - number: 7.4.2
    title: 高强度螺栓连接 | High-strength bolts
    zh: |
      1. 终拧后应露出 2～3 扣。露 1 扣或 4 扣的螺栓，1 级可占 10%，2、3、4 级可占 5%。
      - 抽 5% 的节点，至少 10 个；观察。
      2. 螺栓应能自由穿孔。穿不进时，1 级可用铰刀修孔：所修孔数不应多于该节点螺栓的 25%，修后孔径不应大于 1.2d（d 是螺栓直径）。2、3、4 级不许扩孔。
      - 扩过的孔全数检查；观察、卡尺。
      3. 螺栓头朝向应按结构设计文件。没有注明的，同一连接的螺栓头应在同侧，相邻构件应同向。
      - 全数检查；观察。
      4. 2、3、4 级：螺栓头排列可偏 2 mm。
      - 查 20%；用钢尺。
    en: |
      1. After final tightening 2 to 3 threads shall show. 1 or 4 threads may show on 10% of bolts at level 1, and on 5% at levels 2, 3 and 4.
      - Check 5% of connections, at least 10, by eye.
      2. Bolts shall enter freely. If not, holes may be reamed at level 1: no more than 25% of the connection's bolts, and to no more than 1.2d, where d is the bolt diameter. No reaming is allowed at levels 2, 3 and 4.
      - Check every reamed hole, by eye and calliper.
      3. Bolt heads shall face as the structural documents say. Failing that, heads in one connection shall be on one side, and adjacent members shall match.
      - Check all, by eye.
      4. At levels 2, 3 and 4, bolt heads may be out of line by 2 mm.
      - Check 20%, with a steel rule.
    stage: erection
    unit: mm
    variables:
      d: 螺栓直径 | Bolt diameter | diameter
    limits:
      - key: threads
        item: 高强度螺栓外露丝扣 | Threads showing on high-strength bolts
        characteristic: bolt-tightening
        unit: count
        note: 少数螺栓可露 1 扣或 4 扣 | A few bolts may show 1 or 4
        limit: 2 ~ 3
      - key: odd-threads-level-1
        item: 露 1 扣或 4 扣的螺栓比例，1 级 | Share of bolts showing 1 or 4 threads, level 1
        characteristic: bolt-tightening
        unit: '%'
        limit: ≤ 10
      - key: odd-threads-level-2-4
        item: 露 1 扣或 4 扣的螺栓比例，2、3、4 级 | Share of bolts showing 1 or 4 threads, levels 2 to 4
        characteristic: bolt-tightening
        unit: '%'
        limit: ≤ 5
      - key: reamed-share
        item: 节点内修孔比例，1 级 | Share of holes reamed in a connection, level 1
        characteristic: hole-pass-rate
        unit: '%'
        limit: ≤ 25
      - key: reamed-diameter
        item: 扩孔后孔径，1 级 | Diameter after reaming, level 1
        characteristic: other-size
        limit: ≤ 1.2 d
      - key: reaming-level-2-4
        item: 扩孔，2、3、4 级 | Reaming, levels 2 to 4
        characteristic: other-size
        limit: none
      - key: head-alignment
        item: 螺栓头排列偏差，2、3、4 级 | Alignment of bolt heads, levels 2 to 4
        characteristic: position
        limit: ≤ 2
  - section: 7.5
    title: 钢零件及钢部件加工 | Parts and components
  - number: 7.5.1
    title: 切割 | Cutting
    zh: |
      气割、机械剪切的允许偏差列于下表。
    en: |
      The table below gives the permitted deviations in flame cutting and shearing.
  - number: 7.5.2
    title: 矫正与成型 | Straightening and forming
    zh: |
      1. 矫正不应留下明显凹痕或损伤。划痕深度：1 级不得超过 0.5 mm，也不应超过厚度允许负偏差的 1/2；2、3、4 级相应为 0.3 mm 和 1/4。
      - 全数检查；观察、实测。
      2. 钢板、型钢冷矫正，曲率半径下限和弯曲矢高上限：1 级应按 GB 50205 `表 7.3.4`；2、3、4 级不应大于表值的 1/2。
      - 抽冷矫正件的 10%，至少 3 个；观察、实测。
      3. 钢材矫正后的偏差：1 级应按 GB 50205-2020 `表 7.3.6`；2、3、4 级不应超过表值的 1/2。
      - 抽矫正件的 10%，至少 3 个；观察、实测。
      4. 钢管弯曲、矫正后的偏差：1 级应按 GB 50205-2020 `表 7.3.7`；2、3、4 级不应超过表值的 1/2。
      - 全数检查；用样板和尺（仪器）。
    en: |
      1. Straightening shall leave no obvious dents or damage. At level 1, scratches shall be no deeper than 0.5 mm, and no deeper than 1/2 of the minus tolerance on thickness; at levels 2, 3 and 4 the two figures are 0.3 mm and 1/4.
      - Check all, by eye and measurement.
      2. Least radius and greatest rise in cold straightening of plates and sections: level 1 shall follow GB 50205 `Table 7.3.4`; levels 2, 3 and 4 shall not exceed 1/2 of its values.
      - Check 10% of cold-straightened pieces, at least 3, by eye and measurement.
      3. Deviations after straightening: level 1 shall follow GB 50205-2020 `Table 7.3.6`; levels 2, 3 and 4 shall be within 1/2 of its values.
      - Check 10% of straightened pieces, at least 3, by eye and measurement.
      4. Tubes after bending and straightening: level 1 shall follow GB 50205-2020 `Table 7.3.7`; levels 2, 3 and 4 shall be within 1/2 of its values.
      - Check all, with templates and a rule or instrument.
    stage: part
    unit: mm
    variables:
      e: 厚度负偏差（绝对值） | Minus tolerance on thickness, without its sign | mm
    limits:
      - key: scratch-level-1
        item: 矫正后划痕深度，1 级 | Scratch depth after straightening, level 1
        characteristic: surface-damage
        limit: ≤ min(0.5, e/2)
      - key: scratch-level-2-4
        item: 矫正后划痕深度，2、3、4 级 | Scratch depth after straightening, levels 2 to 4
        characteristic: surface-damage
        limit: ≤ min(0.3, e/4)
    errata:
      - kind: conflict
        what: 第 2 款把最小曲率半径也减半，这是放宽而不是加严。 | Item 2 halves the least radius too, which loosens the rule rather than tightening it.
        reading: 减半只对矢高有意义；半径不宜小于 GB 50205 的值。 | Halving makes sense only for the rise; the radius should not fall below that of GB 50205.
  - number: 7.5.3
    title: 边缘加工 | Edge machining
    zh: |
      加工过的边缘应满足表 7.5.3.1。
      - 抽 10% 的加工面，至少 3 个；观察、实测。
    en: |
      Machined edges shall meet Table 7.5.3.1.
      - Check 10% of machined faces, at least 3, by eye and measurement.
  - number: 7.5.4
    title: 球节点加工 | Ball nodes
    zh: |
      1. 螺栓球、焊接球的加工偏差：1 级应按 GB 50205-2020 `表 7.5.7`、`表 7.5.9`；2、3、4 级不应超过表值的 1/2。
      - 各规格抽 5%，至少 3 个；用卡尺、游标卡尺、百分表、分度头、焊缝量规、测厚仪等。
      2. 焊接球应光滑平整。局部凹凸：1 级不应超过 1.5 mm；2、3、4 级不应超过 1.0 mm。
      - 各规格抽 5%，至少 3 个；用弧形套模、卡尺并观察。
      3. 杆件与封板、锥头之间的焊缝应按设计；设计未提要求的，应按第 7.3 节的相应级别。
      4. 焊接球的焊缝同样应按设计；未提要求的，应按第 7.3 节。
    en: |
      1. Bolted and welded balls: level 1 shall follow GB 50205-2020 `Table 7.5.7` and `Table 7.5.9`; levels 2, 3 and 4 shall be within 1/2 of their values.
      - Check 5% of each size, at least 3, with callipers, vernier, dial gauge, dividing head, weld gauge, thickness gauge and so on.
      2. Welded balls shall be smooth and even. Local unevenness shall not exceed 1.5 mm at level 1, or 1.0 mm at levels 2, 3 and 4.
      - Check 5% of each size, at least 3, with a curved template, callipers and by eye.
      3. Welds joining end plates and cones to members shall meet the design or, failing that, the level's rules in section 7.3.
      4. Welds of welded balls shall likewise meet the design or, failing that, section 7.3.
    stage: part
    unit: mm
    limits:
      - key: unevenness-level-1
        item: 焊接球局部凹凸，1 级 | Local unevenness of a welded ball, level 1
        characteristic: profile-gap
        limit: ≤ 1.5
      - key: unevenness-level-2-4
        item: 焊接球局部凹凸，2、3、4 级 | Local unevenness of a welded ball, levels 2 to 4
        characteristic: profile-gap
        limit: ≤ 1.0
  - number: 7.5.5
    title: 铸钢件加工 | Steel castings
    zh: |
      1. 铸钢件应满足 CECS 235，表面粗糙度应与相连构件一致。两者之差：1 级不应超过 20 µm；2、3、4 级不应超过 10 µm。
      - 抽 10% 的零件，至少 3 个；用粗糙度对比样板。
      2. 供连接用的平面、端面、边缘，机加工偏差：1 级应按 GB 50205 `表 7.6.4` 或设计；2、3、4 级取表值的 1/2。
      - 抽 10% 的零件，至少 3 个；用卡尺、直尺、角度尺。
    en: |
      1. Castings shall meet CECS 235, and match the roughness of the members they join. The difference shall not exceed 20 µm at level 1, or 10 µm at levels 2, 3 and 4.
      - Check 10% of parts, at least 3, with a roughness comparator.
      2. Machined faces, ends and edges for connections: level 1 shall follow GB 50205 `Table 7.6.4` or the design; levels 2, 3 and 4 take 1/2 of the table's values.
      - Check 10% of parts, at least 3, with callipers, straightedge and protractor.
    stage: part
    unit: µm
    limits:
      - key: difference-level-1
        item: 铸钢件与相连构件的粗糙度差，1 级 | Roughness difference between casting and member, level 1
        characteristic: other-size
        limit: ≤ 20
      - key: difference-level-2-4
        item: 铸钢件与相连构件的粗糙度差，2、3、4 级 | Roughness difference between casting and member, levels 2 to 4
        characteristic: other-size
        limit: ≤ 10
    audit:
      - figures: [50205]
        reason: Item 2 cites GB 50205; it is printed after a paragraph of commentary.
  - number: 7.5.6
    title: 拉杆、拉索、锚具加工 | Tie rods, cables and anchorages
    zh: |
      1. 钢拉杆应顺直、光洁，肉眼不应见到裂纹、砂眼、锈蚀等。拉杆和连接件的外观应满足设计及 `GB/T 389` `第 6.1 节`。
      2. 拉索护套应完好、厚薄均匀，不应有深度超过 1.0 mm、面积超过 100 mm² 的表面缺陷。锚具外表不应见损伤。还应满足设计；钢索并应满足 JG/T 330 `第 6 章`。
      3. 锚具的非机加工面应光滑平整，粗糙度最大 25 µm；机加工面应至少达到 IT10。
      以上各款都全数目视检查。
    en: |
      1. Steel tie rods shall be straight and smooth, with no visible cracks, sand holes, rust or the like. Their appearance, and that of their fittings, shall meet the design and `section 6.1` of `GB/T 389`.
      2. Cable sheaths shall be intact and of even thickness, with no surface defect over 1.0 mm deep or over 100 mm² in area. Anchorages shall show no damage. The design shall be met too, and cables shall meet `chapter 6` of JG/T 330.
      3. Unmachined faces of anchorages shall be smooth and even, with a roughness of at most 25 µm. Machined faces shall be to IT10 or better.
      For each item, check all by eye.
    stage: part
    unit: mm
    limits:
      - key: sheath-depth
        item: 拉索护套表面缺陷深度 | Depth of a defect in a cable sheath
        characteristic: other-size
        limit: ≤ 1.0
      - key: sheath-area
        item: 拉索护套表面缺陷面积 | Area of a defect in a cable sheath
        characteristic: other-size
        unit: mm²
        limit: ≤ 100
      - key: anchorage-roughness
        item: 锚具非机加工面粗糙度 | Roughness of unmachined anchorage faces
        characteristic: roughness
        unit: µm
        limit: ≤ 25
    errata:
      - kind: gap
        cells: [sheath-depth, sheath-area]
        what: 第 2 款没有说明深度和面积是任一超限即不合格，还是两者都超限才不合格。 | Item 2 does not say whether a defect fails by exceeding either figure, or only both.
        reading: 此处按较严的理解，任一超限即不合格。 | The stricter reading, either, is taken here.
      - kind: misprint
        what: 拉杆标准印成了 `GB/T 389`；第 3 款的“粗糙度”有错字。 | The tie rod standard is cited as `GB/T 389`, and "roughness" is misspelt in item 3.
        reading: 应为 JG/T 389，见引用标准名录。 | JG/T 389, as in the list of references.
  - section: 7.6
    title: 钢构件外形尺寸 | Member dimensions
  - number: 7.6.1
    title: 组装尺寸 | Fit-up dimensions
    zh: |
      焊接 H 型钢和焊接箱形构件的组装偏差，分列于下面两表。
    en: |
      The two tables below give the fit-up deviations of welded H-sections and welded box members.
  - number: 7.6.2
    title: 预拼装 | Trial assembly
    zh: |
      1. 实体预拼装的偏差：1 级应按 GB 50205-2020 `表 9.2.3`；2、3、4 级取表值的 1/2。
      - 每个预拼装单元都查；方法应按该表。
      2. 建筑师应到场查看，确认能否接受。
      3. 构件的拼接位置应同图纸。
      - 全数检查；观察。
      4. 3 级、4 级箱形截面的接缝朝向应同图纸。
      - 全数检查；观察。
    en: |
      1. Physical trial assembly: level 1 shall follow GB 50205-2020 `Table 9.2.3`; levels 2, 3 and 4 take 1/2 of its values.
      - Check every unit, by the methods of that table.
      2. The architect shall view it in person and say whether it is acceptable.
      3. Splices between members shall be where the drawings show.
      - Check all, by eye.
      4. At levels 3 and 4, seams of box sections shall face as the drawings show.
      - Check all, by eye.
  - section: 7.7
    title: 单层、多高层钢结构安装工程 | Erection of single- and multi-storey structures
  - number: 7.7.1
    title: 外露地脚螺栓 | Exposed anchor bolts
    zh: |
      1. 柱直接落在基础顶面，或落在其上的预埋钢板、支座上时，支承面和地脚螺栓（锚栓）的位置应满足表 7.7.1-1。
      - 抽 10% 的柱基，至少 3 个；用全站仪、经纬仪、水准仪、水平尺、钢尺。
      2. 地脚螺栓（锚栓）的尺寸应满足表 7.7.1-2。
      - 抽 10% 的基础，至少 3 处；用钢尺。
    en: |
      1. Where a column bears directly on the foundation, or on a plate or bearing cast into it, the bearing surface and anchor bolt positions shall meet Table 7.7.1-1.
      - Check 10% of column bases, at least 3, with total station, theodolite, level, spirit level and steel rule.
      2. Anchor bolt dimensions shall meet Table 7.7.1-2.
      - Check 10% of foundations, at least 3, with a steel rule.
  - number: 7.7.2
    title: 钢柱安装 | Columns
    zh: |
      1. 钢柱尺寸应满足设计和本标准。运输、堆放、吊装等引起变形或掉漆：1 级应矫正、修补；2、3、4 级应专门保护，不得发生。
      - 抽 10% 的柱，至少 3 个；用拉线、钢尺或观察。
      2. 安装偏差应满足表 7.7.2。
      - 抽 10% 的柱，至少 3 件；方法应按该表。
    en: |
      1. Column dimensions shall meet the design and this standard. Distortion or loss of coating in transport, storage, lifting and so on shall be made good at level 1. At levels 2, 3 and 4 special protection shall be used, and neither shall occur.
      - Check 10% of columns, at least 3, with a line and steel rule or by eye.
      2. Erection shall meet Table 7.7.2.
      - Check 10% of columns, at least 3, by the table's methods.
  - number: 7.7.3
    title: 钢屋（托）架、钢梁（桁架）安装 | Roof trusses, girders and beams
    zh: |
      1. 屋架、托架、梁、桁架的尺寸偏差和变形应满足设计和本标准。运输、堆放、吊装等引起变形或掉漆：1 级应矫正、修补；2、3、4 级应专门保护，不得发生。
      - 抽 10% 的梁，至少 3 个；用拉线、钢尺或观察。
      2. 这些构件及次梁的垂直度、侧弯应满足表 7.7.3。
      - 同类构件抽 10%，至少 3 个；用经纬仪、吊线、拉线、钢尺。
      3. 桁架或梁落在混凝土柱上时，支座中心偏离定位轴线：1 级不应超过 10 mm，2、3、4 级不应超过 5 mm。用大型混凝土屋面板时，桁架或梁的间距偏差：1 级不应超过 10 mm，2、3、4 级不应超过 5 mm。
      - 同类构件抽 10%，至少 3 榀；用拉线、钢尺。
    en: |
      1. Dimensions and distortion of roof trusses, supporting trusses and beams shall meet the design and this standard. Distortion or loss of coating in transport, storage, lifting and so on shall be made good at level 1. At levels 2, 3 and 4 special protection shall be used, and neither shall occur.
      - Check 10% of beams, at least 3, with a line and steel rule or by eye.
      2. Their plumbness and sweep, and those of secondary beams, shall meet Table 7.7.3.
      - Check 10% of like members, at least 3, with theodolite, plumb line, line and steel rule.
      3. On concrete columns, the bearing centre shall be within 10 mm of the grid line at level 1, and 5 mm at levels 2, 3 and 4. Under large concrete roof slabs, truss or beam spacing shall be within 10 mm at level 1, and 5 mm at levels 2, 3 and 4.
      - Check 10% of like members, at least 3, with a line and steel rule.
    stage: erection
    unit: mm
    limits:
      - key: bearing-level-1
        item: 混凝土柱上支座中心偏离轴线，1 级 | Bearing centre from the grid line on concrete columns, level 1
        characteristic: axis-offset
        limit: ≤ 10
      - key: bearing-level-2-4
        item: 混凝土柱上支座中心偏离轴线，2、3、4 级 | Bearing centre from the grid line on concrete columns, levels 2 to 4
        characteristic: axis-offset
        limit: ≤ 5
      - key: spacing-level-1
        item: 大型屋面板下桁架（梁）间距偏差，1 级 | Truss or beam spacing under large roof slabs, level 1
        characteristic: position
        limit: ≤ 10
      - key: spacing-level-2-4
        item: 大型屋面板下桁架（梁）间距偏差，2、3、4 级 | Truss or beam spacing under large roof slabs, levels 2 to 4
        characteristic: position
        limit: ≤ 5
  - number: 7.7.4
    title: 连接节点安装 | Joints
    zh: |
      1. 弯扭或不规则构件的节点，应同时满足本标准和设计。运输、堆放、吊装等引起变形或掉漆：1 级应矫正、修补；2、3、4 级应专门保护，不得发生。
      - 同类构件抽 10%，至少 3 个；用经纬仪、吊线、拉线、钢尺等或观察。
      2. 构件同节点的对接口应满足表 7.7.4。
      3. 同层或设计标高相同的异型构件，标高偏差：1 级应在 5 mm 以内；2、3、4 级 3 mm。
      4. 空间位置偏差：构件轴线不应超过 10 mm，节点中心不应超过 15 mm。
      - 第 2～4 款：同类构件抽 10%，至少 3 件，每件至少 3 个坐标点；用全站仪、经纬仪、吊线、拉线、钢尺。
      5. 对接截面的平面度：边长 l ≤ 3 m 的不应超过 2 mm；l > 3 m 的不应超过 l/1500。
      - 同类构件抽 10%，至少 3 件；用水平尺、吊线、拉线、钢尺。
      第 4、5 款对 1 级是一般项目，对 2、3、4 级是主控项目。
    en: |
      1. Joints of twisted or irregular members shall meet both this standard and the design. Distortion or loss of coating in transport, storage, lifting and so on shall be made good at level 1. At levels 2, 3 and 4 special protection shall be used, and neither shall occur.
      - Check 10% of like members, at least 3, with theodolite, plumb line, line, steel rule and so on, or by eye.
      2. Where members butt to joints they shall meet Table 7.7.4.
      3. Special members in one storey, or at one design elevation, shall be within 5 mm in elevation at level 1, and 3 mm at levels 2, 3 and 4.
      4. A member's axis shall be within 10 mm of its position in space, and a joint's centre within 15 mm.
      - For items 2 to 4, check 10% of like members, at least 3, at 3 or more coordinate points each, with total station, theodolite, plumb line, line and steel rule.
      5. A butting section shall be flat within 2 mm for a side l ≤ 3 m, and within l/1500 for l > 3 m.
      - Check 10% of like members, at least 3, with spirit level, plumb line, line and steel rule.
      Items 4 and 5 are general items at level 1, and dominant items at levels 2, 3 and 4.
    stage: erection
    unit: mm
    variables:
      l: 截面边长 | Side of the section | width
    limits:
      - key: elevation-level-1
        item: 同层异型构件标高，1 级 | Elevation of special members in one storey, level 1
        characteristic: level
        limit: ≤ 5
      - key: elevation-level-2-4
        item: 同层异型构件标高，2、3、4 级 | Elevation of special members in one storey, levels 2 to 4
        characteristic: level
        limit: ≤ 3
      - key: axis
        item: 构件轴线空间位置 | Position of a member's axis in space
        characteristic: axis-offset
        limit: ≤ 10
      - key: joint-centre
        item: 节点中心空间位置 | Position of a joint's centre in space
        characteristic: position
        limit: ≤ 15
      - key: flatness
        item: 对接处截面平面度 | Flatness of a butting section
        characteristic: flatness
        limit:
          l ≤ 3 m: ≤ 2
          l > 3 m: ≤ l/1500
    errata:
      - kind: ocr
        cells: [flatness]
        what: 此文本第 5 款把边长 l 都写成了数字 1。 | In item 5 this copy has the digit 1 wherever the side l is meant.
        reading: 按 l 理解，两档在 3 m 处正好衔接。 | Read as l, the two bands meet exactly at 3 m.
  - number: 7.7.5
    title: 支撑、檩条、墙架、次结构安装 | Bracing, purlins, wall framing and secondary steel
    zh: |
      1. 这些构件应满足设计和本标准。运输、堆放、吊装等引起变形或掉漆：1 级应矫正、修补；2、3、4 级应专门保护，不得发生。
      - 抽 10% 的构件，至少 3 个；用拉线、钢尺或观察。
      2. 墙架、檩条等的安装偏差应满足表 7.7.5。
      - 同类构件抽 10%，至少 3 件；方法应按该表。
      3. 檩条两头的高差，或其标高与设计之差，不应超过 5 mm。檩条直线度不应超过 l/250，最多 10 mm。
      - 抽 10% 的构件，至少 3 个；用水准仪、拉线、钢尺或观察。
      4. 墙檩外侧面上各点到墙轴线的距离，与设计相差不应超过 5 mm。
      - 每跨至少 3 点；用经纬仪、拉线、钢尺或观察。
      第 3、4 款对 1 级是一般项目，对 2、3、4 级是主控项目。
    en: |
      1. These members shall meet the design and this standard. Distortion or loss of coating in transport, storage, lifting and so on shall be made good at level 1. At levels 2, 3 and 4 special protection shall be used, and neither shall occur.
      - Check 10% of members, at least 3, with a line and steel rule or by eye.
      2. Erection of wall framing, purlins and the like shall meet Table 7.7.5.
      - Check 10% of like members, at least 3, by the table's methods.
      3. A purlin's ends shall be within 5 mm of each other, or of the design elevation. It shall be straight within l/250, and at most 10 mm.
      - Check 10% of members, at least 3, with level, line and steel rule or by eye.
      4. Any point on the outer face of wall purlins shall be within 5 mm of its design distance from the wall's grid line.
      - Check at least 3 points in each bay, with theodolite, line and steel rule or by eye.
      Items 3 and 4 are general items at level 1, and dominant items at levels 2, 3 and 4.
    stage: erection
    unit: mm
    variables:
      l: 檩条长度 | Purlin length | length
    limits:
      - key: purlin-level
        item: 檩条两端高差或标高偏差 | Level of purlin ends
        characteristic: level
        limit: ≤ 5
      - key: purlin-straightness
        item: 檩条直线度 | Straightness of a purlin
        characteristic: straightness
        note: 檩条的弯曲矢高还应满足表 7.7.5 | The bow of a purlin shall also meet Table 7.7.5
        limit: ≤ min(l/250, 10)
      - key: wall-purlin
        item: 墙檩外侧面到墙轴线的距离偏差 | Outer face of wall purlins from the grid line
        characteristic: position
        limit: ≤ 5
  - number: 7.7.6
    title: 钢平台、钢梯安装 | Platforms and stairs
    zh: |
      1. 栏杆、平台、钢梯等的尺寸偏差和变形应满足设计和本标准。运输、堆放、吊装等引起变形或掉漆：1 级应矫正、修补；2、3、4 级应专门保护，不得发生。
      - 抽 10% 的构件，至少 3 个；用拉线、钢尺或观察。
      2. 安装应满足 GB 4053.1、GB 4053.2、GB 4053.3，偏差应满足表 7.7.6。
      - 平台抽总数的 10%，至少 1 个；栏杆、钢梯各抽总长的 10%，栏杆至少 5 m，钢梯至少 1 跑。方法应按该表。
      3. 相邻踏步的高度差：1 级不应超过 5 mm，2、3、4 级不应超过 3 mm。每步高度与设计相差不应超过 3 mm。
      - 抽 10% 的楼梯，至少 3 跑；用钢尺。
      4. 栏杆直线度：1 级不应超过 5 mm，2、3、4 级不应超过 3 mm。
      - 抽总长的 10%，每侧至少 5 m；用水准仪、水平尺、拉线、钢尺。
      5. 楼梯两边栏杆的间距与设计之差：1 级不应超过 10 mm，2、3、4 级不应超过 5 mm。
      - 各抽总长的 10%，双侧至少 5 m；用钢尺。
    en: |
      1. Dimensions and distortion of railings, platforms, stairs and the like shall meet the design and this standard. Distortion or loss of coating in transport, storage, lifting and so on shall be made good at level 1. At levels 2, 3 and 4 special protection shall be used, and neither shall occur.
      - Check 10% of members, at least 3, with a line and steel rule or by eye.
      2. Erection shall meet GB 4053.1, GB 4053.2 and GB 4053.3, and Table 7.7.6.
      - Check 10% of platforms, at least 1, and 10% of the length of railings and of stairs, at least 5 m and 1 flight, by the table's methods.
      3. Adjacent risers shall differ by no more than 5 mm at level 1, or 3 mm at levels 2, 3 and 4. Each shall be within 3 mm of the design.
      - Check 10% of stairs, at least 3 flights, with a steel rule.
      4. Railings shall be straight within 5 mm at level 1, and 3 mm at levels 2, 3 and 4.
      - Check 10% of the length, at least 5 m on each side, with level, spirit level, line and steel rule.
      5. The distance between a stair's two railings shall be within 10 mm of the design at level 1, and 5 mm at levels 2, 3 and 4.
      - Check 10% of the length of each, at least 5 m on both sides, with a steel rule.
    stage: erection
    unit: mm
    limits:
      - key: risers-level-1
        item: 相邻踏步高度差，1 级 | Difference between adjacent risers, level 1
        characteristic: other-size
        limit: ≤ 5
      - key: risers-level-2-4
        item: 相邻踏步高度差，2、3、4 级 | Difference between adjacent risers, levels 2 to 4
        characteristic: other-size
        limit: ≤ 3
      - key: riser
        item: 每级踏步高度与设计之差 | Riser height from the design
        characteristic: other-size
        limit: ≤ 3
      - key: railing-level-1
        item: 栏杆直线度，1 级 | Straightness of a railing, level 1
        characteristic: straightness
        limit: ≤ 5
      - key: railing-level-2-4
        item: 栏杆直线度，2、3、4 级 | Straightness of a railing, levels 2 to 4
        characteristic: straightness
        limit: ≤ 3
      - key: railing-gap-level-1
        item: 楼梯两侧栏杆间距偏差，1 级 | Distance between stair railings, level 1
        characteristic: position
        limit: ≤ 10
      - key: railing-gap-level-2-4
        item: 楼梯两侧栏杆间距偏差，2、3、4 级 | Distance between stair railings, levels 2 to 4
        characteristic: position
        limit: ≤ 5
  - number: 7.7.7
    title: 主体钢结构安装 | The main structure
    zh: |
      主体结构整体的立面偏移、平面弯曲应满足表 7.7.7。
      - 主要立面都查。每个立面除两列角柱，还应至少查一列中间柱。
      - 用全站仪、经纬仪、GPS 等。
    en: |
      The overall lean and plan curvature of the main structure shall meet Table 7.7.7.
      - Check every main elevation: both lines of corner columns, and at least one line between them.
      - Use a total station, theodolite, GPS or the like.
  - section: 7.8
    title: 空间结构安装工程 | Erection of space structures
  - number: 7.8.1
    title: 外露地脚螺栓 | Exposed anchor bolts
    zh: |
      1. 支承面顶板的位置、标高、水平度和支座锚栓的位置，应满足表 7.8.1。锚栓应按设计紧固。
      - 抽 10% 的支座，至少 4 处；用水准仪、经纬仪、水平尺、钢尺。
      2. 地脚螺栓（锚栓）的尺寸应满足第 7.7.2 条。锚栓螺纹应加保护。
      - 抽 10% 的基础，至少 3 处；用钢尺。
    en: |
      1. The position, elevation and levelness of bearing plates, and the position of their anchor bolts, shall meet Table 7.8.1. The bolts shall be tightened as designed.
      - Check 10% of bearings, at least 4, with level, theodolite, spirit level and steel rule.
      2. Anchor bolt dimensions shall meet clause 7.7.2. Their threads shall be protected.
      - Check 10% of foundations, at least 3, with a steel rule.
    errata:
      - kind: xref
        what: 所引第 7.7.2 条讲的是钢柱安装。 | Clause 7.7.2 is about erecting columns.
        reading: 应为第 7.7.1 条第 2 款和表 7.7.1-2。 | Item 2 of clause 7.7.1 and Table 7.7.1-2 are meant.
  - number: 7.8.2
    title: 钢网架、网壳结构安装 | Space frames and lattice shells
    zh: |
      1. 小拼单元应满足表 7.8.2-1。
      - 抽 5% 的单元，至少 3 个；用钢尺和辅助量具。
      2. 分条、分块单元的拼装长度应满足表 7.8.2-2。
      - 全数检查；用钢尺和辅助量具。
      3. 装完的网架、网壳应满足表 7.8.2-3。
      - 全数检查；用全站仪、经纬仪、钢尺等。
    en: |
      1. Small units shall meet Table 7.8.2-1.
      - Check 5% of units, at least 3, with a steel rule and auxiliary gauges.
      2. The assembled length of strips or blocks shall meet Table 7.8.2-2.
      - Check all, with a steel rule and auxiliary gauges.
      3. The erected frame or shell shall meet Table 7.8.2-3.
      - Check all, with total station, theodolite, steel rule and so on.
  - number: 7.8.3
    title: 索杆制作 | Cables and rods
    zh: |
      1. 锚具外表不应有裂纹、未熔合、气孔、缩孔、夹砂、明显凹坑等。其防腐和保护应满足现行产品标准及设计。
      - 全数检查；观察。
      2. 拉索、拉杆应依预拉力设计值，按无应力状态下料。直径、长度应按设计，偏差应满足表 7.8.3。
      - 全数检查；用游标卡尺、钢尺。
    en: |
      1. Anchorages shall show no cracks, lack of fusion, blowholes, shrinkage cavities, sand inclusions, obvious pits or the like. Their corrosion treatment and protection shall meet the current product standards and the design.
      - Check all, by eye.
      2. Cables and rods shall be cut to the unstressed length that follows from their design pretension. Diameter and length shall be as designed, within Table 7.8.3.
      - Check all, with a vernier calliper and steel rule.
  - number: 7.8.4
    title: 膜单元制作与安装 | Membrane panels
    zh: |
      1. 热合好的膜单元，外形尺寸应按设计，偏差应满足表 7.8.4。
      - 全数检查；用钢尺、水平仪、经纬仪或全站仪。
      2. 膜单元应平整完好，不带脏渍、尘土、划伤等。热合缝和周边加强处应平整，不得见杂质、气泡、皱褶等。
      - 全数检查；观察。
      3. 固定膜单元所用耳板、T 形件、天沟等，其螺孔、销孔的空间位置偏差：1 级应在 10 mm 以内，2、3、4 级 5 mm。相邻孔距：1 级应在 ±5 mm 以内，2、3、4 级 ±3 mm。
      - 同类连接件抽 10%，至少 3 处；用钢尺、水准仪、经纬仪或全站仪等。
      4. 装完的膜结构，形状和观感应如设计；膜面应平整美观，不积水、不漏水、不渗水。
      - 全数检查；观察。
    en: |
      1. Heat-sealed panels shall be of the design size, within Table 7.8.4.
      - Check all, with steel rule, level, theodolite or total station.
      2. Panels shall be flat and intact, free of stains, dust, scratches and the like. Seams and reinforced edges shall be flat, with no inclusions, bubbles, wrinkles or the like.
      - Check all, by eye.
      3. Bolt and pin holes in the lugs, T-pieces, gutters and so on that hold the panels shall be within 10 mm of position at level 1, and 5 mm at levels 2, 3 and 4. Adjacent holes shall be spaced within ±5 mm at level 1, and ±3 mm at levels 2, 3 and 4.
      - Check 10% of like connectors, at least 3, with steel rule, level, theodolite, total station or the like.
      4. The finished membrane shall have the designed shape and look. It shall be smooth and handsome, with no ponding, leaks or seepage.
      - Check all, by eye.
    stage: erection
    unit: mm
    limits:
      - key: hole-position-level-1
        item: 膜连接件孔的空间位置，1 级 | Position of holes in membrane fixings, level 1
        characteristic: position
        limit: ≤ 10
      - key: hole-position-level-2-4
        item: 膜连接件孔的空间位置，2、3、4 级 | Position of holes in membrane fixings, levels 2 to 4
        characteristic: position
        limit: ≤ 5
      - key: hole-spacing-level-1
        item: 膜连接件相邻孔距，1 级 | Adjacent holes in membrane fixings, level 1
        characteristic: hole-spacing
        limit: ±5
      - key: hole-spacing-level-2-4
        item: 膜连接件相邻孔距，2、3、4 级 | Adjacent holes in membrane fixings, levels 2 to 4
        characteristic: hole-spacing
        limit: ±3
  - section: 7.9
    title: 涂装工程 | Coating
  - number: 7.9.1
    title: 表面处理 | Surface preparation
    zh: |
      1. 除锈应满足设计及现行国家标准，不应残留焊渣、焊疤、尘土、油、水、毛刺等。设计未定等级的，应按下表。
      - 抽 10% 的构件，同类至少 3 件；用铲刀，并对照 GB/T 8923.1 的图片。
      2. 喷射后的粗糙度宜为 40 µm～100 µm，并合乎底漆说明书。无防火体系：涂装级别 I、II 应为 40 µm～85 µm；III、IV 应为 50 µm～75 µm。
      - 抽 10% 的构件，至少 3 个；用粗糙度对比样板。
      3. 设计有要求，或施工单位第一次用某种涂料和工艺时，应按 GB 50205-2020 `附录 D` 评定涂装工艺，结果应满足设计和现行国家标准。层间附着力应至少 5 MPa（拉开法），或至少 1 级（划格法）。
      - 全数检查；查评定报告。
    en: |
      1. Rust removal shall meet the design and current national standards, leaving no slag, weld scars, dust, oil, water, burrs or the like. Where the design gives no grade, the table below shall apply.
      - Check 10% of members, at least 3 of each kind, with a scraper and the photographs of GB/T 8923.1.
      2. The blast profile should be 40 µm to 100 µm, and meet the primer's data sheet. Without fire protection it shall be 40 µm to 85 µm for coating levels I and II, and 50 µm to 75 µm for III and IV.
      - Check 10% of members, at least 3, with a roughness comparator.
      3. Where the design asks, or the contractor first uses a paint and process, the process shall be qualified to GB 50205-2020 `Annex D`, and meet the design and current national standards. Adhesion between coats shall be at least 5 MPa (pull-off), or no worse than class 1 (cross-cut).
      - Check all, from the qualification report.
    stage: coating
    unit: µm
    limits:
      - key: profile
        item: 喷射清理粗糙度（宜） | Blast profile (recommended)
        characteristic: blast-profile
        limit: 40 ~ 100
      - key: profile-level-1-2
        item: 无防火体系粗糙度，涂装级别 I、II | Blast profile without fire protection, coating levels I and II
        characteristic: blast-profile
        limit: 40 ~ 85
      - key: profile-level-3-4
        item: 无防火体系粗糙度，涂装级别 III、IV | Blast profile without fire protection, coating levels III and IV
        characteristic: blast-profile
        limit: 50 ~ 75
      - key: adhesion
        item: 层间附着力（拉开法） | Adhesion between coats, pull-off
        characteristic: material-property
        unit: MPa
        note: 或划格法不差于 1 级 | Or no worse than class 1 by cross-cut
        limit: ≥ 5
    errata:
      - kind: misprint
        what: 第 1 款把“设计要求”写成“涉及要求”。 | Item 1 has a homophone in place of "design".
        reading: 指设计要求。 | The design requirements are meant.
  - number: 7.9.2
    title: 防腐涂料涂装 | Anti-corrosion coating
    zh: |
      各涂装级别完工后的涂层外观列于下表。
    en: |
      The table below gives the final appearance of the coating at each coating level.
  - number: 7.9.3
    title: 防火涂料涂装 | Fire coating
    zh: |
      1. 基层上不应有油、灰、泥砂等脏物。
      - 全数检查；观察。
      2. 不应涂错、涂漏。涂层应闭合，不脱层、不空鼓、不粉化松散，也没有明显凹陷、浮浆、乳突等。
      - 全数检查；观察。
      3. 准许用找平材料的，其厚度不得超出规定值。
      4. 上面漆之前应查完膜厚，各处都要达到项目要求。
    en: |
      1. The substrate shall be free of oil, dust, mud, sand and other dirt.
      - Check all, by eye.
      2. Nothing shall be coated wrongly or missed. The coat shall be continuous, with no delamination, hollows, obvious dents, powdering, laitance, nodules or the like.
      - Check all, by eye.
      3. Where filler is allowed, it shall be no thicker than specified.
      4. Film thickness shall be checked before the top coat, and meet the project's requirements everywhere.
    errata:
      - kind: gap
        what: 第 3 款提到找平材料的规定厚度，但全文没有给出数值。 | Item 3 limits filler to a specified thickness, but the draft gives none.
  - section: 7.10
    title: 最终外观验收 | Final acceptance of appearance
  - number: 7.10.1
    title: 按等级验收 | Acceptance by grade
    zh: |
      验收依照第 3 章的外观分级表，该表重列于下。
      D 级的末道面漆不许局部修补。
    en: |
      Acceptance follows the grading table of chapter 3, repeated below.
      At grade D, the last top coat shall not be patched locally.
  - number: 7.10.2
    title: 与样板对比 | Comparison with the mock-up
    zh: |
      最外一层涂完，应对照视觉样板判断是否合格。建筑师应到场查看，确认能否接受。
    en: |
      After the outermost coat, the work shall be compared with the mock-up. The architect shall view it on site and say whether it is acceptable.
