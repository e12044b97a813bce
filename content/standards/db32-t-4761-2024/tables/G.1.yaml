title: 试件宽度 | Specimen width
clause: G.3
heading: 螺栓直径 d（mm） | Bolt diameter d (mm)
columns:
  - { key: width, label: 板宽 b（mm） | Plate width b (mm) }
rows:
  - { key: d16, item: 16, cells: { width: 100 } }
  - { key: d20, item: 20, cells: { width: 100 } }
  - { key: d22, item: 22, cells: { width: 105 } }
  - { key: d24, item: 24, cells: { width: 110 } }
errata:
  - kind: gap
    what: 本表只列到直径 24 mm，而表 5 还有 M27、M30 及更大的螺栓。 | The table stops at 24 mm, while Table 5 also provides for M27, M30 and larger bolts.
