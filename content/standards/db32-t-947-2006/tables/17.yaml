title: 梁段制造尺寸允许偏差 | Permitted deviations of finished segments
clause: 13.4
stage: member
unit: mm
variables:
  L: 梁段长度 | Segment length | length
  S1: 纵肋间距 | Longitudinal rib spacing | length
  S2: 横隔板间距 | Transverse diaphragm spacing | length
rows:
  - key: length
    item: 梁长（顶板 L1、底板 L2） | Length (deck L1, bottom L2)
    characteristic: length
    limit: ±2
    method: 用钢盘尺量两端检查线之间 | Long steel tape between the check lines at the ends
    note: 合拢段的长度依实测而定 | The closure segment's length comes from site measurement
  - key: depth-centre
    group: 梁高 | Depth
    item: 中高 H | At the centre, H
    characteristic: section-height
    limit: ±2
    method: 用激光仪从底部起量两端口 | Laser instrument at both ends, from the soffit
  - key: depth-edge
    group: 梁高 | Depth
    item: 边高 H1、H2 | At the edges, H1 and H2
    characteristic: section-height
    limit: ±2
    method: 用激光仪从底部起量两端口 | Laser instrument at both ends, from the soffit
  - key: half-width-2-lanes
    group: 半宽（梁 B/2、顶板 B1/2、底板 B2/2） | Half width (girder B/2, deck B1/2, bottom B2/2)
    item: 2 车道 | 2 lanes
    characteristic: section-width
    limit: ±2.5
    method: 用钢盘尺量两端口 | Long steel tape, at both ends
  - key: half-width-4-lanes
    group: 半宽（梁 B/2、顶板 B1/2、底板 B2/2） | Half width (girder B/2, deck B1/2, bottom B2/2)
    item: 4 车道 | 4 lanes
    characteristic: section-width
    limit: ±3
    method: 用钢盘尺量两端口 | Long steel tape, at both ends
  - key: half-width-6-lanes
    group: 半宽（梁 B/2、顶板 B1/2、底板 B2/2） | Half width (girder B/2, deck B1/2, bottom B2/2)
    item: 6 车道 | 6 lanes
    characteristic: section-width
    limit: ±4
    method: 用钢盘尺量两端口 | Long steel tape, at both ends
  - key: diagonals
    item: 端口对角线差 | Diagonal difference of the end section
    characteristic: diagonal-difference
    limit: ≤ 6
    method: 用钢尺量两对角线，取差值 | Steel tape on both diagonals
  - key: anchor-level
    group: 锚箱位置 | Anchor box position
    item: 同一梁段两锚箱的高差 | Level difference between a segment's two anchor boxes
    characteristic: level
    limit: ≤ 5
    method: 水准仪 | Level
  - key: anchor-distance
    group: 锚箱位置 | Anchor box position
    item: 锚箱至端口的距离 L1、L2 | Distances L1 and L2 from anchor box to segment ends
    characteristic: position
    limit: ±2
    method: 用钢盘尺量到两端检查线 | Long steel tape to the check lines at the ends
  - key: deck-corners
    group: 顶板 | Deck
    item: 四角（A、B、C、D）水平 | Level of the corners A, B, C and D
    characteristic: level
    limit: ±6
    method: 激光仪；测点取在两端的横隔板上 | Laser instrument, at points on the end diaphragms
  - key: deck-level
    group: 顶板 | Deck
    item: 相对高差 | Relative level difference
    characteristic: level
    limit: ≤ 8
    method: 激光仪；测点取在两端的横隔板上 | Laser instrument, at points on the end diaphragms
  - key: deck-half-diagonals
    group: 顶板 | Deck
    item: 1/2 对角线（AO1、BO1、A1O1、B1O1）之差 | Difference of the 1/2 diagonals (AO1, BO1, A1O1, B1O1)
    characteristic: diagonal-difference
    limit: ≤ 8
    method: 钢尺；测点取在两端检查线上 | Steel tape, at points on the end check lines
  - key: sweep
    item: 旁弯 f | Sweep f
    characteristic: sweep
    limit: ≤ min(L/2000, 5)
    method: 激光仪、钢尺 | Laser instrument, steel rule
  - key: flatness-transverse
    group: 板面平面度 f | Plate flatness f
    item: 横桥向 | Across the bridge
    characteristic: web-flatness
    limit: ≤ S1/250
    method: S1 用钢尺量 | S1 by steel rule
  - key: flatness-longitudinal
    group: 板面平面度 f | Plate flatness f
    item: 纵桥向 | Along the bridge
    characteristic: web-flatness
    limit: ≤ S2/500
    method: S2 用钢尺量 | S2 by steel rule
errata:
  - kind: lost
    cells: [half-width-2-lanes, half-width-4-lanes, half-width-6-lanes]
    what: 所据文本把三个半宽与三种车道数逐行配对，像是每个半宽各有限值。 | This copy pairs the three half widths line by line with the three lane counts, as if each had its own limit.
    reading: 三个半宽原为一格，限值只随车道数变化；±2.5、±3、±4 正是表 9、表 15 和表 16 中全宽限值的一半。 | They share one merged cell, and the limit depends on lanes alone. ±2.5, ±3 and ±4 are half the full-width limits of Table 9, Table 15 and Table 16.
  - kind: conflict
    cells: [diagonals]
    what: 端口对角线差在本表为 6 mm，在表 9（组装）和表 15（矫正）却是 4 mm。 | The end diagonal difference is 6 mm here, but 4 mm in Table 9 (assembly) and Table 15 (straightening).
    reading: 各用于各自的工序；缺失的简图所示对角线也可能不同。 | Each holds at its own stage; the lost sketches may also have shown different diagonals.
