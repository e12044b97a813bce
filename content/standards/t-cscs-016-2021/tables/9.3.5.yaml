title: 抗滑移试件的板宽 | Plate width of slip specimens
clause: 9.3.5
heading: 螺栓直径 d (mm) | Bolt diameter d (mm)
columns:
  - { key: m16, label: 16 }
  - { key: m20, label: 20 }
  - { key: m22, label: 22 }
  - { key: m24, label: 24 }
  - { key: m27, label: 27 }
  - { key: m30, label: 30 }
rows:
  - { key: width, item: 板宽 b (mm) | Plate width b (mm), cells: { m16: 100, m20: 100, m22: 105, m24: 110, m27: 120, m30: 120 } }
notes:
  - 试件的板面应平整、不沾油污；孔边、板边不留飞边和毛刺。 | Specimen plates shall be flat and free of oil, with no fins or burrs at holes or edges.
