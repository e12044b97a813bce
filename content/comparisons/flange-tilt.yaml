rolled-h:
  name: 矫正后的工字钢、H 型钢，一般部位 | Rolled I- or H-section after straightening, in general
  limits:
    - t-cscs-016-2021#table-6.5.9/beam-flange
    - t-cscs-016-2021#table-6.5.10-2/flange-squareness
    - highway-bridges-2025#table-15/flange-other
    - db32-t-947-2006#table-4/flange-other
    - db32-t-4761-2024#table-3/flange-tilt-other
    - db32-t-5154-2025#table-2/flange-other
    - db13-t-2474-2017#table-1/h-flange
    - gy-65-2010#table-8/i-flange
    - gy-5077-2007#table-5.4.5/i-flange
    - dl-t-5190-8-2019#table-2.4.6/i-flange
    - sh-3086-1998#table-2.3.4/i-flange
    - grain-oil-weldments#table-1/flange-squareness

welded-h:
  name: 焊接 H 型钢 | Welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/flange-tilt
    - gy-65-2010#table-22/flange-tilt
    - gy-5077-2007#table-5.12.2/flange-tilt

fit-up:
  name: 组装时翼缘对腹板 | Flange to web at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/flange-tilt
    - db32-t-4761-2024#table-7/cover-tilt
    - db32-t-5154-2025#table-7/flange-tilt
    - db13-t-2474-2017#table-2/flange-tilt
    - gy-65-2010#table-16/squareness
    - gy-5077-2007#table-5.10.5/squareness
    - hull-accuracy#table-2.7.1/web-to-flange.standard

channel:
  name: 矫正后的槽钢 | Channel after straightening
  limits:
    - t-cscs-016-2021#table-6.5.9/channel-flange
    - db13-t-2474-2017#table-1/channel-flange
    - gy-65-2010#table-8/channel-flange
    - gy-5077-2007#table-5.4.5/channel-flange
    - dl-t-5190-8-2019#table-2.4.6/channel-flange
    - sh-3086-1998#table-2.3.4/channel-flange

rolled-joint:
  name: 型钢，连接部位 | Rolled section, at a connection
  limits:
    - highway-bridges-2025#table-7/web-squareness-bolted
    - highway-bridges-2025#table-15/flange-bolted
    - db32-t-947-2006#table-4/flange-bolted
    - db32-t-4761-2024#table-3/flange-tilt-joint
    - db32-t-5154-2025#table-2/flange-joint

truss-member-holes:
  name: 桥梁桁架杆件，有孔部位 | Bridge truss member, at holes
  limits:
    - t-cscs-016-2021#table-A.0.2-2/flange-holed
    - highway-bridges-2025#table-17/flange-tilt-holes
    - db32-t-4761-2024#table-15/cover-tilt-holes

truss-member-other:
  name: 桥梁桁架杆件，无孔部位 | Bridge truss member, away from holes
  limits:
    - t-cscs-016-2021#table-A.0.2-2/flange-other
    - highway-bridges-2025#table-17/flange-tilt-other
    - db32-t-4761-2024#table-15/cover-tilt-other

panel-angular:
  name: 矫正后板单元的角变形 | Angular distortion of a panel after straightening
  limits:
    - db32-t-947-2006#table-14/plate-angular
    - db32-t-5154-2025#table-15/angular
