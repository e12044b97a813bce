title: 焊接接头的冲击功规定值 | Specified impact energy of welded joints
clause: C.3.5
stage: welding
unit: J
heading: 项目 | Item
columns:
  - { key: c, label: 质量等级 C | Quality C }
  - { key: d, label: 质量等级 D | Quality D }
  - { key: e, label: 质量等级 E | Quality E }
rows:
  - { key: temperature, item: 试验温度 | Test temperature, cells: { c: 0 °C, d: -20 °C, e: -40 °C } }
  - key: q345q
    group: 对接焊缝、熔透角焊缝的冲击功 | Impact energy of butt and full-penetration fillet welds
    item: Q345q
    characteristic: material-property
    limit: ≥ 34
    also: [{ key: thin, when: 板厚 ≤ 20 mm | Plate ≤ 20 mm, limit: ≥ 27 }]
  - key: q370q
    group: 对接焊缝、熔透角焊缝的冲击功 | Impact energy of butt and full-penetration fillet welds
    item: Q370q
    characteristic: material-property
    limit: ≥ 41
    also: [{ key: thin, when: 板厚 ≤ 20 mm | Plate ≤ 20 mm, limit: ≥ 27 }]
  - key: q420q
    group: 对接焊缝、熔透角焊缝的冲击功 | Impact energy of butt and full-penetration fillet welds
    item: Q420q
    characteristic: material-property
    limit: ≥ 47
    also: [{ key: thin, when: 板厚 ≤ 20 mm | Plate ≤ 20 mm, limit: ≥ 27 }]
  - { key: hardness, item: 焊接接头硬度 | Hardness of the welded joint, characteristic: hardness, unit: HV, limit: ≤ 380 }
notes:
  - 冲击功按每组试样的平均值判定，单值和复试见 C.3.5。 | Impact energy is judged on the mean of a set; see C.3.5 for single values and retests.
  - 试验温度也可依设计。 | The test temperature may be as the design specifies.
  - 力学试验后若在断口上看到超标缺陷，应查清成因，再决定结果是否有效。 | If a fracture face shows a flaw over the limit after a mechanical test, its cause shall be found and the validity of the result decided.
errata:
  - kind: ocr
    cells: [hardness]
    what: 所据文本把硬度的合格标准和断口缺陷的处理排进了这张冲击功表的表注。 | In this copy the hardness criterion and the rule on flawed fracture faces stand among the notes of this impact table.
    reading: 二者当是 C.3.5 的通用规定。 | Both appear to be general rules of C.3.5.
  - kind: gap
    what: 表中没有 Q500q，而第 7.2.2 条和第 11.1.3 条都涉及这一牌号。 | The table has no value for Q500q, although clause 7.2.2 and clause 11.1.3 provide for that grade.
    reading: 依 C.3.5，其冲击功要由设计给出。 | Under C.3.5 its value has to come from the design.
