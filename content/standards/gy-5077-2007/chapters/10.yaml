chapter: 10
title: 安装 | Erection
clauses:
  - section: 10.1
    title: 一般规定 | General
  - number: 10.1.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于验收塔桅的安装质量，包括主体结构，塔楼和平台，电梯井道和钢梯，钢丝绳，地脚螺栓（锚栓），以及防雷接地等。
    en: |
      This chapter covers acceptance of erection: the main structure, tower pods and platforms, lift shafts and steel ladders, wire ropes, anchor bolts, lightning earthing and the like.
  - number: 10.1.2
    title: 安装程序 | Sequence of erection
    zh: |
      安装的先后步骤应严格遵照施工组织设计。
    en: |
      The sequence of erection shall strictly follow the construction organisation plan.
  - number: 10.1.3
    title: 安装前的条件 | Conditions before erection
    zh: |
      开始安装之前，应做到：
      1. 有完整的设计文件；
      2. 基础、地脚螺栓（锚栓）通过了验收；
      3. 构件到齐且合格，附有明细表、产品质量证明书，以及必要的预拼装记录；
      4. 已批准施工组织设计（或施工方案），并做完必要的技术培训；
      5. 材料、劳动组织、安全措施都已到位；
      6. 机具设备运转良好，并达到施工组织设计（或施工方案）的要求；
      7. 场地也达到上述设计或方案的要求；
      8. 供水、供电和道路够用，施工不致中断。
    en: |
      Before erection starts, these conditions shall be met:
      1. The design documents are complete.
      2. The foundations and anchor bolts have passed acceptance.
      3. All members are present and conform, with a schedule, product quality certificates and any necessary trial assembly records.
      4. The construction organisation plan or method statement is approved, and the necessary technical training is done.
      5. Materials, labour and safety measures are in place.
      6. Plant and equipment run well and meet the plan or method statement.
      7. The site meets the plan or method statement.
      8. Water, power and roads are adequate for uninterrupted work.
  - number: 10.1.4
    title: 禁止高空作业的天气 | Weather that stops work at height
    zh: |
      遇到以下情形，不得在高空作业：
      1. 风力超过 5 级；
      2. 打雷、下雨、下雪、起雾、沙尘暴，或塔身裹冰；
      3. -15 °C 以下的低温；
      4. 37 °C 以上的高温。
      低温或高温时因特殊情况仍要施工的，应采取相应的安全防护。
    en: |
      Work at height shall not be done in:
      1. wind above force 5;
      2. thunder, rain, snow, fog or sandstorm, or with ice on the tower;
      3. cold below -15 °C;
      4. heat above 37 °C.
      If special circumstances call for work in such cold or heat, suitable safety measures shall be taken.
    stage: erection
    limits:
      - key: wind
        item: 高空作业时的风力 | Wind during work at height
        characteristic: environment
        words: 不大于 5 级 | No more than force 5
      - key: temperature
        item: 高空作业时的气温 | Air temperature for work at height
        characteristic: environment
        limit: -15 ~ 37
        unit: °C
        note: 规范未说明两端的温度本身是否允许；特殊情况超出此范围施工，应有安全防护措施 | The code does not say whether the end values themselves are allowed. Exceptional work outside the range shall have safety measures
  - number: 10.1.5
    title: 核对构件 | Checking members
    zh: |
      安装之前，应对照构件明细表和安装排列图（或编号图）清点到场构件。
      同时应核查质量证明书、设计更改文件。
    en: |
      Before erection, delivered members shall be checked against the member schedule and the erection layout (or marking) drawing.
      The quality certificates and design change documents shall be examined too.
  - number: 10.1.6
    title: 测量和定位 | Surveying and setting out
    zh: |
      塔桅应按 GY 5013（广播电视工程测量）测量、定位。
    en: |
      Surveying and setting out shall follow GY 5013 (surveying for radio and television works).
  - number: 10.1.7
    title: 工艺试验 | Procedure trials
    zh: |
      测量校正、高强度螺栓的安装、负温施工、焊接工艺等，都应先做工艺试验或评定，再开始安装。
      施工工艺或方案应据其结果制定。
    en: |
      Survey and alignment, high-strength bolting, work below freezing, welding procedures and the like shall be trialled or qualified before erection.
      The working procedure or method statement shall be based on the results.
  - number: 10.1.8
    title: 变形和涂层损伤 | Distortion and coating damage
    zh: |
      构件因运输、堆放、吊装等而变形的应矫正，防腐层脱落的应修补。
    en: |
      Members distorted by transport, stacking, lifting or the like shall be straightened, and lost coating shall be repaired.
  - number: 10.1.9
    title: 禁止的做法 | Forbidden practices
    zh: |
      安装中扩孔、加孔，都不得用气割或电焊。
      矫正变形的构件，不得加热，也不得锤击。
    en: |
      During erection, holes shall not be enlarged or added by flame cutting or arc welding.
      Distorted members shall not be straightened by heating or hammering.
  - number: 10.1.10
    title: 检测时机 | When to measure
    zh: |
      应等结构成为稳定的空间刚度单元、连接也已固定，再测安装偏差。
    en: |
      Erection deviations shall be measured after the structure forms a stable rigid spatial unit and its connections are fixed.
  - number: 10.1.11
    title: 施工荷载 | Construction loads
    zh: |
      塔楼、平台等处的施工荷载必须加以控制。
      严禁使梁、桁架，或楼面板、屋面板、平台铺板等超出承载能力。
    en: |
      Construction loads on tower pods, platforms and the like must be controlled.
      They must never exceed the capacity of beams, trusses, floor or roof panels, platform decking and the like.
  - number: 10.1.12
    title: 施工区 | The work zone
    zh: |
      施工区是一个圆：圆心在塔基，半径等于塔高。
      应设醒目标志，必要时应加围栏。
      区内不得有高空输电线路；如果有，必须做好安全防护。
    en: |
      The work zone is a circle centred on the tower base, with a radius equal to the tower height.
      It shall be clearly signed, and shall be fenced where necessary.
      It shall contain no overhead power line; if it does, safety measures must be taken.
  - number: 10.1.13
    title: 防雷 | Lightning
    zh: |
      在雷雨季节安装，防雷措施应可靠。
    en: |
      Erection in the thunderstorm season shall have reliable lightning protection.
  - number: 10.1.14
    title: 二次浇灌 | Grouting the base
    zh: |
      底段塔架装好调平以后，塔柱底板与基础顶面之间应及时二次浇灌，用细石混凝土填实。
    en: |
      Once the bottom section is erected and levelled, the space between the leg base plates and the foundation shall promptly be filled with fine-aggregate concrete.
  - section: 10.2
    title: 测量定位 | Surveying and setting out
  - number: 10.2.1
    title: 观测基准点 | Observation points
    zh: |
      安装之前，应沿塔架的 2 个方向设固定的观测基准点，距离以能观测为限；位置应视实地地形和周围建筑而定。
      观测方向应取下列连线的延长线之一：
      - 塔心与底面塔柱中心的连线；
      - 塔心与底面两相邻塔柱中心之间中点的连线。
      基准点应妥善保护，外侧还应留备用点。
      塔心处应设固定的定位中心点。
      观测单管塔，应取互相垂直的 2 个方向。
    en: |
      Before erection, fixed observation points shall be set in 2 directions from the tower, within sighting distance. Their places shall suit the ground and the nearby buildings.
      A line of sight shall extend one of these lines:
      - from the tower centre to the centre of a leg at the base;
      - from the tower centre to the midpoint between adjacent leg centres at the base.
      The points shall be protected, with spare points kept beyond them.
      The tower centre shall have a fixed centre mark.
      A monopole shall be observed from 2 directions at right angles.
  - number: 10.2.2
    title: 定位误差 | Setting-out errors
    zh: |
      土建的定位轴线和标高，应同塔架的定位中心点、垂直度、两个方向的观测基准点及标高基准点相一致。
      误差不得超出表 10.2.2。
    en: |
      The tower's centre mark, plumbness, observation points in both directions and level datum shall agree with the grid lines and levels of the civil works.
      Errors shall not exceed Table 10.2.2.
  - section: 10.3
    title: 基础、地脚螺栓（锚栓）和支承面 | Foundations, anchor bolts and bearing faces
  - number: 10.3.1
    title: 轴线、标高和地脚螺栓 | Grid lines, levels and anchor bolts
    zh: |
      以下各项应按设计：
      - 塔架定位轴线；
      - 基础的轴线、标高；
      - 地脚螺栓（锚栓）的材质、规格、方位和锚固长度。
    en: |
      These shall be as designed:
      - the setting-out lines of the tower;
      - the axes and levels of the foundations;
      - the material, size, orientation and embedded length of anchor bolts.
  - number: 10.3.2
    title: 基础混凝土强度 | Strength of foundation concrete
    zh: |
      要等基础混凝土有了设计强度的 70%，才可安装塔架。
    en: |
      The tower may be erected only after the foundation concrete reaches 70% of its design strength.
    stage: erection
    unit: '%'
    limits:
      - key: strength
        item: 安装时基础混凝土强度占设计强度的比例 | Foundation concrete strength at erection, as a share of design strength
        characteristic: material-property
        limit: ≥ 70
  - number: 10.3.3
    title: 支承面和地脚螺栓的偏差 | Deviations of bearing faces and anchor bolts
    zh: |
      支承面、支座以及地脚螺栓应满足表 10.3.3。
    en: |
      Bearing faces, supports and anchor bolts shall meet Table 10.3.3.
  - section: 10.4
    title: 紧固件连接 | Bolted connections
  - number: 10.4.1
    title: 先检查后紧固 | Check before tightening
    zh: |
      任何构件的连接处，都必须先检查合格再紧固。
    en: |
      Every connection must pass a check before it is tightened.
  - number: 10.4.2
    title: 螺栓就位率和扩孔 | Bolt fit and reaming
    zh: |
      塔架主体构件上的连接螺栓应 100% 就位。
      用铰刀扩孔，扩大量不得超过 2 mm。
    en: |
      In the main members of the tower, 100% of connection bolts shall fit into place.
      Reaming shall not enlarge a hole by more than 2 mm.
    stage: erection
    limits:
      - key: bolt-fit
        item: 主体构件连接螺栓就位率 | Share of main member bolts that fit into place
        characteristic: hole-pass-rate
        limit: ≥ 100
        unit: '%'
      - key: reaming
        item: 铰刀扩孔量 | Enlargement of a hole by reaming
        characteristic: other-size
        limit: ≤ 2
        unit: mm
  - number: 10.4.3
    title: 螺纹与剪切面 | Threads and shear planes
    zh: |
      普通螺栓、承压型高强度螺栓受剪时，剪切面上不得有螺纹。
    en: |
      Where ordinary bolts or bearing-type high-strength bolts carry shear, their threads shall not lie in a shear plane.
  - number: 10.4.4
    title: 摩擦型高强度螺栓 | Slip-resistant bolts
    zh: |
      摩擦型高强度螺栓应依 GB 50205 检验。
    en: |
      Slip-resistant high-strength bolts shall be inspected to GB 50205.
  - number: 10.4.5
    title: 法兰贴合 | Contact of flange plates
    zh: |
      沿法兰外缘的长度计算，实际接触面应占设计接触面的 75% 以上（不含 75%）。
      边缘的最大间隙：单法兰盘不得超过 1.2 mm，组合法兰盘不得超过 3.0 mm。
      单管塔的法兰应按 10.6.3。
    en: |
      Measured along the outer edge, the actual contact of a flange joint shall be more than 75% of the design contact.
      The largest gap at the edge shall not exceed 1.2 mm for a single flange plate, or 3.0 mm for grouped flange plates.
      Monopole flange plates shall meet 10.6.3.
    stage: erection
    unit: mm
    limits:
      - key: contact
        item: 法兰实际接触面占设计接触面的比例 | Actual flange plate contact as a share of design contact
        characteristic: contact
        limit: '> 75'
        unit: '%'
        note: 按外缘长度计 | By length of the outer edge
      - key: gap-single
        item: 单法兰盘边缘最大间隙 | Largest edge gap of a single flange plate
        characteristic: contact-gap
        limit: ≤ 1.2
      - key: gap-grouped
        item: 组合法兰盘边缘最大间隙 | Largest edge gap of grouped flange plates
        characteristic: contact-gap
        limit: ≤ 3.0
  - number: 10.4.6
    title: 普通螺栓的紧固 | Tightening ordinary bolts
    zh: |
      每个普通螺栓都应拧得牢固可靠，露出的丝扣不得少于 2 扣。
      同一层的同种节点，螺栓应朝同一方向穿入；穿入方向应合乎使用要求，并便于安装。
      紧固力矩宜按表 10.4.6。
    en: |
      Every ordinary bolt shall be firmly and reliably tightened, with no fewer than 2 threads protruding.
      In like joints at one level, bolts shall all point the same way. The direction shall suit use and ease of erection.
      The torque should meet Table 10.4.6.
    stage: erection
    unit: count
    limits:
      - key: threads
        item: 普通螺栓外露丝扣 | Protruding threads of an ordinary bolt
        characteristic: bolt-tightening
        limit: ≥ 2
  - number: 10.4.7
    title: 花兰螺丝 | Turnbuckles
    zh: |
      花兰螺丝（花篮螺栓）应抹上黄油加以保护。
    en: |
      Turnbuckles shall be protected with grease.
  - section: 10.5
    title: 塔架主体结构安装 | Erecting the tower structure
  - number: 10.5.1
    title: 划定施工区域 | Marking the work zone
    zh: |
      安装之前应合理圈定施工区域，立醒目标志；必要时应加围栏。
    en: |
      A sensible work zone shall be marked out and clearly signed before erection, and shall be fenced where necessary.
  - number: 10.5.2
    title: 借已装结构吊装 | Lifting from the erected structure
    zh: |
      要借已装好的结构起吊别的构件或设备，应先取得设计单位同意。
      应提交安装方案，以及强度和稳定的验算结果。
    en: |
      Using the erected structure to lift other members or equipment shall have the designer's consent.
      The erection plan and the results of strength and stability checks shall be submitted.
  - number: 10.5.3
    title: 施加预应力之后 | After prestressing
    zh: |
      已加预应力的构件，以及同它有受力关系的构件，都不得再焊接或热加工。
    en: |
      Once a member is prestressed, no welding or hot work shall be done on it, or on members that share load with it.
  - number: 10.5.4
    title: 逐层检验和安装偏差 | Level-by-level checks and deviations
    zh: |
      装上一层之前，应先检验刚装完那一层的构件偏差。
      塔段每装 2 层，应校正 1 次塔架垂直度。
      整体和单层的偏差应满足表 10.5.4。
    en: |
      Before the next level goes up, the deviations of members in the level just finished shall be checked.
      The tower shall be plumbed once for every 2 levels erected.
      Overall and single-level deviations shall meet Table 10.5.4.
  - section: 10.6
    title: 单管塔安装 | Erecting monopoles
  - number: 10.6.1
    title: 整体垂直度 | Overall plumbness
    zh: |
      单管塔全高的垂直度偏差，取两个方向的矢量和，不得超过 H/1500。
    en: |
      The overall out-of-plumb of a monopole, as the vector sum of both directions, shall not exceed H/1500.
    stage: erection
    unit: mm
    variables:
      H: 单管塔全高度 | Full height of the monopole | height
    limits:
      - key: plumbness
        item: 单管塔整体垂直度 | Overall plumbness of a monopole
        characteristic: plumbness
        limit: ≤ H/1500
        note: 双向偏差的矢量和 | Vector sum of both directions
  - number: 10.6.2
    title: 塔节垂直度 | Plumbness of a section
    zh: |
      每个塔节偏离垂直不得超过 h/750。
    en: |
      A tower section shall be out of plumb by no more than h/750.
    stage: erection
    unit: mm
    variables:
      h: 塔节高度（相邻两层高差） | Section height (between adjacent levels) | height
    limits:
      - key: plumbness
        item: 单管塔塔节垂直度 | Plumbness of a monopole section
        characteristic: plumbness
        limit: ≤ h/750
  - number: 10.6.3
    title: 法兰边缘开口 | Open edges of flange joints
    zh: |
      法兰边缘没有贴合的开口段：
      - 连续一段不得超过边缘全长的 10%；
      - 各段合计不得超过边缘全长的 25%；
      - 间隙最大不得超过 1.2 mm。
    en: |
      Where the edge of a flange joint stands open:
      - one continuous stretch shall not exceed 10% of the whole edge;
      - all stretches together shall not exceed 25% of it;
      - the largest gap shall not exceed 1.2 mm.
    stage: erection
    limits:
      - key: open-continuous
        item: 单管塔法兰连续开口段占边缘全长的比例 | Continuous open stretch of a monopole flange joint, as a share of its edge
        characteristic: other-size
        limit: ≤ 10
        unit: '%'
      - key: open-total
        item: 单管塔法兰开口段合计占边缘全长的比例 | Total open length of a monopole flange joint, as a share of its edge
        characteristic: other-size
        limit: ≤ 25
        unit: '%'
      - key: gap
        item: 单管塔法兰边缘最大间隙 | Largest edge gap of a monopole flange joint
        characteristic: contact-gap
        limit: ≤ 1.2
        unit: mm
  - section: 10.7
    title: 桅杆安装 | Erecting masts
  - number: 10.7.1
    title: 借已装杆身吊装 | Lifting from the erected shaft
    zh: |
      要借已装好的杆身起吊别的构件或设备，应按步骤逐一验算桅杆和纤绳体系的强度与稳定。
      验算结果应提交，并应取得设计方同意。
    en: |
      To lift other members or equipment from the erected shaft, the strength and stability of the mast and its guys shall be checked for each step.
      The results shall be submitted, and the designer's consent obtained.
  - number: 10.7.2
    title: 纤绳试拉 | Proof tensioning of guys
    zh: |
      纤绳试拉应严格照设计进行；设计没有规定的，张拉力应取最大工作拉力的 1.25 倍。
      逐步加力到设计张拉力（或上述 1.25 倍的力），略停一下，再松回初拉力。
      拿钢卷尺量长度，应以弹簧秤给尺加 100 N 拉力。
    en: |
      Guys shall be proof tensioned strictly as designed or, where the design is silent, to 1.25 times the maximum working tension.
      Raise the load gradually to the design tensioning force (or the 1.25 times load), pause briefly, then slacken to the initial tension.
      When length is measured with a steel tape, a pull of 100 N shall be applied with a spring balance.
  - number: 10.7.3
    title: 桅杆垂直度 | Plumbness of the mast
    zh: |
      桅杆的垂直度偏差，取两个方向的矢量和，不得超过 H/1500。
    en: |
      The out-of-plumb of a mast, as the vector sum of both directions, shall not exceed H/1500.
    stage: erection
    unit: mm
    variables:
      H: 桅杆全高度 | Full height of the mast | height
    limits:
      - key: plumbness
        item: 桅杆整体垂直度 | Overall plumbness of a mast
        characteristic: plumbness
        limit: ≤ H/1500
        note: 双向偏差的矢量和 | Vector sum of both directions
  - number: 10.7.4
    title: 层间垂直度 | Plumbness between levels
    zh: |
      桅杆在相邻两层之间偏离垂直不得超过 h/750。
    en: |
      Between adjacent levels, a mast shall be out of plumb by no more than h/750.
    stage: erection
    unit: mm
    variables:
      h: 相邻两层高差 | Height between adjacent levels | height
    limits:
      - key: plumbness
        item: 桅杆相邻两层垂直度 | Plumbness of a mast between adjacent levels
        characteristic: plumbness
        limit: ≤ h/750
  - number: 10.7.5
    title: 地锚拉杆 | Ground anchor rods
    zh: |
      从拉杆出土点量到桅杆基础中心，水平距离的偏差不得超过设计值的 1/500。
      拉杆对水平面的倾角，偏差不得超过 -2°（所据文本如此）。
      拉杆与基础中心的水平连线，偏离设计方位不超过 ±10′。
    en: |
      The horizontal distance from where a rod leaves the ground to the centre of the mast foundation shall deviate by no more than 1/500 of its design value.
      The rod's angle to the horizontal shall deviate by no more than -2° (so this copy reads).
      In plan, the line from the rod to the foundation centre lies within ±10′ of its design direction.
    stage: erection
    variables:
      L: 出土点至基础中心的设计水平距离 | Design horizontal distance from rod exit to foundation centre | length
    limits:
      - key: distance
        item: 地锚拉杆出土点至基础中心水平距离的偏差 | Deviation of the distance from anchor rod exit to foundation centre
        characteristic: position
        limit: ≤ L/500
        unit: mm
      - key: slope
        item: 地锚拉杆与水平面夹角的偏差 | Deviation of the anchor rod's angle to the horizontal
        characteristic: angle
        limit: doubtful ≤ -2
        unit: °
      - key: bearing
        item: 地锚拉杆水平方位的偏差 | Deviation of the anchor rod's direction in plan
        characteristic: angle
        limit: ±10′
        unit: ′
    errata:
      - kind: misprint
        cells:
          - slope
        what: 倾角偏差写成不大于 -2°；照字面，完全符合设计的拉杆反而不合格。 | The slope may deviate by "no more than -2°". Taken literally, a rod set exactly as designed would fail.
        reading: 可能是 ±2°，也可能是 0～-2° 的单向范围，文本无法确定。 | Either ±2° or a one-sided range from 0 to -2°. The text does not settle which.
  - number: 10.7.6
    title: 纤绳预拉力 | Guy pretension
    zh: |
      纤绳的实际预拉力，偏离设计值不得超过设计值的 10%。
    en: |
      Guy pretension shall differ from its design value by no more than 10% of that value.
    stage: erection
    unit: '%'
    limits:
      - key: pretension
        item: 纤绳预拉力相对设计值的偏差 | Deviation of guy pretension from its design value
        characteristic: process
        limit: ≤ 10
  - section: 10.8
    title: 平台和塔楼安装 | Erecting platforms and tower pods
  - number: 10.8.1
    title: 悬臂构件的支撑 | Bracing cantilevers
    zh: |
      装平台、塔楼的悬臂梁或悬臂桁架，侧向支撑应及时跟上。
    en: |
      Cantilever beams and trusses of platforms and tower pods shall be braced sideways promptly as they are erected.
  - number: 10.8.2
    title: 临时护栏 | Temporary railings
    zh: |
      安装期间，应在塔楼四周、内井道四周和楼梯洞口四周装临时护栏。
      护栏的强度、刚度应足够。
    en: |
      During erection, temporary railings shall be set round the tower pod, inner shafts and stair openings.
      They shall be strong and stiff enough.
  - number: 10.8.3
    title: 水平度和标高 | Levelness and level
    zh: |
      塔楼平面的水平度：偏差不应超过其外接圆直径的 1/1000，也不得超过 10 mm。
      塔楼梁、平台梁的顶面标高：偏离设计不得超过梁长的 1/750，也不得超过 10 mm。
    en: |
      A tower pod floor shall be out of level by no more than 1/1000 of the diameter of its circumscribed circle, and no more than 10 mm.
      The top of a pod or platform beam shall differ from its design level by no more than 1/750 of the beam length, and no more than 10 mm.
    stage: erection
    unit: mm
    variables:
      D: 塔楼外接圆直径 | Diameter of the pod's circumscribed circle | diameter
      L: 梁长 | Beam length | length
    limits:
      - key: levelness
        item: 塔楼平面水平度 | Levelness of a tower pod floor
        characteristic: level
        limit: ≤ min(D/1000, 10)
      - key: beam-level
        item: 塔楼梁、平台梁上表面标高 | Level of the top of a pod or platform beam
        characteristic: level
        limit: ≤ min(L/750, 10)
  - number: 10.8.4
    title: 屋面防水 | Watertight roofs
    zh: |
      钢板要直接起防水作用的地方（如塔楼屋面），板缝应满焊。
      屋面应检查有无渗漏；漏点应及时补好，并做防腐蚀。
    en: |
      Where steel plate itself is to keep out water, as on a pod roof, the gaps between plates shall be fully welded.
      The roof shall be checked for leaks. Leaks shall be repaired promptly and protected against corrosion.
  - section: 10.9
    title: 走梯和爬梯安装 | Erecting stairs and ladders
  - number: 10.9.1
    title: 栏杆和护圈的连接 | Fixing railings and hoops
    zh: |
      栏杆、护圈应牢固地连到走梯、爬梯和塔架主体上。
    en: |
      Railings and safety hoops shall be firmly connected to the stair or ladder and to the main tower structure.
  - number: 10.9.2
    title: 走梯 | Stairs
    zh: |
      踏步应平整，两个方向的倾斜都不得超过 2 mm。
      栏杆应竖直，倾斜不得超过 5 mm。
      踏步的高度，偏差不得超过 10 mm。
    en: |
      Treads shall be flat, and tilt by no more than 2 mm in either direction.
      Railings shall be upright, and lean by no more than 5 mm.
      Step height shall deviate by no more than 10 mm.
    stage: erection
    unit: mm
    limits:
      - key: tread-tilt
        item: 走梯踏步双向倾斜 | Tilt of a stair tread in either direction
        characteristic: level
        limit: ≤ 2
      - key: railing-lean
        item: 走梯栏杆倾斜 | Lean of a stair railing
        characteristic: plumbness
        limit: ≤ 5
      - key: step-height
        item: 走梯踏步高度偏差 | Deviation of step height
        characteristic: position
        limit: ≤ 10
  - number: 10.9.3
    title: 爬梯 | Ladders
    zh: |
      每一段爬梯的垂直度，偏离设计不得超过梯长的 1/750，也不得超过 20 mm。
      任何踏步间距的偏差不得超过 20 mm。
      护圈的内净深、内净宽，偏差不得超过 40 mm。
    en: |
      The plumbness of each ladder length shall differ from the design by no more than 1/750 of its length, and no more than 20 mm.
      No rung spacing shall deviate by more than 20 mm.
      The clear depth and width inside the hoops shall deviate by no more than 40 mm.
    stage: erection
    unit: mm
    variables:
      L: 爬梯长度 | Ladder length | length
    limits:
      - key: plumbness
        item: 每段爬梯垂直度 | Plumbness of each ladder length
        characteristic: plumbness
        limit: ≤ min(L/750, 20)
      - key: rung-spacing
        item: 爬梯踏步间距偏差 | Deviation of rung spacing
        characteristic: position
        limit: ≤ 20
      - key: hoop
        item: 护圈内净深度和宽度偏差 | Deviation of clear depth and width inside hoops
        characteristic: other-size
        limit: ≤ 40
  - section: 10.10
    title: 其他 | Other work
  - number: 10.10.1
    title: 防雷接地 | Lightning earthing
    zh: |
      塔架应可靠地焊到基础的防雷接地网上。
      焊缝截面积不小于设计值；设计没给的，不得比接地扁钢的横截面小。
      焊接长度不得短于 100 mm。
      焊缝应做防腐蚀。
    en: |
      The tower shall be reliably welded to the lightning earthing grid of the foundation.
      The weld's cross-section is no less than designed. Where the design gives none, it shall be no less than that of the earthing flat bar.
      The weld shall be at least 100 mm long.
      It shall be protected against corrosion.
    stage: erection
    variables:
      A: 接地扁钢横截面积 | Cross-section of the earthing flat bar | mm²
    limits:
      - key: weld-length
        item: 接地焊接长度 | Length of the earthing weld
        characteristic: other-size
        limit: ≥ 100
        unit: mm
      - key: weld-area
        item: 设计未规定时接地焊缝的截面积 | Cross-section of the earthing weld where the design gives none
        characteristic: other-size
        limit: ≥ A
        unit: mm²
  - number: 10.10.2
    title: 航空障碍标志 | Aviation obstruction marking
    zh: |
      装航空障碍灯、刷航空障碍标志漆，都应遵照当地航空部门的规定。
    en: |
      Aviation obstruction lights and warning paint shall follow the rules of the regional aviation authority.
