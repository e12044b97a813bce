# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
2.1.1: 磕碰 压弯 存放保护 | rust damage handling storage
2.1.2: 冬天 天冷 零下 折弯 | winter freezing bending shearing
2.1.3: 自由公差 图纸没标 车丝 | untoleranced general thread unspecified
2.1.4: 锻造 毛坯 图纸没标 | forged blank allowance untoleranced
2.2.1: 环保 文明施工 扬尘 废水 | environmental noise waste dust
2.2.2: 垫木 勒伤 倒运 护角 | dunnage sling softener yard
2.3.1: 钢平台 地样 找平 | lofting table level clean
2.3.2: 放大样 电脑展开 足尺 | lofting CAD full scale
2.3.3: 做模板 卡板 靠模 | pattern gauge batten material
table-2.3.3: 模板误差 卡板精度 孔距 | pattern accuracy hole pitch
2.3.4: 号料 画线 留量 | scribing layout allowance stainless
table-2.3.4: 号料误差 画线 冲眼 | scribing centre punch diagonal
2.3.5: 下料 火焰割 割不锈钢 | plasma flame torch stainless
2.3.6: 刨边 铣边 留量 | milling planing extra stock
2.3.7: 割口 崩边 夹层 | edge notch lamination crack
2.4.1: 接料 接长 加强板 | full strength reinforce joining
2.4.2: 接板 错缝 最短料 | stagger flange web minimum length
2.4.3: 接板翘曲 错边 焊弯 | warping mismatch peaking
2.4.4: 火焰校正 烤火 浇水 | flame heat temperature quench
2.4.5: 冷校 调直 顶弯 | press radius limit curving
table-2.4.5: 冷校 最小半径 顶弯 | press minimum curvature bow
2.4.6: 校平 调直 校完验收 | flatness straightness tolerance
table-2.4.6: 校平 调直 板不平 | flatness bow squareness
2.5.1: 焊评 新材料 首次 | PQR WPS new material
2.5.2: 破口 图纸没标 开口角度 | bevel edge preparation unspecified
2.5.3: 焊口级别 几级焊缝 划分 | class category tension compression
2.5.4: 焊口类别 类别划分 几类焊缝 | category classification joint
2.5.5: 刮风 下雨 冬天 天冷 | wind rain humidity winter
2.5.6: 焊前加热 回火 退火 | PWHT stress relief warming
2.5.7: 返工次数 刨开重焊 补焊 | rework gouge reweld times
2.5.8: 复探 复拍 修完再探 | retest reinspect NDT
2.5.9: 拿错焊条 混放 牌号 | rods mixed label
2.5.10: 焊肉 焊角 高低宽窄 | reinforcement leg width
table-2.5.10: 焊肉高 焊角 盖面宽 | reinforcement cap leg width
2.5.11: 焊口外观 咬肉 砂眼 | undercut porosity visual
table-2.5.11: 咬肉 砂眼 塌腰 | undercut porosity concavity crack
2.6.1: 探伤时间 焊完多久 拍片 | NDT waiting delay ultrasonic
2.6.2: 拍片比例 探伤 抽检 | radiography X ray percentage
2.6.3: 探伤标准 拍片 超探 | NDT ultrasonic radiography
table-2.6.3: 抽检比例 合格级别 超探 | NDT percentage acceptance level
2.6.4: 水箱探伤 罐子 拍片 | tank NDT radiography
2.7.1: 打砂 抛丸 钢丝刷 | sandblast wire brush spatter
2.7.2: 打砂 潮湿 结露 阴雨天 | humidity dew damp sandblast
2.7.3: 空压机 带水 带油 | compressor oil moisture
2.7.4: 打砂等级 清洁度 图纸没写 | blast cleanliness unspecified
table-2.7.4: 打砂等级 清洁度 油漆种类 | blast cleanliness epoxy zinc alkyd
2.7.5: 铣面 加工面 防锈 | varnish machined face rust
2.7.6: 盖住编号 转标 刷防锈漆 | primer identification numbers
2.7.7: 免漆 不刷漆 留白 | masking unpainted faying baseplate
2.7.8: 焊口留白 贴胶带 预留宽度 | masking unpainted strip margin
3.1.1: 来料 到货 收料 | incoming receiving imported
3.1.2: 冲击功 寒冷地区 材质书 | Charpy impact certificate
3.1.3: 拒收 材质书不符 退货 | reject certificate mismatch
3.1.4: 堆场 垫木 泡水 | yard drainage dunnage
3.1.5: 入库 螺丝 露天放 | warehouse crates fasteners
3.2.1: 锈板 生锈程度 旧料 | rusty plate corroded
3.2.2: 麻坑 划伤 夹层 | pitting scratches lamination
3.2.3: 复试 送检 取样 | retest sampling laboratory
3.2.4: 混料 混放 分堆 | segregate mixed stacks
3.2.5: 碳钢隔离 混放 铁污染 | contamination carbon separate
3.3.1: 焊条掉皮 返潮 生锈 | damp rusty rods flux
3.3.2: 焊条房 二级库 除湿 货架 | electrode room humidity shelves
3.3.3: 领焊条 台账 保管员 | issue return log electrodes
3.3.4: 烘干次数 隔夜焊条 回炉 | redry rods exposure hours
3.3.5: 烘箱 保温桶 随用随取 | quiver holding oven rods
3.3.6: 氩气 气不纯 气瓶 | argon purity cylinder
3.4.1: 螺丝 螺帽 入库 | bolts nuts washers warehouse
3.4.2: 丝扣 碰牙 护丝 | bolt damage handling
4.1.2: 分节 分片 超宽 | split segments shipping
4.1.3: 卷板 卷圆 滚圆 | plate roller single pass
4.1.4: 割孔 气割 钻眼 | drill torch burn
4.1.5: 漏风 漏灰 试漏 | leak airtight tightness
4.1.6: 吊鼻 吊点 内撑 | padeye spider strength check
4.1.7: 编号 写号 标重 | label piece number weight
4.2.1: 接板 十字缝 错口 | cross seams mismatch minimum piece
4.2.2: 圆风管 对口 错缝 短节 | stagger seams can mismatch
4.2.3: 方风管 矩形 焊角 | square fillet size both sides
4.2.4: 内撑杆 防磨角钢 迎风面 | wear shield erosion strut
4.2.5: 加强筋 压焊缝 避让 | rib clearance weld distance
4.2.6: 原煤斗 排版 错缝 | hopper stagger plate layout
4.2.7: 内衬 煤斗贴板 铆焊点 | liner plug weld hopper stainless
4.2.8: 风管误差 不圆 不方 | tolerance ovality diagonal
table-4.2.8: 风管误差 不圆 不方 | ovality diagonal circumference length
4.3.1: 法兰盘 孔数 眼距 | bolt pattern hole count
4.3.2: 接头磨平 避孔 法兰接料 | joint grind flush holes
4.3.3: 打眼 先校后钻 顺序 | flange holes sequence straighten
4.3.4: 眼距 孔对不上 法兰眼 | flange pitch misaligned
table-4.3.4: 眼距 孔对不上 分度圆 | pitch circle misaligned
4.4.1: 波纹管 导流筒 试漏 | sleeve liner kerosene convolution
table-4.4.1: 伸缩节 口径 不圆 | bellows diameter ovality diagonal
4.4.2: 软连接 帆布 粘胶 | flexible connector belt glue
4.4.3: 预拉 冷紧 运输拉杆 | cold pull shipping rods offset
4.5.1: 检修门 清灰口 门框 | manhole access door ash
4.5.2: 门板翘 检修门 清灰口 | manhole door warped
4.5.3: 筋板 挡螺栓 检修门 | manhole rib gusset position
4.5.4: 开关卡涩 关不严 检修门 | manhole door sticking seal
4.5.5: 密封垫 垫子接头 盘根 | seal scarf joint manhole
4.5.6: 拉手 毛刺 割手 | door grip smooth burr
4.6.1: 压管卡 一次压成 抱箍 | press clamp stages
4.6.2: 煨弯 烤弯 加热 | heat rod temperature
table-4.6.2: 煨弯 烤弯 加热范围 | heat bending alloy stainless
4.6.3: 折弯 最小圆角 弯角 | press brake inside radius
4.6.4: 弯钩 吊杆 丝扣处弯 | rod U bolt radius threads
4.6.5: 色标 混料 材质记号 | colour code identification
4.6.6: 退火 回火 去应力 | anneal stress relief hanger
4.6.7: 抹黄油 丝扣 滚轮 | grease lubricate roller
4.6.8: 滑托 管托 卡涩 | shoe slide binding
4.6.9: 管卡 吊杆 管部 | clamp rod hardware
4.6.10: 吊杆 托座 误差 | tolerance rod saddle
table-4.6.10: 吊杆 托座 螺纹长度 | rod thread saddle radius
5.1.2: 切管 断管 割口 | saw torch pipe end
5.1.3: 压扁 瘪了 失圆 | flattened dent oval
5.1.5: 编号 写号 标重 | label spool number weight
5.1.6: 吊鼻 吊点 验算 | padeye calculation NDT
5.2.1: 打光谱 验材质 管材外观 | PMI hardness alloy
5.2.2: 煨管 弯太急 模具 | minimum tight die former
5.2.3: 弯头直边 夹持长度 留头 | tangent length leg
5.2.4: 减薄 选管 管厚 | thinning mother pipe
table-5.2.4: 减薄 选管 管厚余量 | thinning allowance mother pipe
5.2.5: 偏壁 背弧 厚薄不匀 | extrados eccentric tension side
5.2.6: 椭圆 起皱 减薄 弯扁 | ovality wrinkles thinning angle
5.2.7: 退火 回火 弯完处理 | anneal heat treatment bend
5.2.8: 管帽 堵头 进杂物 | end caps plug debris
5.3.1: 破口 开口 氧化渣 | bevel slag burr
5.3.2: 卷管 对口 直缝间距 | longitudinal seam spacing
5.3.3: 卷板 轧制方向 纹向 | grain direction plate
5.3.4: 短节 硬拉 错缝 | pup forced stagger
5.3.5: 挖孔 骑缝 接管 | branch hole seam clearance
5.3.6: 里口 封底焊 大口径 | inside back weld large diameter
5.3.7: 加强圈 加固环 抱箍 | rib segments seam clearance
5.3.8: 卷管误差 不圆 错口 | rolled ovality tolerance
table-5.3.8: 卷管误差 不圆 错口 | ovality diameter mismatch
5.4.3: 虾米腰 虾壳弯 瓦片 | lobster back elbow segment gore
5.4.4: 度数不准 虾米腰 误差 | elbow angle tolerance
5.4.5: 异径管 变径 不同心 | cone eccentricity offset
5.4.6: 支管歪 马鞍口 丁字管 | branch squareness stub
5.5.1: 盲板 分瓣 拼法兰 | blind flange segments
5.5.2: 水线 法兰面 划伤 | sealing face scratches oil
5.5.3: 丝距 牙距 丝扣 | coarse fine pitch
5.5.4: 盲板 眼距 厚薄 | blind flange pitch
table-5.5.4: 盲板 眼距 厚薄 | thickness bolt pitch
5.6.2: 管卡 抱箍 卡子 | clip bore hole tolerance
table-5.6.2: 管卡 抱箍 眼距 | clamp bore edge distance
6.1.2: 卡弧度 卷板验收 靠板 | curvature template gap
6.1.3: 弯角钢 圈梁 翘曲 | wind girder curb angle twist
6.1.4: 烧过头 烧坏 煨制 | overheating burnt heating
6.1.5: 二保焊 气保焊 水箱 | MIG MAG gas shielded
6.1.6: 管口 人孔 避开焊缝 贴板 | nozzle reinforcing pad seam clearance
6.1.7: 试漏 抽真空 灌水 | kerosene vacuum water tightness
6.2.1: 方水箱 排版 最小料 | rectangular tank seam spacing
6.2.2: 错口 方水箱 对不齐 | mismatch step rectangular tank
6.2.3: 跳焊 花焊 段焊 加强筋 | stitch intermittent rib pitch
6.2.4: 方水箱 鼓肚 误差 | tank bulge flatness
table-6.2.4: 方水箱 鼓肚 不平 | tank bulge flatness height
6.3.1: 排版 筒节 错缝 | head shell stagger seams
6.3.3: 瓜瓣 端盖 焊接顺序 | dished petals backstep sequence
6.3.4: 筒节对口 错口 焊接顺序 | mismatch girth longitudinal sequence
6.3.5: 圆水箱 卧罐 误差 | cylindrical tank tolerance
table-6.3.5: 圆水箱 卧罐 歪斜 | plumb straightness head dents
6.4.1: 排版 错缝 最小板幅 | annular stagger seam spacing
6.4.2: 铺底板 大角缝 防起拱 | floor lap annular sequence buckling
6.4.3: 围板前 弧度复查 锤痕 | curvature recheck hammer marks
6.4.4: 围板 立缝 横缝 错口 | course vertical seam plumb mismatch
6.4.5: 顶盖 瓜皮板 焊接顺序 | dome cone lap sequence
6.4.6: 抽真空 试漏 着色 丁字缝 | vacuum box floor dye penetrant
6.4.7: 拍片比例 丁字缝 扩探 | radiography percentage junction extend
6.4.8: 大角缝 着色 油罐 | corner magnetic dye penetrant
6.4.9: 罐子歪 鼓包 误差 | plumb bulge tolerance
table-6.4.9: 罐子歪 鼓包 底板起拱 | plumb bulge flatness height
6.4.10: 灌水 上水 试水 盛水 | hydrotest settlement leak temperature
6.4.11: 满水 泡水时间 试水 | hydrotest hold hours vacuum
7.1.2: 接料 短料 拼柱子 | offcuts joining column beam
7.2.1: 接料 错缝 最短段 | stagger minimum length joining
table-7.2.1: 接料次数 几段 接长 | number joints pieces length
7.2.2: 跨中接头 接口高度 接料 | midspan middle third column height
7.2.3: 错口 错台 对不齐 | mismatch step hi lo
7.2.4: 接头避让 筋板 螺栓孔 | distance stiffener hole node
7.2.5: 主焊缝 二保焊 自动焊 | submerged arc process girder
7.2.6: 葫芦轨道 弯轨 转弯 | hoist runway bend tangent
7.2.7: 葫芦轨道 踏面 接口 | hoist runway wheel grind
7.2.8: 葫芦轨道 错台 卡轮 | hoist runway mismatch bump
7.2.9: 梁柱弯 不直 误差 | straightness bow tolerance
table-7.2.9: 梁柱弯 不直 葫芦轨道 | straightness bow monorail
7.3.1: 爬梯 护栏 走台 | ladder handrail walkway
7.3.2: 割手 挂衣服 快口 | sharp edges burrs snag
7.3.3: 走台 防滑板 钢格板 封边 | chequer plate grating banding
7.3.4: 台阶 踏板 折边 | treads stringer nosing chequer
7.3.5: 护栏 拐角 弯头 | handrail corner smooth grind
7.3.6: 走台 护栏 误差 | walkway handrail tolerance
table-7.3.6: 走台 扶手高 不方 | handrail height diagonal twist
8.1.1: 垫片材质 斜铁 垫块 | shim wedge cast iron
8.1.2: 拼焊垫块 边角料 斜铁 | shim packer welded offcuts
8.1.3: 倒角 飞边 垫块 | shim packer chamfer burr
8.1.4: 光洁度 斜铁 接触面 | shim roughness turbine
8.1.5: 楔铁 坡度 薄头 | wedge slope thin end
8.2.1: 锚栓接长 焊接加长 预埋螺栓 | anchor bolt extend weld
8.2.2: 丝扣 车丝 锚栓 | anchor bolt roughness straightness
8.2.3: 锚栓弯钩 冷煨 折弯 | anchor bolt hook bend
8.2.4: 锚栓弯钩 煨弯 先车丝 | anchor bolt hook temperature
9.0.1: 开工资料 报审 内业 | paperwork records prestart submittals
9.0.2: 竣工资料 交工 归档 | handover records dossier paperwork
