pores-grade-1-2:
  name: 一、二级焊缝的表面气孔 | Surface pores in grade 1 and 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/pore.grade-1
    - t-cscs-016-2021#table-8.8.10-1/pore.grade-2
    - t-cscs-016-2021#table-8.8.11-1/pore.grade-1
    - t-cscs-016-2021#table-8.8.11-1/pore.grade-2
    - gy-65-2010#4.11.7/porosity
    - gy-65-2010#table-18/pore-diameter.grade-2
    - gy-5077-2007#5.11.7/porosity
    - gy-5077-2007#table-5.11.11/pore-diameter.grade-2

diameter-grade-3:
  name: 三级焊缝的表面气孔直径 | Surface pore diameter in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/pore.grade-3
    - db13-t-2474-2017#table-4/pore-diameter.grade-3
    - gy-65-2010#table-18/pore-diameter.grade-3
    - gy-5077-2007#table-5.11.11/pore-diameter.grade-3

count-grade-3:
  name: 三级焊缝的表面气孔个数 | Number of surface pores in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/pore-count.grade-3
    - db13-t-2474-2017#table-4/pore-count.grade-3
    - gy-65-2010#table-18/pore-count.grade-3
    - gy-5077-2007#table-5.11.11/pore-count.grade-3

spacing-grade-3:
  name: 三级焊缝的表面气孔间距 | Spacing of surface pores in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/pore-spacing.grade-3
    - db13-t-2474-2017#table-4/pore-spacing.grade-3
    - gy-65-2010#table-18/pore-spacing.grade-3
    - gy-5077-2007#table-5.11.11/pore-spacing.grade-3

pores-general:
  name: 表面气孔（不分焊缝等级） | Surface pores regardless of weld grade
  limits:
    - t-cec-137-2017#table-13/slag-pores
    - dl-t-5190-8-2019#table-2.5.11/porosity
    - sh-3086-1998#2.5.6/pores
    - mt-t-587-2011#table-10/porosity
    - grain-oil-weldments#7.2/pores

bridge-butt:
  name: 桥梁横向对接焊缝的气孔 | Pores in bridge transverse butt welds
  limits:
    - highway-bridges-2025#table-19/pores-transverse
    - db32-t-947-2006#table-10/pores-butt
    - db32-t-4761-2024#table-10/pores-butt
    - db32-t-5154-2025#table-11/pores-butt

bridge-main:
  name: 桥梁主要角焊缝的气孔直径 | Pore diameter in main bridge fillet welds
  limits:
    - highway-bridges-2025#table-19/pores-main
    - db32-t-947-2006#table-10/pores-main
    - db32-t-4761-2024#table-10/pores-main-size
    - db32-t-5154-2025#table-11/pores-main-diameter

other:
  name: 桥梁、船体其他焊缝的气孔直径 | Pore diameter in other bridge and hull welds
  limits:
    - highway-bridges-2025#table-19/pores-other
    - db32-t-947-2006#table-10/pores-other
    - db32-t-4761-2024#table-10/pores-other-size
    - db32-t-5154-2025#table-11/pores-other-diameter
    - hull-accuracy#5.0.14/diameter

count-per-metre:
  name: 允许有气孔的焊缝每米的气孔数 | Pores per metre in welds where pores are allowed
  limits:
    - t-cscs-016-2021#table-8.8.11-1/pore-count.grade-3
    - highway-bridges-2025#table-19/pores-count
    - db32-t-947-2006#table-10/pores-count
    - db32-t-4761-2024#table-10/pores-count
    - db32-t-5154-2025#table-11/pores-main-count
    - db32-t-5154-2025#table-11/pores-other-count
    - hull-accuracy#5.0.14/count

spacing-fatigue:
  name: 桥梁及疲劳验算结构的气孔间距 | Pore spacing in bridges and fatigue-checked structures
  limits:
    - t-cscs-016-2021#table-8.8.11-1/pore-spacing.grade-3
    - highway-bridges-2025#table-19/pores-spacing
    - db32-t-947-2006#table-10/pores-spacing
    - db32-t-4761-2024#table-10/pores-spacing
    - db32-t-5154-2025#table-11/pores-main-spacing
    - db32-t-5154-2025#table-11/pores-other-spacing

count-grade-2:
  name: 二级焊缝的表面气孔个数 | Number of surface pores in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/pore-count.grade-2
    - t-cscs-016-2021#table-8.8.11-1/pore-count.grade-2
    - gy-65-2010#table-18/pore-count.grade-2
    - gy-5077-2007#table-5.11.11/pore-count.grade-2

slag-depth-grade-3:
  name: 三级焊缝的表面夹渣深度 | Surface slag depth in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/slag.grade-3
    - db13-t-2474-2017#table-4/slag-depth.grade-3
    - gy-65-2010#table-18/slag-depth.grade-3
    - gy-5077-2007#table-5.11.11/slag-depth.grade-3

slag-length-grade-3:
  name: 三级焊缝的表面夹渣长度 | Surface slag length in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/slag-length.grade-3
    - db13-t-2474-2017#table-4/slag-length.grade-3
    - gy-65-2010#table-18/slag-length.grade-3
    - gy-5077-2007#table-5.11.11/slag-length.grade-3

slag-depth-grade-2:
  name: 二级焊缝的表面夹渣深度 | Surface slag depth in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/slag.grade-2
    - t-cscs-016-2021#table-8.8.11-1/slag.grade-2
    - gy-65-2010#table-18/slag-depth.grade-2
    - gy-5077-2007#table-5.11.11/slag-depth.grade-2

slag-length-grade-2:
  name: 二级焊缝的表面夹渣长度 | Surface slag length in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/slag-length.grade-2
    - t-cscs-016-2021#table-8.8.11-1/slag-length.grade-2
    - gy-65-2010#table-18/slag-length.grade-2
    - gy-5077-2007#table-5.11.11/slag-length.grade-2

slag-general:
  name: 夹渣（不分焊缝等级） | Slag regardless of weld grade
  limits:
    - db32-t-947-2006#9.1.1/slag
    - db32-t-4761-2024#10.1.1/slag
    - mt-t-587-2011#table-10/linear-slag
    - hull-accuracy#5.0.10/slag
