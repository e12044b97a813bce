# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
4.1: 改图 图纸冲突 私自修改 按图施工 | drawing change conflict precedence approval
4.2: 材质单 质保书 来料验收 进场复试 | mill cert delivery retest imported
4.4: 新工艺 没做过 先试做 | novel unproven process trial
table-1: 钢号 用料 管材标准 | material grade specification pipe
5.2: 法兰用料 厚板夹层 层状撕裂 板材探伤 | lamination lamellar tearing through-thickness ultrasonic
5.3: 螺丝 螺帽 防盗帽 爬钉 | step bolt locknut anti-theft washer
5.6: 来源可查 材料跟踪 炉批号 台账 | tracking heat number origin records
6.1.1: 放大样 拆图 深化 打架 | lofting detailing clash shrinkage allowance
6.1.2: 排气孔 漏锌孔 封闭空腔 锌锅爆炸 | sealed cavity hollow explosion rat hole
6.1.3: 筋板倒角 肋板剪角 三缝交汇 | snipe cope rib crossing welds
6.1.4: 包角焊 圆弧缺口 倒角尺寸 | snipe cope wrap around seal weld
6.1.5: 贴不严 翘缝 开豁口 掰角 | open close angle notch hot bend
6.1.6: 骑焊缝 顶到焊肉 杆头留空 | clearance foul overlap gusset
6.1.7: 腰孔 长圆孔 椭圆孔 | oblong elongated ladder walkway
6.1.8: 样杆 模板误差 号料精度 | pattern accuracy marking out
6.1.9: 法兰方位 装反 朝向标注 | direction clocking shop drawing
table-2: 下料误差 切短了 切长了 尺寸公差 | cut length width tolerance short
table-3: 切斜了 板边不垂直 切口歪 | squareness slanted cut tolerance
table-4: 管口切斜 马蹄口 管头不齐 | pipe end squareness slanted tolerance
table-5: 刨根 铲棱 包钢 坡口误差 | backing off bevel root face tolerance
6.2.2: 剪板机 气割 火焰下料 锯床 | guillotine saw plasma torch CNC
table-6: 冬天冲孔 天冷剪板 冲床 冲眼 | guillotine crop winter weather limit
6.2.3: 割口 挂渣 崩边 氧化渣 | dross burr notch rough edge
6.2.4: 管头开口 插板槽 割槽 手把割 | pipe notch knife plate torch
6.2.5: 槽开偏 过切 避开焊缝 | overcut seam off-centre notch
table-7: 槽开宽了 槽开歪 槽深误差 | pipe notch width depth tolerance
6.2.6: 煨弯 火曲 烧红 压槽形板 | hot forming heat temperature cooling
table-8: 折弯 天冷压弯 最小内径 | press brake radius winter temperature
6.2.7: 折弯开裂 煨弯 先磨边 | prevent cracking deburr press brake
6.2.8: 起皱 压痕 折弯裂口 孔跑位 | wrinkle crack scratch die mark
6.2.9: 打眼 冲眼 气割孔 钻床 | drill punch burn torch conductor attachment
6.2.10: 孔口飞边 披锋 冲塌 | burr dishing punched deburr
table-9: 孔偏 孔打大 眼距 孔不圆 | oversize pitch gauge edge distance tolerance
6.2.11: 堵孔 塞焊 打错眼 焊上重钻 | plug misdrilled wrong hole fill slot
6.3.1: 冷校 调直 顶直 冬天校正 | press bent leg winter freezing
6.3.2: 火工校正 烤火 先做试验 | flame heat trial procedure
6.3.3: 火焰校正 烤红 浇水 测温枪 | flame quench water cooling infrared
6.3.4: 锤印 压坑 校直伤痕 | dent hammer mark scratch
6.3.5: 再烤一遍 二次加热 反复烤火 | flame again twice same spot
6.3.6: 镀后校直 压坏镀层 调直掉锌 | zinc damage bent press
6.4.1: 胎架 组对平台 点焊 拼装模具 | jig bench datum pipe assembly
6.4.2: 环板 节点板 加强环 留缝 | collar stiffening gap jig
6.4.3: 套法兰 插进深度 承插 高颈法兰 | pipe insertion depth socket slip-on
6.4.4: 缝太大 塞钢筋 垫焊条 夹铁条 | slugging filler rod packing wide
6.4.5: 强行组对 料长了 硬顶 现割 | force oversize trim assembly
table-10: 法兰歪 错口 节点板偏 拼装误差 | flange tilt rotation mismatch gusset tolerance
7.1.1.1: 手把焊 二保焊 埋弧焊 | welding method stick MIG selection
7.1.1.2: 新钢种 焊评 第一次焊 | PQR procedure qualification new grade
7.1.2.1: 焊工证 上岗证 探伤证 无证 | welder ticket licence NDT operator
7.1.2.2: 质检员 工作年限 从业经历 | QC experience years training
7.1.2.3: 超项 证不对项 越级施焊 | welder ticket range position
7.1.3.1: 焊接策划 施焊方案 专项方案 | method statement project special structure
7.1.3.2: 作业指导 焊接规程 参数卡 | WPS work instruction parameters
7.1.3.3: 退火工艺 焊后回火 作业指导 | PWHT annealing instruction
7.1.3.4: 焊缝编号 焊接台账 责任到人 | weld map log unique number traceability
7.1.4.1: 焊条库 焊丝发放 领料台账 | electrode store issue return records
table-11: 保护气 气体纯度 混合气 氩气 | shielding purity argon mix
7.1.4.3: 烤焊条 烘箱 返潮 碱性焊条 | rod oven quiver damp rebake flux
7.1.4.4: 异种钢 配焊条 选焊丝 低匹配 | dissimilar filler electrode matching strength
7.1.5.1: 电焊机 电流表 校表 检修 | welding machine ammeter calibration service
7.1.5.2: 焊缝尺 探伤仪 送检 校验 | gauge calibration flaw detector
7.2.1: 图纸没标 环缝级别 焊缝分级 | default class girth unspecified drawing
7.2.2: 直缝方向 管缝朝外 焊缝摆放 | pipe weld direction facing outward
7.2.3: 十字缝 焊缝扎堆 叠焊 | intersecting cruciform congested seams
7.2.4: 焊不到 死角 焊枪够不着 | reach torch tight space
7.3.1.1: 剖口 开口角度 坡口选型 | bevel angle joint preparation
7.3.1.2: 打坡口 割后打磨 硬化层 | hardened layer grind edge preparation
7.3.2.1: 直缝对正 管缝错开 排缝 | longitudinal seam align stagger
7.3.2.2: 打磨宽度 磨亮 除锈去油 | grind bright metal width rust
7.3.2.3: 对口 错口 留缝 顶严 | mismatch hi-lo land presetting
7.4.1: 刮风 下雨潮湿 冬天施焊 天冷停焊 | wind humidity cold weather winter rain
7.4.2.1: 焊前烤火 厚板加热 天冷加温 | warm thick plate cold weather
7.4.2.2: 异种钢 焊前烤火 就高不就低 | dissimilar grades branch higher warm
table-12: 焊前加热 烤火温度 厚板加温 | minimum warm thickness degrees
7.4.3.1: 点焊 点固 焊点长短 | tacking length spacing size
7.4.3.2: 单道厚度 一遍焊厚 分层焊 | pass bead multipass depth
7.4.3.3: 乱打火 敲药皮 清渣 起弧 | arc strike crater slag stagger
7.4.3.4: 焊弯 焊翘 收缩走样 | warping sequence preset restraint
7.4.3.5: 敲药皮 焊豆 除渣 | spatter slag chip grind
7.4.3.6: 割码板 拆马板 敲掉 割伤 | run-off tab cleat lug gouge
7.4.3.7: 去应力 退火 时效 | residual annealing PWHT
7.4.3.8: 焊工号 打字头 代号 | stamp ID punch identification
7.5.1.1: 肉眼检查 看焊缝 焊规 | visual magnifier gauge lighting
7.5.1.2: 着色 探伤 疑似开裂 | magnetic particle dye penetrant crack
7.5.1.3: 焊得难看 成形 药皮 焊豆 | bead smooth spatter slag
table-13: 咬边 咬肉 砂眼 没焊满 | undercut porosity pinhole underfill arc strike
7.5.2.1: 宽窄不一 宽窄差 焊道粗细 | uneven bead variation cap
table-14: 焊肉太高 加强高 凸起 | cap crown height excess
table-15: 盖面宽 焊道太窄 焊道太宽 | cap bead wide narrow
7.5.2.2: 焊角 焊高 焊肉大小 | fillet stiffener gusset minimum
table-16: 相贯焊 支管焊高 马鞍口 焊角 | pipe branch saddle heel toe
table-17: 焊角偏小 焊高误差 焊肉鼓 | undersize oversize leg convexity tolerance
table-18: 焊歪 焊道跑偏 蛇形 | wandering crooked bead wavy
7.5.2.5: 高低不平 凹凸 焊波 | ripple bumpy uneven height
7.5.3.1: 探伤时间 刚焊完 隔天 延迟裂纹 | wait hours delay UT hold time
7.5.3.2: 探伤前提 先目检 检查顺序 | visual before UT order
7.5.3.3: 拍片 探伤 薄管 | ultrasonic radiography X-ray UT thin wall
7.5.3.4: 探伤比例 抽探 角缝探伤 | percentage UT fillet visual
table-19: 探伤比例 抽探 全探 拍片 | UT RT percentage acceptance level
7.5.3.5: 扩探 探伤没过 加探 | failed UT extend additional testing
7.6.1: 砂眼 咬肉 焊肉不够 返修 | undercut porosity undersize grind repair
7.6.2: 焊缝开裂 没熔透 挖补 返修 | excavate gouge reweld repair
7.6.3: 返修方案 返工 返修加热 | rework WPS preheat
7.6.4: 挖缺陷 刨开 磨光机 | gouge air arc grinder carburised
7.6.5: 返修次数 反复修 返工上限 | rework times same spot limit
7.6.6: 磨平 修补处 返工打磨 | flush blend dress smooth
7.6.7: 复探 返修再探 重探 | reinspect UT rework again
8.1.1: 预拼方案 立装 卧装 试塔 | mock-up vertical horizontal method statement
8.1.2: 分节预拼 搭接段 试塔段数 | segments overlap panels minimum
8.1.3: 试塔前提 弯件 预拼前校直 | bent straighten before mock-up
8.1.4: 强行组装 硬拉 撬 别劲 | free state jack pry strain
8.1.5: 过孔率 通规 穿螺丝 上螺丝数 | go gauge pin number mock-up
8.1.6: 首基 样塔 首件试塔 | prototype first article mass production
8.1.7: 梯子试装 平台预拼 附件 | ladder walkway trial fit
8.1.8: 垫片 填板 贴不严 | shim filler packer gap
8.1.9: 改件 改图再试 重新预拼 | modified reassemble repeat trial
8.1.10: 试塔记录 量具过期 校验 | calibration expired mock-up report
8.1.11: 局部预拼 不同塔高 抽拼 | key joints height extension batch
8.2.1: 立装 塔脚锚固 底座走动 | vertical anchor base movement
8.2.2: 塔脚不平 四腿高低 抄平 | foot elevation difference uneven
8.2.3: 立装倒段 接续段 分次立塔 | vertical overlap section next lift
8.2.4: 拆支撑 撤托架 量横担 | remove props earth wire peak
8.2.5: 塔歪 塔身倾斜 偏心 | verticality lean tilt
8.2.6: 逐段检查 分节测量 试塔检查 | segment twist gap inspection
8.2.7: 高低腿 长短腿 临时支腿 | unequal hillside extension temporary
8.3.1: 卧装 垫墩 支墩抄平 | horizontal trestle blocks level
8.3.2: 卧装倒段 接续段 躺着拼 | horizontal overlap section next
8.3.3: 卧装 单面拼 四面拼 | horizontal sides single panel
8.3.4: 拧螺丝 先调后紧 带紧 | bolt order snug adjust
8.3.5: 卧装 坡度变化 塔身拐点 | bend line taper waist horizontal
8.4.1: 量法兰缝 试塔测量 盘尺 | feeler gauge tape measure flange
8.4.2: 拉线测量 塔腿间距 拧劲 | string line diagonal tape
8.4.3: 塔身弯 测直 立装测量 | theodolite bow vertical
8.4.4: 孔对不上 错孔 通规 | alignment go gauge pin
table-20: 法兰张口 错口 试塔误差 塔腿间距 | flange gap leg spacing twist tolerance
8.4.6: 样栓 螺丝长度 核对螺丝 | sample length check joint
8.4.7: 打架 气割扩眼 孔对不上 割掉 | burn enlarge torch interference trim
9.1.1: 热镀锌 防锈 冷镀 刷漆 | hot-dip galvanizing corrosion protection
9.1.2: 锌纯度 锌块 锌原料 | purity ingot spelter
9.1.3: 除油 去油漆 黑件打磨 | degrease paint burr sharp edge
9.1.4: 酸洗过头 欠酸洗 酸池 | acid bath overpickling
9.1.5: 上锌量 镀层太薄 微米 克重 | galvanizing microns coating weight minimum
9.1.6: 镀弯了 出锅变形 校直 | warped bow bent straighten
9.1.7: 镀后打眼 现场补孔 镀完再割 | drill hole galvanized modify site
9.1.8: 补锌 冷喷锌 掉锌 碰伤 | touch up bare spot zinc-rich paint
9.2.1: 锌疙瘩 挂锌 堵孔 露铁 | runs spikes ash bare peeling
9.2.2: 测点 打膜厚 测镀层 | thickness gauge readings points stripping
9.2.3: 敲击试验 取样频次 首锅 | Preece frequency first batch
table-21: 锤击取样 镀层抽检 试件数量 | hammer Preece specimens frequency
9.2.4: 敲击掉锌 起皮 结合力 | copper sulphate hammer flaking dips
10.1.1: 黑螺丝 电镀螺栓 表面处理 | black electroplated bolts hot-dip
10.1.2: 螺丝强度 螺帽搭配 配套级别 | bolt grade nut matching strength
10.1.3: 平垫 弹垫 螺丝标准 | flat spring washer specification
10.1.4: 螺栓送检 外委试验 高强复试 | independent laboratory bolt tensile batches
10.2.1: 露丝 出扣 露牙 螺杆长度 | thread protrusion stick out rolled
10.2.2: 螺帽 内丝 丝扣配合 | oversize tapping thread fit
10.2.3: 冷打螺丝 消应力 镀前热处理 | cold headed forged bolt
10.2.4: 爬钉 防盗帽 锁紧螺帽 | step bolt locknut anti-theft
10.2.5: 螺丝发灰 颜色不一 不亮 | dull grey colour bolt reject
10.2.6: 螺丝镀层 螺帽膜厚 微米 | bolt nut microns galvanizing
10.2.7: 螺丝镀层 厚薄不匀 浸泡试验 | bolt Preece copper sulphate
10.2.8: 刀刮 螺丝掉锌 起皮 | knife scratch bolt flaking
10.3.1: 螺丝装袋 配帽 混装 装箱 | bag box mixed sizes
10.3.2: 螺丝箱 唛头 袋上标注 | bolt box tag marking
10.4.1: 螺丝进厂 来料验收 分厂家 | incoming bolts supplier batch
10.4.2: 螺丝复试 拉断 保证载荷 | wedge tensile proof load hardness
table-22: 螺丝抽检 取样个数 进货验收 | sample size incoming acceptance number
10.4.3: 螺丝退货 判废 整批退回 | reject batch defective bolts
10.4.4: 数量少 全检 零星螺丝 | few bolts full inspection
table-23: 关键项 次要项 缺陷分类 | critical major minor pass rate
11.1.2: 出厂检查 质检内容 检查清单 | checklist QC final inspection
11.2.1: 肉眼看 目测 表面检查 | visual magnifier naked eye
11.2.2: 量壁厚 量管径 测板厚 | caliper wall thickness diameter points
11.2.3: 测量工具 量尺寸 盒尺 | tape ruler caliper tools
11.2.4: 焊规 探伤争议 拍片 | gauge ultrasonic radiography dispute
11.2.5: 通规 试塔量具 过孔检查 | go gauge feeler theodolite tools
11.2.6: 膜厚仪 锤击 镀层检测 | hammer copper sulphate thickness gauge
table-24: 抽样水平 接收质量限 抽检档次 | AQL sampling acceptance quality
11.3.2: 特高压 电压等级 从严抽检 | UHV voltage stricter sampling
11.3.3: 周期检验 试塔抽查 镀层抽查 | periodic discrimination level galvanizing
11.4.1: 报检 组批 监理抽查 | batch resident supervisor joint inspection
11.4.2: 抽检数量 取样时机 抽查件数 | quantity timing representative
table-25: 来料抽检 原材抽查 取样件数 | incoming sample size quantity
table-26: 成品抽检 杆件抽查 取样件数 | finished pieces sample size quantity
table-27: 焊口抽检 探伤条数 抽查数量 | seams sample size number
table-28: 试塔抽检 预拼抽查 抽查基数 | mock-up sample size towers
table-29: 镀层抽检 膜厚抽查 取样件数 | galvanized pieces sample size
table-30: 检查点数 计点 单件计数 | checkpoints tally scoring
table-31: 组焊件计点 检查点数 计数办法 | checkpoints tally scoring welded
11.5.2: 合格率公式 计算 百分比 | calculate formula percentage
11.5.3: 组焊件 合格率公式 计算 | calculate formula percentage welded
11.5.4: 装得上 到位率 计算公式 | calculate formula fit rate
11.5.5: 通孔率 过孔率 计算公式 | calculate formula pass rate alignment
11.6.1: 报废 判废 用错料 孔打反 | scrap wrong material overpickled nonconforming
11.6.2: 整批拒收 总评 验收结论 | lot rejection final result fail
11.7: 发货放行 监理签字 出厂证明 | release dispatch witness sign-off
12.1.1: 堵眼 排气孔 堵头 防进水 | cap seal bung water
12.1.2: 散捆 捆扎 磨掉锌 | bundle loose strapping rubbing
12.1.3: 打包 捆重 单捆吨位 | bundle weight strapping tonnes
12.1.4: 防磕碰 包边 护角 | padding wrap flange gusset
12.2.1: 打字头 打号 件号 字深 | hard stamping number letter height depth
table-32: 钢号字母 材质符号 钢印代码 | steel grade letter stamp
12.2.2: 唛头 发货标签 喷字 | bundle tag label consignee
12.3.1: 堆场 泡水 露天堆放 | yard laydown drainage ground
12.3.2: 堆放 混堆 压弯 | storage separate piles distortion
12.4.1: 卸车 摆放 垫木 摔坏 | truck dunnage handling damage
12.4.2: 绑车 封车 路上窜动 | lashing secure load truck rubbing
13.2: 质保书 出厂资料 质保资料 | dossier data book reports contents
13.3: 跟车资料 发货单 送货单 | delivery note packing list paperwork
13.4: 交工资料 存档 竣工资料 | as-built archive substitution list
A.2.2: 高颈法兰 长颈 法兰种类 | weld neck slip-on types
A.2.3: 平板法兰 刚性法兰 柔性法兰 | stiffened unstiffened ribs types
table-A.1: 法兰型号 字母含义 符号 | designation abbreviation letters
A.3.1: 法兰用料 钢号 板割法兰 | flange material plate through-thickness
table-A.2: 含碳量 硫磷 元素含量 | carbon sulphur phosphorus chemistry
A.3.2: 炼钢 坯料来源 精炼钢 | electric furnace converter ladle refining
A.3.3: 毛坯料 圆坯 坯料缺陷 | continuous cast bloom segregation macro etch
A.3.4: 坯料进厂 来料复试 炉批号 | incoming heat number retest
table-A.3: 坯料化验 酸蚀 取样数量 | chemistry macro etch samples
A.3.5: 混料 坯料隔离 做记号 | segregate marking rejected quarantine
A.4.1.1: 供货状态 锻件正火 法兰调质 | normalised tempered flange delivery
A.4.1.2: 风冷 吹风 快冷 | accelerated cooling fan normalising
A.4.1.3: 理论重量 过磅 计重 | theoretical mass weighing flange
A.4.2.2: 机械性能 试验时机 法兰拉伸 | tensile after final heat treatment
table-A.4: 法兰强度 延伸率 冲击功 | yield tensile elongation toughness
A.4.2.3: 单值偏低 韧性 冲击功 | Charpy average single low value
table-A.5: 低温冲击 零下 韧性等级 | impact cold toughness subgrade
A.4.2.4: 非标试样 试样不够 折算 | Charpy reduced small energy
A.4.3: 晶粒粗大 显微组织 法兰金相 | metallography coarse microstructure forging
A.4.4: 纯净度 杂质 金相评级 | cleanliness rating forging
A.4.5: 法兰划伤 重皮 磕碰 | flange scratch lap crack burr
A.4.6: 光洁度 刀纹 法兰面精度 | surface finish flange face Ra
A.5.1: 板车法兰 以板代锻 高颈法兰 | forged machined from plate neck
A.5.2: 烧料 开锻 停锻 炉温 | overheating burning start finish furnace
A.5.3: 变形量 压缩比 打透 | reduction press capacity
A.5.4: 毛坯检查 缺肉 留量 | blank underfill laps machining allowance
A.5.5: 进炉摆放 炉温均匀 刷色标 | furnace loading normalising colour code
A.5.6: 正火后检查 锻件级别 探伤 | forging class hardness NDT
A.5.7: 打硬度 布氏 软硬不均 | Brinell flange spread sampling
A.5.8: 法兰着色 磁痕 表面探伤 | magnetic particle dye penetrant indication
A.5.9: 法兰探伤 内部缺陷 内伤 | flange UT flat bottom hole
A.5.10: 退磁 剩磁 磁偏吹 | degauss residual magnetism arc blow
A.5.11: 车法兰 粗车 精车 | lathe turning rough finish
A.5.12: 法兰剖口 车坡口 颈部倒角 | flange bevel preparation
A.5.13: 法兰焊补 堆焊 修缺陷 | flange build up fill defect
table-A.6: 高颈法兰 孔距误差 盘厚公差 | weld neck bolt circle flatness tolerance
table-A.7: 平板法兰 孔距误差 内孔公差 | plate bolt circle bore tolerance
A.7.1: 法兰分批 同炉 批次划分 | flange batch heat furnace
A.7.2.1: 切样位置 取样方向 法兰试块 | specimen location tangential radial
table-A.8: 法兰送检 抽检个数 试验清单 | sampling quantity tensile impact
A.7.2.2: 法兰进厂 外购复试 来料验收 | incoming flange purchased retest
A.7.2.3: 本体取样 随炉试块 替代试样 | coupon sacrificial representative piece
A.7.3.1: 法兰超差 单件报废 判废 | flange reject out of tolerance
A.7.3.2: 化验不过 整炉报废 元素超标 | chemistry reject whole heat
A.7.3.3: 加倍复验 双倍取样 强度不够 | double specimens failed tensile impact
A.7.3.4: 晶粒粗大 回炉 重新正火 | coarse failed renormalise
A.7.3.5: 探伤不过 法兰报废 判废 | flange failed UT reject
A.8.1: 法兰抹油 托盘 法兰打包 | flange oil pallet crate
A.8.2: 法兰打字 字头 法兰编号 | flange stamp serial number rim
A.8.3: 法兰质保书 材质单 随货资料 | flange mill cert heat number
B.2.1: 回攻 回丝 车丝 螺帽拧不上 | retap chase rolled cut nut
B.2.2: 高强螺丝 钢号 合金钢 | quenched tempered alloy material
B.2.3: 螺帽材质 钢号 高强螺帽 | material alloy grade
table-B.1: 螺帽材质 含碳量 元素含量 | carbon manganese chemistry
B.2.4: 螺丝酸洗 重镀 甩锌 | acid pickling regalvanize bolt centrifuge
B.2.5: 螺丝自断 延迟断裂 脆断 | delayed fracture snapped bolt preload
B.2.6: 螺丝裂纹 着色 螺栓抽探 | bolt magnetic particle penetrant
B.2.8: 量具校验 温控表 螺丝厂 | calibration thermocouple gauges
C.2.1: 探伤员 二级证 探伤资质 | operator technician certificate level
C.2.2.1: 探伤仪 数字式 模拟机 | digital flaw detector A-scan
C.2.2.2: 探伤仪指标 精度 增益 | flaw detector linearity attenuator frequency
C.2.2.3: 选探头 探头频率 换能器 | transducer crystal frequency creeping wave
table-C.1: 折射角 薄管探头 按壁厚选 | refraction transducer wall thickness
C.2.2.4: 组合性能 盲区 始波宽度 | sensitivity reserve initial pulse dead zone
C.3.1.1: 探伤规程 操作指导 探伤卡 | UT written procedure instruction
table-C.2: 探伤卡样式 模板 填写 | UT form template procedure
C.3.1.2: 环缝探伤 直缝探伤 薄管探法 | creeping shear girth seam
C.3.1.3: 探头放置 探伤面 内外侧 | scanning side inside outside
C.3.1.4: 探伤打磨 磨光宽度 焊豆 | grind width spatter before UT
C.3.2: 重叠量 漏扫 漏检 | coverage probe passes
C.3.3: 走探头 扫太快 移动快慢 | probe travel rate fast
C.3.4: 探伤抹油 耦合液 糨糊 | gel oil paste glycerine
C.3.5: 曲面修正 弧面损失 加增益 | curvature transfer correction gain
C.3.6.1: 调仪器 对试块 找最高波 | calibrate block peak echo
C.3.6.2: 探伤仪校验 校准周期 季度 | linearity interval months quarterly
C.3.6.3: 入射点 测角度 校探头 | index point beam angle resolution
C.3.6.4: 开机调校 探前校验 调声程 | setup range sensitivity calibrate
C.3.6.5: 换探头 中途校验 重新调机 | recalibrate changed probe hours
C.3.6.6: 收工校验 漂移 重探 | drift end of shift rescan
C.4.1.1: 校机试块 校准块 标块 | calibration CSK UT
C.4.1.2: 弧面试块 参考试块 大管 | curved comparison pipe radius
table-C.3: 选试块 对应管径 试块号 | pipe diameter selection curved
C.4.1.3: 代用试块 自制试块 替代 | substitute alternative reflector
C.4.2.1: 试块材质 试块用料 声速 | acoustic similar steel
C.5.1: 爬波曲线 做曲线 距离波幅 | creeping wave DAC curve
C.5.2: 爬波增益 探伤灵敏度 分贝 | scanning gain evaluation line
C.6.1: 横波曲线 做曲线 距离波幅 | shear wave DAC curve
C.6.2: 横波增益 斜探头 分贝 | scanning gain evaluation line
C.7.1.1: 爬波扫环缝 探头位置 摆动 | creeping girth probe standoff swivel
C.7.1.2: 爬波扫直缝 探头位置 摆动 | creeping seam probe standoff swivel
C.7.2.1: 之字形 探头走法 横波探伤 | zigzag raster shear
C.7.2.2: 探头行程 摆动角 扫查宽度 | skip distance swivel scan
C.8.1: 记录门槛 超线 缺陷波 | recording threshold indication echo
C.8.2: 缺陷定位 找伤 最高波 | locate flaw peak echo
C.8.3: 波高 读波 峰值 | echo height maximum DAC
C.8.4.1: 缺陷大小 定量 伤的大小 | flaw sizing DAC comparison
C.8.4.2: 测长 半波高法 缺陷长短 | dB drop flaw sizing
C.8.5.1: 疑似裂纹 定性 可疑波 | suspected crack characterise doubtful
C.8.5.2: 点状缺陷 小伤 最小计长 | small spot indication length
C.8.5.3: 缺陷合并 挨得近 累加 | adjacent merge combine indications
C.9.1: 探伤结论 评级 判伤 | UT result evaluation grading
table-C.4: 探伤报告 样表 模板 | UT form template record
C.9.2: 判废 探伤超标 返修标准 | reject acceptance criteria UT fail
