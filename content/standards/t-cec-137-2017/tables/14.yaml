title: 对接焊缝余高 | Butt weld reinforcement
clause: 7.5.2.1
stage: welding
unit: mm
variables:
  B: 焊缝表面宽度 | Width of the weld face | width
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
  - { key: grade-3, label: 三级 | Grade 3 }
rows:
  - key: reinforcement
    item: 对接焊缝余高 | Butt weld reinforcement
    characteristic: reinforcement
    limits:
      grade-1:
        B < 20: 0 ~ 3.0
        B ≥ 20: 0 ~ 4.0
      grade-2:
        B < 20: 0 ~ 3.0
        B ≥ 20: 0 ~ 4.0
      grade-3:
        B < 20: 0 ~ 3.5
        B ≥ 20: 0 ~ 5.0
