thermal:
  name: 热切割或下料的钢板边缘 | Plate edge, thermal-cut or cut by any method
  limits:
    - t-cscs-016-2021#table-6.4.5-4/squareness
    - highway-bridges-2025#table-1/squareness
    - db32-t-947-2006#table-2/squareness
    - db32-t-4761-2024#table-1/squareness
    - db32-t-5154-2025#table-1/squareness
    - gy-65-2010#table-2/slope
    - gy-5077-2007#table-5.3.3/slope
    - t-cec-137-2017#table-3/plate
    - mt-t-587-2011#table-1/squareness

machined:
  name: 机加工的边缘 | Machined edge
  limits:
    - t-cscs-016-2021#table-6.4.6-1/squareness
    - t-cscs-aess-draft#table-7.5.3.1/squareness.level-1
    - t-cscs-aess-draft#table-7.5.3.1/squareness.level-2-4
    - gy-65-2010#table-9/squareness
    - gy-5077-2007#table-5.6.2/squareness
    - sh-3086-1998#table-2.3.7/squareness

bearing:
  name: 顶紧加工面 | Face machined for contact bearing
  limits:
    - t-cscs-016-2021#table-6.4.6-2/squareness
    - highway-bridges-2025#6.2.5/bearing-squareness
    - db32-t-5154-2025#6.4.4/squareness

sheared:
  name: 剪切的钢板边缘 | Sheared plate edge
  limits:
    - highway-bridges-2025#table-2/squareness
    - mt-t-587-2011#table-2/squareness

angle-leg:
  name: 角钢肢的切割边缘 | Cut edge of an angle leg
  limits:
    - gy-65-2010#table-4/edge-slope
    - gy-5077-2007#table-5.3.5/edge-slope
