title: 焊缝 X 射线检验质量要求 | X-ray acceptance of welds
clause: 5.5.8
stage: welding
unit: mm
variables:
  t: 母材厚度 | Parent metal thickness | thickness
  L: L（未定义，推测为相邻夹渣中较长者的长度） | L (undefined; presumably the length of the longer neighbouring inclusion) | mm
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
rows:
  - key: crack
    item: 裂纹 | Cracks
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: none }
  - key: lack-of-fusion
    item: 未熔合 | Lack of fusion
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: none }
  - key: incomplete-penetration
    item: 未焊透 | Incomplete penetration
    characteristic: weld-imperfection
    limits: { grade-1: none, grade-2: none }
  - key: rounded
    item: 圆形缺陷和点状夹渣的点数 | Point count of rounded defects and spot slag
    characteristic: weld-imperfection
    unit: count
    limits:
      grade-1:
        t ≤ 10: ≤ 3
        11 ≤ t ≤ 15: ≤ 6
        16 ≤ t ≤ 25: ≤ 9
        26 ≤ t ≤ 50: ≤ 12
      grade-2:
        t ≤ 10: ≤ 6
        11 ≤ t ≤ 15: ≤ 12
        16 ≤ t ≤ 25: ≤ 18
        26 ≤ t ≤ 50: ≤ 24
  - key: slag-single
    group: 条状夹渣 | Elongated slag
    item: 单个长度 | Length of one
    characteristic: weld-imperfection
    limits: { grade-1: ≤ t/3, grade-2: ≤ 2 t/3 }
  - key: slag-total
    group: 条状夹渣 | Elongated slag
    item: 总长 | Summed length
    characteristic: weld-imperfection
    limits:
      grade-1:
        limit: ≤ t
        note: 在 12t 长度内 | Within a length of 12t
      grade-2:
        limit: ≤ t
        note: 在 6t 长度内 | Within a length of 6t
  - key: slag-spacing
    group: 条状夹渣 | Elongated slag
    item: 间距 | Spacing
    characteristic: weld-imperfection
    limits: { grade-1: doubtful ≥ 6 L, grade-2: doubtful ≥ 3 L }
errata:
  - kind: misprint
    cells: [slag-single]
    what: 单个条状夹渣写作 1/3t 和 2/3t，可能被误读成除以 3t。 | Single elongated slag is written 1/3t and 2/3t, which could be misread as division by 3t.
    reading: 即 t/3 和 2t/3。 | t/3 and 2t/3.
  - kind: lost
    cells: [slag-spacing]
    what: 间距写作 6L 和 3L，L 没有定义，也没有不等号。 | Spacing is given as 6L and 3L, with no definition of L and no inequality sign.
    reading: 可能是最小间距，L 为相邻夹渣中较长者的长度。 | Probably a least spacing, with L the length of the longer neighbouring inclusion.
  - kind: gap
    cells: [rounded]
    what: 厚度分为 ≤ 10、11～15、16～25、26～50，各档之间的非整数厚度和 50 mm 以上都没有限值。 | The bands are ≤ 10, 11～15, 16～25 and 26～50, leaving out fractional thicknesses between them and plate over 50 mm.
    reading: 各档可能紧接上一档；50 mm 以上无从推断。 | Probably each band starts where the last ends; nothing can be inferred above 50 mm.
  - kind: lost
    cells: [lack-of-fusion, incomplete-penetration]
    what: 此文本中，未熔合、未焊透两行是空的。 | In this copy the rows for lack of fusion and incomplete penetration are empty.
    reading: '按与裂纹一行合并理解：都不允许。 | Read as merged with the crack row: not permitted.'
