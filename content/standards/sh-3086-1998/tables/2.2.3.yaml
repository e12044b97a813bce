title: 机械剪切的允许偏差 | Permitted deviations in shearing
clause: 2.2.3
stage: part
unit: mm
rows:
  - key: size
    item: 零件宽度、长度 | Width and length of the part
    characteristic: cut-size
    limit: ±3.0
  - key: edge-loss
    item: 边缘缺棱 | Edge loss
    characteristic: notch
    limit: ≤ 1.0
  - key: end-squareness
    item: 型钢端部垂直度 | Squareness of the end of a section
    characteristic: end-squareness
    limit: ≤ 2.0
