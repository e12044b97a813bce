title: 焊缝外观质量要求 | Weld appearance
clause: 8.6.1
stage: welding
unit: mm
variables:
  b: 焊缝宽度（简图缺失，系推定） | Weld width (inferred; the sketch is lost) | mm
rows:
  - key: pores-butt
    group: 气孔 | Porosity
    item: 横向、纵向对接焊缝 | Transverse and longitudinal butt welds
    characteristic: porosity
    limit: none
  - key: pores-main-diameter
    group: 气孔 | Porosity
    item: '熔透角焊缝、棱角焊缝、主要角焊缝：直径 | Full-penetration fillet, corner and main fillet welds: diameter'
    characteristic: porosity
    limit: < 1.0
  - key: pores-main-count
    group: 气孔 | Porosity
    item: '熔透角焊缝、棱角焊缝、主要角焊缝：数量 | Full-penetration fillet, corner and main fillet welds: number'
    characteristic: porosity
    limit: ≤ 3 per 1 m
    unit: count
  - key: pores-main-spacing
    group: 气孔 | Porosity
    item: '熔透角焊缝、棱角焊缝、主要角焊缝：间距 | Full-penetration fillet, corner and main fillet welds: spacing'
    characteristic: porosity
    limit: ≥ 20
  - key: pores-other-diameter
    group: 气孔 | Porosity
    item: '其他焊缝：直径 | Other welds: diameter'
    characteristic: porosity
    limit: < 1.5
  - key: pores-other-count
    group: 气孔 | Porosity
    item: '其他焊缝：数量 | Other welds: number'
    characteristic: porosity
    limit: ≤ 3 per 1 m
    unit: count
  - key: pores-other-spacing
    group: 气孔 | Porosity
    item: '其他焊缝：间距 | Other welds: spacing'
    characteristic: porosity
    limit: ≥ 20
  - key: undercut-longitudinal
    group: 咬边 | Undercut
    item: 纵向对接焊缝、竖向加劲肋焊缝 | Longitudinal butt welds and welds of vertical stiffeners
    characteristic: undercut
    limit: none
  - key: undercut-main
    group: 咬边 | Undercut
    item: 横向对接焊缝、棱角缝、主要角焊缝 | Transverse butt, corner and main fillet welds
    characteristic: undercut
    limit: ≤ 0.5
  - key: undercut-other
    group: 咬边 | Undercut
    item: 其他焊缝 | Other welds
    characteristic: undercut
    limit: ≤ 1.0
  - key: leg-main
    group: 焊脚尺寸 K | Leg size K
    item: 主要角焊缝 | Main fillet welds
    characteristic: leg-size
    limit: +2.0 0
  - key: leg-other
    group: 焊脚尺寸 K | Leg size K
    item: 其他焊缝 | Other welds
    characteristic: leg-size
    limit: +2.0 0
    also:
      - key: manual
        when: 手工焊，每条焊缝全长的 10% 以内 | Manual weld, over up to 10% of its length
        limit: +3.0 -1.0
  - key: ripple
    item: 对接焊缝和角焊缝的焊波（高低差 h） | Ripple of butt and fillet welds (height difference h)
    characteristic: weld-profile
    limit: ≤ 2.0 per 25 mm
  - key: reinforcement
    item: 余高 h，不铲磨的对接焊缝 | Reinforcement h of butt welds left undressed
    characteristic: reinforcement
    limit:
      b ≤ 20: ≤ 2.0
      b > 20: ≤ 2.5
  - key: throat-convex
    group: T 形角焊缝有效厚度 | Effective throat of T-joint fillets
    item: 凸面焊缝，超出规定值的量 | Convex weld, amount over the specified throat
    characteristic: weld-profile
    limit: ≤ 2.0
  - key: throat-concave
    group: T 形角焊缝有效厚度 | Effective throat of T-joint fillets
    item: 凹面焊缝，低于规定值的量 | Concave weld, amount under the specified throat
    characteristic: weld-profile
    limit: ≤ 0.3
notes:
  - 主要角焊缝指节段中壁板单元、腹板单元同承压板相连的角焊缝等。 | Main fillet welds are those such as the fillets that join a segment's wall and web panels to the bearing plate.
errata:
  - kind: lost
    cells: [reinforcement]
    what: 本文本没有 b 的定义，也没有简图。 | This copy has neither a definition of b nor a sketch.
    reading: 按惯例，b 是焊缝宽度。 | By convention b is the weld width.
    unverified: true
  - kind: misprint
    cells: [leg-other.manual]
    what: 脚注写作 -1.0 ≤ K ≤ 3.0，字面上限制的是焊脚本身。 | The footnote reads -1.0 ≤ K ≤ 3.0, which literally limits the leg itself.
    reading: 焊脚不可能为负，指的是 K 的偏差。 | A leg cannot be negative, so it is the deviation of K.
  - kind: misprint
    cells: [throat-convex, throat-concave]
    what: 原文作“不大于规定值 2.0”“不小于规定值 0.3”，字面上像是对有效厚度本身的限制。 | The wording is "not more than the specified value 2.0" and "not less than the specified value 0.3", which reads like a limit on the throat itself.
    reading: '是相对规定值的偏差：凸面最多大 2.0 mm，凹面最多小 0.3 mm。 | They are deviations from the specified throat: up to 2.0 mm over when convex, and up to 0.3 mm under when concave.'
  - kind: ocr
    cells: [pores-other-count, pores-other-spacing]
    what: 本文本中气孔的数量和间距只写在主要角焊缝一行。 | In this copy the number and spacing of pores stand only in the row for main fillet welds.
    reading: 按合并单元格理解，也适用于其他焊缝。 | Read as a merged cell that covers other welds too.
