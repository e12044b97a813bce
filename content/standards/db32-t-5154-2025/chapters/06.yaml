chapter: 6
title: 零件加工 | Part fabrication
clauses:
  - section: 6.1
    title: 下料 | Cutting to size
  - number: 6.1.1
    title: 预处理 | Pretreatment
    zh: |
      钢板应先预处理再下料。
      - 构件在车间内制造、用料不在梅雨季节，且确认钢材不会生锈的，可以不喷防锈底漆。
      - 设计对表面预处理有要求的，应照办。
    en: |
      Plate shall be pretreated before cutting.
      - The anti-rust primer may be left off if the member is made indoors, the steel is used outside the plum-rain season, and it is confirmed that it will not rust.
      - Where the design specifies surface pretreatment, that shall be followed.
  - number: 6.1.2
    title: 工艺余量 | Allowances
    zh: |
      下料时应按要求留足工艺余量。
    en: |
      Cut sizes shall include enough fabrication allowance, as required.
  - number: 6.1.3
    title: 轧制方向 | Rolling direction
    zh: |
      主要零件的主要应力方向应顺着钢材的轧制方向。
    en: |
      Main parts shall be cut so that the rolling direction follows their main stress.
  - number: 6.1.4
    title: 切割面硬度 | Hardness of cut faces
    zh: |
      切割面不应硬于：
      - 380 HV10：Q420 及更高级别的钢材；
      - 350 HV10：其余钢材。
    en: |
      A cut face shall be no harder than:
      - 380 HV10 for Q420 and higher grades;
      - 350 HV10 for other steels.
    stage: part
    unit: HV10
    limits:
      - key: q420-up
        item: 切割面硬度，Q420 及以上 | Cut-face hardness, Q420 and above
        characteristic: hardness
        limit: ≤ 380
      - key: other
        item: 切割面硬度，其他钢材 | Cut-face hardness, other steels
        characteristic: hardness
        limit: ≤ 350
  - number: 6.1.5
    title: 切割工艺与切割面 | Cutting procedure and cut faces
    zh: |
      切割工艺应以切割评定试验的结果为依据。切割面不应开裂。
      各种零件都应优先用精密切割，即激光、数控、自动或半自动切割。切割面应达到表 1 的质量。
    en: |
      The cutting procedure shall be based on its qualification tests. Cut faces shall not crack.
      Precision cutting (laser, CNC, automatic or semi-automatic) shall be the first choice for all parts. Cut faces shall meet Table 1.
  - number: 6.1.6
    title: 剪切边缘 | Sheared edges
    zh: |
      剪切边应整齐，没有毛刺、反口一类缺陷。缺棱不应超过 1.0 mm。
    en: |
      Sheared edges shall be neat and free of burrs, turned lips and similar defects. Edge loss shall not exceed 1.0 mm.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 剪切边缘缺棱 | Edge loss on a sheared edge
        characteristic: notch
        limit: ≤ 1.0
      - key: burrs
        item: 剪切边缘的毛刺、反口 | Burrs and turned lips on a sheared edge
        characteristic: appearance
        limit: none
  - number: 6.1.7
    title: 崩坑修补 | Repair of gouges
    zh: |
      崩坑应按附录 B 修补。
    en: |
      Gouges shall be repaired according to Annex B.
  - section: 6.2
    title: 矫正 | Straightening
  - number: 6.2.1
    title: 零件冷矫 | Cold straightening of parts
    zh: |
      零件宜冷矫。环境温度低于 -12 °C 时不应冷矫。
      矫正不应给钢材表面留下明显凹痕或损伤。
    en: |
      Parts should be straightened cold. The air temperature for this shall be no lower than -12 °C.
      Straightening shall leave no obvious dent or damage on the surface.
    stage: part
    unit: °C
    limits:
      - key: cold-air
        item: 零件冷矫正的环境温度 | Air temperature for cold straightening of parts
        characteristic: environment
        limit: ≥ -12
  - number: 6.2.2
    title: 零件热矫 | Hot straightening of parts
    zh: |
      热矫温度应满足：
      - Q370 及更低级别：不超过 800 °C；
      - Q420：750 °C 以下；
      - Q500：700 °C 以下。
      设计另有要求的，按设计文件。
      热矫时不应保温。钢材冷到室温之前，不应锤击，也不应浇水急冷。
    en: |
      The hot-straightening temperature shall be:
      - no more than 800 °C for Q370 and lower grades;
      - kept to 750 °C or below for Q420;
      - kept to 700 °C or below for Q500.
      Where the design has its own requirement, the design documents govern.
      The steel shall not be held at temperature. It shall not be hammered or quenched with water until it has cooled to room temperature.
    stage: part
    unit: °C
    limits:
      - key: q370
        item: 零件热矫温度，Q370 及以下 | Hot straightening of parts, Q370 and below
        characteristic: straightening-temperature
        limit: ≤ 800
      - key: q420
        item: 零件热矫温度，Q420 | Hot straightening of parts, Q420
        characteristic: straightening-temperature
        limit: ≤ 750
      - key: q500
        item: 零件热矫温度，Q500 | Hot straightening of parts, Q500
        characteristic: straightening-temperature
        limit: ≤ 700
      - key: cooling
        item: 锤击和水冷 | Hammering and water cooling
        characteristic: process
        words: 冷到室温前不应进行 | Not until the steel is at room temperature
  - number: 6.2.3
    title: 矫正后的偏差 | Deviations after straightening
    zh: |
      矫正后的零件应满足表 2。
    en: |
      Straightened parts shall meet Table 2.
  - section: 6.3
    title: 弯曲加工 | Bending
  - number: 6.3.1
    title: 成形方法 | Forming methods
    zh: |
      钢材可冷弯、热弯或压制成形。
      成形后边缘不应开裂，力学性能不应低于该钢材标准的规定。
    en: |
      Steel may be bent or pressed to shape, cold or hot.
      Afterwards its edges shall be free of cracks, and its mechanical properties shall be no lower than its own standard requires.
  - number: 6.3.2
    title: 冷弯与热煨 | Cold and hot bending
    zh: |
      - 冷弯零件：环境温度不宜在 -5 °C 以下，内侧半径不宜小于 15 倍板厚。
      - 热煨附属构件：温度应为 900 °C～1000 °C。
      - 弯后边缘不应开裂。
    en: |
      - Cold bending of parts: the air should be no colder than -5 °C, and the inside radius should be at least 15 times the plate thickness.
      - Hot bending of ancillary members: the temperature shall be 900 °C to 1000 °C.
      - Edges shall be free of cracks after bending.
    stage: part
    unit: °C
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: cold-air
        item: 冷弯的环境温度（宜） | Air temperature for cold bending (should)
        characteristic: environment
        limit: ≥ -5
      - key: radius
        item: 冷弯内侧半径（宜） | Inside radius in cold bending (should)
        characteristic: bend-radius
        limit: ≥ 15 t
        unit: mm
      - key: hot
        item: 附属构件热煨温度 | Hot bending of ancillary members
        characteristic: forming-temperature
        limit: 900 ~ 1000
  - section: 6.4
    title: 边缘加工 | Edge machining
  - number: 6.4.1
    title: 不再加工的切割边 | Edges left as cut
    zh: |
      切割后不再机加工的边，应磨掉飞刺和挂渣，磨到光滑匀顺。
    en: |
      A cut edge that will not be machined shall be ground free of burrs and dross, until it is smooth and even.
  - number: 6.4.2
    title: 坡口 | Grooves
    zh: |
      坡口的形状和尺寸应以焊接工艺评定为准。
    en: |
      The shape and size of grooves shall be set by welding procedure qualification.
  - number: 6.4.3
    title: 加工深度与粗糙度 | Machining depth and roughness
    zh: |
      - 边缘机加工应至少去掉 3 mm；边缘硬度在 350 HV10 及以下的，深度不限。
      - 加工面粗糙度 Ra 不应超过 25 µm。
    en: |
      - Edge machining shall remove at least 3 mm. This does not apply if the edge is no harder than 350 HV10.
      - The roughness Ra of the machined face shall not exceed 25 µm.
    stage: part
    unit: mm
    limits:
      - key: depth
        item: 边缘机加工深度 | Depth of edge machining
        characteristic: other-size
        limit: ≥ 3
        also:
          - key: soft-edge
            when: 边缘硬度不超过 350 HV10 | Edge no harder than 350 HV10
            limit: unlimited
      - key: roughness
        item: 加工面粗糙度 Ra | Roughness Ra of the machined face
        characteristic: roughness
        limit: ≤ 25
        unit: µm
  - number: 6.4.4
    title: 顶紧面垂直度 | Squareness of bearing faces
    zh: |
      顶紧加工面对板面的垂直度偏差，应小于板厚 t 的 0.01 倍，同时不应超过 0.3 mm。
    en: |
      A face machined for full-contact bearing shall be out of square with the plate surface by less than 0.01 t (t is the plate thickness), and by no more than 0.3 mm.
    stage: part
    unit: mm
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: squareness
        item: 顶紧加工面对板面的垂直度 | Squareness of a machined bearing face to the plate
        characteristic: cut-squareness
        limit: < 0.01 t and ≤ 0.3
  - number: 6.4.5
    title: 去飞刺 | Deburring
    zh: |
      零件机加工后，边上的飞刺应磨掉，端面应光滑匀顺。
    en: |
      After machining, burrs shall be ground off so that the end face is smooth and even.
  - section: 6.5
    title: 基本尺寸 | Basic dimensions
  - number: 6.5.1
    title: 钢锚梁零件 | Anchor beam parts
    zh: |
      钢锚梁各零件的尺寸应满足表 3。
    en: |
      The dimensions of steel anchor beam parts shall meet Table 3.
  - number: 6.5.2
    title: 钢塔零件 | Tower parts
    zh: |
      钢塔各零件的尺寸应满足表 4。
    en: |
      The dimensions of tower parts shall meet Table 4.
  - section: 6.6
    title: 制孔 | Holing
  - number: 6.6.1
    title: 成孔方法与孔壁 | Making the holes
    zh: |
      高强度螺栓孔应钻制或攻制，呈正圆柱形；不应冲孔，不应气割成孔。
      孔壁粗糙度 Ra 不应超过 25 µm。孔边应平整、无损伤、无刺屑。
    en: |
      Holes for high-strength bolts shall be drilled or tapped as true cylinders. They shall not be punched or flame cut.
      The roughness Ra of the wall shall not exceed 25 µm. The rim shall be even, undamaged and free of burrs and swarf.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: 孔壁粗糙度 Ra | Roughness Ra of the hole wall
        characteristic: roughness
        limit: ≤ 25
  - number: 6.6.2
    title: 孔径 | Hole diameter
    zh: |
      高强度螺栓孔的直径应满足表 5。
    en: |
      The diameter of holes for high-strength bolts shall meet Table 5.
  - number: 6.6.3
    title: 孔距 | Hole spacing
    zh: |
      高强度螺栓的孔距应满足表 6。设计另有特殊要求的，应以设计文件为准。
    en: |
      The spacing of holes for high-strength bolts shall meet Table 6. Where the design has special requirements for it, the design documents shall govern.
  - number: 6.6.4
    title: 首件检查 | First-off check
    zh: |
      每换一种工装或工艺，钻出的首件（构件或零件）都应交专检人员检查，合格了才可接着钻。
    en: |
      The first member or part drilled with each different jig or procedure shall be checked by a dedicated inspector. Drilling may go on only if it passes.
