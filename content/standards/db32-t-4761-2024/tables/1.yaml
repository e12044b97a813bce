title: 精密切割边缘的表面质量 | Quality of precision-cut edges
clause: 7.1.3
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
columns:
  - { key: main, label: 主要零件 | Main parts }
  - { key: secondary, label: 次要零件 | Secondary parts }
rows:
  - key: roughness
    item: 表面粗糙度 | Surface roughness
    characteristic: roughness
    unit: µm
    method: 样板 | Comparator
    limits: { main: ≤ 25, secondary: ≤ 50 }
  - key: gouge
    group: 崩坑 | Gouges
    item: 深度 | Depth
    characteristic: notch
    limits:
      main: none
      secondary: { limit: ≤ 1, note: 每 1 m 只允许一处 | Only one in any 1 m }
  - key: gouge-count
    group: 崩坑 | Gouges
    item: 数量 | Number
    characteristic: appearance
    unit: count
    limits: { main: none, secondary: ≤ 1 per 1 m }
  - { key: top-edge, item: 塌角半径 | Radius of top-edge melting, characteristic: edge-radius, limit: ≤ 1 }
  - { key: squareness, item: 切割面垂直度 | Squareness of the cut face, characteristic: cut-squareness, limit: '≤ min(0.05 t, 2.0)' }
notes:
  - 崩坑浅于 2 mm 的可磨顺；深于 2 mm 的应补焊后再磨顺。 | A gouge less than 2 mm deep may be ground smooth. One more than 2 mm deep shall be welded up and then ground smooth.
errata:
  - kind: ocr
    cells: [roughness]
    what: 所据文本把粗糙度写成了 25 和 50 的平方根。 | This copy shows the roughness values as the square roots of 25 and 50.
    reading: 根号其实是表面粗糙度符号，数值为 25 µm 和 50 µm。 | The radical is the surface-texture symbol, and the values are 25 µm and 50 µm.
