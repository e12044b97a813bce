title: 焊接接头的最大允许错边量 | Greatest misalignment at welded joints of a containment vessel
clause: 6.6.9
stage: welding
unit: mm
variables:
  t: 接头较薄一侧的公称厚度 | Nominal thickness of the thinner side of the joint | thickness
columns:
  - { key: category-a, label: A 类焊接接头 | Category A joints }
  - { key: category-b, label: B 类焊接接头 | Category B joints }
rows:
  - key: misalignment
    item: 完工焊缝的错边量 | Misalignment at a finished weld
    characteristic: misalignment
    limits:
      category-a:
        t ≤ 13: ≤ min(0.25 t, 3.0)
        13 < t ≤ 19: ≤ 3.0
        19 < t ≤ 38: ≤ 3.0
        38 < t ≤ 50: ≤ 3.0
        t > 50: ≤ min(0.0625 t, 5.0)
      category-b:
        t ≤ 13: ≤ 0.25 t
        13 < t ≤ 19: ≤ 0.25 t
        19 < t ≤ 38: ≤ 5.0
        38 < t ≤ 50: ≤ 0.125 t
        t > 50: ≤ min(0.125 t, 7.0)
notes:
  - A 类有三种：纵缝，位于主壳体、连通室直径过渡段或接管；球体、成形封头、平封头上的一切接头；半球形封头的环缝，另一侧为主壳体、直径过渡段、接管或连通室。 | Category A covers longitudinal joints in the main shell, in diameter transitions of communicating chambers, or in nozzles; every joint in a sphere, formed head or flat head; and girth joints from a hemispherical head to the main shell, a diameter transition, a nozzle or a communicating chamber.
  - B 类有两种：环缝，位于主壳体、连通室、接管或直径过渡段（过渡段大、小端与筒体的接头也在内）；半球形以外的成形封头的环缝，另一侧为主壳体、直径过渡段、接管或连通室。 | Category B covers girth joints in the main shell, communicating chambers, nozzles or diameter transitions (including those to the cylinder at the large or small end); and girth joints from a formed head that is not hemispherical to the main shell, a diameter transition, a nozzle or a communicating chamber.
