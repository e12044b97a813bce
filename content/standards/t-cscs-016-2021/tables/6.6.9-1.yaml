title: 钢制安全壳成型封头允许偏差 | Permitted deviations of formed containment heads
clause: 6.6.9
stage: member
unit: mm
variables:
  D: 名义内径 | Nominal inside diameter | diameter
  t: 封头钢材板厚 | Plate thickness of the head | thickness
rows:
  - key: skirt-roundness
    item: 最大与最小直径之差（折边段或端部圆筒段） | Largest minus smallest diameter of the skirt or cylindrical end
    characteristic: roundness
    limit: ≤ min((D + 1270)/200, (D + 305)/100)
  - key: shape-outward
    group: 碟形、椭圆形封头内表面的偏差 | Deviation of the inner surface of a torispherical or ellipsoidal head
    item: 向外 | Outwards
    characteristic: profile-gap
    limit: ≤ 1.25% D
    note: 应垂直于设计形状量取，且不得有突变 | Shall be measured square to the design shape, with no abrupt change
  - key: shape-inward
    group: 碟形、椭圆形封头内表面的偏差 | Deviation of the inner surface of a torispherical or ellipsoidal head
    item: 向内 | Inwards
    characteristic: profile-gap
    limit: ≤ 0.625% D
    note: 应垂直于设计形状量取，且不得有突变 | Shall be measured square to the design shape, with no abrupt change
  - key: seam-spacing
    item: 封头上互不相交的拼接焊缝的中心距 | Centre spacing of splice welds that do not cross on a head
    characteristic: seam-spacing
    limit: ≥ max(3 t, 200)
  - key: petal-seams
    item: 凸形封头瓣片间焊缝 | Welds between the petals of a dished head
    characteristic: seam-spacing
    limit: ≥ max(3 t, 200)
