chapter: 12
title: 包装、标记、贮存和运输 | Packing, marking, storage and transport
clauses:
  - section: 12.1
    title: 包装 | Packing
  - number: 12.1.1
    title: 封堵通气孔 | Plugging vent holes
    zh: |
      如设计或合同要求，镀锌通气孔宜在包装前用耐老化材料堵上。
    en: |
      If the design or contract requires it, galvanising vent holes should be plugged with an ageing-resistant material before packing.
  - number: 12.1.2
    title: 包装的强度 | Strength of packing
    zh: |
      包装应牢靠：正常运输时产品不受损，构件不同别的构件或包装物相磨而伤到锌层。
      包装应够结实：短途搬运、存放、装卸时受到较大冲击也不散，运输途中包捆不松。
    en: |
      Packing shall be secure, so that normal transport does no damage and members do not rub zinc off against each other or the packing.
      It shall be strong enough to take heavy knocks in handling, storage, loading and unloading without bursting, and to stay tight in transit.
  - number: 12.1.3
    title: 按基包装 | Packing by tower
    zh: |
      每基塔应单独包装，按塔材编号和规格分成若干捆，并应做到：
      a) 大管件可单件包装；小管件宜按段打捆。
      b) 角钢打捆，宜用打包带，也可用角钢框架加螺栓。
      c) 连接包装宜用螺栓穿连。
      d) 包装材料应经防腐处理；每捆不宜重于 3 t。
    en: |
      Each tower shall be packed on its own, in bundles by piece mark and size, and:
      a) Large tubes may be packed singly; small ones should be bundled by section.
      b) Angles are bundled, and should be strapped; bolted angle frames may also be used.
      c) Pieces packed joined together should have bolts passed through them.
      d) Packing materials shall be protected against corrosion; a bundle should weigh no more than 3 t.
    stage: general
    unit: t
    limits:
      - key: bundle-mass
        item: 每捆质量（宜） | Mass of a bundle (recommended)
        characteristic: process
        limit: ≤ 3
    errata:
      - kind: misprint
        what: c) 项的“连接包装”没有说包装的是什么，而前两项分别讲管件和角钢。 | Item c) has 连接包装, “joined packing”, and names no product, though the items before it deal with tubes and angles.
        reading: 可能漏了“板”字，指连接板用螺栓穿成一捆。 | Probably 板 has dropped out, and gusset plates are to be bundled on bolts.
  - number: 12.1.4
    title: 保护凸出部分 | Protecting projections
    zh: |
      法兰、节点板等凸出管体的部位，应以弹性包装物扎牢。
    en: |
      Flange plates, gusset plates and other projections from a tube shall be firmly wrapped in resilient packing.
  - section: 12.2
    title: 标记 | Marking
  - number: 12.2.1
    title: 构件号钢印 | Stamped piece marks
    zh: |
      每个构件都要打构件号钢印，用短横依次连起：制造方的代号、工程代号（必要时）、塔型、零件号和材质代号。
      a) 钢印应整齐，字形不应残缺，字高 8 mm～18 mm。深度：厚度不超过 8 mm 的钢材为 0.3 mm～0.6 mm，超过 8 mm 的为 0.5 mm～1.0 mm。钢印周围不得有明显凹凸，边缘不应有裂纹、缺口。后续加工不可使它模糊、残缺或被盖住，镀锌后应仍能看清。
      b) 钢印应躲开要制孔、铣刨、制弯、焊接的地方。
      c) 材质代号由强度等级和性能等级两种代号组成，见表 32。
      d) 两端都是法兰的钢管：号压在长方形钢板上，再焊到安装时朝下一端的管内壁。
      e) 一端法兰、一端插板的钢管：号应压在插板上。
      f) 两端都是插板的钢管：号打在任一端的插板上。
      g) 主材法兰上应打“△”钢印表示安装方向，指向塔心。
    en: |
      Every member is stamped with its piece mark: manufacturer's code, project code (if needed), tower type, part number and material code, joined by hyphens.
      a) Stamping shall be neat, with unbroken characters 8 mm to 18 mm high. Its depth is 0.3 mm to 0.6 mm in steel up to 8 mm thick, and 0.5 mm to 1.0 mm in steel over 8 mm. The surface nearby shall have no obvious dents or bulges, and the edges no cracks or notches. Later work shall not blur, damage or cover it, and it shall be legible after galvanising.
      b) Stamps shall keep clear of areas to be holed, milled, planed, bent or welded.
      c) The material code combines a strength code and a quality code; see Table 32.
      d) Tube with flanges at both ends: stamp a rectangular plate and weld it inside the end that will be lower when erected.
      e) Tube with a flange at one end and an insert plate at the other: the stamp shall be on the insert plate.
      f) Tube with insert plates at both ends: mark either plate.
      g) Flanges of main members shall be stamped “△” to show their orientation, pointing to the centre of the tower.
    stage: member
    unit: mm
    variables:
      t: 材料厚度 | Material thickness | thickness
    limits:
      - key: stamp-height
        item: 钢印字高 | Height of stamped characters
        characteristic: other-size
        limit: 8 ~ 18
      - key: stamp-depth
        item: 钢印深度 | Depth of stamping
        characteristic: other-size
        limit:
          t ≤ 8: 0.3 ~ 0.6
          t > 8: 0.5 ~ 1.0
  - number: 12.2.2
    title: 发运标记 | Shipping marks
    zh: |
      包装好以后，应在钢管主杆体或包捆的醒目处写明：工程名称，塔型（呼高），包捆号，制造方和收货单位，目的地等。
      标记还应符合合同和运输部门的要求。
    en: |
      After packing, a prominent place on the tube or bundle shall be marked with the project, tower type (nominal height), bundle number, manufacturer, consignee, destination and so on.
      Marks shall also meet the contract and the carrier's rules.
  - section: 12.3
    title: 贮存 | Storage
  - number: 12.3.1
    title: 贮存场地 | Storage site
    zh: |
      镀好的构件应存放在没有污染、地面平整坚实、不积水的地方。
    en: |
      Galvanised members shall be stored in an unpolluted place, on level, firm ground without standing water.
  - number: 12.3.2
    title: 存放方式 | Stacking
    zh: |
      各基塔的构件应分开存放，并应设法防止变形。
    en: |
      Members shall be stored tower by tower, with measures against distortion.
  - section: 12.4
    title: 运输 | Transport
  - number: 12.4.1
    title: 装卸 | Loading and unloading
    zh: |
      装卸应讲究方法，不能弄坏包装，也不能使产品变形、受损。
      装车应合理分开码放；支撑点的设计应能防止途中变形。
    en: |
      Loading and unloading shall be done with care, without harming the packing or distorting or damaging the product.
      Members shall be sensibly stacked apart on the vehicle, on supports designed to prevent distortion in transit.
  - number: 12.4.2
    title: 途中稳定 | Stability in transit
    zh: |
      构件在途中应稳定可靠，不应因相互之间或同车体的接触而损坏、变形或磨伤锌层。
    en: |
      Members shall be reliably stable in transit, so that contact with each other or the vehicle causes no damage, distortion or wear of the zinc.
