title: 钢板下料长度或宽度允许偏差 | Permitted deviation in cut length or width of plate
clause: 4.3.7
stage: part
unit: mm
variables:
  L: 下料长度或宽度 | Cut length or width | length
rows:
  - key: size
    item: 钢板下料长度或宽度 | Cut length or width of plate
    characteristic: cut-size
    limit:
      L < 600: ±1.0
      600 ≤ L ≤ 1500: ±2.0
      L > 1500: ±3.0
