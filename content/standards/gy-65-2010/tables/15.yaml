title: 焊接钢管杆件加工的允许偏差 | Permitted deviations of welded tube members
clause: 4.9.3
stage: member
unit: mm
variables:
  t: 壁厚 | Wall thickness | thickness
  d: 直径（方矩形管为长边尺寸） | Diameter (longer side of a square or rectangular tube) | diameter
  l: 构件长度 | Member length | length
rows:
  - key: facet-width
    item: 棱边宽度 b | Facet width b
    characteristic: section-width
    limit: ±1.5
  - key: flats-end
    group: 对边尺寸 D | Size across flats D
    item: 对接端头 | At butted ends
    characteristic: diameter
    limit: ±2.0
  - key: flats-other
    group: 对边尺寸 D | Size across flats D
    item: 其他处 | Elsewhere
    characteristic: diameter
    limit: ±5.0
  - key: roundness-end
    group: 卷管圆度 Dm − D | Roundness of rolled tube Dm − D
    item: 对接端头 | At butted ends
    characteristic: roundness
    limit: ±2.0
    note: 相对设计直径 D 而言，不是最大与最小直径之差 | Taken from the design diameter D, not as largest minus smallest diameter
  - key: roundness-other
    group: 卷管圆度 Dm − D | Roundness of rolled tube Dm − D
    item: 其他处 | Elsewhere
    characteristic: roundness
    limit: ±5.0
    note: 相对设计直径 D 而言，不是最大与最小直径之差 | Taken from the design diameter D, not as largest minus smallest diameter
  - key: seam-shift
    item: 钢管纵焊缝纵向位移 Δ | Lengthwise shift Δ at the longitudinal seam
    characteristic: other-size
    limit: ≤ 5.0
    stage: fit-up
  - key: misalignment
    item: 对口错边 Δ | Misalignment Δ
    characteristic: misalignment
    limit: ≤ min(t/10, 3.0)
    stage: fit-up
  - key: gap
    item: 间隙 a | Gap a
    characteristic: root-gap
    limit: ±1.0
    stage: fit-up
  - key: diameter
    item: 直径 d | Diameter d
    characteristic: diameter
    limit: ±min(d/500, 5.0)
  - key: length
    item: 构件长度 l | Member length l
    characteristic: length
    limit: ±3.0
  - key: end-squareness
    item: 管面对管轴的垂直度 | Squareness of the tube end to its axis
    characteristic: end-squareness
    limit: ≤ min(d/500, 3.0)
  - key: bow
    item: 弯曲矢高 | Bow
    characteristic: straightness
    limit: doubtful ≤ min(l/500, 5.0)
notes:
  - 方管、矩形管的 d 取长边。D 是设计直径。 | For square and rectangular tube, d is the longer side. D is the design diameter.
errata:
  - kind: conflict
    cells:
      - bow
    what: l/500 是表 21 构件整体弯曲度 L/1500 的三倍；gy-5077-2007#table-5.9.3 的同一项是 l/1500。 | l/500 is three times the L/1500 that Table 21 allows a whole member. The same item in gy-5077-2007#table-5.9.3 has l/1500.
    reading: 可能是 l/1500 漏了一位；但前言说调整过部分公差，不能肯定。 | Probably l/1500 with a digit dropped. It is not certain, since the foreword says that some tolerances were revised.
    unverified: true
