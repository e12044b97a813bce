title: 全熔透、部分熔透 T 形接头试板厚度 | Test plate thickness for T-joints with full or partial penetration
clause: C.2.3
heading: 试板腹板厚度 t（mm） | Web thickness t of the test plate (mm)
variables:
  t: 试板厚度 | Test plate thickness | thickness
columns:
  - { key: range, label: 产品腹板厚度 tc | Web thickness tc of the product }
rows:
  - key: thin
    item: t ≤ 16
    cells:
      range: 0.5 t ≤ tc ≤ 1.5 t
    when: t ≤ 16
  - key: medium
    item: 16 < t ≤ 25
    cells:
      range: 0.75 t ≤ tc ≤ 1.5 t
    when: 16 < t ≤ 25
  - key: thick
    item: 25 < t ≤ 80
    cells:
      range: 0.75 t ≤ tc ≤ 1.3 t
    when: 25 < t ≤ 80
