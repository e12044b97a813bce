title: 锅炉钢结构焊接结构允许长度偏差 | Permitted deviations in the length of welded boiler steelwork
clause: A.0.3
stage: member
unit: mm
variables:
  L: 长度 | Length | length
rows:
  - key: column
    item: 柱的长度 | Length of a column
    characteristic: length
    limit:
      L ≤ 1 m: 0 -4.0
      1 m < L ≤ 3 m: 0 -4.0
      3 m < L ≤ 5 m: 0 -4.0
      5 m < L ≤ 8 m: 0 -4.0
      8 m < L ≤ 10 m: +2.0 -6.0
      10 m < L ≤ 15 m: +2.0 -6
      L > 15 m: +2.0 -6.0
  - key: beam
    item: 梁的长度 | Length of a beam
    characteristic: length
    limit:
      L ≤ 1 m: 0 -4.0
      1 m < L ≤ 3 m: 0 -6.0
      3 m < L ≤ 5 m: 0 -8.0
      5 m < L ≤ 8 m: 0 -10.0
      8 m < L ≤ 10 m: 0 -10.0
      10 m < L ≤ 15 m: 0 -10.0
      L > 15 m: 0 -10.0
  - key: tie-strut
    item: 拉条、支柱的长度 | Length of a tie or strut
    characteristic: length
    limit:
      L ≤ 1 m: 0 -3.0
      1 m < L ≤ 3 m: 0 -3.0
      3 m < L ≤ 5 m: 0 -3.0
      5 m < L ≤ 8 m: 0 -4.0
      8 m < L ≤ 10 m: 0 -4.0
      10 m < L ≤ 15 m: 0 -6.0
      L > 15 m: 0 -8.0
  - key: truss
    item: 桁架的长度 | Length of a truss
    characteristic: length
    limit:
      L ≤ 1 m: 0 -3.0
      1 m < L ≤ 3 m: 0 -5.0
      3 m < L ≤ 5 m: 0 -6.0
      5 m < L ≤ 8 m: 0 -8.0
      8 m < L ≤ 10 m: 0 -9.0
      10 m < L ≤ 15 m: 0 -12.0
      L > 15 m: 0 -12.0
