title: 钢板剪力墙外形尺寸的允许偏差 | Permitted deviations of steel plate shear walls
clause: A.0.1
stage: member
unit: mm
variables:
  tw: 构件截面高度 | Section depth of the member | height
  tsw: 墙体单片钢板的厚度 | Thickness of one wall plate | thickness
  b: 板件宽度 | Plate width | width
rows:
  - key: twist
    item: 扭曲 | Twist
    characteristic: twist
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ min(tw/250, 5.0)
  - key: depth-built-up
    group: 截面高度 | Section depth
    item: 组合截面形式 | Built-up section
    characteristic: section-height
    method: 钢尺和拉线 | Steel rule and string line
    limit:
      tw < 500: ±2.0
      500 < tw ≤ 1000: ±3.0
      tw > 1000: ±4.0
  - key: depth-plate
    group: 截面高度 | Section depth
    item: 钢板形式 | Single plate
    characteristic: thickness
    method: 钢尺和拉线 | Steel rule and string line
    words: 板厚及其偏差应按产品标准 | The thickness and its deviation shall meet the product standard
  - key: diagonal
    item: 构件截面连接处对角线差 | Diagonal difference of the section at a connection
    characteristic: diagonal-difference
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ 3.0
  - key: skew
    item: 板件斜切 | Skew of a plate's cut end
    characteristic: end-squareness
    method: 直尺和钢尺 | Straightedge and steel rule
    limit: ≤ min(1% b, 5.0)
  - key: flatness
    item: 局部平面度 | Local flatness
    characteristic: web-flatness
    method: 塞尺和钢尺 | Feeler gauge and steel rule
    limit:
      tsw < 14: ±3.0
      tsw ≥ 14: ±2.0
  - key: stiffener
    item: 加劲肋定位 | Position of stiffeners
    characteristic: position
    method: 拉线、直角尺和钢尺 | String line, square and steel rule
    limit: ±5.0
  - key: slit-spacing
    item: 狭缝相邻缝间距 | Spacing of adjacent slits
    characteristic: position
    method: 直角尺和钢尺 | Square and steel rule
    limit: ±3.0
  - key: slit-position
    item: 狭缝定位 | Position of slits
    characteristic: position
    method: 直角尺和钢尺 | Square and steel rule
    limit: ±3.0
  - key: studs
    item: 栓钉定位 | Position of shear studs
    characteristic: position
    method: 拉线和钢尺 | String line and steel rule
    limit: ±5.0
notes:
  - 已缺失的图例中：L1、L2 是截面连接处的对角线，Δ1 是增量，L3、L4 是子板的宽和高，L5 是相邻缝的间距，L6 是它们的纵向净距；标号 1、2、3 依次指斜切、直尺（线）、侧边；箭头表示轧制方向。 | In the lost sketches, L1 and L2 are the diagonals at a connection, Δ1 an increment, L3 and L4 the width and height of a sub-panel, L5 the spacing of adjacent slits and L6 their clear lengthwise spacing. Labels 1, 2 and 3 mark the skew cut, the straightedge or line, and the side edge. Arrows show the rolling direction.
errata:
  - kind: gap
    cells: [depth-built-up]
    what: 截面高度恰为 500 mm 时不属于任何一档。 | A depth of exactly 500 mm is in no band.
    reading: 可能是 500 ≤ tw ≤ 1000（±3.0），同表 A.0.1-2。 | Probably 500 ≤ tw ≤ 1000 (±3.0), as in Table A.0.1-2.
