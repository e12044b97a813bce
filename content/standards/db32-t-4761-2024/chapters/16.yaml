chapter: 16
title: 包装、存放和运输 | Packing, storage and transport
clauses:
  - section: 16.1
    title: 包装 | Packing
  - number: 16.1.1
    title: 包装的基本要求 | Basic rules for packing
    zh: |
      拼接板应等涂层干了再包装。
      包装、存放应使杆件免于变形、损坏和散失。
      包装、发运应遵守有关的运输规定。
    en: |
      Splice plates shall be packed only after their coating is dry.
      Packing and storage shall keep members from distortion, damage and loss.
      Packing and dispatch shall follow the relevant transport rules.
  - number: 16.1.2
    title: 盘装与箱装 | Pallets and crates
    zh: |
      大的拼接板装盘，板与板之间应加垫，以保护摩擦面。
      小的零件装箱，箱里塞紧，并保持通风和干燥。
    en: |
      Large splice plates go on pallets, and shall have pads between them to protect the faying surfaces.
      Small parts go in crates, packed tight and kept ventilated and dry.
  - number: 16.1.3
    title: 栓合发送 | Parts sent bolted together
    zh: 要栓在一起发运的零部件，用螺栓紧固，每处至少 2 个。
    en: Parts and components sent bolted together are tightened with at least 2 bolts at each place.
    stage: general
    limits:
      - { key: bolts, item: 栓合发送时每处的螺栓数 | Bolts at each place for parts sent bolted together, characteristic: process, unit: count, limit: ≥ 2 }
  - number: 16.1.4
    title: 特殊包装 | Special packing
    zh: 包装另有特殊要求的，应依技术文件。
    en: Special packing requirements shall follow the technical documents.
  - section: 16.2
    title: 存放 | Storage
  - number: 16.2.1
    title: 存放场地 | Storage yard
    zh: |
      存放杆件、桁片、桥面板块或节段的场地，应平整坚实并能排水。
      支承处的承载力应足够，存放期内不允许有不均匀沉降。
    en: |
      Yards for members, truss planes, deck blocks or segments shall be level, firm and drained.
      Supports shall have enough bearing capacity, and no uneven settlement is allowed during storage.
  - number: 16.2.2
    title: 分类堆放 | Stacking by kind
    zh: 杆件按种类分开，码放整齐、稳当，以免倾斜或翻倒。
    en: Members are to be sorted by kind and stacked neatly and stably, so that they cannot lean or topple.
  - number: 16.2.3
    title: 支撑点 | Support points
    zh: 支撑点的位置，应使杆件、桁片、桥面板块和节段不因自重而永久变形。
    en: Supports shall be placed so that members, truss planes, deck blocks and segments take no permanent set under their own weight.
  - number: 16.2.4
    title: 叠放 | Stacking in layers
    zh: 同类杆件叠放时，各层垫块上下对齐在一个竖直面内；不宜叠得太高。
    en: When like members are stacked, the blocks between layers lie in one vertical plane. Stacks should not be too high.
  - number: 16.2.5
    title: 杆件间的空隙 | Space between members
    zh: 杆件之间应留出适当的空当，供吊装人员作业、核对。
    en: Enough space shall be left between members for riggers to work and check them.
  - section: 16.3
    title: 运输 | Transport
  - number: 16.3.1
    title: 绑扎 | Lashing
    zh: |
      运输中应以钢丝绳把构件牢牢固定在船上。
      钢丝绳碰到的棱边应垫上木板或胶垫，以免伤到杆件。
    en: |
      The load shall be secured firmly to the vessel with wire rope.
      Edges that the rope touches shall be padded with timber or rubber to protect the members.
  - number: 16.3.2
    title: 保护连接件 | Protecting connecting pieces
    zh: 附属结构的连接件在运输、起吊时应着重保护，以免变形而影响工地连接的质量。
    en: Connecting pieces for ancillary structures shall be given extra protection in transport and lifting, so that distortion does not spoil the site connections.
