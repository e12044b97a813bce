title: 组装允许偏差 | Permitted deviations in fit-up
clause: 7.1.7
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: misalignment
    item: 对接高低差 Δ1 | Misalignment Δ1 of a butt joint
    characteristic: misalignment
    limit:
      t < 25: ≤ 0.5
      t ≥ 25: ≤ 1.0
  - key: backed-unnamed
    group: 带钢衬垫或陶质衬垫的对接接头 | Butt joint on steel or ceramic backing
    item: 未注明的项目 | Unnamed item
    characteristic: other-size
    limit: doubtful ≤ 1.0
  - key: backed-angle
    group: 带钢衬垫或陶质衬垫的对接接头 | Butt joint on steel or ceramic backing
    item: 角度 α | Angle α
    characteristic: groove-angle
    limit: ±5
    unit: °
  - key: backed-delta
    group: 带钢衬垫或陶质衬垫的对接接头 | Butt joint on steel or ceramic backing
    item: Δ（衬垫） | Δ (backing)
    characteristic: contact-gap
    limit: ≤ 0.5
    note: Δ 的位置由已缺失的简图表示 | The lost sketch showed where Δ is measured
  - key: web-offset
    item: 盖板中心偏离腹板中心线 Δ | Offset Δ between flange centre and web centreline
    characteristic: web-offset
    limit: ≤ 1.0
  - key: web-offset-second
    item: 同一项下未注明的第二个值 | Unnamed second value under the same item
    characteristic: other-size
    limit: doubtful ≤ 1.0
  - key: web-flatness
    item: 腹板局部平面度 Δ，连接部位 | Local web flatness Δ, at connections
    characteristic: web-flatness
    limit: ≤ 1.0
  - key: flange-tilt
    item: 盖板倾斜 Δ | Flange tilt Δ
    characteristic: flange-tilt
    limit: ≤ 0.5
  - key: gap
    item: 组装间隙 Δ | Fit-up gap Δ
    characteristic: root-gap
    limit: ≤ 1.0
  - key: bearing
    item: 磨光顶紧处的局部间隙 | Local gap at a ground full-contact bearing
    characteristic: contact-gap
    limit: ≤ 0.2
    note: 针对顶紧部位全长的 75% | Over 75% of the length of the bearing
errata:
  - kind: lost
    cells: [backed-unnamed, web-offset-second]
    what: 衬垫接头和中心偏移两项下各有一个没有名称的 ≤ 1.0；衬垫接头没有根部间隙一行。简图均已缺失。 | The backed joint and the web offset each have an unnamed ≤ 1.0, and the backed joint has no root gap row. The sketches are lost.
    reading: 前者可能是上一项对接接头的间隙；后者可能对应另一幅简图。 | The first may be the gap of the butt joint in the item above; the second may belong to another sketch.
    unverified: true
