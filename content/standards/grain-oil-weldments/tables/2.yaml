title: 冷矫正和冷弯的最小曲率半径与最大矢高 | Least radius and greatest bow for cold straightening and bending
clause: 5.2
stage: part
unit: mm
variables:
  δ: 板厚 | Plate thickness | thickness
  b: 宽度（板宽、肢宽或翼缘宽） | Width (of plate, leg or flange) | width
  h: 截面高度 | Section depth | height
  L: 弯曲弦长 | Chord length of the bend | length
columns:
  - { key: straightening, label: 矫正 | Straightening }
  - { key: bending, label: 弯曲 | Bending }
rows:
  - key: plate-radius
    group: 钢板、扁钢，沿厚度 δ 方向 | Plate and flats, across the thickness δ
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 50 δ, bending: ≥ 25 δ }
  - key: plate-bow
    group: 钢板、扁钢，沿厚度 δ 方向 | Plate and flats, across the thickness δ
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(400 δ), bending: ≤ L^2/(200 δ) }
  - key: plate-edge-radius
    group: 钢板、扁钢，沿宽度 b 方向 | Plate and flats, across the width b
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 100 b, bending: ≥ 50 b }
  - key: plate-edge-bow
    group: 钢板、扁钢，沿宽度 b 方向 | Plate and flats, across the width b
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(800 b), bending: ≤ L^2/(400 b) }
  - key: angle-radius
    group: 角钢 | Angles
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 90 b, bending: ≥ 45 b }
  - key: angle-bow
    group: 角钢 | Angles
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(720 b), bending: ≤ L^2/(360 b) }
  - key: channel-depth-radius
    group: 槽钢，沿高度 h 方向 | Channels, across the depth h
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 50 h, bending: ≥ 25 h }
  - key: channel-depth-bow
    group: 槽钢，沿高度 h 方向 | Channels, across the depth h
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(400 h), bending: ≤ L^2/(200 h) }
  - key: channel-width-radius
    group: 槽钢，沿宽度 b 方向 | Channels, across the width b
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 90 b, bending: ≥ 45 b }
  - key: channel-width-bow
    group: 槽钢，沿宽度 b 方向 | Channels, across the width b
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(720 b), bending: ≤ L^2/(360 b) }
  - key: i-depth-radius
    group: 工字钢，沿高度 h 方向 | I-sections, across the depth h
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 50 h, bending: ≥ 25 h }
  - key: i-depth-bow
    group: 工字钢，沿高度 h 方向 | I-sections, across the depth h
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(400 h), bending: ≤ L^2/(200 h) }
  - key: i-width-radius
    group: 工字钢，沿宽度 b 方向 | I-sections, across the width b
    item: 曲率半径 r | Radius r
    characteristic: bend-radius
    limits: { straightening: ≥ 50 b, bending: ≥ 25 b }
  - key: i-width-bow
    group: 工字钢，沿宽度 b 方向 | I-sections, across the width b
    item: 弯曲矢高 f | Bow f
    characteristic: bend-radius
    limits: { straightening: ≤ L^2/(400 b), bending: ≤ L^2/(200 b) }
errata:
  - kind: lost
    what: 钢板、槽钢、工字钢各有两行，靠简图上的弯曲轴区分，此文本缺图。 | Plate, channels and I-sections each have two rows, told apart by the bending axis in sketches that this copy has lost.
    reading: '此处按公式里的字母定方向：用 δ、h 或 b 的行，就是沿该尺寸方向弯。 | The direction is taken here from the letter in the formula: a row in δ, h or b is for bending across that dimension.'
