title: 墙架、檩条、支撑构件外形尺寸的允许偏差 | Permitted deviations of wall framing, purlins and bracing
clause: A.0.1
stage: member
unit: mm
variables:
  l: 构件长度 | Member length | length
rows:
  - key: length
    item: 构件长度 l | Member length l
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: end-holes
    item: 两端最外侧安装孔的距离 l1 | Distance l1 between the outermost erection holes
    characteristic: hole-spacing
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: bow
    item: 构件弯曲矢高 | Bow
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(l/1000, 10.0)
  - key: section
    item: 截面尺寸 | Section size
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: +5.0 -2.0
