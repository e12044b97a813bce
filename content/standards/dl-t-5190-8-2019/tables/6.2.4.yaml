title: 矩形容器尺寸允许偏差 | Permitted deviations of rectangular vessels
clause: 6.2.4
stage: member
unit: mm
variables:
  s: 壁板厚度 | Wall thickness | thickness
  H: 设计高度 | Design height | height
rows:
  - key: wall-flatness
    item: 壁板平面度（每平方米） | Flatness of walls, per square metre
    characteristic: web-flatness
    limit:
      s ≤ 5: ≤ 6
      s > 5: ≤ 4
  - key: bottom-flatness
    item: 底板、盖板平面度（每平方米） | Flatness of bottom and cover, per square metre
    characteristic: web-flatness
    limit: ≤ 8
  - key: height
    item: 箱体高度 | Height of the box
    characteristic: section-height
    limit: ±min(H/500, 8)
