title: 观测基准点、定位中心和标高的允许偏差 | Permitted deviations of observation points, tower centre and level
clause: 10.2.2
stage: erection
unit: mm
variables:
  l: 塔心到观测基准点的距离 | Distance from tower centre to observation point | length
rows:
  - key: observation-point
    item: 观测基准点水平偏离轴线的距离 | Horizontal offset of an observation point from the axis
    characteristic: axis-offset
    limit: ±min(l/2000, 3.0)
  - key: centre
    item: 塔的定位中心 | Centre mark of the tower
    characteristic: axis-offset
    limit: ±3.0
  - key: level
    item: 标高 | Level
    characteristic: level
    limit: ±2.0
