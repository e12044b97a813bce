title: 横联组装尺寸允许偏差 | Permitted deviations of sway frames at fit-up
clause: 8.3
stage: fit-up
unit: mm
rows:
  - { key: height, item: 桁高 H | Truss depth H, characteristic: section-height, limit: lost }
  - { key: length-welded, group: 全长 | Overall length, item: L（焊接） | L (welded), characteristic: length, limit: +1.0 -3.0 }
  - { key: length-bolted, group: 全长 | Overall length, item: L0（栓接） | L0 (bolted), characteristic: length, limit: +4.0 0 }
  - { key: node-spacing, item: 节点间距 L1、L2 | Node spacings L1 and L2, characteristic: position, limit: ±2.0 }
  - { key: diagonal-offset, item: 斜杆盖板接口的横向错位 | Sideways offset at the cover-plate joint of a diagonal, characteristic: misalignment, limit: ≤ 2.0 }
  - { key: flatness, item: 平面度 | Flatness, characteristic: flatness, limit: ≤ 3.0 }
errata:
  - kind: lost
    cells: [height]
    what: 所据文本中，桁高的允许偏差一格是空的。 | In this copy the limit for truss depth is blank.
    reading: 无法确定。表 22 给成品的是 ±2.0，但其他项目的组装值与成品值并不都相同。 | Unknown. Table 22 gives ±2.0 for the finished frame, but fit-up and finished values differ in other rows.
