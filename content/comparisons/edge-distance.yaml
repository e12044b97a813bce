edge:
  name: 孔的端距、边距 | Hole to the end or edge of a part
  limits:
    - t-cscs-016-2021#table-6.7.8/edge-distance
    - t-cscs-016-2021#table-6.7.9-2/free-edge
    - highway-bridges-2025#table-27/free-edge
    - db32-t-5154-2025#table-6/edge
    - gy-65-2010#table-13/end-distance
    - gy-5077-2007#table-5.7.4/end-distance
    - t-cec-137-2017#table-9/edge-distance

gauge:
  name: 准距，一般部位 | Gauge distance, general
  limits:
    - t-cscs-016-2021#table-6.7.8/gauge
    - gy-65-2010#table-13/gauge-other
    - gy-5077-2007#table-5.7.4/gauge-other
    - t-cec-137-2017#table-9/gauge

clipped:
  name: 切角边距 | Hole to a clipped corner
  limits:
    - t-cscs-016-2021#table-6.7.8/corner-distance
    - gy-65-2010#table-13/clipped-edge
    - gy-5077-2007#table-5.7.4/clipped-edge

bearing-face:
  name: 支承面到第一个安装孔 | Bearing face to the first fixing hole
  limits:
    - t-cscs-016-2021#table-13.2.3/seat-to-hole
    - t-cscs-016-2021#table-A.0.1-7/first-hole
    - db13-t-2474-2017#table-10/bearing-to-hole

offset-spliced:
  name: 孔群偏离构件中心线，腹板拼接 | Hole group off the member centreline, web spliced
  limits:
    - t-cscs-016-2021#table-6.7.9-2/offset-spliced.truss
    - t-cscs-016-2021#table-6.7.9-2/offset-spliced.plate-girder
    - t-cscs-016-2021#table-6.7.9-2/offset-spliced.box-arch
    - highway-bridges-2025#table-27/offset-spliced.truss
    - highway-bridges-2025#table-27/offset-spliced.plate-girder
    - highway-bridges-2025#table-27/offset-spliced.tower
    - highway-bridges-2025#table-27/offset-spliced.box-arch
    - db32-t-4761-2024#table-6/offset-spliced.main

offset-unspliced:
  name: 孔群偏离构件中心线，腹板不拼接 | Hole group off the member centreline, web not spliced
  limits:
    - t-cscs-016-2021#table-6.7.9-2/offset-unspliced.truss
    - t-cscs-016-2021#table-6.7.9-2/offset-unspliced.plate-girder
    - t-cscs-016-2021#table-6.7.9-2/offset-unspliced.box-arch
    - highway-bridges-2025#table-27/offset-unspliced.truss
    - highway-bridges-2025#table-27/offset-unspliced.plate-girder
    - highway-bridges-2025#table-27/offset-unspliced.tower
    - highway-bridges-2025#table-27/offset-unspliced.box-arch
    - db32-t-4761-2024#table-6/offset-unspliced.main
    - db32-t-4761-2024#table-6/offset-unspliced.secondary

gauge-joint:
  name: 准距，接头处 | Gauge distance at a joint
  limits:
    - gy-65-2010#table-13/gauge-joint
    - gy-5077-2007#table-5.7.4/gauge-joint

gauge-multi-row:
  name: 准距，多排孔 | Gauge distance with several rows of holes
  limits:
    - gy-65-2010#table-13/gauge-multi-row
    - gy-5077-2007#table-5.7.4/gauge-multi-row
