chapter: 2
title: 基本规定 | Basic requirements
clauses:
  - section: 2.1
    title: 一般规定 | General
  - number: 2.1.1
    title: 防变形与防锈 | Protection of materials
    zh: |
      应设法使材料和零部件在运输、加工、保管中不变形、不受损、不生锈。
    en: |
      Materials and parts shall be protected against distortion, damage and rust while they are carried, worked and stored.
  - number: 2.1.2
    title: 冷加工的最低温度 | Lowest temperature for cold working
    zh: |
      作业环境冷于以下温度，就不应对钢材冷加工：
      1. 普通碳素钢：-16 °C。
      2. 低合金钢：-12 °C。
    en: |
      Steel shall not be cold worked when the workplace is colder than:
      1. -16 °C for plain carbon steel.
      2. -12 °C for low-alloy steel.
    stage: part
    unit: °C
    limits:
      - key: cold-carbon
        item: 普通碳素钢冷加工的环境温度 | Air temperature for cold working plain carbon steel
        characteristic: environment
        limit: ≥ -16
      - key: cold-low-alloy
        item: 低合金钢冷加工的环境温度 | Air temperature for cold working low-alloy steel
        characteristic: environment
        limit: ≥ -12
  - number: 2.1.3
    title: 机械零件的未注要求 | Defaults for machined parts
    zh: |
      机械零件没有标注技术要求时，加工应做到：
      1. 线性尺寸、角度和钻孔直径的未注公差，取 GB/T 1804 的 m 级。
      2. 螺纹的未注公差，取 GB/T 197 的 6 级精度。
      3. 螺纹的表面粗糙度不得超过 Ra 25 µm。
      4. 螺纹收尾按 GB/T 3。
    en: |
      Where a machined part has no stated requirements, these shall apply:
      1. Untoleranced lengths, angles and drilled hole diameters take class m of GB/T 1804.
      2. Untoleranced threads take accuracy grade 6 of GB/T 197.
      3. Threads shall be no rougher than Ra 25 µm.
      4. Thread run-outs follow GB/T 3.
    stage: part
    unit: µm
    limits:
      - key: thread-roughness
        item: 螺纹表面粗糙度 Ra | Thread roughness Ra
        characteristic: roughness
        limit: ≤ 25
  - number: 2.1.4
    title: 锻件的未注要求 | Defaults for forgings
    zh: |
      锻件的尺寸公差、形位公差、加工余量没有标注的，应按 GB/T 12362。
    en: |
      Forgings with no stated dimensional tolerance, geometrical tolerance or machining allowance shall follow GB/T 12362.
  - section: 2.2
    title: 绿色施工与成品保护 | Green construction and protection of finished work
  - number: 2.2.1
    title: 绿色施工 | Green construction
    zh: |
      1. 技术、工艺、流程、装备和材料应选新型的；污染重的工艺不应使用。
      2. 场内通道宜成环，永久与临时设施结合，少占土地。
      3. 布置场地应使流程顺、运距短，并宜处于大型吊机够得到的范围。
      4. 周转料具应定期保养，以便多次使用。
      5. 材料应依加工流程和计划先后进场，按限额领用，下料合理，少出废料。
      6. 设备机具应是节能环保型的，并应充分利用。
      7. 临时电路应合理布设，灯具应选节能型。
      8. 降尘宜用节水管件；试验用过的水宜回用。
      9. 排放污水应满足 GB 8978。
      10. 现场噪声应按 GB 12523 控制。
      11. 应少产生电焊弧光污染。
      12. 国家已明令禁用的材料、技术、设备不得采用。
      13. 完工即清料、清场；废弃物应依法处理。
    en: |
      1. New technology, processes, workflows, equipment and materials shall be used; highly polluting processes shall not.
      2. The site should have a ring road, combine permanent and temporary works, and take up little land.
      3. The layout shall streamline the work and shorten hauls, and should lie within reach of the large cranes.
      4. Reusable materials and gear shall be maintained regularly so that they serve more often.
      5. Materials shall arrive in the order of the work and the plan, be issued by quota and be cut with little scrap.
      6. Plant and tools shall be energy-saving and clean, and be well used.
      7. Temporary wiring shall be sensibly laid out, with energy-saving lamps.
      8. Dust suppression should use water-saving fittings; test water should be reused.
      9. Waste water shall meet GB 8978.
      10. Site noise shall be controlled to GB 12523.
      11. Stray arc light shall be reduced.
      12. Materials, techniques and equipment banned by the state shall not be used.
      13. Materials and site are cleared when work ends; waste shall be disposed of lawfully.
  - number: 2.2.2
    title: 材料和成品保护 | Protecting materials and finished work
    zh: |
      1. 堆场应平整、路通、排水完备，支垫得当。
      2. 制成的小件（螺栓、垫铁等）宜放在室内。
      3. 容易变形的材料和成品，场内运输应多点支垫。
      4. 吊点应选得合理；钢丝绳接触材料或成品处应加保护。
    en: |
      1. Storage yards shall be level, accessible and fully drained, with proper dunnage.
      2. Small finished items such as bolts and packers should be kept indoors.
      3. Items that distort easily shall be supported at several points when moved on site.
      4. Lifting points shall be well placed, with protection between wire ropes and the load.
  - section: 2.3
    title: 放样与下料 | Layout and cutting to size
  - number: 2.3.1
    title: 放样平台 | Layout floor
    zh: |
      平台应稳而平，其水平度、垂直度与加工精度相称。台面不得留有影响放线的附着物或杂物。
    en: |
      The layout floor shall be firm and flat, and level and square enough for the accuracy of the work. Nothing that hinders marking shall be left on it.
  - number: 2.3.2
    title: 放样方法 | Layout method
    zh: |
      宜用计算机放样。若在平台上放样，大样比例应为 1:1；尺寸太大的宜分段进行。
    en: |
      Layout should be done by computer. On a layout floor it shall be drawn at 1:1, and should be done in sections if very large.
  - number: 2.3.3
    title: 样板和样杆 | Templates and measuring rods
    zh: |
      1. 所用材料应平、直且刚性好。
      2. 做好后应有清楚的标记。
      3. 制作偏差应满足表 2.3.3。
    en: |
      1. They shall be made of flat, straight, stiff material.
      2. They shall be clearly marked once made.
      3. They shall meet Table 2.3.3.
  - number: 2.3.4
    title: 零件划线 | Marking-out
    zh: |
      1. 应先检查材料外观再划线；需矫正的，矫正后应达到表 2.4.6。
      2. 在不锈钢上划线应作隔离以防渗碳，不应划伤，并保持表面精度。
      3. 应计入切割、机加工、焊接收缩等所需的余量。
      4. 划线偏差应满足表 2.3.4。
    en: |
      1. Material shall be looked over first; any that needs straightening shall then meet Table 2.4.6.
      2. Stainless steel shall be isolated against carbon pick-up, shall not be scratched, and shall keep its required finish.
      3. Allowance shall be made for cutting, machining, weld shrinkage and the like.
      4. Marking-out shall meet Table 2.3.4.
  - number: 2.3.5
    title: 切割方法 | Cutting methods
    zh: |
      - 碳素钢、普通合金钢：宜机械切割或气割。
      - 不锈钢、有色金属：应以机械或等离子方法切割。
    en: |
      - Carbon steel and ordinary alloy steel should be cut mechanically or by flame.
      - Stainless steel and non-ferrous metals shall be cut mechanically or by plasma.
  - number: 2.3.6
    title: 边缘加工余量 | Allowance for edge machining
    zh: |
      零件要作边缘加工的，余量应留够。
    en: |
      Parts whose edges will be machined shall have enough allowance.
  - number: 2.3.7
    title: 切割面质量 | Cut faces
    zh: |
      切割面上不应出现裂纹、分层或夹渣，缺棱不应超过 1 mm。
    en: |
      Cut faces shall have no cracks, laminations or slag inclusions, and no edge loss over 1 mm.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 切割面缺棱 | Edge loss on a cut face
        characteristic: notch
        limit: ≤ 1
  - section: 2.4
    title: 拼接与矫正 | Splicing and straightening
  - number: 2.4.1
    title: 拼接强度 | Strength of splices
    zh: |
      拼接宜焊成等强接头。焊缝弱于母材的，应补强。
    en: |
      Splices should be welded to full strength. A weld weaker than the parent metal shall be strengthened.
  - number: 2.4.2
    title: 焊接 H 型钢的拼接 | Splices in welded H-sections
    zh: |
      在现场焊制 H 型钢：
      - 翼缘与腹板的拼接缝应至少错开 200 mm。
      - 翼缘拼接料的长度应至少为板宽的 2 倍，并至少 500 mm。
      - 腹板拼接料应至少宽 300 mm、长 600 mm。
      - 腹板上各拼接缝宜至少相距 200 mm。
    en: |
      For H-sections welded on site:
      - Flange and web splices shall be at least 200 mm apart.
      - A spliced length of flange shall be at least 2 times the plate width, and at least 500 mm.
      - A spliced piece of web shall be at least 300 mm wide and 600 mm long.
      - Web splices should be at least 200 mm from each other.
    stage: fit-up
    unit: mm
    variables:
      b: 翼缘板宽 | Flange width | width
    limits:
      - key: stagger
        item: 翼缘与腹板拼接缝间距 | Distance between flange and web splices
        characteristic: seam-spacing
        limit: ≥ 200
      - key: flange-length
        item: 翼缘板拼接长度 | Spliced length of flange
        characteristic: seam-spacing
        limit: ≥ max(2 b, 500)
      - key: web-width
        item: 腹板拼接宽度 | Spliced width of web
        characteristic: seam-spacing
        limit: ≥ 300
      - key: web-length
        item: 腹板拼接长度 | Spliced length of web
        characteristic: seam-spacing
        limit: ≥ 600
      - key: web-seams
        item: 腹板拼接缝间距（宜） | Distance between web splices (recommended)
        characteristic: seam-spacing
        limit: ≥ 200
  - number: 2.4.3
    title: 拼接变形 | Distortion at splices
    zh: |
      拼接时应设法减小焊接变形。平整度、错口、弯折等应满足 DL/T 869。
    en: |
      Welding distortion at splices shall be kept down. Flatness, misalignment, kinks and the like shall meet DL/T 869.
  - number: 2.4.4
    title: 热矫正 | Hot straightening
    zh: |
      - 热矫正的温度不应高于 900 °C，碳素结构钢与低合金结构钢相同。
      - 低合金结构钢矫正完毕应任其自然冷却。
    en: |
      - Carbon and low-alloy structural steels shall not be heated above 900 °C for straightening.
      - Low-alloy structural steel shall then be left to cool naturally.
    stage: part
    unit: °C
    limits:
      - key: hot-carbon
        item: 碳素结构钢热矫正温度 | Hot-straightening temperature, carbon structural steel
        characteristic: straightening-temperature
        limit: ≤ 900
      - key: hot-low-alloy
        item: 低合金结构钢热矫正温度 | Hot-straightening temperature, low-alloy structural steel
        characteristic: straightening-temperature
        note: 矫正后应自然冷却 | It shall then cool naturally
        limit: ≤ 900
  - number: 2.4.5
    title: 冷矫正和冷弯曲 | Cold straightening and bending
    zh: |
      冷矫正、冷弯曲时，曲率半径的下限和弯曲矢高的上限应按表 2.4.5。
    en: |
      The least radius and greatest rise in cold straightening and cold bending shall follow Table 2.4.5.
  - number: 2.4.6
    title: 矫正后的偏差 | Deviations after straightening
    zh: |
      矫正过的钢材应满足表 2.4.6。
    en: |
      Straightened steel shall meet Table 2.4.6.
  - section: 2.5
    title: 焊接 | Welding
  - number: 2.5.1
    title: 焊接工艺评定 | Welding procedure qualification
    zh: |
      钢材、焊材、焊接方法或焊接热处理等属第一次使用的，应按 DL/T 868 做工艺评定。
    en: |
      A steel, consumable, welding process, heat treatment or the like that is used for the first time shall be qualified to DL/T 868.
  - number: 2.5.2
    title: 未注坡口 | Default grooves
    zh: |
      坡口的形式、尺寸没有标注时，应按 GB/T 985.1 和 GB/T 985.2（埋弧焊）。
    en: |
      Where no groove form or size is stated, GB/T 985.1 and GB/T 985.2 (submerged arc welding) shall apply.
  - number: 2.5.3
    title: 钢结构焊缝等级 | Weld grades in steel structures
    zh: |
      分级应考虑焊缝部位的荷载性质、受力、工况、重要程度等：
      1. 一级：等强设计、受拉或受剪的对接焊缝及对接与角接组合焊缝。
      2. 二级：同样两种等强焊缝中受压的。
      3. 三级：其余焊缝。
    en: |
      Welds shall be graded by the kind of load, stress, service conditions, importance and so on at their location:
      1. Grade 1: full-strength butt welds, and combined butt and fillet welds, in tension or shear.
      2. Grade 2: the same full-strength welds in compression.
      3. Grade 3: all others.
  - number: 2.5.4
    title: 管道焊缝分类 | Weld classes in ducts and piping
    zh: |
      烟风、物料、汽水管道的焊缝按 DL/T 869 分类。
    en: |
      Welds in flue, air, material, steam and water lines are classed to DL/T 869.
  - number: 2.5.5
    title: 焊接环境 | Conditions for welding
    zh: |
      有以下任何一种情形，应先采取有效措施才可施焊：
      1. 相对湿度超过 90%。
      2. 焊件上有潮气或冰雪。
      3. 焊条电弧焊或埋弧焊，风速大于 8 m/s。
      4. 氩弧焊或 CO₂ 气体保护焊，风速大于 2 m/s。
      5. 气温低于 -10 °C（碳素结构钢）或 0 °C（低合金结构钢）。
    en: |
      In any of these cases effective measures shall be taken before welding goes on:
      1. Relative humidity is over 90%.
      2. The work is damp or covered with ice or snow.
      3. Wind is over 8 m/s for shielded metal arc or submerged arc welding.
      4. Wind is over 2 m/s for argon arc or CO₂ gas-shielded welding.
      5. The air is below -10 °C (carbon structural steel) or 0 °C (low-alloy structural steel).
    stage: welding
    limits:
      - key: humidity
        item: 不加措施焊接的相对湿度 | Relative humidity for welding without extra measures
        characteristic: environment
        unit: '%'
        limit: ≤ 90
      - key: wind-arc
        item: 不加措施时焊条电弧焊、埋弧焊的风速 | Wind for shielded metal arc and submerged arc welding without extra measures
        characteristic: environment
        unit: m/s
        limit: ≤ 8
      - key: wind-gas
        item: 不加措施时氩弧焊、CO₂ 焊的风速 | Wind for argon arc and CO₂ welding without extra measures
        characteristic: environment
        unit: m/s
        limit: ≤ 2
      - key: air-carbon
        item: 碳素结构钢不加措施焊接的环境温度 | Air temperature for welding carbon structural steel without extra measures
        characteristic: environment
        unit: °C
        limit: ≥ -10
      - key: air-low-alloy
        item: 低合金结构钢不加措施焊接的环境温度 | Air temperature for welding low-alloy structural steel without extra measures
        characteristic: environment
        unit: °C
        limit: ≥ 0
  - number: 2.5.6
    title: 预热和焊后热处理 | Preheat and post-weld heat treatment
    zh: |
      预热与焊后热处理应遵守 DL/T 869 和 DL/T 819。
    en: |
      Preheat and post-weld heat treatment shall follow DL/T 869 and DL/T 819.
  - number: 2.5.7
    title: 焊缝返修 | Weld repair
    zh: |
      - 焊缝不合格，可挖补返修。
      - 同一处挖补一般不得多于 3 次；耐热钢不得多于 2 次。
      - 应先分析质量原因；返修工艺应由焊接技术负责人批准后才执行。
    en: |
      - A rejected weld may be cut out and rewelded.
      - One place shall generally not be repaired more than 3 times, and in heat-resistant steel not more than 2 times.
      - The fault shall be analysed first, and the repair procedure shall be approved by the engineer in charge of welding before use.
    stage: welding
    unit: count
    limits:
      - key: repairs
        item: 同一位置挖补次数（一般） | Repairs at one place, as a rule
        characteristic: process
        limit: ≤ 3
      - key: repairs-heat-resistant
        item: 耐热钢同一位置挖补次数 | Repairs at one place in heat-resistant steel
        characteristic: process
        limit: ≤ 2
  - number: 2.5.8
    title: 返修后的检验 | Inspection after repair
    zh: |
      返修过的焊缝应再用原来的方法检验。
    en: |
      A repaired weld shall be inspected by the original method.
  - number: 2.5.9
    title: 焊条标识 | Identifying electrodes
    zh: |
      焊条应按类型分别标识；严禁混用。
    en: |
      Electrodes shall be labelled by type, and must never be mixed in use.
  - number: 2.5.10
    title: 焊缝外形尺寸 | Weld shape and size
    zh: |
      焊缝的外形尺寸应满足表 2.5.10。
    en: |
      The shape and size of welds shall meet Table 2.5.10.
  - number: 2.5.11
    title: 焊缝表露缺陷 | Visible weld defects
    zh: |
      焊缝上看得见的缺陷应在表 2.5.11 的范围内。
    en: |
      Visible weld defects shall be within Table 2.5.11.
  - section: 2.6
    title: 金属检测 | Metal testing
  - number: 2.6.1
    title: 无损检测的时机和方法 | When and how joints are tested
    zh: |
      1. 碳素结构钢应等焊缝凉至环境温度再检测；容易出延迟裂纹的焊缝，应等到焊后 24 h。
      2. 一级、二级全熔透焊缝的内部缺陷应以超声波检测；超声波判断不了的，应改用射线。
    en: |
      1. Carbon structural steel shall be tested once the weld has cooled to the air temperature; welds prone to delayed cracking, 24 h after welding.
      2. Grade 1 and 2 welds with complete joint penetration shall be tested ultrasonically for internal flaws, and radiographed where ultrasonic testing cannot judge a flaw.
    stage: welding
    unit: h
    limits:
      - key: wait
        item: 易延迟开裂焊缝焊后至检测的时间 | Wait before testing welds prone to delayed cracking
        characteristic: time
        limit: ≥ 24
  - number: 2.6.2
    title: 汽水管件的检测 | Testing steam and water fittings
    zh: |
      汽、水管道的工作压力为 0.1 MPa～1.6 MPa 时，管件焊缝应抽总长的 1% 做射线检测。
      检测应按 DL/T 821 和 DL/T 820 的 B 级。
    en: |
      On steam and water lines working at 0.1 MPa to 1.6 MPa, 1% of the total weld length of fittings shall be radiographed.
      Testing shall follow DL/T 821 and DL/T 820, level B.
  - number: 2.6.3
    title: 钢结构焊缝的检测 | Testing structural welds
    zh: |
      钢结构接头应按 GB 11345（超声波）或 GB/T 3323（射线）B 级检测，质量等级应达到表 2.6.3。
    en: |
      Structural joints shall be tested to GB 11345 (ultrasonic) or GB/T 3323 (radiographic), level B, and shall meet Table 2.6.3.
    errata:
      - kind: conflict
        what: 条文写射线检测为 B 级，表 2.6.3 却写 AB 级。 | The clause calls for radiography at level B, but Table 2.6.3 gives level AB.
        reading: AB 级似沿自 GB/T 3323 的旧版；B 级较严，两处都能满足。 | AB seems to survive from an older GB/T 3323; B is stricter and satisfies both.
        unverified: true
  - number: 2.6.4
    title: 容器焊缝的检测 | Testing vessel welds
    zh: |
      钢制“压力容器”的接头，无损检测应按第 6 章。
    en: |
      Joints of steel "pressure vessels" shall be tested to chapter 6.
    errata:
      - kind: xref
        what: 条文写的是压力容器，而第 6 章只管常压容器。 | The clause says pressure vessels, but chapter 6 covers only atmospheric ones.
        reading: 应指常压容器。 | Atmospheric vessels are meant.
  - section: 2.7
    title: 表面处理 | Surface preparation
  - number: 2.7.1
    title: 除锈方法 | Rust removal
    zh: |
      除锈可用喷射、抛射、手工或动力工具。除锈后不应残留焊渣、焊瘤、飞溅、尘土、油污、毛刺等。
    en: |
      Rust may be removed by air or wheel blasting, or with hand or power tools. No slag, overlap, spatter, dust, oil, burrs or the like shall remain.
  - number: 2.7.2
    title: 喷抛除锈的环境 | Conditions for blast cleaning
    zh: |
      喷射、抛射除锈应控制粉尘。相对湿度不应超过 85%，工件和钢材上不应有凝露。
    en: |
      Dust from blast cleaning shall be controlled. Relative humidity shall not exceed 85%, and there shall be no dew on the steel.
    stage: coating
    unit: '%'
    limits:
      - key: humidity
        item: 喷抛除锈时的相对湿度 | Relative humidity during blast cleaning
        characteristic: environment
        limit: ≤ 85
  - number: 2.7.3
    title: 压缩空气 | Compressed air
    zh: |
      喷射用的压缩空气里不应看得到油、水或污物。
    en: |
      Air for blasting shall carry no visible oil, water or dirt.
  - number: 2.7.4
    title: 除锈等级 | Preparation grade
    zh: |
      涂底漆之前，除过锈的表面应达到现行国家标准或设计的要求。设计没有注明等级的，应按表 2.7.4。
    en: |
      Before priming, the cleaned surface shall meet the national standards in force or the design. Where the design gives no grade, Table 2.7.4 shall apply.
  - number: 2.7.5
    title: 铣平端面 | Milled ends
    zh: |
      端面铣平后应刷清漆加以保护。
    en: |
      Ends shall be protected with varnish once milled.
  - number: 2.7.6
    title: 涂底漆与标识移植 | Priming and transfer of marks
    zh: |
      表面处理完要及时上底漆；涂漆前后应移植标识。
    en: |
      Primer follows surface preparation promptly. Identification marks shall be transferred before and after priming.
  - number: 2.7.7
    title: 不涂底漆的部位 | Surfaces left unprimed
    zh: |
      以下表面不得上底漆，并要加以保护：
      1. 高强度螺栓的摩擦面。
      2. 柱脚底板贴基础的一面。
      3. 完全封闭件的内壁。
      4. 供机械安装用的加工面。
      5. 设计指定不涂漆处。
    en: |
      These shall not be primed, and are to be protected:
      1. Faying surfaces of high-strength bolted joints.
      2. The face of a column base plate that meets the foundation.
      3. The inside of fully closed parts.
      4. Machined faces needed for installing machinery.
      5. Places that the design leaves unpainted.
  - number: 2.7.8
    title: 焊缝两侧暂不涂漆 | Paint held back from welds
    zh: |
      安装焊缝，以及尚未检测合格的制作焊缝，每侧 50 mm 以内先不上底漆，并应加以保护。
    en: |
      Primer is held back for 50 mm on each side of site welds, and of shop welds until they pass testing. These strips shall be protected.
    stage: coating
    unit: mm
    limits:
      - key: unprimed
        item: 焊缝每侧暂不涂底漆的宽度 | Unprimed width on each side of a weld
        characteristic: other-size
        limit: ≥ 50
