title: 母材预矫正的形位公差 | Form tolerances of straightened parent metal
clause: 5.1
stage: part
unit: mm
variables:
  L: 构件长度 | Member length | length
  b: 翼缘宽度 | Flange width | width
rows:
  - key: flatness
    item: 钢板、扁钢的平面度（矢高 f） | Flatness (rise f) of plate and flats
    characteristic: flatness
    limit: ≤ 2 per 1 m
  - key: straightness-local
    group: 型钢、管材的直线度 | Straightness of sections and tubes
    item: 每米 | Per metre
    characteristic: straightness
    limit: ≤ 2 per 1 m
  - key: straightness
    group: 型钢、管材的直线度 | Straightness of sections and tubes
    item: 全长 | Whole length
    characteristic: straightness
    limit: ≤ 2 L/1000
  - key: flange-squareness
    item: 型钢翼缘的垂直度 f | Squareness f of a section's flange
    characteristic: flange-tilt
    limit: ≤ b/100
  - key: twist
    item: 型钢腹板的扭曲 | Twist of a section's web
    characteristic: twist
    limit: ≤ 2 L/1000
notes:
  - b 只在简图中标出，此文本缺图；此处按翼缘宽度理解。 | b is shown only in the sketch, lost from this copy; it is read here as the flange width.
