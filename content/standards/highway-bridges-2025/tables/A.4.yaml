title: 环氧封闭漆技术要求和试验方法 | Requirements and tests for epoxy sealer
clause: A.2.6
stage: material
rows:
  - key: condition
    item: 在容器中的状态 | Condition in the can
    characteristic: material-property
    words: 搅拌后均匀，没有硬块 | Uniform after stirring, with no hard lumps
    method: 目视 | By eye
  - key: non-volatile
    item: 不挥发物含量 | Non-volatile content
    characteristic: material-property
    limit: 50 ~ 70
    unit: '%'
    method: GB/T 1725
  - key: viscosity
    item: 粘度（ISO-4 杯） | Viscosity (ISO-4 cup)
    characteristic: material-property
    limit: ≤ 60
    unit: s
    method: GB/T 6753.4
  - key: fineness
    item: 细度 | Fineness
    characteristic: material-property
    limit: ≤ 60
    unit: µm
    method: GB/T 1724
  - key: surface-dry
    item: 表干时间 | Surface-dry time
    characteristic: material-property
    limit: ≤ 2
    unit: h
    method: GB/T 1728
  - key: hard-dry
    item: 实干时间 | Hard-dry time
    characteristic: material-property
    limit: ≤ 12
    unit: h
    method: GB/T 1728
  - key: adhesion
    item: 附着力 | Adhesion
    characteristic: material-property
    limit: ≥ 5
    unit: MPa
    method: GB/T 5210—2006
