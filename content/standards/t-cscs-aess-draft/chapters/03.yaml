chapter: 3
title: 基本规定 | Basic requirements
clauses:
  - number: 3.0.1
    title: 确定等级的因素 | What decides the grade
    zh: |
      定外观品质等级应综合考虑：建筑的功能与环境，构件所在空间的用途，公众的视距，展示需要，能否被触摸，构件类型等，以及造价控制。
    en: |
      The appearance grade shall be set by weighing the building's function and setting, the use of the space, the public's viewing distance, the wish for display, whether members can be touched, the kind of member and so on, along with cost.
  - number: 3.0.2
    title: 等级贯穿全过程 | The grade governs every stage
    zh: |
      - 设计应写明外观品质等级，并选用相称的构件、连接和节点形式。
      - 制作、涂装、安装以及验收，都应按该等级的要求进行。
    en: |
      - The design shall state the appearance grade, and choose suitable members, connections and joints.
      - Fabrication, coating, erection and acceptance shall all follow that grade.
  - number: 3.0.3
    title: 分部位定级 | Different grades in one building
    zh: |
      一栋建筑各部位的等级可以不同；一根构件看得见与看不见的两侧也可以不同。
    en: |
      Grades may differ between parts of a building, and between the seen and unseen sides of one member.
  - number: 3.0.4
    title: 成本 | Cost
    zh: |
      等级高低对造价影响很大，定级时应充分估计。
    en: |
      The marked effect of the grade on cost shall be fully considered when it is chosen.
  - number: 3.0.5
    title: 外观品质等级 | Appearance grades
    zh: |
      等级应以完工时的外观来评。由低到高是 A、B、C、D，另有自定义的 T 级，含义见表 3.0-1。
    en: |
      The grade shall be judged on the finished appearance. Grades rise from A through B and C to D; T is a custom grade. Table 3.0-1 defines them.
  - number: 3.0.6
    title: 等级的构成 | What makes up a grade
    zh: |
      外观品质等级取决于两项：制作安装级别、涂装级别。A～D 级的效果可参看附录 A。
    en: |
      The workmanship level and the coating level together decide the appearance grade. Annex A is to illustrate grades A to D.
  - number: 3.0.7
    title: 制作安装级别 | Workmanship levels
    zh: |
      - 共六级：0、1、2、3、4 级依次提高，另有自定义级。
      - 0 级就是按常规要求制作安装的普通钢结构。
      - 每级对应一组要求，较高级别应把较低级别的要求全部满足。
      - 自定义级的要求由设计专门提出。
      - 基本要求列于表 3.0-2，细则在第 5 章和第 7 章。
    en: |
      - There are six: 0, 1, 2, 3 and 4 in rising order, and a custom level.
      - Level 0 is ordinary steelwork made and erected in the usual way.
      - Each level has a set of requirements, and shall meet all those of the levels below it.
      - The design sets the requirements of the custom level.
      - Table 3.0-2 gives the basics, and chapter 5 and chapter 7 the detail.
  - number: 3.0.8
    title: 涂层体系 | Coating systems
    zh: |
      涂层体系有三种：无防火、膨胀型防火、非膨胀型防火。选用时应兼顾防火要求与外观品质等级。
    en: |
      There are three systems: without fire protection, intumescent, and non-intumescent. The choice shall reflect both the fire requirements and the appearance grade.
  - number: 3.0.9
    title: 涂装级别 | Coating levels
    zh: |
      按表面效果从低到高：
      - 无防火和膨胀型体系分五级：B-I、B-II、B-III、B-IV，以及自定义级。
      - 非膨胀型体系分三级：H-I、H-II、H-III。
      表面效果应达到表 3.0-3 和`表 3.2-4`。
    en: |
      In rising order of finish:
      - Systems without fire protection and intumescent systems have five levels: B-I, B-II, B-III, B-IV and custom.
      - Non-intumescent systems have three: H-I, H-II and H-III.
      The finish shall meet Table 3.0-3 and `Table 3.2-4`.
    errata:
      - kind: xref
        what: 所引`表 3.2-4` 不存在。 | There is no `Table 3.2-4`.
        reading: 应为表 3.0-4。 | Table 3.0-4 is meant.
    audit:
      - figures: [1.1, 1.2, 1.3, 2.1, 2.2, 2.3, 2.4, 3.1, 3.3, 3.4, 3.5, 3.6, 3.7, 3.8, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6]
        reason: These are the serial numbers of the rows of Table 3.0-2, which is printed after this clause.
  - number: 3.0.10
    title: 等级与级别的对应 | From grade to levels
    zh: |
      每个外观品质等级所需的制作安装级别和涂装级别，应查表 3.0-5。
    en: |
      The workmanship and coating levels for each appearance grade shall be taken from Table 3.0-5.
