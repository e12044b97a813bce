title: 焊接箱形构件组装尺寸的允许偏差 | Permitted fit-up deviations of welded box members
clause: 7.6.1
unnumbered: true
stage: fit-up
unit: mm
variables:
  B: 截面宽度 | Section width | width
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: depth
    item: 截面高度 h | Section depth h
    characteristic: section-height
    limits:
      level-1: ±2.0
      level-2-4: ±1.0
  - key: width
    item: 截面宽度 b | Section width b
    characteristic: section-width
    limits:
      level-1: ±2.0
      level-2-4: ±1.0
  - key: squareness
    item: 垂直度 | Squareness
    characteristic: squareness
    limits:
      level-1: ≤ min(B/200, 3.0)
      level-2-4: ≤ min(B/400, 1.0)
  - key: misalignment
    item: 连接处错边 | Misalignment at joints
    characteristic: misalignment
    limits:
      level-1: ≤ 2.0
      level-2-4: ≤ 1.0
errata:
  - kind: misprint
    what: 垂直度用 B 表示，而宽度记作 b。 | Squareness is written with B, while the width is called b.
    reading: B 即截面宽度 b。 | B is the width b.
  - kind: conflict
    cells: [misalignment.level-2-4]
    what: 本表允许 3、4 级错边 1.0 mm，表 3.0-2 却要求这两级对接无错边。 | This table allows 1.0 mm at levels 3 and 4, where Table 3.0-2 allows no misalignment at butt joints.
