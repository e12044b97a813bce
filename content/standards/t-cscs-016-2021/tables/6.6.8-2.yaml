title: 钢板制管允许偏差 | Permitted deviations of transmission tower tubes made from plate
clause: 6.6.8
stage: part
unit: mm
variables:
  D: 钢管直径（多边形管为对边尺寸） | Tube diameter (size across flats for a polygon) | diameter
  L: 钢管长度 | Tube length | length
rows:
  - key: diameter-butt
    group: 直径 D | Diameter D
    item: 对接接头、带颈法兰连接 | Butt joint or necked flange plate
    characteristic: diameter
    limit:
      D ≤ 500: ±1.0
      D > 500: ±2.0
  - key: diameter-slip
    group: 直径 D | Diameter D
    item: 插接接头 | Slip joint
    characteristic: diameter
    limit: ±min(D/100, 3.0)
  - key: diameter-flat-flange
    group: 直径 D | Diameter D
    item: 平面法兰连接 | Flat flange plate
    characteristic: diameter
    limit: doubtful ±3.0
  - key: roundness-butt
    group: 圆度 D1 − D2 | Roundness D1 − D2
    item: 对接接头、带颈法兰连接 | Butt joint or necked flange plate
    characteristic: roundness
    limit:
      D ≤ 500: ≤ 1.0
      D > 500: ≤ 2.0
  - key: roundness-slip
    group: 圆度 D1 − D2 | Roundness D1 − D2
    item: 插接接头 | Slip joint
    characteristic: roundness
    limit: ≤ min(D/100, 5.0)
  - key: roundness-flat-flange
    group: 圆度 D1 − D2 | Roundness D1 − D2
    item: 平面法兰连接 | Flat flange plate
    characteristic: roundness
    limit: ≤ 3.0
  - key: facet-width
    item: 棱边宽度 b | Facet width b
    characteristic: section-width
    limit: ±2.0
  - key: bend-angle
    item: 多边形钢管制弯角度 α | Bend angle α of a polygonal tube
    characteristic: angle
    unit: °
    limit: ±1
  - key: flats-butt
    group: 同一截面上的对边尺寸 D | Size D across flats in one cross-section
    item: 对接接头 | Butt joint
    characteristic: diameter
    limit:
      D ≤ 500: ±1.0
      D > 500: ±2.0
  - key: flats-slip
    group: 同一截面上的对边尺寸 D | Size D across flats in one cross-section
    item: 插接接头 | Slip joint
    characteristic: diameter
    limit: ±min(D/100, 3.0)
  - key: flats-other
    group: 同一截面上的对边尺寸 D | Size D across flats in one cross-section
    item: 其他处 | Elsewhere
    characteristic: diameter
    limit: ±5.0
  - key: straightness
    item: 直线度 f | Straightness f
    characteristic: straightness
    limit: ≤ min(L/1500, 5.0)
    note: 上限印作 ±5.0 | The cap is printed as ±5.0
  - key: local-bulge
    item: 局部凸起或凹陷 f | Local bulge or hollow f
    characteristic: flatness
    limit: ≤ 3.0 per 300 mm
  - key: twist
    item: 单节杆段上下两截面的轴向扭转 α | Twist α between the two ends of one tube segment
    characteristic: twist
    unit: °
    limit: ≤ 2
errata:
  - kind: ocr
    cells: [diameter-flat-flange]
    what: 所据文本把“平面法兰连接 ±3.0”一行排在圆度项下，使圆度有两个平面法兰限值，直径却一个也没有。 | In this copy the ±3.0 row for flat flange plates stands under roundness, which then has two such limits while diameter has none.
    reading: '±3.0 应属直径，此处即列在直径项下：直径各行都带 ±，圆度各行都带 ≤。 | ±3.0 belongs to diameter, where it is shown here: every diameter row has ± and every roundness row has ≤.'
