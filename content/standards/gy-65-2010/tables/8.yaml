title: 钢材矫正后的允许偏差 | Permitted deviations of steel after straightening
clause: 4.4.5
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  l: 长度 | Length | length
  b: 肢宽或翼缘宽度 | Leg or flange width | width
rows:
  - key: plate-flatness
    item: 钢板的局部平面度 | Local flatness of plate
    characteristic: flatness
    limit:
      t ≤ 14: ≤ 1.5
      t > 14: ≤ 1.0
    note: 在 1 m 范围内 | Within 1 m
  - key: bow
    item: 型钢弯曲矢高 | Bow of a section
    characteristic: straightness
    limit: ≤ min(l/1000, 5.0)
  - key: angle-legs
    item: 角钢肢的垂直度 | Squareness of angle legs
    characteristic: squareness
    limit: ≤ b/100
  - key: bolted-angle
    item: 双肢栓接角钢的角度 | Included angle of an angle bolted through both legs
    characteristic: angle
    limit: ≤ 90
    unit: °
  - key: channel-flange
    item: 槽钢翼缘对腹板的垂直度 | Squareness of a channel flange to its web
    characteristic: flange-tilt
    limit: ≤ b/80
  - key: i-flange
    item: 工字钢、H 型钢翼缘对腹板的垂直度 | Squareness of an I- or H-section flange to its web
    characteristic: flange-tilt
    limit: ≤ min(b/100, 2.0)
