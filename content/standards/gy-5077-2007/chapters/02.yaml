chapter: 2
title: 术语、符号 | Terms and symbols
clauses:
  - section: 2.1
    title: 术语 | Terms
  - number: 2.1.1
    term: 广播电视微波通信铁塔及桅杆 | steel tower and mast for radio, television and microwave communication
    zh: |
      对广播塔、电视塔、微波塔、通信塔以及它们的桅杆的统称。
    en: |
      The collective name for radio, television, microwave and communication towers, and their masts.
  - number: 2.1.2
    term: 验收 | acceptance
    zh: |
      参建各方一起抽样复验工程质量，并依相关标准书面确认是否合格。前提是制造已经完成，施工单位自检评定也已合格。
    en: |
      The parties to the project jointly re-check its quality by sampling, and confirm in writing, against the relevant standards, whether it passes. It follows the end of fabrication and a successful self-assessment by the contractor.
  - number: 2.1.3
    term: 进场验收 | on-site acceptance
    zh: |
      材料、零部件、设备等运进工地时，依相关标准检验并确认是否合格。
    en: |
      Checking materials, parts, components, equipment and the like against the relevant standards as they reach the site, and confirming whether they pass.
  - number: 2.1.4
    term: 检验 | inspection
    zh: |
      通过量测、检查、试验等得到受检项目的性能，再对照标准，逐项判定是否合格。
    en: |
      Finding the properties of an item by measuring, examining or testing, then comparing each with the standard to decide whether it passes.
  - number: 2.1.5
    term: 见证检测 | witnessed testing
    zh: |
      制造或施工单位的人员在现场取样，监理或建设单位在旁监督，样品交有相应资质的检测单位检测。
    en: |
      Testing by a suitably qualified laboratory of samples that the fabricator's or contractor's staff take on the spot, watched by the supervisor or the owner.
  - number: 2.1.6
    term: 主控项目 | decisive item
    zh: |
      塔桅工程里，能决定安全、卫生、环保及公众利益的那些检验项目。
    en: |
      An inspection item of a tower or mast project that is decisive for safety, health, the environment and the public interest.
  - number: 2.1.7
    term: 一般项目 | general item
    zh: |
      不属于主控项目的检验项目。
    en: |
      Any inspection item that is not a decisive item.
  - number: 2.1.8
    term: 观感质量 | appearance quality
    zh: |
      工程的外在质量，靠观察得知，必要时辅以量测。
    en: |
      The outward quality of the works, judged by looking and, where needed, measuring.
  - number: 2.1.9
    term: 零件 | part
    zh: |
      部件或构件里最小的组成单元，例如节点板、翼缘板。
    en: |
      The smallest unit of a component or member, such as a gusset plate or a flange.
  - number: 2.1.10
    term: 部件 | component
    zh: |
      几个零件合成的单元，例如焊接 H 型钢、牛腿。
    en: |
      A unit made of several parts, such as a welded H-section or a bracket.
  - number: 2.1.11
    term: 构件 | member
    zh: |
      钢结构的基本单元，例如梁、柱、支撑。它只用零件构成，或兼用零件与部件。
    en: |
      A basic unit of a steel structure, such as a beam, column or brace. It is made of parts, or of parts and components.
  - number: 2.1.12
    term: 预拼装 | trial assembly
    zh: |
      把构件试着装起来，看能否达到安装的质量要求。
    en: |
      Putting members together on trial to see whether they meet the quality needed for erection.
  - number: 2.1.13
    term: 空间刚度单元 | rigid spatial unit
    zh: |
      构件组成的、在空间上稳定的基本体系。
    en: |
      A basic system of members that is stable in three dimensions.
  - number: 2.1.14
    term: 环境温度 | ambient temperature
    zh: |
      制作现场或安装现场当时的温度。
    en: |
      The temperature at the place of fabrication or erection while the work is done.
  - section: 2.2
    title: 符号 | Symbols
  - number: 2.2.1
    title: 几何参数 | Geometric symbols
    zh: |
      - a：间距、准距、间隙或搭接长度
      - b：宽度
      - C：焊缝余高，或坡口钝边的宽度
      - D：塔架的对角线长、对边尺寸、法兰孔的中心直径、孔径或设计直径
      - d：钢管的外径、直径、长边尺寸，或对接焊缝的错边
      - e：偏心距
      - f：弯曲矢高，或腹板的局部平面度
      - H：塔架、桅杆或单管塔的全高
      - H'：电梯井架的全高
      - h：截面高度，或塔架（桅杆）相邻两层的高差
      - h'：相邻两层的高差
      - hf：焊脚尺寸
      - L：铲背的长度、法兰孔的间距或梯梁长度
      - l：长度或弯曲弦长
      - P：斜度的允许偏差
      - Rl：外包角钢的内圆弧半径
      - Rz：粗糙度
      - Ra：孔壁的表面粗糙度，或除锈等级
      - r：曲率半径，或铲背两侧的圆弧半径
      - S：边距、端距、排间间距、孔的垂直度、两孔的距离或曲点（线）位移
      - t：板厚或壁厚
      - α：坡口开角
      - Δ：增量、位移、缝隙或垂直度
    en: |
      - a: spacing, gauge, gap or lap length
      - b: width
      - C: weld reinforcement, or width of the root face
      - D: tower diagonal, size across flats, bolt circle diameter of a flange plate, hole diameter or design diameter
      - d: outside diameter of a tube, diameter, longer side, or misalignment of a butt weld
      - e: eccentricity
      - f: bow, or local flatness of a web
      - H: full height of a tower, mast or monopole
      - H': full height of the lift shaft frame
      - h: section depth, or height between adjacent levels of a tower or mast
      - h': height between adjacent levels
      - hf: leg size
      - L: length of heel removal, distance between flange plate holes, or stringer length
      - l: length, or chord of a bend
      - P: permitted slope
      - Rl: inner root radius of the outer splice angle
      - Rz: roughness
      - Ra: roughness of a hole wall, or rust removal grade
      - r: radius of curvature, or radius at each side of a removed heel
      - S: edge distance, end distance, row spacing, hole squareness, distance between two holes, or shift of a bend point (line)
      - t: plate or wall thickness
      - α: groove angle
      - Δ: increment, displacement, gap or squareness
    errata:
      - kind: conflict
        what: L 的释义不适合表 5.8.2 和表 5.12.1 里的 L；表 5.6.3 的 R1 在此写作 Rl；Ra 还被用来表示除锈等级。 | No meaning of L here fits the L of Table 5.8.2 or Table 5.12.1. The R1 of Table 5.6.3 appears as Rl, and Ra is also made to stand for the rust removal grade.
        reading: 表 5.12.1 的 L 是构件长度；半径应是 R1；除锈等级应是 Sa，见 7.2.2。 | L in Table 5.12.1 is the member length. The radius is R1, and the rust removal grade is Sa, as in 7.2.2.
      - kind: conflict
        what: 这里把 h' 释为相邻两层的高差，表 10.5.4 的注却说它是电梯井架上任意两点的高差。 | Here h' is the height between adjacent levels, but the note to Table 10.5.4 makes it the height between any two points of the lift shaft frame.
        reading: 用表 10.5.4 时按该表的注。 | In Table 10.5.4, follow its own note.
