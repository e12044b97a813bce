title: 平面法兰允许偏差 | Permitted deviations of flat flange plates
clause: 6.6.8
stage: part
unit: mm
variables:
  D: 螺栓孔中心圆直径 | Bolt circle diameter | diameter
rows:
  - key: hole-spacing
    group: 连接法兰 | Connecting flange plate
    item: 相邻两螺栓孔的间距 s | Spacing s of adjacent bolt holes
    characteristic: hole-spacing
    limit: ±0.5
  - key: bolt-circle
    group: 连接法兰 | Connecting flange plate
    item: 螺栓孔中心圆直径 D | Bolt circle diameter D
    characteristic: hole-spacing
    limit:
      D ≤ 1500: ±1.0
      D > 1500: ±1.5
  - key: base-hole-spacing
    group: 地脚法兰 | Base flange plate
    item: 相邻两螺栓孔的间距 s | Spacing s of adjacent bolt holes
    characteristic: hole-spacing
    limit:
      D ≤ 1500: ±1.0
      D > 1500: ±1.5
  - key: base-bolt-circle
    group: 地脚法兰 | Base flange plate
    item: 螺栓孔中心圆直径 D | Bolt circle diameter D
    characteristic: hole-spacing
    limit: ±2.0
  - key: outside-diameter
    item: 法兰外径 D1 | Outside diameter D1
    characteristic: diameter
    limit: ±2.0
  - key: bore
    item: 法兰内径 D2 | Bore D2
    characteristic: diameter
    limit: +1.0 0
