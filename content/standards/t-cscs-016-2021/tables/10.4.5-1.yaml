title: 桥梁板梁预拼装允许偏差 | Permitted deviations in trial assembly of bridge plate girders
clause: 10.4.5
stage: trial-assembly
unit: mm
variables:
  h: 梁高 | Girder depth | height
  l: 试装全长 | Length of the trial assembly | length
rows:
  - key: depth
    item: 梁高 h | Girder depth h
    characteristic: section-height
    limit:
      h ≤ 2 m: ±2
      h > 2 m: ±4
  - key: span
    item: 跨度 | Span
    characteristic: length
    limit: ±8
    note: 两支座中心之间 | Between bearing centres
  - key: length
    item: 全长 | Overall length
    characteristic: length
    limit: ±15
    note: 全桥的长度 | Of the whole bridge
  - key: girder-spacing
    item: 主梁中心距 | Centre spacing of main girders
    characteristic: position
    limit: ±3
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ l/5000
    note: 桥中心线偏离试装段两端中心的连线 | Of the bridge centreline from the line joining the centres of the two ends
  - key: camber-difference
    item: 两片梁相对拱度差 | Difference in camber between two girders
    characteristic: level
    limit: ≤ 4
  - key: lateral-diagonals
    item: 平联节间对角线差 | Diagonal difference in a bay of lateral bracing
    characteristic: diagonal-difference
    limit: ≤ 3
  - key: cross-diagonals
    item: 横联对角线差 | Diagonal difference of cross bracing
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: lean
    item: 主梁倾斜 | Lean of a main girder
    characteristic: plumbness
    limit: ≤ 5
  - key: support-level
    item: 支点处高低差 | Difference in level at the supports
    characteristic: level
    limit: ≤ 3
    note: 三个支座调平后，第四个翘起的高度 | Lift at the remaining bearing when three are level
