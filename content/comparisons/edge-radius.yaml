before-coating:
  name: 涂装前自由边的倒圆 | Rounding of free edges before coating
  limits:
    - highway-bridges-2025#8.1.5/edge-radius
    - highway-bridges-2025#8.2.1/sharp-edge
    - db32-t-947-2006#12.2.5/edge-radius
    - db32-t-4761-2024#14.1.5/edge-radius
    - db32-t-4761-2024#14.2.5/edge-radius
    - db32-t-5154-2025#13.1.3/radius

melted:
  name: 热切割边的塌角 | Melted top edge of a thermal cut
  limits:
    - t-cscs-016-2021#table-6.4.5-4/melted-edge
    - highway-bridges-2025#table-1/top-edge
    - db32-t-947-2006#table-2/top-edge
    - db32-t-4761-2024#table-1/top-edge
    - db32-t-5154-2025#table-1/top-edge
