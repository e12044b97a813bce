title: 非端面传力钢塔立式预拼装的允许偏差 | Permitted deviations in upright trial assembly of non-end-bearing towers
clause: 12.3.2
stage: trial-assembly
unit: mm
variables:
  n: 预拼装节段数 | Number of segments assembled | count
rows:
  - key: height
    item: 预拼高度 H | Assembled height H
    characteristic: length
    limit: ±2 n
  - key: plumbness
    item: 垂直度 | Verticality
    characteristic: plumbness
    limit: ≤ 1/8000
    unit: ratio
    note: 或按设计要求；弧形塔改为控制轴线偏离度 | Or as the design requires; a curved tower is controlled by the departure of its axis instead
  - key: misalignment
    item: 错边量 | Misalignment
    characteristic: misalignment
    limit: ≤ 2.0
    also:
      - key: corners
        when: 个别角点 | Isolated corner points
        limit: ≤ 3.0
  - key: anchor-point
    item: 锚点坐标 | Anchor point coordinates
    characteristic: position
    limit: ±3.0
  - key: tube-exit
    item: 锚管出口点坐标 | Coordinates of the anchor tube exit
    characteristic: position
    limit: ±3.0
errata:
  - kind: misprint
    cells: [plumbness]
    what: 印作 1/8000 mm，比值带了长度单位。 | Printed as 1/8000 mm, a ratio with a unit of length.
    reading: 是比值 1/8000。 | The ratio 1/8000.
