title: 桁片匹配制造允许偏差 | Permitted deviations in match fabrication of truss planes
clause: 12.2.2
stage: trial-assembly
unit: mm
variables:
  n: 同一批匹配制造的桁片数 | Truss planes matched in one round | count
  L: 匹配制造的弦杆最大极边孔距 | Greatest distance between outermost chord holes in the round | length
  f: 计算拱度 | Calculated camber | mm
rows:
  - { key: height, item: 桁高 H | Truss depth H, characteristic: section-height, limit: +4.0 +2.0, method: 在竖杆和拼接口处，量上、下弦系统线之间 | Between chord system lines at verticals and splices, note: 可随工艺调整 | May be adjusted for the process }
  - { key: end-diagonal-height, item: 端部斜杆接口高度 H1 | Height H1 of the end diagonal's joint, characteristic: position, limit: +2.0 +1.0 }
  - { key: diagonal-length, item: 斜杆中心线长度 L4、L5 | Centreline lengths L4 and L5 of diagonals, characteristic: length, limit: +3.0 0, note: 可随工艺调整 | May be adjusted for the process }
  - { key: diagonals-single, item: 单个桁片的对角线 L2、L3 之差 | Difference between diagonals L2 and L3 of one truss plane, characteristic: diagonal-difference, limit: ≤ 3.0, note: 可随工艺调整 | May be adjusted for the process }
  - { key: diagonals-round, item: 整批桁片的对角线 L6、L7 之差 | Difference between diagonals L6 and L7 of the whole round, characteristic: diagonal-difference, limit: '≤ min(5.0 + (n - 1), 8)', note: 可随工艺调整 | May be adjusted for the process }
  - { key: node-distance, item: 节段之间的节点中心距 L1 | Node centre distance L1 between segments, characteristic: position, limit: ±1.0 }
  - { key: anchor-distance, item: 节段之间的锚点中心距 L0 | Anchor point distance L0 between segments, characteristic: position, limit: ±3.0 }
  - { key: length, item: 桁片长度 L | Length L of the truss planes, characteristic: length, limit: ±L/10000 }
  - { key: cover-offset, item: 斜、竖杆盖板的接口错位 | Offset at cover-plate joints of diagonals and verticals, characteristic: misalignment, limit: ≤ 1.5 }
  - { key: overhead-gap, item: 腹杆盖板与节点板仰焊对接的组装间隙 | Gap of the overhead butt weld between a web-member cover plate and gusset, characteristic: root-gap, limit: ≤ 3.0 }
  - { key: bolted-step, item: 栓接接口的错台 | Step at bolted joints, characteristic: misalignment, limit: ≤ 1.0 }
  - { key: flatness, item: 平面度 | Flatness, characteristic: flatness, limit: ≤ 3.0 }
  - key: camber
    item: 预拱度 | Camber
    characteristic: camber
    limit:
      f ≤ 60: ±3
      f > 60: ±min(5 f/100, 10)
  - { key: sweep, item: 旁弯 | Sweep, characteristic: sweep, limit: '≤ min(L/5000, 10)', method: 箱口中线对组装全长 L 两端中心连线 | Box centreline against the line through the end centres of the assembled length L }
errata:
  - kind: ocr
    cells: [diagonal-length]
    what: 所据文本把这一格拆成两行，像是 L4 为 +3.0、L5 为 0。 | This copy splits the cell over two lines, so that L4 seems to have +3.0 and L5 to have 0.
    reading: 是同一对上、下偏差，L4、L5 通用；表 23 对二者也只给一个限值。 | It is one pair of deviations for both; Table 23 also gives the two a single limit.
  - kind: misprint
    cells: [camber]
    what: 拱度超过 60 时写作“±5f/100 且 ±10”，没有说明二者的关系。 | Above 60 the camber limit reads "±5f/100 and ±10", with nothing to say how the two combine.
    reading: ±10 是上限，表 18 和表 25 都写明了这一点。 | ±10 is a cap, as Table 18 and Table 25 make explicit.
