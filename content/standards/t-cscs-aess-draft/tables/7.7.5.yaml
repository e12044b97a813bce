title: 墙架、檩条等次要构件安装的允许偏差 | Permitted deviations in erecting wall framing, purlins and other secondary members
clause: 7.7.5
stage: erection
unit: mm
variables:
  H: 墙架立柱高度 | Height of the wall post | height
  h: 抗风桁架、柱的高度 | Height of the wind truss or column | height
  l: 檩条或墙梁长度 | Length of the purlin or girt | length
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: post-offset
    group: 墙架立柱 | Wall post
    item: 中心线偏离定位轴线 | Centreline from the grid line
    characteristic: axis-offset
    method: 钢尺 | Steel rule
    limits:
      level-1: ≤ 10.0
      level-2-4: ≤ 5.0
  - key: post-plumbness
    group: 墙架立柱 | Wall post
    item: 垂直度 | Plumbness
    characteristic: plumbness
    method: 经纬仪，或吊线和钢尺 | Theodolite, or plumb line and steel rule
    limits:
      level-1: ≤ min(H/1000, 10.0)
      level-2-4: ≤ min(H/1000, 5.0)
  - key: post-bow
    group: 墙架立柱 | Wall post
    item: 弯曲矢高 | Bow
    characteristic: straightness
    method: 经纬仪，或吊线和钢尺 | Theodolite, or plumb line and steel rule
    limits:
      level-1: ≤ min(H/1000, 15.0)
      level-2-4: ≤ min(H/1000, 10.0)
  - key: wind-plumbness
    item: 抗风柱、桁架的垂直度 | Plumbness of wind columns and trusses
    characteristic: plumbness
    method: 吊线和钢尺 | Plumb line and steel rule
    limits:
      level-1: ≤ min(h/250, 15.0)
      level-2-4: ≤ min(h/250, 10.0)
  - key: spacing
    item: 檩条、墙梁的间距 | Spacing of purlins and girts
    characteristic: position
    method: 钢尺 | Steel rule
    limits:
      level-1: ±5.0
      level-2-4: ±3.0
  - key: purlin-bow
    item: 檩条的弯曲矢高 | Bow of a purlin
    characteristic: straightness
    method: 拉线和钢尺 | Line and steel rule
    limits:
      level-1: ≤ min(l/750, 12.0)
      level-2-4: ≤ min(l/750, 6.0)
  - key: girt-bow
    item: 墙梁的弯曲矢高 | Bow of a girt
    characteristic: straightness
    method: 拉线和钢尺 | Line and steel rule
    limits:
      level-1: ≤ min(l/750, 10.0)
      level-2-4: ≤ min(l/750, 5.0)
