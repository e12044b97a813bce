title: 坡口组装的允许偏差 | Permitted deviations of groove fit-up
clause: 8.6.2
stage: fit-up
unit: mm
columns:
  - { key: not-gouged, label: 背面不清根 | Not back gouged }
  - { key: gouged, label: 背面清根 | Back gouged }
rows:
  - key: root-face
    item: 钝边 | Root face
    characteristic: root-face
    note: 钝边最小为 0 | The least root face is 0
    limits: { not-gouged: ±2, gouged: unlimited }
  - key: root-gap
    item: 根部间隙（无钢衬垫） | Root gap without steel backing
    characteristic: root-gap
    note: 间隙最小为 0 | The least gap is 0
    limits: { not-gouged: ±2, gouged: +2 -3 }
  - key: root-gap-backed
    item: 根部间隙（带钢衬垫） | Root gap with steel backing
    characteristic: root-gap
    note: 间隙最小为 0 | The least gap is 0
    limits: { not-gouged: +6 -2, gouged: not-given }
  - key: groove-angle
    item: 坡口角度 | Groove angle
    characteristic: groove-angle
    unit: °
    limits: { not-gouged: +10 -5, gouged: +10 -5 }
  - key: root-radius
    item: U 形、J 形坡口的根部半径 | Root radius of a U- or J-groove
    characteristic: other-size
    limits: { not-gouged: +3 0, gouged: unlimited }
