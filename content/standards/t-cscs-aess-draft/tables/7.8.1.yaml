title: 支承面顶板、支座锚栓位置的允许偏差 | Permitted deviations of bearing plates and their anchor bolts
clause: 7.8.1
stage: erection
unit: mm
variables:
  L: 顶板长度 | Length of the plate | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: position
    group: 支承面顶板 | Bearing plate
    item: 位置 | Position
    characteristic: position
    limits:
      level-1: ≤ 15.0
      level-2-4: ≤ 10.0
  - key: elevation
    group: 支承面顶板 | Bearing plate
    item: 顶面标高 | Top elevation
    characteristic: level
    limits:
      level-1: 0 -3.0
      level-2-4: 0 -2.0
  - key: levelness
    group: 支承面顶板 | Bearing plate
    item: 顶面水平度 | Levelness of the top
    characteristic: level
    limits:
      level-1: ≤ L/1000
      level-2-4: ≤ L/1500
  - key: bolt-offset
    item: 支座锚栓中心偏移 | Offset of a bearing's anchor bolt
    characteristic: position
    limits:
      level-1: ±5.0
      level-2-4: ±3.0
