as-delivered:
  name: 钢材表面的锈蚀、麻点、划痕 | Rust, pits and scratches on steel as delivered
  limits:
    - t-cscs-016-2021#4.2.3/defect-depth
    - t-cscs-aess-draft#7.2.1/defect-level-1
    - t-cscs-aess-draft#7.2.1/defect-level-2-4
    - highway-bridges-2025#B.2/imperfection-depth
    - db13-t-2474-2017#4.1.3/defect-depth
    - gy-65-2010#4.1.6/flaw-depth
    - gy-5077-2007#4.2.6/flaw-depth
    - dl-t-5190-8-2019#3.2.2/defect-depth
    - sh-3086-1998#2.1.2/depth
    - hull-accuracy#1.1.1/depth

straightened:
  name: 零件矫正后的划痕、压痕 | Scratches and dents on a straightened part
  limits:
    - t-cscs-016-2021#6.5.2/dent
    - t-cscs-aess-draft#7.5.2/scratch-level-1
    - t-cscs-aess-draft#7.5.2/scratch-level-2-4
    - db13-t-2474-2017#5.3.4/scratch
    - gy-65-2010#4.4.3/scratch
    - gy-5077-2007#5.4.3/scratch
    - t-cec-137-2017#6.3.4/scratch
    - sh-3086-1998#2.3.4/scratch

bent:
  name: 制弯后的划痕 | Scratches after bending
  limits:
    - t-cscs-016-2021#6.6.8/scratch
    - gy-65-2010#4.8.1/scratch
    - gy-5077-2007#5.8.1/scratch
    - t-cec-137-2017#6.2.8/scratch

grind-only:
  name: 可只修磨的表面缺陷深度 | Surface defect depth repairable by grinding alone
  limits:
    - db32-t-947-2006#5.2.4/pit-depth
    - db32-t-4761-2024#table-B.1/pits.depth
    - db32-t-5154-2025#B.1/pit-depth
    - hull-accuracy#1.1.2/ground-depth

straightened-member:
  name: 构件矫正后的凹痕 | Dents on a straightened member
  limits:
    - db32-t-947-2006#10.3/dents
    - db32-t-4761-2024#11.1.1/dent
