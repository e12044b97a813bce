chapter: 6
title: 配件安装 | Installation of fittings
clauses:
  - number: 6.0.1
    title: 配件的质量 | Quality of fittings
    zh: |
      配件应带合格证明；组装质量、安装尺寸都应与设计文件相符。
    en: |
      Fittings shall come with certificates of conformity. Their assembly and installed dimensions shall meet the design documents.
  - number: 6.0.2
    title: 安装方位 | Orientation
    zh: |
      配件应按设计文件规定的方位安装。
    en: |
      Fittings shall be oriented as the design documents specify.
  - number: 6.0.3
    title: 管板和管架 | Tube sheets and supports
    zh: |
      安装应做到：
      1. 中间管板、中间管架、端管板是铸件的，严禁敲打、摔撞。
      2. 中间管板、端管板的垂直度不应超过 10.0 mm，管孔的同心度不应超过 4.0 mm。
      3. 卧管的管架，标高允许差 ±2.0 mm。
      4. 立管的管架，标高和水平位置都允许差 ±2.0 mm。
    en: |
      Installation shall meet these requirements:
      1. Cast intermediate tube sheets, intermediate supports and end tube sheets must never be hammered, dropped or knocked.
      2. Intermediate and end tube sheets shall be vertical within 10.0 mm, and their tube holes concentric within 4.0 mm.
      3. Supports for horizontal tubes may deviate in level by ±2.0 mm.
      4. Supports for vertical tubes may deviate by ±2.0 mm in both level and plan position.
    stage: erection
    unit: mm
    limits:
      - key: plumbness
        item: 中间管板、端管板的垂直度 | Verticality of intermediate and end tube sheets
        characteristic: plumbness
        limit: ≤ 10.0
      - key: concentricity
        item: 管孔同心度 | Concentricity of tube holes
        characteristic: axis-offset
        limit: ≤ 4.0
      - key: horizontal-level
        item: 卧管管架标高 | Level of supports for horizontal tubes
        characteristic: level
        limit: ±2.0
      - key: vertical-level
        item: 立管管架标高 | Level of supports for vertical tubes
        characteristic: level
        limit: ±2.0
      - key: vertical-position
        item: 立管管架水平位置 | Plan position of supports for vertical tubes
        characteristic: position
        limit: ±2.0
    errata:
      - kind: xref
        what: 条文说明中编号为 6.0.3 的一条讲的是弹簧吊架，与本条无关。 | The commentary numbered 6.0.3 is about spring hangers, not this clause.
        reading: 它说明的是 6.0.4。 | It belongs to 6.0.4.
  - number: 6.0.4
    title: 弹簧支吊架 | Spring hangers
    zh: |
      安装应做到：
      1. 应先找正支承梁，再装支吊架；类型和安装荷载应与设计文件相符。
      2. 就位后，应检查在安装荷载下受力是否均衡。
      3. 承载后，标尺应指在安装荷载处，并作记录。炉管升温后，应检查工作荷载位置，调到设计文件的规定。
    en: |
      Installation shall meet these requirements:
      1. Hangers shall be fitted after their supporting beams are aligned. Their type and installation load shall meet the design documents.
      2. Once they are in place, the balance of load under the installation load shall be checked.
      3. Under load, the scale shall read the installation load, and this is recorded. When the tubes are hot, the operating load position shall be checked and adjusted to the design documents.
  - number: 6.0.5
    title: 各类炉门 | Doors
    zh: |
      人孔门、防爆门、看火门都应启闭灵活，关上应严密。
      重力式防爆门的门盖，重量应按设计文件。
    en: |
      Access, explosion and observation doors shall open and close freely and seal tightly.
      The cover of a gravity explosion door shall weigh what the design documents specify.
  - number: 6.0.6
    title: 挡板 | Dampers
    zh: |
      烟囱或烟道的挡板应转得灵活，它到衬里内壁的间隙应按设计文件。
      调节系统应经调试，实际的开、关位置要同指示标志一致。
    en: |
      Stack and duct dampers shall turn freely, with the clearance to the lining that the design documents specify.
      The control system shall be commissioned so that the open and closed positions agree with the indicator.
  - number: 6.0.7
    title: 吹灰器 | Soot blowers
    zh: |
      气体吹灰器的支架应焊牢。
      调试时应查看传动系统的运行。吹灰管应转得灵活、听从指令吹扫；吹扫范围和伸缩长度应按设计文件。
    en: |
      The brackets of gas soot blowers shall be firmly welded.
      The drive shall be checked in commissioning. The lance shall turn freely and blow on command, with the coverage and travel that the design documents specify.
  - number: 6.0.8
    title: 燃烧器 | Burners
    zh: |
      安装应做到：
      1. 预留孔的尺寸、位置应先检验合格，再装燃烧器。
      2. 内部各通道必须通畅；连接处应严密不漏；调节机构应转得灵活。
      3. 应照设计文件安装。燃烧器的偏斜不应超过其全长的 1%，最多 5.0 mm；喷枪的偏斜不应超过其全长的 1%，最多 2.0 mm。
    en: |
      Installation shall meet these requirements:
      1. A burner shall be fitted only after the size and position of its opening have passed inspection.
      2. All its passages must be clear. Connections shall be tight and leak-free, and the controls shall turn freely.
      3. It shall be fitted to the design documents. The burner shall lean no more than 1% of its length, and at most 5.0 mm. The gun shall lean no more than 1% of its length, and at most 2.0 mm.
    stage: erection
    unit: mm
    variables:
      L: 燃烧器或喷枪的全长 | Overall length of the burner or gun | length
    limits:
      - key: burner
        item: 燃烧器偏斜 | Lean of a burner
        characteristic: other-size
        limit: ≤ min(1% L, 5.0)
      - key: gun
        item: 喷枪偏斜 | Lean of a burner gun
        characteristic: other-size
        limit: ≤ min(1% L, 2.0)
