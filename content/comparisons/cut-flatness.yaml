thermal:
  name: 切割面平面度 | Flatness of a cut face
  limits:
    - t-cscs-016-2021#table-6.4.5-1/flatness
    - t-cscs-016-2021#table-6.4.5-3/flatness
    - t-cscs-016-2021#table-6.4.8/flatness
    - sh-3086-1998#table-2.2.2/flatness
