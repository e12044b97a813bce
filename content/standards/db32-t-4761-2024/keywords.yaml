# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
5.1: 审图 图纸会审 改图 做不出来 | drawing change buildability modify approval
5.2: 详图 拆图 二次设计 工艺卡 | detailing workshop details method documents
5.3: 溯源 质量台账 过程记录 签认 | QA QC tracking sign-off
5.4: 卷尺 钢尺 校准 送检 校验过期 | tape gauge calibration expired
5.5: 首件验收 样板件 试制 量产 | prototype first-off sample mass production
5.6: 通用件 调换 完工自检 同型号 | swap identical pieces completion check
5.7: 探伤工 探伤员 持证 资格证 | NDT technician operator certificate qualification
6.1.1: 钢板材质 牌号 钢号 原材料 | plate grade material selection
6.1.2: 选焊丝 选焊条 焊剂 配套 | filler wire electrode matching selection
6.1.3: 栓钉 抗剪钉 大头钉 | headed connector Nelson
6.1.4: 油漆 防锈漆 油漆库 漆料 | paint primer product store
6.2.1: 材质单 质保书 来料检验 送检 复试 | mill cert MTC incoming retest
6.2.2: 色标 刷色 区分材质 防混料 | color code stripe grade identification
6.2.3: 麻点 凹坑 划伤 分层 重皮 | pitting scratch lamination plate surface
6.2.4: 焊条保管 焊丝存放 焊材库 领用发放 | electrode wire storage issue
7.1.1: 校平 整平 开平 平板机 | flatten leveller rolls plate
7.1.2: 割口 淬硬 硬化层 火切边 | hardened flame edge Vickers
7.1.3: 火焰切割 割板 割口开裂 火切 | CNC profiling burning flame oxy-fuel
table-1: 割纹 割口 缺口 割斜 光洁度 | roughness notch gouge squareness
7.1.4: 放样 划线 画线 留量 | layout lofting scribing shrinkage allowance
7.1.5: 手割 割枪 割炬 风割 | manual torch gas burning freehand
table-2: 割纹 割痕 锯齿 手割不平 | torch serration ripple rough manual
7.1.6: 剪板机 剪口 披锋 掉角 | guillotine burr cropped chipped
7.1.7: 割伤 豁口 割坑 切割缺口 | notch blowout nick cut edge
7.2.1: 校直 调直 冷校 冬天 压痕 | press flatten winter temperature dent
7.2.2: 火工 烤火 火焰校正 水冷 火校 | flame heat torch quench water temperature
7.2.3: 校平 调直 不平度 弯曲度 公差 | flatness straightness bow tolerance
table-3: 校平 调直 不平度 弯曲度 公差 | flatness straightness bow tolerance
7.3.1: 折弯 压弯 卷板 压型 弯裂 | brake rolling cracked edge folding
7.3.2: 折弯半径 弯曲半径 热弯 煨弯 冬天 | inside radius temperature winter folding
7.4.1: 毛刺 割渣 清渣 打磨 毛边 | burr dross slag grind
7.4.2: 开坡口 剖口 钝边 坡口角度 | bevel preparation angle root face
7.5: 下料公差 下料尺寸 割短 长宽误差 | cut size tolerance length width
table-4: 下料公差 下料尺寸 割短 长宽误差 | cut tolerance length width
7.6.1: 打孔 打眼 割孔 毛刺 冲眼 | drill punch burn burr roughness
7.6.2: 孔大 孔小 孔斜 椭圆 孔径公差 | oversize clearance size tolerance drilled
table-5: 孔大 孔小 孔斜 椭圆 孔径公差 | oversize clearance size tolerance drilled
7.6.3: 孔位 孔偏 眼距 打偏 孔间距 | pitch gauge position centres tolerance
table-6: 孔位 孔偏 眼距 打偏 孔间距 | pitch gauge position centres tolerance
7.6.4: 首检 换钻模 头一件 打孔 | new jig template drilling inspector
8.1.1: 拼板 接板 拼缝 十字缝 最短拼接 | minimum length offset butt joint location
8.1.2: 组对 对料 件号 装配准备 看图 | assembly piece marks drawing verify
8.1.3: 打磨 除锈 坡口两侧 组对 磨亮 | grind rust oil scale bright metal
8.1.4: 过冲 定位销 胎具 组对 首检 | fixture locating holes assembly dowel
8.1.5: 收弧板 引出板 引入板 起弧板 | extension pieces runoff end plates
8.1.6: 随焊试板 见证件 试板尺寸 带试板 | coupon witness size length width
8.1.7: 错口 错台 组对缝隙 装配公差 | mismatch hi-lo root gap tolerance
table-7: 错口 错台 组对缝隙 装配公差 | mismatch hi-lo root gap tolerance
8.2.1: 工装 胎具 胎模 拼装平台 | fixture assembly bed frame
8.2.2: 基准边 基准端 划线起点 对线 | reference edge end baseline
8.2.3: 组对公差 装配误差 肋距 筋板位置 | assembly tolerance stiffener spacing gap
table-8: 组对公差 装配误差 肋距 筋板位置 | assembly tolerance stiffener spacing gap
8.3: 横撑 横向联结 组对公差 装配误差 | cross bracing assembly tolerance height
table-9: 横撑 横向联结 组对公差 装配误差 | cross bracing assembly tolerance height
9.1.1: 焊评 工艺试验 开焊条件 | PQR WPQR WPS
9.1.2: 烘焊条 烘焙 受潮 二氧化碳 焊丝生锈 | baking electrode flux damp purity
9.1.3: 层间温度 焊前加热 烤板 加热宽度 | heating width measuring point
9.1.4: 乱打火 打弧 药皮 清渣 电弧擦伤 | stray strike slag spatter
9.1.5: 下雨 冬天 天冷 潮湿 露天焊 | humidity cold weather rain outdoors
9.1.6: 施焊台账 焊接日志 追溯 填表 | log traceability welder identity
9.2.1: 点焊 点固 焊条 焊丝 | tack electrode wire WPS
9.2.2: 点焊 点固 焊点长度 点焊间距 | tacking length pitch leg
9.2.3: 点焊 焊点裂了 崩开 重点 | cracked broken tacking redo
9.3.1: 收弧 引弧板 引出长度 打火 | run-on run-off tab strike
9.3.2: 药皮 清渣 渣壳 打渣 | deslag flux crust distance SAW
9.3.3: 中途停焊 停电 接弧 焊缝接头 | restart stop tie-in overlap
9.3.4: 陶瓷衬垫 陶瓷垫 背垫 打底 | one-sided root strip tile
9.4.1: 栓钉 螺柱焊 焊评 试打 | shear connector PQR WPS
9.4.2: 栓钉 磁环 陶瓷圈 潮湿 打磨 | shear connector damp ceramic bake rust
9.4.3: 栓钉 试打 试钉 开班 打弯 | shear connector preproduction daily bend
9.4.4: 栓钉 打钉 下雨 冬天 天冷 | shear connector wet cold humidity gun
9.5.1: 引弧板 熄弧板 敲掉 割除 锤掉 | run-off knock hammer cut grind
9.5.2: 焊缝太高 打磨 焊肉过大 加强高 | excess reinforcement cap dress
9.5.3: 咬肉 焊肉不够 焊角小 加焊 | undersized fillet build up touch-up
9.5.4: 碳刨 挖补 刨开 打磨 | arc air gouging excavate grind
9.5.5: 焊缝开裂 刨裂纹 挖补 裂缝 | gouge excavate beyond tip
9.5.6: 刨槽 过渡坡 挖补 缓坡 | taper slope groove ends SAW
9.5.7: 修补加热 返工 提高温度 烤板 | rework heating temperature higher
9.5.8: 返工 三次返修 反复修 复检 | rework repeated third attempt limit
10.1.1: 目测 咬肉 砂眼 表面气孔 焊缝成型 | visual porosity undercut reinforcement VT
table-10: 目测 咬肉 砂眼 表面气孔 焊缝成型 | visual porosity undercut reinforcement VT
10.1.2: 随焊试板 见证件 目测 成型 | coupon witness visual VT
10.1.3: 船型焊 焊喉 磨平 喉厚 | gravity flush grinding reduction SAW
10.2.1: 熔深 焊喉 喉厚 部分熔透 | penetration depth PJP corner weld
10.2.2: 探伤时间 等待 延迟裂纹 | NDT delay waiting hours ultrasonic
table-11: 探伤比例 抽检 拍片 一级焊缝 二级焊缝 | NDT percentage UT RT sampling
10.2.3: 扩检 探伤不过 补拍 加探 拍片 | NDT rejected additional X-ray ultrasonic
10.3.1: U肋 开班试焊 试件 闭口肋 | U-rib trough coupon partial penetration
10.3.2: U肋 切片 切样 金相 | U-rib macro section coupon
10.3.3: U肋 试焊频次 开班 | U-rib daily weekly coupon
10.3.4: U肋 熔透率 切片 焊透深度 | U-rib fusion depth etch percentage
table-12: U肋 熔透率 切片 焊透深度 | U-rib fusion depth etch percentage
10.4.1: 随焊试板 见证件 试板频次 | coupon witness frequency quantity
table-13: 随焊试板 见证件 试板频次 | coupon witness frequency quantity
10.4.2: 随焊试板 异地焊 现场试板 代焊 | coupon separately site location
10.4.3: 随焊试板 没过 重做 试件失败 | coupon rejected retest cause
10.5.1: U肋 解剖 切开检查 熔透率 | U-rib destructive sectioning deck
10.5.2: 解剖 抽样 选板 甲方 | destructive sample selection owner supervisor
10.5.3: U肋 解剖 切片 切样 | U-rib destructive samples cut location
10.5.4: 解剖 整批报废 复检 组批 | destructive batch rejected resample
10.5.5: U肋 熔透率 烧穿 切片 | U-rib burn-through melt-through depth percentage
10.5.6: 换焊机 大修 设备故障 重新解剖 | new machine breakdown overhaul retest
10.6.1: 栓钉 试打 试钉 开班 打弯 | shear connector preproduction daily bend
10.6.2: 栓钉 打弯 敲弯 抽查比例 | shear connector hammer percentage crack
10.6.3: 栓钉 焊脚不满 缺肉 返修 | shear connector incomplete flash manual
10.7.1: 超声冲击 消应力 焊趾处理 抗疲劳 | ultrasonic impact UIT HFMI toe fatigue
10.7.2: 超声冲击 旁站 见证 验收 | ultrasonic impact witness supervisor
11.1.1: 压痕 锤印 校正 压伤 | dent hammer marks damage
11.1.2: 冷校 顶弯 千斤顶 调直 冬天 | jacking press temperature winter
11.1.3: 火工 烤火 火焰校正 火校 重复烤 | flame heat torch temperature reheating
11.2: 校平 波浪 翘曲 不平度 公差 | flatness waviness distortion tolerance
table-14: 校平 波浪 翘曲 公差 | flatness waviness distortion tolerance
11.3: 校直 侧弯 扭转 拧劲 公差 | twist sweep bow camber tolerance
table-15: 校直 侧弯 扭转 拧劲 公差 | twist sweep bow camber tolerance
12.1.1: 上胎条件 总拼 未检构件 预拼 | unchecked pieces prerequisite preassembly
12.1.2: 总拼场 地基 吊车 地面硬化 | ground crane space level
12.1.3: 沉降 支墩 地基下陷 | settlement sinking trestle
12.1.4: 母段 留段 轮次 总拼 | number carry over progressive preassembly
12.1.5: 过冲 临时螺栓 销钉比例 安装螺栓 | temporary service percentage dowel
12.1.6: 打架 扳手空间 拧不到 | interference fouling wrench access
12.1.7: 过孔率 通规 错孔 穿孔率 对孔 | go gauge alignment misaligned pass
12.1.8: 刨平顶紧 贴合率 接触面 缝隙 | feeler gap fitted stiffener milled
12.1.9: 太阳晒 夜间测量 早晚 热胀冷缩 | sun night survey thermal
12.2.1: 马凳 支墩 抄平 强行组对 | trestle level unrestrained forced
12.2.2: 平面拼装 主桁片 侧弯 起拱 公差 | tolerance camber diagonal sweep depth
table-16: 平面拼装 主桁片 侧弯 起拱 公差 | tolerance camber diagonal sweep depth
12.3.1: 总拼 胎具 工装 支墩 | fixture bed stiffness foundation
12.3.2: 松马板 解马 脱胎 自由状态 | release clamps dogs unrestrained
12.3.3: 总拼 错口 标高 公差 | tolerance mismatch level width
table-17: 总拼 错口 标高 公差 | tolerance mismatch level width
12.4.1: 总拼 胎具 工装 支墩 | fixture bed stiffness foundation
12.4.2: 对位件 定位耳板 临时耳板 工地对位 | alignment lugs cleats keepers
12.4.3: 组对报验 焊前报检 总拼 复尺 | fit-up check hold point assembly
table-18: 总拼 错口 侧弯 公差 | tolerance mismatch sweep assembly
13.1: 预拼 试拼 验证图纸 | preassembly verify drawings tooling
13.2.1: 预拼 试拼 量产 换工装 | preassembly first batch representative tooling
13.2.2: 预拼 试拼 量产 换工装 | preassembly first batch representative tooling
13.2.3: 上胎条件 总拼 未检构件 预拼 | unchecked pieces prerequisite preassembly
13.2.4: 总拼场 地基 吊车 地面硬化 | ground crane space level
13.2.5: 马凳 支墩 抄平 强行组对 | trestle level unrestrained forced
13.2.6: 过冲 临时螺栓 销钉比例 安装螺栓 | temporary service percentage dowel
13.2.7: 打架 扳手空间 拧不到 | interference fouling wrench access
13.2.8: 过孔率 通规 错孔 穿孔率 对孔 | go gauge alignment misaligned pass
13.2.9: 刨平顶紧 贴合率 接触面 缝隙 | feeler gap fitted stiffener milled
13.2.10: 太阳晒 夜间测量 早晚 热胀冷缩 | sun night survey thermal
13.2.11: 预拼公差 试拼 侧弯 总长误差 | preassembly tolerance sweep length
table-19: 预拼公差 试拼 侧弯 总长误差 | preassembly tolerance sweep length
table-20: 预拼公差 试拼 侧弯 总长误差 | preassembly tolerance sweep length
13.2.12: 预拼报告 试拼验收 量产 | preassembly report sign-off production
14.1.1: 油漆配套 防腐体系 刷漆 | paint specification corrosion protection
14.1.2: 试喷 试涂 油漆样板 | paint test patch sample
14.1.3: 油漆工 喷砂工 上岗证 | painter blaster certificate training
14.1.4: 喷枪 喷涂机 空压机 | spray gun compressor painting
14.1.5: 倒角 倒棱 锐边 R角 | sharp corner chamfer radius arris
14.1.6: 喷号 写编号 构件号 标记 | piece mark stencil label paint
14.2.1: 车间底漆 打砂 预涂 保养漆 | shop primer shot blast prefabrication
14.2.2: 打砂 冲砂 清洁度 锚纹 | grit blast cleanliness roughness
14.2.3: 甲方要求 打砂等级 锚纹 | client blast grade roughness
14.2.4: 摩擦面 打砂 喷砂 锚纹 | friction blast roughness profile
14.2.5: 焊豆 倒角 漆前处理 | spatter sharp edges grind undercut
14.2.6: 热镀锌 酸洗 浸锌 除油 | hot-dip zinc pickling galvanizing
14.3.1: 刷漆 喷漆 下雨 冬天 结露 | painting weather humidity rain cold
14.3.2: 热喷涂 打砂后 电弧喷涂 隔夜 | thermal spray metallizing after blasting TSA
14.3.3: 高栓 除油 脱脂 刷漆 | degrease lubricant nuts painting
14.3.4: 补漆 掉漆 碰伤 划伤 | touch-up scratched chipped paint
14.4.1: 流坠 针孔 色差 橘皮 漏喷 | runs sags blister pinhole peeling
14.4.2: 喷铝 喷锌 起泡 脱落 | aluminium zinc blister flaking thermal
14.4.3: 漆膜仪 测漆厚 油漆厚度 | DFT paint gauge dry
14.4.4: 油漆厚度 漆膜偏薄 双九零 测厚 | DFT paint readings spot thin
14.4.5: 漆太薄 补喷 厚度不够 补漆 | low DFT thin paint recoat
14.5.1: 摩擦试板 摩擦系数 组批 试片 | friction coefficient coupons batch sets
14.5.2: 散装 摩擦试板 高栓 组批 | friction coupons batch bolt quantity
14.5.3: 摩擦系数 防滑系数 摩擦试验 | friction coefficient minimum faying
14.5.4: 放久了 有效期 半年 超期 | friction expired months retest
15.3: 弦杆验收 出厂尺寸 公差 腹杆 | chord diagonal tolerance final length
table-21: 弦杆验收 出厂尺寸 公差 腹杆 | chord diagonal tolerance final length
15.4: 横撑 出厂尺寸 公差 验收 | cross bracing tolerance final
table-22: 横撑 出厂尺寸 公差 验收 | cross bracing tolerance final
15.5: 桁架片 出厂尺寸 公差 验收 | panel tolerance final depth
table-23: 桁架片 出厂尺寸 公差 验收 | panel tolerance final depth
15.6: 正交异性板 出厂尺寸 公差 验收 | orthotropic tolerance final flatness
table-24: 正交异性板 出厂尺寸 公差 验收 | orthotropic tolerance final flatness
15.7: 出厂尺寸 公差 外形误差 终检 | tolerance final size diagonal
table-25: 出厂尺寸 公差 外形误差 终检 | tolerance final size diagonal
15.8: 交工资料 随车资料 竣工资料 质保资料 | handover paperwork dossier certificates
15.9: 算量 吨位 结算 扣孔 理论重量 | tonnage payment mass deduction
15.10: 摩擦试板 随车 发货 摩擦系数 | friction coupons ship delivery
16.1.1: 打包 发货 漆未干 防碰伤 | wrapping shipping wet paint damage
16.1.2: 连接板 小件 木箱 托盘 打包 | splice plates small parts boxes
16.1.3: 带板发货 随件 临时螺栓 | shipping loose attached splice plates
16.2.1: 堆场 地基 下陷 积水 | laydown ground settlement drainage
16.2.2: 堆码 防倒 摆放 | sorting toppling stable piles
16.2.3: 垫木 支墩 压弯 垫点 | dunnage bearers sag self-weight
16.2.4: 摞放 堆高 垫木 层数 | dunnage packers height aligned
16.2.5: 通道 堆放间距 挂钩 | aisle access rigger gap
16.3.1: 捆绑 封车 护角 勒伤 | tie-down sea fastening softeners rope
16.3.2: 耳板 碰弯 磕碰 外伸件 | cleats brackets bent damage transport
A.1.1: 组批 送检 取样频率 复试 吨数 | batch heat sampling tonnes retest
A.1.2: 栓钉 组批 送检 复试 | shear connector batch sampling
A.1.3: 焊丝 焊条 送检 复试 | wire electrode batch sampling
A.1.4: 油漆 送检 复试 每批 | batch sampling retest primer
A.2.1: 钢板复试 化验 送检项目 材质单 | chemistry tensile Charpy mill certificate
A.2.2: 焊材复试 化验 送检项目 | wire electrode flux chemistry retest
A.2.3: 栓钉复试 化验 送检项目 | connector chemistry tensile retest
A.2.4: 油漆复试 固含量 送检项目 | primer solids drying retest
A.3.1: 复试结果 判定 合格依据 | retest result criteria acceptance
A.3.2: 复试结果 判定 合格依据 | retest criteria acceptance
A.3.3: 复试不过 加倍取样 退货 | failed heat resample reject batch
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
C.3.2: 焊评 试件探伤 超探 | PQR UT coupon NDT
C.3.3: 焊评 切样 取样位置 校平 | PQR sampling location coupon
C.3.4: 焊评 试样个数 理化试验 送检项目 | PQR tensile bend Charpy hardness
table-C.4: 焊评 试样个数 理化试验 送检项目 | PQR tensile bend Charpy hardness
C.3.5: 焊评 复试 冲击不够 弯裂 合格线 | PQR retest Charpy tensile bend
table-C.5: 夏比 冲击值 韧性 焦耳 | Charpy toughness joules temperature
C.3.6: 焊评 金相 腐蚀 宽深比 | PQR section width depth ratio
C.4: 焊评报告 焊评资料 填写内容 | PQR WPQR record documentation
D.1.1: 栓钉焊评 试验材料 选料 | shear connector PQR material
D.1.2: 栓钉焊评 试验材料 选料 | shear connector PQR material
D.1.3: 磁环 陶瓷圈 栓钉 | arc shield ring stud
D.1.4: 栓钉焊评 换焊机 换规格 | stud PQR essential variables change
D.2.1: 栓钉焊评 电流 焊接时间 | stud current time log
D.2.3: 栓钉焊评 试件个数 试打 | PQR specimens quantity
D.3.1: 栓钉焊评 打弯 敲弯 开裂 | stud hammer crack PQR
D.3.2: 栓钉焊评 拉拔 拉断 断口位置 | stud pull fracture PQR
D.4: 栓钉焊评 焊评资料 填写内容 | stud PQR record documentation
E.2: DAC曲线 判废线 定量线 超探 | DAC UT reference level gain
table-E.1: DAC曲线 判废线 定量线 超探 | DAC UT reference level gain
E.3.1: 超探 疑似裂纹 回波 定性 | UT suspected crack echo probe
E.3.2: 超探 点状缺陷 测长 小缺陷 | UT small sizing echo
E.3.3: 超探 挨得近 缺陷间距 累加 | UT adjacent spacing merge
E.4: 超探 评级 允许长度 超标 判废 | UT acceptance defect length reject
table-E.2: 超探 评级 允许长度 超标 判废 | UT acceptance defect length reject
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
G.2: 摩擦试板 摩擦系数 组批 试片 | friction coefficient coupons batch sets
G.3: 摩擦试验 拉滑 摩擦系数 做法 | friction slip load procedure strain gauge
table-G.1: 摩擦试板 试板尺寸 板宽 | friction coupon size bolt diameter
G.4: 摩擦系数 公式 算法 | friction coefficient formula preload
G.5: 摩擦系数 防滑系数 摩擦试验 | friction coefficient minimum faying
