title: 组装的一般允许偏差 | General permitted deviations at fit-up
clause: 8.1.7
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: butt-step
    item: 对接高低差 Δ1 | Misalignment Δ1 of a butt joint
    characteristic: misalignment
    limit:
      t < 25: ≤ 0.5
      t ≥ 25: ≤ 1.0
  - { key: butt-gap, item: 对接间隙 Δ2 | Gap Δ2 of a butt joint, characteristic: root-gap, limit: ≤ 1.0 }
  - { key: backed-angle, group: 带钢衬垫或陶质衬垫的对接接头 | Butt joints on steel or ceramic backing, item: 角度 α | Angle α, characteristic: groove-angle, unit: °, limit: ±5, note: 按工艺取值 | Value set by the procedure }
  - { key: backed-delta, group: 带钢衬垫或陶质衬垫的对接接头 | Butt joints on steel or ceramic backing, item: 偏差 Δ | Deviation Δ, characteristic: other-size, limit: ≤ 0.5 }
  - { key: backed-gap, group: 带钢衬垫或陶质衬垫的对接接头 | Butt joints on steel or ceramic backing, item: 间距 S | Gap S, characteristic: root-gap, limit: +6.0 -2.0, note: 按工艺取值 | Value set by the procedure }
  - { key: web-offset, item: 腹板中心线对盖板中心的偏移 | Offset of the web from the cover-plate centre, characteristic: web-offset, limit: ≤ 1.0 }
  - { key: web-flatness, item: 腹板局部平面度（连接部位） | Local web flatness at connections, characteristic: web-flatness, limit: ≤ 1.0 }
  - { key: cover-tilt, item: 盖板倾斜 | Cover-plate tilt, characteristic: flange-tilt, limit: ≤ 0.5 }
  - { key: gap, item: 组装间隙 | Fit-up gap, characteristic: root-gap, limit: ≤ 1.0 }
  - { key: connection-plate-gap, item: 接头板组装间隙 | Fit-up gap at connection plates, characteristic: root-gap, limit: ≤ 2.0 }
  - { key: bearing-gap, item: 磨光顶紧处的局部缝隙 | Local gap at a full-contact bearing, characteristic: contact-gap, limit: ≤ 0.2 }
errata:
  - kind: lost
    cells: [backed-delta]
    what: 带衬垫接头的 α、Δ、S 只在简图中标明，所据文本缺此图。 | For backed joints α, Δ and S were defined only in a sketch, which this copy has lost.
    reading: α 当是坡口角度，S 是根部间隙，Δ 多半是错边。 | α appears to be the groove angle and S the root gap; Δ is most likely misalignment.
    unverified: true
