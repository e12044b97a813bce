title: 输电线路铁塔零件切割允许偏差 | Permitted deviations in cutting transmission tower parts
clause: 6.4.8
stage: part
unit: mm
variables:
  t: 加工面厚度 | Thickness at the cut | thickness
  D: 钢管直径 | Tube diameter | diameter
  L: 长度 | Length | length
rows:
  - key: cracks
    group: 端面 | End face
    item: 切割面裂纹 | Cracks in the cut face
    characteristic: appearance
    limit: none
  - key: edge-loss
    group: 端面 | End face
    item: 边缘缺棱 | Edge loss
    characteristic: notch
    limit: ≤ 1.0
  - key: flatness
    group: 端面 | End face
    item: 平面度 | Flatness
    characteristic: cut-flatness
    limit: ≤ min(0.05 t, 2.0)
  - key: drag-line
    group: 端面 | End face
    item: 割纹深度 | Drag line depth
    characteristic: drag-line
    limit: ≤ 0.3
  - key: notch
    group: 端面 | End face
    item: 局部缺口深度 | Local notch depth
    characteristic: notch
    limit: ±1.0
  - key: tube-end-slope
    group: 钢管 | Tube
    item: 端面斜度 | Slope of the end
    characteristic: end-squareness
    limit:
      D ≤ 95: ≤ 1.0
      95 < D ≤ 180: ≤ 1.5
      180 < D ≤ 400: ≤ 2.0
      D > 400: ≤ 2.5
  - key: tube-end-slope-flange
    group: 钢管 | Tube
    item: 端面斜度（与高颈法兰对接） | Slope of an end butted to a high-neck flange plate
    characteristic: end-squareness
    limit: ≤ 1.5
  - key: tube-length-flange
    group: 钢管 | Tube
    item: 长度（与高颈法兰对接） | Length, when butted to a high-neck flange plate
    characteristic: cut-size
    limit:
      L ≤ 8000: ±1.5
      L > 8000: ±2.0
  - key: tube-length
    group: 钢管 | Tube
    item: 长度（其他） | Length, other cases
    characteristic: cut-size
    limit:
      L ≤ 8000: ±2.0
      L > 8000: ±3.0
  - key: tube-width
    group: 钢管 | Tube
    item: 宽度 | Width
    characteristic: cut-size
    limit: ±2.0
  - key: tube-diameter
    group: 钢管 | Tube
    item: 直径 D | Diameter D
    characteristic: diameter
    limit: ≤ min(D/100, 3.0)
  - key: angle-length
    group: 角钢 | Angle
    item: 长度 | Length
    characteristic: cut-size
    limit: ±2.0
  - key: angle-width
    group: 角钢 | Angle
    item: 宽度 | Width
    characteristic: cut-size
    limit: ±2.0
  - key: angle-end
    group: 角钢 | Angle
    item: 端部垂直度 | Squareness of the end
    characteristic: end-squareness
    limit: ≤ min(t/8, 3.0)
errata:
  - kind: misprint
    cells: [notch]
    what: 缺口深度没有正负之分，却印成 ±1.0。 | A notch depth has no sign, yet it is printed as ±1.0.
    reading: 即不大于 1.0 mm，与表 6.4.5-1 相同。 | At most 1.0 mm, as in Table 6.4.5-1.
