title: 网架试拼装小拼单元允许偏差 | Permitted deviations of small space frame units in trial assembly
clause: 6.9.8
stage: trial-assembly
unit: mm
variables:
  D: 球直径 | Ball diameter | diameter
  d: 杆件直径（或截面边长 b） | Member diameter (or side b of its section) | diameter
  L1: 杆件长度 | Member length | length
  L: 网架边长 | Side length of the frame | length
  h: 锥体（桁架）高度 | Height of the pyramid or truss | height
  A: 对角线长度 | Length of the diagonal | length
rows:
  - key: node-offset
    item: 节点中心偏移 | Offset of a node centre
    characteristic: axis-offset
    limit:
      D ≤ 500: ≤ 2.0
      D > 500: ≤ 3.0
  - key: member-offset
    item: 杆件中心与节点中心偏移 | Offset of a member centre from the node centre
    characteristic: axis-offset
    limit:
      d ≤ 200: ≤ 2.0
      d > 200: ≤ 3.0
  - key: bow
    item: 杆件轴线的弯曲矢高 | Bow of a member axis
    characteristic: straightness
    limit: ≤ min(L1/1500, 5.0)
  - key: size
    item: 网架尺寸 | Size of the frame
    characteristic: length
    limit:
      L ≤ 5000: ±2.0
      L > 5000: ±3.0
  - key: height
    item: 锥体（桁架）高度 | Height of the pyramid or truss
    characteristic: section-height
    limit:
      h ≤ 5000: ±2.0
      h > 5000: ±3.0
  - key: diagonal
    item: 对角线长度 | Length of a diagonal
    characteristic: other-size
    limit:
      A ≤ 7000: ±3.0
      A > 7000: ±4.0
  - key: truss-offset
    item: 平面桁架节点处杆件轴线错位 | Offset of member axes at a node of a plane truss
    characteristic: axis-offset
    limit:
      d ≤ 200: ≤ 2.0
      d > 200: ≤ 3.0
