title: 立体分段装配精度 | Accuracy of three-dimensional blocks
clause: 3.2.1
unnumbered: true
stage: member
unit: mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: centreline-flat
    group: 上下平面的中心线偏差 | Offset of centrelines between upper and lower planes
    item: 平面立体 | Flat-sided block
    characteristic: axis-offset
    limits:
      standard: ≤ 5
      permissible: ≤ 10
  - key: centreline-curved
    group: 上下平面的中心线偏差 | Offset of centrelines between upper and lower planes
    item: 曲面立体 | Curved block
    characteristic: axis-offset
    limits:
      standard: ≤ 7
      permissible: ≤ 15
  - key: frame-line-flat
    group: 上下平面的肋位线偏差 | Offset of frame lines between upper and lower planes
    item: 平面立体 | Flat-sided block
    characteristic: axis-offset
    limits:
      standard: ≤ 5
      permissible: ≤ 10
  - key: frame-line-curved
    group: 上下平面的肋位线偏差 | Offset of frame lines between upper and lower planes
    item: 曲面立体 | Curved block
    characteristic: axis-offset
    limits:
      standard: ≤ 7
      permissible: ≤ 15
  - key: twist-flat
    group: 大型刚性立体分段的扭曲度 | Twist of a large rigid block
    item: 平面立体 | Flat-sided block
    characteristic: twist
    limits:
      standard: ≤ 10
      permissible: ≤ 20
  - key: twist-curved
    group: 大型刚性立体分段的扭曲度 | Twist of a large rigid block
    item: 曲面立体 | Curved block
    characteristic: twist
    limits:
      standard: ≤ 15
      permissible: ≤ 25
  - key: same-level
    item: 同一水平构件的高度 | Height of members at one level
    characteristic: level
    limits:
      standard: ±4
      permissible: ±6
  - key: between-levels
    item: 两层水平结构之间的高度 | Height between two horizontal structures
    characteristic: level
    limits:
      standard: ±5
      permissible: ±10
  - key: rudder-bearings
    group: 艉部 | Stern
    item: 舵承之间的尺寸 a | Distance a between rudder bearings
    characteristic: position
    limits:
      standard: doubtful ±5
      permissible: doubtful ±10
  - key: boss-to-bulkhead
    group: 艉部 | Stern
    item: 轴壳后端到艉尖舱壁的距离 b | Distance b from the aft end of the boss to the aft peak bulkhead
    characteristic: position
    limits:
      standard: doubtful ±5
      permissible: doubtful ±10
  - key: stern-skew
    group: 艉部 | Stern
    item: 分段歪斜 c | Skew c of the block
    characteristic: twist
    limits:
      standard: lost
      permissible: lost
  - key: stern-centreline
    group: 艉部 | Stern
    item: 艉柱中心线对轴中心线的偏差 d | Offset d of the stern frame centreline from the shaft centreline
    characteristic: axis-offset
    limits:
      standard: doubtful ≤ 4
      permissible: doubtful ≤ 8
errata:
  - kind: ocr
    cells: [centreline-flat.standard, frame-line-flat.standard, frame-line-curved.standard]
    what: 本文本把 ≤ 写成了 €。 | This copy has € for ≤.
    reading: 与相邻单元格一样是 ≤。 | ≤, as in the neighbouring cells.
  - kind: ocr
    cells: [rudder-bearings, boss-to-bulkhead, stern-skew, stern-centreline]
    what: 本文本中艉部的四个项目与简图上的文字混在一起，只剩两对数值。 | In this copy the four stern items are run together with labels from a sketch, and only two pairs of values are left.
    reading: ±5 和 ±10 可能属于两个距离，4 和 8 可能属于中心线偏差；歪斜的数值无法确定。 | Probably ±5 and ±10 for the two distances, and 4 and 8 for the centreline offset. No value can be assigned to skew.
