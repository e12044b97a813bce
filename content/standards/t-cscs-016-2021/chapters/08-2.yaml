chapter: 8
clauses:
  - section: 8.7
    title: 焊接工艺 | Welding practice
  - number: 8.7.1
    title: 遵守焊接工艺规程 | Keeping to the specification
    zh: |
      任何焊接都必须照焊接工艺规程进行。
    en: |
      All welding must follow the welding procedure specification.
  - number: 8.7.2
    title: 临时焊缝 | Temporary welds
    zh: |
      临时焊缝应满足：
      1. 工艺、质量要求同正式焊缝。
      2. 去除时不应损伤母材，去除后把该处磨平。钢材屈服强度高于 370 MPa 的，以及厚度超过 60 mm 的低合金钢，去除后母材应做磁粉或渗透检测，不得有裂纹等缺陷。
      3. 结构需验算疲劳的：受拉部件、受拉区不得有临时焊缝；严禁在钢板不施焊的部位引弧。别处的临时焊缝去除、磨平后，应做磁粉或渗透检测。
    en: |
      Temporary welds shall meet these rules:
      1. Their procedure and quality requirements are those of permanent welds.
      2. Removal shall not harm the parent metal, and the place is ground flat. On steel with a yield strength above 370 MPa, and on low-alloy steel thicker than 60 mm, the parent metal shall then have magnetic particle or penetrant testing, and shall show no cracks or other defects.
      3. In a structure that needs a fatigue check, there shall be no temporary welds on tension components or in tension zones, and an arc must never be struck on plate outside the weld. Temporary welds elsewhere shall have magnetic particle or penetrant testing once removed and ground flat.
  - number: 8.7.3
    title: 多层多道焊 | Multi-pass welding
    zh: |
      多层多道焊应一气焊完，各焊道的接头应相互错开 50 mm 以上。
      每焊完一道，应及时除去焊渣和飞溅。
      中途停焊应保温，必要时可做后热。
      恢复焊接时，预热温度应比最初高 20 °C。
    en: |
      Multi-pass welding shall be continuous, with the stops and starts of the passes staggered by 50 mm or more.
      Slag and spatter shall be cleaned off promptly after each pass.
      If welding is interrupted, the joint shall be kept warm, and may be post-heated where needed.
      The preheat for restarting shall be 20 °C above the first preheat.
    stage: welding
    figures: { restart-extra: 20 }
    limits:
      - { key: stagger, item: 焊道接头错开的距离 | Stagger of stops and starts between passes, characteristic: seam-spacing, unit: mm, limit: ≥ 50 }
      - { key: restart-preheat, item: 中断后再焊时预热温度的提高量 | Extra preheat on restarting an interrupted weld, characteristic: preheat, unit: °C, limit: ≥ 20 }
  - number: 8.7.4
    title: 埋弧自动焊的起弧与断弧 | Starts and arc breaks in automatic submerged arc welding
    zh: |
      起弧、熄弧应在引弧板和引出板上，位置离正式焊缝端头 80 mm 以外。
      中途断弧的，应把停弧处磨成斜坡，搭接 50 mm 重新引弧。
      焊完后，搭接处应磨到平缓过渡。
    en: |
      The arc shall be struck and stopped on the run-on and run-off tabs, beyond 80 mm from the end of the weld proper.
      If the arc breaks, the stop shall be ground to a slope, and welding restarted with a 50 mm overlap.
      The overlap shall afterwards be ground to a smooth transition.
    stage: welding
    unit: mm
    limits:
      - { key: start-distance, item: 埋弧焊起（熄）弧点至正式焊缝端部的距离 | Distance of a submerged arc start or stop from the weld end, characteristic: other-size, limit: ≥ 80 }
      - { key: overlap, item: 埋弧焊断弧后的搭接长度 | Overlap on restarting a submerged arc weld, characteristic: other-size, limit: ≥ 50 }
  - number: 8.7.5
    title: 清根与碳弧气刨 | Back gouging and air carbon arc gouging
    zh: |
      全熔透焊缝清根，刨出的槽应是单面 U 形坡口，侧面角至少 10°。坡口面必须彻底清理后才焊。
      用碳弧气刨清根的，应做到：
      1. 操作工先培训，后上岗。
      2. 刨过的表面光洁，没有夹碳、粘渣等缺欠。
      3. 先用砂轮磨刨槽，除掉渗碳淬硬层和残渣，再焊接。
    en: |
      Back gouging of a complete joint penetration weld shall leave a single-U groove with a side angle of at least 10°. Its faces must be thoroughly cleaned before welding.
      Air carbon arc gouging shall meet these rules:
      1. Operators are trained before they start work.
      2. The gouged surface is clean and smooth, without carbon pick-up, adhering slag or other imperfections.
      3. The groove is ground with a wheel before welding, to remove the carburised, hardened layer and any slag.
    stage: welding
    limits:
      - { key: side-angle, item: 清根刨槽的侧面角 | Side angle of a back-gouged groove, characteristic: angle, unit: °, limit: ≥ 10 }
  - number: 8.7.6
    title: 焊接变形与收缩的控制 | Controlling distortion and shrinkage
    zh: |
      控制变形、收缩，宜用这些办法：
      1. 焊接顺序宜依焊缝布置来定：
      1) 对接、T 形、十字形接头：宜两面对称焊。
      2) 截面对称的构件：宜以中性轴为准对称焊。
      3) 杆件对称连接的节点：宜以节点轴线为准，同时对称焊。
      4) 双面坡口不对称的：宜深的一面先焊，浅的一面后焊；厚板宜多轮换几次。
      5) 长焊缝：宜分段退焊、跳焊，或由多人对称焊。
      2. 组装焊接宜不加拘束。接头按收缩量从大到小依次焊。
      3. 接头收缩或角变形较大的，可事先估算其大小，靠预留收缩余量或反变形来控制。
      4. 异形截面构件的焊缝分布不对称的，只要满足设计，可调整填充焊缝的熔敷量，或补偿加热。
      5. 构件由多个组件合成的，应先分部组焊、各自矫正，再总装焊接。
    en: |
      Distortion and shrinkage should be controlled by these means:
      1. The welding sequence should follow from the layout of the welds:
      1) Butt, T- and cruciform joints should be welded symmetrically from both sides.
      2) A member of symmetrical section should be welded symmetrically about its neutral axis.
      3) A node that joins members symmetrically should be welded on both sides of its axis at the same time.
      4) In an unequal double groove, the deep side should be welded before the shallow side. Thick plate should have more rounds of alternating between sides.
      5) A long weld should be made by back-step or skip welding, or by several welders working symmetrically.
      2. Members should be welded free of restraint. Joints that shrink most are welded first, and those that shrink less afterwards.
      3. For a joint with much shrinkage or angular distortion, these may be estimated beforehand and met by a shrinkage allowance or presetting.
      4. On an irregular section with unsymmetrical welds, the amount of filler deposited may be adjusted, or compensating heat applied, as long as the design is met.
      5. A member built of several sub-assemblies shall be fitted and welded in parts, each straightened before final assembly and welding.
  - number: 8.7.7
    title: 防止层状撕裂 | Preventing lamellar tearing
    zh: |
      应采取下列措施防止层状撕裂。所据文本缺第 1 款的开头和前两项，图也已缺失。
      1. 第 1 款尚存的各项：
      3) 不用单面坡口的非对称焊，改用双面坡口对称焊（图 8.7.7-1 (c)）。
      4) T 形接头、角接头里，沿厚度方向受焊接拉应力的那块板，端头要伸出焊缝区，伸出长度 L 不小于板厚 t（图 8.7.7-1 (d)）。
      5) 加铸钢或锻钢过渡段，把 T 形、十字形接头变成对接接头（图 8.7.7-1 (e)、(f)）。
      2. 焊 T 形、十字形和角接头，工艺上应做到：
      1) 只要接头承载力够，焊材宜选熔敷金属塑性好的。
      2) 坡口内的翼缘板面上，可先用塑性好的焊材堆一层过渡层。
      3) 箱形柱的钢材为 II 类及以上、角接头板厚达到 80 mm 的，板边火焰切割留下的淬硬层宜用机械方法除去（图 8.7.7-2）。
      4) 焊接方法和焊材宜为低氢或超低氢的。
      5) 预热温度宜提高。
    en: |
      Lamellar tearing shall be prevented as follows. This copy lacks the opening of item 1 with its first two sub-items, and the drawings.
      1. What remains of item 1:
      3) Use a double groove welded symmetrically in place of a single groove welded from one side (Figure 8.7.7-1 (c)).
      4) In a T- or corner joint, let the plate that takes welding tension through its thickness project beyond the weld zone by a length L of at least its thickness t (Figure 8.7.7-1 (d)).
      5) Use a cast or forged steel transition piece, so that butt joints replace a T- or cruciform joint (Figure 8.7.7-1 (e) and (f)).
      2. T-, cruciform and corner joints shall be welded with these measures:
      1) Consumables with ductile deposited metal should be chosen, as long as the joint is strong enough.
      2) The flange face inside the groove may first be buttered with a ductile consumable.
      3) In a box column of category II steel or above, with corner joint plates 80 mm thick or more, the hardened layer of the flame-cut edge should be removed mechanically (Figure 8.7.7-2).
      4) Low-hydrogen or ultra-low-hydrogen processes and consumables should be used.
      5) The preheat should be raised.
    stage: fit-up
    unit: mm
    variables:
      t: 板材厚度 | Plate thickness | thickness
    limits:
      - { key: projection, item: 板端伸出接头焊缝区的长度 | Projection of the plate end beyond the weld zone, characteristic: other-size, limit: ≥ t }
    errata:
      - kind: lost
        what: 所据文本中本条从第 3) 项开始，第 1 款的引语、第 1) 和 2) 项及图 8.7.7-1 都已缺失。 | In this copy the clause starts at sub-item 3). The lead-in of item 1, sub-items 1) and 2), and Figure 8.7.7-1 are missing.
  - number: 8.7.8
    title: 梁腹板过焊孔 | Weld access holes in beam webs
    zh: |
      梁柱连接处，梁腹板的过焊孔应满足（图 8.7.8 在所据文本中缺失）：
      1. 宜等腹板与翼缘的组合纵焊缝焊完，在切除引弧板、引出板时一并开孔。
      2. 孔高宜至少为腹板厚度 δ 的 1.5 倍，并在 20 mm～50 mm 之间。孔边同下翼板的交点，离柱与梁翼缘焊缝的熔合线应超过 10 mm。弧形切口的半径宜取 25 mm～35 mm。组合纵焊缝到孔边，不应绕腹板厚度围焊。
      3. 腹板厚于 38 mm 的，热切割开孔应预热到 65 °C 以上，也不低于最低预热温度。必要时可磨光切割面，做磁粉或渗透检测（PT）。
      4. 过焊孔不应用堆焊封死。
    en: |
      Weld access holes in a beam web at a beam-to-column connection shall meet these rules (Figure 8.7.8 is lost from this copy):
      1. They should be cut after the longitudinal web-to-flange welds are finished, when the run-on and run-off tabs are cut off.
      2. The height should be at least 1.5 times the web thickness δ, and between 20 mm and 50 mm. The point where the hole meets the bottom flange shall be more than 10 mm from the fusion line of the column-to-beam flange weld. The radius of the curved cut should be 25 mm to 35 mm. The web-to-flange weld shall not be returned round the web thickness at the hole.
      3. A web thicker than 38 mm shall be preheated for thermal cutting of the hole to 65 °C or more, and to no less than the minimum preheat. Where needed, the cut face may be ground smooth for magnetic particle or penetrant testing (PT).
      4. The holes shall not be filled with weld metal.
    stage: part
    unit: mm
    variables:
      δ: 腹板厚度 | Web thickness | thickness
    limits:
      - { key: height, item: 过焊孔高度（宜） | Height of a weld access hole (recommended), characteristic: other-size, limit: 20 ~ 50 }
      - { key: height-by-web, item: 过焊孔高度，按腹板厚度（宜） | Height of a weld access hole by web thickness (recommended), characteristic: other-size, limit: ≥ 1.5 δ }
      - { key: clearance, item: 过焊孔与下翼板交点至翼缘焊缝熔合线的距离 | Distance from the hole at the bottom flange to the fusion line of the flange weld, characteristic: other-size, stage: welding, limit: '> 10' }
      - { key: radius, item: 过焊孔弧形切口半径（宜） | Radius of the curved cut of a weld access hole (recommended), characteristic: edge-radius, limit: 25 ~ 35 }
      - key: cutting-preheat
        item: 过焊孔热切割的预热温度 | Preheat for thermal cutting of a weld access hole
        characteristic: preheat
        unit: °C
        limit:
          δ > 38: ≥ 65
        note: 且不低于最低预热温度 | And no less than the minimum preheat
    errata:
      - kind: conflict
        cells: [height, height-by-web]
        what: 腹板较厚、1.5δ 超过 50 mm 时，第 2 款对孔高的两项建议无法同时满足；第 3 款所说厚于 38 mm 的腹板都是如此。标准没有说以何者为准。 | In a web so thick that 1.5δ exceeds 50 mm, the two recommendations of item 2 for the height cannot both be met. That is so for every web thicker than 38 mm, which item 3 provides for. The standard does not say which governs.
  - number: 8.7.9
    title: 返修焊 | Repair welding
    zh: |
      1. 补焊前，超标缺陷连同氧化铁皮、锈、油脂、水等杂质应彻底去掉；方法有砂轮打磨、碳弧气刨、铲凿、机加工等。
      2. 焊瘤、凸起、余高过大：多余金属可用砂轮或碳弧气刨去掉。凹陷、弧坑、尺寸不足：应补焊。
      3. 焊缝或母材有裂纹的，应这样返修：
      1) 先用无损检测查清范围、深度，找出原因，编好专门的返修工艺方案，才动手。
      2) 用砂轮或碳弧气刨清除，两端各多清 50 mm。
      3) 经渗透或磁粉检测确认裂纹并清除干净，再补焊。
      4) 该处拘束度较大的，宜先在裂纹两头钻止裂孔再气刨，孔径宜为 12 mm～16 mm。
      4. 返修预热应比同条件的正常焊接高 30 °C～50 °C，方法和焊材都用低氢的。
      5. 返修应连续焊完；中途停焊应保温或后热。
      6. 厚板返修完，宜做消氢热处理。
      7. 一处返修 2 次还不合格的，应另拟返修方案，得到业主或监理单位认可再实施。
      8. 返修焊缝的检测验收，应沿用原来的方法和质量标准。返修记录和返修前、后的无损检测报告，应列入工程验收与存档资料。
    en: |
      1. Before repair welding, unacceptable defects and all scale, rust, grease, water and other dirt shall be wholly removed by grinding, air carbon arc gouging, chipping, machining or the like.
      2. Overlap, bulges and excess reinforcement may be removed by grinding or air carbon arc gouging. Concavity, craters and undersize welds shall be repaired by welding.
      3. A crack in the weld or parent metal shall be repaired as follows:
      1) Before any repair, find its extent and depth by non-destructive testing, find the cause and write a specific repair plan.
      2) Remove it by grinding or air carbon arc gouging, going 50 mm beyond each end.
      3) Confirm the crack by penetrant or magnetic particle testing, and remove it wholly, before welding.
      4) Under high restraint, crack-arrest holes should be drilled at both ends before gouging. Their diameter should be 12 mm to 16 mm.
      4. Preheat for a repair shall be 30 °C to 50 °C above that for normal welding in the same conditions, with a low-hydrogen process and consumable.
      5. A repair shall be welded without a break. If it is interrupted, it shall be kept warm or post-heated.
      6. Thick plate should have hydrogen-release treatment after repair.
      7. If one place still fails after 2 repairs, a new repair plan shall be written, and accepted by the owner or the supervisor before use.
      8. A repaired weld shall be tested and accepted by the original method and criteria. The repair record, and the non-destructive test reports from before and after, shall go into the acceptance and archive files.
    stage: welding
    unit: mm
    limits:
      - { key: crack-removal, item: 清除裂纹时每端延长的长度 | Length removed beyond each end of a crack, characteristic: other-size, limit: ≥ 50 }
      - { key: arrest-hole, item: 止裂孔直径（宜） | Diameter of a crack-arrest hole (recommended), characteristic: other-size, limit: 12 ~ 16 }
      - { key: preheat-extra, item: 返修焊预热温度的提高量 | Extra preheat for repair welding, characteristic: preheat, unit: °C, limit: 30 ~ 50 }
      - { key: repairs, item: 同一部位不需另定方案的返修次数 | Repairs at one place without a new plan, characteristic: process, unit: count, limit: ≤ 2 }
  - number: 8.7.10
    title: 焊后消氢热处理 | Hydrogen-release treatment
    zh: |
      消氢热处理应加热到 250 °C～350 °C。
      保温时间应按每 25 mm 板厚至少 0.5 h 计，总共不应短于 1 h。
      保温结束，应缓冷到常温。
      加热、测温的方法应照第 8.6.6 条第 6 款。
    en: |
      Hydrogen-release treatment after welding shall be at 250 °C to 350 °C.
      The holding time shall be at least 0.5 h for each 25 mm of thickness, and no less than 1 h.
      The joint shall then cool slowly to room temperature.
      Heating and temperature measurement shall follow clause 8.6.6, item 6.
    stage: welding
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - { key: temperature, item: 消氢热处理温度 | Temperature of hydrogen-release treatment, characteristic: preheat, unit: °C, limit: 250 ~ 350 }
      - { key: holding-time, item: 消氢热处理保温时间 | Holding time of hydrogen-release treatment, characteristic: time, unit: h, limit: '≥ max(0.5 t/25, 1)' }
  - number: 8.7.11
    title: 焊后消除应力 | Stress relief after welding
    zh: |
      消除应力应依设计或合同文件进行，并应满足：
      1. 局部热处理宜用电加热器，设备应带自动控温仪。焊缝每侧的加热板（带），宽度至少 200 mm，且至少为板厚的 3 倍。加热板（带）之外的两侧宜盖保温材料。
      2. 整体热处理宜进加热炉。残余应力可用振动法均化。
      3. 锤击法应用圆头手锤或小型振动工具。不得锤击根部焊缝、盖面焊缝，也不得锤击坡口边缘的母材。
    en: |
      Stress relief shall follow the design or contract documents, and these rules:
      1. Local heat treatment should use electric heaters, which shall have automatic temperature control. The heating pad (band) on each side of the weld is at least 200 mm wide and at least 3 times the plate thickness. The member should be lagged on both sides beyond the pads.
      2. Heat treatment of a whole member should be done in a furnace. Vibration may be used to even out residual stress.
      3. Peening shall be done with a round-nosed hand hammer or a small vibrating tool. Root passes, capping passes and the parent metal at the groove edge shall not be peened.
    stage: welding
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - { key: heater-width, item: 焊缝每侧加热板（带）的宽度 | Width of the heating pad on each side of the weld, characteristic: other-size, unit: mm, limit: '≥ max(3 t, 200)' }
  - number: 8.7.12
    title: 栓钉焊 | Stud welding
    zh: |
      1. 每班开焊前应试焊 3 个栓钉，检查焊缝外观并做弯曲检验。参数照焊接工艺规程；试件与母材同类别、厚度接近。不合格应照此再试焊。2 次都不合格，应找出原因，重做工艺评定。
      2. 要焊栓钉的构件表面不宜涂装。
      3. 焊后，瓷环和焊渣应清除干净。
    en: |
      1. Before each shift, 3 trial studs shall be welded, inspected visually and bend tested. They use the parameters of the welding procedure specification, on a piece of the same category as the parent metal and of similar thickness. If they fail, the trial shall be repeated. After 2 failed trials, the cause shall be found and the procedure qualified again.
      2. A surface that takes studs should not be coated.
      3. All ferrules and slag shall be removed after welding.
  - number: 8.7.13
    title: 电渣焊与气电立焊 | Electroslag and electrogas welding
    zh: |
      1. 电渣焊可用熔嘴，也可用丝极。熔嘴的药皮不得受潮、脱落；受了潮的，应以 120 °C 烘焙约 1.5 h 再用；沾油污的不得用。
      2. 引弧块、熄弧块可用钢的或铜的，铜延伸块可反复用。电渣焊的铜引弧块、熄弧块不得短于 100 mm。引弧槽不得浅于 50 mm，截面应同电渣焊焊缝。起弧时，引弧块底部可放碎焊丝。
      3. 电渣焊焊丝含硫、含磷不得超过 0.025%。
      4. 用水冷衬垫或铜衬垫的，焊趾不得咬边。
      5. 电渣焊可用 I 型坡口，间隙 b 宜按板厚 t 从表 8.7.13 选取（图 8.7.13 在所据文本中缺失）。
      6. 为使焊缝同母材熔合良好，可添焊剂、调电压，以维持渣池的深度、宽度。
      7. 中途断弧或焊缝有缺欠的，可钻孔除去已焊部分后重焊；必要时可把面板刨开，改用别的焊接方法局部修复。
      8. 电渣焊严禁用于调质钢，也严禁用于需验算疲劳的结构。
    en: |
      1. Electroslag welding may use a consumable guide or a wire electrode. The coating of a guide shall not be damp or flaking. A damp guide shall be baked at 120 °C for about 1.5 h before use, and an oily one shall not be used.
      2. Starting and run-off blocks may be of steel or copper, and copper extension blocks may be reused. Copper blocks for electroslag welding shall be no shorter than 100 mm. The starting sump shall be no shallower than 50 mm, and shall have the same cross-section as the weld. Chopped wire may be put in the bottom of the block to start the arc.
      3. Sulphur and phosphorus in electroslag wire shall not exceed 0.025%.
      4. With water-cooled or copper backing there shall be no undercut at the toes.
      5. An electroslag joint may have a square groove. Its gap b should suit the thickness t as in Table 8.7.13 (Figure 8.7.13 is lost from this copy).
      6. Flux may be added and the voltage changed to hold the depth and width of the slag pool, so that the weld fuses well with the parent metal.
      7. After an arc break, or where the weld has imperfections, it may be drilled out and welded again. Where needed, the face plate may be gouged open for a local repair by another process.
      8. Electroslag welding must never be used on quenched and tempered steel or in structures that need a fatigue check.
    stage: welding
    unit: mm
    limits:
      - { key: block-length, item: 电渣焊铜引弧块、熄弧块长度 | Length of copper starting and run-off blocks for electroslag welding, characteristic: other-size, limit: ≥ 100 }
      - { key: sump-depth, item: 电渣焊引弧槽深度 | Depth of the electroslag starting sump, characteristic: other-size, limit: ≥ 50 }
      - { key: sulphur-phosphorus, item: 电渣焊焊丝的硫、磷含量 | Sulphur and phosphorus in electroslag wire, characteristic: material-property, stage: material, unit: '%', limit: ≤ 0.025 }
      - { key: undercut, item: 电渣焊、气电立焊用水冷或铜衬垫时的咬边 | Undercut of electroslag or electrogas welds with water-cooled or copper backing, characteristic: undercut, limit: none }
  - number: 8.7.14
    title: 机器人焊接 | Robot welding
    zh: |
      1. 组装精度、焊接条件应适合机器人施焊，并满足 GB 50661。
      2. 应先照焊接工艺规程焊一个试验段，检验合格才正式焊。
      3. 位置宜为平焊、横焊、立焊。
      4. 坡口组装的偏差应在表 8.7.14 之内。
    en: |
      1. Fit-up accuracy and welding conditions shall suit robot welding and meet GB 50661.
      2. A trial length shall be welded to the welding procedure specification, and pass inspection, before production welding.
      3. Welding should be in the flat, horizontal or vertical position.
      4. Groove fit-up shall be within Table 8.7.14.
  - number: 8.7.15
    title: 窄间隙焊 | Narrow-gap welding
    zh: |
      1. 坡口可为 V 形或 U 形，尺寸可查表 8.7.15（图 8.7.15 在所据文本中缺失）。
      2. 应事先做工艺评定，设备应是专用的。应先照焊接工艺规程焊试验段，检验合格才正式焊。
      3. 应在平焊位置焊。
      4. 中途断弧或焊缝中间有缺欠的，可除去已焊部分后重焊，也可改用别的焊接方法返修。
    en: |
      1. The groove may be a V or a U, and may be sized from Table 8.7.15 (Figure 8.7.15 is lost from this copy).
      2. The procedure shall be qualified beforehand, and purpose-made equipment used. A trial length shall be welded to the welding procedure specification, and pass inspection, before production welding.
      3. Welding shall be in the flat position.
      4. After an arc break, or where there are imperfections within the weld, it may be removed and welded again, or repaired by another process.
