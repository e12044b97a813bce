title: 焊缝余高与错边（不需疲劳验算） | Weld reinforcement and misalignment (no fatigue check)
clause: 8.8.10
stage: welding
unit: mm
variables:
  B: 焊缝宽度 | Weld width | mm
  t: 对接接头较薄件的壁厚 | Thickness of the thinner part of the butt joint | thickness
  ht: 焊脚尺寸 | Leg size | mm
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
  - { key: grade-3, label: 三级 | Grade 3 }
rows:
  - key: butt-reinforcement
    item: 对接焊缝余高 C | Reinforcement C of a butt weld
    characteristic: reinforcement
    limits:
      grade-1:
        B < 20: 0 ~ 3
        B ≥ 20: 0 ~ 4
      grade-2:
        B < 20: 0 ~ 3
        B ≥ 20: 0 ~ 4
      grade-3:
        B < 20: 0 ~ 3.5
        B ≥ 20: 0 ~ 5
  - key: misalignment
    item: 对接焊缝错边 Δ | Misalignment Δ of a butt weld
    characteristic: misalignment
    limits:
      grade-1: < 0.1 t and ≤ 2.0
      grade-2: < 0.1 t and ≤ 2.0
      grade-3: < 0.15 t and ≤ 3.0
  - key: fillet-reinforcement
    item: 角焊缝余高 C | Reinforcement C of a fillet weld
    characteristic: reinforcement
    limit:
      ht ≤ 6: 0 ~ 1.5
      ht > 6: 0 ~ 3.0
notes:
  - t 取对接的两件中较薄者的壁厚。 | t is the thickness of the thinner part of the butt joint.
  - 原表一级、二级合为一栏。示意图在所据文本中缺失，B 按焊缝宽度、ht 按焊脚尺寸理解。 | Grades 1 and 2 share one printed column. The sketches are lost from this copy; B is read as the weld width and ht as the leg size.
