title: 最终验收时各等级对应的级别 | Levels for each appearance grade at final acceptance
clause: 7.10.1
unnumbered: true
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
notes:
  - D 级的末道面漆不许局部修补。 | At grade D, the last top coat shall not be patched locally.
