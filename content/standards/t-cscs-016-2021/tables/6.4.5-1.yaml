title: 钢材热切割质量允许偏差 | Permitted deviations in thermal cutting
clause: 6.4.5
stage: part
unit: mm
variables:
  t: 切割面厚度 | Thickness at the cut | thickness
rows:
  - key: size
    item: 零件长度、宽度 | Length and width of the part
    characteristic: cut-size
    limit: ±3.0
  - key: flatness
    item: 切割面平面（垂直面） | Flatness of the cut face (perpendicular face)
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
