title: 节段成品尺寸允许偏差 | Permitted deviations of finished segments
clause: 14.4
stage: member
unit: mm
variables:
  W: 纵肋中心距 | Spacing of longitudinal ribs | mm
  S: 尺寸 S（可能是横隔板间距） | Dimension S (probably the diaphragm spacing) | mm
rows:
  - key: length
    item: 长度 L | Length L
    characteristic: length
    limit: ±2.0
  - key: height
    item: 高度 H | Height H
    characteristic: section-height
    limit: ±2.0
  - key: width
    item: 宽度 B | Width B
    characteristic: section-width
    limit: ±2.0
  - key: diagonal
    item: 横断面对角线差（L1 与 L2 之差） | Diagonal difference of the cross-section (between L1 and L2)
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ 3.0
  - key: twist
    item: 扭曲 δ | Twist δ
    characteristic: twist
    limit: ≤ 3.0
  - key: diaphragm-squareness
    item: 横隔板垂直度 Δ | Diaphragm squareness Δ
    characteristic: squareness
    limit: ≤ 2.0
  - key: diaphragm-spacing
    item: 横隔板间距 S | Diaphragm spacing S
    characteristic: position
    limit: ±2.0
  - key: flatness-across
    group: 板面平面度 | Plate flatness
    item: 横向 | Crosswise
    characteristic: web-flatness
    limit: ≤ W/300
  - key: flatness-along
    group: 板面平面度 | Plate flatness
    item: 纵向 | Lengthwise
    characteristic: web-flatness
    limit: ≤ S/500
  - key: flatness-bolted
    group: 板面平面度 | Plate flatness
    item: 栓接部位 | At bolted connections
    characteristic: web-flatness
    limit: ≤ 2.0
errata:
  - kind: misprint
    cells: [flatness-along]
    what: 注在 S 上的脚注 b 重复了脚注 a，解释的仍是 W。 | Footnote b, which marks S, repeats footnote a and defines W again.
    reading: S 很可能就是本表中的横隔板间距 S。 | S is most likely the diaphragm spacing S of this table.
