title: 气割的允许偏差 | Permitted deviations in flame cutting
clause: 2.2.2
stage: part
unit: mm
variables:
  t: 切割面厚度 | Thickness of the cut face | thickness
rows:
  - key: size
    item: 零件宽度、长度 | Width and length of the part
    characteristic: cut-size
    limit: ±3.0
  - key: flatness
    item: 切割面平面度 | Flatness of the cut face
    characteristic: cut-flatness
    limit: ≤ min(0.05 t, 2.0)
  - key: drag-line
    item: 割纹深度 | Drag line depth
    characteristic: drag-line
    limit: ≤ 0.2
  - key: notch
    item: 局部缺口深度 | Depth of a local notch
    characteristic: notch
    limit: ≤ 1.0
