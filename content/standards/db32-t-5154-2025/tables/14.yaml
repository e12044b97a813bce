title: 手工焊焊钉角焊缝的最小焊脚尺寸 | Least fillet leg for studs welded by hand
clause: 8.9.3
stage: welding
unit: mm
rows:
  - key: d10-13
    item: 焊钉直径 10、13 | Stud diameter 10 or 13
    characteristic: leg-size
    limit: ≥ 6
  - key: d16-22
    item: 焊钉直径 16、19、22 | Stud diameter 16, 19 or 22
    characteristic: leg-size
    limit: ≥ 8
  - key: d25
    item: 焊钉直径 25 | Stud diameter 25
    characteristic: leg-size
    limit: ≥ 10
notes:
  - 取自 JTG/T 3651—2022 的`表 7.2.11`。 | Taken from `Table 7.2.11` of JTG/T 3651—2022.
