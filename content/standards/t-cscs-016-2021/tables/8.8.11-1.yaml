title: 焊缝外观质量（需疲劳验算） | Weld appearance (fatigue-checked)
clause: 8.8.11
stage: welding
unit: mm
variables:
  t: 母材壁厚 | Parent metal thickness | thickness
  L: 焊缝全长 | Whole length of the weld | length
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
  - { key: grade-3, label: 三级 | Grade 3 }
rows:
  - key: crack
    item: 裂纹 | Cracks
    characteristic: weld-imperfection
    limit: none
  - key: underfill
    group: 未焊满 | Underfill
    item: 深度 | Depth
    characteristic: underfill
    limits: { grade-1: none, grade-2: none, grade-3: '≤ min(0.2 + 0.02 t, 1)' }
  - key: underfill-length
    group: 未焊满 | Underfill
    item: 累积长度 | Summed length
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: none, grade-3: ≤ 25 per 100 mm }
  - key: root-concavity
    item: 根部收缩 | Root concavity
    characteristic: underfill
    limits:
      grade-1: none
      grade-2: none
      grade-3:
        limit: ≤ min(0.2 + 0.02 t, 1)
        note: 长度不限 | Any length
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limits:
      grade-1: none
      grade-2: ≤ min(0.05 t, 0.3)
      grade-3: ≤ min(0.1 t, 0.5)
  - key: undercut-length
    group: 咬边 | Undercut
    item: 连续长度 | Continuous length
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: ≤ 100, grade-3: unlimited }
  - key: undercut-total
    group: 咬边 | Undercut
    item: 两侧总长 | Total length on both sides
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: ≤ 10% L, grade-3: unlimited }
  - key: arc-strike
    item: 电弧擦伤 | Arc strikes
    characteristic: weld-imperfection
    limits:
      grade-1: none
      grade-2: none
      grade-3: { words: 允许个别存在 | Isolated ones are allowed }
  - key: restart
    group: 接头不良 | Poor restarts
    item: 缺口深度 | Notch depth
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: none, grade-3: '≤ min(0.05 t, 0.5)' }
  - key: restart-count
    group: 接头不良 | Poor restarts
    item: 处数 | Number
    characteristic: weld-imperfection
    unit: count
    limits: { grade-1: none, grade-2: none, grade-3: ≤ 1 per 1000 mm }
  - key: pore
    group: 表面气孔 | Surface pores
    item: 直径 | Diameter
    characteristic: porosity
    limits: { grade-1: none, grade-2: none, grade-3: < 1.0 }
  - key: pore-count
    group: 表面气孔 | Surface pores
    item: 个数 | Number
    characteristic: porosity
    unit: count
    limits: { grade-1: none, grade-2: none, grade-3: ≤ 3 per 1 m }
  - key: pore-spacing
    group: 表面气孔 | Surface pores
    item: 间距 | Spacing
    characteristic: porosity
    limits: { grade-1: not-given, grade-2: not-given, grade-3: ≥ 20 }
  - key: slag
    group: 表面夹渣 | Surface slag inclusions
    item: 深度 | Depth
    characteristic: porosity
    limits: { grade-1: none, grade-2: none, grade-3: doubtful ≤ 0.2 t }
  - key: slag-length
    group: 表面夹渣 | Surface slag inclusions
    item: 长度 | Length
    characteristic: porosity
    limits: { grade-1: none, grade-2: none, grade-3: 'doubtful ≤ min(0.5 t, 20)' }
notes:
  - t 是母材壁厚。 | t is the thickness of the parent metal.
  - 以下角焊缝的咬边应按一级要求：桥面板同弦杆之间的；桥面板同 U 形肋之间的（看桥面板一侧）；竖向加劲肋的（看腹板一侧的受拉区）。 | Undercut shall meet grade 1 in fillet welds between deck plate and chord, between deck plate and U-rib (on the deck side), and of vertical stiffeners (on the web side, in the tension zone).
errata:
  - kind: lost
    cells: [underfill, underfill-length, root-concavity, arc-strike, restart, restart-count, pore, pore-count, pore-spacing, slag, slag-length]
    what: 所据文本的合并单元格已被拆平。除咬边外，各行只有一两格内容对应三个等级，二级一格是空的，所以允许值属于哪一级是推断的。 | Merged cells are flattened in this copy. Every row but undercut has only one or two entries for three grades, and its grade 2 cell is empty, so the grade that an allowance belongs to is an inference.
    reading: 允许值都在最后一栏，此处按只适用于三级理解；“不允许”按兼管一级、二级理解，裂纹则各级都不允许。这是较严的读法，请对照正式出版物核实。 | Each allowance stands in the last column and is read here as for grade 3 only. The ban is read as spanning grades 1 and 2, and for cracks every grade. This is the stricter reading; check it against a printed copy.
  - kind: conflict
    cells: [slag.grade-3, slag-length.grade-3]
    what: 本表允许三级焊缝有少量表面夹渣，第 8.8.11 条第 1 款却不分等级地禁止夹渣。 | The table allows some surface slag in grade 3 welds, but clause 8.8.11, item 1, bars slag inclusions whatever the grade.
    reading: 标准没有说以何者为准；没有夹渣则两处都满足。 | The standard does not say which governs; a weld without slag meets both.
