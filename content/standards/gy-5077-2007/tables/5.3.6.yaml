title: 圆钢、钢管及型钢下料长度允许偏差 | Permitted deviation in cut length of round bar, tube and sections
clause: 5.3.6
stage: part
unit: mm
variables:
  L: 下料长度 | Cut length | length
rows:
  - key: length
    item: 圆钢、钢管、型钢下料长度 | Cut length of round bar, tube or section
    characteristic: cut-size
    limit:
      L < 1000: ±1.0
      1000 ≤ L ≤ 5000: ±2.0
      L > 5000: ±3.0
