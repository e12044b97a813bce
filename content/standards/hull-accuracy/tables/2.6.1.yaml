title: 零件加工精度 | Accuracy of formed parts
clause: 2.6.1
unnumbered: true
stage: part
unit: mm
variables:
  h: 型材边宽 | Width of the section's leg | width
  L: 长度 | Length | length
  c: 尺寸 c（本文本未定义） | Dimension c (not defined in this copy) | mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: levelling
    group: 校平 | Levelling
    item: 每平方米的平面度，板厚 8 mm | Flatness per square metre, plate 8 mm thick
    characteristic: flatness
    limits:
      standard: ±1.5
      permissible: ±2.5
    method: 目测 | By eye
  - key: section-deviation
    group: 校直 | Straightening
    item: 型材偏差 | Deviation of a section
    characteristic: other-size
    limits:
      standard: ±1.5 h/100
      permissible: ±2.0 h/100
    method: 目测、直尺 | By eye and straightedge
  - key: section-straightness
    group: 校直 | Straightening
    item: 型材直线度 | Straightness of a section
    characteristic: straightness
    limits:
      standard: ≤ L/1000
      permissible: ±1.5 L/1000
  - key: bilge
    group: 滚弯 | Rolling
    item: 船舯舭部弯板 | Bilge plates amidships
    characteristic: profile-gap
    limits:
      standard: ±5.0
      permissible: ±7.5
    method: 样板 | Template
  - key: single-curvature
    group: 滚弯 | Rolling
    item: 单曲度板对样板 | Singly curved plate against its template
    characteristic: profile-gap
    limits:
      standard: ±5.0
      permissible: ±7.5
    method: 样板 | Template
  - key: cylinder
    group: 滚弯 | Rolling
    item: 圆筒体，板厚 ≥ 8，直径 500 mm 以上 | Cylinders of plate ≥ 8 thick and 500 mm or more in diameter
    characteristic: profile-gap
    limits:
      standard: ±2.5
      permissible: ±3.5
    method: 样板 | Template
  - key: keel-centreline
    group: 压制 | Pressing
    item: 平板龙骨中线 | Centreline of the flat keel
    characteristic: axis-offset
    limits:
      standard: ≤ 1.0
      permissible: ≤ 1.5
    method: 样板 | Template
  - key: keel-gap
    group: 压制 | Pressing
    item: 平板龙骨与样板的间隙 | Gap between flat keel and template
    characteristic: profile-gap
    limits:
      standard: ±5.0
      permissible: ±7.5
    method: 样板 | Template
  - key: shell-gap
    group: 压制 | Pressing
    item: 外板与样板的间隙 | Gap between shell plate and template
    characteristic: profile-gap
    limits:
      standard: ±5.0
      permissible: ±7.5
    method: 样板 | Template
  - key: frame-curvature
    group: 顶弯肋骨、横梁、纵骨 | Bending frames, beams and longitudinals
    item: 弯曲度 | Curvature
    characteristic: profile-gap
    limits:
      standard: ±2.5
      permissible: ±3.5
    method: 平台线型 | Lines on the platen
  - key: frame-flatness
    group: 顶弯肋骨、横梁、纵骨 | Bending frames, beams and longitudinals
    item: 平面度 | Flatness
    characteristic: flatness
    limits:
      standard: ≤ 1.0 L/1000
      permissible: ≤ 1.5 L/1000
    method: 平台线型 | Lines on the platen
  - key: flange-angle
    group: 折边 | Flanging
    item: 折角与样板的间隙 | Gap between the bend and its template
    characteristic: profile-gap
    limits:
      standard: ≤ 1.0 c/100
      permissible: ≤ 2.0 c/100
    method: 样板 | Template
  - key: flange-web
    group: 折边 | Flanging
    item: 腹板高度 h | Web depth h
    characteristic: section-height
    limits:
      standard: ±2.0
      permissible: ±3.0
    method: 样板 | Template
  - key: flange-width
    group: 折边 | Flanging
    item: 面板宽度 b | Flange width b
    characteristic: section-width
    limits:
      standard: ±2.0
      permissible: ±3.0
    method: 样板 | Template
  - key: flange-straightness
    group: 折边 | Flanging
    item: 折边直线度 | Straightness of the flanged edge
    characteristic: straightness
    limits:
      standard: ≤ 1.0 L/1000
      permissible: ≤ 1.5 L/1000
    method: 样板 | Template
  - key: wave-pitch
    group: 波形板压制 | Pressing corrugated plate
    item: 波距 b | Pitch b
    characteristic: other-size
    limits:
      standard: ±2.0
      permissible: ±3.0
    method: 样板 | Template
  - key: wave-height
    group: 波形板压制 | Pressing corrugated plate
    item: 波高 h | Height h
    characteristic: other-size
    limits:
      standard: ±2.5
      permissible: ±3.5
    method: 样板 | Template
  - key: trough-depth
    group: 槽型板压制 | Pressing troughed plate
    item: 槽深 h | Trough depth h
    characteristic: other-size
    limits:
      standard: doubtful ±2.0
      permissible: doubtful ±3.0
    method: 样板 | Template
  - key: trough-width
    group: 槽型板压制 | Pressing troughed plate
    item: 槽宽 b1 | Trough width b1
    characteristic: other-size
    limits:
      standard: doubtful ±2.5
      permissible: doubtful ±3.5
    method: 样板 | Template
  - key: heated-centreline
    group: 水火加工：平板龙骨板、艏柱、艉柱 | Line heating of flat keel plates, stem and stern frame
    item: 中心线 | Centreline
    characteristic: axis-offset
    limits:
      standard: ≤ 1.0
      permissible: ≤ 2.0
    method: 样板 | Template
  - key: heated-across
    group: 水火加工：平板龙骨板、艏柱、艉柱 | Line heating of flat keel plates, stem and stern frame
    item: 横向曲度 | Transverse curvature
    characteristic: profile-gap
    limits:
      standard: ≤ 3.0
      permissible: ≤ 5.0
    method: 样板 | Template
  - key: heated-along
    group: 水火加工：平板龙骨板、艏柱、艉柱 | Line heating of flat keel plates, stem and stern frame
    item: 纵向曲度 | Longitudinal curvature
    characteristic: profile-gap
    limits:
      standard: ≤ 3.0
      permissible: ≤ 5.0
    method: 样板 | Template
  - key: double-across
    group: 水火加工：双曲度板 | Line heating of doubly curved plate
    item: 横向曲度 | Transverse curvature
    characteristic: profile-gap
    limits:
      standard: ≤ 3.0
      permissible: ≤ 5.0
    method: 样板 | Template
  - key: double-along
    group: 水火加工：双曲度板 | Line heating of doubly curved plate
    item: 纵向曲度 | Longitudinal curvature
    characteristic: profile-gap
    limits:
      standard: ≤ 3.0
      permissible: ≤ 5.0
    method: 样板 | Template
errata:
  - kind: ocr
    cells: [levelling]
    what: 本文本中项目写作“板厚 8mm/m² 平面度”，板厚前没有大于或小于号。 | In this copy the item reads "thickness 8mm/m² flatness", with no sign before the thickness.
    reading: 指每平方米的平面度；是否也用于其他板厚，无从得知。 | Flatness per square metre. Whether it covers other thicknesses cannot be known.
  - kind: misprint
    cells: [section-straightness]
    what: 标准范围写作 ≤ 1/1000，允许极限却写作 ±1.5/1000，都没有写长度。 | The standard range is ≤ 1/1000 but the permissible limit is ±1.5/1000, and neither names the length.
    reading: 都是相对于长度的比值。 | Both are shares of the length.
  - kind: misprint
    cells: [wave-height.permissible]
    what: 波高 h 的允许极限写作 B ± 3.5。 | The permissible limit for height h is written B ± 3.5.
    reading: '字母有误，指 h ± 3.5。 | The letter is wrong: h ± 3.5.'
  - kind: conflict
    cells: [trough-depth, trough-width]
    what: 槽型板两行照抄了波形板的单元格：槽深 h 配的是 b，槽宽 b1 配的是 h。 | The trough rows repeat the cells for corrugated plate, so depth h has the values for b, and width b1 those for h.
    reading: 两行是否对调，无从得知。 | Whether the two rows are swapped cannot be known.
  - kind: lost
    cells: [flange-angle]
    what: 本文本没有 c 的定义，也没有简图。 | This copy has neither a definition of c nor a sketch.
  - kind: ocr
    cells: [double-across]
    what: 本文本中项目名称少了第一个字。 | The item's name has lost its first character in this copy.
    reading: 下一行是纵向，此行应是横向。 | The next row is longitudinal, so this one is transverse.
audit:
  - figures: [44, 17, 4, 72]
    reason: Conversion noise in the method column, not values.
