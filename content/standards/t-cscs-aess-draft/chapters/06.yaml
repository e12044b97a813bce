chapter: 6
title: 涂装 | Coating
clauses:
  - section: 6.1
    title: 一般规定 | General
  - number: 6.1.1
    title: 材料和工艺 | Materials and process
    zh: |
      涂料和工艺应适合所用的涂层体系，做出设计规定的外观品质等级和涂装级别。
    en: |
      Materials and process shall suit the coating system, and achieve the specified appearance grade and coating level.
  - number: 6.1.2
    title: 各层的性能和匹配 | Performance and compatibility
    zh: |
      - 每一层都应满足相应标准，如 `GB 149078`、T/CECS 24、GB/T 30790。
      - 各层是否匹配应通盘考虑。底漆、中间层、防火层、面层和辅助层，应测试相容性、结合力、耐候及耐久性，并达到设计和规范要求。
      - 各层宜出自一个厂家。
    en: |
      - Each layer shall meet its standard, such as `GB 149078`, T/CECS 24 or GB/T 30790.
      - The layers shall be matched as a system. Primer and intermediate, fire, top and auxiliary coats shall be tested for compatibility, adhesion, weathering and durability, and meet the design and the codes.
      - All should come from one manufacturer.
    errata:
      - kind: misprint
        what: 防火涂料标准的编号印成了 `GB 149078`。 | The fire coating standard is cited as `GB 149078`.
        reading: 应为 GB 14907，见引用标准名录。 | GB 14907, as in the list of references.
  - number: 6.1.3
    title: 避免漆膜缺陷 | Avoiding film defects
    zh: |
      涂装工艺应做深化设计，过程和环境应受控，以免出现：
      - 剥落、开裂、龟裂、粉化、发软。
      - 针孔、缩孔、收缩、气泡、起泡。
      - 流挂、干喷、刷痕、桔皮、皱皮。
      - 色差、发花、褪色、渗色等。
    en: |
      The coating process shall be planned in detail, and it and the conditions controlled, to avoid:
      - Peeling, cracking, crazing, chalking and softness.
      - Pinholes, craters, shrinkage, bubbles and blisters.
      - Runs, dry spray, brush marks, orange peel and wrinkling.
      - Colour differences, mottling, fading, bleeding and the like.
  - number: 6.1.4
    title: 车间与现场的分工 | Shop and site coating
    zh: |
      哪些在车间涂、哪些在现场涂，应按构件大小、涂层体系、安装方案、运输条件等划定。
      末道面漆（不论何种体系），以及非膨胀型防火涂料连同其面层，宜等现场钢结构作业都结束再涂。
    en: |
      The split between shop and site coating shall follow from member size, coating system, erection plan, transport and so on.
      The last top coat of any system, and non-intumescent fire coating with its finish, should wait until all site steelwork is done.
  - section: 6.2
    title: 表面处理 | Surface preparation
  - number: 6.2.1
    title: 基本要求 | Basic requirements
    zh: |
      表面处理应先达到防腐、防火涂装所需的清洁度、粗糙度等。
    en: |
      Preparation shall first give the cleanliness, profile and so on that corrosion and fire protection need.
  - number: 6.2.2
    title: 原始锈蚀等级 | Initial rust grade
    zh: |
      按 GB/T 8923.1，钢材原有的锈蚀不应差于：
      - 制作安装级别 1 级：C 级。
      - 2、3、4 级：B 级。
    en: |
      Under GB/T 8923.1, the steel's initial rust grade shall be no worse than:
      - C for workmanship level 1.
      - B for levels 2, 3 and 4.
  - number: 6.2.3
    title: 缺陷处理等级 | Preparation of welds and edges
    zh: |
      应按表 3.0-2 对各级的要求，把表面处理到 GB/T 8923.3 的对应等级。
    en: |
      Surfaces shall be prepared to the grade of GB/T 8923.3 that corresponds to each level's requirements in Table 3.0-2.
    errata:
      - kind: xref
        what: 表 3.0-2 没有给任何级别指定 GB/T 8923.3 的等级。 | Table 3.0-2 assigns no grade of GB/T 8923.3 to any level.
  - number: 6.2.4
    title: 喷射除锈 | Blast cleaning
    zh: |
      - 除锈应用喷砂或抛丸。
      - 4 级构件除锈后，看得见的缺陷应焊补、打磨。
      - 不涂防火层的，应顾及喷射粗糙度会影响表面的平整观感。
    en: |
      - Rust shall be removed by air or wheel blasting.
      - At level 4, defects visible after blasting shall be filled by welding and ground.
      - Where there is no fire coating, the effect of the blast profile on the evenness of the finish shall be considered.
  - section: 6.3
    title: 车间涂装 | Shop coating
  - number: 6.3.1
    title: 基本要求 | Basic requirements
    zh: |
      涂装应先达到防腐防火的基本要求，并避开粉尘、漆雾、交叉污染等有损外观的因素。底漆应赶在返锈之前涂完。
    en: |
      Coating shall first meet the basic needs of corrosion and fire protection, and avoid dust, overspray, cross-contamination and whatever else harms appearance. Priming shall be finished before the cleaned steel rusts again.
  - number: 6.3.2
    title: 选材和计划 | Materials and planning
    zh: |
      材料、工艺应按涂层体系和涂装级别选。场地、设备、材料、人员等应按工程量、外观等级、进度等统筹安排。
    en: |
      Materials and process shall be chosen for the system and coating level. Space, equipment, materials, staff and so on shall be planned from the quantity, appearance grade, programme and the like.
  - number: 6.3.3
    title: 少用找平材料 | Filler as a last resort
    zh: |
      美观应尽量靠防腐涂料和防火材料自身做到。非用找平材料不可时，应充分考虑其粘结强度、耐久性、兼容性，及是否影响防火。
    en: |
      A good finish shall come as far as possible from the anti-corrosion and fire coatings themselves. Where filler is unavoidable, its bond strength, durability, compatibility and effect on fire performance shall be fully considered.
  - number: 6.3.4
    title: 无防火和膨胀型体系的找平 | Filler in systems without fire protection and intumescent systems
    zh: |
      - 无防火体系：找平宜安排在末道中间漆之前，干后整体打磨。末道中间漆宜用混气或有气喷涂。
      - 膨胀型体系：用了找平材料的，应连同它一起对整个体系做耐火测试加以验证。
    en: |
      - Without fire protection: filler should go on before the last intermediate coat, and be sanded all over when dry. That coat should be applied by air-assisted or conventional air spray.
      - Intumescent systems: if filler is used, the whole system with the filler shall be proved by a fire test.
    errata:
      - kind: misprint
        what: 前后两条都编为 6.3.4，分别讲无防火体系和膨胀型体系。 | Two clauses are both numbered 6.3.4, one on systems without fire protection and one on intumescent systems.
        reading: 两条都有效，此处合并列出。 | Both stand, and are given together here.
  - number: 6.3.5
    title: 非膨胀型体系 | Non-intumescent systems
    zh: |
      - 应设适当的预埋锚栓、加强网等，使涂层附着更牢、整体更强。
      - 确实要找平的，找平材料应在防火层外面；其粘结强度、耐候性、耐久性等应不逊于防火层，也不损害防火性能，宜做耐火测试验证。
    en: |
      - Suitable anchor pins, reinforcing mesh or the like shall be used to improve adhesion and strength.
      - Filler, if truly needed, shall go outside the fire coating, at least equal it in bond strength, weathering, durability and so on, and not harm fire performance. This should be proved by a fire test.
  - number: 6.3.6
    title: 面漆 | Top coat
    zh: |
      - 宜涂 2 道；末道宜等现场钢结构作业都结束再涂。
      - 为免色差，一眼能看到的范围内，宜用同样的涂法和同一批次的面漆。
    en: |
      - There should be 2 coats, the last after all site steelwork is done.
      - To avoid colour differences, one method and one production batch should be used within one field of view.
  - section: 6.4
    title: 包装、运输与堆放 | Packing, transport and storage
  - number: 6.4.1
    title: 包装 | Packing
    zh: |
      涂完验收合格的构件，应留在车间等涂层固化透了再包。应逐件缠上有一定厚度的软材料，以胶带固定。
    en: |
      Coated and accepted members shall stay in the shop until fully cured. Each shall then be wrapped separately in soft material of some thickness, and taped.
  - number: 6.4.2
    title: 吊具和叉车 | Slings and forklifts
    zh: |
      起吊应用布吊带。叉车货叉应缠上有一定厚度的软材料，以胶带固定。
    en: |
      Slings shall be of fabric. Forks shall be wrapped in soft material of some thickness, and taped.
  - number: 6.4.3
    title: 储运 | Storage and transport
    zh: |
      存放和运输应使用专用托架，固定首选布带。构件彼此之间、构件与绑带之间应垫软垫。
    en: |
      Members shall rest on purpose-made racks, secured by preference with fabric straps. Soft pads shall separate them from each other and from the straps.
  - number: 6.4.4
    title: 工地堆放 | Storage on site
    zh: |
      堆放应方便查验、辨认。应以木方、平台等垫离地面，不使构件和包装受蚀变质，并应防雨。
    en: |
      Members shall be stacked for easy inspection and identification. They shall be kept off the ground on timbers, platforms or other supports, so that neither they nor their wrapping deteriorate, and be protected from rain.
  - section: 6.5
    title: 现场涂装 | Site coating
  - number: 6.5.1
    title: 基本要求 | Basic requirements
    zh: |
      车间涂装达不到要求的，可改在现场涂。现场同样应先达到防腐防火的基本要求，留意温湿度、风、粉尘、漆雾、交叉污染等对外观的影响，并备好登高设施。
    en: |
      Coating may be done on site where the shop cannot meet the requirements. It too shall first meet the basic needs of corrosion and fire protection, allow for temperature, humidity, wind, dust, overspray, cross-contamination and the like, and have suitable access at height.
  - number: 6.5.2
    title: 补漆 | Touching up
    zh: |
      接头等未涂之处和车间涂层破损之处，应先正确补漆，再修饰到所需的外观等级。
    en: |
      Unpainted joints, damaged shop coating and the like shall be properly touched up, then dressed to the required grade.
  - number: 6.5.3
    title: 现场焊缝 | Site welds
    zh: |
      现场焊缝都应先按制作安装级别打磨，再逐层补涂。露出的底材与旧涂层交界处要磨成斜坡。
    en: |
      Every site weld shall be ground to the member's workmanship level, then given each coat. The edge of the existing coating is feathered where it meets bare steel.
  - number: 6.5.4
    title: 面漆修补 | Repairing the top coat
    zh: |
      - 小块修补，宜在现场凭色卡或仪器比色，调出最接近的颜色。
      - C 级、D 级，或用金属色面漆时，宜等各工序都完成，再整体喷一遍面漆，使外观一致。
    en: |
      - For small repairs, the colour should be matched as closely as possible on site, by colour card or instrument.
      - At grades C and D, or with a metallic top coat, a last overall coat should be sprayed after all other work, for a uniform look.
  - number: 6.5.5
    title: 其他要求 | Other requirements
    zh: |
      其余与车间涂装相同。
    en: |
      Otherwise site coating follows the rules for shop coating.
  - section: 6.6
    title: 维护与修补 | Maintenance and repair
  - number: 6.6.1
    title: 定期保养 | Regular care
    zh: |
      使用期间应定期检查、保养涂层，需要时修补，以延长寿命。损坏到了大修的程度，应安排大修。
    en: |
      In service the coating shall be inspected and maintained regularly, and repaired as needed, to extend its life. It shall be overhauled when the damage is extensive enough.
  - number: 6.6.2
    title: 褪色和失光 | Fading and loss of gloss
    zh: |
      涂层没坏，只是面漆褪色、失光等有碍观瞻的，可经检查评估后重涂面漆。
    en: |
      Where the coating is sound but fading, loss of gloss or the like spoils its look, it may be inspected, assessed and given a new top coat.
  - number: 6.6.3
    title: 局部损坏 | Local damage
    zh: |
      局部出现开裂、脱落、生锈等，应检查评估，拟定修补方案。面漆宜整体重喷，使外观均匀。
    en: |
      Local cracking, peeling, rust and the like shall be inspected and assessed, and a repair plan made. The top coat should be resprayed all over for a uniform look.
  - number: 6.6.4
    title: 大面积损坏 | Widespread damage
    zh: |
      大片出现开裂、脱落、生锈等，应全面检查评估，照现场涂装的工序、工艺拟定大修方案，并充分顾及材料和工艺会怎样影响外观。
    en: |
      Widespread cracking, peeling, rust and the like shall be fully inspected and assessed. An overhaul shall be planned on the steps and methods of site coating, with full regard to how materials and process affect appearance.
