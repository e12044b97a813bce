title: 定位焊缝间隔、高度、长度 | Spacing, size and length of tack welds
clause: 4.2.4.6.3
stage: fit-up
unit: mm
rows:
  - key: sub-assembly
    item: 预组件的定位焊处数 | Number of tacks on a sub-assembly
    characteristic: tack-weld
    unit: count
    note: 小型组件酌情而定 | Small ones as the case requires
    limit: ≥ 4
  - key: short
    group: 结构件 | Structural part
    item: 焊缝长 ≤ 200 mm：处数 | Weld up to 200 mm, number of tacks
    characteristic: tack-weld
    unit: count
    note: 在筋板两面交错施焊 | Staggered on alternate sides of the rib
    limit: ≥ 2
  - key: medium
    group: 结构件 | Structural part
    item: 焊缝长 200～600 mm：每侧处数 | Weld of 200 to 600 mm, tacks on each side
    characteristic: tack-weld
    unit: count
    note: 在筋板两面交错施焊 | Staggered on alternate sides of the rib
    limit: ≥ 2
  - key: long-web
    group: 结构件 | Structural part
    item: 焊缝长 > 600 mm：主筋上的间隔 | Weld over 600 mm, spacing on main webs
    characteristic: tack-weld
    limit: 300 ~ 500
  - key: long-cover
    group: 结构件 | Structural part
    item: 焊缝长 > 600 mm：盖板上的间隔 | Weld over 600 mm, spacing on cover plates
    characteristic: tack-weld
    limit: 200 ~ 300
  - key: height
    item: 定位焊缝高度 | Size of a tack weld
    characteristic: tack-weld
    limit: 6 ~ 8
  - key: length
    item: 定位焊缝长度 | Length of a tack weld
    characteristic: tack-weld
    limit: 20 ~ 50
errata:
  - kind: lost
    cells: [height, length]
    what: 此文本中高度和长度只出现在预组件一行，结构件各行为空。 | In this copy size and length stand only in the sub-assembly row; the rows for structural parts are blank.
    reading: 应是合并单元格，各行通用。 | They are taken as merged cells that serve every row.
  - kind: overlap
    cells: [short, medium]
    what: 长度正好 200 mm 的焊缝同属两档。 | A weld of exactly 200 mm falls in two bands.
    reading: 第二档可能不含 200 mm。 | The second band probably starts above 200 mm.
