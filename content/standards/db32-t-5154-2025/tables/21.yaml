title: 端面传力钢塔立式预拼装允许偏差 | Permitted deviations in upright trial assembly of end-bearing towers
clause: 12.2.4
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
    item: 壁板、腹板错边量 | Misalignment of wall plates and webs
    characteristic: misalignment
    limit: ≤ 1.5
    also:
      - key: corners
        when: 个别角点 | Isolated corner points
        limit: ≤ 3.0
  - key: stiffener
    item: 加劲肋（错边） | Stiffeners (misalignment)
    characteristic: misalignment
    limit: ≤ 2.0
    also:
      - key: corners
        when: 个别角点 | Isolated corner points
        limit: ≤ 3.0
  - key: contact-wall
    group: 端面金属接触率 | Metal contact ratio of the end faces
    item: 壁板 | Wall plates
    characteristic: contact
    limit: ≥ 50
    unit: '%'
    note: 或按设计要求 | Or as the design requires
  - key: contact-web
    group: 端面金属接触率 | Metal contact ratio of the end faces
    item: 腹板 | Webs
    characteristic: contact
    limit: ≥ 40
    unit: '%'
    note: 或按设计要求 | Or as the design requires
  - key: contact-stiffener
    group: 端面金属接触率 | Metal contact ratio of the end faces
    item: 加劲肋 | Stiffeners
    characteristic: contact
    limit: ≥ 25
    unit: '%'
    note: 或按设计要求 | Or as the design requires
  - key: anchor-point
    item: 锚点坐标 | Anchor point coordinates
    characteristic: position
    limit: ±3.0
  - key: tube-exit
    item: 锚管出口点坐标 | Coordinates of the anchor tube exit
    characteristic: position
    limit: ±3.0
notes:
  - 接触率测点：壁板和腹板在每两条加劲肋之间测 1 点，每条加劲肋测 1 点。 | Contact is measured at 1 point in each bay between stiffeners on wall plates and webs, and at 1 point on each stiffener.
errata:
  - kind: misprint
    cells: [plumbness]
    what: 印作 1/8000 mm，比值带了长度单位。 | Printed as 1/8000 mm, a ratio with a unit of length.
    reading: 是比值 1/8000。 | The ratio 1/8000.
