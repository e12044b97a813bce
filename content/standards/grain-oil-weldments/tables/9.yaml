title: 焊接件的角度偏差 | Angular tolerances of weldments
clause: 8.2.2
stage: member
unit: ′
variables:
  L: 公称尺寸（短边长度） | Nominal size (length of the shorter side) | length
columns:
  - { key: b, label: B 级 | Class B }
  - { key: c, label: C 级 | Class C }
  - { key: d, label: D 级 | Class D }
rows:
  - key: angle
    item: 角度偏差 | Angular deviation
    characteristic: angle
    limits:
      b:
        L ≤ 400: doubtful ±15′
        400 ≤ L ≤ 1000: ±30′
        L > 1000: ±20′
      c:
        L ≤ 400: ±1°
        400 ≤ L ≤ 1000: doubtful ±15′
        L > 1000: ±30′
      d:
        L ≤ 400: ±1°30′
        400 ≤ L ≤ 1000: ±1°15′
        L > 1000: ±1°
  - key: tangent
    item: 角度偏差的正切值 | Tangent of the angular deviation
    characteristic: angle
    unit: ratio
    limits:
      b:
        L ≤ 400: ±0.0131
        400 ≤ L ≤ 1000: doubtful ±0.0037
        L > 1000: doubtful ±0.058
      c:
        L ≤ 400: ±0.0175
        400 ≤ L ≤ 1000: ±0.0131
        L > 1000: ±0.0087
      d:
        L ≤ 400: ±0.0262
        400 ≤ L ≤ 1000: ±0.0218
        L > 1000: ±0.0175
errata:
  - kind: ocr
    cells: [angle.b]
    what: B 级短边 ≤ 400 为 ±15′，比下一档的 ±30′ 还严，同它的正切值 ±0.0131 也不符。 | Class B up to 400 is ±15′, tighter than the next band's ±30′ and at odds with its tangent ±0.0131.
    reading: 当为 ±45′，其正切是 0.0131。 | ±45′, whose tangent is 0.0131.
  - kind: ocr
    cells: [angle.c]
    what: C 级短边 400～1000 为 ±15′，比 B 级的 ±30′ 还严，同它的正切值 ±0.0131 也不符。 | Class C from 400 to 1000 is ±15′, tighter than class B's ±30′ and at odds with its tangent ±0.0131.
    reading: 当为 ±45′，其正切是 0.0131。 | ±45′, whose tangent is 0.0131.
  - kind: ocr
    cells: [tangent.b]
    what: B 级短边 400～1000 的正切值为 ±0.0037，同 ±30′ 不符。 | The class B tangent from 400 to 1000 is ±0.0037, at odds with ±30′.
    reading: 当为 ±0.0087。 | ±0.0087.
  - kind: ocr
    cells: [tangent.b]
    what: B 级短边 > 1000 的正切值为 ±0.058，是 ±20′ 的十倍。 | The class B tangent above 1000 is ±0.058, ten times too large for ±20′.
    reading: 当为 ±0.0058。 | ±0.0058.
  - kind: overlap
    cells: [angle, tangent]
    what: ≤ 400 和 400～1000 两档都含 400；此文本的第一个表头还多了一个角分符号。 | The bands ≤ 400 and 400～1000 both include 400; in this copy the first heading also has a stray minute mark.
    reading: 第二档当从大于 400 起，同表 8、表 10。 | The second band starts above 400, as in Table 8 and Table 10.
