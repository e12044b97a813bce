chapter: 12
title: 表面清理和涂装 | Surface cleaning and coating
clauses:
  - section: 12.1
    title: 涂装方案 | Coating scheme
  - number: 12.1.1
    title: 涂装方案的依据 | Basis of the scheme
    zh: |
      涂装方案应符合设计。
    en: |
      The coating scheme shall meet the design.
  - number: 12.1.2
    title: 螺栓连接面的涂层 | Coating of faying surfaces
    zh: |
      高强度螺栓的连接面可选用：
      - 无机富锌防锈防滑涂料（HES-2），厚 120 µm ± 40 µm；
      - 热喷铝或电弧喷铝，厚 150 µm ± 50 µm。
    en: |
      Faying surfaces of high-strength bolts may have either:
      - inorganic zinc-rich anti-rust, anti-slip coating (HES-2), 120 µm ± 40 µm thick;
      - thermally sprayed or arc-sprayed aluminium, 150 µm ± 50 µm thick.
    stage: coating
    unit: µm
    limits:
      - key: zinc-thickness
        item: 连接面无机富锌涂层厚度相对 120 µm 的偏差 | Deviation from 120 µm of inorganic zinc-rich coating on a faying surface
        characteristic: coating-thickness
        limit: ±40
      - key: aluminium-thickness
        item: 连接面喷铝层厚度相对 150 µm 的偏差 | Deviation from 150 µm of sprayed aluminium on a faying surface
        characteristic: coating-thickness
        limit: ±50
  - number: 12.1.3
    title: 涂层搭接处与外露铝层 | Overlaps and exposed aluminium
    zh: |
      连接面上的防锈防滑涂层或喷铝层，同油漆涂层相搭的地方，应涂配套环氧富锌底漆。
      梁段连好后仍露在外面的铝层，应上封孔剂和配套涂料。
    en: |
      Where the anti-slip coating or sprayed aluminium of a faying surface overlaps the paint, a compatible epoxy zinc-rich primer shall be applied.
      Aluminium still exposed after the segments are joined shall get a sealer and compatible paint.
  - section: 12.2
    title: 表面清理 | Surface cleaning
  - number: 12.2.1
    title: 钢材预处理 | Pretreating steel
    zh: |
      制作之前，钢板、型钢应先抛丸、除尘，再涂硅酸锌防锈底漆，膜厚 20 µm。
    en: |
      Before fabrication, plate and sections shall be shot-blasted, dusted and given a zinc silicate anti-rust primer 20 µm thick.
    stage: coating
    unit: µm
    limits:
      - key: shop-primer
        item: 硅酸锌防锈底漆膜厚 | Film thickness of zinc silicate primer
        characteristic: coating-thickness
        words: 20 µm，未给偏差 | 20 µm, with no tolerance given
  - number: 12.2.2
    title: 涂漆前的除锈 | Cleaning before painting
    zh: |
      钢板、型钢和梁段在喷漆之前应达到：
      - 除锈 Sa2.5 级（GB/T 8923—1988）；
      - 粗糙度 Rz 25～60 µm，相当于 GB/T 6060.5—1988 的 Ra 6.3 µm 与 Ra 12.5 µm 两样块之间。
    en: |
      Before they are painted, plate, sections and segments shall reach:
      - preparation grade Sa2.5 (GB/T 8923—1988);
      - roughness Rz 25 to 60 µm, that is, between the Ra 6.3 µm and Ra 12.5 µm specimens of GB/T 6060.5—1988.
    stage: coating
    unit: µm
    limits:
      - key: profile
        item: 涂漆前的表面粗糙度 Rz | Roughness Rz before painting
        characteristic: blast-profile
        limit: 25 ~ 60
  - number: 12.2.3
    title: 特殊要求 | Special requirements
    zh: |
      除锈等级、粗糙度，设计或业主另有特殊要求的，应照办。
    en: |
      Special requirements of the design or the owner for preparation grade and roughness shall govern.
  - number: 12.2.4
    title: 螺栓连接面的除锈 | Cleaning faying surfaces
    zh: |
      高强度螺栓的连接面，清理后应达到：
      - 除锈 Sa3 级（GB/T 8923—1988）；
      - 粗糙度 Rz 50～100 µm，相当于 GB/T 6060.5—1988 的 Ra 12.5 µm 与 Ra 25.0 µm 两样块之间。
    en: |
      After cleaning, faying surfaces of high-strength bolts shall reach:
      - preparation grade Sa3 (GB/T 8923—1988);
      - roughness Rz 50 to 100 µm, that is, between the Ra 12.5 µm and Ra 25.0 µm specimens of GB/T 6060.5—1988.
    stage: coating
    unit: µm
    limits:
      - key: profile
        item: 螺栓连接面的表面粗糙度 Rz | Roughness Rz of a faying surface
        characteristic: blast-profile
        limit: 50 ~ 100
  - number: 12.2.5
    title: 外露边缘倒圆 | Rounding exposed edges
    zh: |
      梁段的外露边应先磨圆，半径 2 mm，再做表面清理。
    en: |
      A segment's exposed edges shall be ground to a 2 mm radius before surface cleaning.
    stage: coating
    unit: mm
    limits:
      - key: edge-radius
        item: 外露边缘的圆弧半径 | Radius of an exposed edge
        characteristic: edge-radius
        limit: ≥ 2
        note: 原文只写半径 2 mm，未给偏差，此处按下限看待 | The text gives a 2 mm radius with no tolerance; it is taken here as a minimum
  - number: 12.2.6
    title: 镀锌前的清理 | Cleaning before galvanising
    zh: |
      热浸镀锌之前，表面应依有关规定清理。
    en: |
      Surfaces shall be cleaned by the relevant rules before hot-dip galvanising.
    errata:
      - kind: misprint
        what: 原文作“热浸、镀锌”，像是两种工艺。 | The text has a comma between "hot-dip" and "galvanising", as if they were two processes.
        reading: 指热浸镀锌。 | Hot-dip galvanising is meant.
  - section: 12.3
    title: 涂装作业要求 | Applying coatings
  - number: 12.3.1
    title: 涂装环境 | Conditions for coating
    zh: |
      以下情况不得涂装：
      - 气温在 5 °C 以下：氟碳面漆、聚氨酯漆和水性无机富锌防锈底漆；
      - 气温在 10 °C 以下：环氧类漆；
      - 有风沙、雨、雾，或相对湿度在 80% 以上：各种涂料。
    en: |
      Coating shall not be done:
      - below 5 °C air temperature, with fluorocarbon topcoat, polyurethane or water-borne inorganic zinc-rich primer;
      - below 10 °C, with epoxy paints;
      - in blowing sand, rain or fog, or above 80% relative humidity, with any paint.
    stage: coating
    unit: °C
    limits:
      - key: air-temperature
        item: 涂装气温（水性无机富锌、聚氨酯、氟碳漆） | Air temperature for water-borne inorganic zinc, polyurethane and fluorocarbon paint
        characteristic: environment
        limit: ≥ 5
      - key: air-epoxy
        item: 涂装气温（环氧类漆） | Air temperature for epoxy paint
        characteristic: environment
        limit: ≥ 10
      - key: humidity
        item: 涂装相对湿度 | Relative humidity for coating
        characteristic: environment
        limit: ≤ 80
        unit: '%'
        note: 原文禁止在“80% 以上”施工，未说明是否含 80% | The text forbids work from 80% upwards without making clear whether 80% itself counts
  - number: 12.3.2
    title: 涂装间隔 | Intervals between coats
    zh: |
      底漆、中间漆暴露不应久于 7 d。
      两道面漆相隔不宜久于 7 d；超过 7 d 的，应先以细砂纸轻轻打毛，再涂下一道。
    en: |
      Primer and intermediate coats shall not be left exposed for more than 7 d.
      Two topcoats should be no more than 7 d apart. After more than 7 d, the surface shall be lightly roughened with fine abrasive paper before the next.
    stage: coating
    unit: d
    limits:
      - key: exposure
        item: 底漆、中间漆的暴露时间 | Exposure of primer and intermediate coats
        characteristic: time
        limit: ≤ 7
      - key: topcoat-interval
        item: 两道面漆的间隔（宜） | Interval between topcoats (recommended)
        characteristic: time
        limit: ≤ 7
        note: 超过时应先打毛 | After longer, the surface shall be roughened first
  - number: 12.3.3
    title: 喷铝的时限 | Time allowed for aluminium spraying
    zh: |
      表面清理完，应在 4 h 以内喷完铝。
      各层的间隔应按 GB/T 11373—1989。
    en: |
      Aluminium spraying shall be finished within 4 h of surface cleaning.
      Intervals between coats shall follow GB/T 11373—1989.
    stage: coating
    unit: h
    limits:
      - key: spraying-time
        item: 表面清理后至喷铝完成的时间 | Time from surface cleaning to finished aluminium spraying
        characteristic: time
        limit: ≤ 4
  - number: 12.3.4
    title: 螺栓的清理 | Cleaning bolts
    zh: |
      涂漆之前，高强度螺栓的头部应去油，螺母和垫圈露出的部分应去皂化膜。
    en: |
      Before painting, high-strength bolt heads shall be degreased, and the soap film removed from exposed parts of nuts and washers.
  - number: 12.3.5
    title: 涂层修补 | Repairing the coating
    zh: |
      涂层局部受损的，应依第 12.2 节清理，再照原设计逐层补涂。
    en: |
      Local damage shall be cleaned as section 12.2 gives, and each coat of the original design reapplied.
  - section: 12.4
    title: 涂层检验 | Inspecting coatings
  - number: 12.4.1
    title: 漆膜外观 | Appearance of paint
    zh: |
      漆面应平整、均匀，颜色应同比色卡。
      - 不应有：起泡、气孔、裂纹、剥落、漏涂等。
      - 不妨碍防护时允许有：轻微的流挂、桔皮和刷痕，少量杂质。
    en: |
      Paint shall be even and uniform, and match the colour card.
      - It shall have no blisters, pinholes, cracks, peeling, misses or like defects.
      - Slight sags, orange peel and brush marks, and a little foreign matter, are allowed if protection is unharmed.
  - number: 12.4.2
    title: 金属涂层外观 | Appearance of sprayed metal
    zh: |
      金属涂层应均匀。
      - 不应有：裂纹、掉块、起皮、鼓包、松散粒子和大熔滴。
      - 不妨碍防护时允许有：轻微的起皱、结疤。
    en: |
      Metal coatings shall be uniform.
      - They shall have no cracks, lost pieces, flaking, blisters, loose particles or large droplets.
      - Slight wrinkles and scabs are allowed if protection is unharmed.
  - number: 12.4.3
    title: 膜厚检查 | Checking film thickness
    zh: |
      每道涂完都应量干膜厚度，出厂之前量总厚度。
      电子式、磁性或横杆式测厚仪均可用。
    en: |
      Dry film thickness shall be checked after each coat, and the total before dispatch.
      An electronic, magnetic or lever-type gauge may be used.
  - number: 12.4.4
    title: 膜厚的合格判定 | Acceptance of film thickness
    zh: |
      每 10 m² 取 5 个测点，各点在附近量 3 次求平均。
      - 箱梁外部：应有 90% 的测点不薄于规定值，其余测点不应薄于规定值的 90%。
      - 箱梁内部：应有 85% 的测点不薄于规定值，其余测点不应薄于规定值的 85%。
    en: |
      Take 5 points in every 10 m², each the mean of 3 readings close together.
      - Outside the girder, 90% of points shall reach the specified thickness, and none of the rest shall be under 90% of it.
      - Inside the girder, 85% of points shall reach it, and none of the rest shall be under 85% of it.
    stage: coating
    unit: '%'
    variables:
      T: 规定漆膜厚度 | Specified film thickness | µm
    limits:
      - key: outside-share
        group: 钢箱梁外部 | Outside the girder
        item: 达到规定膜厚的测点比例 | Share of points that reach the specified thickness
        characteristic: coating-thickness
        limit: ≥ 90
      - key: outside-least
        group: 钢箱梁外部 | Outside the girder
        item: 任一测点的膜厚 | Thickness at any point
        characteristic: coating-thickness
        limit: ≥ 90% T
        unit: µm
      - key: inside-share
        group: 钢箱梁内部 | Inside the girder
        item: 达到规定膜厚的测点比例 | Share of points that reach the specified thickness
        characteristic: coating-thickness
        limit: ≥ 85
      - key: inside-least
        group: 钢箱梁内部 | Inside the girder
        item: 任一测点的膜厚 | Thickness at any point
        characteristic: coating-thickness
        limit: ≥ 85% T
        unit: µm
  - number: 12.4.5
    title: 加涂 | An extra coat
    zh: |
      有以下任一情况，应再涂 1 道：
      - 不满足第 12.4.4 条；
      - 10 m² 内薄于规定值的测点达到 2 个。
    en: |
      1 more coat shall be applied if either holds:
      - clause 12.4.4 is not met;
      - 2 or more points in 10 m² are under the specified thickness.
    stage: coating
    unit: count
    limits:
      - key: thin-points
        item: 10 m² 内薄于规定值的测点数 | Points under the specified thickness in 10 m²
        characteristic: coating-thickness
        limit: < 2
  - section: 12.5
    title: 抗滑移系数试件与试验 | Slip factor specimens and tests
  - number: 12.5.1
    title: 抗滑移试件 | Slip factor specimens
    zh: |
      施工条件相同、涂装和安装又各在同一期（2 个月以内）的梁段，每 16 个算一批。
      每批做 6 组试件：出厂试验 3 组，工地复验 3 组。
      试件的材质、工艺、制造批次，以及运输和存放条件，都应与梁段一样。
    en: |
      A batch is 16 segments made under the same conditions, coated in one period and erected in one period, each of no more than 2 months.
      Make 6 sets of specimens for each batch: 3 for the works test and 3 for the verification test on site.
      They shall share the segments' material, process and production batch, and be carried and stored in the same conditions.
    stage: coating
    unit: month
    limits:
      - key: coating-period
        item: 同一批梁段涂装的时间跨度 | Period over which one batch of segments is coated
        characteristic: time
        limit: ≤ 2
      - key: erection-period
        item: 同一批梁段安装的时间跨度 | Period over which one batch of segments is erected
        characteristic: time
        limit: ≤ 2
        stage: erection
  - number: 12.5.2
    title: 抗滑移系数 | Slip factor
    zh: |
      试验应按 TB 2137—90。
      高强度螺栓连接面的抗滑移系数：出厂时应至少 0.55，安装前复验应至少 0.45。
    en: |
      Tests shall follow TB 2137—90.
      The slip factor of faying surfaces shall be at least 0.55 on leaving the works, and at least 0.45 when verified before erection.
    stage: coating
    unit: ratio
    limits:
      - key: slip-works
        item: 出厂时的抗滑移系数 | Slip factor on leaving the works
        characteristic: slip-factor
        limit: ≥ 0.55
      - key: slip-site
        item: 安装前复验的抗滑移系数 | Slip factor verified before erection
        characteristic: slip-factor
        limit: ≥ 0.45
        stage: erection
