fit-up:
  name: 组装后的坡口角度 | Groove angle at fit-up
  limits:
    - t-cscs-016-2021#table-8.6.2/groove-angle.not-gouged
    - t-cscs-016-2021#table-8.6.2/groove-angle.gouged
    - db13-t-2474-2017#table-2/groove-angle

part:
  name: 零件加工的坡口角度 | Bevel angle as cut on the part
  limits:
    - t-cscs-016-2021#table-6.4.5-3/groove-angle
    - gy-65-2010#table-10/groove-angle
    - gy-5077-2007#table-5.6.3/groove-angle
    - t-cec-137-2017#table-5/bevel-angle
    - hull-accuracy#table-2.1.1/groove-angle.standard
    - hull-accuracy#table-2.2.1/groove-angle.standard

backed:
  name: 桥梁带衬垫对接接头的坡口角度 | Groove angle of backed butt joints in bridges
  limits:
    - t-cscs-016-2021#table-6.9.14-2/backed-angle
    - db32-t-4761-2024#table-7/backed-angle
    - db32-t-5154-2025#table-7/backed-angle
