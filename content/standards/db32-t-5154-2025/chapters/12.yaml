chapter: 12
title: 预拼装 | Trial assembly
clauses:
  - section: 12.1
    title: 一般要求 | General
  - number: 12.1.1
    title: 事前检查 | Checks beforehand
    zh: |
      确认胎架完好、安全设施可靠、工具和仪器状态良好。
    en: |
      Check that the jig is sound, the safety provisions reliable, and the tools and instruments in good order.
  - number: 12.1.2
    title: 立式与卧式 | Upright or lying
    zh: |
      预拼装可立着做，也可卧着做。
    en: |
      Trial assembly may be upright or horizontal.
  - number: 12.1.3
    title: 预拼装胎架 | Jigs
    zh: |
      预拼装应有相应的胎架，其强度、刚度、平整度应达标。
    en: |
      A suitable jig shall be provided, with the strength, stiffness and flatness required.
  - number: 12.1.4
    title: 每轮节段数 | Segments in each round
    zh: |
      每轮应至少拼 2 个节段；拼完留下 1 段，参加下一轮。
    en: |
      Each round shall have at least 2 segments. When it is done, 1 segment stays for the next round.
  - number: 12.1.5
    title: 先检验后预拼 | Inspection first
    zh: |
      块体、节段应先通过检验，再参加整体预拼装。
    en: |
      Blocks and segments shall pass inspection before they join the overall trial assembly.
  - number: 12.1.6
    title: 检测温度 | Temperature for measuring
    zh: |
      宜在温度不变的时段检测；温度波动应在 ±2 °C 之内。
    en: |
      The assembly should be measured while the temperature is steady. The variation shall be within ±2 °C.
    stage: trial-assembly
    unit: °C
    limits:
      - key: variation
        item: 预拼装检测时的温度变化 | Temperature variation while a trial assembly is measured
        characteristic: environment
        limit: ±2
  - number: 12.1.7
    title: 匹配件 | Match fittings
    zh: |
      预拼装完，装焊临时连接用的匹配件，照规定打上编号。
    en: |
      After trial assembly, the match fittings for temporary connection are fitted, welded and numbered as specified.
  - number: 12.1.8
    title: 偏差积累 | Build-up of deviations
    zh: |
      每轮都应防止偏差朝同一方向（正或负）累积。
    en: |
      In each round, care shall be taken that deviations do not build up in one direction, plus or minus.
  - section: 12.2
    title: 端面传力钢塔立式预拼装 | Upright trial assembly of end-bearing towers
  - number: 12.2.1
    title: 去毛刺 | Deburring
    zh: |
      接触面边上的机加工毛刺会影响金属接触率，应在检查前去掉。
    en: |
      Machining burrs at the edges of the contact faces affect the metal contact ratio, and shall be removed before it is checked.
  - number: 12.2.2
    title: 密贴的判定 | Judging contact
    zh: |
      金属接触率应用 0.04 mm 塞尺检查：插入不深于板厚的 1/3 算密贴，更深应判不密贴。
      测点依设计规定。各顶紧处都应留检查记录。
    en: |
      Metal contact shall be checked with a 0.04 mm feeler gauge. A point is in contact if the gauge enters no more than 1/3 of the plate thickness; otherwise it shall be judged not in contact.
      The design sets the measuring points. Every bearing location shall have a record.
    stage: trial-assembly
    unit: mm
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: feeler-depth
        item: 密贴处 0.04 mm 塞尺的插入深度 | Entry of a 0.04 mm feeler gauge at a point in contact
        characteristic: other-size
        limit: ≤ t/3
  - number: 12.2.3
    title: 试孔器 | Gauge pin
    zh: |
      用比设计孔径小 1.0 mm 的试孔器检查，100% 的螺栓孔应能自由通过。
    en: |
      A gauge pin 1.0 mm smaller than the design hole shall pass freely through 100% of the bolt holes.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: pass-rate
        item: 通孔率，试孔器比设计孔径小 1.0 mm | Holes passed by a pin 1.0 mm under the design diameter
        characteristic: hole-pass-rate
        limit: ≥ 100
  - number: 12.2.4
    title: 允许偏差 | Permitted deviations
    zh: |
      端面传力钢塔立着预拼时，应满足表 21。
    en: |
      The upright trial assembly of an end-bearing tower shall meet Table 21.
  - section: 12.3
    title: 非端面传力钢塔立式预拼装 | Upright trial assembly of non-end-bearing towers
  - number: 12.3.1
    title: 调整与检测 | Adjusting and checking
    zh: |
      预拼时调整长度、拱度、旁弯等，并检测对接间隙、接口错边等工艺项目。超差的需修整。
    en: |
      During trial assembly, length, camber, sweep and the like are adjusted, and butt gaps, joint misalignment and similar items are checked. Anything out of tolerance needs correcting.
  - number: 12.3.2
    title: 允许偏差 | Permitted deviations
    zh: |
      非端面传力钢塔立着预拼时，应满足表 22。
    en: |
      The upright trial assembly of a non-end-bearing tower shall meet Table 22.
  - section: 12.4
    title: 端面传力钢塔卧式预拼装 | Horizontal trial assembly of end-bearing towers
  - number: 12.4.1
    title: 温度与轴向力 | Temperature and axial force
    zh: |
      拼装和检测都应选温度不变的时段。
      应加上所需的轴向力，使端面达到金属接触率。
    en: |
      Both assembly and measurement shall be done while the temperature is steady.
      The axial force needed to secure the metal contact ratio shall be applied.
  - number: 12.4.2
    title: 去毛刺 | Deburring
    zh: |
      接触面边上的机加工毛刺应先去掉，再查金属接触率。
    en: |
      Machining burrs at the edges of the contact faces shall be removed before the metal contact ratio is checked.
  - number: 12.4.3
    title: 密贴的判定 | Judging contact
    zh: |
      金属接触率应用 0.2 mm 塞尺检查：插入不深于板厚的 1/4 算密贴，更深算不密贴。
    en: |
      Metal contact shall be checked with a 0.2 mm feeler gauge. A point is in contact if the gauge enters no more than 1/4 of the plate thickness; otherwise it is not.
    stage: trial-assembly
    unit: mm
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: feeler-depth
        item: 密贴处 0.2 mm 塞尺的插入深度 | Entry of a 0.2 mm feeler gauge at a point in contact
        characteristic: other-size
        limit: ≤ t/4
  - number: 12.4.4
    title: 试孔器 | Gauge pin
    zh: |
      用比设计孔径小 1.0 mm 的试孔器检查，100% 的螺栓孔应能自由通过。
    en: |
      A gauge pin 1.0 mm smaller than the design hole shall pass freely through 100% of the bolt holes.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: pass-rate
        item: 通孔率，试孔器比设计孔径小 1.0 mm | Holes passed by a pin 1.0 mm under the design diameter
        characteristic: hole-pass-rate
        limit: ≥ 100
  - number: 12.4.5
    title: 允许偏差 | Permitted deviations
    zh: |
      端面传力钢塔卧着预拼时，偏差见表 23。
    en: |
      The horizontal trial assembly of an end-bearing tower follows Table 23.
  - number: 12.5
    title: 非端面传力钢塔卧式预拼装 | Horizontal trial assembly of non-end-bearing towers
    zh: |
      这类钢塔卧着预拼时，应满足表 24。
    en: |
      The horizontal trial assembly of such a tower shall meet Table 24.
