title: 平台、钢梯、栏杆的尺寸允许偏差 | Permitted deviations of platforms, stairs and railings
clause: 7.3.6
stage: member
unit: mm
variables:
  L1: 平台长度 | Platform length | length
  L2: 钢梯长度 | Stair length | length
rows:
  - key: diagonals
    group: 平台 | Platform
    item: 框架两对角线差 | Diagonal difference of the frame
    characteristic: diagonal-difference
    limit: ≤ min(3 L1/1000, 10)
  - key: twist
    group: 平台 | Platform
    item: 框架扭曲度 | Twist of the frame
    characteristic: twist
    limit: doubtful ≤ min(2 L1/500, 8)
  - key: tread-angle
    group: 钢梯 | Stair
    item: 踏步角度 | Tread angle
    characteristic: angle
    unit: °
    limit: ±2
  - key: stringer
    group: 钢梯 | Stair
    item: 梯梁侧板直线度 | Straightness of a stringer
    characteristic: straightness
    limit: ≤ min(L2/1000, 6)
  - key: railing-height
    item: 栏杆高度 | Railing height
    characteristic: other-size
    limit: ±2
errata:
  - kind: misprint
    cells: [twist]
    what: 扭曲度印作 2L1/500，分数未约简，而上下各行的分母是 1000。 | Twist is printed as 2L1/500, an unreduced fraction among rows written over 1000.
    reading: 可能是 2L1/1000，即 L1/500。 | Possibly 2L1/1000, that is L1/500.
