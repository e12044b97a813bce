chapter: 6
clauses:
  - section: 6.7
    title: 制孔 | Holing
  - number: 6.7.1
    title: 制孔方法 | Holing methods
    zh: |
      零件、部件、构件上的孔，可以钻、铣、冲、铰、镗等。
      1. 宜用高精度的数控钻床。
      2. 相同孔群较多时，宜借助模板。
      3. 长圆孔可以铣出，也可先钻孔再火焰切割。切割面需打磨，并应满足有关要求。
      4. 直径超过 50 mm 的孔可用火焰切割。其切割面的 Ra 不应超过 100 µm，孔径偏差应在 ±2 mm 以内。
      5. 钢板强度不高于 Q235、厚度又在 12 mm 及以下的，可以冲孔，但孔壁边缘的材料不应因此变脆。
      6. 高强度螺栓孔和铆钉孔应钻出。
    en: |
      Holes in parts, components and members may be drilled, milled, punched, reamed, bored or made otherwise.
      1. A high-precision CNC drill should be used.
      2. A drilling template should be used where there are many like hole groups.
      3. A slotted hole may be milled, or drilled and then flame cut. The cut face needs grinding, and shall meet the relevant requirements.
      4. A hole over 50 mm in diameter may be flame cut. The roughness Ra of the cut face shall not exceed 100 µm, and the diameter shall be within ±2 mm.
      5. Plate no stronger than Q235 and up to 12 mm thick may be punched, but the metal at the edge of the hole shall not be embrittled.
      6. Holes for high-strength bolts and rivets shall be drilled.
    stage: part
    unit: mm
    variables:
      d: 孔径 | Hole diameter | diameter
    limits:
      - key: flame-roughness
        item: 火焰切割孔的切割面粗糙度 Ra | Roughness Ra of a flame-cut hole
        characteristic: roughness
        unit: µm
        limit:
          d > 50: ≤ 100
      - key: flame-diameter
        item: 火焰切割孔的孔径偏差 | Diameter of a flame-cut hole
        characteristic: hole-diameter
        limit:
          d > 50: ±2
      - key: punch-thickness
        item: 可冲孔的板厚（强度不高于 Q235） | Thickness that may be punched (no stronger than Q235)
        characteristic: process
        limit: ≤ 12
  - number: 6.7.2
    title: 模板制孔 | Drilling through a template
    zh: |
      制孔模板上宜标出精确的定位基准线。
      1. 模板孔群应比构件上相应的孔群更精确。
      2. 制孔时，模板应在构件上准确定位、可靠连接。
      3. 模板的孔壁应足够硬。磨损应定期检查，并及时修正。
    en: |
      A drilling template should carry accurate datum lines for locating it.
      1. Its hole groups shall be more accurate than those required on the member.
      2. It shall be located accurately and fixed securely to the member during drilling.
      3. The walls of its holes shall be hard enough. They shall be checked regularly for wear, and put right promptly.
  - number: 6.7.3
    title: 制孔基准 | Datums for holing
    zh: |
      制孔应有明确的基准线或基准面。同类构件宜用同一基准。
    en: |
      Holing shall work from a defined datum line or face. Members of one type should share the same datum.
  - number: 6.7.4
    title: 焊接收缩对孔位的影响 | Weld shrinkage and hole position
    zh: |
      组焊构件制孔时，应计入焊接收缩给孔群端部位置尺寸带来的变化。
    en: |
      In holing a built-up welded member, allowance shall be made for the effect of weld shrinkage on the end position of the hole groups.
  - number: 6.7.5
    title: 制孔质量 | Quality of holes
    zh: |
      1. 螺栓孔应是正圆柱形，与该处板面垂直，倾斜不应超过 t/20（t 是板厚）。孔边不应有毛刺，切屑应清掉。
      2. A、B 级螺栓孔（I 类孔）：精度应为 H12，孔壁 Ra 不应超过 12.5 µm，孔径应满足表 6.7.5-1。
      3. 高强度螺栓孔：孔壁 Ra 不应超过 25 µm，偏差应满足表 6.7.5-2。
      4. C 级螺栓孔（II 类孔）：孔壁 Ra 不应超过 25 µm，偏差应满足表 6.7.5-3。
      5. 孔距应满足表 6.7.5-4。
      6. 孔距超出表 6.7.5-4 的，可先补焊再重新制孔，焊材与母材相匹配。
    en: |
      1. A bolt hole shall be a true cylinder, square to the plate surface at that point, leaning by no more than t/20 (t is the plate thickness). Its rim shall be free of burrs, and swarf shall be removed.
      2. Holes for grade A and B bolts (class I holes) shall be to tolerance H12, with a wall roughness Ra of at most 12.5 µm. Their diameter shall meet Table 6.7.5-1.
      3. Holes for high-strength bolts shall have a wall roughness Ra of at most 25 µm, and shall meet Table 6.7.5-2.
      4. Holes for grade C bolts (class II holes) shall have a wall roughness Ra of at most 25 µm, and shall meet Table 6.7.5-3.
      5. Hole spacing shall meet Table 6.7.5-4.
      6. Holes whose spacing is outside Table 6.7.5-4 may be welded up, with a consumable that matches the parent metal, and made again.
    stage: part
    unit: µm
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: lean
        item: 螺栓孔的倾斜度 | Lean of a bolt hole
        characteristic: hole-squareness
        unit: mm
        limit: ≤ t/20
        note: 表 6.7.5-2 和表 6.7.5-3 对高强度螺栓孔、C 级螺栓孔另有更严的限值 | Table 6.7.5-2 and Table 6.7.5-3 are stricter for high-strength and grade C bolt holes
      - key: roughness-ab
        item: A、B 级螺栓孔的孔壁粗糙度 Ra | Wall roughness Ra of holes for grade A and B bolts
        characteristic: roughness
        limit: ≤ 12.5
      - key: roughness-high-strength
        item: 高强度螺栓孔的孔壁粗糙度 Ra | Wall roughness Ra of holes for high-strength bolts
        characteristic: roughness
        limit: ≤ 25
      - key: roughness-c
        item: C 级螺栓孔的孔壁粗糙度 Ra | Wall roughness Ra of holes for grade C bolts
        characteristic: roughness
        limit: ≤ 25
  - number: 6.7.6
    title: 铰孔余量 | Reaming allowance
    zh: |
      钻后还要铰的孔，应按表 6.7.6 留出铰削余量。
    en: |
      A hole that is to be reamed after drilling shall be left with the allowance in Table 6.7.6.
  - number: 6.7.7
    title: 孔口倒角 | Chamfering holes
    zh: |
      设计要求孔口倒角的，孔的两面都应用 45° 倒角钻加工，深度不应超过 1.0 mm。
    en: |
      Where the design calls for chamfered holes, both sides shall be chamfered with a 45° countersink, no deeper than 1.0 mm.
    stage: part
    unit: mm
    limits:
      - key: chamfer
        item: 孔口倒角深度 | Depth of the chamfer on a hole
        characteristic: edge-radius
        limit: ≤ 1.0
  - number: 6.7.8
    title: 输电铁塔零件的制孔 | Holes in transmission tower parts
    zh: |
      输电线路铁塔零件上的孔应满足表 6.7.8。
    en: |
      Holes in parts for transmission line towers shall meet Table 6.7.8.
  - number: 6.7.9
    title: 桥梁钢结构的制孔 | Holes in bridge steelwork
    zh: |
      1. 螺栓孔、铆钉孔都应钻出。严禁冲孔，也严禁气割成孔。
      2. 零件或构件先矫正，后钻孔。孔应是正圆柱形，孔壁 Ra 不应超过 25 µm，圆度不应超过 0.5 mm。孔边不应有损伤或不平，切屑应清掉。
      3. 孔径应满足表 6.7.9-1。
      4. 孔距应满足表 6.7.9-2；另有特殊要求的，应按设计文件。
      5. 孔距超出表 6.7.9-2 的，不得补焊后再制孔。
    en: |
      1. Bolt and rivet holes shall be drilled. They must never be punched or gas cut.
      2. Drilling comes after the part or member is straightened. A hole shall be a true cylinder, with a wall roughness Ra of at most 25 µm and a roundness of at most 0.5 mm. Its rim shall be undamaged and even, and swarf shall be removed.
      3. Hole diameters shall meet Table 6.7.9-1.
      4. Hole spacing shall meet Table 6.7.9-2. Spacing with special requirements shall follow the design documents.
      5. Holes whose spacing is outside Table 6.7.9-2 shall not be welded up and made again.
    stage: part
    unit: mm
    limits:
      - key: roughness
        item: 桥梁螺栓孔、铆钉孔的孔壁粗糙度 Ra | Wall roughness Ra of bridge bolt and rivet holes
        characteristic: roughness
        unit: µm
        limit: ≤ 25
      - key: roundness
        item: 桥梁螺栓孔、铆钉孔的圆度 | Roundness of bridge bolt and rivet holes
        characteristic: hole-roundness
        limit: ≤ 0.5
  - section: 6.8
    title: 球节点加工 | Ball nodes
  - number: 6.8.1
    title: 螺栓球节点的组成 | Parts of a bolted ball node
    zh: |
      一个螺栓球节点包括：螺栓球，高强度螺栓，套筒，紧固螺钉，以及锥头或封板等。图 6.8.1 已缺失。
    en: |
      A bolted ball node is made up of the ball, high-strength bolts, sleeves, set screws, and cones or end plates, among other parts. Figure 6.8.1 is lost.
    audit:
      - figures: [2, 3, 4, 5, 6]
        reason: These are the call-out numbers in the key to the lost figure, not quantities.
  - number: 6.8.2
    title: 螺栓球节点的材料 | Materials for bolted ball nodes
    zh: |
      节点各零件（球、高强度螺栓、套筒、锥头或封板、紧固螺钉等）宜照表 6.8.2 选材，材料应满足国家现行标准。
      其质量应满足 JG/T 10（钢网架螺栓球节点）。
    en: |
      Materials for the ball, high-strength bolts, sleeves, cones or end plates, set screws and the like should be chosen from Table 6.8.2, and shall meet current national standards.
      Their quality shall meet JG/T 10 (bolted ball nodes for space frames).
  - number: 6.8.3
    title: 螺栓球的锻造 | Forging the balls
    zh: |
      螺栓球宜以圆钢为料，加热后在压力机上模锻。
      宜用加热炉，宜加热到 1100 °C～1200 °C。
      终锻时不应低于 800 °C，回火脆性温度区应避开。
    en: |
      Balls should be die-forged on a press from heated round bar.
      The bar should be heated in a furnace, and should reach 1100 °C to 1200 °C.
      Forging shall finish at no less than 800 °C, and the temper-embrittlement range shall be avoided.
    stage: part
    unit: °C
    limits:
      - key: heat
        item: 螺栓球锻造的加热温度 | Heating temperature for forging balls
        characteristic: forming-temperature
        limit: 1100 ~ 1200
        note: 推荐值（宜） | Recommended (should)
      - key: finish
        item: 螺栓球的终锻温度 | Finishing temperature for forging balls
        characteristic: forming-temperature
        limit: ≥ 800
  - number: 6.8.4
    title: 毛坯球的表面 | Surface of ball blanks
    zh: |
      锻出的毛坯球，表面不应起褶或过烧；打磨之后不应见裂纹。
      每个球都应做磁粉探伤。
    en: |
      A forged blank shall have no folds or burning on its surface, and no cracks once ground.
      Every blank shall have magnetic particle testing.
  - number: 6.8.5
    title: 螺栓球的机加工 | Machining the balls
    zh: |
      球上的螺栓孔宜在专用车床或数控机床上加工，攻丝应用专用丝锥。
      螺纹的尺寸应按 GB/T 196，公差应按 GB/T 197。
      加工后的球应满足表 6.8.5。
    en: |
      The bolt holes should be made on a special-purpose lathe or a CNC machine, and shall be threaded with a special tap.
      Thread sizes shall follow GB/T 196, and thread tolerances GB/T 197.
      A machined ball shall meet Table 6.8.5.
  - number: 6.8.6
    title: 螺栓球的抗拉试验 | Tensile test of bolted balls
    zh: |
      加工好的螺栓球应做抗拉强度试验，方法与结果都应满足 JG/T 10。
    en: |
      Machined balls shall have a tensile strength test. The method and the results shall meet JG/T 10.
  - number: 6.8.7
    title: 球节点用高强度螺栓的等级 | Grades of bolts for ball nodes
    zh: |
      高强度螺栓应满足 GB/T 16939（螺栓球节点用高强度螺栓），性能等级有 10.9 和 9.8 两种。
      - M16～M36 宜用 10.9 级。
      - M39～M85×4 宜用 9.8 级。
    en: |
      High-strength bolts shall meet GB/T 16939 (high-strength bolts for bolted ball nodes). They come in grades 10.9 and 9.8.
      - M16 to M36 should be grade 10.9.
      - M39 to M85×4 should be grade 9.8.
  - number: 6.8.8
    title: 高强度螺栓的螺纹与硬度 | Threads and hardness of the bolts
    zh: |
      螺纹宜滚压或搓压而成，应满足 GB/T 196，公差应按 GB/T 197。
      螺栓加工完应淬火并发黑，表面硬度应为 HRC 32～37。
    en: |
      Threads should be rolled, between rollers or flat dies. They shall meet GB/T 196, with tolerances to GB/T 197.
      Finished bolts shall be quenched and blackened. Their surface hardness shall be HRC 32 to 37.
    stage: part
    unit: HRC
    limits:
      - key: hardness
        item: 球节点高强度螺栓的表面硬度 | Surface hardness of high-strength bolts for ball nodes
        characteristic: hardness
        limit: 32 ~ 37
    errata:
      - kind: conflict
        cells: [hardness]
        what: '第 4.4.3 条对 M39～M85 的螺栓另给硬度：8.8 级 HRC 21～29，10.9 级 HRC 32～36；而第 6.8.7 条建议这些规格用 9.8 级。 | For M39 to M85, clause 4.4.3 gives other hardnesses: HRC 21 to 29 for grade 8.8 and HRC 32 to 36 for grade 10.9. Clause 6.8.7 recommends grade 9.8 for those sizes.'
        reading: 可能以本条为准，它与第 6.8.7 条的等级配套。 | Probably this clause holds, as it goes with the grades of clause 6.8.7.
  - number: 6.8.9
    title: 紧固螺钉的直径 | Diameter of set screws
    zh: |
      紧固螺钉的直径宜取高强度螺栓直径的 0.16～0.18 倍，规格可在 M5～M12 中选。
    en: |
      A set screw should be 0.16 to 0.18 times the diameter of its high-strength bolt. Sizes M5 to M12 may be used.
    stage: part
    unit: mm
    variables:
      d: 高强度螺栓直径 | Diameter of the high-strength bolt | diameter
    limits:
      - key: diameter
        item: 紧固螺钉直径 | Set screw diameter
        characteristic: other-size
        limit: 0.16 d ~ 0.18 d
        note: 推荐值（宜） | Recommended (should)
  - number: 6.8.10
    title: 紧固螺钉的加工与硬度 | Making set screws, and their hardness
    zh: |
      紧固螺钉宜在仪表车床上车制，随后应淬火，表面硬度应为 HRC 32～37。
    en: |
      Set screws should be turned on an instrument lathe. They shall then be quenched, and their surface hardness shall be HRC 32 to 37.
    stage: part
    unit: HRC
    limits:
      - key: hardness
        item: 紧固螺钉的表面硬度 | Surface hardness of set screws
        characteristic: hardness
        limit: 32 ~ 37
  - number: 6.8.11
    title: 封板与锥头的选用 | End plate or cone
    zh: |
      螺栓球网架的杆件：
      - 管径不足 76 mm 的可用封板连接，封板宜用圆钢制作。
      - 管径 76 mm 及以上的宜用锥头连接。
    en: |
      For the tubes of a space frame with bolted ball nodes:
      - Below 76 mm in diameter, an end plate may be used. It should be machined from round bar.
      - At 76 mm and above, a cone should be used.
  - number: 6.8.12
    title: 锥头的锻造 | Forging cones
    zh: |
      锥头宜以圆钢为料，加热后在压力机上模锻。宜用加热炉，宜加热到 1100 °C～1200 °C。
      终锻时，碳素结构钢不应低于 700 °C，低合金高强度结构钢不应低于 800 °C。
      回火脆性温度区应避开。
    en: |
      Cones should be die-forged on a press from heated round bar. The bar should be heated in a furnace, and should reach 1100 °C to 1200 °C.
      Forging shall finish at no less than 700 °C for carbon structural steel, and 800 °C for high-strength low-alloy structural steel.
      The temper-embrittlement range shall be avoided.
    stage: part
    unit: °C
    limits:
      - key: heat
        item: 锥头锻造的加热温度 | Heating temperature for forging cones
        characteristic: forming-temperature
        limit: 1100 ~ 1200
        note: 推荐值（宜） | Recommended (should)
      - key: finish-carbon
        item: 碳素结构钢锥头的终锻温度 | Finishing temperature, carbon steel cones
        characteristic: forming-temperature
        limit: ≥ 700
      - key: finish-low-alloy
        item: 低合金高强度结构钢锥头的终锻温度 | Finishing temperature, high-strength low-alloy steel cones
        characteristic: forming-temperature
        limit: ≥ 800
  - number: 6.8.13
    title: 锥头、封板的坡口 | Groove on cones and end plates
    zh: |
      锥头或封板与杆件相焊之处，坡口宜开 15°～30°。
    en: |
      Where a cone or end plate is welded to its tube, the groove angle should be 15° to 30°.
    stage: part
    unit: °
    limits:
      - key: groove
        item: 锥头、封板的坡口角度（角度值） | Groove angle on a cone or end plate (the angle itself)
        characteristic: angle
        limit: 15 ~ 30
        note: 推荐值（宜） | Recommended (should)
  - number: 6.8.14
    title: 套筒 | Sleeves
    zh: |
      套筒可用六角钢制作，也可把圆钢加热后在压力机上模压，温度应按第 6.8.3 条。
      六角尺寸应与扳手开口相配，或满足国家现行标准。
    en: |
      Sleeves may be machined from hexagon bar, or die-pressed from heated round bar at a temperature that shall follow clause 6.8.3.
      The hexagon shall suit the spanner opening or meet current national standards.
  - number: 6.8.15
    title: 螺栓球网架杆件的下料 | Cutting tubes for bolted ball frames
    zh: |
      螺栓球网架的钢管，下料宜用管子车床或数控相贯面切割机。管端坡口宜开 15°～30°。
    en: |
      Tubes for a bolted ball space frame should be cut on a pipe lathe or a CNC profile cutter. The groove angle at the tube end should be 15° to 30°.
    stage: part
    unit: °
    limits:
      - key: groove
        item: 钢管端部的坡口角度（角度值） | Groove angle at the tube end (the angle itself)
        characteristic: angle
        limit: 15 ~ 30
        note: 推荐值（宜） | Recommended (should)
  - number: 6.8.16
    title: 钢管与锥头、封板的焊缝 | Weld from tube to cone or end plate
    zh: |
      钢管同锥头或封板之间的焊缝，质量应按设计文件；设计未提要求的，应达到二级。
    en: |
      The weld between a tube and its cone or end plate shall meet the design documents. If they are silent, it shall be of quality grade 2.
  - number: 6.8.17
    title: 螺栓球网架杆件的偏差 | Deviations of members for bolted ball frames
    zh: |
      螺栓球网架的杆件加工完应满足表 6.8.17。
    en: |
      Finished members of a bolted ball space frame shall meet Table 6.8.17.
  - number: 6.8.18
    title: 焊接空心球节点的组成与材料 | Make-up and steel of welded hollow ball nodes
    zh: |
      这种节点是把杆件焊到焊接空心球上，焊缝处可加衬管。图 6.8.18 已缺失。
      球的钢材应与杆件同材质，质量等级应为 B 级或更高。
    en: |
      The node is made by welding the tubes to a welded hollow ball. A backing sleeve may be fitted at the weld. Figure 6.8.18 is lost.
      The ball shall be of the same steel as the tubes, in quality grade B or better.
  - number: 6.8.19
    title: 焊接空心球的尺寸比例 | Proportions of welded hollow balls
    zh: |
      网架（含双层网壳）所用的焊接空心球：
      1. 球的外径宜为壁厚的 25～45 倍；用于单层网壳的宜为 20～35 倍。
      2. 球的外径宜为主钢管外径的 2.4～3.0 倍。
      3. 球壁不应薄于 4.0 mm，且宜为主钢管壁厚的 1.5～2.0 倍。
    en: |
      For welded hollow balls in space frames, double-layer lattice shells included:
      1. The outside diameter should be 25 to 45 times the wall thickness, or 20 to 35 times in a single-layer lattice shell.
      2. The outside diameter should be 2.4 to 3.0 times that of the main tube.
      3. The wall shall be at least 4.0 mm thick, and should be 1.5 to 2.0 times as thick as that of the main tube.
    stage: part
    unit: ratio
    limits:
      - key: slenderness
        item: 球外径与壁厚之比 | Ball diameter over wall thickness
        characteristic: other-size
        limit: 25 ~ 45
        note: 推荐值（宜） | Recommended (should)
        also:
          - key: single-layer
            when: 单层网壳（宜） | Single-layer lattice shell (should)
            limit: 20 ~ 35
      - key: diameter-ratio
        item: 球外径与主钢管外径之比 | Ball diameter over main tube diameter
        characteristic: other-size
        limit: 2.4 ~ 3.0
        note: 推荐值（宜） | Recommended (should)
      - key: wall
        item: 球的壁厚 | Wall thickness of the ball
        characteristic: thickness
        unit: mm
        limit: ≥ 4.0
      - key: wall-ratio
        item: 球壁厚与主钢管壁厚之比 | Ball wall over main tube wall
        characteristic: thickness
        limit: 1.5 ~ 2.0
        note: 推荐值（宜） | Recommended (should)
  - number: 6.8.20
    title: 半球的坡口与组装间隙 | Grooves and gaps between hemispheres
    zh: |
      焊接空心球是两个半球对焊而成，有无肋、加肋两种。半球的切边和坡口宜在专用设备上加工。
      1. 无肋球：两半球之间宜留 2.0 mm～4.0 mm 的间隙，坡口宜开 20°～30°，留根宜为 0～2.0 mm。
      2. 加肋球：间隙宜取 0.4t，但不应小于 4.0 mm；坡口宜开 30°～45°，留根宜为 2.0 mm。肋板宜与球壁等厚，中间可开孔，孔径宜取 D/3～D/2。
      D 是球的外径，t 在加肋球的图注中是肋板厚度。图 6.8.20-1 和图 6.8.20-2 已缺失。
    en: |
      A welded hollow ball is two hemispheres welded together, with or without a rib. The hemispheres should be trimmed and bevelled on special equipment.
      1. Without a rib, the gap between them should be 2.0 mm to 4.0 mm, the groove angle 20° to 30°, and the root face 0 to 2.0 mm.
      2. With a rib, the gap should be 0.4t and shall be at least 4.0 mm. The groove angle should be 30° to 45°, and the root face 2.0 mm. The rib should be as thick as the ball wall. It may have a central hole, which should be D/3 to D/2 across.
      D is the outside diameter of the ball. In the key for the ribbed ball, t is the rib thickness. Figure 6.8.20-1 and Figure 6.8.20-2 are lost.
    stage: fit-up
    unit: mm
    variables:
      D: 焊接空心球外径 | Outside diameter of the ball | diameter
    limits:
      - key: plain-gap
        group: 无肋焊接空心球 | Ball without a rib
        item: 两半球组装间隙 | Gap between the hemispheres
        characteristic: root-gap
        limit: 2.0 ~ 4.0
        note: 推荐值（宜） | Recommended (should)
      - key: plain-groove
        group: 无肋焊接空心球 | Ball without a rib
        item: 坡口角度（角度值） | Groove angle (the angle itself)
        characteristic: angle
        unit: °
        limit: 20 ~ 30
        note: 推荐值（宜） | Recommended (should)
      - key: plain-root-face
        group: 无肋焊接空心球 | Ball without a rib
        item: 坡口留根 | Root face
        characteristic: root-face
        limit: 0 ~ 2.0
        note: 推荐值（宜） | Recommended (should)
      - key: ribbed-gap
        group: 加肋焊接空心球 | Ribbed ball
        item: 两半球组装间隙 | Gap between the hemispheres
        characteristic: root-gap
        limit: ≥ 4.0
        note: 宜取 0.4t，t 为肋板厚度 | Should be 0.4t, where t is the rib thickness
      - key: ribbed-groove
        group: 加肋焊接空心球 | Ribbed ball
        item: 坡口角度（角度值） | Groove angle (the angle itself)
        characteristic: angle
        unit: °
        limit: 30 ~ 45
        note: 推荐值（宜） | Recommended (should)
      - key: rib-hole
        group: 加肋焊接空心球 | Ribbed ball
        item: 肋板开孔的孔径 | Diameter of the hole in the rib
        characteristic: other-size
        stage: part
        limit: D/3 ~ D/2
        note: 推荐值（宜） | Recommended (should)
  - number: 6.8.21
    title: 半球坯料的下料 | Cutting blanks for hemispheres
    zh: |
      半球的圆形坯料宜用半自动气割或数控切割机割出。坯料直径的允许偏差是 +2.0 mm。
    en: |
      Round blanks for hemispheres should be cut by semi-automatic gas cutting or on a CNC cutter. The permitted deviation of the blank diameter is +2.0 mm.
    stage: part
    unit: mm
    limits:
      - key: blank
        item: 半球坯料直径 | Diameter of a hemisphere blank
        characteristic: cut-size
        limit: ≤ +2.0
        note: 只给出正偏差，未给负偏差 | Only a plus deviation is given, and no minus one
  - number: 6.8.22
    title: 半球的热压成型 | Hot drawing of hemispheres
    zh: |
      坯料宜用加热炉加热，温度应为 1000 °C～1100 °C，然后在压力机上用模具拉伸成半球。
      拉伸结束时，碳素结构钢不应低于 700 °C，低合金高强度结构钢不应低于 800 °C。回火脆性温度区应避开。
      半球的外表面应光滑平整，局部凸起和褶皱都不得出现。
    en: |
      Blanks should be heated in a furnace, and shall reach 1000 °C to 1100 °C. They are then drawn into hemispheres with a press and die.
      Drawing shall finish at no less than 700 °C for carbon structural steel, and 800 °C for high-strength low-alloy structural steel. The temper-embrittlement range shall be avoided.
      The outside of a hemisphere shall be smooth and even, and shall have no local bulges or folds.
    stage: part
    unit: °C
    limits:
      - key: heat
        item: 半球坯料的加热温度 | Heating temperature of hemisphere blanks
        characteristic: forming-temperature
        limit: 1000 ~ 1100
      - key: finish-carbon
        item: 碳素结构钢的终止拉伸温度 | Finishing temperature for drawing carbon structural steel
        characteristic: forming-temperature
        limit: ≥ 700
      - key: finish-low-alloy
        item: 低合金高强度结构钢的终止拉伸温度 | Finishing temperature for drawing high-strength low-alloy steel
        characteristic: forming-temperature
        limit: ≥ 800
  - number: 6.8.23
    title: 空心球的组装 | Fitting up hollow balls
    zh: |
      两个半球应借助专用设备或胎模合成整球。
      无肋球应设衬垫板。加肋球的肋板应放在两半球相拼的环缝处。
    en: |
      The hemispheres shall be fitted together on special equipment or in a jig.
      A ball without a rib shall have a backing strip. In a ribbed ball, the rib shall lie at the girth seam between the hemispheres.
  - number: 6.8.24
    title: 空心球的肋板 | Ribs of hollow balls
    zh: |
      肋板宜用半自动气割或数控切割下料，外径上应留机加工余量。
      内孔可气割，孔径宜取球外径的 1/3～1/2。
      板边可做成平面，也可做成凸台；凸台不宜高于 1.0 mm。
      加工后外径的允许偏差是 -1.0 mm。
    en: |
      Ribs should be cut by semi-automatic gas cutting or CNC cutting, and shall have a machining allowance on the outside diameter.
      The central hole may be gas cut, and should be 1/3 to 1/2 of the outside diameter of the ball.
      The rim may be machined flat or with a raised land. A land should be no higher than 1.0 mm.
      The permitted deviation of the machined outside diameter is -1.0 mm.
    stage: part
    unit: mm
    variables:
      D: 焊接空心球外径 | Outside diameter of the ball | diameter
    limits:
      - key: hole
        item: 肋板内孔孔径 | Diameter of the hole in the rib
        characteristic: other-size
        limit: D/3 ~ D/2
        note: 推荐值（宜） | Recommended (should)
      - key: land
        item: 肋板边缘凸台的高度 | Height of the land on the rib
        characteristic: other-size
        limit: ≤ 1.0
        note: 推荐值（宜） | Recommended (should)
      - key: diameter
        item: 加工后的肋板外径 | Outside diameter of the machined rib
        characteristic: machined-size
        limit: ≥ -1.0
        note: 只给出负偏差，未给正偏差 | Only a minus deviation is given, and no plus one
  - number: 6.8.25
    title: 焊接空心球的偏差与焊缝 | Deviations and weld of hollow balls
    zh: |
      做好的焊接空心球应满足表 6.8.25。
      两半球之间的对接焊缝，质量应按设计文件；设计未提要求的，应至少达到二级。
    en: |
      A finished welded hollow ball shall meet Table 6.8.25.
      The butt weld between the hemispheres shall meet the design documents. If they are silent, it shall be of quality grade 2 or better.
  - number: 6.8.26
    title: 焊接空心球的承载力试验 | Load test of welded hollow balls
    zh: |
      焊接空心球应做承载力试验，方法与结果都应满足 JG/T 11（钢网架焊接空心球节点）。
    en: |
      Welded hollow balls shall have a load-bearing test. The method and the results shall meet JG/T 11 (welded hollow ball nodes for space frames).
  - number: 6.8.27
    title: 焊接球网架杆件的加工 | Members for welded ball frames
    zh: |
      焊接球网架的钢管，下料宜用管子车床或数控相贯面切割机，并应留出焊接收缩余量。管端坡口宜开 30°。
      加工后的杆件应满足表 6.8.27。
    en: |
      Tubes for a welded ball space frame should be cut on a pipe lathe or a CNC profile cutter, and shall have an allowance for weld shrinkage. The groove angle at the tube end should be 30°.
      Finished members shall meet Table 6.8.27.
  - number: 6.8.28
    title: 衬管 | Backing sleeves
    zh: |
      衬管应由钢管机加工制成，该钢管的规格与杆件相同或接近。
      - 长宜为 30 mm～50 mm。
      - 外径宜小于杆件内径 1.0 mm～2.0 mm。
      - 壁不应薄于 3.0 mm。
      - 与球相焊的一端宜开 30° 坡口。
    en: |
      A backing sleeve shall be machined from tube of the same size as the member, or close to it.
      - It should be 30 mm to 50 mm long.
      - Its outside diameter should be 1.0 mm to 2.0 mm less than the bore of the member.
      - Its wall shall be at least 3.0 mm thick.
      - It should have a 30° groove where it is welded to the ball.
    stage: part
    unit: mm
    limits:
      - key: length
        item: 衬管长度 | Length of a backing sleeve
        characteristic: other-size
        limit: 30 ~ 50
        note: 推荐值（宜） | Recommended (should)
      - key: clearance
        item: 杆件内径与衬管外径之差 | Bore of the member minus outside diameter of the sleeve
        characteristic: other-size
        limit: 1.0 ~ 2.0
        note: 推荐值（宜） | Recommended (should)
      - key: wall
        item: 衬管壁厚 | Wall thickness of a backing sleeve
        characteristic: thickness
        limit: ≥ 3.0
  - number: 6.8.29
    title: 杆件与空心球的焊缝 | Weld from tube to hollow ball
    zh: |
      杆件和球之间宜留 2.0 mm～6.0 mm 的焊缝间隙。
      焊缝质量应按设计；设计未提要求的，应达到二级。
    en: |
      The weld gap between tube and ball should be 2.0 mm to 6.0 mm.
      The weld shall meet the design. If the design is silent, it shall be of quality grade 2.
    stage: fit-up
    unit: mm
    limits:
      - key: gap
        item: 杆件与焊接空心球的焊缝间隙 | Weld gap between tube and hollow ball
        characteristic: root-gap
        limit: 2.0 ~ 6.0
        note: 推荐值（宜） | Recommended (should)
  - number: 6.8.30
    title: 网架杆件接长 | Splicing space frame members
    zh: |
      网架杆件接长的对接焊缝应为一级，一根杆件只许有 1 个接头。
      接头到节点连接处的距离，既不得小于杆件外径，也不得小于 500 mm。
      有接头的杆件不应多于全部杆件的 10%，也不得集中在一处。
    en: |
      A butt splice in a space frame member shall be of weld quality grade 1, and a member may have only 1 splice.
      The splice shall be no nearer to the node connection than the outside diameter of the member, and no nearer than 500 mm.
      Spliced members shall not exceed 10% of all members, and shall not be grouped together.
    stage: fit-up
    unit: mm
    variables:
      D: 杆件外径 | Outside diameter of the member | diameter
    limits:
      - key: splices
        item: 每根杆件的对接接头数 | Butt splices in one member
        characteristic: seam-spacing
        unit: count
        limit: ≤ 1
      - key: distance
        item: 接头到节点连接处的距离 | Distance from a splice to the node connection
        characteristic: seam-spacing
        limit: ≥ max(D, 500)
      - key: share
        item: 对接杆件占杆件总数的比例 | Share of members that are spliced
        characteristic: seam-spacing
        unit: '%'
        limit: ≤ 10
