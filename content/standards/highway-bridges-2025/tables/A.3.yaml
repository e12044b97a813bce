title: 钢桥用防锈底漆技术要求和试验方法 | Requirements and tests for anti-rust primer
clause: A.2.5
stage: material
columns:
  - {key: inorganic-zinc, label: 无机富锌底漆 | Inorganic zinc-rich}
  - {key: epoxy-zinc, label: 环氧富锌底漆 | Epoxy zinc-rich}
  - {key: zinc-phosphate, label: 环氧磷酸锌底漆 | Epoxy zinc phosphate}
rows:
  - key: condition
    item: 在容器中的状态 | Condition in the can
    characteristic: material-property
    words: 搅匀后均匀，没有硬块；粉料为细小均匀的粉末 | Uniform after stirring, with no hard lumps; powder is fine and even
    method: 目视 | By eye
  - key: zinc-content
    item: 不挥发分中的金属锌含量 | Metallic zinc in the non-volatile matter
    characteristic: material-property
    limits:
      inorganic-zinc: ≥ 80
      epoxy-zinc: ≥ 70
      zinc-phosphate: not-given
    unit: '%'
    method: HG/T 3668
  - key: heat
    item: 耐热性 | Heat resistance
    characteristic: material-property
    limits:
      inorganic-zinc:
        words: 400 °C 下 1 h，漆膜完好，可变色 | Film intact after 1 h at 400 °C; it may discolour
      epoxy-zinc:
        words: 250 °C 下 1 h，漆膜完好，可变色 | Film intact after 1 h at 250 °C; it may discolour
      zinc-phosphate: not-given
    method: GB/T 1735
  - key: non-volatile
    item: 不挥发物含量 | Non-volatile content
    characteristic: material-property
    limits:
      inorganic-zinc: ≥ 75
      epoxy-zinc: ≥ 75
      zinc-phosphate: not-given
    unit: '%'
    method: GB/T 1725
  - key: surface-dry
    item: 表干时间 | Surface-dry time
    characteristic: material-property
    limits:
      inorganic-zinc: ≤ 0.5
      epoxy-zinc: ≤ 2
      zinc-phosphate: ≤ 2
    unit: h
    method: GB/T 1728
  - key: hard-dry
    item: 实干时间 | Hard-dry time
    characteristic: material-property
    limits:
      inorganic-zinc: ≤ 8
      epoxy-zinc: ≤ 24
      zinc-phosphate: ≤ 24
    unit: h
    method: GB/T 1728
  - key: adhesion
    item: 附着力（拉开法） | Adhesion, pull-off
    characteristic: material-property
    limits:
      inorganic-zinc: ≥ 3
      epoxy-zinc: ≥ 5
      zinc-phosphate: ≥ 5
    unit: MPa
    method: GB/T 5210—2006
  - key: impact
    item: 耐冲击性 | Impact resistance
    characteristic: material-property
    limits:
      inorganic-zinc: not-given
      epoxy-zinc: ≥ 50
      zinc-phosphate: ≥ 50
    unit: cm
    note: 原文只写 50 cm，此处按下限看待 | The text gives a bare 50 cm; it is taken here as a minimum
    method: GB/T 1732
  - key: slip-initial
    group: 抗滑移系数 | Slip factor
    item: 初始时 | Initially
    characteristic: slip-factor
    limits:
      inorganic-zinc: ≥ 0.55
      epoxy-zinc: not-given
      zinc-phosphate: not-given
    unit: ratio
    method: GB 50205
  - key: slip-erection
    group: 抗滑移系数 | Slip factor
    item: 安装时（6 个月内） | At erection (within 6 months)
    characteristic: slip-factor
    limits:
      inorganic-zinc: ≥ 0.45
      epoxy-zinc: not-given
      zinc-phosphate: not-given
    unit: ratio
    method: GB 50205
errata:
  - kind: lost
    cells: [surface-dry.zinc-phosphate, hard-dry.zinc-phosphate, adhesion.zinc-phosphate, impact.zinc-phosphate]
    what: 所据文本中，环氧磷酸锌底漆的这几格是空的。 | In this copy these cells for epoxy zinc phosphate primer are empty.
    reading: 按合并单元格读，与环氧富锌底漆同值；本表不作要求处都印有横线。 | Read as merged with the epoxy zinc-rich cells; where the table asks nothing it prints a dash.
  - kind: lost
    cells: [heat, slip-initial, slip-erection]
    what: 耐热性后有“(d)”，抗滑移系数后有“(e)”，表下却没有脚注。 | Heat resistance is followed by (d) and slip factor by (e), but the table has no footnotes.
    reading: 是残留的脚注号，不是单位。 | They are stray footnote marks, not units.
