title: 机器人焊接坡口组装的允许偏差 | Permitted deviations of groove fit-up for robot welding
clause: 8.7.14
stage: fit-up
unit: mm
columns:
  - { key: not-gouged, label: 不清根 | Not back gouged }
  - { key: gouged, label: 清根 | Back gouged }
rows:
  - { key: root-face, item: 钝边 | Root face, characteristic: root-face, limits: { not-gouged: ±1, gouged: ±2 } }
  - { key: root-gap, item: 根部间隙（无衬垫） | Root gap without backing, characteristic: root-gap, limits: { not-gouged: ±2, gouged: ±2 } }
  - { key: root-gap-backed, item: 根部间隙（带衬垫） | Root gap with backing, characteristic: root-gap, limits: { not-gouged: ±4, gouged: not-given } }
  - { key: groove-angle, item: 坡口角度 | Groove angle, characteristic: groove-angle, unit: °, limits: { not-gouged: ±2, gouged: ±2 } }
  - { key: root-radius, item: U 形、J 形坡口的根部半径 | Root radius of a U- or J-groove, characteristic: other-size, limits: { not-gouged: +3 0, gouged: ±5 } }
