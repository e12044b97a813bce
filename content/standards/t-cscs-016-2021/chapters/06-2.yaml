chapter: 6
clauses:
  - section: 6.6
    title: 成型 | Forming
  - number: 6.6.1
    title: 成型方法 | Forming methods
    zh: |
      零件可用机械方法成型、热加工成型，或两者联合成型等。
    en: |
      Parts may be formed mechanically, by hot working, by both together, or by other methods.
  - number: 6.6.2
    title: 热加工成型 | Hot forming
    zh: |
      1. 加热温度宜按碳含量选定：低合金高强度结构钢宜为 900 °C～1000 °C，碳素结构钢宜为 1000 °C～1100 °C。
      2. 碳素结构钢降到 700 °C、低合金高强度结构钢降到 800 °C，就应停止加工。
      3. 以热处理状态交货的钢材宜冷成型；若热成型，应避开回火脆性温度区。低合金高强度结构钢应让其自然冷却。
      4. 屈服强度达到 460 MPa 的钢材宜冷成型。
      5. 温度应均匀，热加工不应反复进行。
      6. 冷却到 200 °C～400 °C 这一区间时，捶打、弯曲、成型一律严禁。
    en: |
      1. The heating temperature should suit the carbon content. It should be 900 °C to 1000 °C for high-strength low-alloy structural steel, and 1000 °C to 1100 °C for carbon structural steel.
      2. Work shall stop when carbon structural steel has cooled to 700 °C, or high-strength low-alloy structural steel to 800 °C.
      3. Steel delivered heat-treated should be formed cold. If it is formed hot, its temper-embrittlement range shall be avoided. High-strength low-alloy structural steel shall cool naturally.
      4. Steel with a yield strength of 460 MPa or more should be formed cold.
      5. The temperature shall be even, and hot working shall not be repeated.
      6. Steel that has cooled to 200 °C to 400 °C must never be hammered, bent or formed.
    stage: part
    unit: °C
    limits:
      - key: heat-low-alloy
        item: 低合金高强度结构钢的加热温度 | Heating temperature, high-strength low-alloy steel
        characteristic: forming-temperature
        limit: 900 ~ 1000
        note: 推荐值（宜） | Recommended (should)
      - key: heat-carbon
        item: 碳素结构钢的加热温度 | Heating temperature, carbon structural steel
        characteristic: forming-temperature
        limit: 1000 ~ 1100
        note: 推荐值（宜） | Recommended (should)
      - key: finish-carbon
        item: 碳素结构钢结束加工的温度 | Finishing temperature, carbon structural steel
        characteristic: forming-temperature
        limit: ≥ 700
      - key: finish-low-alloy
        item: 低合金高强度结构钢结束加工的温度 | Finishing temperature, high-strength low-alloy steel
        characteristic: forming-temperature
        limit: ≥ 800
      - key: no-working
        item: 冷却中捶打、弯曲、成型时的温度 | Temperature for any hammering, bending or forming during cooling
        characteristic: forming-temperature
        limit: < 200 or > 400
        note: 200 °C～400 °C 严禁作业；结束加工的温度另行适用 | Never between 200 °C and 400 °C; the finishing temperatures apply as well
  - number: 6.6.3
    title: 钢管弯曲成型 | Bending tubes
    zh: |
      1. 热弯可用中频或高频弯管机，温度应按第 6.6.2 条控制。
      2. 冷弯应分级渐进、逐步弯成，分级视弯曲半径、矢高和径厚比而定。
      3. 弯好的钢管表面不应有明显波纹，局部的凹凸不应超过 1.5 mm。
      4. 弯管的偏差应满足表 6.6.3。
    en: |
      1. Hot bending may use a medium- or high-frequency tube bender. The temperature shall follow clause 6.6.2.
      2. Cold bending shall go in gradual stages, chosen by the bend radius, the rise and the ratio of diameter to thickness.
      3. A bent tube shall show no obvious ripples. Local bumps and hollows shall not exceed 1.5 mm.
      4. Bent tubes shall meet Table 6.6.3.
    stage: part
    unit: mm
    limits:
      - key: bumps
        item: 弯管表面的局部凹凸 | Local bumps and hollows on a bent tube
        characteristic: surface-damage
        limit: ≤ 1.5
  - number: 6.6.4
    title: 钢板滚圆 | Rolling plate into tubes
    zh: |
      钢板滚圆可以卷制，也可以压制。
      1. 滚圆机的压下量应按板厚确定。
      2. 滚圆机本身不能预弯的，板的两端应另行预弯。
      3. 弧度应用样板检查，样板到管内壁的间隙应满足表 6.6.4。
      4. 对口错边不应超过壁厚的 1/10，也不应超过 3.0 mm。
      5. 卷制、压制过程中不得靠锤击来矫正钢板。
    en: |
      Plate may be rolled or pressed into a round.
      1. The roll feed shall be set by the plate thickness.
      2. If the rolls cannot pre-bend, both ends of the plate shall be pre-bent separately.
      3. The curve shall be checked with a template. Its gap to the inside wall shall meet Table 6.6.4.
      4. Misalignment at the seam shall not exceed 1/10 of the wall thickness, nor 3.0 mm.
      5. The plate shall not be corrected by hammering during rolling or pressing.
    stage: fit-up
    unit: mm
    variables:
      t: 壁厚 | Wall thickness | thickness
    limits:
      - key: misalignment
        item: 对口错边量 | Misalignment at the seam
        characteristic: misalignment
        limit: ≤ min(t/10, 3.0)
  - number: 6.6.5
    title: 钢板折弯 | Folding plate
    zh: |
      1. 折弯 20 mm 及更厚的钢板时，板两端位于折弯区的端面应磨光，上下棱边应倒成 3 mm～5 mm 的圆角，不应留有任何凹棱缺陷。
      2. 厚板热折弯的温度应按第 6.6.2 条控制。
    en: |
      1. For folding plate 20 mm thick or more, the edge faces at both ends of the bend zone shall be ground smooth. Their top and bottom corners shall be rounded to 3 mm to 5 mm, with no nicks or ridges at all.
      2. When thick plate is folded hot, the temperature shall follow clause 6.6.2.
    stage: part
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: edge-radius
        item: 折弯区上下板边的圆角 | Rounding of the plate corners in the bend zone
        characteristic: edge-radius
        limit:
          t ≥ 20: 3 ~ 5
  - number: 6.6.6
    title: 冷弯曲的半径与矢高 | Radius and rise in cold bending
    zh: |
      冷弯型钢时，曲率半径不应小于、弯曲矢高不应大于表 6.6.6 的值。
    en: |
      In cold bending of sections, the radius shall be no less, and the rise no more, than Table 6.6.6 gives.
  - number: 6.6.7
    title: 风电塔架筒节成型 | Forming wind tower shell courses
    zh: |
      1. 应顺着钢板的轧制方向卷制。预弯分多次下压完成，样板到筒内壁的间隙不应超过 3.0 mm。
      2. 纵缝对接的错边不应超过 2.0 mm。
      3. 卷成的筒节应满足表 6.6.7。
      4. 纵缝焊完后应回卷板机复圆，再用样板复测，此时间隙不应超过 2.0 mm。任一截面的圆度不应超过 0.05D，D 是筒节外径（此值存疑）。
      5. 筒节之间宜按外边对齐。对口错边不应超过 0.1t，也不应超过 2.0 mm，t 取较薄一侧的板厚。
    en: |
      1. Plate shall be rolled up along its mill rolling direction. Pre-bending is done in several presses, and the gap between template and inside wall shall not exceed 3.0 mm.
      2. Misalignment at the longitudinal butt seam shall not exceed 2.0 mm.
      3. A rolled course shall meet Table 6.6.7.
      4. Once the longitudinal seam is welded, the course shall be re-rounded in the rolls and checked again with the template. The gap shall then not exceed 2.0 mm. Roundness at any cross-section shall not exceed 0.05D, where D is the outside diameter (this figure is doubtful).
      5. Courses should be butted with their outer faces flush. Misalignment shall not exceed 0.1t, nor 2.0 mm, where t is the thinner plate.
    stage: part
    unit: mm
    variables:
      D: 筒节外径 | Outside diameter of the course | diameter
      t: 较薄板厚度 | Thickness of the thinner plate | thickness
    limits:
      - key: prebend-gap
        item: 预弯时样板与筒内壁的间隙 | Template gap at pre-bending
        characteristic: profile-gap
        limit: ≤ 3.0
      - key: long-seam
        item: 纵缝错边量 | Misalignment at the longitudinal seam
        characteristic: misalignment
        stage: fit-up
        limit: ≤ 2.0
      - key: reround-gap
        item: 复圆后样板与筒内壁的间隙 | Template gap after re-rounding
        characteristic: profile-gap
        limit: ≤ 2.0
      - key: roundness
        item: 筒体任一截面的圆度 | Roundness at any cross-section
        characteristic: roundness
        limit: doubtful ≤ 0.05 D
      - key: girth-seam
        item: 筒节对接的对口错边量 | Misalignment between courses
        characteristic: misalignment
        stage: fit-up
        limit: ≤ min(0.1 t, 2.0)
    errata:
      - kind: misprint
        cells: [roundness]
        what: 圆度 0.05D 对直径 4 m 的筒节就是 200 mm，而同一款的样板间隙只许 2.0 mm，表 6.6.7 的直径偏差至多 ±5.0 mm。 | A roundness of 0.05D is 200 mm on a 4 m shell, yet the same item allows a template gap of only 2.0 mm, and Table 6.6.7 holds the diameter to ±5.0 mm.
        reading: 可能漏了一个零，应为塔筒常用的 0.005D。 | Probably 0.005D, the usual figure for tower shells, with a zero dropped.
        unverified: true
  - number: 6.6.8
    title: 输电铁塔的制弯、制管与法兰 | Bending, tube-making and flange plates for transmission towers
    zh: |
      输电线路铁塔的角钢、钢管弯曲成型时：
      1. 边缘的过渡应圆滑。裂纹、折皱、凹面、损伤都不应出现，划痕不应深于 0.5 mm。
      2. 最薄处的厚度，角钢不应低于原公称厚度的 70%，钢管不应低于 90%。
      3. 钢管制弯应满足表 6.6.8-1。
      4. 钢板制管应满足表 6.6.8-2。
      5. 带颈法兰应为全平面接触式，接触面的粗糙度 Ra ≤ 6.3 µm，尺寸应满足表 6.6.8-3。
      6. 平面法兰的尺寸应满足表 6.6.8-4。
      7. 锻造法兰在制作中不得补焊。
    en: |
      When angles and tubes for transmission line towers are bent:
      1. Edges shall blend smoothly. There shall be no cracks, wrinkles, hollows or damage, and no scratch deeper than 0.5 mm.
      2. At its thinnest, an angle shall keep at least 70% of its nominal thickness, and a tube at least 90%.
      3. Bent tubes shall meet Table 6.6.8-1.
      4. Tubes made from plate shall meet Table 6.6.8-2.
      5. A necked flange plate shall be of the full-face contact type, with a contact face of roughness Ra ≤ 6.3 µm. Its sizes shall meet Table 6.6.8-3.
      6. The sizes of a flat flange plate shall meet Table 6.6.8-4.
      7. A forged flange plate shall not be repaired by welding during manufacture.
    stage: part
    unit: mm
    variables:
      t: 原公称厚度 | Original nominal thickness | thickness
    limits:
      - key: scratch
        item: 制弯后的划痕深度 | Scratch depth after bending
        characteristic: surface-damage
        limit: ≤ 0.5
      - key: thinnest-angle
        item: 角钢制弯后最薄处的厚度 | Least thickness of a bent angle
        characteristic: thickness
        limit: ≥ 70% t
      - key: thinnest-tube
        item: 钢管制弯后最薄处的厚度 | Least thickness of a bent tube
        characteristic: thickness
        limit: ≥ 90% t
      - key: flange-roughness
        item: 带颈法兰接触面粗糙度 Ra | Roughness Ra of the contact face of a necked flange plate
        characteristic: roughness
        unit: µm
        limit: ≤ 6.3
  - number: 6.6.9
    title: 核电钢制安全壳成型 | Forming steel containment vessels
    zh: |
      压水堆核电厂的钢制安全壳：
      1. 材料成型之后，冲击韧性应仍满足设计和国家现行标准。
      2. 壳体冷成型使最外边缘的延伸率超过 5% 的，应做消除应力处理。
      3. 任一横截面上，最大内径减最小内径不应超过公称内径的 1%。开孔所在截面，此差值不应超过公称内径的 1% 加上开孔内径的 2%。示意图（图 6.6.9）已缺失。
      4. 成型的封头应满足表 6.6.9-1。
      5. 完工焊缝的错边不应超出表 6.6.9-2。
      6. 焊缝的过渡应平滑，斜度不应陡于 1:3。必要时可在焊缝边缘以外加堆焊缝金属。
    en: |
      For the steel containment of a pressurised water reactor plant:
      1. After forming, the impact toughness of the material shall meet the design and current national standards.
      2. Shell material shall be stress relieved if cold forming stretches its outermost fibre by more than 5%.
      3. At any cross-section, the largest and smallest inside diameters shall differ by no more than 1% of the nominal inside diameter. At a section through an opening, the limit is 1% of the nominal inside diameter plus 2% of the inside diameter of the opening. The sketch (Figure 6.6.9) is lost.
      4. Formed heads shall meet Table 6.6.9-1.
      5. Misalignment at finished welds shall be within Table 6.6.9-2.
      6. Welds shall blend smoothly, at a slope no steeper than 1:3. Extra weld metal may be built up beyond the edge of the weld where needed.
    stage: member
    unit: mm
    variables:
      D: 安全壳公称内径 | Nominal inside diameter of the vessel | diameter
      d: 开孔内径 | Inside diameter of the opening | diameter
    limits:
      - key: roundness
        item: 横截面最大与最小内径之差 | Largest minus smallest inside diameter
        characteristic: roundness
        limit: ≤ 1% D
      - key: roundness-opening
        item: 开孔截面最大与最小内径之差 | Largest minus smallest inside diameter at an opening
        characteristic: roundness
        limit: ≤ 1% D + 2% d
      - key: slope
        item: 焊缝过渡的斜度 | Slope of the transition at a weld
        characteristic: weld-profile
        unit: ratio
        stage: welding
        limit: ≤ 1/3
    errata:
      - kind: conflict
        what: 第 3 款说的是内径，图 6.6.9 的图注却把 Dmax、Dmin 称为外径。 | Item 3 speaks of inside diameters, but the key to Figure 6.6.9 calls Dmax and Dmin outside diameters.
        reading: 此处的限值按条文，取内径。 | The limits here follow the clause, and use inside diameters.
  - number: 6.6.10
    title: 桥梁零件的弯曲 | Bending bridge parts
    zh: |
      1. 冷弯主要零件，气温不宜在 -5 °C 以下。
      2. 主要零件若热成型，加热温度、在高温下停留的时间以及冷却速率，都应适合该钢材的性能，并满足设计要求。
      3. 压制的 U 形肋应满足表 6.6.10。
    en: |
      1. Main parts should not be bent cold in air below -5 °C.
      2. When main parts are formed hot, the temperature, the time at temperature and the cooling rate shall suit the steel and meet the design.
      3. Pressed U-ribs shall meet Table 6.6.10.
    stage: part
    unit: °C
    limits:
      - key: cold-bend-air
        item: 桥梁主要零件冷弯曲的环境温度 | Air temperature for cold bending of main bridge parts
        characteristic: environment
        limit: ≥ -5
        note: 推荐值（宜） | Recommended (should)
