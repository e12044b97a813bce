title: 剪切、刨边的精度 | Accuracy of shearing and edge planing
clause: 2.1.1
unnumbered: true
stage: part
unit: mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: length
    group: 剪切 | Shearing
    item: 长度 | Length
    characteristic: cut-size
    limits:
      standard: ±2.0
      permissible: ±4.0
    method: 钢卷尺 | Steel tape
  - key: width
    group: 剪切 | Shearing
    item: 宽度或高度 | Width or height
    characteristic: cut-size
    limits:
      standard: ±1.5
      permissible: ±3.0
    method: 钢卷尺 | Steel tape
  - key: straightness
    group: 剪切 | Shearing
    item: 直线度 | Straightness
    characteristic: straightness
    limits:
      standard: ≤ 1.0
      permissible: ≤ 1.5
    method: 拉线 | String line
  - key: planed-straightness
    group: 刨边 | Edge planing
    item: 直线度 | Straightness
    characteristic: straightness
    limits:
      standard: ≤ 0.5
      permissible: ≤ 1.0
    method: 量拼板间隙 | Gap between butted plates
  - key: groove-angle
    item: 坡口面角度 | Bevel angle
    characteristic: groove-angle
    limits:
      standard: ±2
      permissible: ±3
    unit: °
    method: 量规 | Gauge
  - key: unreadable
    item: 名称无法辨认的项目（可能是平行度） | Item with an unreadable name (perhaps parallelism)
    characteristic: other-size
    limits:
      standard: doubtful ≤ 1.5
      permissible: doubtful ≤ 2.5
    method: 两端的宽度差 | Difference in width at the two ends
errata:
  - kind: ocr
    cells: [groove-angle]
    what: 本文本把度的符号写成了上标 0。 | This copy has a raised 0 for the degree sign.
    reading: ±2° 和 ±3°。 | ±2° and ±3°.
  - kind: ocr
    cells: [unreadable]
    what: 本文本中末行的名称只剩一个“度”字可认。 | Only the last character of the last row's name is readable in this copy.
    reading: 从检测方法看，可能是两边的平行度。 | From the method, probably parallelism of the edges.
