title: 零件矫正允许偏差 | Permitted deviations of straightened parts
clause: 7.2.3
stage: part
unit: mm
variables:
  L: 零件长度 | Part length | length
rows:
  - { key: plate-flatness, group: 钢板 | Plate, item: 平面度 f | Flatness f, characteristic: flatness, limit: ≤ 1.0 per 1 m }
  - key: plate-straightness
    group: 钢板 | Plate
    item: 全长直线度 f | Straightness f over the whole length
    characteristic: straightness
    limit:
      L ≤ 8 m: ≤ 2.0
      L > 8 m: ≤ 3.0
  - { key: section-straightness, group: 型钢 | Sections, item: 直线度 f | Straightness f, characteristic: straightness, limit: ≤ 0.5 per 1 m }
  - { key: leg-squareness-joint, group: 角钢肢垂直度（全长） | Squareness of angle legs (whole length), item: 连接部位 | At connections, characteristic: squareness, limit: ≤ 0.5, note: 以角式样板检查，角度不应超过 90° | The angle shall not exceed 90° when checked with an angle template }
  - { key: leg-squareness-other, group: 角钢肢垂直度（全长） | Squareness of angle legs (whole length), item: 其余部位 | Elsewhere, characteristic: squareness, limit: ≤ 1.0 }
  - { key: leg-flatness-joint, group: 角钢肢平面度 | Flatness of angle legs, item: 连接部位 | At connections, characteristic: flatness, limit: ≤ 0.5 }
  - { key: leg-flatness-other, group: 角钢肢平面度 | Flatness of angle legs, item: 其余部位 | Elsewhere, characteristic: flatness, limit: ≤ 1.0 }
  - { key: web-flatness-joint, group: H 型钢腹板平面度 | Web flatness of H-sections, item: 连接部位 | At connections, characteristic: web-flatness, limit: ≤ 0.5 }
  - { key: web-flatness-other, group: H 型钢腹板平面度 | Web flatness of H-sections, item: 其余部位 | Elsewhere, characteristic: web-flatness, limit: ≤ 1.0 }
  - { key: flange-tilt-joint, group: H 型钢翼板垂直度 | Flange squareness of H-sections, item: 连接部位 | At connections, characteristic: flange-tilt, limit: ≤ 0.5 }
  - { key: flange-tilt-other, group: H 型钢翼板垂直度 | Flange squareness of H-sections, item: 其余部位 | Elsewhere, characteristic: flange-tilt, limit: ≤ 1.0 }
