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
    item: 表面粗糙度 | Surface roughness
    characteristic: roughness
    limits:
      main: doubtful ≤ 50
      secondary: doubtful ≤ 100
    unit: µm
    method: 用样板对比，GB/T 1031-1995 | Comparison specimen, GB/T 1031-1995
  - key: gouge
    group: 崩坑 | Gouges
    item: 大小 | Size
    characteristic: notch
    limits:
      main: none
      secondary: ≤ 1
    note: 深不到 2 mm 的可磨顺；深过 2 mm 的应补焊后磨顺 | Under 2 mm deep it may be ground smooth; over 2 mm it shall be welded up and then ground smooth
  - key: gouge-count
    group: 崩坑 | Gouges
    item: 个数 | Number
    characteristic: appearance
    limits:
      main: none
      secondary: ≤ 1 per 1 m
    unit: count
  - key: top-edge
    item: 塌角半径 | Radius of top-edge melting
    characteristic: edge-radius
    limit: ≤ 0.5
  - key: squareness
    item: 切割面垂直度 | Squareness of the cut face
    characteristic: cut-squareness
    limit: ≤ min(0.05 t, 2.0)
errata:
  - kind: lost
    cells: [roughness]
    what: 粗糙度只有 50 和 100 两个数，没有单位，也没有参数符号。 | Roughness is given as 50 and 100, with no unit and no parameter.
    reading: 单位是微米；是 Ra 还是 Rz，从所据文本看不出。 | Micrometres; this copy does not show whether Ra or Rz.
  - kind: gap
    cells: [gouge]
    what: 修补办法分深度小于和超过 2 mm 两种，恰为 2 mm 的没有规定。 | Repair is given for gouges under and over 2 mm deep, but not for exactly 2 mm.
