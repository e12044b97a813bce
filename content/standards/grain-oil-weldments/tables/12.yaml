title: 筒体外圆周长公差 | Tolerance on shell circumference
clause: 8.3.2
stage: member
unit: mm
variables:
  Dn: 筒体公称直径 | Nominal diameter of the shell | diameter
rows:
  - key: circumference
    item: 筒体外圆周长 | Outside circumference of a shell
    characteristic: circumference
    limit:
      Dn < 800: ±6
      800 ≤ Dn ≤ 1200: ±9
      1300 ≤ Dn ≤ 1600: ±13
      1700 ≤ Dn ≤ 2400: ±16
errata:
  - kind: gap
    cells: [circumference]
    what: 直径在 1200 与 1300 之间、1600 与 1700 之间或超过 2400 的，没有限值。 | There is no limit for diameters between 1200 and 1300, between 1600 and 1700, or over 2400.
    reading: 公称直径可能只取整百。 | Nominal diameters probably go in whole hundreds.
