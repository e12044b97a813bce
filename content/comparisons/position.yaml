panel-ribs-ends:
  name: 组装时板单元的纵肋间距，端部及隔板处 | Panel rib spacing at fit-up, at ends and diaphragms
  limits:
    - t-cscs-016-2021#table-6.9.14-1/u-rib-spacing-ends
    - t-cscs-016-2021#table-6.9.14-1/stiffener-spacing-ends
    - db32-t-947-2006#table-8/rib-ends
    - db32-t-947-2006#table-8/stiffener-ends
    - db32-t-4761-2024#table-8/deck-rib-spacing-ends
    - db32-t-5154-2025#table-8/rib-spacing-ends

panel-ribs-other:
  name: 组装时板单元的纵肋间距，其余部位 | Panel rib spacing at fit-up, elsewhere
  limits:
    - t-cscs-016-2021#table-6.9.14-1/u-rib-spacing-other
    - t-cscs-016-2021#table-6.9.14-1/stiffener-spacing-other
    - db32-t-947-2006#table-8/rib-other
    - db32-t-947-2006#table-8/stiffener-other
    - db32-t-4761-2024#table-8/deck-rib-spacing-other

member-ribs-splice:
  name: 组装时杆件的加劲肋间距，有拼接 | Member stiffener spacing at fit-up, spliced
  limits:
    - t-cscs-016-2021#table-6.9.14-3/stiffener-splice
    - db32-t-4761-2024#table-8/rib-spacing-spliced

member-ribs-other:
  name: 组装时杆件的加劲肋间距，无拼接 | Member stiffener spacing at fit-up, unspliced
  limits:
    - t-cscs-016-2021#table-6.9.14-3/stiffener-other
    - db32-t-4761-2024#table-8/rib-spacing-unspliced

treads:
  name: 制成钢梯的踏步间距 | Tread or rung spacing of a finished stair
  limits:
    - t-cscs-016-2021#table-A.0.1-11/tread-spacing
    - gy-65-2010#table-23/rung-spacing
    - gy-5077-2007#table-5.12.3/rung-spacing
    - sh-3086-1998#2.9.6/spacing

railing-posts:
  name: 制成栏杆的立柱间距 | Post spacing of a finished railing
  limits:
    - t-cscs-016-2021#table-A.0.1-11/railing-posts
    - gy-65-2010#table-23/railing-posts
    - gy-5077-2007#table-5.12.3/railing-posts

railing-posts-erected:
  name: 安装后的栏杆立柱间距 | Post spacing of an erected railing
  limits:
    - t-cscs-aess-draft#table-7.7.6/post-spacing.level-1
    - t-cscs-aess-draft#table-7.7.6/post-spacing.level-2-4
    - sh-3086-1998#3.4.4/spacing

anchor-bolts:
  name: 地脚螺栓（锚栓）位置 | Position of anchor bolts
  limits:
    - t-cscs-aess-draft#table-7.8.1/bolt-offset.level-1
    - t-cscs-aess-draft#table-7.8.1/bolt-offset.level-2-4
    - db32-t-5154-2025#16.2.1/anchor-bolts
    - sh-3086-1998#3.1.2/bolt-to-axis

purlin-seats:
  name: 桁架上的檩条间距 | Purlin spacing on a truss
  limits:
    - t-cscs-016-2021#table-A.0.1-7/purlin-seats
    - db13-t-2474-2017#table-10/purlin-spacing

slots-adjacent:
  name: 隔板、横梁的相邻槽口间距 | Neighbouring slots in a diaphragm or cross beam
  limits:
    - highway-bridges-2025#table-11/slots-adjacent
    - db32-t-4761-2024#table-4/slot-spacing-adjacent
    - db32-t-5154-2025#table-4/slots-adjacent

slots-any:
  name: 隔板、横梁的任意两槽口间距 | Any two slots in a diaphragm or cross beam
  limits:
    - highway-bridges-2025#table-11/slots-any
    - db32-t-4761-2024#table-4/slot-spacing-any
    - db32-t-5154-2025#table-4/slots-any

diaphragm-stubs:
  name: 组装时的横隔板接板间距 | Diaphragm stub spacing at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-1/connector-spacing-other
    - db32-t-947-2006#table-8/stub-spacing

girder-diaphragms:
  name: 组装时的钢箱梁横隔板间距 | Box girder diaphragm spacing at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-2/diaphragm-spacing-other
    - db32-t-947-2006#table-9/transverse-spacing

longitudinal-diaphragms:
  name: 组装时的钢箱梁纵隔板间距 | Longitudinal diaphragm spacing at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-2/long-diaphragm-spacing
    - db32-t-947-2006#table-9/longitudinal-spacing

panel-position:
  name: 组装时顶、底板单元的定位 | Position of a deck or bottom panel at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-2/panel-position
    - db32-t-947-2006#table-9/panel-position

member-diaphragms:
  name: 组装时的箱形杆件隔板间距 | Diaphragm spacing in a box member at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/diaphragm-spacing
    - db32-t-4761-2024#table-8/box-diaphragms

joint-plate:
  name: 组装时的杆件接头板位置 | Position of a member's joint plate at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/joint-plate
    - db32-t-4761-2024#table-8/connection-plate

joint-inner-plates:
  name: 组装时整体节点内板件的内距 | Gap between plates inside an integral joint at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/joint-plate-spacing
    - db32-t-4761-2024#table-8/diaphragm-distance

anchor-point:
  name: 组装时的拉索锚点位置 | Cable anchor point at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/anchor-point
    - db32-t-4761-2024#table-8/anchor-point
    - db32-t-5154-2025#table-10/anchor-point

girder-webs:
  name: 制成钢箱梁节段的腹板中心距 | Web spacing of a finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/web-spacing
    - db32-t-947-2006#table-15/web-spacing

hangers-along:
  name: 制成钢箱梁节段的吊点纵距 | Hanger spacing along a finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/hanger-long
    - db32-t-947-2006#table-15/hangers-longitudinal

hangers-across:
  name: 制成钢箱梁节段的吊点横距 | Hanger spacing across a finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/hanger-2-lanes
    - t-cscs-016-2021#table-A.0.2-1/hanger-4-lanes
    - t-cscs-016-2021#table-A.0.2-1/hanger-6-lanes
    - t-cscs-016-2021#table-A.0.2-1/hanger-8-lanes
    - db32-t-947-2006#table-15/hangers-transverse

hangers-trial:
  name: 预拼装主梁的相邻吊点（锚点）纵距 | Neighbouring hangers or anchors along a girder in trial assembly
  limits:
    - highway-bridges-2025#table-30/hanger-spacing
    - db32-t-947-2006#table-16/hanger-spacing
    - db32-t-4761-2024#table-18/anchor-distance

girder-spacing:
  name: 预拼装板梁的主梁中心距 | Plate girder spacing in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/girder-spacing
    - highway-bridges-2025#table-28/girder-spacing

truss-spacing:
  name: 预拼装的两片主桁中心距 | Spacing of two main trusses in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/spacing-two
    - highway-bridges-2025#table-29/two-trusses
    - db32-t-4761-2024#table-20/truss-spacing

truss-bay:
  name: 预拼装钢桁梁的节间长度 | Bay length of a bridge truss in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/bay-length
    - db32-t-4761-2024#table-18/node-distance
    - db32-t-4761-2024#table-19/bay-length

stringers-joint:
  name: 预拼装桥面板的纵梁间距，接口处 | Deck stringer spacing in trial assembly, at joints
  limits:
    - t-cscs-016-2021#table-10.4.5-3/stringer-spacing-joint
    - db32-t-4761-2024#table-17/stringer-spacing-ends
    - db32-t-4761-2024#table-20/stringer-spacing-joint

stringers-other:
  name: 预拼装桥面板的纵梁间距，其余部位 | Deck stringer spacing in trial assembly, elsewhere
  limits:
    - t-cscs-016-2021#table-10.4.5-3/stringer-spacing-other
    - db32-t-4761-2024#table-17/stringer-spacing-other
    - db32-t-4761-2024#table-20/stringer-spacing-other

cross-beams:
  name: 预拼装桥面板的横梁间距 | Deck cross beam spacing in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-3/cross-beam-spacing
    - db32-t-4761-2024#table-17/cross-beam-spacing
    - db32-t-4761-2024#table-20/cross-beam-spacing

hole-groups:
  name: 构件两个面上孔群的错位 | Offset between hole groups on two faces
  limits:
    - db32-t-4761-2024#table-6/faces.main
    - db32-t-5154-2025#table-6/between-faces

tower-legs:
  name: 试组装输电塔的根开 | Leg spacing of a transmission tower in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.6/base-spacing

tower-arms:
  name: 试组装输电塔横担（挂线点）的垂直间距 | Vertical spacing of cross-arms or attachment points in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.6/cross-arm-spacing
    - t-cec-137-2017#table-20/attachment-vertical

bend-line:
  name: 制弯的曲点（线）位移 | Shift of a bend point or line
  limits:
    - gy-65-2010#table-14/bend-line
    - gy-5077-2007#table-5.8.2/bend-line

gusset-in-plane:
  name: 塔桅节点板，平面内偏移 | Tower gusset, offset in plane
  limits:
    - gy-65-2010#table-21/gusset-in-plane
    - gy-5077-2007#table-5.12.1/gusset-in-plane

gusset-out-of-plane:
  name: 塔桅节点板，平面外偏移 | Tower gusset, offset out of plane
  limits:
    - gy-65-2010#table-21/gusset-out-of-plane
    - gy-5077-2007#table-5.12.1/gusset-out-of-plane

gusset-holes:
  name: 塔桅节点板的螺孔偏移 | Offset of bolt holes in a tower gusset
  limits:
    - gy-65-2010#table-21/gusset-holes
    - gy-5077-2007#table-5.12.1/gusset-holes

guy-gusset:
  name: 拉线节点板的偏移 | Offset of a guy gusset
  limits:
    - gy-65-2010#table-21/guy-gusset
    - gy-5077-2007#table-5.12.1/guy-gusset
