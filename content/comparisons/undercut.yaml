grade-2:
  name: 二级焊缝的咬边深度 | Undercut depth in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut.grade-2
    - db13-t-2474-2017#table-4/undercut.grade-2
    - gy-65-2010#table-18/undercut.grade-2
    - gy-5077-2007#table-5.11.11/undercut.grade-2
    - t-cec-137-2017#table-13/undercut.grade-2

grade-3:
  name: 三级焊缝的咬边深度 | Undercut depth in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut.grade-3
    - db13-t-2474-2017#table-4/undercut.grade-3
    - gy-65-2010#table-18/undercut.grade-3
    - gy-5077-2007#table-5.11.11/undercut.grade-3
    - t-cec-137-2017#table-13/undercut.grade-3

grade-1:
  name: 一级焊缝的咬边深度 | Undercut depth in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut.grade-1
    - t-cscs-016-2021#table-8.8.11-1/undercut.grade-1
    - gy-65-2010#4.11.7/undercut
    - gy-5077-2007#5.11.7/undercut
    - t-cec-137-2017#table-13/undercut.grade-1

general:
  name: 咬边深度（不随焊缝等级变化） | Undercut depth regardless of weld grade
  limits:
    - dl-t-5190-8-2019#table-2.5.11/undercut.class-1
    - dl-t-5190-8-2019#table-2.5.11/undercut.class-2
    - dl-t-5190-8-2019#table-2.5.11/undercut.class-3
    - sh-3086-1998#2.5.6/undercut-depth
    - grain-oil-weldments#7.2/undercut
    - hull-accuracy#5.0.13/other

bridge-tension:
  name: 桥梁受拉横向对接焊缝的咬边 | Undercut in bridge transverse butt welds in tension
  limits:
    - highway-bridges-2025#table-19/undercut-tension
    - db32-t-947-2006#table-10/undercut-tension
    - db32-t-4761-2024#table-10/undercut-transverse

bridge-compression:
  name: 桥梁受压横向对接焊缝的咬边 | Undercut in bridge transverse butt welds in compression
  limits:
    - highway-bridges-2025#table-19/undercut-compression
    - db32-t-947-2006#table-10/undercut-compression

bridge-rib:
  name: 桥梁加劲肋角焊缝翼板侧的咬边 | Undercut on the flange side of bridge rib fillet welds
  limits:
    - highway-bridges-2025#table-19/undercut-stiffener
    - db32-t-947-2006#table-10/undercut-u-rib
    - db32-t-4761-2024#table-10/undercut-ribs

bridge-main:
  name: 桥梁主要角焊缝的咬边 | Undercut in main bridge fillet welds
  limits:
    - highway-bridges-2025#table-19/undercut-main
    - db32-t-947-2006#table-10/undercut-main
    - db32-t-4761-2024#table-10/undercut-main
    - db32-t-5154-2025#table-11/undercut-main

bridge-other:
  name: 桥梁其他焊缝的咬边 | Undercut in other bridge welds
  limits:
    - highway-bridges-2025#table-19/undercut-other
    - db32-t-947-2006#table-10/undercut-other
    - db32-t-4761-2024#table-10/undercut-other
    - db32-t-5154-2025#table-11/undercut-other

stud:
  name: 栓钉焊的咬边深度 | Undercut depth in stud welds
  limits:
    - t-cscs-016-2021#table-8.8.8-1/undercut
    - highway-bridges-2025#table-24/undercut-depth
    - db32-t-5154-2025#8.9.3/undercut-depth

before-coating:
  name: 涂装前可不补焊的咬边深度 | Undercut that may be left before coating
  limits:
    - highway-bridges-2025#8.2.1/undercut
    - db32-t-4761-2024#14.2.5/undercut
    - db32-t-5154-2025#13.2.3/undercut
