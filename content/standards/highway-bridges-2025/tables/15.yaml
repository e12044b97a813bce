title: 零件矫正允许偏差 | Permitted deviations of straightened parts
clause: 6.7.3
stage: part
unit: mm
variables:
  L: 长度 | Length | length
rows:
  - key: plate-flatness-bolted
    group: 钢板平面度 | Plate flatness
    item: 栓接部位 | Bolted zones
    characteristic: flatness
    limit: doubtful ≤ 1
  - key: plate-flatness-other
    group: 钢板平面度 | Plate flatness
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: doubtful ≤ 2
  - key: plate-straightness
    item: 钢板直线度 | Plate straightness
    characteristic: straightness
    limit:
      L ≤ 8 m: ≤ 2
      L > 8 m: ≤ 3
  - key: section-straightness
    item: 型钢直线度 | Straightness of a section
    characteristic: straightness
    limit: doubtful ≤ 1
  - key: leg-squareness-bolted
    group: 角钢肢垂直度 | Squareness of angle legs
    item: 栓接部位 | Bolted zones
    characteristic: squareness
    limit: ≤ 1
    note: 角度不应超过 90° | The angle shall not exceed 90°
  - key: leg-squareness-other
    group: 角钢肢垂直度 | Squareness of angle legs
    item: 其余部位 | Elsewhere
    characteristic: squareness
    limit: ≤ 2
  - key: leg-flatness-joint
    group: 角钢肢、槽钢肢平面度 | Flatness of angle and channel legs
    item: 连接部位 | Connection zones
    characteristic: flatness
    limit: ≤ 0.5
  - key: leg-flatness-other
    group: 角钢肢、槽钢肢平面度 | Flatness of angle and channel legs
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 1
  - key: web-flatness
    item: 工字钢、槽钢、H 型钢腹板平面度 | Web flatness of I, channel and H sections
    characteristic: flatness
    limit: ≤ 1
  - key: flange-bolted
    group: 工字钢、槽钢、H 型钢翼缘垂直度 | Flange squareness of I, channel and H sections
    item: 栓接部位 | Bolted zones
    characteristic: flange-tilt
    limit: ≤ 1
  - key: flange-other
    group: 工字钢、槽钢、H 型钢翼缘垂直度 | Flange squareness of I, channel and H sections
    item: 其余部位 | Elsewhere
    characteristic: flange-tilt
    limit: ≤ 2
errata:
  - kind: lost
    cells: [plate-flatness-bolted, plate-flatness-other, section-straightness]
    what: 简图缺失，钢板平面度和型钢直线度没有量测长度。 | With the sketches lost, plate flatness and section straightness have no gauge length.
    reading: 可能按每米计，同表 6 和表 7。 | Probably per metre, as in Table 6 and Table 7.
  - kind: misprint
    cells: [plate-straightness, section-straightness, web-flatness]
    what: 这几项未写单位。 | These items have no unit.
    reading: 毫米，同表中其他各项。 | Millimetres, like the rest of the table.
  - kind: conflict
    cells: [plate-flatness-other, section-straightness, leg-squareness-bolted, leg-squareness-other, web-flatness]
    what: 表 6、表 7 对加工后零件的同名项目要求更严，原文未说明其与本表的关系。 | Table 6 and Table 7 are tighter for the same features of worked parts. The text does not say how they relate to this table.
