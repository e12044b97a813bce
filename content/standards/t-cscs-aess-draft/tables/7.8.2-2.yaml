title: 分条或分块单元拼装长度的允许偏差 | Permitted deviations in the length of strips or blocks
clause: 7.8.2
stage: erection
unit: mm
variables:
  L: 单元长度 | Length of the unit | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: length
    item: 分条、分块单元长度 | Length of a strip or block
    characteristic: length
    limits:
      level-1:
        L ≤ 20 m: ±10.0
        L > 20 m: ±20.0
      level-2-4:
        L ≤ 20 m: ±5.0
        L > 20 m: ±10.0
