title: 扭剪型高强度螺栓连接副初拧（复拧）扭矩值 | Initial (repeat) tightening torque for twist-off bolts
clause: 6.5.5
stage: erection
unit: N·m
heading: 螺栓公称直径 | Nominal bolt diameter
columns:
  - {key: m16, label: M16}
  - {key: m20, label: M20}
  - {key: m22, label: M22}
  - {key: m24, label: M24}
  - {key: m27, label: M27}
  - {key: m30, label: M30}
rows:
  - key: initial
    item: 初拧（复拧）扭矩（N·m） | Initial (repeat) torque (N·m)
    cells:
      m16: 115
      m20: 220
      m22: 300
      m24: 390
      m27: 560
      m30: 760
