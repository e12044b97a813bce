title: 栓钉焊接头的外观合格标准 | Visual acceptance of stud welds
clause: 8.8.8
stage: welding
unit: mm
variables:
  d: 栓钉直径 | Stud diameter | diameter
rows:
  - key: collar
    group: 焊缝外形尺寸 | Weld shape and size
    item: 焊缝成形 | Collar
    characteristic: appearance
    method: 目测、钢尺、焊缝量规 | By eye, steel rule and weld gauge
    words: 360° 一圈都饱满 | Full all round, through 360°
  - key: collar-height
    group: 焊缝外形尺寸 | Weld shape and size
    item: 拉弧式栓钉焊的焊缝高 K1 | Collar height K1 of a drawn-arc weld
    characteristic: weld-profile
    method: 目测、钢尺、焊缝量规 | By eye, steel rule and weld gauge
    limit: ≥ 1
  - key: collar-width
    group: 焊缝外形尺寸 | Weld shape and size
    item: 拉弧式栓钉焊的焊缝宽 K2 | Collar width K2 of a drawn-arc weld
    characteristic: weld-profile
    method: 目测、钢尺、焊缝量规 | By eye, steel rule and weld gauge
    limit: ≥ 0.5
  - key: leg
    group: 焊缝外形尺寸 | Weld shape and size
    item: 电弧焊的最小焊脚 | Least leg of an arc-welded stud
    characteristic: leg-size
    method: 目测、钢尺、焊缝量规 | By eye, steel rule and weld gauge
    words: 应按`表 8.8.6-2`（原文如此） | Shall meet `Table 8.8.6-2` (so printed)
  - key: imperfections
    item: 气孔、夹渣、裂纹等缺欠 | Porosity, slag inclusions, cracks and other imperfections
    characteristic: weld-imperfection
    method: 目测、5 倍放大镜 | By eye and 5× magnifier
    limit: none
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    method: 钢尺、焊缝量规 | Steel rule and weld gauge
    limit: ≤ 0.5
  - key: undercut-length
    group: 咬边 | Undercut
    item: 最大长度 | Greatest length
    characteristic: weld-imperfection
    method: 钢尺、焊缝量规 | Steel rule and weld gauge
    limit: ≤ d
  - key: height
    item: 栓钉焊后高度 | Stud height after welding
    characteristic: other-size
    method: 钢尺 | Steel rule
    limit: ±2
  - key: tilt
    item: 栓钉焊后倾斜角度 θ | Stud tilt θ after welding
    characteristic: angle
    method: 钢尺、量角器 | Steel rule and protractor
    unit: °
    limit: ≤ 5
errata:
  - kind: xref
    cells: [leg]
    what: 最小焊脚被指向`表 8.8.6-2`，本标准没有这张表。 | The least leg is referred to `Table 8.8.6-2`, which does not exist.
    reading: 应是紧随其后的表 8.8.8-2。 | Table 8.8.8-2, which comes next, is meant.
