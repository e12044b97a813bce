size:
  name: 样板的长度、宽度 | Template length and width
  limits:
    - t-cscs-016-2021#table-6.3.2/template-length
    - t-cscs-016-2021#table-6.3.2/template-width
    - gy-65-2010#table-1/size
    - gy-5077-2007#table-5.2.2/size
    - t-cec-137-2017#6.1.8/size
    - dl-t-5190-8-2019#table-2.3.3/length
    - dl-t-5190-8-2019#table-2.3.3/width

parallel-lines:
  name: 平行线间距 | Distance between parallel lines
  limits:
    - t-cscs-016-2021#table-6.3.2/line-spacing
    - gy-65-2010#table-1/parallel
    - gy-5077-2007#table-5.2.2/parallel
    - dl-t-5190-8-2019#table-2.3.3/parallel-lines

hole-spacing:
  name: 样板上的孔距 | Hole spacing on a template
  limits:
    - gy-65-2010#table-1/hole-spacing
    - gy-5077-2007#table-5.2.2/hole-spacing
    - t-cec-137-2017#6.1.8/hole-spacing
    - dl-t-5190-8-2019#table-2.3.3/adjacent-holes
    - dl-t-5190-8-2019#table-2.3.3/hole-rows
    - dl-t-5190-8-2019#table-2.3.3/end-holes

diagonals:
  name: 样板对角线差 | Difference of template diagonals
  limits:
    - t-cscs-016-2021#table-6.3.2/template-diagonal
    - gy-65-2010#table-1/diagonal
    - gy-5077-2007#table-5.2.2/diagonal

rod:
  name: 样杆长度 | Length of a measuring rod
  limits:
    - t-cscs-016-2021#table-6.3.2/rod-length
    - dl-t-5190-8-2019#table-2.3.3/rod-length

hole-centre:
  name: 样板孔中心位置 | Hole centre on a template
  limits:
    - t-cec-137-2017#6.1.8/hole-centre
    - dl-t-5190-8-2019#table-2.3.3/hole-centre
