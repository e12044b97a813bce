edges:
  name: 边缘加工后的长度、宽度 | Length and width after edge machining
  limits:
    - t-cscs-016-2021#table-6.4.6-1/size
    - t-cscs-aess-draft#table-7.5.3.1/size.level-1
    - t-cscs-aess-draft#table-7.5.3.1/size.level-2-4
    - gy-65-2010#table-9/size
    - gy-5077-2007#table-5.6.2/size
    - sh-3086-1998#table-2.3.7/size

flange-height:
  name: 带颈法兰高度 | Height of a necked flange
  limits:
    - t-cscs-016-2021#table-6.6.8-3/height
    - t-cec-137-2017#table-A.6/height
