chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      下列标准被引用的内容属于本标准的要求。带年号的只用该版；不带年号的用最新版及其全部修改单。
      - GB/T 226：钢的低倍酸蚀检验
      - GB/T 1231：高强度大六角头螺栓连接副
      - GB/T 2650：接头冲击试验
      - GB/T 2651：接头拉伸试验
      - GB/T 2652：焊缝、熔敷金属的拉伸试验
      - GB/T 2653：接头弯曲试验
      - GB/T 2654：接头硬度试验
      - GB/T 2970—2016：厚板超声检测
      - GB/T 3323.1—2019：焊缝射线检测（胶片）
      - GB/T 5210：拉开法测附着力
      - GB/T 5313：Z 向钢板
      - GB/T 10433：焊钉和瓷环
      - GB/T 10610：表面结构的评定
      - GB/T 11345—2023：焊缝超声检测的技术与等级
      - GB/T 26951：焊缝磁粉检测
      - GB/T 26952—2011：磁粉检测的验收等级
      - GB/T 29712—2023：超声检测的验收等级
      - GB/T 37910.1—2019：射线检测的验收等级
      - GB 50017：钢结构设计
      - JB/T 3223：焊材质量管理
      - JGJ 82：高强度螺栓连接
      - JT/T 722：公路钢桥防腐涂装
      - JTG/T 3651—2022：公路钢桥的制造与安装
    en: |
      What is cited from these standards forms part of this one. A dated reference means that edition only; an undated one means the latest edition with all amendments.
      - GB/T 226: macro-etch testing of steel
      - GB/T 1231: high-strength heavy hex bolt assemblies
      - GB/T 2650: impact tests on joints
      - GB/T 2651: tensile tests on joints
      - GB/T 2652: tensile tests on weld and deposited metal
      - GB/T 2653: bend tests on joints
      - GB/T 2654: hardness tests on joints
      - GB/T 2970—2016: ultrasonic testing of thick plate
      - GB/T 3323.1—2019: film radiography of welds
      - GB/T 5210: pull-off adhesion test
      - GB/T 5313: plate with through-thickness properties
      - GB/T 10433: shear studs and ceramic ferrules
      - GB/T 10610: assessment of surface texture
      - GB/T 11345—2023: techniques and levels for ultrasonic testing of welds
      - GB/T 26951: magnetic particle testing of welds
      - GB/T 26952—2011: acceptance levels for magnetic particle testing
      - GB/T 29712—2023: acceptance levels for ultrasonic testing
      - GB/T 37910.1—2019: acceptance levels for radiographic testing
      - GB 50017: design of steel structures
      - JB/T 3223: quality management of welding consumables
      - JGJ 82: high-strength bolted connections
      - JT/T 722: protective coating of steel highway bridges
      - JTG/T 3651—2022: manufacture and erection of steel highway bridges
