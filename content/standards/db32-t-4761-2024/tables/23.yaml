title: 主桁桁片成品尺寸允许偏差 | Permitted deviations of finished main truss planes
clause: 15.5
stage: member
unit: mm
rows:
  - { key: height, item: 桁高 H | Truss depth H, characteristic: section-height, limit: ±2.0 }
  - { key: end-diagonal-height, item: 端部斜杆接口高度 H1 | Height H1 of the end diagonal's joint, characteristic: position, limit: ±2.0 }
  - { key: diagonal-length, item: 斜杆中心线长度 L4、L5 | Centreline lengths L4 and L5 of diagonals, characteristic: length, limit: +2.0 -1.0 }
  - { key: diagonals, item: 对角线 L2、L3 之差 | Difference between diagonals L2 and L3, characteristic: diagonal-difference, limit: ≤ 3.0 }
  - { key: node-distance, item: 节点中心距 L1 | Node centre distance L1, characteristic: position, limit: ±1.0 }
  - { key: outermost-holes, item: 极边孔距 L | Distance L between outermost holes, characteristic: hole-spacing, limit: ±1.0 }
  - { key: left-right, item: 同一节点处左、右桁片的节间距偏差 | Deviation in bay length between left and right trusses at one node, characteristic: position, limit: ±2.0 }
