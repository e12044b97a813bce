title: 小拼单元的允许偏差 | Permitted deviations of small space frame units
clause: 7.8.2
stage: erection
unit: mm
variables:
  D: 节点直径 | Node diameter | diameter
  d: 杆件直径 d 或截面边长 b | Member diameter d, or side b | diameter
  L: 杆件长度 | Member length | length
  l: 网格尺寸 | Grid size | length
  h: 锥体（桁架）高度 | Height of the pyramid or truss | height
  A: 网格对角线尺寸 | Grid diagonal | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: node-offset
    item: 节点中心偏移 | Offset of a node centre
    characteristic: axis-offset
    limits:
      level-1:
        D ≤ 500: ≤ 2.0
        D > 500: ≤ 3.0
      level-2-4:
        D ≤ 500: ≤ 1.0
        D > 500: ≤ 2.0
  - key: member-offset
    item: 杆件中心偏离节点中心 | Member axis from the node centre
    characteristic: axis-offset
    limits:
      level-1:
        d ≤ 200: ≤ 2.0
        d > 200: ≤ 3.0
      level-2-4:
        d ≤ 200: ≤ 1.0
        d > 200: ≤ 2.0
  - key: bow
    item: 杆件轴线的弯曲矢高 | Bow of a member
    characteristic: straightness
    limits:
      level-1: ≤ min(L/1000, 5.0)
      level-2-4: ≤ min(L/1000, 3.0)
  - key: grid
    item: 网格尺寸 | Grid size
    characteristic: position
    limits:
      level-1:
        l ≤ 5000: ±2.0
        l > 5000: ±3.0
      level-2-4:
        l ≤ 5000: ±1.0
        l > 5000: ±2.0
  - key: height
    item: 锥体（桁架）高度 | Height of the pyramid or truss
    characteristic: section-height
    limits:
      level-1:
        h ≤ 5000: ±2.0
        h > 5000: ±3.0
      level-2-4:
        h ≤ 5000: ±1.0
        h > 5000: ±2.0
  - key: diagonal
    item: 对角线尺寸 | Length of a diagonal
    characteristic: other-size
    limits:
      level-1:
        A ≤ 7000: ±3.0
        A > 7000: ±4.0
      level-2-4: ±2.0
  - key: truss-offset
    item: 平面桁架节点处杆件轴线错位 | Offset of member axes at a plane truss node
    characteristic: axis-offset
    limits:
      level-1:
        d ≤ 200: ≤ 2.0
        d > 200: ≤ 3.0
      level-2-4:
        d ≤ 200: ≤ 1.0
        d > 200: ≤ 2.0
