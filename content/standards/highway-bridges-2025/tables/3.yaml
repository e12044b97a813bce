title: 钢塔节段端面机加工质量要求 | Machined end faces of steel tower segments
clause: 6.2.6
stage: member
unit: mm
variables:
  A: 端面面积 | Area of the end face | m²
rows:
  - key: length
    item: 构件长度 L | Member length L
    characteristic: length
    limit: ±2
    method: 钢尺 | Steel rule
  - key: flatness
    group: 平面度 | Flatness
    item: 全平面 | Over the whole face
    characteristic: flatness
    limit:
      A ≤ 40: ≤ 0.25
      A > 40: ≤ 0.4
    method: 精密激光测量 | Precision laser measurement
  - key: flatness-local
    group: 平面度 | Flatness
    item: 每米 | Per metre
    characteristic: flatness
    limit:
      A ≤ 40: ≤ 0.08 per 1 m
      A > 40: not-given
    method: 精密激光测量 | Precision laser measurement
  - key: end-tilt
    item: 两端面的倾斜度 | Tilt of the two end faces
    characteristic: end-squareness
    limit: doubtful ≤ 0.5
    method: 精密激光测量 | Precision laser measurement
  - key: end-squareness
    item: 端面对轴线的垂直度（顺桥向和横桥向） | Squareness of the end face to the axis, along and across the bridge
    characteristic: end-squareness
    limit: ≤ 1/10000
    unit: ratio
    method: 精密激光测量 | Precision laser measurement
  - key: roughness
    item: 表面粗糙度 Ra | Surface roughness Ra
    characteristic: roughness
    limit: ≤ 12.5
    unit: µm
    method: 粗糙度仪，或与样块对比 | Roughness meter or comparison specimen
notes:
  - 简图已缺失，图中 L 为构件长度，H、B 为截面的高和宽。 | The sketch is lost. In it L was the member length, and H and B the depth and width of the section.
errata:
  - kind: lost
    cells: [end-tilt]
    what: 0.5 没有单位，表头未注单位，简图也已缺失。 | The 0.5 has no unit. The table states none, and its sketch is lost.
    reading: 可能是 0.5 mm。 | Probably 0.5 mm.
