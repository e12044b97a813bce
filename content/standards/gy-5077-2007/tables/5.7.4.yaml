title: 螺栓孔孔距的允许偏差 | Permitted deviations in bolt hole spacing
clause: 5.7.4
stage: part
unit: mm
rows:
  - key: gauge-multi-row
    group: 准距 a1、a2 | Gauge a1, a2
    item: 多排孔 | Several rows of holes
    characteristic: edge-distance
    limit: ±0.7
  - key: gauge-joint
    group: 准距 a1、a2 | Gauge a1, a2
    item: 接头处 | At splices
    characteristic: edge-distance
    limit: ±0.7
  - key: gauge-other
    group: 准距 a1、a2 | Gauge a1, a2
    item: 其他 | Elsewhere
    characteristic: edge-distance
    limit: ±1.0
  - key: row-spacing
    item: 排间间距 S | Spacing S between rows
    characteristic: hole-spacing
    limit: ±1.0
  - key: group-non-adjacent
    item: 同组内不相邻两孔距离 S1 | Non-adjacent holes in one group, S1
    characteristic: hole-spacing
    limit: ±0.7
  - key: group-adjacent
    item: 同组内相邻两孔距离 S2 | Adjacent holes in one group, S2
    characteristic: hole-spacing
    limit: ±0.5
  - key: adjacent-groups
    item: 相邻组两孔距离 S3 | Holes in adjacent groups, S3
    characteristic: hole-spacing
    limit: ±1.0
  - key: non-adjacent-groups
    item: 不相邻组两孔距离 S4 | Holes in non-adjacent groups, S4
    characteristic: hole-spacing
    limit: ±1.5
  - key: end-distance
    item: 端距和边距 Sd | End and edge distance Sd
    characteristic: edge-distance
    limit: ±1.5
  - key: clipped-edge
    item: 切角边距 Sg | Distance Sg to a clipped corner
    characteristic: edge-distance
    limit: ±1.5
  - key: flange-holes
    item: 法兰孔间距离 L | Distance L between flange plate holes
    characteristic: hole-spacing
    limit: doubtful ±0.5
  - key: bolt-circle
    item: 法兰孔中心直径 D | Bolt circle diameter D of a flange plate
    characteristic: hole-spacing
    limit: ±1.0
errata:
  - kind: conflict
    cells:
      - flange-holes
    what: 法兰孔的间距在本表是 ±0.5，在表 5.12.1 是 ±0.7。 | Flange plate holes are spaced to ±0.5 here, but to ±0.7 in Table 5.12.1.
    reading: 可能前者用于制孔，后者用于成品构件；规范没有明说。取 ±0.5 可同时满足两处。 | Possibly the first applies at holing and the second to the finished member. The code does not say so. Working to ±0.5 satisfies both.
audit:
  - figures: [5]
    reason: These are serial numbers of rows in the printed table.
