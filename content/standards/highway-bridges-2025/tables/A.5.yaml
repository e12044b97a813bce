title: 环氧中间漆技术要求和试验方法 | Requirements and tests for epoxy intermediate coat
clause: A.2.7
stage: material
columns:
  - {key: high-build, label: 环氧（厚浆）漆 | High-build epoxy}
  - {key: mio, label: 环氧（云铁）漆 | Epoxy micaceous iron oxide}
  - {key: glass-flake, label: 环氧玻璃鳞片漆 | Epoxy glass flake}
rows:
  - key: condition
    item: 在容器中的状态 | Condition in the can
    characteristic: material-property
    words: 搅拌后均匀，没有硬块 | Uniform after stirring, with no hard lumps
    method: 目视 | By eye
  - key: non-volatile
    item: 不挥发物含量 | Non-volatile content
    characteristic: material-property
    limits:
      high-build: ≥ 75
      mio: ≥ 75
      glass-flake: ≥ 80
    unit: '%'
    method: GB/T 1725
  - key: surface-dry
    item: 表干时间 | Surface-dry time
    characteristic: material-property
    limit: ≤ 4
    unit: h
    method: GB/T 1728
  - key: hard-dry
    item: 实干时间 | Hard-dry time
    characteristic: material-property
    limit: ≤ 24
    unit: h
    method: GB/T 1728
  - key: flexibility
    item: 弯曲性 | Flexibility
    characteristic: material-property
    limits:
      high-build: ≤ 2
      mio: ≤ 2
      glass-flake: not-given
    unit: mm
    method: GB/T 6742
  - key: adhesion
    item: 附着力 | Adhesion
    characteristic: material-property
    limit: ≥ 5
    unit: MPa
    method: GB/T 5210—2006
  - key: impact
    item: 耐冲击性 | Impact resistance
    characteristic: material-property
    limits:
      high-build: ≥ 50
      mio: not-given
      glass-flake: not-given
    unit: cm
    note: 原文只写 50 cm，此处按下限看待 | The text gives a bare 50 cm; it is taken here as a minimum
    method: GB/T 1732
  - key: weathering
    item: 人工加速老化 | Accelerated weathering
    characteristic: material-property
    limits:
      high-build: not-given
      mio: not-given
      glass-flake: ≥ 5000
    unit: h
    method: GB/T 1865
    note: 变色、失光均为 1 级；不生锈、不起泡，也无剥落、开裂、粉化等 | Colour change and gloss loss both grade 1; no rust, blistering, flaking, cracking, chalking or the like
