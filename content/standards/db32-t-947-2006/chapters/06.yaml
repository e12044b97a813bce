chapter: 6
title: 零件制造 | Making parts
clauses:
  - section: 6.1
    title: 零件边缘、端头的加工 | Edges and ends of parts
  - number: 6.1.1
    title: 边缘、端头与零件尺寸 | Edges, ends and part sizes
    zh: |
      边缘和端头可就用锯切、剪切、焰切的面，也可再刨、铣。
      切后不做机加工的，应把飞刺、挂渣磨掉，让切割面光顺。
      零件尺寸应达到表 1。
    en: |
      Edges and ends may stay as sawn, sheared or flame-cut, or may be planed or milled.
      If they are not machined, burrs and dross shall be ground off to leave the cut face smooth.
      Part sizes shall meet Table 1.
  - number: 6.1.2
    title: 焊接坡口 | Weld grooves
    zh: |
      坡口可焰切，也可机加工。
      其形状、尺寸和允许偏差应通过焊接工艺评定来定。
    en: |
      Grooves may be flame-cut or machined.
      Their shape, size and permitted deviations shall come from the welding procedure qualification.
  - section: 6.2
    title: 切割与剪切 | Cutting and shearing
  - number: 6.2.1
    title: 辊平与轧制方向 | Levelling and rolling direction
    zh: |
      钢板应先辊平再下料。
      主要受力零件（顶板、底板、腹板等）的主要应力方向，应顺着钢板的轧制方向。
    en: |
      Plate shall be roller-levelled before cutting.
      Main load-bearing parts, such as deck, bottom and web plates, shall be cut with the rolling direction along the main stress.
  - number: 6.2.2
    title: 切割、剪切边缘的条件 | Conditions for cut or sheared edges
    zh: |
      切割或剪切出的边缘，应至少符合以下 1 项：
      a) 硬度在 350 HV 以内；
      b) 不受应力作用；
      c) 焊接时全部熔进焊缝；
      d) 磨去或机加工去 2 mm；去掉不足 2 mm 的，能证实硬度在 350 HV 以内；
      e) 经适当热处理降低了硬度，且着色或磁粉探伤证实无裂纹；
      f) 由切割机切出，且钢的抗拉强度 σb 至多 420 MPa、厚度至多 40 mm。
    en: |
      A cut or sheared edge shall meet at least 1 of these:
      a) its hardness is at most 350 HV;
      b) it carries no applied stress;
      c) it is wholly melted into a weld;
      d) 2 mm is ground or machined off it, or less than 2 mm if its hardness is shown to be at most 350 HV;
      e) suitable heat treatment has softened it, and penetrant or magnetic particle testing shows no cracks;
      f) it is machine-cut, in steel with a tensile strength σb of at most 420 MPa and at most 40 mm thick.
    stage: part
    limits:
      - key: edge-hardness
        item: 切割或剪切边缘的硬度 | Hardness of a cut or sheared edge
        characteristic: hardness
        limit: ≤ 350
        unit: HV
        note: 满足本条其他任一项的，不受此限 | Not required if the edge meets another condition of the clause
      - key: edge-removal
        item: 边缘打磨或机加工去除量 | Depth ground or machined off the edge
        characteristic: other-size
        limit: ≥ 2
        unit: mm
        note: 满足本条其他任一项的，不受此限 | Not required if the edge meets another condition of the clause
  - number: 6.2.3
    title: 精密切割 | Precision cutting
    zh: |
      切割工艺应依评定试验的结果编写。
      切割面不应出现裂纹。
      各种零件都应首选精密切割，即数控、自动或半自动切割；切割面应达到表 2。
    en: |
      The cutting procedure shall be written from its qualification test results.
      Cut faces shall have no cracks.
      Precision cutting (CNC, automatic or semi-automatic) shall be the first choice for all parts, and the cut face shall meet Table 2.
    stage: part
    unit: mm
    limits:
      - key: cracks
        item: 切割面裂纹 | Cracks on a cut face
        characteristic: appearance
        limit: none
  - number: 6.2.4
    title: 数控编程 | CNC programming
    zh: |
      数控下料的程序应同时计入焊接收缩和切割热变形。
    en: |
      CNC cutting programs shall allow for both weld shrinkage and thermal distortion from cutting.
  - number: 6.2.5
    title: 作样与号料 | Templates and marking-out
    zh: |
      用普通切割机或手工焰切的，应先照施工图和工艺文件做出样板、样条或样杆，并留出焊接收缩、加工等余量。
      号料之前，钢料应先矫正，并除去表面的锈、漆等污物。
    en: |
      For an ordinary cutting machine or hand flame cutting, templates, strips or rods shall first be made from the shop drawings and process documents, with allowances for weld shrinkage, machining and the like.
      Before marking-out, the steel shall be straightened and cleaned of rust, paint and other dirt.
  - number: 6.2.6
    title: 手工气割 | Hand flame cutting
    zh: |
      手工气割只用于工艺专门指定的零件，或割后还要机加工的零件。
      割后不机加工的，表面应达到表 3。
    en: |
      Hand flame cutting is only for parts that the procedure names, or that are machined afterwards.
      A face that is not machined afterwards shall meet Table 3.
  - number: 6.2.7
    title: 剪切边缘 | Sheared edges
    zh: |
      剪切边应整齐，不带毛刺、反口之类的缺陷。
      缺棱不应超过 1.0 mm。
    en: |
      Sheared edges shall be neat, without burrs, turned lips or like defects.
      Edge loss shall not exceed 1.0 mm.
    stage: part
    unit: mm
    limits:
      - key: edge-loss
        item: 剪切边缘缺棱 | Edge loss on a sheared edge
        characteristic: notch
        limit: ≤ 1.0
      - key: shear-defects
        item: 剪切边的毛刺、反口 | Burrs and turned lips on a sheared edge
        characteristic: appearance
        limit: none
  - section: 6.3
    title: 零件矫正 | Straightening parts
  - number: 6.3.1
    title: 零件冷矫 | Cold straightening of parts
    zh: |
      零件宜冷矫；气温低于 -12 °C 时不应冷矫。
      矫正不应在表面留下明显凹痕或损伤。
    en: |
      Parts should be straightened cold. The air shall then not be below -12 °C.
      Straightening shall leave no obvious dents or damage on the surface.
    stage: part
    unit: °C
    limits:
      - key: cold-straightening
        item: 零件冷矫正的环境温度 | Air temperature for cold straightening of parts
        characteristic: environment
        limit: ≥ -12
  - number: 6.3.2
    title: 零件热矫 | Hot straightening of parts
    zh: |
      热矫应加热到 600～800 °C，之后应缓冷，不得浇水急冷。
      钢材未冷到室温，不得锤击。
    en: |
      For hot straightening the steel shall be heated to 600 to 800 °C. It shall cool slowly and shall not be quenched with water.
      It shall not be hammered until it is at room temperature.
    stage: part
    unit: °C
    limits:
      - key: hot-straightening
        item: 零件热矫正的加热温度 | Heating temperature for hot straightening of parts
        characteristic: straightening-temperature
        limit: 600 ~ 800
      - key: hammering
        item: 热矫后可锤击的温度 | Temperature for hammering after hot straightening
        characteristic: process
        words: 降至室温之前不得锤击 | No hammering until the steel is at room temperature
  - number: 6.3.3
    title: 零件矫正的偏差 | Deviations after straightening parts
    zh: |
      矫正过的零件应达到表 4。
    en: |
      Straightened parts shall meet Table 4.
  - section: 6.4
    title: 弯曲加工 | Bending
  - number: 6.4.1
    title: 弯曲与压制 | Bending and pressing
    zh: |
      弯曲、压制可冷做，也可热做。
      成形后边缘不应开裂，力学性能不应降到该钢材的标准以下。
    en: |
      Steel may be bent or pressed cold or hot.
      Afterwards its edges shall have no cracks, and its mechanical properties shall be no lower than its standard gives.
  - number: 6.4.2
    title: 冷弯与热煨 | Cold and hot bending
    zh: |
      冷弯时气温不应低于 -5 °C。
      主要零件冷弯的内半径应至少为 4 倍板厚，更小的应改用热煨。
      热煨加热到多高、停留多久、冷却多快，都应适合该钢材。
    en: |
      The air shall not be below -5 °C for cold bending.
      The inside radius of a cold-bent main part shall be at least 4 times the thickness. A tighter bend shall be made hot.
      The heating temperature, time at temperature and cooling rate in hot bending shall suit the steel.
    stage: part
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: cold-bending
        item: 冷弯的环境温度 | Air temperature for cold bending
        characteristic: environment
        limit: ≥ -5
        unit: °C
      - key: bend-radius
        item: 主要零件冷弯的内侧半径 | Inside radius of a cold-bent main part
        characteristic: bend-radius
        limit: ≥ 4 t
  - number: 6.4.3
    title: U 形肋成形 | Forming U-ribs
    zh: |
      U 形肋可辊轧，也可弯制；尺寸应达到表 5。
    en: |
      U-ribs may be roll-formed or bent. Their dimensions shall meet Table 5.
  - section: 6.5
    title: 制孔 | Holing
  - number: 6.5.1
    title: 孔的质量 | Quality of holes
    zh: |
      螺栓孔应是钻出的正圆柱孔，孔壁 Ra 不得超过 25 µm。
      孔边平整，没有损伤和刺屑。
    en: |
      Bolt holes shall be drilled as true cylinders, and wall roughness Ra shall not exceed 25 µm.
      The rim is even, undamaged and free of burrs.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: 孔壁粗糙度 Ra | Roughness Ra of a hole wall
        characteristic: roughness
        limit: ≤ 25
  - number: 6.5.2
    title: 孔径 | Hole diameter
    zh: |
      高强度螺栓孔的直径应达到表 6。
    en: |
      The diameter of high-strength bolt holes shall meet Table 6.
  - number: 6.5.3
    title: 孔距 | Hole spacing
    zh: |
      高强度螺栓孔的间距应达到表 7；设计另有特殊要求的，应照设计文件。
    en: |
      The spacing of high-strength bolt holes shall meet Table 7. Special requirements in the design documents shall govern.
