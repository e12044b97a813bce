plate:
  name: 矫正后钢板的局部平面度 | Local flatness of plate after straightening
  limits:
    - t-cscs-016-2021#table-6.5.9/plate-flatness
    - db13-t-2474-2017#table-1/plate-flatness
    - gy-65-2010#table-8/plate-flatness
    - gy-5077-2007#table-5.4.5/plate-flatness
    - sh-3086-1998#table-2.3.4/flatness
    - mt-t-587-2011#table-4/flatness

plate-per-metre:
  name: 钢板零件，每米 | Plate part, per metre
  limits:
    - highway-bridges-2025#table-6/flatness
    - db32-t-947-2006#table-4/plate-flatness
    - db32-t-4761-2024#table-3/plate-flatness
    - db32-t-5154-2025#table-2/plate-flatness
    - grain-oil-weldments#table-1/flatness

leg-joint:
  name: 角钢、槽钢肢，连接部位 | Angle or channel leg, at a connection
  limits:
    - t-cscs-016-2021#table-6.5.10-2/leg-flatness-joint
    - highway-bridges-2025#table-7/leg-flatness-bolted
    - highway-bridges-2025#table-15/leg-flatness-joint
    - db32-t-947-2006#table-4/leg-flatness-bolted
    - db32-t-4761-2024#table-3/leg-flatness-joint
    - db32-t-5154-2025#table-2/angle-flatness-joint

leg-other:
  name: 角钢、槽钢肢，非连接部位 | Angle or channel leg, away from connections
  limits:
    - t-cscs-016-2021#table-6.5.10-2/leg-flatness-other
    - highway-bridges-2025#table-7/leg-flatness-other
    - highway-bridges-2025#table-15/leg-flatness-other
    - db32-t-947-2006#table-4/leg-flatness-other
    - db32-t-4761-2024#table-3/leg-flatness-other
    - db32-t-5154-2025#table-2/angle-flatness-other

section-web:
  name: 型钢腹板，一般部位 | Web of a rolled section, in general
  limits:
    - t-cscs-016-2021#table-6.5.10-2/web-flatness
    - highway-bridges-2025#table-7/web-flatness-other
    - highway-bridges-2025#table-15/web-flatness
    - db32-t-947-2006#table-4/web-flatness-other

section-web-bolted:
  name: 型钢腹板，栓接部位 | Web of a rolled section, at a bolted connection
  limits:
    - highway-bridges-2025#table-7/web-flatness-bolted
    - db32-t-947-2006#table-4/web-flatness-bolted

flange-holes:
  name: 桥梁构件盖板，有孔部位 | Flange of a bridge member, at holes
  limits:
    - t-cscs-016-2021#table-A.0.2-3/flange-flatness-holed
    - highway-bridges-2025#table-17/flange-flatness-holes
    - db32-t-4761-2024#table-15/cover-flatness-holes

flange-other:
  name: 桥梁构件盖板，无孔部位 | Flange of a bridge member, away from holes
  limits:
    - t-cscs-016-2021#table-A.0.2-3/flange-flatness-other
    - highway-bridges-2025#table-17/flange-flatness-other
    - db32-t-4761-2024#table-15/cover-flatness-other

milled-end:
  name: 机加工端面，全平面 | Machined end face, overall
  limits:
    - t-cscs-016-2021#table-6.10.5/flatness
    - highway-bridges-2025#table-3/flatness
    - db32-t-5154-2025#table-20/flatness-whole

milled-end-per-metre:
  name: 钢塔节段机加工端面，每米 | Machined end of a tower segment, per metre
  limits:
    - highway-bridges-2025#table-3/flatness-local
    - db32-t-5154-2025#table-20/flatness-local

weldment:
  name: 机械焊接件的未注平面度 | General flatness of a machinery weldment
  limits:
    - mt-t-587-2011#4.2.5.6.3/overall
    - grain-oil-weldments#table-10/flatness.f
    - grain-oil-weldments#table-10/flatness.g
    - grain-oil-weldments#table-10/flatness.h

platform:
  name: 平台表面，1 m 范围内 | Platform surface, within 1 m
  limits:
    - gy-65-2010#table-23/platform-flatness
    - gy-5077-2007#table-5.12.3/platform-flatness

tower-diaphragm:
  name: 钢塔隔板零件 | Diaphragm plate of a bridge tower
  limits:
    - highway-bridges-2025#table-13/diaphragm-flatness
    - db32-t-5154-2025#table-4/diaphragm-flatness

gusset-1:
  name: 整体节点的节点板，Δ1 | Gusset of an integral joint, Δ1
  limits:
    - highway-bridges-2025#table-17/gusset-flatness-1
    - db32-t-4761-2024#table-15/gusset-flatness-1

gusset-2:
  name: 整体节点的节点板，Δ2 | Gusset of an integral joint, Δ2
  limits:
    - highway-bridges-2025#table-17/gusset-flatness-2
    - db32-t-4761-2024#table-15/gusset-flatness-2

gusset-holes:
  name: 整体节点的节点板，栓孔部位 | Gusset of an integral joint, at bolt holes
  limits:
    - highway-bridges-2025#table-17/gusset-flatness-3
    - db32-t-4761-2024#table-15/gusset-flatness-3

single-flange-holes:
  name: 单个法兰盘，螺孔范围内 | Single flange, within the bolt holes
  limits:
    - gy-65-2010#table-21/single-gap-holes
    - gy-5077-2007#table-5.12.1/single-gap-holes

single-flange-edge:
  name: 单个法兰盘，边缘处 | Single flange, at the edge
  limits:
    - gy-65-2010#table-21/single-gap-edge
    - gy-5077-2007#table-5.12.1/single-gap-edge

grouped-flanges-holes:
  name: 多个法兰盘组成的平面，螺孔范围内 | Plane of several flanges, within the bolt holes
  limits:
    - gy-65-2010#table-21/grouped-gap-holes
    - gy-5077-2007#table-5.12.1/grouped-gap-holes

grouped-flanges-edge:
  name: 多个法兰盘组成的平面，边缘处 | Plane of several flanges, at the edge
  limits:
    - gy-65-2010#table-21/grouped-gap-edge
    - gy-5077-2007#table-5.12.1/grouped-gap-edge
