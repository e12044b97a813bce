# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
4.1: 审图 图纸会审 改图 做不出来 | drawing change buildability modify approval
4.2: 详图 拆图 二次设计 工艺卡 | detailing workshop details method documents
4.3: 溯源 质量台账 过程记录 签认 | QA QC tracking sign-off
4.4: 卷尺 钢尺 校准 送检 校验过期 | tape gauge calibration expired
4.5: 验收工具 检测仪器 陪检 | provide instruments tools assist inspector
4.6: 首件验收 样板件 试制 量产 | prototype first-off sample mass production
4.7: 交接检 转序 放行 上道工序 | hold point release next stage handover
4.8: 预偏 线型 预拱 监控指令 | profile alignment shape precamber
4.9: 三维建模 信息化 自动化 数字孪生 | model automation smart manufacturing
4.10: 四新 新工艺 新材料 专家评审 | novel innovative technology trial
4.11: 施工监测 线形控制 监控量测 | construction control survey tracking
5.1: 钢板材质 牌号 钢号 原材料 | plate grade material selection
5.2: 色标 刷色 区分材质 防混料 | color code stripe grade identification
5.3: 麻点 凹坑 划伤 分层 重皮 | pitting scratch lamination surface
5.4: 选焊丝 选焊条 焊剂 配套 | filler wire electrode matching selection
5.5: 焊条保管 焊丝存放 焊材库 领用发放 | electrode wire storage issue
5.6: 高强螺栓 高栓 螺母垫片 | HSFG nut washer sets
5.7: 高栓 仓库 堆高 拆箱 露天放 | boxes stacking height warehouse kegs
5.8: 栓钉 抗剪钉 大头钉 | headed connector Nelson
5.9: 油漆 防锈漆 油漆库 漆料 | paint primer product store
5.10: 密封胶 封缝 腻子 打胶 | caulk mastic sealing compound
5.11: 材质单 质保书 来料检验 送检 复试 | mill cert MTC incoming retest
6.1.1: 抛丸 车间底漆 预涂 免涂 | shot blast shop primer omit
6.1.2: 放量 留量 收缩量 留头 | extra length shrinkage margin green
6.1.3: 轧向 纹路 排版 套料 | grain orientation nesting layout
6.1.4: 割口 淬硬 硬化层 火切边 | hardened flame edge Vickers
6.1.5: 火焰切割 割板 割口开裂 火切 | CNC profiling burning flame oxy-fuel
table-1: 割纹 割口 缺口 割斜 光洁度 | roughness notch gouge squareness
6.1.6: 剪板机 剪口 披锋 掉角 | guillotine burr cropped chipped
6.1.7: 割伤 豁口 割坑 切割缺口 | notch blowout nick cut edge
6.2.1: 校直 调直 冷校 冬天 压痕 | press flatten winter temperature dent
6.2.2: 火工 烤火 火焰校正 水冷 火校 | flame heat torch quench water temperature
6.2.3: 校平 调直 不平度 弯曲度 公差 | flatness straightness bow tolerance
table-2: 校平 调直 不平度 弯曲度 公差 | flatness straightness bow tolerance
6.3.1: 折弯 压弯 卷板 压型 弯裂 | brake rolling cracked edge folding
6.3.2: 折弯半径 弯曲半径 热弯 煨弯 冬天 | inside radius temperature winter folding
6.4.1: 毛刺 割渣 清渣 打磨 毛边 | burr dross slag grind
6.4.2: 开坡口 剖口 钝边 坡口角度 | bevel preparation angle root face
6.4.3: 刨边 铣边 刨削量 光洁度 | planing milling edge removal finish
6.4.4: 刨平顶紧 铣平 端铣 歪斜 | milled end perpendicular contact
6.4.5: 毛刺 毛边 披锋 打磨 | burr grind sharp edge
6.5.1: 下料公差 锚板 孔位 长宽误差 | cut size tolerance plate hole
table-3: 下料公差 锚板 孔位 长宽误差 | cut size tolerance plate hole
6.5.2: 下料公差 下料尺寸 割短 长宽误差 | cut size tolerance length width
table-4: 下料公差 下料尺寸 割短 长宽误差 | cut size tolerance length width
6.6.1: 打孔 打眼 割孔 毛刺 冲眼 | drill punch burn burr roughness
6.6.2: 孔大 孔小 孔斜 椭圆 孔径公差 | oversize clearance size tolerance drilled
table-5: 孔大 孔小 孔斜 椭圆 孔径公差 | oversize clearance size tolerance drilled
6.6.3: 孔位 孔偏 眼距 打偏 孔间距 | pitch gauge position centres tolerance
table-6: 孔位 孔偏 眼距 打偏 孔间距 | pitch gauge position centres tolerance
6.6.4: 首检 换钻模 头一件 打孔 | new jig template drilling inspector
7.1.1: 组对 对料 件号 装配准备 看图 | assembly piece marks drawing verify
7.1.2: 工装 胎具 胎模 拼装平台 | fixture assembly bed frame
7.1.3: 打磨 除锈 坡口两侧 组对 磨亮 | grind rust oil scale bright metal
7.1.4: 拼板 接板 拼缝 十字缝 最短拼接 | minimum length offset butt joint location
7.1.6: 收弧板 引出板 引入板 起弧板 | extension pieces runoff end plates
7.1.7: 错口 错台 组对缝隙 装配公差 | mismatch hi-lo root gap tolerance
table-7: 错口 错台 组对缝隙 装配公差 | mismatch hi-lo root gap tolerance
7.2: 组对公差 装配误差 肋距 筋板位置 | assembly tolerance stiffener spacing gap
table-8: 组对公差 装配误差 肋距 筋板位置 | assembly tolerance stiffener spacing gap
7.3: 索锚 组对公差 不同心 贴合 | stay anchorage assembly tolerance concentricity
table-9: 索锚 组对公差 不同心 贴合 | stay anchorage assembly tolerance concentricity
7.4: 索锚 组对公差 锚点位置 侧弯 | stay anchorage assembly tolerance angle
table-10: 索锚 组对公差 锚点位置 侧弯 | stay anchorage assembly tolerance angle
8.1.1: 焊评 工艺试验 开焊条件 | PQR WPQR WPS
8.1.2: 先焊后焊 对称焊 防变形 焊接次序 | order distortion residual stress
8.1.3: 焊工证 上岗证 持证 无证 超项 | welder ticket certificate licence expired
8.1.4: 烘焊条 烘焙 受潮 二氧化碳 焊丝生锈 | baking electrode flux damp purity
8.1.5: 层间温度 焊前加热 烤板 加热宽度 | heating width temperature measuring point
8.1.6: 乱打火 打弧 药皮 清渣 电弧擦伤 | stray strike slag spatter
8.1.7: 下雨 冬天 天冷 潮湿 露天焊 | humidity cold weather rain outdoors
8.1.8: 施焊台账 焊接日志 追溯 填表 | log traceability welder identity
8.2.1: 点焊 点固 焊点长度 点焊间距 | tacking length pitch leg
8.2.2: 点焊 焊点裂了 崩开 重点 | cracked broken tacking redo
8.3.1: 收弧 引弧板 引出长度 打火 | run-on run-off tab strike
8.3.2: 中途停焊 停电 接弧 焊缝接头 | restart stop tie-in overlap
8.4.1: 栓钉 螺柱焊 焊评 试打 | shear connector PQR WPS
8.4.2: 栓钉 磁环 陶瓷圈 潮湿 打磨 | shear connector damp ceramic bake rust
8.4.3: 栓钉 试打 试钉 开班 打弯 | shear connector preproduction daily bend
8.5.1: 引弧板 熄弧板 敲掉 割除 锤掉 | run-off knock hammer cut grind
8.5.2: 焊缝太高 打磨 焊肉过大 加强高 | excess reinforcement cap dress
8.5.3: 咬肉 焊肉不够 焊角小 加焊 | undersized fillet build up touch-up
8.5.4: 碳刨 挖补 刨开 打磨 | arc air gouging excavate grind
8.5.5: 焊缝开裂 刨裂纹 挖补 裂缝 | gouge excavate beyond tip
8.5.6: 刨槽 过渡坡 挖补 缓坡 | taper slope groove ends SAW
8.5.7: 修补加热 返工 提高温度 烤板 | rework heating temperature higher
8.5.8: 返工 三次返修 反复修 复检 | rework repeated third attempt limit
8.6.1: 目测 咬肉 砂眼 表面气孔 焊缝成型 | visual porosity undercut reinforcement VT
table-11: 目测 咬肉 砂眼 表面气孔 焊缝成型 | visual porosity undercut reinforcement VT
8.6.2: 随焊试板 见证件 目测 成型 | coupon witness visual VT
8.7.1: 探伤工 探伤员 持证 资格证 | NDT technician operator certificate qualification
8.7.2: 探伤时间 等待 延迟裂纹 | NDT delay waiting hours ultrasonic
table-12: 探伤比例 抽检 拍片 一级焊缝 二级焊缝 | NDT percentage UT RT sampling
8.7.3: 扩检 探伤不过 补拍 加探 拍片 | NDT rejected additional X-ray ultrasonic
8.8.1: 随焊试板 见证件 试板频次 | coupon witness frequency quantity
table-13: 随焊试板 见证件 试板频次 | coupon witness frequency quantity
8.8.2: 随焊试板 见证件 试板尺寸 带试板 | coupon witness size length width
8.8.3: 随焊试板 没过 重做 试件失败 | coupon rejected retest cause
8.9.1: 栓钉 打弯 敲弯 抽查比例 | shear connector hammer percentage crack
8.9.2: 栓钉 焊脚不满 缺肉 返修 | shear connector incomplete flash manual
8.9.3: 栓钉 焊脚饱满 焊环 目测 | shear connector flash collar visual
table-14: 栓钉 焊角高度 焊条焊钉 手把焊 | shear connector manual stick size
9.1.1: 压痕 锤印 校正 压伤 | dent hammer marks damage
9.1.2: 冷校 顶弯 千斤顶 调直 冬天 | jacking press temperature winter
9.1.3: 火工 烤火 火焰校正 火校 重复烤 | flame heat torch temperature reheating
9.2: 校平 波浪 翘曲 不平度 公差 | flatness waviness distortion tolerance
table-15: 校平 波浪 翘曲 不平度 公差 | flatness waviness distortion tolerance
9.3: 索锚 校正 焊后变形 公差 | anchorage distortion tolerance squareness
table-16: 索锚 校正 焊后变形 公差 | anchorage distortion tolerance squareness
9.4: 索锚 校正 焊后变形 侧弯 | anchorage distortion tolerance sweep
table-17: 索锚 校正 焊后变形 侧弯 | anchorage distortion tolerance sweep
9.5: 校正 焊后变形 整形 公差 | distortion correction tolerance finished
10.1.1: 总拼场 地基 吊车 地面硬化 | ground crane space level
10.1.2: 总拼 胎具 工装 支墩 | fixture bed stiffness foundation
10.1.3: 上胎条件 总拼 未检构件 预拼 | unchecked pieces prerequisite preassembly
10.1.4: 太阳晒 夜间测量 早晚 热胀冷缩 | sun night survey thermal
10.1.5: 累计误差 误差叠加 同向偏差 | cumulative error accumulate stack-up
10.1.6: 组对报验 焊前报检 总拼 复尺 | fit-up check hold point assembly
10.1.7: 松马板 解马 脱胎 自由状态 | release clamps dogs unrestrained
10.2: 分块总拼 错口 侧弯 公差 | tolerance mismatch twist assembly
table-18: 分块总拼 错口 侧弯 公差 | tolerance mismatch twist assembly
10.3: 总拼 错口 侧弯 公差 | tolerance mismatch sweep assembly
table-19: 总拼 错口 侧弯 公差 | tolerance mismatch sweep assembly
11.1.1: 端铣 铣端面 磨光顶紧 | end milling bearing contact
11.1.2: 铣工 镗工 操作工 资格 | machinist operator qualification
11.1.3: 端铣 铣刀 进给 转速 | milling cutter feed speed approval
11.1.4: 端铣 找正 工作台 调平 | milling table levelling alignment
11.1.5: 端铣 振刀 颤动 临时支撑 | milling chatter vibration stiffen
11.1.6: 机床校准 镗床 端铣机 | machine tool calibration check
11.1.7: 切削液 发热 降温 | coolant cutting fluid heat milling
11.1.8: 对合线 刻线 铣面生锈 防锈油 | scribe witness marks rust machined
11.2.1: 画线 复尺 放线 端铣 | scribing datum dimensions layout
11.2.2: 画线 均温 静置 恒温 | scribing soak equalise thermal
11.2.3: 支墩受力 垫实 找平 千斤顶 | jack load balance even
11.3: 端铣 光洁度 平整度 公差 | milled end flatness roughness tolerance
table-20: 端铣 光洁度 平整度 公差 | milled end flatness roughness tolerance
12.1.1: 试拼准备 安全检查 工装 | preassembly preparation jig tools
12.1.2: 立拼 卧拼 平拼 竖拼 | vertical horizontal preassembly orientation
12.1.3: 总拼 胎具 工装 支墩 | fixture bed stiffness foundation
12.1.4: 母段 留段 轮次 总拼 | number carry over progressive preassembly
12.1.5: 上胎条件 总拼 未检构件 | unchecked pieces prerequisite preassembly
12.1.6: 太阳晒 夜间测量 早晚 热胀冷缩 | sun night survey thermal
12.1.7: 对位件 定位耳板 临时耳板 工地对位 | alignment lugs cleats keepers
12.1.8: 累计误差 误差叠加 同向偏差 | cumulative error accumulate stack-up
12.2.1: 飞边 披锋 铣面 打磨 | burr milled edge contact
12.2.2: 立拼 贴合率 缝隙 厚薄规 | feeler gap bearing vertical
12.2.3: 过孔率 通规 错孔 穿孔率 对孔 | go alignment misaligned pass
12.2.4: 立拼 竖拼 错口 公差 | vertical preassembly tolerance plumb mismatch
table-21: 立拼 竖拼 错口 公差 | vertical preassembly tolerance plumb mismatch
12.3.1: 试拼 错口 侧弯 修口 | preassembly gap mismatch camber trim
12.3.2: 立拼 竖拼 错口 公差 | vertical preassembly tolerance plumb mismatch
table-22: 立拼 竖拼 错口 公差 | vertical preassembly tolerance plumb mismatch
12.4.1: 卧拼 顶紧 顶推力 千斤顶 | jacking clamp compression horizontal
12.4.2: 飞边 披锋 铣面 打磨 | burr milled edge contact
12.4.3: 卧拼 贴合率 缝隙 厚薄规 | feeler gap bearing horizontal
12.4.4: 过孔率 通规 错孔 穿孔率 对孔 | go alignment misaligned pass
12.4.5: 卧拼 平拼 错口 公差 | lying preassembly tolerance mismatch
table-23: 卧拼 平拼 错口 公差 | lying preassembly tolerance mismatch
12.5: 卧拼 平拼 错口 公差 | lying preassembly tolerance mismatch
table-24: 卧拼 平拼 错口 公差 | lying preassembly tolerance mismatch
13.1.1: 油漆配套 防腐体系 刷漆 | paint specification corrosion protection
13.1.2: 油漆方案 防腐工艺 工艺卡 | painting plan work instruction
13.1.3: 倒角 倒棱 锐边 R角 | sharp corner chamfer radius arris
13.1.4: 喷枪 喷涂机 空压机 | spray gun compressor painting
13.1.5: 喷号 写编号 构件号 标记 | piece mark stencil label paint
13.1.6: 刷漆 喷漆 下雨 冬天 结露 | painting weather humidity rain cold
13.2.1: 甲方要求 打砂等级 锚纹 | client blast grade roughness
13.2.2: 打砂 冲砂 清洁度 锚纹 | grit cleanliness roughness
13.2.3: 焊豆 倒角 打磨 漆前处理 | spatter sharp edges grind undercut
13.2.4: 热镀锌 酸洗 浸锌 除油 | hot-dip zinc pickling galvanizing
13.3.1: 复涂 重涂 拉毛 | overcoat recoat window sanding
13.3.2: 高栓 除油 脱脂 刷漆 | degrease lubricant nuts painting
13.3.3: 补漆 掉漆 碰伤 划伤 | touch-up scratched chipped paint
13.4.1: 流坠 针孔 色差 橘皮 漏喷 | runs sags blister pinhole peeling
13.4.2: 喷铝 喷锌 起泡 脱落 | aluminium zinc blister flaking thermal
13.4.3: 漆膜仪 测漆厚 油漆厚度 | DFT paint gauge dry
13.4.4: 油漆厚度 漆膜偏薄 双九零 测厚 | DFT paint readings spot thin
13.4.5: 漆太薄 补喷 厚度不够 补漆 | low DFT thin paint recoat
13.4.6: 拉拔 结合力 粘结强度 掉漆 | pull-off dolly bond strength
13.5.1: 摩擦试板 摩擦系数 组批 试片 | friction coefficient coupons batch sets
13.5.2: 摩擦试板 免复验 少做 代替 | friction coupons waive retest days
13.5.3: 摩擦系数 防滑系数 摩擦试验 | friction coefficient minimum faying
13.5.4: 放久了 有效期 半年 超期 | friction expired months retest
14.2: 摩擦试板 随车 发货 摩擦系数 | friction coupons ship delivery
14.3: 分块 出厂尺寸 公差 终检 | tolerance final size twist
table-25: 分块 出厂尺寸 公差 终检 | tolerance final size twist
14.4: 出厂尺寸 公差 外形误差 终检 | tolerance final size diagonal
table-26: 出厂尺寸 公差 外形误差 终检 | tolerance final size diagonal
15.1.1: 堆场 地基 下陷 积水 | laydown ground settlement drainage
15.1.2: 堆码 防倒 摆放 | sorting toppling stable piles
15.1.3: 垫木 支墩 压弯 垫点 | dunnage bearers sag self-weight
15.1.4: 通道 堆放间距 挂钩 | aisle access rigger gap
15.1.5: 磕碰 铣面 立放 垫木 | milled face bevel damage dunnage
15.2.1: 倒运 搬运 磕碰 | handling shop transfer damage
15.2.2: 摞放 堆高 垫木 层数 | dunnage packers height aligned
15.2.3: 耳板 碰弯 磕碰 外伸件 | cleats brackets bent damage transport
15.2.4: 磕碰 铣面 包覆 划伤 | milled friction cover damage lifting
15.2.5: 驳船 翻船 稳性 水运 | barge overturning capsize safety factor
15.2.6: 捆绑 封车 护角 勒伤 | tie-down sea fastening softeners rope
15.2.7: 超限 大件 限高 探路 汽运 | truck route survey oversize clearance
15.2.8: 驳船 船运 航道 水运 | barge vessel navigation shipping
15.2.10: 交工资料 随车资料 竣工资料 质保资料 | handover paperwork dossier certificates
16.1.1: 吊装方案 危大工程 专家评审 | erection plan expert review briefing
16.1.2: 开工条件 安全核查 开工许可 | safety readiness permit start
16.1.3: 到货 卸货 收货 生锈 | arrival receiving inspection damage
16.1.4: 现场堆放 存梁 栈桥 承载 | site laydown platform capacity
16.1.5: 吊车 浮吊 塔吊 选型 | crane selection capacity hoist
16.1.6: 吊环 索具 扁担 吊装耳板 | padeye rigging spreader sling
16.1.7: 吊装计算 吊装变形 补强 | lifting calculation strengthening stability
16.1.8: 附着 扶墙 爬架 附臂 | crane tie-in hoist bracket bolted
16.1.9: 大风 停工 停吊 下雨 | wind rain fog stop lifting
16.2.1: 地脚螺栓 锚栓 偏位 | holding-down bolts cast-in tolerance
16.2.2: 地脚螺栓 碰丝 落位 套入 | anchor rods threads guide landing
16.2.3: 塔脚 塔底 柱脚 基础连接 | base foundation pile cap anchorage
16.2.4: 塔脚 底板 二次灌浆 找平 | base grout contact flatness
16.2.5: 塔脚 开孔板 埋入式 跑位 | PBL perfobond embedded base survey
16.2.6: 地脚螺栓 锚杆 预紧 分级 | holding-down prestress stages symmetric
16.3.1: 钢混段 防变形 撑杆 | composite transition struts stiffening
16.3.2: 钢混段 托架 支撑架 | composite transition support stool
16.3.3: 钢混段 找正 精调 对位 | composite transition alignment positioning
16.4.1: 挡块 对位耳板 定位件 | alignment lugs cleats temporary
16.4.2: 操作平台 脚手架 上下通道 | access scaffold staging
16.4.3: 吊装次序 先吊 分片 | lifting sequence closed heavy first
16.4.4: 对口 落钩 导板 就位 | landing lowering locating
16.4.5: 摘钩 脱钩 过冲 安装螺栓 | unhook crane drift pins bolts
16.4.6: 纠偏 调直 找正 偏了 | alignment plumb adjust lean
16.4.7: 索套管 锚管 拉索套筒 | stay pipe sleeve alignment
16.4.8: 贴合率 顶紧 端面缝隙 现场对口 | bearing gap percentage site joint
table-27: 贴合率 顶紧 端面缝隙 现场对口 | bearing gap percentage site joint
16.5.1: 起拱 反拱 复测 吊前测量 | crossbeam precamber survey
16.5.2: 吊车 浮吊 塔吊 选型 | crane selection capacity hoist
16.5.3: 护栏 爬梯 地面预装 | crossbeam handrail stairs preinstall
16.5.4: 吊耳 索具 超重 扁担 | heavy crossbeam rigging lugs
16.5.5: 整吊 撑开 合龙口 对顶 | crossbeam jacking legs apart
16.5.6: 分节吊 对中 高差 | crossbeam sections alignment level
16.6.1: 竖转 扳起 受力计算 | rotation upending analysis
16.6.2: 扳起 转轴 铰座 门架 | rotation upending hinge gantry
16.6.3: 压力表 校准 超载 负载率 | jack winch rated capacity gauge
16.6.4: 地锚 转轴 铰座 后锚 | deadman hinge uplift safety factor
16.6.5: 牵引索 扳起 绳索 安全倍数 | wire rope strand safety factor
16.6.6: 溜绳 后拉 防过转 缆风 | backstay overshoot rotation restraint
16.6.7: 扳起 快慢 转速 | rotation rate upending test
16.6.8: 信号工 口令 对讲 同步 | signals banksman orders computer
16.6.9: 净空 清障 回转范围 | clearance swing zone obstruction
16.6.10: 试吊 离地 悬停 脱胎 | test hoist hold staged loading
16.6.11: 同步提升 不同步 揽风绳 | synchronised guy ropes load monitoring
16.6.12: 找正 锁定 标高 防倒 | secure level position overturning
16.7.1.1: 高栓 仓库 堆高 拆箱 露天放 | boxes stacking height warehouse kegs
16.7.1.2: 高栓 复试 送检 | bolt batch retest incoming
16.7.1.3: 高栓 垫片 螺帽 | bolt set nut washers
16.7.1.4: 高栓 丝扣 淋雨 摔箱 | bolt threads damaged rain
16.7.1.5: 高栓 以长代短 混用 换规格 | bolt longer shorter swap
16.7.2.1: 高栓 扭力系数 K值 复试 | nut factor k-factor batch
16.7.2.2: 贴合面 下雨 油污 夹板 | friction burr rain dry clean
16.7.2.3: 摩擦系数 防滑系数 摩擦试验 | friction coefficient minimum faying
16.7.2.4: 垫片 正反 装反 混批 | chamfer orientation mixing batches
16.7.2.5: 穿不进 硬敲 强行打入 错孔 | hammer force misaligned holes insert
16.7.2.6: 高栓 弄脏 随地放 生锈 | bolts dirt mud rain
16.7.2.7: 下雨 冬天 天冷 紧螺栓 | bolting wet rain snow cold
16.7.2.8: 垫板 填板 板厚差 缝隙 贴不紧 | shim packing filler taper step
table-28: 垫板 填板 板厚差 缝隙 贴不紧 | shim packing filler taper step
16.7.2.9: 紧固次序 先紧 中心向外 风炮 | sequence centre outward impact wrench
16.7.2.10: 预紧力 轴力 紧固力 | preload clamp force tension
16.7.2.11: 扭力值 力矩 打扭矩 | torque formula snug initial final
16.7.2.12: 跟转 打滑 空转 垫片转 | washer spinning bolt turning replace
16.7.3.1: 扭力复查 验扭 复查时限 | torque audit hours inspector
16.7.3.2: 力矩扳手 扭力扳手 校准 | torque calibration accuracy
16.7.3.3: 漏紧 松动 听声 手锤 | tapping loose missed bolts
16.7.3.4: 验扭 扭力值 复查力矩 | audit formula checking value
16.7.3.5: 退扣 回拧 验扭 划线 | back off retighten torque audit
16.7.3.6: 拧过头 没拧紧 过拧 扭力不够 | overtightened undertightened torque failure rate
16.7.3.7: 点漆 画记号 色标 | paint mark tightened bolts
16.7.3.8: 高栓资料 台账 扭力记录 | bolting log torque paperwork
16.8.1: 打磨宽度 坡口 现场焊 | site weld grind rust width
16.8.2: 工艺卡 作业指导书 焊接参数 改参数 | WPS parameters instruction sheet
16.8.3: 焊歪 焊偏 跑偏 | shrinkage plumb lean symmetric
16.8.4: 刮风 挡风棚 二保焊 | windy shelter screen gas shielded
16.8.5: 冬天 天冷 零下 冬施 | winter freezing preheat temperature
16.8.6: 环口 打磨 加强高 外观 | grind flush circumferential reinforcement
16.8.7: 隔夜 返锈 打磨后 | overnight rust grinding delay
16.8.8: 工地探伤 环口 厚板 | field NDT ultrasonic waiting hours
16.9.1: 误差影响 参数分析 施工监控 | error influence construction control
16.9.2: 合拢段 钢混段 监控方案 | closure composite control plan
16.9.3: 同时观测 测温 测应力 | concurrent survey temperature stress
16.9.4: 全站仪 测偏位 垂直度 晚上测 | total station night plumb position
16.9.5: 测风 温度计 风速仪 | anemometer wind temperature sensors
16.9.6: 应变计 传感器 布点 横撑 | strain gauge sensor strut
16.9.7: 纠偏 监控报告 趋势 | alignment report prediction correction
16.9.8: 预抬 预加长 缩短 预高 | creep elastic overlength preset
16.9.9: 倾斜 标高 轴线偏移 公差 | plumb verticality level tolerance
table-29: 倾斜 标高 轴线偏移 公差 | plumb verticality level tolerance
A.1.1: 组批 送检 取样频率 复试 吨数 | batch heat sampling tonnes retest
A.1.2: 焊丝 焊条 送检 复试 | wire electrode batch sampling
A.1.3: 高栓 送检 复试 | batch size sampling sets
A.1.4: 栓钉 组批 送检 复试 | connector batch sampling
A.1.5: 油漆 送检 复试 每批 | batch sampling retest primer
A.2.1: 钢板复试 化验 送检项目 材质单 | chemistry tensile Charpy mill certificate
A.2.2: 焊材复试 化验 送检项目 | wire electrode flux chemistry retest
A.2.3: 高栓复试 送检项目 螺帽 垫片 | wedge proof load hardness torque
A.2.4: 栓钉复试 化验 送检项目 | connector chemistry tensile retest
A.2.5: 油漆复试 固含量 送检项目 | primer solids drying retest
A.3.1: 复试结果 判定 合格依据 | retest result criteria acceptance
A.3.2: 复试结果 判定 合格依据 | retest result criteria acceptance
A.3.3: 复试不过 加倍取样 退货 整批 | failed heat resample reject batch
B.1: 凹坑 划伤 夹层 割伤 打弧伤 | pitting scratch lamination gouge arc strike
table-B.1: 凹坑 划伤 夹层 割伤 打弧伤 | pitting scratch lamination gouge arc strike
B.2: 修补加热 返工 提高温度 烤板 | rework heating temperature higher
C.1.2: 焊评 同材质 代用 试验用料 | PQR same material production
C.1.3: 焊评 预规程 试验计划 | PQR pWPS programme
C.1.4: 焊评 重做焊评 换焊丝 覆盖 改参数 | PQR essential variables change requalification
C.1.5: 焊评 接头类型 角焊缝 | PQR butt fillet tee
C.2.1: 焊评 覆盖范围 适用厚度 替代 | PQR range coverage coupon
table-C.1: 焊评 覆盖范围 适用厚度 替代 | PQR range coverage coupon
C.2.2: 焊评 焊角 丁字接头 板厚搭配 | PQR leg size tee coupon
table-C.2: 焊评 焊角 丁字接头 板厚搭配 | PQR leg size tee coupon
C.2.3: 焊评 覆盖范围 丁字接头 焊透 | PQR CJP PJP range
table-C.3: 焊评 覆盖范围 丁字接头 焊透 | PQR CJP PJP range
C.2.4: 焊评 试件尺寸 试板下料 | PQR coupon size minimum
C.3.1: 焊评 试件探伤 超探 | PQR UT coupon NDT
C.3.2: 焊评 切样 取样位置 校平 | PQR sampling location coupon
C.3.3: 焊评 试样个数 理化试验 送检项目 | PQR tensile bend Charpy hardness
table-C.4: 焊评 试样个数 理化试验 送检项目 | PQR tensile bend Charpy hardness
C.3.4: 焊评 复试 冲击不够 弯裂 合格线 | PQR retest Charpy tensile bend
table-C.5: 夏比 冲击值 韧性 焦耳 | Charpy toughness joules temperature
C.3.5: 焊评 金相 腐蚀 宽深比 | PQR section width depth ratio
C.4.1: 焊评报告 焊评资料 填写内容 | PQR WPQR record documentation
D.1.1: 栓钉焊评 试验材料 选料 | shear connector PQR material
D.1.2: 栓钉焊评 试验材料 选料 | shear connector PQR material
D.1.3: 磁环 陶瓷圈 栓钉 | arc shield ring stud
D.1.4: 栓钉焊评 换焊机 换规格 重做 | stud PQR essential variables change
D.2.1: 栓钉焊评 电流 焊接时间 | stud current time log
D.2.2: 栓钉焊评 试件个数 试打 | PQR specimens quantity
D.3.1: 栓钉焊评 打弯 敲弯 开裂 | stud hammer crack PQR
D.3.2: 栓钉焊评 拉拔 拉断 断口位置 | stud pull fracture PQR
D.4: 栓钉焊评 焊评资料 填写内容 | stud PQR record documentation
E.2: DAC曲线 判废线 定量线 超探 | DAC UT reference level gain
table-E.1: DAC曲线 判废线 定量线 超探 | DAC UT reference level gain
E.3.1: 超探 疑似裂纹 回波 定性 | UT suspected crack echo probe
E.3.2: 超探 点状缺陷 测长 小缺陷 | UT small sizing echo
E.3.3: 超探 挨得近 缺陷间距 累加 | UT adjacent spacing merge
E.4: 超探 评级 允许长度 超标 判废 | UT acceptance defect length reject
table-E.2: 超探 评级 允许长度 超标 判废 | UT acceptance defect reject
E.5: 超探 复探 返工 修后检查 | UT rescan after repair
F.2: 拍片 底片 评片 没焊透 | X-ray crack lack fusion penetration
F.3: 评片 板厚取值 底片 | radiograph nominal plate RT
F.4.1: 拍片 评片 底片气孔 密集气孔 | X-ray porosity pores inclusion
table-F.1: 评片框 视场 底片 | radiograph window size RT
table-F.2: 评片 气孔折算 气孔大小 | radiograph porosity pore diameter
table-F.3: 评片 小气孔 忽略不计 | radiograph tiny pores ignored
table-F.4: 拍片 评片 底片气孔 密集气孔 | X-ray porosity pores inclusion
F.4.2: 评片 条渣 长条夹渣 条孔 | X-ray linear slag inclusion wormhole
table-F.5: 评片 条渣 长条夹渣 条孔 | X-ray linear slag inclusion wormhole
F.5: 评片 气孔夹渣 同时存在 | radiograph porosity slag together
F.6: 重拍 复拍 返修片 | reshoot X-ray after repair
