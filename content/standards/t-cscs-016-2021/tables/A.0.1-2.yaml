title: 焊接 H 型钢外形尺寸的允许偏差 | Permitted deviations of welded H-sections
clause: A.0.1
stage: member
unit: mm
variables:
  h: 截面高度 | Section depth | height
  b: 截面宽度 | Section width | width
  L: 型钢长度 | Length of the section | length
  t: 腹板厚度 | Web thickness | thickness
rows:
  - key: depth
    item: 截面高度 h | Section depth h
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit:
      h < 500: ±2.0
      500 ≤ h ≤ 1000: ±3.0
      h > 1000: ±4.0
  - key: width
    item: 截面宽度 b | Section width b
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: length
    item: 型钢长度 | Length
    characteristic: length
    method: 钢尺 | Steel rule
    limit:
      L ≤ 6 m: doubtful ≤ +3.0
      L > 6 m: doubtful ≤ +5.0
  - key: web-offset
    item: 腹板中心偏移 | Web offset
    characteristic: web-offset
    limit: ≤ 2.0
  - key: flange-tilt
    item: 翼缘板垂直度 Δ | Flange squareness Δ
    characteristic: flange-tilt
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(b/100, 3.0)
  - key: bow
    item: 弯曲矢高 | Bow
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(L/1000, 10.0)
  - key: twist
    item: 扭曲 | Twist
    characteristic: twist
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ min(h/250, 5.0)
  - key: web-flatness
    item: 腹板局部平面度 f | Local flatness f of the web
    characteristic: web-flatness
    method: 1 m 直尺和塞尺 | 1 m straightedge and feeler gauge
    limit:
      t ≤ 6: ≤ 4.0
      6 < t < 14: ≤ 3.0
      t ≥ 14: ≤ 2.0
  - key: end-squareness
    item: 断面垂直度 | Squareness of the end
    characteristic: end-squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ±2.0
errata:
  - kind: ocr
    cells: [length]
    what: 所据文本的长度偏差只有 +3.0 和 +5.0，没有下限。 | This copy gives the length as +3.0 and +5.0, with no lower limit.
    reading: 可能是 ±3.0 和 ±5.0，也可能是下限的 0 丢失了。 | Possibly ±3.0 and ±5.0, or else a lower limit of 0 has been lost.
