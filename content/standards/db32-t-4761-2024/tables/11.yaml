title: 焊缝无损检测的范围和检验等级 | Extent and level of non-destructive testing of welds
clause: 10.2.2
heading: 焊缝部位 | Weld
columns:
  - { key: grade, label: 质量等级 | Quality grade }
  - { key: method, label: 探伤方法 | Method }
  - { key: share, label: 探伤比例 | Share of welds }
  - { key: extent, label: 探伤部位 | Where tested }
  - { key: level, label: 检验等级 | Testing level }
  - { key: standard, label: 检测标准 | Test standard }
  - { key: acceptance, label: 验收要求 | Acceptance }
rows:
  - key: member-butt-ut
    group: 杆件 | Truss members
    item: 主要杆件上受拉、受疲劳控制的横向对接焊缝 | Transverse butt welds of main members in tension or governed by fatigue
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: member-butt-rt
    group: 杆件 | Truss members
    item: 主要杆件上受拉、受疲劳控制的横向对接焊缝 | Transverse butt welds of main members in tension or governed by fatigue
    cells:
      grade: I
      method: X 射线（板厚 ≤ 30 mm） | X-ray (plate ≤ 30 mm)
      share: 10%
      extent: 两端 250 mm～300 mm；缝长超过 1300 mm 的，中间再查 250 mm～300 mm | 250 mm to 300 mm at the ends, and 250 mm to 300 mm in the middle if longer than 1300 mm
      level: B
      standard: GB/T 3323.1
      acceptance: 附录 F | Annex F
  - key: member-butt-thick
    group: 杆件 | Truss members
    item: 主要杆件上受拉、受疲劳控制的横向对接焊缝 | Transverse butt welds of main members in tension or governed by fatigue
    cells:
      grade: I
      method: 超声波（板厚 > 30 mm） | Ultrasonic (plate > 30 mm)
      share: 10%
      extent: 两端 500 mm；缝长超过 1500 mm 的，中间再查 500 mm | 500 mm at the ends, and 500 mm in the middle if longer than 1500 mm
      level: C
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: member-other-butt
    group: 杆件 | Truss members
    item: 其他对接焊缝 | Other butt welds
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345-2013
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: gusset-round-ut
    group: 杆件 | Truss members
    item: 节点板穿出水平板处的围焊缝 | Weld round a gusset where it passes through a horizontal plate
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: gusset-round-mt
    group: 杆件 | Truss members
    item: 节点板穿出水平板处的围焊缝 | Weld round a gusset where it passes through a horizontal plate
    cells:
      grade: I
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 端部圆弧段，再延长 500 mm | The curved end and 500 mm beyond
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: anchor-plate-ut
    group: 杆件 | Truss members
    item: 锚拉板的熔透角焊缝 | Full-penetration fillets of anchor plates
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: anchor-plate-mt
    group: 杆件 | Truss members
    item: 锚拉板的熔透角焊缝 | Full-penetration fillets of anchor plates
    cells:
      grade: I
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 焊缝全长 | Whole length
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: connection-plate-full
    group: 杆件 | Truss members
    item: 接头板等处的熔透角焊缝 | Full-penetration fillets of connection plates and the like
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: other-full
    group: 杆件 | Truss members
    item: 其他熔透角焊缝 | Other full-penetration fillets
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: corner
    group: 杆件 | Truss members
    item: 弦杆、腹杆的棱角焊缝 | Corner welds of chords and web members
    cells:
      grade: II
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 两端的栓孔区再各加 500 mm（没有栓孔则查端部 1000 mm）；节点板范围内全查 | The bolt-hole zone at each end plus 500 mm (the last 1000 mm if there are no holes), and all along the gussets
      level: A
      standard: GB/T 11345
      acceptance: 附录 E，II 级 | Annex E, grade II
  - key: connection-plate-groove
    group: 杆件 | Truss members
    item: 接头板的坡口角焊缝 | Grooved fillets of connection plates
    cells:
      grade: II
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: A
      standard: GB/T 11345
      acceptance: 附录 E，II 级 | Annex E, grade II
  - key: cover-gusset-ut
    group: 桁片 | Truss planes
    item: 腹杆盖板与节点板的对接焊缝 | Butt welds of web-member cover plates to gussets
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: cover-gusset-rt
    group: 桁片 | Truss planes
    item: 腹杆盖板与节点板的对接焊缝 | Butt welds of web-member cover plates to gussets
    cells:
      grade: I
      method: X 射线（板厚 ≤ 30 mm） | X-ray (plate ≤ 30 mm)
      share: 10%
      extent: 两端 250 mm～300 mm；缝长超过 1300 mm 的，中间再查 250 mm～300 mm | 250 mm to 300 mm at the ends, and 250 mm to 300 mm in the middle if longer than 1300 mm
      level: B
      standard: GB/T 3323.1
      acceptance: 附录 F | Annex F
  - key: cover-gusset-thick
    group: 桁片 | Truss planes
    item: 腹杆盖板与节点板的对接焊缝 | Butt welds of web-member cover plates to gussets
    cells:
      grade: I
      method: 超声波（板厚 > 30 mm） | Ultrasonic (plate > 30 mm)
      share: 10%
      extent: 两端 500 mm；缝长超过 1500 mm 的，中间再查 500 mm | 500 mm at the ends, and 500 mm in the middle if longer than 1500 mm
      level: C
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: web-gusset-full
    group: 桁片 | Truss planes
    item: 腹杆腹板与节点板的熔透焊缝 | Full-penetration welds of web-member webs to gussets
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: web-gusset-groove
    group: 桁片 | Truss planes
    item: 腹杆腹板与节点板的坡口焊缝 | Groove welds of web-member webs to gussets
    cells:
      grade: II
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: A
      standard: GB/T 11345
      acceptance: 附录 E，II 级 | Annex E, grade II
  - key: sway-gusset-butt
    group: 桁片 | Truss planes
    item: 横联桁片节点板的对接焊缝 | Butt welds of sway-frame gussets
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: deck-butt-ut
    group: 桥面系 | Deck system
    item: 桥面板的纵、横向对接焊缝 | Longitudinal and transverse butt welds of the deck plate
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: deck-butt-ends
    group: 桥面系 | Deck system
    item: 桥面板的纵、横向对接焊缝 | Longitudinal and transverse butt welds of the deck plate
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 两端各 500 mm | 500 mm at each end
      level: C
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: deck-butt-rt
    group: 桥面系 | Deck system
    item: 桥面板的纵、横向对接焊缝 | Longitudinal and transverse butt welds of the deck plate
    cells:
      grade: I
      method: X 射线 | X-ray
      share: 10%
      extent: 纵缝的中间 250 mm～300 mm | 250 mm to 300 mm in the middle of longitudinal welds
      level: B
      standard: GB/T 3323.1
      acceptance: 附录 F | Annex F
  - key: deck-butt-crossings
    group: 桥面系 | Deck system
    item: 桥面板的纵、横向对接焊缝 | Longitudinal and transverse butt welds of the deck plate
    cells:
      grade: I
      method: X 射线 | X-ray
      share: 十字接头 100% | 100% of crossings
      extent: 横缝上每个十字接头都应查，以接头为中心取 250 mm～300 mm | On transverse welds, 250 mm to 300 mm centred on each crossing shall be tested
      level: B
      standard: GB/T 3323.1
      acceptance: 附录 F | Annex F
  - key: chord-top-ut
    group: 桥面系 | Deck system
    item: 弦杆之间的顶板对接焊缝 | Butt welds of top plates between chords
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: chord-top-rt
    group: 桥面系 | Deck system
    item: 弦杆之间的顶板对接焊缝 | Butt welds of top plates between chords
    cells:
      grade: I
      method: X 射线（板厚 ≤ 30 mm） | X-ray (plate ≤ 30 mm)
      share: 10%
      extent: 两端 250 mm～300 mm；缝长超过 1300 mm 的，中间再查 250 mm～300 mm | 250 mm to 300 mm at the ends, and 250 mm to 300 mm in the middle if longer than 1300 mm
      level: B
      standard: GB/T 3323.1
      acceptance: 附录 F | Annex F
  - key: chord-top-thick
    group: 桥面系 | Deck system
    item: 弦杆之间的顶板对接焊缝 | Butt welds of top plates between chords
    cells:
      grade: I
      method: 超声波（板厚 > 30 mm） | Ultrasonic (plate > 30 mm)
      share: 10%
      extent: 两端 500 mm；缝长超过 1500 mm 的，中间再查 500 mm | 500 mm at the ends, and 500 mm in the middle if longer than 1500 mm
      level: C
      standard: GB/T 11345
      acceptance: 所据文本缺失 | Lost from this copy
  - key: deck-other-butt
    group: 桥面系 | Deck system
    item: 其他对接焊缝 | Other butt welds
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: sway-gusset-full
    group: 桥面系 | Deck system
    item: 横联节点板的熔透角焊缝 | Full-penetration fillets of sway-frame gussets
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: node-stiffener
    group: 桥面系 | Deck system
    item: 节点加劲的熔透角焊缝 | Full-penetration fillets of node stiffeners
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: cross-beam-main
    group: 桥面系 | Deck system
    item: 横梁（肋）的主角焊缝 | Main fillets of cross beams and ribs
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 两端各 1000 mm，中间再查 1000 mm | 1000 mm at each end and 1000 mm in the middle
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: cross-beam-deck
    group: 桥面系 | Deck system
    item: 横梁（肋）腹板与桥面板、底板的角焊缝 | Fillets of cross-beam and rib webs to deck and bottom plates
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 行车道范围内的 20% | 20% within the carriageway
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: u-rib-single
    group: 桥面系 | Deck system
    item: 桥面板 U 形肋的部分熔透焊缝（单面焊） | Partial-penetration deck U-rib welds made from one side
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 两端各 1000 mm | 1000 mm at each end
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: u-rib-outer
    group: 桥面系 | Deck system
    item: 桥面板 U 形肋的部分熔透焊缝（双面焊，外侧） | Outer weld of partial-penetration deck U-rib welds made from both sides
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 两端各 1000 mm | 1000 mm at each end
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: u-rib-inner
    group: 桥面系 | Deck system
    item: 桥面板 U 形肋的部分熔透焊缝（双面焊，内侧） | Inner weld of partial-penetration deck U-rib welds made from both sides
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 两端各 1000 mm | 1000 mm at each end
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: u-rib-full-ut
    group: 桥面系 | Deck system
    item: 桥面板 U 形肋的全熔透焊缝（双面焊） | Full-penetration deck U-rib welds made from both sides
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 两端及中间各 1000 mm | 1000 mm at each end and in the middle
      level: A
      standard: GB/T 11345
      acceptance: GB/T 29712，2 级 | GB/T 29712, level 2
  - key: u-rib-full-mt
    group: 桥面系 | Deck system
    item: 桥面板 U 形肋的全熔透焊缝（双面焊） | Full-penetration deck U-rib welds made from both sides
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 两端各 200 mm | 200 mm at each end
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: u-rib-fillet
    group: 桥面系 | Deck system
    item: 桥面板、底板上 U 形肋的角焊缝 | U-rib fillets on deck and bottom plates
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 两端各 1000 mm | 1000 mm at each end
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: flat-rib-fillet
    group: 桥面系 | Deck system
    item: 桥面板上板肋的角焊缝 | Flat-rib fillets on the deck plate
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 10%
      extent: 两端各 1000 mm | 1000 mm at each end
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: u-rib-infill-butt
    group: 桥面系 | Deck system
    item: U 形肋嵌补段的对接焊缝 | Butt welds of U-rib infill pieces
    cells:
      grade: II
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: —
      standard: GB/T 11345
      acceptance: 附录 E，II 级 | Annex E, grade II
  - key: flat-rib-infill-butt
    group: 桥面系 | Deck system
    item: 板肋嵌补段的对接焊缝 | Butt welds of flat-rib infill pieces
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: u-rib-infill-full
    group: 桥面系 | Deck system
    item: U 形肋嵌补段的熔透角焊缝 | Full-penetration fillets of U-rib infill pieces
    cells:
      grade: I
      method: 超声波 | Ultrasonic
      share: 100%
      extent: 焊缝全长 | Whole length
      level: B
      standard: GB/T 11345
      acceptance: 附录 E，I 级 | Annex E, grade I
  - key: infill-fillet
    group: 桥面系 | Deck system
    item: U 形肋、板肋嵌补段的角焊缝 | Fillets of U-rib and flat-rib infill pieces
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 焊缝全长 | Whole length
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
  - key: temporary
    group: 桥面系 | Deck system
    item: 临时连接件、工艺板拆掉之处 | Where temporary attachments and plates were removed
    cells:
      grade: II
      method: 磁粉 | Magnetic particle
      share: 100%
      extent: 焊缝全长 | Whole length
      level: —
      standard: GB/T 26951
      acceptance: GB/T 26952，2X 级 | GB/T 26952, level 2X
errata:
  - kind: ocr
    cells: [cover-gusset-thick.share, chord-top-thick.share]
    what: 所据文本中，这两行厚板超声波检测的比例一格为空。 | In this copy the share is blank in these two rows for ultrasonic testing of thick plate.
    reading: 与上一行射线检测共用 10%，也与杆件部分的同类行一致。 | They share the 10% of the radiography row above, as in the like row for truss members.
  - kind: lost
    cells: [chord-top-thick.acceptance]
    what: 所据文本中，这一行错位，验收要求一格丢失。 | In this copy the row has slipped and lost its acceptance cell.
    reading: 可能是附录 E 的 I 级，同其他 C 级检测各行。 | Probably grade I of Annex E, as in the other level C rows.
  - kind: misprint
    cells: [u-rib-outer]
    what: 这一行的名称作“部分熔透熔透”，多出一个“熔透”。 | The name of this row has the word for penetration twice.
    reading: 当是部分熔透，与下一行的内侧焊缝对应。 | Partial penetration, matching the inner weld in the next row.
