title: 热轧 U 形肋尺寸允许偏差 | Permitted deviations of hot-rolled U-ribs
clause: 6.7.1
stage: part
unit: mm
rows:
  - key: top-width
    item: 上宽 A | Upper width A
    characteristic: section-width
    limit: +2 -1
  - key: bottom-width
    item: 下宽 B | Lower width B
    characteristic: section-width
    limit: ±1
  - key: height
    item: 高度 H | Height H
    characteristic: section-height
    limit: ±1
  - key: leg-difference
    item: 两肢高差 Δ | Height difference Δ between the legs
    characteristic: other-size
    limit: ≤ 2
  - key: length
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2
  - key: bow
    item: 旁弯、竖弯 | Sweep and vertical bow
    characteristic: straightness
    limit: ≤ 5
