title: 钢桁架梁构件矫正的允许偏差 | Permitted deviations of straightened truss girder members
clause: 6.7.5
stage: member
unit: mm
variables:
  b: 翼缘板宽度（简图缺失） | Flange width (sketch lost) | width
  h: 腹板高度（简图缺失） | Web depth (sketch lost) | height
  S: 孔群部位宽度 | Width of the hole group zone | width
  L1: 纵向量测长度（简图缺失） | Lengthwise gauge length (sketch lost) | length
  a: 边长 | Side length | width
  L: 构件长度 | Member length | length
rows:
  - key: flange-tilt-holes
    group: 翼缘板对腹板的垂直度 Δ | Squareness Δ of flange to web
    item: 有孔部位 | Holed zones
    characteristic: flange-tilt
    limit:
      b ≤ 600: ≤ 0.5
      b > 600: ≤ 1
  - key: flange-tilt-other
    group: 翼缘板对腹板的垂直度 Δ | Squareness Δ of flange to web
    item: 其余部位 | Elsewhere
    characteristic: flange-tilt
    limit: ≤ 2
  - key: flange-flatness-holes
    group: 翼缘板平面度 | Flange flatness
    item: 有孔部位 | Holed zones
    characteristic: flatness
    limit: ≤ 0.5
  - key: flange-flatness-other
    group: 翼缘板平面度 | Flange flatness
    item: 无孔部位 | Zones without holes
    characteristic: flatness
    limit: ≤ 2
  - key: web-flatness
    item: 腹板平面度 | Web flatness
    characteristic: web-flatness
    limit: ≤ min(h/500, 5)
  - key: box-flatness-holes
    group: 箱形构件盖板、腹板平面度 | Flatness of cover plates and webs of a box member
    item: 工地孔部位 | At site holes
    characteristic: web-flatness
    limit: ≤ min(S/750, 1)
  - key: box-flatness-other
    group: 箱形构件盖板、腹板平面度 | Flatness of cover plates and webs of a box member
    item: 其余部位 | Elsewhere
    characteristic: web-flatness
    limit: ≤ S/250
  - key: box-flatness-lengthwise
    group: 箱形构件盖板、腹板平面度 | Flatness of cover plates and webs of a box member
    item: 纵向 | Lengthwise
    characteristic: web-flatness
    limit: ≤ min(L1/500, 5)
  - key: box-diagonals
    item: 箱形构件对角线差 | Diagonal difference of a box member
    characteristic: diagonal-difference
    limit:
      a < 1000: ≤ 2
      a ≥ 1000: ≤ 3
  - key: twist
    item: 工形、箱形构件的扭曲 | Twist of an I or box member
    characteristic: twist
    limit: ≤ 3
  - key: gusset-flatness-1
    group: 整体节点的节点板平面度 | Gusset flatness at an integral joint
    item: Δ1
    characteristic: flatness
    limit: ≤ 1
  - key: gusset-flatness-2
    group: 整体节点的节点板平面度 | Gusset flatness at an integral joint
    item: Δ2
    characteristic: flatness
    limit: ≤ 1
  - key: gusset-flatness-3
    group: 整体节点的节点板平面度 | Gusset flatness at an integral joint
    item: Δ3
    characteristic: flatness
    limit: ≤ 1.5
    note: 栓孔部位 | At bolt holes
  - key: bow
    item: T 形、工形、箱形构件的弯曲，纵梁、横梁的旁弯 f | Bow of T, I and box members, and sweep f of stringers and cross-girders
    characteristic: straightness
    limit:
      L ≤ 4000: ≤ 2
      4000 < L ≤ 16000: ≤ 3
      L > 16000: ≤ 5
  - key: gusset-squareness-1
    group: 节点板、接头板垂直度 | Squareness of gusset and joint plates
    item: Δ1
    characteristic: squareness
    limit: ≤ 1.5
  - key: gusset-squareness-2
    group: 节点板、接头板垂直度 | Squareness of gusset and joint plates
    item: Δ2
    characteristic: squareness
    limit: ≤ 1
  - key: gusset-squareness-3
    group: 节点板、接头板垂直度 | Squareness of gusset and joint plates
    item: Δ3
    characteristic: squareness
    limit: ≤ 1
  - key: gusset-spacing
    item: 插入式连接的节点板间距 S | Spacing S of gussets in an insert connection
    characteristic: position
    limit: +1.5 0
  - key: bottom-flange-4
    group: 整体节点下翼缘板平面度 | Bottom flange flatness at an integral joint
    item: Δ4
    characteristic: flatness
    limit: ≤ 1
    note: 不应向内弯 | It shall not bend inwards
  - key: bottom-flange-5
    group: 整体节点下翼缘板平面度 | Bottom flange flatness at an integral joint
    item: Δ5
    characteristic: flatness
    limit: ≤ 2
errata:
  - kind: lost
    cells: [gusset-flatness-1, gusset-flatness-2, gusset-flatness-3, gusset-squareness-1, gusset-squareness-2, gusset-squareness-3, bottom-flange-4, bottom-flange-5]
    what: Δ1 至 Δ5 量在何处只见于简图，所据文本缺这些简图。 | Only the sketches showed where Δ1 to Δ5 are measured, and this copy has lost them.
  - kind: lost
    cells: [gusset-flatness-1, gusset-flatness-2, gusset-flatness-3]
    what: “栓孔部位”印在三个限值之后，看不出只管 Δ3 还是三项都管。 | The words "at bolt holes" follow the three limits. It is unclear whether they govern Δ3 alone or all three.
  - kind: lost
    cells: [flange-tilt-holes, web-flatness, box-flatness-other, box-flatness-lengthwise]
    what: b、h、L1 的含义只见于已缺失的简图。S 注明是孔群部位宽度，工地孔以外的部位却也用它。 | Only the lost sketches defined b, h and L1. S is defined as the width of the hole group zone, yet it is also used away from site holes.
    reading: b 可能是翼缘板宽度，h 是腹板高度，L1 是纵向量测长度；其余部位的 S 取何值，原文未说。 | Probably b is the flange width, h the web depth and L1 the lengthwise gauge length. The text does not say what S is elsewhere.
