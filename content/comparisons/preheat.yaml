cold:
  name: 低温焊接时母材的预热温度 | Preheat for welding in the cold
  limits:
    - t-cscs-016-2021#8.6.3/cold-preheat
    - db32-t-5154-2025#16.8.5/preheat
