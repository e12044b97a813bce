title: U 形肋尺寸允许偏差 | Permitted deviations of U-ribs
clause: 6.4.3
stage: part
unit: mm
variables:
  L: 长度 | Length | length
rows:
  - key: opening-width
    item: 开口宽 B | Width B of the opening
    characteristic: section-width
    limit: +3 -1
  - key: crown-width
    item: 顶宽 b | Width b of the crown
    characteristic: section-width
    limit: ±1.5
  - key: leg-height
    item: 肢高 h1、h2 | Leg heights h1 and h2
    characteristic: section-height
    limit: ±2
  - key: leg-difference
    item: 两肢高度差 | Height difference between the legs
    characteristic: other-size
    limit: ≤ 2
  - key: straightness
    item: 直线度 f（旁弯、竖弯） | Straightness f (sweep and vertical bow)
    characteristic: straightness
    limit: ≤ min(L/1000, 10)
