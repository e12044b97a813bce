title: 钢箱梁节段组装尺寸允许偏差 | Permitted deviations in the fit-up of steel box girder segments
clause: 6.9.14
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: panel-misalignment
    item: 板单元拼接的对接板错边 Δ | Misalignment Δ at a butt joint between panels
    characteristic: misalignment
    limit:
      t < 25: ≤ 0.5
      t ≥ 25: ≤ 1.0
  - key: bottom-misalignment
    item: 平底板与斜底板对接错边量 Δ | Misalignment Δ between flat and sloping bottom plates
    characteristic: misalignment
    limit: ≤ 1.0
  - key: butt-gap
    item: 对接板间隙 a | Gap a between butted plates
    characteristic: root-gap
    limit: ≤ 2.0
  - key: backed-angle
    group: 带钢衬垫或陶质衬垫的对接接头 | Butt joint on steel or ceramic backing
    item: α（坡口角度） | α (groove angle)
    characteristic: groove-angle
    unit: °
    limit: ±5
  - key: backed-delta
    group: 带钢衬垫或陶质衬垫的对接接头 | Butt joint on steel or ceramic backing
    item: Δ（含义见已缺失的图例） | Δ (defined in the lost sketch)
    characteristic: other-size
    limit: ≤ 0.5
  - key: backed-gap
    group: 带钢衬垫或陶质衬垫的对接接头 | Butt joint on steel or ceramic backing
    item: S（间隙） | S (gap)
    characteristic: root-gap
    limit: +6 -2
  - key: panel-position
    item: 顶、底板单元定位线偏离理论线 Δ | Offset Δ of a deck or bottom panel's locating line from its theoretical line
    characteristic: position
    limit: ≤ 2
  - key: diaphragm-squareness
    item: 横隔板垂直度 | Squareness of a diaphragm
    characteristic: squareness
    limit: ≤ 3.0
  - key: diaphragm-spacing-butt
    item: 上下对接横隔板间距 | Spacing of diaphragms with upper and lower parts butted
    characteristic: position
    limit: ±1.0
  - key: diaphragm-spacing-other
    item: 其他形式横隔板间距 | Spacing of other diaphragms
    characteristic: position
    limit: ±3.0
  - key: long-diaphragm-spacing
    item: 纵隔板间距（拼接处） | Spacing of longitudinal diaphragms at a splice
    characteristic: position
    limit: ±2
  - key: sweep
    item: 旁弯 f（腹板边偏离理论线） | Sweep f (web edge from its theoretical line)
    characteristic: sweep
    limit: ≤ 6.0
notes:
  - S、α 的取值应由焊接试验得出。组装间隙超差的，应有与之对应的焊接工艺评定。 | S and α shall be set by welding trials. A fit-up gap beyond the permitted deviation shall be covered by a welding procedure qualification.
  - 图例已缺失，α 和 S 的名称是按惯例加上的。 | The sketches are lost; α and S are named here by their usual meaning.
