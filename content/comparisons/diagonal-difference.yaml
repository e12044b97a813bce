platform:
  name: 钢平台 | Platform
  limits:
    - t-cscs-016-2021#table-A.0.1-11/platform-diagonal
    - gy-65-2010#table-23/platform-diagonal
    - gy-5077-2007#table-5.12.3/platform-diagonal
    - dl-t-5190-8-2019#table-7.3.6/diagonals
    - sh-3086-1998#2.9.1/diagonal

box-member:
  name: 制成的桥梁箱形杆件截面 | Section of a finished bridge box member
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-diagonal
    - t-cscs-016-2021#table-A.0.2-2/bracing-diagonal
    - highway-bridges-2025#table-17/box-diagonals
    - db32-t-4761-2024#table-15/box-diagonals
    - db32-t-4761-2024#table-21/box-diagonals

box-member-fit-up:
  name: 组装时的桥梁箱形杆件截面 | Section of a bridge box member at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/box-diagonal
    - db32-t-4761-2024#table-8/box-diagonals

box-girder-end:
  name: 钢箱梁节段端口 | End of a box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/end-diagonal
    - db32-t-947-2006#table-15/diagonals
    - db32-t-947-2006#table-17/diagonals

box-girder-deck:
  name: 钢箱梁节段顶板的半对角线 | Half diagonals of a box girder segment's deck
  limits:
    - t-cscs-016-2021#table-A.0.2-1/half-diagonal
    - db32-t-947-2006#table-17/deck-half-diagonals

panel:
  name: 制成的桥梁板单元 | Finished stiffened bridge panel
  limits:
    - highway-bridges-2025#table-14/deck-diagonals
    - db32-t-947-2006#table-14/plate-diagonals
    - db32-t-4761-2024#table-14/diagonals
    - db32-t-5154-2025#table-15/diagonal

plate:
  name: 桥梁顶板、底板、腹板、壁板零件 | Deck, bottom, web or wall plate of a bridge
  limits:
    - highway-bridges-2025#table-11/plate-diagonals
    - db32-t-5154-2025#table-4/wall-diagonal

member-diaphragm:
  name: 箱形杆件的内隔板零件 | Diaphragm plate of a box member
  limits:
    - highway-bridges-2025#table-12/diaphragm-diagonals
    - db32-t-4761-2024#table-4/diaphragm-diagonals

tower-diaphragm:
  name: 钢塔隔板零件 | Diaphragm plate of a bridge tower
  limits:
    - highway-bridges-2025#table-13/diaphragm-diagonals
    - db32-t-5154-2025#table-4/diaphragm-diagonal

lateral-bracing:
  name: 预拼装板梁的平联节间 | Lateral bracing bay of plate girders in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/lateral-diagonals
    - highway-bridges-2025#table-28/bracing-diagonals

between-girders:
  name: 预拼装板梁相邻主梁间的横断面 | Cross-section between plate girders in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/cross-diagonals
    - t-cscs-016-2021#table-10.4.5-4/diagonals
    - highway-bridges-2025#table-28/cross-diagonals

deck-bay:
  name: 预拼装桥面板的节间 | Deck bay in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-3/diagonals
    - db32-t-4761-2024#table-20/diagonals
