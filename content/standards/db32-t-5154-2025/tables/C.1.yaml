title: 对接接头试板厚度 | Thickness of butt joint test plates
clause: C.2.1
heading: 试板厚度 t（mm） | Test plate thickness t (mm)
variables:
  t: 试板厚度 | Test plate thickness | thickness
columns:
  - { key: range, label: 产品板厚 tc | Product thickness tc }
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
