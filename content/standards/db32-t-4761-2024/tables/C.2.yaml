title: T 形接头埋弧自动焊试板厚度 | Thickness of T-joint test plates for automatic submerged arc welding
clause: C.2.2
heading: 焊脚尺寸（mm） | Leg size (mm)
columns:
  - { key: web, label: 腹板厚度（mm） | Web thickness (mm) }
  - { key: cover, label: 盖板厚度（mm） | Cover-plate thickness (mm) }
rows:
  - { key: leg-6-5, item: 6.5 × 6.5, cells: { web: 8～12, cover: 12～16 } }
  - { key: leg-8, item: 8 × 8, cells: { web: 10～16, cover: 16～24 } }
  - { key: leg-10, item: 10 × 10, cells: { web: 14～24, cover: 20～40 } }
  - { key: leg-12, item: 12 × 12, cells: { web: '> 20', cover: '> 28' } }
