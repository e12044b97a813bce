edge-loss:
  name: 切割、剪切边缘的缺棱 | Edge loss on a cut or sheared edge
  limits:
    - t-cscs-016-2021#6.4.2/edge-loss
    - t-cscs-016-2021#table-6.4.3/edge-loss
    - t-cscs-016-2021#table-6.4.8/edge-loss
    - db32-t-947-2006#6.2.7/edge-loss
    - db32-t-4761-2024#7.1.6/edge-loss
    - db32-t-5154-2025#6.1.6/edge-loss
    - db13-t-2474-2017#5.2.3/edge-loss
    - gy-65-2010#4.3.1/edge-loss
    - gy-5077-2007#5.3.1/edge-loss
    - t-cec-137-2017#6.2.3/edge-loss
    - dl-t-5190-8-2019#2.3.7/edge-loss
    - sh-3086-1998#table-2.2.3/edge-loss

thermal:
  name: 热切割面的局部缺口 | Local notch in a thermal-cut face
  limits:
    - t-cscs-016-2021#table-6.4.5-1/notch
    - t-cscs-016-2021#table-6.4.5-3/notch
    - t-cscs-aess-draft#table-7.5.1/notch.level-1
    - t-cscs-aess-draft#table-7.5.1/notch.level-2-4
    - sh-3086-1998#table-2.2.2/notch

gouge-main:
  name: 主要零件切割边的崩坑、缺口 | Gouge in the cut edge of a main part
  limits:
    - t-cscs-016-2021#table-6.4.5-4/gouge.main
    - highway-bridges-2025#table-1/gouge.main
    - db32-t-947-2006#table-2/gouge.main
    - db32-t-4761-2024#table-1/gouge.main
    - db32-t-5154-2025#table-1/gouge
    - hull-accuracy#table-2.5.1/continuous.standard
    - hull-accuracy#table-2.5.1/strength.standard

gouge-secondary:
  name: 次要零件切割边的崩坑 | Gouge in the cut edge of a secondary part
  limits:
    - t-cscs-016-2021#table-6.4.5-4/gouge.secondary
    - highway-bridges-2025#table-1/gouge.secondary
    - db32-t-947-2006#table-2/gouge.secondary
    - db32-t-4761-2024#table-1/gouge.secondary

grind-only:
  name: 可只修磨的缺口深度 | Notch depth repairable by grinding alone
  limits:
    - db32-t-4761-2024#table-B.1/notch.depth
    - db32-t-5154-2025#B.1/notch-depth

hole-edge:
  name: 螺栓孔边缘的缺棱 | Edge loss at a bolt hole
  limits:
    - gy-65-2010#4.7.1/edge-loss
    - gy-5077-2007#5.7.1/edge-loss
