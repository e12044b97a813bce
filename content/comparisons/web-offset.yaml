welded-h:
  name: 焊接 H 型钢 | Welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/web-offset
    - gy-65-2010#table-22/web-offset
    - gy-5077-2007#table-5.12.2/web-offset

bridge-fit-up:
  name: 组装时的桥梁构件 | Bridge member at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/web-offset
    - db32-t-4761-2024#table-7/web-offset
    - db32-t-5154-2025#table-7/web-offset

fit-up:
  name: 组装时的建筑、塔桅焊接截面 | Welded building or mast section at fit-up
  limits:
    - db13-t-2474-2017#table-2/web-offset
    - gy-65-2010#table-16/centre-offset
    - gy-5077-2007#table-5.10.5/centre-offset
