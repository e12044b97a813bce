chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      以下标准被正文引用的内容是本标准的组成部分。引用时写了年份的，只用那一版；没写年份的，用最新版及其全部修改单。
      - GB/T 226：钢的低倍酸蚀检验
      - GB/T 2650：焊缝冲击试验
      - GB/T 2651：接头横向拉伸
      - GB/T 2652：焊缝金属纵向拉伸
      - GB/T 2653：接头弯曲
      - GB/T 2654：接头硬度
      - GB/T 2970：厚板的超声检测
      - GB/T 3323.1：焊缝胶片射线检测
      - GB/T 5313：Z 向性能钢板
      - GB/T 6060.3：抛丸、喷砂等表面的粗糙度样块
      - GB/T 8165：不锈钢复合板、带
      - GB/T 8923.1：锈蚀等级与除锈等级
      - GB/T 10433：圆柱头焊钉
      - GB/T 11345：焊缝超声检测的技术与等级
      - GB/T 11373：热喷涂前的表面预处理
      - GB/T 26951：焊缝磁粉检测方法
      - GB/T 26952：磁粉检测的验收等级
      - GB/T 29712：超声检测的验收等级
      - JT/T 722：公路钢桥防腐涂装
    en: |
      What the text cites from the standards below forms part of this one. A dated citation means that edition alone; an undated one means the latest edition with all its amendments.
      - GB/T 226: macro-etch testing of steel
      - GB/T 2650: impact tests on welds
      - GB/T 2651: transverse tensile tests on joints
      - GB/T 2652: longitudinal tensile tests on weld metal
      - GB/T 2653: bend tests on joints
      - GB/T 2654: hardness tests on joints
      - GB/T 2970: ultrasonic testing of thick plate
      - GB/T 3323.1: film radiography of welds
      - GB/T 5313: plate with through-thickness properties
      - GB/T 6060.3: roughness comparators for blasted and similar surfaces
      - GB/T 8165: stainless-clad plate and strip
      - GB/T 8923.1: rust grades and preparation grades
      - GB/T 10433: headed shear studs
      - GB/T 11345: techniques and levels for ultrasonic testing of welds
      - GB/T 11373: surface preparation for thermal spraying
      - GB/T 26951: magnetic particle testing of welds
      - GB/T 26952: acceptance levels for magnetic particle testing
      - GB/T 29712: acceptance levels for ultrasonic testing
      - JT/T 722: protective coating of steel highway bridges
