chapter: 10
title: 紧固件 | Fasteners
clauses:
  - section: 10.1
    title: 一般要求 | General
  - number: 10.1.1
    title: 供货状态 | Supply condition
    zh: |
      紧固件一律热浸镀锌后供货。
    en: |
      All fasteners are supplied hot-dip galvanised.
  - number: 10.1.2
    title: 性能等级 | Property classes
    zh: |
      螺栓为普通粗制螺栓。等级以设计文件为准，一般是 4.8、6.8、8.8、10.9 级，依次配 5、6、8、10 级螺母。
    en: |
      Bolts are ordinary black bolts. The design documents govern the class: usually 4.8, 6.8, 8.8 or 10.9, with nuts of class 5, 6, 8 or 10 respectively.
  - number: 10.1.3
    title: 产品标准 | Product standards
    zh: |
      螺栓和螺母在技术要求、试验、验收上应符合 GB/T 3098.1、GB/T 3098.2、DL/T 284。
      平垫圈应符合 GB/T 95，弹簧垫圈应符合 GB/T 93。
    en: |
      Bolts and nuts shall meet GB/T 3098.1, GB/T 3098.2 and DL/T 284 in requirements, testing and acceptance.
      Plain washers shall meet GB/T 95, and spring washers GB/T 93.
  - number: 10.1.4
    title: 第三方抽检 | Third-party tests
    zh: |
      不低于 8.8 级的螺栓（螺母），应抽不少于 3 个批次交第三方，按 DL/T 284 做拉力、冲击和硬度试验。
      抗拉强度、断后伸长率、硬度和冲击吸收能量都要合格。
    en: |
      At least 3 lots of bolts (nuts) of class 8.8 and above shall be sampled for third-party tensile, impact and hardness tests to DL/T 284.
      Tensile strength, elongation after fracture, hardness and impact energy are all to pass.
  - section: 10.2
    title: 技术要求 | Technical requirements
  - number: 10.2.1
    title: 螺栓 | Bolts
    zh: |
      结构尺寸应按 GB/T 5780。螺纹碾压成型，镀前等级 6g。
      镀后的机械性能应达到 GB/T 3098.1 和 DL/T 284。
      拧好螺母后，每只螺栓应至少露出 2 扣。
    en: |
      Dimensions shall follow GB/T 5780. Threads are rolled, to class 6g before galvanising.
      Mechanical properties after galvanising shall meet GB/T 3098.1 and DL/T 284.
      Every bolt shall show at least 2 threads beyond the fitted nut.
    stage: general
    unit: count
    limits:
      - key: protrusion
        item: 螺母外露出的丝扣 | Threads showing beyond the nut
        characteristic: bolt-tightening
        limit: ≥ 2
  - number: 10.2.2
    title: 螺母 | Nuts
    zh: |
      结构尺寸应按 GB/T 41，螺纹公差应为 GB/T 5267.3 的 6AZ。
      镀后的机械性能应达到 GB/T 3098.2 和 DL/T 284。
    en: |
      Dimensions shall follow GB/T 41, and the thread tolerance shall be 6AZ of GB/T 5267.3.
      Mechanical properties after galvanising shall meet GB/T 3098.2 and DL/T 284.
  - number: 10.2.3
    title: 去应力退火 | Stress-relief annealing
    zh: |
      冷镦或局部热镦的 6.8 级螺栓，镀锌之前应做去应力退火；力学性能应达到 DL/T 284。
    en: |
      Class 6.8 bolts that are cold headed or locally hot headed shall be stress-relief annealed before galvanising; their mechanical properties shall meet DL/T 284.
  - number: 10.2.4
    title: 其他紧固件 | Other fasteners
    zh: |
      脚钉、防松螺母和防卸装置应按设计文件或合同。
    en: |
      Step bolts, lock nuts and anti-removal devices shall follow the design documents or the contract.
  - number: 10.2.5
    title: 镀后外观 | Appearance after galvanising
    zh: |
      镀后表面应光洁，不带漏镀、滴瘤、黑斑、溶剂残渣、氧化皮夹杂，也没有别的有碍使用的缺陷。
      不应因为发暗或有色差而拒收。
    en: |
      The surface shall be clean and smooth, without bare areas, drips, black spots, flux residue, scale inclusions or other defects that impair use.
      Dullness or uneven colour shall not be grounds for rejection.
  - number: 10.2.6
    title: 紧固件锌层厚度 | Zinc thickness on fasteners
    zh: |
      局部厚度应至少 40 µm，平均厚度至少 50 µm。应按 GB/T 4956 用涂层测厚仪测。
      - 测量面：螺栓取头部六角面、顶面和尾端面；螺母取六角面和两个支撑面。各至少取 5 个面，每面测 1 点。
      - 局部厚度是这 5 点的算术平均。
      - 每个检验批抽 5 只，它们局部厚度的算术平均就是平均厚度。
    en: |
      Local thickness shall be at least 40 µm, and mean thickness at least 50 µm. It shall be measured with a coating gauge to GB/T 4956.
      - Faces: on a bolt, the head flats, head top and tail end; on a nut, the flats and both bearing faces. Take at least 5 faces, with 1 reading on each.
      - The local thickness is the mean of these 5 readings.
      - Sample 5 pieces from each inspection lot; the mean of their local thicknesses is the mean thickness.
    stage: coating
    unit: µm
    limits:
      - key: local
        item: 紧固件锌层局部厚度 | Local zinc thickness on a fastener
        characteristic: coating-thickness
        limit: ≥ 40
      - key: mean
        item: 紧固件锌层平均厚度 | Mean zinc thickness on fasteners
        characteristic: coating-thickness
        limit: ≥ 50
  - number: 10.2.7
    title: 镀层均匀性 | Coating uniformity
    zh: |
      螺栓、螺母应以硫酸铜试验检查镀层是否均匀：浸蚀 4 次仍不露铁。详见 GB/T 2694—2010 `附录 A`。
    en: |
      Bolts and nuts shall be tested for uniformity with copper sulphate: no iron shows after 4 dips. See GB/T 2694—2010 `Annex A`.
  - number: 10.2.8
    title: 镀层附着性 | Coating adhesion
    zh: |
      若要试附着性，用硬刀划线法：以刀尖用力一刀划透镀层，直到基体。
      刀尖前方或划痕两旁有锌片分离、剥落，即为不合格。
      不应在尖角、棱边上试。
    en: |
      If adhesion is tested, use the stout knife method: one firm stroke of the point through the coating to the base metal.
      The coating fails if zinc flakes lift or peel ahead of the point or beside the score.
      The test shall not be made on corners or edges.
  - number: 10.2.9
    title: 高强度螺栓 | High-strength bolts
    zh: |
      8.8 级和 10.9 级的镀锌螺栓及其螺母，在以上各条之外还应符合附录 B。
    en: |
      Galvanised bolts of class 8.8 and 10.9, and their nuts, shall meet Annex B as well as the above.
  - section: 10.3
    title: 包装 | Packing
  - number: 10.3.1
    title: 螺栓、螺母的包装 | Packing bolts and nuts
    zh: |
      包装应符合 DL/T 284，并且：
      a) 应先把螺母配到螺栓上再包装。
      b) 性能等级、规格、长度都相同的应单独成包，再按每基塔合装。
      c) 包装应结实、便于运输，途中不易破损或生锈。
    en: |
      Packing shall meet DL/T 284, and:
      a) Bolts shall be packed with their nuts assembled.
      b) Each property class, size and length shall be a separate pack, and these are then packed together by tower.
      c) Packs shall be strong and easy to transport, and resist damage and rust on the way.
  - number: 10.3.2
    title: 包装标识 | Package labels
    zh: |
      标识或标签应正确、清楚、完整、不易脱落，并同包内货物相符。至少应写明：
      a) 厂名；
      b) 品名和标准号；
      c) 产品标准所要求的标记；
      d) 规格、型号，数量或净重；
      e) 批号和生产日期；
      f) 质量标记。
    en: |
      Marks or labels shall be correct, clear, complete and secure, and agree with the contents. They shall give at least:
      a) the maker's name;
      b) the product name and standard number;
      c) the marking that the product standard requires;
      d) size, type, and quantity or net weight;
      e) lot number and date of manufacture;
      f) the quality mark.
  - section: 10.4
    title: 制造方的检验 | Inspection by the tower manufacturer
  - number: 10.4.1
    title: 按批检验 | Inspection by lot
    zh: |
      螺栓、螺母应由制造方分供应商、分采购批检验。
    en: |
      The manufacturer shall inspect bolts and nuts by supplier and by purchase lot.
  - number: 10.4.2
    title: 项目与方法 | Items and methods
    zh: |
      项目、抽样和判定应按表 22。试验都依照 DL/T 284：
      - 螺栓的破坏性检验：做 A 类的楔负荷试验或成品拉力试验，或者做 B 类的机加工试件拉力试验。
      - 螺母的破坏性检验：以拉力试验测保证应力。
      - 两者的非破坏性试验：测硬度。
    en: |
      Items, sampling and acceptance shall follow Table 22. All tests are to DL/T 284:
      - Destructive, bolts: the wedge load test or full-size tensile test of programme A, or the tensile test on a machined specimen of programme B.
      - Destructive, nuts: proof stress by tensile test.
      - Non-destructive, both: hardness.
  - number: 10.4.3
    title: 接收与拒收 | Accepting a lot
    zh: |
      检验样本并记下不合格数。它不超过合格判定数，整批接收；超过则整批拒收。
    en: |
      Inspect the sample and record the number that fail. Accept the lot if that does not exceed the acceptance number; otherwise reject it.
  - number: 10.4.4
    title: 小批量 | Small lots
    zh: |
      做非破坏性检验时，批量还不到样本数的，应 100% 检验。
    en: |
      In non-destructive inspection, a lot smaller than the sample size shall be inspected 100%.
