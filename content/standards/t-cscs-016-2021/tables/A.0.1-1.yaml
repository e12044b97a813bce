title: 管桁架结构组装尺寸的允许偏差 | Permitted deviations of assembled tubular trusses
clause: A.0.1
stage: member
unit: mm
variables:
  H: 结构高度 | Height of the structure | height
  B: 结构宽度 | Width of the structure | width
  L1: 节间距离 | Node spacing | length
  d: 钢管直径（或杆件截面边长 b） | Tube diameter (or side b of the section) | diameter
  L: 长度 | Length | length
  c: 起拱值 | Specified camber | mm
  t: 钢管壁厚 | Wall thickness of the tube | thickness
rows:
  - key: height
    item: 结构高度 H | Height H
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit:
      H ≤ 5000: ±2.0
      H > 5000: ±3.0
  - key: width
    item: 结构宽度 B | Width B
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit:
      B ≤ 5000: ±2.0
      B > 5000: ±3.0
  - key: node-spacing
    item: 节间距离 L1 | Node spacing L1
    characteristic: position
    method: 钢尺 | Steel rule
    limit:
      L1 ≤ 5000: ±2.0
      L1 > 5000: ±3.0
  - key: axis-offset
    item: 节点处杆件轴线错位 | Offset of member axes at a node
    characteristic: axis-offset
    method: 划线后用钢尺 | Steel rule, after marking lines
    limit:
      d ≤ 200: ≤ 2.0
      d > 200: ≤ 3.0
  - key: length
    item: 长度 L | Length L
    characteristic: length
    method: 钢尺 | Steel rule
    limit:
      L < 24 m: +3.0 -7.0
      24 m < L ≤ 80 m: +5.0 -10.0
      L > 80 m: +10.0 -20.0
  - key: sweep
    item: 侧向弯曲 f | Sweep f
    characteristic: sweep
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(L/5000, 20.0)
  - key: camber
    group: 拱度偏差 Δ | Deviation Δ of camber
    item: 设计要求起拱 | Camber required by the design
    characteristic: camber
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(10% c, 10.0)
    note: 第 6.9.6 条对组装时的同一偏差给出 0～10%，不允许负偏差 | At fit-up, clause 6.9.6 gives 0 to 10%, with no minus deviation
  - key: no-camber
    group: 拱度偏差 Δ | Deviation Δ of camber
    item: 设计未要求起拱 | No camber required by the design
    characteristic: camber
    method: 拉线和钢尺 | String line and steel rule
    limit: ±min(10% c, 10.0)
  - key: misalignment
    item: 对口错边 | Misalignment at a butt joint
    characteristic: misalignment
    method: 焊缝量规 | Weld gauge
    limit: ≤ min(t/10, 3.0)
errata:
  - kind: gap
    cells: [length]
    what: 长度恰为 24 m 时不属于任何一档。 | A length of exactly 24 m is in no band.
    reading: 可能是 L ≤ 24 m（+3.0，-7.0），同表 A.0.1-7。 | Probably L ≤ 24 m (+3.0, -7.0), as in Table A.0.1-7.
