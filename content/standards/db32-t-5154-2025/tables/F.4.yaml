title: 圆形缺陷的评定 | Assessment of round flaws
clause: F.4.1
stage: welding
unit: count
variables:
  t: 评定厚度 | Assessment thickness | thickness
rows:
  - key: points
    item: 评定区内的缺陷点数 | Flaw points in the assessment field
    characteristic: weld-imperfection
    limit:
      t ≤ 10: ≤ 3
      10 < t ≤ 15: ≤ 6
      15 < t ≤ 25: ≤ 9
      t > 25: ≤ 12
notes:
  - 评定区：t ≤ 25 时为 10 mm × 10 mm，t > 25 时为 10 mm × 20 mm。 | The field is 10 mm × 10 mm for t ≤ 25, and 10 mm × 20 mm for t > 25.
