title: 角钢切割的允许偏差 | Permitted deviations in cutting angles
clause: 4.3.5
stage: part
unit: mm
variables:
  t: 角钢肢厚 | Leg thickness | thickness
  b: 角钢肢宽 | Leg width | width
rows:
  - key: edge-slope
    item: 角钢肢缘斜度 P | Slope P of the leg edge
    characteristic: cut-squareness
    limit: ≤ t/8
  - key: end-slope
    item: 角钢两面剪切倾斜 P | Slope P of the sheared end across both legs
    characteristic: end-squareness
    limit: doubtful ≤ min(3 b/10, 3.0)
  - key: corner-drag
    item: 角钢顶端及边端剪切拉角 m | Shear drag m at the heel and toes
    characteristic: other-size
    limit: ≤ 1.0
errata:
  - kind: misprint
    cells:
      - end-slope
    what: 3b/10 在肢宽 10 mm 时就到了 3.0 的上限，对任何实际的角钢都不起作用。 | 3b/10 reaches the cap of 3.0 at a leg width of 10 mm, so it would never govern for a real angle.
    reading: 可能是 3b/100，同 gy-5077-2007#table-5.3.5。 | Probably 3b/100, as in gy-5077-2007#table-5.3.5.
    unverified: true
