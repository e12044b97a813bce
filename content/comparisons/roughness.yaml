hole:
  name: 螺栓孔壁（C 级、高强度螺栓或不分级） | Bolt hole wall (class C, high-strength or unclassed)
  limits:
    - t-cscs-016-2021#6.7.5/roughness-c
    - t-cscs-016-2021#6.7.5/roughness-high-strength
    - t-cscs-016-2021#6.7.9/roughness
    - highway-bridges-2025#6.5.2/roughness
    - db32-t-947-2006#6.5.1/roughness
    - db32-t-4761-2024#7.6.1/wall-roughness
    - db32-t-5154-2025#6.6.1/roughness
    - db13-t-2474-2017#5.6.1.2/roughness
    - gy-65-2010#4.7.3/roughness-c
    - gy-5077-2007#5.7.3/roughness-c
    - sh-3086-1998#2.4.2/roughness

machined:
  name: 机加工的边缘 | Machined edge
  limits:
    - t-cscs-016-2021#table-6.4.6-1/roughness
    - t-cscs-016-2021#table-6.4.6-2/roughness-other
    - t-cscs-aess-draft#table-7.5.3.1/roughness.level-1
    - t-cscs-aess-draft#table-7.5.3.1/roughness.level-2-4
    - highway-bridges-2025#6.2.5/roughness
    - db32-t-5154-2025#6.4.3/roughness
    - gy-5077-2007#table-5.6.2/roughness
    - sh-3086-1998#table-2.3.7/roughness

cut-main:
  name: 热切割面，主要零件或不分主次 | Thermal-cut face, main parts or all parts
  limits:
    - t-cscs-016-2021#table-6.4.5-4/roughness.main
    - highway-bridges-2025#table-1/roughness.main
    - db32-t-4761-2024#table-1/roughness.main
    - db32-t-5154-2025#table-1/roughness
    - mt-t-587-2011#4.2.2.1.3/roughness

cut-secondary:
  name: 热切割面，次要零件 | Thermal-cut face, secondary parts
  limits:
    - t-cscs-016-2021#table-6.4.5-4/roughness.secondary
    - highway-bridges-2025#table-1/roughness.secondary
    - db32-t-4761-2024#table-1/roughness.secondary

hole-ab:
  name: A、B 级螺栓孔壁 | Class A and B bolt hole wall
  limits:
    - t-cscs-016-2021#6.7.5/roughness-ab
    - db13-t-2474-2017#5.6.1.1/roughness
    - gy-65-2010#4.7.3/roughness-ab
    - gy-5077-2007#5.7.3/roughness-ab

bearing:
  name: 顶紧传力面 | Contact bearing face
  limits:
    - t-cscs-016-2021#table-6.4.6-2/roughness-bearing
    - highway-bridges-2025#6.2.5/bearing-roughness

tower-end:
  name: 桥塔节段的机加工端面 | Machined end of a bridge tower segment
  limits:
    - highway-bridges-2025#table-3/roughness
    - db32-t-5154-2025#table-20/roughness

ground-weld:
  name: 磨平的横向对接焊缝 | Transverse butt weld ground flush
  limits:
    - t-cscs-016-2021#table-8.8.11-2/ground-roughness
    - highway-bridges-2025#table-19/ground-roughness

flange:
  name: 带颈法兰表面 | Face of a necked flange
  limits:
    - t-cscs-016-2021#6.6.8/flange-roughness
    - t-cec-137-2017#A.4.6/surface
