initial:
  name: 桥梁摩擦面的初始（出厂）抗滑移系数 | Slip factor of bridge faying surfaces when new or at dispatch
  limits:
    - t-cscs-016-2021#6.11.7/initial
    - highway-bridges-2025#table-A.3/slip-initial.inorganic-zinc
    - db32-t-947-2006#12.5.2/slip-works
    - db32-t-4761-2024#14.5.3/dispatch
    - db32-t-5154-2025#13.5.3/dispatch

erection:
  name: 桥梁摩擦面安装前的抗滑移系数 | Slip factor of bridge faying surfaces before erection
  limits:
    - t-cscs-016-2021#6.11.7/before-erection
    - highway-bridges-2025#table-A.3/slip-erection.inorganic-zinc
    - db32-t-947-2006#12.5.2/slip-site
    - db32-t-4761-2024#14.5.3/before-erection
    - db32-t-5154-2025#13.5.3/erection
    - db32-t-5154-2025#16.7.2.3/slip-factor
