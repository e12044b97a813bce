title: 电渣焊的接头间隙与板厚（宜） | Electroslag joint gap by plate thickness (recommended)
clause: 8.7.13
stage: fit-up
unit: mm
heading: 母材厚度 t (mm) | Parent metal thickness t (mm)
variables:
  t: 母材厚度 | Parent metal thickness | thickness
columns:
  - { key: gap, label: 接头间隙 b (mm) | Joint gap b (mm) }
rows:
  - { key: t1, item: t ≤ 32, when: t ≤ 32, cells: { gap: 25 } }
  - { key: t2, item: 32 < t ≤ 45, when: 32 < t ≤ 45, cells: { gap: 28 } }
  - { key: t3, item: t > 45, when: t > 45, cells: { gap: 30 ~ 32 } }
