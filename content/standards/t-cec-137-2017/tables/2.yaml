title: 零件加工允许偏差 | Permitted deviations of parts
clause: 6.2.1
stage: part
unit: mm
variables:
  D: 圆盘直径 | Disc diameter | diameter
rows:
  - key: length-butt
    group: 零件基本尺寸 | Basic size of a part
    item: 长度 L，对接形式 | Length L, butt-jointed
    characteristic: cut-size
    limit: ±1.5
  - key: length-other
    group: 零件基本尺寸 | Basic size of a part
    item: 长度 L，其他形式 | Length L, other forms
    characteristic: cut-size
    limit: ±2.0
  - key: width
    group: 零件基本尺寸 | Basic size of a part
    item: 宽度 b | Width b
    characteristic: cut-size
    limit: ±2.0
  - key: disc-diameter
    item: 圆盘直径 D | Disc diameter D
    characteristic: diameter
    limit: ±min(D/100, 3.0)
  - key: ring-arc
    group: 环形板 | Ring plate
    item: 弧长 l | Arc length l
    characteristic: cut-size
    limit: 0 -2.0
  - key: ring-width
    group: 环形板 | Ring plate
    item: 宽度 b | Width b
    characteristic: cut-size
    limit: ±2.0
  - key: ring-radius
    group: 环形板 | Ring plate
    item: 内圆半径 r | Inner radius r
    characteristic: other-size
    limit: +2.0 0
errata:
  - kind: ocr
    cells: [disc-diameter]
    what: 此文本中，圆盘直径限值后半句的绝对值符号残缺。 | In this copy the absolute-value bars in the second half of the disc limit are broken.
    reading: ±D/100，绝对值至多 3.0 mm。 | ±D/100, at most 3.0 mm either way.
