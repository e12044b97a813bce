title: 焊缝无损检验质量等级及探伤范围 | Weld quality classes and extent of non-destructive testing
clause: 9.2.2
stage: welding
heading: 焊缝名称 | Weld
columns:
  - {key: class, label: 质量等级 | Quality class}
  - {key: method, label: 探伤方法 | Method}
  - {key: level, label: 检验等级 | Testing level}
  - {key: rate, label: 探伤比例 | Rate}
  - {key: extent, label: 探伤部位 | Extent}
rows:
  - key: ut-transverse
    item: 顶板、底板、腹板、横隔板等的横向对接焊缝 | Transverse butt welds in deck, bottom, web, diaphragm and the like
    cells:
      class: I 级 | Class I
      method: 超声波（UT） | Ultrasonic (UT)
      level: B（单面双侧） | B (one face, both sides)
      rate: 100%
      extent: 焊缝全长 | Full length
  - key: ut-longitudinal
    item: 顶板、底板、腹板等的纵向对接焊缝 | Longitudinal butt welds in deck, bottom, web and the like
    cells:
      class: I 级 | Class I
      method: 超声波（UT） | Ultrasonic (UT)
      level: B（单面双侧） | B (one face, both sides)
      rate: 100%
      extent: 端部 1 m 内按 I 级，其余按 II 级 | Class I within 1 m of the ends, class II elsewhere
  - key: ut-penetrated
    item: T 形、角接接头的熔透角焊缝 | Full-penetration fillets in T and corner joints
    cells:
      class: I 级 | Class I
      method: 超声波（UT） | Ultrasonic (UT)
      level: B（单面双侧） | B (one face, both sides)
      rate: 100%
      extent: 焊缝全长 | Full length
  - key: ut-diaphragm
    item: 横隔板的纵向对接焊缝 | Longitudinal butt welds in transverse diaphragms
    cells:
      class: II 级 | Class II
      method: 超声波（UT） | Ultrasonic (UT)
      level: B
      rate: 100%
      extent: 焊缝全长 | Full length
  - key: ut-partial
    item: 部分熔透角焊缝 | Partial-penetration fillets
    cells:
      class: II 级 | Class II
      method: 超声波（UT） | Ultrasonic (UT)
      level: B
      rate: 100%
      extent: 每端 1 m | 1 m at each end
  - key: ut-large-fillet
    item: 焊脚 ≥ 12 mm 的角焊缝 | Fillets with a leg of 12 mm or more
    cells:
      class: II 级 | Class II
      method: 超声波（UT） | Ultrasonic (UT)
      level: A
      rate: 100%
      extent: 每端 1 m | 1 m at each end
  - key: rt-longitudinal-deck
    item: 顶板的纵向对接焊缝 | Longitudinal butt welds in the deck
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 10%
      extent: 中部 250～300 mm | 250 to 300 mm in the middle
  - key: rt-longitudinal-other
    item: 底板、腹板的纵向对接焊缝 | Longitudinal butt welds in bottom and web
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 10%
      extent: 每端 250～300 mm | 250 to 300 mm at each end
  - key: rt-diaphragm
    item: 横隔板的横向对接焊缝 | Transverse butt welds in transverse diaphragms
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 5%
      extent: 下部 250～300 mm | 250 to 300 mm at the bottom
  - key: rt-transverse
    item: 顶板、底板、腹板等的横向对接焊缝 | Transverse butt welds in deck, bottom, web and the like
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 10%
      extent: 每端 250～300 mm；长过 6000 mm 的，中部另探 250～300 mm | 250 to 300 mm at each end; also 250 to 300 mm in the middle if longer than 6000 mm
  - key: rt-joint-deck
    item: '梁段间对接：顶板十字交叉焊缝 | Between segments: cross junctions in the deck'
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 100%
      extent: 纵向、横向各 250～300 mm | 250 to 300 mm each way
  - key: rt-joint-bottom
    item: '梁段间对接：底板十字交叉焊缝 | Between segments: cross junctions in the bottom'
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 30%
      extent: 纵向、横向各 250～300 mm | 250 to 300 mm each way
  - key: rt-joint-web
    item: '梁段间对接：腹板 | Between segments: web'
    cells:
      class: I 级 | Class I
      method: 射线（RT） | Radiographic (RT)
      level: AB
      rate: 100%
      extent: 每端 250～300 mm | 250 to 300 mm at each end
  - key: mt-anchor
    item: 锚箱或吊耳板的连接熔透角焊缝 | Full-penetration fillets joining anchor boxes or hanger lugs
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 焊缝全长 | Full length
  - key: mt-rib-butt
    item: U 形肋的对接焊缝 | U-rib butt welds
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 焊缝全长 | Full length
  - key: mt-diaphragm-web
    item: 横隔板与腹板间的角焊缝 | Fillets from transverse diaphragm to web
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 每端 500 mm | 500 mm at each end
  - key: mt-rib-fillet
    item: U 形肋与顶（底）板间的角焊缝 | Fillets from U-rib to deck (bottom)
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 每条的每端 1000 mm；行车道下的顶板焊缝为每端 2000 mm | 1000 mm at each end of every weld; 2000 mm for deck welds within the carriageway
  - key: mt-diaphragm-deck
    item: 横隔板与顶（底）板间的角焊缝 | Fillets from transverse diaphragm to deck (bottom)
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 行车道内总长的 20% | 20% of the total length within the carriageway
  - key: mt-web-bottom
    item: 腹板与底板间的角焊缝 | Fillets from web to bottom
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 每端 1000 mm；中间隔 2000 mm 探 1000 mm | 1000 mm at each end, and 1000 mm at intervals of 2000 mm between
  - key: mt-temporary
    item: 临时连接（包括马板） | Temporary attachments, strongbacks included
    cells:
      class: II 级 | Class II
      method: 磁粉（MT） | Magnetic particle (MT)
      rate: 100%
      extent: 拆除后的部位 | Where they were removed
notes:
  - 比例按接头个数计，即受检接头占全部接头的份额。 | The rate is the number of joints tested as a share of all joints.
errata:
  - kind: lost
    what: 所据文本的合并单元格已被展平，多数行的等级、方法或比例是空的，个别值还错了列。 | Merged cells are flattened in this copy. Most rows have no class, method or rate of their own, and a few values have slipped a column.
    reading: 空格按同上填入；磁粉各行都没有检验等级。 | Empty cells are filled from the row above. The magnetic particle rows have no testing level at all.
