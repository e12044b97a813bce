title: 冷矫正、冷弯曲的最小半径与最大矢高 | Least radius and greatest rise in cold straightening and bending
clause: 2.3.2
stage: part
unit: mm
variables:
  l: 弯曲弦长 | Chord of the bend | length
  t: 厚度 | Thickness | thickness
  b: 宽度（扁钢、角钢肢或翼缘） | Width (of flat, leg or flange) | width
  h: 截面高度 | Section depth | height
columns:
  - { key: straightening-radius, label: '矫正：半径 | Straightening, radius' }
  - { key: straightening-rise, label: '矫正：矢高 | Straightening, rise' }
  - { key: bending-radius, label: '弯曲：半径 | Bending, radius' }
  - { key: bending-rise, label: '弯曲：矢高 | Bending, rise' }
rows:
  - key: plate-x
    group: 钢板、扁钢 | Plate and flat
    item: 对 X-X 轴 | About X-X
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 50 t
      straightening-rise: ≤ l^2/(400 t)
      bending-radius: ≥ 25 t
      bending-rise: ≤ l^2/(200 t)
  - key: flat-y
    group: 钢板、扁钢 | Plate and flat
    item: 对 Y-Y 轴（仅扁钢） | About Y-Y (flats only)
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 100 b
      straightening-rise: ≤ l^2/(800 b)
      bending-radius: ≥ 50 b
      bending-rise: ≤ l^2/(400 b)
  - key: angle-x
    group: 角钢 | Angle
    item: 对 X-X 轴 | About X-X
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 90 b
      straightening-rise: ≤ l^2/(720 b)
      bending-radius: ≥ 45 b
      bending-rise: ≤ l^2/(360 b)
  - key: channel-x
    group: 槽钢 | Channel
    item: 对 X-X 轴 | About X-X
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 50 h
      straightening-rise: ≤ l^2/(400 h)
      bending-radius: ≥ 25 h
      bending-rise: ≤ l^2/(200 h)
  - key: channel-y
    group: 槽钢 | Channel
    item: 对 Y-Y 轴 | About Y-Y
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 90 b
      straightening-rise: ≤ l^2/(720 b)
      bending-radius: ≥ 45 b
      bending-rise: ≤ l^2/(360 b)
  - key: i-section-x
    group: 工字钢 | I-section
    item: 对 X-X 轴 | About X-X
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 50 h
      straightening-rise: ≤ l^2/(400 h)
      bending-radius: ≥ 25 h
      bending-rise: ≤ l^2/(200 h)
  - key: i-section-y
    group: 工字钢 | I-section
    item: 对 Y-Y 轴 | About Y-Y
    characteristic: bend-radius
    limits:
      straightening-radius: ≥ 50 b
      straightening-rise: ≤ l^2/(400 b)
      bending-radius: ≥ 25 b
      bending-rise: ≤ l^2/(200 b)
errata:
  - kind: lost
    what: 示意图缺失，表注只定义了 l；t、b、h 和两条轴线都没有定义。 | The sketches are lost and the note defines only l, so t, b, h and the two axes are undefined.
    reading: 按惯例，t 是厚度，b 是肢宽或翼缘宽，h 是截面高度。 | By convention t is thickness, b the width of a leg or flange, and h the section depth.
    unverified: true
