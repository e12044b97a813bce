title: 构件的尺寸允许偏差 | Permitted deviations of members
clause: 7.2.9
stage: member
unit: mm
variables:
  H: 钢柱高度 | Column height | length
  L: 钢梁或单轨吊长度 | Length of beam or monorail | length
rows:
  - key: column
    item: 钢柱的直线度 | Straightness of a column
    characteristic: straightness
    limit: ≤ min(H/1000, 6)
  - key: beam
    item: 钢梁的直线度 | Straightness of a beam
    characteristic: straightness
    limit: ≤ min(L/1000, 6)
  - key: monorail
    item: 单轨吊的弯曲矢高 | Bow of a monorail
    characteristic: straightness
    note: 应向上拱 | Any bow shall be upward
    limit: ≤ min(L/1000, 5)
  - key: rail-joint
    item: 轨道接头高低差及错位 | Step and offset at a rail joint
    characteristic: misalignment
    limit: ≤ 0.5
