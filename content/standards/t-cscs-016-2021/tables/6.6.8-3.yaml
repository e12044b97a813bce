title: 带颈法兰允许偏差 | Permitted deviations of necked flange plates
clause: 6.6.8
stage: part
unit: mm
variables:
  DN: 钢管公称直径 | Nominal diameter of the tube | diameter
rows:
  - key: thickness
    item: 法兰厚度 t（所有规格） | Thickness t, all sizes
    characteristic: thickness
    limit: +1.0 0
  - key: height
    item: 法兰高度 h（所有规格） | Height h, all sizes
    characteristic: machined-size
    limit: ±1.0
  - key: neck-thickness
    item: 法兰颈部厚度 t1（所有规格） | Neck thickness t1, all sizes
    characteristic: thickness
    limit: ±0.5
  - key: weld-end-diameter
    item: 对焊法兰焊端外径 D1 | Outside diameter D1 at the welding end of a weld-neck type
    characteristic: diameter
    limit:
      DN < 150: ±0.5
      150 ≤ DN < 600: ±1.0
      DN ≥ 600: ±1.5
  - key: bore
    item: 平焊法兰内径 D2 | Bore D2 of a slip-on type
    characteristic: diameter
    limit:
      DN < 125: +0.5 0
      DN ≥ 125: +1.0 0
  - key: outside-diameter
    item: 法兰外径 D（所有规格） | Outside diameter D, all sizes
    characteristic: diameter
    limit: ±1.0
  - key: bolt-circle
    item: 螺栓孔中心圆直径 D3 | Bolt circle diameter D3
    characteristic: hole-spacing
    limit: ±1.0
  - key: hole-spacing
    item: 相邻两螺栓孔的间距 s | Spacing s of adjacent bolt holes
    characteristic: hole-spacing
    limit: ±0.5
