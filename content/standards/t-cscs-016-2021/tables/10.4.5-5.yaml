title: 桥梁结合箱形梁预拼装允许偏差 | Permitted deviations in trial assembly of composite box girders
clause: 10.4.5
stage: trial-assembly
unit: mm
variables:
  h: 梁高 | Girder depth | height
  l: 试装全长 | Length of the trial assembly | length
rows:
  - key: depth
    item: 梁高 h | Girder depth h
    characteristic: section-height
    limit:
      h ≤ 2 m: ±2
      h > 2 m: ±4
    note: 在两端的腹板处量 | Measured at the web at both ends
  - key: flange-misalignment
    item: 相邻梁段上下翼缘错边量 | Misalignment of top and bottom flanges between segments
    characteristic: misalignment
    limit: ≤ 1.5
  - key: web-misalignment
    item: 相邻梁段腹板错边量 | Misalignment of webs between segments
    characteristic: misalignment
    limit: ≤ 1.5
  - key: span
    item: 跨度 | Span
    characteristic: length
    limit: ±8
    note: 两支座中心之间 | Between bearing centres
  - key: length
    item: 试装全长 | Length of the trial assembly
    characteristic: length
    limit: ±15
  - key: box-spacing
    item: 两箱梁中心距 | Centre spacing of two boxes
    characteristic: position
    limit: ±5
    note: 量两侧腹板的中心距 | Measured between the centres of the webs on the two sides
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ l/5000
    note: 桥中心线偏离试装段两端中心的连线 | Of the bridge centreline from the line joining the centres of the two ends
  - key: diagonals-single
    group: 两端断面的对角线差 | Diagonal difference of the end cross-sections
    item: 单箱 | Single box
    characteristic: diagonal-difference
    limit: ≤ 4
  - key: diagonals-twin
    group: 两端断面的对角线差 | Diagonal difference of the end cross-sections
    item: 双箱 | Twin boxes
    characteristic: diagonal-difference
    limit: ≤ 8
  - key: camber
    item: 拱度 | Camber
    characteristic: camber
    limit: +10 -3
    note: 相对于计算拱度 | Against the calculated camber
  - key: support-level
    item: 支点处高低差 | Difference in level at the supports
    characteristic: level
    limit: ≤ 4
    note: 三个支座调平后，第四个翘起的高度 | Lift at the remaining bearing when three are level
