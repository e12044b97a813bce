title: 零件矫正允许偏差 | Permitted deviations of straightened parts
clause: 6.3.3
stage: part
unit: mm
variables:
  L: 长度 | Length | length
rows:
  - key: plate-flatness
    group: 板件 | Plates
    item: 平面度 | Flatness
    characteristic: flatness
    limit: ≤ 1 per 1 m
  - key: plate-straightness
    group: 板件 | Plates
    item: 全长直线度 | Straightness over the full length
    characteristic: straightness
    limit:
      L ≤ 8000: ≤ 2
      L > 8000: ≤ 3
  - key: section-straightness
    item: 型钢直线度 | Straightness of a section
    characteristic: straightness
    limit: ≤ 1.0 per 1 m
  - key: leg-squareness-bolted
    group: 角钢肢垂直度 | Squareness of angle legs
    item: 栓接部位 | Bolted zones
    characteristic: squareness
    limit: ≤ 0.5
  - key: leg-squareness-other
    group: 角钢肢垂直度 | Squareness of angle legs
    item: 其余部位 | Elsewhere
    characteristic: squareness
    limit: ≤ 1.0
  - key: leg-flatness-bolted
    group: 角肢平面度 | Flatness of angle legs
    item: 栓接部位 | Bolted zones
    characteristic: flatness
    limit: ≤ 0.5
  - key: leg-flatness-other
    group: 角肢平面度 | Flatness of angle legs
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 1.0
  - key: web-flatness-bolted
    group: 工字钢、槽钢腹板平面度 | Web flatness of I and channel sections
    item: 栓接部位 | Bolted zones
    characteristic: flatness
    limit: ≤ 0.5
  - key: web-flatness-other
    group: 工字钢、槽钢腹板平面度 | Web flatness of I and channel sections
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 1.0
  - key: flange-bolted
    group: 工字钢、槽钢翼缘垂直度 | Flange squareness of I and channel sections
    item: 栓接部位 | Bolted zones
    characteristic: flange-tilt
    limit: ≤ 1.0
  - key: flange-other
    group: 工字钢、槽钢翼缘垂直度 | Flange squareness of I and channel sections
    item: 其余部位 | Elsewhere
    characteristic: flange-tilt
    limit: ≤ 2.0
