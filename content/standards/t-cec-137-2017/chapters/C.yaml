chapter: C
title: 薄壁管对接焊缝的超声波检测与评定（规范性） | Ultrasonic testing and assessment of butt welds in thin-walled tube (normative)
clauses:
  - number: C.1
    title: 范围 | Scope
    zh: |
      本附录管薄壁管对接焊缝怎样做手工超声波检测（A 型脉冲法）、怎样评定。
      适用的钢管：直径至少 159 mm，壁厚 4 mm～8 mm（含两端）。
      适用的焊缝：管的纵向对接焊缝；管同带颈法兰的环向对接焊缝。
    en: |
      This annex covers manual A-scan ultrasonic testing and assessment of butt welds in thin-walled tube.
      It applies to tubes at least 159 mm in diameter, with walls from 4 mm to 8 mm inclusive.
      The welds are the tube's longitudinal butt seam, and its circumferential butt weld to a necked flange.
    errata:
      - kind: misprint
        what: 方法名称写成了“脉冲发射法”。 | The method is called 脉冲发射法, “pulse emission”.
        reading: 当为脉冲反射法，见 C.2.2.1。 | Pulse-echo (脉冲反射法), as in C.2.2.1.
  - section: C.2
    title: 一般要求 | General
  - number: C.2.1
    title: 检测人员 | Personnel
    zh: |
      检测人员应持 UT II 级或更高的证书（或等同的证书），还应就本标准的内容受过专项培训、通过考核，获得专项检验资格。
    en: |
      Testers shall hold UT level II or higher, or an equivalent certificate, and shall have been trained and examined on this standard and qualified for this work.
  - section: C.2.2
    title: 检测设备 | Equipment
  - number: C.2.2.1
    title: 仪器类型 | Type of instrument
    zh: |
      仪器宜为专用的数字机，A 型脉冲反射式。
    en: |
      The instrument should be a dedicated digital A-scan pulse-echo flaw detector.
  - number: C.2.2.2
    title: 仪器性能 | Instrument performance
    zh: |
      仪器应符合 JB/T 10061，并带合格证或合格证明。性能：
      a) 频率范围 0.5 MHz～10 MHz。
      b) 满刻度的 80% 以内显示为线性。
      c) 衰减器可调 80 dB 以上，每档至多 1 dB。
      d) 任意相邻的 12 dB，误差不出 ±1 dB；累计误差至多 1 dB。
      e) 线性误差：水平至多 1%，垂直至多 5%。
    en: |
      The instrument shall meet JB/T 10061 and have a certificate or other proof of conformity. Performance:
      a) Frequency range 0.5 MHz to 10 MHz.
      b) Linear display within 80% of full screen.
      c) An attenuator adjustable over 80 dB or more, in steps of at most 1 dB.
      d) Error within ±1 dB over any adjacent 12 dB, and at most 1 dB accumulated.
      e) Linearity error at most 1% horizontally and 5% vertically.
  - number: C.2.2.3
    title: 探头 | Probes
    zh: |
      探头应带出厂的性能参数说明书。对双晶爬波探头和双晶（单晶）斜探头的要求：
      a) 爬波探头用 2.5 MHz；晶片一般不超过 50 mm²，各边原则上不长于 8 mm。
      b) 爬波探头的声束轴线，水平偏离不应超过 2°；主声束在垂直方向不应出现明显双峰。
      c) 爬波探头的曲率应尽量贴合管径，前沿应不长于 5 mm。
      d) 斜探头用 5 MHz，应符合 DL/T 820。
      e) 斜探头的 K 值（角度）参照表 C.1 选；有条件时应尽量选大的。
    en: |
      Probes shall come with the maker's data sheet. For twin-crystal creeping wave probes and twin- or single-crystal angle probes:
      a) Creeping wave probes are 2.5 MHz; the crystal is normally no more than 50 mm², with in principle no side over 8 mm.
      b) Their beam axis shall squint by no more than 2° horizontally, and the main beam shall show no obvious double peak vertically.
      c) Their curvature shall match the tube as closely as possible, and the front distance shall be no more than 5 mm.
      d) Angle probes are 5 MHz, and shall meet DL/T 820.
      e) Choose the K value (angle) from Table C.1; the larger K shall be used where conditions allow.
  - number: C.2.2.4
    title: 系统性能 | System performance
    zh: |
      仪器连同探头：
      a) 在工件的最大声程处，应还有至少 10 dB 灵敏度余量。
      b) 组合频率偏离公称频率应不超过 10%。
      c) 用 5 MHz 探头时，基准灵敏度下的始脉冲应不宽于 2.5 mm。
      d) 系统性能应依 JB/T 9214 和 JB/T 10062 测试。
    en: |
      For instrument and probe together:
      a) At the longest beam path in the work there shall be at least 10 dB of sensitivity in reserve.
      b) The combined frequency shall be within 10% of nominal.
      c) With a 5 MHz probe, the initial pulse at reference sensitivity shall be no wider than 2.5 mm.
      d) System performance shall be tested to JB/T 9214 and JB/T 10062.
  - section: C.3
    title: 检测方法 | Test method
  - section: C.3.1
    title: 检测准备 | Preparation
  - number: C.3.1.1
    title: 工艺卡 | Technique sheet
    zh: |
      何时检测、抽检多少，应按合同和技术文件。
      应先编工艺卡（格式可参照表 C.2），再照卡检验。
    en: |
      Timing and extent of testing shall follow the contract and technical documents.
      A technique sheet (for a form, see Table C.2) shall be written first, and followed.
    audit:
      - figures: [3, 4, 5, 6, 7, 8]
        reason: Item numbers in the form of Table C.2, not quantities.
  - number: C.3.1.2
    title: 波型的选用 | Choice of wave
    zh: |
      环焊缝主要用爬波；要给缺陷定位时，应加用横波。
      纵焊缝用爬波。
    en: |
      Circumferential welds are tested mainly with creeping waves; shear waves shall be added when a defect has to be located.
      Longitudinal welds are tested with creeping waves.
  - number: C.3.1.3
    title: 检测面 | Test surfaces
    zh: |
      - 环焊缝，爬波：钢管一侧的外壁。
      - 环焊缝，横波：钢管一侧的外壁，加上法兰一侧的内壁。
      - 纵焊缝，爬波：焊缝的一侧。
      图 C.1 画有这些面，此文本缺图。
    en: |
      - Circumferential weld, creeping wave: the outer wall on the tube side.
      - Circumferential weld, shear wave: the outer wall on the tube side and the inner wall on the flange side.
      - Longitudinal weld, creeping wave: one side of the seam.
      Figure C.1, which shows them, is lost from this copy.
  - number: C.3.1.4
    title: 表面准备 | Surface preparation
    zh: |
      焊缝应先通过外观检测。
      检测面上有碍检测的锈、飞溅、污物等应全部清掉，清理范围至少 40 mm，粗糙度不应大于 6.3 µm。
      表面不规则不得妨碍结果的正确和完整，如有妨碍应适当处理。
    en: |
      The weld shall first pass visual inspection.
      All rust, spatter, dirt and the like that would affect the test shall be cleared from the test surface, over at least 40 mm, and its roughness shall not exceed 6.3 µm.
      Surface irregularities shall not impair the correctness or completeness of results; if they would, they shall be suitably dressed.
    stage: welding
    limits:
      - key: cleaned-width
        item: 超声检测面的清理范围 | Width cleaned for ultrasonic testing
        characteristic: process
        unit: mm
        limit: ≥ 40
      - key: roughness
        item: 超声检测面的粗糙度 | Roughness of the ultrasonic test surface
        characteristic: roughness
        unit: µm
        limit: ≤ 6.3
  - number: C.3.2
    title: 扫查覆盖率 | Scan overlap
    zh: |
      横波的声束应扫到整个受检区。每次扫查的覆盖应超过探头宽度的 15%。
    en: |
      In shear wave testing the beam shall reach the whole test zone. Each scan shall overlap by more than 15% of the probe width.
    stage: welding
    unit: '%'
    limits:
      - key: overlap
        item: 横波扫查的覆盖占探头宽度的比例 | Overlap of shear wave scans as a share of the probe width
        characteristic: process
        limit: '> 15'
  - number: C.3.3
    title: 探头的扫查速度 | Scanning speed
    zh: |
      探头移动不应快于 50 mm/s。
    en: |
      The probe shall move no faster than 50 mm/s.
    stage: welding
    unit: mm/s
    limits:
      - key: speed
        item: 超声探头扫查速度 | Ultrasonic scanning speed
        characteristic: process
        limit: ≤ 50
  - number: C.3.4
    title: 耦合剂 | Couplant
    zh: |
      耦合剂应透声好、不伤检测面，例如机油、浆糊、甘油。
    en: |
      The couplant shall transmit sound well and not harm the surface; machine oil, paste and glycerine are examples.
  - number: C.3.5
    title: 灵敏度补偿 | Sensitivity compensation
    zh: |
      应做曲率补偿，办法是同参考试块对比，试块的曲率半径要等于或接近工件。
    en: |
      Curvature shall be compensated by comparison with a reference block of the same or nearly the same radius as the work.
  - section: C.3.6
    title: 系统校准与复核 | Calibration and rechecks
  - number: C.3.6.1
    title: 一般要求 | General
    zh: |
      校准应使用标准试块。主声束应正对反射面，使回波稳定且最高。
    en: |
      Calibration shall be on a standard block, with the main beam square to the reflecting face so that the echo is steady and at its highest.
  - number: C.3.6.2
    title: 仪器校准 | Instrument calibration
    zh: |
      水平线性和垂直线性至少每 3 个月测一次，方法依 JB/T 9214。
    en: |
      Horizontal and vertical linearity are measured at least once every 3 months, to JB/T 9214.
  - number: C.3.6.3
    title: 探头测定 | Probe checks
    zh: |
      检测之前应测出探头的主要参数：前沿距离、K 值、主声束偏离，以及灵敏度余量、分辨力等。
      横波斜探头依 JB/T 10062 测定，并要达到其要求。
    en: |
      Before testing, the probe's main parameters shall be measured: front distance, K value, beam squint, sensitivity reserve, resolution and so on.
      Shear wave angle probes are checked to JB/T 10062 and are to meet it.
  - number: C.3.6.4
    title: 检测前的系统测定 | System checks before testing
    zh: |
      - 配爬波探头：应先测主声束覆盖到哪里，再调节或复核扫描量程、扫查灵敏度。
      - 配斜探头：应先测前沿距离、K 值、主声束偏离，再调节或复核量程和灵敏度，并符合 JB/T 9214。
    en: |
      - With a creeping wave probe, the coverage of the main beam shall be measured, and the range and scanning sensitivity set or rechecked.
      - With an angle probe, the front distance, K value and beam squint shall be measured, and the range and sensitivity set or rechecked, meeting JB/T 9214.
  - number: C.3.6.5
    title: 检测中的复核 | Rechecks during testing
    zh: |
      遇到下列任一情况，应复核仪器和探头系统：
      a) 校准以后，探头、耦合剂或仪器旋钮有了变动。
      b) 检测人员疑心量程或灵敏度变了。
      c) 已连续工作 4 h 以上。
    en: |
      The instrument and probe shall be rechecked in any of these cases:
      a) The probe, couplant or instrument settings have changed since calibration.
      b) The tester suspects that the range or sensitivity has changed.
      c) Work has gone on for 4 h or more.
  - number: C.3.6.6
    title: 检测结束时的复核 | Rechecks after testing
    zh: |
      结束时应复核以下各项并作记录：
      a) 扫描量程。扫描线上任一点偏移超过读数的 10%，应重调量程，上次复核之后检过的部位都应重检。
      b) 扫查灵敏度。距离-波幅曲线一般应至少校核 3 点。任一点降了 2 dB，上次复核之后检过的部位都应重检；升了 2 dB，记录过的信号都应重评。
    en: |
      At the end, these shall be rechecked and the results recorded:
      a) Range. If any point on the time base has shifted by more than 10% of its reading, the range shall be reset and everything tested since the last check retested.
      b) Scanning sensitivity. The distance-amplitude curve shall normally be checked at 3 points or more. If any has fallen by 2 dB, everything tested since the last check shall be retested; if it has risen by 2 dB, all recorded signals shall be reassessed.
  - section: C.4
    title: 试块 | Test blocks
  - section: C.4.1
    title: 试块类型 | Types of block
  - number: C.4.1.1
    title: 标准试块 | Standard block
    zh: |
      测试系统性能和校准系统，用 CSK-IA 标准试块。其形状、尺寸在图 C.2 中，此文本缺图。
    en: |
      The CSK-IA standard block is used for performance tests and calibration. Its shape and size are in Figure C.2, lost from this copy.
  - number: C.4.1.2
    title: 对比试块 | Reference block
    zh: |
      爬波和横波都以 BBG 试块作对比试块，形状、尺寸应按图 C.3（此文本缺图）。
      试块的 R1 应接近受检管径（从表 C.3 看是指半径），各试块的适用范围见表 C.3。
      外径达到 325 mm 的管子当作平板检测。
    en: |
      The BBG block is the reference for both creeping and shear waves; its shape and size shall follow Figure C.3 (lost from this copy).
      Its R1 shall be close to the size of the tube tested (its radius, to judge by Table C.3); Table C.3 gives the range of each block.
      Tubes of 325 mm outside diameter or more are tested as flat plate.
  - number: C.4.1.3
    title: 等效试块 | Equivalent blocks
    zh: |
      只要灵敏度达标，可按需要改变或增加对比试块上的人工反射体，也可换用别种等效试块。
    en: |
      Provided that the sensitivity is met, artificial reflectors in the reference block may be rearranged or added as needed, or another equivalent block may be used.
  - section: C.4.2
    title: 制造要求 | Making the blocks
  - number: C.4.2.1
    title: 试块材料 | Block material
    zh: |
      试块材料的声学性能应等同或接近受检工件。
      以直探头检查该材料，不得发现当量达到 φ1 mm 平底孔的缺陷。
    en: |
      The block shall be of material acoustically the same as or close to the work.
      Tested with a straight-beam probe, it shall have no defect equivalent to a φ1 mm flat-bottomed hole or larger.
  - number: C.4.2.2
    title: 其他要求 | Other requirements
    zh: |
      制造试块的其余事项应按 JB/T 8428 和 GB/T 11259。
    en: |
      In other respects blocks shall be made to JB/T 8428 and GB/T 11259.
  - section: C.5
    title: 爬波距离-波幅曲线 | Creeping wave distance-amplitude curve
  - number: C.5.1
    title: 绘制方法 | Plotting
    zh: |
      用 BBG 试块上深 2 mm 或 5 mm 的 φ1 mm 通孔作反射体。
      起点取在探头距孔 10 mm 处，此后每隔 5 mm 取点，到 30 mm 为止，逐点测回波高度，连成 DAC 曲线（图 C.4，此文本缺图）。
      比 DAC 曲线低 10 dB 的是评定线。
    en: |
      The reflector is the φ1 mm through hole 2 mm or 5 mm deep in the BBG block.
      Take the first point with the probe 10 mm from the hole, then one every 5 mm up to 30 mm, and plot the echo heights as the DAC curve (Figure C.4, lost from this copy).
      The evaluation line is 10 dB below the DAC curve.
  - number: C.5.2
    title: 爬波灵敏度 | Creeping wave sensitivity
    zh: |
      扫查所用的灵敏度，至少是评定线在最大声程处的灵敏度。
    en: |
      Scanning sensitivity is at least that of the evaluation line at the longest beam path.
  - section: C.6
    title: 横波距离-波幅曲线 | Shear wave distance-amplitude curve
  - number: C.6.1
    title: 绘制方法 | Plotting
    zh: |
      应以实际使用的探头和仪器在 DL-I 试块上测数据，据此作图。
      曲线包括 DAC 线和评定线，相差 10 dB（图 C.5，此文本缺图）。
      画在荧光屏上时，检测范围内的曲线至少有满刻度的 20% 高。
    en: |
      The curve shall be plotted from readings on the DL-I block with the probe and instrument in use.
      It consists of the DAC line and the evaluation line, 10 dB apart (Figure C.5, lost from this copy).
      If drawn on the screen, the curve is at least 20% of full height throughout the test range.
    errata:
      - kind: conflict
        what: 本附录没有介绍过 DL-I 试块；C.4.1.2 规定横波也用 BBG 试块对比。 | The annex never describes a DL-I block; C.4.1.2 names the BBG block as the reference for shear waves too.
  - number: C.6.2
    title: 横波灵敏度 | Shear wave sensitivity
    zh: |
      扫查所用的灵敏度，至少是评定线在最大声程处的灵敏度。
    en: |
      Scanning sensitivity is at least that of the evaluation line at the longest beam path.
  - section: C.7
    title: 扫查方式 | Scanning
  - section: C.7.1
    title: 爬波检测 | Creeping wave testing
  - number: C.7.1.1
    title: 环焊缝 | Circumferential welds
    zh: |
      探头放在钢管一侧，声束中心线应同焊缝垂直，离焊缝中心 15 mm～20 mm，绕管扫查（图 C.6，此文本缺图）。
      一边平行于焊缝移动，一边还应左右转动 10°～15°。
    en: |
      Place the probe on the tube side, 15 mm to 20 mm from the weld centre; its beam shall be square to the weld. Scan round the tube (Figure C.6, lost from this copy).
      While moving parallel to the weld, it shall also be swivelled 10° to 15° left and right.
    stage: welding
    limits:
      - key: probe-distance
        item: 爬波探头到环焊缝中心的距离 | Distance of a creeping wave probe from the centre of a circumferential weld
        characteristic: process
        unit: mm
        limit: 15 ~ 20
      - key: swivel
        item: 爬波探头的转动角度，环焊缝 | Swivel of a creeping wave probe, circumferential weld
        characteristic: process
        unit: °
        limit: 10 ~ 15
  - number: C.7.1.2
    title: 纵焊缝 | Longitudinal welds
    zh: |
      探头放在钢管的检测面上，声束中心线应同焊缝垂直，离焊缝中心 15 mm～20 mm，走直线扫查（图 C.7，此文本缺图）。
      一边平行于焊缝左右移动，一边还应转动 10°～15°。
    en: |
      Place the probe on the tube's test surface, 15 mm to 20 mm from the weld centre; its beam shall be square to the weld. Scan in a straight line (Figure C.7, lost from this copy).
      While moving to and fro parallel to the weld, it shall also be swivelled 10° to 15°.
    stage: welding
    limits:
      - key: probe-distance
        item: 爬波探头到纵焊缝中心的距离 | Distance of a creeping wave probe from the centre of a longitudinal weld
        characteristic: process
        unit: mm
        limit: 15 ~ 20
      - key: swivel
        item: 爬波探头的转动角度，纵焊缝 | Swivel of a creeping wave probe, longitudinal weld
        characteristic: process
        unit: °
        limit: 10 ~ 15
  - section: C.7.2
    title: 横波检测 | Shear wave testing
  - number: C.7.2.1
    title: 扫查路线 | Scan pattern
    zh: |
      斜探头应同焊缝中心线垂直，在检测面上走锯齿形或矩形路线（图 C.8，此文本缺图）。
    en: |
      The angle probe shall be square to the weld centreline, and follow a zigzag or rectangular path on the test surface (Figure C.8, lost from this copy).
  - number: C.7.2.2
    title: 移动范围 | Probe travel
    zh: |
      前后移动的距离应足以扫到接头的整个截面。
      一边垂直于焊缝前后移动，一边还应左右转动 10°～15°。
    en: |
      The probe shall travel far enough back and forth to cover the joint's whole section.
      While moving square to the weld, it shall also be swivelled 10° to 15° left and right.
    stage: welding
    unit: °
    limits:
      - key: swivel
        item: 横波斜探头的转动角度 | Swivel of a shear wave angle probe
        characteristic: process
        limit: 10 ~ 15
  - section: C.8
    title: 缺陷定量检测 | Sizing defects
  - number: C.8.1
    title: 缺陷定量检测要求 | Defects to size
    zh: |
      凡回波不低于评定线的缺陷，都应测出位置、最高波幅和当量。
    en: |
      For every defect whose echo reaches the evaluation line, its position, peak amplitude and equivalent size shall be found.
  - number: C.8.2
    title: 缺陷位置测定 | Position
    zh: |
      回波最高的地方，应定为缺陷的位置。
    en: |
      A defect's position shall be taken as where its echo peaks.
  - number: C.8.3
    title: 缺陷最大反射波幅的测定 | Peak amplitude
    zh: |
      把探头移到回波最高处，读出波幅，看它落在距离-波幅曲线的哪个区。
    en: |
      Move the probe to the peak echo, read its amplitude, and see which zone of the distance-amplitude chart it falls in.
  - section: C.8.4
    title: 缺陷定量 | Size
  - number: C.8.4.1
    title: 当量尺寸 | Equivalent size
    zh: |
      当量应从距离-波幅曲线上查得，或同试块对比得出。
    en: |
      Equivalent size shall be found from the distance-amplitude curve or by comparison with a block.
  - number: C.8.4.2
    title: 指示长度 | Indicated length
    zh: |
      回波在评定线以上时，指示长度 ΔL 这样测：
      a) 只有单个高点：6 dB 法。
      b) 峰值起伏、有多个高点：端点 6 dB 法。
    en: |
      For an echo above the evaluation line, the indicated length ΔL is measured thus:
      a) With a single peak: the 6 dB drop method.
      b) With a varying echo and several peaks: the 6 dB drop from the end peaks.
  - section: C.8.5
    title: 缺陷评定 | Assessing defects
  - number: C.8.5.1
    title: 危害性缺陷 | Harmful defects
    zh: |
      信号高过评定线，应留意它像不像裂纹等危害性缺陷。
      拿不准时，应换 K 值、加检测面、看动态波形，再结合结构和工艺来判断；或者配合别的检测方法综合判断。
    en: |
      A signal above the evaluation line shall be examined for signs of a crack or other harmful defect.
      In doubt, it shall be judged by changing the K value, adding test surfaces and watching the echo dynamics, in the light of the structure and process; or with the help of other test methods.
  - number: C.8.5.2
    title: 短缺陷 | Short defects
    zh: |
      指示长度不足 5 mm 的，算作 5 mm。
    en: |
      An indicated length under 5 mm counts as 5 mm.
  - number: C.8.5.3
    title: 相邻缺陷 | Neighbouring defects
    zh: |
      同一直线上的两个相邻缺陷，若间距比较短的那个还小，应并作一条，指示长度取两者之和。
    en: |
      Two neighbouring defects in line, closer together than the length of the shorter, shall count as one, whose indicated length is the sum of theirs.
  - section: C.9
    title: 质量评定 | Quality assessment
  - number: C.9.1
    title: 评定与报告 | Assessment and report
    zh: |
      接头质量按缺陷的类型、波幅和指示长度评定，并出检验报告（格式可参照表 C.4）。
    en: |
      The joint is assessed by the type, amplitude and indicated length of its defects, and a report is issued (for a form, see Table C.4).
  - number: C.9.2
    title: 不允许的缺陷 | Unacceptable defects
    zh: |
      符合任一条即为不允许：
      a) 检测人员能认定它是危害性缺陷，如裂纹、未焊透、未熔合、密集性缺陷。
      b) 波幅过高：爬波高过横通孔的 DAC + 14 dB，横波高过横通孔的 DAC - 4 dB。
      c) 波幅高过评定线，同时累计指示长度超过 5 mm。
    en: |
      A defect is unacceptable in any of these cases:
      a) The tester can identify it as harmful, such as a crack, incomplete penetration, lack of fusion or a cluster.
      b) Its echo is above the side-drilled hole DAC + 14 dB with creeping waves, or DAC - 4 dB with shear waves.
      c) Its echo is above the evaluation line and the summed indicated length exceeds 5 mm.
    stage: welding
    limits:
      - key: creeping-amplitude
        item: 爬波缺陷波幅（相对 DAC） | Defect echo against the DAC, creeping wave
        characteristic: weld-imperfection
        unit: dB
        limit: ≤ 14
      - key: shear-amplitude
        item: 横波缺陷波幅（相对 DAC） | Defect echo against the DAC, shear wave
        characteristic: weld-imperfection
        unit: dB
        limit: ≤ -4
      - key: length
        item: 高过评定线的缺陷的累计指示长度 | Summed indicated length of defects above the evaluation line
        characteristic: weld-imperfection
        unit: mm
        limit: ≤ 5
    audit:
      - figures: [19, 100005, 2017, 10, 880, 1230, 16, 3, 91, 155198, 469, 25.00]
        reason: The publisher's colophon follows this last clause.
