title: U 形肋压型尺寸允许偏差 | Permitted deviations of pressed U-ribs
clause: 6.6.10
stage: part
unit: mm
variables:
  L: U 形肋长度 | Length of the U-rib | length
rows:
  - key: length
    item: 长度 L | Length L
    characteristic: length
    limit: ±2.0
  - key: top-width
    item: 上宽 B1 | Top width B1
    characteristic: section-width
    limit: +3.0 -1.0
  - key: bottom-width
    item: 下宽 B2 | Bottom width B2
    characteristic: section-width
    limit: ±1.5
  - key: height
    item: 高度 H1、H2 | Heights H1 and H2
    characteristic: section-height
    limit: ±1.5
  - key: leg-difference
    item: 两肢差（H1 与 H2 之差） | Difference between the legs, H1 and H2
    characteristic: other-size
    limit: ≤ 2.0
  - key: bow
    item: 旁弯、竖弯 | Sweep and vertical bow
    characteristic: straightness
    limit: ≤ min(L/1000, 6.0)
