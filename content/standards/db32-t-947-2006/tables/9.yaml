title: 梁段组装允许偏差 | Permitted deviations in assembling segments
clause: 7.3.3
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: misalignment
    item: 板单元拼接的对接错边 Δ | Misalignment Δ of butted panels
    characteristic: misalignment
    limit:
      t ≤ 25: ≤ 0.5
      t > 25: ≤ 1.0
    method: 钢板尺 | Steel rule
  - key: gap
    item: 对接板间隙 a | Gap a between butted plates
    characteristic: root-gap
    limit: ±2
    method: 样板或钢板尺 | Template or steel rule
  - key: bottom-misalignment
    item: 平底板与斜底板的对接错边 Δ | Misalignment Δ of flat and inclined bottom plates
    characteristic: misalignment
    limit: ≤ 1.0
    method: 样板 | Template
  - key: depth
    item: 梁段高度 H | Segment depth H
    characteristic: section-height
    limit: ±2
    note: 在拼接处 | At the splice
    method: 钢盘尺 | Long steel tape
  - key: hangers-transverse
    item: 两吊点横向中心距 B | Crosswise centres B of two hanger points
    characteristic: position
    limit: ±4
    note: 返线到腹板上量 | Transferred to the web
    method: 钢盘尺 | Long steel tape
  - key: hangers-longitudinal
    item: 两吊点纵向中心距 S | Lengthwise centres S of two hanger points
    characteristic: position
    limit: ±3
    note: 返线到腹板上量 | Transferred to the web
    method: 钢盘尺 | Long steel tape
  - key: hangers-stagger
    item: 两侧吊点纵向错位 Δ | Lengthwise offset Δ between hanger points on the two sides
    characteristic: position
    limit: ±2
    note: 返线到腹板上量 | Transferred to the web
    method: 钢盘尺 | Long steel tape
  - key: transverse-spacing
    item: 横隔板间距 | Transverse diaphragm spacing
    characteristic: position
    limit: ±3
    method: 钢盘尺 | Long steel tape
  - key: longitudinal-spacing
    item: 纵隔板间距 | Longitudinal diaphragm spacing
    characteristic: position
    limit: ±2
    note: 在拼接处 | At the splice
    method: 钢盘尺 | Long steel tape
  - key: web-spacing
    item: 腹板中心距 | Web centres
    characteristic: position
    limit: ±2
    note: 在拼接处 | At the splice
    method: 钢盘尺 | Long steel tape
  - key: width-2-lanes
    group: 顶（底）板宽 B1（B2） | Deck (bottom) width B1 (B2)
    item: 2 车道 | 2 lanes
    characteristic: section-width
    limit: ±5
    method: 钢盘尺 | Long steel tape
  - key: width-4-lanes
    group: 顶（底）板宽 B1（B2） | Deck (bottom) width B1 (B2)
    item: 4 车道 | 4 lanes
    characteristic: section-width
    limit: ±6
    method: 钢盘尺 | Long steel tape
  - key: width-6-lanes
    group: 顶（底）板宽 B1（B2） | Deck (bottom) width B1 (B2)
    item: 6 车道 | 6 lanes
    characteristic: section-width
    limit: ±8
    method: 钢盘尺 | Long steel tape
  - key: width-difference
    group: 顶（底）板宽 B1（B2） | Deck (bottom) width B1 (B2)
    item: 拼接处相对差 | Difference across the splice
    characteristic: other-size
    limit: ≤ 2
    method: 钢盘尺 | Long steel tape
  - key: diagonals
    item: 对角线差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 4
    note: 拼接处的横断面 | Cross-section at the splice
    method: 钢盘尺 | Long steel tape
  - key: sweep
    item: 旁弯 f | Sweep f
    characteristic: sweep
    limit: ≤ 5
    note: 腹板边偏离理论线的量 | Offset of the web edge from the theoretical line
    method: 经纬仪、钢板尺 | Theodolite, steel rule
  - key: panel-position
    item: 顶、底板板块的定位偏差 Δ | Position Δ of deck and bottom panels
    characteristic: position
    limit: ≤ 1
    note: 定位线相对理论值 | Locating line against its theoretical position
    method: 钢盘尺 | Long steel tape
  - key: hanger-level
    item: 左、右吊点高度差 Δ | Level difference Δ between left and right hanger points
    characteristic: level
    limit: ≤ 5
    method: 水准仪、钢板尺 | Level, steel rule
errata:
  - kind: ocr
    cells: [width-2-lanes, width-4-lanes, width-6-lanes]
    what: 所据文本中宽度一项作“项（底）板宽”，表名末尾多一个“篇”字。 | In this copy the width item has a wrong first character, and the table's title ends in a stray one.
    reading: 顶（底）板宽。 | Deck (bottom) plate width.
