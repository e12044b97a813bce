title: 钢管构件外形尺寸的允许偏差 | Permitted deviations of tubular members
clause: A.0.1
stage: member
unit: mm
variables:
  d: 钢管直径 | Tube diameter | diameter
  t: 壁厚 | Wall thickness | thickness
  b: 板面宽度 | Width of the face | width
  h: 截面高度（或宽度 b） | Section depth (or width b) | height
  l: 构件长度 | Member length | length
rows:
  - key: diameter
    group: 圆钢管 | Round tube
    item: 直径 d | Diameter d
    characteristic: diameter
    method: 钢尺或卡尺 | Steel rule or callipers
    limit: ±min(d/500, 3.0)
  - key: ovality-end
    group: 圆钢管 | Round tube
    item: 管口椭圆度 f | Ovality f at the end
    characteristic: roundness
    method: 钢尺或卡尺 | Steel rule or callipers
    limit: ≤ min(d/500, 3.0)
  - key: ovality-other
    group: 圆钢管 | Round tube
    item: 其他部位椭圆度 f | Ovality f elsewhere
    characteristic: roundness
    method: 钢尺或卡尺 | Steel rule or callipers
    limit: ≤ min(d/250, 5.0)
  - key: wall-flatness
    group: 矩形钢管 | Rectangular tube
    item: 板局部平面度 | Local flatness of a wall
    characteristic: web-flatness
    method: 1 m 直尺和塞尺 | 1 m straightedge and feeler gauge
    limit:
      t < 14: lost
      t ≥ 14: ≤ 2.0
  - key: wall-distortion
    group: 矩形钢管 | Rectangular tube
    item: 板面局部变形 δ | Local distortion δ of a face
    characteristic: web-flatness
    method: 直尺和钢尺 | Straightedge and steel rule
    limit: ≤ 0.01 b
  - key: depth
    group: 矩形钢管 | Rectangular tube
    item: 高度 | Depth
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: width
    group: 矩形钢管 | Rectangular tube
    item: 宽度 | Width
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: diagonal
    group: 矩形钢管 | Rectangular tube
    item: 对角线偏差 | Diagonal deviation
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ 3.0
  - key: flange-tilt
    group: 矩形钢管 | Rectangular tube
    item: 翼缘板倾斜度 | Flange tilt
    characteristic: flange-tilt
    method: 直尺、角尺和钢尺 | Straightedge, square and steel rule
    limit:
      h ≤ 400: ≤ 1.5
      h > 400: ≤ 3.0
  - key: twist
    item: 扭曲 δ | Twist δ
    characteristic: twist
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(h/250, 5.0)
    note: 原表写作 H(b)/250 | Printed as H(b)/250
  - key: profile-cut
    item: 相贯线切口 | Profiled end cut
    characteristic: profile-gap
    method: 套模和游标卡尺 | Sleeve template and vernier callipers
    limit: ±2.0
  - key: end-squareness
    item: 管端面对管轴线的垂直度 t1 | Squareness t1 of the end to the tube axis
    characteristic: end-squareness
    method: 角尺、塞尺和百分表 | Square, feeler gauge and dial gauge
    limit: ≤ min(d/500, 3.0)
  - key: end-flatness
    item: 管端面局部不平度 | Local unevenness of the end face
    characteristic: flatness
    method: 游标卡尺 | Vernier callipers
    limit: ≤ 1.0
  - key: bow
    item: 弯曲矢高 | Bow
    characteristic: straightness
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ min(l/1500, 5.0)
  - key: sweep
    item: 钢管侧弯 | Sweep of the tube
    characteristic: sweep
    method: 拉线和钢尺 | String line and steel rule
    limit:
      l < 4000: ≤ 2.0
      4000 ≤ l ≤ 16000: ≤ 3.0
      l ≥ 16000: ≤ 5.0
  - key: length-space-frame
    group: 构件长度 l | Member length l
    item: 空间网格结构的钢管杆件 | Tubes of a space grid structure
    characteristic: length
    method: 钢尺和百分表 | Steel rule and dial gauge
    limit: ±1.0
  - key: length-other
    group: 构件长度 l | Member length l
    item: 其他 | Others
    characteristic: length
    method: 钢尺和百分表 | Steel rule and dial gauge
    limit: ±3.0
  - key: misalignment
    item: 对口错边 | Misalignment at a butt joint
    characteristic: misalignment
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(t/10, 3.0)
  - key: bend-curve
    item: 弯管曲率（弧长 > 1500） | Curvature of a bent tube (arc length > 1500)
    characteristic: profile-gap
    method: 弦长 ≥ 1500 的样板 | Template with a chord ≥ 1500
    limit: ≤ 2.0
  - key: end-centre
    item: 管端部中心点偏移 | Offset of the centre of the tube end
    characteristic: axis-offset
    method: 对照实样或坐标，用经纬仪、直尺、铅锤 | Theodolite, straightedge and plumb bob, against a full-size layout or coordinates
    limit: ≤ 5.0
  - key: bend-flatness
    item: 弯管平面度（扭曲、平面外弯曲） | Flatness of a bent tube (twist and out-of-plane bow)
    characteristic: flatness
    method: 放在平台上用水准仪 | Level, with the tube on a platform
    limit: ≤ 10.0
errata:
  - kind: lost
    cells: [wall-flatness]
    what: 所据文本中 t < 14 一档没有数值。 | This copy has no value for t < 14.
    reading: 可能是 3.0，比照表 A.0.1-2 和表 A.0.1-8 在 14 mm 两侧的取值。 | Probably 3.0, going by the values either side of 14 mm in Table A.0.1-2 and Table A.0.1-8.
  - kind: overlap
    cells: [sweep]
    what: 长度恰为 16000 mm 时两档都适用。 | A length of exactly 16000 mm is in two bands.
    reading: 可能取 3.0，末档为 l > 16000，同表 A.0.2-2。 | Probably 3.0, the last band being l > 16000 as in Table A.0.2-2.
