title: 支吊架的尺寸允许偏差 | Permitted deviations of duct supports and hangers
clause: 4.6.10
stage: member
unit: mm
variables:
  L: 型钢设计长度 | Design length of the section | length
  R: 弧形板设计半径 | Design radius of the curved plate | mm
rows:
  - key: straightness
    group: 支架 | Support
    item: 型钢直线度 | Straightness of a section
    characteristic: straightness
    limit: ≤ min(L/500, 5)
  - key: support-radius
    group: 支架 | Support
    item: 弧形板半径 | Radius of a curved plate
    characteristic: other-size
    limit: 0 ~ min(R/250, 3)
  - key: hanger-radius
    group: 吊架 | Hanger
    item: 半圆弧形板半径 | Radius of a half-round plate
    characteristic: other-size
    limit: 0 ~ min(R/250, 3)
  - key: thread-length
    group: 吊架 | Hanger
    item: 螺纹拉杆丝扣长度 | Thread length of a hanger rod
    characteristic: other-size
    limit: ±3
