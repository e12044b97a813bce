title: 冷矫正、冷弯曲的半径下限和矢高上限 | Least radius and greatest bow for cold straightening and bending
clause: 4.4.4
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  b: 宽度 | Width | width
  h: 截面高度 | Section depth | height
  l: 弯曲弦长 | Chord of the bend | length
columns:
  - key: straighten-radius
    label: '矫正：曲率半径 r | Straightening: radius r'
  - key: straighten-bow
    label: '矫正：弯曲矢高 f | Straightening: bow f'
  - key: bend-radius
    label: '弯曲：曲率半径 r | Bending: radius r'
  - key: bend-bow
    label: '弯曲：弯曲矢高 f | Bending: bow f'
rows:
  - key: plate-x
    group: 钢板、扁钢 | Plate and flat bar
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 t
      straighten-bow: ≤ l^2/(400 t)
      bend-radius: ≥ 25 t
      bend-bow: ≤ l^2/(200 t)
  - key: plate-y
    group: 钢板、扁钢 | Plate and flat bar
    item: y-y 轴（仅扁钢） | y-y axis (flat bar only)
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 100 b
      straighten-bow: ≤ l^2/(800 b)
      bend-radius: ≥ 50 b
      bend-bow: ≤ l^2/(400 b)
  - key: angle-x
    group: 角钢 | Angle
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 90 b
      straighten-bow: ≤ l^2/(720 b)
      bend-radius: ≥ 45 b
      bend-bow: ≤ l^2/(360 b)
  - key: channel-x
    group: 槽钢 | Channel
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 h
      straighten-bow: ≤ l^2/(400 h)
      bend-radius: ≥ 25 h
      bend-bow: ≤ l^2/(200 h)
  - key: channel-y
    group: 槽钢 | Channel
    item: y-y 轴 | y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 90 b
      straighten-bow: ≤ l^2/(720 b)
      bend-radius: ≥ 45 b
      bend-bow: ≤ l^2/(360 b)
  - key: i-section-x
    group: 工字钢 | I-section
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 h
      straighten-bow: ≤ l^2/(400 h)
      bend-radius: ≥ 25 h
      bend-bow: ≤ l^2/(200 h)
  - key: i-section-y
    group: 工字钢 | I-section
    item: y-y 轴 | y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 b
      straighten-bow: ≤ l^2/(400 b)
      bend-radius: ≥ 25 b
      bend-bow: ≤ l^2/(200 b)
notes:
  - r 是曲率半径，f 是弯曲矢高，l 是弦长，t 是板厚，b 是宽度。 | r is the radius of curvature, f the bow, l the chord, t the plate thickness and b the width.
errata:
  - kind: lost
    cells:
      - channel-x
      - i-section-x
    what: 表注没有解释 h，标示各轴的示意图也已缺失。 | The note does not define h, and the sketches that show the axes are lost.
    reading: h 是截面高度；x-x 是槽钢和工字钢的强轴。 | h is the section depth, and x-x is the strong axis of a channel or I-section.
    unverified: true
