title: 焊钉焊接接头外观检验合格标准 | Visual acceptance of stud welds
clause: 6.7.9
stage: welding
unit: mm
variables:
  d: 焊钉直径 | Stud diameter | diameter
rows:
  - key: collar
    group: 外形尺寸 | Shape and size
    item: 焊缝一周 | Weld collar
    characteristic: weld-profile
    words: 360° 一周都饱满 | Full all round 360°
    method: 目视、钢尺、焊缝量规 | By eye, steel rule, weld gauge
  - key: collar-height
    group: 外形尺寸 | Shape and size
    item: 焊缝高度 K1（拉弧式） | Weld height K1, drawn-arc
    characteristic: weld-profile
    limit: ≥ 1
    method: 目视、钢尺、焊缝量规 | By eye, steel rule, weld gauge
  - key: collar-width
    group: 外形尺寸 | Shape and size
    item: 焊缝宽度 K2（拉弧式） | Weld width K2, drawn-arc
    characteristic: weld-profile
    limit: ≥ 0.5
    method: 目视、钢尺、焊缝量规 | By eye, steel rule, weld gauge
  - key: arc-leg
    group: 外形尺寸 | Shape and size
    item: 最小焊脚尺寸（电弧焊） | Least leg size, arc-welded
    characteristic: leg-size
    words: 原文指向`表 23`，见勘误 | The text points to `Table 23`; see the erratum
    method: 目视、钢尺、焊缝量规 | By eye, steel rule, weld gauge
  - key: defects
    item: 气孔、夹渣、裂缝等缺陷 | Porosity, slag inclusions, cracks and like defects
    characteristic: weld-imperfection
    limit: none
    method: 目视、5 倍放大镜 | By eye, 5× magnifier
  - key: undercut-depth
    group: 焊缝咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limit: ≤ 0.5
    method: 钢尺、焊缝量规 | Steel rule, weld gauge
  - key: undercut-length
    group: 焊缝咬边 | Undercut
    item: 最大长度 | Greatest length
    characteristic: weld-imperfection
    limit: ≤ 1 d
    method: 钢尺、焊缝量规 | Steel rule, weld gauge
  - key: height
    item: 焊钉焊后的高度偏差 | Deviation of stud height after welding
    characteristic: other-size
    limit: ±2.0
    note: 原文作偏差 ≤ 2.0 mm，不分正负 | Printed as a deviation of ≤ 2.0 mm, with no sign
    method: 钢尺、焊缝量规 | Steel rule, weld gauge
  - key: tilt
    item: 焊钉焊后的倾斜角 | Tilt of the stud after welding
    characteristic: angle
    limit: ≤ 5
    unit: °
    method: 钢尺、量角器 | Steel rule, protractor
errata:
  - kind: xref
    cells: [arc-leg]
    what: 原文引用`表 23`，而该表是钢塔、钢箱拱的无损检验要求。 | The text cites `Table 23`, which is the testing schedule for towers and box arches.
    reading: 应是表 25，第 6.7.9 条 b) 即引用该表。 | Table 25, which clause 6.7.9 b) cites.
  - kind: misprint
    cells: [undercut-depth]
    what: 咬边深度 0.5 未写单位。 | The undercut depth of 0.5 has no unit.
    reading: 毫米，同表中其他尺寸。 | Millimetres, like the other sizes in the table.
