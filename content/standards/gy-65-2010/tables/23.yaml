title: 钢平台、钢梯和防护栏杆的尺寸允许偏差 | Permitted deviations of steel platforms, ladders and guard railings
clause: 4.12.3
stage: member
unit: mm
variables:
  L: 梯梁长度 | Stringer length | length
rows:
  - key: platform-size
    item: 平台长度与宽度 | Platform length and width
    characteristic: length
    limit: ±5.0
  - key: platform-diagonal
    item: 平台两对角线差 | Diagonal difference of a platform
    characteristic: diagonal-difference
    limit: ≤ 6.0
  - key: post-height
    item: 平台支柱高度 | Height of a platform post
    characteristic: length
    limit: ±3.0
  - key: post-bow
    item: 平台支柱弯曲矢高 | Bow of a platform post
    characteristic: straightness
    limit: ≤ 5.0
  - key: platform-flatness
    item: 平台表面平面度 | Flatness of the platform surface
    characteristic: flatness
    limit: ≤ 6.0
    note: 在 1 m 范围内 | Within 1 m
  - key: stringer-length
    item: 梯梁长度 L | Stringer length L
    characteristic: length
    limit: ±5.0
  - key: ladder-width
    item: 钢梯宽度 b | Ladder width b
    characteristic: section-width
    limit: ±5.0
  - key: ladder-holes
    item: 钢梯安装孔距离 a | Distance a between ladder fixing holes
    characteristic: hole-spacing
    limit: ±3.0
  - key: ladder-bow
    item: 钢梯纵向挠曲矢高 | Lengthwise bow of a ladder
    characteristic: straightness
    limit: ≤ L/1000
  - key: rung-spacing
    item: 踏步（棍）间距 | Spacing of treads or rungs
    characteristic: position
    limit: ±5.0
  - key: railing-height
    item: 栏杆高度 | Railing height
    characteristic: other-size
    limit: ±5.0
  - key: railing-posts
    item: 栏杆立柱间距 | Spacing of railing posts
    characteristic: position
    limit: ±10.0
errata:
  - kind: lost
    cells:
      - platform-diagonal
    what: 所据文本写作 L1 − L2，绝对值符号已丢失。 | This copy has L1 − L2, without its absolute-value bars.
    reading: 取两条对角线之差的绝对值。 | Take the difference between the diagonals without its sign.
