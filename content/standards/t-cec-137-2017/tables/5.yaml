title: 角钢清根、铲背及坡口加工允许偏差 | Permitted deviations in angle root removal, heel rounding and grooves
clause: 6.2.1
stage: part
unit: mm
variables:
  d: 尺寸 d（推测为角钢肢厚） | Dimension d (presumably the leg thickness) | thickness
rows:
  - key: root-removal
    item: 角钢清根 h | Angle root removal h
    characteristic: machined-size
    limit:
      d ≤ 10: +0.8 -0.4
      10 < d ≤ 16: +1.2 -0.4
      d > 16: +2.0 -0.6
  - key: heel-radius
    group: 角钢铲背 | Angle heel rounding
    item: 圆弧半径 R1 | Radius R1
    characteristic: other-size
    limit: +2.0 0
  - key: heel-length
    group: 角钢铲背 | Angle heel rounding
    item: 长度 L1 | Length L1
    characteristic: machined-size
    limit: +5.0 -2.0
  - key: bevel-angle
    group: 坡口加工 | Groove preparation
    item: 坡口面角度 α | Bevel angle α
    characteristic: groove-angle
    unit: °
    limit: ±5
  - key: root-face
    group: 坡口加工 | Groove preparation
    item: 钝边 C | Root face C
    characteristic: root-face
    limit: ±1.0
notes:
  - L1 = L + 5，其中 L 是同外接角钢的搭接长度。 | L1 = L + 5, where L is the lap with the outer angle.
  - R1 = R + 2，其中 R 是外包角钢的内圆弧半径。 | R1 = R + 2, where R is the root radius of the enclosing angle.
errata:
  - kind: lost
    cells: [root-removal]
    what: 此文本缺示意图，d 和 h 没有文字说明。 | The sketch is lost from this copy, and no words define d or h.
    reading: d 可能是角钢肢厚。 | d is probably the thickness of the angle leg.
