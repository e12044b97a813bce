title: 焊接 H 型钢的允许偏差 | Permitted deviations of welded H-sections
clause: 4.12.2
stage: member
unit: mm
variables:
  h: 截面高度 | Section depth | height
  b: 截面宽度 | Section width | width
  l: 长度 | Length | length
  t: 腹板厚度 | Web thickness | thickness
rows:
  - key: height
    item: 截面高度 h | Section depth h
    characteristic: section-height
    limit:
      h ≤ 500: ±2.0
      500 < h ≤ 1000: ±3.0
      h > 1000: ±4.0
  - key: width
    item: 截面宽度 b | Section width b
    characteristic: section-width
    limit: ±3.0
  - key: web-offset
    item: 腹板中心偏移 e | Web offset e
    characteristic: web-offset
    limit: ≤ 2.0
  - key: flange-tilt
    item: 翼缘板垂直度 Δ | Flange squareness Δ
    characteristic: flange-tilt
    limit: ≤ min(b/100, 3.0)
  - key: bow
    item: 弯曲矢高（受压构件除外） | Bow (except compression members)
    characteristic: straightness
    limit: ≤ min(l/1000, 5.0)
  - key: twist
    item: 扭曲 | Twist
    characteristic: twist
    limit: ≤ min(h/250, 5.0)
  - key: web-flatness
    item: 腹板局部平面度 f | Local flatness f of the web
    characteristic: web-flatness
    limit:
      t ≤ 14: ≤ 3.0
      t > 14: ≤ 2.0
