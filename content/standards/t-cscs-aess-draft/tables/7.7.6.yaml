title: 钢平台、钢梯和防护栏杆安装的允许偏差 | Permitted deviations in erecting platforms, stairs and railings
clause: 7.7.6
stage: erection
unit: mm
variables:
  l: 平台梁长度 | Length of the platform beam | length
  H: 平台支柱高度 | Height of the platform post | height
  h: 平台梁高度 | Depth of the platform beam | height
  H': 直梯高度 | Height of the ladder | height
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: height
    item: 平台高度 | Platform height
    characteristic: level
    method: 水准仪 | Level
    limits:
      level-1: ±10.0
      level-2-4: ±5.0
  - key: beam-level
    item: 平台梁水平度 | Levelness of a platform beam
    characteristic: level
    method: 水准仪 | Level
    limits:
      level-1: ≤ min(l/1000, 10.0)
      level-2-4: ≤ min(l/1000, 5.0)
  - key: post-plumbness
    item: 平台支柱垂直度 | Plumbness of a platform post
    characteristic: plumbness
    method: 经纬仪，或吊线和钢尺 | Theodolite, or plumb line and steel rule
    limits:
      level-1: ≤ min(H/1000, 5.0)
      level-2-4: ≤ min(H/1000, 3.0)
  - key: beam-sweep
    item: 承重平台梁侧向弯曲 | Sweep of a load-bearing platform beam
    characteristic: sweep
    method: 拉线和钢尺 | Line and steel rule
    limits:
      level-1: ≤ min(l/1000, 10.0)
      level-2-4: ≤ min(l/1000, 5.0)
  - key: beam-plumbness
    item: 承重平台梁垂直度 | Plumbness of a load-bearing platform beam
    characteristic: plumbness
    method: 吊线和钢尺 | Plumb line and steel rule
    limits:
      level-1: ≤ min(h/250, 10.0)
      level-2-4: ≤ min(h/250, 5.0)
  - key: ladder
    item: 直梯垂直度 | Plumbness of a ladder
    characteristic: plumbness
    method: 吊线和钢尺 | Plumb line and steel rule
    limits:
      level-1: ≤ min(H'/1000, 15.0)
      level-2-4: ≤ min(H'/1000, 10.0)
  - key: railing-height
    item: 栏杆高度 | Railing height
    characteristic: other-size
    method: 钢尺 | Steel rule
    limits:
      level-1: ±5.0
      level-2-4: ±3.0
  - key: post-spacing
    item: 栏杆立柱间距 | Spacing of railing posts
    characteristic: position
    method: 钢尺 | Steel rule
    limits:
      level-1: ±5.0
      level-2-4: ±3.0
