title: 焊缝外观质量标准 | Weld appearance
clause: 9.1.1
stage: welding
unit: mm
variables:
  b: 焊缝宽度 | Weld width | width
rows:
  - key: undercut-tension
    group: 咬边 | Undercut
    item: 受拉的横向、纵向对接焊缝 | Transverse and longitudinal butt welds in tension
    characteristic: undercut
    limit: none
  - key: undercut-u-rib
    group: 咬边 | Undercut
    item: U 形肋角焊缝在翼板一侧的受拉区 | Tension zone on the flange side of U-rib fillets
    characteristic: undercut
    limit: none
  - key: undercut-compression
    group: 咬边 | Undercut
    item: 受压的横向对接焊缝 | Transverse butt welds in compression
    characteristic: undercut
    limit: ≤ 0.3
  - key: undercut-main
    group: 咬边 | Undercut
    item: 主要角焊缝 | Main fillet welds
    characteristic: undercut
    limit: ≤ 0.5
  - key: undercut-other
    group: 咬边 | Undercut
    item: 其他焊缝 | Other welds
    characteristic: undercut
    limit: ≤ 1
  - key: pores-butt
    group: 气孔 | Porosity
    item: 对接焊缝 | Butt welds
    characteristic: porosity
    limit: none
  - key: pores-main
    group: 气孔 | Porosity
    item: 直径：主要角焊缝 | Diameter, in main fillet welds
    characteristic: porosity
    limit: < 1.0
  - key: pores-other
    group: 气孔 | Porosity
    item: 直径：其他焊缝 | Diameter, in other welds
    characteristic: porosity
    limit: < 2.0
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
  - key: pores-ends
    group: 气孔 | Porosity
    item: 焊缝端部 10 mm 以内 | Within 10 mm of a weld end
    characteristic: porosity
    limit: none
  - key: leg-saw
    group: 焊脚尺寸 K 的偏差 | Deviation of leg size K
    item: 埋弧焊 | Submerged arc welding
    characteristic: leg-size
    limit: +2 0
  - key: leg-manual
    group: 焊脚尺寸 K 的偏差 | Deviation of leg size K
    item: 手弧焊 | Manual arc welding
    characteristic: leg-size
    limit: +2 -1
    also:
      - key: local
        when: 全长的 10% 以内 | Over up to 10% of the length
        limit: +3 -1
  - key: ripple
    item: 焊波 | Ripple
    characteristic: weld-profile
    limit: ≤ 2
    note: 任意 25 mm 内 | Within any 25 mm
  - key: reinforcement
    group: 对接焊缝余高 | Butt weld reinforcement
    item: 余高 Δ | Height Δ
    characteristic: reinforcement
    limit:
      b ≤ 15: ≤ 3
      15 < b ≤ 25: ≤ 4
      b > 25: ≤ 4 b/25
  - key: root-reinforcement
    group: 对接焊缝余高 | Butt weld reinforcement
    item: 单面焊横向对接焊缝的背面 | Back of a transverse butt weld made from one side
    characteristic: reinforcement
    limit: ≤ 2
  - key: ground-1
    group: 对接焊缝铲磨余高后 | Butt weld after grinding off the reinforcement
    item: Δ1
    characteristic: weld-profile
    limit: ≤ 0.5
  - key: ground-2
    group: 对接焊缝铲磨余高后 | Butt weld after grinding off the reinforcement
    item: Δ2
    characteristic: weld-profile
    limit: ≤ 0.3
errata:
  - kind: lost
    cells: [undercut-u-rib, pores-count, pores-spacing, pores-ends]
    what: 所据文本中，U 形肋一行的咬边限值为空，气孔的个数、间距和端部要求只写在主要角焊缝一行。 | In this copy the undercut cell for U-ribs is empty, and the rules on pore number, spacing and weld ends stand only on the row for main fillets.
    reading: '按合并单元格读：该处不允许咬边；气孔的这些要求也适用于其他焊缝。 | Read as merged cells: no undercut is allowed there, and the pore rules hold for other welds too.'
  - kind: lost
    cells: [ground-1, ground-2]
    what: Δ1、Δ2 的含义只见于已缺失的简图。 | Only the lost sketch defined Δ1 and Δ2.
    reading: Δ1 可能是高出母材的量，Δ2 是低于母材的量。 | Δ1 is probably the height left above the plate, and Δ2 the depth below it.
    unverified: true
