title: 无机富锌防锈防滑涂料的指标和试验 | Requirements and tests for inorganic zinc-rich anti-rust, anti-slip coating
clause: A.2.9
stage: material
rows:
  - key: condition
    item: 在容器中的状态 | Condition in the can
    characteristic: material-property
    words: 均匀，没有异常 | Uniform, with nothing abnormal
    method: 目视 | By eye
  - key: non-volatile
    item: 不挥发物含量 | Non-volatile content
    characteristic: material-property
    limit: ≥ 80
    unit: '%'
    method: GB/T 1725
  - key: zinc-content
    item: 不挥发分中的金属锌含量 | Metallic zinc in the non-volatile matter
    characteristic: material-property
    limit: ≥ 70
    unit: '%'
    method: HG/T 3668
  - key: surface-dry
    item: 表干时间 | Surface-dry time
    characteristic: material-property
    limit: ≤ 30
    unit: min
    method: GB/T 1728
  - key: adhesion
    item: 附着力 | Adhesion
    characteristic: material-property
    limit: ≥ 3
    unit: MPa
    method: GB/T 5210—2006
