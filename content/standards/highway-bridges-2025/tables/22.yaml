title: 钢箱梁、钢槽梁焊缝的无损检验 | Non-destructive testing of box girder and trough girder welds
clause: 6.7.8
stage: welding
heading: 焊缝部位 | Weld
columns:
  - {key: method, label: 检测方法 | Method}
  - {key: rate, label: 检测比例 | Rate}
  - {key: extent, label: 检测范围 | Extent}
  - {key: level, label: 检验等级 | Testing level}
  - {key: acceptance, label: 验收标准 | Acceptance}
rows:
  - key: transverse-butt-ut
    item: '顶板、底板、腹板和横隔板：横向对接焊缝 | Deck, bottom, web and diaphragm: transverse butt welds'
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: transverse-butt-rt
    item: '顶板、底板、腹板和横隔板：横向对接焊缝 | Deck, bottom, web and diaphragm: transverse butt welds'
    cells:
      method: X 射线 | X-ray
      rate: 10%
      extent: 每端 250～300 mm；长过 6000 mm 的，中部另探 250～300 mm | 250 to 300 mm at each end; also 250 to 300 mm in the middle if longer than 6000 mm
      level: GB/T 3323.1—2019 B 级 | GB/T 3323.1—2019 class B
      acceptance: GB/T 37910.1—2019 I 级 | GB/T 37910.1—2019 level I
  - key: junction-ut
    item: 梁段之间横向对接焊缝的十字形、T 形交叉处 | Cross and T junctions in transverse butt welds between segments
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: junction-rt
    item: 梁段之间横向对接焊缝的十字形、T 形交叉处 | Cross and T junctions in transverse butt welds between segments
    cells:
      method: X 射线 | X-ray
      rate: 顶板 100%，底板 30%，腹板 10% | Deck 100%, bottom 30%, web 10%
      extent: 交叉处 250～300 mm | 250 to 300 mm at the junction
      level: GB/T 3323.1—2019 B 级 | GB/T 3323.1—2019 class B
      acceptance: GB/T 37910.1—2019 II 级 | GB/T 37910.1—2019 level II
  - key: longitudinal-butt-ut
    item: '顶板、底板、腹板和横隔板：纵向对接焊缝 | Deck, bottom, web and diaphragm: longitudinal butt welds'
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 端部 1 m 内按 2 级，其余按 3 级 | Level 2 within 1 m of the ends, level 3 elsewhere
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级、3 级 | GB/T 29712—2023 levels 2 and 3
  - key: longitudinal-butt-rt
    item: '顶板、底板、腹板和横隔板：纵向对接焊缝 | Deck, bottom, web and diaphragm: longitudinal butt welds'
    cells:
      method: X 射线 | X-ray
      rate: 10%
      extent: '顶板探每端及中部，各 250～300 mm；底板、腹板和横隔板探每端 250～300 mm；端部按 1 级，中部按 2 级 | Deck: 250 to 300 mm at each end and in the middle. Bottom, web and diaphragm: 250 to 300 mm at each end. Level 1 at the ends, level 2 in the middle'
      level: GB/T 3323.1—2019 B 级 | GB/T 3323.1—2019 class B
      acceptance: GB/T 37910.1—2019 I 级、II 级 | GB/T 37910.1—2019 levels I and II
  - key: vertical-transverse
    item: 横隔板的立位横向对接焊缝 | Transverse butt welds in transverse diaphragms, vertical position
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: vertical-longitudinal
    item: 横、纵隔板的立位纵向对接焊缝 | Longitudinal butt welds in transverse and longitudinal diaphragms, vertical position
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: penetrated-fillet-ut
    item: '熔透角焊缝：风嘴、腹板与顶底板之间，斜底板与底板之间 | Penetrated fillets: fairing or web to deck and bottom, and inclined bottom plate to bottom plate'
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: penetrated-fillet-mt
    item: '熔透角焊缝：风嘴、腹板与顶底板之间，斜底板与底板之间 | Penetrated fillets: fairing or web to deck and bottom, and inclined bottom plate to bottom plate'
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
  - key: other-penetrated
    item: 其他 T 型、角接接头的熔透焊缝；腹板与顶底板之间的部分熔透焊缝，及焊脚超过 12 mm 的贴脚焊缝 | Other full-penetration T and corner welds; web to deck and bottom, partial-penetration welds and fillets with a leg over 12 mm
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 26951—2011
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: diaphragm-partial
    item: '部分熔透焊缝：非支座处横隔板、纵隔板与顶底板之间 | Partial-penetration welds: transverse diaphragms away from bearings, and longitudinal diaphragms, to deck and bottom'
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
  - key: other-partial
    item: 其他 T 型接头的部分熔透焊缝 | Other partial-penetration T welds
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 每端 1000 mm | 1000 mm at each end
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
  - key: web-fillet
    item: 腹板、开口加劲肋与顶底板之间的贴脚角焊缝 | Fillets from webs and open ribs to deck and bottom
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
  - key: other-fillet
    item: 其他贴脚角焊缝 | Other fillet welds
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 每端 1000 mm | 1000 mm at each end
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
  - key: test-plate
    item: 焊接试板 | Test plates
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: temporary
    item: 待拆临时连接件的焊缝 | Welds of temporary attachments to be removed
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
notes:
  - 比例按接头个数计，即受检接头占全部接头的份额。 | The rate is the number of joints tested as a share of all joints.
errata:
  - kind: misprint
    cells: [other-penetrated.level]
    what: 方法是超声波，检验等级一栏却是磁粉检测标准 GB/T 26951—2011。 | The method is ultrasonic, but the level cites GB/T 26951—2011, the magnetic particle standard.
    reading: 可能是 GB/T 11345—2023 B 级，同其他超声波各行。 | Probably GB/T 11345—2023 level B, like the other ultrasonic rows.
  - kind: lost
    cells: [penetrated-fillet-mt.acceptance, diaphragm-partial.acceptance, other-partial.acceptance, web-fillet.acceptance, other-fillet.acceptance, temporary.acceptance]
    what: 磁粉各行只写 GB/T 26952—2011，没有验收等级。 | The magnetic particle rows cite GB/T 26952—2011 with no acceptance level.
    reading: 也许是表 21 所用的 2 级。 | Possibly level 2, as in Table 21.
