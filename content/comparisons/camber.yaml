truss-designed:
  name: 桁架跨中，设计要求起拱 | Truss at midspan, camber specified
  limits:
    - t-cscs-016-2021#table-A.0.1-7/camber
    - db13-t-2474-2017#table-10/camber-designed

truss-none:
  name: 桁架跨中，设计未要求起拱 | Truss at midspan, no camber specified
  limits:
    - t-cscs-016-2021#table-A.0.1-7/no-camber
    - db13-t-2474-2017#table-10/camber-none

bridge-truss:
  name: 预拼装的钢桁梁 | Bridge truss in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/camber
    - highway-bridges-2025#table-29/camber
    - db32-t-4761-2024#table-16/camber
    - db32-t-4761-2024#table-18/camber
    - db32-t-4761-2024#table-19/camber

plate-girder:
  name: 预拼装的桥梁板梁 | Bridge plate girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-4/camber
    - highway-bridges-2025#table-28/camber

box-girder:
  name: 预拼装的桥梁箱梁 | Bridge box girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-5/camber
    - highway-bridges-2025#table-30/camber
    - db32-t-947-2006#table-16/vertical-curve

floor-beam:
  name: 桥梁纵梁、横梁 | Bridge stringer or cross beam
  limits:
    - t-cscs-016-2021#table-A.0.2-2/beam-camber
    - t-cscs-016-2021#table-A.0.2-3/beam-camber
    - db32-t-4761-2024#table-15/beam-camber

cross-arm-lying:
  name: 输电塔横担，卧式试组装 | Transmission tower cross-arm, assembled lying
  limits:
    - t-cscs-016-2021#table-10.4.6/precamber-lying
    - t-cec-137-2017#table-20/camber-horizontal

cross-arm-upright:
  name: 输电塔横担，立式试组装 | Transmission tower cross-arm, assembled upright
  limits:
    - t-cscs-016-2021#table-10.4.6/precamber-upright
    - t-cec-137-2017#table-20/camber-upright
