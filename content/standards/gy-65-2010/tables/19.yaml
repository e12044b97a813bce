title: 对接焊缝和全熔透组合焊缝的尺寸允许偏差 | Permitted deviations in size of butt welds and full-penetration combined welds
clause: 4.11.12
stage: welding
unit: mm
variables:
  B: 焊缝宽度 | Weld width | mm
  t: 板厚 | Plate thickness | thickness
columns:
  - key: grade-1
    label: 一级 | Grade 1
  - key: grade-2
    label: 二级 | Grade 2
  - key: grade-3
    label: 三级 | Grade 3
rows:
  - key: reinforcement
    item: 对接焊缝余高 C | Butt weld reinforcement C
    characteristic: reinforcement
    limits:
      grade-1:
        B < 20: 0 ~ 3.0
        B ≥ 20: 0 ~ 4.0
      grade-2:
        B < 20: 0 ~ 3.0
        B ≥ 20: 0 ~ 4.0
      grade-3:
        B < 20: 0 ~ 4.0
        B ≥ 20: 0 ~ 5.0
  - key: misalignment
    item: 对接焊缝错边 d | Butt weld misalignment d
    characteristic: misalignment
    limits:
      grade-1: < 0.15 t and ≤ 2.0
      grade-2: < 0.15 t and ≤ 2.0
      grade-3: < 0.15 t and ≤ 3.0
notes:
  - 原表一级、二级共用一列。 | The printed table has one column for grades 1 and 2.
errata:
  - kind: lost
    cells:
      - reinforcement
    what: 示意图缺失，文中别处也没有解释 B。 | The sketch is lost, and B is defined nowhere else.
    reading: B 是焊缝表面的宽度，不是板厚。 | B is the width of the weld face, not the plate thickness.
    unverified: true
