title: 非端面传力钢塔卧式预拼装的允许偏差 | Permitted deviations in horizontal trial assembly of non-end-bearing towers
clause: 12.5
stage: trial-assembly
unit: mm
variables:
  n: 预拼装节段数 | Number of segments assembled | count
rows:
  - key: length
    item: 预拼长度 L | Assembled length L
    characteristic: length
    limit: ±2 n
  - key: plumbness
    item: 垂直度 | Verticality
    characteristic: plumbness
    limit: ≤ 1/8000
    unit: ratio
    note: 或按设计要求 | Or as the design requires
  - key: misalignment
    item: 错边量 | Misalignment
    characteristic: misalignment
    limit: ≤ 2.0
    also:
      - key: corners
        when: 个别角点 | Isolated corner points
        limit: doubtful ≤ 3.0
  - key: anchor-point
    item: 锚点坐标 | Anchor point coordinates
    characteristic: position
    limit: ±3.0
  - key: tube-exit
    item: 锚管出口点坐标 | Coordinates of the anchor tube exit
    characteristic: position
    limit: ±3.0
notes:
  - '脚注 a：弧形塔改为控制轴线偏离度。 | Footnote a: a curved tower is controlled by the departure of its axis instead.'
  - '脚注 b：个别角点以 3.0 mm 为限。 | Footnote b: up to 3.0 mm at isolated corner points.'
errata:
  - kind: misprint
    cells: [plumbness]
    what: 印作 1/8000 mm，比值带了长度单位。 | Printed as 1/8000 mm, a ratio with a unit of length.
    reading: 是比值 1/8000。 | The ratio 1/8000.
  - kind: xref
    cells: [misalignment.corners]
    what: 脚注 a 标在了错边量上，脚注 b 没有标在任何一行。 | Footnote a is attached to misalignment, and footnote b to nothing.
    reading: 参照表 22，a 属于垂直度，b 属于错边量。 | As in Table 22, a belongs to verticality and b to misalignment.
