title: 刨根、铲背和开坡口的允许偏差 | Permitted deviations in root planing, heel removal and bevelling
clause: 4.6.3
stage: part
unit: mm
variables:
  t: 角钢肢厚 | Leg thickness | thickness
rows:
  - key: root-planing
    item: 角钢刨根 | Root planing of an angle
    characteristic: other-size
    limit:
      t ≤ 10: +0.8 -0.4
      10 < t ≤ 16: +1.2 -0.4
      t > 16: +2.0 -0.6
  - key: heel-radius
    group: 铲背 | Heel removal
    item: 圆弧半径 R1 | Radius R1
    characteristic: other-size
    limit: +2.0 0
    note: R1 是外包角钢的内圆弧半径 | R1 is the inner root radius of the outer splice angle
  - key: side-radius
    group: 铲背 | Heel removal
    item: 铲成直线时两侧圆弧半径 r 的偏差 | Deviation of side radius r when the heel is cut flat
    characteristic: other-size
    limit: +2.0 0
  - key: least-side-radius
    group: 铲背 | Heel removal
    item: 铲成直线时两侧圆弧半径 r | Side radius r when the heel is cut flat
    characteristic: other-size
    limit: ≥ 5
  - key: heel-thickness
    group: 铲背 | Heel removal
    item: 铲背处最小厚度 | Least thickness at the removed heel
    characteristic: thickness
    limit: ≥ t
  - key: groove-angle
    group: 开坡口 | Bevelling
    item: 开角 α | Groove angle α
    characteristic: groove-angle
    limit: ±5
    unit: °
  - key: root-face
    group: 开坡口 | Bevelling
    item: 钝边 C | Root face C
    characteristic: root-face
    limit: ±1.0
notes:
  - 角钢的背既可铲成圆弧，也可铲成直线。 | The heel of an angle may be cut flat instead of to an arc.
errata:
  - kind: ocr
    cells:
      - groove-angle
      - root-face
    what: 所据文本把坡口的两项并成了一行，“铲背”后还多出一个“口”字。 | This copy runs the two groove items into one line, and adds a stray character to the label for heel removal.
    reading: 由单位可知，开角是 ±5°，钝边是 ±1.0 mm。 | The units show that the angle is ±5° and the root face ±1.0 mm.
