title: 钢桥用车间底漆技术要求和试验方法 | Requirements and tests for shop primer
clause: A.2.4
stage: material
columns:
  - {key: zinc, label: 含锌车间底漆 | With zinc}
  - {key: zinc-free, label: 不含锌车间底漆 | Without zinc}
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
      zinc: 40 ~ 60
      zinc-free: 35 ~ 55
    unit: '%'
    method: GB/T 1725
  - key: zinc-content
    item: 不挥发分中的金属锌含量 | Metallic zinc in the non-volatile matter
    characteristic: material-property
    limits:
      zinc: 30 ~ 50
      zinc-free: not-given
    unit: '%'
    method: HG/T 3668
  - key: surface-dry
    item: 表干时间 | Surface-dry time
    characteristic: material-property
    limit: ≤ 5
    unit: min
    method: GB/T 1728
  - key: welding
    item: 焊接与切割 | Welding and cutting
    characteristic: material-property
    words: 合格 | Pass
    method: GB/T 6747
  - key: forming
    item: 弯曲与成型 | Bending and forming
    characteristic: material-property
    words: 合格 | Pass
    method: GB/T 6747
