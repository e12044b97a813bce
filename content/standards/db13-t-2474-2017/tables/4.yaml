title: 二、三级焊缝外观检验质量标准 | Appearance of grade 2 and grade 3 welds
clause: 5.5.6
stage: welding
unit: mm
variables:
  t: 连接处较薄的板厚 | Thickness of the thinner plate at the joint | thickness
  L: 焊缝全长 | Whole length of the weld | length
  d: 气孔直径 | Pore diameter | mm
columns:
  - { key: grade-2, label: 二级 | Grade 2 }
  - { key: grade-3, label: 三级 | Grade 3 }
rows:
  - key: underfill
    group: 未焊满 | Underfill
    item: 深度 | Depth
    characteristic: underfill
    limits: { grade-2: '≤ min(0.2 + 0.02 t, 1.0)', grade-3: '≤ min(0.2 + 0.04 t, 2.0)' }
  - key: underfill-length
    group: 未焊满 | Underfill
    item: 总长 | Summed length
    characteristic: weld-imperfection
    limit: ≤ 25.0 per 100.0 mm
  - key: root-concavity
    item: 根部收缩 | Root concavity
    characteristic: underfill
    note: 长度不限 | Any length
    limits: { grade-2: '≤ min(0.2 + 0.02 t, 1.0)', grade-3: '≤ min(0.2 + 0.04 t, 2.0)' }
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limits:
      grade-2: ≤ min(0.05 t, 0.5)
      grade-3:
        limit: ≤ min(0.1 t, 1.0)
        note: 三级对接焊缝按二级检验（5.5.6） | Grade 3 butt welds are inspected as grade 2 (5.5.6)
  - key: undercut-length
    group: 咬边 | Undercut
    item: 连续长度 | Continuous length
    characteristic: weld-imperfection
    limits: { grade-2: ≤ 100.0, grade-3: unlimited }
  - key: undercut-total
    group: 咬边 | Undercut
    item: 两侧总长 | Summed length on both sides
    characteristic: weld-imperfection
    limits: { grade-2: ≤ 10% L, grade-3: unlimited }
  - key: crater-crack
    item: 弧坑裂纹的长度 | Length of a crater crack
    characteristic: weld-imperfection
    limits:
      grade-2: not-given
      grade-3:
        limit: ≤ 5.0
        note: 只允许个别存在 | Isolated ones only
  - key: arc-strike
    item: 电弧擦伤 | Arc strikes
    characteristic: weld-imperfection
    limits:
      grade-2: not-given
      grade-3:
        words: 允许个别存在 | Isolated ones are allowed
  - key: poor-restart
    group: 接头不良 | Poor restart
    item: 缺口深度 | Notch depth
    characteristic: weld-imperfection
    limits: { grade-2: '≤ min(0.05 t, 0.5)', grade-3: '≤ min(0.1 t, 1.0)' }
  - key: poor-restart-count
    group: 接头不良 | Poor restart
    item: 处数 | Number
    characteristic: weld-imperfection
    unit: count
    limit: ≤ 1 per 1000.0 mm
  - key: slag-depth
    group: 表面夹渣 | Surface slag
    item: 深度 | Depth
    characteristic: porosity
    limits: { grade-2: not-given, grade-3: ≤ 0.2 t }
  - key: slag-length
    group: 表面夹渣 | Surface slag
    item: 长度 | Length
    characteristic: porosity
    limits: { grade-2: not-given, grade-3: '≤ min(0.5 t, 20.0)' }
  - key: pore-diameter
    group: 表面气孔 | Surface pores
    item: 直径 | Diameter
    characteristic: porosity
    limits: { grade-2: not-given, grade-3: '≤ min(0.4 t, 3.0)' }
  - key: pore-count
    group: 表面气孔 | Surface pores
    item: 个数 | Number
    characteristic: porosity
    unit: count
    limits: { grade-2: not-given, grade-3: ≤ 2 per 50.0 mm }
  - key: pore-spacing
    group: 表面气孔 | Surface pores
    item: 孔距 | Spacing
    characteristic: porosity
    limits: { grade-2: not-given, grade-3: ≥ 6 d }
notes:
  - 三级对接焊缝用二级一栏，见 5.5.6。 | Grade 3 butt welds take the grade 2 column; see 5.5.6.
errata:
  - kind: lost
    cells: [crater-crack.grade-2, arc-strike.grade-2, slag-depth.grade-2, slag-length.grade-2, pore-diameter.grade-2, pore-count.grade-2, pore-spacing.grade-2]
    what: 二级的弧坑裂纹、电弧擦伤、表面夹渣和气孔只画了横线，容易误解为不限。 | Grade 2 has only a dash for crater cracks, arc strikes, surface slag and pores, which could be mistaken for no limit.
    reading: 当为不允许，因为三级也只允许少量。 | Not permitted, since even grade 3 allows only a little.
  - kind: misprint
    cells: [undercut.grade-2, poor-restart]
    what: 二级咬边的 0.05t 和缺口深度的 0.05t、0.1t 前面漏了“≤”。 | The ≤ is missing before 0.05t for grade 2 undercut, and before the notch depths 0.05t and 0.1t.
    reading: 都是上限。 | All are upper limits.
