gauge-075:
  name: 试孔器比孔径小 0.75 mm | Gauge 0.75 mm smaller than the hole
  limits:
    - t-cscs-016-2021#10.4.1/pass-rate
    - highway-bridges-2025#7.2.3/pass-main
    - db32-t-4761-2024#12.1.7/main-truss
    - db32-t-4761-2024#13.2.8/main-truss

gauge-100:
  name: 试孔器比孔径小 1.0 mm | Gauge 1.0 mm smaller than the hole
  limits:
    - db32-t-4761-2024#12.1.7/other
    - db32-t-4761-2024#13.2.8/deck-bracing
    - db32-t-5154-2025#12.2.3/pass-rate
    - db32-t-5154-2025#12.4.4/pass-rate

bolts:
  name: 预拼装的螺栓通过率 | Bolts passing at trial assembly
  limits:
    - gy-65-2010#4.14.3/bolt-pass-rate
    - gy-5077-2007#6.0.5/bolt-pass-rate

reamed:
  name: 高强度螺栓连接中修孔的比例 | Share of holes reamed in a high-strength bolted joint
  limits:
    - t-cscs-016-2021#9.3.14/reamed-share
    - t-cscs-aess-draft#7.4.2/reamed-share
