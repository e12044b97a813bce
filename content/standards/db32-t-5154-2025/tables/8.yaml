title: 板单元组装允许偏差 | Permitted deviations in the fit-up of panels
clause: 7.2
stage: fit-up
unit: mm
rows:
  - key: wall-length
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 长度 | Length
    characteristic: length
    words: 工艺量，按工艺取值 | Fabrication allowance, set by the procedure
  - key: wall-width
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 宽度 B | Width B
    characteristic: section-width
    limit: ±2.0
  - key: rib-spacing-ends
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板肋间距 S、S1，端部和隔板处 | Rib spacing S, S1, at ends and diaphragms
    characteristic: position
    limit: ±1.0
  - key: rib-spacing-unnamed
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板肋间距，未注明部位 | Rib spacing, location not named
    characteristic: position
    limit: doubtful ±2.0
  - key: rib-spacing-other
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板肋间距，其他位置 | Rib spacing, elsewhere
    characteristic: position
    limit: doubtful ±1.0
  - key: rib-location
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板肋定位距离 L | Rib locating distance L
    characteristic: position
    limit: ±1.0
  - key: end-groups
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 两端孔群中心距 | Centres of the end hole groups
    characteristic: hole-spacing
    limit: ±2.0
  - key: wall-rib-squareness
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板肋垂直度 | Rib squareness
    characteristic: squareness
    limit: ≤ 1.0
  - key: rib-gap
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板肋组装间隙 Δ | Rib fit-up gap Δ
    characteristic: root-gap
    limit: ≤ 1.0
  - key: diaphragm-length
    group: 隔板单元 | Diaphragm panels
    item: 长度 L | Length L
    characteristic: length
    limit: ±1.0
  - key: diaphragm-width
    group: 隔板单元 | Diaphragm panels
    item: 宽度 B | Width B
    characteristic: section-width
    limit: ±1.0
  - key: diaphragm-flatness
    group: 隔板单元 | Diaphragm panels
    item: 平面度 f | Flatness f
    characteristic: flatness
    limit: ≤ 1.0 per 1 m
  - key: diaphragm-rib-squareness
    group: 隔板单元 | Diaphragm panels
    item: 板肋垂直度 | Rib squareness
    characteristic: squareness
    limit: ≤ 1.0
  - key: diaphragm-rib-spacing
    group: 隔板单元 | Diaphragm panels
    item: 板肋组装间距 | Rib spacing
    characteristic: position
    limit: ±1.0
errata:
  - kind: ocr
    cells: [rib-spacing-unnamed, rib-spacing-other]
    what: 本文本中板肋间距只有两种部位，却有三个值，其中 ±2.0 没有部位。 | In this copy rib spacing has three values for two locations, and the ±2.0 has no label.
    reading: 其他位置可能是 ±2.0；多出的 ±1.0 可能来自下一行。 | Probably ±2.0 elsewhere; the extra ±1.0 may have come from the next row.
