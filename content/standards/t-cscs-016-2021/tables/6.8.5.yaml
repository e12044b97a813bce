title: 螺栓球加工允许偏差 | Permitted deviations of bolted balls
clause: 6.8.5
stage: part
unit: mm
variables:
  D: 螺栓球直径 | Ball diameter | diameter
  r: 半径（图例缺失，表中未定义） | Radius (not defined in the table; the sketch is lost) | mm
rows:
  - key: diameter
    item: 直径 | Diameter
    characteristic: diameter
    method: 卡尺和游标卡尺 | Callipers and vernier callipers
    limit:
      D ≤ 120: +2.0 -1.0
      D > 120: +3.0 -1.5
  - key: roundness
    item: 圆度 | Roundness
    characteristic: roundness
    method: 卡尺和游标卡尺 | Callipers and vernier callipers
    limit:
      D ≤ 120: ≤ 1.5
      120 < D ≤ 250: ≤ 2.5
      D > 250: ≤ 3.5
  - key: parallelism
    item: 同一轴线上两铣平面平行度 | Parallelism of two milled faces on one axis
    characteristic: other-size
    method: 百分表和 V 形块 | Dial gauge and V-block
    limit:
      D ≤ 120: ≤ 0.2
      D > 120: ≤ 0.3
  - key: face-distance
    item: 铣平面距球中心距离 a | Distance a from a milled face to the ball centre
    characteristic: machined-size
    method: 游标卡尺 | Vernier callipers
    limit: ±0.2
  - key: hole-angle
    item: 相邻两螺纹孔夹角 θ | Angle θ between adjacent threaded holes
    characteristic: angle
    unit: °
    method: 分度头 | Dividing head
    limit: doubtful ±30
  - key: face-squareness
    item: 铣平面与螺栓孔轴线垂直度 | Squareness of a milled face to the hole axis
    characteristic: hole-squareness
    method: 百分表 | Dial gauge
    limit: ≤ 0.5% r
errata:
  - kind: misprint
    cells: [hole-angle]
    what: 夹角偏差 ±30 的单位印成了度，任何网架都容不下这样的偏差。 | The ±30 on the angle is printed in degrees, which no space frame could tolerate.
    reading: 可能是 ±30′（半度）。 | Probably ±30′ (half a degree).
