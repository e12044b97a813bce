chapter: 15
title: 存放和运输 | Storage and transport
clauses:
  - section: 15.1
    title: 存放 | Storage
  - number: 15.1.1
    title: 存放场地 | Storage yard
    zh: |
      场地应坚实平整，能排水。支承处承载力应足够，存放期内不准有不均匀沉降。
    en: |
      The yard shall be firm, level and drained. Supports shall have enough bearing capacity, and uneven settlement during storage is not allowed.
  - number: 15.1.2
    title: 分类堆放 | Stacking by kind
    zh: |
      板单元和零部件要按种类分开，码放整齐稳当。
    en: |
      Panels, parts and components are to be stored by kind, in neat, stable stacks.
  - number: 15.1.3
    title: 支撑点 | Support points
    zh: |
      支撑点的位置应使钢塔不因自重而永久变形。
    en: |
      Supports shall be placed so that the tower's own weight causes no permanent deformation.
  - number: 15.1.4
    title: 留出空隙 | Clearance
    zh: |
      存放时应留出适当空当，方便吊装人员作业、核对。
    en: |
      Enough space shall be left in storage for riggers to work and check.
  - number: 15.1.5
    title: 保护下端面 | Protecting the lower end
    zh: |
      下端的坡口或机加工面需加保护，不能直接搁在支墩上，以免碰伤。
    en: |
      Grooves or machined faces at the lower end need protection from damage, and cannot rest directly on the supports.
  - section: 15.2
    title: 运输 | Transport
  - number: 15.2.1
    title: 厂内转运 | Moving within the works
    zh: |
      在厂内转运板单元和零部件，应加防护。
    en: |
      Panels, parts and components shall be protected when moved within the works.
  - number: 15.2.2
    title: 多层堆放 | Stacking in layers
    zh: |
      同类板单元叠放时，各层垫块应上下对齐；不宜叠得太高。
    en: |
      When like panels are stacked, the packers of all layers shall lie in one vertical plane. The stack should not be too high.
  - number: 15.2.3
    title: 保护连接件 | Protecting attachments
    zh: |
      附属结构的连接件，在存放、运输、起吊时都应着重保护。
    en: |
      Connections for ancillary structures shall get extra protection in storage, transport and lifting.
  - number: 15.2.4
    title: 保护端面与摩擦面 | Protecting machined and faying faces
    zh: |
      吊运节段和块体时，机加工端面和高强度螺栓摩擦面应加保护。
    en: |
      Machined end faces and the faying surfaces of high-strength bolted joints shall be protected while segments and blocks are lifted and carried.
  - number: 15.2.5
    title: 装船验算 | Stability afloat
    zh: |
      节段、块体应先验算稳定性再装船；抗倾覆安全系数至少 1.5。
    en: |
      Stability shall be checked before segments or blocks are loaded on a vessel. The safety factor against overturning is at least 1.5.
    stage: general
    unit: ratio
    limits:
      - key: overturning
        item: 装船的抗倾覆安全系数 | Safety factor against overturning on a vessel
        characteristic: process
        limit: ≥ 1.5
  - number: 15.2.6
    title: 绑扎固定 | Lashing
    zh: |
      节段、块体在船上或车上应固定牢。绑扎碰到的棱边应垫木板或胶垫，以免伤到母材。
    en: |
      Segments and blocks shall be firmly secured to the vessel or vehicle. Edges under lashings shall be padded with timber or rubber to protect the parent metal.
  - number: 15.2.7
    title: 公路运输 | By road
    zh: |
      走公路的，应事先实地踏勘路线，确认车辆过得去。
    en: |
      For road transport, the route shall be surveyed in advance to confirm that the vehicles can pass.
  - number: 15.2.8
    title: 水上运输 | By water
    zh: |
      走水路的，应事先调查沿途水域的特点和通航规则，并应据此选船。构件宜按吊装时的姿态装运。
    en: |
      For water transport, the waters and their navigation rules shall be studied in advance, and the vessel chosen to suit. Members should travel in the attitude in which they will be lifted.
  - number: 15.2.9
    title: 运输规定 | Transport rules
    zh: |
      运输应遵守航运或道路运输的规定。
    en: |
      Transport shall follow the rules for shipping or road haulage.
  - number: 15.2.10
    title: 出厂资料 | Delivery documents
    zh: |
      出厂资料应和构件一同送到。
    en: |
      Delivery documents shall arrive with the members.
