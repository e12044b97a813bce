chapter: 8
title: 焊接 | Welding
clauses:
  - section: 8.1
    title: 一般要求 | General
  - number: 8.1.1
    title: 焊接工艺 | Welding procedure
    zh: |
      焊接工艺应以评定报告为依据编写。
      施焊应严格照办，不得擅自改动。
    en: |
      The welding procedure shall be written from the qualification report.
      It shall be followed strictly and shall not be changed at will.
  - number: 8.1.2
    title: 焊接环境 | Conditions for welding
    zh: |
      宜在室内或有防风防雨设施的地方焊接。
      - 相对湿度不应超过 80%。
      - 气温：焊低合金钢应至少 5 °C，焊低碳钢应至少 0 °C。
      温度或湿度达不到的，应先采取有效的工艺措施再焊。
    en: |
      Welding should be done indoors or under shelter from wind and rain.
      - Relative humidity shall not exceed 80%.
      - The air shall be at least 5 °C for low-alloy steel, and at least 0 °C for low-carbon steel.
      If the temperature or humidity is outside these, effective process measures shall be taken before welding.
    stage: welding
    unit: °C
    limits:
      - key: humidity
        item: 焊接环境相对湿度 | Relative humidity for welding
        characteristic: environment
        limit: ≤ 80
        unit: '%'
        note: 达不到时应先采取有效工艺措施 | Otherwise effective process measures shall be taken first
      - key: air-low-alloy
        item: 焊接低合金钢的环境温度 | Air temperature for welding low-alloy steel
        characteristic: environment
        limit: ≥ 5
        note: 达不到时应先采取有效工艺措施 | Otherwise effective process measures shall be taken first
      - key: air-low-carbon
        item: 焊接低碳钢的环境温度 | Air temperature for welding low-carbon steel
        characteristic: environment
        limit: ≥ 0
        note: 达不到时应先采取有效工艺措施 | Otherwise effective process measures shall be taken first
  - number: 8.1.3
    title: 清理与引弧 | Cleaning and arc striking
    zh: |
      待焊区的有害物应在焊前除净。
      不应随便在不焊接的母材上引弧。
      焊完应除去焊缝上的熔渣和两旁的飞溅。
    en: |
      All harmful matter shall be removed from the weld area beforehand.
      The arc shall not be struck at will on parent metal outside the weld.
      Afterwards, slag shall be removed from the weld and spatter from both sides of it.
  - number: 8.1.4
    title: 焊材的准备 | Preparing consumables
    zh: |
      焊条、焊剂应照说明书烘干再用。
      应除净焊剂里的脏物和焊丝上的油、锈等。
      CO₂ 纯度应高于 99.5%。
    en: |
      Covered electrodes and flux shall be dried as their instructions say.
      Flux shall be cleaned of dirt, and wire of oil, rust and the like.
      CO₂ shall be more than 99.5% pure.
    stage: welding
    unit: '%'
    limits:
      - key: co2-purity
        item: CO₂ 气体纯度 | Purity of CO₂
        characteristic: process
        limit: '> 99.5'
  - number: 8.1.5
    title: 预热 | Preheat
    zh: |
      预热温度应由焊接性试验及工艺评定得出。
      焊缝每侧预热 100 mm 以上，在离焊缝 30～50 mm 处测温。
    en: |
      The preheat temperature shall come from weldability tests and procedure qualification.
      Preheat 100 mm or more on each side of the weld, and measure the temperature 30 to 50 mm from it.
    stage: welding
    unit: mm
    limits:
      - key: preheat-temperature
        item: 预热温度 | Preheat temperature
        characteristic: preheat
        words: 由焊接性试验及工艺评定得出 | Set by weldability tests and procedure qualification
        unit: °C
      - key: preheat-width
        item: 焊缝每侧的预热宽度 | Width preheated on each side of the weld
        characteristic: preheat
        limit: ≥ 100
      - key: measuring-distance
        item: 测温点至焊缝的距离 | Distance from the weld at which preheat is measured
        characteristic: preheat
        limit: 30 ~ 50
  - section: 8.2
    title: 定位焊 | Tack welds
  - number: 8.2.1
    title: 定位焊的尺寸 | Size of tack welds
    zh: |
      定位焊缝应离设计焊缝的端部 30 mm 以上，每段长 50～100 mm。
      间距和焊脚按组焊工艺。
    en: |
      A tack weld shall be 30 mm or more from the end of the designed weld, and is 50 to 100 mm long.
      The fit-up and welding procedure sets its spacing and leg size.
    stage: fit-up
    unit: mm
    limits:
      - key: end-distance
        item: 定位焊缝至设计焊缝端部 | Tack weld to the end of the designed weld
        characteristic: tack-weld
        limit: ≥ 30
      - key: length
        item: 定位焊缝长度 | Tack weld length
        characteristic: tack-weld
        limit: 50 ~ 100
  - number: 8.2.2
    title: 定位焊的缺陷 | Defects in tack welds
    zh: |
      裂纹、夹渣、焊瘤等都不应出现。
      定位焊开裂的，应在组装尺寸正确的前提下补焊定位焊，并除掉裂开的那段。
    en: |
      Tack welds shall have no cracks, slag inclusions, overlap or like defects.
      If one cracks, a new tack shall be added with the fit-up dimensions kept right, and the cracked one removed.
    stage: fit-up
    unit: mm
    limits:
      - key: defects
        item: 定位焊缝的裂纹、夹渣、焊瘤 | Cracks, slag inclusions and overlap in a tack weld
        characteristic: weld-imperfection
        limit: none
  - section: 8.3
    title: 焊接过程 | Welding operations
  - number: 8.3.1
    title: 起弧与熄弧 | Starting and stopping the arc
    zh: |
      起弧、熄弧应在引板上，离设计焊缝端部的距离为：
      - 粗丝埋弧自动焊，80 mm 以外；
      - 细丝埋弧焊、手工电弧焊及 CO₂ 气体保护焊，25 mm 以外。
    en: |
      The arc shall start and stop on the tabs, beyond these distances from the end of the designed weld:
      - 80 mm for automatic submerged arc welding with thick wire;
      - 25 mm for thin-wire submerged arc, manual arc and CO₂ gas-shielded welding.
    stage: welding
    unit: mm
    limits:
      - key: run-on-thick-wire
        item: 起、熄弧点至焊缝端部（粗丝埋弧焊） | Arc start or stop to the weld end, thick-wire submerged arc
        characteristic: process
        limit: ≥ 80
      - key: run-on-other
        item: 起、熄弧点至焊缝端部（细丝埋弧焊、手工焊、CO₂ 焊） | Arc start or stop to the weld end, thin-wire submerged arc, manual and CO₂
        characteristic: process
        limit: ≥ 25
  - number: 8.3.2
    title: 埋弧焊敲渣 | Chipping submerged arc slag
    zh: |
      埋弧焊的熔渣应等焊缝略冷再敲。
      敲渣处离熔池：细丝焊应超过 0.5 m，粗丝焊应超过 1 m。
    en: |
      Submerged arc slag shall be chipped only after the weld has cooled a little.
      Chipping shall be more than 0.5 m from the weld pool with thin wire, and more than 1 m with thick wire.
    stage: welding
    unit: m
    limits:
      - key: slag-thin-wire
        item: 敲渣处至熔池（细丝） | Chipping to the weld pool, thin wire
        characteristic: process
        limit: '> 0.5'
      - key: slag-thick-wire
        item: 敲渣处至熔池（粗丝） | Chipping to the weld pool, thick wire
        characteristic: process
        limit: '> 1'
  - number: 8.3.3
    title: 自动焊断弧 | Arc breaks in automatic welding
    zh: |
      自动焊中途不宜断弧。
      断了弧，应把停弧处刨出 1:5 的坡，再搭接引弧：粗丝搭 50 mm，细丝搭 25 mm。
      焊完应把搭接处磨顺。
    en: |
      The arc should not be broken in automatic welding.
      If it is, the stop shall be gouged to a 1:5 slope and the arc restarted with a lap of 50 mm for thick wire or 25 mm for thin wire.
      The lap shall be ground smooth afterwards.
  - number: 8.3.4
    title: 陶质衬垫 | Ceramic backing
    zh: |
      单面焊双面成型时，坡口背面应贴工艺指定的陶质衬垫，要严实、牢固。
    en: |
      For a weld made from one side with both faces formed, the ceramic backing named in the procedure shall be fixed tightly and firmly behind the groove.
  - section: 8.4
    title: 剪力钉的焊接 | Welding shear studs
  - number: 8.4.1
    title: 剪力钉工艺试验 | Stud procedure test
    zh: |
      电流、时间、焊钉伸出长度、提升高度等参数，应由工艺试验得出。
      按所得参数在试板上焊 20 个钉，拉伸、弯曲各试 10 个。
      结果都应满足 GB/T 10433 的`附录 A`。
    en: |
      Current, time, stud protrusion, lift and other parameters shall come from a procedure test.
      With them, weld 20 studs on a test plate; test 10 in tension and 10 in bending.
      All results shall meet `Annex A` of GB/T 10433.
  - number: 8.4.2
    title: 焊前清理与瓷环烘干 | Cleaning, and drying ferrules
    zh: |
      剪力钉头部和钢板上的待焊处应先除去锈、氧化皮、油、水等，板面要露出金属光泽；清理范围大于钉径的 2 倍。
      瓷环受了潮，应在烘箱里以 150 °C 烘 2 h 再用。
    en: |
      The stud end and the plate shall first be cleaned of rust, scale, oil, water and the like, the plate to bright metal over more than 2 times the stud diameter.
      Damp ceramic ferrules shall be oven-dried at 150 °C for 2 h before use.
    stage: welding
    unit: mm
    variables:
      d: 剪力钉直径 | Stud diameter | diameter
    limits:
      - key: cleaned-area
        item: 钢板待焊处的清理范围 | Size of the area cleaned on the plate
        characteristic: process
        limit: '> 2 d'
      - key: ferrule-drying
        item: 受潮瓷环的烘干 | Drying damp ferrules
        characteristic: process
        words: 150 °C，2 h | 150 °C for 2 h
  - number: 8.4.3
    title: 班前试焊 | Trial studs
    zh: |
      每个台班开焊之前，以及焊接条件变动时，应照规定工艺在试板上先焊 2 个钉。
      依第 9.4 节检验合格，才可焊到梁段上。
    en: |
      At the start of each shift, and whenever welding conditions change, 2 studs shall be welded on a test plate by the set procedure.
      Studs may be welded on the segment only after these pass section 9.4.
  - number: 8.4.4
    title: 剪力钉的施焊条件 | Conditions for stud welding
    zh: |
      剪力钉应平位焊；焊缝金属没有完全凝固，不得移动焊枪。
      以下任一情况不得焊钉：气温不到 0 °C；相对湿度超过 80%；板面潮湿。
    en: |
      Studs shall be welded in the flat position. The gun shall not be moved until the weld metal is fully solid.
      Studs shall not be welded if the air is below 0 °C, relative humidity is above 80%, or the plate is damp.
    stage: welding
    limits:
      - key: air-temperature
        item: 焊接剪力钉的环境温度 | Air temperature for stud welding
        characteristic: environment
        limit: ≥ 0
        unit: °C
      - key: humidity
        item: 焊接剪力钉的相对湿度 | Relative humidity for stud welding
        characteristic: environment
        limit: ≤ 80
        unit: '%'
  - section: 8.5
    title: 焊缝磨修和返修焊 | Grinding and repairing welds
  - number: 8.5.1
    title: 切除引板和临时件 | Removing tabs and temporary attachments
    zh: |
      引板、产品试板和临时连接件应以气割去除，切口磨平，不应伤及母材。
    en: |
      Tabs, production test plates and temporary attachments shall be flame-cut off and the cuts ground flush, without harm to the parent metal.
  - number: 8.5.2
    title: 应修磨的焊缝 | What is ground
    zh: |
      以下情况应磨顺：
      - 焊脚、焊波、余高等高于表 10 的上限；
      - 咬边超差，但不到 1 mm。
    en: |
      These shall be ground smooth:
      - welds whose leg, ripple, reinforcement or the like is over the upper limit in Table 10;
      - undercut that is out of tolerance but under 1 mm.
    errata:
      - kind: gap
        what: 不到 1 mm 的超差咬边按本条修磨，超过 1 mm 的按第 8.5.3 条补焊；恰为 1 mm 的超差咬边两条都未涉及。 | Out-of-tolerance undercut under 1 mm is ground under this clause, and over 1 mm is rewelded under clause 8.5.3. Exactly 1 mm falls under neither.
  - number: 8.5.3
    title: 可返修焊的缺陷 | What may be rewelded
    zh: |
      咬边深过 1 mm，或焊脚不够大，可补焊；方法为手工电弧焊或 CO₂ 气体保护焊。
    en: |
      Undercut over 1 mm, or an undersize leg, may be repaired by manual arc or CO₂ gas-shielded welding.
  - number: 8.5.4
    title: 清除缺陷 | Removing defects
    zh: |
      缺陷宜用碳弧气刨去除。
      应同时刨出便于补焊的坡口，再以砂轮磨去氧化皮，直到见金属光泽。
    en: |
      Defects should be removed by air carbon arc gouging.
      The gouge shall form a groove that suits the repair, and its scale be ground off to bright metal.
  - number: 8.5.5
    title: 清除裂纹 | Removing cracks
    zh: |
      裂纹应整条清除，并应从端头再向外多清 50 mm。
    en: |
      A crack shall be cut out over its whole length and for 50 mm beyond its ends.
    stage: welding
    unit: mm
    limits:
      - key: crack-removal
        item: 裂纹端向外多清除的长度 | Length cut out beyond the end of a crack
        characteristic: process
        limit: ≥ 50
  - number: 8.5.6
    title: 自动焊返修 | Repair by automatic welding
    zh: |
      以自动焊返修的，清除段两端应刨出 1:5 的坡。
    en: |
      For a repair by automatic welding, both ends of the excavation shall be gouged to a 1:5 slope.
  - number: 8.5.7
    title: 返修的检验与次数 | Inspection and number of repairs
    zh: |
      返修处应照原焊缝的质量要求检验。
      同一处返修不宜多于 2 次。
    en: |
      A repair shall be inspected to the quality required of the original weld.
      One place should not be repaired more than 2 times.
    stage: welding
    unit: count
    limits:
      - key: repairs
        item: 同一部位返修次数（宜） | Repairs at one place (recommended)
        characteristic: process
        limit: ≤ 2
  - number: 8.5.8
    title: 更换剪力钉 | Replacing studs
    zh: |
      剪力钉缺焊超过 90°，或有别的项目不合格，应换钉重焊。
    en: |
      A stud whose weld is missing over more than 90°, or that fails in any other way, shall be replaced by a newly welded one.
    stage: welding
    unit: °
    limits:
      - key: missing-weld
        item: 可不换钉的缺焊范围 | Arc of missing weld that does not require a new stud
        characteristic: weld-imperfection
        limit: ≤ 90
        note: 在此范围内可按第 8.5.9 条补焊 | Within it the weld may be repaired under clause 8.5.9
  - number: 8.5.9
    title: 剪力钉补焊 | Repairing stud welds
    zh: |
      缺焊在 90° 以内的，可用小直径的低氢焊条补上。
      - 应预热到 50～80 °C。
      - 引弧、熄弧应在缺焊段端部 10 mm 以外。
      - 焊脚应至少 6 mm。
    en: |
      Weld missing over 90° or less may be made good with a small low-hydrogen electrode.
      - Preheat shall be 50 to 80 °C.
      - The arc shall start and stop 10 mm beyond the ends of the missing length.
      - The leg shall be at least 6 mm.
    stage: welding
    unit: mm
    limits:
      - key: stud-preheat
        item: 剪力钉补焊的预热温度 | Preheat for repairing a stud weld
        characteristic: preheat
        limit: 50 ~ 80
        unit: °C
      - key: overrun
        item: 引、熄弧点至缺焊段端部 | Arc start or stop to the end of the missing length
        characteristic: process
        limit: ≥ 10
      - key: leg
        item: 剪力钉补焊的焊脚尺寸 | Leg size of a stud weld repair
        characteristic: leg-size
        limit: ≥ 6
  - number: 8.5.10
    title: 修磨方向 | Direction of grinding
    zh: |
      任何表面都应顺着主要受力方向修磨，让磨痕与之平行。
    en: |
      Every surface shall be ground along the main stress direction, with the marks parallel to it.
