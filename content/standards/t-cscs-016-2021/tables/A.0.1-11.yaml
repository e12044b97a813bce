title: 钢平台、钢梯、防护栏杆的尺寸允许偏差 | Permitted deviations of platforms, stairs and railings
clause: A.0.1
stage: member
unit: mm
variables:
  l: 梯梁长度 | Length of the stringer | length
rows:
  - key: platform-size
    item: 平台长度和宽度 | Platform length and width
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: platform-diagonal
    item: 平台两对角线差 | Diagonal difference of a platform
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ 6.0
  - key: post-height
    item: 平台支柱高度 | Height of a platform post
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: post-bow
    item: 平台支柱弯曲矢高 | Bow of a platform post
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ 5.0
  - key: platform-flatness
    item: 平台表面平面度 | Flatness of the platform surface
    characteristic: flatness
    method: 1 m 直尺和塞尺 | 1 m straightedge and feeler gauge
    limit: ≤ 6.0 per 1 m
  - key: stringer-length
    item: 梯梁长度 l | Length l of a stair stringer
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: stair-width
    item: 钢梯宽度 b | Stair width b
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: stair-holes
    item: 钢梯安装孔距离 a | Distance a between stair erection holes
    characteristic: hole-spacing
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: stair-bow
    item: 钢梯纵向挠曲矢高 | Lengthwise bow of a stair
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ l/1000
  - key: tread-spacing
    item: 踏步（棍）间距 a1 | Spacing a1 of treads or rungs
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: railing-height
    item: 栏杆高度 | Railing height
    characteristic: other-size
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: railing-posts
    item: 栏杆立柱间距 | Spacing of railing posts
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±5.0
