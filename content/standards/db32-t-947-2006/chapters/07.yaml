chapter: 7
title: 组装 | Fit-up
clauses:
  - section: 7.1
    title: 组装准备 | Preparing for fit-up
  - number: 7.1.1
    title: 组装前的核对 | Checks before fit-up
    zh: |
      应先熟悉图纸与工艺文件，对图查零件的编号、外形尺寸及坡口朝向；都无误才可组装。
    en: |
      The drawings and process documents shall be studied first, and part numbers, overall sizes and groove direction checked against the drawings. Fit-up may start only if all are right.
  - number: 7.1.2
    title: 待焊区的清理 | Cleaning before fit-up
    zh: |
      接头用以下方法焊接的，待焊区应在组装之前清理到露出金属光泽：埋弧焊、CO₂ 或混合气体保护焊、低氢焊条手工焊。
      锈、氧化皮、油、水等有害物应除净。
      清理范围应按图 1（已缺失）。
    en: |
      Joints for submerged arc welding, CO₂ or mixed-gas shielded welding, or manual welding with low-hydrogen electrodes shall be cleaned to bright metal before fit-up.
      All rust, scale, oil, water and other harmful matter shall be removed.
      The area to clean shall follow Figure 1 (lost).
    stage: fit-up
    unit: mm
    limits:
      - key: cleaning-width
        item: 待焊区的清理范围 | Width cleaned beside a joint
        characteristic: process
        limit: lost
    errata:
      - kind: lost
        cells: [cleaning-width]
        what: 清理范围只标在图 1 上，所据文本缺该图。 | The area to clean was given only in Figure 1, which this copy has lost.
  - number: 7.1.3
    title: 引板 | Run-on and run-off tabs
    zh: |
      对接焊缝、主要角焊缝的两端，应在组装时装上引弧板和熄弧板。
      引板应与焊件同材质、同厚度、同坡口。
    en: |
      Run-on and run-off tabs shall be attached at fit-up to the ends of butt welds and main fillet welds.
      They shall match the work in material, thickness and groove.
  - number: 7.1.4
    title: 产品试板的组装 | Fitting production test plates
    zh: |
      产品试板应接在它所代表的焊缝上，并应与所焊板同材质、同厚度、同轧制方向、同坡口。
      试板应至少长 400 mm，每侧至少宽 150 mm。
    en: |
      A production test plate shall be attached to the weld it represents, and match the plates in material, thickness, rolling direction and groove.
      It shall be at least 400 mm long, and at least 150 mm wide on each side.
  - section: 7.2
    title: 板单元、杆件组装 | Fit-up of panels and members
  - number: 7.2.1
    title: 组装胎架 | Fit-up jigs
    zh: |
      板单元、杆件一律应上胎架组装。
      胎架每用一次之前都应检查，合格才可用。
    en: |
      All panels and members shall be fitted up in a jig.
      The jig shall be checked before each use, and may be used only if it passes.
  - number: 7.2.2
    title: 定位基准 | Datums
    zh: |
      板单元组装的基准，应取板件的边缘和不做二次切头的那一端。
    en: |
      The datums for fitting up a panel shall be the plate's edge and the end that gets no second cut.
  - number: 7.2.3
    title: 组装定位焊 | Tacking at fit-up
    zh: |
      组装时的定位焊应按第 8.2 节。
    en: |
      Tack welds at fit-up shall meet section 8.2.
  - number: 7.2.4
    title: 板单元、杆件的组装偏差 | Deviations of panels and members at fit-up
    zh: |
      装好的板单元、杆件，尺寸应达到表 8。
    en: |
      Fitted-up panels and members shall meet Table 8.
  - section: 7.3
    title: 梁段组装 | Assembling segments
  - number: 7.3.1
    title: 梁段胎架 | Segment jigs
    zh: |
      梁段应上胎架组装，胎架在横向应预留上拱。
      胎架的刚度和尺寸精度应足够；开装之前应依工艺文件检测其几何尺寸。
    en: |
      Segments shall be assembled on a jig that has a preset transverse camber.
      The jig shall be stiff and accurate enough. Its geometry shall be checked to the process documents before assembly.
  - number: 7.3.2
    title: 连续匹配组装 | Continuous matched assembly
    zh: |
      梁段宜连续匹配组装，每次应至少 3 段。
    en: |
      Segments should be assembled in continuous match fabrication. Each round shall have at least 3 segments.
  - number: 7.3.3
    title: 梁段组装的测量 | Measuring during assembly
    zh: |
      组装时应避开日照影响，主要定位尺寸用经纬仪、测距仪监测。
      偏差应满足表 9。
    en: |
      The effect of sunshine shall be avoided during assembly, and the main locating dimensions monitored with a theodolite and distance meter.
      Deviations shall meet Table 9.
