title: 钢管相贯线切割允许偏差 | Permitted deviations in profile cutting of tubes
clause: 6.4.5
stage: part
unit: mm
variables:
  D: 钢管外径 | Outside diameter of the tube | diameter
rows:
  - key: length
    item: 长度 | Length
    characteristic: cut-size
    limit: ±1.5
  - key: end-squareness
    item: 端面对管轴线垂直度 | Squareness of the end to the tube axis
    characteristic: end-squareness
    limit: ≤ min(0.002 D, 3.0)
  - key: end-curve
    item: 管口曲线 | Curve of the tube end
    characteristic: profile-gap
    limit: < 1.5
    also:
      - key: local
        when: 局部（周长的 1/3 以内） | Locally (within 1/3 of the circumference)
        limit: ≤ 3.0
  - key: cut-face
    item: 切割面 | Cut face
    characteristic: appearance
    words: 过渡光顺，边缘无凹凸 | Blends smoothly, with no ridges or hollows
notes:
  - “局部”是指不超出钢管周长 1/3 的范围。 | "Locally" means within 1/3 of the circumference of the tube.
