title: 边缘加工的允许偏差 | Permitted deviations in edge machining
clause: 4.6.2
stage: part
unit: mm
variables:
  l: 加工边长度 | Length of the machined edge | length
  t: 板厚 | Plate thickness | thickness
rows:
  - key: size
    item: 零件宽度、长度 | Width and length of the part
    characteristic: machined-size
    limit: ±1.0
  - key: straightness
    item: 加工边直线度 | Straightness of a machined edge
    characteristic: straightness
    limit: ≤ min(l/3000, 2.0)
  - key: angle
    item: 相邻两边夹角 | Angle between adjacent edges
    characteristic: angle
    limit: ±6′
    unit: ′
  - key: squareness
    item: 加工面垂直度 | Squareness of a machined face
    characteristic: cut-squareness
    limit: ≤ min(0.025 t, 0.5)
  - key: roughness
    item: 加工面表面粗糙度 | Roughness of a machined face
    characteristic: roughness
    limit: doubtful ≤ 50
errata:
  - kind: ocr
    cells:
      - roughness
    what: 所据文本的粗糙度是 50 mm，不可能成立。 | This copy gives the roughness as 50 mm, which is impossible.
    reading: 应是 50 µm，同 gy-5077-2007#table-5.6.2。 | 50 µm, as in gy-5077-2007#table-5.6.2.
    unverified: true
