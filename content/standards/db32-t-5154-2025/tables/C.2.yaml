title: T 形接头埋弧自动焊试板厚度 | Test plate thickness for T-joints in automatic submerged arc welding
clause: C.2.2
heading: 焊脚尺寸（mm） | Leg size (mm)
columns:
  - { key: web, label: 腹板（mm） | Web (mm) }
  - { key: flange, label: 盖板（mm） | Flange (mm) }
rows:
  - key: leg-6-5
    item: 6.5 × 6.5
    cells:
      web: 8 ~ 12
      flange: 12 ~ 16
  - key: leg-8
    item: 8 × 8
    cells:
      web: 10 ~ 16
      flange: 16 ~ 24
  - key: leg-10
    item: 10 × 10
    cells:
      web: 14 ~ 24
      flange: 20 ~ 40
  - key: leg-12
    item: 12 × 12
    cells:
      web: '> 20'
      flange: '> 28'
