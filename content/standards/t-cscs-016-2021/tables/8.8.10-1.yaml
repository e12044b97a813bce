title: 焊缝外观质量（不需疲劳验算） | Weld appearance (no fatigue check)
clause: 8.8.10
stage: welding
unit: mm
variables:
  t: 母材壁厚 | Parent metal thickness | thickness
  L: 焊缝全长 | Whole length of the weld | length
  d: 气孔直径 | Pore diameter | mm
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
    limits:
      grade-1: none
      grade-2: ≤ min(0.2 + 0.02 t, 1)
      grade-3: ≤ min(0.2 + 0.04 t, 2)
  - key: underfill-length
    group: 未焊满 | Underfill
    item: 累积长度 | Summed length
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: ≤ 25 per 100 mm, grade-3: ≤ 25 per 100 mm }
  - key: root-concavity
    item: 根部收缩 | Root concavity
    characteristic: underfill
    limits:
      grade-1: none
      grade-2:
        limit: ≤ min(0.2 + 0.02 t, 1)
        note: 长度不限 | Any length
      grade-3: lost
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limits:
      grade-1: none
      grade-2: ≤ min(0.05 t, 0.5)
      grade-3: ≤ min(0.1 t, 1)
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
    limits:
      grade-1: none
      grade-2: ≤ min(0.05 t, 0.5)
      grade-3: ≤ min(0.1 t, 1)
  - key: restart-count
    group: 接头不良 | Poor restarts
    item: 处数 | Number
    characteristic: weld-imperfection
    unit: count
    limits: { grade-1: none, grade-2: ≤ 1 per 1000 mm, grade-3: ≤ 1 per 1000 mm }
  - key: pore
    group: 表面气孔 | Surface pores
    item: 直径 | Diameter
    characteristic: porosity
    limits: { grade-1: none, grade-2: none, grade-3: < 0.4 t and ≤ 3 }
  - key: pore-count
    group: 表面气孔 | Surface pores
    item: 个数 | Number
    characteristic: porosity
    unit: count
    limits: { grade-1: none, grade-2: none, grade-3: ≤ 2 per 50 mm }
  - key: pore-spacing
    group: 表面气孔 | Surface pores
    item: 孔距 | Spacing
    characteristic: porosity
    limits: { grade-1: not-given, grade-2: not-given, grade-3: ≥ 6 d }
  - key: slag
    group: 表面夹渣 | Surface slag inclusions
    item: 深度 | Depth
    characteristic: porosity
    limits: { grade-1: none, grade-2: none, grade-3: ≤ 0.2 t }
  - key: slag-length
    group: 表面夹渣 | Surface slag inclusions
    item: 长度 | Length
    characteristic: porosity
    limits: { grade-1: none, grade-2: none, grade-3: '≤ min(0.5 t, 20)' }
notes:
  - t 是母材壁厚。 | t is the thickness of the parent metal.
errata:
  - kind: lost
    cells: [arc-strike, pore, pore-count, pore-spacing, slag, slag-length]
    what: 所据文本的合并单元格已被拆平。电弧擦伤、表面气孔、表面夹渣各行的二级一格是空的，裂纹一行只有一格，所以各项要求属于哪一级是推断的。 | Merged cells are flattened in this copy. The grade 2 cell is empty for arc strikes, surface pores and surface slag, and cracks have a single entry, so the grade that each entry belongs to is an inference.
    reading: 允许值都在最后一栏，此处按只适用于三级理解；“不允许”按兼管一级、二级理解，裂纹则各级都不允许。 | Each allowance stands in the last column and is read here as for grade 3 only. The ban is read as spanning grades 1 and 2, and for cracks every grade.
  - kind: lost
    cells: [root-concavity.grade-2, root-concavity.grade-3]
    what: 所据文本中根部收缩一行错了一格，三个等级只剩“不允许”和一个限值，三级的一格缺失。 | In this copy the root concavity row has slipped by one cell. Only the ban and one limit remain for three grades, and the cell of grade 3 is missing.
    reading: 把该行移回一格，“不允许”归一级，限值归二级；这是推断。三级可能是 ≤ 0.2 mm + 0.04t 且 ≤ 2 mm，同未焊满一行及 GB 50661。 | Moving the row back one cell gives the ban to grade 1 and the limit to grade 2; this is an inference. Grade 3 is probably ≤ 0.2 mm + 0.04t and ≤ 2 mm, as in the underfill row and GB 50661.
    unverified: true
