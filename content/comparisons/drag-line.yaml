general:
  name: 热切割面，一般要求 | Thermal-cut face, general limit
  limits:
    - t-cscs-016-2021#table-6.4.5-1/drag-line
    - t-cscs-016-2021#table-6.4.5-3/drag-line
    - t-cscs-016-2021#table-6.4.8/drag-line
    - t-cscs-aess-draft#table-7.5.1/drag-line.level-1
    - t-cscs-aess-draft#table-7.5.1/drag-line.level-2-4
    - sh-3086-1998#table-2.2.2/drag-line

hand-free-main:
  name: 手工气割，主要构件的自由边 | Hand-cut free edge, main member
  limits:
    - db32-t-947-2006#table-3/free-edge.main
    - db32-t-4761-2024#table-2/free-edge.main
    - hull-accuracy#table-2.4.1/free-main-hand.standard

hand-welded-main:
  name: 手工气割，主要构件的焊接边 | Hand-cut edge to be welded, main member
  limits:
    - db32-t-947-2006#table-3/welded-edge.main
    - db32-t-4761-2024#table-2/welded-edge.main
    - hull-accuracy#table-2.4.1/welded-main-hand.standard

hand-free-secondary:
  name: 手工气割，次要构件的自由边 | Hand-cut free edge, secondary member
  limits:
    - db32-t-947-2006#table-3/free-edge.secondary
    - db32-t-4761-2024#table-2/free-edge.secondary
    - hull-accuracy#table-2.4.1/free-secondary-hand.standard

hand-welded-secondary:
  name: 手工气割，次要构件的焊接边 | Hand-cut edge to be welded, secondary member
  limits:
    - db32-t-947-2006#table-3/welded-edge.secondary
    - db32-t-4761-2024#table-2/welded-edge.secondary
    - hull-accuracy#table-2.4.1/welded-secondary-hand.standard

before-coating:
  name: 涂装前切割边的峰谷差 | Peak to valley on a cut edge before coating
  limits:
    - db32-t-4761-2024#14.2.5/peak-to-valley
    - db32-t-5154-2025#13.2.3/peak-to-valley
