title: 桥梁钢结构零件矫正允许偏差 | Permitted deviations of bridge parts after straightening
clause: 6.5.10
stage: part
unit: mm
variables:
  L: 钢板长度 | Plate length | length
rows:
  - key: plate-flatness-joint
    group: 钢板平面度 f | Plate flatness f
    item: 有连接 | With a connection
    characteristic: flatness
    limit: ≤ 1.0
  - key: plate-flatness-other
    group: 钢板平面度 f | Plate flatness f
    item: 无连接 | Without a connection
    characteristic: flatness
    limit: ≤ 2.0
  - key: plate-straightness
    item: 钢板直线度 f | Plate straightness f
    characteristic: straightness
    limit:
      L ≤ 8.0 m: ≤ 2.0
      L > 8.0 m: ≤ 3.0
  - key: section-straightness
    item: 型钢直线度 f | Straightness f of a section
    characteristic: straightness
    limit: ≤ 1.0
    note: 图例缺失，不知是按全长还是按某一量测长度 | The sketch is lost, so it is not known whether this is over the whole length or a gauge length
  - key: angle-squareness
    item: 角钢肢垂直度 Δ | Squareness Δ of angle legs
    characteristic: squareness
    limit: ≤ 1.0
  - key: angle-joint
    item: 有连接时角钢两肢的角度 | Angle between the legs of an angle with a connection
    characteristic: angle
    unit: °
    limit: ≤ 90
  - key: leg-flatness-joint
    group: 角钢肢、槽钢肢平面度 | Flatness of angle and channel legs
    item: 连接部位 | At connections
    characteristic: flatness
    limit: ≤ 0.5
  - key: leg-flatness-other
    group: 角钢肢、槽钢肢平面度 | Flatness of angle and channel legs
    item: 非连接部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 1.0
  - key: web-flatness
    item: 工字钢、槽钢、H 型钢腹板平面度 | Web flatness of I-beams, channels and H-sections
    characteristic: flatness
    limit: ≤ 1.0
  - key: flange-squareness
    item: 工字钢、槽钢、H 型钢翼缘垂直度 | Flange squareness of I-beams, channels and H-sections
    characteristic: flange-tilt
    limit: ≤ 1.0
notes:
  - 图例已缺失；平面度、直线度的量测长度（如有）在文字中没有给出。 | The sketches are lost. The text gives no gauge length for flatness or straightness, if there is one.
