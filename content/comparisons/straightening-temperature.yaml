carbon:
  name: 碳素结构钢的热矫正温度 | Heat straightening of carbon steel
  limits:
    - db13-t-2474-2017#5.3.2/carbon
    - gy-65-2010#4.4.1/hot-carbon
    - gy-5077-2007#5.4.1/hot-carbon
    - dl-t-5190-8-2019#2.4.4/hot-carbon

low-alloy:
  name: 低合金结构钢的热矫正温度 | Heat straightening of low-alloy steel
  limits:
    - db13-t-2474-2017#5.3.2/low-alloy
    - gy-65-2010#4.4.1/hot-low-alloy
    - gy-5077-2007#5.4.1/hot-low-alloy
    - dl-t-5190-8-2019#2.4.4/hot-low-alloy
    - t-cec-137-2017#6.3.3/hot-straightening
    - sh-3086-1998#2.3.3/temperature

bridge-lower:
  name: 较低强度桥梁钢零件的热矫正温度 | Heat straightening of parts in lower-strength bridge steel
  limits:
    - t-cscs-016-2021#table-6.5.10-1/other
    - highway-bridges-2025#table-4/other
    - db32-t-4761-2024#7.2.2/q370q
    - db32-t-5154-2025#6.2.2/q370

bridge-q420:
  name: Q420q 桥梁钢零件的热矫正温度 | Heat straightening of Q420q bridge parts
  limits:
    - t-cscs-016-2021#table-6.5.10-1/q370-q420
    - highway-bridges-2025#table-4/q370q-q420q
    - db32-t-4761-2024#7.2.2/q420q
    - db32-t-5154-2025#6.2.2/q420

bridge-q500:
  name: Q500q 桥梁钢零件的热矫正温度 | Heat straightening of Q500q bridge parts
  limits:
    - t-cscs-016-2021#table-6.5.10-1/q500
    - highway-bridges-2025#table-4/q500q
    - db32-t-4761-2024#7.2.2/q500q
    - db32-t-5154-2025#6.2.2/q500

member-q370:
  name: Q370q 及以下桥梁构件的热矫正温度 | Heat straightening of bridge members up to Q370q
  limits:
    - db32-t-4761-2024#11.1.3/q370q
    - db32-t-5154-2025#9.1.3/q370

member-q420:
  name: Q420q 桥梁构件的热矫正温度 | Heat straightening of Q420q bridge members
  limits:
    - db32-t-4761-2024#11.1.3/q420q
    - db32-t-5154-2025#9.1.3/q420

member-q500:
  name: Q500q 桥梁构件的热矫正温度 | Heat straightening of Q500q bridge members
  limits:
    - db32-t-4761-2024#11.1.3/q500q
    - db32-t-5154-2025#9.1.3/q500
