title: 不记点数的缺陷尺寸 | Size of flaws that score no points
clause: F.4.1
stage: welding
unit: mm
variables:
  t: 评定厚度 | Assessment thickness | thickness
rows:
  - key: size
    item: 不计点缺陷的长径 | Major diameter of a flaw that scores no points
    characteristic: weld-imperfection
    limit:
      t ≤ 25: ≤ 0.5
      t > 25: ≤ 0.7
