# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
3.0.1: 远看近看 摸得到 档次 | distance touch choose category
3.0.2: 图纸注明 全流程 各工序 | specify drawings throughout category
3.0.3: 背面 正反面 分区 混用等级 | hidden side mixed categories zones
3.0.4: 价格 费用 加钱 预算 | price budget expensive premium
3.0.5: 档次 分几档 最高档 | category class tier highest
table-3.0-1: 档次区别 观感效果 远看近看 | category difference showcase close view
3.0.6: 组成 做工 油漆效果 | category components workmanship paint
3.0.7: 做工 精细度 加工档次 | fabrication quality class custom
table-3.0-2: 做工对照 公差减半 打磨程度 | matrix checklist half tolerance grinding
3.0.8: 油漆配套 薄型 厚型 | paint intumescent cementitious fireproofing
3.0.9: 油漆档次 漆面等级 光洁度 | paint finish class smoothness
table-3.0-3: 漆面效果 薄型涂料 光滑 橘皮 | paint smooth texture orange peel
table-3.0-4: 厚型涂料 抹平 毛面 | cementitious fireproofing trowelled rough texture
3.0.10: 对照 匹配 换算 | category mapping matrix match
table-3.0-5: 对照 匹配 做工档次 | category mapping matrix match
4.1.1: 好看 美观 颜值 | looks beauty visual design
4.1.2: 图纸注明 范围 设计说明 | drawings specify extent category
4.1.3: 设计说明 图纸深度 建模 | specification notes BIM samples precision
4.2.1: 拍板 定档次 责任方 | architect engineer responsibility choose
4.2.2: 灯光 观看距离 选档次 | lighting distance choose category
4.2.3: 挨着玻璃 木头 协调 | glass curtain wall timber stainless
4.3.1: 造型 线条 设计手法 | shape styling architectural expression
4.3.2: 选型 断面 特殊形状 | profile custom shape selection
4.3.3: 有缝管 焊管 型材选用 | seamless hollow rolled built up
4.3.5: 弧形梁 扭曲件 弯不出来 | bending radius rolling feasibility
4.3.6: 弦杆 腹杆 粗细不一 管径统一 | chord brace diameter uniform proportion
4.3.7: 锥管 变径管 小头 卷不动 | cone small end rolling diameter thickness
4.4.1: 节点选型 接头样式 柱脚造型 | joint bearing style load path
4.4.2: 多杆相交 节点板 汇交 | node gusset intersection converge
4.4.3: 马鞍口 支管角度 管对管 | fishmouth saddle brace angle hollow
4.4.4: 铸钢节点 锻件 多杆相交 | casting node complex machined
4.4.5: 销子 插销 铰接点 挡板 | clevis hinge keeper retaining lug
4.4.6: 死角 喷不到 刷不到 | tight corner unreachable paint crevice
4.4.7: 埋板 锚栓 埋偏 可调 | embed anchor rod adjustment misplaced
4.5.1: 螺栓还是焊 工业风 连接选型 | industrial look clean seamless choice
4.5.2: 工地焊口 藏焊缝 隐蔽 | field hidden conceal location
4.5.3: 磨小了 焊角 圆弧过渡 | leg size grinding undersize blend
4.5.4: 带漆连接 流锈水 摩擦漆 | painted slip critical friction test
4.6.1: 油漆配套 防腐设计 螺栓刷漆 | paint specification bolts embeds corrosion
4.6.2: 薄型涂料 超薄型 首选 | thin film intumescent fireproofing
4.6.3: 选色 亮光 哑光 保色 | colour gloss matt topcoat
4.6.4: 热镀锌 锌面刷漆 色差 | galvanized duplex paint mismatch
4.6.5: 露天 泳池 怕水 受潮 | exterior pool waterproof fireproofing
4.6.6: 刮腻子 原子灰 薄型涂料 | putty skim bondo smoothing
4.6.7: 厚型涂料 两小时 刮腻子 | cementitious fireproofing hours approval skim
4.6.8: 补漆方案 磕碰 掉漆 | touch up damaged paint specification
4.7.1: 打样 样件 样板类型 | sample prototype model type
4.7.2: 打样要求 样件大小 等比例 | sample scale full size scope
4.7.3: 打样 必须做样 样板段 | sample prototype mandatory required
4.7.4: 看样 确认样板 灯光 | approval viewing distance lighting
5.1.1: 施工组织 报批 作业方案 | plan procedure approval submittal
5.1.2: 二次设计 详图 拆图 | shop drawings approval submittal
5.1.3: 先打样 封样 开工条件 | sample approval before production
5.1.4: 厂内加工 车间 现场做 | factory workshop prefabricate
5.1.5: 允许偏差 精度 误差查表 | accuracy deviation limits lookup
5.2.1: 加工图 图上标注 分界 | shop drawings label boundary
5.2.2: 加工图 倒角 磨边标注 | shop drawings grinding machining notes
5.2.3: 焊接符号 加工图 码板位置 | symbols shop drawings ground callout
5.2.4: 藏焊缝 焊口布置 隐蔽 | hide conceal splice location
5.2.5: 穿向 螺丝方向 加工图 | head orientation shop drawings
5.2.6: 透气孔 排水孔 直缝方向 | vent drain holes orientation
5.3.1: 来料 板不平 先校平 | incoming plate flatness straighten
5.3.2: 下料 手把割 手割 快口 | hand torch plasma laser waterjet
5.3.3: 接料 接长 错口 | joining lengths mismatch misalignment
5.3.4: 放余量 焊后变短 缩水 | allowance contraction short trial
5.3.5: 首检 第一件 批量生产 | first off batch production jig
5.3.6: 马板 码板 敲掉 大锤 | dogs cleats hammer knock off
5.3.7: 老鼠洞 锁口 堵孔 | rat cope mouse fill stiffener
5.3.8: 长宽高 成品尺寸 超差 | size tolerance finished member
5.4.1: 藏接头 对口 分段位置 | splice hidden conceal location
5.4.2: 垫板割除 堵孔 焊豆 封焊 | backing bar run off tabs spatter plug
5.4.3: 焊肉高 焊纹 磨焊口 | reinforcement cap height ripple grinding
5.4.4: 刮腻子 原子灰 直缝朝里 | grind flush putty seam orientation
5.4.5: 无痕 背面印子 刮腻子 | invisible show through putty concave flush
5.4.6: 穿向 露丝 露牙 流锈水 | head direction thread stick out rust staining
5.4.7: 拼缝 缝宽 缝不匀 | uniform clearance splice width
5.5.1: 铸件砂眼 披缝 清砂 | casting sand blowhole flash
5.5.2: 铸件打磨 光洁度 探伤 | casting roughness riser grinding ultrasonic
5.5.3: 铸件精度 大小不准 超差 | casting size accuracy grade
5.5.4: 铸件变形 形位 走样 | casting shape flatness distortion
5.5.5: 铸件管口 分叉 角度偏 | casting stub angular deviation
5.5.6: 铸件除锈 打砂 刷漆前 | casting sandblast rust paint
5.5.7: 锚纹 铸件打砂 毛糙 | casting roughness anchor pattern comparator
5.6.1: 修磨范围 打磨部位 精整 | grinding fettling cleanup finishing
5.6.2: 轧制字 厂标 炉号 | raised letters brand stamp removal
5.6.3: 构件号 件号 编号 记号 | piece number stamp removal
5.6.4: 麻坑 划伤 凹坑 | pits dents scratches fill
5.6.5: 角磨机 磨过头 磨亏 砂轮 | grinder overgrinding direction gouge
5.7.1: 试拼 试装 厂内预装 | trial assembly preassembly fit
5.7.2: 先拼后漆 试拼条件 重拼 | trial assembly before painting repeat
5.7.3: 拼装台 支墩 试拼 | trial assembly supports fixture
5.7.4: 点焊疤 拆胎 试拼后 | tack removal trial assembly
5.8.1: 埋板 埋件刷漆 露在外面 | embed plate cast in finish
5.8.2: 埋件跑位 打灰 固定 | embed shift concrete survey
5.8.3: 水泥浆 溅脏 打灰 缠膜 | concrete splash wrap slurry
5.9.1: 吊前检查 到场 磕碰 | delivered dent bent damage
5.9.2: 碰掉漆 刮花 成品保护 | scratch paint damage erection
5.9.3: 吊带 钢丝绳 勒痕 吊点 | sling nylon lug rigging softener
5.9.4: 安装耳板 码板 焊疤 | erection aids cleats scars
5.9.5: 乱焊 管线支架 龙骨 转接件 | MEP curtain wall brackets attachment
5.9.6: 擦编号 记号笔 字迹 | piece numbers remove crayon
5.9.7: 对样 货不对板 拼完效果 | sample match site assembly
5.10.1: 打样 样件 效果模型 | sample prototype digital rendering
5.10.2: 样件刷漆 同配套 打样 | sample paint same system
5.10.3: 封样 留样 保管 | retain sample benchmark reference
5.10.4: 样件再用 样板上楼 转正品 | reuse sample install permanent
6.1.1: 选漆 油漆做法 漆面效果 | paint selection application finish
6.1.2: 混用品牌 咬底 不同厂家 | mix brands manufacturer adhesion
6.1.3: 橘皮 流坠 起皮 油漆毛病 | orange peel runs sags blisters
6.1.4: 厂里喷 工地喷 最后一遍 | field factory final topcoat
6.2.1: 基层 漆前清理 打砂 | substrate cleanliness profile prep
6.2.2: 锈板 旧料 生锈程度 | rusty stock pitted plate
6.2.3: 倒角 磨边 焊口修磨 | edge rounding imperfections grinding
6.2.4: 打砂 抛完有坑 麻面 | sandblast shot pits texture
6.3.1: 落灰 泛锈 喷漆环境 | dust overspray flash rust primer
6.3.2: 喷漆准备 排产 选漆 | paint schedule equipment crew
6.3.3: 刮腻子 原子灰 批灰 | putty bondo skim fairing
6.3.4: 腻子工序 原子灰 薄型涂料 | putty sanding sequence fire test
6.3.5: 厚型涂料 挂网 刮腻子 | cementitious mesh pins skim
6.3.6: 颜色不一 两遍 批号 | colour mismatch batch topcoat
6.4.1: 打包 缠膜 漆没干 珍珠棉 | wrap foam cured paint
6.4.2: 装卸 钢丝绳 叉齿 勒伤 | webbing padded forks handling
6.4.3: 装车 捆绑 发货 磨掉漆 | truck straps padding shipping
6.4.4: 垫木 落地 淋雨 | dunnage laydown rain stacking
6.5.1: 工地喷漆 露天刷漆 刮风 | field painting weather wind overspray
6.5.2: 掉漆 磕碰 修漆 | scratch chipped damaged paint
6.5.3: 焊口补漆 羽化 接茬 | feather edge field touch up
6.5.4: 补丁 色差 调色 金属漆 | colour match patch metallic respray
6.6.1: 维保 巡检 后期维护 | maintenance inspection upkeep service
6.6.2: 掉色 发旧 不亮 翻新 | dull faded repaint recoat
6.6.3: 起皮 掉漆 锈点 小修 | peeling rust spot repair
6.6.4: 翻新 重新刷漆 成片掉漆 | overhaul refurbish repaint peeling
7.1.1: 交工 验收项目 报验 | handover inspection stages sign off
7.1.2: 分批 报验 批次 | batch division subdivision
7.1.3: 合格率 超差点 判定 | pass rate percentage outlier
7.2.1: 板不平 麻坑 划伤 来料 | flatness pitting scratches incoming
7.2.2: 型钢 钢管 进场 不直 | incoming profile hollow straightness
7.2.3: 油漆进场 过期 开罐 | paint expired skinning drums
7.3.1: 焊口对样 封样 货不对板 | weld approved sample compare
7.3.2: 焊口检查 抽检比例 焊检尺 | visual sampling gauge inspection
table-7.3.2: 焊肉高 跳焊 马板 | stitch backing reinforcement dogs
7.4.1: 自攻螺丝 排不齐 露牙 | screws rivets alignment threads
7.4.2: 露丝 孔对不上 穿向 铰孔 | stick out reaming head direction
7.5.1: 下料误差 火焰割 剪板 | flame shear tolerance
table-7.5.1: 下料误差 割痕 崩口 | drag lines notch flame shear
7.5.2: 校直 调直 压痕 弯管 | dents scratches cold bending
7.5.3: 铣边 刨边 抽检 | milling planing sampling
table-7.5.3.1: 铣边 刨边 光洁度 | milling planing roughness straightness
7.5.4: 网架球 空心球 球面不平 | sphere bolted hollow dents
7.5.5: 铸件光洁度 粗细不一 铣端面 | roughness match machined ends
7.5.6: 索皮破损 索头 外皮划伤 | sheath damage socket tension
7.6.1: 组立 组对 拼装误差 | assembly built up box tolerance
table-7.6.1-1: 组立 工字梁 错口 | plate girder depth width mismatch
table-7.6.1-2: 箱型柱 方管 错口 不方 | squareness depth width mismatch
7.6.2: 试拼 试装 到厂看货 | preassembly architect witness tolerance
7.7.1: 预埋螺栓 柱基复测 埋偏 | holding down foundation survey position
table-7.7.1-1: 埋偏 跑位 基础高低 | holding down offset level foundation
table-7.7.1-2: 露头 丝扣长 留短了 | projection thread length holding down
7.7.2: 立柱 吊柱 磕碰 | erection damage chipped paint
table-7.7.2: 柱子歪 垂直度 标高 | plumb lean offset level
7.7.3: 吊梁 梁歪 旁弯 | erection plumb sweep bearing offset
table-7.7.3: 旁弯 梁歪 倾斜 | lateral bow camber lean
7.7.4: 异形对口 坐标 错位 | node coordinates twisted position
table-7.7.4: 错口 对不齐 错台 | mismatch step box elliptical
7.7.5: 墙梁 檩条不直 高低不平 | girts straightness level alignment
table-7.7.5: 墙檩 檩距 歪斜 | girts spacing plumb bow
7.7.6: 扶手 台阶高低 护栏不直 | handrail riser tread straightness
table-7.7.6: 扶手高 爬梯 护栏 | handrail ladder height posts
7.7.7: 整楼倾斜 总垂直度 全楼测量 | overall plumb lean survey
table-7.7.7: 整楼倾斜 总垂直度 楼歪 | building plumb verticality drift
7.8.1: 网架支座 埋板 护丝 | space frame bearing thread protection
table-7.8.1: 埋板偏位 高低 埋偏 | embed level offset support
7.8.2: 球架 地面拼装 完工测量 | grid dome assembly survey
table-7.8.2-1: 小单元 三角锥 球心偏 | module pyramid node offset
table-7.8.2-2: 分片 条块 总长误差 | segment assembly span tolerance
table-7.8.2-3: 支座高低 偏位 总长 | support level offset grid
7.8.3: 索长 索头 钢索下料 | unstressed length socket cutting
table-7.8.3: 索长误差 索径 粗细 | length diameter tolerance strand
7.8.4: 膜布 起皱 兜水 张拉膜 | fabric wrinkles ponding tensile
table-7.8.4: 膜布 裁剪 膜片大小 | fabric cutting PTFE ETFE
7.9.1: 打砂 锚纹 拉拔 百格 | blast profile adhesion pull off
table-7.9.1: 打砂等级 手工除锈 清洁度 | blast cleanliness epoxy zinc alkyd
7.9.2: 漆面验收 油漆观感 成品漆 | paint finish visual inspection
table-7.9.2: 流坠 刷子印 麻点 亮度不一 | runs sags brush marks gloss
7.9.3: 漏喷 起壳 腻子厚度 | fireproofing hollow missed thickness
7.10.1: 面漆打补丁 点补 终验 | final spot touch up patch
table-7.10.1: 终验 对照 竣工 | handover category matrix
7.10.2: 对样 终验 设计师认可 | architect sign off final sample
