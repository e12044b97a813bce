title: 桥梁钢结构零件机械加工的允许偏差 | Permitted deviations in machining bridge parts
clause: 6.4.6
stage: part
unit: mm
variables:
  t: 加工面厚度 | Thickness at the machined face | thickness
rows:
  - key: roughness-bearing
    group: 加工面表面粗糙度 Ra | Roughness Ra of the machined face
    item: 顶紧传力面 | Face in full-contact bearing
    characteristic: roughness
    unit: µm
    limit: ≤ 12.5
  - key: roughness-other
    group: 加工面表面粗糙度 Ra | Roughness Ra of the machined face
    item: 非顶紧传力面 | Face not in full-contact bearing
    characteristic: roughness
    unit: µm
    limit: ≤ 25
  - key: squareness
    item: 顶紧加工面与板面垂直度 | Squareness of a machined bearing face to the plate
    characteristic: cut-squareness
    limit: ≤ min(0.01 t, 0.3)
