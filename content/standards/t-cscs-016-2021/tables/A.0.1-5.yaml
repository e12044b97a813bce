title: 复杂截面钢柱外形尺寸的允许偏差 | Permitted deviations of columns of complex section
clause: A.0.1
stage: member
unit: mm
variables:
  h: 箱形截面高度 | Depth of the box section | height
rows:
  - key: double-depth-joint
    group: 双箱体 | Double box
    item: 箱形截面高度 h，连接处 | Box depth h at connections
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: double-depth-other
    group: 双箱体 | Double box
    item: 箱形截面高度 h，非连接处 | Box depth h elsewhere
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: +8.0 -4.0
  - key: double-width
    group: 双箱体 | Double box
    item: 翼板宽度 b | Flange width b
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: double-web-spacing
    group: 双箱体 | Double box
    item: 腹板间距 b0 | Web spacing b0
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: double-flange-spacing
    group: 双箱体 | Double box
    item: 翼板间距 h0 | Flange spacing h0
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: double-squareness
    group: 双箱体 | Double box
    item: 垂直度 Δ | Squareness Δ
    characteristic: squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(h/150, 6.0)
  - key: triple-depth-joint
    group: 三箱体 | Triple box
    item: 箱形截面高度 h，连接处 | Box depth h at connections
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: triple-depth-other
    group: 三箱体 | Triple box
    item: 箱形截面高度 h，非连接处 | Box depth h elsewhere
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: +8.0 -4.0
  - key: triple-width
    group: 三箱体 | Triple box
    item: 翼板宽度 b | Flange width b
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: triple-web-spacing
    group: 三箱体 | Triple box
    item: 腹板间距 b0 | Web spacing b0
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: triple-flange-spacing
    group: 三箱体 | Triple box
    item: 翼板间距 h0 | Flange spacing h0
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: triple-squareness
    group: 三箱体 | Triple box
    item: 垂直度 Δ | Squareness Δ
    characteristic: squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ 6.0
  - key: special-depth-joint
    group: 特殊箱体 | Special box
    item: 箱形截面尺寸 h，连接处 | Box size h at connections
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: special-depth-other
    group: 特殊箱体 | Special box
    item: 箱形截面尺寸 h，非连接处 | Box size h elsewhere
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: +12.0 -5.00
  - key: special-web-spacing
    group: 特殊箱体 | Special box
    item: 翼板间距 b0 | Flange spacing b0
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: special-flange-spacing
    group: 特殊箱体 | Special box
    item: 翼板间距 h0 | Flange spacing h0
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: special-squareness
    group: 特殊箱体 | Special box
    item: 垂直度 Δ | Squareness Δ
    characteristic: squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(h/150, 5.0)
  - key: special-width
    group: 特殊箱体 | Special box
    item: 箱形截面尺寸 b | Box size b
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: ±2.0
errata:
  - kind: misprint
    cells: [special-web-spacing]
    what: 特殊箱体的 b0 和 h0 都叫翼板间距，而另两种箱体的 b0 是腹板间距。 | For the special box, both b0 and h0 are called flange spacing; for the other boxes b0 is the web spacing.
    reading: b0 可能是腹板间距；限值相同。 | b0 is probably the web spacing; the limit is the same.
