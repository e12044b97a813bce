title: 制造方对螺栓（母）的检验、抽样与判定（按采购批） | Manufacturer's inspection of bolts and nuts, by purchase lot
clause: 10.4.2
stage: material
heading: 检验项目 | Item
columns:
  - { key: sample, label: 样本大小 n | Sample size n }
  - { key: ac, label: 接收数 Ac | Acceptance number Ac }
rows:
  - key: size
    item: 尺寸 | Dimensions
    cells: { sample: 20, ac: 1 }
  - key: surface
    item: 表面缺陷 | Surface defects
    cells: { sample: 8, ac: 0 }
  - key: non-destructive
    group: 机械性能 | Mechanical properties
    item: 非破坏 | Non-destructive
    cells: { sample: 8, ac: 0 }
  - key: destructive
    group: 机械性能 | Mechanical properties
    item: 破坏 | Destructive
    cells: { sample: 3, ac: 0 }
  - key: zinc
    item: 镀锌层 | Zinc coating
    cells: { sample: 3, ac: 0 }
