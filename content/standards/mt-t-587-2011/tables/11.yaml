title: 支架结构件未注尺寸偏差 | General size tolerances of structural parts
clause: 4.2.5.6.1
stage: member
unit: mm
variables:
  L: 基本尺寸 | Nominal size | length
rows:
  - key: class-a
    item: A 类支架 | Class A support
    characteristic: length
    limit:
      L ≤ 300: ±1.0
      300 ≤ L ≤ 500: ±1.5
      500 ≤ L ≤ 1000: ±2.0
      1000 ≤ L ≤ 1500: ±2.5
      1500 ≤ L ≤ 2000: ±3.0
      2000 ≤ L ≤ 3000: ±3.5
      L ≥ 3000: ±4.0
  - key: class-b
    item: B 类支架 | Class B support
    characteristic: length
    limit:
      L ≤ 300: ±2.0
      300 ≤ L ≤ 500: ±2.5
      500 ≤ L ≤ 1000: ±3.0
      1000 ≤ L ≤ 1500: ±4.0
      1500 ≤ L ≤ 2000: ±5.0
      2000 ≤ L ≤ 3000: ±6.0
      L ≥ 3000: ±7.0
errata:
  - kind: overlap
    cells: [class-a, class-b]
    what: 相邻各档共用端点：300、500、1000、1500、2000、3000。 | Adjacent bands share their ends at 300, 500, 1000, 1500, 2000 and 3000.
    reading: 各档可能含上端；在端点取较严的值总是稳妥的。 | Each band probably includes its upper end; the tighter figure is the safe one.
