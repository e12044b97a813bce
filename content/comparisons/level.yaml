bearing-level:
  name: 柱脚支承面的标高 | Level of a column's bearing surface
  limits:
    - t-cscs-aess-draft#table-7.7.1-1/elevation.level-1
    - t-cscs-aess-draft#table-7.7.1-1/elevation.level-2-4
    - gy-5077-2007#table-10.3.3/level
    - sh-3086-1998#3.3.4/level

bearing-levelness:
  name: 柱脚支承面的水平度 | Levelness of a column's bearing surface
  limits:
    - t-cscs-aess-draft#table-7.7.1-1/levelness.level-1
    - t-cscs-aess-draft#table-7.7.1-1/levelness.level-2-4
    - gy-5077-2007#table-10.3.3/levelness

platform:
  name: 安装后的平台标高 | Level of an erected platform
  limits:
    - t-cscs-aess-draft#table-7.7.6/height.level-1
    - t-cscs-aess-draft#table-7.7.6/height.level-2-4
    - sh-3086-1998#3.4.1/level

platform-beam:
  name: 安装后的平台梁水平度 | Levelness of an erected platform beam
  limits:
    - t-cscs-aess-draft#table-7.7.6/beam-level.level-1
    - t-cscs-aess-draft#table-7.7.6/beam-level.level-2-4
    - sh-3086-1998#3.4.2/level

deck:
  name: 预拼装的桥面标高 | Deck level in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-3/level
    - db32-t-4761-2024#table-17/level
    - db32-t-4761-2024#table-18/deck-level
    - db32-t-4761-2024#table-20/level

girder-supports:
  name: 预拼装板梁的支点高低差 | Level difference at plate girder supports in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/support-level
    - t-cscs-016-2021#table-10.4.5-4/support-level
    - highway-bridges-2025#table-28/support-level

hangers:
  name: 制成钢箱梁节段的左右吊点高差 | Level difference between hangers of a finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/hanger-level
    - db32-t-947-2006#table-15/support-level
    - db32-t-947-2006#table-17/anchor-level

deck-corners:
  name: 制成钢箱梁节段的顶板四角 | Deck corners of a finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/corner-level
    - db32-t-947-2006#table-17/deck-corners
