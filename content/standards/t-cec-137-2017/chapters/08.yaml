chapter: 8
title: 试组装与试拼装 | Full and partial trial assembly
clauses:
  - section: 8.1
    title: 一般要求 | General
  - number: 8.1.1
    title: 试组装方案 | Trial assembly plan
    zh: |
      应事先订出方案，写明立组还是卧组，以及场地、起重设备、安全措施和质量控制项目等。
    en: |
      A plan shall be made beforehand, stating upright or horizontal assembly, the site, lifting equipment, safety measures, quality control items and so on.
  - number: 8.1.2
    title: 分段组装 | Assembly in sections
    zh: |
      分组装配多段时，每次应至少装 3 段；变坡段应同它的相邻段一起装。
      分段组装应有承接段，至少带 1 个横隔面，并使每个件号都试装过。
    en: |
      When sections are assembled in groups, each assembly shall have at least 3 sections, and a slope-change section shall be assembled with its neighbours.
      There shall be a carry-over section and at least 1 horizontal bracing plane, and every piece mark shall go through trial assembly.
  - number: 8.1.3
    title: 构件先合格 | Members pass first
    zh: |
      参加试组装的构件要先加工完并检验合格。
      变形或弯曲超标的应先矫正，合格了再装。
    en: |
      Members are finished and have passed inspection before trial assembly.
      Any distorted or bent beyond tolerance shall be straightened, and pass, first.
  - number: 8.1.4
    title: 自由状态 | No forcing
    zh: |
      构件应在自由状态下试装，不得硬装。
    en: |
      Members shall be unrestrained in trial assembly, and shall not be forced together.
  - number: 8.1.5
    title: 螺栓与通孔率 | Bolts and hole pass rate
    zh: |
      试装螺栓的规格应同实际使用的一样。
      数量应够给构件定位：至少占该组孔数的 75%，并且至少 3 个。
      应以适当力矩拧紧，消除安装间隙。
      检查孔的同心度时，试孔器比螺栓公称直径大 0.3 mm，每组孔应 100% 通过。
      螺栓从哪一侧穿入，应照图纸或专项要求来定。
    en: |
      Bolts shall be the same size as those used in service.
      There shall be enough to locate the members: at least 75% of the holes in the group, and at least 3.
      They shall be tightened with suitable torque to close the gaps.
      When hole concentricity is checked with a gauge pin 0.3 mm larger than the nominal bolt diameter, 100% of each group shall pass.
      Bolts shall point as the drawings or special requirements say.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: bolt-share
        item: 每组孔中装上螺栓的比例 | Share of a hole group filled with bolts
        characteristic: process
        limit: ≥ 75
      - key: bolt-count
        item: 每组孔中的螺栓数 | Bolts in a hole group
        characteristic: process
        unit: count
        limit: ≥ 3
      - key: pass-rate
        item: 每组孔的通孔率（试孔器比螺栓大 0.3 mm） | Pass rate of each hole group (gauge pin 0.3 mm over the bolt)
        characteristic: hole-pass-rate
        limit: ≥ 100
    errata:
      - kind: conflict
        cells: [pass-rate]
        what: 本条要求每组孔 100% 通过；表 23 对同一试孔器（11.2.5）查出的同心度，达到 96% 即算合格。 | Here 100% of each group has to pass, but Table 23 accepts 96% for concentricity checked with the same gauge pin (11.2.5).
  - number: 8.1.6
    title: 每种塔型试装 | One tower of each type
    zh: |
      批量加工之前，每种塔型抽 1 基做试组装检验；各段别的塔身、塔腿连接部位都要装到。
    en: |
      Before batch production, 1 tower of each type is trial assembled, covering the connections of every body section and leg variant.
  - number: 8.1.7
    title: 附属设施 | Attachments
    zh: |
      爬梯、走道等应随铁塔一同试装；结构相同的，可只抽 1 组。
    en: |
      Ladders, walkways and other attachments shall be trial assembled with the tower; on identical structures 1 set may be sampled.
  - number: 8.1.8
    title: 垫板 | Packing plates
    zh: |
      所有垫板都同对应构件试装，局部间隙应在 2 mm 以内。
    en: |
      Every packing plate is trial assembled with its member, and local gaps shall be no more than 2 mm.
    stage: trial-assembly
    unit: mm
    limits:
      - key: gap
        item: 垫板与构件的局部间隙 | Local gap between packing plate and member
        characteristic: contact-gap
        limit: ≤ 2
  - number: 8.1.9
    title: 更改后重装 | After changes
    zh: |
      零件或构件改动过的，应重装。
    en: |
      Changed parts and members shall be assembled again.
  - number: 8.1.10
    title: 仪器与记录 | Instruments and records
    zh: |
      检测仪器应检定合格且未过有效期。试组装检验应留记录。
    en: |
      Instruments shall be verified and in date. Trial assembly inspection shall be recorded.
  - number: 8.1.11
    title: 批量生产中的试拼装 | Partial trial assembly in production
    zh: |
      批量生产期间应试拼装的有：关键节点的构件，或已试组装过的塔型中呼高不同部分的构件。
      例如（不限于此）：开合角件；组合焊接件；十字板、U 形板、法兰盘等接头件；变坡连接处；多层螺栓连接件。
    en: |
      During batch production, partial trial assembly shall be done on members of key nodes, or on the parts that differ with nominal height in a tower type already trial assembled.
      These include, without limit: opened or closed angles; built-up weldments; joint pieces such as cross plates, U plates and flanges; slope-change connections; and multi-ply bolted connections.
  - section: 8.2
    title: 立式试组装 | Upright trial assembly
  - number: 8.2.1
    title: 底法兰固定 | Fixing the bottom flanges
    zh: |
      各组的底法兰应牢牢固定在基础上，试装期间水平、竖直方向都不应移动。
    en: |
      The bottom flanges of each group shall be firmly fixed to the foundation, and shall not move horizontally or vertically during assembly.
  - number: 8.2.2
    title: 地脚法兰高差 | Level of base flanges
    zh: |
      各地脚法兰之间的高差至多为 L/3000（L 是根开），且至多 5 mm。
    en: |
      Base flanges differ in level by at most L/3000 (L is the leg spacing), and at most 5 mm.
    stage: trial-assembly
    unit: mm
    variables:
      L: 根开尺寸 | Leg spacing | length
    limits:
      - key: base-level
        item: 地脚法兰的相对高差 | Level difference between base flanges
        characteristic: level
        limit: ≤ min(L/3000, 5)
  - number: 8.2.3
    title: 组与组的衔接 | Carry-over between groups
    zh: |
      上一组的顶法兰连同其下至少 1 节主管，应再次装上。
      应有可靠措施，使根开、高差、倾斜度保持拆卸前的状态。
      下一组底法兰相对上一组顶法兰的高度偏差为 ±5 mm。
    en: |
      The top flanges of the previous group, with at least 1 length of main tube below them, shall be assembled again.
      Reliable measures shall keep the leg spacing, level differences and lean as they were before dismantling.
      The height of the next group's bottom flanges relative to the previous group's top flanges is within ±5 mm.
    stage: trial-assembly
    unit: mm
    limits:
      - key: flange-height
        item: 后一组底法兰相对前一组顶法兰的高度 | Height of the next group's bottom flanges against the previous top flanges
        characteristic: level
        limit: ±5
  - number: 8.2.4
    title: 塔头测量 | Measuring the tower head
    zh: |
      塔头装完后，先把塔身固定牢，再撤去横担或地线支架下的托架，然后才量塔头的各个尺寸。
    en: |
      When the head is assembled, fix the body firmly and remove the props under the cross-arms or earth-wire peaks, and only then measure the head.
  - number: 8.2.5
    title: 中心线垂直偏差 | Plumbness of the centreline
    zh: |
      立式试装应测出塔身断面中心线的位置。
      顶层端面的中心相对基准平面（最底层端面）的中心，垂直方向的偏差应不超过试组装高度 H 的 0.08%。
    en: |
      In upright assembly the position of the body's centreline shall be measured.
      The centre of the top face shall be out of plumb from the centre of the datum plane (the lowest face) by no more than 0.08% of the assembled height H.
    stage: trial-assembly
    unit: mm
    variables:
      H: 试组装高度 | Assembled height | height
    limits:
      - key: plumbness
        item: 顶层端面中心对底层端面中心的垂直偏差 | Top face centre out of plumb from the bottom face centre
        characteristic: plumbness
        limit: ≤ 0.08% H
  - number: 8.2.6
    title: 每段的检验 | Checking each section
    zh: |
      分段组装的，每段都应检验表 20 的第 8～13 项（从结构平面扭曲到连接局部间隙）。
    en: |
      In assembly by sections, each shall be checked for items 8 to 13 of Table 20 (from twist of a structural plane to local gaps at connections).
  - number: 8.2.7
    title: 假腿 | Dummy legs
    zh: |
      各塔脚不共面的，应装上假腿再做试组装检验。
    en: |
      Where the tower feet are not in one plane, dummy legs shall be fitted for the trial assembly.
  - section: 8.3
    title: 卧式试组装 | Horizontal trial assembly
  - number: 8.3.1
    title: 支撑点 | Supports
    zh: |
      每组开装之前，支撑点应布好并固定。
      支撑点应靠近节点，高度偏差 ±5 mm。
    en: |
      Supports shall be set out and fixed before each group is assembled.
      They shall be near the nodes, and within ±5 mm in height.
    stage: trial-assembly
    unit: mm
    limits:
      - key: support-height
        item: 支撑点高度 | Height of supports
        characteristic: level
        limit: ±5
  - number: 8.3.2
    title: 组与组的衔接 | Carry-over between groups
    zh: |
      上一组的顶法兰连同其下至少 1 节主管，应再次装上。
      应有可靠措施，使根开以及主管同横管、斜管的夹角保持拆卸前的状态。
    en: |
      The top flanges of the previous group, with at least 1 length of main tube below them, shall be assembled again.
      Reliable measures shall keep the leg spacing, and the angles between main tubes and horizontal or diagonal tubes, as they were before dismantling.
  - number: 8.3.3
    title: 组装的面数 | Faces to assemble
    zh: |
      必须装齐 4 个面的部位：
      - 从横担（或下曲臂）以下至少 1 段塔身起，直到塔顶；
      - 变坡截面上、下两段及其相邻段。
      其余部位，只要构件就位率达到 100%，至少装 1 个面，矩形塔至少 2 个面；4 根主柱都要装。
    en: |
      All 4 faces must be assembled:
      - from at least 1 body section below the cross-arm (or lower crank arm) up to the top;
      - in the two sections above and below a slope change, and those next to them.
      Elsewhere, provided that 100% of members fit in place, assemble at least 1 face, or at least 2 on a rectangular tower; all 4 main legs are to be assembled.
  - number: 8.3.4
    title: 紧固顺序 | Tightening
    zh: |
      整体装完、尺寸调好，才可依次拧紧螺栓。为了便于调尺寸，可先预紧一部分。
    en: |
      Bolts may be tightened in sequence only when the whole is assembled and its dimensions adjusted. Some may be snugged earlier to help the adjustment.
  - number: 8.3.5
    title: 变坡部位 | At the slope change
    zh: |
      变坡以上的塔体应全部试装；变坡处应连同下部至少 1 段一起试装。
    en: |
      Everything above the slope change shall be trial assembled, and so shall the slope change with at least 1 section below it.
  - section: 8.4
    title: 试组装质量检验 | Inspection of trial assembly
  - number: 8.4.1
    title: 就位与控制尺寸 | Fit and control dimensions
    zh: |
      - 构件和螺栓是否就位：对照图纸目测。
      - 主要控制尺寸：按图用钢卷尺量。
      - 法兰连接处的间隙：用塞尺量。
    en: |
      - Whether members and bolts are in place: by eye, against the drawings.
      - Main control dimensions: by steel tape, against the drawings.
      - Gaps at flange joints: by feeler gauge.
  - number: 8.4.2
    title: 扭曲、根开与挂点 | Twist, leg spacing and attachment points
    zh: |
      - 用线绳加钢板尺：结构面的扭曲。
      - 用钢卷尺：根开及其对角线，横担挂点的垂直和水平距离等。
    en: |
      - String and steel rule: twist of a structural face.
      - Steel tape: leg spacing and its diagonals, vertical and horizontal distances of cross-arm attachment points, and the like.
  - number: 8.4.3
    title: 整塔直线度 | Straightness of the tower
    zh: |
      立式试装的，用经纬仪测全塔直线度。
    en: |
      In upright assembly the straightness of the whole tower is checked with a theodolite.
  - number: 8.4.4
    title: 螺栓孔同心度 | Hole concentricity
    zh: |
      同心度以试孔器检查。样本取 1 基塔，接收数 Ac = 0，拒收数 Re = 1。
    en: |
      Concentricity is checked with a gauge pin. The sample is 1 tower, with acceptance number Ac = 0 and rejection number Re = 1.
  - number: 8.4.5
    title: 试组装允许偏差 | Trial assembly tolerances
    zh: |
      装好后的控制尺寸应同设计图纸相符，偏差按表 20。
    en: |
      After assembly the control dimensions shall agree with the design drawings, within Table 20.
  - number: 8.4.6
    title: 标准螺栓 | Reference bolts
    zh: |
      每个节点应装上不少于 1 只放样确认过的标准螺栓，并加标识。
    en: |
      Each node shall have at least 1 standard bolt confirmed by the layout, and it shall be marked.
  - number: 8.4.7
    title: 干涉与孔位偏差 | Clashes and misplaced holes
    zh: |
      试装时构件相碰，不得随意切割；孔位不对，不得用热切割扩孔。
    en: |
      Members that clash in trial assembly shall not be cut at will, and misplaced holes shall not be enlarged by thermal cutting.
