title: 气割补偿量 | Kerf allowance in flame cutting
clause: 1.4.1
unnumbered: true
heading: 钢板厚度（mm） | Plate thickness (mm)
variables:
  t: 钢板厚度 | Plate thickness | thickness
columns:
  - { key: nozzle, label: 等压式割嘴型号 | Equal-pressure nozzle size }
  - { key: allowance, label: 补偿量（mm） | Allowance (mm) }
rows:
  - key: t4-6
    item: 4 ~ 6
    cells:
      nozzle: 0
      allowance: 0.5
    when: 4 ≤ t ≤ 6
  - key: t7-12
    item: 7 ~ 12
    cells:
      nozzle: 1
      allowance: 1.0
    when: 7 ≤ t ≤ 12
  - key: t13-18
    item: 13 ~ 18
    cells:
      nozzle: 2
      allowance: 1.5 ~ 2.0
    when: 13 ≤ t ≤ 18
  - key: t20-30
    item: 20 ~ 30
    cells:
      nozzle: 3
      allowance: 2.0 ~ 3.0
    when: 20 ≤ t ≤ 30
errata:
  - kind: gap
    what: '板厚分档不连续：19 mm 和各档之间的非整数板厚没有规定。 | The bands are not continuous: 19 mm, and fractional thicknesses between bands, are left out.'
