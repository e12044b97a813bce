title: 柱、梁拼接允许接头数 | Permitted splices in columns and beams
clause: 7.2.1
stage: fit-up
unit: count
variables:
  L: 柱、梁长度 | Length of column or beam | length
rows:
  - key: splices
    item: 接头数 | Number of splices
    characteristic: seam-spacing
    limit:
      L ≤ 6 m: ≤ 1
      6 m < L ≤ 10 m: ≤ 2
      L > 10 m: ≤ 3
