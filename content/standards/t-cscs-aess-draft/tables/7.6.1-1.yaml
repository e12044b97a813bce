title: 焊接 H 型钢组装尺寸的允许偏差 | Permitted fit-up deviations of welded H-sections
clause: 7.6.1
unnumbered: true
stage: fit-up
unit: mm
variables:
  h: 截面高度 | Section depth | height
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
      level-1:
        h < 500: ±2.0
        500 ≤ h ≤ 1000: ±3.0
        h > 1000: ±4.0
      level-2-4: ±1.0
  - key: width
    item: 截面宽度 b | Section width b
    characteristic: section-width
    limits:
      level-1: ±3.0
      level-2-4: ±1.0
  - key: misalignment
    item: 连接处错边 | Misalignment at joints
    characteristic: misalignment
    limits:
      level-1: ≤ 2.0
      level-2-4: ≤ 1.0
errata:
  - kind: misprint
    what: 第一档写作 H，其余写作 h。 | The first band is written with H and the others with h.
    reading: 都是截面高度 h。 | All mean the depth h.
  - kind: conflict
    cells: [misalignment.level-2-4]
    what: 本表允许 3、4 级错边 1.0 mm，表 3.0-2 却要求这两级对接无错边。 | This table allows 1.0 mm at levels 3 and 4, where Table 3.0-2 allows no misalignment at butt joints.
