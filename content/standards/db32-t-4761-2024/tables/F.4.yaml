title: 圆形缺陷的评定 | Acceptance of rounded flaws
clause: F.4.1
stage: welding
unit: count
variables:
  t: 评定厚度 | Assessment thickness | thickness
rows:
  - key: points
    item: 评定区内的缺陷点数 | Flaw points in the assessment area
    characteristic: weld-imperfection
    limit:
      t ≤ 10: ≤ 3
      10 < t ≤ 15: ≤ 6
      15 < t ≤ 25: ≤ 9
      t > 25: ≤ 12
    note: t ≤ 25 时评定区为 10 mm × 10 mm，t > 25 时为 10 mm × 20 mm | The area is 10 mm × 10 mm for t ≤ 25, and 10 mm × 20 mm for t > 25
