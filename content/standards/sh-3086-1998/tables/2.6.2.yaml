title: 槽钢组合件横截面尺寸允许偏差 | Permitted deviations of the cross-section of built-up channels
clause: 2.6.2
stage: member
unit: mm
variables:
  b: 截面宽度 | Section width | width
  h: 截面高度 | Section depth | height
rows:
  - key: width
    item: 截面宽度 b | Section width b
    characteristic: section-width
    limit:
      b ≤ 300: +2.0 0
      b > 300: +3.0 0
  - key: offset
    item: 两槽钢沿高度的错位 Δ | Offset Δ in height between the two channels
    characteristic: misalignment
    limit:
      h ≤ 250: ≤ 1.0
      h > 250: ≤ 2.0
