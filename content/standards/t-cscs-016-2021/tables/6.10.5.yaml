title: 端部铣平允许偏差 | Permitted deviations of milled ends
clause: 6.10.5
stage: member
unit: mm
variables:
  l: 构件长度 | Member length | length
rows:
  - key: member-length
    item: 两端铣平时构件长度 | Length of a member milled at both ends
    characteristic: length
    limit: ±2.0
  - key: part-length
    item: 两端铣平时零件长度 | Length of a part milled at both ends
    characteristic: machined-size
    stage: part
    limit: ±0.5
  - key: flatness
    item: 铣平面平面度 | Flatness of the milled face
    characteristic: flatness
    limit: ≤ 0.3
  - key: squareness
    item: 铣平面对轴线的垂直度 | Squareness of the milled face to the axis
    characteristic: end-squareness
    limit: ≤ min(l/1500, 0.5)
