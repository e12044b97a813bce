title: 钢塔焊缝无损检测范围和检验等级 | Extent and levels of non-destructive testing of tower welds
clause: 8.7.2
heading: 焊缝部位与检测方法 | Weld and method
columns:
  - { key: grade, label: 质量等级 | Quality grade }
  - { key: rate, label: 检测比例 | Share tested }
  - { key: testing, label: 检测标准与级别 | Testing standard and level }
  - { key: acceptance, label: 验收标准与级别 | Acceptance standard and level }
  - { key: extent, label: 检测范围 | Extent }
rows:
  - key: wall-ut
    group: 壁板、腹板的横向和纵向对接焊缝 | Transverse and longitudinal butt welds in wall plates and webs
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
      extent: 全长 | Full length
  - key: wall-rt
    group: 壁板、腹板的横向和纵向对接焊缝 | Transverse and longitudinal butt welds in wall plates and webs
    item: 射线 | Radiographic
    cells:
      grade: B
      rate: 10%
      testing: GB/T 3323.1—2019 B 级 | GB/T 3323.1—2019 level B
      acceptance: GB/T 37910.1—2019 1 级 | GB/T 37910.1—2019 level 1
      extent: 每端 250 mm～300 mm | 250 mm to 300 mm at each end
  - key: diaphragm-ut
    group: 隔板、加劲肋的对接焊缝 | Butt welds in diaphragms and stiffeners
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2013 2 级 | GB/T 29712—2013 level 2
      extent: 全长 | Full length
  - key: bearing-full-ut
    group: 承压板接料的熔透对接焊缝 | Full-penetration butt splices in bearing plates
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
      extent: 全长 | Full length
  - key: bearing-partial-ut
    group: 承压板接料的部分熔透对接焊缝 | Partial-penetration butt splices in bearing plates
    item: 超声 | Ultrasonic
    cells:
      grade: C
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 3 级 | GB/T 29712—2023 level 3
      extent: 全长 | Full length
  - key: segments-ut
    group: 节段之间壁板、腹板的对接焊缝 | Butt welds of wall plates and webs between segments
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
      extent: 全长 | Full length
  - key: corner-ut
    group: 节段棱角的部分熔透角焊缝 | Partial-penetration corner welds of segments
    item: 超声 | Ultrasonic
    cells:
      grade: C
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 3 级 | GB/T 29712—2023 level 3
      extent: 每端 1 m | 1 m at each end
  - key: corner-mt
    group: 节段棱角的部分熔透角焊缝 | Partial-penetration corner welds of segments
    item: 磁粉 | Magnetic particle
    cells:
      grade: C
      rate: 100%
      testing: GB/T 26951
      acceptance: GB/T 26952—2011 2X 级 | GB/T 26952—2011 level 2X
      extent: 每端 1 m | 1 m at each end
  - key: anchor-box-ut
    group: 节段锚箱的熔透角焊缝 | Full-penetration fillet welds of a segment's anchor box
    item: '传力板焊缝：超声 | Welds of the load-transfer plates: ultrasonic'
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 3 级 | GB/T 29712—2023 level 3
      extent: 全长 | Full length
  - key: anchor-box-mt
    group: 节段锚箱的熔透角焊缝 | Full-penetration fillet welds of a segment's anchor box
    item: '锚箱焊缝：磁粉 | Anchor box welds: magnetic particle'
    cells:
      grade: B
      rate: 100%
      testing: GB/T 26951
      acceptance: GB/T 26952—2011 2X 级 | GB/T 26952—2011 level 2X
      extent: 全长 | Full length
  - key: infill-ut
    group: 节段纵肋嵌补段的对接焊缝 | Butt welds of infill pieces in longitudinal ribs
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
      extent: 全长 | Full length
  - key: beam-partial-ut
    group: 锚梁的部分熔透角焊缝 | Partial-penetration fillet welds of anchor beams
    item: 超声 | Ultrasonic
    cells:
      grade: C
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 3 级 | GB/T 29712—2023 level 3
      extent: 每端 1 m | 1 m at each end
  - key: beam-wall-ut
    group: 锚梁腹板连钢塔壁板的熔透角焊缝 | Full-penetration fillet welds of anchor beam webs to the tower wall
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
      extent: 全长 | Full length
  - key: beam-wall-mt
    group: 锚梁腹板连钢塔壁板的熔透角焊缝 | Full-penetration fillet welds of anchor beam webs to the tower wall
    item: 磁粉 | Magnetic particle
    cells:
      grade: B
      rate: 100%
      testing: GB/T 26951
      acceptance: GB/T 26952—2011 2X 级 | GB/T 26952—2011 level 2X
      extent: 全长 | Full length
  - key: load-plate-ut
    group: 承力板、承压板连锚梁腹板的熔透角焊缝 | Full-penetration fillet welds of load and bearing plates to anchor beam webs
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
      extent: 全长 | Full length
  - key: load-plate-mt
    group: 承力板、承压板连锚梁腹板的熔透角焊缝 | Full-penetration fillet welds of load and bearing plates to anchor beam webs
    item: 磁粉 | Magnetic particle
    cells:
      grade: B
      rate: 100%
      testing: GB/T 26951
      acceptance: GB/T 26952—2011 2X 级 | GB/T 26952—2011 level 2X
      extent: 全长 | Full length
  - key: other-ut
    group: 产品试板；其他结构的熔透角焊缝和熔透对接焊缝 | Production test plates; full-penetration fillet and butt welds elsewhere
    item: 超声 | Ultrasonic
    cells:
      grade: B
      rate: 100%
      testing: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712 2 级 | GB/T 29712 level 2
      extent: 全长 | Full length
errata:
  - kind: conflict
    cells: [anchor-box-ut.acceptance]
    what: 此行质量等级为 B，超声验收却是 3 级；其余 B 级焊缝都是 2 级，3 级只配 C 级。 | This grade B weld has ultrasonic acceptance level 3. Every other grade B weld has level 2, and level 3 otherwise goes with grade C.
    reading: 可能应为 2 级。 | Probably level 2.
  - kind: misprint
    cells: [diaphragm-ut.acceptance, other-ut.acceptance]
    what: GB/T 29712 的年号一处印成 2013，一处没有；其余各行和第 2 章都是 2023。 | GB/T 29712 is dated 2013 in one row and undated in another; the other rows and chapter 2 have 2023.
    reading: 都按 GB/T 29712—2023。 | GB/T 29712—2023 throughout.
  - kind: ocr
    cells: [anchor-box-ut, anchor-box-mt]
    what: 本文本中锚箱的两种焊缝各占一行，看上去各只用一种方法。 | In this copy the two kinds of anchor box weld stand on separate lines, so each seems to get only one method.
    reading: 可能原是一个单元格，两种焊缝都做超声和磁粉。 | Probably one cell, with both methods for both kinds of weld.
