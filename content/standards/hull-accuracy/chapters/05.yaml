chapter: 5
title: 焊接标准 | Welding
clauses:
  - number: 5.0.1
    title: 对接焊缝余高 | Reinforcement of butt welds
    starts: 1. 对接焊的焊余
    zh: |
      对接焊缝不得低于板面。余高不得超过：
      - 3.5 mm，板厚 t 不超过 10 mm 时；
      - 4.5 mm，板厚 t 超过 10 mm 时。
    en: |
      A butt weld shall not lie below the plate surface. Its reinforcement shall not exceed:
      - 3.5 mm where the thickness t is 10 mm or less;
      - 4.5 mm where t is over 10 mm.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: reinforcement
        item: 对接焊缝余高 | Reinforcement of a butt weld
        characteristic: reinforcement
        limit:
          t ≤ 10: 0 ~ 3.5
          t > 10: 0 ~ 4.5
  - number: 5.0.2
    title: 焊脚尺寸 | Leg size
    starts: 2. 角焊缝的焊角
    zh: |
      角焊缝的实际焊脚必须至少达到 0.9 K，K 是规定的焊脚尺寸。
    en: |
      The actual leg of a fillet weld must be at least 0.9 K, where K is the specified leg size.
    stage: welding
    unit: mm
    variables:
      K: 规定的焊脚尺寸 | Specified leg size | mm
    limits:
      - key: leg
        item: 角焊缝焊脚尺寸 | Leg size of a fillet weld
        characteristic: leg-size
        limit: ≥ 0.9 K
    errata:
      - kind: misprint
        cells: [leg]
        what: 原文在不等式两边都用 K。 | The text uses K on both sides of the inequality.
        reading: 左边是实测焊脚，右边是规定焊脚。 | The measured leg is on the left, and the specified leg on the right.
  - number: 5.0.3
    title: 断续焊缝 | Intermittent welds
    starts: 3. 断续焊缝
    zh: |
      断续焊每一段的有效长度，不得短于图纸的规定。
    en: |
      The effective length of each run of an intermittent weld shall be no less than the drawing specifies.
    stage: welding
    unit: mm
    variables:
      L: 图纸规定的每段长度 | Length of each run on the drawing | mm
    limits:
      - key: length
        item: 断续焊每段的有效长度 | Effective length of each intermittent run
        characteristic: other-size
        limit: ≥ L
  - number: 5.0.4
    title: 包角焊 | Returns at weld ends
    starts: 4. 所以构件的角焊缝
    zh: |
      各构件的角焊缝，到切口处和构件末端都必须包角。
      - 包角处两面的焊脚不得小于设计值。
      - 包角焊不得有脱焊、弧坑未填满等缺陷。
    en: |
      Fillet welds on all members must be returned round cut-outs and member ends.
      - The legs on both sides of a return shall be no smaller than designed.
      - A return shall have no unwelded spots, unfilled craters or similar defects.
    stage: welding
    unit: mm
    variables:
      K: 设计焊脚尺寸 | Design leg size | mm
    limits:
      - key: leg
        item: 包角焊的焊脚尺寸 | Leg size of a weld return
        characteristic: leg-size
        limit: ≥ K
  - number: 5.0.5
    title: 焊缝外形 | Weld shape
    starts: 5. 焊缝外观应均匀
    zh: |
      焊缝外形应均匀。焊道之间、焊道同母材之间应平缓过渡，截面不得突变。
    en: |
      Welds shall look uniform. Beads shall blend gently into one another and into the parent metal, with no abrupt change of section.
  - number: 5.0.6
    title: 侧面角 | Flank angle
    starts: 6. 焊缝的侧面角
    zh: |
      焊缝侧面角 θ 必须在 90° 以下（不含）。附图在本文本中缺失。
    en: |
      The flank angle θ of a weld must be less than 90°. The figure is lost in this copy.
    stage: welding
    unit: °
    limits:
      - key: flank-angle
        item: 焊缝侧面角 θ | Flank angle θ of a weld
        characteristic: weld-profile
        limit: < 90
  - number: 5.0.7
    title: 表面凸凹 | Unevenness along a bead
    starts: 7. 焊道表面凸凹
    zh: |
      沿焊道 25 mm 长度内，表面的高低差（b - a）不得超过 2 mm。附图在本文本中缺失。
    en: |
      In any 25 mm of a bead, the difference in height (b - a) shall not exceed 2 mm. The figure is lost in this copy.
    stage: welding
    unit: mm
    limits:
      - key: unevenness
        item: 焊道表面高低差 | Height difference along a bead
        characteristic: weld-profile
        limit: ≤ 2 per 25 mm
  - number: 5.0.8
    title: 焊道间下凹 | Valleys between beads
    starts: 8. 多道多层焊
    zh: |
      多道多层焊的表面，焊道相叠处的凹沟深 a 不得超过 2 mm。附图在本文本中缺失。
    en: |
      On a multi-pass, multi-layer weld, the valley a where beads overlap shall be no deeper than 2 mm. The figure is lost in this copy.
    stage: welding
    unit: mm
    limits:
      - key: valley
        item: 焊道相叠处的下凹深度 a | Depth a of the valley between beads
        characteristic: weld-profile
        limit: ≤ 2
  - number: 5.0.9
    title: 宽度差 | Variation in width
    starts: 9. 对接焊缝焊道
    zh: |
      对接焊缝每 100 mm 长度内，宽窄相差不得超过 5 mm。
    en: |
      In any 100 mm of a butt weld, the bead width shall vary by no more than 5 mm.
    stage: welding
    unit: mm
    limits:
      - key: width-variation
        item: 对接焊缝的宽度差 | Variation in width of a butt weld
        characteristic: weld-profile
        limit: ≤ 5 per 100 mm
  - number: 5.0.10
    title: 不允许的缺陷 | Defects not allowed
    starts: 10. 焊缝不允许存在
    zh: |
      以下缺陷都不允许：表面裂纹，未熔合，烧穿，夹渣，弧坑未填满等。
    en: |
      Surface cracks, lack of fusion, burn-through, slag inclusions, unfilled craters and similar defects are not allowed.
    stage: welding
    limits:
      - key: defects
        item: 表面裂纹、烧穿、未熔合、未填满的弧坑 | Surface cracks, burn-through, lack of fusion and unfilled craters
        characteristic: weld-imperfection
        limit: none
      - key: slag
        item: 夹渣 | Slag inclusions
        characteristic: porosity
        limit: none
  - number: 5.0.11
    title: 流挂焊瘤 | Sagging lumps
    starts: 11. 焊缝表面不得有
    zh: |
      焊缝上流挂的焊瘤不得高过 2 mm。附图在本文本中缺失。
    en: |
      A sagging lump of overlap on a weld shall be no higher than 2 mm. The figure is lost in this copy.
    stage: welding
    unit: mm
    limits:
      - key: lump
        item: 流挂焊瘤的高度 | Height of a sagging lump
        characteristic: weld-imperfection
        limit: ≤ 2
  - number: 5.0.12
    title: 漫溢 | Overflow
    starts: 12. 焊缝表面不得存在
    zh: |
      不得有漫溢，即熔化金属流出焊缝，盖在没熔化的母材上。附图在本文本中缺失。
    en: |
      There shall be no overflow, where molten metal has run out of the weld on to unmelted parent metal. The figure is lost in this copy.
    stage: welding
    limits:
      - key: overflow
        item: 漫溢 | Overflow on to unmelted parent metal
        characteristic: weld-imperfection
        limit: none
  - number: 5.0.13
    title: 咬边 | Undercut
    starts: 13. 船体外板
    zh: |
      重要部位（船体外板、强力甲板、舱口围板等）的对接焊缝，咬边深度 d 最多：
      - 板厚 t 不超过 6 mm：0.3 mm，局部 0.5 mm；
      - 板厚 t 超过 6 mm：0.5 mm，局部 0.8 mm。
      其他部位的对接焊缝，以及角焊缝，最多：
      - 板厚 t 不超过 6 mm：0.5 mm；
      - 板厚 t 超过 6 mm：0.8 mm。
      附图在本文本中缺失。
    en: |
      In butt welds at important places (shell plating, strength deck, hatch coamings and the like), undercut depth d is at most:
      - 0.3 mm, or 0.5 mm locally, where the thickness t is 6 mm or less;
      - 0.5 mm, or 0.8 mm locally, where t is over 6 mm.
      In butt welds elsewhere, and in fillet welds, it is at most:
      - 0.5 mm where t is 6 mm or less;
      - 0.8 mm where t is over 6 mm.
      The figure is lost in this copy.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: important
        item: 咬边深度，外板、强力甲板、舱口围板等的对接焊缝 | Undercut depth, butt welds in shell, strength deck, hatch coamings and the like
        characteristic: undercut
        limit:
          t ≤ 6: ≤ 0.3
          t > 6: ≤ 0.5
        also:
          - key: local
            when: 局部 | Locally
            limit:
              t ≤ 6: ≤ 0.5
              t > 6: ≤ 0.8
      - key: other
        item: 咬边深度，其他对接焊缝及角焊缝 | Undercut depth, other butt welds and fillet welds
        characteristic: undercut
        limit:
          t ≤ 6: ≤ 0.5
          t > 6: ≤ 0.8
  - number: 5.0.14
    title: 表面气孔 | Surface pores
    starts: 14. 船体外板
    zh: |
      重要部位（船体外板、强力甲板、舱口围板等）的焊缝和水密焊缝，表面不允许有气孔。
      其余焊缝每 1 m 可有 2 个气孔，直径最大：
      - 1 mm，板厚 t 不超过 10 mm 时；
      - 1.5 mm，板厚 t 超过 10 mm 时。
    en: |
      No surface pores are allowed in welds at important places (shell plating, strength deck, hatch coamings and the like), or in welds that have to be watertight.
      Other welds may have 2 pores in 1 m, with a diameter of at most:
      - 1 mm where the thickness t is 10 mm or less;
      - 1.5 mm where t is over 10 mm.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: important
        item: 重要部位和水密焊缝的表面气孔 | Surface pores at important places and in watertight welds
        characteristic: porosity
        limit: none
      - key: count
        item: 其他焊缝的气孔数 | Number of pores in other welds
        characteristic: porosity
        limit: ≤ 2 per 1 m
        unit: count
      - key: diameter
        item: 其他焊缝的气孔直径 | Diameter of pores in other welds
        characteristic: porosity
        limit:
          t ≤ 10: ≤ 1
          t > 10: ≤ 1.5
  - number: 5.0.15
    title: 飞溅 | Spatter
    starts: 15. 所有焊缝
    zh: |
      每条焊缝上和周围的飞溅都必须除净。
    en: |
      All spatter must be removed from every weld and around it.
  - number: 5.0.16
    title: CO₂ 气体保护焊角焊缝 | Fillet welds by CO₂ gas-shielded welding
    starts: 16. CO₂气体保护焊
    zh: |
      CO₂ 气体保护焊的角焊缝，这些项目同前：焊脚、侧面角、焊道间下凹、流挂焊瘤、漫溢、咬边、表面气孔等。
      不同的有三项（附图缺失，a 没有定义）：
      1. 凸度 ΔZ 不超过 1 mm + 0.15 a；
      2. 凹度 ΔZ 不超过 0.3 mm + 0.05 a；
      3. 焊脚不对称偏差（原文又写作凸度）ΔZ 不超过 1 mm + 0.15 a，且不超过 2。
    en: |
      Fillet welds made by CO₂ gas-shielded welding follow the rules above for leg size, flank angle, valleys between beads, sagging lumps, overflow, undercut, surface pores and the like.
      Three things differ (the figures are lost, and a is not defined):
      1. convexity ΔZ is at most 1 mm + 0.15 a;
      2. concavity ΔZ is at most 0.3 mm + 0.05 a;
      3. inequality of the legs (which the text also calls convexity) ΔZ is at most 1 mm + 0.15 a, and no more than 2.
    stage: welding
    unit: mm
    variables:
      a: 尺寸 a（可能是焊喉厚度） | Dimension a (probably the throat thickness) | mm
    limits:
      - key: convexity
        item: CO₂ 焊角焊缝的凸度 | Convexity of a CO₂ fillet weld
        characteristic: reinforcement
        limit: ≤ 1 + 0.15 a
      - key: concavity
        item: CO₂ 焊角焊缝的凹度 | Concavity of a CO₂ fillet weld
        characteristic: weld-profile
        limit: ≤ 0.3 + 0.05 a
      - key: unequal-legs
        item: CO₂ 焊角焊缝的焊脚不对称 | Unequal legs of a CO₂ fillet weld
        characteristic: leg-size
        limit: doubtful ≤ min(1 + 0.15 a, 2)
    errata:
      - kind: conflict
        cells: [unequal-legs]
        what: 焊脚不对称一项重复了凸度的名称和公式，只多一个上限 2。 | The item on unequal legs repeats the name and formula for convexity, adding only a cap of 2.
        reading: 指焊脚不对称，上限 2 mm；公式可能是误抄。 | It is leg asymmetry with a 2 mm cap; the formula may have been copied in error.
      - kind: lost
        cells: [convexity, concavity, unequal-legs]
        what: 附图缺失，正文没有定义 a。 | The figures are lost, and the text does not define a.
        reading: 可能是角焊缝的焊喉厚度。 | Probably the throat thickness of the fillet.
        unverified: true
    audit:
      - figures: [16]
        reason: The item number, repeated before each of its three sub-items.
  - section: 5.17
    title: 埋弧自动焊标准 | Automatic submerged arc welding
  - number: 5.17.1
    title: 连续施焊 | Continuous welding
    starts: 17. 埋弧自动焊标准
    zh: |
      埋弧自动焊靠连续焊接工作，应保证焊缝连续。
      本文本写的是应“尽量中途停弧”，与这一目的相反。
    en: |
      Automatic submerged arc welding works continuously, and the weld shall be kept continuous.
      This copy says that the arc shall be "stopped midway as far as possible", which contradicts that purpose.
    errata:
      - kind: lost
        what: 句中漏了否定词，字面意思成了尽量停弧。 | A negative is missing, so the sentence literally asks for the arc to be stopped.
        reading: 应是尽量避免中途停弧。 | Avoid stopping the arc midway as far as possible.
  - number: 5.17.2
    title: 焊剂烘干 | Baking flux
    starts: 2. 焊剂在使用前
    zh: |
      焊剂必须先按技术要求烘焙，并保持干燥。
      - 熔炼型：250 °C，2 h。
      - 烧结型：350 °C，1 h。
      烘后在 80 °C～100 °C 保温待用。
    en: |
      Flux must be baked to the technical requirements before use, and kept dry.
      - Fused flux: 250 °C for 2 h.
      - Agglomerated flux: 350 °C for 1 h.
      It is then held at 80 °C to 100 °C until used.
    stage: welding
    unit: °C
    limits:
      - key: fused
        item: 熔炼型焊剂的烘焙 | Baking of fused flux
        characteristic: process
        words: 250 °C，2 h | 250 °C for 2 h
      - key: agglomerated
        item: 烧结型焊剂的烘焙 | Baking of agglomerated flux
        characteristic: process
        words: 350 °C，1 h | 350 °C for 1 h
      - key: holding
        item: 焊剂保温温度 | Holding temperature of flux
        characteristic: process
        limit: 80 ~ 100
    errata:
      - kind: ocr
        what: 本文本把温度里度的符号写成了上标 0。 | This copy has a raised 0 for the degree sign in the temperatures.
        reading: 都是摄氏度。 | All are degrees Celsius.
  - number: 5.17.3
    title: 焊前清理 | Cleaning before welding
    starts: 3. 焊前应清除
    zh: |
      坡口和焊缝两侧 50 mm 以内，焊前应除去锈、油污和油漆。
      本文本在括号里的一项例外中途中断。
    en: |
      Before welding, rust, oil and paint shall be removed from the groove and from 50 mm on each side of the weld.
      This copy breaks off in the middle of an exception in brackets.
    stage: welding
    unit: mm
    limits:
      - key: cleaned
        item: 埋弧焊焊缝两侧的清理范围 | Width cleaned on each side of a submerged arc weld
        characteristic: process
        limit: ≥ 50
    errata:
      - kind: lost
        what: 本文本到“不包括车间”为止，其后全部缺失；第 1 页也缺失。 | This copy stops at "not including shop", and everything after is missing, as is page 1.
        reading: 这项例外可能是车间底漆。 | The exception is probably shop primer.
