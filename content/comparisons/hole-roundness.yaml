ordinary:
  name: C 级及铁塔螺栓孔 | Class C and tower bolt holes
  limits:
    - t-cscs-016-2021#table-6.7.5-3/roundness
    - t-cscs-016-2021#table-6.7.8/roundness
    - db13-t-2474-2017#table-7.b/roundness
    - gy-65-2010#table-12/roundness
    - gy-5077-2007#table-5.7.3-2/roundness
    - t-cec-137-2017#table-9/roundness

bridge:
  name: 桥梁螺栓孔 | Bolt holes in bridges
  limits:
    - t-cscs-016-2021#6.7.9/roundness
    - highway-bridges-2025#6.5.2/roundness
    - db32-t-947-2006#table-6/roundness

high-strength-large:
  name: M20～M30 高强度螺栓孔 | Holes for M20 to M30 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-roundness.m22
    - t-cscs-016-2021#table-6.7.5-2/standard-roundness.m24
    - t-cscs-016-2021#table-6.7.5-2/standard-roundness.m27
    - t-cscs-016-2021#table-6.7.5-2/standard-roundness.m30
    - sh-3086-1998#table-2.4.4/roundness-large

high-strength-small:
  name: M12、M16 高强度螺栓孔 | Holes for M12 and M16 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-roundness.m12
    - t-cscs-016-2021#table-6.7.5-2/standard-roundness.m16
    - sh-3086-1998#table-2.4.4/roundness-small
