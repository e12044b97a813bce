title: 钢材矫正后的允许偏差 | Permitted deviations of straightened steel
clause: 2.3.4
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
  L: 型钢长度 | Length of the section | length
  b: 肢宽或翼缘宽度 | Width of the leg or flange | width
rows:
  - key: flatness
    item: 钢板的局部平面度 | Local flatness of plate
    characteristic: flatness
    limit:
      t ≤ 14: ≤ 1.5
      t > 14: ≤ 1.0
  - key: bow
    item: 型钢弯曲矢高 | Bow of a section
    characteristic: straightness
    limit: ≤ min(L/1000, 5.0)
  - key: angle-legs
    item: 角钢肢的垂直度 | Squareness of angle legs
    characteristic: squareness
    limit: ≤ b/100
  - key: bolted-angle
    item: 双肢栓接角钢的角度 | Included angle of an angle bolted on both legs
    characteristic: angle
    limit: ≤ 90
    unit: °
  - key: channel-flange
    item: 槽钢翼缘对腹板的垂直度 | Squareness of a channel's flange to its web
    characteristic: flange-tilt
    limit: ≤ b/80
  - key: i-flange
    item: H 型钢、工字钢翼缘对腹板的垂直度 | Squareness of an H- or I-section's flange to its web
    characteristic: flange-tilt
    limit: ≤ min(b/100, 2.0)
errata:
  - kind: lost
    what: 图例缺失，表中没有 t、L、b 的定义，也看不出局部平面度的量测长度。 | The sketches are lost, so t, L and b are undefined, and nothing shows the length over which local flatness is measured.
    reading: 按惯例，t 是板厚，L 是型钢长度，b 是肢宽或翼缘宽。 | By convention t is the plate thickness, L the length of the section, and b the width of a leg or flange.
    unverified: true
