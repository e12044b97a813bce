welded-h:
  name: 焊接 H 型钢 | Welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/twist
    - gy-65-2010#table-22/twist
    - gy-5077-2007#table-5.12.2/twist

bridge-truss-member:
  name: 桥梁桁架杆件 | Bridge truss member
  limits:
    - t-cscs-016-2021#table-A.0.2-2/twist
    - highway-bridges-2025#table-17/twist
    - db32-t-4761-2024#table-15/twist

deck-panel:
  name: 桥面板单元的四角不平度 | Corners of a deck panel out of plane
  limits:
    - highway-bridges-2025#table-16/deck-corners
    - db32-t-4761-2024#table-14/corners
