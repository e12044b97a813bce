title: 超声检测的缺欠评定（需疲劳验算） | Assessment of ultrasonic indications (fatigue-checked)
clause: 8.8.11
stage: welding
unit: mm
variables:
  t: 板厚（不等厚时取较薄板） | Plate thickness (the thinner, if they differ) | thickness
columns:
  - { key: single, label: 单个缺欠显示长度 | Length of one indication }
  - { key: summed, label: 多个缺欠的累计显示长度 | Summed length of indications }
rows:
  - key: butt-1
    item: 对接焊缝，一级 | Butt welds, grade 1
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/4, 8)
      summed:
        limit:
          10 ≤ t ≤ 80: ≤ t
        note: 在任意 9t 长的焊缝内 | In any 9t of weld length
  - key: butt-2
    item: 对接焊缝，二级 | Butt welds, grade 2
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/2, 10)
      summed:
        limit:
          10 ≤ t ≤ 80: ≤ t
        note: 在任意 4.5t 长的焊缝内 | In any 4.5t of weld length
  - key: combined-1
    item: 全焊透的对接与角接组合焊缝，一级 | Complete-penetration combined butt and fillet welds, grade 1
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/3, 10)
      summed: not-given
  - key: fillet-2
    item: 角焊缝，二级 | Fillet welds, grade 2
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/2, 10)
      summed: not-given
notes:
  - 两板不等厚，看薄板。 | Where the plates differ, the thinner one governs.
  - 显示长度不足 8 mm 的，计作 5 mm。 | An indication shorter than 8 mm counts as 5 mm.
  - 两个缺欠相邻、各方向间距都不足 8 mm 的，算作一个，长度相加。 | Two neighbouring imperfections less than 8 mm apart in every direction count as one, with their lengths added.
