title: 焊接结构件的机械加工余量 | Machining allowances on weldments
clause: 8.4
stage: member
unit: mm
variables:
  L: 基本尺寸 | Basic size | length
rows:
  - key: allowance
    item: 加工余量 | Machining allowance
    characteristic: other-size
    limit:
      L ≤ 250: 3 ~ 4
      250 < L ≤ 800: 4 ~ 6
      800 < L ≤ 2000: 6 ~ 8
      2000 < L ≤ 4000: 8 ~ 12
      4000 < L ≤ 6500: 12 ~ 16
