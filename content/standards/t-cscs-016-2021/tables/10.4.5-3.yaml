title: 桥梁桥面板预拼装允许偏差 | Permitted deviations in trial assembly of bridge decks
clause: 10.4.5
stage: trial-assembly
unit: mm
variables:
  l: 预拼长度 | Length of the trial assembly | length
  S1: 横肋间距 | Spacing of cross ribs | mm
  S2: 纵肋间距 | Spacing of longitudinal ribs | mm
rows:
  - key: bay-length
    item: 节间长度 | Bay length
    characteristic: position
    limit: doubtful ≤ +2
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ l/5000
    note: 桥轴线偏离预拼段两端中心的连线 | Of the bridge axis from the line joining the centres of the two ends
  - key: diagonals
    item: 节间对角线差（每个节间） | Diagonal difference of each bay
    characteristic: diagonal-difference
    limit: ≤ 3
  - key: width-2-lanes
    group: 桥面板宽度 | Deck width
    item: 两车道 | Two lanes
    characteristic: section-width
    limit: ±5
  - key: width-4-lanes
    group: 桥面板宽度 | Deck width
    item: 四车道 | Four lanes
    characteristic: section-width
    limit: ±6
  - key: width-6-lanes
    group: 桥面板宽度 | Deck width
    item: 六车道 | Six lanes
    characteristic: section-width
    limit: ±8
  - key: misalignment
    item: 桥面板对接错边 | Misalignment at deck butt joints
    characteristic: misalignment
    limit: ≤ 1.5
    note: 横梁盖板同桥面板之间，以及相邻桥面板之间 | Between a cross beam flange and the deck, and between adjacent deck plates
  - key: flatness-long
    group: 桥面板块平面度 | Flatness of a deck panel
    item: 纵向 | Lengthwise
    characteristic: web-flatness
    limit: ≤ min(S1/500, 4.0)
  - key: flatness-cross
    group: 桥面板块平面度 | Flatness of a deck panel
    item: 横向 | Crosswise
    characteristic: web-flatness
    limit: ≤ min(S2/300, 3)
  - key: level
    item: 桥面各点标高 | Level of points on the deck
    characteristic: level
    limit: ±5
  - key: stringer-spacing-joint
    group: 纵梁中心距 S | Centre spacing S of stringers
    item: 接口处 | At joints
    characteristic: position
    limit: ±1
  - key: stringer-spacing-other
    group: 纵梁中心距 S | Centre spacing S of stringers
    item: 其余处 | Elsewhere
    characteristic: position
    limit: ±2
  - key: cross-beam-spacing
    item: 桥面板块横梁间距 S | Spacing S of cross beams in a deck panel
    characteristic: position
    limit: ±3
errata:
  - kind: ocr
    cells: [bay-length]
    what: 所据文本的节间长度只有 +2，没有下限。 | This copy gives the bay length as +2, with no lower limit.
    reading: 可能是 ±2，同表 10.4.5-2。 | Probably ±2, as in Table 10.4.5-2.
