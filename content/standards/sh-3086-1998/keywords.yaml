# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
2.1.1: 材质书 质保书 复试 | mill certificate retest grade
2.1.2: 麻坑 划伤 锈坑 | pitting scratches rust depth
2.1.3: 合格证 质保书 焊条油漆 | certificate electrodes fasteners
2.1.4: 换材料 代料 改图 | replace alternative designer approval
2.2.1: 挂渣 氧化铁 割前除锈 | dross slag rust cutting
2.2.2: 火焰下料 割口 误差 | torch oxy fuel tolerance
table-2.2.2: 火焰下料 割痕 崩口 | torch drag lines notch
2.2.3: 剪板机 剪多厚 下料 | guillotine crop maximum thickness
table-2.2.3: 剪板机 崩边 切斜 | guillotine crop edge squareness
2.2.4: 冬天剪板 天冷 零下 冲眼 | winter freezing guillotine temperature
2.3.1: 冬天 天冷 调直 折弯 | winter freezing straightening bending
2.3.2: 冷校 顶弯 弯太急 | cold bend minimum curvature
table-2.3.2: 冷校 顶弯 弯太急 | press minimum curvature bow
2.3.3: 烤火 火焰校正 浇水 | flame temperature quench cooling
2.3.4: 锤印 压痕 校完验收 | dents hammer marks scratches
table-2.3.4: 校平 调直 板不平 | flatness bow squareness
2.3.5: 热煨 烧红 终止温度 | heat bending finishing temperature
2.3.6: 卡弧度 靠板 卷板验收 | sweep board gap radius
2.3.7: 刨边 铣边 误差 | planing milling tolerance
table-2.3.7: 刨边 铣边 光洁度 | planing milling roughness
2.3.8: 破口 钝边 开口角度 | bevel root face angle
2.4.1: 割孔 烧孔 打眼 | torch burn drill
2.4.2: 光洁度 孔毛糙 孔内壁 | bore finish rough
2.4.3: 眼距 合钻 孔对不上 | pitch match drill
table-2.4.3: 眼距 孔偏 孔对不上 | pitch spacing misaligned
2.4.4: 高强螺栓 孔径 眼大小 | diameter clearance oversize
table-2.4.4: 孔径 不圆 孔打斜 | diameter roundness clearance
2.4.5: 抗滑移 打砂 磨的方向 | slip friction blast grinding direction
2.4.6: 贴不严 塞垫片 板厚差 | shim packing filler taper
2.5.1: 焊评 首次 新材料 | PQR WPS new material
2.5.2: 焊工证 无证 上岗 | certificate ticket qualified
2.5.3: 清渣 敲药皮 焊口除锈 | clean slag spatter oil
2.5.4: 刮风 雨天 潮湿 挡风棚 | wind rain humidity shelter
2.5.5: 焊完多久 目检 等一天 | waiting delay hours cooling
2.5.6: 咬肉 砂眼 焊口外观 | undercut porosity cracks visual
2.5.7: 跳焊 花焊 段焊 | stitch skip length short
2.5.8: 焊角 余高 宽窄 | leg reinforcement width
2.5.9: 返工次数 补焊 重焊 | rework reweld times
2.5.10: 探伤 拍片 着色 | NDT radiography ultrasonic acceptance
2.6.1: 接料 接长 接头避让 | joining lengths location approval
2.6.2: 对扣 双拼 背靠背 | boxed double toe to toe
table-2.6.2: 对扣 双拼 错口 | boxed double mismatch width
2.6.3: 组立 工字梁 板拼梁 | built up plate girder
2.6.4: 角铁圈 法兰框 接头磨平 | angle ring frame grind
table-2.6.4: 角铁圈 不圆 翘曲 | ring flatness roundness diagonal
2.6.5: 花板 孔距 板翘 | tubesheet hole pitch flatness
2.6.6: 炉皮 鼓包 不平 炉壳 | wall flatness bulge straightedge
2.6.7: 箱盖 门板翘 大小误差 | return bend flatness size
2.6.8: 烟筒 不圆 不直 | chimney ovality straightness circumference
2.6.9: 管口位置 开偏 门洞 | nozzle cutout position
2.6.10: 临时支撑 打撑 发货 | temporary stiffening shipping lifting
2.7.1: 圈梁 不圆 地脚孔 | roundness bolt circle circumference
2.7.2: 柱距 不平行 圆炉柱子 | posts distance cylindrical
2.7.3: 底板不平 水平度 高低 | hearth level tilt
2.7.4: 辐射室 炉壳 椭圆 | casing roundness height straightness
2.7.5: 锥体 锥顶 不圆 | cone ring roundness height
2.8.1: 柱子长短 柱高误差 下短了 | post height tolerance
2.8.2: 柱子弯 不直 旁弯 | bow sweep bent
2.8.3: 柱距 开档 跨距 | bay centres distance
2.8.4: 上下宽窄 不平行 八字 | splay parallel posts
2.8.5: 梁弯 不直 旁弯 | bow sweep bent
2.8.6: 梁距 梁标高 装偏 | elevation centres crossbeam
2.8.7: 不平行 两头宽窄 横梁斜 | parallel skew splay
2.8.8: 不方 找方 拉对角 | square racking skew
2.8.9: 地脚孔 底板眼 孔偏 | anchor bolt position baseplate
2.9.1: 走台 长宽 不方 | walkway length width diagonal
2.9.2: 走台 下垂 弯曲 | walkway sag deflection
2.9.3: 爬梯 长宽 楼梯 | stair length width
2.9.4: 踏板斜 台阶 不水平 | step slope stringer
2.9.5: 爬梯弯 不直 梯梁 | stringer straightness bent
2.9.6: 步距 台阶高 横档 | rung step pitch riser
3.1.1: 基础交接 复测 土建验收 | foundation handover anchor survey
3.1.2: 预埋螺栓 埋偏 基础高低 | anchor bolt position elevation
3.1.3: 垫铁 垫几块 找平 | shims packers number levelling
3.2.1: 工地制作 现场加工 拼装误差 | field fabrication tolerance
3.2.2: 装反 朝向 方向 | direction backwards north
3.2.3: 挂倒链 挂葫芦 吊点 | chain block rigging hoist
3.2.4: 高强螺栓 紧固 终拧 | tightening torque install
3.2.5: 打压后 封箱 先后顺序 | hydrotest sequence return bend
3.3.1: 炉子歪 找正 倾斜 | plumb lean shell
3.3.2: 炉顶梁 找平 间距 | level spacing arch beams
3.3.3: 烟筒歪 倾斜 找正 | chimney plumb lean
3.3.4: 底板高低 找平 抄平 | elevation baseplate height
3.3.5: 柱子歪 倾斜 吊线 | plumb lean tilt
3.3.6: 柱距 开档 安装误差 | erected bay centres
3.3.7: 梁距 梁标高 安装误差 | erected elevation centres
3.3.8: 两头高差 找平 梁不平 | level slope ends
3.3.9: 不方 找方 拉对角 | square racking firebox
3.4.1: 走台高低 高度误差 抄平 | walkway elevation height
3.4.2: 走台不平 高差 找平 | walkway slope level
3.4.3: 立柱歪 支腿 倾斜 | plumb legs lean
3.4.4: 护栏 扶手高 立杆 | handrail guardrail height posts
3.4.5: 爬梯歪 笼梯 倾斜 | cat ladder plumb lean
3.4.6: 格栅板 搁置长度 卡子 | seating overlap clips
4.1.1: 穿管前 工序交接 复查 | prerequisites before coil installation
4.1.2: 盘管 到货验收 管排 | coil incoming inspection
4.1.3: 盘管变形 防磕碰 打撑 | coil transport damage
4.1.4: 吹扫 封口 管内杂物 | blow out caps debris
4.1.5: 盘管焊口 对口 焊接依据 | coil butt joint specification
4.2.1: 碰坏衬里 穿炉管 磕碰 | refractory damage insert coil
4.2.2: 热胀冷缩 卡死 导向套 | thermal expansion binding
4.2.3: 挂耳 悬空 塞垫片 | lugs shim gap tack
4.2.4: 挂钩 悬空 不吃力 | hook return bend bearing
4.2.5: 插不进 硬撬 导向套 | guide pin forced alignment
4.2.6: 伸出长度 翅片管 钉头管 | finned studded projection
4.3.1: 打压 试压值 盘管 | hydrotest hydrostatic coil
4.3.2: 锁定销 打压 定位块 | travel stop lock hydrotest
4.3.3: 打压水质 氯含量 结冰 | chloride stainless freezing hydrotest
4.3.4: 稳压时间 掉压 渗水 | hydrotest duration leak drop
4.3.5: 排水 吹干 积水 | blow dry air hydrotest
5.1.1: 耐火砖 托架高低 找平 | refractory support elevation
5.1.2: 耐火砖 托架档距 排距 | refractory support pitch
5.1.3: 炉墙 不共面 进出不齐 | refractory alignment plane
5.1.4: 炉顶砖 吊挂件 不平 | suspended refractory arch plane
5.1.5: 砖拉钩 不齐 拉结 | refractory rods alignment
5.1.6: 砖托 层距 膨胀缝 | brick ledge spacing gap
5.1.7: 砖托 下垂 耷拉 | brick ledge droop tilt
5.1.8: 砖托 宽窄 伸出 | brick ledge projection
5.2.1: 保温钉 抓钉 钉距 | refractory studs pins pitch
5.2.2: 保温钉 抓钉 锤击检查 | refractory studs hammer test
6.0.1: 附件 合格证 外购件 | accessories certificate bought in
6.0.2: 装反 朝向 附件 | accessories direction backwards
6.0.3: 花板 孔不同心 铸件磕碰 | casting concentric plumb tubesheet
6.0.4: 冷态 热态 刻度 调弹簧 | cold hot load setting
6.0.5: 观火孔 泄爆门 关不严 | peephole explosion manhole seal
6.0.6: 翻板 蝶阀 卡涩 开度 | butterfly sticking indicator clearance
6.0.7: 清灰器 试转 行程 | sootblower lance travel commissioning
6.0.8: 火嘴 烧嘴 油枪 装歪 | gun nozzle tilt alignment
7.0.1: 打砂 钢丝刷 清洁度 | rust removal wire brush
7.0.2: 刷几道 几底几面 油漆 | primer topcoat number paint
7.0.3: 死角 夹缝 先刷漆 | inaccessible prepaint crevice
7.0.4: 免漆 留白 不刷漆 | masking faying baseplate bare
