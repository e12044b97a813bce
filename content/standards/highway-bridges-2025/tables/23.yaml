title: 钢塔、钢箱拱焊缝的无损检验 | Non-destructive testing of tower and box arch welds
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
  - key: shop-butt-ut
    item: 钢板的工厂对接焊缝 | Shop butt welds in plate
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: shop-butt-rt
    item: 钢板的工厂对接焊缝 | Shop butt welds in plate
    cells:
      method: X 射线 | X-ray
      rate: 10%
      extent: 每端 250～300 mm；长过 1200 mm 的，中部另探 250～300 mm | 250 to 300 mm at each end; also 250 to 300 mm in the middle if longer than 1200 mm
      level: GB/T 3323.1—2019 B 级 | GB/T 3323.1—2019 class B
      acceptance: GB/T 3323.1—2019 II 级 | GB/T 3323.1—2019 level II
  - key: site-butt-ut
    item: 工地对接焊缝 | Site butt welds
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: site-butt-rt
    item: 工地对接焊缝 | Site butt welds
    cells:
      method: X 射线 | X-ray
      rate: 10%
      extent: '较薄板厚于 30 mm 的焊缝：每端 500 mm；长过 1500 mm 的，中部另探 500 mm | Welds whose thinner plate is over 30 mm: 500 mm at each end; also 500 mm in the middle if longer than 1500 mm'
      level: GB/T 3323.1—2019 C 级 | GB/T 3323.1—2019 class C
      acceptance: GB/T 37910.1—2019 1 级 | GB/T 37910.1—2019 level 1
  - key: penetrated-ut
    item: T 型、角接接头的熔透焊缝 | Full-penetration T and corner welds
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: penetrated-mt
    item: T 型、角接接头的熔透焊缝 | Full-penetration T and corner welds
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011
  - key: partial
    item: T 型、角接接头的部分熔透焊缝 | Partial-penetration T and corner welds
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: fillet
    item: T 型接头的贴脚角焊缝 | Fillet welds in T joints
    cells:
      method: 磁粉 | Magnetic particle
      rate: 100%
      extent: 焊缝全长 | Full length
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
errata:
  - kind: misprint
    cells: [shop-butt-rt.acceptance]
    what: 验收一栏引用的 GB/T 3323.1—2019 是射线检测技术标准，不是验收标准。 | The acceptance cell cites GB/T 3323.1—2019, which covers radiographic technique and not acceptance.
    reading: 可能是 GB/T 37910.1—2019，同其他射线各行；等级无法确定。 | Probably GB/T 37910.1—2019, like the other X-ray rows. The level is uncertain.
  - kind: misprint
    cells: [site-butt-rt.level]
    what: 检验等级印作 C 级，而 GB/T 3323.1—2019 只分 A、B 两级。 | The level is printed as class C, but GB/T 3323.1—2019 has only classes A and B.
    reading: 可能是 B 级，同其他射线各行。 | Probably class B, like the other X-ray rows.
    unverified: true
  - kind: lost
    cells: [penetrated-mt.acceptance, fillet.acceptance]
    what: 磁粉两行没有验收等级。 | The magnetic particle rows have no acceptance level.
    reading: 也许是表 21 所用的 2 级。 | Possibly level 2, as in Table 21.
