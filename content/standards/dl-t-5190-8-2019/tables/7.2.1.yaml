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
    note: 长度 3000 mm 及以下的不得接长，见第 7.1.2 条 | Members up to 3000 mm long shall not be spliced at all, by clause 7.1.2
    limit:
      L ≤ 6 m: ≤ 1
      6 m < L ≤ 10 m: ≤ 2
      L > 10 m: ≤ 3
audit:
  - figures: [3000]
    reason: The row's note repeats the length from clause 7.1.2, which overrides the first band.
