title: 船台装配精度 | Accuracy of erection on the berth
clause: 4.0.1
unnumbered: true
stage: erection
unit: mm
variables:
  h: 艏艉端点高度 | Height of the bow or stern end point | height
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: double-bottom
    group: 中心线 | Centrelines
    item: 双层底对船台 | Double bottom to berth
    characteristic: axis-offset
    limits:
      standard: ≤ 3.0
      permissible: ≤ 5.0
  - key: decks
    group: 中心线 | Centrelines
    item: 甲板、平台、横舱壁对双层底 | Decks, platforms and transverse bulkheads to double bottom
    characteristic: axis-offset
    limits:
      standard: ≤ 5.0
      permissible: ≤ 8.0
  - key: ends
    group: 中心线 | Centrelines
    item: 艏艉端点对船台 | Bow and stern end points to berth
    characteristic: axis-offset
    limits:
      standard: < 0.1% h
      permissible: < 0.15% h
  - key: superstructure
    group: 中心线 | Centrelines
    item: 上层建筑对甲板 | Superstructure to deck
    characteristic: axis-offset
    limits:
      standard: ≤ 4.0
      permissible: ≤ 8.0
  - key: rudder-bearing
    group: 中心线 | Centrelines
    item: 上舵承对船台 | Upper rudder bearing to berth
    characteristic: axis-offset
    limits:
      standard: ≤ 4.0
      permissible: ≤ 8.0
  - key: shaft-bore
    group: 中心线 | Centrelines
    item: 轴孔中心对船台 | Shaft bore centre to berth
    characteristic: axis-offset
    limits:
      standard: ≤ 5.0
      permissible: ≤ 8.0
  - key: level-corners
    group: 水平度 | Levelness
    item: 底部、平台、甲板的四角 | Four corners of bottom, platform or deck
    characteristic: level
    limits:
      standard: ±8.0
      permissible: ±12.0
  - key: level-bulkhead
    group: 水平度 | Levelness
    item: 舱壁，左右（前后） | Bulkhead, side to side (fore and aft)
    characteristic: level
    limits:
      standard: ±4.0
      permissible: ±6.0
  - key: level-side
    group: 水平度 | Levelness
    item: 舷侧分段，前后 | Side block, fore and aft
    characteristic: level
    limits:
      standard: ±5.0
      permissible: ±10.0
  - key: level-superstructure
    group: 水平度 | Levelness
    item: 上层建筑的四角 | Four corners of the superstructure
    characteristic: level
    limits:
      standard: ±10.0
      permissible: ±15.0
  - key: frame-spacing
    item: 分段合拢口的肋距 | Frame spacing at a block joint
    characteristic: position
    limits:
      standard: ±10.0
      permissible: ±20.0
  - key: height-bulkhead
    group: 定位高度 | Setting height
    item: 舱壁 | Bulkhead
    characteristic: level
    limits:
      standard: ±3.0
      permissible: ±6.0
  - key: height-unreadable
    group: 定位高度 | Setting height
    item: 名称无法辨认的项目 | Item with an unreadable name
    characteristic: level
    limits:
      standard: doubtful ≤ 150
      permissible: doubtful ≤ 100
  - key: height-side
    group: 定位高度 | Setting height
    item: 舷侧分段 | Side block
    characteristic: level
    limits:
      standard: ±5.0
      permissible: ±8.0
  - key: height-superstructure
    group: 定位高度 | Setting height
    item: 上层建筑 | Superstructure
    characteristic: level
    limits:
      standard: ±10.0
      permissible: ±15.0
  - key: bulkhead-plumbness
    item: 舱壁垂直度 | Verticality of a bulkhead
    characteristic: plumbness
    variables:
      h: 舱壁高度 | Bulkhead height | height
    limits:
      standard: < min(0.1% h, 10)
      permissible: < min(0.12% h, 12)
  - key: overall-length
    group: 主尺度的相对偏差 | Relative deviation of main dimensions
    item: 船体总长 | Overall length
    characteristic: length
    limit: doubtful < 0.1
    unit: '%'
  - key: breadth
    group: 主尺度的相对偏差 | Relative deviation of main dimensions
    item: 船体型宽 | Moulded breadth
    characteristic: section-width
    limit: doubtful < 0.1
    unit: '%'
  - key: depth
    group: 主尺度的相对偏差 | Relative deviation of main dimensions
    item: 型深 | Moulded depth
    characteristic: section-height
    limit: doubtful < 0.1
    unit: '%'
errata:
  - kind: ocr
    cells: [superstructure.standard, rudder-bearing, shaft-bore]
    what: 本文本把 ≤ 写成了 € 或 ≪，“轴孔”写成了“轴空”。 | This copy has € or ≪ for ≤, and a wrong character in "shaft bore".
    reading: 与相邻单元格一样是 ≤。 | ≤, as in the neighbouring cells.
  - kind: ocr
    cells: [height-unreadable]
    what: 本文本中此行名称无法辨认；数值 150 和 100 远大于相邻各行，且标准范围大于允许极限。 | The row's name is unreadable in this copy. Its values, 150 and 100, are far above its neighbours', and the standard range exceeds the permissible limit.
    reading: 可能是正负号和小数点被误认，也可能是下一行的重影；项目和数值都无法确定。 | Signs and points may have been misread, or it may be a garbled double of the next row. Neither item nor values can be known.
  - kind: ocr
    cells: [bulkhead-plumbness]
    what: 本文本中此行的单元格断成两行，允许极限里的符号次序错乱。 | The cells are split over two lines in this copy, and the signs of the permissible limit are out of order.
    reading: 允许极限是小于 0.12% h 且小于 12 mm。 | The permissible limit is under 0.12% h and under 12 mm.
  - kind: ocr
    cells: [overall-length, breadth, depth]
    what: 本文本中末三行的名称有错字，各只有一个不带正负号的 < 0.1%，看不出属于哪一级。 | The last three names are garbled in this copy. Each has one unsigned < 0.1%, and its level cannot be told.
    reading: 应是总长、型宽和型深，各以自身的 0.1% 为限。 | Overall length, moulded breadth and moulded depth, each within 0.1% of itself.
