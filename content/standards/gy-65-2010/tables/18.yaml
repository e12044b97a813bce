title: 二级、三级焊缝外观质量标准 | Appearance of grade 2 and 3 welds
clause: 4.11.11
stage: welding
unit: mm
variables:
  t: 连接处较薄的板厚 | Thinner plate at the joint | thickness
  L: 焊缝全长 | Full length of the weld | length
  d: 气孔直径 | Pore diameter | mm
columns:
  - key: grade-2
    label: 二级 | Grade 2
  - key: grade-3
    label: 三级 | Grade 3
rows:
  - key: underfill
    group: 未焊满（不满足设计要求） | Underfill (short of the design)
    item: 深度 | Depth
    characteristic: underfill
    limits:
      grade-2: ≤ min(0.2 + 0.02 t, 1.0)
      grade-3: ≤ min(0.2 + 0.04 t, 2.0)
  - key: underfill-length
    group: 未焊满（不满足设计要求） | Underfill (short of the design)
    item: 缺陷总长 | Total length
    characteristic: weld-imperfection
    limit: ≤ 25.0 per 100.0 mm
  - key: root-concavity
    group: 根部收缩 | Root concavity
    item: 深度 | Depth
    characteristic: underfill
    limits:
      grade-2: ≤ min(0.2 + 0.02 t, 1.0)
      grade-3: ≤ min(0.2 + 0.04 t, 2.0)
  - key: root-concavity-length
    group: 根部收缩 | Root concavity
    item: 长度 | Length
    characteristic: weld-imperfection
    limit: unlimited
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limits:
      grade-2: ≤ min(0.05 t, 0.5)
      grade-3: ≤ min(0.1 t, 1.0)
  - key: undercut-continuous
    group: 咬边 | Undercut
    item: 连续长度 | Continuous length
    characteristic: weld-imperfection
    limits:
      grade-2: ≤ 100.0
      grade-3: unlimited
  - key: undercut-total
    group: 咬边 | Undercut
    item: 两侧总长 | Total length on both sides
    characteristic: weld-imperfection
    limits:
      grade-2: ≤ 10% L
      grade-3: unlimited
  - key: crater-crack
    item: 弧坑裂纹长度 | Length of a crater crack
    characteristic: weld-imperfection
    limits:
      grade-2: none
      grade-3:
        limit: ≤ 5.0
        note: 只允许个别存在 | Isolated ones only
  - key: arc-strike
    item: 电弧擦伤 | Arc strikes
    characteristic: weld-imperfection
    limits:
      grade-2: none
      grade-3:
        words: 允许个别存在 | Isolated ones are allowed
  - key: restart
    group: 接头不良 | Poor restart
    item: 缺口深度 | Notch depth
    characteristic: weld-imperfection
    limits:
      grade-2: ≤ min(0.05 t, 0.5)
      grade-3: ≤ min(0.1 t, 1.0)
  - key: restart-count
    group: 接头不良 | Poor restart
    item: 处数 | Number
    characteristic: weld-imperfection
    limit: ≤ 1 per 1000.0 mm
    unit: count
  - key: slag-depth
    group: 表面夹渣 | Surface slag
    item: 深度 | Depth
    characteristic: porosity
    limits:
      grade-2: none
      grade-3: ≤ 0.2 t
  - key: slag-length
    group: 表面夹渣 | Surface slag
    item: 长度 | Length
    characteristic: porosity
    limits:
      grade-2: none
      grade-3: ≤ min(0.5 t, 20.0)
  - key: pore-diameter
    group: 表面气孔 | Surface pores
    item: 直径 | Diameter
    characteristic: porosity
    limits:
      grade-2: none
      grade-3: ≤ min(0.4 t, 3.0)
  - key: pore-count
    group: 表面气孔 | Surface pores
    item: 个数 | Number
    characteristic: porosity
    unit: count
    limits:
      grade-2: none
      grade-3: ≤ 2 per 50.0 mm
  - key: pore-spacing
    group: 表面气孔 | Surface pores
    item: 孔距 | Spacing
    characteristic: porosity
    limits:
      grade-2: not-given
      grade-3: ≥ 6 d
notes:
  - t 取接头中较薄那块板的厚度。 | t is the thickness of the thinner plate at the joint.
errata:
  - kind: ocr
    cells:
      - underfill-length
      - root-concavity-length
      - restart-count
    what: 所据文本里这三条各占一行，看似只属于二级。 | In this copy these three conditions stand on lines of their own, as if for grade 2 only.
    reading: 是跨两列的合并单元格，二级、三级都适用。 | They are merged cells that apply to both grades.
