butt-grade-1:
  name: 一级对接焊缝的余高 | Reinforcement of grade 1 butt welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/butt-reinforcement.grade-1
    - db13-t-2474-2017#table-5/butt-reinforcement.grade-1
    - gy-65-2010#table-19/reinforcement.grade-1
    - gy-5077-2007#table-5.11.12/reinforcement.grade-1
    - t-cec-137-2017#table-14/reinforcement.grade-1

butt-grade-2:
  name: 二级对接焊缝的余高 | Reinforcement of grade 2 butt welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/butt-reinforcement.grade-2
    - db13-t-2474-2017#table-5/butt-reinforcement.grade-2
    - gy-65-2010#table-19/reinforcement.grade-2
    - gy-5077-2007#table-5.11.12/reinforcement.grade-2
    - t-cec-137-2017#table-14/reinforcement.grade-2

butt-grade-3:
  name: 三级对接焊缝的余高 | Reinforcement of grade 3 butt welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/butt-reinforcement.grade-3
    - db13-t-2474-2017#table-5/butt-reinforcement.grade-3
    - gy-65-2010#table-19/reinforcement.grade-3
    - gy-5077-2007#table-5.11.12/reinforcement.grade-3
    - t-cec-137-2017#table-14/reinforcement.grade-3

fillet:
  name: 角焊缝的余高 | Convexity of fillet welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/fillet-reinforcement
    - db13-t-2474-2017#table-5/fillet-reinforcement
    - gy-65-2010#table-20/reinforcement
    - gy-5077-2007#table-5.11.13/reinforcement
    - t-cec-137-2017#table-17/reinforcement

butt-fatigue:
  name: 桥梁及疲劳验算结构对接焊缝的余高（不铲磨） | Reinforcement of undressed butt welds in bridges and fatigue-checked structures
  limits:
    - t-cscs-016-2021#table-8.8.11-2/reinforcement
    - highway-bridges-2025#table-19/reinforcement
    - db32-t-947-2006#table-10/reinforcement
    - db32-t-4761-2024#table-10/reinforcement
    - db32-t-5154-2025#table-11/reinforcement
