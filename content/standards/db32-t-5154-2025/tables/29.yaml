title: 钢塔安装精度允许偏差 | Permitted deviations of the erected tower
clause: 16.9.9
stage: erection
unit: mm
variables:
  H: 塔高 | Tower height | height
rows:
  - key: plumbness-bolted
    item: 塔柱垂直度，栓接 | Verticality of a leg, bolted
    characteristic: plumbness
    limit: ≤ H/3000
  - key: plumbness-welded
    item: 塔柱垂直度，焊接 | Verticality of a leg, welded
    characteristic: plumbness
    limit: ≤ H/4000
  - key: segment-level
    item: 节段顶面高程 | Level of the top of a segment
    characteristic: level
    limit: ±10.0
  - key: total-level
    item: 累计顶面高程 | Cumulative level of the top
    characteristic: level
    limit: ±10.0
  - key: centre
    item: 塔柱中心偏位 | Offset of the leg centre
    characteristic: axis-offset
    limit: ±4.0
  - key: legs-level
    item: 两塔柱在横梁处的中心高差 | Level difference between the two leg centres at the cross-beam
    characteristic: level
    limit: ±6.0
