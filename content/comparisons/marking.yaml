outline:
  name: 号料的外形尺寸 | Marked outline of a part
  limits:
    - t-cscs-016-2021#table-6.3.3/outline
    - dl-t-5190-8-2019#table-2.3.4/length
    - dl-t-5190-8-2019#table-2.3.4/width

hole-spacing:
  name: 号料的孔距 | Marked hole spacing
  limits:
    - t-cscs-016-2021#table-6.3.3/hole-spacing
    - dl-t-5190-8-2019#table-2.3.4/end-holes
    - dl-t-5190-8-2019#table-2.3.4/adjacent-holes
    - dl-t-5190-8-2019#table-2.3.4/hole-rows
