title: 立式圆筒形储罐尺寸允许偏差 | Permitted deviations of vertical cylindrical tanks
clause: 6.4.9
stage: member
unit: mm
variables:
  s: 壁板厚度 | Shell plate thickness | thickness
  Li: 变形长度 | Length of the distortion | length
  H: 设计高度 | Design height | height
rows:
  - key: bottom-flatness
    item: 底板平面度 | Flatness of the bottom
    characteristic: flatness
    limit:
      s ≤ 6: ≤ min(2 Li/100, 50)
      6 < s ≤ 10: ≤ min(2 Li/100, 40)
      s > 10: ≤ min(2 Li/100, 30)
  - key: shell-bulge
    item: 筒体局部凹凸量 | Local dents and bulges in the shell
    characteristic: profile-gap
    limit:
      s ≤ 5: ≤ 15
      s > 5: ≤ 10
  - key: height
    item: 罐体高度 | Tank height
    characteristic: length
    limit: ±min(H/500, 30)
  - key: plumbness
    item: 罐体垂直度 | Tank plumbness
    characteristic: plumbness
    limit: ≤ min(H/250, 50)
errata:
  - kind: conflict
    cells: [bottom-flatness]
    what: 底板平面度按 s 分档，而表注只把 s 定义为壁板厚度。 | Bottom flatness is banded by s, which the note defines only as the shell plate thickness.
    reading: 这一行的 s 可能指底板厚度。 | In this row s is probably the bottom plate thickness.
