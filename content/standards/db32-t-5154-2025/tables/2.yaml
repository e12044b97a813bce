title: 零件矫正允许偏差 | Permitted deviations of straightened parts
clause: 6.2.3
stage: part
unit: mm
variables:
  L: 长度 | Length | length
rows:
  - key: plate-flatness
    group: 钢板 | Plate
    item: 平面度 f | Flatness f
    characteristic: flatness
    limit: ≤ 1.0 per 1 m
  - key: plate-straightness
    group: 钢板 | Plate
    item: 直线度 f | Straightness f
    characteristic: straightness
    limit:
      L ≤ 8 m: ≤ 2.0
      L > 8 m: ≤ 3.0
  - key: section-straightness
    group: 型钢 | Sections
    item: 直线度 f | Straightness f
    characteristic: straightness
    limit: ≤ 0.5 per 1 m
  - key: angle-squareness
    group: 型钢 | Sections
    item: 角钢肢垂直度 Δ（部位缺失） | Angle leg squareness Δ (location lost)
    characteristic: squareness
    limit: doubtful ≤ 0.5
  - key: angle-full-length
    group: 型钢 | Sections
    item: 角钢肢平面度 Δ，全长范围 | Angle leg flatness Δ, over the full length
    characteristic: flatness
    limit: doubtful ≤ 1.0
  - key: angle-flatness-joint
    group: 型钢 | Sections
    item: 角钢肢平面度 Δ，连接部位（推定） | Angle leg flatness Δ, at connections (inferred)
    characteristic: flatness
    limit: ≤ 0.5
  - key: angle-flatness-other
    group: 型钢 | Sections
    item: 角钢肢平面度 Δ，其余部位 | Angle leg flatness Δ, elsewhere
    characteristic: flatness
    limit: ≤ 1.0
  - key: web-flatness-joint
    group: 型钢 | Sections
    item: H 型钢腹板平面度 Δ，连接部位（推定） | H-section web flatness Δ, at connections (inferred)
    characteristic: web-flatness
    limit: ≤ 0.5
  - key: web-flatness-other
    group: 型钢 | Sections
    item: H 型钢腹板平面度 Δ，其余部位 | H-section web flatness Δ, elsewhere
    characteristic: web-flatness
    limit: ≤ 1.0
  - key: flange-joint
    group: 型钢 | Sections
    item: H 型钢翼板垂直度 Δ，连接部位 | H-section flange squareness Δ, at connections
    characteristic: flange-tilt
    limit: ≤ 0.5
  - key: flange-other
    group: 型钢 | Sections
    item: H 型钢翼板垂直度 Δ，其余部位 | H-section flange squareness Δ, elsewhere
    characteristic: flange-tilt
    limit: ≤ 1.0
  - key: template-angle
    item: 用角式样板检查时的角度 | Angle when checked with an angle template
    characteristic: angle
    limit: ≤ 90
    unit: °
    note: 出自脚注；本文本未标明它注在哪一行 | From the footnote; this copy does not show which row it marks
errata:
  - kind: ocr
    cells: [angle-squareness, angle-full-length]
    what: '本文本的角钢各行错位：肢垂直度一行没有部位，肢平面度却有三个值。 | The angle rows are shifted in this copy: leg squareness has no location, and leg flatness has three values.'
    reading: '前两行可能都是肢垂直度：连接部位 0.5 mm，其余 1.0 mm。 | Both rows are probably leg squareness: 0.5 mm at connections and 1.0 mm elsewhere.'
  - kind: lost
    cells: [angle-flatness-joint, web-flatness-joint]
    what: 这两个 0.5 mm 的部位在本文本中是空白。 | The location of these two 0.5 mm values is blank in this copy.
    reading: 下一行是“其余部位”，参照翼板两行，应是连接部位。 | The next row says "elsewhere", so they are for connections, as in the flange rows.
