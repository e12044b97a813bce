title: 正交异性钢桥面板焊缝的无损检验 | Non-destructive testing of orthotropic deck welds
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
  - key: deck-butt-ut
    item: 顶板的横向、纵向对接焊缝 | Transverse and longitudinal deck butt welds
    cells:
      method: 超声波 | Ultrasonic
      rate: 100%
      extent: 焊缝全长 | Full length
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: deck-butt-rt
    item: 顶板的横向、纵向对接焊缝 | Transverse and longitudinal deck butt welds
    cells:
      method: X 射线 | X-ray
      rate: 10%
      extent: 每端 250～300 mm；长过 1200 mm 的，中部另探 250～300 mm | 250 to 300 mm at each end; also 250 to 300 mm in the middle if longer than 1200 mm
      level: GB/T 3323.1—2019 B 级 | GB/T 3323.1—2019 class B
      acceptance: GB/T 37910.1—2019 1 级 | GB/T 37910.1—2019 level 1
  - key: open-rib-partial-ut
    item: 开口加劲肋与顶板的部分熔透 T 型焊缝 | Open rib to deck, partial-penetration T weld
    cells:
      method: 超声波 | Ultrasonic
      rate: 10%
      extent: 每端 1000 mm；长过 3000 mm 的，中部另探 1000 mm；连续焊缝断过弧的地方另探 1000 mm | 1000 mm at each end; also 1000 mm in the middle if longer than 3000 mm, and 1000 mm wherever the arc broke in a continuous weld
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: open-rib-partial-mt
    item: 开口加劲肋与顶板的部分熔透 T 型焊缝 | Open rib to deck, partial-penetration T weld
    cells:
      method: 磁粉 | Magnetic particle
      rate: 10%
      extent: 每端 1000 mm；长过 3000 mm 的，中部另探 1000 mm；连续焊缝断过弧的地方另探 1000 mm | 1000 mm at each end; also 1000 mm in the middle if longer than 3000 mm, and 1000 mm wherever the arc broke in a continuous weld
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011 2 级 | GB/T 26952—2011 level 2
  - key: open-rib-fillet
    item: 开口加劲肋与顶板的角焊缝 | Open rib to deck, fillet weld
    cells:
      method: 磁粉 | Magnetic particle
      rate: 10%
      extent: 每端 1000 mm；连续焊缝断过弧的地方另探 1000 mm | 1000 mm at each end; also 1000 mm wherever the arc broke in a continuous weld
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011 2 级 | GB/T 26952—2011 level 2
  - key: u-rib-full
    item: U 肋与顶板的熔透 T 型焊缝 | U-rib to deck, full-penetration T weld
    cells:
      method: 磁粉 | Magnetic particle
      rate: 30%
      extent: U 肋外侧，每端 1000 mm；长过 3000 mm 的，中部另探 1000 mm；连续焊缝断过弧的地方另探 1000 mm | Outside the U-rib, 1000 mm at each end; also 1000 mm in the middle if longer than 3000 mm, and 1000 mm wherever the arc broke in a continuous weld
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011 2 级 | GB/T 26952—2011 level 2
  - key: u-rib-partial
    item: U 肋与顶板的部分熔透 T 型焊缝（单侧或双侧） | U-rib to deck, partial-penetration T weld from one or both sides
    cells:
      method: 超声波 | Ultrasonic
      rate: 30%
      extent: U 肋外侧，每端 1000 mm；长过 3000 mm 的，中部另探 1000 mm；连续焊缝断过弧的地方另探 1000 mm | Outside the U-rib, 1000 mm at each end; also 1000 mm in the middle if longer than 3000 mm, and 1000 mm wherever the arc broke in a continuous weld
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: diaphragm-full
    item: 横隔板（横肋）与顶板（纵肋）之间的全熔透 T 型焊缝 | Diaphragm or transverse rib to deck or longitudinal rib, full-penetration T weld
    cells:
      method: 超声波 | Ultrasonic
      rate: 30%
      extent: 每端 2 个纵肋间距；纵肋超过 6 根的，中部另探 2 个间距 | 2 rib spacings at each end; also 2 spacings in the middle if there are more than 6 longitudinal ribs
      level: GB/T 11345—2023 B 级 | GB/T 11345—2023 level B
      acceptance: GB/T 29712—2023 2 级 | GB/T 29712—2023 level 2
  - key: diaphragm-partial
    item: 横隔板（横肋）与顶板（纵肋）之间的部分熔透 T 型焊缝，或纵肋角焊缝 | Diaphragm or transverse rib to deck or longitudinal rib, partial-penetration T weld; or longitudinal rib fillet
    cells:
      method: 磁粉 | Magnetic particle
      rate: 30%
      extent: 每端 2 个纵肋间距；纵肋超过 6 根的，中部另探 2 个间距 | 2 rib spacings at each end; also 2 spacings in the middle if there are more than 6 longitudinal ribs
      level: GB/T 26951—2011
      acceptance: GB/T 26952—2011 2 级 | GB/T 26952—2011 level 2
notes:
  - 比例按接头个数计，即受检接头占全部接头的份额。 | The rate is the number of joints tested as a share of all joints.
errata:
  - kind: misprint
    cells: [u-rib-full.method, u-rib-partial.method]
    what: U 肋的熔透焊缝只做磁粉，部分熔透焊缝只做超声波；横隔板两行的搭配正好相反。 | Full-penetration U-rib welds get only magnetic particle testing and partial-penetration ones only ultrasonic. The two diaphragm rows pair the methods the other way.
    reading: 两行的方法可能互换了，也可能两种都要做；凭原文无法确定。 | The methods may be swapped, or both may be meant for both welds. The text does not settle it.
