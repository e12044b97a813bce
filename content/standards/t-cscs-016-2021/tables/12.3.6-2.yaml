title: 钢筋桁架楼承板结构尺寸允许偏差 | Permitted deviations of steel-bar truss deck
clause: 12.3.6
stage: member
unit: mm
variables:
  L: 楼承板长度 | Deck length | length
rows:
  - key: length
    item: 楼承板长度 | Deck length
    characteristic: length
    limit:
      L ≤ 5 m: +6 0
      L > 5 m: +10 0
  - key: width
    item: 楼承板宽度 | Deck width
    characteristic: section-width
    limit: doubtful ±4
  - key: cover
    item: 保护层厚度 | Concrete cover
    characteristic: other-size
    limit: lost
  - key: truss-spacing
    item: 钢筋桁架间距 | Truss spacing
    characteristic: position
    limit: doubtful ±10
  - key: lap-width
    item: 搭接边宽度 | Width of the lapping edge
    characteristic: other-size
    limit: doubtful ±2
  - key: lap-height
    item: 搭接边高度 | Height of the lapping edge
    characteristic: other-size
    limit: doubtful ±2
errata:
  - kind: lost
    cells: [width, cover, truss-spacing, lap-width, lap-height]
    what: 所据文本在长度之后有五个栏目，却只有四个值（±4、±10、±2、±2），各值归哪一栏无法确定。 | After the length, this copy has five headings but only four values (±4, ±10, ±2, ±2), so their columns are uncertain.
    reading: 可能如此处所列，缺的是保护层一格；表 12.3.6-1 对保护层给的是 ±2 mm。 | Probably as shown here, with the cell for cover missing; Table 12.3.6-1 gives ±2 mm for cover.
