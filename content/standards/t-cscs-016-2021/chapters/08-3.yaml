chapter: 8
clauses:
  - section: 8.8
    title: 焊接检验 | Weld inspection
  - number: 8.8.1
    title: 各类结构的检验依据 | Basis of inspection for each kind of structure
    zh: |
      焊接质量应按设计文件检验。各类结构应依据的标准：
      1. 锅炉钢结构的无损检测：NB/T 47043。
      2. 输电线路铁塔的焊缝外观、无损检测：角钢结构按 GB/T 2694，钢管结构按 DL/T 646。
      3. 水利水电钢闸门的焊缝外观、无损检测：GB/T 14173。
      4. 核电厂钢制安全壳的检测、试验：NB/T 20482。
      5. 其余结构的检测、试验：没有特殊规定的，按本标准。
    en: |
      Weld quality shall be inspected as the design documents require. Each kind of structure shall follow its own standard:
      1. Non-destructive testing of boiler steelwork: NB/T 47043.
      2. Weld appearance and non-destructive testing of transmission towers: GB/T 2694 for angle towers and DL/T 646 for tubular ones.
      3. Weld appearance and non-destructive testing of steel gates for water and hydropower works: GB/T 14173.
      4. Examination and testing of the steel containment of nuclear power plants: NB/T 20482.
      5. Examination and testing of other structures: this standard, unless there are special provisions.
  - number: 8.8.2
    title: 自检与监检 | Own and independent inspection
    zh: |
      焊接检验分自检、监检；应先自检合格，再监检。
      1. 自检可由制作单位有相应资格的检测人员来做，也可委托有相应资质的检测机构。
      2. 监检应由独立第三方派人来做，该机构和所派人员都应有相应资质。
    en: |
      Weld inspection comprises the fabricator's own inspection and independent inspection, which shall follow once the first is passed.
      1. Own inspection may be done by the fabricator's qualified staff or entrusted to a suitably accredited testing body.
      2. Independent inspection shall be done by qualified people sent by a suitably accredited, independent third party.
  - number: 8.8.3
    title: 焊前检验 | Inspection before welding
    zh: |
      焊前应检查：
      1. 钢材、焊材的规格、型号（牌号）、材质、外观和质量证明文件，对照设计文件及国家现行标准确认。
      2. 焊接设备的状况，是否适用。
      3. 焊工的合格证和认可范围。
      4. 焊接工艺文件、操作规程。
      5. 母材与焊材是否一致。
      6. 坡口的形式、尺寸、表面质量。
      7. 组对后的形状、位置，以及间隙、错边、角变形等。
      8. 环境、工装等。
      9. 定位焊的尺寸、质量。
      10. 焊材如何烘干（焙）、保存、领用。
      11. 衬垫板、引弧板、引出板装得是否合格。
    en: |
      Before welding, these shall be checked:
      1. Size, type (grade), material, appearance and quality documents of the steel and consumables, against the design documents and current national standards.
      2. Condition and suitability of the welding equipment.
      3. Welders' certificates and their range.
      4. Welding procedure documents and operating rules.
      5. Agreement of parent metal and consumables.
      6. Groove form, size and surface quality.
      7. Shape, position, gap, misalignment, angular distortion and so on after fit-up.
      8. Environment, fixtures and the like.
      9. Size and quality of tack welds.
      10. Drying (baking), storage and issue of consumables.
      11. Fit of backing and of run-on and run-off tabs.
  - number: 8.8.4
    title: 焊中检验 | Inspection during welding
    zh: |
      焊接中应检查：
      1. 电流、电压、焊速，预热和道间温度，后热的温度、时间等参数。
      2. 多层多道焊中，焊道的缺欠是怎样处理的。
      3. 双面焊清根的焊缝：清根后应查外观，并做规定的无损检测。
      4. 多层多道焊的层、道布置和焊接顺序等。
      5. 道间的温度与清理。
    en: |
      During welding, these shall be checked:
      1. Parameters such as current, voltage, travel speed, preheat and interpass temperature, and the temperature and time of post-heating.
      2. How imperfections in the passes of a multi-pass weld are dealt with.
      3. Back-gouged, double-sided welds, which shall have visual inspection and the specified non-destructive testing after gouging.
      4. The arrangement of layers and passes in multi-pass welds, the welding sequence and so on.
      5. Interpass temperature and cleaning.
  - number: 8.8.5
    title: 焊后检验 | Inspection after welding
    zh: |
      焊后应做：
      1. 焊缝外观、外形尺寸的检测。
      2. 无损检测（NDT）：查内部缺陷宜首选超声波（UT），查表面缺陷宜首选磁粉（MT）。
      3. 确认焊接工艺规程的记录和检验报告。
    en: |
      After welding there shall be:
      1. Inspection of weld appearance and dimensions.
      2. Non-destructive testing (NDT). Ultrasonic testing (UT) should be the first choice for internal defects, and magnetic particle testing (MT) for surface defects.
      3. Confirmation of the welding procedure records and inspection reports.
  - number: 8.8.6
    title: 检验方案 | Inspection plan
    zh: |
      检验前应先有检验方案。编制依据是结构的荷载性质，以及加工详图、技术文件给定的焊缝质量等级。
      方案经制造单位技术负责人批准，再送监理单位备案。
      方案应写明检验批怎样划分、怎样抽样，检验的项目、方法、时机和验收标准等。
    en: |
      An inspection plan shall be written beforehand, from the kind of loading and the weld quality grades in the fabrication drawings and technical documents.
      The manufacturer's technical head approves it, and it is then filed with the supervisor.
      It shall cover the division into inspection lots, the sampling method, the items, methods and timing of inspection, the acceptance criteria and so on.
  - number: 8.8.7
    title: 抽样方法 | Sampling
    zh: |
      抽样应这样进行：
      1. 同一工区（车间）做的焊缝宜编为一个检验批。多层框架可把每节柱的全部构件编为一批。
      2. 每批宜有 300～600 处焊缝。
      3. “处”这样数：
      1) 焊缝不长于 1000 mm，一条算 1 处。
      2) 长于 1000 mm，超出 1000 mm 的部分每 300 mm 再算 1 处。
      4. 取样应随机，设计指定的焊缝除外。
    en: |
      Sampling shall be as follows:
      1. An inspection lot should be made up of welds from one work area (shop). In a multi-storey frame, all the members of one column tier may form a lot.
      2. A lot should hold 300 to 600 weld locations.
      3. Locations are counted so:
      1) A weld up to 1000 mm long is 1 location.
      2) A weld longer than 1000 mm adds 1 location for every 300 mm beyond 1000 mm.
      4. Samples shall be taken at random, apart from welds that the design names.
  - number: 8.8.8
    title: 外观检测 | Visual inspection
    zh: |
      1. 任何焊缝都应等冷到环境温度，再做外观检测（VT）。
      2. 外观可目测；尺寸应用量具、卡规等量。查表面裂纹可用 5 倍放大镜，必要时可做磁粉或渗透检测。
      3. 栓钉焊缝的外观应满足表 8.8.8-1 或表 8.8.8-2。
      4. 栓钉应先外观合格，再抽样打弯。弯到 30° 时，焊缝、热影响区不得出现肉眼看得见的裂纹。抽查量应至少为总数的 1%，且至少 10 个。
      5. 电渣焊、气电立焊的焊缝应光滑，未熔合、裂纹等缺陷不得存在。压痕和咬边：板厚不足 30 mm 的不得深于 0.5 mm；板厚 30 mm 及以上的不得深于 1.0 mm。
    en: |
      1. Every weld shall cool to ambient temperature before visual testing (VT).
      2. Appearance may be judged by eye. Dimensions shall be measured with gauges, callipers or the like. Surface cracks may be sought with a 5× magnifier, and where needed by magnetic particle or penetrant testing.
      3. The appearance of stud welds shall meet Table 8.8.8-1 or Table 8.8.8-2.
      4. Sample studs shall be bend tested after they pass visual inspection. Bent to 30°, a stud shall show no crack to the naked eye in the weld or heat-affected zone. The sample shall be at least 1% of the studs, and at least 10.
      5. Electroslag and electrogas welds shall be smooth, without lack of fusion, cracks or other defects. Indentations and undercut shall be no deeper than 0.5 mm in plate under 30 mm thick, and 1.0 mm in plate of 30 mm or more.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - { key: stud-bend, item: 栓钉弯至 30° 时的可见裂纹 | Visible cracks in a stud bent to 30°, characteristic: weld-imperfection, limit: none }
      - { key: esw-cracks, item: 电渣焊、气电立焊的未熔合、裂纹 | Lack of fusion and cracks in electroslag or electrogas welds, characteristic: weld-imperfection, limit: none }
      - key: esw-undercut
        item: 电渣焊、气电立焊的压痕、咬边深度 | Depth of indentation or undercut in electroslag or electrogas welds
        characteristic: undercut
        limit:
          t < 30: ≤ 0.5
          t ≥ 30: ≤ 1.0
  - number: 8.8.9
    title: 超声检测等级 | Ultrasonic testing levels
    zh: |
      对接、角接焊缝，无论全熔透还是部分熔透，应结合母材材质、焊接方法、使用条件、荷载性质做超声检验。
      检测等级应依质量要求分 A、B、C 共 3 级，A 最低，C 最高。标示探头位置、焊缝侧和焊接面的图 8.8.9 在所据文本中缺失。
      1. A 级：应以 1 种角度的探头单面单侧检测，横向扫查可不做。母材厚于 50 mm 的不得用 A 级。
      2. B 级：
      1) 宜以 1 种角度的探头单面双侧检测。
      2) 扫查空间不够时，可改为单面单侧，用 2 种探头，角度相差大于 10°。
      3) 母材厚于 100 mm 的，应双面双侧检测；空间不够时应改为双面单侧，用 2 种探头，角度相差大于 10°。焊缝整个截面都应查到；有条件的应查横向缺欠。
      3. C 级：
      1) 应以至少 2 种角度的探头单面双侧检测；横向缺欠应按 2 个扫查方向、2 种探头角度来查。
      2) 母材厚于 100 mm 的，应双面双侧检测，外加串列式扫查。事先应磨平对接焊缝的余高，并用直探头检查焊缝两侧斜探头要扫过的母材。
      3) 窄间隙焊缝的母材厚度达到 40 mm 的，应做串列式扫查。
    en: |
      Butt and corner welds of complete or partial penetration shall be tested ultrasonically, with regard to the parent metal, process, service conditions and kind of load.
      Testing shall be at one of 3 levels, A (lowest), B or C (highest), as the quality requires. Figure 8.8.9, which shows the probe positions, sides and faces, is lost from this copy.
      1. Level A shall use 1 probe angle from one side on one face. Transverse scanning may be omitted. Level A shall not be used on parent metal thicker than 50 mm.
      2. Level B:
      1) It should use 1 probe angle from both sides on one face.
      2) Where room to scan is short, it may be done from one side on one face with 2 probes whose angles differ by more than 10°.
      3) Parent metal thicker than 100 mm shall be tested from both sides on both faces. Where room is short, it shall be tested from one side on both faces with 2 probes whose angles differ by more than 10°. The whole weld section shall be covered, and transverse imperfections shall be sought where conditions allow.
      3. Level C:
      1) It shall use at least 2 probe angles from both sides on one face. Transverse imperfections shall be sought in 2 scanning directions with 2 probe angles.
      2) Parent metal thicker than 100 mm shall be tested from both sides on both faces, with tandem scanning added. Beforehand, butt weld reinforcement shall be ground flush, and the parent metal that the angle probes cross on both sides tested with a normal probe.
      3) Narrow-gap welds in parent metal of 40 mm or more shall have tandem scanning.
  - number: 8.8.10
    title: 不需疲劳验算结构的焊缝检验 | Weld inspection where no fatigue check is needed
    zh: |
      1. 焊缝外观应达到表 8.8.10-1。
      2. 对接与角接组合焊缝：加强角焊缝的尺寸 hk 应至少为 t/4，至多 10 mm。其允许偏差在所据文本中已无法辨认，仅存的是下偏差 0。图 8.8.10 缺失，图注尚存：
      - hk > 8.0 mm 的角焊缝，局部焊脚可比设计值小 1.0 mm；这样的部分合计不得多于焊缝长度的 10%。
      - 焊接 H 形梁的腹板与翼缘焊缝，两端各 2 倍翼缘宽度以内，焊脚不得小于设计值。
      3. 对接焊缝、角焊缝的余高和错边应达到表 8.8.10-2。
      4. 内部质量的无损检测：
      1) 应先外观合格，再检测。
      2) 难度为 C、D 级的焊缝，验收应依据焊完 24 h 后测得的结果。
      3) 屈服强度等级达到 690 MPa 的钢材，或按调质状态供货的钢材，验收依据焊完 48 h 后测得的结果。
      4) 签发报告的人，必须有该检测方法的 2 级或更高证书。
      5) 一级焊缝应 100% 检测，应达到表 8.8.10-3 中 B 级检测的 II 级或更好。
      6) 二级焊缝应抽检至少 20%，应达到表 8.8.10-3 中 B 级检测的 III 级或更好。
      7) 三级焊缝是否检测、如何检测，应按设计要求。
      5. 超声波检测：
      1) 缺欠应按表 8.8.10-3 评级。
      2) 灵敏度应按表 8.8.10-4 的距离-波幅曲线。
      3) 板厚 3.5 mm～8 mm 的，技术参数应按 JG/T 203。
      4) 网架（焊接球或螺栓球节点）焊缝和圆管 T、K、Y 节点焊缝，探伤方法、缺陷分级应按 JG/T 203。
      5) 箱形构件隔板的电渣焊缝，还应依 GB 50661 测焊透宽度和焊缝偏移。
      6) 对结果有疑问，可用射线检测验证。
      7) 设备、工艺应按 GB/T 11345。缺欠测长应用评定线固定回波幅度法。
      6. T 形、十字形、角接接头遇下列任一情况，宜焊前用超声查坡口处翼缘板的夹层，或焊后查翼缘板的层状撕裂：
      1) 钢板已发现夹层。
      2) 翼缘板、腹板厚度达到 20 mm，又不是厚度方向性能钢板。
      3) 腹板比翼缘板厚，而翼缘板沿厚度方向的工作应力较大。
      7. 射线检测（RT）应按 GB/T 3323.1～GB/T 3323.2 的 B 级技术，底片应按 GB 50661 评级。一级焊缝不应低于 II 级，二级焊缝不应低于 III 级。
      8. 下列任一情况应做表面检测。铁磁性材料宜用磁粉，非铁磁性材料应用渗透。
      1) 深化设计文件有此规定。
      2) 外观查出裂纹：该批的同类焊缝应 100% 做。
      3) 外观疑有裂纹：可疑处应做。
      4) 检测人员认为需要。
      9. 磁粉检测（MT）应按 GB/T 26951，结果应达到表 8.8.10-1。
      10. 渗透检测（PT）应按 GB/T 18851.1，结果应达到表 8.8.10-1。
    en: |
      1. Weld appearance shall meet Table 8.8.10-1.
      2. In a combined butt and fillet weld, the reinforcing fillet hk shall be at least t/4 and at most 10 mm. Its permitted deviation is illegible in this copy, but for a lower value of 0. Figure 8.8.10 is lost, but its notes remain:
      - Where hk > 8.0 mm, the leg may locally be 1.0 mm below the design size, over no more than 10% of the weld length in all.
      - At each end of the web-to-flange welds of a welded H-beam, for 2 times the flange width, the leg shall not be below the design size.
      3. Reinforcement and misalignment of butt and fillet welds shall meet Table 8.8.10-2.
      4. Non-destructive testing of internal quality:
      1) It shall follow a passed visual inspection.
      2) Welds of difficulty level C or D shall be accepted on results taken 24 h after welding or later.
      3) Steel of yield strength level 690 MPa or more, or supplied quenched and tempered, is accepted on results taken 48 h after welding or later.
      4) Whoever signs the report must hold level 2 or higher in that method.
      5) Grade 1 welds shall be tested 100%, and shall reach class II or better at testing level B in Table 8.8.10-3.
      6) Grade 2 welds shall be sampled at 20% or more, and shall reach class III or better at testing level B in Table 8.8.10-3.
      7) Grade 3 welds shall be tested as the design requires.
      5. Ultrasonic testing:
      1) Imperfections shall be classed by Table 8.8.10-3.
      2) Sensitivity shall meet the distance-amplitude curves of Table 8.8.10-4.
      3) For plate 3.5 mm to 8 mm thick, the test parameters shall follow JG/T 203.
      4) For welds in space frames with welded or bolted ball nodes, and in T, K and Y joints of round tubes, the method and defect classes shall follow JG/T 203.
      5) Electroslag welds of box diaphragms shall also be tested for penetration width and weld offset under GB 50661.
      6) A doubtful result may be verified by radiographic testing.
      7) Equipment and technique shall follow GB/T 11345. Imperfection length shall be measured by the fixed echo amplitude method at the evaluation line.
      6. In any of these cases, the flange of a T-, cruciform or corner joint should be tested ultrasonically for laminations at the groove before welding, or tested for lamellar tearing afterwards:
      1) Laminations have been found in the plate.
      2) Flange and web are 20 mm thick or more, in plate without through-thickness properties.
      3) The web is thicker than the flange, and the working stress through the flange thickness is high.
      7. Radiographic testing (RT) shall use the class B technique of GB/T 3323.1 to GB/T 3323.2, and films shall be graded under GB 50661. Grade 1 welds shall be no worse than class II, and grade 2 welds no worse than class III.
      8. Surface testing shall be done in any of these cases. It should be by magnetic particle on ferromagnetic material, and shall be by penetrant on other material.
      1) The detailing documents call for it.
      2) Visual inspection finds a crack: 100% of the like welds in that lot shall be tested.
      3) Visual inspection suspects a crack: that place shall be tested.
      4) The inspector thinks it necessary.
      9. Magnetic particle testing (MT) shall follow GB/T 26951, and the results shall meet Table 8.8.10-1.
      10. Penetrant testing (PT) shall follow GB/T 18851.1, and the results shall meet Table 8.8.10-1.
    stage: welding
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
      hk: 焊脚尺寸 | Leg size | mm
      L: 焊缝长度 | Weld length | length
    limits:
      - key: reinforcing-fillet
        item: 组合焊缝的加强角焊缝尺寸 | Size of the reinforcing fillet of a combined weld
        characteristic: leg-size
        limit: min(t/4, 10) ~ 10
        note: 原文为不小于 t/4 且不大于 10 mm；t/4 超过 10 mm 时按 10 mm 理解 | Printed as at least t/4 and at most 10 mm; where t/4 exceeds 10 mm, this is read as 10 mm
      - { key: reinforcing-fillet-deviation, item: 加强角焊缝尺寸的允许偏差 | Permitted deviation of the reinforcing fillet, characteristic: leg-size, limit: lost }
      - key: local-undersize
        item: 局部焊脚低于设计值的量 | Local shortfall of a leg below the design size
        characteristic: leg-size
        limit:
          hk > 8.0: ≤ 1.0
        note: 焊接 H 形梁腹板与翼缘焊缝两端各 2 倍翼缘宽度内不允许 | Not allowed within 2 flange widths of the ends of the web-to-flange welds of a welded H-beam
      - key: local-undersize-length
        item: 焊脚局部偏小的总长度 | Total length of local undersize
        characteristic: weld-imperfection
        limit:
          hk > 8.0: ≤ 10% L
      - { key: wait-c-d, item: 焊后至验收无损检测的时间（难度 C、D 级） | Wait before acceptance testing (difficulty level C or D), characteristic: time, unit: h, limit: ≥ 24 }
      - { key: wait-high-strength, item: '焊后至验收无损检测的时间（690 MPa 及以上或调质钢） | Wait before acceptance testing (690 MPa and above, or quenched and tempered)', characteristic: time, unit: h, limit: ≥ 48 }
    errata:
      - kind: conflict
        cells: [reinforcing-fillet]
        what: 板较厚、t/4 超过 10 mm 时，第 2 款的上、下限无法同时满足。 | In plate so thick that t/4 exceeds 10 mm, the two bounds of item 2 cannot both be met.
        reading: 此处按 10 mm 封顶理解。 | It is read here with 10 mm as a cap.
      - kind: ocr
        cells: [reinforcing-fillet-deviation]
        what: 所据文本中，第 2 款 hk 的允许偏差成了下标 0 和上标 h，上偏差没有数字。 | In this copy the deviation of hk in item 2 has become a subscript 0 and a superscript h, so its upper value has no figure.
        reading: 可能是 0～+4 mm，同 GB 50661。 | Probably 0 to +4 mm, as in GB 50661.
        unverified: true
  - number: 8.8.11
    title: 需疲劳验算结构的焊缝检验 | Weld inspection where a fatigue check is needed
    zh: |
      1. 焊缝不得有裂纹、未熔合、夹渣或未填满的弧坑，其他缺欠不得超出表 8.8.11-1。外观尺寸应达到表 8.8.11-2。
      2. 应先外观合格，再对内部质量做无损检测：
      1) 验收应依据的结果：难度 A、B 级为焊完 24 h 后所测；难度 C、D 级为焊完 48 h 后所测。
      2) 签发报告的人，必须有该检测方法的 2 级或更高证书。
      3) 对接焊缝板厚不超过 30 mm 的（不等厚时看薄板），超声之外还应用射线抽查 10%，至少 1 个接头。
      4) 对接焊缝厚于 30 mm 的，超声之外还应抽 10% 的接头（至少 1 个）加做超声检验，检验等级 C 级、质量等级一级。此时余高应磨平，探头中应有一个折射角为 45°。查焊缝两端各 500 mm；焊缝长于 1500 mm 的，中部再查 500 mm。查出超标缺欠，检验量应加倍。
      5) 既做射线又做超声的焊缝，两项都应达标才算合格。
      3. 超声波检测：
      1) 设备、工艺应按 GB/T 11345。缺欠测长应用评定线固定回波幅度法。
      2) 范围、等级应按表 8.8.11-3；灵敏度、距离-波幅曲线应按表 8.8.11-4。
      3) 缺欠的最大波幅落在 II 区的，应按显示长度用表 8.8.11-5 评定。
      4) 应判合格的：最大波幅未超过评定线的缺欠；波幅在 I 区、不是裂纹的缺欠。应判不合格的：最大波幅超过评定线的裂纹；波幅在 III 区的缺欠。
      4. 射线检测（RT）应按 GB/T 3323.1～GB/T 3323.2，底片应按 GB 50661 评级。内部质量不应低于 II 级。
      5. 磁粉检测应按 GB/T 26951，结果应达到表 8.8.11-1。
      6. 渗透检测应按 GB/T 18851.1，结果应达到表 8.8.11-1。
    en: |
      1. Welds shall have no cracks, lack of fusion, slag inclusions or unfilled craters, and no imperfection beyond Table 8.8.11-1. Their dimensions shall meet Table 8.8.11-2.
      2. Non-destructive testing of internal quality shall follow a passed visual inspection:
      1) Acceptance shall rest on results taken 24 h after welding or later for difficulty levels A and B, and 48 h or later for levels C and D.
      2) Whoever signs the report must hold level 2 or higher in that method.
      3) Of butt welds in plate up to 30 mm thick (the thinner plate, if they differ), 10% shall be radiographed as well as tested ultrasonically, and at least 1 joint.
      4) Of butt welds thicker than 30 mm, 10% of the joints (at least 1) shall have a further ultrasonic test, at testing level C and quality grade 1. The reinforcement shall be ground flush, and one probe shall have a refraction angle of 45°. The test covers 500 mm at each end, and 500 mm more at the middle of a weld longer than 1500 mm. If an unacceptable imperfection is found, testing shall be doubled.
      5) A weld tested both by radiography and ultrasonically shall pass both to be accepted.
      3. Ultrasonic testing:
      1) Equipment and technique shall follow GB/T 11345. Imperfection length shall be measured by the fixed echo amplitude method at the evaluation line.
      2) Extent and level shall follow Table 8.8.11-3, and sensitivity and distance-amplitude curves Table 8.8.11-4.
      3) An imperfection whose peak echo lies in zone II shall be assessed on its indication length by Table 8.8.11-5.
      4) An imperfection whose peak echo does not pass the evaluation line shall be accepted, as shall one in zone I that is not a crack. A crack whose peak echo passes the evaluation line shall be rejected, as shall any imperfection in zone III.
      4. Radiographic testing (RT) shall follow GB/T 3323.1 to GB/T 3323.2, and films shall be graded under GB 50661. Internal quality shall be no worse than class II.
      5. Magnetic particle testing shall follow GB/T 26951, and the results shall meet Table 8.8.11-1.
      6. Penetrant testing shall follow GB/T 18851.1, and the results shall meet Table 8.8.11-1.
    stage: welding
    limits:
      - { key: barred, item: 未熔合、弧坑未填满（疲劳验算结构） | Lack of fusion and unfilled craters (fatigue-checked structure), characteristic: weld-imperfection, limit: none }
      - { key: wait-a-b, item: 焊后至验收无损检测的时间（难度 A、B 级） | Wait before acceptance testing (difficulty level A or B), characteristic: time, unit: h, limit: ≥ 24 }
      - { key: wait-c-d, item: 焊后至验收无损检测的时间（难度 C、D 级） | Wait before acceptance testing (difficulty level C or D), characteristic: time, unit: h, limit: ≥ 48 }
