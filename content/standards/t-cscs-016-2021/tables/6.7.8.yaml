title: 输电线路铁塔零件制孔允许偏差 | Permitted deviations of holes in transmission tower parts
clause: 6.7.8
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: diameter-before
    group: 孔径 | Hole diameter
    item: 镀锌前 d | d before galvanising
    characteristic: hole-diameter
    limit: +0.8 0
  - key: diameter-after
    group: 孔径 | Hole diameter
    item: 镀锌后 d | d after galvanising
    characteristic: hole-diameter
    stage: coating
    limit: +0.5 -0.3
  - key: taper
    group: 孔径 | Hole diameter
    item: d1 − d
    characteristic: other-size
    limit: ≤ 0.12 t
    note: 所据文本把此行排在“镀锌后”之下 | In this copy the row stands under "after galvanising"
  - key: roundness
    item: 孔圆度 dm − d | Hole roundness dm − d
    characteristic: hole-roundness
    limit: ≤ 1.2
  - key: squareness
    item: 孔垂直度 P | Hole squareness P
    characteristic: hole-squareness
    limit: ≤ min(0.03 t, 2.0)
  - key: gauge
    item: 准距 a1、a2 | Gauges a1 and a2
    characteristic: edge-distance
    limit: ±1.0
  - key: row-spacing
    item: 排间距离 s | Distance s between rows
    characteristic: hole-spacing
    limit: ±1.0
  - key: within-group
    group: 孔间距 | Hole spacing
    item: 同组内不相邻两孔 S1 | S1, non-adjacent holes of one group
    characteristic: hole-spacing
    limit: ±1.0
  - key: adjacent-holes
    group: 孔间距 | Hole spacing
    item: 同组内相邻两孔 S2 | S2, adjacent holes of one group
    characteristic: hole-spacing
    limit: ±0.5
  - key: adjacent-groups
    group: 孔间距 | Hole spacing
    item: 相邻组两孔 S3 | S3, holes of adjacent groups
    characteristic: hole-spacing
    limit: ±1.0
  - key: distant-groups
    group: 孔间距 | Hole spacing
    item: 不相邻组两孔 S4 | S4, holes of non-adjacent groups
    characteristic: hole-spacing
    limit: ±1.5
  - key: leg-offset
    item: 角钢接头处两面孔位移 e | Offset e between the holes in the two legs at an angle splice
    characteristic: hole-spacing
    limit: ±1.0
  - key: edge-distance
    group: 端边距 | End and edge distance
    item: 端距和边距 Sd | End and edge distance Sd
    characteristic: edge-distance
    limit: ±1.5
  - key: corner-distance
    group: 端边距 | End and edge distance
    item: 切角边距 Sg | Distance Sg to a cropped corner
    characteristic: edge-distance
    limit: ±1.5
notes:
  - 圆度一项里的 d 指标称孔径。 | In the roundness row, d is the nominal hole diameter.
  - d1、dm 和 t 只在图例中标出，图例已缺失；此处把 t 作为板厚。 | d1, dm and t are shown only in the sketches, which are lost. Here t is taken as the plate thickness.
