title: 边缘加工的允许偏差 | Permitted deviations in edge machining
clause: 2.3.7
stage: part
unit: mm
variables:
  L: 加工边长度 | Length of the machined edge | length
  t: 加工件厚度 | Thickness of the part | thickness
rows:
  - key: size
    item: 零件宽度、长度 | Width and length of the part
    characteristic: machined-size
    limit: ±1.0
  - key: straightness
    item: 加工边直线度 | Straightness of the machined edge
    characteristic: straightness
    limit: ≤ min(L/3000, 2.0)
  - key: angle
    item: 相邻两边夹角 | Angle between adjacent edges
    characteristic: angle
    limit: ±6
    unit: ′
  - key: squareness
    item: 加工面垂直度 | Squareness of the machined face
    characteristic: cut-squareness
    limit: ≤ min(0.025 t, 0.5)
  - key: roughness
    item: 加工面粗糙度 Ra | Roughness Ra of the machined face
    characteristic: roughness
    limit: ≤ 50
    unit: µm
