title: 焊缝边缘直线度偏差 | Straightness of weld edges
clause: 7.5.2.4
stage: welding
unit: mm
rows:
  - key: submerged-arc
    item: 焊缝边缘直线度 f，埋弧焊 | Weld edge straightness f, submerged arc welding
    characteristic: weld-profile
    note: 任意连续 300 mm 内 | In any continuous 300 mm
    limit: ≤ 4.0
  - key: manual
    item: 焊缝边缘直线度 f，焊条电弧焊、气体保护焊 | Weld edge straightness f, shielded metal arc and gas-shielded welding
    characteristic: weld-profile
    note: 任意连续 300 mm 内 | In any continuous 300 mm
    limit: ≤ 3.0
