title: 焊缝外观质量标准 | Weld appearance
clause: 6.7.7
stage: welding
unit: mm
variables:
  b: 焊缝宽度 | Weld width | width
rows:
  - key: pores-transverse
    group: 气孔 | Porosity
    item: 横向对接焊缝 | Transverse butt welds
    characteristic: porosity
    limit: none
  - key: pores-main
    group: 气孔 | Porosity
    item: 直径：纵向对接焊缝，主要角焊缝（熔透角焊缝、棱角焊缝等） | Diameter, in longitudinal butt welds and main fillet welds (penetrated fillets, corner welds and the like)
    characteristic: porosity
    limit: < 1.0
  - key: pores-other
    group: 气孔 | Porosity
    item: 直径：其他焊缝 | Diameter, in other welds
    characteristic: porosity
    limit: < 1.5
  - key: pores-count
    group: 气孔 | Porosity
    item: 个数（允许有气孔的焊缝） | Number, where pores are allowed
    characteristic: porosity
    limit: ≤ 3 per 1 m
    unit: count
  - key: pores-spacing
    group: 气孔 | Porosity
    item: 间距（允许有气孔的焊缝） | Spacing, where pores are allowed
    characteristic: porosity
    limit: ≥ 20
  - key: undercut-tension
    group: 咬边 | Undercut
    item: 受拉的横向、纵向对接焊缝；U 形肋角焊缝在翼板一侧的受拉区 | Transverse and longitudinal butt welds in tension; tension zone on the flange side of U-rib fillets
    characteristic: undercut
    limit: none
  - key: undercut-stiffener
    group: 咬边 | Undercut
    item: 纵梁、加劲肋角焊缝的翼板侧 | Flange side of stringer and stiffener fillets
    characteristic: undercut
    limit: none
  - key: undercut-compression
    group: 咬边 | Undercut
    item: 受压部件的横向对接焊缝、熔透角焊缝 | Transverse butt welds of compression components, and penetrated fillets
    characteristic: undercut
    limit: ≤ 0.3
  - key: undercut-main
    group: 咬边 | Undercut
    item: 纵向对接焊缝，主要角焊缝（棱角缝等） | Longitudinal butt welds, and main fillets such as corner welds
    characteristic: undercut
    limit: ≤ 0.5
  - key: undercut-other
    group: 咬边 | Undercut
    item: 其他焊缝 | Other welds
    characteristic: undercut
    limit: ≤ 1.0
  - key: leg
    item: 角焊缝焊脚尺寸 K 的偏差 | Deviation of fillet leg size K
    characteristic: leg-size
    limit: +2.0 0
    also:
      - key: manual
        when: 手工焊，每条焊缝总长的 10% 以内 | Manual welding, over up to 10% of each weld's length
        limit: +3.0 -1.0
  - key: ripple
    item: 焊波（对接焊缝和角焊缝） | Ripple of butt and fillet welds
    characteristic: weld-profile
    limit: ≤ 2.0
    note: 任意 25 mm 内的高低差 | Height difference within any 25 mm
  - key: reinforcement
    item: 对接焊缝余高（不铲磨） | Reinforcement of a butt weld left unground
    characteristic: reinforcement
    limit:
      b ≤ 20: ≤ 2.0
      b > 20: ≤ 3.0
  - key: ground-1
    group: 横向对接焊缝铲磨余高后的表面（桥面板除外） | Transverse butt weld after grinding off the reinforcement (not deck plates)
    item: Δ1
    characteristic: weld-profile
    limit: ≤ 0.5
  - key: ground-2
    group: 横向对接焊缝铲磨余高后的表面（桥面板除外） | Transverse butt weld after grinding off the reinforcement (not deck plates)
    item: Δ2
    characteristic: weld-profile
    limit: ≤ 0.3
  - key: ground-roughness
    group: 横向对接焊缝铲磨余高后的表面（桥面板除外） | Transverse butt weld after grinding off the reinforcement (not deck plates)
    item: 表面粗糙度 Ra | Surface roughness Ra
    characteristic: roughness
    limit: ≤ 50
    unit: µm
  - key: throat-convex
    group: T 形角焊缝有效厚度 | Effective throat of a T fillet weld
    item: 凸面角焊缝 | Convex fillet
    characteristic: weld-profile
    limit: doubtful ≤ 2.0
  - key: throat-concave
    group: T 形角焊缝有效厚度 | Effective throat of a T fillet weld
    item: 凹面角焊缝 | Concave fillet
    characteristic: weld-profile
    limit: doubtful ≥ 0.3
errata:
  - kind: misprint
    cells: [throat-convex, throat-concave]
    what: 原文写“不大于规定值 2.0 mm”和“不小于规定值 0.3 mm”，这不可能是有效厚度本身。 | The text reads not more than the specified value 2.0 mm, and not less than the specified value 0.3 mm. These cannot be the throat itself.
    reading: '是相对规定值的偏差：凸面至多大 2.0 mm，凹面至多小 0.3 mm。 | They are deviations from the specified throat: at most 2.0 mm over if convex, and at most 0.3 mm under if concave.'
  - kind: lost
    cells: [undercut-stiffener, pores-count, pores-spacing]
    what: 所据文本中，纵梁、加劲肋一行的咬边限值为空，气孔的个数和间距只写在主要焊缝一行。 | In this copy the undercut cell for stringers and stiffeners is empty, and pore number and spacing stand only on the row for main welds.
    reading: '按合并单元格读：该处不允许咬边；个数和间距也适用于其他焊缝。 | Read as merged cells: no undercut is allowed there, and the number and spacing hold for other welds too.'
  - kind: lost
    cells: [ground-1, ground-2]
    what: Δ1、Δ2 的含义只见于已缺失的简图。 | Only the lost sketch defined Δ1 and Δ2.
    reading: Δ1 可能是高出母材的量，Δ2 是低于母材的量。 | Δ1 is probably the height left above the plate, and Δ2 the depth below it.
    unverified: true
