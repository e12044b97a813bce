title: 支承面、地脚螺栓位置的允许偏差 | Permitted deviations of bearing surfaces and anchor bolt positions
clause: 7.7.1
stage: erection
unit: mm
variables:
  L: 支承面长度 | Length of the bearing surface | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: elevation
    group: 支承面 | Bearing surface
    item: 标高 | Elevation
    characteristic: level
    limits:
      level-1: ±3.0
      level-2-4: ±2.0
  - key: levelness
    group: 支承面 | Bearing surface
    item: 水平度 | Levelness
    characteristic: level
    limits:
      level-1: ≤ L/1000
      level-2-4: ≤ L/1500
  - key: bolt-offset
    item: 地脚螺栓（锚栓）中心偏移 | Offset of an anchor bolt
    characteristic: position
    limits:
      level-1: ≤ 5.0
      level-2-4: ≤ 3.0
  - key: pocket-offset
    item: 预留孔中心偏移 | Offset of a bolt pocket
    characteristic: position
    limits:
      level-1: ≤ 10.0
      level-2-4: ≤ 5.0
