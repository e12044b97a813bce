title: 地脚螺栓（锚栓）尺寸的允许偏差 | Permitted deviations of anchor bolt dimensions
clause: 7.7.1
stage: erection
unit: mm
variables:
  d: 螺栓（锚栓）直径 | Bolt diameter | diameter
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: projection
    item: 外露长度 | Projection
    characteristic: other-size
    limits:
      level-1:
        d ≤ 30: +1.2 d 0
        d > 30: +1.0 d 0
      level-2-4:
        d ≤ 30: +0.6 d 0
        d > 30: +0.5 d 0
  - key: thread-length
    item: 螺纹长度 | Thread length
    characteristic: other-size
    limits:
      level-1:
        d ≤ 30: +1.2 d 0
        d > 30: +1.0 d 0
      level-2-4:
        d ≤ 30: +0.6 d 0
        d > 30: +0.5 d 0
