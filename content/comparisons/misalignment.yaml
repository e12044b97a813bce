fit-up:
  name: 对接接头组装错边（一般规定） | Butt joint misalignment at fit-up, general
  limits:
    - t-cscs-016-2021#table-6.9.14-2/panel-misalignment
    - t-cscs-016-2021#table-6.9.14-3/butt-step
    - db32-t-947-2006#table-9/misalignment
    - db32-t-4761-2024#table-7/butt-step
    - db32-t-5154-2025#table-7/misalignment
    - db13-t-2474-2017#table-2/misalignment
    - gy-65-2010#table-16/misalignment
    - gy-5077-2007#table-5.10.5/misalignment
    - t-cec-137-2017#table-10/misalignment
    - dl-t-5190-8-2019#4.2.1/misalignment
    - dl-t-5190-8-2019#6.2.2/misalignment
    - hull-accuracy#table-2.7.1/plate-step.standard

grade-1:
  name: 一级对接焊缝的错边 | Misalignment of grade 1 butt welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/misalignment.grade-1
    - db13-t-2474-2017#table-5/misalignment.grade-1
    - gy-65-2010#table-19/misalignment.grade-1
    - gy-5077-2007#table-5.11.12/misalignment.grade-1
    - dl-t-5190-8-2019#7.2.3/grade-1

grade-2:
  name: 二级对接焊缝的错边 | Misalignment of grade 2 butt welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/misalignment.grade-2
    - db13-t-2474-2017#table-5/misalignment.grade-2
    - gy-65-2010#table-19/misalignment.grade-2
    - gy-5077-2007#table-5.11.12/misalignment.grade-2
    - dl-t-5190-8-2019#7.2.3/grade-2

grade-3:
  name: 三级对接焊缝的错边 | Misalignment of grade 3 butt welds
  limits:
    - t-cscs-016-2021#table-8.8.10-2/misalignment.grade-3
    - db13-t-2474-2017#table-5/misalignment.grade-3
    - gy-65-2010#table-19/misalignment.grade-3
    - gy-5077-2007#table-5.11.12/misalignment.grade-3
    - dl-t-5190-8-2019#7.2.3/grade-3

tube:
  name: 卷制、焊接钢管的对口错边 | Seam misalignment of rolled and welded tubes
  limits:
    - t-cscs-016-2021#6.6.4/misalignment
    - gy-65-2010#table-15/misalignment
    - gy-5077-2007#table-5.9.3/misalignment
    - dl-t-5190-8-2019#table-5.3.8/misalignment-longitudinal

shell-longitudinal:
  name: 筒体纵缝的错边 | Misalignment of longitudinal seams in cylindrical shells
  limits:
    - t-cscs-016-2021#6.6.7/long-seam
    - dl-t-5190-8-2019#6.3.4/longitudinal
    - dl-t-5190-8-2019#6.4.4/longitudinal

shell-girth:
  name: 筒体环缝的错边 | Misalignment of girth seams in cylindrical shells
  limits:
    - t-cscs-016-2021#6.6.7/girth-seam
    - dl-t-5190-8-2019#6.3.4/girth
    - dl-t-5190-8-2019#6.4.4/girth
    - dl-t-5190-8-2019#table-5.3.8/misalignment-girth

section-joint:
  name: 型钢错位（连接处） | Offset of sections at a connection
  limits:
    - t-cscs-016-2021#table-6.9.14-3/angle-step-joint
    - db13-t-2474-2017#table-2/heel-node
    - gy-65-2010#table-16/offset-joint
    - gy-5077-2007#table-5.10.5/offset-joint

section-elsewhere:
  name: 型钢错位（其他处） | Offset of sections away from connections
  limits:
    - t-cscs-016-2021#table-6.9.14-3/angle-step-other
    - db13-t-2474-2017#table-2/heel-elsewhere
    - gy-65-2010#table-16/offset-other
    - gy-5077-2007#table-5.10.5/offset-other

box-girder:
  name: 箱梁相邻梁段的错边（预拼装） | Step between box girder segments at trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-5/flange-misalignment
    - t-cscs-016-2021#table-10.4.5-5/web-misalignment
    - highway-bridges-2025#table-30/misalignment
    - db32-t-947-2006#table-16/misalignment

plate-girder:
  name: 板梁相邻梁段的错边（预拼装） | Step between plate girder segments at trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-4/flange-misalignment
    - t-cscs-016-2021#table-10.4.5-4/web-misalignment
    - highway-bridges-2025#table-28/misalignment

deck:
  name: 桥面板对接错边（预拼装） | Deck plate misalignment at trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-3/misalignment
    - db32-t-4761-2024#table-17/misalignment
    - db32-t-4761-2024#table-20/misalignment

bottom-plate:
  name: 箱梁平底板与斜底板的错边 | Misalignment of flat and inclined bottom plates of a box girder
  limits:
    - t-cscs-016-2021#table-6.9.14-2/bottom-misalignment
    - db32-t-947-2006#table-9/bottom-misalignment
