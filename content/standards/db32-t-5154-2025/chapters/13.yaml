chapter: 13
title: 涂装 | Coating
clauses:
  - section: 13.1
    title: 一般要求 | General
  - number: 13.1.1
    title: 涂装方案 | Coating system
    zh: |
      涂装方案应与设计文件相符。设计没有要求的，密闭箱形构件内部不涂。
    en: |
      The coating system shall meet the design documents. Unless the design requires it, the inside of a sealed box member is not coated.
  - number: 13.1.2
    title: 施工方案 | Method statement
    zh: |
      应先编专项施工方案，再据此编各工序的作业指导书，然后涂装。
    en: |
      A specific method statement shall be written before coating, and work instructions for each operation drawn from it.
  - number: 13.1.3
    title: 自由边倒弧 | Rounding free edges
    zh: |
      自由边的两条棱都应在涂装前倒成圆弧，半径至少 2 mm。
    en: |
      Both arrises of a free edge shall be rounded before coating, to a radius of at least 2 mm.
    stage: coating
    unit: mm
    limits:
      - key: radius
        item: 自由边倒弧半径 | Radius of a rounded free edge
        characteristic: edge-radius
        limit: ≥ 2
  - number: 13.1.4
    title: 设备与工具 | Equipment
    zh: |
      涂装用的设备、工具应状态良好，安全可靠。
    en: |
      Coating equipment and tools shall be kept in good, safe and reliable order.
  - number: 13.1.5
    title: 标识与存放 | Marking and storage
    zh: |
      涂完应给构件加标识；应等涂层干了再存放。
    en: |
      Members shall be marked after coating, and shall go into storage only when the coating is dry.
  - number: 13.1.6
    title: 涂装环境 | Conditions for coating
    zh: |
      涂装时的气温、相对湿度和钢板温度，应同时满足涂料说明书和 JT/T 722。
    en: |
      Air temperature, relative humidity and steel temperature during coating shall meet both the paint maker's instructions and JT/T 722.
  - section: 13.2
    title: 表面清理 | Surface preparation
  - number: 13.2.1
    title: 设计的特殊要求 | Special design requirements
    zh: |
      除锈等级、表面粗糙度在设计中另有特殊要求的，应照设计办。
    en: |
      Any special design requirement for the cleanliness grade or surface roughness shall be followed.
  - number: 13.2.2
    title: 喷砂除锈 | Blast cleaning
    zh: |
      构件表面应先喷砂除锈再涂装。除锈等级、粗糙度应满足现行 JT/T 722。
    en: |
      Members shall be blast cleaned before coating. Cleanliness grade and roughness shall meet the current JT/T 722.
  - number: 13.2.3
    title: 涂装前的修整 | Dressing before coating
    zh: |
      涂装之前应检查结构，并作如下处理：
      a) 焊缝粗糙的磨光顺；飞溅用刮刀或砂轮机去掉。咬边深 0.8 mm 以上，或者宽比深小的，应补焊并磨光顺。
      b) 边角以砂轮倒圆，半径 2 mm。
      c) 切割边峰谷差大于 1 mm 的，磨到 1 mm 以下。
      d) 表面的层叠、裂缝和夹杂物应磨除，并需补焊。
    en: |
      Before coating, the structure shall be inspected and treated as follows:
      a) Rough welds are ground smooth, and spatter is scraped or ground off. Undercut that is 0.8 mm deep or more, or narrower than it is deep, shall be welded up and ground smooth.
      b) Edges and corners are ground to a radius of 2 mm.
      c) A cut edge with more than 1 mm from peak to valley is ground to 1 mm or less.
      d) Surface laps, cracks and inclusions shall be ground out, and need repair welding.
    stage: coating
    unit: mm
    limits:
      - key: undercut
        item: 涂装前不须补焊的咬边深度 | Undercut depth that needs no repair before coating
        characteristic: undercut
        limit: < 0.8
        note: 宽度小于深度的也应补焊 | Undercut narrower than it is deep shall also be repaired
      - key: radius
        item: 边角的圆角半径 | Radius of edges and corners
        characteristic: edge-radius
        words: 磨成半径 2 mm 的圆角 | Ground to a radius of 2 mm
      - key: peak-to-valley
        item: 涂装前切割边的峰谷差 | Peak-to-valley height of a cut edge before coating
        characteristic: drag-line
        limit: ≤ 1
  - number: 13.2.4
    title: 镀锌件 | Parts to be galvanised
    zh: |
      要热浸、镀锌的零部件，应先按有关规定清理表面。
    en: |
      Parts to be hot-dipped or galvanised shall first have their surfaces prepared to the relevant rules.
  - section: 13.3
    title: 涂装作业要求 | Application
  - number: 13.3.1
    title: 涂装时限 | Time limits
    zh: |
      - 表面处理后应在 4 h 内涂装。相对湿度不超过 60% 的可适当推迟，但不应迟于 12 h。
      - 表面一旦返锈，无论过了多久，都应再除锈。
      - 底漆、中间漆暴露不应多于 7 d。
      - 两道面漆相隔不宜多于 7 d；超过 7 d 的，应以细砂纸把涂层打出细毛面，再涂下一道。
    en: |
      - Paint shall be applied within 4 h of surface preparation. At a relative humidity of 60% or less this may be extended somewhat, but shall not pass 12 h.
      - If rust reappears, however soon, the surface shall be cleaned again.
      - Primer and intermediate coats shall be left exposed for no more than 7 d.
      - The two top coats should be no more than 7 d apart. After more than 7 d, the surface shall be lightly roughened with fine abrasive paper before the next coat.
    stage: coating
    unit: h
    limits:
      - key: first-coat
        item: 表面处理到涂装的时间 | Time from surface preparation to coating
        characteristic: time
        limit: ≤ 4
        also:
          - key: dry-air
            when: 相对湿度不超过 60% | Relative humidity of 60% or less
            limit: ≤ 12
      - key: exposure
        item: 底漆、中间漆的暴露时间 | Exposure of primer and intermediate coats
        characteristic: time
        limit: ≤ 7
        unit: d
      - key: top-coats
        item: 两道面漆的间隔（宜） | Interval between top coats (should)
        characteristic: time
        limit: ≤ 7
        unit: d
  - number: 13.3.2
    title: 螺栓的清理 | Cleaning bolts
    zh: |
      高强度螺栓头上的油污，以及螺母、垫圈外露面的皂化膜，应先除去再涂装。
    en: |
      Oil on the heads of high-strength bolts, and the soap film on exposed parts of nuts and washers, shall be removed before coating.
  - number: 13.3.3
    title: 损伤修补 | Repair of damage
    zh: |
      涂层局部损坏处，应照第 13.2 节清理，再依原设计逐层补涂。
    en: |
      Local damage shall be prepared as in section 13.2 and recoated with each coat of the original system.
  - section: 13.4
    title: 涂层检验 | Inspection of coatings
  - number: 13.4.1
    title: 漆膜外观 | Appearance of paint
    zh: |
      漆面应平整、均匀，颜色应同比色卡。
      - 不应有：漏涂、起泡、剥落、气孔、裂纹等。
      - 不影响防护的，可以有：轻微的桔皮、流挂、刷痕，少量杂质。
    en: |
      Paint shall be even and uniform, and shall match the colour card.
      - There shall be no misses, blisters, peeling, pinholes, cracks or the like.
      - Slight orange peel, runs and brush marks, and a little foreign matter, are allowed if protection is not affected.
  - number: 13.4.2
    title: 金属涂层外观 | Appearance of metal coatings
    zh: |
      金属涂层应均匀一致。
      - 不应有：漏涂、鼓包、起皮、裂纹、掉块、大熔滴、松散粒子。
      - 不影响防护的轻微结疤和起皱可以有。
    en: |
      A metal coating shall be uniform.
      - There shall be no misses, blisters, flaking, cracks, spalling, large droplets or loose particles.
      - Slight scabs and wrinkles are allowed if protection is not affected.
  - number: 13.4.3
    title: 何时测厚 | When thickness is checked
    zh: |
      每道涂层涂完都应测干膜厚度；总厚度在出厂前测。
    en: |
      Dry film thickness shall be checked after each coat, and the total before dispatch.
  - number: 13.4.4
    title: 涂层厚度 | Coating thickness
    zh: |
      每 10 m² 取 5 个测点；每点在附近测 3 次，取平均作为该点的值。
      - 塔外：应有 90% 的测点不低于规定膜厚，其余测点不应低于规定值的 90%。
      - 塔内：应有 85% 的测点不低于规定膜厚，其余测点不应低于规定值的 85%。
      测点的最大值不应超过：
      - 设计厚度的 3 倍（膜厚不大于 300 µm 时）；
      - 设计厚度的 2.5 倍（设计膜厚达到 300 µm 以上时）；
      - 120 µm（无机富锌底漆）。
    en: |
      Take 5 points in every 10 m². The value at a point is the mean of 3 readings near it.
      - Outside the tower, 90% of points shall reach the specified thickness, and the rest shall be at least 90% of it.
      - Inside the tower, 85% of points shall reach the specified thickness, and the rest shall be at least 85% of it.
      No point shall exceed:
      - 3 times the design thickness, where the film is 300 µm or less;
      - 2.5 times the design thickness, where the design film is 300 µm or more;
      - 120 µm, for inorganic zinc-rich primer.
    stage: coating
    unit: µm
    variables:
      T: 设计（规定）膜厚 | Design (specified) film thickness | µm
    limits:
      - key: outside-share
        item: 塔外达到规定膜厚的测点比例 | Share of points at the specified thickness, outside
        characteristic: coating-thickness
        limit: ≥ 90
        unit: '%'
      - key: outside-least
        item: 塔外测点的最小膜厚 | Least film at a point, outside
        characteristic: coating-thickness
        limit: ≥ 90% T
      - key: inside-share
        item: 塔内达到规定膜厚的测点比例 | Share of points at the specified thickness, inside
        characteristic: coating-thickness
        limit: ≥ 85
        unit: '%'
      - key: inside-least
        item: 塔内测点的最小膜厚 | Least film at a point, inside
        characteristic: coating-thickness
        limit: ≥ 85% T
      - key: greatest
        item: 测点的最大膜厚 | Greatest film at a point
        characteristic: coating-thickness
        limit:
          T ≤ 300: ≤ 3 T
          T ≥ 300: ≤ 2.5 T
      - key: zinc-primer
        item: 无机富锌底漆的最大膜厚 | Greatest film of inorganic zinc-rich primer
        characteristic: coating-thickness
        limit: ≤ 120
    errata:
      - kind: overlap
        cells: [greatest]
        what: 膜厚正好 300 µm 时两档都适用；前一档还少了“设计”二字。 | A film of exactly 300 µm falls in both bands, and the first band omits the word "design".
        reading: 两档都指设计厚度；正好 300 µm 时取 2.5 倍较稳妥。 | Both bands mean the design thickness. At exactly 300 µm, 2.5 times is the safe choice.
  - number: 13.4.5
    title: 加涂 | Extra coat
    zh: |
      遇到以下任一情况，应再涂一道：
      - 不满足 13.4.4；
      - 10 m² 内低于规定膜厚的测点达到 2 个。
    en: |
      One more coat shall be applied if either:
      - 13.4.4 is not met; or
      - 2 or more points within 10 m² are below the specified thickness.
  - number: 13.4.6
    title: 附着力 | Adhesion
    zh: |
      附着力应按 GB/T 5210 评定，至少为：
      - 5.9 MPa：热喷涂金属体系；
      - 5 MPa：涂料体系；
      - 4 MPa：其中的无机富锌防锈防滑体系。
    en: |
      Adhesion shall be assessed to GB/T 5210, and is to be at least:
      - 5.9 MPa for thermally sprayed metal systems;
      - 5 MPa for paint systems;
      - 4 MPa for inorganic zinc-rich anti-rust, anti-slip paint systems.
    stage: coating
    unit: MPa
    limits:
      - key: metal
        item: 热喷涂金属涂层附着力 | Adhesion of thermally sprayed metal
        characteristic: material-property
        limit: ≥ 5.9
      - key: paint
        item: 涂料涂层附着力 | Adhesion of paint
        characteristic: material-property
        limit: ≥ 5
      - key: anti-slip
        item: 无机富锌防锈防滑涂层附着力 | Adhesion of inorganic zinc-rich anti-slip paint
        characteristic: material-property
        limit: ≥ 4
  - section: 13.5
    title: 抗滑移系数试件与试验 | Slip factor specimens and tests
  - number: 13.5.1
    title: 试件 | Specimens
    zh: |
      试件的材质、摩擦面处理工艺和制造批次应与节段一致，运输和存放条件也应一致。
    en: |
      Slip factor specimens shall share the segment's material, faying surface treatment and production batch, and be carried and stored in the same conditions.
  - number: 13.5.2
    title: 出厂试件的抵算 | Counting shop specimens for site
    zh: |
      出厂试件试验后 15 d 内就架设节段的，这些试件可兼作桥位试件，桥位试件数相应减少。
    en: |
      If a segment is erected within 15 d of the shop slip tests, those specimens may count as site specimens too, and the number on site is cut to match.
  - number: 13.5.3
    title: 抗滑移系数 | Slip factor
    zh: |
      试验应按 JTG/T 3651—2022 的`附录 G`。
      栓接面的试验值应至少为：出厂时 0.55，安装前 0.45。
    en: |
      Tests shall follow `Annex G` of JTG/T 3651—2022.
      The slip factor of bolted surfaces shall be at least 0.55 at dispatch and 0.45 before erection.
    stage: coating
    unit: ratio
    limits:
      - key: dispatch
        item: 出厂时的抗滑移系数 | Slip factor at dispatch
        characteristic: slip-factor
        limit: ≥ 0.55
      - key: erection
        item: 安装前的抗滑移系数 | Slip factor before erection
        characteristic: slip-factor
        limit: ≥ 0.45
        stage: erection
  - number: 13.5.4
    title: 摩擦面保质期 | Life of the faying surface
    zh: |
      摩擦面涂层的抗滑移性能，自出厂起应保质 6 个月。过期的应重测抗滑移系数，合格才可用。
    en: |
      The slip performance of a faying surface coating shall be guaranteed for 6 months from dispatch. After that the slip factor shall be retested, and the member may be used only if it passes.
    stage: erection
    unit: month
    limits:
      - key: life
        item: 摩擦面涂层出厂后的时间（保质期内） | Age of a faying surface coating from dispatch (within its guaranteed life)
        characteristic: time
        limit: ≤ 6
        note: 过期的应重测抗滑移系数 | After that the slip factor shall be retested
