title: 孔距极限偏差 | Permitted deviations of hole spacing
clause: 5.6.1.3
stage: part
unit: mm
variables:
  L: 孔距 | Hole spacing | length
rows:
  - key: group-adjacent
    item: 同组的相邻两孔 | Adjacent holes in a group
    characteristic: hole-spacing
    limit:
      L ≤ 500: ±0.7
      L > 500: not-given
  - key: group-any
    item: 同组的任意两孔 | Any two holes in a group
    characteristic: hole-spacing
    limit:
      L ≤ 500: ±1.0
      500 < L ≤ 1200: ±1.2
      L > 1200: not-given
  - key: adjacent-groups
    item: 相邻两组的端孔 | End holes of adjacent groups
    characteristic: hole-spacing
    limit:
      L ≤ 500: ±1.2
      500 < L ≤ 1200: ±1.5
      1200 < L ≤ 3000: ±2.0
      L > 3000: ±3.0
notes:
  - 1. 节点处：连接板接同一根杆件的全部孔算一组。 | 1. At a node, all the holes joining the gusset plate to one member are a group.
  - 2. 对接接头：拼接板每一侧的孔算一组。 | 2. At a butt splice, the holes on one side of the splice plate are a group.
  - 3. 相邻节点或接头之间的孔算一组，上面两种除外。 | 3. Holes between two neighbouring nodes or splices are a group, apart from those above.
  - 4. 受弯构件的翼缘：每米长度内的连接孔算一组。 | 4. In the flange of a member in bending, the holes in each metre are a group.
errata:
  - kind: misprint
    what: 表注里有“项链”“接头见”两处别字。 | The note on groups has two wrong words, 项链 and 接头见.
    reading: 当为“相连”“接头间”。 | Read 相连 (joined) and 接头间 (between splices).
