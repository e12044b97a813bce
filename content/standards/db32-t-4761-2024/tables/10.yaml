title: 焊缝外观质量标准 | Weld appearance
clause: 10.1.1
stage: welding
unit: mm
variables:
  b: 焊缝宽度 | Weld width | width
rows:
  - { key: pores-butt, group: 气孔 | Porosity, item: 横向、纵向对接焊缝 | Transverse and longitudinal butt welds, characteristic: porosity, limit: none }
  - { key: pores-main-size, group: 气孔 | Porosity, item: 主要角焊缝（熔透角焊缝、棱角焊缝等）：直径 | Diameter in main fillets (such as full-penetration and corner welds), characteristic: porosity, limit: < 1.0 }
  - { key: pores-other-size, group: 气孔 | Porosity, item: 其他焊缝：直径 | Diameter in other welds, characteristic: porosity, limit: < 1.5 }
  - { key: pores-count, group: 气孔 | Porosity, item: 主要角焊缝及其他焊缝：个数 | Number in main fillets and other welds, characteristic: porosity, unit: count, limit: ≤ 3 per 1 m }
  - { key: pores-spacing, group: 气孔 | Porosity, item: 主要角焊缝及其他焊缝：间距 | Spacing in main fillets and other welds, characteristic: porosity, limit: ≥ 20 }
  - { key: undercut-transverse, group: 咬边 | Undercut, item: 横向对接焊缝；横梁竖向加劲肋的角焊缝；横梁接头板与弦杆的角焊缝 | Transverse butt welds; fillets of cross-beam vertical stiffeners; fillets of cross-beam connection plates to chords, characteristic: undercut, limit: none }
  - { key: undercut-ribs, group: 咬边 | Undercut, item: U 形、T 形加劲肋角焊缝的桥面板一侧 | Deck-plate side of U-rib and T-stiffener fillets, characteristic: undercut, limit: none }
  - { key: undercut-main, group: 咬边 | Undercut, item: 纵向对接焊缝，以及棱角焊缝等主要角焊缝 | Longitudinal butt welds and main fillets such as corner welds, characteristic: undercut, limit: ≤ 0.5 }
  - { key: undercut-other, group: 咬边 | Undercut, item: 其他焊缝 | Other welds, characteristic: undercut, limit: ≤ 1.0 }
  - { key: leg-main, group: 焊脚尺寸 K 的偏差 | Deviation of leg size K, item: 主要角焊缝 | Main fillet welds, characteristic: leg-size, limit: +2 0 }
  - key: leg-other
    group: 焊脚尺寸 K 的偏差 | Deviation of leg size K
    item: 其他焊缝 | Other welds
    characteristic: leg-size
    limit: doubtful +2 0
    also: [{ key: manual, when: 手工焊，每条焊缝总长的 10% 以内 | Manual welds over up to 10% of each weld's length, limit: +3.0 -1.0 }]
  - { key: toe-angle, item: U 形肋焊缝焊趾与面板的夹角 α | Angle α between a U-rib weld toe and the deck plate, characteristic: weld-profile, unit: °, limit: ≥ 110 }
  - { key: ripple, item: 对接焊缝、角焊缝的焊波高低差 h | Ripple height h of butt and fillet welds, characteristic: weld-profile, limit: ≤ 2.0 per 25 mm }
  - key: reinforcement
    item: 不铲磨的对接焊缝的余高 h | Reinforcement h of butt welds not dressed flush
    characteristic: reinforcement
    limit:
      b ≤ 20: ≤ 2
      b > 20: ≤ 3
  - { key: throat-convex, group: T 形角焊缝的有效厚度 | Throat of T-joint fillets, item: 凸面焊缝超出规定值的量 | Excess over the specified value when convex, characteristic: weld-profile, limit: ≤ 2.0 }
  - { key: throat-concave, group: T 形角焊缝的有效厚度 | Throat of T-joint fillets, item: 凹面焊缝小于规定值的量 | Shortfall from the specified value when concave, characteristic: weld-profile, limit: ≤ 0.3 }
  - { key: dressed-1, group: 横向对接焊缝及其他铲磨余高的对接焊缝 | Transverse butt welds and others dressed flush, item: 铲磨后的表面 Δ1 | Dressed surface Δ1, characteristic: weld-profile, limit: ≤ 0.5 }
  - { key: dressed-2, group: 横向对接焊缝及其他铲磨余高的对接焊缝 | Transverse butt welds and others dressed flush, item: 铲磨后的表面 Δ2 | Dressed surface Δ2, characteristic: weld-profile, limit: ≤ 0.3 }
errata:
  - kind: ocr
    cells: [leg-other]
    what: 所据文本中，其他焊缝的焊脚偏差把脚注标记并进了上偏差（+2a），下偏差 0 则像 K 的下标。 | In this copy the leg size of other welds has the footnote mark fused into its upper deviation (+2a), and the lower deviation 0 looks like an index of K.
    reading: 上偏差为 +2。下偏差印作 0，与主要角焊缝相同；钢桥规范通常为 -1。 | The upper deviation is +2. The lower one prints as 0, the same as for main fillets; steel-bridge codes usually have -1.
    unverified: true
  - kind: ocr
    cells: [undercut-ribs, pores-count, pores-spacing]
    what: 合并单元格被展平：加劲肋角焊缝的咬边一格为空，气孔的个数和间距只出现在主要角焊缝一行。 | Merged cells are flattened. The undercut cell for stiffener fillets is empty, and the number and spacing of pores stand only in the main-fillet row.
    reading: 空格均与上一行共用：不允许咬边；气孔的个数和间距也适用于其他焊缝。 | Each empty cell shares the one above, so no undercut is allowed and the number and spacing of pores cover other welds too.
  - kind: misprint
    cells: [throat-convex, throat-concave]
    what: 照字面读，像是有效厚度本身不大于 2.0、不小于 0.3。 | Read literally, the throat itself is capped at 2.0 when convex and is at least 0.3 when concave.
    reading: 两个数都是相对规定值的偏差。 | Both figures are deviations from the specified throat.
  - kind: lost
    cells: [dressed-1, dressed-2]
    what: Δ1、Δ2 只在简图中标明，所据文本缺此图。 | Δ1 and Δ2 were defined only in a sketch, which this copy has lost.
    reading: 通常 Δ1 指高出母材的量，Δ2 指低于母材的量。 | Usually Δ1 is the height above the parent metal and Δ2 the depth below it.
    unverified: true
