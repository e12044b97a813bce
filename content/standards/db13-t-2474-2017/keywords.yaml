# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
3.1: 人字架 屋架样式 形状 | triangular trapezoidal shape types
3.2: 廊架 种类 托梁 | skylight gallery supporting types
4.1.1: 材质 选材 钢号 | grade material imported
4.1.2: 复试 送检 见证取样 | retest sampling laboratory imported
4.1.3: 麻坑 划伤 夹层 锈板 | pitting scratches lamination rust
4.2.1: 焊条掉皮 返潮 电焊条 | damp rusty rods coating
4.2.2: 焊丝生锈 锈丝 盘丝 | rusty spool filler
4.2.3: 栓钉 剪力钉 磁环 | shear connector ceramic ring
4.2.4: 焊药返潮 掉皮 成坨 | damp flux caked rods
4.3.1: 螺丝 紧固件 合格品 | fasteners product standard
4.3.2: 旧螺栓 重复使用 烂牙 | reuse rusty damaged threads
5.1.1: 深化图 详图确认 出图资质 | detailing approval designer licence
5.1.2: 加工厂 厂家资格 按图施工 | licence qualification certified shop
5.1.3: 除锈 擦油 焊豆 | rust oil spatter burrs
5.1.4: 放量 留量 焊后变短 | shrinkage extra length layout
5.2.1: 对料 验料 用错料 | verify size material marking
5.2.2: 冬天剪板 天冷 零下 | winter freezing guillotine cold
5.2.3: 割口 崩边 缺口 | notch crack chipped
5.2.4: 切斜 长短误差 割短 | length skew end squareness
5.3.1: 冬天 天冷 调直 | winter freezing weather
5.3.2: 烤火 火焰校正 浇水 | flame heat quench cooling
5.3.3: 热煨 火色 烧红 | forming colour cherry red
5.3.4: 锤印 压痕 划伤 | dents hammer marks scratches
5.3.5: 校平 调直 校完验收 | flatness straightness bow
table-1: 校平 调直 板不平 | flatness bow flange tilt
5.3.6: 破口 钝边 开口角度 | bevel root face angle
5.4.1: 组对 对口 错口 | assembly gap mismatch
table-2: 组对 缝大 错口 | assembly root gap mismatch
5.4.2: 重心线 节点偏心 不交一点 | work point eccentricity centroid
5.4.3: 点焊 点固 点多长 | tacking length spacing
5.5.1: 焊工证 无证 上岗 | certificate ticket qualified
5.5.2: 焊评 首次 新材料 | PQR WPS new material
5.5.3: 焊工号 打号 代号 | identification mark traceability
5.5.4: 拍片 超探 全熔透 | ultrasonic radiography NDT
5.5.5: 抽检比例 探多少 超探 | NDT percentage sampling
table-3: 抽检比例 合格级别 超探 | NDT percentage ultrasonic
5.5.6: 目检 咬肉 焊口成型 | visual undercut porosity
table-4: 咬边 气孔 未焊满 | undercut porosity underfill visual
5.5.7: 焊角 焊肉高 错口 | leg reinforcement mismatch
table-5: 焊角 焊肉高 错口 | leg reinforcement mismatch
5.5.8: 探伤证 评片 拍片 | NDT operator certificate radiograph
table-6: 评片 底片 气孔点数 | radiograph film porosity slag
5.6.1.1: 精制螺栓 铰制孔 光洁度 | fitted reamed close tolerance
table-7.a: 精制螺栓 铰制孔 眼大小 | fitted reamed diameter
5.6.1.2: 普通螺栓 粗制 光洁度 | ordinary clearance roughness
table-7.b: 孔打大 孔打斜 不圆 | oversize roundness diameter
5.6.1.3: 孔打偏 堵孔重钻 眼距 | misdrilled plug redrill pitch
table-8: 孔打偏 眼距 对不上 | pitch misaligned group
5.6.2.1: 打砂 摩擦系数 试板 | slip factor blast specimens
5.6.2.2: 误刷漆 沾油 贴合面 | masking paint contamination rust
5.6.2.3: 贴不严 连接板 有缝 | plies contact splice plate
5.6.3.1: 接料 接长 弦杆拼接 | chord joining location strength
5.6.3.2: 现场拼接 分段 栓焊 | field joint bolted welded
5.7: 先检后漆 报检 工序 | inspection before coating sequence
5.7.1: 打砂 清洁度 钢丝刷 | blast cleanliness wire brush
table-9: 打砂 清洁度 钢丝刷 | blast cleanliness wire brush
5.7.2.1: 涂料进场 合格证 选漆 | primer topcoat certificate
5.7.2.2: 雨天刷漆 冬天 潮湿 | rain humidity dew temperature
5.7.2.3: 膜厚 刷几道 微米 | DFT microns coats
5.7.2.4: 焊口留白 防锈漆 发货前 | masking weld margin unpainted
5.7.2.5: 油漆台账 施工日志 稀稠 | log viscosity humidity
5.7.2.6: 流挂 漏刷 露底 | runs sags wrinkles holidays
6.1: 出厂检 终检 量尺寸 | final inspection dimensions
table-10: 拱度 总长误差 弦杆弯 | camber span chord straightness
6.2: 交工资料 质保书 随车资料 | paperwork certificates handover
7.1: 写号 件号 标重 | piece number weight lifting points
7.2: 超高 超宽 超限 | oversize load height width
7.3: 散件 螺栓打包 随车发货 | splice plates bolts shipping boxed
7.4: 堆放 压弯 装车 | stacking storage transport bent
