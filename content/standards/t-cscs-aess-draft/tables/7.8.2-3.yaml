title: 钢网架、网壳结构安装的允许偏差 | Permitted deviations of erected space frames and lattice shells
clause: 7.8.2
stage: erection
unit: mm
variables:
  l: 纵向或横向长度 | Length or width of the structure | length
  l1: 相邻支座距离 | Distance between adjacent bearings | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: length
    item: 纵向、横向长度 | Length and width
    characteristic: length
    limits:
      level-1: doubtful ±min(l/2000, 4)
      level-2-4: doubtful ±min(l/2000, 2)
  - key: bearing-offset
    item: 支座中心偏移 | Offset of a bearing centre
    characteristic: axis-offset
    limits:
      level-1: ≤ min(l/3000, 30.0)
      level-2-4: ≤ min(l/3000, 20.0)
  - key: adjacent-perimeter
    group: 相邻支座高差 | Height difference of adjacent bearings
    item: 周边支承 | Supported round the edge
    characteristic: level
    limits:
      level-1: ≤ min(l1/400, 15.0)
      level-2-4: ≤ min(l1/400, 10.0)
  - key: adjacent-point
    group: 相邻支座高差 | Height difference of adjacent bearings
    item: 多点支承 | Supported at points
    characteristic: level
    limits:
      level-1: ≤ min(l1/800, 30.0)
      level-2-4: ≤ min(l1/800, 20.0)
  - key: greatest-difference
    item: 支座最大高差 | Greatest height difference of bearings
    characteristic: level
    limits:
      level-1: doubtful ≤ 30.3
      level-2-4: ≤ 20.0
errata:
  - kind: misprint
    cells: [length]
    what: 总长的上限印作 ±4 和 ±2，比表 7.8.2-2 中单个单元的 ±10 和 ±5 还严。 | The caps on overall length are printed as ±4 and ±2, tighter than the ±10 and ±5 on one unit in Table 7.8.2-2.
    reading: 可能漏了一个零，应为 ±40 和 ±20；1 级一般沿用 GB 50205。 | Probably ±40 and ±20 with a zero dropped; level 1 generally repeats GB 50205.
    unverified: true
  - kind: misprint
    cells: [greatest-difference.level-1]
    what: 1 级印作 30.3，同类限值都是整数。 | Level 1 is printed as 30.3, while every like limit is a round figure.
    reading: 可能是 30.0。 | Probably 30.0.
  - kind: ocr
    what: 此文本的表注把长度 l 写成了数字 1。 | In this copy the note has the digit 1 for the length l.
