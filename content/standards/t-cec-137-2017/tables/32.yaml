title: 材质代号标记方法 | Material codes
clause: 12.2.1
heading: 性能等级 | Quality grade
columns:
  - { key: q235, label: Q235 }
  - { key: q345, label: Q345 }
  - { key: q420, label: Q420 }
  - { key: q460, label: Q460 }
rows:
  - key: b
    item: B
    cells: { q235: —, q345: H, q420: P, q460: T }
  - key: c
    item: C
    cells: { q235: C, q345: HC, q420: PC, q460: TC }
  - key: d
    item: D
    cells: { q235: D, q345: HD, q420: PD, q460: TD }
