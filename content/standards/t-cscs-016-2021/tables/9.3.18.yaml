title: 大六角头高强度螺栓的施工预拉力 (kN) | Installation pretension of heavy hex high-strength bolts (kN)
clause: 9.3.18
unit: kN
heading: 性能等级 | Property class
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
  - key: 8-8
    item: 8.8 级 | Class 8.8
    cells: { m12: 50, m16: 90, m20: 140, m22: 165, m24: 195, m27: 255, m30: 310, m36: 450 }
  - key: 10-9
    item: 10.9 级 | Class 10.9
    cells: { m12: 60, m16: 110, m20: 170, m22: 210, m24: 250, m27: 320, m30: 390, m36: 570 }
  - key: 12-9
    item: 12.9 级 | Class 12.9
    cells: { m12: 60, m16: 115, m20: 180, m22: 225, m24: 260, m27: 340, m30: 415, m36: 600 }
