title: 屋架、桁架、梁的垂直度和侧弯允许偏差 | Permitted plumbness and sweep of trusses and beams
clause: 7.7.3
stage: erection
unit: mm
variables:
  H: 跨中高度 | Depth at midspan | height
  L: 跨度 | Span | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: plumbness
    item: 跨中的垂直度 | Plumbness at midspan
    characteristic: plumbness
    limits:
      level-1: ≤ min(H/250, 15.0)
      level-2-4: ≤ min(H/250, 10.0)
  - key: sweep
    item: 侧向弯曲矢高 f | Sweep f
    characteristic: sweep
    limits:
      level-1:
        L ≤ 30 m: ≤ min(L/1000, 10.0)
        30 m < L ≤ 60 m: ≤ min(L/1000, 30.0)
        L > 60 m: ≤ min(L/1000, 50.0)
      level-2-4: lost
errata:
  - kind: lost
    cells: [sweep]
    what: 此文本中侧弯每档只有一个限值，而表有两列级别；分档用 l，公式用 L。 | In this copy each sweep band has one limit under two level columns. The bands use l and the formula L.
    reading: 可能各级通用，也可能 2～4 级一列已丢失；数值与 GB 50205 相同，故列在 1 级。l 与 L 同指跨度。 | The limit may serve all levels, or the column for levels 2 to 4 may be lost. The figures are those of GB 50205, so they stand under level 1. l and L are the same span.
    unverified: true
