chapter: 9
title: 紧固件连接 | Fastened connections
clauses:
  - section: 9.1
    title: 一般规定 | General
  - number: 9.1.1
    title: 连接前的检验 | Inspection before fastening
    zh: |
      节点和拼接接头，应等紧固件、连接件、构件都检验合格了才连接。
    en: |
      Connections and splices shall be fastened only after the fasteners, connecting parts and members have passed inspection.
  - number: 9.1.2
    title: 连接副按批配套 | Bolt assemblies in matched lots
    zh: |
      高强度螺栓连接副的进场和使用，应同批成套。
    en: |
      High-strength bolt assemblies shall be delivered and used as matched sets, lot by lot.
  - number: 9.1.3
    title: 连接处的涂装 | Coating of connections
    zh: |
      用紧固件连接的节点、拼接接头，检验合格后应照设计文件涂装。
    en: |
      Fastened connections and splices that have passed inspection shall be coated as the design documents specify.
  - number: 9.1.4
    title: 板缝封闭 | Sealing the plate edges
    zh: |
      结构在露天，或会接触腐蚀性气体的，高强度螺栓连接一经检验合格，应及时用防腐腻子等封住板缝。
    en: |
      In steelwork that stands outdoors or meets corrosive gas, the seams between the plates of a high-strength bolted joint shall be sealed with anti-corrosion putty or the like soon after it passes inspection.
  - section: 9.2
    title: 普通紧固件连接 | Ordinary fasteners
  - number: 9.2.1
    title: 普通螺栓的紧固顺序 | Tightening order for ordinary bolts
    zh: |
      普通螺栓应由中间往两边对称拧紧。
      板与板之间，螺栓头、螺母同构件之间，都应贴紧。
    en: |
      Ordinary bolts shall be tightened from the middle outwards, symmetrically to both sides.
      The plates shall lie tight together, and heads and nuts tight against the member.
  - number: 9.2.2
    title: 永久性普通螺栓 | Permanent ordinary bolts
    zh: |
      永久性普通螺栓应满足：
      1. 螺栓头、螺母下宜各放平垫圈。头下不得超过 2 个，螺母下不得超过 1 个。
      2. 连接受动力荷载或位于重要部位，且设计要求防松的，应用防松螺母或弹簧垫圈；弹簧垫圈放在螺母一侧。
      3. 连接面是斜面的（轧制 H 型钢、槽钢等），宜加斜垫圈。
      4. 每个接头至少 2 个螺栓。
      5. 拧紧后至少外露 2 扣。是否拧紧可用锤敲来查。
    en: |
      Permanent ordinary bolts shall meet these rules:
      1. Plain washers should go under both head and nut. There shall be no more than 2 under the head and 1 under the nut.
      2. Where a joint is dynamically loaded or important, and the design calls for locking, lock nuts or spring washers shall be used. A spring washer goes under the nut.
      3. Taper washers should be used on sloping faces, as of rolled H-sections and channels.
      4. A joint has at least 2 bolts.
      5. At least 2 threads show after tightening. Tightness may be checked by tapping with a hammer.
    stage: general
    unit: count
    limits:
      - { key: head-washers, item: 普通螺栓头下的垫圈数 | Washers under the head of an ordinary bolt, characteristic: bolt-tightening, limit: ≤ 2 }
      - { key: nut-washers, item: 普通螺栓螺母下的垫圈数 | Washers under the nut of an ordinary bolt, characteristic: bolt-tightening, limit: ≤ 1 }
      - { key: bolts, item: 每个接头的普通螺栓数 | Ordinary bolts in one joint, characteristic: bolt-tightening, limit: ≥ 2 }
      - { key: threads, item: 普通螺栓外露丝扣 | Protruding threads of an ordinary bolt, characteristic: bolt-tightening, limit: ≥ 2 }
  - number: 9.2.3
    title: 拉铆钉、自攻钉与射钉 | Blind rivets, self-tapping screws and fired pins
    zh: |
      拉铆钉、自攻钉、射钉等，规格应配得上所连的钢板；间距、边距等按设计文件。
      钢拉铆钉、自攻螺钉，钉头应放在薄板那一面。
      这些紧固件应同板件贴紧、紧固，排列整齐。
    en: |
      Blind rivets, self-tapping screws, fired pins and the like shall be sized to suit the sheets that they join. Spacing, edge distance and so on follow the design documents.
      The heads of steel blind rivets and self-tapping screws shall be on the side of the thinner sheet.
      These fasteners shall be tight against the sheets and neatly lined up.
  - number: 9.2.4
    title: 自攻螺钉的预制孔径 | Pilot holes for self-tapping screws
    zh: |
      连接板上的预制孔，直径应为 d0 = 0.7·d + 0.2·tt，同时 d0 ≤ 0.9·d。
      d 是自攻螺钉公称直径，tt 是连接板总厚，单位都是 mm。
    en: |
      The pilot hole in the joined sheets shall have a diameter d0 = 0.7·d + 0.2·tt, with d0 ≤ 0.9·d.
      Here d is the nominal diameter of the screw and tt the total thickness of the sheets, both in mm.
    stage: part
    unit: mm
    variables:
      d: 自攻螺钉公称直径 | Nominal screw diameter | diameter
    limits:
      - { key: pilot-hole, item: 自攻螺钉预制孔径的上限 | Largest pilot hole for a self-tapping screw, characteristic: other-size, limit: ≤ 0.9 d, note: 孔径按 0.7·d + 0.2·tt 计算 | The diameter is calculated as 0.7·d + 0.2·tt }
  - section: 9.3
    title: 高强度螺栓连接 | High-strength bolted connections
  - number: 9.3.1
    title: 摩擦面类别 | Classes of faying surface
    zh: |
      摩擦型连接的摩擦面可分 A、B、C、D 类，各应满足：
      1. A 类，干净的轧制表面：
      1) 锈蚀、麻点、划痕等缺陷不得深于 0.5 mm。
      2) 锈蚀等级应为 GB/T 8923.1 的 C 级或更好。
      2. B 类，热镀锌或富锌类涂层：
      1) 热镀锌层至少 150 g/m²。
      2) 富锌类涂层厚 60 µm～80 µm，涂前表面处理到 Sa2 1/2。
      3. C 类，喷砂面，或无机富锌防锈防滑涂层：
      1) 喷射处理到 Sa2 1/2。
      2) 该涂层厚 120 µm，涂料应满足 JGJ 82。
      4. D 类，热喷铝和别的特殊处理。热喷铝层应至少厚 150 µm。
    en: |
      Faying surfaces of friction-type connections may be of class A, B, C or D, and each shall meet its own rules:
      1. Class A is a clean as-rolled surface:
      1) Rust, pits, scratches and like defects shall be no deeper than 0.5 mm.
      2) The rust grade shall be C or better under GB/T 8923.1.
      2. Class B is hot-dip galvanised or has a zinc-rich coating:
      1) Galvanising is at least 150 g/m².
      2) A zinc-rich coating is 60 µm to 80 µm thick, on steel prepared to Sa2 1/2.
      3. Class C is blast cleaned, or has an inorganic zinc-rich anti-rust, anti-slip coating:
      1) Blast cleaning reaches Sa2 1/2.
      2) That coating is 120 µm thick, and the paint shall meet JGJ 82.
      4. Class D is thermally sprayed with aluminium or has another special treatment. Sprayed aluminium shall be at least 150 µm thick.
    stage: coating
    unit: µm
    limits:
      - { key: a-defect, item: 'A 类摩擦面锈蚀、麻点、划痕的深度 | Depth of rust, pits and scratches on a class A faying surface', characteristic: surface-damage, stage: part, unit: mm, limit: ≤ 0.5 }
      - { key: b-galvanising, item: B 类摩擦面热镀锌量 | Galvanising on a class B faying surface, characteristic: coating-thickness, unit: g/m², limit: ≥ 150 }
      - { key: b-zinc-rich, item: B 类摩擦面富锌类涂层厚度 | Zinc-rich coating on a class B faying surface, characteristic: coating-thickness, limit: 60 ~ 80 }
      - { key: c-zinc-rich, item: C 类摩擦面无机富锌涂层厚度 | Inorganic zinc-rich coating on a class C faying surface, characteristic: coating-thickness, words: 120 µm，未给偏差 | 120 µm with no tolerance given }
      - { key: d-aluminium, item: D 类摩擦面热喷铝厚度 | Sprayed aluminium on a class D faying surface, characteristic: coating-thickness, limit: ≥ 150 }
  - number: 9.3.2
    title: 抗滑移系数 | Slip factor
    zh: |
      摩擦型连接的抗滑移系数 μ 应达到设计要求，取值应按表 9.3.2。
    en: |
      The slip factor μ of a friction-type connection shall meet the design, and its value shall be taken from Table 9.3.2.
  - number: 9.3.3
    title: 桥梁的摩擦面 | Faying surfaces in bridges
    zh: |
      桥梁的高强度螺栓摩擦面，可涂无机富锌防锈涂料，也可热喷铝。
      处理后的抗滑移系数应满足第 6.11.7 条。
    en: |
      Faying surfaces of high-strength bolted joints in bridges may be coated with inorganic zinc-rich anti-rust paint or thermally sprayed aluminium.
      The slip factor after treatment shall meet clause 6.11.7.
  - number: 9.3.4
    title: 抗滑移试验与复验 | Slip tests and verification tests
    zh: |
      抗滑移系数在加工制作时应试验，到现场安装时应复验。
      摩擦面在现场处理的，应另做试验。结果都应达到设计要求。
      承压型连接可免做此试验。
    en: |
      The slip factor shall be tested in fabrication and verified again at erection.
      Faying surfaces treated on site shall have a separate test. The results shall meet the design.
      The test may be omitted for bearing-type connections.
  - number: 9.3.5
    title: 抗滑移系数的检验方法 | How the slip factor is tested
    zh: |
      抗滑移系数应这样检验：
      1. 按检验批进行。可按分部或子分部工程的高强度螺栓用量分批：每 5 万个（50000 个）一批，不足 5 万个也算一批。表面处理工艺有 2 种或更多的，每种都应检验。每批试件 3 组。
      2. 桥梁的试验应按第 6.11.8 条。
      3. 试件应由加工制作单位做，每批应做 6 组：出厂试验 3 组，工地复验 3 组。
      4. 试件应为双摩擦面、两栓拼接的拉力试件（图 9.3.5 在所据文本中缺失）。它同所代表的接头相比，材质、制作批次、摩擦面处理工艺、表面状态（含涂层）、存放环境都应一样；所用连接副同批、同性能等级。
      5. 试件板厚 t1、t2 应使净截面在滑移前一直保持弹性。板宽查表 9.3.5。夹紧长度 L1 应按试验机夹具来定。
      6. 试验机误差不超过 1%。贴电阻片的螺栓、压力传感器、电阻应变仪，先在试验机上标定，误差不超过 2%。
      7. 螺栓先初拧，后终拧。初拧应拧到预拉力标准值的 50% 左右。终拧后各螺栓的预拉力应为 0.95P～1.05P，P 是预拉力设计值。
      8. 先加到抗滑移设计荷载的 10%，停 1 min；再以 3 kN/s～5 kN/s 平稳加载，拉到滑动破坏，记下滑移荷载 Nv。
      9. 用实测值计算：μ = Nv / (nf·ΣPi)，i 从 1 到 m。
      - Nv：测得的滑移荷载（kN）。
      - nf：摩擦面数，取 2。
      - ΣPi：滑移一侧各螺栓实测预拉力的总和（kN），取 3 位有效数字；扭剪型螺栓可改用同批连接副的预拉力平均值来求和。
      - m：试件一侧的螺栓数，取 2。
      10. 试验所得的最小值不应低于设计值。达不到的，摩擦面应重新处理，并应再检验。
      11. 摩擦面涂层的抗滑移性能，自构件出厂起保质 6 个月。过期的应重测抗滑移系数，合格才用。
    en: |
      The slip factor shall be tested as follows:
      1. Testing is by inspection lot. Lots may be formed by the number of high-strength bolts in a division or subdivision of the works: one for every 50000 bolts, and one for fewer than 50000. Where 2 or more surface treatments are used, each shall be tested. A lot has 3 sets of specimens.
      2. Tests for bridges shall follow clause 6.11.8.
      3. The fabricator shall make the specimens, 6 sets to a lot: 3 for the works test and 3 for verification on site.
      4. The specimen shall be a two-bolt tension splice with two faying surfaces (Figure 9.3.5 is lost from this copy). It shall match the joints that it stands for in steel, production batch, surface treatment, surface condition (coating included) and storage conditions, and use bolt assemblies of the same lot and property class.
      5. The plate thicknesses t1 and t2 shall keep the net section elastic until slip. The width is taken from Table 9.3.5. The grip length L1 shall suit the jaws of the machine.
      6. The testing machine is accurate within 1%. Strain-gauged bolts, load cells and strain meters are first calibrated on it, to within 2%.
      7. Bolts have initial and final tightening. Initial tightening shall reach about 50% of the standard pretension. After final tightening, each bolt shall carry 0.95P to 1.05P, where P is the design pretension.
      8. Apply 10% of the design slip load and hold for 1 min. Then load steadily at 3 kN/s to 5 kN/s until the joint slips, and record the slip load Nv.
      9. From the measured values, μ = Nv / (nf·ΣPi), with i from 1 to m.
      - Nv is the measured slip load (kN).
      - nf is the number of faying surfaces, taken as 2.
      - ΣPi is the sum of the measured pretensions on the side that slips (kN), to 3 significant figures. For twist-off bolts, the mean pretension of assemblies from the same lot may be summed instead.
      - m is the number of bolts on one side, taken as 2.
      10. The lowest result shall be no less than the design value. Otherwise the faying surfaces shall be treated and tested again.
      11. The slip performance of a faying surface coating is good for 6 months after the member leaves the works. After that the slip factor shall be tested again, and pass, before use.
    stage: general
    variables:
      P: 高强度螺栓预拉力设计值 | Design pretension | kN
    limits:
      - { key: pretension, item: 抗滑移试件终拧后的螺栓预拉力 | Bolt pretension in a slip specimen after final tightening, characteristic: bolt-tightening, unit: kN, limit: 0.95 P ~ 1.05 P }
      - { key: slip-factor, item: 抗滑移系数试验的最小值 | Lowest slip factor in the test, characteristic: slip-factor, unit: ratio, words: 不小于设计值 | No less than the design value }
      - { key: shelf-life, item: 摩擦面涂层出厂后的保质期 | Life of a faying surface coating after dispatch, characteristic: time, words: 6 个月，过期重新检验 | 6 months and then a new test }
    figures: { faces: 2, specimens: 3 }
  - number: 9.3.6
    title: 连接副的进场复验 | Verification of bolt assemblies on delivery
    zh: |
      连接副进场，应依第 4.4.3 条复验扭矩系数、预紧轴力。
      - 扭剪型：紧固轴力的复验应按 GB 50205。
      - 大六角头：扭矩系数的复验方法、结果，包括平均值和标准偏差，都应满足 GB/T 1231。
    en: |
      On delivery, high-strength bolt assemblies shall have verification tests of torque coefficient and pretension under clause 4.4.3.
      - Twist-off assemblies: verification of the clamping force shall follow GB 50205.
      - Heavy hex assemblies: the method and results for the torque coefficient, its mean and standard deviation included, shall meet GB/T 1231.
  - number: 9.3.7
    title: 高强度螺栓长度 | Length of high-strength bolts
    zh: |
      螺栓应有这样的长度：终拧后外露 2～3 扣。
      长度应按 l = l′ + Δl 计算，其中 Δl = m + nw·s + 3p。
      - l′：各层连接板的总厚（mm）。
      - Δl：附加长度（mm），可查表 9.3.7。
      - m：螺母公称厚度（mm）。
      - nw：垫圈数，扭剪型取 1，大六角头取 2。
      - s：垫圈公称厚度（mm）；孔为大圆孔或槽孔的，应取垫圈实际厚度。
      - p：螺距（mm）。
      算得的长度以 5 mm 为间隔修约，即为公称长度。
    en: |
      A bolt shall be of such a length that 2 to 3 threads show after final tightening.
      The length shall be calculated as l = l′ + Δl, where Δl = m + nw·s + 3p.
      - l′ is the total thickness of the plies (mm).
      - Δl is the added length (mm), which may be taken from Table 9.3.7.
      - m is the nominal nut thickness (mm).
      - nw is the number of washers: 1 for a twist-off bolt and 2 for a heavy hex bolt.
      - s is the nominal washer thickness (mm). With oversize or slotted holes the actual thickness shall be used.
      - p is the thread pitch (mm).
      The result, rounded to an interval of 5 mm, is the nominal length.
    stage: general
    figures: { rounding: 5, pitches: 3, hex-washers: 2, twist-off-washers: 1 }
    limits:
      - { key: threads, item: 高强度螺栓终拧后的外露丝扣 | Protruding threads of a high-strength bolt after final tightening, characteristic: bolt-tightening, unit: count, limit: 2 ~ 3 }
  - number: 9.3.8
    title: 生赤锈的摩擦面 | Faying surfaces left to rust
    zh: |
      摩擦面是喷砂（丸）后再生赤锈的，浮锈应在安装前用细钢丝刷刷掉。
    en: |
      Where faying surfaces are blast cleaned and then left to form red rust, loose rust shall be removed with a fine wire brush before assembly.
  - number: 9.3.9
    title: 接触面间隙 | Gaps between faying surfaces
    zh: |
      板厚公差、制造偏差等会使接触面留有间隙，处理办法应按表 9.3.9。
    en: |
      Gaps between faying surfaces from thickness tolerance, fabrication deviation and the like shall be treated as in Table 9.3.9.
  - number: 9.3.10
    title: 临时螺栓与冲钉 | Temporary bolts and drift pins
    zh: |
      每处高强度螺栓连接先穿的临时螺栓和冲钉，数量应满足：
      1. 合计不得低于该节点螺栓总数的 1/3。
      2. 临时螺栓不得少于 2 个。
      3. 冲钉最多为临时螺栓数的 30%。
    en: |
      The temporary bolts and drift pins put into each high-strength bolted joint shall meet these rules:
      1. Together they shall be no fewer than 1/3 of the bolts in the joint.
      2. There shall be no fewer than 2 temporary bolts.
      3. Drift pins number no more than 30% of the temporary bolts.
    stage: general
    unit: count
    variables:
      n: 节点螺栓总数 | Number of bolts in the joint | count
      n1: 临时螺栓数量 | Number of temporary bolts | count
    limits:
      - { key: total, item: 临时螺栓和冲钉的数量 | Number of temporary bolts and drift pins, characteristic: process, limit: ≥ n/3 }
      - { key: bolts, item: 临时螺栓数量 | Number of temporary bolts, characteristic: process, limit: ≥ 2 }
      - { key: pins, item: 冲钉数量 | Number of drift pins, characteristic: process, limit: ≤ 30% n1 }
  - number: 9.3.11
    title: 不得使用的螺栓 | Bolts that are not to be used
    zh: |
      安装时，连接副螺纹受损或沾了脏物的，不得使用。
      高强度螺栓不得拿来当临时螺栓。
    en: |
      High-strength bolt assemblies that are dirty or have damaged threads shall not be installed.
      High-strength bolts shall not double as temporary bolts.
  - number: 9.3.12
    title: 连接副的领用 | Drawing bolt assemblies from store
    zh: |
      连接副应每天用多少领多少。
      当天没用完的必须保管好，不得随手丢放。
    en: |
      High-strength bolt assemblies shall be drawn each day as needed.
      Those left at the end of the day must be properly kept, and shall not be thrown or left about.
  - number: 9.3.13
    title: 穿入方向与垫圈朝向 | Direction of bolts and washers
    zh: |
      应先调好构件的中心位置，再紧固高强度螺栓。螺栓应从便于安装的方向穿入。
      螺母的圆台面应对着垫圈的倒角面。
      大六角头螺栓头下的垫圈，倒角面应对着螺栓头。
    en: |
      High-strength bolts shall be tightened after the members have been aligned on centre. They shall be inserted from whichever side is convenient.
      The raised face of the nut shall face the chamfered side of its washer.
      Under the head of a heavy hex bolt, the chamfered side of the washer shall face the head.
  - number: 9.3.14
    title: 穿孔与修孔 | Inserting bolts and reaming holes
    zh: |
      高强度螺栓严禁硬穿。穿不进去的孔，应用铰刀修。
      修后的孔径最大不应超过螺栓直径的 1.2 倍；修过的孔不应多于该连接螺栓数的 25%。
      铰孔前，应先拧紧周围所有螺栓，让各层板贴紧。
      严禁用气割扩孔。
    en: |
      A high-strength bolt must never be forced in. A hole that it does not pass freely shall be reamed.
      The reamed hole shall be no larger than 1.2 times the bolt diameter, and reamed holes shall be no more than 25% of the bolts in the joint.
      Before reaming, all the bolts around shall be tightened to draw the plies together.
      Holes must never be enlarged by flame cutting.
    stage: general
    variables:
      d: 螺栓直径 | Bolt diameter | diameter
    limits:
      - { key: reamed-diameter, item: 铰修后孔的最大直径 | Largest diameter of a reamed hole, characteristic: other-size, unit: mm, limit: ≤ 1.2 d }
      - { key: reamed-share, item: 修孔数占该连接螺栓数的比例 | Share of the holes of a joint that are reamed, characteristic: hole-pass-rate, unit: '%', limit: ≤ 25 }
  - number: 9.3.15
    title: 紧固工具与天气 | Tools and weather
    zh: |
      拧高强度螺栓宜用电动扳手。
      摩擦面应始终干燥；下雨时不得作业。
    en: |
      High-strength bolts should be tightened with electric wrenches.
      Faying surfaces shall be kept dry, and work shall not go on in rain.
  - number: 9.3.16
    title: 扭矩扳手的精度 | Accuracy of torque wrenches
    zh: |
      拧大六角头螺栓的扭矩扳手，必须先校验合格再用，扭矩相对误差应为 ±5%。
      用来校正的扳手，应为 ±3%。
    en: |
      A torque wrench for heavy hex bolts must pass calibration before use, and its relative error in torque shall be within ±5%.
      For a wrench used to calibrate others it shall be within ±3%.
    stage: general
    unit: '%'
    limits:
      - { key: wrench, item: 紧固用扭矩扳手的相对误差 | Relative error of a tightening wrench, characteristic: bolt-tightening, limit: ±5 }
      - { key: calibration-wrench, item: 校正用扭矩扳手的相对误差 | Relative error of a calibrating wrench, characteristic: bolt-tightening, limit: ±3 }
  - number: 9.3.17
    title: 只拧螺母 | Torque on the nut only
    zh: |
      拧大六角头螺栓，扭矩应只加在螺母上。
    en: |
      A heavy hex bolt shall be tightened by torque on the nut alone.
  - number: 9.3.18
    title: 大六角头螺栓的终拧扭矩 | Final torque of heavy hex bolts
    zh: |
      终拧扭矩可这样计算：Tc = k·Pc·d。
      - Tc：终拧扭矩（N·m）。
      - k：连接副扭矩系数的平均值，由试验得出，可参考 JGJ 82。
      - Pc：预拉力（kN），查表 9.3.18。
      - d：螺栓公称直径（mm）。
      风电塔筒上大于 M36 的大六角头螺栓，施工终拧扭矩应按 NB/T 31082。
    en: |
      The final torque may be calculated as Tc = k·Pc·d.
      - Tc is the final torque (N·m).
      - k is the mean torque coefficient of the assemblies, found by test; JGJ 82 may be consulted.
      - Pc is the pretension (kN), from Table 9.3.18.
      - d is the nominal bolt diameter (mm).
      For heavy hex bolts larger than M36 in wind turbine towers, the final torque shall follow NB/T 31082.
  - number: 9.3.19
    title: 大六角头螺栓的拧紧步骤 | Tightening heavy hex bolts
    zh: |
      应先初拧，再终拧；大型连接应在中间加一道复拧。
      初拧、复拧的扭矩，取终拧扭矩的 50% 左右。
      初拧或复拧后，螺母上应涂色作记号，再按终拧扭矩拧紧（原文指向第 9.3.16 条）。终拧后，螺母上应换一种颜色作记号。
      这几道拧紧宜在 1 天内做完。
    en: |
      Tightening shall be in two steps, initial and final. A large joint shall have repeat tightening between them.
      The initial and repeat torques are about 50% of the final torque.
      After initial or repeat tightening the nut shall be marked with a colour, and then tightened to the final torque (the text points to clause 9.3.16). After final tightening it shall be marked with another colour.
      All the steps should be done within 1 day.
    figures: { initial-percent: 50 }
    stage: general
    limits:
      - { key: duration, item: 大六角头螺栓初拧至终拧的时间（宜） | Time from initial to final tightening of heavy hex bolts (recommended), characteristic: time, unit: d, limit: ≤ 1 }
    errata:
      - kind: xref
        what: 终拧扭矩被指向第 9.3.16 条，而该条只讲扭矩扳手的精度。 | The final torque is referred to clause 9.3.16, which covers only the accuracy of torque wrenches.
        reading: 应是第 9.3.18 条。 | Clause 9.3.18 is meant.
  - number: 9.3.20
    title: 扭剪型螺栓的拧紧步骤 | Tightening twist-off bolts
    zh: |
      应先初拧，再终拧；大型连接应在中间加一道复拧。
      初拧、复拧的扭矩取 0.065·Pc·d，或查表 9.3.20。
      初拧或复拧后，螺母上应涂色作记号；再用专用扳手终拧，拧到尾部梅花头断掉为止。
      个别螺栓用不了专用扳手的，应照第 9.3.18 条终拧，扭矩系数可取 0.13。
      这几道拧紧宜在 1 天内做完。
    en: |
      Tightening shall be in two steps, initial and final. A large joint shall have repeat tightening between them.
      The initial and repeat torques are 0.065·Pc·d, or are taken from Table 9.3.20.
      After initial or repeat tightening the nut shall be marked with a colour. Final tightening is with the special wrench, until the splined tail shears off.
      The odd bolt that the special wrench cannot tighten shall be finished as in clause 9.3.18, and its torque coefficient may be taken as 0.13.
      All the steps should be done within 1 day.
    figures: { initial-factor: 0.065, torque-coefficient: 0.13 }
    stage: general
    limits:
      - { key: duration, item: 扭剪型螺栓初拧至终拧的时间（宜） | Time from initial to final tightening of twist-off bolts (recommended), characteristic: time, unit: d, limit: ≤ 1 }
  - number: 9.3.21
    title: 转角法紧固 | Turn-of-nut tightening
    zh: |
      用转角法时，大六角头连接副应是检验合格的，并应先初拧、复拧（原文指向第 9.3.18 条）。
      此后终拧要转的角度，查表 9.3.21。
    en: |
      For the turn-of-nut method, heavy hex assemblies shall have passed inspection, and shall have initial and repeat tightening (the text points to clause 9.3.18).
      The final turn after that is taken from Table 9.3.21.
    errata:
      - kind: xref
        what: 初拧、复拧被指向第 9.3.18 条，而该条只给出终拧扭矩。 | Initial and repeat tightening are referred to clause 9.3.18, which gives only the final torque.
        reading: 应是第 9.3.19 条，即取终拧扭矩的 50% 左右。 | Clause 9.3.19 is meant, which sets them at about 50% of the final torque.
  - number: 9.3.22
    title: 施拧顺序 | Order of tightening
    zh: |
      初拧、复拧、终拧都应讲顺序：从螺栓群中央往外，从刚度大处往约束小处。
      常见接头应按下列顺序。图 9.3.22 在所据文本中缺失，字母和序号所指的位置无从得知。
      1. 一般接头：由中心往两端（图 9.3.22 (a)）。
      2. 箱形构件接头：依次为 A、C、B、D（图 9.3.22 (b)）。
      3. H 型钢梁接头：螺栓群依次为 ①～⑥（图 9.3.22 (c)）。
      4. H 型钢柱对接：翼缘在先，腹板在后。
      5. 有 2 个或更多接头的：主要构件的在先，次要构件的在后。
    en: |
      Initial, repeat and final tightening shall each follow an order: from the centre of the group outwards, and from the stiff part of the joint towards the less restrained.
      Common joints shall be tightened as below. Figure 9.3.22 is lost from this copy, so the places that the letters and numbers stand for are unknown.
      1. An ordinary joint: from the centre towards both ends (Figure 9.3.22 (a)).
      2. A box member joint: in the order A, C, B, D (Figure 9.3.22 (b)).
      3. An H-beam joint: bolt groups in the order ① to ⑥ (Figure 9.3.22 (c)).
      4. An H-column splice: flanges, then web.
      5. With 2 or more joints: those of main members, then those of secondary members.
  - number: 9.3.23
    title: 连接处的防腐 | Corrosion protection of the joint
    zh: |
      高强度螺栓连接检查合格后，该处的防腐涂装应按设计文件。
    en: |
      Once a high-strength bolted joint has passed inspection, its anti-corrosion coating shall meet the design documents.
  - number: 9.3.24
    title: 扭矩法的紧固检查 | Checking bolts tightened by torque
    zh: |
      大六角头螺栓用扭矩法拧紧的，应这样检查：
      1. 用约 0.3 kg 的小锤逐个敲螺母，不得有漏拧的。
      2. 终拧扭矩应抽查：节点抽 10%，至少 10 个；抽到的节点里，螺栓抽 10%，至少 2 个。
      3. 在螺杆端面与螺母上画一道直线，把螺母退回约 60°，再用扭矩扳手拧到线对齐。此时的扭矩应为 0.9Tch～1.1Tch，Tch 应按 Tch = k·P·d 计算。
      - Tch：检查扭矩（N·m）。
      - k：连接副扭矩系数的平均值，由试验得出，可参考 JGJ 82。
      - P：预拉力设计值（kN），应按第 9.3.18 条取。
      - d：螺栓公称直径（mm）。
      4. 查出不合格，抽查量应加倍。还有不合格，该连接的高强度螺栓应全部重拧、重查。
      5. 检查宜在终拧后 1 h 到 24 h 之间做完。所用扭矩扳手的相对误差应为 ±5%。
    en: |
      Heavy hex bolts tightened by the torque method shall be checked as follows:
      1. Tap every nut with a hammer of about 0.3 kg. None shall have been missed in tightening.
      2. The final torque shall be sampled at 10% of the joints, and at least 10 joints. In each of them, 10% of the bolts shall be checked, and at least 2.
      3. Draw a line across the bolt end and nut, slacken the nut by about 60°, and tighten it with a torque wrench until the marks meet. The torque shall be 0.9Tch to 1.1Tch, where Tch shall be calculated as Tch = k·P·d.
      - Tch is the check torque (N·m).
      - k is the mean torque coefficient of the assemblies, found by test; JGJ 82 may be consulted.
      - P is the design pretension (kN), which shall be taken under clause 9.3.18.
      - d is the nominal bolt diameter (mm).
      4. If any fails, the sample shall be doubled. If any still fails, all the high-strength bolts of the joint shall be tightened and checked again.
      5. The check should be made between 1 h and 24 h after final tightening. The relative error of the checking wrench shall be within ±5%.
    stage: general
    variables:
      Tch: 检查扭矩 | Check torque | N·m
    limits:
      - { key: torque, item: 检查时测得的终拧扭矩 | Final torque measured in the check, characteristic: bolt-tightening, unit: N·m, limit: 0.9 Tch ~ 1.1 Tch }
      - { key: check-time, item: 终拧至扭矩检查的时间（宜） | Time from final tightening to the torque check (recommended), characteristic: time, unit: h, limit: 1 ~ 24 }
      - { key: wrench, item: 检查用扭矩扳手的相对误差 | Relative error of the checking wrench, characteristic: bolt-tightening, unit: '%', limit: ±5 }
    errata:
      - kind: xref
        what: 检查扭矩用的是预拉力设计值 P，并指向第 9.3.18 条；该条却只列施工预拉力 Pc（10.9 级 M20 为 170 kN），没有设计值。第 9.3.5 条也要用到设计值。 | The check torque uses the design pretension P and points to clause 9.3.18, which lists only the installation pretension Pc (170 kN for M20 in class 10.9) and no design values. Clause 9.3.5 needs them too.
        reading: 设计值约为 Pc/1.1（JGJ 82 中 10.9 级 M20 为 155 kN）；直接用 Pc，检查扭矩约偏高 10%。 | Design values are about Pc/1.1 (155 kN for M20 in class 10.9 in JGJ 82), so using Pc raises the check torque by about 10%.
        unverified: true
    figures: { joint-percent: 10, least-joints: 10, bolt-percent: 10, least-bolts: 2 }
  - number: 9.3.25
    title: 转角法的紧固检查 | Checking bolts tightened by turn of nut
    zh: |
      大六角头螺栓用转角法拧紧的，应这样检查：
      1. 初拧检查后，螺母及其相对位置上划有终拧的起始线、终止线，两线夹角应达到规定值。
      2. 终拧转角应抽查：节点抽 10%，至少 10 个；抽到的节点里，螺栓抽 10%，至少 2 个。
      3. 在螺杆端面与螺母的相对位置划线，把螺母完全松开，再照规定的初拧扭矩、终拧角度拧回。量新、旧终止线的夹角：应满足表 9.3.21，误差应在 ±30° 以内。
      4. 查出不合格，抽查量应加倍。还有不合格，该节点的高强度螺栓应全部重拧、重查。
      5. 检查宜在终拧后 1 h 到 24 h 之间做完。
    en: |
      Heavy hex bolts tightened by the turn-of-nut method shall be checked as follows:
      1. After the check of initial tightening, the start and finish lines of the final turn, marked on the nut and beside it, shall enclose the specified angle.
      2. The final turn shall be sampled at 10% of the joints, and at least 10 joints. In each of them, 10% of the bolts are checked, and at least 2.
      3. Mark the bolt end against the nut, slacken the nut fully, and tighten it again with the specified initial torque and final turn. Measure the angle between the new and old finish lines. It shall meet Table 9.3.21, with an error within ±30°.
      4. If any fails, the sample shall be doubled. If any still fails, all the high-strength bolts of the joint shall be tightened and checked again.
      5. The check should be made between 1 h and 24 h after final tightening.
    stage: general
    limits:
      - { key: angle, item: 终拧转角的误差 | Error of the final turn, characteristic: bolt-tightening, unit: °, limit: ±30 }
      - { key: check-time, item: 终拧至转角检查的时间（宜） | Time from final tightening to the check of the turn (recommended), characteristic: time, unit: h, limit: 1 ~ 24 }
  - number: 9.3.26
    title: 扭剪型螺栓的终拧检查 | Checking twist-off bolts
    zh: |
      扭剪型螺栓终拧是否合格，应目测判定：尾部梅花头已断即合格。
      用不了专用扳手的那些，应照第 9.3.24 条检查。
    en: |
      Final tightening of a twist-off bolt shall be accepted when its splined tail is seen to have sheared off.
      Bolts that the special wrench could not tighten shall be checked as in clause 9.3.24.
