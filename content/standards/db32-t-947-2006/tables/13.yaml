title: 缺陷等级评定 | Grading of ultrasonic indications
clause: 9.2.3
stage: welding
unit: mm
variables:
  t: 板厚（不等厚时取较薄者） | Plate thickness (the thinner, if they differ) | thickness
rows:
  - key: butt-1
    group: 单个缺陷指示长度 | Indicated length of a single defect
    item: 对接焊缝 I 级 | Butt weld, class I
    characteristic: weld-imperfection
    limit:
      8 ≤ t ≤ 100: ≤ min(max(t/3, 10), 30)
  - key: butt-2
    group: 单个缺陷指示长度 | Indicated length of a single defect
    item: 对接焊缝 II 级 | Butt weld, class II
    characteristic: weld-imperfection
    limit:
      8 ≤ t ≤ 100: ≤ min(max(2 t/3, 12), 30)
  - key: penetrated-1
    group: 单个缺陷指示长度 | Indicated length of a single defect
    item: 全熔透角焊缝 I 级 | Full-penetration fillet, class I
    characteristic: weld-imperfection
    limit:
      8 ≤ t ≤ 100: ≤ min(max(t/3, 10), 30)
  - key: penetrated-2
    group: 单个缺陷指示长度 | Indicated length of a single defect
    item: 全熔透角焊缝 II 级 | Full-penetration fillet, class II
    characteristic: weld-imperfection
    limit:
      8 ≤ t ≤ 100: ≤ min(max(2 t/3, 12), 30)
  - key: fillet-2
    group: 单个缺陷指示长度 | Indicated length of a single defect
    item: 角焊缝 II 级 | Fillet weld, class II
    characteristic: weld-imperfection
    limit:
      8 ≤ t ≤ 100: ≤ min(max(t/2, 10), 30)
notes:
  - 两板不等厚的，以薄板为准。 | With plates of unequal thickness, the thinner governs.
  - 指示长度不到 8 mm 的，计作 5 mm。 | An indication shorter than 8 mm counts as 5 mm.
