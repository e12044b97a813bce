welded-h:
  name: 制成的焊接 H 型钢 | Finished welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/width
    - gy-65-2010#table-22/width
    - gy-5077-2007#table-5.12.2/width

welded-h-fit-up:
  name: 组装时的焊接 H 型钢 | Welded H-section at fit-up
  limits:
    - t-cscs-aess-draft#table-7.6.1-1/width.level-1
    - t-cscs-aess-draft#table-7.6.1-1/width.level-2-4
    - db13-t-2474-2017#table-2/flange-width

box-fit-up:
  name: 组装时的箱形截面 | Box section at fit-up
  limits:
    - t-cscs-aess-draft#table-7.6.1-2/width.level-1
    - t-cscs-aess-draft#table-7.6.1-2/width.level-2-4
    - db32-t-4761-2024#table-8/box-width-unspliced
    - gy-65-2010#table-16/box-width
    - gy-5077-2007#table-5.10.5/box-width

u-rib-opening:
  name: 冷弯 U 形肋的开口宽 | Open side of a cold-formed U-rib
  limits:
    - t-cscs-016-2021#table-6.6.10/top-width
    - highway-bridges-2025#table-9/top-width
    - db32-t-947-2006#table-5/opening-width
    - db32-t-4761-2024#table-4/u-rib-opening

u-rib-base:
  name: 冷弯 U 形肋的闭口宽 | Closed side of a cold-formed U-rib
  limits:
    - t-cscs-016-2021#table-6.6.10/bottom-width
    - highway-bridges-2025#table-9/bottom-width
    - db32-t-947-2006#table-5/crown-width
    - db32-t-4761-2024#table-4/u-rib-base

stair:
  name: 钢梯 | Stair or ladder
  limits:
    - t-cscs-016-2021#table-A.0.1-11/stair-width
    - gy-65-2010#table-23/ladder-width
    - gy-5077-2007#table-5.12.3/ladder-width
    - sh-3086-1998#2.9.3/width

deck-2-lanes:
  name: 预拼装的桥面板，2 车道 | Bridge deck in trial assembly, 2 lanes
  limits:
    - t-cscs-016-2021#table-10.4.5-3/width-2-lanes
    - highway-bridges-2025#table-30/width-2-lanes
    - db32-t-947-2006#table-16/width-2-lanes

deck-4-lanes:
  name: 预拼装的桥面板，4 车道 | Bridge deck in trial assembly, 4 lanes
  limits:
    - t-cscs-016-2021#table-10.4.5-3/width-4-lanes
    - highway-bridges-2025#table-30/width-4-lanes
    - db32-t-947-2006#table-16/width-4-lanes

deck-6-lanes:
  name: 预拼装的桥面板，6 车道 | Bridge deck in trial assembly, 6 lanes
  limits:
    - t-cscs-016-2021#table-10.4.5-3/width-6-lanes
    - highway-bridges-2025#table-30/width-6-lanes
    - db32-t-947-2006#table-16/width-6-lanes

truss-member-spliced:
  name: 制成的主桁杆件，拼接端口 | Finished main truss member, at a spliced end
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-width-spliced
    - db32-t-4761-2024#table-21/chord-end-width

truss-member-other:
  name: 制成的主桁杆件，一般宽度 | Finished main truss member, in general
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-width-unspliced
    - db32-t-4761-2024#table-21/web-member-width

between-gussets:
  name: 弦杆节点板内侧 | Between the gussets of a chord
  limits:
    - t-cscs-016-2021#table-A.0.2-2/chord-gusset-width
    - db32-t-4761-2024#table-21/gusset-width

floor-beam:
  name: 钢桁梁的纵梁、横梁 | Stringer or cross beam of a bridge truss
  limits:
    - t-cscs-016-2021#table-A.0.2-2/beam-width-unspliced
    - db32-t-4761-2024#table-15/beam-width

facet:
  name: 多边形钢管的棱边 | Facet of a polygonal tube
  limits:
    - t-cscs-016-2021#table-6.6.8-2/facet-width
    - gy-65-2010#table-15/facet-width
    - gy-5077-2007#table-5.9.3/facet-width

tower-body:
  name: 试组装的输电塔塔身断面 | Transmission tower body in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.6/body-size
    - t-cec-137-2017#table-20/body-size
