high-strength:
  name: 高强度螺栓孔及桥梁螺栓孔 | High-strength and bridge bolt holes
  limits:
    - t-cscs-016-2021#table-6.7.5-2/lean-single
    - t-cscs-016-2021#table-6.7.9-1/squareness
    - highway-bridges-2025#table-26/squareness
    - db32-t-947-2006#table-6/squareness
    - db32-t-4761-2024#table-5/squareness
    - db32-t-5154-2025#table-5/squareness
    - sh-3086-1998#table-2.4.4/tilt-single

ordinary:
  name: C 级及铁塔螺栓孔 | Class C and tower bolt holes
  limits:
    - t-cscs-016-2021#table-6.7.5-3/squareness
    - t-cscs-016-2021#table-6.7.8/squareness
    - db13-t-2474-2017#table-7.b/squareness
    - gy-65-2010#table-12/squareness
    - gy-5077-2007#table-5.7.3-2/squareness
    - t-cec-137-2017#table-9/squareness
    - t-cec-137-2017#table-A.6/hole-squareness

stack:
  name: 多层板叠的高强度螺栓孔 | High-strength bolt holes through several plies
  limits:
    - t-cscs-016-2021#table-6.7.5-2/lean-stack
    - sh-3086-1998#table-2.4.4/tilt-stack
