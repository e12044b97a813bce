title: 高强度螺栓孔的配用孔径及允许偏差 | Hole sizes and permitted deviations for high-strength bolts
clause: 6.7.5
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: m12, label: M12 }
  - { key: m16, label: M16 }
  - { key: m20, label: M20 }
  - { key: m22, label: M22 }
  - { key: m24, label: M24 }
  - { key: m27, label: M27 }
  - { key: m30, label: M30 }
  - { key: m33, label: M33 }
  - { key: m36, label: M36 }
rows:
  - key: standard-size
    group: 标准圆孔 | Standard round hole
    item: 直径 | Diameter
    cells:
      m12: 13.5
      m16: 17.5
      m20: 22.0
      m22: 24.0
      m24: 26.0
      m27: 30.0
      m30: 33.0
      m33: 36.0
      m36: 39.0
  - key: standard-deviation
    group: 标准圆孔 | Standard round hole
    item: 直径允许偏差 | Deviation of diameter
    characteristic: hole-diameter
    limits:
      m12: +0.43 0
      m16: +0.43 0
      m20: +0.52 0
      m22: +0.52 0
      m24: +0.52 0
      m27: +0.84 0
      m30: +0.84 0
      m33: +0.84 0
      m36: +0.84 0
  - key: standard-roundness
    group: 标准圆孔 | Standard round hole
    item: 圆度 | Roundness
    characteristic: hole-roundness
    limits:
      m12: ≤ 1.00
      m16: ≤ 1.00
      m20: doubtful ≤ 1.00
      m22: ≤ 1.50
      m24: ≤ 1.50
      m27: ≤ 1.50
      m30: ≤ 1.50
      m33: ≤ 1.50
      m36: ≤ 1.50
  - key: oversize-size
    group: 大圆孔 | Oversize round hole
    item: 直径 | Diameter
    cells:
      m12: 16.0
      m16: 20.0
      m20: 24.0
      m22: 28.0
      m24: 30.0
      m27: 35.0
      m30: 38.0
      m33: 41.0
      m36: 44.0
  - key: oversize-deviation
    group: 大圆孔 | Oversize round hole
    item: 直径允许偏差 | Deviation of diameter
    characteristic: hole-diameter
    limits:
      m12: +0.43 0
      m16: +0.43 0
      m20: +0.52 0
      m22: +0.52 0
      m24: +0.52 0
      m27: +0.84 0
      m30: +0.84 0
      m33: +0.84 0
      m36: +0.84 0
  - key: oversize-roundness
    group: 大圆孔 | Oversize round hole
    item: 圆度 | Roundness
    characteristic: hole-roundness
    limits:
      m12: ≤ 1.00
      m16: ≤ 1.00
      m20: doubtful ≤ 1.00
      m22: ≤ 1.50
      m24: ≤ 1.50
      m27: ≤ 1.50
      m30: ≤ 1.50
      m33: ≤ 1.50
      m36: ≤ 1.50
  - key: slot-width
    group: 槽孔 | Slotted hole
    item: 短向长度 | Short dimension
    cells:
      m12: 13.5
      m16: 17.5
      m20: 22.0
      m22: 24.0
      m24: 26.0
      m27: 30.0
      m30: 33.0
      m33: 36.0
      m36: 39.0
  - key: slot-length
    group: 槽孔 | Slotted hole
    item: 长向长度 | Long dimension
    cells:
      m12: 22.0
      m16: 30.0
      m20: 37.0
      m22: 40.0
      m24: 45.0
      m27: 50.0
      m30: 55.0
      m33: 60.0
      m36: 65.0
  - key: slot-width-deviation
    group: 槽孔 | Slotted hole
    item: 短向允许偏差 | Deviation of the short dimension
    characteristic: hole-diameter
    limits:
      m12: +0.43 0
      m16: +0.43 0
      m20: +0.52 0
      m22: +0.52 0
      m24: +0.52 0
      m27: +0.84 0
      m30: +0.84 0
      m33: +0.84 0
      m36: +0.84 0
  - key: slot-length-deviation
    group: 槽孔 | Slotted hole
    item: 长向允许偏差 | Deviation of the long dimension
    characteristic: hole-diameter
    limits:
      m12: +0.84 0
      m16: +0.84 0
      m20: +1.00 0
      m22: +1.00 0
      m24: +1.00 0
      m27: +1.00 0
      m30: +1.00 0
      m33: +1.00 0
      m36: +1.00 0
  - key: lean-single
    group: 中心线倾斜度 | Lean of the hole axis
    item: 单层板 | Single plate
    characteristic: hole-squareness
    limit: ≤ min(3% t, 2.0)
  - key: lean-stack
    group: 中心线倾斜度 | Lean of the hole axis
    item: 多层板叠 | Stack of plates
    characteristic: hole-squareness
    limit: ≤ min(3% t, 3.0)
errata:
  - kind: lost
    cells: [standard-roundness.m20, oversize-roundness.m20]
    what: 圆度只有 1.00 和 1.50 两个合并单元格。所据文本中 1.50 从 M22 一列开始，但展平后的分界不可靠。 | Roundness has just two merged cells, 1.00 and 1.50. In this copy 1.50 starts in the M22 column, but a flattened boundary is not reliable.
    reading: 按 JGJ 82，可能是 M12、M16 取 1.00，M20 起取 1.50。 | Going by JGJ 82, probably 1.00 for M12 and M16, and 1.50 from M20 up.
    unverified: true
