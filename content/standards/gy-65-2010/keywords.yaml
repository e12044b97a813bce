# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
3.1: 厂家资格 加工厂 资质证 | manufacturer licence qualification quality system
3.2: 图纸更严 要求冲突 就高 | stricter drawing conflict precedence
3.3: 深化图 拆图 改图 变更签字 | detailing change designer approval
3.4: 来料检查 材料复试 进厂 | delivery materials retest inspection
3.5: 工序交接 自检 流转 | in-process hold point next step
3.6: 量具 卷尺校验 仪器过期 | tape gauge calibration expired
4.1.1: 钢号 材质 国外钢材 | grade imported wire rope castings
4.1.2: 复试 送检 混炉号 原材取样 | retest imported mixed batch sampling
4.1.3: 板子偏薄 负差 下差 | thin undersize rolling tolerance
4.1.4: 角钢负差 槽钢偏小 型材公差 | angle channel undersize tolerance
4.1.5: 大管 壁厚负差 管径公差 | pipe wall diameter tolerance
4.1.6: 生锈 锈坑 夹层 划伤 | rust pitting scratch lamination
4.1.7: 焊条型号 焊丝牌号 焊材验收 | electrode wire filler grade
4.1.8: 焊条复试 焊丝送检 焊材取样 | electrode wire retest sampling
4.1.9: 焊条返潮 涂层脱落 焊药成团 | damp rusty rod flaking caked
4.1.10: 螺丝 螺帽 镀锌高强栓 | galvanized bolt torque coefficient nut
4.1.11: 螺丝配套 包装箱 散装 | sets box label batch
4.1.12: 非标螺丝 定做 异形螺栓 | custom special bolt U-bolt
4.1.13: 油漆 稀料 防锈漆 | thinner hardener primer
4.1.14: 防火漆 耐火 送检 | fireproofing intumescent test
4.1.15: 油漆过期 起皮 变稠 保质期 | expired shelf life skin gelled
4.1.16: 锌块 锌纯度 锌原料 | purity spelter grade
4.2.1: 放样 打样 号料模板 | pattern layout marking out
table-1: 放样误差 模板精度 样杆 | pattern layout accuracy tolerance
4.3.1: 割口 崩边 夹层 缺肉 | notch lamination crack edge
4.3.2: 剪板机 气割 锯床 厚板下料 | guillotine shear saw torch thickness
table-2: 切斜了 板边不垂直 割口歪 | squareness slanted tolerance
table-3: 管口切斜 马蹄口 管头不齐 | pipe squareness slanted tolerance
table-4: 角铁切斜 端头不齐 剪歪 | crop squareness end tolerance
table-5: 切短了 锯长了 断料误差 | short long saw pipe tolerance
table-6: 板切小了 长宽误差 裁板 | undersize oversize blank tolerance
4.4.1: 冬天校直 烤火 浇水 火工 | winter flame heat quench water
4.4.2: 热弯 煨弯 火曲 烧红 | heat bending finishing temperature
4.4.3: 锤印 压坑 校直划伤 | dent hammer mark scratch
table-7: 冷校 卷圆 最小半径 冷煨 | minimum rolling curve tight
table-8: 校平 调直 不平度 弯曲度 | flatness straightness bow tolerance
4.4.6: 钢筋拉直 圆条校直 棒料 | rod bent machine
4.4.7: 法兰歪 盘面偏斜 不垂直 | skew squareness slope
4.5: 接料 接长 对接 料不够长 | join lengthen full strength butt
4.6.1: 刨边 铣边 留量 加工余量 | planing milling edge depth
table-9: 刨边 铣边误差 光洁度 | milling planing finish tolerance
table-10: 清根 铲棱 包钢 剖口角度 | groove angle root face tolerance
4.7.1: 披锋 孔口崩边 眼毛 | burr deburr chipped crack
4.7.2: 冲眼 冲床 改钻孔 厚板打眼 | drill maximum thick plate
4.7.3: 精制孔 粗制孔 光洁度 | fitted reamed roughness finish
table-11: 精制孔 铰制孔 配合公差 | fitted reamed precision tolerance
table-12: 普通孔 孔打大 不圆 孔歪 | oversize oval taper tolerance
table-13: 眼距 孔打偏 孔位误差 | pitch gauge edge distance tolerance
4.8.1: 折弯起皱 压痕 煨弯划伤 | wrinkle dent scratch die mark
table-14: 火曲 折弯线偏 拉薄 | bend line thinning tolerance
4.9.1: 卷管 压管 十字缝 直缝错位 | rolling pressing pipe stagger cross
4.9.2: 卷管起皱 管口开裂 手割坡口 | pipe wrinkle crack bevel
table-15: 卷管误差 错口 管子弯 椭圆 | pipe mismatch bow diameter tolerance
4.10.1: 工装 胎架 靠模 组对 | fixture assembly template
4.10.2: 点焊 点固 无证 铆工 | tacking fitter ticket certificate
4.10.3: 对口间隙 腹杆贴不严 留缝 | brace leg clearance opening
4.10.4: 试拼 先拼一件 复杂节点 | mock-up complex dry assembly
table-16: 错口 组对误差 拼缝 | mismatch root gap lap tolerance
4.11.1: 刮风 雨天 冬天 潮湿 | wind rain humidity cold weather winter
4.11.2: 烤焊条 烘干 选焊丝 保温筒 | rod oven drying electrode flux
4.11.3: 焊工证 无证 上岗 超项 | ticket licence certificate range
4.11.4: 焊评 新钢种 首次采用 | PQR WPS new first use
4.11.5: 拍片 无损检测 内伤 | ultrasonic radiography X-ray UT NDT
table-17: 抽探 全探 拍片率 | UT RT percentage extent
4.11.6: 焊角 焊高 丁字接头 加强焊 | reinforcing fillet T-joint fatigue
4.11.7: 砂眼 咬肉 开裂 打火伤 | porosity undercut crack arc strike
4.11.8: 刚焊完 隔天 等待时间 延迟裂纹 | wait hours delay UT cooling
4.11.9: 焊工号 打字头 代号 | ID mark punch identification
4.11.10: 焊前烤火 消氢 加热范围 缓冷 | warm width soak hydrogen bake
table-18: 咬边 咬肉 气孔 没焊满 | undercut porosity underfill visual
table-19: 焊肉太高 加强高 错口 | cap height reinforcement mismatch
4.11.13: 焊角偏小 焊高不够 梁端焊肉 | undersize leg local beam ends
table-20: 焊角偏小 焊高不够 焊肉鼓 | undersize leg convexity tolerance
4.11.14: 内凹 圆弧过渡 磨痕 | hollow profile blend grinding marks
4.11.15: 焊得难看 药皮 焊豆 成形 | spatter slag smooth bead
4.11.16: 焊弯 焊翘 工装 预弯 | warping distortion fixture prebend
table-21: 成品误差 杆件弯 法兰不平 长短 | finished length bow flange tolerance
table-22: 工字梁 翼板歪 腹板鼓 拧劲 | beam twist web flange tolerance
table-23: 爬梯 扶手 横档间距 走台 | rung handrail walkway tolerance
4.13.1: 打号 打字头 编号顺序 | piece mark number punch
4.13.2: 字头大小 打号深浅 字不清 | letter height depth legible
4.13.3: 字被盖住 焊住编号 挡住件号 | covered hidden piece mark
4.14.1: 试装 试塔 厂内预拼 | trial erection factory mock-up
4.14.2: 硬砸 抄平 松倒链 自由状态 | sledgehammer force level trestle
4.14.3: 通孔率 穿不进 孔对不上 装不上 | bolt holes alignment trial percentage
5.1: 发货放行 终检 成品检查 | final release certificate shipping
table-24: 量具 检测工具 质检清单 | checklist tools gauges QC
6.1.1: 打包 捆扎 防磕碰 | wrap bundle protect flange shipping
6.1.2: 卸货验收 运输碰弯 到货 | delivery transit damage bent
6.1.3: 件号 喷号 标吨位 | piece mark weight centre of gravity
6.1.4: 掉锌 碰掉漆 补漆 补锌 | touch up scratch damage transport
