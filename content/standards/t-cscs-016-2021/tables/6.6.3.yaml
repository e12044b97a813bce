title: 钢管弯曲成型允许偏差 | Permitted deviations of bent tubes
clause: 6.6.3
stage: part
unit: mm
variables:
  D: 钢管外径 | Outside diameter of the tube | diameter
  L: 钢管长度 | Tube length | length
rows:
  - key: diameter
    item: 直径 | Diameter
    characteristic: diameter
    limit: ±min(D/200, 5.0)
  - key: length
    item: 构件长度 | Member length
    characteristic: length
    limit: ±3.0
  - key: roundness-middle
    group: 圆度 | Roundness
    item: 中间 | In the middle
    characteristic: roundness
    limit: ≤ min(D/100, 8.0)
  - key: roundness-ends
    group: 圆度 | Roundness
    item: 两端 | At the ends
    characteristic: roundness
    limit: ≤ min(D/200, 5.0)
  - key: bow
    item: 弯曲矢高 | Bow
    characteristic: straightness
    limit: ≤ min(L/1500, 5.0)
