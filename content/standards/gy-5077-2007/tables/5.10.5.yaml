title: 焊缝连接组装允许偏差 | Permitted deviations in fit-up for welding
clause: 5.10.5
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
  b: 宽度 | Width | width
rows:
  - key: misalignment
    item: 对口错边 Δ | Misalignment Δ
    characteristic: misalignment
    limit: ≤ min(t/10, 3.0)
  - key: gap
    item: 间隙 a | Root gap a
    characteristic: root-gap
    limit: ±1.0
  - key: lap-length
    item: 搭接长度 a | Lap length a
    characteristic: other-size
    limit: ±5.0
  - key: lap-gap
    item: 缝隙 Δ | Gap Δ between faces
    characteristic: contact-gap
    limit: ≤ 1.5
  - key: height
    item: 高度 h | Depth h
    characteristic: section-height
    limit: ±2.0
  - key: squareness
    item: 垂直度 Δ | Squareness Δ
    characteristic: flange-tilt
    limit: ≤ min(b/100, 3.0)
  - key: centre-offset
    item: 中心偏移 e | Centre offset e
    characteristic: web-offset
    limit: ±2.0
  - key: offset-joint
    group: 型钢错位 | Offset of sections
    item: 连接处 | At connections
    characteristic: misalignment
    limit: ≤ 1.0
  - key: offset-other
    group: 型钢错位 | Offset of sections
    item: 其他处 | Elsewhere
    characteristic: misalignment
    limit: ≤ 2.0
  - key: box-height
    group: 箱形截面 | Box section
    item: 高度 h | Depth h
    characteristic: section-height
    limit: ±2.0
  - key: box-width
    group: 箱形截面 | Box section
    item: 宽度 b | Width b
    characteristic: section-width
    limit: ±2.0
  - key: box-squareness
    group: 箱形截面 | Box section
    item: 垂直度 Δ | Squareness Δ
    characteristic: squareness
    limit: ≤ min(b/200, 3.0)
errata:
  - kind: ocr
    cells:
      - squareness
      - box-squareness
      - offset-joint
      - offset-other
    what: 所据文本缺示意图，两行同名为“垂直度”；型钢错位的两个数值滑进了示意图一列。 | With the sketches lost, two rows of this copy are both called squareness. The two figures for offset of sections have slid into the sketch column.
    reading: 按行的顺序，b/200 属于箱形截面；b/100 与高度、中心偏移同组，大概指 H 形或 T 形截面。 | By the order of the rows, b/200 belongs to the box section. b/100 goes with depth and centre offset, probably for an H- or T-section.
    unverified: true
