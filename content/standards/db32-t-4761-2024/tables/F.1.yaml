title: 缺陷评定区 | Assessment area for flaws
clause: F.4.1
heading: 评定厚度 t（mm） | Assessment thickness t (mm)
columns:
  - { key: area, label: 评定区尺寸（mm） | Size of the area (mm) }
rows:
  - { key: to-25, item: t ≤ 25, when: t ≤ 25, cells: { area: 10 × 10 } }
  - { key: over-25, item: t > 25, when: t > 25, cells: { area: 10 × 20 } }
