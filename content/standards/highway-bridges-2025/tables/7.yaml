title: 型钢零件加工允许偏差 | Permitted deviations of worked sections
clause: 6.7.1
stage: part
unit: mm
rows:
  - key: straightness
    item: 直线度 | Straightness
    characteristic: straightness
    limit: ≤ 0.5 per 1 m
  - key: leg-squareness-bolted
    group: 角钢肢垂直度 | Squareness of angle legs
    item: 栓接部位 | Bolted zones
    characteristic: squareness
    limit: ≤ 0.5
  - key: leg-squareness-other
    group: 角钢肢垂直度 | Squareness of angle legs
    item: 其余部位 | Elsewhere
    characteristic: squareness
    limit: ≤ 1
  - key: leg-flatness-bolted
    group: 角钢、槽钢肢平面度 | Flatness of angle and channel legs
    item: 栓接部位 | Bolted zones
    characteristic: flatness
    limit: ≤ 0.5
  - key: leg-flatness-other
    group: 角钢、槽钢肢平面度 | Flatness of angle and channel legs
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 1
  - key: web-flatness-bolted
    group: 工字钢、H 型钢、槽钢腹板平面度 | Web flatness of I, H and channel sections
    item: 栓接部位 | Bolted zones
    characteristic: flatness
    limit: ≤ 0.5
  - key: web-flatness-other
    group: 工字钢、H 型钢、槽钢腹板平面度 | Web flatness of I, H and channel sections
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 1
  - key: web-squareness-bolted
    group: 工字钢、H 型钢、槽钢腹板垂直度 | Web squareness of I, H and channel sections
    item: 栓接部位 | Bolted zones
    characteristic: flange-tilt
    limit: ≤ 0.5
errata:
  - kind: conflict
    cells: [straightness, leg-squareness-bolted, leg-squareness-other, web-flatness-bolted]
    what: '表 15 对矫正后型钢的同名项目较宽：直线度 1 mm，角钢肢垂直度 1 mm 和 2 mm，腹板平面度 1 mm。原文未说明两表的关系。 | Table 15 is looser for the same features after straightening: 1 mm for straightness, 1 mm and 2 mm for angle legs, and 1 mm for web flatness. The text does not say how the two relate.'
  - kind: lost
    cells: [web-squareness-bolted]
    what: 腹板垂直度只有栓接部位一行，而前面各项都另有“其余部位”。表 15 的对应项目称为翼缘垂直度。 | Web squareness has a row for bolted zones only, while the items before it also have one for elsewhere. Table 15 calls the matching item flange squareness.
    reading: 可能漏了一行。 | A row may be missing.
