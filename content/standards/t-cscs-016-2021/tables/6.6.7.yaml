title: 筒节卷成型允许偏差 | Permitted deviations of rolled wind tower shell courses
clause: 6.6.7
stage: part
unit: mm
variables:
  D: 筒节外径 | Outside diameter of the course | diameter
  t: 筒节壁厚 | Wall thickness of the course | thickness
rows:
  - key: diameter
    item: 直径 | Diameter
    characteristic: diameter
    limit: ±min(D/250, 5.0)
  - key: length
    item: 长度 | Length
    characteristic: length
    limit: ±3.0
  - key: circumference
    item: 外径周长 | Outside circumference
    characteristic: circumference
    limit: ±5.0
  - key: parallelism
    item: 单个筒节两端的平行度 | Parallelism of the two ends of a course
    characteristic: end-squareness
    limit: ≤ min(D/500, 3.0)
  - key: coaxiality
    item: 单个筒节两端的同轴度 | Coaxiality of the two ends of a course
    characteristic: axis-offset
    limit: ≤ min(D/500, 3.0)
  - key: unevenness
    item: 表面不平度 Δ | Surface unevenness Δ
    characteristic: flatness
    limit: ≤ 0.01 t + 1 per 1000 mm
