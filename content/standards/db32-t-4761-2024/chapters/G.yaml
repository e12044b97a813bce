chapter: G
title: 抗滑移系数试验 | Slip factor test
clauses:
  - number: G.1
    title: 适用范围 | Scope of the method
    zh: 本附录的方法用来测高强度螺栓连接中摩擦面的抗滑移系数。
    en: This method measures the slip factor of faying surfaces in high-strength bolted joints.
  - number: G.2
    title: 批次与试件 | Lots and specimens
    zh: |
      a) 制造单位、安装单位应各自按制造批做试验。
      - 可在单位工程内每 2000 t 划一批，不到 2000 t 也可算一批。
      - 按节段安装的构件，应每 10 个节段划一批，不到 10 个也算一批。
      - 表面处理工艺有 2 种或更多的，应逐种检验。
      b) 每批应做试件 6 组：出厂试验用 3 组，工地复验用 3 组。设计文件另定了试件数量、规格的，应依设计。
      c) 试件应为受拉试件，两个摩擦面、两栓拼接，并应照图 G.1（三栓）、图 G.2（两栓）加工。这两幅图在所据文本中缺失。
    en: |
      a) The fabricator and the erector shall each test every production lot.
      - A lot may be each 2000 t of a unit of works, and less than 2000 t may count as a lot.
      - For work erected in segments, a lot shall be 10 segments, and fewer than 10 count as a lot.
      - Where 2 or more surface treatments are used, each shall be tested separately.
      b) Each lot shall have 6 sets of specimens: 3 for testing before dispatch and 3 for verification on site. Where the design documents set the number and size of specimens, they shall govern.
      c) The specimen shall be a two-bolt tension splice with two faying surfaces, made to Figure G.1 (three bolts) and Figure G.2 (two bolts). This copy has lost both figures.
    errata:
      - kind: conflict
        what: c) 项要求两栓试件，却同时引用两幅图；G.3 的 e)、g) 项只引图 G.1，而其图名是三栓试件。 | Item c) calls for two-bolt specimens but cites both figures, while items e) and g) of G.3 cite only Figure G.1, which is captioned as the three-bolt specimen.
        reading: 两栓试件是图 G.2；三栓试件是否也可用，文中不明。 | The two-bolt specimen is Figure G.2. Whether the three-bolt form is also allowed is unclear.
      - kind: conflict
        what: a) 项以 10 个节段为一批，第 14.5.1 条却是 15 个梁段。 | A lot is 10 segments in item a), but 15 in clause 14.5.1.
  - number: G.3
    title: 试验方法 | Test method
    zh: |
      a) 试验机的误差应不超过 1%。
      b) 贴了电阻片的高强度螺栓、压力传感器、电阻应变仪，都应事先在试验机上标定，误差应不超过 2%。
      c) 试件应出自钢结构的制造单位。它与所代表的结构应牌号相同、同批制作、摩擦面处理相同，所用螺栓连接副的性能等级和直径相同，运输、存放条件也相同。运输、存放中不应损伤摩擦面。
      d) 板厚 t1、t2 应取该结构中有代表性的部件的厚度，并应顾及滑移发生前净截面一直保持弹性。板宽 b 应查表 G.1。
      e) 应照图 G.1 加工试件（所据文本缺此图）。
      f) 板面应平整而无油污，孔边、板边没有飞边和毛刺。
      g) 应照图 G.1 组装：先用冲钉定位，再一个个换上贴应变片的高强度螺栓（也可用压力传感器），拧到 0.95P～1.05P，P 是螺栓的设计预拉力。
      h) 试件装机时，其轴线应严格对准夹具的中心线。
      i) 出现以下任一现象，即应认为到了滑动荷载：
      1) 试验机回针；
      2) 记录仪上的变形突变；
      3) 画在试件侧面的线错开。
    en: |
      a) The testing machine shall be accurate to within 1%.
      b) Strain-gauged high-strength bolts, load cells and strain meters shall be calibrated on the machine beforehand, to within 2%.
      c) The fabricator shall make the specimens. They shall share with the steelwork that they stand for its grade, production batch and faying-surface treatment, the property class and diameter of its bolt assemblies, and its conditions of transport and storage. Their faying surfaces shall not be damaged in transport or storage.
      d) The thicknesses t1 and t2 shall be those of representative components, and chosen so that the net section stays elastic until slip. The width b shall come from Table G.1.
      e) Specimens shall be made to Figure G.1, which this copy has lost.
      f) The plates shall be flat and free of oil, with no fins or burrs at holes or edges.
      g) The specimen shall be assembled to Figure G.1. It is located with drift pins, which are replaced one by one with strain-gauged bolts (or load cells are used), tightened to 0.95P to 1.05P, where P is the design pretension.
      h) In the machine, the specimen's axis shall be strictly in line with the centre of the grips.
      i) The slip load shall be taken as reached when any of these happens:
      1) the machine's pointer drops back;
      2) the recorded deformation jumps;
      3) a line drawn on the side of the specimen shifts.
  - number: G.4
    title: 抗滑移系数的计算 | Calculating the slip factor
    zh: |
      抗滑移系数应由下式算出，保留 2 位有效数字：
      μ = N/(nf·ΣPi)
      - N：试验机测出的滑动荷载（kN），保留 3 位有效数字。
      - nf：摩擦面的个数，为 2。
      - Pi：实测的螺栓预拉力（kN）。
      - ΣPi：发生滑动那一侧各螺栓实测预拉力的总和（kN），保留 3 位有效数字。
    en: |
      The slip factor shall be calculated as follows, to 2 significant figures:
      μ = N/(nf·ΣPi)
      - N is the slip load read from the machine (kN), to 3 significant figures.
      - nf is the number of faying surfaces, which is 2.
      - Pi is the measured pretension of a bolt (kN).
      - ΣPi is the sum of measured pretensions on the side that slipped (kN), to 3 significant figures.
  - number: G.5
    title: 合格标准 | Acceptance
    zh: 一批 3 组试件中，最低的抗滑移系数也应达到设计值。
    en: The lowest slip factor among a lot's 3 sets of specimens shall be at least the design value.
