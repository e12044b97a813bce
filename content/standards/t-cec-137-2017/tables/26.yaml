title: 构件尺寸检验抽样表 | Sampling for member dimensions
clause: 11.4.2
heading: 交检批批量（件） | Lot size (pieces)
columns:
  - { key: sample, label: 样本大小（件） | Sample size (pieces) }
  - { key: ac, label: 'Ac，500 kV（660 kV）及以下 | Ac, 500 kV (660 kV) and below' }
  - { key: re, label: 'Re，500 kV（660 kV）及以下 | Re, 500 kV (660 kV) and below' }
  - { key: ac-750, label: 'Ac，750 kV 及以上 | Ac, 750 kV and above' }
  - { key: re-750, label: 'Re，750 kV 及以上 | Re, 750 kV and above' }
rows:
  - key: main-1
    group: 主材 | Main members
    item: < 51
    cells: { sample: 8, ac: 1, re: 2, ac-750: 1, re-750: 2 }
  - key: main-2
    group: 主材 | Main members
    item: 51～90
    cells: { sample: 13, ac: 1, re: 2, ac-750: 1, re-750: 2 }
  - key: main-3
    group: 主材 | Main members
    item: '> 90'
    cells: { sample: 20, ac: 2, re: 3, ac-750: 1, re-750: 2 }
  - key: joint-1
    group: 接头件 | Joint pieces
    item: < 16
    cells: { sample: 3, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: joint-2
    group: 接头件 | Joint pieces
    item: 16～25
    cells: { sample: 5, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: joint-3
    group: 接头件 | Joint pieces
    item: '> 25'
    cells: { sample: 8, ac: 1, re: 2, ac-750: 1, re-750: 2 }
  - key: gusset-1
    group: 连接板 | Gusset plates
    item: < 91
    cells: { sample: 5, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: gusset-2
    group: 连接板 | Gusset plates
    item: 91～150
    cells: { sample: 8, ac: 1, re: 2, ac-750: 1, re-750: 2 }
  - key: gusset-3
    group: 连接板 | Gusset plates
    item: '> 150'
    cells: { sample: 13, ac: 1, re: 2, ac-750: 1, re-750: 2 }
  - key: web-1
    group: 腹材 | Web members
    item: < 501
    cells: { sample: 20, ac: 2, re: 3, ac-750: 1, re-750: 2 }
  - key: web-2
    group: 腹材 | Web members
    item: 501～1200
    cells: { sample: 32, ac: 3, re: 4, ac-750: 2, re-750: 3 }
  - key: web-3
    group: 腹材 | Web members
    item: '> 1200'
    cells: { sample: 50, ac: 5, re: 6, ac-750: 3, re-750: 4 }
