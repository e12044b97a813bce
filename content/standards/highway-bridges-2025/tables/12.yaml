title: 钢桁梁零件加工的误差 | Permitted deviations of truss girder parts
clause: 6.7.1
stage: part
unit: mm
variables:
  B: 隔板宽度 | Diaphragm width | width
  H: 隔板高度 | Diaphragm height | height
rows:
  - key: cover-length
    group: 弦杆、斜杆、竖杆、横梁、纵梁和连接系构件 | Chords, diagonals, verticals, cross-girders, stringers and bracing
    item: 盖板长度 L | Cover plate length L
    characteristic: cut-size
    limit: ±2
  - key: cover-width-box
    group: 弦杆、斜杆、竖杆、横梁、纵梁和连接系构件 | Chords, diagonals, verticals, cross-girders, stringers and bracing
    item: 盖板宽度 B（箱形） | Cover plate width B, box section
    characteristic: cut-size
    limit: +2 0
  - key: cover-width-i
    group: 弦杆、斜杆、竖杆、横梁、纵梁和连接系构件 | Chords, diagonals, verticals, cross-girders, stringers and bracing
    item: 盖板宽度 B（工形） | Cover plate width B, I section
    characteristic: cut-size
    limit: ±2
  - key: web-width
    group: 弦杆、斜杆、竖杆、横梁、纵梁和连接系构件 | Chords, diagonals, verticals, cross-girders, stringers and bracing
    item: 腹板宽度 B | Web width B
    characteristic: cut-size
    words: 视翼缘板厚度和焊接收缩量而定 | Set by the flange thickness and weld shrinkage
  - key: diaphragm-width
    group: 箱形构件内隔板 | Inner diaphragm of a box member
    item: 宽度 B | Width B
    characteristic: cut-size
    limit:
      B ≤ 1000: +0.5 0
      B > 1000: +1 0
  - key: diaphragm-height
    group: 箱形构件内隔板 | Inner diaphragm of a box member
    item: 高度 H | Height H
    characteristic: cut-size
    limit: 0 -1
  - key: diaphragm-diagonals
    group: 箱形构件内隔板 | Inner diaphragm of a box member
    item: 对角线 | Diagonals
    characteristic: diagonal-difference
    limit: ≤ 1
  - key: diaphragm-squareness
    group: 箱形构件内隔板 | Inner diaphragm of a box member
    item: 板边垂直度 | Squareness of the edges
    characteristic: squareness
    limit:
      H ≤ 1000: ≤ 0.5
      H > 1000: ≤ 1
  - key: diaphragm-slots
    group: 箱形构件内隔板 | Inner diaphragm of a box member
    item: 槽口中心距 S1、S2 | Cut-out centres S1 and S2
    characteristic: position
    limit: ±1
  - key: splice-size
    group: 拼接板 | Splice plate
    item: 长度 L、宽度 B | Length L and width B
    characteristic: cut-size
    limit: ±2
  - key: taper-thickness
    group: 楔形板（支座垫板等） | Tapered plate (bearing packing plate and the like)
    item: 厚度 t1、t2 | Thicknesses t1 and t2
    characteristic: thickness
    limit: ±1
  - key: taper-angle
    group: 楔形板（支座垫板等） | Tapered plate (bearing packing plate and the like)
    item: 斜角 | Taper angle
    characteristic: angle
    limit: ≤ 0.2
    unit: °
  - key: other-length
    group: 其他零件 | Other parts
    item: 长度 L | Length L
    characteristic: cut-size
    limit: ±2
  - key: other-width
    group: 其他零件 | Other parts
    item: 宽度 B | Width B
    characteristic: cut-size
    limit: ±2
notes:
  - 长度上留有二次切割量的，正偏差由工艺文件定。 | Where length is left for a second cut, the process documents set the plus deviation.
  - 工艺另有特殊要求的，以工艺文件为准。 | Where the process has special needs, the process documents govern.
errata:
  - kind: misprint
    cells: [diaphragm-diagonals]
    what: 项目只写“对角线”，限值却是 ≤1 mm。 | The item is named only as the diagonal, with a limit of ≤ 1 mm.
    reading: 指两对角线之差，同表 11。 | It is the difference between the diagonals, as in Table 11.
