title: 切割表面偏斜度 | Squareness of cut faces
clause: 4.2.2.1.2
stage: part
unit: mm
variables:
  δ: 材料厚度 | Material thickness | thickness
rows:
  - key: squareness
    item: 切割表面的偏斜度 μ | Lean μ of a cut face
    characteristic: cut-squareness
    limit:
      δ ≤ 25: ≤ 0.5
      25 < δ ≤ 40: ≤ 1
      40 < δ < 60: ≤ 1.5
      60 ≤ δ ≤ 70: ≤ 2
      δ > 70: ≤ 3
