chapter: 8
title: 焊接 | Welding
clauses:
  - section: 8.1
    title: 一般要求 | General
  - number: 8.1.1
    title: 工艺评定 | Procedure qualification
    zh: |
      焊接工艺评定应在制造开工之前做完，依据是设计和附录 C。
    en: |
      Welding procedures shall be qualified, to the design and Annex C, before manufacture starts.
  - number: 8.1.2
    title: 焊接顺序 | Welding sequence
    zh: |
      焊接顺序和工艺应合理，使变形和残余应力较小。
    en: |
      A sound sequence and procedure shall be used, to reduce distortion and residual stress.
  - number: 8.1.3
    title: 焊工资格 | Welders
    zh: |
      焊工应经考试取证，作业不得超出证书认定的范围。
    en: |
      Welders shall be tested and certified, and may work only within the scope of their certificates.
  - number: 8.1.4
    title: 焊材与气体 | Consumables and gases
    zh: |
      - 焊材应由焊接工艺评定选定。
      - 焊条、焊剂应照说明书烘干后再用。
      - 焊剂里的脏物和焊丝表面的油、锈等应除净。
      - 气体纯度应至少为：CO₂ 99.5%，Ar 99.9%。
    en: |
      - Consumables shall be chosen by welding procedure qualification.
      - Covered electrodes and flux shall be baked to the maker's instructions before use.
      - Flux shall be free of dirt, and wire free of oil, rust and the like.
      - Gas purity shall be at least 99.5% for CO₂ and 99.9% for Ar.
    stage: welding
    unit: '%'
    limits:
      - key: co2
        item: CO₂ 气体纯度 | Purity of CO₂
        characteristic: process
        limit: ≥ 99.5
      - key: argon
        item: Ar 气体纯度 | Purity of argon
        characteristic: process
        limit: ≥ 99.9
  - number: 8.1.5
    title: 预热 | Preheat
    zh: |
      预热温度、道间温度应以焊接工艺评定试验为准。
      一般在焊缝两侧各预热 100 mm 以上；测温点离焊缝 30 mm～50 mm。
    en: |
      Preheat and interpass temperatures shall be set by the welding procedure qualification tests.
      The preheated zone is generally at least 100 mm on each side of the weld. Temperature is measured 30 mm to 50 mm from the weld.
    stage: welding
    unit: mm
    limits:
      - key: temperature
        item: 预热温度和道间温度 | Preheat and interpass temperature
        characteristic: preheat
        words: 由焊接工艺评定试验确定 | Set by procedure qualification tests
        unit: °C
      - key: zone
        item: 焊缝每侧的预热范围（一般） | Preheated zone on each side of the weld (generally)
        characteristic: process
        limit: ≥ 100
      - key: measuring-point
        item: 测温点到焊缝的距离 | Distance from the weld at which temperature is measured
        characteristic: process
        limit: 30 ~ 50
  - number: 8.1.6
    title: 清理与引弧 | Cleaning and arc strikes
    zh: |
      - 焊前：待焊区连同定位焊上的有害物应除净。
      - 焊时：母材上不焊接的部位不应引弧。
      - 焊后：应清掉焊缝上的熔渣和两旁的飞溅。
    en: |
      - Before welding, all harmful matter shall be removed from the weld zone, tack welds included.
      - The arc shall not be struck on parent metal outside the joint.
      - After welding, slag on the weld and spatter beside it shall be removed.
  - number: 8.1.7
    title: 焊接环境 | Conditions for welding
    zh: |
      - 宜在室内焊接。
      - 相对湿度应低于 80%，环境温度不应低于 5 °C。
      - 组装完的构件宜在 24 h 内施焊。
    en: |
      - Welding should be done indoors.
      - Relative humidity shall be below 80%, and the air temperature no lower than 5 °C.
      - A member should be welded within 24 h of fit-up.
    stage: welding
    limits:
      - key: humidity
        item: 焊接环境相对湿度 | Relative humidity for welding
        characteristic: environment
        limit: < 80
        unit: '%'
      - key: air
        item: 焊接环境温度 | Air temperature for welding
        characteristic: environment
        limit: ≥ 5
        unit: °C
      - key: delay
        item: 组装到焊接的时间（宜） | Time from fit-up to welding (should)
        characteristic: time
        limit: ≤ 24
        unit: h
    errata:
      - kind: conflict
        cells: [air]
        what: 本条不允许在 5 °C 以下焊接，而 16.8.5 允许采取措施后焊到 -10 °C。 | This clause forbids welding below 5 °C, while 16.8.5 allows it down to -10 °C with precautions.
        reading: 本条可理解为车间的规定，16.8.5 为现场的规定。 | Read this as the shop rule and 16.8.5 as the site rule.
  - number: 8.1.8
    title: 焊接记录 | Welding records
    zh: |
      焊工应随焊随记：构件号，焊缝的部位和编号，焊接参数，操作者和日期。
    en: |
      Welders shall record the member mark, the location and number of the weld, the welding parameters, the operator and the date.
  - section: 8.2
    title: 定位焊 | Tack welds
  - number: 8.2.1
    title: 定位焊尺寸 | Size and spacing of tack welds
    zh: |
      - 位置：应离设计焊缝的端部 30 mm 以上。
      - 长度 50 mm～100 mm，间距 400 mm～600 mm。
      - 板厚在 50 mm 以上或不超过 8 mm 时，间距应缩到 200 mm～400 mm。
      - 焊脚不应小于 4 mm，也不应超过设计焊脚的 1/2。
    en: |
      - A tack weld shall be at least 30 mm from the end of the designed weld.
      - Its length is 50 mm to 100 mm, at a spacing of 400 mm to 600 mm.
      - On plate of 50 mm and over, or of 8 mm and under, the spacing shall be cut to 200 mm to 400 mm.
      - Its leg shall be at least 4 mm and no more than 1/2 of the design leg.
    stage: fit-up
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
      K: 设计焊脚尺寸 | Design leg size | mm
    limits:
      - key: from-end
        item: 定位焊到设计焊缝端部的距离 | Tack weld to the end of the designed weld
        characteristic: tack-weld
        limit: ≥ 30
      - key: length
        item: 定位焊长度 | Tack weld length
        characteristic: tack-weld
        limit: 50 ~ 100
      - key: spacing
        item: 定位焊间距 | Tack weld spacing
        characteristic: tack-weld
        limit:
          t ≤ 8: 200 ~ 400
          8 < t < 50: 400 ~ 600
          t ≥ 50: 200 ~ 400
      - key: leg
        item: 定位焊焊脚尺寸 | Tack weld leg size
        characteristic: tack-weld
        limit: ≥ 4 and ≤ K/2
    errata:
      - kind: conflict
        cells: [leg]
        what: 设计焊脚的 1/2 不足 4 mm 时，两个界限无法同时满足；标准没有说以哪一个为准。 | Where 1/2 of the design leg is under 4 mm, no tack weld can meet both bounds. The standard does not say which governs.
  - number: 8.2.2
    title: 定位焊质量 | Quality of tack welds
    zh: |
      定位焊不应带裂纹、夹渣、焊瘤之类的缺陷。
      定位焊开裂时，应依次：查明原因，清除裂开的焊缝，在构件尺寸正确的前提下重新定位焊。
    en: |
      Tack welds shall be free of cracks, slag inclusions, overlap and similar defects.
      If one cracks, the cause shall be found first. The cracked weld is then removed and replaced, with the member held to its correct size.
  - section: 8.3
    title: 焊接过程 | During welding
  - number: 8.3.1
    title: 起弧与熄弧 | Starting and stopping the arc
    zh: |
      起弧、熄弧应在引板上，离设计焊缝端部至少：
      - 80 mm：粗丝埋弧自动焊；
      - 30 mm：手工电弧焊、CO₂ 气体保护焊、细丝埋弧焊。
    en: |
      The arc shall be started and stopped on the tabs, beyond the end of the designed weld by at least:
      - 80 mm in automatic submerged arc welding with thick wire;
      - 30 mm in shielded metal arc, CO₂ gas-shielded and thin-wire submerged arc welding.
    stage: welding
    unit: mm
    limits:
      - key: thick-wire
        item: 起熄弧点到焊缝端部，粗丝埋弧焊 | Arc start or stop to weld end, thick-wire submerged arc
        characteristic: process
        limit: ≥ 80
      - key: other
        item: 起熄弧点到焊缝端部，手工焊、气体保护焊、细丝埋弧焊 | Arc start or stop to weld end, manual, gas-shielded or thin-wire submerged arc
        characteristic: process
        limit: ≥ 30
  - number: 8.3.2
    title: 断弧处理 | Interrupted automatic welds
    zh: |
      自动焊中途不宜断弧。
      一旦断弧，应把停弧处刨出 1:5 的斜坡，再搭接引弧：粗丝焊搭接 50 mm，细丝焊 25 mm。焊完应把搭接处磨匀顺。
    en: |
      An automatic weld should not be interrupted.
      If it is, the stop shall be gouged to a 1:5 slope and the arc restarted with an overlap of 50 mm (thick wire) or 25 mm (thin wire). The overlap shall then be ground smooth.
  - section: 8.4
    title: 圆柱头焊钉的焊接 | Stud welding
  - number: 8.4.1
    title: 焊钉工艺评定 | Qualification of stud welding
    zh: |
      焊钉焊接应做工艺评定，方法见附录 D。
    en: |
      The stud welding procedure shall be qualified under Annex D.
  - number: 8.4.2
    title: 焊前准备 | Preparation
    zh: |
      焊钉头部和钢板上的待焊处，焊前应除去锈、氧化皮、油污、水分等有害物；钢板的清理范围大于焊钉直径的 2 倍。
      瓷环受潮的，应先放入 150 °C 烘箱烘 2 h。
    en: |
      Rust, scale, oil, moisture and other harmful matter shall be removed from the stud end and from the plate, over more than 2 times the stud diameter.
      Damp ferrules shall be dried in an oven at 150 °C for 2 h before use.
    stage: welding
    unit: mm
    variables:
      d: 焊钉直径 | Stud diameter | diameter
    limits:
      - key: cleaned
        item: 钢板待焊部位的清理范围 | Area of plate cleaned for a stud
        characteristic: process
        limit: '> 2 d'
      - key: ferrules
        item: 受潮瓷环的烘干 | Drying of damp ferrules
        characteristic: process
        words: 150 °C，2 h | 150 °C for 2 h
  - number: 8.4.3
    title: 班前试焊 | Trial studs each shift
    zh: |
      每个台班开焊前，应照焊接工艺在试板上焊 2 个焊钉，检查外观，并锤弯 30° 检验，然后正式焊接。
      检验不过的，应找出原因再试焊，直至合格。
    en: |
      Before each shift, 2 studs shall be welded to a test plate by the procedure, inspected visually and hammered over to 30°. Production welding follows.
      If they fail, the cause shall be found and the trial repeated until they pass.
    errata:
      - kind: lost
        what: 正式焊接之前漏了“合格后”一类的条件。 | The condition that the trial studs must pass is missing before "production welding".
        reading: 从后半句看，试焊合格才可正式焊接。 | The rest of the clause implies that production starts only after they pass.
  - section: 8.5
    title: 焊缝磨修和返修焊 | Dressing and repair of welds
  - number: 8.5.1
    title: 切除引板 | Removing tabs
    zh: |
      焊完后，端部的引板、工艺板、产品试板应以气割去除，切口磨平，不应伤到母材。
    en: |
      After welding, tabs, temporary plates and production test plates at the ends shall be flame cut off without harming the parent metal, and the cuts ground flush.
  - number: 8.5.2
    title: 超限焊缝修磨 | Grinding oversize welds
    zh: |
      焊脚、焊波、余高等高于表 11 上限的，应磨到匀顺。
    en: |
      Where the leg size, ripple, reinforcement or the like is above the upper limit in Table 11, the weld shall be ground smooth.
  - number: 8.5.3
    title: 咬边与焊脚不足 | Undercut and undersize legs
    zh: |
      咬边未超差的，应磨匀顺。
      咬边超差或焊脚偏小的，可补焊返修，用手工电弧焊或 CO₂ 气体保护焊。
    en: |
      Undercut within the limit shall be ground smooth.
      Undercut beyond it, or an undersize leg, may be repaired by shielded metal arc or CO₂ gas-shielded welding.
  - number: 8.5.4
    title: 清除缺陷 | Removing defects
    zh: |
      焊接缺陷应以碳弧气刨或别的机械方法去除，同时刨成便于返修的坡口。
      坡口上的氧化皮应用砂轮磨去，直到见金属光泽。
    en: |
      Weld defects shall be removed by air carbon arc gouging or another mechanical means, leaving a groove that suits the repair weld.
      The groove shall be ground free of scale, to bright metal.
  - number: 8.5.5
    title: 裂纹清除长度 | Length removed at a crack
    zh: |
      清除焊接裂纹时，应从裂纹两端各多清 50 mm。
    en: |
      Removal of a weld crack shall extend 50 mm beyond each of its ends.
    stage: welding
    unit: mm
    limits:
      - key: beyond-crack
        item: 清除范围超出裂纹每端的长度 | Length removed beyond each end of a crack
        characteristic: process
        limit: ≥ 50
  - number: 8.5.6
    title: 埋弧焊返修 | Repair by submerged arc welding
    zh: |
      以埋弧焊返修时，清除段的两头应刨出 1:5 斜坡。
    en: |
      For a repair by submerged arc welding, both ends of the excavation shall be gouged to a 1:5 slope.
  - number: 8.5.7
    title: 返修预热 | Preheat for repairs
    zh: |
      返修时，预热应比正常焊接高 30 °C～50 °C。
    en: |
      Preheat for a repair weld shall be 30 °C to 50 °C above the normal preheat.
    stage: welding
    unit: °C
    limits:
      - key: extra-preheat
        item: 返修焊预热温度的提高量 | Extra preheat for a repair weld
        characteristic: preheat
        limit: 30 ~ 50
  - number: 8.5.8
    title: 返修的检验与次数 | Inspection and number of repairs
    zh: |
      返修焊缝的检验标准应与原焊缝相同。
      返修多于 2 次的，应找出原因，另订专项返修工艺措施。
    en: |
      A repair weld shall be inspected to the standard of the original weld.
      Beyond 2 repairs, the cause shall be found and a special repair procedure drawn up.
  - section: 8.6
    title: 外观检验 | Visual inspection
  - number: 8.6.1
    title: 焊缝外观 | Weld appearance
    zh: |
      每条焊缝都应全长检查外观，并应满足表 11。
      不应出现的缺陷有裂纹、未熔合、夹渣、焊瘤、弧坑未填满等。
    en: |
      Every weld shall be inspected visually over its whole length and shall meet Table 11.
      There shall be no cracks, lack of fusion, slag inclusions, overlap, unfilled craters or similar defects.
    stage: welding
    limits:
      - key: defects
        item: 裂纹、未熔合、夹渣、焊瘤、未填满的弧坑 | Cracks, lack of fusion, slag inclusions, overlap and unfilled craters
        characteristic: weld-imperfection
        limit: none
  - number: 8.6.2
    title: 产品试板外观 | Appearance of production test plates
    zh: |
      产品试板焊缝的外观要求应与产品焊缝一样。
    en: |
      Welds on production test plates shall meet the same appearance requirements as the product's welds.
  - section: 8.7
    title: 无损检验 | Non-destructive testing
  - number: 8.7.1
    title: 检测人员 | Testing personnel
    zh: |
      检测人员须有国家有关部门发的有效证件，经监理工程师确认才可上岗，作业不得超出证书认定的范围。
    en: |
      Testers must hold a valid certificate from the competent national body and be confirmed by the supervising engineer before starting. They may work only within the scope of the certificate.
  - number: 8.7.2
    title: 检测时机与范围 | When and what to test
    zh: |
      焊缝外观合格才能做无损检验，且应等到焊后 24 h；设计另有要求的按设计。
      内部质量等级、超声波探伤的范围和检验等级见表 12。
    en: |
      A weld may be tested only after passing visual inspection, and testing shall wait until 24 h after welding. Where the design has its own requirement, that governs.
      Table 12 gives the internal quality grades, the extent of ultrasonic testing and the testing levels.
    stage: welding
    unit: h
    limits:
      - key: wait
        item: 焊后到无损检验的时间 | Time from welding to non-destructive testing
        characteristic: time
        limit: ≥ 24
  - number: 8.7.3
    title: 检测方法与不合格处理 | Methods, and what follows a failure
    zh: |
      各方法应依据：
      - 超声（UT）：GB/T 11345—2023，缺陷按附录 E 评定；
      - 射线（RT）：GB/T 3323.1—2019，缺陷按附录 F 评定；
      - 磁粉（MT）：GB/T 26951 与 GB/T 26952—2011。
      另有三项要求：
      a) 局部超声探伤查出裂纹，或查出较多别的缺陷，该焊缝应扩大探伤，必要时可探全长。射线探伤查出超标缺陷，应在该处两端 250 mm～300 mm 内各加拍 1 处；再不合格，该端应一直拍到下一个射线抽探部位。
      b) 同一焊缝用了超声和射线而结论不同的，应两者各自达标才算合格。
      c) 不合格处应返修，不宜多于 2 次。返修处都用原方法 100% 复探，内部质量应达到该焊缝的要求。
    en: |
      The methods shall follow:
      - ultrasonic (UT): GB/T 11345—2023, with flaws assessed under Annex E;
      - radiographic (RT): GB/T 3323.1—2019, with flaws assessed under Annex F;
      - magnetic particle (MT): GB/T 26951 and GB/T 26952—2011.
      Three more rules apply:
      a) If partial ultrasonic testing finds a crack or many other flaws, more of that weld shall be tested, up to its full length if need be. If radiography finds an unacceptable flaw, 1 more exposure shall be taken within 250 mm to 300 mm at each end of it. If that fails too, radiography at the failing end shall go on to the next sampled spot.
      b) If ultrasonic and radiographic results on one weld disagree, it passes only when it meets the standard of each method.
      c) Failed areas shall be repaired, and should be repaired no more than 2 times. Every repair is retested 100% by the original method and shall reach the internal quality required of that weld.
    errata:
      - kind: conflict
        what: 本条按附录 E、附录 F 评定缺陷，附录 E 分 I、II 级；表 12 却把焊缝分为 B、C 级，按 GB/T 29712 和 GB/T 37910.1 验收。两套体系没有对应关系。 | Flaws are assessed here under Annex E and Annex F, and Annex E uses classes I and II. Table 12 grades welds B or C and accepts them to GB/T 29712 and GB/T 37910.1. Nothing maps one scheme to the other.
        reading: B 级可能对应 I 级，C 级对应 II 级；以哪一套为准，标准没有说。 | B probably answers to class I and C to class II. The standard does not say which scheme governs.
  - section: 8.8
    title: 产品试板检验 | Production test plates
  - number: 8.8.1
    title: 数量与试验 | Number and tests
    zh: |
      产品试板的数量见表 13，超声波探伤要求同对接焊缝。
      对接焊缝的试板在外观、探伤都合格后，做三项试验：接头拉伸，侧弯，焊缝金属的低温冲击。
      试件数和结果应满足焊接工艺评定的相应要求。
    en: |
      Production test plates are made in the numbers of Table 13 and tested ultrasonically as butt welds.
      Once a butt-weld test plate passes visual and non-destructive inspection, it gets joint tensile, side bend and low-temperature weld metal impact tests.
      The number of specimens and the results shall meet the rules for welding procedure qualification.
  - number: 8.8.2
    title: 试板的制作 | Making the test plates
    zh: |
      产品试板应接在构件上焊出。
      - 材质、厚度、轧制方向、坡口都应同所焊的对接板。
      - 长应至少 600 mm，每侧宽至少 150 mm。
      焊缝端部无法接试板的，可单独焊，但工艺、设备、地点都应与构件焊缝相同；不准在别处焊。
    en: |
      A production test plate shall be welded as an extension of the member.
      - It shall match the butted plates in material, thickness, rolling direction and groove.
      - It shall be at least 600 mm long and at least 150 mm wide on each side.
      If it cannot be attached at the end of the weld it may be welded separately, but with the same procedure and equipment and in the same place as the member. Welding it elsewhere is not allowed.
  - number: 8.8.3
    title: 试验不合格 | Failed tests
    zh: |
      试验不合格时，应先找出原因，再订方案处理。
    en: |
      If a test fails, the cause shall be found first, and the matter dealt with under a plan drawn up for it.
  - section: 8.9
    title: 圆柱头焊钉焊缝检验 | Inspection of stud welds
  - number: 8.9.1
    title: 弯曲检验 | Bend test
    zh: |
      弯曲检验每 100 个焊钉至少抽 1 个。
      把焊钉锤弯到 30°，焊缝及热影响区肉眼看不到裂缝即合格。不合格的，加倍抽检。
    en: |
      At least 1 stud in every 100 is bend tested.
      The stud is hammered over to 30°, and passes if no crack is visible in the weld or heat-affected zone. If it fails, the sample is doubled.
  - number: 8.9.2
    title: 焊钉补焊 | Repair of stud welds
    zh: |
      焊钉焊缝有缺陷，可手工补焊。
      - 补焊应超出缺陷两端各 10 mm，焊脚为 6 mm。
      - 板厚达到手工焊须预热的厚度时，应按手工焊的温度预热。
      焊缝不合格的焊钉应切掉，不应伤到母材；该处应磨平，再按原方法重焊焊钉。
    en: |
      A defective stud weld may be repaired by manual welding.
      - The repair shall run 10 mm past each end of the defect, with a 6 mm leg.
      - If the plate is thick enough to need preheat for manual welding, it shall be preheated to that same temperature.
      A stud whose weld is rejected shall be cut off without harming the parent metal. The spot shall be ground flat, and a new stud welded by the original method.
    stage: welding
    unit: mm
    limits:
      - key: beyond-defect
        item: 焊钉补焊超出缺陷每端的长度 | Stud repair weld beyond each end of the defect
        characteristic: process
        limit: ≥ 10
      - key: leg
        item: 焊钉补焊的焊脚 | Leg of a stud repair weld
        characteristic: leg-size
        words: 6 mm
  - number: 8.9.3
    title: 焊钉外观 | Appearance of stud welds
    zh: |
      螺柱焊后应及时敲去瓷环，检查外观。
      - 焊钉根部 360° 一圈都应均匀挤出焊脚。
      - 咬边深不超过 0.5 mm，长不超过焊钉直径的 1 倍。
      手工焊的焊钉，焊脚不应小于表 14 的值。
    en: |
      After stud welding the ferrule shall be knocked off promptly and the weld inspected.
      - An even collar shall be extruded through 360° around the base.
      - Undercut is to be no deeper than 0.5 mm and no longer than 1 stud diameter.
      Studs welded by hand shall have at least the leg size in Table 14.
    stage: welding
    unit: mm
    variables:
      d: 焊钉直径 | Stud diameter | diameter
    limits:
      - key: undercut-depth
        item: 焊钉咬边深度 | Depth of undercut at a stud
        characteristic: undercut
        limit: ≤ 0.5
      - key: undercut-length
        item: 焊钉咬边长度 | Length of undercut at a stud
        characteristic: weld-imperfection
        limit: ≤ d
