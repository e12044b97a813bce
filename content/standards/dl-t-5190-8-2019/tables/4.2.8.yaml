title: 管道尺寸允许偏差 | Permitted deviations of ducts
clause: 4.2.8
stage: member
unit: mm
variables:
  L1: 截面边长 | Side of the section | width
  L2: 管道长度 | Duct length | length
  DN: 公称通径 | Nominal size | diameter
  D: 外径 | Outside diameter | diameter
rows:
  - key: side
    group: 矩形管道 | Rectangular duct
    item: 截面边长 | Side of the section
    characteristic: section-width
    limit: ±min(L1/500, 4)
  - key: diagonals
    group: 矩形管道 | Rectangular duct
    item: 截面对角线差 | Diagonal difference of the section
    characteristic: diagonal-difference
    limit: ≤ min(L1/250, 8)
  - key: length
    group: 矩形管道 | Rectangular duct
    item: 管道长度 | Length
    characteristic: length
    limit: 0 ~ min(L2/500, 10)
  - key: diameter
    group: 圆形管道 | Round duct
    item: 外径周长 | Outside diameter, circumference
    characteristic: diameter
    limit:
      DN ≤ 500: doubtful ±3
      500 < D ≤ 1500: doubtful ±min(D/200, 7)
      D > 1500: doubtful ±min(6 D/1000, 10)
  - key: roundness
    group: 圆形管道 | Round duct
    item: 椭圆度 | Roundness
    characteristic: roundness
    limit: ≤ min(D/100, 12)
  - key: bunker-eccentricity
    item: 落煤仓两端面中心偏心度 | Eccentricity between the ends of a coal bunker
    characteristic: axis-offset
    limit: ≤ 20
errata:
  - kind: conflict
    cells: [diameter]
    what: 该行名为“外径周长”，同样的数值在表 5.3.8 中却是外径偏差；两种理解相差 π 倍。 | The row is headed "outside diameter, circumference", while Table 5.3.8 gives the same figures for outside diameter. The two readings differ by a factor of π.
    reading: 可能指外径，第 4.2.2 条引用本表时说的就是外径。 | Probably outside diameter, which is what clause 4.2.2 names when it cites this table.
  - kind: overlap
    cells: [diameter]
    what: 第一档按公称通径 DN 划分，后两档按外径 D，DN500 的管道因此可落在两档。 | The first band goes by nominal size DN and the others by outside diameter D, so a DN500 duct can fall in two bands.
    reading: 可能都是 DN，同表 5.3.8。 | Probably DN throughout, as in Table 5.3.8.
