title: 圆钢、钢管及型钢下料长度允许偏差 | Permitted deviation in cut length of round bar, tube and sections
clause: 4.3.6
stage: part
unit: mm
variables:
  L: 下料长度 | Cut length | length
rows:
  - key: length
    item: 圆钢、钢管、型钢下料长度 | Cut length of round bar, tube or section
    characteristic: cut-size
    limit:
      L < 600: ±1.0
      600 ≤ L ≤ 1500: ±2.0
      L > 1500: ±3.0
errata:
  - kind: conflict
    cells:
      - length
    what: 分档与钢板的表 6 完全相同，而 gy-5077-2007#table-5.3.6 以 1000 和 5000 分档。可能是有意修订，也可能是误抄了表 6。 | The bands are those of Table 6 for plate, whereas gy-5077-2007#table-5.3.6 breaks at 1000 and 5000. This may be a revision, or a duplicate of Table 6.
    unverified: true
