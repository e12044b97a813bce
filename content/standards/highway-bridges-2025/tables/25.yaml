title: 电弧焊焊钉的最小焊脚尺寸 | Least leg size of arc-welded studs
clause: 6.7.9
stage: welding
unit: mm
rows:
  - key: d10-13
    group: 角焊缝焊脚尺寸 | Fillet leg size
    item: 焊钉直径 10、13 mm | Stud diameter 10 or 13 mm
    characteristic: leg-size
    limit: ≥ 6
    method: 焊缝检验尺 | Weld gauge
  - key: d16-22
    group: 角焊缝焊脚尺寸 | Fillet leg size
    item: 焊钉直径 16、19、22 mm | Stud diameter 16, 19 or 22 mm
    characteristic: leg-size
    limit: ≥ 8
    method: 焊缝检验尺 | Weld gauge
  - key: d25
    group: 角焊缝焊脚尺寸 | Fillet leg size
    item: 焊钉直径 25 mm | Stud diameter 25 mm
    characteristic: leg-size
    limit: ≥ 10
    method: 焊缝检验尺 | Weld gauge
