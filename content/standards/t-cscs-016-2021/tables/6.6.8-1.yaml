title: 钢管制弯允许偏差 | Permitted deviations of bent tubes for transmission towers
clause: 6.6.8
stage: part
unit: mm
variables:
  D: 钢管直径 | Tube diameter | diameter
rows:
  - key: bend-position
    item: 曲点（线）位移 e | Shift e of the bend point or line
    characteristic: position
    limit: ±5.0
  - key: bend-angle
    item: 制弯角度 | Bend angle
    characteristic: angle
    unit: °
    limit: ±0.5
  - key: roundness
    item: 制弯处圆度 | Roundness at the bend
    characteristic: roundness
    limit: ≤ min(D/50, 10)
