chapter: B
title: 加工制作设备和工具安全使用规定 | Safe use of equipment and tools
clauses:
  - number: B.0.1
    title: 起重机械 | Cranes
    zh: |
      1. 用前应查明各安全装置可靠。严禁私自拆掉或改装安全装置。
      2. 作业前划定吊运、翻身的危险区，必须鸣号、吹哨，让地面人员全部撤出。指挥人员禁止站在死角或没有退路的地方。
      3. 起重人员严禁在吊物下面干活，也严禁站到吊物上。
      4. 严禁超载，严禁斜拉歪吊和野蛮操作。
      5. 起吊应用“微动”信号指挥，吊索收紧时应“稳钩”。行车工宜挂“慢速”档慢慢提升，稳当了再做下一步。
      6. 司机必须先断电，再离开驾驶室。
      7. 特殊吊装必须有技术方案，获批后才实施。
    en: |
      1. All safety devices shall be confirmed reliable before use. They must never be removed or modified without authority.
      2. Before work, the danger zone for lifting and turning is identified, and a horn or whistle must warn everyone on the ground to leave it. The person directing the lift is forbidden to stand in a blind corner or where there is no way out.
      3. Riggers must never work under a load or stand on it.
      4. A crane must never be overloaded, pulled at a slant or handled roughly.
      5. Lifts shall be directed with the "inch" signal, and the hook shall be steadied as the slings tighten. The driver should hoist gently in slow gear and go on only when the load is steady.
      6. The driver must switch off the power before leaving the cab.
      7. A special lift must have a technical plan, approved before it is carried out.
  - number: B.0.2
    title: 高处作业 | Work at height
    zh: |
      1. 应先办高处作业许可；人员应正确系好安全带。
      2. 吊笼、梯子、跳板、挡脚板等应按需配好；脚手架应依国家有关标准搭设。
      3. 工具、材料、零件等应放在工具袋里。上下时手里不应拿东西，也不应抛掷。容易滑、容易滚的工具和材料放在脚手架上，应防止坠落。
      4. 特殊的高处作业，另应备有专项施工方案和应急救援预案。
    en: |
      1. A permit shall be obtained first, and workers shall wear harnesses correctly.
      2. Cages, ladders, planks, toe boards and the like shall be provided as needed. Scaffolding shall be built to national standards.
      3. Tools, materials and parts shall be carried in tool bags. Nothing shall be held in the hand while climbing, or thrown. Tools and materials on scaffolding that could slide or roll shall be kept from falling.
      4. Special work at height shall also have its own method statement and emergency rescue plan.
  - number: B.0.3
    title: 焊接设备 | Welding equipment
    zh: |
      1. 焊机应置于干燥通风的地方，并保持干净。
      2. 焊机上露在外面的带电部分，必须都有完好的隔离防护。
      3. 焊机的外壳必须做接地保护。
      4. 在半封闭或狭小处焊接，应做好绝缘并保持通风良好，由 2 名焊工轮流作业、互相监护。
      5. 焊完应查明：火种已熄，电源已关，作业点下方火星能落到之处没有易燃易爆物。
    en: |
      1. Welding machines shall stand in a dry, ventilated place and be kept clean.
      2. All exposed live parts must have sound guards.
      3. The casing must be earthed.
      4. In a semi-enclosed or cramped space, there shall be insulation and good ventilation, and 2 welders who take turns and watch over each other.
      5. When welding ends, it shall be confirmed that nothing is burning, the power is off, and nothing flammable or explosive lies below where sparks could fall.
  - number: B.0.4
    title: 气割设备 | Gas cutting equipment
    zh: |
      1. 用前应查明减压表、胶管（皮带）、接头和焊炬、割炬等完好、安全。
      2. 点着的焊具、割具严禁搁在作业处；必须关了气再离岗。从箱、柜、容器里出来时，应把胶管和焊具、割具一并带出。
      3. 禁止拿氧气吹扫、通风、乘凉、充气或驱动气动工具。
      4. 焊具和割具上不得有油脂。
      5. 割下的废边可能掉落之处不得站人。
      6. 割完应查明：作业点的火种已熄，电源、气源已关。
    en: |
      1. Regulators, hoses, couplings, torches and the like shall be confirmed safe and sound before use.
      2. A lit torch must never be put down at the workplace, and the gas must be shut off before leaving. On leaving a box, cabinet or vessel, the hoses and torch shall be taken out too.
      3. Oxygen is forbidden for blowing down, ventilating, cooling off, inflating or driving air tools.
      4. Torches shall be free of oil and grease.
      5. Nobody shall stand where offcuts could fall.
      6. When cutting ends, it shall be confirmed that nothing is burning and that power and gas are off.
  - number: B.0.5
    title: 气瓶 | Gas cylinders
    zh: |
      1. 氧气瓶与乙炔瓶应相隔超过 5 m。
      2. 氧气瓶不应暴晒，严禁靠近火源；离火源不得近于 10 m。
      3. 开瓶阀必须用专用扳手，禁止拿金属敲。开阀或拆减压器时，出气口严禁朝人。
      4. 手上有油不得碰氧气瓶；严禁让机油滴到氧气瓶上。
      5. 禁止出现回火和胶管漏气，禁止让高压气流冲坏压力表。
      6. 阀门冻住，应以干净的热布焐开，严禁用火烤。
    en: |
      1. Oxygen and acetylene cylinders shall stand more than 5 m apart.
      2. Oxygen cylinders shall not stand in strong sun and must never be near a source of fire. They shall be at least 10 m from one.
      3. Valves must be opened with the proper key, and striking them with metal is forbidden. The outlet must never point at anyone while a valve is opened or a regulator removed.
      4. Oily hands shall not touch an oxygen cylinder, and machine oil must never fall on one.
      5. Flashback and leaking hoses are forbidden, as is letting a high-pressure surge damage the gauge.
      6. A frozen valve shall be thawed with a clean hot cloth, and must never be heated with a flame.
    stage: general
    unit: m
    limits:
      - { key: oxygen-to-acetylene, item: 氧气瓶与乙炔瓶的距离 | Distance between oxygen and acetylene cylinders, characteristic: process, limit: '> 5' }
      - { key: oxygen-to-fire, item: 氧气瓶与火源的距离 | Distance from an oxygen cylinder to a source of fire, characteristic: process, limit: ≥ 10 }
  - number: B.0.6
    title: 切削机床 | Machine tools
    zh: |
      工件、刀具都应夹牢，刀头不宜伸出过长。
      量工件必须先停车，并把刀架退到安全处。
      切屑应及时用工具清掉。
    en: |
      Work and tools shall be clamped firmly, and the tool should not overhang too far.
      The machine must be stopped and the tool post moved to a safe position before the work is measured.
      Swarf shall be cleared promptly with a tool.
  - number: B.0.7
    title: 矫正设备 | Straightening machines
    zh: |
      用前必须空载试车，查明设备安全、完好。
      开动以后，操作人员严禁把身体探进设备或探到工件上方，严禁用手扶工件。
      矫正的同时，不得做别的加工，也不得调整、修理模具。
    en: |
      The machine must first be run without load and confirmed safe and sound.
      Once it is running, operators must never reach into it or over the work, nor steady the work by hand.
      No other processing, and no adjustment or repair of dies, shall go on during straightening.
  - number: B.0.8
    title: 机动车辆 | Motor vehicles
    zh: |
      1. 每天出车前，应查明主要部件和安全装置可靠。
      2. 厂区的交通标识应齐全。
      3. 严守交通法规和车辆操作规程；严禁超载、超速或酒后开车。
      4. 在厂区里必须遵守限速。
    en: |
      1. Main components and safety devices shall be checked and confirmed reliable each day before use.
      2. The works shall have a full set of traffic signs.
      3. Traffic law and vehicle operating rules are strictly obeyed. Vehicles must never be overloaded, driven too fast or driven after drinking.
      4. Speed limits within the works must be observed.
  - number: B.0.9
    title: 工具 | Tools
    zh: |
      1. 手动工具必须照设计的用途和方法用，不得滥用；用前应检查、保养。
      2. 起重工具应标明载荷和适用范围，严禁超载，如起重钳、卸扣、钢丝绳、吊链、吊带、磁力吸盘。吊运时，吊件的锐角必须加包角。
      3. 电焊钳的把手必须绝缘又隔热。气割胶管必须日常保养，不得靠近或搁在灼热物上；胶管接割炬、胶管接胶管之处要用喉箍夹紧。照明灯的电压严禁高于 36 V，潮湿处应为 12 V。
      4. 移动式电动工具，用前必须查明外壳、插头、按钮、电线都安全。供电箱应带漏电保护。严禁猛拽电线，或把它搭在灼热、带油、尖锐的东西上。
      5. 风动砂轮机必须有完好的防护罩；砂轮不能撞工件。
    en: |
      1. Hand tools must be used for the purpose and in the way intended, and shall not be misused. They shall be checked and maintained before use.
      2. Lifting gear such as clamps, shackles, wire ropes, chains, slings and magnets shall be marked with its load and range of use, and must never be overloaded. Sharp corners of a load must have corner protectors.
      3. Electrode holder handles must be insulated against electricity and heat. Gas hoses must be maintained daily and shall not be near or on hot objects; hose-to-torch and hose-to-hose joints are to be tight with clips. Lamps must never run at more than 36 V, and shall run at 12 V in damp places.
      4. The casing, plug, switch and lead of a portable power tool must be checked and confirmed safe before use. Supply boxes shall have earth-leakage protection. Leads must never be jerked, or laid on hot, oily or sharp objects.
      5. The guard of an air grinder must be sound, and the wheel is not to strike the work.
    stage: general
    unit: V
    limits:
      - { key: lamp-voltage, item: 照明灯电压 | Lamp voltage, characteristic: process, limit: ≤ 36 }
      - { key: lamp-voltage-damp, item: 潮湿环境的照明灯电压 | Lamp voltage in damp places, characteristic: process, words: 12 V }
