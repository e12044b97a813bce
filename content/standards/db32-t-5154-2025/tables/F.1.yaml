title: 缺陷评定区 | Assessment field
clause: F.4.1
heading: 评定厚度 t（mm） | Assessment thickness t (mm)
variables:
  t: 评定厚度 | Assessment thickness | thickness
columns:
  - { key: field, label: 评定区尺寸（mm） | Field size (mm) }
rows:
  - key: thin
    item: t ≤ 25
    cells:
      field: 10 × 10
    when: t ≤ 25
  - key: thick
    item: t > 25
    cells:
      field: 10 × 20
    when: t > 25
