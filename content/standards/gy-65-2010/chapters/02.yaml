chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      使用本标准离不开下列文件。写了年份的只用该版；没写年份的用最新版，连同其修改单。
      - GB/T 222-2006：成品钢化学成分的允许偏差
      - GB/T 228-2002：金属的室温拉伸试验
      - GB/T 230.1-2009：洛氏硬度的试验方法
      - GB/T 231.1-2009：布氏硬度的试验方法
      - GB/T 470-2008：锌锭
      - GB/T 3098.1-2000：螺栓、螺钉、螺柱的机械性能
      - GB/T 3098.2-2000：粗牙螺母的机械性能
      - GB/T 3323-2005：熔化焊接头的射线照相
      - GB/T 4340.1-2009：维氏硬度的试验方法
      - GB/T 8923-1988：钢材的锈蚀等级与除锈等级
      - GB/T 11345-1989：焊缝的手工超声波探伤及分级
      - GB 50205-2001：钢结构施工质量的验收
      - JGJ 81-2002：建筑钢结构的焊接
      - GY 64-2010：钢塔桅的防腐蚀涂装
    en: |
      These documents are needed to apply the standard. A dated reference means that edition only; an undated one means the latest, with its amendments.
      - GB/T 222-2006: permitted deviations in the composition of steel products
      - GB/T 228-2002: tensile testing of metals at room temperature
      - GB/T 230.1-2009: Rockwell hardness test method
      - GB/T 231.1-2009: Brinell hardness test method
      - GB/T 470-2008: zinc ingots
      - GB/T 3098.1-2000: mechanical properties of bolts, screws and studs
      - GB/T 3098.2-2000: mechanical properties of coarse-thread nuts
      - GB/T 3323-2005: radiography of fusion-welded joints
      - GB/T 4340.1-2009: Vickers hardness test method
      - GB/T 8923-1988: rust grades and rust removal grades of steel
      - GB/T 11345-1989: manual ultrasonic testing and grading of welds
      - GB 50205-2001: acceptance of steel construction
      - JGJ 81-2002: welding of building steelwork
      - GY 64-2010: protective coating of steel towers and masts
