chapter: 9
title: 焊接 | Welding
clauses:
  - section: 9.1
    title: 一般要求 | General
  - number: 9.1.1
    title: 焊接工艺评定 | Welding procedure qualification
    zh: 焊接工艺评定应在钢梁开工前完成，依据是设计要求和附录 C。
    en: Welding procedures shall be qualified to the design and to Annex C before fabrication starts.
  - number: 9.1.2
    title: 焊材与保护气体 | Consumables and shielding gas
    zh: |
      焊材应经工艺评定选定。
      焊条、焊剂使用前应照产品说明书烘干。
      应除净焊丝表面的油、锈和混入焊剂的脏物等。
      气体纯度：CO₂ 应至少为 99.5%，Ar 应至少为 99.9%。
    en: |
      Consumables shall be chosen by procedure qualification.
      Covered electrodes and flux shall be dried for use as the maker's instructions say.
      Oil and rust on wire, dirt in flux and the like shall be removed.
      CO₂ shall be at least 99.5% pure, and Ar at least 99.9%.
    stage: welding
    unit: '%'
    limits:
      - { key: co2-purity, item: CO₂ 气体纯度 | Purity of CO₂, characteristic: process, limit: ≥ 99.5 }
      - { key: argon-purity, item: 氩气纯度 | Purity of argon, characteristic: process, limit: ≥ 99.9 }
  - number: 9.1.3
    title: 预热与道间温度 | Preheat and interpass temperature
    zh: |
      预热温度、道间温度都应由工艺评定试验得出。
      一般在焊缝两侧各预热 100 mm 以上的宽度，测温点离焊缝 30 mm～50 mm。
    en: |
      Preheat and interpass temperatures shall come from the procedure qualification tests.
      Preheat generally covers 100 mm or more on each side of the weld, and is measured 30 mm to 50 mm from the weld.
    stage: welding
    unit: mm
    limits:
      - { key: preheat, item: 预热与道间温度 | Preheat and interpass temperature, characteristic: preheat, unit: °C, words: 由焊接工艺评定试验确定 | As set by procedure qualification tests }
      - { key: preheat-width, item: 焊缝每侧的预热宽度（一般） | Preheated width on each side of the weld (generally), characteristic: process, limit: ≥ 100 }
      - { key: measuring-point, item: 测温点至焊缝的距离 | Distance from the weld at which temperature is read, characteristic: process, limit: 30 ~ 50 }
  - number: 9.1.4
    title: 清理与引弧 | Cleaning and striking the arc
    zh: |
      焊前，待焊区域连同定位焊上的有害物应除净。
      母材上不焊接的部位不应引弧。
      焊后应除去焊缝上的熔渣及两旁的飞溅。
    en: |
      Before welding, all harmful matter shall be removed from the weld area, tack welds included.
      The arc shall not be struck on parent metal that is not to be welded.
      Afterwards, slag on the weld and spatter beside it shall be removed.
  - number: 9.1.5
    title: 焊接环境与时限 | Welding conditions and time limit
    zh: |
      宜在室内施焊。
      - 环境湿度应低于 80%。
      - 环境温度应至少为 5 °C。
      - 主要杆件装好后，宜在 24 h 之内焊接。
    en: |
      Welding should be done indoors.
      - Humidity shall be below 80%.
      - The air temperature shall be at least 5 °C.
      - Main members should be welded within 24 h of fit-up.
    stage: welding
    limits:
      - { key: humidity, item: 焊接环境湿度 | Humidity for welding, characteristic: environment, unit: '%', limit: < 80 }
      - { key: air-temperature, item: 焊接环境温度 | Air temperature for welding, characteristic: environment, unit: °C, limit: ≥ 5 }
      - { key: fit-up-to-welding, item: 主要杆件组装至焊接的时间（宜） | Time from fit-up to welding of main members (recommended), characteristic: time, unit: h, limit: ≤ 24 }
  - number: 9.1.6
    title: 焊接记录 | Welding records
    zh: 焊工应边焊边记录：杆件号，焊缝的部位与编号，焊接参数，操作者和日期。
    en: Welders shall record the member mark, the weld's location and number, the welding parameters, the operator and the date.
  - section: 9.2
    title: 定位焊 | Tack welds
  - number: 9.2.1
    title: 定位焊的焊材与工艺 | Consumables and procedure for tacking
    zh: 定位焊的焊材和工艺，同工艺评定时所用的一样。
    en: Tack welds use the same consumables and procedure as were qualified.
  - number: 9.2.2
    title: 定位焊的尺寸 | Size and spacing of tack welds
    zh: |
      - 定位焊应离开设计焊缝的端头 30 mm 以上。
      - 每段长 50 mm～100 mm，间隔 400 mm～600 mm。
      - 板厚在 50 mm 以上或不超过 8 mm 的，间隔应缩小。
      - 焊脚不应超过设计焊脚的 1/2。
      - U 形肋上每段长 40 mm～50 mm，间隔 300 mm～400 mm。
    en: |
      - A tack weld shall be 30 mm or more from the end of the design weld.
      - Tacks are 50 mm to 100 mm long and 400 mm to 600 mm apart.
      - The spacing shall be closer on plate 50 mm or thicker, and on plate no thicker than 8 mm.
      - The leg shall not exceed 1/2 of the design leg.
      - On U-ribs, tacks are 40 mm to 50 mm long and 300 mm to 400 mm apart.
    stage: fit-up
    unit: mm
    variables:
      K: 设计焊脚尺寸 | Design leg size | mm
    limits:
      - { key: end-distance, item: 定位焊至焊缝端部 | Tack weld to the end of the weld, characteristic: tack-weld, limit: ≥ 30 }
      - { key: length, item: 定位焊长度 | Tack weld length, characteristic: tack-weld, limit: 50 ~ 100 }
      - { key: spacing, item: 定位焊间距 | Tack weld spacing, characteristic: tack-weld, limit: 400 ~ 600, note: 板厚 50 mm 以上或不超过 8 mm 时应缩小 | Shall be closer on plate 50 mm or thicker or no thicker than 8 mm }
      - { key: leg, item: 定位焊焊脚尺寸 | Tack weld leg size, characteristic: tack-weld, limit: ≤ K/2 }
      - { key: u-rib-length, item: U 形肋定位焊长度 | Tack weld length on U-ribs, characteristic: tack-weld, limit: 40 ~ 50 }
      - { key: u-rib-spacing, item: U 形肋定位焊间距 | Tack weld spacing on U-ribs, characteristic: tack-weld, limit: 300 ~ 400 }
  - number: 9.2.3
    title: 定位焊的缺陷 | Flaws in tack welds
    zh: |
      定位焊上不应出现裂纹、焊瘤、夹渣之类的缺陷。
      定位焊裂开时，应依次：查清原因；除掉裂开的焊缝；确保杆件尺寸无误后重新点固。
    en: |
      Tack welds shall have no cracks, overlap, slag inclusions or similar flaws.
      If one cracks, the cause shall be found first. The cracked weld shall then be removed and the joint tacked again with the member held to its correct size.
  - section: 9.3
    title: 焊接过程 | Making the weld
  - number: 9.3.1
    title: 起弧与熄弧位置 | Where to start and stop
    zh: |
      起弧、熄弧都应在引板上，与设计焊缝端头的距离：
      - 粗丝埋弧自动焊，80 mm 以外；
      - 细丝埋弧焊、焊条电弧焊（手工焊）、CO₂ 气体保护焊，25 mm 以外。
    en: |
      The arc shall start and stop on the tabs, beyond the end of the design weld by:
      - 80 mm or more for automatic submerged arc welding with thick wire;
      - 25 mm or more for thin-wire submerged arc, shielded metal arc and CO₂ gas-shielded welding.
    stage: welding
    unit: mm
    limits:
      - { key: thick-wire, item: 起、熄弧点至焊缝端部（粗丝埋弧焊） | Start or stop beyond the weld end (thick-wire submerged arc), characteristic: other-size, limit: ≥ 80 }
      - { key: other, item: '起、熄弧点至焊缝端部（手工焊、CO₂ 焊、细丝埋弧焊） | Start or stop beyond the weld end (manual, CO₂ or thin-wire submerged arc)', characteristic: other-size, limit: ≥ 25 }
  - number: 9.3.2
    title: 埋弧焊敲渣 | Chipping slag in submerged arc welding
    zh: |
      埋弧焊的熔渣应等焊缝略微冷却再敲。
      敲渣处离熔池：细丝焊应超过 500 mm，粗丝焊应超过 1000 mm。
    en: |
      Slag shall be chipped from a submerged arc weld only after it has cooled a little.
      Chipping shall be more than 500 mm from the weld pool with thin wire, and more than 1000 mm with thick wire.
    stage: welding
    unit: mm
    limits:
      - { key: thin-wire, item: 敲渣处至熔池（细丝） | Slag chipping to weld pool (thin wire), characteristic: process, limit: '> 500' }
      - { key: thick-wire, item: 敲渣处至熔池（粗丝） | Slag chipping to weld pool (thick wire), characteristic: process, limit: '> 1000' }
  - number: 9.3.3
    title: 自动焊断弧 | Interrupted automatic welds
    zh: |
      自动焊中途不宜断弧。万一断弧：
      - 应把停弧的地方刨出 1:5 的斜坡；
      - 重新引弧时应搭接，粗丝焊搭 50 mm，细丝焊搭 25 mm；
      - 焊完应把搭接处磨匀顺。
    en: |
      An automatic weld should not be interrupted. If it is:
      - the stop shall be gouged to a 1:5 slope;
      - the restart shall lap it by 50 mm with thick wire, or 25 mm with thin wire;
      - the lap shall be ground smooth afterwards.
    stage: welding
    limits:
      - { key: restart-lap, item: 断弧后重新引弧的搭接长度 | Lap at the restart of an interrupted weld, characteristic: process, words: 粗丝焊 50 mm，细丝焊 25 mm | 50 mm with thick wire and 25 mm with thin wire }
  - number: 9.3.4
    title: 陶质衬垫 | Ceramic backing
    zh: 单面焊、双面成型时，坡口背面应贴上工艺指定的陶质衬垫，并贴得严密、牢固。
    en: For a weld made from one side and formed on both, the ceramic backing named in the procedure shall be fixed tightly and firmly behind the groove.
  - section: 9.4
    title: 圆柱头焊钉的焊接 | Stud welding
  - number: 9.4.1
    title: 焊钉的工艺评定 | Qualifying stud welding
    zh: 焊钉焊接的工艺评定应依照附录 D。
    en: Stud welding procedures shall be qualified to Annex D.
  - number: 9.4.2
    title: 焊前清理与瓷环烘干 | Cleaning and drying ferrules
    zh: |
      焊钉头部和钢板上的待焊处，焊前应除去锈、氧化皮、油污和水分等有害物；钢板的清理范围大于焊钉直径的 2 倍。
      瓷环受了潮，应先放入烘箱，以 150 °C 烘 2 h 再用。
    en: |
      Rust, scale, oil, moisture and other harmful matter shall be removed before welding from the stud end, and from the plate over more than 2 times the stud diameter.
      Damp ceramic ferrules shall be dried in an oven at 150 °C for 2 h before use.
    stage: welding
    variables:
      d: 焊钉直径 | Stud diameter | diameter
    limits:
      - { key: cleaned-area, item: 钢板待焊处的清理范围 | Size of the cleaned area on the plate, characteristic: process, unit: mm, limit: '> 2 d' }
      - { key: ferrule-drying, item: 受潮瓷环的烘干 | Drying damp ferrules, characteristic: process, words: 150 °C 烘 2 h | 150 °C for 2 h }
  - number: 9.4.3
    title: 班前试焊 | Trial studs at the start of a shift
    zh: |
      每个台班开焊之前，应照焊接工艺在试板上先焊 2 个焊钉，并锤击弯到 30° 检验。
      合格才可正式焊接；不合格应找出原因再焊，直至合格。
    en: |
      Before each shift, 2 studs shall be welded to a test plate by the procedure and hammered over to 30°.
      Production may start only if they pass. If they fail, the cause shall be found and the trial repeated until it passes.
  - number: 9.4.4
    title: 焊钉的施焊位置与环境 | Position and conditions for stud welding
    zh: |
      焊钉应平位焊接。焊缝金属尚未完全凝固时，焊枪不应挪动。
      数量不多的平位、立位及其他位置的焊钉，也可手工焊。
      气温低于 0 °C，或相对湿度超过 80%、钢板表面潮湿，都不应焊焊钉。
    en: |
      Studs shall be welded in the flat position. The gun shall not be moved until the weld metal has fully solidified.
      A small number of studs in the flat, vertical or other positions may be welded by hand.
      Studs shall not be welded when the air is below 0 °C, or when relative humidity is above 80% or the plate is damp.
    stage: welding
    limits:
      - { key: air-temperature, item: 焊钉焊接的环境温度 | Air temperature for stud welding, characteristic: environment, unit: °C, limit: ≥ 0 }
      - { key: humidity, item: 焊钉焊接的相对湿度 | Relative humidity for stud welding, characteristic: environment, unit: '%', limit: ≤ 80 }
  - section: 9.5
    title: 焊缝磨修和返修焊 | Grinding and repair welding
  - number: 9.5.1
    title: 切除引板和试板 | Removing tabs and test plates
    zh: 杆件焊完，应气割去掉两端的引板、工艺板或产品试板，再把切口磨平；不应伤到杆件。
    en: After welding, tabs, temporary plates and production test plates shall be flame cut from the ends and the cuts ground flush. The member shall not be damaged.
  - number: 9.5.2
    title: 应修磨的焊缝 | Welds to be ground
    zh: |
      以下情况应磨至匀顺：
      - 焊脚、焊波、余高等高于表 10 的上限；
      - 咬边不足 1 mm。
    en: |
      These shall be ground smooth:
      - welds whose leg size, ripple, reinforcement or the like exceeds the upper limit of Table 10;
      - undercut of less than 1 mm.
    errata:
      - kind: gap
        what: 咬边不足 1 mm 的修磨，超过 1 mm 的返修焊（第 9.5.3 条），恰为 1 mm 的没有规定。第 14.2.5 条则要求涂装前把深 0.8 mm 以上的咬边补焊。 | Undercut under 1 mm is ground and over 1 mm is rewelded (clause 9.5.3), so exactly 1 mm is not covered. Clause 14.2.5 meanwhile has undercut of 0.8 mm or more rewelded before coating.
        reading: 要涂装的表面，按较严的 0.8 mm 掌握。 | On surfaces to be coated, the stricter 0.8 mm governs.
  - number: 9.5.3
    title: 咬边与焊脚不足的返修 | Repairing undercut and undersize legs
    zh: 焊脚不够，或咬边大于 1 mm 的，可用手工焊返修。
    en: An undersize leg, or undercut of more than 1 mm, may be repaired by manual welding.
  - number: 9.5.4
    title: 清除缺陷 | Removing flaws
    zh: |
      焊接缺陷应以碳弧气刨或别的机械方法去除，同时应刨出便于返修的坡口。
      坡口面的氧化皮应以砂轮磨去，直到见金属光泽。
    en: |
      Weld flaws shall be removed by air carbon arc gouging or another mechanical method, leaving a groove suited to the repair.
      Scale shall be ground from the groove faces down to bright metal.
  - number: 9.5.5
    title: 裂纹的清除长度 | Length to remove at a crack
    zh: 清除焊接裂纹时，两端应各多清 50 mm。
    en: A weld crack shall be removed for 50 mm beyond each of its ends.
    stage: welding
    limits:
      - { key: beyond-crack, item: 裂纹每端向外多清除的长度 | Length removed beyond each end of a crack, characteristic: process, unit: mm, limit: ≥ 50, note: 本条写作 50 mm，此处作下限 | Given as 50 mm and taken here as a minimum }
  - number: 9.5.6
    title: 埋弧焊返修 | Repair by submerged arc welding
    zh: 以埋弧焊返修的，清除段的两头应刨出 1:5 斜坡。
    en: For a repair by submerged arc welding, both ends of the excavation shall be gouged to a 1:5 slope.
  - number: 9.5.7
    title: 返修焊的预热 | Preheat for repairs
    zh: 返修时的预热应比正常预热高 30 °C～50 °C。
    en: Preheat for a repair shall be 30 °C to 50 °C above the normal preheat.
    stage: welding
    limits:
      - { key: extra-preheat, item: 返修焊预热温度的提高量 | Extra preheat for a repair weld, characteristic: preheat, unit: °C, limit: 30 ~ 50 }
  - number: 9.5.8
    title: 返修的检验与次数 | Inspection and number of repairs
    zh: |
      返修后的焊缝应以原焊缝的质量标准检验。
      同一处返修不应多于 2 次。
    en: |
      A repair shall be inspected to the quality standard of the original weld.
      The same spot shall not be repaired more than 2 times.
    stage: welding
    limits:
      - { key: repairs, item: 同一部位的返修次数 | Repairs at one spot, characteristic: process, unit: count, limit: ≤ 2 }
    errata:
      - kind: conflict
        cells: [repairs]
        what: 返修不超过两次，本条用“不应”，第 10.2.3 条却用“不宜”。 | The cap of two repairs is "shall not" here, but only "should not" in clause 10.2.3.
        reading: 按较严的“不应”执行。 | Apply the stricter "shall not".
