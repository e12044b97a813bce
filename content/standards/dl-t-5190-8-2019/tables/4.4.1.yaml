title: 补偿器尺寸允许偏差 | Permitted deviations of expansion joints
clause: 4.4.1
stage: member
unit: mm
variables:
  DN: 波纹管公称直径 | Nominal diameter of the bellows | diameter
  D: 波纹管外径 | Outside diameter of the bellows | diameter
  L: 波纹管内口边长 | Inside side length of the bellows | width
rows:
  - key: diameter
    group: 圆形补偿器 | Round
    item: 公称直径 | Nominal diameter
    characteristic: diameter
    limit:
      DN ≤ 1000: ±4
      DN > 1000: ±6
  - key: roundness
    group: 圆形补偿器 | Round
    item: 椭圆度 | Roundness
    characteristic: roundness
    limit: ≤ min(D/100, 8)
  - key: side
    group: 矩形补偿器 | Rectangular
    item: 内口边长 | Inside side length
    characteristic: section-width
    limit: ≤ min(L/500, 4)
  - key: diagonals
    group: 矩形补偿器 | Rectangular
    item: 内口两对角线差 | Inside diagonal difference
    characteristic: diagonal-difference
    limit: ≤ min(L/250, 8)
errata:
  - kind: misprint
    cells: [side]
    what: 边长偏差没有正负号，而表 4.2.8 的对应项带 ±。 | The side length limit has no sign, while the matching row of Table 4.2.8 has ±.
    reading: 可能正负两个方向都适用。 | It probably applies either way.
