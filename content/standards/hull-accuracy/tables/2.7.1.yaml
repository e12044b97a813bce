title: 拼板、预制精度 | Accuracy of plate joining and sub-assembly
clause: 2.7.1
unnumbered: true
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
  L: 长度 | Length | length
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: submerged-arc-gap
    item: 埋弧自动焊间隙 | Gap for automatic submerged arc welding
    characteristic: root-gap
    limits:
      standard: 0 ~ 0.5
      permissible: ≤ 1.0
    method: 塞规 | Feeler gauge
  - key: plate-step
    item: 拼板不平度 | Step between butted plates
    characteristic: misalignment
    limits:
      standard: ≤ 0.1 t
      permissible: ≤ min(0.2 t, 2.0)
    method: 塞规 | Feeler gauge
  - key: manual-gap
    item: 手工焊坡口根部间隙 | Root gap for manual welding
    characteristic: root-gap
    limits:
      standard: ≤ 2.0
      permissible: ≤ 3.5
    method: 塞规 | Feeler gauge
  - key: fillet-gap
    item: 角接缝装配间隙 | Fit-up gap of a fillet joint
    characteristic: root-gap
    limits:
      standard: ≤ 1.5
      permissible: ≤ 3.0
    method: 塞规 | Feeler gauge
  - key: lap-gap
    item: 搭接缝间隙 | Gap of a lap joint
    characteristic: contact-gap
    limits:
      standard: ≤ 1.5
      permissible: ≤ 3.0
    method: 塞规 | Feeler gauge
  - key: web-to-flange
    item: 腹板与面板的装配角度差 | Out-of-square of web and face plate
    characteristic: flange-tilt
    limits:
      standard: ≤ 2.0
      permissible: ≤ 3.0
    method: 角尺 | Square
  - key: section-straightness
    group: 角钢、球扁钢对接 | Butt joints in angles and bulb flats
    item: 直线度 | Straightness
    characteristic: straightness
    limits:
      standard: ≤ 1.0 L/1000
      permissible: ≤ 2.0 L/1000
    method: 直尺 | Straightedge
  - key: section-misalignment
    group: 角钢、球扁钢对接 | Butt joints in angles and bulb flats
    item: 错位 | Misalignment
    characteristic: misalignment
    limits:
      standard: ≤ 1.0
      permissible: ≤ 2.0
    method: 直尺 | Straightedge
  - key: frame-shape
    group: 框架与平台线型 | Frame against the lines on the platen
    item: 框架的线型误差 | Shape of the frame
    characteristic: profile-gap
    limits:
      standard: ≤ 1.0
      permissible: ≤ 2.0
  - key: frame-marks
    group: 框架与平台线型 | Frame against the lines on the platen
    item: 框架上画线的误差 | Lines marked on the frame
    characteristic: marking
    limits:
      standard: ≤ 1.5
      permissible: ≤ 3.0
  - key: member-offset
    item: 构件错位 | Misalignment of members
    characteristic: misalignment
    limit: lost
    note: 本文本只剩 1/3t ≤ a | This copy keeps only 1/3t ≤ a
errata:
  - kind: ocr
    cells: [submerged-arc-gap.standard]
    what: 本文本的标准范围写作 0~05mm，少了小数点。 | This copy has 0~05mm for the standard range, with no decimal point.
    reading: 0～0.5 mm；5 mm 会超出允许极限。 | 0 to 0.5 mm; 5 mm would pass the permissible limit.
  - kind: ocr
    cells: [plate-step, manual-gap, fillet-gap, lap-gap, web-to-flange]
    what: 本文本中项目名称被拆成单字，数值旁还有错乱的重影，如 1.5 旁的 1.3、3.0 旁的 2.0。 | In this copy the item names are broken into single characters, and values have garbled doubles, such as 1.3 beside 1.5 and 2.0 beside 3.0.
    reading: 这里取每对中清晰的一个。 | The clean value of each pair is used.
  - kind: ocr
    cells: [frame-shape, frame-marks]
    what: 本文本中这两项的名称排在两行数值之后。 | In this copy the names of these two items come after their two rows of values.
    reading: 按先后顺序对应。 | They are matched in order.
  - kind: lost
    cells: [member-offset]
    what: 此行只剩 1/3t ≤ a，没有级别、简图和处理方法。 | The row is reduced to 1/3t ≤ a, with no level, sketch or action.
    reading: 可能是错位 a 需要修正的界限；允许值已丢失。 | Probably the offset a at which correction is needed; the acceptance values are lost.
audit:
  - figures: [0.5]
    reason: The copy prints 05 without its point.
  - figures: [2.0111111]
    reason: A garbled double of 2.0mm.
