title: 焊缝外观质量要求 | Weld appearance
clause: 7.5.1.4
stage: welding
unit: mm
variables:
  t: 连接处较薄的管或板的厚度 | Thickness of the thinner tube or plate at the joint | thickness
  L: 焊缝全长 | Whole length of the weld | length
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
  - { key: grade-3, label: 三级 | Grade 3 }
rows:
  - key: root-penetration
    item: 根部未焊透（累计长度） | Incomplete root penetration (summed length)
    characteristic: weld-imperfection
    limits:
      grade-1: none
      grade-2: none
      grade-3:
        limit:
          L < 300: ≤ 8% L
          L ≥ 300: ≤ 25
        note: 焊缝长度达到 300 mm 时，按任意连续 300 mm 计 | In a weld of 300 mm or more, summed over any continuous 300 mm
  - key: underfill
    group: 未焊满（达不到设计要求） | Underfill (short of the design)
    item: 深度 | Depth
    characteristic: underfill
    limits: { grade-1: none, grade-2: '≤ min(0.2 + 0.02 t, 1.0)', grade-3: '≤ min(0.2 + 0.04 t, 2.0)' }
  - key: underfill-length
    group: 未焊满（达不到设计要求） | Underfill (short of the design)
    item: 总长 | Summed length
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: ≤ 25.0 per 100 mm, grade-3: doubtful ≤ 25.0 per 100 mm }
  - key: root-concavity
    item: 根部收缩 | Root concavity
    characteristic: underfill
    limits:
      grade-1: none
      grade-2:
        limit: ≤ min(0.2 + 0.02 t, 1.0)
        note: 长度不限 | Any length
      grade-3: ≤ min(0.2 + 0.04 t, 2.0)
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limits: { grade-1: none, grade-2: '≤ min(0.05 t, 0.5)', grade-3: '≤ min(0.1 t, 1.0)' }
  - key: undercut-length
    group: 咬边 | Undercut
    item: 连续长度 | Continuous length
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: ≤ 100, grade-3: unlimited }
  - key: undercut-total
    group: 咬边 | Undercut
    item: 两侧总长 | Summed length on both sides
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: ≤ 10% L, grade-3: unlimited }
  - key: crack
    item: 裂纹、弧坑裂纹、电弧擦伤 | Cracks, crater cracks and arc strikes
    characteristic: weld-imperfection
    limit: none
  - key: spatter
    item: 飞溅 | Spatter
    characteristic: appearance
    words: 清除干净 | Cleaned off
  - key: poor-restart
    group: 接头不良 | Poor restart
    item: 缺口深度 | Notch depth
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: '≤ min(0.05 t, 0.5)', grade-3: '≤ min(0.1 t, 1.0)' }
  - key: poor-restart-count
    group: 接头不良 | Poor restart
    item: 处数 | Number
    characteristic: weld-imperfection
    unit: count
    limits: { grade-1: none, grade-2: ≤ 1 per 1000 mm, grade-3: doubtful ≤ 1 per 1000 mm }
  - key: slag-pores
    item: 表面夹渣、气孔、焊瘤 | Surface slag, pores and overlap
    characteristic: porosity
    limit: none
  - key: throat-shortfall
    group: 角焊缝厚度不足 | Undersize fillet throat
    item: 不足量（相对设计焊缝厚度） | Shortfall from the design throat
    characteristic: weld-imperfection
    limits: { grade-1: not-given, grade-2: not-given, grade-3: '≤ min(0.3 + 0.05 t, 2.0)' }
  - key: throat-shortfall-length
    group: 角焊缝厚度不足 | Undersize fillet throat
    item: 总长 | Summed length
    characteristic: weld-imperfection
    limits: { grade-1: not-given, grade-2: not-given, grade-3: ≤ 25.0 per 100 mm }
notes:
  - 没有写明是角焊缝的项目，对接焊缝和角接焊缝都适用。 | Items not marked as for fillet welds apply to butt and fillet welds alike.
  - 根部未焊透的不合格界限：任意连续 300 mm 内累计超过 25 mm；或焊缝短于 300 mm 而累计超过全长的 8%。 | Incomplete root penetration fails if it sums to more than 25 mm in any continuous 300 mm, or to more than 8% of a weld shorter than 300 mm.
errata:
  - kind: lost
    cells: [underfill-length.grade-3, poor-restart-count.grade-3]
    what: 此文本中，未焊满的总长、接头不良的处数和根部收缩的“长度不限”只出现在二级的格子里，看不出是否也管三级。 | In this copy the summed length of underfill, the number of poor restarts and “any length” for root concavity stand only in the grade 2 cell, so it is unclear whether they cover grade 3.
    reading: 可能是横跨二级和三级的合并单元格。 | Probably cells merged across grades 2 and 3.
  - kind: lost
    cells: [root-penetration.grade-2]
    what: 此文本中，根部未焊透的二级格是空的，左为“不允许”，右为脚注。 | In this copy the grade 2 cell for root penetration is empty, between “not permitted” and the footnote.
    reading: 按“不允许”横跨一级、二级理解；裂纹、飞溅、夹渣各行的单个格子同样横跨各级。 | Read as “not permitted” merged across grades 1 and 2; the single entries for cracks, spatter and slag likewise span all grades.
