title: 不计点数的缺陷尺寸 | Size of flaws that score no points
clause: F.4.1
heading: 评定厚度 t（mm） | Assessment thickness t (mm)
columns:
  - { key: size, label: 缺陷长径（mm） | Long axis of the flaw (mm) }
rows:
  - { key: to-25, item: t ≤ 25, when: t ≤ 25, cells: { size: ≤ 0.5 } }
  - { key: over-25, item: t > 25, when: t > 25, cells: { size: ≤ 0.7 } }
