title: 顶板、主筋板未注尺寸偏差 | General tolerances of top plates and main webs
clause: 4.2.2.3.1
stage: part
unit: mm
variables:
  L: 基本尺寸 | Nominal size | length
rows:
  - key: size
    item: 顶板、主筋板尺寸 | Size of a top plate or main web
    characteristic: cut-size
    limit:
      L < 500: ±1
      500 ≤ L ≤ 1000: ±1.5
      1000 < L ≤ 2000: ±2.0
      2000 < L ≤ 2500: ±2.5
      2500 < L ≤ 4000: ±3.0
      L > 4000: ±3.5
