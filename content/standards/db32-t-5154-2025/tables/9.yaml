title: 锚箱单元组装允许偏差 | Permitted deviations in the fit-up of anchor box units
clause: 7.3
stage: fit-up
unit: mm
rows:
  - key: width
    item: 宽度 b | Width b
    characteristic: section-width
    limit: doubtful +3.0 +2.0
  - key: web-spacing
    item: 腹板间距 S | Web spacing S
    characteristic: position
    limit: +2.0 0
  - key: concentricity
    item: 锚垫板与承压板同心度 | Concentricity of anchor plate and bearing plate
    characteristic: axis-offset
    limit: ≤ 1.0
  - key: squareness
    item: 锚拉板对承压板的垂直度 | Squareness of anchor tie plate to bearing plate
    characteristic: squareness
    limit: ≤ 2.0
  - key: contact
    item: 锚垫板与承压板密贴度 | Gap between anchor plate and bearing plate
    characteristic: contact-gap
    limit: ≤ 0.5
errata:
  - kind: ocr
    cells: [width]
    what: 本文本中 +3.0 和 +2.0 分在两行，第二行没有名称。 | In this copy +3.0 and +2.0 stand on separate rows, and the second has no label.
    reading: 可能是上偏差 +3.0、下偏差 +2.0；简图缺失，无法确认。 | Probably an upper deviation of +3.0 and a lower one of +2.0; without the sketch this cannot be confirmed.
