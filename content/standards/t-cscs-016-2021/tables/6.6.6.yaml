title: 冷矫正、冷弯曲：曲率半径下限与弯曲矢高上限 | Least radius and greatest rise for cold straightening and cold bending
clause: 6.6.6
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  b: 截面宽度 | Width of the section | width
  h: 截面高度 | Depth of the section | height
  l: 弯曲弦长 | Chord of the bend | length
heading: 钢材类别与对应轴 | Product and axis
columns:
  - { key: straighten-radius, label: '矫正：曲率半径 r | Straightening, radius r' }
  - { key: straighten-rise, label: '矫正：弯曲矢高 f | Straightening, rise f' }
  - { key: bend-radius, label: '弯曲：曲率半径 r | Bending, radius r' }
  - { key: bend-rise, label: '弯曲：弯曲矢高 f | Bending, rise f' }
rows:
  - key: plate
    item: 钢板、扁钢，x-x 轴 | Plate and flat bar, x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 t
      straighten-rise: ≤ l^2/(400 t)
      bend-radius: ≥ 25 t
      bend-rise: ≤ l^2/(200 t)
  - key: flat
    item: 扁钢，y-y 轴 | Flat bar only, y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 100 b
      straighten-rise: ≤ l^2/(800 b)
      bend-radius: ≥ 50 b
      bend-rise: ≤ l^2/(400 b)
  - key: angle
    item: 角钢，x-x 轴 | Angle, x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 90 b
      straighten-rise: ≤ l^2/(720 b)
      bend-radius: ≥ 45 b
      bend-rise: ≤ l^2/(360 b)
  - key: channel
    item: 槽钢，x-x 轴 | Channel, x-x axis
    characteristic: bend-radius
    limits:
      straighten-radius: ≥ 50 h
      straighten-rise: ≤ l^2/(400 h)
      bend-radius: ≥ 25 h
      bend-rise: ≤ l^2/(200 h)
  - key: i-beam
    item: 工字钢，y-y 轴 | I-beam, y-y axis
    characteristic: bend-radius
    limits:
      straighten-radius: doubtful ≥ 90 b
      straighten-rise: doubtful ≤ l^2/(720 b)
      bend-radius: doubtful ≥ 45 b
      bend-rise: doubtful ≤ l^2/(360 b)
notes:
  - 各轴以及 b、h 只在图例中标出，图例已缺失；此处按惯例把 b 作为截面宽度，h 作为截面高度。 | The axes, b and h are shown only in the sketches, which are lost. Here b is taken as the width and h as the depth of the section, as is usual.
errata:
  - kind: lost
    cells: [i-beam]
    what: 所据文本中槽钢只有 x-x 一行，工字钢只有 y-y 一行，且数值与角钢相同。看来有行缺失，工字钢一行不可信。 | In this copy the channel has only an x-x row, and the I-beam only a y-y row, with the same values as the angle. Rows seem to be missing, so the I-beam row cannot be trusted.
    reading: 按 GB 50205 的同类表，90b、45b 可能属于槽钢的 y-y 轴；工字钢绕 x-x 轴为 50h、25h，绕 y-y 轴为 50b、25b。 | Going by the like table in GB 50205, 90b and 45b probably belong to the channel about y-y; the I-beam takes 50h and 25h about x-x, and 50b and 25b about y-y.
    unverified: true
  - kind: ocr
    what: 所据文本把弦长写成大写 I，除数也没有括号，如 I²/400t。 | This copy has a capital I for the chord, and no brackets round the divisors, as in I²/400t.
    reading: '弦长是小写 l，整个乘积为除数：l²/(400t)，正是 r = 50t 时的 l²/(8r)。 | The chord is l, and the whole product divides: l²/(400t), which is l²/(8r) for r = 50t.'
