welded-h:
  name: 焊接 H 型钢腹板 | Web of a welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/web-flatness
    - gy-65-2010#table-22/web-flatness
    - gy-5077-2007#table-5.12.2/web-flatness

bridge-web:
  name: 桥梁工形杆件、纵横梁的腹板 | Web of a bridge I-member, stringer or cross beam
  limits:
    - t-cscs-016-2021#table-A.0.2-2/beam-web-flatness
    - t-cscs-016-2021#table-A.0.2-3/beam-web-flatness
    - highway-bridges-2025#table-17/web-flatness
    - db32-t-4761-2024#table-15/i-web-flatness
    - db32-t-4761-2024#table-15/beam-web-flatness

box-girder-across:
  name: 钢箱梁节段板面，横向 | Plating of a box girder segment, across
  limits:
    - t-cscs-016-2021#table-A.0.2-1/flatness-cross
    - db32-t-947-2006#table-17/flatness-transverse

box-girder-along:
  name: 钢箱梁节段板面，纵向 | Plating of a box girder segment, along
  limits:
    - t-cscs-016-2021#table-A.0.2-1/flatness-long
    - db32-t-947-2006#table-17/flatness-longitudinal

panel-across:
  name: 矫正后的桥梁板单元，横向 | Bridge girder panel after straightening, across
  limits:
    - highway-bridges-2025#table-16/deck-transverse
    - highway-bridges-2025#table-16/web-transverse
    - db32-t-947-2006#table-14/plate-transverse
    - db32-t-4761-2024#table-14/flatness-across

panel-along:
  name: 矫正后的桥梁板单元，纵向 | Bridge girder panel after straightening, along
  limits:
    - highway-bridges-2025#table-16/deck-longitudinal
    - highway-bridges-2025#table-16/web-longitudinal
    - db32-t-947-2006#table-14/plate-longitudinal
    - db32-t-4761-2024#table-14/flatness-along

box-member-holes:
  name: 箱形杆件盖板、腹板，工地孔部位 | Plates of a box member, at site holes
  limits:
    - highway-bridges-2025#table-17/box-flatness-holes
    - db32-t-4761-2024#table-15/box-flatness-holes

box-member-other:
  name: 箱形杆件盖板、腹板，其余部位 | Plates of a box member, away from site holes
  limits:
    - highway-bridges-2025#table-17/box-flatness-other
    - db32-t-4761-2024#table-15/box-flatness-other

deck-across:
  name: 预拼装的桥面板块，横向 | Deck block in trial assembly, across
  limits:
    - t-cscs-016-2021#table-10.4.5-3/flatness-cross
    - db32-t-4761-2024#table-17/flatness-across
    - db32-t-4761-2024#table-20/flatness-across

deck-along:
  name: 预拼装的桥面板块，纵向 | Deck block in trial assembly, along
  limits:
    - t-cscs-016-2021#table-10.4.5-3/flatness-long
    - db32-t-4761-2024#table-17/flatness-along
    - db32-t-4761-2024#table-20/flatness-along

tower-across:
  name: 钢塔壁板，横向 | Wall of a bridge tower, across
  limits:
    - highway-bridges-2025#table-18/wall-transverse
    - db32-t-5154-2025#table-25/flatness-across
    - db32-t-5154-2025#table-26/flatness-across

tower-along:
  name: 钢塔壁板，纵向 | Wall of a bridge tower, along
  limits:
    - highway-bridges-2025#table-18/wall-longitudinal
    - db32-t-5154-2025#table-25/flatness-along
    - db32-t-5154-2025#table-26/flatness-along

transverse-diaphragm:
  name: 矫正后的钢箱梁横隔板 | Box girder diaphragm after straightening
  limits:
    - highway-bridges-2025#table-16/transverse-flatness
    - db32-t-947-2006#table-14/transverse-flatness

longitudinal-diaphragm:
  name: 矫正后的钢箱梁纵隔板 | Longitudinal diaphragm after straightening
  limits:
    - highway-bridges-2025#table-16/longitudinal-flatness
    - db32-t-947-2006#table-14/longitudinal-flatness

fit-up-joint:
  name: 组装时的腹板，连接部位 | Web at fit-up, at a connection
  limits:
    - db32-t-4761-2024#table-7/web-flatness
    - db32-t-5154-2025#table-7/web-flatness

section-web-joint:
  name: H 型钢零件腹板，连接部位 | Web of an H-section part, at a connection
  limits:
    - db32-t-4761-2024#table-3/web-flatness-joint
    - db32-t-5154-2025#table-2/web-flatness-joint

section-web-other:
  name: H 型钢零件腹板，非连接部位 | Web of an H-section part, away from connections
  limits:
    - db32-t-4761-2024#table-3/web-flatness-other
    - db32-t-5154-2025#table-2/web-flatness-other
