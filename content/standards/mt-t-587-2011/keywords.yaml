# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
4.1.1: 按图施工 图纸审批 制造依据 | approved drawings basis
4.1.2.1: 材质书 质保书 高强板 | mill certificate plate wire
4.1.2.2: 来料 复验 化验 | incoming retest chemistry sampling
4.1.2.3: 强度不够 拉伸 力学性能 | yield tensile elongation
4.1.2.4: 换料 代料 换钢号 | replace alternative grade approval
4.1.2.5: 焊评 新材料 首次 | PQR WPS new steel
4.1.2.6: 铸件 铸造柱窝 柱帽 | cast socket quality
4.1.2.7: 模锻 锻打 毛坯 | forged die blank
4.2.1: 抛丸 除锈 打砂 | shot blast rust descale
4.2.2.1.1: 线太粗 画线 石笔 | scribe chalk thickness
4.2.2.1.2: 割斜 割口不垂直 气割 | flame taper slanted edge
table-1: 割斜 割口不垂直 气割 | flame taper slanted edge
4.2.2.1.3: 割纹 光洁度 割口毛糙 | drag lines flame finish
4.2.2.2: 剪板机 剪斜 剪口 | guillotine crop squareness
table-2: 剪板机 剪斜 剪口 | guillotine crop slanted
4.2.2.3.1: 下料误差 自由公差 立筋 | cutting untoleranced rib
table-3: 下料误差 自由公差 立筋 | cutting untoleranced rib
4.2.2.3.2: 小件下料 筋板 自由公差 | cutting untoleranced gusset
4.2.2.3.3: 板不平 翘曲 旁弯 | warped bow plate
table-4: 板不平 翘曲 旁弯 | warped bow untoleranced
4.2.2.3.4: 不方 下料斜 不平行 | skew square parallel
4.2.3.1: 折弯 压弯 加热弯 | bending press heat
4.2.3.2: 高强板 热弯 强度下降 | hot bending reheat treatment
4.2.3.3: 热弯 烤弯 高强板 | TMCP hot bending heating
4.2.4.1.1: 组对 铆工 地上拼 | assembly table floor
4.2.4.1.2: 除锈宽度 打磨 组对前 | rust oil paint grind
4.2.4.2: 画线误差 组对线 位置线 | layout scribe line accuracy
4.2.4.3: 反变形 收缩量 放量 | precamber shrinkage distortion
4.2.4.4.1: 小组件 缝大 组对 | fit up clearance root opening
table-5: 小组件 缝大 组对 | clearance root opening local
4.2.4.4.2: 缝大 组对 贴不严 | fit up clearance root opening
table-6: 缝大 组对 贴不严 | clearance root opening local
4.2.4.4.3: 偏一边 缝不匀 居中 | rib cover plate centred
4.2.4.5: 错边 错口 对不齐 | misalignment mismatch step
table-7: 错边 错口 对不齐 | misalignment mismatch step
4.2.4.6.1: 点焊 点固 选焊丝 | tacking electrode wire strength
4.2.4.6.2: 点焊 点固 烤火 | tacking warm torch
4.2.4.6.3: 点焊 点多长 焊点间距 | tacking length pitch
table-8: 点焊 点多长 焊点间距 | tacking pitch number
4.2.4.6.4: 点焊开裂 焊点 敲渣 | tacking cracked slag porosity
4.2.4.7: 工艺撑 支撑 防变形 | bracing distortion remove
4.2.4.8: 钢印 编号 打号 | stamp number traceability
4.2.5.1.1: 交流焊机 电焊机 选焊机 | DC AC machine
4.2.5.1.2: 富氩 二保焊 氩气 | argon mix CO2
4.2.5.1.3: 点检 开机 班前 | machine prestart hoses
4.2.5.1.4: 冬天 露天 车间温度 | winter outdoors cold indoor
4.2.5.1.5: 上道工序 流转卡 交接 | traveller tag release
4.2.5.1.6: 烤火 焊前加热 高强板 | warm torch temperature
4.2.5.1.7: 破口 对口 缝大 | bevel root opening
4.2.5.1.8: 点焊开裂 焊点 冷裂 | cracked delayed reweld
4.2.5.1.9: 除锈宽度 擦油 打磨 | rust oil moisture scale
4.2.5.2.1: 电流电压 工艺卡 改参数 | WPS current voltage sequence
4.2.5.2.2: 打火 起弧 电弧擦伤 | stray strike crater
4.2.5.2.3: 立向下 向下焊 倒流焊 | vertical down downward
4.2.5.2.4: 凉了 补热 掉温 | reheat cooled temperature drop
4.2.5.2.5: 一遍焊成 单道 焊角 | single pass multipass leg
4.2.5.2.6: 一遍填满 单道 破口 | single pass multipass bevel
4.2.5.2.7: 敲药皮 道间 除渣 | slag chip interpass
4.2.5.2.8: 道间温度 过热 测温 | between passes overheating
4.2.5.2.9: 根焊 自查 每遍检查 | root pass self inspection
4.2.5.2.10: 劳保 防火 防触电 | PPE fire hazard
4.2.5.3.1: 焊口级别 一类 二类 | category grade critical
table-9: 焊口级别 一类 二类 | category grade critical
4.2.5.3.2: 焊口外观 成型 咬边 | visual undercut ripple
table-10: 咬边 余高 偏焊 焊角 | undercut reinforcement porosity overlap
4.2.5.4: 探伤 超声 合格级别 | ultrasonic UT acceptance level
4.2.5.5.1: 焊豆 药皮 割伤 | spatter slag arc strikes
4.2.5.5.2: 倒角 快口 割手 | sharp chamfer deburr
4.2.5.6.1: 自由公差 焊后尺寸 误差 | general tolerance finished dimensions
table-11: 自由公差 焊后尺寸 误差 | untoleranced finished dimensions
4.2.5.6.2: 焊弯 旁弯 不直 | bow bent sweep
4.2.5.6.3: 翘曲 不平 扭曲 | warped twist uneven
4.2.6.1: 校形 调直 焊弯 | distortion correct warped
4.2.6.2: 校裂 烤坏 校形 | cracks melted damage
4.2.7.1: 去应力 退火 回火 | stress relief PWHT anneal
4.2.7.2: 退火 进炉 去应力 | PWHT furnace soak VSR
4.2.8: 抛丸 打砂 漆前除锈 | sandblast shot before painting
5.1: 砂眼 蜂窝 针眼 | pinholes blowholes cluster repair
5.2: 夹药皮 渣眼 返工 | trapped remove reweld
5.3: 铰接孔 不同心 销子穿不进 | rebore misaligned hinge grinder
5.4: 装不上 整批返工 通用性 | interchangeability batch rework
5.5: 光洁度 修磨 补焊后 | finish grinding smooth
5.6: 盖焊 直接补 刨干净 | weld over gouge repair
5.7: 刨焊缝 碳刨 挖补 | arc air gouging torch
5.8: 返工几次 补焊 重焊 | rework reweld times limit
5.9: 高强板 返工几次 补焊 | rework reweld times limit
6.1.1: 喷漆前 报检 先刷漆 | before painting sequence
6.1.2: 巡检 工序检 中间检查 | patrol stage checks
6.1.3: 出厂检 终检 质检员 | final QC sign off
6.1.4: 焊检尺 量焊角 卡板 | gauge measure template
6.1.5: 通棒 不同心 铰接孔 | mandrel alignment concentricity hinge
6.1.6: 探伤比例 抽检 着色 | NDT sampling ultrasonic penetrant
6.2: 质量资料 存档 交货文件 | paperwork dossier certificates reports
