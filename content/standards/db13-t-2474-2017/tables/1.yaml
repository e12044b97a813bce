title: 钢材校正后的极限偏差 | Permitted deviations of steel after straightening
clause: 5.3.5
stage: part
unit: mm
variables:
  t: 厚度 | Thickness | thickness
  L: 长度 | Length | length
  b: 肢宽或翼缘宽度 | Leg or flange width | width
rows:
  - key: plate-flatness
    item: 钢板、扁钢的局部挠曲矢高 f | Local bow f of plate and flats
    characteristic: flatness
    note: 在 1000 mm 范围内 | Over 1000 mm
    limit:
      t ≤ 14: ≤ 1.5
      t > 14: ≤ 1.0
  - key: section-bow
    item: 角钢、槽钢的挠曲矢高 f | Bow f of angles and channels
    characteristic: straightness
    limit: ≤ min(L/1000, 5.0)
  - key: leg-squareness
    item: 角钢、T 型钢肢的不垂直度 Δ | Out-of-square Δ of angle and tee legs
    characteristic: squareness
    note: 两肢都用螺栓连接的角钢，夹角不得超过 90° | An angle bolted through both legs shall not open beyond 90°
    limit: ≤ b/100
  - key: channel-flange
    item: 槽钢翼缘倾斜 Δ | Flange tilt Δ of a channel
    characteristic: flange-tilt
    limit: ≤ min(b/80, 3.0)
  - key: h-flange
    item: H 型钢翼缘倾斜 Δ | Flange tilt Δ of an H-section
    characteristic: flange-tilt
    limit: ≤ min(b/100, 3.0)
  - key: welded-flange
    item: 焊接 H 型钢、T 型钢的翼缘弯折 Δ | Flange fold Δ of welded H-sections and tees
    characteristic: flange-tilt
    limit: ≤ min(b/200, 1.5)
notes:
  - b 只在示意图中标出，此文本缺图；此处按肢宽或翼缘宽度理解。 | b is shown only in the sketches, lost from this copy; it is read here as the leg or flange width.
