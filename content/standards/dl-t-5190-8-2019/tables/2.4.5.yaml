title: 冷矫正、冷弯曲的半径和矢高限值 | Least radius and greatest rise in cold straightening and bending
clause: 2.4.5
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  b: 肢宽 | Leg or flange width | width
  h: 槽钢、工字钢高度 | Depth of channel or I-section | height
  L: 弯曲弦长 | Chord of the bend | length
columns:
  - key: straighten-radius
    label: 矫正：半径 r | Straightening, radius r
  - key: straighten-rise
    label: 矫正：矢高 f | Straightening, rise f
  - key: bend-radius
    label: 弯曲：半径 r | Bending, radius r
  - key: bend-rise
    label: 弯曲：矢高 f | Bending, rise f
rows:
  - key: plate-x
    group: 钢板、钢带 | Plate and strip
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 t
      straighten-rise: ≤ L^2/(400 t)
      bend-radius: ≥ 25 t
      bend-rise: ≤ L^2/(200 t)
  - key: plate-y
    group: 钢板、钢带 | Plate and strip
    item: y-y 轴（仅扁钢） | y-y axis (flat bar only)
    characteristic: bend-radius
    limits:
      straighten-radius: doubtful ≥ 100 t
      straighten-rise: doubtful ≤ L^2/(800 t)
      bend-radius: doubtful ≥ 50 t
      bend-rise: doubtful ≤ L^2/(400 t)
  - key: angle-y
    group: 角钢 | Angle
    item: y-y 轴 | y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 90 b
      straighten-rise: ≤ L^2/(720 b)
      bend-radius: ≥ 45 b
      bend-rise: ≤ L^2/(360 b)
  - key: channel-x
    group: 槽钢 | Channel
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 h
      straighten-rise: ≤ L^2/(400 h)
      bend-radius: ≥ 25 h
      bend-rise: ≤ L^2/(200 h)
  - key: channel-y
    group: 槽钢 | Channel
    item: y-y 轴 | y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 90 b
      straighten-rise: ≤ L^2/(720 b)
      bend-radius: ≥ 45 b
      bend-rise: ≤ L^2/(360 b)
  - key: i-section-x
    group: 工字钢 | I-section
    item: x-x 轴 | x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 h
      straighten-rise: ≤ L^2/(400 h)
      bend-radius: ≥ 25 h
      bend-rise: ≤ L^2/(200 h)
  - key: i-section-y
    group: 工字钢 | I-section
    item: y-y 轴 | y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 b
      straighten-rise: ≤ L^2/(400 b)
      bend-radius: ≥ 25 b
      bend-rise: ≤ L^2/(200 b)
notes:
  - r 是曲率半径，f 是弯曲矢高；b 用于角钢、槽钢和工字钢。 | r is the radius of curvature and f the rise; b applies to angles, channels and I-sections.
errata:
  - kind: lost
    what: 此文本缺少标明 x-x、y-y 轴方向的图例。 | This copy lacks the sketches that define the x-x and y-y axes.
  - kind: misprint
    cells: [plate-y]
    what: 扁钢绕 y-y 轴一行用厚度 t 计算，而其余各行都用弯曲平面内的截面尺寸。 | The row for flat bar about y-y uses the thickness t, whereas every other row uses the size of the section in the plane of bending.
    reading: 可能应为扁钢宽度 b，GB 50205 的同类表如此；按 t 算出的限值宽松得多。 | Probably the bar width b, as in the like table of GB 50205; t gives a much looser limit.
    unverified: true
