title: 扭剪型高强度螺栓的初拧（复拧）扭矩 (N·m) | Initial (repeat) torque of twist-off bolts (N·m)
clause: 9.3.20
unit: N·m
heading: 螺栓公称直径 | Nominal bolt diameter
columns:
  - { key: m16, label: M16 }
  - { key: m20, label: M20 }
  - { key: m22, label: M22 }
  - { key: m24, label: M24 }
  - { key: m27, label: M27 }
  - { key: m30, label: M30 }
  - { key: m36, label: M36 }
rows:
  - key: initial
    item: 初拧扭矩 | Initial torque
    cells: { m16: 80, m20: 150, m22: 200, m24: 250, m27: 370, m30: 500, m36: 850 }
notes:
  - 原表 M30、M36 合在一栏，写作 500/850。 | M30 and M36 share one printed column, as 500/850.
errata:
  - kind: conflict
    cells: [initial]
    what: 第 9.3.20 条把 0.065·Pc·d 和本表并列供选用，两者却不一致。按表 9.3.18 的 10.9 级预拉力，M16、M20、M24、M30 算得 114、221、390、761 N·m，比表值 80、150、250、500 高出约一半；按 8.8 级也对不上。 | Clause 9.3.20 offers 0.065·Pc·d and this table as alternatives, but they disagree. With the class 10.9 pretensions of Table 9.3.18, the formula gives 114, 221, 390 and 761 N·m for M16, M20, M24 and M30, about half as much again as the table's 80, 150, 250 and 500. Class 8.8 does not fit either.
