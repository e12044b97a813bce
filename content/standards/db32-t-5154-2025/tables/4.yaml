title: 钢塔零件尺寸允许偏差 | Permitted deviations of tower parts
clause: 6.5.2
stage: part
unit: mm
rows:
  - key: wall-width
    group: 壁板、腹板 | Wall plate and web
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±2.0
  - key: wall-length
    group: 壁板、腹板 | Wall plate and web
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2.0
  - key: wall-diagonal
    group: 壁板、腹板 | Wall plate and web
    item: 对角线差（L1 与 L2 之差） | Diagonal difference (between L1 and L2)
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: diaphragm-length
    group: 横隔板 | Diaphragm
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±1.0
  - key: diaphragm-width
    group: 横隔板 | Diaphragm
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±1.0
  - key: slots-adjacent
    group: 横隔板 | Diaphragm
    item: 相邻槽口尺寸 S1、S2 | Adjacent slots S1, S2
    characteristic: position
    limit: ±1.0
  - key: slots-any
    group: 横隔板 | Diaphragm
    item: 任意两槽口尺寸 | Any two slots
    characteristic: position
    limit: ±2.0
  - key: diaphragm-flatness
    group: 横隔板 | Diaphragm
    item: 平面度 | Flatness
    characteristic: flatness
    limit: ≤ 2.0 per 1 m
  - key: diaphragm-edge
    group: 横隔板 | Diaphragm
    item: 板边垂直度 | Squareness of the plate edges
    characteristic: squareness
    limit: ≤ 1.0
  - key: diaphragm-diagonal
    group: 横隔板 | Diaphragm
    item: 对角线差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: other-size
    group: 其他 | Other parts
    item: 长度、宽度 | Length and width
    characteristic: cut-size
    limit: ±2.0
    note: 工艺有要求时以工艺为准 | Unless the procedure sets its own figure
