title: 螺栓孔孔距允许偏差 | Permitted deviations of bolt hole spacing
clause: 6.7.5
stage: part
unit: mm
variables:
  L: 孔距 | Hole spacing | length
rows:
  - key: within-group
    item: 同一组内任意两孔间距离 | Between any two holes of one group
    characteristic: hole-spacing
    limit:
      L ≤ 500: ±1.0
      501 ≤ L ≤ 1200: ±1.5
      1201 ≤ L ≤ 3000: not-given
      L > 3000: not-given
  - key: between-groups
    item: 相邻两组的端孔间距离 | Between the end holes of adjacent groups
    characteristic: hole-spacing
    limit:
      L ≤ 500: ±1.5
      501 ≤ L ≤ 1200: ±2.0
      1201 ≤ L ≤ 3000: ±2.5
      L > 3000: ±3.0
notes:
  - 节点处，把连接板连到同一根杆件的全部螺栓孔算作一组。 | At a joint, all the holes that connect the plate to one member are a group.
  - 对接接头中，拼接板每一侧的孔各算一组。 | At a butt splice, the holes on one side of the splice plate are a group.
  - 除上面两种以外，相邻两节点（或接头）之间的孔算作一组。 | Apart from those two cases, the holes between two adjacent joints or splices are a group.
  - 受弯构件的翼缘上，连接孔按每 1 m 长算作一组。 | On the flange of a member in bending, the connection holes in each 1 m of length are a group.
errata:
  - kind: gap
    cells: [within-group, between-groups]
    what: 分档按整毫米书写，500 与 501 之间、1200 与 1201 之间的孔距不属于任何一档。 | The bands are in whole millimetres, so a spacing between 500 and 501, or between 1200 and 1201, is in none.
    reading: 可能归入较大的一档，如表 A.0.3-3 那样。 | Probably the higher band, as in Table A.0.3-3.
  - kind: misprint
    what: '注 3 的“两相邻或接头间”漏了一个词。 | Note 3 has dropped a word: "between two adjacent or splices".'
    reading: 应是相邻的“节点”或接头，见表 A.0.3-3 的注。 | "Joints" or splices, as in the notes to Table A.0.3-3.
