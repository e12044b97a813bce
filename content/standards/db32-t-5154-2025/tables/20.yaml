title: 块体、节段机加工精度允许偏差 | Permitted deviations in machining blocks and segments
clause: 11.3
stage: member
unit: mm
rows:
  - key: length
    item: 长度 L | Length L
    characteristic: length
    limit: ±2.0
  - key: parallelism
    item: 两端面的平行度 | Parallelism of the two end faces
    characteristic: other-size
    limit: ≤ 0.5
  - key: flatness-local
    item: 端面平面度，每米 | Flatness of the end face, per metre
    characteristic: flatness
    limit: ≤ 0.08 per 1 m
  - key: flatness-whole
    item: 端面平面度，全平面 | Flatness of the whole end face
    characteristic: flatness
    limit: ≤ 0.25
  - key: roughness
    item: 表面粗糙度 Ra | Surface roughness Ra
    characteristic: roughness
    limit: ≤ 12.5
    unit: µm
  - key: squareness
    item: 端面对轴线的垂直度，顺桥向和横桥向 | Squareness of the end face to the axis, along and across the bridge
    characteristic: end-squareness
    limit: ≤ 1/8000
    unit: ratio
    note: 或按设计要求 | Or as the design requires
errata:
  - kind: misprint
    cells: [squareness]
    what: 印作 1/8000 mm，比值带了长度单位。 | Printed as 1/8000 mm, a ratio with a unit of length.
    reading: 是比值 1/8000。 | The ratio 1/8000.
