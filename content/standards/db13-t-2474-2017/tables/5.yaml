title: 焊缝外形尺寸允许偏差 | Permitted deviations of weld size
clause: 5.5.7
stage: welding
unit: mm
variables:
  B: 焊缝宽度 | Weld width | width
  t: 板厚 | Plate thickness | thickness
  hf: 焊脚尺寸 | Leg size | mm
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
  - { key: grade-3, label: 三级 | Grade 3 }
rows:
  - key: butt-reinforcement
    group: 对接焊缝 | Butt weld
    item: 余高 C | Reinforcement C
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
    group: 对接焊缝 | Butt weld
    item: 错边 d | Misalignment d
    characteristic: misalignment
    limits: { grade-1: < 0.15 t and ≤ 2.0, grade-2: < 0.15 t and ≤ 2.0, grade-3: < 0.15 t and ≤ 3.0 }
  - key: leg
    group: 焊透的组合焊缝、角焊缝 | Fully penetrated combined weld, or fillet weld
    item: 焊脚 hf 的偏差 | Deviation of leg hf
    characteristic: leg-size
    limit:
      hf ≤ 6: +1.5 0
      hf > 6: +3.0 0
  - key: fillet-reinforcement
    group: 焊透的组合焊缝、角焊缝 | Fully penetrated combined weld, or fillet weld
    item: 余高 C | Reinforcement C
    characteristic: reinforcement
    limit:
      hf ≤ 6: 0 ~ 1.5
      hf > 6: 0 ~ 3.0
errata:
  - kind: lost
    cells: [butt-reinforcement.grade-2, misalignment.grade-2]
    what: 此文本中，对接焊缝的二级格是空的；角焊缝各行只有一个值。 | In this copy the grade 2 cells for butt welds are empty, and the fillet rows have one value each.
    reading: '按合并单元格理解：对接焊缝一级、二级同值，角焊缝各级同值。 | Read as merged cells: grades 1 and 2 share the butt weld values, and all grades share the fillet values.'
  - kind: misprint
    cells: [misalignment]
    what: 错边记作 d，限值里却写成 D。 | Misalignment is named d, but its limits are written with D.
    reading: 是同一个量。 | They are the same quantity.
