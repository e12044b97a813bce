title: 钢锚梁组装允许偏差 | Permitted deviations in the fit-up of steel anchor beams
clause: 7.4
stage: fit-up
unit: mm
rows:
  - key: anchor-point
    item: 锚点坐标 | Anchor point coordinates
    characteristic: position
    limit: ±2.0
  - key: alpha
    item: 锚垫板角度 α、α′ | Anchor plate angles α, α′
    characteristic: angle
    limit: ±0.1
    unit: °
  - key: beta
    item: 锚垫板角度 β、β′ | Anchor plate angles β, β′
    characteristic: angle
    limit: ±0.1
    unit: °
  - key: stiffener-spacing
    item: 加劲板间距 S1、S2 | Stiffener spacing S1, S2
    characteristic: position
    limit: ±3.0
  - key: diagonal
    item: 箱口对角线差 | Diagonal difference at the box end
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ 3.0
