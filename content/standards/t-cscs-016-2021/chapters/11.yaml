chapter: 11
title: 涂装 | Coating
clauses:
  - section: 11.1
    title: 一般规定 | General
  - number: 11.1.1
    title: 本章范围 | Scope of the chapter
    zh: 本章讲钢结构的防腐涂装，包括涂防腐涂料、热喷涂金属和热浸镀锌等。
    en: This chapter covers corrosion protection of steelwork, including paint, thermally sprayed metal and hot-dip galvanising.
  - number: 11.1.2
    title: 涂装的时机 | When to coat
    zh: 宜等构件的组装、预拼装都合格，再做防腐涂装。
    en: Protective coating should wait until fit-up and trial assembly have passed inspection.
  - number: 11.1.3
    title: 涂装前的表面处理 | Preparation before coating
    zh: |
      涂装之前，应依本标准及设计文件处理钢材表面。
      设计没有要求的，可照涂装产品自身对表面的要求处理。
    en: |
      Before coating, the steel surface shall be prepared to this standard and the design documents.
      Where the design is silent, it may be prepared as the coating product requires.
  - number: 11.1.4
    title: 涂装工艺评定 | Coating procedure qualification
    zh: |
      第一次使用的涂装材料、涂装工艺，应依 GB 50205 做工艺评定。
      结果应达到设计文件及国家现行各类标准的要求。
    en: |
      A coating material or process used for the first time shall be qualified to GB 50205.
      The results shall meet the design documents and the standards in force in China.
  - number: 11.1.5
    title: 涂层的相容性 | Compatibility of coats
    zh: 同一表面上的各道涂层应彼此相容。
    en: The coats on a surface shall be compatible with each other.
  - section: 11.2
    title: 表面处理 | Surface preparation
  - number: 11.2.1
    title: 处理等级与除锈方法 | Preparation grade and method
    zh: |
      处理等级应依设计文件和 GB/T 8923.1。
      除锈应用机械方法，也可用手工、火焰等方法。
    en: |
      The preparation grade shall follow the design documents and GB/T 8923.1.
      Rust shall be removed mechanically; hand cleaning, flame cleaning and other methods may also be used.
  - number: 11.2.2
    title: 粗糙度的评定 | Grading the profile
    zh: 粗糙度等级应依 GB/T 13288.2（比较样块法）评定。
    en: The surface profile shall be graded to GB/T 13288.2 (the comparator method).
  - number: 11.2.3
    title: 粗糙度的选择 | Choosing the profile
    zh: 应按底涂层的种类和表面处理等，从表 11.2.3 选定粗糙度，并遵守 GB 50755 的相关条款。
    en: The profile shall be chosen from Table 11.2.3 for the first coat, surface preparation and the like, and shall follow the relevant rules of GB 50755.
  - number: 11.2.4
    title: 处理后的表面 | The prepared surface
    zh: |
      处理过的表面不应留有锈、焊渣、焊疤、毛刺，以及灰尘、油污、水等。
      要镀锌的构件酸洗后应见金属色泽，不带污渍、锈迹或残酸。
      涂中间层、面层之前，应把下面的涂层清理干净，不留油脂、污垢和灰尘等。
      两次涂装相隔超过 1 个月的，应把下层拉毛。
    en: |
      A prepared surface shall have no rust, slag, weld scars, burrs, dust, oil, water or the like.
      After pickling, a member to be galvanised shall show bright metal, with no stains, rust or acid left.
      Before an intermediate or top coat, the coat beneath shall be cleaned of grease, dirt, dust and other contaminants.
      If more than 1 month passes between coats, the coat beneath shall be roughened.
    stage: coating
    limits:
      - { key: interval-unroughened, item: 下层不必拉毛的涂装间隔 | Time between coats that needs no roughening, characteristic: time, unit: month, limit: ≤ 1 }
  - section: 11.3
    title: 防腐涂料涂装 | Painting
  - number: 11.3.1
    title: 涂装方法 | Methods of application
    zh: 防腐涂料可用高压无气喷涂或空气喷涂，可刷涂、辊涂，也可用说明书推荐的方法。
    en: Paint may be applied by high-pressure airless spray, air spray, brush, roller or a method that its data sheet recommends.
  - number: 11.3.2
    title: 涂料调制 | Mixing paint
    zh: |
      调涂料应搅匀，现拌现用，不得随意加稀释剂。
      1. 涂料开包后先用机械搅匀，再混合调制。
      2. 每种涂装方法加多少稀释剂或水，应依说明书。水性涂料应以干净的自来水稀释，加入量不宜多于 5%。
      3. 混匀后应照说明书熟化，并在规定的混合使用期内用完。
      4. 应现调现用；过了混合使用期的涂料严禁再用。
    en: |
      Paint shall be stirred until uniform and used as it is mixed. Thinner shall not be added at will.
      1. Once opened, paint is stirred mechanically until uniform before it is mixed.
      2. The proportion of thinner or water for each method shall follow the data sheet. Water-borne paint shall be thinned with clean tap water, which should not exceed 5%.
      3. Mixed paint shall be left for the induction time in the data sheet, and used up within its pot life.
      4. Paint shall be mixed as it is needed. Paint past its pot life must never be used.
    stage: coating
    limits:
      - { key: added-water, item: 水性涂料的加水量（宜） | Water added to water-borne paint (recommended), characteristic: process, unit: '%', limit: ≤ 5 }
  - number: 11.3.3
    title: 涂装环境 | Conditions for painting
    zh: |
      涂装时的气温、相对湿度等应满足涂料说明书，此外：
      1. 说明书没有规定温湿度的：
      - 气温宜在 5 °C～38 °C，相对湿度不应超过 85%；
      - 涂醇溶性无机富锌底漆时，相对湿度要高于 50%，不足 50% 应洒水加湿；
      - 钢材表面不高于 40 °C，并比露点高 3 °C。
      2. 待涂表面不得结露。
      3. 强烈日晒下不应涂装。
      4. 雨、雾、雪天不应露天涂装。风力超过 4 级，不宜做无气喷涂或空气喷涂；超过 5 级，不宜在室外喷涂。
      5. 涂后 4 h 之内应加保护，不应让雨淋或沙尘侵袭。
      6. 干燥和养护的时间应依说明书。说明书没有写的，不应淋雨、泡水的时间为：溶剂型涂料 4 h，水性涂料 24 h。
    en: |
      Air temperature, relative humidity and other conditions shall meet the paint's data sheet. In addition:
      1. Where the data sheet sets no temperature or humidity:
      - the air should be at 5 °C to 38 °C, and relative humidity shall not exceed 85%;
      - alcohol-borne inorganic zinc-rich primer needs relative humidity above 50%, and below 50% water shall be sprinkled to raise it;
      - the steel surface is no hotter than 40 °C, and 3 °C above the dew point.
      2. There shall be no condensation on the surface.
      3. Paint shall not be applied in strong sunshine.
      4. Paint shall not be applied in the open in rain, fog or snow. Above wind force 4, airless and air spraying should not be done; above force 5, spraying should not be done outdoors.
      5. For 4 h after painting, the work shall be protected from rain, sand and dust.
      6. Drying and curing times shall follow the data sheet. Where it is silent, solvent-borne paint shall be kept from rain and immersion for 4 h, and water-borne paint for 24 h.
    stage: coating
    limits:
      - { key: air-temperature, item: 涂装环境温度（宜） | Air temperature for painting (recommended), characteristic: environment, unit: °C, limit: 5 ~ 38, note: 说明书无规定时 | Where the data sheet is silent }
      - { key: humidity, item: 涂装的相对湿度 | Relative humidity for painting, characteristic: environment, unit: '%', limit: ≤ 85, note: 说明书无规定时 | Where the data sheet is silent }
      - { key: zinc-humidity, item: 醇溶性无机富锌底漆的最低相对湿度 | Least relative humidity for alcohol-borne inorganic zinc-rich primer, characteristic: environment, unit: '%', limit: '> 50', note: 说明书无规定时；不足应洒水加湿 | Where the data sheet is silent; sprinkle water if it is lower }
      - { key: steel-temperature, item: 涂装时的钢材表面温度 | Steel surface temperature for painting, characteristic: environment, unit: °C, limit: ≤ 40, note: 说明书无规定时 | Where the data sheet is silent }
      - { key: dew-point, item: 钢材表面温度高出露点的量 | Steel surface temperature above the dew point, characteristic: environment, unit: °C, limit: ≥ 3, note: 说明书无规定时 | Where the data sheet is silent }
      - { key: wind-spraying, item: 无气喷涂、空气喷涂的风力等级（宜） | Wind force for airless and air spraying (recommended), characteristic: environment, unit: count, limit: ≤ 4 }
      - { key: wind-outdoors, item: 室外喷涂的风力等级（宜） | Wind force for spraying outdoors (recommended), characteristic: environment, unit: count, limit: ≤ 5 }
      - { key: protection, item: 涂装后防雨、防沙尘的时间 | Time protected from rain and dust after painting, characteristic: time, unit: h, limit: ≥ 4 }
      - { key: dry-solvent, item: 溶剂型涂料不淋雨、不泡水的时间 | Time that solvent-borne paint is kept from rain and immersion, characteristic: time, unit: h, limit: ≥ 4, note: 说明书无规定时 | Where the data sheet is silent }
      - { key: dry-water-borne, item: 水性涂料不淋雨、不泡水的时间 | Time that water-borne paint is kept from rain and immersion, characteristic: time, unit: h, limit: ≥ 24, note: 说明书无规定时 | Where the data sheet is silent }
  - number: 11.3.4
    title: 预涂 | Stripe coating
    zh: |
      自由边、焊缝、过焊孔、死角等处宜先预涂，宜用刷子或辊子。
      1. 预涂的涂料应调好黏度，并应充分润湿表面；不应有流挂、过厚或堆积等。
      2. 涂刷应朝一个方向，接茬应整齐；前后两道应互相垂直。上一道未实干，不宜涂下一道。
      3. 大面积涂高固体分的厚浆型涂料，不宜刷涂或辊涂。
    en: |
      Free edges, welds, weld access holes, awkward corners and the like should be stripe coated, and this should be by brush or roller.
      1. The paint's viscosity shall be adjusted and the surface fully wetted, with no runs, excess thickness or build-up.
      2. Strokes shall run one way and join neatly, and successive coats shall cross at right angles. The next coat should not go on until the last is dry through.
      3. High-solids, high-build paint should not be brushed or rolled over large areas.
  - number: 11.3.5
    title: 重涂间隔 | Overcoating interval
    zh: 涂层与涂层之间应留重涂间隔，其最长、最短时间应依涂料说明书。
    en: There shall be an interval between coats. Its maximum and minimum shall follow the paint's data sheet.
  - number: 11.3.6
    title: 除锈至涂装的时间 | Time from rust removal to painting
    zh: |
      除锈之后宜在 4 h 内涂装。
      在车间里，或在湿度较低的晴天于室外作业，间隔也不应长于 12 h。
    en: |
      Painting should follow rust removal within 4 h.
      In the shop, or outdoors on a fine day of low humidity, the interval shall not exceed 12 h.
    stage: coating
    unit: h
    limits:
      - { key: interval, item: 除锈至涂装的间隔（宜） | Time from rust removal to painting (recommended), characteristic: time, limit: ≤ 4 }
      - { key: interval-dry, item: 除锈至涂装的间隔（车间内或低湿度晴天） | Time from rust removal to painting (in the shop or on a fine dry day), characteristic: time, limit: ≤ 12 }
  - number: 11.3.7
    title: 工地焊缝处暂不涂装 | Leaving site welds unpainted
    zh: |
      工地焊缝两边应依表 11.3.7 留出一段先不涂。
      也可在焊缝及其两边涂上不妨碍焊接质量的防腐涂料。
    en: |
      The strip left unpainted for the time being on each side of a site weld shall meet Table 11.3.7.
      The weld and its sides may instead be given a protective paint that does not affect weld quality.
  - number: 11.3.8
    title: 金属涂层上的过渡层 | Tie coat on metal coatings
    zh: 在镀上或热喷上的锌层、铝层等表面涂防腐涂料之前，宜先涂一道过渡层。
    en: Galvanised, aluminised, zinc-sprayed, aluminium-sprayed and similar surfaces should have a tie coat before they are painted.
  - number: 11.3.9
    title: 补涂 | Touching up
    zh: |
      1. 涂层或镀层被现场焊接、火焰校正、暴晒、擦碰等损坏而生锈或泛出白锌盐的，应先处理表面，去掉锈、焊渣、焊疤、毛刺及灰尘、油污、水等，再照原来的涂装要求补涂。
      2. 运输中碰坏的涂层，以及焊接烧坏之处等，应照原来的涂装要求补涂。
      3. 在现场补涂之前，应把旧涂层上的油脂、污垢和灰尘等除净。
    en: |
      1. Where site welding, flame straightening, sun, scuffing or the like has damaged a coating and left rust or white zinc salts, the surface shall be prepared and cleared of rust, slag, weld scars, burrs, dust, oil, water and the like. It shall then be recoated to the original specification.
      2. Knocks in transport, weld burns and the like shall be recoated to the original specification.
      3. Before touching up on site, grease, dirt, dust and other contaminants shall be removed from the existing coating.
  - number: 11.3.10
    title: 外观、颜色与光泽 | Appearance, colour and gloss
    zh: 涂层的外观、颜色和光泽应满足设计文件；宜做样板封存，供比对。
    en: The coating's appearance, colour and gloss shall meet the design documents. A sample panel should be made and sealed for comparison.
  - section: 11.4
    title: 金属热喷涂防腐涂装 | Thermally sprayed metal
  - number: 11.4.1
    title: 热喷涂方法 | Spraying methods
    zh: 金属热喷涂可用气喷，也可用电喷，都应满足 GB/T 9793。
    en: Metal may be flame sprayed or arc sprayed, and the work shall meet GB/T 9793.
  - number: 11.4.2
    title: 表面处理至热喷涂的时间 | Time from preparation to spraying
    zh: |
      表面处理后应在 12 h 内热喷涂。
      下雨、潮湿或有盐雾时，间隔不应长于 2 h。
    en: |
      Spraying shall follow surface preparation within 12 h.
      In rain, damp or salt mist, the interval shall not exceed 2 h.
    stage: coating
    unit: h
    limits:
      - { key: interval, item: 表面处理至热喷涂的间隔 | Time from preparation to thermal spraying, characteristic: time, limit: ≤ 12 }
      - { key: interval-damp, item: '表面处理至热喷涂的间隔（雨天、潮湿、盐雾） | Time from preparation to thermal spraying (rain, damp or salt mist)', characteristic: time, limit: ≤ 2 }
  - number: 11.4.3
    title: 热喷涂作业 | Spraying practice
    zh: |
      所用压缩空气应干燥而清洁。
      1. 喷枪宜垂直于表面，应匀速移动。相邻两层的走枪方向应成直角，交叉覆盖。
      2. 每遍宜喷 25 µm～80 µm 厚。同一层里，相邻喷涂带应搭接带宽的 1/3。
      3. 气温低于 5 °C，或钢材表面“低于露点 3 °C”时，应停喷。
    en: |
      The compressed air shall be dry and clean.
      1. The gun should be square to the surface, and shall move at an even speed. Successive layers shall cross at right angles.
      2. Each pass should be 25 µm to 80 µm thick. Bands within a layer shall overlap by 1/3 of their width.
      3. Spraying shall stop when the air is below 5 °C, or the steel surface is "3 °C below the dew point".
    stage: coating
    variables:
      b: 喷涂带宽度 | Width of a sprayed band | width
    limits:
      - { key: pass-thickness, item: 热喷涂每遍的厚度（宜） | Thickness of one sprayed pass (recommended), characteristic: coating-thickness, unit: µm, limit: 25 ~ 80 }
      - { key: overlap, item: 喷涂带的重叠宽度 | Overlap of sprayed bands, characteristic: process, unit: mm, limit: ≥ b/3, note: 本条写作 1/3，此处作下限 | Given as 1/3 and taken here as a minimum }
      - { key: air-temperature, item: 热喷涂的大气温度 | Air temperature for thermal spraying, characteristic: environment, unit: °C, limit: ≥ 5 }
      - { key: dew-point, item: 热喷涂时表面温度高出露点的量 | Surface temperature above the dew point for thermal spraying, characteristic: environment, unit: °C, limit: doubtful ≥ -3 }
    errata:
      - kind: misprint
        cells: [dew-point]
        what: 照字面读，表面比露点低 3 °C 才停喷，那时钢材早已结露。 | Read literally, spraying stops only when the surface is 3 °C below the dew point, by which time the steel is already wet.
        reading: 当是表面高出露点不足 3 °C 即停，与第 11.3.3 条对涂料的要求一致。 | Probably stop when the surface is less than 3 °C above the dew point, as clause 11.3.3 has it for paint.
  - number: 11.4.4
    title: 封闭 | Sealing
    zh: 热喷涂层上的封闭剂或第一道封闭涂料宜刷涂，并应满足第 11.3 节。
    en: The sealer or first sealing coat on sprayed metal should be brushed on, and shall meet section 11.3.
  - section: 11.5
    title: 热浸镀锌防腐涂装 | Hot-dip galvanising
  - number: 11.5.1
    title: 镀锌量 | Coating mass
    zh: 每单位面积镀上的锌量应满足设计文件。
    en: The mass of zinc per unit area shall meet the design documents.
  - number: 11.5.2
    title: 镀锌的依据与防变形 | Standard, and preventing distortion
    zh: 热浸镀锌应满足 GB/T 19355.2，并应设法避免受热变形。
    en: Hot-dip galvanising shall meet GB/T 19355.2, with measures to prevent heat distortion.
  - number: 11.5.3
    title: 镀锌后的矫正 | Straightening after galvanising
    zh: |
      镀锌引起的弯曲、扭曲，应以延压、滚轧、千斤顶等机械办法矫正，宜垫上木方等。
      不得加热矫正。
    en: |
      Bow or twist caused by galvanising shall be straightened mechanically, by pressing, rolling, jacking or the like. Timber blocks or similar should be used as padding.
      Heat shall not be used.
  - section: 11.6
    title: 质量要求 | Quality
  - number: 11.6.1
    title: 过程检查 | Checks during the work
    zh: |
      涂装过程中应检查以下等项：
      1. 环境（表面处理之前和涂装之前）：相对湿度与露点，待涂表面的温度，风速。
      2. 结构性处理：飞溅、叠片、咬边，粗糙的焊缝，锐边，焊烟与油污，包扎物。
      3. 表面处理：粗糙度；清洁度，即有无锈、氧化皮、油污和灰尘等。
      4. 涂装：设备、工具、通风和包扎物；涂料的混合、稀释、搅拌与存放；预涂或补涂；湿膜厚度。
    en: |
      Checks during coating shall include, among others:
      1. Conditions, before preparation and before coating: relative humidity, dew point, surface temperature and wind speed.
      2. Dressing of the steelwork: spatter, laminations, undercut, rough welds, sharp edges, weld fume, oil and masking.
      3. Surface preparation: profile, and cleanliness from rust, scale, oil, dust and the like.
      4. Application: equipment, tools, ventilation and masking; mixing, thinning, stirring and storage of paint; stripe coats or touching up; and wet film thickness.
  - number: 11.6.2
    title: 完工检查 | Checks on completion
    zh: |
      涂完后应检查：
      1. 外观：色泽均匀，看不到明显的流挂、漆雾或污染等。
      2. 缺陷：没有漏喷、针孔、气泡，也没有流挂、起皱、起皮等。
      3. 干膜厚度：应在每道涂层硬干之后测。
    en: |
      Checks after coating shall include:
      1. Appearance: even colour, with no obvious runs, overspray, contamination or the like.
      2. Flaws: no misses, pinholes, blisters, runs, wrinkling, peeling or the like.
      3. Dry film thickness, which shall be measured after each coat is hard dry.
  - number: 11.6.3
    title: 涂装验收 | Acceptance of coating
    zh: 涂装质量应依 GB 50205 验收。
    en: Coating shall be accepted to GB 50205.
  - number: 11.6.4
    title: 金属涂层的验收 | Acceptance of metal coatings
    zh: 热喷涂和热浸镀锌的质量，应依 GB/T 9793、GB/T 11373 等标准验收。
    en: Thermally sprayed and hot-dip galvanised coatings shall be accepted to GB/T 9793, GB/T 11373 and other such standards.
