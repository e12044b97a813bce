title: 对接接头试板厚度 | Thickness of butt-joint test plates
clause: C.2.1
heading: 试板板厚 t（mm） | Test plate thickness t (mm)
columns:
  - { key: covers, label: 产品板厚 δ | Production thickness δ }
rows:
  - { key: to-16, item: t ≤ 16, when: t ≤ 16, cells: { covers: 0.5t ≤ δ ≤ 1.5t } }
  - { key: to-25, item: 16 < t ≤ 25, when: 16 < t ≤ 25, cells: { covers: 0.75t ≤ δ ≤ 1.5t } }
  - { key: to-80, item: 25 < t ≤ 80, when: 25 < t ≤ 80, cells: { covers: 0.75t ≤ δ ≤ 1.3t } }
