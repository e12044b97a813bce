title: 主控项目的检验 | Inspection of decisive items
clause: 9.2.3
heading: 检验项目 | Item
columns:
  - key: tools
    label: 检具 | Tools
  - key: sample
    label: 样本 | Sample
  - key: method
    label: 检验方法 | Method
  - key: verdict
    label: 此项不合格的条件 | The item fails if
rows:
  - key: material-size
    item: 材料规格 | Material size
    cells:
      tools: 钢板尺、游标卡尺、测厚仪、钢卷尺 | Steel rule, vernier calliper, thickness gauge, steel tape
      sample: '10 件：主材、腹材各 4 件，连接板 2 件 | 10 pieces: 4 main members, 4 web members, 2 connection plates'
      method: '每件测 3 处。型钢测宽和厚，钢管测外径和壁厚，圆钢测直径，钢板测厚。 | Measure each at 3 places: width and thickness of sections, outside diameter and wall of tube, diameter of round bar, thickness of plate.'
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: composition
    item: 钢材的化学成分（C、Si、Mn、P、S） | Composition of steel (C, Si, Mn, P, S)
    cells:
      tools: 化学成分分析仪 | Chemical analyser
      sample: 3 件 | 3 pieces
      method: 依 GB/T 223。 | To GB/T 223.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: mechanical
    item: 钢材的机械性能 | Mechanical properties of steel
    cells:
      tools: 万能材料试验机 | Universal testing machine
      sample: 3 件 | 3 pieces
      method: 依 GB/T 228。 | To GB/T 228.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: weld-size
    item: 焊接结构尺寸 | Weld dimensions
    cells:
      tools: 焊缝检验尺、钢板尺 | Weld gauge, steel rule
      sample: 10 条焊缝 | 10 welds
      method: 焊缝长度用钢板尺量，结构尺寸用焊缝检验尺量。 | Measure length with the rule, and weld size with the gauge.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: weld-internal
    item: 焊缝内部质量 | Internal quality of welds
    cells:
      tools: 超声波探伤仪、射线探伤仪 | Ultrasonic and radiographic equipment
      sample: —
      method: 依 GB 50205。 | To GB 50205.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: bolt-hardness
    item: 螺栓、螺母的硬度 | Hardness of bolts and nuts
    cells:
      tools: 布氏、洛氏、维氏硬度计 | Brinell, Rockwell and Vickers testers
      sample: 20 件 | 20 pieces
      method: 布氏依 GB/T 231，洛氏依 GB/T 230，维氏依 GB/T 4340。 | Brinell to GB/T 231, Rockwell to GB/T 230, Vickers to GB/T 4340.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: bolt-load
    item: 螺母的保证载荷和螺栓的楔负荷 | Proof load of nuts and wedge load of bolts
    cells:
      tools: 万能材料试验机 | Universal testing machine
      sample: 20 件 | 20 pieces
      method: 螺母依 GB/T 3098.2，螺栓依 GB/T 3098.1。 | Nuts to GB/T 3098.2, bolts to GB/T 3098.1.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: flange-bolts
    item: 相关法兰盘螺栓通过率 | Bolt pass rate of mating flange plates
    cells:
      tools: 目测 | By eye
      sample: 5 对相配的法兰 | 5 mating pairs
      method: 固定好一对法兰，用手把螺栓穿进各孔，套垫圈、拧螺母；每个都能穿过才合格。 | Fix the pair together, put the bolts in by hand, and fit washers and nuts. It passes only if all go through.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: section-size
    item: 塔节装配尺寸偏差 | Dimensions of assembled tower sections
    cells:
      tools: 钢卷尺、细钢丝 | Steel tape, fine wire
      sample: 2 节，立式拼装 | 2 sections, assembled upright
      method: 在塔节的两个截面上量对角线；三柱塔改量三角形的边长。 | Measure the diagonals at two cross-sections. On a three-legged tower, measure the sides of the triangle.
      verdict: 不合格样本达 1 件 | 1 or more samples fail
  - key: section-bolts
    item: 拼装塔节中螺栓通过率 | Bolt pass rate in assembled sections
    cells:
      tools: 目测 | By eye
      sample: 2 节，立式拼装 | 2 sections, assembled upright
      method: 螺栓应顺利穿入。统计应穿的总数和穿不顺的个数。 | Bolts shall go in easily. Count the total due and those that do not.
      verdict: 通过率低于 100% | The pass rate is under 100%
  - key: section-fit
    item: 拼装塔节中零构件就位率 | Fit rate of parts and members in assembled sections
    cells:
      tools: 目测 | By eye
      sample: 2 节，立式拼装 | 2 sections, assembled upright
      method: 各件应按编号顺利就位。记录就位不顺的构件号，并统计应就位的总数和未能就位的件数。 | Each piece shall go easily into its numbered place. Record the marks of those that do not, and count them and the total due.
      verdict: 就位率低于 100% | The fit rate is under 100%
audit:
  - figures: [6, 7, 8, 9, 11]
    reason: These are serial numbers of rows in the printed table.
