chapter: 9
title: 焊接检验 | Weld inspection
clauses:
  - section: 9.1
    title: 焊缝的外观检验 | Visual inspection
  - number: 9.1.1
    title: 焊缝外观 | Weld appearance
    zh: |
      每条焊缝都应沿全长查外观，并应达到表 10。
      不应有的缺陷：漏焊、未填满、裂纹、未熔合、夹渣、焊瘤等。
    en: |
      Every weld shall be inspected visually over its full length, and shall meet Table 10.
      It shall have no missed lengths, underfill, cracks, lack of fusion, slag inclusions, overlap or like defects.
    stage: welding
    unit: mm
    limits:
      - key: defects
        item: 裂纹、未熔合、焊瘤、漏焊 | Cracks, lack of fusion, overlap and missed lengths
        characteristic: weld-imperfection
        limit: none
      - key: slag
        item: 表面夹渣 | Surface slag inclusions
        characteristic: porosity
        limit: none
      - key: underfill
        item: 未填满 | Underfill
        characteristic: underfill
        limit: none
  - number: 9.1.2
    title: 外观检查的时机 | When to inspect visually
    zh: |
      焊缝应冷到室温，再查外观。
    en: |
      Welds shall cool to room temperature before visual inspection.
  - section: 9.2
    title: 焊缝的无损检验 | Non-destructive testing
  - number: 9.2.1
    title: 无损检验的时机 | When to test
    zh: |
      外观合格的焊件，应等焊后满 24 h 再做无损检验。
    en: |
      Work that has passed visual inspection shall be tested no sooner than 24 h after welding.
    stage: welding
    unit: h
    limits:
      - key: ndt-delay
        item: 焊后至无损检验的时间 | Time from welding to non-destructive testing
        characteristic: time
        limit: ≥ 24
  - number: 9.2.2
    title: 无损检验的范围 | What is tested
    zh: |
      质量等级、方法、部位和所用标准应按表 11。
    en: |
      The quality class, method, location and governing standard shall follow Table 11.
    errata:
      - kind: xref
        what: 表 11 没有执行标准一栏。 | Table 11 has no column for the governing standard.
        reading: 各方法的标准见第 9.2.3 条、第 9.2.4 条和第 9.2.5 条。 | Clause 9.2.3, clause 9.2.4 and clause 9.2.5 name the standard for each method.
  - number: 9.2.3
    title: 超声波探伤 | Ultrasonic testing
    zh: |
      距离—波幅曲线的灵敏度应按表 12，缺陷评级应按表 13，其余应按 GB 11345—1989。
    en: |
      The sensitivity of distance-amplitude curves shall follow Table 12, and the grading of defects Table 13. All else shall follow GB 11345—1989.
  - number: 9.2.4
    title: 射线探伤 | Radiographic testing
    zh: |
      射线探伤（RT）应按 GB 3323—1987：照相质量取 AB 级，焊缝内部质量取 II 级。
    en: |
      Radiographic testing (RT) shall follow GB 3323—1987, with image quality class AB and internal weld quality class II.
    errata:
      - kind: conflict
        what: 本条要求内部质量 II 级，表 11 却把做射线的焊缝列为 I 级。 | This clause asks for internal quality class II, while Table 11 lists radiographed welds as class I.
        reading: '可能是两套等级：I 级是本标准的焊缝等级，II 级是 GB 3323—1987 的底片评级。 | Probably two scales: class I is this standard''s weld class, and class II the film grade of GB 3323—1987.'
        unverified: true
  - number: 9.2.5
    title: 磁粉探伤 | Magnetic particle testing
    zh: |
      磁粉探伤（MT）应按 JB/T 6061—1992。
    en: |
      Magnetic particle testing (MT) shall follow JB/T 6061—1992.
  - number: 9.2.6
    title: 扩大检验 | Extending the test
    zh: |
      局部做超声波探伤（UT）的焊缝：
      - 查出较多非裂纹的超标缺陷，检验范围应加倍。“较多”指任意相邻两缺陷相距不到板厚的 4 倍，同时 300 mm 内多于 5 处。
      - 查出裂纹，或加倍后超标缺陷仍然较多，应检验全长。
      局部做射线（RT）或磁粉（MT）的焊缝，查出超标缺陷就应加倍检验。
    en: |
      For a weld under partial ultrasonic testing (UT):
      - If many unacceptable defects other than cracks are found, the extent shall be doubled. "Many" means that any two neighbours are closer than 4 times the plate thickness and there are more than 5 in 300 mm.
      - If a crack is found, or the doubled test still finds many, the full length shall be tested.
      For a weld under partial radiographic (RT) or magnetic particle (MT) testing, the test shall be doubled if any unacceptable defect is found.
  - number: 9.2.7
    title: 多种方法检验 | Testing by several methods
    zh: |
      一条焊缝用了射线（RT）、超声波（UT）、磁粉（MT）等几种方法的，每种都应合格，焊缝才算合格。
    en: |
      A weld tested by several methods, such as RT, UT and MT, shall meet the requirement of each to pass.
  - section: 9.3
    title: 产品试板检验 | Production test plates
  - number: 9.3.1
    title: 产品试板的数量 | Number of test plates
    zh: |
      试板应和产品一同焊接，数量应为：
      - 受拉横向对接焊缝每 5 条 1 块，其他对接焊缝每 10 条 1 块；
      - 桥位上的梁段间对接焊缝，每 2 个接口做顶板（或底板）试板 1 块、腹板试板 1 块；
      - U 形肋同顶（底）板的角焊缝，每 10 块板单元 1 块。
    en: |
      Test plates shall be welded together with the product, in these numbers:
      - 1 for every 5 transverse butt welds in tension, or every 10 other butt welds;
      - for butt welds between segments at the bridge site, 1 deck (or bottom) plate and 1 web plate for every 2 joints;
      - for fillets from U-rib to deck (bottom), 1 for every 10 panels.
  - number: 9.3.2
    title: 产品试板的试验 | Testing the plates
    zh: |
      探伤合格的试板，做接头拉伸、弯曲及焊缝金属的低温冲击试验；试样个数和结果应满足附录 A。
      U 形肋角焊缝的试板，应查熔透深度是否达到设计要求。
    en: |
      A plate that passes flaw detection gets joint tensile, bend and weld metal low-temperature impact tests. The number of specimens and the results shall meet Annex A.
      A U-rib fillet test plate shall be checked for the depth of penetration that the design requires.
  - number: 9.3.3
    title: 试板不合格 | Failed test plates
    zh: |
      不合格的，可从原试板再取样复试。
      复试仍不合格，应先找出原因，再处理它所代表的焊缝。
    en: |
      After a failure, new specimens may be taken from the same plate.
      If they fail too, the cause shall be found and then the welds it represents dealt with.
  - section: 9.4
    title: 剪力钉焊接的检验 | Inspecting stud welds
  - number: 9.4.1
    title: 剪力钉焊缝尺寸 | Size of stud welds
    zh: |
      焊缝应绕钉 360° 完整一周。以 d 为钉径，尺寸应满足：
      - 沿钉轴线的平均高度 hm ≥ 0.2d；
      - 沿钉轴线的最小高度 hmin ≥ 0.15d；
      - 钢板一侧焊趾的平均直径 dm ≥ 1.25d。
    en: |
      The weld shall run a full 360° round the stud. With d the stud diameter, it shall have:
      - a mean height along the stud axis hm ≥ 0.2d;
      - a least height along the stud axis hmin ≥ 0.15d;
      - a mean toe diameter on the plate dm ≥ 1.25d.
    stage: welding
    unit: mm
    variables:
      d: 剪力钉直径 | Stud diameter | diameter
    limits:
      - key: mean-height
        item: 剪力钉焊缝平均高度 | Mean height of a stud weld
        characteristic: weld-profile
        limit: ≥ 0.2 d
      - key: least-height
        item: 剪力钉焊缝最小高度 | Least height of a stud weld
        characteristic: weld-profile
        limit: ≥ 0.15 d
      - key: toe-diameter
        item: 钢板侧焊趾平均直径 | Mean toe diameter on the plate
        characteristic: weld-profile
        limit: ≥ 1.25 d
  - number: 9.4.2
    title: 剪力钉弯曲检验 | Bend test of studs
    zh: |
      每个部位应随机抽 3% 的钉，弯到 30°。
      焊缝及热影响区不应出现肉眼看得见的裂纹。
      合格的钉可不扳直。
    en: |
      At each location, 3% of the studs shall be picked at random and bent to 30°.
      The weld and heat-affected zone shall show no cracks to the naked eye.
      Studs that pass may stay bent.
