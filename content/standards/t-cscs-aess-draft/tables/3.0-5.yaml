title: 外观品质等级对应的级别 | Workmanship and coating levels for each appearance grade
clause: 3.0.10
heading: 级别 | Level
columns:
  - key: a
    label: A
  - key: b
    label: B
  - key: c
    label: C
  - key: d
    label: D
  - key: t
    label: T
rows:
  - key: thin-workmanship
    group: 无防火或膨胀型体系 | Intumescent, or no fire protection
    item: 制作安装级别 | Workmanship level
    cells:
      a: 1
      b: 2
      c: 3
      d: 4
      t: 自定义 | Custom
  - key: thin-coating
    group: 无防火或膨胀型体系 | Intumescent, or no fire protection
    item: 涂装级别 | Coating level
    cells:
      a: B-I
      b: B-II
      c: B-III
      d: B-IV
      t: 自定义 | Custom
  - key: thick-workmanship
    group: 非膨胀型体系 | Non-intumescent
    item: 制作安装级别 | Workmanship level
    cells:
      a: 0
      b: 0
      c: 1
      d: —
      t: —
  - key: thick-coating
    group: 非膨胀型体系 | Non-intumescent
    item: 涂装级别 | Coating level
    cells:
      a: H-I
      b: H-II
      c: H-III
      d: —
      t: —
errata:
  - kind: lost
    cells: [thick-workmanship, thick-coating]
    what: 此文本中非膨胀型两行在 D、T 下为空。 | In this copy the non-intumescent rows are blank under D and T.
    reading: 这种体系不用于 D、T 级；第 4.2.2 条的条文说明称它一般最高到 C 级。 | That system does not serve D or T; the commentary to clause 4.2.2 gives C as its usual ceiling.
