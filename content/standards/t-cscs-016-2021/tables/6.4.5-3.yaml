title: 风电塔架零件切割允许偏差 | Permitted deviations in cutting wind tower parts
clause: 6.4.5
stage: part
unit: mm
variables:
  t: 切割面厚度 | Thickness at the cut | thickness
rows:
  - key: width
    item: 零件宽度 | Width of the part
    characteristic: cut-size
    limit: ±1.0
  - key: length
    item: 零件长度 | Length of the part
    characteristic: cut-size
    limit: ±2.0
  - key: diagonal
    item: 筒节对角线 | Diagonals of a shell course plate
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: flatness
    item: 切割面平面度 | Flatness of the cut face
    characteristic: cut-flatness
    limit: ≤ min(0.05 t, 2.0)
  - key: drag-line
    item: 割纹深度 | Drag line depth
    characteristic: drag-line
    limit: ≤ 0.3
  - key: notch
    item: 局部缺口深度 | Local notch depth
    characteristic: notch
    limit: ≤ 1.0
  - key: groove-angle
    item: 坡口角度 | Groove angle
    characteristic: groove-angle
    unit: °
    limit: ±2
