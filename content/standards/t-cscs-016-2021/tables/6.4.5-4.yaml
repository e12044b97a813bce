title: 桥梁钢结构零件切割允许偏差 | Permitted deviations in cutting bridge parts
clause: 6.4.5
stage: part
unit: mm
variables:
  t: 切割面厚度 | Thickness at the cut | thickness
columns:
  - { key: main, label: 主要零件 | Main parts }
  - { key: secondary, label: 次要零件 | Secondary parts }
rows:
  - key: roughness
    item: 表面粗糙度 | Surface roughness
    characteristic: roughness
    unit: µm
    limits:
      main: ≤ 25
      secondary: ≤ 50
  - key: gouge
    group: 崩坑 | Gouges
    item: 大小 | Size
    characteristic: notch
    limits:
      main: none
      secondary: ≤ 1.0
  - key: gouge-count
    group: 崩坑 | Gouges
    item: 处数 | Number
    characteristic: notch
    unit: count
    limits:
      main: none
      secondary: ≤ 1 per 1000 mm
  - key: melted-edge
    item: 塌角的圆角半径 | Radius of top-edge melting
    characteristic: edge-radius
    limit: ≤ 1.0
  - key: squareness
    item: 切割面垂直度 | Squareness of the cut face
    characteristic: cut-squareness
    limit: ≤ min(0.05 t, 2.0)
