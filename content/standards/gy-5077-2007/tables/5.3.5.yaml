title: 角钢切割的允许偏差 | Permitted deviations in cutting angles
clause: 5.3.5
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
    limit: ≤ min(3 b/100, 3.0)
  - key: corner-drag
    item: 角钢顶端及边端剪切拉角 m | Shear drag m at the heel and toes
    characteristic: other-size
    limit: ≤ 1.0
