chapter: 6
title: 制作与装配 | Fabrication and fit-up
clauses:
  - section: 6.1
    title: 放样 | Layout
  - number: 6.1.1
    title: 放样要考虑的因素 | What layout allows for
    zh: |
      放样应以设计图和加工工艺为依据，并应顾及：
      - 流锌孔；
      - 焊接变形和加工余量；
      - 零件间的装配间隙；
      - 挂线金具、螺栓会不会碰到塔材；
      - 防坠落装置等。
      钢管相贯处的焊接部位，合理安排渐变坡口。
    en: |
      Layout shall follow the design drawings and the fabrication process, and shall allow for:
      - zinc drain holes;
      - welding distortion and machining allowance;
      - fit-up gaps between parts;
      - clashes of conductor fittings and bolts with the steelwork;
      - fall-arrest devices and the like.
      Where tubes intersect and are welded, provide a suitable gradually changing groove.
  - number: 6.1.2
    title: 流锌孔、通气孔和过焊孔 | Drain, vent and weld access holes
    zh: |
      放样应把流锌孔、过焊孔安排在合理位置。
      焊后会围成超过 200 mm × 200 mm 的密闭腔时，应留镀锌通气孔。
      通气孔和流锌孔不宜开在主要承载构件上。
      这几种孔都应经设计单位同意才开。
    en: |
      Layout shall place zinc drain holes and weld access holes sensibly.
      A closed cavity larger than 200 mm × 200 mm formed by welding shall have a galvanising vent hole.
      Vent and drain holes should not be made in main load-bearing members.
      All these holes shall have the designer's consent.
  - number: 6.1.3
    title: 加劲板切角 | Clipping stiffener corners
    zh: |
      加劲板焊到板式平面法兰或连接板上，如可能出现十字焊缝，经设计单位同意可把加劲板切角。
    en: |
      Where welding a stiffener to a flat flange or gusset plate could make welds cross, its corner may be clipped, with the designer's consent.
  - number: 6.1.4
    title: 切角的形状和大小 | Shape and size of clips
    zh: |
      流锌孔、过焊孔和加劲板的切角，可切成直线，也可切成弧形；其大小宜足以让钢板端头绕焊封闭。
      镀锌工艺孔可兼作过焊孔，也可分开设置。无论哪种，宜使主焊缝贯通、端部能封焊、锌液能流出。
    en: |
      Drain holes, weld access holes and stiffener clips may be cut straight or curved, and should be large enough for the weld to be returned round the plate end.
      One hole may serve for both galvanising and weld access, or they may be separate. Either way the main weld should run through, the ends should be sealable by welding, and the zinc should drain.
  - number: 6.1.5
    title: 异面角造成的间隙 | Gaps from out-of-plane angles
    zh: |
      异面角使构件间出现 2 mm 以上间隙的，放样应考虑火曲、开角或合角。
      如因此要割缝或割豁口，把非焊接件改成焊接件，应先经设计单位同意。
    en: |
      Where an out-of-plane angle leaves a gap of 2 mm or more between members, layout shall consider hot bending, or opening or closing the angle.
      If that turns an unwelded piece into a welded one (by slitting or notching), the designer's consent shall come first.
  - number: 6.1.6
    title: 构件端头避开焊缝 | Member ends clear of welds
    zh: |
      放样应考虑构件怎样装到连接板上，构件不应压住焊缝。
      端头宜离开焊缝边缘 5 mm～10 mm。
    en: |
      Layout shall allow for how members fit to gusset plates; a member shall not sit on a weld.
      Its end should be 5 mm to 10 mm from the edge of the weld.
    stage: marking
    unit: mm
    limits:
      - key: end-to-weld
        item: 构件端头到焊缝边缘的距离（宜） | Member end to weld edge (recommended)
        characteristic: other-size
        limit: 5 ~ 10
  - number: 6.1.7
    title: 附属设施的长条孔 | Slotted holes for attachments
    zh: |
      爬梯、走道等附属设施接到塔体上，可用长条螺栓孔，其长度宜取 2 倍孔径。
    en: |
      Ladders, walkways and other attachments may be bolted to the tower through slotted holes, whose length should be 2 times the hole diameter.
    stage: marking
    unit: mm
    limits:
      - key: slot-length
        item: 附属设施长条孔的孔长（宜） | Length of a slotted hole for an attachment (recommended)
        characteristic: other-size
        words: 宜为孔径的 2 倍 | Should be 2 times the hole diameter
  - number: 6.1.8
    title: 样板偏差 | Template tolerance
    zh: |
      样板的尺寸、任意两孔间的孔距、孔中心位置，偏差都应在 ±0.5 mm 以内。
    en: |
      A template's dimensions, the distance between any two of its holes and its hole centres shall each be within ±0.5 mm.
    stage: marking
    unit: mm
    limits:
      - key: size
        item: 样板尺寸 | Template dimensions
        characteristic: template-size
        limit: ±0.5
      - key: hole-spacing
        item: 样板上任意两孔的孔距 | Distance between any two template holes
        characteristic: template-size
        limit: ±0.5
      - key: hole-centre
        item: 样板孔中心 | Template hole centre
        characteristic: template-size
        limit: ±0.5
  - number: 6.1.9
    title: 法兰方向 | Flange orientation
    zh: |
      法兰朝哪个方向安装，应在放样图上标明。
    en: |
      Layout drawings shall show which way each flange plate is installed.
  - section: 6.2
    title: 制作 | Making parts
  - number: 6.2.1
    title: 加工允许偏差 | Tolerances on parts
    zh: |
      - 零件尺寸应符合表 2。
      - 钢板、圆钢的端面倾斜应符合表 3。
      - 钢管下料的端面倾斜应符合表 4。
      - 角钢清根、铲背和坡口应符合表 5。
    en: |
      - Part sizes shall meet Table 2.
      - End squareness of plate and round bar shall meet Table 3.
      - End squareness of cut tubes shall meet Table 4.
      - Angle root removal, heel rounding and grooves shall meet Table 5.
  - number: 6.2.2
    title: 切割方法 | Cutting methods
    zh: |
      切割区的铁锈、油污等应先清净。
      锯切、剪切、氧-乙炔切割、等离子切割等方法，视零件的材质、形状和厚度选定。
      剪切厚度的上限和冷加工环境温度的下限见表 6。
      用于严寒地区的塔材，冷剪厚度应从严控制；必要时应检查并修磨切割面。
      环形板、变坡连接板一类异形件宜首选数控切割；相贯线宜用数控相贯切割机。
    en: |
      Rust, oil and the like shall first be cleaned from the cutting zone.
      Choose sawing, shearing, oxy-acetylene cutting, plasma cutting or another method to suit the part's steel, shape and thickness.
      Table 6 gives the greatest thickness for shearing and the lowest air temperature for cold work.
      For towers in severely cold regions the cold-sheared thickness shall be strictly controlled, and cut faces shall be inspected and ground where necessary.
      Irregular parts such as ring plates and slope-change gusset plates should preferably be CNC cut; tube intersection profiles should be cut on a CNC profiling machine.
  - number: 6.2.3
    title: 切割面质量 | Quality of cut faces
    zh: |
      断面不得有裂纹，缺棱不得超过 1.0 mm。
      边缘的熔瘤、飞溅等应除去。
      切割面应达到 I 级：氧-乙炔切割按 JB/T 10045.3，等离子切割按 JB/T 10045.4。
      切割边、剪切毛刺和撕裂棱在必要时修磨。
    en: |
      A cut face shall have no cracks, and no edge loss over 1.0 mm.
      Dross, spatter and the like shall be removed from the edges.
      Cut faces shall reach class I: of JB/T 10045.3 for oxy-acetylene cutting, and of JB/T 10045.4 for plasma cutting.
      Grind cut edges, shearing burrs and torn edges where necessary.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 切割断面的缺棱 | Edge loss on a cut face
        characteristic: notch
        limit: ≤ 1.0
      - key: crack
        item: 切割断面的裂纹 | Cracks in a cut face
        characteristic: appearance
        limit: none
  - number: 6.2.4
    title: 钢管开槽方法 | Slotting tubes
    zh: |
      开槽宜首选专用开槽机或数控切割机。
      用冲裁模具定位冲槽时，应设法让槽根圆滑过渡，不出裂纹。
      开槽的厚度和最低环境温度应符合表 6。
      也可借靠模定位，用手工火焰或等离子切出槽口。
    en: |
      Slots should preferably be made on a slotting machine or a CNC cutter.
      When a slot is punched with a locating die, steps shall be taken to round its root smoothly and avoid cracks.
      The thickness slotted and the lowest air temperature shall meet Table 6.
      Slots may also be cut by hand with flame or plasma against a guide.
  - number: 6.2.5
    title: 开槽位置与偏差 | Slot position and tolerance
    zh: |
      槽口应尽量不落在钢管纵缝上。
      切割面应平直，根部避免割过头。
      开槽偏差应符合表 7。
    en: |
      A slot shall keep off the tube's longitudinal seam as far as possible.
      Its faces shall be flat and straight, without overcutting at the root.
      Deviations shall meet Table 7.
  - number: 6.2.6
    title: 插板的弯曲 | Bending insert plates
    zh: |
      U 形和 C 形插板宜热弯：温度 800 °C～950 °C，弯后自然冷却。
      热弯之前应做验证试验，证实弯后材料性能仍然合格。
      如果冷弯，厚度、温度和弯曲半径应符合表 8。
    en: |
      U-shaped and C-shaped insert plates should be bent hot, at 800 °C to 950 °C, and left to cool naturally.
      A proving test shall first show that the steel's properties are still acceptable after hot bending.
      For cold bending, the thickness, temperature and bend radius shall meet Table 8.
    stage: part
    unit: °C
    limits:
      - key: hot-bending
        item: U 形、C 形插板的热弯温度 | Hot-bending temperature of U and C insert plates
        characteristic: forming-temperature
        note: 弯后自然冷却 | Cool naturally afterwards
        limit: 800 ~ 950
  - number: 6.2.7
    title: 制弯前的准备 | Before bending
    zh: |
      为防止弯裂，制弯之前应：
      - 除去受拉面上的毛刺、撕裂棱、缺棱等；
      - 定好工艺和工装模具等；
      - 编写专项技术措施。
    en: |
      To avoid cracking, the following shall be done before bending:
      - clear burrs, torn edges, edge loss and the like from the tension face;
      - settle the process, tooling and dies;
      - write specific technical measures.
  - number: 6.2.8
    title: 弯曲后的质量 | Quality after bending
    zh: |
      弯过的边缘应过渡圆滑。
      弯曲面上不应出现裂纹，也不应有明显褶皱、凹面或损伤。
      划痕不应深于 0.5 mm。
      弯曲件的孔位误差至多 1 mm。
    en: |
      Bent edges shall blend smoothly.
      The bent surface shall have no cracks, and no obvious wrinkles, dents or damage.
      Scratches shall be no deeper than 0.5 mm.
      Holes in a bent part are at most 1 mm out of position.
    stage: part
    unit: mm
    limits:
      - key: scratch
        item: 弯曲面划痕深度 | Scratch depth on a bent surface
        characteristic: surface-damage
        limit: ≤ 0.5
      - key: hole-position
        item: 弯曲零件的孔位误差 | Hole position error in a bent part
        characteristic: position
        limit: ≤ 1
  - number: 6.2.9
    title: 制孔方法 | Holing methods
    zh: |
      孔可冲可钻；各牌号能冲孔的厚度上限见表 6。
      用于严寒地区的塔材，冲孔厚度应从严控制，设法防止冲孔面翘曲和孔壁撕裂，每个孔周围的毛刺都要磨掉。
      挂线孔一律应钻制。
      螺栓孔不应用火焰或等离子割出。
    en: |
      Holes may be punched or drilled; Table 6 gives the greatest thickness that may be punched in each grade.
      For towers in severely cold regions the punched thickness shall be strictly controlled, with steps against warping of the face and tearing of the hole wall, and burrs ground from round every hole.
      All conductor attachment holes shall be drilled.
      Bolt holes shall not be flame cut or plasma cut.
  - number: 6.2.10
    title: 制孔质量 | Quality of holes
    zh: |
      制孔不得使零件明显变形，也不得在孔周留下明显凹面。
      毛刺超过 0.3 mm 的应除去。
      孔的偏差应符合表 9。
    en: |
      Holing shall leave no obvious distortion of the part and no obvious dishing round the hole.
      Burrs over 0.3 mm shall be removed.
      Deviations of holes shall meet Table 9.
    stage: part
    unit: mm
    limits:
      - key: burr
        item: 孔边残留毛刺 | Burr left at a hole
        characteristic: other-size
        limit: ≤ 0.3
  - number: 6.2.11
    title: 不得补焊的缺陷 | Faults that may not be weld-repaired
    zh: |
      钢板弯裂、钢管的槽开错、孔打错等，都不允许靠补焊来修。
    en: |
      Bending cracks in plate, wrongly cut tube slots, misplaced holes and the like shall not be repaired by welding.
  - section: 6.3
    title: 矫正 | Straightening
  - number: 6.3.1
    title: 冷矫正的限制 | Limits on cold straightening
    zh: |
      塔身和横担的主材，在热浸镀锌之前不得冷矫正。
      其余构件可以冷矫正，条件是弯曲度不足 10°。
      - 环境不到 0 °C：Q420 和更高等级的钢不得冷矫正。
      - 环境不到 -10 °C：任何材料都不得冷矫正。
    en: |
      Main members of the tower body and cross-arms shall not be cold straightened before hot-dip galvanising.
      Other members may be cold straightened if bent by less than 10°.
      - Below 0 °C air temperature, Q420 and higher grades shall not be cold straightened.
      - Below -10 °C, no material shall be cold straightened.
    stage: part
    unit: °C
    limits:
      - key: bend
        item: 可冷矫正的弯曲度（塔身、横担主材除外） | Bend that may be cold straightened (not body or cross-arm main members)
        characteristic: angle
        unit: °
        limit: < 10
      - key: cold-q420
        item: 冷矫正的环境温度，Q420 及以上 | Air temperature for cold straightening, Q420 and above
        characteristic: environment
        limit: ≥ 0
      - key: cold-any
        item: 冷矫正的环境温度，任何钢材的底线 | Air temperature for cold straightening, floor for any steel
        characteristic: environment
        note: 较高的牌号另有更严的限值，见表 6 | Higher grades have stricter limits in Table 6
        limit: ≥ -10
    errata:
      - kind: conflict
        cells: [cold-any]
        what: 单看本条，Q345、Q390 到 -10 °C 仍可冷矫正；表 6 对它们只允许到 -5 °C。 | By this clause alone Q345 and Q390 could be cold straightened down to -10 °C; Table 6 stops them at -5 °C.
        reading: 取 -5 °C，两处都满足。 | Use -5 °C, which meets both.
  - number: 6.3.2
    title: 热矫正的工艺验证 | Proving hot straightening
    zh: |
      应先通过验证试验定下热矫正工艺，并写成工艺指导书，再做热矫正。
    en: |
      Before hot straightening, the process shall be settled by a proving test and written up as a work instruction.
  - number: 6.3.3
    title: 热矫正温度 | Hot-straightening temperature
    zh: |
      加热不应高于 900 °C，矫正完应让其自然冷却。
      温度宜用远红外测温仪或别的专用测温仪监测。
    en: |
      Heating shall not exceed 900 °C, and the steel shall cool naturally afterwards.
      The temperature should be monitored with a far-infrared or other purpose-made thermometer.
    stage: part
    unit: °C
    limits:
      - key: hot-straightening
        item: 热矫正加热温度 | Hot-straightening temperature
        characteristic: straightening-temperature
        note: 矫正后应自然冷却 | The steel shall cool naturally afterwards
        limit: ≤ 900
  - number: 6.3.4
    title: 矫正后的表面 | Surface after straightening
    zh: |
      矫正不应留下明显凹面或损伤；划痕不应深于 0.5 mm。
    en: |
      Straightening shall leave no obvious dents or damage, and no scratch deeper than 0.5 mm.
    stage: part
    unit: mm
    limits:
      - key: scratch
        item: 矫正后的划痕深度 | Scratch depth after straightening
        characteristic: surface-damage
        limit: ≤ 0.5
  - number: 6.3.5
    title: 不重复加热 | No reheating
    zh: |
      热矫正未达要求的，不应再加热同一位置。
    en: |
      If hot straightening falls short, the same spot shall not be heated again.
    errata:
      - kind: ocr
        what: 此文本作“不应用同一位置”，文句不通。 | This copy has 不应用同一位置, which is ungrammatical.
        reading: '“用”当为“在”。 | Read 在 for 用: not at the same spot.'
  - number: 6.3.6
    title: 镀锌后的矫正 | Straightening after galvanising
    zh: |
      镀锌以后再矫正，不得伤及锌层。
    en: |
      Straightening after galvanising shall not damage the zinc coating.
  - section: 6.4
    title: 装配 | Fit-up
  - number: 6.4.1
    title: 工装与定位 | Fixtures and tacking
    zh: |
      钢管构件宜在专用设备、工装或模具上装配。
      同样的构件应使用同一装配基准。
      位置尺寸定好后宜用定位焊固定，定位焊宜在工作台上做。
      工作台应足够刚，使装配精度和互换性有保证。
    en: |
      Tubular members should be fitted up on dedicated equipment, fixtures or jigs.
      Identical members shall share the same datum.
      Once positioned, parts should be fixed by tack welds, which should be made on a work table.
      The table shall be stiff enough to ensure accuracy and interchangeability.
  - number: 6.4.2
    title: 环形板与连接板 | Ring plates and gusset plates
    zh: |
      装连接板和环形板宜用靠模定位。
      两处都应留适当间隙：环形板到钢管，环形板到连接板。
      环形板的拼接处应平整。
    en: |
      Gusset plates and ring plates should be located with a guide template.
      A ring plate shall have a suitable gap to the tube and to the gusset plates.
      Its splices shall be flat.
  - number: 6.4.3
    title: 钢管与法兰 | Tube to flange
    zh: |
      带颈法兰：应用胎具装配，法兰宜以销子定位，钢管应以轴心线为基准。
      板式平面法兰：管与法兰的间隙应均匀，插入深度应按设计。设计没有要求的，钢管应至少插入法兰厚度的 1/2，并能满足焊缝尺寸。
    en: |
      Necked flanges: a jig shall be used, the flange should be located by pins, and the tube's datum shall be its axis.
      Flat flanges: the gap between tube and flange shall be even, and the insertion depth shall be as designed. If the design gives none, the tube shall enter at least 1/2 of the flange thickness and leave room for the weld size required.
    stage: fit-up
    unit: mm
    variables:
      t: 法兰厚度 | Flange thickness | thickness
    limits:
      - key: insertion
        item: 钢管插入板式平面法兰的深度 | Insertion of a tube into a flat flange
        characteristic: other-size
        note: 设计无要求时；还要满足焊缝尺寸 | Where the design gives none; the weld size is also to be met
        limit: ≥ t/2
  - number: 6.4.4
    title: 装配间隙 | Fit-up gaps
    zh: |
      焊接件的装配间隙应按焊接工艺控制，不过大也不过小。
      无论何时，都不应往间隙或坡口里塞入填塞物再焊。
    en: |
      Fit-up gaps shall be controlled to the welding procedure, neither too wide nor too tight.
      In no case shall filler pieces be put into a gap or groove and welded over.
    errata:
      - kind: ocr
        what: 此文本作“不应用焊接件装配间隙”，文句不通。 | This copy has 不应用焊接件装配间隙, which is ungrammatical.
        reading: '“用”当为“在”。 | Read 在 for 用: not in the gap.'
  - number: 6.4.5
    title: 装配允许偏差 | Fit-up tolerances
    zh: |
      装配偏差应符合表 10。
      下料偏大的构件不应硬装，也不应随意切割。
    en: |
      Fit-up deviations shall meet Table 10.
      A member cut oversize shall not be forced into place or trimmed at will.
