title: 钢塔零件加工的偏差 | Permitted deviations of tower parts
clause: 6.7.1
stage: part
unit: mm
rows:
  - key: wall-size
    group: 壁板 | Wall plate
    item: 长度 L、宽度 B | Length L and width B
    characteristic: cut-size
    limit: ±2
  - key: wall-squareness
    group: 壁板 | Wall plate
    item: 板边垂直度 δ | Squareness δ of the edges
    characteristic: squareness
    limit: ≤ 2
  - key: diaphragm-size
    group: 隔板 | Diaphragm
    item: 长度 L、宽度 B | Length L and width B
    characteristic: cut-size
    limit: ±1
  - key: diaphragm-slots
    group: 隔板 | Diaphragm
    item: 槽口中心距 S1、S2 | Cut-out centres S1 and S2
    characteristic: position
    limit: ±2
  - key: diaphragm-diagonals
    group: 隔板 | Diaphragm
    item: 对角线长度 L1、L2 | Diagonal lengths L1 and L2
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: diaphragm-flatness
    group: 隔板 | Diaphragm
    item: 平面度 | Flatness
    characteristic: flatness
    limit: ≤ 2 per 1000 mm
errata:
  - kind: misprint
    cells: [diaphragm-diagonals]
    what: 项目写作对角线长度，限值却是 ≤4 mm。 | The item is named diagonal length, yet its limit is ≤ 4 mm.
    reading: 指两对角线之差，同表 11 和表 14。 | It is the difference between the diagonals, as in Table 11 and Table 14.
