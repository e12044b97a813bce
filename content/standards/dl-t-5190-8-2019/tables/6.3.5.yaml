title: 圆形常压容器尺寸允许偏差 | Permitted deviations of round atmospheric vessels
clause: 6.3.5
stage: member
unit: mm
variables:
  H: 设计高度 | Design height | height
  L: 设计边长 | Design length | length
rows:
  - key: height
    group: 立式 | Vertical
    item: 高度 | Height
    characteristic: length
    limit: ±min(H/500, 10)
  - key: plumbness
    group: 立式 | Vertical
    item: 垂直度 | Plumbness
    characteristic: plumbness
    limit: ≤ min(H/500, 20)
  - key: length
    group: 卧式 | Horizontal
    item: 长度 | Length
    characteristic: length
    limit: ±min(L/500, 10)
  - key: straightness
    group: 卧式 | Horizontal
    item: 直线度 | Straightness
    characteristic: straightness
    limit: ≤ min(L/500, 20)
  - key: head-bulge
    item: 封头表面局部凹凸量 | Local dents and bulges in a head
    characteristic: profile-gap
    limit: ≤ 4
notes:
  - 表注还定义了壁板厚度 s，但表中没有用到。 | The note also defines the wall thickness s, which no row uses.
