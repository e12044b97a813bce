title: 焊接件的长度尺寸公差 | Linear tolerances of weldments
clause: 8.2.1
stage: member
unit: mm
variables:
  L: 公称尺寸 | Nominal size | length
columns:
  - { key: b, label: B 级 | Class B }
  - { key: c, label: C 级 | Class C }
  - { key: d, label: D 级 | Class D }
rows:
  - key: length
    item: 长度尺寸 | Linear dimension
    characteristic: length
    limits:
      b:
        L < 30: ±1
        30 < L ≤ 120: ±2
        120 < L ≤ 400: ±2
        400 < L ≤ 1000: ±3
        1000 < L ≤ 2000: ±4
        2000 < L ≤ 4000: ±6
        4000 < L ≤ 8000: ±8
        8000 < L ≤ 12000: ±10
        12000 < L ≤ 16000: ±12
        16000 < L ≤ 20000: ±14
        L > 20000: ±16
      c:
        L < 30: ±1
        30 < L ≤ 120: ±3
        120 < L ≤ 400: ±4
        400 < L ≤ 1000: ±6
        1000 < L ≤ 2000: ±8
        2000 < L ≤ 4000: ±11
        4000 < L ≤ 8000: ±14
        8000 < L ≤ 12000: ±18
        12000 < L ≤ 16000: ±21
        16000 < L ≤ 20000: ±24
        L > 20000: ±27
      d:
        L < 30: ±1
        30 < L ≤ 120: ±4
        120 < L ≤ 400: ±7
        400 < L ≤ 1000: ±9
        1000 < L ≤ 2000: ±12
        2000 < L ≤ 4000: ±16
        4000 < L ≤ 8000: ±21
        8000 < L ≤ 12000: ±27
        12000 < L ≤ 16000: ±32
        16000 < L ≤ 20000: ±36
        L > 20000: ±40
notes:
  - 不足 30 mm 的 ±1 mm 出自表注。精度等级按表 11 选。 | The ±1 mm below 30 mm comes from the table's note. Choose the class from Table 11.
errata:
  - kind: gap
    cells: [length]
    what: 第一档从大于 30 起，表注只管小于 30，恰为 30 mm 的没有公差。 | The first band starts above 30 and the note covers sizes below 30, so exactly 30 mm has no tolerance.
    reading: ±1 可能包括 30 mm。 | Probably ±1 includes 30 mm.
