title: 普通螺栓紧固力矩 | Tightening torque for ordinary bolts
clause: 10.4.6
figures: { grade: 4.8, stronger-grade-1: 8.8, stronger-grade-2: 10.9, factor: 1.5 }
stage: erection
unit: N·m
heading: 螺栓公称直径 | Nominal bolt diameter
columns:
  - key: m12
    label: M12
  - key: m16
    label: M16
  - key: m18
    label: M18
  - key: m20
    label: M20
  - key: m22
    label: M22
  - key: m24
    label: M24
  - key: m27
    label: M27
  - key: m30
    label: M30
rows:
  - key: torque
    item: 宜采用的紧固力矩（N·m） | Recommended tightening torque (N·m)
    cells:
      m12: 30
      m16: 70
      m18: 100
      m20: 120
      m22: 150
      m24: 180
      m27: 180
      m30: 200
notes:
  - 这些力矩对应 4.8 级螺栓；用于 8.8 级和 10.9 级时，可取 1.5 倍。 | These torques are for property class 4.8 bolts. For classes 8.8 and 10.9 they may be multiplied by 1.5.
errata:
  - kind: misprint
    cells:
      - torque.m24
      - torque.m27
    what: M24 和 M27 都是 180 N·m，而其余各档都随直径增大，其中一个可能有误。 | M24 and M27 both have 180 N·m, though the torque rises at every other step. One of them may be wrong.
