title: 焊接空心球加工允许偏差 | Permitted deviations of welded hollow balls
clause: 6.8.25
stage: member
unit: mm
variables:
  D: 焊接空心球外径 | Outside diameter of the ball | diameter
  t: 焊接空心球壁厚 | Wall thickness of the ball | thickness
rows:
  - key: diameter
    item: 直径 | Diameter
    characteristic: diameter
    limit:
      D ≤ 300: ±1.5
      300 < D ≤ 500: ±2.5
      500 < D ≤ 800: ±3.5
      D > 800: ±4.0
  - key: roundness
    item: 圆度 | Roundness
    characteristic: roundness
    limit:
      D ≤ 300: ±1.5
      300 < D ≤ 500: ±2.5
      500 < D ≤ 800: ±3.5
      D > 800: ±4.0
  - key: thinning
    item: 壁厚减薄量 | Thinning of the wall
    characteristic: thickness
    limit:
      t ≤ 10: ≤ min(18% t, 1.5)
      10 < t ≤ 16: ≤ min(15% t, 2.0)
      16 < t ≤ 22: ≤ min(12% t, 2.5)
      22 < t ≤ 45: ≤ min(11% t, 3.5)
      t > 45: ≤ min(8.0% t, 4.0)
  - key: misalignment
    item: 对口错边量 | Misalignment at the seam
    characteristic: misalignment
    stage: fit-up
    limit:
      t ≤ 20: ≤ min(10% t, 1.0)
      20 < t ≤ 40: ≤ 2.0
      t > 40: ≤ 3.0
  - key: reinforcement
    item: 焊缝余高 | Weld reinforcement
    characteristic: reinforcement
    stage: welding
    limit: 0.0 ~ 1.5
