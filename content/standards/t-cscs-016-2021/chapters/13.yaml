chapter: 13
title: 制成品的检验、标识、包装、运输及交付 | Inspection, marking, packing, transport and delivery of finished work
clauses:
  - section: 13.1
    title: 一般规定 | General
  - number: 13.1.1
    title: 本章范围 | Scope of the chapter
    zh: 本章针对已制造完或涂装完的制成品：如何检验、标识、包装和存放，以及如何从工厂运到交货地点并交付。
    en: This chapter covers work that has been fabricated or coated, namely its inspection, marking, packing and storage, and its transport from the works to the place of delivery and handover there.
  - number: 13.1.2
    title: 大型制成品的安全 | Safety with large pieces
    zh: 存放、装卸、运输大型制成品，应遵守国家现行安全法规和安全管理的规定。
    en: Storage, handling and transport of large pieces shall follow current national safety law and safety management rules.
  - number: 13.1.3
    title: 成品保护 | Protecting finished work
    zh: |
      从包装、存放到装卸、运输，都应切实防止制成品变形、损伤、散包和受污染。
      其间碰坏的涂层，应依涂层配套方案与涂装工艺补好。
    en: |
      Effective measures shall keep finished work from distortion, damage, coming unpacked and contamination during packing, storage, handling and transport.
      Coating damaged along the way shall be repaired to the coating system and procedure.
  - section: 13.2
    title: 制成品的检验与标识 | Inspection and marking
  - number: 13.2.1
    title: 完工检验 | Final inspection
    zh: |
      制作完毕，应依施工详图、GB 50205 及有关标准检验。
      要查外观、外形尺寸和涂装质量等，也要查相关资料。
      不合格的应照技术方案处理，再重新检查、验收。
    en: |
      Finished steelwork shall be inspected to the shop drawings, GB 50205 and other relevant standards.
      Inspection covers appearance, dimensions, coating and the like, and the related records.
      Work that fails shall be dealt with to a technical plan, then inspected and accepted afresh.
  - number: 13.2.2
    title: 外观 | Appearance
    zh: |
      外观用目视检查。
      表面不得带划痕、擦伤、焊瘤之类的缺陷；边缘不应有毛刺。
    en: |
      Appearance is checked by eye.
      The surface shall have no scratches, scuffs, weld overlap or similar flaws, and edges shall have no burrs.
  - number: 13.2.3
    title: 外形尺寸的主控项目 | Key dimensions
    zh: 外形尺寸的偏差应满足设计文件及国家现行的相关标准；其中主控项目应满足表 13.2.3。
    en: Dimensional deviations shall meet the design documents and the relevant standards in force in China. The key (dominant) items shall meet Table 13.2.3.
  - number: 13.2.4
    title: 外形尺寸的一般项目 | General dimensions
    zh: 建筑和桥梁的制成品，外形尺寸中的一般项目应满足附录 A。
    en: For buildings and bridges, the general dimensional items of finished work shall meet Annex A.
  - number: 13.2.5
    title: 塔桅结构 | Towers and masts
    zh: |
      塔桅制成品的外形尺寸怎样检验、允许偏差多少，应依国家现行的相关标准。其中输电线路铁塔：
      - 角钢塔应依 GB/T 2694；
      - 钢管塔应依 DL/T 646。
    en: |
      Inspection methods and permitted deviations for the dimensions of finished towers and masts shall follow the relevant standards in force in China. Transmission towers shall follow:
      - GB/T 2694 if made of angles;
      - DL/T 646 if made of tubes.
  - number: 13.2.6
    title: 锅炉钢结构 | Boiler steelwork
    zh: 锅炉钢结构的成品，应依 NB/T 47043 的方法和允许偏差检验。
    en: Finished boiler steelwork shall be inspected by the methods and permitted deviations of NB/T 47043.
  - number: 13.2.7
    title: 钢闸门 | Hydraulic steel gates
    zh: 水利水电钢闸门的成品，应依 GB/T 14173 的方法和允许偏差检验。
    en: Finished steel gates for water and hydropower works shall be inspected by the methods and permitted deviations of GB/T 14173.
  - number: 13.2.8
    title: 钢制安全壳 | Steel containments
    zh: 压水堆核电厂的钢制安全壳成品，应依 NB/T 20482 的方法和允许偏差检验。
    en: Finished steel containments for pressurised water reactors shall be inspected by the methods and permitted deviations of NB/T 20482.
  - number: 13.2.9
    title: 成品的涂装 | Coating of finished work
    zh: |
      涂在哪里、用何种涂料、涂几遍、涂多厚，应符合设计文件、涂料的产品标准和涂装工艺方案。
      涂装质量，以及预留连接处的表面处理等级，应满足 GB 50205。
    en: |
      The areas coated, type of paint, number of coats and thickness shall meet the design documents, the paint's product standard and the coating procedure.
      Coating quality, and the preparation grade of areas left for connections, shall meet GB 50205.
  - number: 13.2.10
    title: 资料检查 | Checking the records
    zh: |
      应查的资料有：
      1. 原材料的质量证明书，见证取样送检的报告和复验报告；
      2. 成品件的合格证明；
      3. 焊接工艺评定的报告；
      4. 工厂对高强度螺栓摩擦面所做抗滑移系数试验的报告；
      5. 焊缝的无损检测报告；
      6. 制作中的自检记录；
      7. 焊缝的返修记录；
      8. 产品的合格证；
      9. 预拼装的记录与报告；
      10. 涂装的检测记录；
      11. 分项工程各检验批的制作质量验收记录；
      12. 施工详图，图纸会审的记录，设计变更；
      13. 发运清单和装箱清单；
      14. 业主或监理另外要求的资料。
    en: |
      The records checked shall include:
      1. material certificates, and reports of witnessed sampling and verification tests;
      2. certificates of conformity for ready-made items;
      3. welding procedure qualification records;
      4. the shop's slip factor test report for high-strength bolt faying surfaces;
      5. non-destructive testing reports for welds;
      6. self-inspection records from fabrication;
      7. weld repair records;
      8. the product certificate;
      9. trial assembly records and reports;
      10. coating inspection records;
      11. fabrication acceptance records for each inspection lot of each item of work;
      12. shop drawings, drawing review minutes and design changes;
      13. dispatch and packing lists;
      14. anything else that the owner or supervisor requires.
  - number: 13.2.11
    title: 标识 | Marking
    zh: |
      标识宜做在显眼处。
      1. 标志、标记、编号等应清楚、完整、醒目，编号应同加工详图。大型构件另应标出重量、重心和定位标记。
      2. 标识应依设计。设计没有要求的，可用涂料喷码：宋体，字大 80 mm × 65 mm，字距 25 mm。其颜色应有别于面漆，下方还应打钢印。
      3. 钢柱上应标出中心线和标高线。三角形标记宜为等边三角形，边长 50 mm。示意图（图 13.2.11）在所据文本中缺失。
    en: |
      Marks should be where they are easily seen.
      1. Signs, marks and numbers shall be clear, complete and conspicuous, and the member number shall match the shop drawing. Large members shall also show their weight, centre of gravity and locating marks.
      2. Marking shall follow the design. Where it is silent, marks may be sprayed in paint in Song typeface, 80 mm × 65 mm with 25 mm between characters. Their colour shall differ from the top coat, and they shall be hard stamped underneath.
      3. Columns shall show their centrelines and level lines. Triangular marks should be equilateral with 50 mm sides. Figure 13.2.11, which shows them, is lost from this copy.
  - number: 13.2.12
    title: 标识的位置 | Position of marks
    zh: |
      标识应做在构件的两头，并应符合设计或合同。位置示意（图 13.2.12）在所据文本中缺失。
      标识不得损害构件的性能，也不得弄脏表面。
    en: |
      Marks shall be at both ends of the member, and shall meet the design or contract. Figure 13.2.12, which shows where, is lost from this copy.
      They shall not impair the member's performance or soil its surface.
  - section: 13.3
    title: 制成品的包装与存放 | Packing and storage
  - number: 13.3.1
    title: 包装的时机 | When to pack
    zh: 制成品宜包装后出厂。有涂装的，应等涂装验收合格再包装。
    en: Finished work should be packed before it leaves the works. Coated work shall be packed only after the coating is accepted.
  - number: 13.3.2
    title: 包装方式与材料 | Method and materials
    zh: |
      怎样包装、用什么材料，应看制成品的类型、特点、形状、大小和刚度，以及运输方式等。
      包装方式应遵守公路、铁路或海运的规定；包装材料应合法，并满足客户要求。
    en: |
      The method and materials shall be chosen for the type, features, shape, size and stiffness of the work, the mode of transport and the like.
      The method shall meet road, rail or sea transport rules. The materials shall meet national law and the customer's requirements.
  - number: 13.3.3
    title: 裸装、捆装与装箱 | Unpacked, bundled and crated work
    zh: |
      1. 个头大、刚度大、不易变形的构件可裸装，并标明中心位置与重量。
      2. 截面小、细长而规则的构件可打捆，或装在打包架上。构件彼此之间，以及与捆带、打包架之间，应加垫层等保护。用框架捆装的，吊点应安全可靠，不得碰坏产品标志牌。
      3. 小件可分类装箱，事先应列出装箱清单。连接板装箱时，各层栓接面之间宜铺橡胶垫，并做防水保护。
      4. 设计对包装另有特殊要求的，应照办。
      5. 出口产品的包装应符合项目所在国法律及海运要求。
      6. 栓接处的摩擦面在包装时应加保护，不得弄脏或碰伤。
    en: |
      1. Large, stiff members that do not distort easily may go unpacked, with their centre and weight marked.
      2. Slender, regular members of small section may be bundled or packed in frames. Padding or similar shall lie between members, and between them and the straps or frame. A frame's lifting points shall be safe and reliable, and the product's nameplate shall not be damaged.
      3. Small items may be sorted and crated, and a packing list shall be drawn up first. Faying surfaces of crated connection plates should have rubber sheet between layers, and protection from water.
      4. Special packing requirements of the design shall be met.
      5. Export packing shall meet the law of the project's country and the needs of sea transport.
      6. Faying surfaces shall be protected in packing, and shall not be soiled or damaged.
    errata:
      - kind: misprint
        what: 第 1 款要求裸装构件标出“中心”位置，而第 13.2.11 条与重量一起标的是重心。 | Item 1 has unpacked members marked with their "centre", whereas clause 13.2.11 pairs the weight with the centre of gravity.
        reading: 可能是“重心”。 | Possibly the centre of gravity.
  - number: 13.3.4
    title: 包装的强度 | Strength of packing
    zh: |
      包装必须设计得强度、刚度、尺寸都合要求，并经得起叠压。
      经反复搬运、装卸和运输、堆放，包装应不坏、不变形，也没有安全隐患。
      每件包装都应标出堆码极限。
    en: |
      Packing must be designed for strength, stiffness and size, and to bear stacking.
      It shall survive repeated handling, transport and stacking without damage, distortion or hazard.
      Each package shall show its stacking limit.
  - number: 13.3.5
    title: 封闭敞口 | Closing openings
    zh: 桥梁构件的敞口宜封住，如桥面板单元的 U 形肋端口、锚管孔、封闭构件的工艺孔。不得让雨水、杂物进到构件里。
    en: Openings in bridge steelwork should be closed, such as U-rib ends on deck panels, anchor tube holes and fabrication holes in closed members. Rain and debris shall not get inside.
  - number: 13.3.6
    title: 塔筒端部的封堵 | Covering the ends of tower sections
    zh: |
      塔筒两头，宜在法兰米字支撑的外面蒙上防雨布，不得进灰尘和雨雪。
      防雨布可用打包带扎在筒体外壁上。
    en: |
      Both ends of a tower section should be closed with tarpaulin outside the star bracing of the flanges. Dust, rain and snow shall not get in.
      The tarpaulin may be strapped to the outside of the shell.
  - number: 13.3.7
    title: 随构件发运的零件 | Parts sent attached to members
    zh: 附在构件上同运的零件宜用螺栓紧固；每个孔群应至少装 2 个螺栓。
    en: Parts sent attached to a member should be bolted tight. Each hole group shall have at least 2 bolts.
    stage: general
    limits:
      - { key: bolts, item: 随构件发运的零件每个孔群的螺栓数 | Bolts in each hole group of a part sent attached to a member, characteristic: process, unit: count, limit: ≥ 2 }
  - number: 13.3.8
    title: 包装标志 | Marks on packages
    zh: |
      1. 标志可印、可贴、可挂、可钉，也可喷涂等。可只喷图形，位置可在木箱两侧的左上方，或包装上显眼的一面。“由此起吊”“重心点”等应喷刷在外包装上各自的实际位置。
      2. 标志宜用黑色，并应同包装的颜色反差鲜明。
      3. 发货标志必须用镂空字模喷在制成品或标志牌上。裸装的，标牌可用铁丝绑上；框架包装的，应把标牌点焊在框架两侧。标牌宜至少 2 个。标志应写明工号、图号、发货件号，以及总重、外形尺寸、发货单位等。
      4. 出口的发货标志宜中英文并列。
    en: |
      1. Marks may be printed, stuck, hung, nailed, sprayed or the like. They may be pictograms alone, and may go at the upper left of both sides of a crate or on a prominent face. Marks such as "sling here" and "centre of gravity" shall be painted at their true positions on the outer packing.
      2. Marks should be black, and shall contrast sharply with the package.
      3. Shipping marks must be stencilled on the work or on a tag. Tags may be wired to unpacked work, and shall be tack welded to both sides of a frame. There should be at least 2 tags. The mark shall give the job number, drawing number, shipping piece number, gross weight, overall size, consignor and the like.
      4. Export shipping marks should be in Chinese and English.
  - number: 13.3.9
    title: 随货文件 | Documents sent with the work
    zh: |
      随货文件有产品质量证明书，以及总装箱单、分装箱单等。
      1. 文件应核对无误。装箱单应装袋封严；裸装或框架包装的，应封入专用的管子，固定在包装件上。
      2. 装箱单应用好纸铅印、打印或复印；不得油印，不得涂改。
      3. 实物与标签、装箱单，在名称、规格和数量上应完全相符。
      4. 出口用装箱单的格式，应符合外贸部门和所在国的法规，或符合合同。
    en: |
      The documents include the product quality certificate and the master and individual packing lists.
      1. They shall be checked and found correct. Packing lists shall be sealed in a bag; for unpacked or framed work they shall be sealed in a special tube fixed to the package.
      2. Packing lists shall be typeset, printed or photocopied on good paper. They shall not be mimeographed or altered.
      3. The names, sizes and quantities of the goods shall agree exactly with the labels and packing list.
      4. The format of export packing lists shall meet the rules of the foreign trade authority and the law of the destination country, or the contract.
  - number: 13.3.10
    title: 存放场地的规划 | Planning the storage yard
    zh: |
      存放场地应经过规划，适合堆放、移运和装车发运。
      大型或大节段构件放在哪里，按移运通道或出运码头的位置来规划。
    en: |
      The yard shall be planned to suit stacking, moving and loading for dispatch.
      Space for large members and segments is planned around the haul routes or loading quay.
  - number: 13.3.11
    title: 存放场地的条件 | Condition of the yard
    zh: |
      场地应平坦、坚实而稳定，通风且不积水。
      应视地基和气候设排水设施，并设法防止地基沉陷。
    en: |
      The yard shall be level, firm, stable, ventilated and free of standing water.
      Drainage shall be provided to suit the ground and climate, with measures against subsidence.
  - number: 13.3.12
    title: 大型桥梁构件的台座 | Stands for large bridge members
    zh: 大型桥梁构件的存放台座应牢固。其基础、地基应安全稳定，不得有不均匀沉降。
    en: Stands for large bridge members shall be sturdy. Their foundations and the ground shall be safe and stable, with no uneven settlement.
  - number: 13.3.13
    title: 存放与支承 | Storing and supporting
    zh: |
      制成品应依种类、使用部位和现场安装的先后分区，立标志牌，码放整齐。
      1. 制成品彼此间应留空，供设备作业和检查。
      2. 场内通道应便于构件的存入、检查和取用。
      3. 堆放应平稳、垫实，并应按保管的技术要求防雨、防潮、防晒、防污，防止变形和涂层受损等。
      4. 支承点应足够，其位置、数量应依设计；设计没有规定的，应经受力验算来定，不得因自重造成永久变形。宜用两点支承，支点宜距杆端 0.2 倍构件长。长构件在场地较好时可三点支承。大节段构件的支点应选在自重弯矩较小处。
      5. 支垫应坚实，最下层垫枕的支承面应够大，支点不得下沉。支点应用方木或别的柔性材料，不得伤及涂层。
      6. 风电塔筒之类的圆形构件，下面应垫 V 形垫木以防滚动，或架在专用支架上；底面离地不得少于 150 mm。
      7. 叠放时，各层支垫应上下对正，不得把制成品压坏或压变形。叠放高度宜经计算确定，考虑构件和支垫的强度、地基承载力、堆垛的稳定性等；并应设法防止倾覆。
      8. 雨季和春天解冻时，应设法防止地基变软下沉。
    en: |
      Finished work shall be stored in signed zones by kind, place of use and order of erection, and stacked neatly.
      1. Space shall be left between pieces for plant to work and for inspection.
      2. Aisles shall allow members to be put in, inspected and taken out.
      3. Stacks shall be level, stable and solidly packed. As the storage requirements call for, work shall be protected from rain, damp, sun, dirt, distortion, coating damage and the like.
      4. There shall be enough supports, placed and numbered as designed. Where the design is silent they shall be settled by calculation, and self-weight shall cause no permanent set. Two supports should be used, and should be 0.2 times the member length from each end. Long members may have three on good ground. Large segments shall be supported where the self-weight moment is small.
      5. Packing shall be solid, the bottom sleepers shall have enough bearing area, and supports shall not sink. Supports shall be of timber or another soft material, and shall not damage the coating.
      6. Round members such as wind tower sections shall rest on V-blocks to stop them rolling, or on special cradles. The underside shall be at least 150 mm above the ground.
      7. In a stack, the packing of all layers shall line up vertically, and no piece shall be crushed or distorted. Stack height should be calculated from the strength of the members and packing, the bearing capacity of the ground, stability and the like. Measures shall be taken against toppling.
      8. In the rainy season and spring thaw, measures shall keep the ground from softening and sinking.
    stage: general
    limits:
      - { key: ground-clearance, item: 塔筒类圆形构件存放时的离地高度 | Ground clearance of stored round members such as tower sections, characteristic: other-size, unit: mm, limit: ≥ 150 }
    errata:
      - kind: ocr
        what: 所据文本第 3 款的“并应控制”和第 5 款的“材料柔性”文意不通。 | In this copy item 3 has "control" where a preposition is needed, and item 5 has the words "soft" and "material" reversed.
        reading: 当是“并应按”和“柔性材料”。 | Read "according to the storage requirements" and "soft material".
  - number: 13.3.14
    title: 搬运与吊装 | Handling and lifting
    zh: |
      搬运、吊装时，应对吊具、吊点和涂层采取保护措施。
      1. 重量在 5 t 及以下的，宜用干净的专用尼龙吊带。
      2. 重量大于 5 t 的，宜用套有橡胶皮的干净钢丝绳。
      3. 特殊的制成品应用专门的吊具、吊架。
      4. 钢丝绳、吊带、卸扣、吊钩等要检查合格，使用时不应超出额定许用荷载。
      5. 吊点宜选在变形最小处，或设计专门要求之处。
    en: |
      In handling and lifting, protective measures shall be taken for the lifting gear, lifting points and coating.
      1. Pieces of up to 5 t should be lifted with clean, dedicated nylon slings.
      2. Pieces over 5 t should be lifted with clean wire rope in rubber sleeves.
      3. Special pieces shall be lifted with purpose-made gear and frames.
      4. Wire ropes, slings, shackles, hooks and the like that have passed inspection shall be used within their rated load.
      5. Lifting points should be where distortion is least, or where the design specially requires.
  - number: 13.3.15
    title: 塔筒的吊装 | Lifting wind tower sections
    zh: |
      搬运、吊装风电塔筒及其基础环时，除规定的吊点外，禁止在涂层面上安装或焊接吊索具。
      吊带不得直接碰到防腐涂层。起吊前，宜在吊带经过之处包 2 层～3 层白色透明塑料布，用透明胶带粘牢。
    en: |
      When wind tower sections and foundation rings are handled or lifted, no lifting tackle may be fixed or welded to a coated surface except at the required lifting points.
      Slings shall not touch the coating directly. Before lifting, 2 to 3 layers of clear white plastic sheet should be wrapped where the slings bear, and held with clear tape.
  - number: 13.3.16
    title: 吊装损伤的修补 | Making good after lifting
    zh: 吊装若碰伤涂层或弄散包装等，应修补或加固，达到包装、装车和运输的要求再发运。
    en: Coating damage, loosened packing and the like caused by lifting shall be repaired or reinforced. The work is dispatched once it meets the requirements for packing, loading and transport.
  - section: 13.4
    title: 制成品的运输与交付 | Transport and delivery
  - number: 13.4.1
    title: 运输方式的选择 | Choosing the transport
    zh: 用什么方式、走哪条路线、用何种工具运输，应看构件的种类、形状和重量，运距与工期，以及起讫两地的运输条件等。
    en: The mode, route and vehicle shall be chosen for the kind, shape and weight of the members, the distance, the programme, transport conditions at both ends and the like.
  - number: 13.4.2
    title: 发运 | Dispatch
    zh: |
      1. 应事先订出配套发运计划，依据是合同，以及施工单位的安装计划、吊装顺序。同一批安装的制成品宜同时、同批运出。
      2. 计划应顾及天气、交通等因素，交货比使用时间留出提前量。
      3. 制成品应检验合格、达到出厂要求才发运。塔筒部件装运之前必须把里外的污物清理干净，等防腐材料硬化后再发。
      4. 发货清单必须写明项目名称和构件号，以及件数、重量等。
    en: |
      1. A plan for dispatching matched sets shall be drawn up beforehand from the contract and the erector's programme and lifting sequence. Pieces of one erection batch should travel together.
      2. The plan shall allow for weather, traffic and the like, with delivery ahead of the time of use.
      3. Work shall be dispatched only after passing inspection and meeting the conditions for release. Tower components must be cleaned thoroughly inside and out before loading, and go only after the coating has hardened.
      4. The dispatch list must give the project name, member numbers, quantities, weights and the like.
  - number: 13.4.3
    title: 装车与装船 | Loading
    zh: |
      1. 装车发货必须由专人监管。
      2. 构件应装得稳，支承和固定应牢靠。
      3. 刚度小、容易变形或形状不规则的构件，装运时应加固。
      4. 装载时应可靠地保护成品。
    en: |
      1. A designated person must supervise loading.
      2. Loads shall be stable, and firmly and reliably supported and secured.
      3. Members that are flexible, easily distorted or irregular shall be braced for transport.
      4. Finished work shall be reliably protected during loading.
  - number: 13.4.4
    title: 运输 | Transport
    zh: |
      1. 运输设备、车辆应不超出额定运载能力，并满足安全要求。
      2. 大型制成品超高、超宽或形状特殊的，应编专项运输方案，报交通运输管理部门批准。
      3. 所用运输方式不得给制成品带来任何损伤或变形。
    en: |
      1. Vehicles and equipment shall be within their rated capacity and meet safety requirements.
      2. Large pieces that are over height, over width or of special shape shall have a special transport plan, approved by the transport authority.
      3. The mode of transport shall cause no damage or distortion of any kind.
  - number: 13.4.5
    title: 公路运输 | Road transport
    zh: |
      宜事先勘查路线。
      1. 路上有障碍的，应设法让车辆能通过。
      2. 构件的大小、重量应在道路和交管部门的限值之内。
      3. 车辆应缓缓起步、平稳行驶；严禁猛加速或急刹车。
    en: |
      The route should be surveyed in advance.
      1. Where it has obstacles, measures shall be taken to let vehicles pass.
      2. Size and weight shall be within the limits of the road and the traffic authority.
      3. Vehicles shall start slowly and run smoothly, and must never accelerate or brake suddenly.
  - number: 13.4.6
    title: 水路运输 | Water transport
    zh: |
      应事先查明沿途水域的特点和通航规则，据以选定船型和吨位。
      1. 应设法防止船体摆动，使构件在风浪中不移位。
      2. 大型、大节段构件应有水运的安全措施。
      3. 走海运的，摩擦面、坡口等特殊部位应密封，并防止海风、海水腐蚀。
    en: |
      The waters on the route and their navigation rules shall be investigated in advance, to settle the type and tonnage of vessel.
      1. Measures shall be taken against rolling, so that members do not shift in wind and waves.
      2. Large members and segments shall have safety measures for water transport.
      3. At sea, faying surfaces, grooves and other special areas shall be sealed, and protected from corrosion by sea air and water.
  - number: 13.4.7
    title: 交付 | Handover
    zh: |
      发运时必须同订货方严格办理交接，并依合同交付资料。
      交付的构件重量，应依 GB 50205 及相关标准的规则计算。
    en: |
      At dispatch there must be a strict handover procedure with the purchaser, and records are delivered as the contract requires.
      Member weights at delivery shall be calculated by the rules of GB 50205 and related standards.
