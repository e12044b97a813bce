# The words in which people ask for a clause, where its note uses others. Model-written; for search only.
1.1.1: 浅麻点 小划痕 不用磨 | shallow pitting scratch leave
1.1.2: 麻坑 锈坑 打磨 报废 换板 | pitting scab grind reject replace
1.1.3: 分层 重皮 挖补 嵌补 | delamination insert crop renew
1.2.1: 负公差 下差 板薄了 | undertolerance thin minus gauge
table-1.2.1: 负公差 下差 板薄了 | undertolerance thin minus gauge
1.3.1: 板不平 波浪 瓢曲 | wavy buckled uneven
table-1.3.1: 板不平 波浪 瓢曲 | wavy buckled uneven
1.4.1: 割缝 割咀 几号嘴 留量 | torch tip size offset
table-1.4.1: 割缝 割咀 几号嘴 留量 | torch tip nozzle size offset
2.1.1: 剪板 铣边 下料误差 | guillotine bevel tolerance
table-2.1.1: 剪板 铣边 下料误差 剖口 | guillotine bevel straightness tolerance
2.2.1: 火焰切割 下料误差 剖口 | burning gas bevel tolerance
table-2.2.1: 下料误差 剖口 留根 割小了 | burning bevel root face tolerance
2.4.1: 割纹 割口粗糙 光洁度 | roughness drag lines torch
table-2.4.1: 割纹 割口粗糙 光洁度 手割 | roughness drag lines manual torch
2.5.1: 割伤 豁口 倒圆 挂渣 | gouge nick dross rounding
table-2.5.1: 割伤 豁口 倒圆 挂渣 | gouge nick dross sheerstrake grind
2.6.1: 火工 弯板 冷弯 卷板 | line heating bending rolling flanging
table-2.6.1: 火工 槽形板 压筋 卷板 贴样板 | line heating corrugated bilge template tolerance
2.7.1: 小组立 接板 对缝 错边 | fitup gap misalignment panel
table-2.7.1: 小组立 错边 错台 缝太大 | fitup gap misalignment lap tolerance
3.1.1: 片体 中组立 对角线 | flat curved squareness twist
table-3.1.1: 片体 中组立 对角线 长宽误差 | flat curved squareness twist tolerance
3.2.1: 大组立 总段 尾段 | stern unit twist centreline
table-3.2.1: 大组立 尾段 层高 轴线 | stern rudder boss twist tolerance
4.0.1: 搭载 合龙 坞内 找正 | dock joining alignment levelling
table-4.0.1: 搭载 合龙 中线偏移 肋位 主尺度 | dock alignment frame spacing breadth depth
5.0.1: 焊缝太高 加强高 焊肉 盖面 | cap crown height underfill
5.0.2: 焊角 焊高 焊小了 | undersize fillet small
5.0.3: 间断焊 跳焊 花焊 段焊 | stitch skip staggered length
5.0.4: 绕焊 包头 封头焊 收尾 | wrap around boxing scallop
5.0.5: 成型差 不顺滑 难看 | profile appearance smooth transition
5.0.6: 焊趾角 过渡角 太陡 | toe steep reentrant
5.0.7: 高低不平 焊波 起伏 | ripple bumpy irregular height
5.0.8: 沟槽 压道 排焊 | groove depression runs multipass
5.0.9: 忽宽忽窄 宽窄不匀 焊宽 | uneven bead wide narrow
5.0.10: 焊裂 焊穿 焊漏 收弧坑 | crack burnthrough slag crater fusion
5.0.11: 焊疙瘩 下坠 淌铁水 | drip icicle droop blob
5.0.12: 满溢 翻边 假焊 | overlap cold lap rollover
5.0.13: 咬肉 咬口 啃边 | toe groove notch depth
5.0.14: 砂眼 针孔 气眼 | porosity pinhole blowhole watertight
5.0.15: 焊豆 焊珠 焊渣 铲干净 | splatter beads chip clean
5.0.16: 二保焊 气保焊 偏焊 鼓肚 | MAG MIG convexity concavity unequal legs
5.17.1: 断弧 停机 一次焊完 | submerged arc stop restart interruption
5.17.2: 焊药 受潮 烘烤温度 | drying oven damp fused sintered
5.17.3: 除锈宽度 打磨 带漆焊 底漆 | rust primer oil grind width
