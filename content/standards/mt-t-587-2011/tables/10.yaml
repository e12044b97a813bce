title: 焊缝形状偏差和外部缺陷 | Weld shape and external defects
clause: 4.2.5.3.2
stage: welding
unit: mm
variables:
  g: 图示尺寸 g（可能是坡口宽度） | Dimension g (probably the groove width) | width
  B: 图示尺寸 B（可能是焊缝宽度） | Dimension B (probably the weld width) | width
  K: 图示尺寸 K（可能是焊脚） | Dimension K (probably the fillet leg) | mm
  δ: 板厚 | Plate thickness | thickness
  L: 焊缝全长 | Whole length of the weld | length
columns:
  - key: class-1
    label: I 类焊缝 | Class I weld
  - key: class-2
    label: II 类焊缝 | Class II weld
rows:
  - key: width
    item: 焊缝宽度：图示尺寸 a | Weld width, dimension a
    characteristic: weld-profile
    limit:
      g ≤ 20: 0.5 ~ 3
      g > 20: 0.5 ~ 4
  - key: width-variation
    group: 焊缝宽度不匀 | Uneven width
    item: 最宽与最窄之差 Cmax − Cmin | Widest less narrowest, Cmax − Cmin
    characteristic: weld-profile
    limits:
      class-1: ≤ 2
      class-2: ≤ 2.5
  - key: width-variation-length
    group: 焊缝宽度不匀 | Uneven width
    item: 总长度 | Total length
    characteristic: weld-imperfection
    limits:
      class-1: ≤ 10% L
      class-2: ≤ 20% L
  - key: edge-straightness
    item: 焊缝边缘直线度 | Straightness of weld edges
    characteristic: weld-profile
    limits:
      class-1: ≤ 2 per 300 mm
      class-2: ≤ 2.5 per 300 mm
  - key: reinforcement
    group: 焊缝余高 | Reinforcement
    item: 按 B 计算的 h | h, from B
    characteristic: reinforcement
    limits:
      class-1: ≤ min(1 + 0.05 B, 2.5)
      class-2: ≤ min(1 + 0.1 B, 3)
  - key: reinforcement-fillet
    group: 焊缝余高 | Reinforcement
    item: 按 K 分档 | Banded by K
    characteristic: reinforcement
    limits:
      class-1:
        K ≤ 12: ≤ 1.5
        12 < K ≤ 16: ≤ 2
      class-2:
        K ≤ 12: ≤ 2
        12 < K ≤ 16: ≤ 2.5
  - key: fillet-oversize
    item: 角焊缝尺寸超高 | Oversize of a fillet weld
    characteristic: leg-size
    limits:
      class-1:
        K ≤ 12: ≤ 0.5
        K > 12: ≤ 1.0
      class-2:
        K ≤ 12: ≤ 1.0
        K > 12: ≤ 1.5
  - key: underfill-flush
    group: 焊缝减薄量（第一项） | Underfill (first item)
    item: 要求焊平的焊缝：h | Welds to be flush, h
    characteristic: underfill
    limits:
      class-1: none
      class-2: ≤ 0.5
  - key: underfill-flush-length
    group: 焊缝减薄量（第一项） | Underfill (first item)
    item: 要求焊平的焊缝：累计长度 | Welds to be flush, summed length
    characteristic: weld-imperfection
    limits:
      class-1: none
      class-2: ≤ 10% L
  - key: underfill-other
    group: 焊缝减薄量（第一项） | Underfill (first item)
    item: 其余焊缝（要求焊凹的除外） | Other welds, unless required to be concave
    characteristic: underfill
    limit: none
  - key: underfill-fillet
    group: 焊缝减薄量（第二项） | Underfill (second item)
    item: 按 K 分档 | Banded by K
    characteristic: underfill
    limits:
      class-1:
        K ≤ 12: none
        K > 12: lost
      class-2:
        K ≤ 12: ≤ 0.5
        K > 12: doubtful ≤ 1.5
  - key: underfill-fillet-length
    group: 焊缝减薄量（第二项） | Underfill (second item)
    item: 累计长度 | Summed length
    characteristic: weld-imperfection
    limits:
      class-1: doubtful ≤ 10% L
      class-2: ≤ 20% L
  - key: unevenness
    item: 焊缝表面凹凸度 | Unevenness of the weld face
    characteristic: weld-profile
    limit: ≤ 2
  - key: asymmetry
    item: 角焊缝焊脚不对称 | Unequal fillet legs
    characteristic: weld-profile
    limits:
      class-1: ≤ 1
      class-2: ≤ 2
  - key: overlap
    item: 焊瘤 | Overlap
    characteristic: weld-imperfection
    limit: none
  - key: interruption
    item: 焊缝间断 | Breaks in the weld
    characteristic: weld-imperfection
    limit: none
  - key: crater
    group: 弧坑 | Craters
    item: 深度 | Depth
    characteristic: weld-imperfection
    limits:
      class-1: none
      class-2: ≤ 1
  - key: crater-count
    group: 弧坑 | Craters
    item: 个数 | Number
    characteristic: weld-imperfection
    unit: count
    limits:
      class-1: none
      class-2: ≤ 1 per 1 m
  - key: crack
    item: 纵向、横向裂纹 | Longitudinal and transverse cracks
    characteristic: weld-imperfection
    limit: none
  - key: undercut
    group: 咬边 | Undercut
    item: 深度 | Depth
    characteristic: undercut
    limits:
      class-1: ≤ 0.2
      class-2:
        δ ≤ 14: ≤ 0.5
        δ > 14: ≤ 1
  - key: undercut-length
    group: 咬边 | Undercut
    item: 总长度 | Total length
    characteristic: weld-imperfection
    limits:
      class-1: ≤ 8% L
      class-2: ≤ 15% L
  - key: lack-of-fusion
    item: 未熔合 | Lack of fusion
    characteristic: weld-imperfection
    limit: none
  - key: porosity
    item: 气孔及圆形夹渣 | Porosity and rounded slag inclusions
    characteristic: porosity
    limit: none
  - key: linear-slag
    item: 条状夹渣 | Linear slag inclusions
    characteristic: porosity
    limit: none
  - key: spatter
    item: 熔合性飞溅 | Fused spatter
    characteristic: weld-imperfection
    words: 不得有损外观 | None that spoils the appearance
errata:
  - kind: lost
    cells: [width, reinforcement, reinforcement-fillet]
    what: 此文本缺全部简图，g、a、B、K、h、C 都没有定义，余高各行也看不出属于哪种焊缝。 | This copy lacks every sketch, so g, a, B, K, h and C are undefined, and the reinforcement rows cannot be tied to a kind of weld.
    reading: 含 B 的一行可能用于宽为 B 的对接焊缝，K 各行用于焊脚为 K 的角焊缝；a 可能是焊缝盖过坡口（宽 g）的量。 | The B row is probably for butt welds of width B and the K rows for fillets of leg K; a is probably the overlap beyond a groove of width g.
  - kind: lost
    cells: [underfill-fillet]
    what: 此文本中 K > 12 一行错位，两个等级只剩一个数值 1.5。 | In this copy the row for K > 12 has shifted, and keeps one figure, 1.5, for two classes.
    reading: 它可能属于 II 类，I 类则与上一行合并，为不允许。 | It probably belongs to class II, with class I merged from above as not allowed.
  - kind: lost
    cells: [undercut.class-1]
    what: 此文本中 δ > 14 一行的 I 类单元格为空。 | In this copy the class I cell for δ > 14 is empty.
    reading: 按与上一行合并的单元格理解，同为 0.2 mm。 | It is taken as merged with the cell above, so 0.2 mm too.
  - kind: gap
    cells: [reinforcement-fillet]
    what: K 大于 16 的余高没有规定。 | No reinforcement is given for K over 16.
  - kind: conflict
    cells: [underfill-fillet-length.class-1]
    what: 有两个项目都叫焊缝减薄量。第二项对 I 类焊缝不允许减薄（K ≤ 12），却又给了 10% 的累计长度。 | Two items are both called underfill. The second forbids it in class I (K ≤ 12), yet allows that class a summed length of 10%.
    reading: 第一项可能指对接焊缝，第二项指角焊缝；10% 如何适用无法判定。 | The first is probably for butt welds and the second for fillets; how the 10% applies cannot be told.
