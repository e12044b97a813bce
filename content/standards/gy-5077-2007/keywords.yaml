# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
3.0.1: 厂家资格 加工厂 资质证 | manufacturer licence qualification quality system
3.0.2: 深化图 拆图 改图 变更签字 | detailing change designer approval
3.0.3: 来料检查 材料复试 进厂 | delivery materials retest inspection
3.0.4: 发货前检查 质检员 放行条件 | factory release dispatch inspector
3.0.5: 量具 卷尺校验 仪器过期 | tape gauge calibration expired
3.0.6: 验收通过 达标 判定 | acceptance complete records compliant
3.0.7: 让步接收 验收没过 超差处理 | concession rework failed strengthen
3.0.8: 修不好 拒收 安全隐患 | unsafe reject after repair
4.2.1: 钢号 材质 国外钢材 | grade imported wire rope castings
4.2.2: 复试 送检 混炉号 原材取样 | retest imported mixed batch sampling
4.2.3: 板子偏薄 负差 下差 | thin undersize rolling tolerance
4.2.4: 角钢负差 槽钢偏小 型材公差 | angle channel undersize tolerance
4.2.5: 大管 壁厚负差 管径公差 | pipe wall diameter tolerance
4.2.6: 生锈 锈坑 夹层 划伤 | rust pitting scratch lamination
4.3.1: 焊条型号 焊丝牌号 焊材验收 | electrode wire filler grade
4.3.2: 焊条复试 焊丝送检 焊材取样 | electrode wire retest sampling
4.3.3: 焊条返潮 涂层脱落 焊药成团 | damp rusty rod flaking caked
4.4.1: 螺丝 螺帽 镀锌高强栓 | galvanized bolt torque coefficient nut
4.4.2: 螺丝配套 包装箱 散装 | sets box label batch
4.4.3: 非标螺丝 定做 异形螺栓 | custom special bolt U-bolt
4.5.1: 油漆 稀料 防锈漆 | thinner hardener primer
4.5.2: 防火漆 耐火 送检 | fireproofing intumescent test
4.5.3: 油漆过期 起皮 变稠 保质期 | expired shelf life skin gelled
4.6.1: 锌块 锌纯度 锌原料 | purity spelter grade
5.2.1: 放样 打样 号料模板 | pattern layout marking out
table-5.2.2: 放样误差 模板精度 样杆 | pattern layout accuracy tolerance
5.3.1: 割口 崩边 夹层 缺肉 | notch lamination crack edge
5.3.2: 剪板机 气割 锯床 厚板下料 | guillotine shear saw torch thickness
table-5.3.3: 切斜了 板边不垂直 割口歪 | squareness slanted tolerance
table-5.3.4: 管口切斜 马蹄口 管头不齐 | pipe squareness slanted tolerance
table-5.3.5: 角铁切斜 端头不齐 剪歪 | crop squareness end tolerance
table-5.3.6: 切短了 锯长了 断料误差 | short long saw pipe tolerance
table-5.3.7: 板切小了 长宽误差 裁板 | undersize oversize blank tolerance
5.4.1: 冬天校直 烤火 浇水 火工 | winter flame heat quench water
5.4.2: 热弯 煨弯 火曲 烧红 | heat bending finishing temperature
5.4.3: 锤印 压坑 校直划伤 | dent hammer mark scratch
table-5.4.4: 冷校 卷圆 最小半径 冷煨 | minimum rolling curve tight
table-5.4.5: 校平 调直 不平度 弯曲度 | flatness straightness bow tolerance
5.4.6: 钢筋拉直 圆条校直 棒料 | rod bent machine
5.4.7: 法兰歪 盘面偏斜 不垂直 | skew squareness slope
5.5.1: 接料 接长 对接 料不够长 | join lengthen full strength butt
5.6.1: 刨边 铣边 留量 加工余量 | planing milling edge depth
table-5.6.2: 刨边 铣边误差 光洁度 | milling planing finish tolerance
table-5.6.3: 清根 铲棱 包钢 剖口角度 | groove angle root face tolerance
5.7.1: 披锋 孔口崩边 眼毛 | burr deburr chipped crack
5.7.2: 冲眼 冲床 改钻孔 厚板打眼 | drill maximum thick plate
5.7.3: 精制孔 粗制孔 光洁度 | fitted reamed roughness finish
table-5.7.3-1: 精制孔 铰制孔 配合公差 | fitted reamed precision tolerance
table-5.7.3-2: 普通孔 孔打大 不圆 孔歪 | oversize oval taper tolerance
table-5.7.4: 眼距 孔打偏 孔位误差 | pitch gauge edge distance tolerance
5.8.1: 折弯起皱 压痕 煨弯划伤 | wrinkle dent scratch die mark
table-5.8.2: 火曲 折弯线偏 拉薄 | bend line thinning tolerance
5.9.1: 卷管 压管 十字缝 直缝错位 | rolling pressing pipe stagger cross
5.9.2: 卷管起皱 管口开裂 手割坡口 | pipe wrinkle crack bevel
table-5.9.3: 卷管误差 错口 管子弯 椭圆 | pipe mismatch bow diameter tolerance
5.10.1: 工装 胎架 靠模 组对 | fixture assembly template
5.10.2: 点焊 点固 无证 铆工 | tacking fitter ticket certificate
5.10.3: 对口间隙 腹杆贴不严 留缝 | brace leg clearance opening
5.10.4: 试拼 先拼一件 复杂节点 | mock-up complex dry assembly
table-5.10.5: 错口 组对误差 拼缝 | mismatch root gap lap tolerance
5.11.1: 刮风 雨天 冬天 潮湿 | wind rain humidity cold weather winter
5.11.2: 烤焊条 烘干 选焊丝 保温筒 | rod oven drying electrode flux
5.11.3: 焊工证 无证 上岗 超项 | ticket licence certificate range
5.11.4: 焊评 新钢种 首次采用 | PQR WPS new first use
5.11.5: 拍片 无损检测 内伤 | ultrasonic radiography X-ray UT NDT
table-5.11.5: 抽探 全探 拍片率 | UT RT percentage extent
5.11.6: 焊角 焊高 丁字接头 加强焊 | reinforcing fillet T-joint fatigue
5.11.7: 砂眼 咬肉 开裂 打火伤 | porosity undercut crack arc strike
5.11.8: 刚焊完 隔天 等待时间 延迟裂纹 | wait hours delay UT cooling
5.11.9: 焊工号 打字头 代号 | ID mark punch identification
5.11.10: 焊前烤火 消氢 加热范围 缓冷 | warm width soak hydrogen bake
table-5.11.11: 咬边 咬肉 气孔 没焊满 | undercut porosity underfill visual
table-5.11.12: 焊肉太高 加强高 错口 | cap height reinforcement mismatch
table-5.11.13: 焊角偏小 焊高不够 焊肉鼓 | undersize leg convexity tolerance
5.11.14: 内凹 圆弧过渡 磨痕 | hollow profile blend grinding marks
5.11.15: 焊得难看 药皮 焊豆 成形 | spatter slag smooth bead
5.11.16: 焊弯 焊翘 工装 预弯 | warping distortion fixture prebend
table-5.12.1: 成品误差 杆件弯 法兰不平 长短 | finished length bow flange tolerance
table-5.12.2: 工字梁 翼板歪 腹板鼓 拧劲 | beam twist web flange tolerance
table-5.12.3: 爬梯 扶手 横档间距 走台 | rung handrail walkway tolerance
6.0.2: 试装 试塔 厂内预拼 | trial erection factory mock-up
6.0.3: 硬砸 抄平 松倒链 自由状态 | sledgehammer force level trestle
6.0.4: 试装前提 单件先验 试塔用件 | inspected before trial mock-up
6.0.5: 通孔率 穿不进 孔对不上 装不上 | bolt holes alignment trial percentage
7.1.3: 掉锌 碰掉漆 补漆 补锌 | touch up scratch damage transport
7.2.1: 带锈刷漆 打磨 表面处理 | surface preparation before painting
7.2.2: 打砂 抛丸 毛糙度 除油 | sandblasting grit profile roughness
7.2.3: 镀前处理 泡酸 酸池 | acid bath pretreatment galvanizing
7.3.1: 锌瘤 锌疙瘩 漏镀 挂锌 | lumps runs bare spots galvanizing
7.3.2: 掉锌 起皮 敲击 结合力 | hammer flaking peeling
table-7.3.3: 微米 镀层太薄 上锌量 | zinc microns minimum coating
7.3.4: 镀后处理 磷酸盐 转化膜 | phosphate conversion after galvanizing
7.3.5: 镀弯了 出锅翘曲 校直 | warped bent straighten
7.4.1: 喷锌起皮 喷铝脱落 敲击 | metallising thermal spray hammer flaking
7.4.2: 喷锌 喷铝 膜厚 微米 | metallising zinc aluminium microns
7.5.1: 选油漆 海边 漆膜厚度 | coastal climate system thickness
7.5.2: 起皱 底面漆 混用油漆 | lifting wrinkling primer topcoat
7.5.3: 法兰面刷漆 贴合面油漆 留白 | paint faying contact surface
7.6.1: 锌上刷漆 封孔 涂层搭配 | duplex sealer paint over zinc
7.6.2: 镀锌件刷漆 打底 防锈漆 | red lead oxide galvanized paint
8.0.1: 打包 捆扎 防磕碰 | wrap bundle protect flange shipping
8.0.2: 卸货验收 运输碰弯 到货 | delivery transit damage bent
8.0.3: 件号 喷号 标吨位 | piece mark weight centre of gravity
8.0.4: 随车资料 质保书 发货单 | paperwork certificate delivery list
9.1.3: 关键项 必检项 重点检查 | critical key major mandatory
9.2.1: 抽检 抽查 取样办法 | random pick specimens
9.2.2: 试装节数 抽查单位 取样范围 | adjacent segments trial assembly
table-9.2.3: 关键项 抽检数量 检测工具 | critical sample size tools criteria
table-9.2.4: 次要项 抽检数量 检测工具 | minor sample size tools criteria
10.1.2: 吊装顺序 立塔 组塔方案 | order method statement lifting plan
10.1.3: 开工准备 立塔前 开吊条件 | prerequisites ready start foundation
10.1.4: 大风停工 上塔 登高 结冰 | wind climbing ice fog heat
10.1.5: 点货 对清单 缺件 | count delivery list missing
10.1.6: 放线 测设 找中心 | layout survey control
10.1.7: 冬季施工 先试做 试拧 | winter qualification test before erection
10.1.8: 吊弯 碰掉锌 补漆 | bent touch up straighten handling
10.1.9: 割孔 烧眼 烤火校正 大锤砸 | burn hole torch hammer heat
10.1.10: 测偏差 复测时间 紧固后测 | survey timing stable fixed
10.1.11: 堆料 超载 压重 | overload stacking platform deck
10.1.12: 警戒范围 危险区 高压线 围挡 | exclusion radius fence overhead lines
10.1.13: 打雷 避雷 临时接地 | thunderstorm earthing during erection
10.1.14: 灌浆 塔脚空隙 柱脚填缝 | baseplate gap fill concrete
10.2.1: 架仪器 测站 控制桩 | theodolite station benchmark survey
table-10.2.2: 放线误差 中心桩偏 高程 | benchmark survey elevation tolerance
10.3.1: 预埋螺栓 埋深 基础复核 | holding-down embedment foundation check
10.3.2: 养护 砼强度 立塔时间 龄期 | curing percent start erection
table-10.3.3: 预埋偏位 露丝长度 基础不平 | holding-down projection level tolerance
10.4.1: 拧紧前 先验后拧 紧螺丝 | inspect joint bolt up
10.4.2: 孔对不上 穿不进 修孔 | enlarge misaligned hole oversize
10.4.3: 丝扣进孔 全丝 光杆长度 | shank fully threaded bolt
10.4.5: 法兰张口 贴不严 缝隙 | gap mating area feeler
10.4.6: 露牙 出扣 穿向 螺丝方向 | thread protrusion direction nut
table-10.4.6: 扭矩 扭力扳手 拧紧力 | wrench Nm values
10.4.7: 紧线器 涂油脂 防锈 | grease rigging screw lubricate
10.5.1: 警戒线 围挡 警示牌 | barrier fence warning signs
10.5.2: 挂滑车 抱杆 塔身当吊点 | gin pole hoist rigging approval
10.5.3: 张拉后动火 拉杆上焊 烤火 | weld heat tensioned rod
10.5.4: 找正 边装边校 调垂直 | plumb alignment every two sections
table-10.5.4: 塔歪 倾斜 组塔误差 | verticality lean plumb tolerance
10.6.1: 杆子歪 塔顶偏移 倾斜 | monopole lean verticality tilt
10.6.2: 单节倾斜 单管塔 每段歪斜 | monopole segment lean verticality
10.6.3: 单管塔 法兰张口 缝隙 | monopole gap contact
10.7.1: 抱杆 挂滑车 拉线验算 | gin pole hoist guy check
10.7.2: 拉线预拉 钢丝绳 超张拉 | prestretch stay cable wire rope
10.7.3: 拉线塔歪 倾斜 顶部偏移 | guyed lean verticality tilt
10.7.4: 拉线层 分层倾斜 节间歪斜 | guy lean verticality tier
10.7.5: 拉线棒 锚点位置 拉线角度 | deadman guy position angle
10.7.6: 拉线松紧 初拉力 张力误差 | stay cable tension slack
10.8.1: 挑梁 外挑 防侧翻 | outrigger lateral restraint platform
10.8.2: 临边防护 防坠落 洞口围护 | guardrail edge protection opening fall
10.8.3: 平台不平 高低差 抄平 | platform floor elevation uneven
10.8.4: 漏雨 漏水 密封焊 | leak seal weld rain
10.9.1: 护笼 扶手松动 固定 | cage handrail loose secure
10.9.2: 楼梯 台阶高差 扶手歪 | tread riser step handrail
10.9.3: 直梯 护笼 横档间距 | rung spacing cage plumb
10.10.1: 避雷 地线 扁铁搭接 | grounding strap flat bar weld
10.10.2: 航标灯 警示灯 红白漆 | aircraft warning light beacon
11.0.2: 分步验收 中间验收 交工流程 | phases foundation completion handover
11.0.3: 竣工条件 整体通过 交工 | final acceptance pass completion
11.0.4: 交工资料 竣工资料 归档 | handover as-built paperwork dossier
table-11.0.5: 验收单 样表 签字表 | form template sign-off
