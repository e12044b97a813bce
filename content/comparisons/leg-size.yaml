fillet:
  name: 角焊缝的焊脚偏差（一般结构） | Fillet leg deviation in general structures
  limits:
    - db13-t-2474-2017#table-5/leg
    - gy-65-2010#table-20/leg
    - gy-5077-2007#table-5.11.13/leg
    - t-cec-137-2017#table-17/leg

main:
  name: 桥梁及疲劳验算结构主要角焊缝的焊脚偏差 | Leg deviation of main fillet welds in bridges and fatigue-checked structures
  limits:
    - t-cscs-016-2021#table-8.8.11-2/leg-main
    - highway-bridges-2025#table-19/leg
    - db32-t-947-2006#table-10/leg-saw
    - db32-t-4761-2024#table-10/leg-main
    - db32-t-5154-2025#table-11/leg-main

other:
  name: 桥梁及疲劳验算结构其他角焊缝的焊脚偏差 | Leg deviation of other fillet welds in bridges and fatigue-checked structures
  limits:
    - t-cscs-016-2021#table-8.8.11-2/leg-other
    - db32-t-5154-2025#table-11/leg-other

manual-local:
  name: 手工焊角焊缝全长 10% 以内的焊脚偏差 | Leg deviation over up to 10% of a manual fillet weld
  limits:
    - t-cscs-016-2021#table-8.8.11-2/leg-other.manual
    - highway-bridges-2025#table-19/leg.manual
    - db32-t-947-2006#table-10/leg-manual.local
    - db32-t-4761-2024#table-10/leg-other.manual
    - db32-t-5154-2025#table-11/leg-other.manual

large-local:
  name: 焊脚大于 8 mm 角焊缝的局部偏差 | Local leg deviation of fillet welds over 8 mm
  limits:
    - gy-65-2010#table-20/leg.local
    - gy-5077-2007#table-5.11.13/leg.local

combined:
  name: 熔透组合焊缝的最小焊脚 | Least leg of full-penetration combined welds
  limits:
    - gy-65-2010#4.11.6/leg
    - gy-5077-2007#5.11.6/leg

combined-deviation:
  name: 熔透组合焊缝的焊脚偏差 | Leg deviation of full-penetration combined welds
  limits:
    - gy-65-2010#4.11.6/leg-deviation
    - gy-5077-2007#5.11.6/leg-deviation

stud-10-13:
  name: 直径 10、13 mm 栓钉的最小焊脚 | Least fillet leg for 10 and 13 mm studs
  limits:
    - t-cscs-016-2021#table-8.8.8-2/d10-13
    - highway-bridges-2025#table-25/d10-13
    - db32-t-5154-2025#table-14/d10-13

stud-16-22:
  name: 直径 16、19、22 mm 栓钉的最小焊脚 | Least fillet leg for 16, 19 and 22 mm studs
  limits:
    - t-cscs-016-2021#table-8.8.8-2/d16-22
    - highway-bridges-2025#table-25/d16-22
    - db32-t-5154-2025#table-14/d16-22

stud-25:
  name: 直径 25 mm 栓钉的最小焊脚 | Least fillet leg for 25 mm studs
  limits:
    - t-cscs-016-2021#table-8.8.8-2/d25
    - highway-bridges-2025#table-25/d25
    - db32-t-5154-2025#table-14/d25
