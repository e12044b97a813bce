# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
4.1: 焊评 预规程 试焊方案 | pWPS PQR welding
4.2: 台账 内业 质保资料 | paperwork traceability certificates
5.1.1: 来料验收 材质单 复试 质保书 | mill cert delivery retest
5.1.2: 领料 仓库保管 退库 | storage issue return stock
5.2.1: 钢号 桥板 材质要求 | plate grade specification
5.2.2: 免涂装 耐蚀指数 锈钢板 | corten unpainted corrosion index
5.3.3: 焊条库 焊丝防潮 混放 | electrode wire dry separate
5.3.4: 耐候焊丝 免涂装 配焊条 | corten filler wire unpainted
5.3.5: 选焊丝 耐候焊条 焊材试验 | corten filler selection trial
5.4.2: 油漆过期 保质期 漆库 | paint expired shelf life
5.5.2: 密封胶 胶过期 保质期 | mastic caulk expired shelf life
6.1.3: 吊钢板 电磁吸盘 钢板夹 夹伤 | magnet lifting clamp plate damage
6.1.4: 厂家条件 自动化 信息化 | CNC factory equipment digital
6.1.5: 量具 卷尺校验 仪器过期 | tape gauge calibration expired
6.2.1: 试割 换切割机 新设备 | trial new machine overhaul
6.2.2: 手把割 气割 剪板机 数控下料 | hand torch plasma laser guillotine
6.2.3: 割口硬化 淬硬 免刨边 | hardness hardened flame unmachined
table-1: 割纹 崩坑 光洁度 割口斜 | roughness notch gouge squareness
6.2.4: 剪板机 剪板厚度 飞边 | guillotine crop thickness burr
table-2: 剪斜 剪板误差 剪偏 | guillotine squareness straightness tolerance
6.2.5: 刨边 铣边 磨光顶紧 光洁度 | milling planing roughness depth
table-3: 端铣 塔段接触面 铣面不平 | pylon milling flatness squareness
6.2.7: 冷校 冬天调直 校平压坑 | winter press levelling dent
6.2.8: 火工 烤火 火焰校正 泼水 | flame heat quench water hammer
table-4: 烤火温度 火工 火焰校正 | flame maximum degrees TMCP
6.2.9: 折弯 冬天压弯 弯裂 | press brake winter crack
6.2.10: 热弯 烧红 加热成型 | heat forming temperature crack
6.2.11: 煨管 拱肋弯制 回弹 起皱 | pipe induction springback thinning
6.3.1: 拼板 接板 最短接长 焊缝错位 | minimum piece length stagger seam
6.3.2: 焊前打磨 磨亮 坡口除锈 | grind bright metal rust oil
6.3.3: 拼装前 对件号 看图 | part number drawing bevel verify
6.3.4: 定位销 过冲 放地样 | dowel jig datum predrilled
6.3.5: 筋板 组装顺序 先装肋 | rib panel subassembly sequence
6.3.6: 锚箱 分步组焊 焊不到 | cable anchorage subassembly tight access
6.3.7: 试件尺寸 随焊试件 带试板 | coupon size run-off production
6.3.8: 件号 写编号 打号 | piece mark label number
6.4.1: 乱打火 敲药皮 焊豆 | stray strike spatter slag
6.4.2: 厚薄板 削薄 削坡 不等厚 | taper slope unequal chamfer
6.4.3: 刮风 雨天 冬天 潮湿 | wind rain humidity cold weather
6.4.4: 点焊 点固 焊点开裂 | tacking length spacing cracked
6.4.5: 引弧板 收弧板 起弧位置 | run-on run-off tab length
6.4.6: 道间清渣 层温 中途停焊 | interpass temperature slag multipass
6.4.7: 槽形肋 闭口肋 预弯 自动焊 | trough stiffener preset jig automatic
6.4.8: 补焊 返工次数 挖裂纹 打磨方向 | rework times gouge crack direction
6.4.9: 随焊试件 试件没过 力学试验 | coupon tensile bend impact retest
6.5.1: 冲孔 气割孔 打眼 | punch burn torch bolt
6.5.2: 毛刺 孔不圆 光洁度 先校后钻 | burr roundness roughness drilling
6.5.3: 高栓 螺丝验收 螺帽垫片 | high-strength nut washer sets
6.5.4: 雨天拧栓 冬天 高栓受热 | rain wet cold weather tightening
6.5.5: 高栓 拧紧顺序 梅花头 画记号 | torque snug final wrench mark
table-5: 梅花头 预紧 扭力值 | tension control snug wrench
6.5.6: 安装螺栓 过冲 定位销 工装螺栓 | erection service fitting-up number
6.6.1: 先焊后拧 混合连接 先后次序 | combined joint sequence first
6.6.2: 拧完再焊 预拉力损失 焊后复拧 | retighten preload loss heat
table-6: 板不平 板边弯 下料误差 | flatness straightness tolerance
table-7: 角钢弯 槽钢不直 型材误差 | angle channel straightness tolerance
table-8: 管子弯 不圆 管口不平 | pipe ovality straightness tolerance
table-9: 压型肋 开口宽 槽形肋误差 | pressed trough stiffener tolerance
table-10: 轧制肋 开口宽 槽形肋误差 | trough stiffener width height tolerance
table-11: 隔板槽口 下料误差 顶底板 | diaphragm cutout slot tolerance
table-12: 弦杆板件 下料误差 节点板 | chord gusset cover plate tolerance
table-13: 壁板下料 塔柱板件 隔板误差 | pylon wall diaphragm tolerance
table-14: 板块出厂 肋距 单元件误差 | stiffened deck rib spacing tolerance
table-15: 校平 调直 校正误差 | flatness straightness levelling tolerance
table-16: 板块校平 翘角 波浪变形 | deck flatness warp tolerance
table-17: 弦杆校正 杆件拧劲 侧弯 | chord twist sweep tolerance
table-18: 塔柱校正 壁板不平 隔板弯 | pylon wall flatness tolerance
6.7.7: 肉眼看 目检距离 焊规 | eye distance viewing angle gauge
table-19: 咬边 咬肉 砂眼 焊肉高 | undercut porosity reinforcement leg
6.7.8: 探伤时间 拍片 加倍抽检 复探 | UT NDT wait hours extend
table-20: 探伤选择 拍片 适用厚度 | ultrasonic magnetic particle radiography
table-21: 桥面探伤 抽探比例 肋焊缝 | U-rib UT MT percentage extent
table-22: 箱梁探伤 抽探比例 拍片 环缝 | UT RT percentage extent
table-23: 塔柱探伤 拱肋探伤 抽探比例 | pylon UT percentage extent
6.7.9: 栓钉 剪力钉 打弯 锤击 | headed connector bend test ferrule
table-24: 栓钉 剪力钉 焊圈不满 钉歪 | shear connector collar flash tilt
table-25: 栓钉手焊 剪力钉 焊角 | shear connector stick manual fillet
6.7.10: 去应力 振动时效 超声冲击 | annealing PWHT vibration peening
table-26: 孔钻大 眼大小 配孔 | oversize clearance size tolerance
table-27: 眼距 孔打偏 孔位误差 | pitch group edge distance tolerance
6.8.1: 出厂资料 交工资料 质保书 | handover paperwork certificates dossier
6.8.2: 测量工具 检测仪器 量尺寸 | tools tape feeler theodolite
6.8.3: 磕碰 划伤 压坑 飞边 | dent scratch burr visual
7.1.1: 先拼后漆 试装时间 喷漆前 | before painting trial order
7.1.2: 试装范围 预拼对象 试拼区别 | trial test required structures
7.1.3: 总拼场地 胎膜 地基下沉 | bed foundation stiffness capacity
7.1.4: 起拱 胎膜标高 牙板 | camber profile bed coordinates
7.1.5: 观测台 标志塔 测站 | station instrument separate foundation
7.1.6: 水准点 高程点 抄平 | benchmark elevation control
7.1.7: 胎膜检查 轮次 沉降 | resurvey settlement each round
7.2.1: 首件试装 试装频次 换工装 | first batch frequency spans unrestrained
7.2.2: 整跨试装 平躺拼 试装段数 | whole span flat segments
7.2.3: 过孔率 通规 穿不进 定位销 | go gauge drift alignment percentage
table-28: 工字梁试装 起拱误差 侧弯 | camber sweep span tolerance
table-29: 桁架试装 起拱误差 侧弯 | camber sweep panel length tolerance
7.3.1: 母段 留梁 匹配段 轮次 | carry-over segment match round
7.3.2: 调标高 解码板 松马板 | profile elevation release restraints
7.3.3: 总拼段数 大段接长 匹配段数 | number segments round girth weld
table-30: 总拼误差 错台 起拱 梁宽 | mismatch camber width tolerance
7.3.4: 索塔锚固 竖拼 拼装段数 | cable anchorage upright horizontal segments
table-31: 锚点误差 贴合率 错台 | cable anchorage contact twist tolerance
7.3.5: 箱形拱肋 拼装段数 每轮节数 | rib number segments round
table-32: 箱形拱肋 错台 线形误差 | rib mismatch sweep tolerance
7.3.6: 管拱 平躺拼 竖拼 拼装段数 | CFST pipe horizontal upright segments
table-33: 管拱误差 错口 拱轴线 | CFST pipe mismatch curve tolerance
7.4.1: 数字预拼 电脑拼装 代替实拼 | digital computer BIM replace physical
7.4.2: 点云 三维扫描 数字预拼 | laser scan point cloud total station
7.5.1: 试装验收 打架 扳手空间 | clash wrench access gauge
7.5.2: 总拼验收 测量工具 量尺寸 | tools tape plumb bob theodolite
8.1.2: 焊口留白 预留不刷 现场补漆 | masking holdback field weld paint
8.1.3: 防腐寿命 环保漆 选油漆 | service life durability water-based colour
8.1.4: 喷漆准备 试涂 油漆复试 | painting trial slip factor witness
8.1.5: 倒角 磨圆角 锐边 棱角 | chamfer radius sharp corner
8.2.1: 打砂前 焊豆 咬肉 磨棱角 | spatter undercut sharp edge grind
table-34: 除油 洗盐 打砂前 去记号 | degrease salt chloride dust chalk
8.2.3: 打砂 清洁度 毛糙度 | sandblasting grit profile cleanliness
8.2.4: 保养底漆 预涂 临时防护 | prefabrication holding thickness omit
8.2.5: 二次除锈 白锈 焊口打磨 | sweep blast zinc salts power tool
8.2.6: 吹灰 清砂 浮尘 | vacuum blow down compressed air
8.2.7: 打砂后 隔夜 泛黄 喷漆时间 | flash rust hours overnight blasting
8.2.8: 锈层稳定 催锈 生锈药水 | corten patina stabiliser accelerator
8.3.1: 调漆 兑漆 固化剂 放久了 | pot life hardener ratio induction
8.3.2: 复涂时间 下一遍漆 打毛 | recoat overcoat window abrade
8.3.3: 冬天喷漆 结露 潮湿 天冷 | dew point humidity painting temperature
8.3.4: 漆厚 湿膜卡 测漆膜 | DFT wet comb gauge
8.3.5: 喷铝 喷锌 枪距 气压 | metallising thermal aluminium gun distance
8.3.6: 碰掉漆 成品保护 划伤 | scratch damage transport handling
8.4: 现场刷漆 雨天喷漆 末道面漆 | field painting rain fog wind
8.5.1: 倒角检查 圆角 棱边 | radius rounded sharp visual
8.5.2: 件号被盖 漆后编号 字不清 | piece number legible painted over
8.5.3: 流坠 漏喷 淌漆 油漆验收 | runs sags holidays finish
table-35: 漆膜厚度 油漆验收 测点 | DFT adhesion finish acceptance
8.5.4: 百格 拉拔 掉漆 粘不牢 | cross-cut pull-off tape peeling
A.1.1: 油漆留样 见证送检 备样 | paint retained witness duplicate
table-A.1: 对色 色差 颜色样板 | swatch shade match sample
A.2.2: 油漆复试 送检频次 组批 | paint batch litres retest frequency
A.2.3: 油漆复试 送检项目 化验内容 | paint solids zinc content drying
table-A.2: 保养底漆 含锌量 固含量 | prefabrication zinc solids drying
table-A.3: 富锌漆 含锌量 固含量 拉拔 | zinc-rich solids drying pull-off
table-A.4: 封孔漆 黏度 固含量 | sealing viscosity solids drying
table-A.5: 云铁漆 中涂 固含量 | MIO midcoat solids drying
table-A.6: 氟碳漆 聚氨酯 固含量 | fluorocarbon polyurethane finish ageing
table-A.7: 摩擦面漆 含锌量 抗滑涂层 | faying friction surface solids
A.3.1.1: 油漆样桶 装样 容器 | paint tin container clean
A.3.1.2: 漆桶破损 标签 原封 | paint drum intact sampling
A.3.1.3: 取样前搅漆 沉底 沉淀 | paint mix settled sampling
A.3.2.2: 漆膜实测 工地抽查 油漆检查 | field paint thickness adhesion
A.3.3: 油漆退货 复试没过 判废 | paint failed reject retest
A.4.1: 第三方 试验室 油漆报告 | accredited laboratory third party paint
A.4.2: 油漆报告 环保指标 型式检验 | paint VOC salt spray heavy metals
B.1.1: 钢板复试 送检比例 取样数量 | steel retest heats frequency
B.2: 钢板复试 化验 夹层 锈坑 | chemistry tensile impact lamination pitting
B.3.1: 复试判定 钢板合格 技术协议 | steel retest pass contract
B.3.2: 同炉 检验批 批次划分 | lot heat same grade
