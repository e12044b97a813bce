title: 铰孔切削余量 | Cutting allowances for reaming
clause: 6.7.6
stage: part
unit: mm
variables:
  d: 螺栓公称直径 | Nominal bolt diameter | diameter
heading: 螺栓公称直径 d | Nominal bolt diameter d
columns:
  - { key: boring, label: 扩孔或镗孔 | Enlarging or boring }
  - { key: rough, label: 粗铰 | Rough reaming }
  - { key: finish, label: 精铰 | Finish reaming }
rows:
  - key: d6-10
    item: 6～10
    when: 6 ≤ d ≤ 10
    cells:
      boring: 0.8～1.0
      rough: 0.1～0.15
      finish: 0.04
  - key: d10-18
    item: 10～18
    when: 10 ≤ d ≤ 18
    cells:
      boring: 1.0～1.5
      rough: 0.1～0.15
      finish: 0.05
  - key: d18-30
    item: 18～30
    when: 18 ≤ d ≤ 30
    cells:
      boring: 1.5～2.0
      rough: 0.15～0.2
      finish: 0.05
  - key: d30-50
    item: 30～50
    when: 30 ≤ d ≤ 50
    cells:
      boring: 1.5～2.0
      rough: 0.2～0.3
      finish: 0.06
errata:
  - kind: overlap
    what: 直径 10、18、30 mm 各落在两档之内。 | Diameters of 10, 18 and 30 mm each fall in two bands.
