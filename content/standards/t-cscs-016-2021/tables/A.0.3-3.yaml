title: 锅炉钢结构高强度螺栓的孔距偏差 | Permitted deviations of high-strength bolt hole spacing in boiler steelwork
clause: A.0.3
stage: member
unit: mm
variables:
  p: 孔距 | Hole spacing | length
rows:
  - key: within-group
    item: 同一组内任意两孔间 | Between any two holes of one group
    characteristic: hole-spacing
    limit:
      p ≤ 500: ±1
      500 < p ≤ 1200: ±1.5
      1200 < p ≤ 3000: not-given
      p > 3000: not-given
  - key: between-groups
    item: 相邻两组的端孔间 | Between the end holes of adjacent groups
    characteristic: hole-spacing
    limit:
      p ≤ 500: ±1.5
      500 < p ≤ 1200: ±2
      1200 < p ≤ 3000: ±2.5
      p > 3000: ±3.0
notes:
  - 把节点连接板连到同一根杆件的全部孔算作一组。 | All the holes that connect a gusset plate to one member are a group.
  - 对接接头中，节点板每一侧的孔各算一组。 | At a butt splice, the holes on one side of the plate are a group.
  - 除上面两种以外，相邻两节点（或接头）之间的连接孔算作一组。 | Apart from those two cases, the connection holes between two adjacent joints or splices are a group.
  - 受弯构件的翼缘上，孔按每米长算作一组。 | On the flange of a member in bending, the holes in each metre of length are a group.
errata:
  - kind: misprint
    cells: [between-groups]
    what: 所据文本作相邻两组的“孔端间”。 | This copy has 孔端 (hole ends) in the row for adjacent groups.
    reading: 应是“端孔间”，同表 6.7.5-4。 | 端孔 (end holes), as in Table 6.7.5-4.
