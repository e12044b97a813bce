angle-leg:
  name: 矫正后的角钢肢，一般部位 | Angle legs after straightening, in general
  limits:
    - t-cscs-016-2021#table-6.5.9/angle-squareness
    - t-cscs-016-2021#table-6.5.10-2/angle-squareness
    - highway-bridges-2025#table-7/leg-squareness-other
    - highway-bridges-2025#table-15/leg-squareness-other
    - db32-t-947-2006#table-4/leg-squareness-other
    - db32-t-4761-2024#table-3/leg-squareness-other
    - db13-t-2474-2017#table-1/leg-squareness
    - gy-65-2010#table-8/angle-legs
    - gy-5077-2007#table-5.4.5/angle-legs
    - dl-t-5190-8-2019#table-2.4.6/angle-leg
    - sh-3086-1998#table-2.3.4/angle-legs

angle-leg-joint:
  name: 角钢肢，连接部位 | Angle legs, at a connection
  limits:
    - highway-bridges-2025#table-7/leg-squareness-bolted
    - highway-bridges-2025#table-15/leg-squareness-bolted
    - db32-t-947-2006#table-4/leg-squareness-bolted
    - db32-t-4761-2024#table-3/leg-squareness-joint

box-fit-up:
  name: 组装时的箱形截面 | Box section at fit-up
  limits:
    - t-cscs-aess-draft#table-7.6.1-2/squareness.level-1
    - t-cscs-aess-draft#table-7.6.1-2/squareness.level-2-4
    - gy-65-2010#table-16/box-squareness
    - gy-5077-2007#table-5.10.5/box-squareness

flat-rib:
  name: 组装时板单元的板肋 | Flat rib of a panel at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-1/flat-rib-squareness
    - db32-t-4761-2024#table-8/flat-rib-squareness
    - db32-t-5154-2025#table-8/wall-rib-squareness
    - db32-t-5154-2025#table-8/diaphragm-rib-squareness

diaphragm-edge:
  name: 箱形杆件内隔板的板边 | Edges of a box member's diaphragm
  limits:
    - highway-bridges-2025#table-12/diaphragm-squareness
    - db32-t-4761-2024#table-4/diaphragm-squareness

gusset-fit-up:
  name: 组装时整体节点的节点板 | Gusset of an integral joint at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/gusset-squareness
    - db32-t-4761-2024#table-8/gusset-squareness

gusset-1:
  name: 矫正后的节点板、接头板，Δ1 | Gusset or joint plate after straightening, Δ1
  limits:
    - highway-bridges-2025#table-17/gusset-squareness-1
    - db32-t-4761-2024#table-15/gusset-squareness-1

gusset-2:
  name: 矫正后的节点板、接头板，Δ2 | Gusset or joint plate after straightening, Δ2
  limits:
    - highway-bridges-2025#table-17/gusset-squareness-2
    - db32-t-4761-2024#table-15/gusset-squareness-2

gusset-3:
  name: 矫正后的节点板、接头板，Δ3 | Gusset or joint plate after straightening, Δ3
  limits:
    - highway-bridges-2025#table-17/gusset-squareness-3
    - db32-t-4761-2024#table-15/gusset-squareness-3

diaphragm-stub:
  name: 矫正后板单元的隔板接板 | Diaphragm stub on a panel after straightening
  limits:
    - highway-bridges-2025#table-16/deck-stub
    - db32-t-947-2006#table-14/plate-stub
