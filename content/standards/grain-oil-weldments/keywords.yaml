# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
4.1: 按图施工 图纸 制造依据 | drawings basis specification
4.2: 改图 设计变更 签字 | design revision approval
4.3: 换料 代料 换钢号 | replace alternative grade approval
4.4: 选焊条 焊丝标准 不锈钢丝 | electrode rod wire
4.5: 来料 材质书 收货 | receiving certificate delivery
4.6: 除锈 焊口打磨 擦油 | rust oil grind width
4.7: 室外 下雨 刮风 | rain wind weather shelter
4.8: 焊工证 上岗 考试 | training qualified certificate
5.1: 校平 调直 来料弯 | flatten level bent stock
table-1: 校平 调直 板不平 | flatness bow twist
5.2: 烤火 火焰校正 调直 | flame heat temperature
table-2: 冷校 顶弯 弯太急 | press minimum curvature
5.3.1: 放量 留量 焊后变短 | contraction extra stock machining
5.3.2: 留缝 装不进 配合 | gap unwelded fit
5.4.1: 接板 接料 多块拼 | joining plates seam location
5.4.2: 焊口太近 错缝 挨着 | seam spacing adjacent close
5.4.3: 端盖 瓜瓣 排版 | dished end radial seams
5.4.4: 交叉缝 错缝 十字缝 | cruciform intersecting stagger
5.4.5: 骑缝 压焊缝 打孔 | opening over seam bracket
5.5: 火焰下料 割斜 跑线 | torch squareness wander gouge
5.6: 破口 组对 对口间隙 | bevel root gap
5.7: 厚薄板 削坡 过渡 | taper transition thick thin
table-3: 厚薄板 削坡 过渡 | transition thick thin step
5.8: 端盖 减薄 起皱 | dished end thinning wrinkles
table-4: 端盖 不圆 深度 | dished end ovality depth
5.9.1: 重心线 偏心 汇交 | centroid eccentric axes node
5.9.2: 丁字口 错缝 筒节 | stagger tee seams spacing
5.9.3: 错口 筒节 对不齐 | mismatch offset hi lo
5.9.4: 跨中 法兰歪 管口 | straddle bolt holes squareness
5.9.5: 点焊 焊点 磨斜坡 | feather taper tacking
5.9.6: 点焊 点固 烤火 | tacking warm temperature
5.9.7: 点焊 点固 同型号 | tacking rod same grade
5.9.8: 点焊 点固 调电流 | tacking amperage amps
5.9.9: 点焊 点多长 焊点大小 | tacking length pitch
table-5: 点焊 点多长 焊点大小 | tacking length pitch
5.9.10: 点焊 拐角 交叉口 | corner intersection clearance
5.9.11: 硬拉 硬顶 点焊 | jacking restraint longer tacks
5.9.12: 冬天 天冷 点焊过夜 | winter freezing overnight
6.1: 不锈钢 破口 钝边 | stainless bevel root gap
table-6: 破口 对口 留缝 | bevel root face gap
6.2: 不锈钢 开破口 碳刨 | stainless bevel plasma gouging
6.3: 划伤 焊豆 防溅 | stainless anti spatter scratches
6.5: 点焊 点多长 焊点间距 | stainless tacking length pitch
table-7: 点焊 点多长 焊点大小 | tacking length pitch
7.1: 起弧板 收弧板 引出板 | run off start plate
7.2: 咬肉 砂眼 鱼鳞纹 | undercut porosity visual ripple
7.3: 余高 焊角 宽窄 | reinforcement leg width
7.4: 敲药皮 背面气刨 道间 | slag chip root second side
7.5: 敲焊缝 打底 盖面 | hammer root cap stress
7.6: 干涉 碍事 磨平 | interference grind flush
7.7: 马板 工装 敲药皮 | dogs cleats slag removal
7.8: 退火 回火 去应力 | PWHT stress relief anneal
7.9: 排气孔 透气孔 箱体胀鼓 | sealed box hole furnace
7.10: 刷漆前 磨焊口 难看 | dress unsightly flush
8.1: 质检 终检 巡检 | QC checks factory
8.2: 自由公差 图纸没标 误差 | untoleranced unspecified default
8.2.1: 长短误差 自由公差 孔距 | length width untoleranced
table-8: 长短误差 自由公差 长宽高 | length width untoleranced
8.2.2: 度数不准 歪斜 不垂直 | angle squareness skew
table-9: 度数不准 歪斜 不垂直 | angle squareness skew
8.2.3: 不平 不直 翘曲 | flatness straightness warped
table-10: 不平 不直 翘曲 | warped bow distortion
table-11: 公差级别 选级 粗精 | accuracy grade selection
8.3.1: 噘嘴 桃尖 焊口凸起 | angular distortion roof topping template
8.3.2: 围长 盘尺 展开长 | girth perimeter tape
table-12: 围长 盘尺 展开长 | girth perimeter tape
8.3.3: 椭圆度 不圆 失圆 | ovality out of round diameter
8.3.4: 筒子弯 不直 母线 | bow bent banana
8.4: 留量 铣面 焊后加工 | extra stock milling
table-13: 留量 铣面 焊后加工 | extra stock milling
8.5: 试漏 灌水 渗油 | kerosene water fill tightness
8.6: 返工次数 补焊 挖补 | rework reweld times
8.7: 拉伸 弯曲 冲击 试板 | tensile bend impact coupon
