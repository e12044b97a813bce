title: 整体立面偏移和整体平面弯曲的允许偏差 | Permitted overall lean and plan curvature
clause: 7.7.7
stage: erection
unit: mm
variables:
  H: 结构高度 | Height of the structure | height
  L: 结构长度 | Length of the structure | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: lean-single-storey
    group: 整体立面偏移 | Overall lean
    item: 单层 | Single-storey
    characteristic: plumbness
    limits:
      level-1: ≤ min(H/1000, 25.0)
      level-2-4: ≤ min(H/1000, 15.0)
  - key: lean-multi-storey
    group: 整体立面偏移 | Overall lean
    item: 多层、高层 | Multi-storey and tall
    characteristic: plumbness
    limits:
      level-1:
        H ≤ 60 m: ≤ min(H/2500 + 10, 30.0)
        60 m ≤ H ≤ 100 m: ≤ min(H/2500 + 10, 50.0)
        H ≥ 100 m: ≤ min(H/2500 + 10, 80.0)
      level-2-4:
        H ≤ 60 m: ≤ min(H/2500 + 10, 15.0)
        60 m ≤ H ≤ 100 m: ≤ min(H/2500 + 10, 30.0)
        H ≥ 100 m: ≤ min(H/2500 + 10, 50.0)
  - key: plan-curvature
    item: 整体平面弯曲 | Overall plan curvature
    characteristic: straightness
    limits:
      level-1: ≤ min(L/1500, 50.0)
      level-2-4: ≤ min(L/1500, 30.0)
errata:
  - kind: overlap
    cells: [lean-multi-storey]
    what: 高度分档没有说明正好 60 m 或 100 m 归哪一档。 | The height bands do not say where exactly 60 m or 100 m falls.
    reading: 可能都归中间一档。 | Probably both belong to the middle band, which names them.
