title: 钢材矫正后的允许偏差 | Permitted deviations of steel after straightening
clause: 6.5.9
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  l: 型钢长度 | Length of the section | length
  b: 型钢截面宽度 | Width of the section | width
rows:
  - key: plate-flatness
    item: 钢板的局部平面度 | Local flatness of plate
    characteristic: flatness
    limit:
      t ≤ 6: ≤ 3.0
      6 < t ≤ 14: ≤ 1.5
      t > 14: ≤ 1.0
  - key: bow
    item: 型钢弯曲矢高 | Bow of a section
    characteristic: straightness
    limit: ≤ min(l/1000, 5.0)
  - key: angle-squareness
    item: 角钢肢的垂直度 | Squareness of angle legs
    characteristic: squareness
    limit: ≤ b/100
  - key: angle-bolted
    item: 双肢栓接角钢的角度 | Angle between the legs of an angle bolted through both legs
    characteristic: angle
    unit: °
    limit: ≤ 90
  - key: channel-flange
    item: 槽钢翼缘对腹板的垂直度 | Squareness of a channel flange to the web
    characteristic: flange-tilt
    limit: ≤ b/80
  - key: beam-flange
    item: 工字钢、H 型钢翼缘对腹板的垂直度 | Squareness of an I-beam or H-section flange to the web
    characteristic: flange-tilt
    limit: ≤ min(b/100, 2.0)
notes:
  - h 指型钢的截面高度，只在已缺失的图例中用到。 | h is the depth of the section; only the lost sketches use it.
errata:
  - kind: ocr
    cells: [angle-bolted]
    what: 所据文本作“双肢柱接角钢”，文义不通。 | This copy has 柱接 ("column-joined") in describing the angle, which makes no sense.
    reading: '应是“双肢栓接角钢”。 | 栓接 (bolted): an angle bolted through both legs.'
