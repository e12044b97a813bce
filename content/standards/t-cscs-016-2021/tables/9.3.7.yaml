title: 高强度螺栓的附加长度 Δl (mm) | Added length Δl of high-strength bolts (mm)
clause: 9.3.7
unit: mm
heading: 螺栓公称直径 | Nominal bolt diameter
columns:
  - { key: m12, label: M12 }
  - { key: m16, label: M16 }
  - { key: m20, label: M20 }
  - { key: m22, label: M22 }
  - { key: m24, label: M24 }
  - { key: m27, label: M27 }
  - { key: m30, label: M30 }
  - { key: m36, label: M36 }
rows:
  - key: nut
    item: 螺母公称厚度 | Nominal nut thickness
    cells: { m12: 10.0, m16: 14.0, m20: 18.0, m22: 19.0, m24: 21.0, m27: 23.0, m30: 25.0, m36: 31.0 }
  - key: washer
    item: 垫圈公称厚度 | Nominal washer thickness
    cells: { m12: 3.00, m16: 4.00, m20: 4.00, m22: 4.00, m24: 4.00, m27: 5.00, m30: 5.00, m36: 6.00 }
  - key: pitch
    item: 螺距 | Thread pitch
    cells: { m12: 1.75, m16: 2.00, m20: 2.50, m22: 2.50, m24: 3.00, m27: 3.00, m30: 3.50, m36: 4.00 }
  - key: hex
    item: 大六角头螺栓的附加长度 | Added length of a heavy hex bolt
    cells: { m12: 21.0, m16: 28.0, m20: 33.5, m22: 34.5, m24: 38.0, m27: 42.0, m30: 45.5, m36: 55.0 }
  - key: twist-off
    item: 扭剪型螺栓的附加长度 | Added length of a twist-off bolt
    cells: { m12: 18.0, m16: 24.0, m20: 29.5, m22: 30.5, m24: 34.0, m27: 37.0, m30: 40.5, m36: 49.0 }
