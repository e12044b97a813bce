# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
4.1: 审图 图纸会审 改图 做不出来 | drawing change buildability modify approval
4.2: 详图 拆图 二次设计 工艺卡 | detailing workshop details method documents
4.3: 卷尺 钢尺 校准 送检 校验过期 | tape gauge calibration expired
4.4: 焊工证 上岗证 持证 无证 超项 | welder ticket certificate licence expired
4.5: 焊评 工艺试验 开焊条件 | PQR WPQR WPS
5.1.1: 钢板材质 牌号 钢号 原材料 | plate grade material selection
5.1.2: 高强螺栓 高栓 螺母垫片 | HSFG nut washer sets
5.1.3: 栓钉 抗剪钉 大头钉 | headed connector Nelson
5.1.4: 选焊丝 选焊条 焊剂 配套 | filler wire electrode matching selection
5.1.5: 油漆 防锈漆 油漆库 漆料 | paint primer product store
5.2.1: 材质单 质保书 来料检验 送检 复试 | mill cert MTC incoming retest
5.2.2: 组批 送检 取样频率 复试 吨数 | batch heat sampling tonnes retest
5.2.3: 色标 刷色 区分材质 防混料 | color code stripe grade identification
5.2.4: 麻点 凹坑 划伤 分层 重皮 | pitting scratch lamination plate surface
5.2.5: 焊条保管 焊丝存放 焊材库 领用发放 | electrode wire storage issue
5.2.6: 高栓 仓库 堆高 拆箱 露天放 | boxes stacking height warehouse kegs
5.2.7: 油漆 防锈漆 油漆库 漆料 | primer product store
6.1.1: 毛刺 割渣 清渣 打磨 毛边 | burr dross slag grind
table-1: 下料公差 下料尺寸 割短 长宽误差 | cut tolerance length width
6.1.2: 开坡口 剖口 钝边 坡口角度 | bevel preparation angle root face
6.2.1: 校平 整平 开平 平板机 轧向 纹路 | flatten leveller rolls plate grain orientation nesting
6.2.2: 割口 淬硬 硬化层 火切边 | hardened flame edge Vickers
6.2.3: 火焰切割 割板 割口开裂 火切 | CNC profiling burning flame oxy-fuel
table-2: 割纹 割口 缺口 割斜 光洁度 | roughness notch gouge squareness
6.2.4: 套料 割缝补偿 放量 排版 | nesting kerf shrinkage compensation
6.2.5: 放样 划线 画线 留量 | layout lofting scribing shrinkage allowance
6.2.6: 手割 割枪 割炬 风割 | manual torch gas burning freehand
table-3: 割纹 割痕 锯齿 手割不平 | torch serration ripple rough manual
6.2.7: 剪板机 剪口 披锋 掉角 | guillotine burr cropped chipped
6.3.1: 校直 调直 冷校 冬天 压痕 | press flatten winter temperature dent
6.3.2: 火工 烤火 火焰校正 水冷 火校 | flame heat torch quench water temperature
6.3.3: 校平 调直 不平度 弯曲度 公差 | flatness straightness bow tolerance
table-4: 校平 调直 不平度 弯曲度 公差 | flatness straightness bow tolerance
6.4.1: 折弯 压弯 卷板 压型 弯裂 | brake rolling cracked edge folding
6.4.2: 折弯半径 弯曲半径 热弯 煨弯 冬天 | inside radius temperature winter folding
6.4.3: 折弯 压型 槽形肋 闭口肋 开口尺寸 | trough stiffener rolled pressed tolerance
table-5: 折弯 压型 槽形肋 闭口肋 开口尺寸 | trough stiffener rolled pressed tolerance
6.5.1: 打孔 打眼 割孔 毛刺 冲眼 | drill punch burn burr roughness
6.5.2: 孔大 孔小 孔斜 椭圆 孔径公差 | oversize clearance size tolerance drilled
table-6: 孔大 孔小 孔斜 椭圆 孔径公差 | oversize clearance size tolerance drilled
6.5.3: 孔位 孔偏 眼距 打偏 孔间距 | pitch gauge position centres tolerance
table-7: 孔位 孔偏 眼距 打偏 孔间距 | pitch gauge position centres tolerance
7.1.1: 组对 对料 件号 装配准备 看图 | assembly piece marks drawing verify
7.1.2: 打磨 除锈 坡口两侧 组对 磨亮 | grind rust oil scale bright metal
7.1.3: 收弧板 引出板 引入板 起弧板 | extension pieces runoff end plates
7.1.4: 随焊试板 见证件 试板尺寸 带试板 | coupon witness size length width
7.2.1: 工装 胎具 胎模 拼装平台 | fixture assembly bed frame
7.2.2: 基准边 基准端 划线起点 对线 | reference edge end baseline
7.2.4: 组对公差 装配误差 肋距 筋板位置 | assembly tolerance stiffener spacing gap
table-8: 组对公差 装配误差 肋距 筋板位置 | assembly tolerance stiffener spacing gap
7.3.1: 总拼 胎具 反变形 预拱 | fixture precamber assembly bed
7.3.2: 总拼 长线法 节段数 | segments number round match-cast
7.3.3: 总拼 错口 梁宽 太阳晒 公差 | mismatch tolerance width height sunlight
table-9: 总拼 错口 梁宽 太阳晒 公差 | mismatch tolerance width height sunlight
8.1.1: 工艺卡 作业指导书 焊接参数 改参数 | WPS parameters instruction sheet
8.1.2: 下雨 冬天 天冷 潮湿 露天焊 | humidity cold weather rain outdoors
8.1.3: 乱打火 打弧 药皮 清渣 电弧擦伤 | stray strike slag spatter
8.1.4: 烘焊条 烘焙 受潮 二氧化碳 焊丝生锈 | baking electrode flux damp purity
8.1.5: 层间温度 焊前加热 烤板 加热宽度 | heating width temperature measuring point
8.2.1: 点焊 点固 焊点长度 点焊间距 | tacking length pitch leg
8.2.2: 点焊 焊点裂了 崩开 重点 | cracked broken tacking redo
8.3.1: 收弧 引弧板 引出长度 打火 | run-on run-off tab strike
8.3.2: 药皮 清渣 渣壳 打渣 | deslag flux crust distance SAW
8.3.3: 中途停焊 停电 接弧 焊缝接头 | restart stop tie-in overlap
8.3.4: 陶瓷衬垫 陶瓷垫 背垫 打底 | one-sided root strip tile
8.4.1: 栓钉 螺柱焊 焊评 试打 | shear connector PQR WPS
8.4.2: 栓钉 磁环 陶瓷圈 潮湿 打磨 | shear connector damp ceramic bake rust
8.4.3: 栓钉 试打 试钉 开班 打弯 | shear connector preproduction daily bend
8.4.4: 栓钉 打钉 下雨 冬天 天冷 | shear connector wet cold humidity gun
8.5.1: 引弧板 熄弧板 敲掉 割除 锤掉 | run-off knock hammer cut grind
8.5.2: 焊缝太高 打磨 焊肉过大 加强高 | excess reinforcement cap dress
8.5.3: 咬肉 焊肉不够 焊角小 加焊 | undersized fillet build up touch-up
8.5.4: 碳刨 挖补 刨开 打磨 | arc air gouging excavate grind
8.5.5: 焊缝开裂 刨裂纹 挖补 裂缝 | gouge excavate beyond tip
8.5.6: 刨槽 过渡坡 挖补 缓坡 | taper slope groove ends SAW
8.5.7: 返工 三次返修 反复修 复检 | rework repeated third attempt limit
8.5.8: 栓钉 焊脚不满 缺肉 重打 | shear connector incomplete flash collar
8.5.9: 栓钉 焊脚不满 缺肉 返修 | shear connector incomplete flash manual
8.5.10: 打磨方向 磨纹 砂轮 顺纹 | grinder marks scratches parallel stress
9.1.1: 目测 咬肉 砂眼 表面气孔 焊缝成型 | visual porosity undercut reinforcement VT
table-10: 目测 咬肉 砂眼 表面气孔 焊缝成型 | visual porosity undercut reinforcement VT
9.1.2: 目测 刚焊完 放凉 冷却 | cool hot weld wait VT
9.2.1: 探伤时间 等待 延迟裂纹 | NDT delay waiting hours ultrasonic
9.2.2: 探伤比例 抽检 拍片 一级焊缝 二级焊缝 | NDT percentage UT RT sampling
table-11: 探伤比例 抽检 拍片 一级焊缝 二级焊缝 | NDT percentage UT RT sampling
9.2.3: 超探 探伤评级 超声检测 | UT DAC acceptance scanning
table-12: DAC曲线 判废线 定量线 超探 | DAC UT reference level gain
table-13: 超探 评级 允许长度 超标 判废 | UT acceptance defect length reject
9.2.4: 拍片 底片 评片 X光 | X-ray film class
9.2.5: 磁探 表面探伤 表面裂纹 | MPI surface crack
9.2.6: 扩检 探伤不过 补拍 加探 拍片 | NDT rejected additional X-ray ultrasonic
9.2.7: 结果不一致 拍片不过 结论矛盾 | conflicting results disagree ultrasonic X-ray
9.3.1: 随焊试板 见证件 试板频次 | coupon witness frequency quantity
9.3.2: 随焊试板 见证件 力学试验 熔深 | coupon tensile bend Charpy penetration
9.3.3: 随焊试板 没过 重做 试件失败 | coupon rejected retest cause
9.4.1: 栓钉 焊脚饱满 焊环 目测 | shear connector flash collar visual
9.4.2: 栓钉 打弯 敲弯 抽查比例 | shear connector hammer percentage crack
10.1: 冷校 顶弯 千斤顶 调直 冬天 | jacking press temperature winter
10.2: 火工 烤火 火焰校正 火校 重复烤 | flame heat torch temperature reheating
10.3: 压痕 锤印 校正 压伤 | dent hammer marks damage
10.4: 校平 波浪 翘曲 不平度 公差 | flatness waviness distortion tolerance
table-14: 校平 波浪 翘曲 不平度 公差 | flatness waviness distortion tolerance
10.5: 校正 焊后变形 侧弯 梁宽 公差 | distortion tolerance sweep crossfall
table-15: 校正 焊后变形 侧弯 梁宽 公差 | distortion tolerance sweep crossfall
11.1: 总拼 胎具 工装 支墩 | fixture bed stiffness foundation
11.2: 母段 留段 轮次 总拼 | number carry over progressive preassembly
11.3: 打架 相碰 扳手空间 拧不到 | interference fouling wrench access
11.4: 过孔率 通规 错孔 穿孔率 对孔 | go gauge alignment misaligned
11.5: 对位件 定位耳板 临时耳板 工地对位 | alignment lugs cleats keepers
11.6: 刨平顶紧 贴合率 接触面 缝隙 | feeler gap fitted stiffener milled
11.7: 太阳晒 夜间测量 早晚 热胀冷缩 | sun night survey thermal
table-16: 预拼公差 试拼 侧弯 总长误差 | preassembly tolerance sweep length
12.1.1: 油漆配套 防腐体系 刷漆 | paint specification corrosion protection
12.1.2: 摩擦面 防滑漆 喷铝厚度 | friction zinc silicate aluminium thickness
12.1.3: 摩擦面 封闭漆 交界处 补漆 | sealer friction transition primer
12.2.1: 车间底漆 打砂 预涂 保养漆 | shop primer shot blast prefabrication
12.2.2: 打砂 冲砂 清洁度 锚纹 | grit blast cleanliness roughness
12.2.3: 甲方要求 打砂等级 锚纹 | client blast grade roughness
12.2.4: 摩擦面 打砂 喷砂 锚纹 | friction blast roughness profile
12.2.5: 倒角 倒棱 锐边 R角 | sharp corner chamfer radius arris
12.2.6: 热镀锌 酸洗 浸锌 除油 | hot-dip zinc pickling galvanizing
12.3.1: 刷漆 喷漆 下雨 冬天 结露 | painting weather humidity rain cold
12.3.2: 复涂 重涂 拉毛 | overcoat recoat window sanding
12.3.3: 热喷涂 打砂后 电弧喷涂 隔夜 | thermal spray metallizing after blasting TSA
12.3.4: 高栓 除油 脱脂 刷漆 | degrease lubricant nuts painting
12.3.5: 补漆 掉漆 碰伤 划伤 | touch-up scratched chipped paint
12.4.1: 流坠 针孔 色差 橘皮 漏喷 | runs sags blister pinhole peeling
12.4.2: 喷铝 喷锌 起泡 脱落 | aluminium zinc blister flaking thermal
12.4.3: 漆膜仪 测漆厚 油漆厚度 | DFT paint gauge dry
12.4.4: 油漆厚度 漆膜偏薄 双九零 测厚 | DFT paint readings spot thin
12.4.5: 漆太薄 补喷 厚度不够 补漆 | low DFT thin paint recoat
12.5.1: 摩擦试板 摩擦系数 组批 试片 | friction coefficient coupons batch sets
12.5.2: 摩擦系数 防滑系数 摩擦试验 | friction coefficient minimum faying
13.4: 出厂尺寸 公差 外形误差 终检 | tolerance final size diagonal
table-17: 出厂尺寸 公差 外形误差 终检 | tolerance final size diagonal
13.5: 交工资料 随车资料 竣工资料 质保资料 | handover paperwork dossier certificates
13.6: 摩擦试板 随车 发货 摩擦系数 | friction coupons ship delivery
14.1: 打包 发货 漆未干 防碰伤 | wrapping shipping wet paint damage
14.2: U肋 封口 堵头 进水 | cap seal ends water trough
14.3: 堆场 地基 下陷 积水 | laydown ground settlement drainage
14.4: 驳船 翻船 稳性 水运 | barge overturning capsize safety factor
15.1.1: 对口 调梁 精调 先后 支架 | alignment sequence deck crane falsework
15.1.2: 码板 打马 卡板 过冲 | dogs strongback drift pins clamp
15.2.1: 匹配件 对拉 吊梁 | connectors tighten main cable profile
15.2.2: 环缝 缝宽 高差 对口 | root opening elevation joint adjust
15.2.3: 码板 打马 对口 先后 | dogs strongback alignment sequence
15.3.1: 环缝 环口 先焊 工地焊 | site girth joint order symmetric
15.3.3: 嵌补段 U肋接头 补段 先后 | closure insert splice trough sequence
15.3.4: 先焊后栓 栓焊混合 高栓 紧固 | bolts after welding torque sequence
A.1.2: 焊评 同材质 代用 试验用料 | PQR same material production
A.1.3: 焊评 重做焊评 换焊丝 覆盖 改参数 | PQR essential variables change requalification
A.2.1: 焊评 选料 拘束 试件材质 | PQR carbon equivalent restraint base
A.2.2: 焊评 覆盖范围 适用厚度 替代 | PQR coverage coupon
A.2.3: 焊评 焊角 丁字接头 板厚搭配 | PQR leg size tee coupon
A.2.4: 焊评 试件尺寸 试板下料 | PQR coupon size minimum
A.3.2: 焊评 试件探伤 超探 | PQR UT coupon NDT
A.3.3: 焊评 切样 取样位置 校平 | PQR sampling location coupon
A.3.4: 焊评 夏比 丁字接头 缺口位置 | PQR Charpy notch location
A.3.5: 焊评 试样个数 理化试验 送检项目 | PQR tensile bend Charpy hardness
table-A.1: 焊评 试样个数 理化试验 送检项目 | PQR tensile bend Charpy hardness
A.3.6: 焊评 复试 冲击不够 弯裂 合格线 | PQR retest Charpy tensile bend
A.3.7: 焊评 金相 腐蚀 宽深比 | PQR section width depth ratio
A.3.8: 异种钢 不同牌号 高低强度 焊评 | dissimilar grades weaker PQR
A.4: 焊评报告 焊评资料 填写内容 | PQR WPQR record documentation
