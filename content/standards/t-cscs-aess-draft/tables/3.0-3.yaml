title: 无防火和膨胀型体系的表面效果 | Finish of intumescent systems and those without fire protection
clause: 3.0.9
heading: 涂装级别 | Coating level
columns:
  - key: distance
    label: 观察距离 | Seen from
  - key: finish
    label: 表面效果 | Finish
rows:
  - key: b-1
    item: B-I
    cells:
      distance: 6 m
      finish: 漆膜无明显缺陷；可略有不平。 | No obvious film defects; slight unevenness allowed.
  - key: b-2
    item: B-II
    cells:
      distance: 6 m
      finish: 漆膜无明显缺陷；平整，可有局部阴影。 | No obvious film defects; even, with local shading allowed.
  - key: b-3
    item: B-III
    cells:
      distance: 1 m
      finish: 漆膜基本无缺陷；平整，可有局部阴影。 | Nearly free of defects; even, with local shading allowed.
  - key: b-4
    item: B-IV
    cells:
      distance: 0.5 m
      finish: 漆膜无缺陷；平整，不见有碍美观的阴影。 | No defects; even, with no unsightly shading.
  - key: custom
    item: 自定义 | Custom
    cells:
      distance: —
      finish: 依设计意图另定。 | Set to suit the design.
notes:
  - 由视力良好者用肉眼观察。 | Judged by the naked eye, with good eyesight.
