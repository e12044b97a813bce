title: 桁梁、板梁构件组装尺寸允许偏差 | Permitted deviations in the fit-up of truss and plate girder members
clause: 6.9.14
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
  H: 主梁高度 | Depth of the main girder | height
rows:
  - key: butt-step
    item: 对接高低差 Δ1 | Step Δ1 at a butt joint
    characteristic: misalignment
    limit:
      t < 25: ≤ 0.5
      t ≥ 25: ≤ 1.0
  - key: butt-gap
    item: 对接间隙 Δ2 | Gap Δ2 at a butt joint
    characteristic: root-gap
    limit: ≤ 1.0
  - key: web-offset
    item: 盖板中心与腹板中心线偏移 Δ | Offset Δ of the web centreline from the flange centre
    characteristic: web-offset
    limit: ≤ 1.0
  - key: angle-step-joint
    group: 组合角钢肢高低差 Δ | Step Δ between the legs of paired angles
    item: 连接部位 | At connections
    characteristic: misalignment
    limit: ≤ 0.5
  - key: angle-step-other
    group: 组合角钢肢高低差 Δ | Step Δ between the legs of paired angles
    item: 非连接部位 | Elsewhere
    characteristic: misalignment
    limit: ≤ 1.0
  - key: flange-tilt
    item: 盖板倾斜 Δ | Flange tilt Δ
    characteristic: flange-tilt
    limit: ≤ 0.5
  - key: gap
    item: 组装间隙 Δ | Fit-up gap Δ
    characteristic: root-gap
    limit: ≤ 1.0
  - key: height-inserted
    group: 桁梁的斜杆、竖杆、横梁、纵梁、横肋及横联 | Truss diagonals, posts, cross beams, stringers, cross ribs and cross bracing
    item: 高度 H，拼接部位，插入式 | Depth H at an inserted splice
    characteristic: section-height
    limit: 0 -1.5
    note: 可随工艺方法调整 | May be adjusted to suit the process
  - key: height-butted
    group: 桁梁的斜杆、竖杆、横梁、纵梁、横肋及横联 | Truss diagonals, posts, cross beams, stringers, cross ribs and cross bracing
    item: 高度 H，拼接部位，对拼式 | Depth H at a butted splice
    characteristic: section-height
    limit: +1.5 0
    note: 可随工艺方法调整 | May be adjusted to suit the process
  - key: height-other
    group: 桁梁的斜杆、竖杆、横梁、纵梁、横肋及横联 | Truss diagonals, posts, cross beams, stringers, cross ribs and cross bracing
    item: 高度 H，其余部位 | Depth H elsewhere
    characteristic: section-height
    limit: ±2.0
  - key: width-splice
    group: 桁梁的斜杆、竖杆、横梁、纵梁、横肋及横联 | Truss diagonals, posts, cross beams, stringers, cross ribs and cross bracing
    item: 宽度 B，拼接部位 | Width B at a splice
    characteristic: section-width
    limit: +1.5 0
  - key: width-other
    group: 桁梁的斜杆、竖杆、横梁、纵梁、横肋及横联 | Truss diagonals, posts, cross beams, stringers, cross ribs and cross bracing
    item: 宽度 B，非拼接部位 | Width B elsewhere
    characteristic: section-width
    limit: ±2.0
  - key: box-diagonal
    item: 箱形构件对角线差 | Diagonal difference of a box member
    characteristic: diagonal-difference
    limit: ≤ 2.0
  - key: gusset-squareness
    item: 整体节点的节点板垂直度 Δ | Squareness Δ of the gusset plates of an integral joint
    characteristic: squareness
    limit: ≤ 1.5
  - key: width-gusset
    item: 节点板处宽度 B1 | Width B1 at the gusset plates
    characteristic: section-width
    limit: +2.5 +0.5
    note: 可随工艺方法调整 | May be adjusted to suit the process
  - key: width-end
    item: 接口处宽度 B2 | Width B2 at the joint end
    characteristic: section-width
    limit: +1.5 0
  - key: joint-plate
    item: 构件接头板组装尺寸 L1 | Fit-up dimension L1 of a member's joint plate
    characteristic: position
    limit: +1.5 0
  - key: heights
    item: 高度 H、H1、H2 | Depths H, H1 and H2
    characteristic: section-height
    limit: +1.5 0
  - key: diaphragm-spacing
    item: 箱形杆件横隔板间距 | Diaphragm spacing in a box member
    characteristic: position
    limit: ±2.0
  - key: anchor-tube-angle
    item: 锚箱锚管角度 | Angle of an anchor box or anchor tube
    characteristic: angle
    unit: °
    limit: ≤ 0.1
  - key: stiffener-splice
    group: 加劲肋间距 S | Stiffener spacing S
    item: 拼接部位 | At a splice
    characteristic: position
    limit: ±1.0
  - key: stiffener-other
    group: 加劲肋间距 S | Stiffener spacing S
    item: 其余部位 | Elsewhere
    characteristic: position
    limit: ±2.0
  - key: anchor-plate
    item: 锚箱承压板对斜拉索轴线的垂直度 | Squareness of the anchor box bearing plate to the stay cable axis
    characteristic: angle
    unit: °
    limit: ≤ 0.1
  - key: anchor-point
    item: 锚点位置（距相邻节点中心，各方向） | Position of an anchor point from the adjacent joint centre, in each direction
    characteristic: position
    limit: ±2.0
  - key: joint-plate-offset
    group: 整体节点内斜杆、竖杆接头板位置 | Joint plates for diagonals and posts in an integral joint
    item: 偏离斜杆、竖杆中心线 Δ | Offset Δ from the centreline of the diagonal or post
    characteristic: axis-offset
    limit: ≤ 0.5
  - key: joint-plate-spacing
    group: 整体节点内斜杆、竖杆接头板位置 | Joint plates for diagonals and posts in an integral joint
    item: 接头板内距 B | Clear distance B between the plates
    characteristic: position
    limit: +1.0 0
  - key: girder-height
    item: 板梁主梁高度 | Depth of a main plate girder
    characteristic: section-height
    limit:
      H ≤ 2 m: +2.0 0
      H > 2 m: +4.0 0
  - key: beam-height
    item: 板梁的纵梁、横梁、联结系构件高度 H | Depth H of plate girder stringers, cross beams and bracing
    characteristic: section-height
    limit: +1.5 0
  - key: bearing-gap
    item: 磨光顶紧处的局部缝隙 | Local gap at a ground full-contact bearing
    characteristic: contact-gap
    limit: ≤ 0.2
notes:
  - 各字母所指的尺寸只在图例中标出，图例已缺失。 | The lettered dimensions are shown only in the sketches, which are lost.
