title: 螺栓孔距允许偏差 | Permitted deviations of bolt hole spacing
clause: 6.6.3
stage: part
unit: mm
variables:
  L: 两端孔群中心距 | Distance between the end hole groups | length
  d: 孔的直径 | Hole diameter | diameter
rows:
  - key: adjacent
    item: 两相邻孔距离 | Two adjacent holes
    characteristic: hole-spacing
    limit: ±0.4
  - key: within-group
    item: 同一孔群内任意两孔 | Any two holes of one group
    characteristic: hole-spacing
    limit: ±0.8
  - key: adjacent-groups
    item: 有多组孔群时，相邻孔群的中心距 | Centres of adjacent groups, where there are several
    characteristic: hole-spacing
    limit: ±0.8
  - key: end-groups
    item: 两端孔群中心距 L | Centres of the end groups, L
    characteristic: hole-spacing
    limit:
      L ≤ 11 m: ±1.5
      L > 11 m: ±2.0
  - key: offset-unspliced
    group: 孔群中心线横向偏离构件中心线 | Sideways offset of a group from the member centreline
    item: 壁板、腹板不拼接 | Wall plate or web not spliced
    characteristic: axis-offset
    limit: ≤ 2.0
  - key: offset-spliced
    group: 孔群中心线横向偏离构件中心线 | Sideways offset of a group from the member centreline
    item: 壁板、腹板拼接 | Wall plate or web spliced
    characteristic: axis-offset
    limit: ≤ 1.0
  - key: between-faces
    item: 任意两个面上孔群的纵、横向错位 | Lengthwise or crosswise offset between groups on any two faces
    characteristic: position
    limit: ≤ 1.0
  - key: edge
    item: 孔到自由边的距离 | Hole to free edge
    characteristic: edge-distance
    limit: ±2.0
    also:
      - key: unconnected
        when: 连接板装好后不与其他构件相连 | Splice plate that meets no other member once fitted
        limit: ≥ -2.0
  - key: edge-least
    item: 孔到自由边的最小距离 | Least distance from hole to free edge
    characteristic: edge-distance
    limit: ≥ 1.5 d
notes:
  - 连接板装好后若不与其他构件相连，边距的正偏差不限。边距不应小于孔径的 1.5 倍。 | If a splice plate meets no other member once fitted, the plus deviation of edge distance is not limited. The edge distance shall be at least 1.5 times the hole diameter.
