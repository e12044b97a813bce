part:
  name: 零件加工的钝边偏差 | Root face deviation as cut on the part
  limits:
    - gy-65-2010#table-10/root-face
    - gy-5077-2007#table-5.6.3/root-face
    - t-cec-137-2017#table-5/root-face
    - hull-accuracy#table-2.2.1/root-face.standard

fit-up:
  name: 组装后的钝边偏差 | Root face deviation at fit-up
  limits:
    - t-cscs-016-2021#table-8.6.2/root-face.not-gouged
    - db13-t-2474-2017#table-2/root-face
