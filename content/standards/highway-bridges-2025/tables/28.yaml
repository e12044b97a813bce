title: 钢板梁试拼装的主要尺寸允许偏差 | Permitted deviations in test assembly of plate girders
clause: 7.2.4
stage: trial-assembly
unit: mm
variables:
  H: 梁高 | Girder depth | height
  L: 试拼装全长 | Full length of the test assembly | length
rows:
  - key: depth
    item: 梁高 H | Girder depth H
    characteristic: section-height
    limit:
      H ≤ 2000: ±2
      H > 2000: ±4
  - key: span
    item: 跨度 | Span
    characteristic: length
    limit: ±8
    note: 两支座中心之间 | Between bearing centres
  - key: length
    item: 全长 | Overall length
    characteristic: length
    limit: ±15
    note: 全桥的长度 | Length of the whole bridge
  - key: girder-spacing
    item: 主梁中心距 | Main girder centres
    characteristic: position
    limit: ±3
  - key: camber
    item: 拱度 | Camber
    characteristic: camber
    limit: +10 -3
    note: 相对计算拱度 | Against the calculated camber
  - key: camber-difference
    item: 两片梁相对拱度差 | Camber difference between two girders
    characteristic: camber
    limit: ≤ 4
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ L/5000
    note: 桥梁中线偏离试拼段两端中心连线的量 | Offset of the bridge centreline from the line joining the centres of the assembly's ends
  - key: misalignment
    item: 相邻梁段错边量 | Misalignment of adjacent segments
    characteristic: misalignment
    limit: ≤ 2
  - key: cross-diagonals
    item: 相邻两主梁的横断面对角线差 | Diagonal difference in cross-section between adjacent main girders
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: bracing-diagonals
    item: 平联节间对角线差 | Diagonal difference of a lateral bracing bay
    characteristic: diagonal-difference
    limit: ≤ 3
  - key: tilt
    item: 主梁倾斜 | Tilt of a main girder
    characteristic: plumbness
    limit: ≤ 5
  - key: support-level
    item: 支点处高低差 | Level difference at supports
    characteristic: level
    limit: ≤ 3
    note: 三个支座调平后，剩下一个的翘起量 | Lift at one bearing when the other three are level
