title: 切割允许偏差 | Permitted deviations in cutting
clause: 7.5.1
unnumbered: true
stage: part
unit: mm
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: size
    item: 零件宽度、长度（气割、机械剪切） | Width and length of a part, flame cut or sheared
    characteristic: cut-size
    limits:
      level-1: ±3.0
      level-2-4: ±1.0
  - key: end-squareness
    item: 型钢端部垂直度（机械剪切） | Squareness of a section's end, sheared
    characteristic: end-squareness
    limits:
      level-1: ≤ 2.0
      level-2-4: ≤ 1.0
  - key: drag-line
    item: 割纹深度（热切割） | Drag line depth, thermal cutting
    characteristic: drag-line
    limits:
      level-1: ≤ 0.3
      level-2-4: ≤ 0.2
  - key: notch
    item: 局部缺口深度（热切割） | Local notch depth, thermal cutting
    characteristic: notch
    limits:
      level-1: ≤ 1.0
      level-2-4: ≤ 0.5
