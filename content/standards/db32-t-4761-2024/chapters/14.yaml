chapter: 14
title: 表面清理和涂装 | Surface preparation and coating
clauses:
  - section: 14.1
    title: 一般要求 | General
  - number: 14.1.1
    title: 涂装依据 | Basis for coating
    zh: 钢梁涂装应同时符合设计文件与现行规范。
    en: The girder's coating shall meet both the design documents and current codes.
  - number: 14.1.2
    title: 涂装工艺试验 | Coating procedure trial
    zh: 应先做工艺试验定出涂装方案，再涂装。
    en: A procedure trial shall be made before coating, to settle the coating plan.
  - number: 14.1.3
    title: 涂装人员 | Coating personnel
    zh: |
      施工人员应先经过涂装培训和考核。
      做喷砂、喷漆等关键工序的人，应持有中级或更高的涂装工证书。
    en: |
      Workers shall be trained and examined before coating starts.
      Those on key operations such as blast cleaning and spraying shall hold a painter's certificate of intermediate level or higher.
  - number: 14.1.4
    title: 涂装设备 | Coating equipment
    zh: 涂装的设备、工具应状态良好，并且安全可靠。
    en: Coating equipment and tools shall be kept in good, safe and reliable order.
  - number: 14.1.5
    title: 自由边倒圆 | Rounding free edges
    zh: 自由边的两条棱都应在涂装前倒成圆弧，半径应至少为 2 mm。
    en: Both corners of every free edge shall be rounded before coating, to a radius of at least 2 mm.
    stage: coating
    limits:
      - { key: edge-radius, item: 自由边倒弧半径 | Radius of rounded free edges, characteristic: edge-radius, unit: mm, limit: ≥ 2 }
  - number: 14.1.6
    title: 涂装后标识 | Marking after coating
    zh: 构件涂装完毕，应加上标识。
    en: Members shall be marked once coating is complete.
  - section: 14.2
    title: 表面清理 | Surface preparation
  - number: 14.2.1
    title: 钢材预处理 | Pretreatment of steel
    zh: 钢板、型钢应先预处理再制作，包括抛丸除锈、除尘，以及涂一层 20 µm 厚的硅酸锌防锈底漆等。
    en: Before fabrication, plate and sections shall be pretreated, including shot blasting, dust removal and a zinc silicate primer 20 µm thick.
    stage: material
    limits:
      - { key: shop-primer, item: 硅酸锌车间底漆的膜厚 | Film thickness of zinc silicate shop primer, characteristic: coating-thickness, unit: µm, words: 规定值为 20 µm，未给偏差 | Specified as 20 µm with no tolerance given }
  - number: 14.2.2
    title: 除锈等级与粗糙度 | Preparation grade and profile
    zh: |
      钢板、型钢和梁段在喷涂料之前：
      - 除锈应达到 Sa2.5 级（GB/T 8923.1）；
      - 粗糙度应为 Rz 25 µm～60 µm，相当于 GB/T 6060.3 中 Ra 6.3 µm 与 Ra 12.5 µm 两个样块之间。
    en: |
      Before plate, sections or girder segments are sprayed with paint:
      - they shall be cleaned to grade Sa2.5 of GB/T 8923.1;
      - the profile shall be Rz 25 µm to 60 µm, that is, between the Ra 6.3 µm and Ra 12.5 µm comparators of GB/T 6060.3.
    stage: coating
    unit: µm
    limits:
      - { key: grade, item: 喷涂料前的除锈等级 | Preparation grade before painting, characteristic: appearance, words: Sa2.5 }
      - { key: profile, item: 喷涂料前的表面粗糙度 Rz | Profile Rz before painting, characteristic: blast-profile, limit: 25 ~ 60, note: 相当于 Ra 6.3 µm 与 Ra 12.5 µm 样块之间 | Between the Ra 6.3 µm and Ra 12.5 µm comparators }
  - number: 14.2.3
    title: 特殊要求 | Special requirements
    zh: 除锈等级、粗糙度另有设计或业主的特殊要求时，应照该要求做。
    en: Special requirements of the designer or owner for preparation grade and profile shall be followed.
  - number: 14.2.4
    title: 栓接面的清理 | Preparing faying surfaces
    zh: |
      高强度螺栓的连接面经清理后：
      - 除锈等级应符合 GB/T 8923.1，但所据文本没有写出是哪一级；
      - 粗糙度应为 Rz 50 µm～100 µm，相当于 GB/T 13288.1 中 Ra 14.5 µm 与 Ra 25.0 µm 两个样块之间。
    en: |
      After cleaning, faying surfaces for high-strength bolts:
      - shall reach a preparation grade of GB/T 8923.1, though this copy does not say which;
      - shall have a profile of Rz 50 µm to 100 µm, that is, between the Ra 14.5 µm and Ra 25.0 µm comparators of GB/T 13288.1.
    stage: coating
    unit: µm
    limits:
      - { key: grade, item: 栓接面的除锈等级 | Preparation grade of faying surfaces, characteristic: appearance, limit: lost }
      - { key: profile, item: 栓接面的表面粗糙度 Rz | Profile Rz of faying surfaces, characteristic: blast-profile, limit: 50 ~ 100 }
    errata:
      - kind: lost
        cells: [grade]
        what: 只引了 GB/T 8923.1，没有给出除锈等级。 | GB/T 8923.1 is cited with no preparation grade.
        reading: 可能是喷铝通常采用的 Sa3，但文中无从确认。 | Possibly Sa3, the usual grade under sprayed aluminium, but the text does not say.
        unverified: true
      - kind: misprint
        what: 与 Rz 50 µm 对应的样块印成 Ra 14.5 µm，这不是常见的样块档次。 | The comparator matched to Rz 50 µm is printed as Ra 14.5 µm, which is not a usual step.
        reading: 可能是 Ra 12.5 µm：它与 50 之比同 25 与 100 之比，第 14.2.2 条用的也是这一档。 | Probably Ra 12.5 µm, which is to 50 as 25 is to 100, and is the step named in clause 14.2.2.
        unverified: true
  - number: 14.2.5
    title: 涂装前的结构处理 | Dressing steelwork before coating
    zh: |
      涂装之前应检查结构并作如下处理：
      a) 把粗糙的焊缝磨光，用刮刀或砂轮机去掉飞溅。咬边深达 0.8 mm 以上，或者深大于宽的，应补焊再磨光。
      b) 以砂轮把锐边磨圆，半径 2 mm。
      c) 切割边上峰谷差大于 1 mm 的，磨至 1 mm 以下。
      d) 表面的层叠、裂缝和夹杂物须作打磨，有必要就补焊。
    en: |
      Before coating, the steelwork shall be inspected and dressed:
      a) Rough welds are ground smooth, and spatter is scraped or ground off. Undercut that is 0.8 mm or more deep, or deeper than it is wide, shall be rewelded and ground smooth.
      b) Sharp edges are ground to a 2 mm radius.
      c) A cut edge with more than 1 mm from peak to valley is ground to 1 mm or less.
      d) Surface laps, cracks and inclusions must be dressed by grinding, and rewelded if need be.
    stage: coating
    unit: mm
    limits:
      - { key: undercut, item: 涂装前可不补焊的咬边深度 | Depth of undercut that needs no rewelding before coating, characteristic: undercut, limit: < 0.8, note: 深大于宽的咬边也应补焊 | Undercut deeper than it is wide shall also be rewelded }
      - { key: edge-radius, item: 锐边打磨后的圆角半径 | Radius of ground sharp edges, characteristic: edge-radius, limit: ≥ 2, note: 本条写作 2 mm；第 14.1.5 条以此为下限 | Given here as 2 mm; clause 14.1.5 makes it a minimum }
      - { key: peak-to-valley, item: 涂装前切割边的峰谷差 | Peak-to-valley depth of a cut edge before coating, characteristic: drag-line, limit: ≤ 1 }
    errata:
      - kind: ocr
        what: 所据文本 b) 项作“锐变”，文意不通。 | In item b) this copy has a wrong character in the word for sharp edges.
        reading: 应是“锐边”。 | Sharp edges.
  - number: 14.2.6
    title: 热浸镀锌前的清理 | Preparation for galvanising
    zh: 要热浸、镀锌的表面，应依相关规定清理。
    en: Surfaces to be hot-dipped or galvanised shall be prepared to the relevant rules.
  - section: 14.3
    title: 涂装作业要求 | Applying coatings
  - number: 14.3.1
    title: 涂装环境 | Conditions for coating
    zh: |
      气温、相对湿度和钢板温度都应满足涂料说明书。说明书没有写的：
      - 10 °C 以下不宜涂环氧类漆；
      - 5 °C 以下不宜涂氟碳面漆；
      - 构件表面应比露点高 3 °C 以上才可涂装；
      - 涂后 4 h 之内应防止淋雨。
      在 -5 °C～5 °C 施工，应改用低温固化的产品或另采取措施。涂料自身的温度要满足其说明书。
      遇雨、雾、雪、大风、灰尘较大，或相对湿度在 80% 以上，不应在户外涂装。
    en: |
      Air temperature, relative humidity and steel temperature shall meet the paint's data sheet. Where it is silent:
      - epoxy paints should not be applied below 10 °C;
      - fluorocarbon top coats should not be applied below 5 °C;
      - the surface shall be 3 °C or more above the dew point;
      - the coat shall be kept from rain for 4 h.
      Between -5 °C and 5 °C, a low-temperature-curing product or other measures shall be used. The paint's own temperature needs to meet its data sheet.
      Coating shall not be done outdoors in rain, fog, snow, high wind or heavy dust, or at a relative humidity of 80% or more.
    stage: coating
    unit: °C
    limits:
      - { key: epoxy, item: 环氧类漆的施工温度（宜） | Temperature for applying epoxy paint (recommended), characteristic: environment, limit: ≥ 10, note: 涂料说明书无规定时 | Where the data sheet is silent }
      - { key: fluorocarbon, item: 氟碳面漆的施工温度（宜） | Temperature for applying fluorocarbon top coat (recommended), characteristic: environment, limit: ≥ 5, note: 涂料说明书无规定时 | Where the data sheet is silent }
      - { key: dew-point, item: 构件表面温度高出露点的量 | Surface temperature above the dew point, characteristic: environment, limit: ≥ 3, note: 涂料说明书无规定时 | Where the data sheet is silent }
      - { key: rain, item: 涂装后的防雨时间 | Time kept from rain after coating, characteristic: time, unit: h, limit: ≥ 4, note: 涂料说明书无规定时 | Where the data sheet is silent }
      - { key: humidity, item: 户外涂装的相对湿度 | Relative humidity for coating outdoors, characteristic: environment, unit: '%', limit: < 80 }
  - number: 14.3.2
    title: 喷铝的时限 | Time limit for aluminium spraying
    zh: |
      表面清理之后，应在 4 h 内喷完铝。
      各涂层之间的间隔应依 GB/T 11373。
    en: |
      Aluminium spraying shall be finished within 4 h of surface preparation.
      Intervals between coats shall follow GB/T 11373.
    stage: coating
    limits:
      - { key: blast-to-spray, item: 表面清理至喷铝完成的时间 | Time from surface preparation to the end of aluminium spraying, characteristic: time, unit: h, limit: ≤ 4 }
  - number: 14.3.3
    title: 螺栓的清理 | Cleaning bolts
    zh: 高强度螺栓涂装之前，应去掉螺栓头上的油污，以及螺母和垫圈露在外面的皂化膜。
    en: Before coating, oil shall be removed from high-strength bolt heads, and the soap film from the exposed parts of nuts and washers.
  - number: 14.3.4
    title: 涂层的修补 | Repairing coatings
    zh: 涂层局部受损的，应依第 14.2 节清理表面，再照原设计逐层补涂。
    en: Locally damaged coating shall be prepared to section 14.2 and recoated with every coat of the original system.
  - section: 14.4
    title: 涂层检验 | Inspection of coatings
  - number: 14.4.1
    title: 漆膜外观 | Appearance of paint
    zh: |
      漆膜应平整、均匀，颜色应同比色卡。
      漏涂、起泡、剥落、气孔、裂纹等缺陷都不应出现。
    en: |
      Paint shall be smooth and even, and shall match the colour card.
      There shall be no misses, blisters, peeling, pores, cracks or similar flaws.
  - number: 14.4.2
    title: 金属涂层外观 | Appearance of metal coatings
    zh: 金属涂层应均匀。起皮、鼓包、裂纹、掉块、大熔滴和松散粒子都不应出现。
    en: A metal coating shall be uniform, with no flaking, blisters, cracks, spalling, large droplets or loose particles.
  - number: 14.4.3
    title: 膜厚的检查 | Checking film thickness
    zh: |
      每道涂层涂完都应测干膜厚度，出厂之前再测总厚度。
      测厚仪可用电子式、磁性或横杆式。
    en: |
      Dry film thickness shall be checked after each coat, and total thickness before dispatch.
      An electronic, magnetic or lever-type gauge may be used.
  - number: 14.4.4
    title: 膜厚的合格标准 | Acceptance of film thickness
    zh: |
      每 10 m² 取 10 个测点，每点的值是其附近 3 次读数的平均。
      - 钢桁梁外表面：应有 90% 的测点不低于规定膜厚，其余测点也不应低于规定值的 90%。
      - 钢桁梁内表面：应有 85% 的测点不低于规定膜厚，其余测点也不应低于规定值的 85%。
    en: |
      Take 10 points in every 10 m², each the mean of 3 readings close together.
      - Outside the girder, 90% of points shall reach the specified thickness, and the rest shall be at least 90% of it.
      - Inside the girder, 85% of points shall reach the specified thickness, and the rest shall be at least 85% of it.
    stage: coating
    variables:
      T: 规定膜厚 | Specified film thickness | µm
    limits:
      - { key: outside-share, item: 外表面达到规定膜厚的测点比例 | Share of outside points that reach the specified thickness, characteristic: coating-thickness, unit: '%', limit: ≥ 90 }
      - { key: outside-least, item: 外表面任一测点的膜厚 | Film thickness at any outside point, characteristic: coating-thickness, unit: µm, limit: ≥ 90% T }
      - { key: inside-share, item: 内表面达到规定膜厚的测点比例 | Share of inside points that reach the specified thickness, characteristic: coating-thickness, unit: '%', limit: ≥ 85 }
      - { key: inside-least, item: 内表面任一测点的膜厚 | Film thickness at any inside point, characteristic: coating-thickness, unit: µm, limit: ≥ 85% T }
  - number: 14.4.5
    title: 膜厚不足时加涂 | Adding a coat
    zh: |
      有下列任一情况，应再涂一道：
      - 不满足第 14.4.4 条；
      - 10 m² 之内，低于规定膜厚的测点达到 2 个或更多。
    en: |
      Another coat shall be applied if either:
      - clause 14.4.4 is not met; or
      - 2 or more points within 10 m² are below the specified thickness.
    stage: coating
    limits:
      - { key: low-points, item: 10 m² 内低于规定膜厚的测点数 | Points below the specified thickness in 10 m², characteristic: coating-thickness, unit: count, limit: < 2 }
  - section: 14.5
    title: 抗滑移系数试件和试验 | Slip factor specimens and tests
  - number: 14.5.1
    title: 试件的批次与数量 | Lots and number of specimens
    zh: |
      每 15 个梁段算一批，条件是施工条件相同，且涂装、安装各在同一时期（不超过 2 个月）内。
      每批做试件 6 组：出厂试验用 3 组，工地复验用 3 组。
      试件的材质、工艺和制造批次应与梁段一样，运输、存放条件也应一样。
    en: |
      A lot is 15 girder segments made under the same conditions, coated in one period and erected in one period, each of no more than 2 months.
      Each lot has 6 sets of specimens: 3 for testing before dispatch and 3 for verification on site.
      Specimens shall have the same material, process and production batch as the segments, and be carried and stored in the same conditions.
    errata:
      - kind: conflict
        what: 本条以 15 个梁段为一批（散拼节点见第 14.5.2 条），G.2 却以 10 个节段或 2000 t 为一批，而第 14.5.3 条要求遵守附录 G。 | A lot is 15 segments here (see clause 14.5.2 for piece-assembled joints), but 10 segments or 2000 t in G.2, and clause 14.5.3 makes Annex G binding.
  - number: 14.5.2
    title: 散拼节点的批次 | Lots for piece-assembled joints
    zh: 散拼节点按高强度螺栓的用量分批：每 5 万个为一批，不到 5 万个也算一批。
    en: For joints assembled piece by piece, a lot is the steelwork that takes 50000 high-strength bolts. A smaller quantity also counts as a lot.
  - number: 14.5.3
    title: 抗滑移系数 | Slip factor
    zh: |
      试验应依照附录 G。高强度螺栓连接面的抗滑移系数：
      - 出厂时应至少为 0.55；
      - 梁段安装之前复验，应至少为 0.45。
    en: |
      Tests shall follow Annex G. The slip factor of faying surfaces for high-strength bolts shall be:
      - at least 0.55 at dispatch;
      - at least 0.45 when verified before the segment is erected.
    unit: ratio
    limits:
      - { key: dispatch, item: 出厂时的抗滑移系数 | Slip factor at dispatch, characteristic: slip-factor, stage: coating, limit: ≥ 0.55 }
      - { key: before-erection, item: 安装前复验的抗滑移系数 | Slip factor verified before erection, characteristic: slip-factor, stage: erection, limit: ≥ 0.45 }
  - number: 14.5.4
    title: 摩擦面的保质期 | Shelf life of faying surfaces
    zh: |
      摩擦面涂层的抗滑移性能，自构件出厂起应保质 6 个月。
      过期的应重测抗滑移系数，合格才可使用。
    en: |
      The slip resistance of a faying-surface coating shall be warranted for 6 months from dispatch.
      After that the slip factor shall be tested again, and the member may be used only if it passes.
    stage: coating
    limits:
      - { key: shelf-life, item: 出厂后不必重测抗滑移系数的期限 | Time from dispatch within which the slip factor needs no retest, characteristic: time, unit: month, limit: ≤ 6, note: 安装前仍要依第 14.5.3 条复验 | Verification before erection to clause 14.5.3 still applies }
