title: 气割尺寸偏差 | Deviations in flame cutting
clause: 2.2.1
unnumbered: true
stage: part
unit: mm
variables:
  d: 尺寸 d（本文本未定义） | Dimension d (not defined in this copy) | mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: main
    item: 主要构件尺寸 | Size of main members
    characteristic: cut-size
    limits:
      standard: ±2.0
      permissible: ±3.0
    method: 卷尺 | Tape
  - key: secondary
    item: 次要构件尺寸 | Size of secondary members
    characteristic: cut-size
    limits:
      standard: ±3.0
      permissible: ±4.0
    method: 卷尺 | Tape
  - key: face-plate
    item: 面板宽度 | Width of face plates
    characteristic: cut-size
    limits:
      standard: ±2.0
      permissible: ±3.0
    method: 卷尺 | Tape
  - key: groove-angle
    item: 坡口角度 | Groove angle
    characteristic: groove-angle
    limits:
      standard: ±2
      permissible: ±3
    unit: °
    method: 量规 | Gauge
  - key: taper-length
    item: 坡口斜面长度 | Length of the bevel slope
    characteristic: other-size
    limits:
      standard: ±0.5 d
      permissible: ±1.0 d
    method: 卷尺 | Tape
  - key: root-face
    item: 坡口钝边 | Root face
    characteristic: root-face
    limits:
      standard: ±1.0
      permissible: ±1.5
    method: 卷尺 | Tape
errata:
  - kind: ocr
    cells: [groove-angle]
    what: 本文本把度的符号写成了上标 0。 | This copy has a raised 0 for the degree sign.
    reading: ±2° 和 ±3°。 | ±2° and ±3°.
  - kind: lost
    cells: [taper-length]
    what: 本文本没有 d 的定义，也没有简图。 | This copy has neither a definition of d nor a sketch.
