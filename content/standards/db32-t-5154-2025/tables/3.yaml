title: 钢锚梁零件尺寸允许偏差 | Permitted deviations of steel anchor beam parts
clause: 6.5.1
stage: part
unit: mm
rows:
  - key: tie-length
    group: 拉板 | Tie plate
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2.0
  - key: tie-width
    group: 拉板 | Tie plate
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±2.0
  - key: tie-diagonal
    group: 拉板 | Tie plate
    item: 对角线差（L1 与 L2 之差） | Diagonal difference (between L1 and L2)
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: load-length
    group: 承力板 | Load plate
    item: 长度 L | Length L
    characteristic: cut-size
    limit: +1.0 0
  - key: load-width
    group: 承力板 | Load plate
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: +1.0 -0.5
  - key: load-diagonal
    group: 承力板 | Load plate
    item: 对角线差（ΔL1 与 ΔL2 之差） | Diagonal difference (between ΔL1 and ΔL2)
    characteristic: diagonal-difference
    limit: ≤ 2.0
  - key: anchor-size
    group: 锚垫板、承压板 | Anchor plate and bearing plate
    item: 长度 L、宽度 B | Length L and width B
    characteristic: cut-size
    limit: ±2.0
  - key: anchor-flatness
    group: 锚垫板、承压板 | Anchor plate and bearing plate
    item: 平面度 | Flatness
    characteristic: flatness
    limit: ≤ 0.2
  - key: anchor-hole-position
    group: 锚垫板、承压板 | Anchor plate and bearing plate
    item: 锚管孔中心位置 | Centre of the anchor tube hole
    characteristic: position
    limit: ±2.0
  - key: anchor-hole-diameter
    group: 锚垫板、承压板 | Anchor plate and bearing plate
    item: 锚管孔直径 | Diameter of the anchor tube hole
    characteristic: diameter
    limit: ±2.0
  - key: splice-size
    group: 拼接板 | Splice plate
    item: 长度 L、宽度 B | Length L and width B
    characteristic: cut-size
    limit: ±2.0
  - key: tube-length
    group: 锚管 | Anchor tube
    item: 长度 | Length
    characteristic: cut-size
    limit: ±3.0
  - key: tube-difference
    group: 锚管 | Anchor tube
    item: 长度差（L1 与 L2 之差） | Length difference (between L1 and L2)
    characteristic: other-size
    limit: ≤ 3.0
  - key: wall-length
    group: 壁板 | Wall plate
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2.0
  - key: wall-width
    group: 壁板 | Wall plate
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±1.0
  - key: wall-hole-angle
    group: 壁板 | Wall plate
    item: 椭圆孔轴线角度 α | Angle α of the axis of the elliptical hole
    characteristic: angle
    limit: ±0.15
    unit: °
  - key: wall-hole-position
    group: 壁板 | Wall plate
    item: 椭圆孔定位尺寸 L1、B1 | Location L1, B1 of the elliptical hole
    characteristic: position
    limit: ±2.0
  - key: cover-length
    group: 盖板 | Cover plate
    item: 长度 | Length
    characteristic: cut-size
    limit: ±2.0
  - key: cover-width
    group: 盖板 | Cover plate
    item: 宽度 | Width
    characteristic: cut-size
    limit: ±1.0
  - key: other-size
    group: 其余零件 | Other parts
    item: 长度、宽度 | Length and width
    characteristic: cut-size
    limit: ±2.0
notes:
  - ΔL1、ΔL2 是 L1、L2 各自的实际值与理论值之差。 | ΔL1 and ΔL2 are the differences between the actual and theoretical values of L1 and L2.
errata:
  - kind: ocr
    cells: [tie-diagonal, load-diagonal, tube-difference]
    what: 本文本中差值两侧的绝对值符号丢失；表 4、表 18、表 19、表 25、表 26 同样如此。 | The absolute-value bars around the differences are missing in this copy, as in Table 4, Table 18, Table 19, Table 25 and Table 26.
    reading: 限值针对差值的大小，不分正负。 | The limit is on the size of the difference, whatever its sign.
