title: 角焊缝外形尺寸允许偏差 | Permitted deviations of fillet weld size
clause: 7.5.2.3
stage: welding
unit: mm
variables:
  hf: 焊脚尺寸 | Leg size | mm
rows:
  - key: leg
    item: 焊脚尺寸 hf 的偏差 | Deviation of leg size hf
    characteristic: leg-size
    limit:
      hf ≤ 6: 0 ~ 1.5
      hf > 6: 0 ~ 3.0
  - key: reinforcement
    item: 角焊缝余高 C | Fillet weld reinforcement C
    characteristic: reinforcement
    limit:
      hf ≤ 6: 0 ~ 1.5
      hf > 6: 0 ~ 3.0
