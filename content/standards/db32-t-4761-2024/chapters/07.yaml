chapter: 7
title: 零件制造 | Making parts
clauses:
  - section: 7.1
    title: 切割和剪切 | Cutting and shearing
  - number: 7.1.1
    title: 下料前辊平 | Levelling before cutting
    zh: 钢板应先辊平，再下料。
    en: Plate shall be roller-levelled before it is cut to size.
  - number: 7.1.2
    title: 切割面硬度 | Hardness of cut faces
    zh: |
      切割面硬度的上限：
      - 强度等级为 Q420q 或更高的钢，不应高于 380 HV10；
      - 其余的钢，不应高于 350 HV10。
    en: |
      A cut face shall be no harder than:
      - 380 HV10 in steel of strength grade Q420q or higher;
      - 350 HV10 in other steels.
    stage: part
    unit: HV10
    limits:
      - { key: hardness-q420q, item: 切割面硬度（Q420q 及以上） | Cut-face hardness (Q420q and above), characteristic: hardness, limit: ≤ 380 }
      - { key: hardness-other, item: 切割面硬度（低于 Q420q 的钢） | Cut-face hardness (steels below Q420q), characteristic: hardness, limit: ≤ 350 }
  - number: 7.1.3
    title: 精密切割 | Precision cutting
    zh: |
      应以切割评定试验的结果为依据制定切割工艺。
      切割面上不应出现裂纹。
      各种零件下料都应首选精密切割，即数控、自动或半自动切割；其切割面应满足表 1。
    en: |
      The cutting procedure shall be based on the results of its qualification tests.
      Cut faces shall have no cracks.
      Precision cutting (CNC, automatic or semi-automatic) shall be the first choice for all parts, and its cut faces shall meet Table 1.
    stage: part
    limits:
      - { key: crack, item: 切割面裂纹 | Cracks in a cut face, characteristic: appearance, limit: none }
  - number: 7.1.4
    title: 作样与号料 | Templates and marking-out
    zh: |
      用普通切割机或手工火焰切割下料的，应先照加工图、工艺文件做出样板、样条或样杆，其中应留出焊接收缩量和加工余量等。
      按样号料之前，钢料应先矫正、除锈，并去掉表面油漆等污物。
    en: |
      For cutting with an ordinary machine or a hand torch, templates, strips or rods shall first be made from the shop drawings and procedures. They shall allow for weld shrinkage, machining and the like.
      Before marking-out, the steel shall be straightened and cleaned of rust, paint and other dirt.
  - number: 7.1.5
    title: 手工气割 | Hand flame cutting
    zh: |
      只有两种零件可用手工气割：工艺专门指定的，或割后还要机加工的。
      割后不再机加工的零件，其表面应满足表 2。
    en: |
      Hand flame cutting is only for parts for which the procedure specifies it, or which will be machined afterwards.
      The faces of parts that will not be machined afterwards shall meet Table 2.
    errata:
      - kind: misprint
        what: 原文作“不应再”机加工，像是禁止割后机加工，而同一条又允许机加工。 | The wording reads as "shall not be machined afterwards", although the same clause allows machining.
        reading: 应是“不再”，指割后不作机加工的零件。 | It means parts that will not be machined afterwards.
  - number: 7.1.6
    title: 剪切边缘 | Sheared edges
    zh: |
      剪切边应整齐，没有毛刺、反口之类的缺陷。
      缺棱不应超过 1.0 mm。
    en: |
      Sheared edges shall be neat, with no burrs, turned lips or similar flaws.
      Edge loss shall not exceed 1.0 mm.
    stage: part
    unit: mm
    limits:
      - { key: edge-loss, item: 剪切边缺棱 | Edge loss on a sheared edge, characteristic: notch, limit: ≤ 1.0 }
  - number: 7.1.7
    title: 崩坑的修补 | Repairing gouges
    zh: 崩坑应依照附录 B 修补。
    en: Gouges shall be repaired to Annex B.
  - section: 7.2
    title: 零件矫正 | Straightening parts
  - number: 7.2.1
    title: 零件冷矫正 | Cold straightening of parts
    zh: |
      零件宜用冷矫正。
      环境温度低于 -12 °C 时不应冷矫。
      矫正不应给钢材表面留下明显凹痕或损伤。
    en: |
      Parts should be straightened cold.
      Cold straightening shall not be done at an air temperature below -12 °C.
      Straightening shall leave no obvious dents or damage on the surface.
    stage: part
    unit: °C
    limits:
      - { key: cold-air, item: 零件冷矫正的环境温度 | Air temperature for cold straightening of parts, characteristic: environment, limit: ≥ -12 }
  - number: 7.2.2
    title: 零件热矫正 | Hot straightening of parts
    zh: |
      热矫正的加热温度：
      - Q370q 及更低牌号，不应高于 800 °C；
      - Q420q，应在 750 °C 以下；
      - Q500q 及更高牌号，应在 700 °C 以下。
      钢材冷到室温之前，不应锤击，也不应浇水急冷。
      设计另有要求的，依设计文件。
    en: |
      The heating temperature in hot straightening:
      - Q370q and lower grades: shall not exceed 800 °C;
      - Q420q: shall be kept to 750 °C or below;
      - Q500q and higher grades: shall be kept to 700 °C or below.
      The steel shall not be hammered or quenched with water until it has cooled to room temperature.
      Where the design has its own requirements, the design documents govern.
    stage: part
    unit: °C
    limits:
      - { key: q370q, item: 零件热矫正温度（Q370q 及以下） | Hot-straightening temperature of parts (Q370q and below), characteristic: straightening-temperature, limit: ≤ 800 }
      - { key: q420q, item: 零件热矫正温度（Q420q） | Hot-straightening temperature of parts (Q420q), characteristic: straightening-temperature, limit: ≤ 750 }
      - { key: q500q, item: 零件热矫正温度（Q500q 及以上） | Hot-straightening temperature of parts (Q500q and above), characteristic: straightening-temperature, limit: ≤ 700 }
      - { key: cooling, item: 热矫正后的锤击与水冷 | Hammering and water cooling after heating, characteristic: process, words: 冷到室温之前不应锤击或浇水急冷 | No hammering or water quenching until at room temperature }
  - number: 7.2.3
    title: 零件矫正后的偏差 | Deviations of straightened parts
    zh: 钢板、型钢零件矫正后的偏差应满足表 3。
    en: Straightened plate and section parts shall meet Table 3.
  - section: 7.3
    title: 弯曲加工 | Bending
  - number: 7.3.1
    title: 弯曲与压制成形 | Bending and pressing
    zh: |
      弯曲或压制成形可冷做，也可热做。
      成形后边缘不应开裂，力学性能不应降到该钢材标准的规定值以下。
    en: |
      Steel may be bent or pressed cold or hot.
      Afterwards its edges shall have no cracks, and its mechanical properties shall not be below those of its standard.
  - number: 7.3.2
    title: 冷弯与热煨 | Cold and hot bending
    zh: |
      冷弯主要零件：
      - 环境温度不宜低于 -5 °C；
      - 除 U 形肋外，内侧半径不宜小于 15 倍板厚。
      热煨次要零件，温度应保持在 900 °C～1000 °C。
      弯好的零件，边缘不应有裂纹。
    en: |
      When main parts are bent cold:
      - the air temperature should not be below -5 °C;
      - the inside radius should be at least 15 times the plate thickness, except for U-ribs.
      Secondary parts bent hot shall be kept within 900 °C to 1000 °C.
      The edges of a bent part shall have no cracks.
    stage: part
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - { key: cold-air, item: 主要零件冷弯的环境温度（宜） | Air temperature for cold bending of main parts (recommended), characteristic: environment, unit: °C, limit: ≥ -5 }
      - { key: radius, item: 主要零件冷弯的内侧半径（宜） | Inside radius of cold-bent main parts (recommended), characteristic: bend-radius, unit: mm, limit: ≥ 15 t, note: 不适用于 U 形肋 | Not for U-ribs }
      - { key: hot-bending, item: 次要零件热煨温度 | Hot-bending temperature of secondary parts, characteristic: forming-temperature, unit: °C, limit: 900 ~ 1000 }
  - section: 7.4
    title: 零件边缘、端头加工 | Edges and ends of parts
  - number: 7.4.1
    title: 边缘与端头的状态 | Finish of edges and ends
    zh: |
      边缘和端头可刨、铣，也可保持锯切、剪切或火焰切割后的状态。
      切后不再机加工的，应把边上的飞刺和挂渣磨掉，切割面应光滑匀顺。
    en: |
      Edges and ends may be planed or milled, or left as sawn, sheared or flame cut.
      Where they will not be machined, burrs and dross shall be ground off and the cut face shall be smooth and even.
    errata:
      - kind: misprint
        what: 原文作“不应再”机加工，与上一句允许刨铣不合。 | The wording reads as "shall not be machined", although the sentence before allows planing and milling.
        reading: 应是“不再”，指切后不作机加工的零件。 | It means parts that will not be machined afterwards.
  - number: 7.4.2
    title: 焊接坡口 | Weld grooves
    zh: 应通过焊接工艺评定来定坡口的形状、尺寸及其允许偏差。
    en: The shape, size and permitted deviations of grooves shall be set by welding procedure qualification.
  - number: 7.5
    title: 零件基本尺寸 | Basic dimensions of parts
    zh: 杆件和桥面板块各零件的尺寸偏差应满足表 4。
    en: The dimensions of parts for truss members and deck blocks shall meet Table 4.
  - section: 7.6
    title: 制孔 | Holing
  - number: 7.6.1
    title: 螺栓孔的质量 | Quality of bolt holes
    zh: |
      螺栓孔应钻出，呈正圆柱形；不应冲孔，也不应气割成孔。
      孔壁的粗糙度 Ra 不应超过 25 µm。
      孔边应平整，没有损伤和刺屑。
    en: |
      Bolt holes shall be drilled as true cylinders. They shall not be punched or flame cut.
      The roughness Ra of the wall shall not exceed 25 µm.
      The rim shall be even, with no damage or burrs.
    stage: part
    limits:
      - { key: wall-roughness, item: 孔壁粗糙度 Ra | Hole wall roughness Ra, characteristic: roughness, unit: µm, limit: ≤ 25 }
  - number: 7.6.2
    title: 孔径偏差 | Hole diameter
    zh: 高强度螺栓孔的直径偏差应满足表 5。
    en: The diameter of holes for high-strength bolts shall meet Table 5.
  - number: 7.6.3
    title: 孔距偏差 | Hole spacing
    zh: |
      高强度螺栓孔的孔距偏差应满足表 6。
      设计对此另有特殊要求的，应依设计文件。
    en: |
      The spacing of holes for high-strength bolts shall meet Table 6.
      Where the design has special requirements for it, the design documents shall govern.
  - number: 7.6.4
    title: 钻孔首件检查 | Checking the first piece drilled
    zh: 每换一种工装或工艺，钻出的第一件杆件或零件都须由专职检验员检查，合格才可接着钻。
    en: With each different jig or procedure, the first member or part drilled must pass a check by a dedicated inspector before drilling goes on.
