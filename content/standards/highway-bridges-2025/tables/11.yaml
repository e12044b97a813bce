title: 钢箱梁零件加工尺寸允许偏差 | Permitted deviations of box girder parts
clause: 6.7.1
stage: part
unit: mm
rows:
  - key: plate-length
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2
  - key: plate-width
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±2
  - key: plate-diagonals
    group: 顶板、底板、腹板 | Deck, bottom and web plates
    item: 对角线差（D1 与 D2） | Diagonal difference (D1 and D2)
    characteristic: diagonal-difference
    limit: ≤ 3
  - key: longitudinal-length
    group: 纵隔板 | Longitudinal diaphragm
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2
  - key: longitudinal-width
    group: 纵隔板 | Longitudinal diaphragm
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±2
  - key: transverse-length
    group: 横隔板 | Transverse diaphragm
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2
  - key: transverse-width
    group: 横隔板 | Transverse diaphragm
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±1
  - key: transverse-diagonals
    group: 横隔板 | Transverse diaphragm
    item: 对角线差（ΔL3 与 ΔL4） | Diagonal difference (ΔL3 and ΔL4)
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: transverse-flatness
    group: 横隔板 | Transverse diaphragm
    item: 面板平面度 f | Plate flatness f
    characteristic: flatness
    limit: ≤ 3 per 1000 mm
  - key: transverse-holes
    group: 横隔板 | Transverse diaphragm
    item: 孔距 d2 | Hole spacing d2
    characteristic: hole-spacing
    limit: ±3
  - key: slots-any
    group: 横隔板 | Transverse diaphragm
    item: 任意两槽口中心距 S1 | Centres S1 of any two cut-outs
    characteristic: position
    limit: ±2
  - key: slots-adjacent
    group: 横隔板 | Transverse diaphragm
    item: 相邻两槽口中心距 S2 | Centres S2 of adjacent cut-outs
    characteristic: position
    limit: ±1
  - key: hanger-length
    group: 吊索锚固 | Hanger anchorage
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2
  - key: hanger-width
    group: 吊索锚固 | Hanger anchorage
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±2
  - key: hanger-hole-spacing
    group: 吊索锚固 | Hanger anchorage
    item: 孔间距 S | Hole spacing S
    characteristic: hole-spacing
    limit: ±2
  - key: hanger-hole-diameter
    group: 吊索锚固 | Hanger anchorage
    item: 孔直径 d | Hole diameter d
    characteristic: hole-diameter
    limit: +2 0
  - key: anchor-plate-size
    group: 锚拉板 | Anchor plate
    item: 长度 L、高度 H | Length L and height H
    characteristic: cut-size
    limit: ±2
  - key: anchor-plate-slot
    group: 锚拉板 | Anchor plate
    item: 槽口宽度 b | Slot width b
    characteristic: other-size
    limit: +2 0
  - key: anchor-tube-length
    group: 锚管 | Anchor tube
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±3
  - key: anchor-tube-bore
    group: 锚管 | Anchor tube
    item: 内径 d | Inside diameter d
    characteristic: diameter
    limit: +2 0
errata:
  - kind: ocr
    cells: [plate-diagonals, transverse-diagonals]
    what: 所据文本中对角线差的绝对值符号丢失，表 14、表 17 也是如此。 | This copy has lost the absolute-value bars round the diagonal differences, here and in Table 14 and Table 17.
    reading: 限制的是差的绝对值。 | The size of the difference is limited, whatever its sign.
