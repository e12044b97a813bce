bridge-truss:
  name: 预拼装的钢桁梁 | Bridge truss in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/sweep
    - highway-bridges-2025#table-29/sweep
    - db32-t-4761-2024#table-16/sweep
    - db32-t-4761-2024#table-18/sweep
    - db32-t-4761-2024#table-19/sweep

plate-girder:
  name: 预拼装的桥梁板梁 | Bridge plate girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/sweep
    - t-cscs-016-2021#table-10.4.5-4/sweep
    - highway-bridges-2025#table-28/sweep

box-girder:
  name: 预拼装的桥梁箱梁 | Bridge box girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-5/sweep
    - highway-bridges-2025#table-30/sweep
    - db32-t-947-2006#table-16/sweep

box-segment:
  name: 制成的钢箱梁节段 | Finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/sweep
    - db32-t-947-2006#table-15/sweep
    - db32-t-947-2006#table-17/sweep

box-segment-fit-up:
  name: 组装时的钢箱梁节段 | Box girder segment at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-2/sweep
    - db32-t-947-2006#table-9/sweep

deck:
  name: 预拼装的桥面板块 | Deck blocks in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-3/sweep
    - db32-t-4761-2024#table-20/sweep
