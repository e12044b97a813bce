title: 拉索尺寸偏差 | Permitted deviations of cables and rods
clause: 7.8.3
stage: member
unit: mm
variables:
  d: 拉索、拉杆直径 | Diameter of the cable or rod | diameter
  l: 索杆长度 | Length of the cable or rod | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: diameter
    item: 拉索、拉杆直径 | Diameter of a cable or rod
    characteristic: diameter
    limits:
      level-1: +0.015 d -0.010 d
      level-2-4: +0.010 d -0.005 d
  - key: sheathed-diameter
    item: 带外包层索体直径 | Diameter of a sheathed cable
    characteristic: diameter
    limits:
      level-1: +2 -1
      level-2-4: +1 -0.5
  - key: length
    item: 索杆长度 | Length of a cable or rod
    characteristic: length
    limits:
      level-1:
        l ≤ 50 m: ±15
        50 m < l < 100 m: ±20
        l ≥ 100 m: ±0.0002 l
      level-2-4:
        l ≤ 50 m: ±10
        50 m < l < 100 m: ±10
        l ≥ 100 m: ±0.0001 l
