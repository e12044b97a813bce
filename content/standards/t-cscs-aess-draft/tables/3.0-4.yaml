title: 非膨胀型体系的表面效果 | Finish of non-intumescent systems
clause: 3.0.9
heading: 涂装级别 | Coating level
columns:
  - key: distance
    label: 观察距离 | Seen from
  - key: finish
    label: 表面效果 | Finish
rows:
  - key: h-1
    item: H-I
    cells:
      distance: 6 m
      finish: 漆膜无明显缺陷；可略有不平，带颗粒感。 | No obvious film defects; slight unevenness and a grainy look allowed.
  - key: h-2
    item: H-II
    cells:
      distance: 6 m
      finish: 漆膜无明显缺陷；平整，颗粒感轻微；整体不显笨重。 | No obvious film defects; even and only slightly grainy; not bulky as a whole.
  - key: h-3
    item: H-III
    cells:
      distance: 1 m
      finish: 漆膜无缺陷；平整，没有颗粒感，可有局部阴影；整体看不出涂了厚型防火涂料。 | No defects; even and not grainy, with local shading allowed; the thick fire coating is not apparent.
notes:
  - 由视力良好者用肉眼观察。 | Judged by the naked eye, with good eyesight.
