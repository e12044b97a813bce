title: BBG 试块的适用范围 | Range of each BBG block
clause: C.4.1.2
heading: 试块编号 | Block number
columns:
  - { key: radius, label: R1（mm） | R1 (mm) }
  - { key: diameter, label: 适用管径 D（mm） | Tube diameter D (mm) }
rows:
  - key: block-1
    item: 1
    cells: { radius: 80, diameter: 159 ≤ D < 219 }
  - key: block-2
    item: 2
    cells: { radius: 110, diameter: 219 ≤ D < 273 }
  - key: block-3
    item: 3
    cells: { radius: 140, diameter: 273 ≤ D < 325 }
