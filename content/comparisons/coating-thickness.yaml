galvanising:
  name: 铁塔零部件的热浸镀锌层厚度 | Hot-dip zinc thickness on tower parts
  limits:
    - gy-5077-2007#table-7.3.3/mean
    - t-cec-137-2017#9.1.5/zinc-thickness

outside-share:
  name: 外表面达到规定膜厚的测点比例 | Share of outside readings reaching the specified thickness
  limits:
    - db32-t-947-2006#12.4.4/outside-share
    - db32-t-4761-2024#14.4.4/outside-share
    - db32-t-5154-2025#13.4.4/outside-share

outside-least:
  name: 外表面任一测点的最小膜厚 | Least single reading on outside surfaces
  limits:
    - db32-t-947-2006#12.4.4/outside-least
    - db32-t-4761-2024#14.4.4/outside-least
    - db32-t-5154-2025#13.4.4/outside-least

inside-share:
  name: 内表面达到规定膜厚的测点比例 | Share of inside readings reaching the specified thickness
  limits:
    - db32-t-947-2006#12.4.4/inside-share
    - db32-t-4761-2024#14.4.4/inside-share
    - db32-t-5154-2025#13.4.4/inside-share

inside-least:
  name: 内表面任一测点的最小膜厚 | Least single reading on inside surfaces
  limits:
    - db32-t-947-2006#12.4.4/inside-least
    - db32-t-4761-2024#14.4.4/inside-least
    - db32-t-5154-2025#13.4.4/inside-least

thin-points:
  name: 10 m² 内膜厚不足的测点数 | Thin readings within 10 m²
  limits:
    - db32-t-947-2006#12.4.5/thin-points
    - db32-t-4761-2024#14.4.5/low-points
