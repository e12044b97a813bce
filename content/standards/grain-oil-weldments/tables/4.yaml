title: 容器封头的制造公差 | Tolerances of vessel heads
clause: 5.8
stage: part
unit: mm
variables:
  D: 封头公称直径 | Nominal diameter of the head | diameter
rows:
  - key: diameter
    item: 直径偏差 ΔD | Diameter deviation ΔD
    characteristic: diameter
    limit:
      D < 800: ±2
      800 ≤ D ≤ 1200: ±3
      1300 ≤ D ≤ 1600: ±4
      1700 ≤ D ≤ 2400: ±5
  - key: roundness
    item: 最大最小直径差 e | Largest minus smallest diameter, e
    characteristic: roundness
    limit:
      D < 800: ≤ 2
      800 ≤ D ≤ 1200: ≤ 4
      1300 ≤ D ≤ 1600: ≤ 6
      1700 ≤ D ≤ 2400: ≤ 6
  - key: surface
    item: 表面凹凸量 c | Surface unevenness c
    characteristic: profile-gap
    limit:
      D < 800: ≤ 2
      800 ≤ D ≤ 1200: ≤ 3
      1300 ≤ D ≤ 1600: ≤ 4
      1700 ≤ D ≤ 2400: ≤ 4
  - key: crown-height
    item: 曲面高度偏差 Δh1 | Crown height deviation Δh1
    characteristic: other-size
    limit:
      D < 800: ±4
      800 ≤ D ≤ 1200: ±6
      1300 ≤ D ≤ 1600: ±8
      1700 ≤ D ≤ 2400: ±12
  - key: flange-height
    item: 直边高度偏差 Δh2 | Straight flange height deviation Δh2
    characteristic: other-size
    limit: +5 -3
errata:
  - kind: ocr
    cells: [flange-height]
    what: 此文本中，+5 在第一行，-3 在第三行，另两行是空的。 | In this copy +5 stands on the first row and -3 on the third, and the other two are blank.
    reading: '按一个合并单元格理解：各直径都是 +5、-3。 | Read as one merged cell: +5, -3 for every diameter.'
  - kind: gap
    cells: [diameter, roundness, surface, crown-height]
    what: 直径在 1200 与 1300 之间、1600 与 1700 之间或超过 2400 的，没有限值。 | There is no limit for diameters between 1200 and 1300, between 1600 and 1700, or over 2400.
    reading: 公称直径可能只取整百。 | Nominal diameters probably go in whole hundreds.
  - kind: lost
    cells: [diameter, crown-height]
    what: 直径偏差和曲面高度偏差不带正负号，表上也没有单位。 | The deviations of diameter and crown height have no sign, and the table has no unit.
    reading: 按毫米、按绝对值的上限理解，此处写作 ±。 | Read as millimetres and as limits on the magnitude, and shown here with ±.
