title: 整体及单层安装允许偏差 | Permitted deviations in erection, overall and for one level
clause: 10.5.4
stage: erection
unit: mm
variables:
  H: 塔架全高度 | Full height of the tower | height
  H': 电梯井架全高度 | Full height of the lift shaft frame | height
  h: 相邻两层高差 | Height between adjacent levels | height
  h': 电梯井架任意两点高差 | Height between any two points of the lift shaft frame | height
  D: 对角线长度 | Diagonal length | length
  b: 塔架边宽 | Side width of the tower | width
rows:
  - key: plumbness
    item: 塔架整体垂直度 | Overall plumbness of the tower
    characteristic: plumbness
    limit:
      H ≤ 75000: ≤ H/1500
      H > 75000: ≤ 50 + (H - 75000)/4000
    note: 双向偏差的矢量和 | Vector sum of both directions
  - key: level-plumbness
    item: 塔架相邻两层垂直度 | Plumbness of the tower between adjacent levels
    characteristic: plumbness
    limit: ≤ h/750
  - key: shaft-plumbness
    group: 电梯井道 | Lift shaft
    item: 整体垂直度 | Overall plumbness
    characteristic: plumbness
    limit:
      H' ≤ 75000: ≤ H'/2500
      H' > 75000: ≤ min(H'/2500, 30 + (H' - 75000)/6000)
  - key: shaft-local
    group: 电梯井道 | Lift shaft
    item: 任意两点垂直度 | Plumbness between any two points
    characteristic: plumbness
    limit: ≤ h'/1000
  - key: flange-level
    group: 塔柱顶面水平度 | Levelness of leg tops
    item: 法兰顶面相应点水平高差 | Height difference between matching points on flange plate tops
    characteristic: level
    limit: ±2.0
  - key: hole-level
    group: 塔柱顶面水平度 | Levelness of leg tops
    item: 联结板孔距水平高差 | Height difference between connection plate holes
    characteristic: level
    limit: ±1.5
    note: 指每层断面上相邻塔柱之间的高差 | Between adjacent legs at each level
  - key: diagonal
    group: 塔架截面几何形状 | Shape of the tower cross-section
    item: 对角线长度 | Diagonal length
    characteristic: other-size
    limit:
      D ≤ 4.0 m: ±2.0
      D > 4.0 m: ±3.0
  - key: side
    group: 塔架截面几何形状 | Shape of the tower cross-section
    item: 边长 | Side length
    characteristic: section-width
    limit:
      b ≤ 4.0 m: ±1.5
      b > 4.0 m: ±2.5
  - key: concentricity
    group: 塔架截面几何形状 | Shape of the tower cross-section
    item: 球形网架各层横杆中心平面不同心度 | Eccentricity between the rings of horizontals in a spherical space frame
    characteristic: axis-offset
    limit: ±5.0
notes:
  - H、H' 分别是塔架和电梯井架的全高；D 是对角线长；b 是塔架的边宽；h 是相邻两层的高差；h' 是井架上任意两点的高差。 | H and H' are the full heights of the tower and the lift shaft frame, D the diagonal, b the side width, h the height between adjacent levels, and h' the height between any two points of the shaft frame.
errata:
  - kind: ocr
    cells:
      - flange-level
      - hole-level
      - diagonal
      - side
      - concentricity
    what: 所据文本把几个名称和几个限值叠在同一格里，行数对不上；塔柱顶面的两个名称还连成了一行。 | This copy stacks several names and limits in single cells, with unequal numbers of lines. The two names for leg tops have run together.
    reading: '按先后顺序和字母配对：法兰顶面 ±2.0，联结板孔 ±1.5；D 的两档属对角线，b 的两档属边长，±5.0 属球形网架。 | They pair off by order and by letter: ±2.0 for flange tops and ±1.5 for plate holes; the D bands for the diagonal, the b bands for the side, and ±5.0 for the space frame.'
