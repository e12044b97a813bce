title: 钢材矫正后的允许偏差 | Permitted deviations of steel after straightening
clause: 2.4.6
stage: part
unit: mm
variables:
  t: 厚度 | Thickness | thickness
  L: 型钢长度 | Length of the section | length
  b: 翼缘宽或肢宽 | Flange or leg width | width
rows:
  - key: local-flatness
    item: 钢板及工字钢、H 型钢腹板的局部平整度 | Local flatness of plate and of I- and H-section webs
    characteristic: flatness
    limit:
      t ≤ 14: lost
      t > 14: lost
  - key: bow
    item: 型钢弯曲矢高 | Bow of a section
    characteristic: straightness
    limit: ≤ min(L/1000, 5.0)
  - key: channel-flange
    item: 槽钢翼缘对腹板的垂直度 | Squareness of channel flange to web
    characteristic: flange-tilt
    limit: ≤ b/80
  - key: angle-leg
    item: 角钢肢的垂直度 | Squareness of angle legs
    characteristic: squareness
    limit: ≤ b/100
  - key: bolted-angle
    item: 双肢栓接角钢的角度 | Angle between legs when both are bolted
    characteristic: angle
    unit: °
    limit: ≤ 90
  - key: i-flange
    item: 工字钢、H 型钢的翼缘垂直度（对腹板） | Squareness of I- or H-section flange to web
    characteristic: flange-tilt
    limit: ≤ min(b/100, 2.0)
notes:
  - 图例（已缺失）中的 △ 代表允许偏差。 | In the sketches, which are lost, △ stands for the permitted deviation.
errata:
  - kind: lost
    cells: [local-flatness]
    what: 此文本中局部平整度只剩两个厚度档，限值都已丢失。 | In this copy local flatness keeps its two thickness bands but has lost both limits.
    reading: 其余各行与 GB 50205 相同，据此可能是 1.5 mm 和 1.0 mm。 | The other rows follow GB 50205, which suggests 1.5 mm and 1.0 mm.
    unverified: true
