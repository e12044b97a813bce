ordinary:
  name: C 级及铁塔螺栓孔，未镀锌 | Class C and tower bolt holes, not galvanised
  limits:
    - t-cscs-016-2021#table-6.7.5-3/diameter
    - t-cscs-016-2021#table-6.7.8/diameter-before
    - db13-t-2474-2017#table-7.b/diameter
    - gy-65-2010#table-12/diameter-plain
    - gy-5077-2007#table-5.7.3-2/diameter-plain
    - t-cec-137-2017#table-9/diameter
    - t-cec-137-2017#table-A.6/hole-diameter
    - t-cec-137-2017#table-A.7/hole-diameter

class-ab:
  name: A、B 级螺栓孔 | Class A and B bolt holes
  limits:
    - t-cscs-016-2021#table-6.7.5-1/diameter
    - db13-t-2474-2017#table-7.a/hole
    - gy-65-2010#table-11/hole
    - gy-5077-2007#table-5.7.3-1/hole

galvanised:
  name: 镀锌后的螺栓孔 | Bolt holes after galvanising
  limits:
    - t-cscs-016-2021#table-6.7.8/diameter-after
    - gy-65-2010#table-12/diameter-galvanised
    - gy-5077-2007#table-5.7.3-2/diameter-galvanised

m20:
  name: M20 高强度螺栓孔 | Holes for M20 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m20
    - t-cscs-016-2021#table-6.7.9-1/m20.deviation
    - highway-bridges-2025#table-26/m20
    - db32-t-4761-2024#table-5/m20.deviation
    - db32-t-5154-2025#table-5/m20.deviation
    - sh-3086-1998#table-2.4.4/m20.deviation

m22:
  name: M22 高强度螺栓孔 | Holes for M22 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m22
    - t-cscs-016-2021#table-6.7.9-1/m22.deviation
    - highway-bridges-2025#table-26/m22
    - db32-t-4761-2024#table-5/m22.deviation
    - db32-t-5154-2025#table-5/m22.deviation
    - sh-3086-1998#table-2.4.4/m22.deviation

m24:
  name: M24 高强度螺栓孔 | Holes for M24 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m24
    - t-cscs-016-2021#table-6.7.9-1/m24.deviation
    - highway-bridges-2025#table-26/m24
    - db32-t-4761-2024#table-5/m24.deviation
    - db32-t-5154-2025#table-5/m24.deviation

m27:
  name: M27 高强度螺栓孔 | Holes for M27 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m27
    - t-cscs-016-2021#table-6.7.9-1/m27.deviation
    - highway-bridges-2025#table-26/m27
    - db32-t-4761-2024#table-5/m27.deviation
    - db32-t-5154-2025#table-5/m27.deviation
    - sh-3086-1998#table-2.4.4/m27.deviation

m30:
  name: M30 高强度螺栓孔 | Holes for M30 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m30
    - t-cscs-016-2021#table-6.7.9-1/m30.deviation
    - highway-bridges-2025#table-26/m30
    - db32-t-4761-2024#table-5/m30.deviation
    - db32-t-5154-2025#table-5/m30.deviation
    - sh-3086-1998#table-2.4.4/m30.deviation

m16:
  name: M16 高强度螺栓孔 | Holes for M16 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m16
    - t-cscs-016-2021#table-6.7.9-1/m16.deviation
    - highway-bridges-2025#table-26/m16
    - db32-t-4761-2024#table-5/m16.deviation
    - db32-t-5154-2025#table-5/m16.deviation
    - sh-3086-1998#table-2.4.4/m16.deviation

m12:
  name: M12 高强度螺栓孔 | Holes for M12 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m12
    - t-cscs-016-2021#table-6.7.9-1/m12.deviation
    - highway-bridges-2025#table-26/m12
    - db32-t-4761-2024#table-5/m12.deviation
    - db32-t-5154-2025#table-5/m12.deviation
    - sh-3086-1998#table-2.4.4/m12.deviation

m18:
  name: M18 高强度螺栓孔 | Holes for M18 high-strength bolts
  limits:
    - t-cscs-016-2021#table-6.7.9-1/m18.deviation
    - highway-bridges-2025#table-26/m18
    - db32-t-5154-2025#table-5/m18.deviation

over-m30:
  name: 大于 M30 的高强度螺栓孔 | Holes for high-strength bolts over M30
  limits:
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m33
    - t-cscs-016-2021#table-6.7.5-2/standard-deviation.m36
    - t-cscs-016-2021#table-6.7.9-1/over-m30.deviation
    - db32-t-4761-2024#table-5/over-m30.deviation
    - db32-t-5154-2025#table-5/over-m30.deviation
