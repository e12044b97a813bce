chapter: 8
title: 涂装 | Coating
clauses:
  - section: 8.1
    title: 通则 | General
  - number: 8.1.1
    title: 涂装的依据 | Basis for coating
    zh: |
      涂装应满足设计文件及 JT/T 722。
    en: |
      Coating shall meet the design documents and JT/T 722.
  - number: 8.1.2
    title: 工厂涂装与工地涂装 | Shop and site coating
    zh: |
      涂装分在工厂和工地两处做，工地的量越少越好。
      应在工厂完成的有：箱形构件内表面的涂装；外表面的底漆、中间漆，以及最后一道以外的各道面漆。
      工地焊缝每侧至少留 150 mm 不在工厂涂装，喷砂后贴胶带保护；工地焊完，再照所在部位的要求补齐各涂层。
    en: |
      Coating is done in the shop and on site, with as little as possible on site.
      These shall be done in the shop: the inside of box members; and, outside, the primer, the intermediate coat and every topcoat but the last.
      At least 150 mm on each side of a site weld is left uncoated in the shop, and taped after blast cleaning. After site welding, every coat required at that place is made good.
    stage: coating
    unit: mm
    limits:
      - key: uncoated-width
        item: 工地焊缝每侧不涂装的宽度 | Width left uncoated on each side of a site weld
        characteristic: other-size
        limit: ≥ 150
  - number: 8.1.3
    title: 涂料性能 | Paint performance
    zh: |
      涂装材料应可靠、防蚀、耐候。
      防护年限应达到设计图的规定，颜色满足设计的景观要求。
      宜选水性涂料。
    en: |
      Coating materials shall be reliable and resist corrosion and weather well.
      Their protective life shall reach that on the design drawings, and the colour meets the design's visual requirements.
      Water-borne paints should be used.
  - number: 8.1.4
    title: 涂装前的工作 | Before coating
    zh: |
      开工之前应做完：
      a) 涂装材料依附录 A 复验，合格才用；
      b) 涂装工艺试验，全过程应由监理工程师见证；
      c) 高强度螺栓摩擦面的抗滑移系数试验；
      d) 钢材的表面处理。
    en: |
      These shall be finished before coating starts:
      a) verification tests of the coating materials to Annex A; they are used only once they pass;
      b) a coating procedure test, which the supervising engineer shall witness throughout;
      c) slip factor tests of high-strength bolt faying surfaces;
      d) surface preparation of the steel.
  - number: 8.1.5
    title: 自由边倒弧 | Rounding free edges
    zh: |
      自由边的两条棱都应在涂装前倒圆，半径应至少 2 mm。
    en: |
      Both corners of a free edge shall be rounded before coating, to a radius of at least 2 mm.
    stage: coating
    unit: mm
    limits:
      - key: edge-radius
        item: 自由边倒弧半径 | Radius of a rounded free edge
        characteristic: edge-radius
        limit: ≥ 2
  - section: 8.2
    title: 表面处理 | Surface preparation
  - number: 8.2.1
    title: 结构预处理 | Dressing before blast cleaning
    zh: |
      喷砂之前应先处理：
      a) 把粗糙的焊缝磨光，用刮刀或砂轮机去掉飞溅。咬边深达 0.8 mm 以上，或宽度比深度小的，应补焊再磨光。
      b) 用砂轮把锐边磨圆，半径 2 mm。
      c) 表面的层叠、裂缝和夹杂物必须打磨，需要时补焊。
    en: |
      These shall be done before blast cleaning:
      a) Grind rough welds smooth, and remove spatter with a scraper or grinder. Undercut 0.8 mm deep or more, or narrower than it is deep, shall be welded up and ground smooth.
      b) Grind sharp edges to a radius of 2 mm.
      c) Surface laps, cracks and inclusions must be ground out, and welded up if necessary.
    stage: coating
    unit: mm
    limits:
      - key: undercut
        item: 喷砂前可不补焊的咬边深度 | Undercut depth that needs no welding up before blast cleaning
        characteristic: undercut
        limit: < 0.8
        note: 宽度小于深度的咬边也应补焊 | Undercut narrower than it is deep shall also be welded up
      - key: sharp-edge
        item: 锐边打磨的圆角半径 | Radius of a ground sharp edge
        characteristic: edge-radius
        limit: ≥ 2
        note: 本条写 2 mm，第 8.1.5 条以此为下限 | This clause says 2 mm; clause 8.1.5 makes that the minimum
  - number: 8.2.2
    title: 喷砂前的清理 | Cleaning before blasting
    zh: |
      表面应先依表 34 清理，再喷砂。
    en: |
      Surfaces shall be cleaned as Table 34 gives before they are blasted.
  - number: 8.2.3
    title: 除锈 | Rust removal
    zh: |
      涂装之前应以喷砂、抛丸等方法除锈。
      除锈等级与粗糙度应同时满足设计文件和 JT/T 722。
    en: |
      Rust shall be removed before coating, by grit blasting, shot blasting or the like.
      The preparation grade and roughness shall meet both the design documents and JT/T 722.
  - number: 8.2.4
    title: 车间底漆 | Shop primer
    zh: |
      为临时防锈，可在下料前给钢板喷 1 道车间底漆，干膜约 20～25 µm。
      构件在车间里制作、不在梅雨季使用，且确认不会生锈的，可不喷。
      设计对车间底漆有要求的，应照设计。
    en: |
      For temporary protection, plate may be sprayed before cutting with 1 coat of shop primer, about 20 to 25 µm dry.
      It may be left off members made indoors and used outside the plum rain season, once it is confirmed that they will not rust.
      Any design requirement for shop primer shall govern.
    stage: coating
    unit: µm
    limits:
      - key: shop-primer
        item: 车间底漆干膜厚度（约） | Dry film thickness of shop primer (approximate)
        characteristic: coating-thickness
        limit: 20 ~ 25
  - number: 8.2.5
    title: 二次表面处理 | Secondary surface preparation
    zh: |
      外表面已有车间底漆（无机硅酸锌、无机富锌或其他）的，再涂漆之前应依涂装体系的设计，用喷砂或机械打磨处理。
      a) 无机硅酸锌或无机富锌底漆完好的地方，可二选一：
      - 扫砂拉毛去掉锌盐，焊缝和锈蚀处喷砂到 Sa2.5 级（GB/T 8923.1—2011、GB/T 8923.2—2008、GB/T 8923.3—2009）；
      - 打磨拉毛去掉锌盐，焊缝和锈蚀处打磨到 St3 级（GB/T 8923.1—2011）。
      b) 焊缝预留部分若要热喷涂，应再次喷砂，达到 Sa3.0 级（GB/T 8923.1—2011）。
    en: |
      An outer surface that carries shop primer (inorganic zinc silicate, inorganic zinc-rich or other) shall be blasted or power-ground before more paint, as the coating system's design requires.
      a) Where inorganic zinc silicate or zinc-rich primer is sound, either may be done:
      - sweep-blast to roughen it and remove zinc salts, and blast welds and rust to Sa2.5 (GB/T 8923.1—2011, GB/T 8923.2—2008, GB/T 8923.3—2009);
      - abrade to roughen it and remove zinc salts, and grind welds and rust to St3 (GB/T 8923.1—2011).
      b) Weld margins that are to be thermally sprayed shall be blasted again, to Sa3.0 (GB/T 8923.1—2011).
  - number: 8.2.6
    title: 喷砂后的除尘 | Removing dust after blasting
    zh: |
      喷砂留下的残渣应清掉。
      灰尘应用真空吸尘器吸走，或用不含油、水的压缩空气吹净；清洁度按 GB/T 18570.3。
    en: |
      Residue from blasting shall be removed.
      Dust shall be taken off with a vacuum cleaner or compressed air free of oil and water. Cleanliness meets GB/T 18570.3.
  - number: 8.2.7
    title: 涂底漆的时限 | Time allowed before priming
    zh: |
      表面处理完，应在 4 h 以内涂底漆。
      相对湿度不超过 60% 的，可适当推迟，但不应超过 12 h。
      即使未超时，表面一旦返锈就应重新除锈。
    en: |
      Primer shall be applied within 4 h of surface preparation.
      At a relative humidity of 60% or less the time may be suitably extended, but shall not exceed 12 h.
      Steel that rusts again within these times shall be cleaned again.
    stage: coating
    unit: h
    limits:
      - key: priming-time
        item: 表面处理后至涂底漆的时间 | Time from surface preparation to priming
        characteristic: time
        limit: ≤ 4
        also:
          - key: dry-air
            when: 相对湿度不超过 60% | Relative humidity 60% or less
            limit: ≤ 12
  - number: 8.2.8
    title: 耐候钢处理剂 | Treatment agent for weathering steel
    zh: |
      a) 宜用水基溶液，其中没有有机溶剂或别的有机物。
      b) 不含有毒有害物（铬盐、亚硝酸盐等），也不含游离酸（盐酸、硫酸等）。
      c) 喷涂时气温应至少 0 °C。
    en: |
      a) It should be a water-based solution, with no organic solvent or other organic matter.
      b) It holds no toxic or harmful substances such as chromium salts or nitrites, and no free acids such as hydrochloric or sulphuric.
      c) The air shall be at 0 °C or above for spraying.
    stage: coating
    unit: °C
    limits:
      - key: air-temperature
        item: 喷涂耐候钢处理剂的环境温度 | Air temperature for spraying the treatment agent
        characteristic: environment
        limit: ≥ 0
  - section: 8.3
    title: 工厂涂装 | Shop coating
  - number: 8.3.1
    title: 涂料的配制 | Mixing paint
    zh: |
      应先核实油漆的种类、名称和质量标准。双组分漆应弄清配比，搅匀、熟化再用。
      a) 涂料应彻底搅匀才可涂，宜用电动或气动搅拌器。双组分、多组分的应先把每个组分搅匀，再按比例混合搅匀。
      b) 混合后照产品说明书熟化。
      c) 在说明书给的适用期内使用，超时的不应再用。
    en: |
      The paint's type, name and quality standard shall be confirmed first. For two-pack paint the mixing ratio shall be known, and it is stirred and left for its induction time before use.
      a) Paint shall be stirred thoroughly before use, and an electric or air stirrer should be used. With two or more components, each shall be stirred alone, then mixed in proportion and stirred again.
      b) Mixed paint stands for the induction time in the product sheet.
      c) It is used within the pot life in the product sheet, and shall not be used after that.
  - number: 8.3.2
    title: 涂层间隔 | Intervals between coats
    zh: |
      底涂、中涂、面涂应依设计和材料的工艺来做。
      两道之间的间隔应满足供应商的技术要求；超出最大重涂间隔的，先拉毛再涂。
    en: |
      Primer, intermediate coat and topcoat shall be applied as the design and the material's procedure require.
      Intervals between coats shall meet the supplier's requirements. Past the longest recoating interval, roughen the surface before coating.
  - number: 8.3.3
    title: 涂装环境 | Conditions for coating
    zh: |
      a) 气温 5～35 °C，相对湿度至多 85%；钢材表面应比露点高 3 °C 以上。气温在 -5～5 °C 的，改用低温固化产品或另采措施。涂料自身的温度按产品说明书。
      b) 水性涂料：气温 5～35 °C，相对湿度至多 80%；宜为 15～30 °C、相对湿度至多 60%。气温低时，可适当加温涂料或基材表面，使效果更好。
    en: |
      a) The air is at 5 to 35 °C and relative humidity at most 85%. The steel shall be 3 °C or more above the dew point. At -5 to 5 °C, use a low-temperature curing product or take other measures. The paint's own temperature follows its product sheet.
      b) For water-borne paint the air is at 5 to 35 °C and relative humidity at most 80%; it should be 15 to 30 °C and at most 60%. In cold air, the paint or the substrate may be warmed for a better result.
    stage: coating
    unit: °C
    limits:
      - key: air-temperature
        item: 涂装环境温度 | Air temperature for coating
        characteristic: environment
        limit: 5 ~ 35
        also:
          - key: low-temperature
            when: 用低温固化产品或另采措施 | With a low-temperature curing product or other measures
            limit: -5 ~ 5
      - key: humidity
        item: 涂装相对湿度 | Relative humidity for coating
        characteristic: environment
        limit: ≤ 85
        unit: '%'
      - key: dew-point
        item: 钢材表面温度高出露点的量 | Steel temperature above the dew point
        characteristic: environment
        limit: ≥ 3
      - key: water-temperature
        group: 水性涂料 | Water-borne paint
        item: 环境温度 | Air temperature
        characteristic: environment
        limit: 5 ~ 35
      - key: water-humidity
        group: 水性涂料 | Water-borne paint
        item: 相对湿度 | Relative humidity
        characteristic: environment
        limit: ≤ 80
        unit: '%'
      - key: water-temperature-recommended
        group: 水性涂料 | Water-borne paint
        item: 环境温度（宜） | Air temperature (recommended)
        characteristic: environment
        limit: 15 ~ 30
      - key: water-humidity-recommended
        group: 水性涂料 | Water-borne paint
        item: 相对湿度（宜） | Relative humidity (recommended)
        characteristic: environment
        limit: ≤ 60
        unit: '%'
  - number: 8.3.4
    title: 膜厚检查 | Checking film thickness
    zh: |
      边涂边依 GB/T 13452.2 测湿膜厚度，使干膜能达到设计值。
      干膜厚度应用测厚仪量，并满足设计。
    en: |
      Check wet film thickness to GB/T 13452.2 as work goes on, so that the dry film will meet the design.
      Dry film thickness shall be measured with a gauge and meet the design.
  - number: 8.3.5
    title: 电弧喷涂 | Arc spraying
    zh: |
      电弧喷涂应做到：
      a) 在待喷面上不间断地喷到规定厚度。
      b) 气体应洁净、干燥，压力至少 0.5 MPa。
      c) 喷距为 150～300 mm。
      d) 让微粒垂直打到基体上，喷枪与表面的夹角至少 60°。
      e) 勤清喷枪，不让金属粉尘堆积；走枪匀速；基体表面过热就暂停。
    en: |
      Arc spraying shall meet these:
      a) Spray the area without a break until it has the specified thickness.
      b) The gas shall be clean and dry, at 0.5 MPa or more.
      c) The spraying distance is 150 to 300 mm.
      d) Particles strike the substrate squarely, with the gun at 60° or more to the surface.
      e) Clean the gun often so that metal dust does not build up. Move it at an even speed, and pause if the substrate gets too hot.
    stage: coating
    limits:
      - key: gas-pressure
        item: 喷涂气体压力 | Spraying gas pressure
        characteristic: process
        limit: ≥ 0.5
        unit: MPa
      - key: distance
        item: 喷涂距离 | Spraying distance
        characteristic: process
        limit: 150 ~ 300
        unit: mm
      - key: gun-angle
        item: 喷枪与被喷面的夹角 | Angle of the gun to the surface
        characteristic: process
        limit: ≥ 60
        unit: °
  - number: 8.3.6
    title: 漆膜保护 | Protecting the paint
    zh: |
      工厂涂好的漆膜应加保护，免得在运输、安装时受损。
    en: |
      Shop-applied paint shall be protected against damage in transport and erection.
  - number: 8.4
    title: 工地涂装 | Site coating
    zh: |
      a) 表面处理的方法和措施要先经试验确定；面漆结合力有了保证，才可大面积涂装。
      b) 应选好天气施工。遇雾、大风或阴雨应停工，以保面漆的质量和外观。
    en: |
      a) The surface preparation method and measures are first settled by trial. Large areas may be coated only once topcoat adhesion is assured.
      b) Coating shall be done in good weather. It shall stop in fog, high wind or rainy weather, to keep the topcoat sound and good-looking.
  - section: 8.5
    title: 检验 | Inspection
  - number: 8.5.1
    title: 自由边的检查 | Checking free edges
    zh: |
      涂装之前应目视查自由边，其应满足第 8.1 节。
    en: |
      Free edges shall be checked by eye before coating, and shall meet section 8.1.
  - number: 8.5.2
    title: 标识的检查 | Checking marks
    zh: |
      涂完应目视查构件标识和编号，应清楚、不缺。
    en: |
      After coating, a visual check shall find the member's marks and numbers clear and complete.
  - number: 8.5.3
    title: 面漆的检查 | Checking the topcoat
    zh: |
      面漆干后应及时检查，不合格的地方应及时处理。
      不应有漏涂、流挂之类的外观缺陷，各项指标都应合格。
      质量和检验方法应按表 35。
    en: |
      The topcoat shall be checked promptly once dry, and failures put right promptly.
      There shall be no misses, sags or like visible defects, and every quality figure shall be met.
      Quality and test methods shall follow Table 35.
  - number: 8.5.4
    title: 附着力与耐冲击检验 | Adhesion and impact tests
    zh: |
      a) 附着力用划格法或拉开法检验。
      - 划格法用于不厚于 250 µm 的涂层：按规定划格，贴上胶带再撕下，看脱落情况；1 级及以上为合格。原文把 1 级解释为切口完全光滑、格边毫无剥落。
      - 拉开法用附着力测试仪，测涂层同基材之间或各层之间的附着力；结果要满足设计和有关标准。
      b) 依标准用冲击试验仪冲击涂层；在规定能量下不应开裂、剥落等。目的在于确认涂层使用中经得起一定冲击，仍能保护桥梁。
    en: |
      a) Adhesion is tested by cross-cut or pull-off.
      - Cross-cut suits coatings up to 250 µm thick. Cut the lattice as specified, apply tape, pull it off and look for loss. Grade 1 or better passes. The text explains grade 1 as wholly smooth cuts with no flaking at the lattice edges.
      - Pull-off uses an adhesion tester, for adhesion to the substrate or between coats. The value has to meet the design and the relevant standards.
      b) The coating is struck with an impact tester as the standard requires. At the specified energy it shall not crack, flake or the like. This shows that it can take some impact in service and still protect the bridge.
    stage: coating
    unit: µm
    limits:
      - key: cross-cut-thickness
        item: 适用划格法的涂层厚度 | Coating thickness for which cross-cut testing is suited
        characteristic: coating-thickness
        limit: ≤ 250
    errata:
      - kind: misprint
        what: 对 1 级的解释通常是 0 级的定义；划格等级数字越大越差，“1 级及以上”易被误读。 | The explanation of grade 1 is the usual definition of grade 0. Higher numbers are worse, so the wording "grade 1 and above" can mislead.
        reading: 0 级或 1 级合格。 | Grade 0 or 1 passes.
        unverified: true
