title: 钢材焊接预热温度 | Preheat temperatures for welding
clause: 7.4.2.2
stage: welding
unit: °C
variables:
  t: 母材厚度 | Parent metal thickness | thickness
heading: 钢材 | Steel
columns:
  - { key: t1, label: t ≤ 20, when: t ≤ 20 }
  - { key: t2, label: 20 < t ≤ 38, when: 20 < t ≤ 38 }
  - { key: t3, label: 38 < t ≤ 65, when: 38 < t ≤ 65 }
  - { key: t4, label: t > 65, when: t > 65 }
rows:
  - key: q235
    item: Q235
    cells: { t1: —, t2: —, t3: 50, t4: 80 }
  - key: q345
    item: Q345
    cells: { t1: —, t2: 25, t3: 75, t4: 100 }
  - key: q420
    item: Q420
    cells: { t1: 25, t2: 75, t3: 100, t4: 125 }
  - key: q460
    item: Q460
    cells: { t1: 50, t2: 75, t3: 100, t4: 125 }
notes:
  - 表值为推荐温度（°C）；t 为母材厚度（mm）。标准未解释“—”的含义。 | Values are recommended temperatures (°C); t is the parent metal thickness (mm). The standard does not explain the dash.
errata:
  - kind: gap
    what: 表 6 列有 Q390，本表、表 8 和表 32 却都没有这个牌号。 | Table 6 lists Q390, but this table, Table 8 and Table 32 have nothing for that grade.
