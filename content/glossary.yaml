# Drawings, parts and management
- term: 允许偏差 | permitted deviation
  synonyms: [公差, 极限偏差, 误差, 允差, 允许误差, 容许偏差, tolerance, allowable deviation, permissible deviation]
  definition: 实际尺寸、形状或位置可以偏离设计值的范围。 | How far a real size, shape or position may depart from the design value.
  everyday: true
- term: 零件 | part
  synonyms: [单件, 散件, piece part, single part]
  definition: 从板材或型材上加工出来、还没有与别的件相连的一件。 | One piece made from plate or section, not yet joined to any other.
  everyday: true
- term: 部件 | component
  synonyms: [组件, 组合件, sub-assembly, subassembly]
  definition: 几个零件连成的一组，以后再装进构件。 | Several parts joined together, to be built into a member later.
  everyday: true
- term: 构件 | member
  synonyms: [钢构件, 结构件, structural member, shipping piece]
  definition: 柱、梁、支撑这类作为整体制作和安装的单元。 | A unit made and erected as a whole, such as a column, beam or brace.
  everyday: true
- term: 杆件 | truss member
  pinyin: gǎn jiàn
  synonyms: [桁杆, truss bar, truss element]
  definition: 桁架或网架中两个节点之间的细长构件。 | A slender member between two nodes of a truss or space frame.
- term: 节段 | segment
  synonyms: [分段, 塔段, 塔节, 梁段, hull block, tower section]
  definition: 大型结构为便于制造、运输和吊装而分成的一段。 | One of the lengths into which a large structure is divided for making, moving and lifting.
  everyday: true
- term: 板单元 | panel
  synonyms: [板件单元, 加劲板单元, stiffened panel, plate unit]
  definition: 焊好加劲肋的一块钢板，用来拼成箱梁或钢塔。 | A plate with its stiffeners welded on, from which a box girder or tower is built up.
  everyday: true
- term: 深化设计 | detailing
  synonyms: [详图设计, 二次设计, 拆图, steel detailing, detail design]
  definition: 把设计图细化到每个零件和连接都能照着制作、安装的工作。 | Working up a design until every part and connection can be made and erected from it.
- term: 施工详图 | shop drawing
  synonyms: [加工详图, 加工图, 制作图, 车间图, fabrication drawing, workshop drawing, detail drawing]
  definition: 给出零件尺寸、孔位和焊缝，供车间和工地直接使用的图。 | A drawing of part sizes, holes and welds for direct use in the shop and on site.
- term: 放样 | layout
  synonyms: [放大样, 作样, lofting, full-size layout]
  definition: 按实际大小在平台上或计算机里画出构件，求得各零件的真实形状。 | Drawing a member at full size, on a floor or a computer, to find the true shape of its parts.
  everyday: true
- term: 号料 | marking-out
  synonyms: [划线, 画线, marking off, scribing]
  definition: 在钢材上画出切割线、弯折线和孔位。 | Drawing cut lines, bend lines and hole positions on the steel.
- term: 样板 | template
  synonyms: [样杆, 卡样板, 弧度板, templet, sweep board]
  definition: 按实际形状做的薄板或杆，用来划线或检查形状。 | A sheet or rod made to the true shape, used to mark out or to check a profile.
- term: 下料 | cutting to size
  synonyms: [切割, 开料, 断料, 落料, 裁料, cutting, cut to length, blanking]
  definition: 从整张板或整根型材上切出零件。 | Cutting parts out of whole plates or lengths of section.
  everyday: true
- term: 热切割 | thermal cutting
  synonyms: [熔切, hot cutting]
  definition: 用火焰、等离子弧或激光的热量把钢材分开。 | Parting steel with the heat of a flame, plasma arc or laser.
- term: 火焰切割 | flame cutting
  synonyms: [气割, 氧割, 风割, 火割, 氧乙炔切割, gas cutting, oxy-fuel cutting, torch cutting, oxy-cutting]
  definition: 先用火焰把钢加热，再用氧气流烧穿的切割方法。 | Cutting by heating the steel with a flame and burning through it with a jet of oxygen.
- term: 剪切 | shearing
  synonyms: [剪板, 机械剪切, 剪断, guillotining, cropping]
  definition: 用上下刀刃在常温下把钢材剪开。 | Cutting cold steel between two blades.
  everyday: true
- term: 割纹 | drag line
  synonyms: [切割波纹, 割痕, 切割纹, 后拖线, striation, cutting marks]
  definition: 切割气流在切割面上留下的一道道细沟。 | One of the fine grooves that the cutting jet leaves on a cut face.
- term: 崩坑 | gouge
  synonyms: [割坑, 挖肉, 切割缺口, cutting notch, blowout]
  definition: 切割不稳时在切割面上烧出的局部深坑。 | A local pit burnt into a cut face when the cut falters.
  everyday: true
- term: 塌角 | top-edge melting
  synonyms: [上缘熔化, 塌边, melted edge, top-edge rounding]
  definition: 切割面上棱被熔成圆角。 | Rounding of the upper edge of a cut by melting.
- term: 缺棱 | edge loss
  synonyms: [崩边, 掉角, 缺角, chipped edge, broken edge]
  definition: 剪切或切割后棱边上少了一块。 | A piece missing from an edge after shearing or cutting.
- term: 边缘加工 | edge machining
  synonyms: [刨边, 铣边, edge planing, edge milling]
  definition: 用刨、铣等方法去掉切割边的一层，得到准确光洁的边。 | Planing or milling a layer off a cut edge to leave it true and smooth.
- term: 矫正 | straightening
  synonyms: [校正, 调直, 矫直, 校直, 矫形, 校平, 矫平, 调平, flattening, distortion correction, fairing]
  definition: 用外力或加热消除钢材、构件的变形。 | Taking distortion out of steel or a member by force or heat.
  everyday: true
- term: 热矫正 | hot straightening
  synonyms: [热矫, 加热矫正, 火焰矫正, 火工, 火工校正, 火工矫正, 烤火, 火焰校正, 火焰调直, heat straightening, flame straightening, heat correction, torch straightening]
  definition: 局部加热钢材，靠冷却时的收缩把变形拉回来。 | Heating steel locally so that it pulls back into shape as it cools and shrinks.
- term: 冷矫正 | cold straightening
  synonyms: [冷矫, 机械矫正, 冷校, 冷校正, 冷调, mechanical straightening, press straightening]
  definition: 不加热，用压力机、辊子或千斤顶消除变形。 | Removing distortion with a press, rolls or jacks and no heat.
- term: 成型 | forming
  synonyms: [成形, 压制, 压形, press forming]
  definition: 把平直的材料弯、卷或压成所需形状。 | Bending, rolling or pressing flat or straight stock into shape.
  everyday: true
- term: 卷制 | rolling
  pinyin: juǎn zhì
  synonyms: [卷板, 卷圆, 滚圆, 卷管, 滚弯, plate rolling, roll bending]
  definition: 让钢板通过辊子，弯成圆筒或锥筒。 | Passing plate through rolls to curve it into a cylinder or cone.
  everyday: true
- term: 制孔 | holing
  synonyms: [开孔, 成孔, 打孔, 打眼, hole making, making holes]
  definition: 用钻、冲、铰或切割等方法做出孔。 | Making holes by drilling, punching, reaming or cutting.
  everyday: true
- term: 扩孔 | reaming
  synonyms: [铰孔, 修孔, 扩钻, enlarging holes, hole enlargement]
  definition: 把已有的孔加大或修顺，使螺栓能穿过。 | Enlarging or truing an existing hole so that the bolt will pass.
- term: 组装 | fit-up
  synonyms: [装配, 拼装, 组对, 组立, 对口, assembly, fitting up, fitup]
  definition: 把零件按图摆到位并临时固定，准备焊接或栓接。 | Placing parts as drawn and holding them ready for welding or bolting.
  everyday: true
- term: 预拼装 | trial assembly
  synonyms: [试装, 试拼装, 试组装, 预组装, 预拼, 试拼, test assembly, trial erection, pre-assembly, trial fit, shop assembly]
  definition: 发运前把相邻构件临时拼在一起，看尺寸和接口是否对得上。 | Putting neighbouring members together temporarily before dispatch to see that sizes and joints agree.
- term: 匹配制造 | match fabrication
  synonyms: [匹配组装, 连续匹配, match assembly, match fitting]
  definition: 把相邻节段摆在一起制造，使接口彼此吻合。 | Building neighbouring segments against each other so that their ends agree.
- term: 胎架 | jig
  synonyms: [胎具, 胎型, 胎模, 工装, 靠模, fixture, assembly frame, cradle]
  definition: 在组装和焊接时托住工件、确定其形状的架子。 | A frame that supports work and fixes its shape during fit-up and welding.
- term: 顶紧 | full-contact bearing
  synonyms: [磨光顶紧, 刨平顶紧, 顶紧面, contact bearing, tight fit, mill to bear, fitted to bear]
  definition: 两个加工面紧贴，靠接触直接传递压力。 | Two finished faces fitted so closely that compression passes by contact.
- term: 平面度 | flatness
  synonyms: [平整度, 不平度, 平不平, 凹凸度, out-of-flatness, unevenness, waviness]
  definition: 一个表面偏离理想平面的程度。 | How far a surface departs from a true plane.
  everyday: true
- term: 直线度 | straightness
  synonyms: [不直度, 平直度, 弯曲度, 直不直, out-of-straightness, crookedness]
  definition: 一条边或轴线偏离直线的程度。 | How far an edge or axis departs from a straight line.
  everyday: true
- term: 弯曲矢高 | bow
  synonyms: [矢高, 挠曲矢高, 弯曲度, rise of curvature]
  definition: 弯曲的构件离开两端连线的最大距离。 | The greatest distance from a bent member to the line between its ends.
  everyday: true
- term: 拱度 | camber
  synonyms: [起拱, 预拱, 预拱度, 上拱, 反拱, precamber, pre-camber]
  definition: 特意做出的向上弯曲，用来抵消受载后的下挠。 | An upward curve built in to offset sag under load.
- term: 旁弯 | sweep
  synonyms: [侧弯, 侧向弯曲, 镰刀弯, lateral bow, side bend, lateral curvature]
  definition: 构件在水平方向上的弯曲。 | Curvature of a member sideways, as seen in plan.
- term: 扭曲 | twist
  synonyms: [扭转变形, 翘曲, 拧麻花, warping, torsional distortion]
  definition: 构件各截面绕长轴转过不同角度的变形。 | Distortion in which the sections of a member are turned about its length.
  everyday: true
- term: 垂直度 | squareness
  synonyms: [不垂直度, 铅垂度, 倾斜度, 垂不垂直, verticality, plumb, perpendicularity, out-of-square, plumbness]
  definition: 一个面或轴线偏离直角或铅垂线的程度。 | How far a face or axis departs from a right angle or from the vertical.
  everyday: true
- term: 圆度 | roundness
  synonyms: [椭圆度, 不圆度, 失圆, 最大最小直径差, ovality, out-of-round, out-of-roundness, circularity]
  definition: 孔、管或筒的截面偏离正圆的程度，常用最大与最小直径之差表示。 | How far a hole, tube or shell departs from a circle, often given as largest minus smallest diameter.
- term: 对角线差 | diagonal difference
  synonyms: [对角线之差, 对角线偏差, 对角差, 方正度, difference of diagonals, difference between diagonals]
  definition: 矩形两条对角线的长度之差，用来判断是否方正。 | The difference between the two diagonals of a rectangle, which shows whether it is square.
- term: 错边 | misalignment
  synonyms: [错口, 错位, 错台, 错牙, 错边量, mismatch, hi-lo, high-low, step at joint]
  definition: 对接的两块板或两节管表面没有对齐而形成的台阶。 | The step where the surfaces of two butted plates or tubes do not line up.

# Members and fittings
- term: 翼缘 | flange
  synonyms: [翼板, 翼缘板, beam flange, girder flange]
  definition: 工字形或箱形截面上、下两侧的板。 | The top or bottom plate of an I or box section.
  everyday: true
- term: 腹板 | web
  synonyms: [立板, web plate]
  definition: 连接上、下翼缘的板，主要承受剪力。 | The plate between the flanges, which carries most of the shear.
  everyday: true
- term: 加劲肋 | stiffener
  pinyin: jiā jìng lèi
  synonyms: [加劲板, 筋板, 加固肋, 肋板, 加强筋, 加强肋, rib, stiffening plate]
  definition: 焊在板上、防止其鼓曲或帮助传力的板条或型钢。 | A strip or section welded to a plate to stop it buckling or to spread a load.
- term: 隔板 | diaphragm
  synonyms: [横隔板, 内隔板, 横隔, diaphragm plate]
  definition: 横在箱形或管形构件内部、保持截面形状的板。 | A plate across the inside of a box or tube that holds its shape.
- term: 牛腿 | bracket
  synonyms: [托座, 悬臂短梁, corbel, beam stub]
  definition: 从柱身伸出、用来支承或连接梁的短构件。 | A short projection from a column that carries or connects a beam.
  everyday: true
- term: 节点板 | gusset plate
  synonyms: [连接板, 结点板, gusset, node plate, connection plate]
  definition: 把交于一点的几根杆件连在一起的板。 | A plate that joins the members meeting at a node.
- term: 拼接板 | splice plate
  synonyms: [连接板, 夹板, 接头板, fish plate, splice cover]
  definition: 跨过接缝、把两段构件连成一体的板。 | A plate that bridges a joint between two lengths of a member.
- term: 弦杆 | chord
  pinyin: xián gǎn
  synonyms: [上弦, 下弦, truss chord, top chord, bottom chord]
  definition: 沿桁架上边或下边通长布置的主要杆件。 | A main member running along the top or bottom of a truss.
  everyday: true
- term: 腹杆 | web member
  pinyin: fù gǎn
  synonyms: [斜杆, 竖杆, 斜腹杆, truss diagonal, lacing]
  definition: 桁架上、下弦之间的斜杆或竖杆。 | A diagonal or vertical between the chords of a truss.
- term: 桁架 | truss
  synonyms: [桁梁, 钢桁架, 花架, lattice girder, truss girder]
  definition: 由杆件组成一连串三角形的承重结构。 | A load-bearing frame of members arranged in triangles.
  everyday: true
- term: 钢箱梁 | steel box girder
  synonyms: [箱梁, 箱形梁, 箱型梁, box girder, box beam]
  definition: 由顶板、底板和腹板围成封闭截面的钢梁。 | A steel girder whose deck, bottom and web plates form a closed section.
- term: U形肋 | U-rib
  synonyms: [U肋, U型肋, 槽形肋, 闭口肋, trough stiffener, closed rib, trapezoidal rib]
  definition: 焊在桥面板下面的槽形纵向加劲肋。 | A trough-shaped stiffener welded lengthwise under a bridge deck plate.
- term: 网架 | space frame
  synonyms: [空间网架, 网格结构, space grid, space truss]
  definition: 许多杆件通过节点连成的空间网格，多用作大跨屋盖。 | A three-dimensional grid of bars and nodes, mostly used for wide roofs.
- term: 螺栓球 | bolted ball node
  synonyms: [螺栓球节点, bolted ball, bolted sphere, bolt ball]
  definition: 带螺纹孔的实心钢球，网架杆件用螺栓拧在上面。 | A solid steel ball with tapped holes into which space-frame bars are bolted.
- term: 焊接空心球 | welded hollow ball
  synonyms: [焊接球, 空心球, hollow sphere, welded ball, welded sphere]
  definition: 两个半球焊成的节点，杆件直接焊在球面上。 | A node of two hemispheres welded together, with bars welded to its surface.
- term: 筒节 | shell course
  synonyms: [筒段, 管节, shell ring, shell can]
  definition: 钢板卷成的一节圆筒，几节接起来成为筒体。 | One ring of rolled plate; several joined end to end make a shell.
- term: 封头 | head
  synonyms: [端盖, 堵头, dished end, end cap, dished head]
  definition: 封住容器筒体端部的成型板。 | The formed plate that closes the end of a vessel.
  everyday: true
- term: 法兰 | flange plate
  synonyms: [法兰盘, 法兰板, pipe flange, ring flange, bolted flange]
  definition: 焊在管端或杆端、用螺栓与另一端对接的带孔盘或框。 | A holed ring or frame on the end of a tube or member, bolted to its mate.
  everyday: true
- term: 桅杆 | mast
  synonyms: [拉线塔, 拉线桅杆, guyed mast, guyed tower]
  definition: 靠纤绳拉住才能立稳的细高结构。 | A tall, slender structure held upright by guys.
- term: 纤绳 | guy
  synonyms: [拉绳, 拉线绳, guy wire, guy rope, stay wire]
  definition: 从桅杆斜拉到地锚的钢丝绳。 | A wire rope running from a mast down to a ground anchor.
- term: 横担 | cross-arm
  synonyms: [塔臂, crossarm, tower arm]
  definition: 从输电塔身伸出、悬挂导线的臂。 | The arm of a transmission tower from which conductors hang.
- term: 钢板 | plate
  synonyms: [板材, 板料, 铁板, steel plate, sheet steel]
  definition: 轧成平板状的钢材。 | Steel rolled flat.
  everyday: true
- term: 型钢 | rolled section
  synonyms: [型材, steel section, structural shape]
  definition: 轧成角形、槽形、工字形等固定截面的钢材。 | Steel rolled to a fixed profile such as an angle, channel or I.
  everyday: true
- term: 角钢 | angle
  synonyms: [角铁, 三角铁, angle iron, angle bar, angle steel]
  definition: 截面为 L 形的型钢。 | A section shaped like an L.
  everyday: true
- term: 槽钢 | channel
  synonyms: [槽铁, channel iron, channel section, PFC]
  definition: 由一块腹板和同侧两个翼缘组成的型钢。 | A section with a web and two flanges on the same side.
  everyday: true
- term: H 型钢 | H-section
  pinyin: H xíng gāng
  synonyms: [H型钢, H钢, 工字钢, 工字梁, I-beam, H-beam, I-section, wide flange, universal beam]
  definition: 由两个翼缘和中间一块腹板组成的型材，可轧制也可焊成。 | A section of two flanges joined by a central web, either rolled or welded.
  everyday: true
- term: 钢管 | tube
  synonyms: [管材, 圆管, 管子, pipe, hollow section, CHS, HSS]
  definition: 中空的长条钢材，分无缝管和焊管。 | A hollow length of steel, seamless or welded.
  everyday: true
- term: 钢柱 | column
  synonyms: [立柱, 柱子, stanchion]
  definition: 把荷载向下传到基础的竖向构件。 | An upright member that carries load down to the foundation.
  everyday: true
- term: 钢梁 | beam
  synonyms: [梁子, girder]
  definition: 横跨在支点之间、主要受弯的构件。 | A member that spans between supports and works in bending.
  everyday: true
- term: 屋架 | roof truss
  synonyms: [钢屋架, 房架, 人字架, roof frame]
  definition: 支承屋面的桁架。 | A truss that carries a roof.
- term: 檩条 | purlin
  synonyms: [檩子, 屋檩, 桁条, roof purlin]
  definition: 架在屋架或屋面梁上、直接托住屋面板的小梁。 | A light beam across the roof frames that carries the sheeting.
- term: 支座 | bearing
  synonyms: [支承座, 支墩, bearing seat, bridge bearing]
  definition: 把结构的力传给下部支承的装置。 | A device that passes a structure's load to what lies beneath it.
  everyday: true
- term: 吊架 | hanger
  synonyms: [支吊架, 管吊, 管架, pipe hanger, pipe support]
  definition: 从上方悬挂管道或设备的支承件。 | A support that carries pipework or equipment from above.
  everyday: true
- term: 爬梯 | ladder
  synonyms: [直梯, 直爬梯, 竖梯, cat ladder, fixed ladder]
  definition: 固定在结构上、手脚并用攀登的梯子。 | Fixed rungs for climbing a structure with hands and feet.
  everyday: true
- term: 斜梯 | stair
  synonyms: [走梯, 钢梯, 楼梯, 梯子, stairway, staircase]
  definition: 带踏步、可以行走上下的梯子。 | A sloping flight of treads for walking up and down.
  everyday: true
- term: 踏步 | tread
  synonyms: [踏板, 踏棍, 梯级, 横档, rung, stair step]
  definition: 梯子上落脚的板或杆。 | The plate or bar of a stair or ladder on which the foot rests.
  everyday: true
- term: 栏杆 | railing
  synonyms: [护栏, 扶手, 围栏, handrail, guardrail, balustrade]
  definition: 沿平台或梯子边缘防止人员坠落的围挡。 | A barrier along a platform or stair that keeps people from falling.
  everyday: true
- term: 护圈 | safety hoop
  synonyms: [护笼, ladder cage, safety cage]
  definition: 围在爬梯外侧的防坠圈。 | One of the rings around a ladder that guard the climber.
- term: 弯头 | pipe bend
  synonyms: [弯管, 虾米弯, 虾米腰, mitred bend, elbow, miter bend]
  definition: 使管道改变方向的管件。 | A fitting that turns a pipe or duct.
  everyday: true
- term: 三通 | tee
  synonyms: [三通管, 丁字管, tee fitting, branch fitting]
  definition: 从主管分出支管的管件。 | A fitting where a branch leaves a main pipe.
  everyday: true
- term: 大小头 | reducer
  synonyms: [异径管, 变径管, 渐缩管, reducing piece]
  definition: 连接两种不同管径的锥形管件。 | A tapered fitting between two pipe sizes.
  everyday: true
- term: 补偿器 | expansion joint
  synonyms: [膨胀节, 伸缩节, 波纹管, bellows, compensator]
  definition: 装在管道中、吸收热胀冷缩的柔性段。 | A flexible length in a pipe or duct that takes up thermal movement.
- term: 烟风道 | duct
  synonyms: [烟道, 风道, 风管, flue, ductwork]
  definition: 输送烟气或空气的薄壁大管道。 | A large thin-walled passage for flue gas or air.
  everyday: true
- term: 落煤仓 | coal bunker
  synonyms: [煤斗, 煤仓, 原煤仓, coal hopper, coal silo]
  definition: 存煤并从底部放出的钢仓。 | A steel bin that holds coal and discharges it at the bottom.
- term: 衬板 | liner
  synonyms: [内衬, 耐磨板, lining, wear plate]
  definition: 贴在仓壁或管壁内侧抗磨、防腐的板。焊缝背面的衬垫有时也叫衬板。 | A plate fixed inside a bin or duct against wear or corrosion. The Chinese word is also used for weld backing.
  everyday: true
- term: 人孔 | manhole
  synonyms: [人孔门, 检修孔, 检查门, manway, access door, access hatch]
  definition: 供人进入容器或箱体的开口。 | An opening through which a person enters a vessel or box.
  everyday: true
- term: 吊耳 | lifting lug
  synonyms: [吊环, 吊鼻, 吊攀, padeye, pad eye, lifting eye]
  definition: 焊在构件上供挂吊具的带孔板。 | A holed plate welded to a member to take lifting tackle.
- term: 马板 | temporary attachment
  synonyms: [码板, 卡马, 卡码, 临时连接件, 临时件, strongback, fitting dog, fit-up aid]
  definition: 组装时临时焊上、用来对齐和夹住接缝的板，用后去掉。 | A plate welded on to align and hold a joint during fit-up, and removed afterwards.
  everyday: true
- term: 垫铁 | packer
  synonyms: [斜垫铁, 斜铁, 楔铁, shim, levelling shim, leveling shim, steel wedge]
  definition: 垫在柱脚或设备底座下调整高度和水平的钢块。 | A steel block or wedge under a base, used to set its height and level.
- term: 柱脚 | column base
  synonyms: [塔脚, 柱底板, base plate, baseplate]
  definition: 柱子底端与基础相连的部分。 | The foot of a column, where it joins the foundation.
  everyday: true
- term: 预埋件 | embedded item
  synonyms: [埋件, 预埋板, 预埋铁, embed plate, cast-in plate, embedment]
  definition: 浇混凝土前放入、供以后连接钢结构的钢件。 | A steel piece cast into concrete for steelwork to be fixed to later.
- term: 锚箱 | anchor box
  synonyms: [钢锚箱, cable anchorage, anchorage box]
  definition: 把拉索的力传给梁或塔的焊接箱体。 | A welded box that passes a cable's pull into a girder or tower.
- term: 锥头 | cone
  synonyms: [锥形端头, cone head, end cone]
  definition: 焊在网架钢管端部、供螺栓穿出的锥形件。 | The tapered end of a space-frame tube, through which its bolt passes.
  everyday: true
- term: 套筒 | sleeve
  synonyms: [无纹螺母, hex sleeve]
  definition: 螺栓球节点中套在螺栓外、用来拧动螺栓并传递压力的六角件。 | In a bolted ball node, the hexagonal piece that turns the bolt and carries compression.
  everyday: true
- term: 花兰螺丝 | turnbuckle
  synonyms: [花篮螺丝, 花篮螺栓, 索具螺旋扣, rigging screw, bottle screw]
  definition: 两端螺纹方向相反、转动即可收紧绳索的连接件。 | A link with opposite threads at its ends, turned to tighten a rope.
- term: 销轴 | pin
  synonyms: [销子, 轴销, clevis pin, hinge pin]
  definition: 穿过耳板、使接头能够转动的圆轴。 | A round bar through lugs that lets a joint rotate.
  everyday: true
- term: 铸钢件 | steel casting
  synonyms: [铸件, 铸钢节点, cast steel, cast node]
  definition: 钢水浇入铸型得到的零件或节点。 | A part or node made by pouring molten steel into a mould.
- term: 压型金属板 | profiled metal sheet
  synonyms: [压型钢板, 压型板, 彩钢板, 彩钢瓦, 瓦楞板, profiled sheeting, corrugated sheet, cladding sheet]
  definition: 冷轧出波形、用作屋面、墙面或楼面的薄板。 | Thin sheet rolled into ribs for roofs, walls or floors.
- term: 楼承板 | floor deck
  synonyms: [钢承板, 楼层板, metal deck, floor decking, composite deck]
  definition: 铺在钢梁上、托住楼面混凝土的钢制板。 | Steel decking laid on beams to carry a concrete floor.
- term: 相贯连接 | intersecting tube joint
  synonyms: [相贯节点, 相贯线, 相贯口, 马鞍口, tubular joint, saddle cut, fishmouth]
  definition: 支管端部切成与主管表面吻合的曲线后直接焊上的连接。 | A joint in which a branch tube is cut to fit the main tube and welded straight to it.
- term: 插接接头 | slip joint
  synonyms: [插接, 套接, telescopic joint, slip splice]
  definition: 上一节锥管套在下一节外面、靠楔紧传力的接头。 | A joint in which one tapered tube is forced over the next and holds by wedging.
- term: 舱壁 | bulkhead
  synonyms: [隔舱板, 隔舱壁, 横舱壁]
  definition: 把船体内部分隔成舱室的竖向板壁。 | An upright wall dividing a hull into compartments.
- term: 肋骨 | hull frame
  synonyms: [船肋, ship frame, ship rib]
  definition: 从内侧支撑船体外板的横向骨材。 | A transverse rib that supports a ship's shell plating from inside.
  everyday: true
- term: 液压支架 | powered roof support
  synonyms: [综采支架, 煤矿支架, hydraulic roof support, powered support, longwall shield]
  definition: 采煤工作面上靠液压缸撑住顶板的设备。 | A machine that holds up the roof of a coal face on hydraulic legs.
- term: 顶梁 | canopy
  synonyms: [支架顶梁, roof canopy]
  definition: 液压支架上直接顶住岩层的焊接梁。 | The welded beam of a roof support that bears against the rock.
  everyday: true
- term: 管式炉 | tubular heater
  synonyms: [加热炉, 管式加热炉, fired heater, process furnace]
  definition: 炼油和化工装置中用火焰加热管内介质的炉子。 | A refinery or chemical-plant furnace that heats fluid flowing in tubes.
- term: 烟囱 | stack
  synonyms: [烟筒, chimney]
  definition: 把烟气排向高处的竖筒。 | An upright shell that discharges flue gas at height.
  everyday: true
- term: 建筑暴露钢结构 | architecturally exposed structural steel
  synonyms: [外露钢结构, 暴露钢结构, 清水钢结构, AESS, exposed steelwork]
  definition: 建成后留在视线中、因而对外观另有要求的钢结构。 | Steelwork left on view in the finished building, and so held to extra demands on appearance.
- term: 视觉样板 | visual mock-up
  synonyms: [实物样板, 外观样板, 样板段, mock-up, mockup, visual sample]
  definition: 正式制作前做出、供各方商定外观效果的样品。 | A sample made before production so that all parties can agree on the look.
- term: 视距 | viewing distance
  synonyms: [观看距离, 观察距离, sight distance]
  definition: 人通常观看构件时离它的距离。 | How far from a member people will normally be when they see it.

# Steel
- term: 母材 | parent metal
  synonyms: [基材, 基体金属, 本体金属, base metal, parent material, base material]
  definition: 被焊接或切割的钢材本身。 | The steel being welded or cut.
  everyday: true
- term: 调质 | quenched and tempered
  synonyms: [调质钢, 淬火加回火, 淬火回火, QT steel, quench and temper]
  definition: 先淬火再高温回火的热处理状态，强度和韧性都较高。 | Rapidly cooled and then reheated, to combine strength with toughness.
- term: 正火 | normalised
  synonyms: [常化, 正火钢, normalized, normalizing]
  definition: 加热到相变温度以上再空冷、使晶粒细化的热处理。 | Heated above the transformation range and cooled in air to refine the grain.
- term: 耐候钢 | weathering steel
  synonyms: [耐大气腐蚀钢, 考登钢, Corten, weather-resistant steel]
  definition: 表面能生成致密锈层、从而减慢继续锈蚀的低合金钢。 | A low-alloy steel whose dense rust layer slows further corrosion.
- term: 碳当量 | carbon equivalent
  synonyms: [碳当量值, CEV, Ceq]
  definition: 把各合金元素折算成碳含量的数值，越高焊接时越容易裂。 | A figure that counts alloying elements as so much carbon; the higher it is, the more readily a weld cracks.
- term: 碳素结构钢 | carbon structural steel
  synonyms: [碳钢, 碳素钢, 普碳钢, 低碳钢, carbon steel, mild steel]
  definition: 不特意添加合金元素的普通结构钢，如 Q235。 | Ordinary structural steel with no deliberate alloying, such as Q235.
  everyday: true
- term: 低合金钢 | low-alloy steel
  synonyms: [低合金结构钢, 低合金高强度钢, 锰钢, HSLA]
  definition: 加入少量合金元素以提高强度的钢，如 Q355。 | Steel strengthened by small alloy additions, such as Q355.
  everyday: true
- term: 牌号 | steel grade
  synonyms: [钢号, 材质, material grade]
  definition: 表明钢材强度和品质的代号。 | The designation that tells a steel's strength and quality.
  everyday: true
- term: 材料代用 | substitution
  synonyms: [代用, 材料替代, 代料, 代换, material substitution]
  definition: 用别的牌号或规格代替图纸规定的材料。 | Using a grade or size other than the one drawn.
  everyday: true
- term: 屈服强度 | yield strength
  synonyms: [屈服点, 屈服极限, yield point, yield stress]
  definition: 钢材开始产生永久变形时的应力。 | The stress at which steel starts to deform permanently.
- term: 轧制方向 | rolling direction
  pinyin: zhá zhì fāng xiàng
  synonyms: [轧向, 压延方向, grain direction]
  definition: 钢板在轧机中被拉长的方向。 | The direction in which plate was lengthened in the mill.
- term: 分层 | lamination
  synonyms: [夹层, 重皮, 起层]
  definition: 钢板内部平行于板面的分离。 | A separation inside a plate, parallel to its faces.
  everyday: true
- term: 麻点 | pit
  synonyms: [麻坑, 锈坑, 麻面, 点蚀, pitting, pockmark]
  definition: 钢材表面成片的小凹坑。 | One of the small hollows scattered over a steel surface.
  everyday: true
- term: 划痕 | scratch
  pinyin: huá hén
  synonyms: [划伤, 刮痕, 刮伤, 拉伤, score mark, scrape]
  definition: 硬物在表面拖出的细沟。 | A fine furrow left by something hard dragged over a surface.
  everyday: true
- term: 氧化皮 | mill scale
  synonyms: [氧化铁皮, 轧皮, 黑皮, oxide scale, millscale]
  definition: 钢材在高温下生成的一层硬而脆的氧化物。 | The hard, brittle oxide skin that forms on hot steel.

# Shop operations
- term: 等离子切割 | plasma cutting
  synonyms: [等离子, 等离子弧切割, plasma arc cutting]
  definition: 用高温高速的电离气流熔开金属。 | Cutting by melting metal with a fast jet of ionised gas.
  everyday: true
- term: 打磨 | grinding
  synonyms: [修磨, 磨平, 磨光, 磨修, 砂轮打磨, dressing, grind flush]
  definition: 用砂轮去掉多余金属或把表面修顺。 | Removing metal or smoothing a surface with an abrasive wheel.
  everyday: true
- term: 钻孔 | drilling
  synonyms: [钻眼, 钻制, 配钻, drilled hole]
  definition: 用旋转的钻头切出孔。 | Cutting a hole with a rotating bit.
  everyday: true
- term: 冲孔 | punching
  pinyin: chòng kǒng
  synonyms: [冲眼, 冲制, punched hole]
  definition: 用冲头把材料顶穿成孔。 | Making a hole by driving a punch through the material.
  everyday: true
- term: 铣平 | milling
  pinyin: xǐ píng
  synonyms: [端铣, 铣端面, 端面加工, 端面机加工, end facing, end machining]
  definition: 用铣刀把端面加工平整。 | Machining an end face flat with a rotating cutter.
  everyday: true
- term: 倒角 | chamfer
  synonyms: [倒棱, 倒钝, break edges]
  definition: 把尖棱切成小斜面。 | A small slope cut to remove a sharp edge.
  everyday: true
- term: 倒圆 | edge rounding
  synonyms: [倒弧, 倒圆角, 磨圆, radiusing, rounded edge]
  definition: 把尖棱磨成圆弧，便于漆膜包住。 | Grinding a sharp edge to a radius so that paint will cover it.
  everyday: true
- term: 毛刺 | burr
  synonyms: [飞刺, 飞边, 毛边, 披锋, deburring]
  definition: 切割或制孔后留在边上的尖锐金属。 | A sharp ridge of metal left on an edge by cutting or holing.
  everyday: true
- term: 冷弯 | cold bending
  synonyms: [冷弯曲, 冷煨, 冷成型, 冷加工, cold forming]
  definition: 在常温下把钢材弯成形。 | Bending steel without heating it.
- term: 热弯 | hot bending
  synonyms: [热煨, 煨弯, 火曲, 热加工, 热成型, hot forming, hot working]
  definition: 把钢材烧红后再弯成形。 | Bending steel while it is red hot.
- term: 折边 | edge flanging
  synonyms: [折弯, 翻边, 扳边, press braking, folding]
  definition: 沿一条直线把板边弯起。 | Turning up the edge of a plate along a line.
  everyday: true
- term: 弯曲半径 | bend radius
  synonyms: [曲率半径, 弯弧半径, radius of curvature, bending radius]
  definition: 弯曲部位圆弧的半径，越小钢材变形越大。 | The radius of a bend; the smaller it is, the more the steel is strained.
  everyday: true
- term: 铲背 | heel removal
  synonyms: [铲棱, 刨背, heel grinding, back chipping]
  definition: 去掉内贴角钢背上的尖棱，使它能贴进另一根角钢的内圆角。 | Taking the heel off an angle so that it nests in the root of another.
- term: 余量 | allowance
  pinyin: yú liàng
  synonyms: [加工余量, 收缩余量, 留量, 预留量, 富余量, extra length, green material]
  definition: 为切削或焊接收缩而多留的尺寸。 | Extra size left for machining or weld shrinkage.
  everyday: true
- term: 反变形 | presetting
  synonyms: [预变形, 预弯, 反变形量, pre-bending, pre-set]
  definition: 焊前朝相反方向预先做出的变形，用来抵消焊接变形。 | Bending or tilting parts beforehand so that welding pulls them true.
- term: 拼接 | splice
  synonyms: [接料, 接长, 拼板, 接板, splicing]
  definition: 把两段材料或构件接成更长或更宽的一件。 | A joint that makes one longer or wider piece out of two.
  everyday: true
- term: 标识 | marking
  pinyin: biāo zhì
  synonyms: [标记, 标志, 编号, 打号, identification, piece mark, label]
  definition: 写、打或挂在工件上、用来辨认它的号码和符号。 | Numbers and signs put on a piece so that it can be identified.
  everyday: true
- term: 钢印 | stamp
  synonyms: [打钢印, 钢字, 钢戳, hard stamp, die stamp]
  definition: 用字模在钢材表面压出的标记。 | A mark pressed into steel with a die.
  everyday: true
- term: 包装 | packing
  synonyms: [打包, 捆扎, 装箱, packaging, bundling, crating]
  definition: 把成品捆好或装好，防止在途中损坏和散失。 | Bundling or boxing finished work against damage and loss in transit.
  everyday: true
- term: 运输 | transport
  synonyms: [发运, 运送, 装车, 发货, 转运, shipping, transportation, haulage, dispatch]
  definition: 把构件从一处运到另一处。 | Carrying members from one place to another.
  everyday: true
- term: 存放 | storage
  synonyms: [堆放, 储存, 贮存, 保管, 码放, stacking, storing, laydown]
  definition: 材料或构件在使用、发运之前的放置和保管。 | Keeping materials or members until they are used or sent out.
  everyday: true
- term: 吊装 | lifting
  synonyms: [起吊, 吊运, 起重, hoisting, craning]
  definition: 用起重设备把构件吊起并送到位。 | Raising a member by crane and bringing it into place.
  everyday: true
- term: 安装 | erection
  synonyms: [架设, 现场安装, installation, site assembly]
  definition: 在工地把构件就位并连成结构。 | Placing and joining members on site to make the structure.
  everyday: true
- term: 二次浇灌 | grouting
  synonyms: [二次灌浆, 灌浆, 座浆, base grout]
  definition: 柱脚找正后，用砂浆或细石混凝土填满底板下的空隙。 | Filling the space under a base plate with mortar or fine concrete once it is set true.
- term: 合龙 | closure
  synonyms: [合拢, 大合拢, closing segment]
  definition: 把分别建造的几部分最后接成整体。 | The final joining of parts that were built separately.
  everyday: true
- term: 气瓶 | gas cylinder
  synonyms: [钢瓶, 氧气瓶, 乙炔瓶, cylinder, bottle, gas bottle]
  definition: 盛装焊接、切割用压缩气体的容器。 | A pressure container for welding or cutting gas.
  everyday: true

# Welding
- term: 焊接材料 | welding consumable
  synonyms: [焊材, 填充材料, 填充金属, filler metal, filler material, consumables]
  definition: 焊接时消耗掉的焊条、焊丝、焊剂和保护气体等。 | The electrodes, wire, flux and gas used up in welding.
  everyday: true
- term: 焊条 | covered electrode
  synonyms: [电焊条, electrode, welding rod, stick electrode]
  definition: 外面包着药皮、供手工焊用的金属棒。 | A flux-coated metal rod for manual welding.
  everyday: true
- term: 焊剂 | flux
  synonyms: [焊药, 焊粉, welding flux]
  definition: 盖住电弧和熔池、熔化后成渣的颗粒材料。 | Granules that cover the arc and weld pool and melt into slag.
  everyday: true
- term: 焊丝 | welding wire
  synonyms: [药芯焊丝, 实心焊丝, filler wire, wire electrode]
  definition: 连续送入电弧、熔化后填入焊缝的金属丝。 | Wire fed into the arc to melt and fill the joint.
  everyday: true
- term: 保护气体 | shielding gas
  synonyms: [保护气, 焊接气体, shield gas, welding gas]
  definition: 吹在电弧周围、隔开空气的气体。 | Gas blown around the arc to keep out the air.
  everyday: true
- term: 低氢型焊条 | low-hydrogen electrode
  synonyms: [低氢焊条, 碱性焊条, basic electrode, low-hy rod]
  definition: 带入焊缝的氢很少的焊条，须保持干燥。 | An electrode that puts little hydrogen into the weld, provided it is kept dry.
- term: 烘干 | baking
  synonyms: [烘焙, 烘烤, 烤焊条, electrode drying, rebaking]
  definition: 使用前加热焊条或焊剂，赶走其中的水分。 | Heating electrodes or flux before use to drive off moisture.
  everyday: true
- term: 保温筒 | quiver
  synonyms: [焊条筒, 保温桶, rod oven, portable oven, hot box]
  definition: 焊工随身带着、使烘过的焊条保持干燥的加热筒。 | A heated carrier that keeps baked electrodes dry at the work.
- term: 焊工 | welder
  synonyms: [电焊工, 焊接人员, 焊接操作工, welding operator]
  definition: 进行焊接操作的人。 | A person who makes welds.
  everyday: true
- term: 焊工资格 | welder qualification
  synonyms: [焊工证, 焊工合格证, 持证上岗, 焊工考试, welder certificate, welder ticket, coded welder]
  definition: 经考试证明焊工能焊某一范围接头的资格。 | Proof by test that a welder can make a given range of joints.
  everyday: true
- term: 焊条电弧焊 | shielded metal arc welding
  synonyms: [手工电弧焊, 手工焊, 手弧焊, 手把焊, SMAW, MMA, stick welding, manual welding, manual metal arc]
  definition: 手持焊钳、用焊条进行的电弧焊。 | Arc welding by hand with covered electrodes.
- term: 埋弧焊 | submerged arc welding
  synonyms: [埋弧自动焊, 自动埋弧焊, sub-arc, subarc]
  definition: 电弧在一层焊剂下燃烧的机械化焊接方法。 | Mechanised welding with the arc buried under flux.
- term: 气体保护焊 | gas-shielded welding
  synonyms: [气保焊, 二保焊, 二氧化碳焊, CO2焊, GMAW, MAG, MIG, CO2 welding, gas metal arc welding]
  definition: 用气流把电弧和熔池与空气隔开的电弧焊。 | Arc welding in which a flow of gas keeps air from the arc and pool.
- term: 电渣焊 | electroslag welding
  synonyms: [熔嘴电渣焊, 熔嘴焊, ESW]
  definition: 靠电流通过熔渣发热、自下而上一次焊满立缝的方法。 | Filling a vertical joint in one pass with the heat of current flowing through molten slag.
- term: 坡口 | groove
  synonyms: [剖口, 破口, 开坡口, bevel, weld preparation, weld prep, edge preparation]
  definition: 为了焊透而在接头边缘加工出的斜面或沟槽。 | The shaped space between prepared edges that lets a weld reach through the joint.
  everyday: true
- term: 钝边 | root face
  synonyms: [留根, 坡口钝边, root land, weld nose]
  definition: 坡口根部没有削斜的那一小段直边。 | The narrow part of a prepared edge left unbevelled at the root.
- term: 根部间隙 | root gap
  synonyms: [对口间隙, 坡口间隙, 组对间隙, 装配间隙, root opening, fit-up gap]
  definition: 焊前接头根部两件之间留的缝。 | The space left between the parts at the root before welding.
- term: 衬垫 | backing
  synonyms: [衬垫板, 焊接垫板, 背衬, 衬板, backing strip, backing bar, backer]
  definition: 放在接头背面托住熔化金属的钢条或陶瓷条。 | A steel or ceramic strip behind a joint that holds up the molten metal.
- term: 引弧板 | run-on tab
  synonyms: [引板, 起弧板, weld tab, starting tab, run-on plate]
  definition: 接在焊缝起端、让起弧落在工件之外的小板。 | A small plate at the start of a joint so that the weld begins off the work.
- term: 引出板 | run-off tab
  synonyms: [引板, 熄弧板, 收弧板, weld tab, runoff tab, run-off plate]
  definition: 接在焊缝末端、让收弧落在工件之外的小板。 | A small plate at the end of a joint so that the weld stops off the work.
- term: 清根 | back gouging
  synonyms: [刨根, 背面清根, 挑根, 扣槽, backgouging, root gouging]
  definition: 焊反面之前，把焊根刨到露出完好金属。用于角钢时，指去掉内圆角以便套合。 | Cutting a weld root back to sound metal before welding the second side. Said of an angle, the Chinese word means removing its inside fillet.
- term: 碳弧气刨 | air carbon arc gouging
  pinyin: tàn hú qì bào
  synonyms: [气刨, 碳刨, arc gouging, air arcing, arc-air, carbon arc gouging]
  definition: 用碳棒电弧熔化金属，再用压缩空气吹走。 | Melting metal with a carbon arc and blowing it away with compressed air.
- term: 定位焊 | tack weld
  synonyms: [点焊, 点固, 点固焊, 定位焊缝, tacking, tack]
  definition: 正式焊接前固定零件位置的短焊缝。 | A short weld that holds parts in place until they are fully welded.
- term: 对接焊缝 | butt weld
  synonyms: [对接焊, 对焊, 对接接头, 对接缝, groove weld, butt joint]
  definition: 连接两件相对边缘、填在其间的焊缝。 | A weld made between the facing edges of two parts.
- term: 角焊缝 | fillet weld
  synonyms: [角焊, 贴角焊, 填角焊, 角缝, fillet]
  definition: 焊在两个相交表面的夹角里、截面近似三角形的焊缝。 | A weld of roughly triangular section in the corner between two surfaces.
- term: 全熔透 | complete joint penetration
  synonyms: [全焊透, 熔透, full penetration, CJP, full pen, FPBW]
  definition: 焊缝金属贯穿接头的整个厚度。 | Weld metal fused through the whole thickness of a joint.
- term: 部分熔透 | partial penetration
  synonyms: [部分焊透, 半熔透, 局部熔透, partial joint penetration, PJP]
  definition: 按设计只熔合接头厚度的一部分。 | Fusion through only part of a joint's thickness, by design.
- term: 塞焊 | plug weld
  synonyms: [塞孔焊, 铆焊点, rosette weld]
  definition: 把上层板的孔填焊起来、使它与下层板相连的焊缝。 | A weld that fills a hole in one plate to join it to the plate beneath.
- term: 断续焊 | intermittent weld
  synonyms: [间断焊, 断续焊缝, 花焊, 段焊, stitch weld, skip weld]
  definition: 焊一段、空一段的焊缝。 | A weld made in short lengths with spaces between.
- term: 包角焊 | end return
  synonyms: [绕角焊, 绕焊, 围焊, weld return, wrap-around weld]
  definition: 角焊缝不断弧地绕过板端或转角的一段。 | The part of a fillet weld carried round an end or corner without stopping.
  everyday: true
- term: 多层焊 | multi-layer welding
  synonyms: [多层多道焊, 多道焊, multi-pass welding, multi-run welding]
  definition: 分几层、几道把接头焊满。 | Filling a joint with several layers of runs.
  everyday: true
- term: 纵缝 | longitudinal seam
  synonyms: [纵焊缝, 纵向焊缝, 直缝, longitudinal weld, long seam]
  definition: 沿筒体或构件长度方向的焊缝。 | A weld running along a shell or member.
  everyday: true
- term: 环缝 | girth weld
  synonyms: [环焊缝, 环向焊缝, 环口, circumferential seam, circumferential weld, girth seam]
  definition: 绕筒体或构件一周的焊缝。 | A weld running right round a shell or member.
  everyday: true
- term: 错开 | stagger
  synonyms: [错缝, 避开, staggering of joints]
  definition: 把相邻的接缝布置在不同位置，不让它们连成一线。 | To place neighbouring joints so that they do not fall in line.
  everyday: true
- term: 焊脚尺寸 | leg size
  synonyms: [焊脚, 焊角, 焊脚高度, 焊角高度, 焊高, leg length, fillet size, weld size]
  definition: 角焊缝从根部到焊趾的距离。 | The distance from the root of a fillet weld to its toe.
- term: 焊缝厚度 | weld thickness
  synonyms: [焊喉, 喉厚, 计算厚度, 有效厚度, throat, throat thickness]
  definition: 焊缝截面上从根部到表面的最短距离。 | The shortest distance through a weld from its root to its face.
  everyday: true
- term: 焊趾 | weld toe
  synonyms: [焊缝边缘, toe of weld]
  definition: 焊缝表面与母材相接的那条线。 | The line where the face of a weld meets the parent metal.
- term: 熔深 | penetration
  synonyms: [熔透深度, 焊透深度, depth of fusion, penetration depth]
  definition: 焊缝熔入母材或接头的深度。 | How deep a weld fuses into the joint.
  everyday: true
- term: 热影响区 | heat-affected zone
  synonyms: [近缝区, HAZ]
  definition: 焊缝旁没有熔化、但性能被热量改变了的母材。 | Parent metal beside a weld that did not melt but was changed by the heat.
- term: 余高 | reinforcement
  synonyms: [加强高, 焊缝余高, 焊缝高度, 增强高, excess weld metal, cap height, weld crown]
  definition: 焊缝高出母材表面的部分。 | Weld metal standing above the surface of the parent metal.
  everyday: true
- term: 过焊孔 | weld access hole
  synonyms: [穿越孔, 老鼠洞, 扇形孔, 锁口, cope hole, rat hole, mouse hole, scallop]
  definition: 在板角切出的缺口，让另一条焊缝连续通过。 | A cut-out in the corner of a plate that lets another weld run through unbroken.
- term: 栓钉 | shear stud
  synonyms: [焊钉, 剪力钉, 圆柱头焊钉, stud, shear connector, headed stud, Nelson stud]
  definition: 焊在钢材上、使其与混凝土共同受力的带头钢钉。 | A headed pin welded to steel to make it act together with concrete.
- term: 瓷环 | ferrule
  synonyms: [磁环, 陶瓷环, ceramic ring, arc shield]
  definition: 焊栓钉时套在钉脚、围住熔化金属的陶瓷圈。 | A ceramic ring round the foot of a stud that contains the molten metal.
- term: 预热 | preheat
  synonyms: [焊前预热, 焊前加热, 预热温度, pre-heat, warming before welding]
  definition: 焊前先把接头附近加热，减慢冷却以防开裂。 | Warming a joint before welding so that it cools slowly and does not crack.
- term: 道间温度 | interpass temperature
  synonyms: [层间温度, 层温, inter-run temperature, interlayer temperature]
  definition: 开始焊下一道时，前一道焊缝处的温度。 | The temperature of a weld just before the next run begins.
- term: 热输入 | heat input
  synonyms: [线能量, 热输入量, arc energy]
  definition: 单位长度焊缝得到的电弧热量。 | The arc heat delivered to each unit length of weld.
- term: 消氢热处理 | hydrogen-release treatment
  synonyms: [消氢, 后热, 去氢, 消氢处理, post-heat, postheating, hydrogen bake-out, dehydrogenation]
  definition: 焊完立即加热保温，让氢从焊缝中逸出。 | Holding a weld hot straight after welding so that hydrogen can escape.
- term: 焊后热处理 | post-weld heat treatment
  synonyms: [焊后退火, 焊后回火, PWHT]
  definition: 焊后按规定升温、保温和冷却，以降低应力或改善性能。 | Controlled heating and cooling after welding to lower stress or improve properties.
- term: 消除应力 | stress relief
  synonyms: [去应力, 消应力, 应力消除, 振动时效, stress relieving, destressing]
  definition: 用加热、振动或锤击降低焊接留下的内应力。 | Lowering the stress left by welding, using heat, vibration or peening.
- term: 锤击 | peening
  synonyms: [敲击, 锤打, 敲打, hammering]
  definition: 用锤或冲击工具击打金属，以改变其应力或形状。 | Striking metal with a hammer or impact tool to change its stress or shape.
  everyday: true
- term: 焊接工艺评定 | welding procedure qualification
  synonyms: [工艺评定, 焊评, 焊接评定, PQR, WPQR, procedure test, weld procedure test]
  definition: 先焊试件并做试验，证明拟用的焊法能得到合格接头。 | Welding and testing a sample to prove that a proposed procedure gives a sound joint.
- term: 焊接工艺规程 | welding procedure specification
  synonyms: [焊接工艺卡, 焊接作业指导书, 焊接工艺文件, WPS, weld procedure]
  definition: 告诉焊工某种接头用什么材料和参数来焊的文件。 | The document telling a welder which materials and settings to use for a joint.
- term: 产品试板 | production test plate
  synonyms: [焊接试板, 随炉试板, 见证试板, production test coupon, production coupon]
  definition: 与产品在同样条件下焊成、用来做破坏性试验的板。 | A plate welded under the same conditions as the product and then cut up for testing.
- term: 返修 | repair
  synonyms: [返工, 补焊, 修补, 焊补, 返修焊, rework, re-weld, weld repair]
  definition: 去掉不合格的部分并重新做好。 | Removing faulty work and making it good.
  everyday: true

# Weld imperfections
- term: 缺欠 | imperfection
  synonyms: [缺陷, 瑕疵, defect, flaw, discontinuity]
  definition: 焊缝或材料中不完整、不连续之处；超过允许限度才算缺陷。 | Any departure from sound weld or material; it is a defect only when beyond the limit.
  everyday: true
- term: 咬边 | undercut
  synonyms: [咬肉, 啃边, undercutting]
  definition: 焊趾处母材被熔出、又没有填满的沟槽。 | A groove melted into the parent metal at a weld toe and left unfilled.
- term: 未焊满 | underfill
  synonyms: [未填满, 焊肉不足, 缺肉, incompletely filled groove, insufficient fill]
  definition: 填充金属不够，焊缝表面低于应有的高度。 | A weld face left low because too little metal was added.
- term: 根部收缩 | root concavity
  synonyms: [根部内凹, 内凹, 缩沟, suck-back, root shrinkage, shrinkage groove]
  definition: 焊缝背面因收缩形成的浅沟。 | A shallow hollow on the root side of a weld, caused by shrinkage.
- term: 未熔合 | lack of fusion
  synonyms: [熔合不良, 假焊, 虚焊, incomplete fusion, LOF, cold lap]
  definition: 焊缝与母材之间或焊道之间没有熔成一体。 | A place where weld metal has not bonded to the parent metal or to an earlier run.
- term: 未焊透 | incomplete penetration
  synonyms: [没焊透, 未熔透, 焊不透, lack of penetration, LOP]
  definition: 焊缝没有达到接头根部应有的深度。 | A weld that stops short of the depth it should reach at the root.
- term: 气孔 | porosity
  synonyms: [砂眼, 气眼, gas pore, pore, blowhole]
  definition: 气体来不及逸出而留在焊缝里的孔洞。 | Cavities left by gas trapped as a weld freezes.
- term: 夹渣 | slag inclusion
  pinyin: jiā zhā
  synonyms: [夹杂, 夹杂物, 包渣, trapped slag, inclusion]
  definition: 留在焊缝内部的熔渣。 | Slag trapped inside a weld.
- term: 焊瘤 | overlap
  synonyms: [满溢, 漫溢, 焊疙瘩, weld lump, overroll]
  definition: 流到母材表面却没有与之熔合的多余金属。 | Weld metal that has flowed onto the parent metal without fusing to it.
  everyday: true
- term: 弧坑 | crater
  synonyms: [收弧坑, 火口, end crater, crater pipe]
  definition: 收弧处留下的凹坑。 | The hollow left where the arc was stopped.
- term: 电弧擦伤 | arc strike
  synonyms: [弧伤, 弧疤, 打弧, 引弧伤, stray arc, arc burn, stray flash]
  definition: 电弧碰到坡口以外的母材而留下的伤痕。 | A scar where the arc touched the parent metal outside the joint.
- term: 飞溅 | spatter
  synonyms: [飞溅物, 焊豆, 焊珠, splatter, weld spatter]
  definition: 焊接时溅出并粘在附近的金属颗粒。 | Droplets thrown out during welding that stick nearby.
- term: 层状撕裂 | lamellar tearing
  synonyms: [层间撕裂, Z向撕裂, lamellar tear, through-thickness cracking]
  definition: 钢板沿厚度方向受焊接拉力时产生的台阶状开裂。 | Step-like cracking in a plate pulled through its thickness by weld shrinkage.
- term: 裂纹 | crack
  synonyms: [裂缝, 开裂, 裂口, fissure]
  definition: 金属局部断开形成的尖锐缝隙。 | A sharp split where metal has broken locally.
  everyday: true
- term: 烧穿 | burn-through
  synonyms: [焊穿, 焊漏, burnthrough, melt-through, blow-through]
  definition: 熔池塌落，在焊缝上留下的洞。 | A hole left where the weld pool fell through the joint.
- term: 熔渣 | slag
  synonyms: [焊渣, 药皮渣, 渣壳, 挂渣, dross]
  definition: 焊接或切割后附在表面的非金属硬壳。 | The non-metallic crust left by welding or cutting.
  everyday: true
- term: 焊接变形 | welding distortion
  synonyms: [焊后变形, 角变形, weld distortion, warpage]
  definition: 焊缝冷却收缩引起的形状改变。 | A change of shape caused by welds shrinking as they cool.
  everyday: true
- term: 棱角 | peaking
  synonyms: [棱角度, 桃尖, 噘嘴, angular misalignment, roof-topping]
  definition: 筒体焊缝处向外凸起或向内凹进的折角。 | A ridge or dip in a shell where plates meet at a seam.
  everyday: true

# Inspection and tests
- term: 无损检测 | non-destructive testing
  synonyms: [探伤, 无损检验, 无损探伤, NDT, NDE, nondestructive testing, flaw detection]
  definition: 不损坏工件而查找其缺陷的各种方法。 | Ways of finding flaws without harming the work.
- term: 超声波检测 | ultrasonic testing
  synonyms: [超声波探伤, 超声检测, 超声探伤, 超探, UT, ultrasound, ultrasonic examination]
  definition: 根据超声波的回波查找内部缺陷。 | Finding internal flaws from the echoes of high-frequency sound.
- term: 射线检测 | radiographic testing
  synonyms: [射线探伤, 拍片, X光, 射线照相, 透照, RT, radiography, X-ray]
  definition: 让射线穿过工件成像，显示内部缺陷。 | Showing internal flaws on an image made by radiation passing through the work.
- term: 磁粉检测 | magnetic particle testing
  synonyms: [磁粉探伤, 磁探, MPI, mag particle, magnetic particle inspection]
  definition: 把工件磁化，靠磁粉聚集显示表面和近表面的缺陷。 | Magnetising steel so that fine particles gather at flaws on or near the surface.
- term: 渗透检测 | penetrant testing
  synonyms: [渗透探伤, 着色探伤, 着色检测, PT, DPI, dye penetrant, dye pen, liquid penetrant]
  definition: 让有色或荧光液体渗入开口缺陷，再把它显示出来。 | Showing surface-breaking flaws with a dye that seeps into them.
- term: 外观检验 | visual inspection
  synonyms: [外观检查, 外观检测, 目视检查, 目测, VT, visual examination, visual check]
  definition: 用肉眼和简单量具检查表面。 | Checking a surface by eye and with simple gauges.
  everyday: true
- term: 焊缝质量等级 | weld quality class
  synonyms: [焊缝等级, 焊缝级别, weld class, weld grade, weld quality level]
  definition: 按重要程度给焊缝定的级别，决定检验多少、要求多严。 | The rank given to a weld by its importance, which sets how much it is tested and how strictly.
- term: 探伤比例 | extent of testing
  synonyms: [检测比例, 抽检比例, 抽查比例, 探伤范围, testing percentage, inspection rate]
  definition: 须做无损检测的焊缝条数或长度所占的份额。 | The share of welds, by number or length, that must be tested.
  everyday: true
- term: 拉伸试验 | tensile test
  synonyms: [拉力试验, 抗拉试验, tension test, pull test]
  definition: 把试样拉断，测定强度和伸长。 | Pulling a specimen until it breaks to measure strength and stretch.
- term: 弯曲试验 | bend test
  synonyms: [冷弯试验, 弯曲检验, 打弯试验, bending test]
  definition: 把试样或栓钉弯到规定角度，看是否开裂。 | Bending a specimen or stud through a set angle to see whether it cracks.
- term: 冲击试验 | impact test
  synonyms: [夏比试验, 冲击韧性, 冲击功, Charpy, CVN, notch toughness]
  definition: 用摆锤打断带缺口的试样，测定韧性。 | Breaking a notched specimen with a pendulum to measure toughness.
- term: 宏观酸蚀 | macro-etch test
  synonyms: [宏观金相, 低倍检验, 宏观断面, macro section, macro examination]
  definition: 把焊缝截面磨光、腐蚀后观察熔合情况。 | Polishing and etching a slice of weld to see how it has fused.
- term: 硬度 | hardness
  synonyms: [硬度值, Vickers, Rockwell, Brinell]
  definition: 材料抵抗压入的能力。 | A material's resistance to being indented.
  everyday: true
- term: 严密性试验 | leak test
  synonyms: [渗油试验, 煤油试验, 煤油渗漏, 试漏, 气密性试验, 致密性试验, tightness test, kerosene test]
  definition: 用煤油、水或空气检查焊缝是否渗漏。 | Checking welds for leaks with kerosene, water or air.
- term: 水压试验 | hydrostatic test
  synonyms: [试压, 打压, 耐压试验, hydrotest, pressure test]
  definition: 灌水加压，检验容器或管道的强度和密封。 | Filling a vessel or pipe with water under pressure to prove it strong and tight.
- term: 试件 | test piece
  synonyms: [试样, 试块, specimen, coupon]
  definition: 专为试验而制作或截取的一件。 | A piece made or cut out for testing.
  everyday: true
- term: 抽样 | sampling
  synonyms: [抽检, 抽查, 取样, 抽验, spot check, random check]
  definition: 从一批中取一部分来检验，据此判断整批。 | Inspecting part of a lot in order to judge the whole.
  everyday: true
- term: 检验批 | inspection lot
  synonyms: [验收批, 组批, 批次, batch, acceptance lot]
  definition: 条件相同、合在一起检验和判定的一批材料或工作。 | A quantity of like material or work that is inspected and judged together.
- term: 复验 | verification test
  synonyms: [复检, 复试, 进场复验, 送检, retest, re-inspection, check test]
  definition: 材料到货后取样再试验，核实供方的证明。 | Testing samples of delivered material to confirm the supplier's certificate.
- term: 质量证明文件 | quality documents
  synonyms: [质量证明书, 质保书, 材质单, 材质证明, 合格证, mill certificate, mill cert, MTR, material certificate]
  definition: 随产品提供、说明其成分和性能合格的文件。 | Papers supplied with a product to show that its make-up and properties conform.
  everyday: true
- term: 不合格 | nonconforming
  synonyms: [超差, 超标, 不达标, rejected, out of tolerance, non-conformance]
  definition: 没有达到规定的要求。 | Failing to meet a stated requirement.
  everyday: true
- term: 监理工程师 | supervising engineer
  synonyms: [监理, 监造, 驻厂监理, supervisor, owner's engineer, resident engineer]
  definition: 受业主委托检查并认可施工质量的工程师。 | The engineer who checks and approves the work on the owner's behalf.
  everyday: true

# Instruments
- term: 塞尺 | feeler gauge
  synonyms: [厚薄规, 间隙尺, 塞片, feeler, feeler gage, gap gauge]
  definition: 一组已知厚度的薄钢片，插入缝隙量其大小。 | A set of thin blades of known thickness, slid into a gap to measure it.
- term: 钢尺 | steel rule
  synonyms: [钢卷尺, 卷尺, 钢板尺, 直尺, steel tape, tape measure, ruler]
  definition: 带刻度、用来量长度的钢制尺。 | A graduated steel strip for measuring length.
  everyday: true
- term: 直角尺 | try square
  synonyms: [角尺, 拐尺, 弯尺, engineer's square, set square]
  definition: 两边互成直角、用来检查垂直的尺。 | Two blades at a right angle, for checking squareness.
  everyday: true
- term: 游标卡尺 | vernier calliper
  synonyms: [卡尺, calipers, callipers, vernier]
  definition: 用两个量爪精确量取厚度或直径的量具。 | A tool with sliding jaws for measuring thickness or diameter finely.
  everyday: true
- term: 焊缝量规 | weld gauge
  synonyms: [焊缝检验尺, 焊检尺, 焊缝尺, 焊规, weld gage, fillet gauge, cam gauge]
  definition: 量焊脚、余高、咬边和错边的专用量具。 | A gauge for leg size, reinforcement, undercut and misalignment.
- term: 经纬仪 | theodolite
  synonyms: [测角仪, surveyor's transit]
  definition: 测量水平角和竖直角的仪器，常用来查垂直度。 | An instrument for horizontal and vertical angles, often used to check plumb.
- term: 水准仪 | surveyor's level
  synonyms: [水平仪, dumpy level, optical level, auto level]
  definition: 给出水平视线、用来测高差的仪器。 | An instrument giving a horizontal line of sight for measuring differences in height.
  everyday: true
- term: 全站仪 | total station
  synonyms: [电子速测仪, tacheometer]
  definition: 同时测角和测距、得出点位坐标的仪器。 | An instrument that measures angle and distance together to give a point's coordinates.
- term: 吊线 | plumb line
  synonyms: [线锤, 线坠, 铅锤, 吊锤, plumb bob]
  definition: 下端挂重物、用来指示铅垂方向的线。 | A weighted string that shows the vertical.
  everyday: true
- term: 测厚仪 | thickness gauge
  synonyms: [膜厚仪, 漆膜仪, 涂层测厚仪, DFT gauge, paint gauge]
  definition: 不破坏表面就能量出涂层或钢板厚度的仪器。 | An instrument that reads the thickness of a coating or plate without damaging it.
- term: 扭矩扳手 | torque wrench
  synonyms: [力矩扳手, 扭力扳手, 公斤扳手, torque spanner]
  definition: 能显示或控制拧紧力矩的扳手。 | A wrench that shows or limits the torque it applies.
- term: 标定 | calibration
  synonyms: [校准, 检定, 校验]
  definition: 把量具或工具与已知标准比对，确认其准确。 | Comparing an instrument or tool with a known standard to confirm its accuracy.
  everyday: true

# Bolting
- term: 高强度螺栓 | high-strength bolt
  synonyms: [高强螺栓, 高栓, 高强螺丝, HSFG bolt, high-tensile bolt, preloaded bolt, structural bolt]
  definition: 用高强度钢制成、通常要拧到很大预拉力的螺栓。 | A bolt of high-strength steel, usually tightened to a large pretension.
  everyday: true
- term: 普通螺栓 | ordinary bolt
  synonyms: [普栓, 普通螺丝, 粗制螺栓, black bolt, common bolt, non-preloaded bolt]
  definition: 只需拧紧、不规定预拉力的螺栓。 | A bolt that is simply tightened, with no set pretension.
  everyday: true
- term: 连接副 | bolt assembly
  synonyms: [螺栓连接副, 螺栓套件, bolt set, fastener assembly]
  definition: 配套使用的螺栓、螺母和垫圈。 | A bolt with the nut and washers that belong to it.
- term: 大六角头螺栓 | heavy hex bolt
  synonyms: [大六角, 大六角螺栓, 大六角头高强度螺栓, large hexagon bolt, heavy hexagon bolt]
  definition: 头部加大的六角高强度螺栓，靠控制扭矩或转角拧紧。 | A high-strength bolt with a large hexagon head, tightened to a torque or a turn.
- term: 扭剪型螺栓 | twist-off bolt
  synonyms: [扭剪型高强度螺栓, 扭剪螺栓, 梅花头螺栓, TC bolt, tension control bolt, tor-shear bolt]
  definition: 拧到规定程度时尾部自行断落的高强度螺栓。 | A high-strength bolt whose tip shears off when it is tight enough.
- term: 梅花头 | spline
  synonyms: [梅花卡头, 尾部卡头, splined end, pintail]
  definition: 扭剪型螺栓尾部带齿、终拧时被拧断的一段。 | The ribbed tip of a twist-off bolt, which breaks away at final tightening.
- term: 地脚螺栓 | anchor bolt
  synonyms: [锚栓, 地脚螺丝, 预埋螺栓, 基础螺栓, holding-down bolt, anchor rod, foundation bolt, HD bolt]
  definition: 埋在基础里、用来固定柱脚或塔脚的螺栓。 | A bolt set in a foundation to hold down a column or tower.
- term: 螺母 | nut
  synonyms: [螺帽, 螺丝帽, hex nut]
  definition: 拧在螺栓上的带内螺纹零件。 | The internally threaded piece that screws onto a bolt.
  everyday: true
- term: 垫圈 | washer
  synonyms: [平垫, 垫片, 介子, flat washer]
  definition: 垫在螺母或螺栓头下面的环形片。 | A ring placed under a nut or bolt head.
  everyday: true
- term: 螺纹 | thread
  synonyms: [丝扣, 丝牙, 螺牙, 露丝, 露扣, screw thread]
  definition: 螺栓和螺母上的螺旋形牙。 | The helical ridge on a bolt or in a nut.
  everyday: true
- term: 防松 | locking
  synonyms: [止退, 防退, 防松动, anti-loosening, lock nut]
  definition: 防止螺母在振动下自行松开的措施。 | Means of keeping a nut from working loose.
  everyday: true
- term: 预拉力 | pretension
  synonyms: [预紧力, 紧固轴力, 预张力, 初拉力, preload, bolt tension, clamping force, pre-tension]
  definition: 承受荷载之前，在螺栓或绳索中预先建立的拉力。 | The tension put into a bolt or rope before any load is applied.
- term: 扭矩 | torque
  synonyms: [力矩, 扭力, 紧固力矩, 拧紧力矩, tightening moment]
  definition: "拧螺母时所加的转动力，等于力乘力臂。 | The turning effort on a nut: force times lever arm."
  everyday: true
- term: 扭矩系数 | torque coefficient
  synonyms: [力矩系数, K值, nut factor, k-factor, torque factor]
  definition: 把扭矩与螺栓直径、预拉力联系起来的系数，反映螺纹和垫圈的摩擦。 | The factor linking torque to bolt diameter and pretension, which reflects friction in thread and washer.
- term: 紧固 | tightening
  synonyms: [拧紧, 施拧, 上紧, 打紧, bolting up]
  definition: 转动螺母，把连接夹紧。 | Turning a nut to clamp a joint.
  everyday: true
- term: 初拧 | initial tightening
  synonyms: [初紧, 预紧, snug tightening, snugging, first tightening]
  definition: 第一遍拧紧，使板层贴合。 | The first round of tightening, which draws the plies together.
- term: 复拧 | repeat tightening
  synonyms: [复紧, 二次拧紧, retightening, second tightening]
  definition: 初拧后再拧一遍，补回相邻螺栓拧紧造成的松弛。 | A further round before the final one, making up the slack caused by tightening neighbouring bolts.
- term: 终拧 | final tightening
  synonyms: [终紧, 最终拧紧, final torque, full tensioning]
  definition: 最后一遍拧紧，使螺栓达到规定的预拉力。 | The last round of tightening, which brings the bolt to its pretension.
- term: 超拧 | over-tightening
  synonyms: [过拧, 拧过头, overtightening, over-torque]
  definition: 螺栓拧得超过了规定的扭矩或转角。 | Taking a bolt beyond its specified torque or turn.
- term: 扭矩法 | torque method
  synonyms: [力矩法, 扭矩控制法, torque control, calibrated wrench method]
  definition: 靠控制扭矩来得到预拉力的拧紧方法。 | Reaching pretension by tightening to a set torque.
- term: 转角法 | turn-of-nut method
  synonyms: [角度法, 螺母转角法, part-turn method, turn of the nut, angle method]
  definition: 初拧后再把螺母转过规定角度的拧紧方法。 | Reaching pretension by turning the nut through a set angle after initial tightening.
- term: 摩擦面 | faying surface
  synonyms: [栓接面, 连接面, 抗滑移面, friction surface, contact surface, friction face]
  definition: 被高强度螺栓夹紧、靠摩擦传力的板面。 | A plate face clamped by high-strength bolts to carry load by friction.
- term: 抗滑移系数 | slip factor
  synonyms: [摩擦系数, 滑移系数, 抗滑系数, slip coefficient, friction coefficient, coefficient of friction]
  definition: 接头开始滑动时，每个摩擦面上的滑动力与夹紧力之比。 | The ratio of sliding force to clamping force on each faying surface when a joint begins to slip.
- term: 冲钉 | drift pin
  pinyin: chòng dīng
  synonyms: [过冲, 定位销, 过眼冲, drift, podger]
  definition: 打入孔中、使各层板孔对齐的锥头钢销。 | A tapered steel pin driven into holes to bring the plies into line.
- term: 临时螺栓 | temporary bolt
  synonyms: [安装螺栓, 工装螺栓, 拼装螺栓, erection bolt, fit-up bolt, service bolt]
  definition: 正式连接完成前暂时固定接头的螺栓。 | A bolt that holds a joint until the permanent connection is made.
  everyday: true
- term: 试孔器 | gauge pin
  synonyms: [通孔器, 通规, 量棒, 检孔器, hole gauge, go gauge, plug gauge]
  definition: 用来检查叠合的孔能否穿过的圆棒。 | A round bar passed through assembled holes to check that they line up.
- term: 通孔率 | hole pass rate
  synonyms: [通过率, 穿孔率, 过孔率]
  definition: 试孔器或螺栓能顺利穿过的孔所占的比例。 | The share of holes through which a gauge pin or bolt passes freely.
- term: 垫板 | packing plate
  synonyms: [填板, 填充板, 垫片, shim, packer, filler plate]
  definition: 塞在两件之间、补足间隙或厚度差的板。 | A plate put between two parts to make up a gap or a difference in thickness.
- term: 孔径 | hole diameter
  synonyms: [孔的直径, 孔大小, 孔多大, hole size]
  definition: 孔的直径。 | The width of a round hole.
  everyday: true
- term: 孔距 | hole spacing
  synonyms: [孔间距, 孔心距, 眼距, 螺栓间距, bolt pitch, hole pitch, hole centres, bolt spacing]
  definition: 两个孔中心之间的距离。 | The distance between the centres of two holes.
  everyday: true
- term: 边距 | edge distance
  synonyms: [端距, 端边距, 孔边距, end distance, edge margin]
  definition: 孔中心到零件边缘的距离。 | The distance from the centre of a hole to the edge of the part.
  everyday: true

# Surface protection
- term: 除锈 | rust removal
  synonyms: [去锈, 打锈, 表面处理, 表面清理, derusting, surface preparation, descaling]
  definition: 涂装前清除钢材表面的锈和氧化皮。 | Clearing rust and scale from steel before it is coated.
  everyday: true
- term: 喷砂 | blast cleaning
  synonyms: [抛丸, 喷丸, 打砂, 喷射除锈, 冲砂, 喷抛, blasting, sandblasting, shot blasting, grit blasting]
  definition: 用高速磨料冲击钢材，使表面洁净并变得粗糙。 | Cleaning and roughening steel with a fast stream of abrasive.
- term: 除锈等级 | cleanliness grade
  synonyms: [清洁度, 表面处理等级, 清理等级, preparation grade, blast grade, surface cleanliness]
  definition: 表示除锈后表面干净程度的级别，用 Sa 或 St 加数字表示。 | A rank for how clean prepared steel is, written Sa or St with a number.
  everyday: true
- term: 粗糙度 | roughness
  synonyms: [光洁度, 锚纹, 毛糙度, surface profile, anchor pattern, surface finish]
  definition: 表面微小峰谷的高低程度。 | The height of the tiny peaks and valleys on a surface.
  everyday: true
- term: 酸洗 | pickling
  synonyms: [酸浸, 酸洗除锈, acid cleaning]
  definition: 用酸液溶去锈和氧化皮。 | Dissolving rust and scale in acid.
- term: 涂装 | coating
  synonyms: [涂漆, 油漆, 刷漆, 喷漆, 上漆, painting, paintwork]
  definition: 在钢材上涂敷保护层或装饰层。 | Applying a protective or decorative layer to steel.
  everyday: true
- term: 涂层 | coat
  synonyms: [漆膜, 涂膜, 漆层, 油漆层, paint film, paint layer]
  definition: 涂料干燥后留在表面的一层膜。 | The film that paint leaves on a surface when dry.
  everyday: true
- term: 底漆 | primer
  synonyms: [防锈漆, 打底漆, 头道漆, priming coat]
  definition: 直接涂在钢材上、起防锈作用的第一层漆。 | The first coat on the steel, which protects against rust.
  everyday: true
- term: 车间底漆 | shop primer
  synonyms: [预处理底漆, 保养底漆, prefabrication primer, holding primer]
  definition: 钢材除锈后立即涂上、在制造期间防锈的薄漆。 | A thin coat put on freshly cleaned steel to keep off rust during fabrication.
- term: 中间漆 | intermediate coat
  synonyms: [中涂, 中层漆, 二道漆, midcoat, undercoat, build coat]
  definition: 底漆和面漆之间、用来增加厚度和屏蔽作用的漆层。 | The layer between primer and topcoat that adds thickness and a barrier.
- term: 面漆 | topcoat
  synonyms: [罩面漆, 面涂, finish coat, top coat, finishing coat]
  definition: 最外面一层漆，提供颜色并抵抗日晒雨淋。 | The outermost coat, which gives colour and stands up to weather.
  everyday: true
- term: 防火涂料 | fire-protective coating
  synonyms: [防火漆, 防火涂层, fireproofing, intumescent, fire protection]
  definition: 在火灾中隔热、延缓钢材升温的涂料。 | A coating that insulates steel and slows its heating in a fire.
- term: 干膜厚度 | dry film thickness
  synonyms: [漆膜厚度, 涂层厚度, 膜厚, 干漆膜厚度, 油漆厚度, DFT, film thickness, coating thickness, paint thickness]
  definition: 涂层干透以后的厚度。 | The thickness of a coating once it has dried.
- term: 附着力 | adhesion
  synonyms: [结合力, 结合强度, 粘结力, 附着性, bond strength, pull-off strength, adherence]
  definition: 涂层与底材或下一层粘结的牢固程度。 | How firmly a coating holds to what lies beneath it.
- term: 划格法 | cross-cut test
  pinyin: huá gé fǎ
  synonyms: [切格试验, 划格试验, 百格试验, 百格, cross-hatch test]
  definition: 把涂层划成小方格，按脱落多少评定附着力。 | Scoring a grid in a coating and judging adhesion by how much comes away.
- term: 露点 | dew point
  synonyms: [露点温度, 结露, dewpoint, condensation]
  definition: 空气中的水汽开始在表面凝结的温度。 | The temperature at which moisture in the air starts to condense on a surface.
- term: 涂装间隔 | interval between coats
  synonyms: [涂层间隔, 复涂间隔, 重涂间隔, recoat interval, overcoating time, recoat window]
  definition: 涂完一道到可以涂下一道之间的时间。 | The time between one coat and the next.
  everyday: true
- term: 补涂 | touch-up
  synonyms: [补漆, 涂层修补, 修补漆, 找补, coating repair, paint repair, touch up]
  definition: 在破损或预留的部位重新做涂层。 | Recoating places that were damaged or left bare.
  everyday: true
- term: 流挂 | sag
  synonyms: [流坠, 流淌, 挂流, 淌漆, paint runs, curtaining]
  definition: 湿漆向下流动留下的泪痕或厚边。 | A tear or thick edge left where wet paint ran down.
  everyday: true
- term: 针孔 | pinhole
  synonyms: [针状气孔, 针眼, pin hole]
  definition: 涂层或焊缝表面针尖大小的孔眼。 | A tiny hole in a coating or in the face of a weld.
- term: 起泡 | blistering
  synonyms: [鼓泡, 鼓包, 气泡, bubbling]
  definition: 涂层局部脱离底面而鼓起。 | Domes where a coating has lifted from the surface.
  everyday: true
- term: 剥落 | peeling
  pinyin: bō luò
  synonyms: [脱落, 起皮, 脱皮, 掉漆, flaking]
  definition: 涂层成片离开底面。 | Coating coming away in flakes or sheets.
  everyday: true
- term: 热浸镀锌 | hot-dip galvanising
  synonyms: [热镀锌, 镀锌, 热浸锌, galvanising, galvanizing, hot-dip galvanizing, HDG, galv]
  definition: 把钢件浸入熔融的锌中，使表面覆上锌层。 | Coating steel by dipping it in molten zinc.
- term: 锌层 | zinc coating
  synonyms: [镀锌层, 镀层, zinc layer, galvanised coating]
  definition: 镀在钢材表面的锌及锌铁合金层。 | The layer of zinc and zinc-iron alloy on galvanised steel.
  everyday: true
- term: 漏镀 | bare spot
  synonyms: [露铁, 缺锌, 漏锌, uncoated area, ungalvanised area]
  definition: 镀锌后没有覆上锌的部位。 | A place that took no zinc in galvanising.
- term: 锌瘤 | zinc lump
  synonyms: [滴瘤, 积锌, 锌刺, 锌疙瘩, zinc run, zinc spike]
  definition: 多余的锌凝成的疙瘩或尖刺。 | A blob or spike of surplus zinc.
- term: 热喷涂 | thermal spraying
  synonyms: [喷锌, 喷铝, 电弧喷涂, 金属喷涂, metal spraying, metallising, metallizing, arc spraying]
  definition: 把熔化的锌或铝喷到钢材上形成保护层。 | Spraying molten zinc or aluminium onto steel as a protective layer.
- term: 腻子 | putty
  pinyin: nì zi
  synonyms: [批灰, 原子灰, 找平材料, body filler, fairing compound]
  definition: 涂漆时用来填平表面凹处的膏状材料。 | A paste that fills hollows in a surface to be painted.

# Measures and conditions
- term: 间隙 | gap
  synonyms: [缝隙, 空隙, 离缝, clearance]
  definition: 两个表面之间没有贴合的空当。 | The space between two surfaces that do not touch.
  everyday: true
- term: 间距 | spacing
  synonyms: [距离, 间隔, 多远, 相距, distance, apart, how far]
  definition: 两点或两件之间相隔的长度。 | How far one thing is from another.
  everyday: true
- term: 温度 | temperature
  synonyms: [多少度, 几度, 多热, how hot, how cold]
  definition: 冷热的程度，这里以摄氏度计。 | How hot or cold something is, here in degrees Celsius.
  everyday: true
- term: 环境温度 | ambient temperature
  synonyms: [气温, 室温, air temperature, cold weather]
  definition: 作业地点周围空气的温度。 | The temperature of the air around the work.
  everyday: true
- term: 相对湿度 | relative humidity
  synonyms: [湿度, 潮湿, humidity, RH, damp]
  definition: 空气中的水汽量占同温度下饱和量的比例。 | The moisture in the air as a share of the most it could hold at that temperature.
  everyday: true
- term: 风速 | wind speed
  synonyms: [风力, 刮风, 几级风, 大风, windy, wind force]
  definition: 作业处空气流动的快慢。 | How fast the air is moving at the work.
  everyday: true
- term: 速度 | speed
  synonyms: [速率, 多快, 快慢, fast, how quickly]
  definition: 运动或变化的快慢。 | How quickly something moves or changes.
  everyday: true
- term: 深度 | depth
  synonyms: [多深, 深浅, deep]
  definition: 从表面向里量的尺寸。 | A size measured inward from a surface.
  everyday: true
- term: 厚度 | thickness
  synonyms: [多厚, 板厚, 壁厚, 厚薄, thick]
  definition: 板、壁或涂层两面之间的尺寸。 | The size between the two faces of a plate, wall or coating.
  everyday: true
- term: 长度 | length
  synonyms: [多长, 长短, how long]
  definition: 沿构件或焊缝方向量的尺寸。 | A size measured along a member or weld.
  everyday: true
- term: 宽度 | width
  synonyms: [多宽, 宽窄, wide, breadth]
  definition: 横着量的尺寸。 | A size measured across.
  everyday: true
- term: 高度 | height
  synonyms: [多高, how high, tall]
  definition: 竖着量的尺寸。 | A size measured upward.
  everyday: true
- term: 次数 | number of times
  synonyms: [几次, 多少次, 几遍, 遍数, how many times, twice]
  definition: 同一操作进行了多少回。 | How often the same operation is done.
  everyday: true
- term: 时限 | time limit
  synonyms: [多久, 多长时间, 几小时, 几天, how long, how soon, waiting time]
  definition: 一项工作必须在其内完成或必须等待的时间。 | The time within which, or after which, something must be done.
  everyday: true
- term: 标高 | elevation
  synonyms: [高程, 标高差, reduced level, height above datum]
  definition: 一点相对于基准面的高度。 | The height of a point above a datum.
  everyday: true
- term: 轴线 | axis
  synonyms: [中心线, 中线, centreline, centerline, grid line]
  definition: 确定构件位置的中心线或基准线。 | The centre or reference line by which a member is located.
  everyday: true
- term: 偏移 | offset
  synonyms: [偏位, 位移, 偏心, 跑偏, eccentricity, off-centre]
  definition: 实际位置离开规定位置的距离。 | How far something lies from where it should be.
  everyday: true
- term: 水平度 | levelness
  synonyms: [水平偏差, 水平差, out-of-level]
  definition: 一个面或一条线偏离水平的程度。 | How far a surface or line departs from the horizontal.
  everyday: true
- term: 同轴度 | coaxiality
  synonyms: [同心度, 不同心, concentricity]
  definition: 几个孔或圆筒的轴线相互重合的程度。 | How closely the axes of several holes or cylinders coincide.
- term: 挠度 | deflection
  synonyms: [下挠, 下垂, 塌腰, droop]
  definition: 构件受力后偏离原位的距离。 | How far a member moves under load.
- term: 线形 | geometry
  synonyms: [线型, 线形控制, geometric profile]
  definition: 桥梁或船体沿长度方向的整体形状。 | The overall line of a bridge or hull along its length.
  everyday: true
- term: 周长 | circumference
  synonyms: [外圆周长, 圆周长, girth, perimeter]
  definition: 绕筒体或管子一周的长度。 | The distance round a shell or tube.
  everyday: true

# Terms that standards define, listed for their reading
- term: 中央扣杆件 | central buckle member
  pinyin: zhōng yāng kòu gǎn jiàn
  synonyms: [中央扣, central clamp member]
  definition: 悬索桥跨中把主缆与加劲梁连在一起的杆件。 | A member that ties the main cable to the deck girder at the middle of a suspension bridge.
