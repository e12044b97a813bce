title: 焊缝内部质量检验要求 | Internal testing of welds
clause: 7.5.3.4
stage: welding
heading: 项目 | Item
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
rows:
  - key: ut-sensitivity
    group: 超声波检测 | Ultrasonic testing
    item: 灵敏度设定（t > 8 mm） | Sensitivity setting (t > 8 mm)
    cells: { grade-1: GB/T 11345 技术 1 | GB/T 11345 technique 1, grade-2: 此文本未单列 | No separate entry in this copy }
  - key: ut-level
    group: 超声波检测 | Ultrasonic testing
    item: 检测等级（t > 8 mm） | Testing level (t > 8 mm)
    cells: { grade-1: GB/T 11345 B 级 | GB/T 11345 level B, grade-2: 此文本未单列 | No separate entry in this copy }
  - key: ut-acceptance
    group: 超声波检测 | Ultrasonic testing
    item: 验收等级（t > 8 mm） | Acceptance level (t > 8 mm)
    cells: { grade-1: GB/T 29712 2 级 | GB/T 29712 level 2, grade-2: 此文本缺失 | Lost from this copy }
  - key: ut-thin
    group: 超声波检测 | Ultrasonic testing
    item: 检测与评定（t ≤ 8 mm） | Testing and assessment (t ≤ 8 mm)
    cells: { grade-1: 附录 C | Annex C, grade-2: 附录 C | Annex C }
  - key: ut-extent
    group: 超声波检测 | Ultrasonic testing
    item: 检测比例 | Extent
    cells: { grade-1: 100%, grade-2: 此文本缺失 | Lost from this copy }
  - key: rt-acceptance
    group: 射线检测 | Radiographic testing
    item: 评定等级 | Acceptance level
    cells: { grade-1: GB/T 3323 II 级 | GB/T 3323 level II, grade-2: GB/T 3323 III 级 | GB/T 3323 level III }
  - key: rt-level
    group: 射线检测 | Radiographic testing
    item: 检验等级 | Testing class
    cells: { grade-1: GB/T 3323 B 级 | GB/T 3323 class B, grade-2: GB/T 3323 B 级 | GB/T 3323 class B }
  - key: rt-extent
    group: 射线检测 | Radiographic testing
    item: 检测比例 | Extent
    cells: { grade-1: 100%, grade-2: 20% }
notes:
  - t 是母材厚度。 | t is the parent metal thickness.
  - 比例应对每条焊缝的长度来算，所检长度至少 200 mm。 | The extent shall be reckoned on the length of each weld, and be at least 200 mm.
errata:
  - kind: lost
    cells: [ut-sensitivity.grade-2, ut-level.grade-2, ut-acceptance.grade-2, ut-extent.grade-2]
    what: 此文本的超声各行只有一个值，不分一级、二级。射线分 100% 和 20%，7.5.3.5 又说二级要加倍抽检，可见二级不是全检。 | In this copy each ultrasonic row has one value for both grades. Radiography has 100% and 20%, and 7.5.3.5 doubles the sample for grade 2, so grade 2 is not tested in full.
    reading: 100% 属于一级，二级可能同射线一样是 20%。灵敏度和检测等级可能两级通用；二级的验收等级无从得知。 | 100% belongs to grade 1; grade 2 is probably 20%, as for radiography. Sensitivity and testing level are probably common to both; the grade 2 acceptance level cannot be known.
