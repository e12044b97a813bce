title: 精密切割边缘表面质量要求 | Surface quality of precision-cut edges
clause: 6.2.3
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - {key: main, label: 主要零件 | Main parts}
  - {key: secondary, label: 次要零件 | Secondary parts}
rows:
  - key: roughness
    item: 表面粗糙度 Ra | Surface roughness Ra
    characteristic: roughness
    limits:
      main: ≤ 25
      secondary: ≤ 50
    unit: µm
    method: 用样板对比，GB/T 1031 | Comparison specimen, GB/T 1031
  - key: gouge
    group: 崩坑 | Gouges
    item: 大小 | Size
    characteristic: notch
    limits:
      main: none
      secondary: ≤ 1
  - key: gouge-count
    group: 崩坑 | Gouges
    item: 个数 | Number
    characteristic: appearance
    limits:
      main: none
      secondary: ≤ 1 per 1000 mm
    unit: count
  - key: top-edge
    item: 塌角的圆角半径 | Radius of top-edge melting
    characteristic: edge-radius
    limit: ≤ 1
  - key: squareness
    item: 切割面垂直度 | Squareness of the cut face
    characteristic: cut-squareness
    limit: ≤ min(0.05 t, 2)
