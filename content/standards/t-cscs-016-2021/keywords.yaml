# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
3.0.1: 加工厂资质 厂家条件 承接工程 | fabricator qualification competence factory
3.0.2: 安环管理 守法 职业卫生 | HSE legal compliance duty
3.0.4: 四新 没有规范 首次应用 | novel innovation unproven uncovered
3.0.5: 图纸会审 图纸有错 审图 提疑 | drawing query RFI mistake clarification
3.0.6: 图纸签字 详图审批 谁来审图 | sign off approve shop drawings
3.0.7: 投产准备 开工资料 检验计划 | paperwork start production ITP
3.0.8: 制作方案 加工方案 方案内容 | method statement fabrication contents
3.0.9: 三检 交接检 转序 工序检查 | handover between trades stage check
3.0.10: 做错了 质量事故 返工 整改 | nonconformance NCR rework mistake corrective
3.0.11: 卷尺 钢尺 量具 对尺 标定 | tape gauge calibration expired
3.0.12: 企标 厂标 内控标准 | company in-house specification lower
3.0.13: 存档 竣工资料 材质单 | paperwork filing archive certificates
3.0.14: 试装 试拼 厂内预拼 | preassembly dry fit test fit
3.0.15: 试制 样件 试做 | prototype mock-up sample special
4.1.2: 材质单 质保书 合格证 没有证书 | mill certificate MTC missing paperwork
4.1.3: 代用 代换 以大代小 换牌号 买不到 | replace swap alternative grade unavailable
4.1.4: 来料检验 到货 收货 | incoming goods receiving arrival
4.1.5: 复试 复检 送检 | retest sample laboratory
4.1.6: 国外钢材 海关 美标 欧标 | foreign overseas customs certificate
4.1.7: 非标材料 新钢种 标准外 | unlisted nonstandard grade weldability
4.1.8: 炉批号 溯源 跟踪 | heat number tracking origin
4.2.1: 买钢板 采购 订料 | buy purchase procurement
table-4.2.1: 执行标准 耐候钢 高建钢 彩涂板 | specification weathering purchase grade
4.2.2: 买型钢 采购 钢管订货 | buy purchase profiles tubes
table-4.2.2: 执行标准 无缝管 方管 角钢 槽钢 | specification seamless hollow angle channel
4.2.3: 麻坑 锈坑 重皮 夹层 钢板生锈 | pitting rusty scratch lamination dent casting
4.2.4: 复试 复检 送检 原材取样 厚板 | retest sampling laboratory thick imported
4.2.5: 来料探伤 抽检比例 锻件验收 | incoming plate ultrasonic forged flange
4.2.6: 大板梁 原材探伤 复试 | ceiling girder plate ultrasonic retest
4.2.10: 软钢 阻尼器 屈曲约束 | damper seismic buckling restrained
table-4.3.1: 焊条 焊丝 焊剂 执行标准 | electrode wire flux filler specification
table-4.3.2: 氩气 二氧化碳 氧气 乙炔 丙烷 纯度 | argon oxygen acetylene propane shielding purity
4.3.3: 药皮脱落 焊丝生锈 焊条开裂 | rod coating chipped rusty wire damp
4.3.4: 栓钉复试 剪力钉 磁环 送检 | shear connector ceramic ring retest
4.3.5: 焊丝复试 焊条送检 复检 换品牌 | filler wire electrode retest new supplier
table-4.4.1: 高强螺栓 螺丝 执行标准 | bolt nut washer specification
4.4.2: 膨胀螺栓 化学锚栓 自攻丝 | anchor screw rivet chemical expansion
4.4.3: 高强螺栓 复试 送检 取样数量 | bolt retest sample sets lot torque coefficient
4.4.4: 螺栓探伤 抽检比例 复试 | bolt magnetic particle sampling retest
4.4.5: 镀锌螺栓 质保书 螺丝 | galvanised bolt certificate pylon
4.5.1: 球进场 空心球 来料验收 | ball sphere node incoming cracks
4.5.2: 彩钢板 彩钢瓦 色差 收边 | cladding roofing colour mismatch batch
4.5.3: 钢索 索头 钢棒 复试 | strand rope socket sheath retest
4.5.4: 橡胶支座 胶垫 垫块 | elastomeric bearing neoprene
4.6.1: 油漆复试 稀料 油漆进场 送检 | thinner hardener retest batch
4.6.2: 锌丝 铝丝 纯度 含锌量 | zinc aluminium wire ingot purity
4.7.1: 供应商 厂家资质 供方评审 | vendor audit approval licence
4.7.2: 提料 备料 材料计划 | requisition order takeoff stock
4.7.3: 订单 订货 交期 | order buying delivery date
4.7.4: 收料 进库 来料检查 仓管 | receiving warehouse incoming goods
4.7.5: 混放 混料 摆放 | segregate mixed warehouse label
4.7.6: 出入库 领料单 台账 | stock ledger withdrawal log
4.7.7: 剩料 退料 边角料 | leftover remnant unused stock
4.7.8: 料场 钢板存放 垫高 落地 | stockyard dunnage timber colour code
4.7.10: 螺栓过期 放了半年 保质期 螺栓保管 | bolt storage shelf life expired rusty
4.7.11: 油漆过期 保质期 漆皮 油漆库 | expired shelf life skin lumps storage
4.7.12: 出库 领料 发错料 | FIFO warehouse release stock
5.1.1: 拆图 翻样 二次设计 | shop drawings first detailer
5.1.2: 出图计划 分批出图 图纸进度 | drawing release schedule packages
5.1.3: 提资 拆图资料 穿筋孔 专业配合 | information needed rebar MEP openings
5.1.4: 强度取值 设计强度 计算参数 | strength allowable stress calculation
5.1.5: 拆图步骤 出图程序 送审 | workflow steps submittal approval
5.1.6: 深化成果 交付物 送审资料 | deliverables submittal package
5.1.7: 加工图 车间图 出图内容 | deliverables fabrication package workshop
5.1.8: 建模软件 三维拆图 碰撞检测 | Tekla clash detection modelling
5.1.9: 构件编号 命名规则 编号规则 | numbering naming convention attributes
5.1.10: 焊接符号 制图 焊缝标注 | weld symbol drafting first angle projection
5.1.11: 图纸保存 存档 档案 | filing retain drawings records
5.2.1: 预调值 模型坐标 反变形 | preset deflection geometry coordinates
5.2.2: 三维建模 导入模型 翻模 | import analysis geometry wireframe
5.2.3: 预调值 预抬 变形计算 | precamber deflection calculate
5.2.4: 预调方案 位形 建模选择 | deformed shape cambered model
5.2.5: 柱子压缩 标高补偿 柱加长 | column high-rise compensation axial
5.2.6: 预拱度 拱高 起拱计算 | precamber dead live load deflection
5.2.7: 预拱度 横坡 纵向拱 | precamber longitudinal transverse crossfall
5.2.8: 断开位置 超长 超重 分节原则 | splice location shipping length weight limit
5.2.9: 超限 拆分 散件 拉不走 | oversize subassembly too big transport
5.2.10: 柱子接头 断柱 拼接位置 几层一节 | splice height above floor storeys
5.2.11: 梁分段 整根出厂 斜撑 | one piece unspliced shipping
5.2.12: 剪力墙 分块 墙板拆分 | shear panel split horizontal seam
5.2.13: 分块 分片 屋盖划分 | roof blocks modules crane
5.3.1: 节点设计 前期 传力 | connection design intent load path
5.3.2: 存水 积灰 死角 节点构造 | water trap dirt access maintenance
5.3.3: 焊缝大样 坡口图 标准图 | standard joint drawing sheet
5.3.4: 焊缝集中 三向交叉 焊缝密集 | crossing intersecting congested symmetrical
5.3.5: 剖口 坡口形式 坡口选择 | bevel prep joint shape
5.3.6: 垫板 衬条 收弧板 | backup bar runoff strip
5.3.7: 剪力钉 焊枪够不着 手焊栓钉 | gun access manual fillet connector
5.3.8: 高强螺栓 图纸注明 摩擦系数 | callout grade friction drawing
5.3.9: 螺栓验算 抗剪 螺栓个数 | capacity shear resistance check
5.3.10: 改节点 节点变更 补节点 | connection change redesign approval
5.3.11: 工地接头 断点 对接位置 | field joint location continuity
5.3.12: 后装 后焊 延迟连接 合龙 | delayed closure piece late fixing
5.3.13: 铸件 铸造 分叉节点 | casting foundry geometry
5.3.14: 成品支座 球铰支座 滑动支座 | spherical sliding manufacturer catalogue
5.3.15: 安装耳板 夹板 临时固定 | erection lugs cleats capacity
5.4.1: 整套图纸 成果组成 报审 | submittal package deliverables
5.4.2: 图纸清单 图纸目录 版次 | drawing register index revision
5.4.3: 总说明 设计说明 图纸说明 | general notes project overview
5.4.4: 平面图 立面图 锚栓布置 | general arrangement plan elevation
5.4.5: 分节图 断点 吊重 | splice location segment weight
5.4.6: 节点大样 连接详图 连接板 | connection detail gusset calculation
5.4.7: 焊缝大样 工地焊 厂焊 | shop field standard sheet
5.4.8: 排版图 彩钢板 围护 | cladding sheeting panel layout
5.4.9: 油漆范围 涂装图 免涂区 | paint fireproofing extent legend
5.4.10: 提料单 工程量 料表 | takeoff preliminary bill materials
5.5.1: 加工图 出图条件 拆图 | shop drawing inputs briefing
5.5.2: 整套图纸 加工图 出图内容 | shop drawing package deliverables
5.5.3: 总说明 编号规则 图纸说明 | general notes legend numbering
5.5.4: 第一批图 发图 下发说明 | notes first release issue
5.5.5: 构件图 画法 线型 尺寸标注 | assembly views scale dimensioning linetype
5.5.6: 地脚螺栓 埋件图 埋板 | holding down embed plate template
5.5.7: 箱梁图纸 节段图 画法 | segment panel box girder views
5.5.8: 异形件 空间坐标 弯扭构件 | twisted curved coordinates local
5.5.9: 零件图 小件图 下料图 | single piece cutting dimensions
5.5.10: 零件图 排图 文件命名 | file name order sheet
5.5.11: 扭曲板 展开放样 弯板 | unfolded flat pattern twisted bent
5.5.12: 试装图 试拼图 出图 | preassembly required mega column
5.5.13: 试装图 试拼图 拼装坐标 | preassembly control points coordinates
5.5.14: 安装图 吊装图 工地用图 | site field marking plan
5.5.15: 安装图 构件号 开口朝向 | marking plan piece mark orientation
5.5.16: 总装图 合龙段 工地拼装 | segment closure general arrangement
5.5.17: 图号规则 多张图 编图号 | sheet suffix numbering convention
5.5.18: 报表 料表 明细表 | reports bill schedules takeoff
5.5.19: 料单 提料表 用钢量 | BOM bill takeoff tonnage
5.5.20: 构件表 单重 明细 | assembly schedule piece weight
5.5.21: 下料单 零件表 料单 | cutting schedule piece BOM
5.5.22: 螺栓表 螺栓统计 螺丝数量 | fastener schedule summary count
5.5.23: 建模深度 模型精度 细度 | LOD level detail BIM
6.1.1: 班组交底 看图 投产 | kickoff workers instruction detailer
6.1.3: 车间记录 资料保管 档案 | filing archive paperwork
6.2.1: 钢板喷码 炉批号 材质标识 | heat number grade identification stencil
6.2.2: 麻坑 母材补焊 划痕修补 | pitting scratch gouge grind repair
6.2.3: 排版 排料 定尺 | sheet layout stock dimensions
6.2.4: 边角料 剩料 料头 标记移植 材质不明 | remnant leftover scrap unidentified transfer
6.3.1: 下料留量 划线 放尺 加放 | extra length shrinkage marking margin
6.3.2: 放大样 样板精度 误差 | lofting pattern tolerance
table-6.3.2: 放大样 样板精度 误差 | lofting pattern tolerance accuracy
6.3.3: 划线 画线 误差 | scribing line tolerance
table-6.3.3: 划线 画线 误差 | scribing line tolerance accuracy
6.3.4: 车间底漆 校平 抛丸 钢板不平 | shop primer levelling blasting flatten
6.3.5: 直缝错开 塔筒排板 试板编号 | longitudinal seam stagger can coupon
6.4.1: 下料方式 气割 割板 | laser plasma oxyfuel saw
6.4.2: 下料 割口 挂渣 崩边 等离子 | plasma thickness dross burr edge notch
6.4.3: 剪板机 冬天剪板 天冷 剪多厚 锯床 | guillotine crop cold weather winter
table-6.4.3: 剪板误差 锯切 下料尺寸 切斜 | sheared sawn length squareness tolerance
6.4.4: 气割 割枪 穿孔 起割点 厚板下料 | torch oxyfuel nozzle pierce gas
6.4.5: 气割 割口发硬 淬硬 下料精度 | flame edge hardened Vickers
table-6.4.5-1: 气割误差 下料尺寸 割痕 割豁 | flame gas drag lines notch tolerance
table-6.4.5-2: 马鞍口 管子下料 相贯口 | saddle cope fishmouth pipe tolerance
table-6.4.5-3: 塔筒下料 扇形板 误差 | shell plate blank diagonal tolerance
table-6.4.5-4: 崩坑 割面质量 光洁度 | flame edge roughness pits melted
6.4.6: 刨削量 铣掉 加工余量 硬化层 | planing milling removal allowance
table-6.4.6-1: 刨边 铣边 光洁度 误差 | planed milled edge finish tolerance
table-6.4.6-2: 磨光顶紧 铣边 光洁度 | milled bearing edge roughness
6.4.7: 剖口 打坡口 倒边 留根 | bevel chamfer root face land
6.4.8: 角钢下料 割口 误差 | pylon angle cut tolerance
table-6.4.8: 角钢下料 切斜 误差 | pylon cut length squareness tolerance
6.5.1: 校正 调直 校平 弯了 | bent warped distorted flatten correct
6.5.2: 压坑 锤印 凹痕 校伤 | dent hammer marks indentation
6.5.3: 冬天校正 天冷 冷校 零下 调直 | winter freezing weather press
6.5.4: 火工 烤火 火焰校正 水冷 烧红 | flame heat torch quench water
6.5.5: 边烤边压 千斤顶 蓝脆 加力 | jacking blue brittle pressing hot
6.5.6: 反复烤 重复加热 火工 烤几遍 | reheat repeat same spot flame
6.5.7: 预弯 翼板塌边 蘑菇变形 | prebend angular distortion mushrooming
6.5.8: 焊弯了 拉回来 反向焊 | counter balance distortion pull back
6.5.9: 校平 调直 平整度 | flatness straightness tolerance
table-6.5.9: 校平 调直 平整度 不直度 | flatness bow straightness levelled tolerance
6.5.10: 火工 烤火 浇水 敲打 冬天校正 | flame quench hammer water winter
table-6.5.10-1: 火工温度 烤火 火焰校正 | flame heat torch maximum
table-6.5.10-2: 校平 调直 平整度 马刀弯 | flatness bow straightness tolerance
6.6.1: 煨弯 压弯 成形 | bending pressing shaping
6.6.2: 热弯 热煨 蓝脆 终止温度 敲打 | heat bending blue brittle hammering
6.6.3: 煨管 顶弯 拉弯 起皱 | pipe induction wrinkle ripple curved
table-6.6.3: 弯管 椭圆度 压扁 弧度误差 | curved pipe ovality flattening tolerance
6.6.4: 卷管 卷圆 压头 直边 错口 | roll pipe cylinder prebend mismatch
table-6.6.4: 卷管 弧度 靠模 卡样板 | rolled pipe curvature sweep gauge
6.6.5: 折边 折弯开裂 压弯 磨圆角 | press brake bend cracking edge radius
6.6.6: 最小半径 弯弧 拉弯 | minimum curve tight roll
table-6.6.6: 最小半径 弯弧 拉弯 冷校 | minimum curve tight channel angle
6.6.7: 卷筒 回圆 校圆 椭圆度 错口 | can rerolling ovality mismatch
table-6.6.7: 卷筒 塔筒周长 误差 | can circumference diameter tolerance
6.6.8: 火曲 煨弯 减薄 法兰焊补 | thinning wrinkle forged repair pylon
table-6.6.8-1: 火曲 弯管角度 误差 | bend angle ovality tolerance
table-6.6.8-2: 卷管 折弯管 椭圆度 | polygonal pole ovality twist tolerance
table-6.6.8-3: 高颈法兰 法兰盘 孔距 | weld neck bolt circle tolerance
table-6.6.8-4: 平板法兰 法兰盘 孔距 | ring bolt circle PCD tolerance
6.6.9: 椭圆度 压制 去应力 削薄 | ovality strain stress relief taper
table-6.6.9-1: 瓜瓣 球顶 形状误差 | dished dome petal shape
table-6.6.9-2: 错口 错台 高低差 | mismatch offset hi-lo
6.6.10: 冬天折弯 天冷 热煨 | winter cold weather forming
table-6.6.10: 槽形肋 折弯 开口宽度 | trough stiffener width height tolerance
6.7.1: 打孔 打眼 割孔 腰孔 冲床 | punch drill slotted burn flame cut
6.7.2: 钻模 套钻 配钻 钻套 | jig bush wear pattern
6.7.3: 划孔位 打孔定位 起量点 | reference edge drilling origin
6.7.4: 先孔后焊 孔距变短 焊后缩 | predrilled before welding allowance
6.7.5: 孔打错 孔打偏 堵孔 塞焊 孔歪 | misdrilled wrong plug redrill burr
table-6.7.5-1: 精制螺栓 铰制孔 配合 | fitted close tolerance reamed
table-6.7.5-2: 开孔大小 标准孔 大圆孔 槽孔 腰孔 | clearance oversize slotted drill diameter
table-6.7.5-3: 普通螺栓 粗制螺栓 孔径误差 | ordinary black clearance oval tolerance
table-6.7.5-4: 孔位 孔间距 打偏 眼距 | pitch gauge centres position tolerance
6.7.6: 底孔 铰刀 留量 | pilot undersize reamer stock
table-6.7.6: 底孔 铰刀 留量 | pilot undersize reamer stock
6.7.7: 锪孔 划窝 去毛刺 | countersink deburr edge
6.7.8: 冲孔 打眼 误差 | punched pylon tolerance
table-6.7.8: 冲孔 孔径 孔距 锥度 | punched taper gauge line edge distance
6.7.9: 孔打错 堵孔 塞焊 打眼 | punch burn misdrilled plug redrill
table-6.7.9-1: 开孔大小 钻头 孔大了 | clearance drill size tolerance
table-6.7.9-2: 孔位 孔间距 极边孔 | pitch group edge distance tolerance
6.8.1: 球节点配件 顶丝 无纹螺母 | sphere components sleeve cone
6.8.2: 钢球材质 钢号 配件用料 | sphere steel grade selection
table-6.8.2: 钢球材质 钢号 配件用料 | sphere grade sleeve cone screw
6.8.3: 打球 锻打 始锻 锻球温度 | sphere die furnace temperature
6.8.4: 球坯 球裂了 折叠 | forged sphere crack magnetic particle
6.8.5: 攻牙 套丝 钻球 | tapping thread drilling sphere
table-6.8.5: 螺孔角度 劈面 球径误差 | sphere hole angle flat tolerance
6.8.6: 拉力试验 拉脱 螺纹强度 | pull thread stripping sphere
6.8.7: 高强螺栓 强度级别 大直径 | property class strength size
6.8.8: 滚丝 搓丝 热处理 洛氏 | rolled quenched blackened Rockwell
6.8.9: 顶丝 销钉 销子大小 | grub pin dowel size
6.8.10: 顶丝 销钉 热处理 | grub pin quench Rockwell
6.8.11: 堵头 端头 杆端 | tube cap diameter nose
6.8.12: 锻打 始锻 锻造温度 | die furnace finishing temperature
6.8.13: 剖口 倒角 堵头 | bevel angle cap
6.8.14: 无纹螺母 六角套 对边 | hexagon spanner spacer nut
6.8.15: 切管 断管 管口倒角 | pipe lathe bevel angle
6.8.16: 杆件焊缝 焊缝等级 环缝 | quality class grade circumferential
6.8.17: 杆长 误差 成品杆 | tube length tolerance
table-6.8.17: 杆长 误差 偏心 杆弯 | tube length bow concentricity tolerance
6.8.18: 焊接球材质 钢号 球用料 | sphere grade material matching
6.8.19: 球径 径厚比 球大小 选球 | sphere diameter wall thickness ratio
6.8.20: 剖口 钝边 对球 加劲球 | bevel root face half shell
6.8.21: 圆片 圆饼 割圆 | disc circle diameter tolerance
6.8.22: 压球 冲压 压制温度 | pressing dishing furnace temperature
6.8.23: 合球 对球 拼球 | halves joining backing ring jig
6.8.24: 加劲板 环肋 内隔板 | stiffener diaphragm ring sphere
6.8.25: 焊接球 赤道缝 焊缝等级 | sphere equator seam class
table-6.8.25: 焊接球 椭圆 变薄 错口 | sphere thinning roundness mismatch tolerance
6.8.26: 压力试验 拉力试验 破坏试验 | sphere compression tension capacity
6.8.27: 切管 剖口 留量 | pipe cutting bevel shrinkage
table-6.8.27: 杆长 误差 管口切斜 | tube length bow squareness tolerance
6.8.28: 内衬 衬圈 衬套 | liner ring insert spigot
6.8.29: 球管焊缝 对口 焊缝等级 | sphere pipe root gap class
6.8.30: 接管 接料 管子不够长 拼接 | pipe joint lengthen short butt
6.9.1: 装配方案 拼装 铆工 | assembly sequence planning fitter
6.9.2: 焊前打磨 除锈宽度 对料 | rust grind strip width assembly
6.9.3: 先接料 装配次序 先拼后装 | sequence splice first subassembly
6.9.4: 封箱 盖板 隐检 封板 | box cover concealed internal inspection
6.9.5: 接料 接板 对接错开 最短接长 组立 | stagger flange web minimum length diaphragm
6.9.6: 装配缝隙 预拱度 首件检验 拼装平台 | precamber gap first article shrinkage
6.9.7: 码板 马板 割吊耳 敲掉 行车梁 | dogs cleats lugs removal crane girder sag
6.9.8: 预拼 试装 拧不进 | preassembly dry fit forcing
table-6.9.8: 预拼 试装 四角锥 误差 | preassembly pyramid node offset tolerance
6.9.9: 弦杆 腹杆 相贯节点 拼装顺序 点焊 | chord brace overlap sequence tack
6.9.10: 对筒 门洞 法兰不平 环缝间隙 | door frame flange flatness can seam
6.9.11: 接料 十字缝 丁字缝 大板梁 | stagger cross seam hole distance
table-6.9.11: 大板梁 预拱度 上拱 | ceiling girder precamber upward
6.9.12: 水闸 去应力 链条卡住 | sluice leaf roller chain stress relief
table-6.9.12: 水闸 装配误差 吊点 | sluice leaf lifting lug tolerance
6.9.13: 拼装 穹顶 筒节 垫片 | dome ring shell clamps shims
6.9.14: 接板 焊缝错开 总拼 丁字缝 | splice stagger match assembly segment
table-6.9.14-1: 装配缝隙 加劲肋 误差 | stiffener rib gap spacing tolerance
table-6.9.14-2: 总拼 错台 梁段 误差 | mismatch diaphragm gap tolerance
table-6.9.14-3: 杆件装配 错台 腹板偏心 | chord web offset gap tolerance
6.10.1: 端铣时间 铣头 先焊后铣 | milling facing after welding
6.10.2: 端铣留量 加工余量 铣头 | extra length stock facing
6.10.3: 磨光顶紧 刨平顶紧 贴合率 接触面 | milled contact area gap tight
6.10.4: 端铣面 生锈 防锈油 | machined end rust oil
6.10.5: 端铣 铣头 误差 | facing machined tolerance
table-6.10.5: 端铣 铣头 误差 端面不平 | facing flatness squareness length tolerance
6.11.1: 摩擦系数 结合面 免做试验 | friction grip contact faying exempt
6.11.2: 打砂 连接板 贴合面 磨光机 | friction blasting grinding splice plate
6.11.3: 摩擦试验 免做 滑移报告 | friction coefficient exempt report
6.11.4: 摩擦试板 试块 随车 几组 | slip specimens coupons friction sets
6.11.5: 角磨机 打磨方向 磨痕 | grinder direction friction area
6.11.6: 写字 沾油漆 连接板生锈 记号 | friction marking paint rust wire brush
6.11.7: 摩擦系数 出厂值 有效期 | friction coefficient coating expiry
6.11.8: 摩擦试板 试验频率 吨位 | friction specimens batch tonnage frequency
7.1.1: 智能工厂 硬件 信息化条件 | smart factory infrastructure CNC
7.1.2: 设备编号 人员编号 代码 | identifier numbering rules
7.1.3: 生产数据 电子化 无纸化 | machine readable data paperless
7.1.4: 系统集成 智能车间 框架 | integration layers smart factory
7.1.5: 设备联网 物联网 通讯 | connectivity IoT communication
7.1.6: 虚拟工厂 仿真 三维可视 | virtual factory simulation realtime
7.2.1: 建模 模型维护 三维模型 | BIM maintain stages
7.2.2: 模型导出 数控数据 直接下料 | BIM export CNC file
7.2.3: 系统对接 数据打通 接口 | BIM MES ERP integration
7.2.4: 生产软件 信息共享 管理系统 | MES software collaboration departments
7.3.1: 库存软件 仓储 出入库 | inventory stock warehouse tracking
7.3.2: 条码 料号 材料编号 | barcode item number identifier
7.4.1: 自动线 设备选型 三维钻 买设备 | automation beam drill saw equipment
7.4.2: 机械手 机械臂 自动焊 上下料 | robotic arm handling automated welding
7.4.3: 编程 切割代码 程序管理 | NC file upload version
7.4.4: 辊道 送料 调速 | roller feed transfer weight
7.4.5: 稼动率 开机率 数采 | SCADA utilisation machine acquisition
7.4.6: 大屏 电子屏 设备监测 | dashboard screen status realtime
7.5.1: 转序 流转卡 报工 | routing traveller handoff
7.5.2: 工艺库 账号 版本管理 | permissions routing database revision
7.5.3: 排期 工期 生产安排 | production programme deadline progress
7.5.4: 派活 工单 任务单 | work order dispatch batch
7.5.5: 改计划 进度滞后 插单 | reschedule delay progress
7.6.1: 扫码 条码 做到哪了 | barcode scan tag progress
7.6.2: 扫码 二维码内容 标签 | QR scan tag data
7.7.1: 电子记录 线上报检 检验录入 | electronic QC records online
7.7.2: 扫码 溯源 身份码 | QR code traceability scan
7.7.3: 缺陷统计 合格率 原因分析 | defect statistics root cause
8.1.1: 最薄板厚 薄板焊接 适用厚度 | minimum thickness thin welding
8.1.2: 母材分组 钢号 几类钢 | parent metal group grade yield
table-8.1.2: 母材分组 钢号 几类钢 | parent metal group grade yield
8.1.3: 可焊性 好不好焊 计算公式 | weldability CEV formula
table-8.1.3: 可焊性 难焊 厚板 碳当量 | weldability thickness carbon equivalent
8.1.4: 厂家资质 焊接实验室 企业条件 | fabricator qualification laboratory staff
8.1.5: 工艺卡 焊接方案 指导书 | WPS plan method statement
8.1.7: 焊不到 改焊缝 没法探伤 审图 | inaccessible change weldability design approval
8.2.1: 焊法 选用 自动焊 | method select automatic mechanised
8.2.2: 二保焊 手把焊 缩写 | SMAW GMAW FCAW SAW abbreviation
table-8.2.2: 二保焊 手把焊 氩弧焊 缩写 | SMAW GMAW FCAW SAW TIG MIG stick
8.3.1: 焊工证 无证 探伤证 超项 证件过期 | welder ticket certificate uncertified inspector
8.3.2: 分工 谁负责 探伤员 质检员 | responsibility role welder inspector engineer
8.4.1: 焊评 第一次用 新钢种 | PQR procedure test first time
8.4.2: 焊评 执行标准 业主要求 | PQR governing code contract
8.4.3: 焊评流程 试板 旁站 | PQR coupon witness third party
8.4.4: 免评 不做焊评 免做条件 | exempt without testing waive
8.4.5: 工艺卡 谁签字 免评报告 | WPS sign author format
8.4.6: 工艺卡 发到班组 照卡施焊 | WPS distribute welder available
8.4.7: 焊评覆盖 改参数 重做焊评 | essential variables change range PQR
8.4.8: 缝太大 间隙过大 焊评 | excessive root opening oversize PQR
8.5.1: 等强 低强匹配 焊缝强度 | filler strength undermatch matching
8.5.2: 焊条库 二级库 焊丝存放 温湿度 | electrode wire storage humidity room
8.5.3: 普通焊条 返潮 烤焊条 | rutile rod damp drying oven
8.5.4: 碱性焊条 烘干温度 烤焊条 保温桶 隔夜 | basic rod bake oven quiver exposure rebake
8.5.5: 埋弧焊药 烘干 返潮 露天放置 | submerged arc damp bake exposure
8.5.6: 焊丝生锈 沾油 焊钉生锈 | rusty oily dirty filler
8.5.7: 磁环 陶瓷圈 淋雨 烘烤 | ceramic ring wet damp bake
8.5.8: 选焊条 选焊丝 焊材型号 | filler electrode wire choose
table-8.5.8: 选焊条 选焊丝 焊剂搭配 型号 | filler electrode wire flux choose
8.6.1: 焊前清理 打磨范围 带锈焊 剖口 | clean bevel rust oil grind
8.6.2: 缝太大 塞钢筋 长肉 削薄 厚薄板 | gap slugging buttering taper unequal thickness
table-8.6.2: 对口间隙 剖口角度 留根 误差 | root opening face bevel angle tolerance
8.6.3: 冬天焊接 零下 刮风 下雨 冬施 | winter freezing wind rain humidity
8.6.4: 收弧板 熄弧板 敲掉 割除 | runoff extension length knock remove
8.6.5: 垫板 衬条 背垫 贴不紧 | backup bar strip ceramic thickness gap
8.6.6: 层间温度 焊前加热 烤枪 测温位置 | warm torch heating width measure
table-8.6.6: 焊前加热 厚板 烤到几度 | warm heating temperature thickness
8.6.7: 点焊 点固 点焊长度 焊点开裂 | tacking length spacing cracked
8.7.1: 改电流 凭经验 工艺卡 | WPS deviate parameters follow
8.7.2: 码板 焊疤 乱打火 割吊耳 | arc strike attachment removal scar
8.7.3: 焊一半停 层间清渣 下班 接着焊 | interrupted resume deslag stagger stops
8.7.4: 收弧 中途停机 接弧 续焊 | SAW restart stop overlap tab
8.7.5: 碳刨 抠根 反面刨 刨后打磨 | backgouge arcair grind carburised
8.7.6: 焊弯 扭曲 先焊哪边 防变形 | warping sequence backstep skip balanced
8.7.7: 厚板撕裂 层裂 母材拉裂 | through thickness buttering thick cruciform
8.7.8: 锁口 扇形孔 老鼠洞 切角 | rat hole cope scallop snipe
8.7.9: 返工 挖补 探伤不过 返修次数 焊裂 | rework crack excavate repeated failed
8.7.10: 后热 去氢 脱氢 延迟裂纹 | postheat bakeout soak delayed cracking
8.7.11: 退火 振动时效 敲焊缝 去应力 | PWHT peening vibratory anneal
8.7.12: 打钉 剪力钉 班前试验 焊钉 | shear connector preproduction bend shift
8.7.13: 箱柱隔板 内隔板 漏渣 熔嘴焊 | ESW EGW diaphragm consumable guide
table-8.7.13: 内隔板 焊孔 留缝 | ESW diaphragm opening slot
8.7.14: 机械手 机械臂 试焊 | robotic automated trial position
table-8.7.14: 机械手 对口间隙 装配精度 | robotic root gap bevel tolerance
8.7.15: 小坡口 厚板 深坡口 | thick deep groove flat trial
table-8.7.15: 小坡口 厚板 剖口 | bevel angle root radius
8.8.1: 探伤标准 焊缝验收 执行标准 | NDT governing code acceptance
8.8.2: 第三方探伤 厂检 外委 | third party self NDT agency
8.8.3: 开焊条件 组对检查 报检 | preweld checklist fitup
8.8.4: 过程巡检 旁站 参数抽查 | in-process monitor current voltage
8.8.5: 探伤方法 焊完检查 选探伤 | NDT method ultrasonic magnetic finished
8.8.6: 探伤方案 检测计划 审批 | NDT ITP approval lots
8.8.7: 抽检 焊缝计数 组批 抽探 | lot size count random spot
8.8.8: 目检 焊检尺 敲钉 栓钉弯曲 | stud bend hammer magnifier gauge
table-8.8.8-1: 焊钉 挤出焊脚 钉歪 咬肉 | flash collar tilt undercut connector
table-8.8.8-2: 手焊栓钉 焊角 焊高 | manual stick size connector
8.8.9: 探伤等级 超探 扫几面 | UT probe angle scanning sides
8.8.10: 探伤比例 焊后多久 二级焊缝 静载 | UT percentage waiting delay static NDT
table-8.8.10-1: 咬边 咬肉 气孔 砂眼 未焊满 夹渣 | undercut porosity underfill slag arc strike
table-8.8.10-2: 焊缝太高 加强高 错口 错台 | cap height mismatch hi-lo convexity
table-8.8.10-3: 探伤评级 缺陷长度 判级 | UT indication flaw length rating
table-8.8.10-4: 判废线 定量线 评定线 灵敏度 | DAC sensitivity reject decibel
8.8.11: 吊车梁 动载 拍片 探伤时间 | crane girder dynamic radiography waiting
table-8.8.11-1: 动载 咬边 咬肉 气孔 吊车梁 | dynamic undercut porosity crane girder
table-8.8.11-2: 动载 焊角 焊缝太高 磨平 | dynamic leg cap height flush
table-8.8.11-3: 动载 探伤比例 探伤长度 | dynamic UT percentage coverage
table-8.8.11-4: 判废线 定量线 评定线 动载 | DAC reject decibel UT
table-8.8.11-5: 缺陷长度 探伤评级 判废 | UT flaw length reject
9.1.1: 穿螺栓前 安装条件 栓接 | bolting prerequisite check
9.1.2: 混用 混批 螺母互换 | mix batches swap nuts washers
9.1.3: 螺栓刷漆 节点补漆 拧完涂漆 | paint bolts after tightening
9.1.4: 打胶 封边 进水 刮腻子 | caulk putty sealant outdoor
9.2.1: 拧螺丝 先拧哪个 普栓 | sequence centre outward snug
9.2.2: 垫片 弹垫 露丝 露牙 斜垫 | washers spring taper thread protrusion locknut
9.2.3: 抽芯铆钉 燕尾钉 自攻丝 钉头朝向 | pop tek head thin side
9.2.4: 底孔 引孔 钻头大小 | predrill bit size tek
9.3.1: 接触面 镀锌面 富锌漆 打砂 | friction galvanised zinc primer blasted
9.3.2: 摩擦系数 滑移值 摩擦力 | friction coefficient value
table-9.3.2: 摩擦系数 喷砂面 镀锌面 | friction coefficient blasted galvanised
9.3.3: 喷铝 防滑漆 栓接面 | friction aluminium spray zinc silicate
9.3.4: 摩擦试验 工地复试 复检 | friction retest site shop
9.3.5: 摩擦试板 做几组 滑移荷载 | friction specimen coupon batch load
table-9.3.5: 摩擦试板 试板尺寸 试块宽度 | friction coupon size
9.3.6: 高强螺栓 复试 送检 | retest torque coefficient preload
9.3.7: 露丝 露牙 选螺栓 螺栓太短 夹持厚度 | grip stickout thread protrusion short
table-9.3.7: 选螺栓 加长量 板厚加 | grip allowance nut washer
9.3.8: 连接板生锈 红锈 黄锈 | wire brush loose friction
9.3.9: 夹板有缝 贴不严 加垫片 | shim packer filler splice
table-9.3.9: 夹板有缝 贴不严 填板 板厚差 | shim packer filler taper splice
9.3.10: 安装螺栓 过冲 定位销 穿几颗 | erection service fitting number
9.3.11: 丝扣碰坏 当安装螺栓 临时固定 滑丝 | damaged threads erection service reuse
9.3.12: 剩余螺栓 退库 领螺栓 | leftover unused daily issue
9.3.13: 垫片装反 正反面 螺母装反 | chamfer orientation backwards nut face
9.3.14: 孔对不上 错孔 锤子砸 割孔 | misaligned hammer force enlarge torch
9.3.15: 雨天 电枪 淋湿 打螺栓 | rain wet electric wrench
9.3.16: 力矩扳手 标定 公斤扳手 | calibration spanner error
9.3.17: 拧螺栓头 转螺杆 拧哪头 | turn head rotate end
9.3.18: 力矩 拧多紧 扭力 计算公式 | tightening formula calculate preload
table-9.3.18: 预紧力 轴力 拧多紧 | preload tension clamping force
9.3.19: 拧几遍 隔天拧 做标记 一次拧紧 | snug stages same day marking
9.3.20: 梅花头不断 卡头 枪放不进 | TC tension control spline shear wrench
table-9.3.20: 力矩 预紧 第一遍 | TC snug tension control
9.3.21: 角度法 转几圈 拧几度 | part rotation angle snug
table-9.3.21: 角度法 转几圈 拧几度 | part rotation angle nut
9.3.22: 先拧哪个 紧固次序 从中间拧 | sequence pattern centre outward
9.3.23: 螺栓刷漆 节点补漆 防锈 | paint bolts touch up
9.3.24: 欠拧 超拧 力矩抽检 松扣回扣 | audit loose overtightened hammer tap
9.3.25: 角度抽检 欠拧 复查 | rotation match marks audit
9.3.26: 梅花头没掉 卡头 验收 | TC spline tip snapped visual
10.1.1: 试装 试拼 合同要求 | preassembly contract required
10.1.2: 虚拟拼装 电脑模拟 代替实拼 | virtual physical simulation instead
10.1.3: 试装方案 试拼图 预拼方案 | preassembly plan method statement
10.1.4: 胎具 工装 拼装支架 | fixture trestle stiffness stands
10.1.5: 硬拉 硬顶 自由状态 倒链 | force jack pull free
10.1.6: 虚拟拼装 公差 误差一样 | virtual physical same tolerance
10.1.7: 对位线 打样冲 拆前标记 | alignment punch locator dismantle
10.2.1: 卧拼 摆放姿态 胎架高度 | reference orientation lying level
10.2.2: 试装方案 预拼方案 编写 | preassembly method statement plan
10.2.3: 停检点 检查项目 试装检查 | hold points checklist frequency
10.2.4: 地样 弹线 放大样 | floor layout lofting control points
10.2.5: 搭胎 支墩 胎具 下沉 | trestle supports settlement fixture
table-10.2.5: 胎具找平 支墩 高差 | support level elevation tolerance
10.2.6: 上胎 对地样 吊线 | position plumb floor marks
10.2.7: 马板 临时固定 过冲 | drift pins cleats service bolts
10.2.8: 累积误差 越拼越长 超差 | accumulated error creep tolerance
10.2.9: 松码板 自由状态 拆卡具 | unclamp free state measure
10.2.10: 胎具下沉 巡查 松动 | jig settlement monitor loose
10.2.11: 场地不够 分轮 连续匹配 留段 | progressive staged overlap rolling
10.2.12: 水闸 对位线 打记号 | sluice leaf centreline match
10.2.13: 漏光 渗水 密封 | leak light stroke seal
10.3.1: 激光扫描 点云 虚拟拼装 | laser scan virtual point cloud
10.3.2: 扫描仪精度 仪器误差 全站仪 | scanner accuracy total station
10.3.3: 测量方法 打点 全站仪 | scan survey method select
10.3.4: 全站仪 比对 虚拟拼装 | total station compare import
10.3.5: 点云 扫描仪 逆向建模 | laser cloud scanner compare
10.3.6: 标靶 测站 反射片 | stations reflector vibration
10.3.7: 实测 数据真实 实物相符 | as-built actual measured
10.3.8: 模拟报告 误差表 结果输出 | simulation report output tolerance
10.4.1: 通孔率 过孔率 穿孔率 孔对不上 通规 | gauge pin pass rate ream misaligned
10.4.2: 磨光顶紧 贴合率 端铣 | feeler contact area gap
10.4.3: 工地焊口 对口 耳板 | field root gap bevel tolerance
10.4.4: 试装 试拼 误差 | preassembly tolerance frame
table-10.4.4: 试装 试拼 误差 错口 | preassembly tolerance mismatch diagonal camber
10.4.5: 试装 试拼 误差 | preassembly shop erection tolerance
table-10.4.5-1: 试装 工字梁 侧弯 误差 | preassembly sweep span tolerance
table-10.4.5-2: 试拼 侧弯 误差 | preassembly sweep camber panel tolerance
table-10.4.5-3: 试装 错台 横坡 误差 | preassembly mismatch elevation tolerance
table-10.4.5-4: 组合梁 叠合梁 错台 | preassembly sweep mismatch tolerance
table-10.4.5-5: 组合梁 槽形梁 错台 | preassembly tub sweep tolerance
10.4.6: 试组装 试塔 误差 | pylon prototype tolerance
table-10.4.6: 试组装 试塔 误差 | pylon prototype leg spacing tolerance
10.4.7: 水闸 试装 误差 | sluice preassembly tolerance
table-10.4.7: 弧门 水闸 支铰 误差 | radial sluice hinge arm tolerance
10.4.8: 试装 大板梁 误差 | preassembly girder tolerance
table-10.4.8: 试装 叠梁 侧弯 误差 | preassembly sweep twist tolerance
11.1.2: 先刷漆 喷漆时间 先拼后涂 | paint before after assembly sequence
11.1.3: 除锈 打砂 漆前处理 | blasting rust unspecified paint
11.1.4: 试喷 油漆试验 换新漆 | paint trial new system
11.1.5: 咬底 油漆配套 混用 不同品牌 | paint mixing brands lifting primer topcoat
11.2.1: 喷砂 抛丸 打砂 除锈等级 | blast shot wire brush cleanliness
11.2.2: 锚纹 对比板 毛糙度 | roughness comparator anchor pattern
11.2.3: 锚纹深度 喷砂 底漆 | roughness anchor pattern primer
table-11.2.3: 锚纹深度 打砂 毛糙度 | roughness anchor blast zinc microns
11.2.4: 打毛 漆前清理 隔太久 砂纸 | abrade sanding dust oil aged pickling
11.3.1: 喷漆 刷漆 滚涂 滚筒 | airless spray brush roller paint
11.3.2: 调漆 兑稀料 配漆 剩漆 固化剂 | thinner pot life induction stir
11.3.3: 雨天喷漆 冬天刷漆 潮湿 大风 返潮 | humidity dew point rain wind cold
11.3.4: 边角 先刷一遍 喷不到 条涂 | edges corners brush precoat
11.3.5: 第二遍漆 复涂 隔多久 | recoat window wait second
11.3.6: 喷砂后 返锈 隔夜 打完砂 | blasting primer flash overnight delay
11.3.7: 留白 不刷漆 贴胶带 可焊漆 | masking holdback field weldable primer
table-11.3.7: 留白 不刷漆 预留宽度 | masking holdback width field
11.3.8: 镀锌件刷漆 连接漆 附着力 | paint over galvanised adhesion duplex
11.3.9: 补漆 掉漆 磕碰 白锈 烧漆 | scratched burnt damaged paint repair
11.3.10: 色差 色卡 封样 | shade sample panel match
11.4.1: 喷锌 喷铝 电弧喷 火焰喷 | metallising arc flame zinc
11.4.2: 喷锌 喷铝 打砂后 隔多久 | metallising blasting delay humid
11.4.3: 喷锌 喷铝 压枪 天冷 | metallising gun pass overlap dew
11.4.4: 封孔 喷锌后 封闭漆 | sealer pores brush metallising
11.5.1: 锌层厚度 上锌量 附着量 | zinc thickness weight galvanising
11.5.2: 热镀锌 锌锅 翘曲 | hot dip warping bath
11.5.3: 镀后弯了 火烤 校直 | warped bent flame press
11.6.1: 喷漆巡检 漆前检查 湿膜卡 | painting checklist wet film WFT
11.6.2: 漆膜厚度 测厚 流坠 漏涂 橘皮 | DFT runs sags pinholes blisters
11.6.3: 油漆验收 漆膜合格 执行标准 | paint approval governing code
11.6.4: 锌层检验 喷锌 喷铝 | galvanising metallising zinc inspection
12.1.1: 轻钢 冷弯 厚度范围 | light gauge cold formed thickness
12.1.2: 轻钢 最薄 檩条用料 | light gauge minimum thickness purlin
12.1.3: 彩钢瓦 彩板 瓦楞板 | corrugated cladding roofing specification
12.1.4: 桁架板 楼板 执行标准 | rebar lattice floor specification
12.2.1: 屋面板 墙板 彩钢板 铝镁锰 | roofing cladding aluminium stainless copper
12.2.2: 压瓦机 弯弧板 辊压 | rollformer curved crimping machine
12.2.3: 彩钢瓦 屋面板 验收 | roofing cladding corrugated tolerance
table-12.2.3-1: 彩钢瓦 掉漆 外观 裂口 | roofing cladding peeling scratches cracks
table-12.2.3-2: 彩钢瓦 覆盖宽度 镰刀弯 误差 | roofing rib height pitch cover width
12.2.4: 收边 包边 水槽 折件 脊瓦 | trim gutter ridge protective film
table-12.2.4: 收边 包边 水槽 脊瓦 误差 | fold angle length tolerance
12.2.5: 彩钢瓦 打捆 每包重量 绑几道 | bundle straps weight roofing label
12.3.1: 楼层板 钢承板 分类 | metal decking types composite
12.3.2: 楼层板 钢承板 燕尾板 | decking trapezoidal dovetail re-entrant
12.3.3: 桁架板 底模厚度 钢筋规格 锌层 | rebar lattice pan galvanised chord
12.3.4: 可拆卸 拆模 木模板 | reusable formwork plywood strip
12.3.5: 不拆模 水泥板 纤维板 | stay-in-place formwork cement board
12.3.6: 开焊 脱焊 桁架板验收 抽检 | spot welds missed burnthrough sampling
table-12.3.6-1: 桁架板 焊点强度 误差 | rebar lattice weld shear tolerance
table-12.3.6-2: 桁架板 板宽 误差 | rebar cover spacing lap tolerance
12.4.1: 冬天轧制 檩条机 天冷 | winter purlin rollforming cold weather
12.4.2: 檩条冲孔 打眼 翻边 | purlin punch drill burr
12.4.3: 薄板焊接 背靠背 轻钢拼装 焊穿 | light gauge tack burnthrough jig
12.4.4: 碰焊 焊核 点焊机 | electrode tip nugget diameter
12.4.5: 带钢 展开宽度 分条 | strip blank slit purlin
table-12.4.5: 檩条 误差 孔位 折边 | purlin cee zed lip tolerance
12.4.6: 檩条锌层 克重 上锌量 | purlin zinc mass grams
13.1.2: 大件 重件 装车安全 | heavy oversize loading handling
13.1.3: 磕碰 掉漆 压坏 | damage scratches transit repair
13.2.1: 终检 出厂检验 成品验收 | release before shipping completed
13.2.2: 表面质量 焊疤 目检 | visual burrs scratches finish
13.2.3: 关键尺寸 成品公差 必检 | critical dominant tolerance finished
table-13.2.3: 关键尺寸 成品公差 孔位 腹板偏心 | critical hole distance web offset tolerance
13.2.4: 成品公差 次要尺寸 误差 | ordinary finished tolerance
13.2.9: 漆膜厚度 油漆遍数 出厂油漆 | paint coats DFT thickness
13.2.10: 出厂资料 交工资料 竣工资料 报验 | documentation dossier handover certificates
13.2.11: 构件号 喷字 字体大小 打号 | piece mark stencil stamp lettering
13.2.12: 编号位置 喷在哪 打号 | piece number location ends
13.3.1: 打包 漆没干 先验后包 | wrap paint accepted shipping
13.3.2: 打包方案 包材 打包方法 | packaging shipping choose
13.3.3: 打包 散件 木箱 小零件 | loose small parts crate strapping padding
13.3.4: 打包架 堆几层 压垮 | crate frame stacking limit
13.3.5: 封口 堵头 进水 | cap plug rainwater ends
13.3.6: 篷布 封口 防尘罩 | tarpaulin cover spider rain
13.3.7: 连接板随梁 夹板 带着发 | splice plates loose bolted shipping
13.3.8: 唛头 吊点标识 挂牌 | shipping label tag stencil export
13.3.9: 随车资料 送货单 箱单 | packing list delivery note certificate
13.3.10: 堆场 成品区 布置 | laydown layout area access
13.3.11: 堆场 泥地 地面硬化 泡水 | laydown ground drainage mud
13.3.12: 存梁 支墩 下沉 | segment storage pedestal settlement
13.3.13: 堆几层 枕木 垫木位置 摞放 | stacking dunnage timber height ground
13.3.14: 倒运 吊索 勒伤油漆 软吊带 | nylon sling wire rope rigging padding
13.3.15: 焊吊耳 勒痕 吊带印 | sling plastic wrap lugs paint
13.3.16: 磕碰 补漆 散捆 | touch up scuffed repack
13.4.1: 物流 汽运 船运 | shipping route truck rail barge
13.4.2: 发货顺序 送货单 出货 | shipping sequence delivery list
13.4.3: 绑扎 封车 捆车 | lashing securing truck bracing
13.4.4: 大件 超限 超载 通行证 | oversize abnormal load permit overload
13.4.5: 汽运 探路 限高 货车 | truck lorry route survey braking
13.4.6: 船运 驳船 盐雾 绑扎 | barge sea fastening salt
13.4.7: 结算重量 签收 过磅 理论重量 | delivery weight tonnage payment receipt
14.1.1: 安全管理 规章 安全培训 | safety policy occupational training
14.1.2: 操作证 无证上岗 电工证 | licence permit certified operator
14.1.3: 安全职责 岗位规程 防火 | safety accountability procedures fire
14.1.4: 转岗 调岗 岗前培训 | job transfer retraining returning worker
14.1.5: 新工人 入厂教育 新员工 | new hire starter orientation
14.1.6: 劳保 发劳保 工作服 | PPE employer provide gear
14.1.7: 尘肺 工伤险 雇主责任 | injury insurance employer illness
14.1.8: 三废 噪音 灰尘 | dust noise wastewater emissions
14.2.1: 劳保鞋 护目镜 钻孔戴手套 登高 | PPE helmet goggles gloves harness respirator
14.2.2: 动火证 堵通道 漏气 文明生产 | hot work housekeeping aisle dust explosion
14.2.3: 喷漆房 抽烟 油抹布 油漆着火 | booth smoking rags solvent fire
14.2.4: 有限空间 钻箱体 密闭空间 缺氧 | entry permit ventilation gas test
14.2.5: 洁净 防异物 核级 | nuclear housekeeping foreign material
14.3.1: 作业环境 车间卫生 职业危害 | occupational hygiene conditions
14.3.2: 投诉 工人建议 诉求 | worker complaints concerns suggestions
14.3.3: 体检 焊工体检 油漆工 | medical examination surveillance
14.4.1: 环保检查 卫生制度 巡查 | audit housekeeping records
14.4.2: 夜班 光污染 扫地 | glare neighbours residents
14.4.3: 噪音 焊烟 垃圾 污水 | dust smoke rubbish disposal
14.4.4: 危废间 危废库 废漆桶 | storage room warning drums
14.4.5: 危废 漆渣 废油 转移联单 | disposal sludge licensed contractor label
14.4.6: 环保漆 油漆毒性 挥发物 | VOC paint solvent limit
14.4.7: 油漆桶 敞口 稀料 盖盖子 | paint thinner lid sealed
14.4.8: 配漆间 油漆味 抽风 | fumes extraction enclosed room
14.4.9: 喷漆房 活性炭 排放达标 | booth emissions VOC abatement xylene
14.4.10: 环保记录 运行记录 换活性炭 | maintenance records VOC ledger
A.0.1: 成品公差 构件误差 验收尺寸 | member dimensional tolerance final
table-A.0.1-1: 圆管桁架 旁弯 错口 误差 | pipe chord sweep camber tolerance
table-A.0.1-2: 工字梁 腹板偏心 翼板歪 腹板鼓 误差 | built-up beam web offset tilt tolerance
table-A.0.1-3: 柱子弯 牛腿标高 柱底板 误差 | corbel bracket baseplate bow twist tolerance
table-A.0.1-4: 高层柱 箱型柱 柱长 柱子扭 误差 | multistorey box length twist bow tolerance
table-A.0.1-5: 巨柱 异形柱 日字柱 误差 | mega multicell box tolerance
table-A.0.1-6: 梁长 旁弯 下挠 行车梁 腹板鼓 误差 | girder length sweep camber twist tolerance
table-A.0.1-7: 屋架 跨度 拱度 檩托 误差 | roof span camber cleat tolerance
table-A.0.1-8: 钢板墙 墙板不平 鼓包 误差 | panel flatness twist slit tolerance
table-A.0.1-9: 圆管柱 方管 不圆 管子弯 误差 | pipe hollow ovality bow tolerance
table-A.0.1-10: 次构件 系杆 墙梁 斜撑 误差 | girt strut secondary length tolerance
table-A.0.1-11: 楼梯 爬梯 护栏 扶手 走道 误差 | ladder handrail tread rung walkway tolerance
A.0.2: 成品公差 梁段验收 误差 | girder dimensional tolerance final
table-A.0.2-1: 梁段验收 梁高 侧弯 误差 | length width crossfall sweep tolerance
table-A.0.2-2: 弦杆 腹杆 扭曲 误差 | chord stringer crossbeam twist tolerance
table-A.0.2-3: 工字梁 侧弯 腹板鼓 误差 | span camber sweep flatness tolerance
A.0.3: 炉架 成品公差 误差 | frame dimensional tolerance
table-A.0.3-1: 柱长 梁长 误差 | column beam tie tolerance
table-A.0.3-2: 大板梁 叠合梁 误差 | ceiling girder stacked tolerance
table-A.0.3-3: 孔位 孔间距 误差 | pitch centres position tolerance
table-A.0.3-4: 连接板 孔位 误差 | gusset connection position tolerance
A.0.4: 成品公差 筒段 误差 | section dimensional tolerance
table-A.0.4: 筒段长度 法兰平行 同心度 误差 | length straightness flange concentricity tolerance
B.0.1: 天车 行吊 龙门吊 吊物下站人 | overhead hoist suspended load rigger overload
B.0.2: 登高 高空作业 扔工具 坠物 | harness scaffold ladder fall permit
B.0.3: 电焊机 触电 漏电 地线 | welder machine earthing shock sparks
B.0.4: 割枪 氧气吹灰 气带 吹衣服 | torch hose oxygen blow regulator
B.0.5: 安全距离 气瓶间距 晒太阳 结冰 | oxygen acetylene bottle distance frozen flashback
B.0.6: 钻床 车床 铁屑 手清屑 | lathe drill swarf chips clamp
B.0.7: 校直机 校平机 夹手 压力机 | press rollers hands pinch
B.0.8: 叉车 平板车 厂内开车 | forklift truck speed driver
B.0.9: 角磨机 行灯 安全电压 吊索具 漏保 | grinder guard lamp voltage shackle sling
C.0.1: 缩写 英文简称 字母含义 | acronym stands meaning initials
