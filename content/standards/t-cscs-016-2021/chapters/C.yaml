chapter: C
title: 缩略语 | Abbreviations
clauses:
  - number: C.0.1
    title: 本标准的缩略语 | Abbreviations used
    zh: |
      1. CEV 指碳当量。
      2. WPQ 指焊接工艺评定。
      3. PQR 指焊接工艺评定报告。
      4. pWPS 指焊接工艺预规程。
      5. WPS 指焊接工艺规程。
      6. WWI 指焊接作业指导书。
      7. NDT 指无损检测。
      8. VT 指目视检测。
      9. UT 指超声波检测。
      10. MT 指磁粉检测。
      11. PT 指渗透检测。
      12. RT 指射线检测。
      13. CAD 指计算机辅助设计。
      14. CAE 指计算机辅助工程。
      15. CAM 指计算机辅助制造。
      16. CAPP 指计算机辅助生产计划。
      17. PLM 指产品生命周期管理。
      18. MES 指制造实施系统。
      19. MIS 指管理信息系统。
      20. PDM 指产品数据管理。
      21. ERP 指企业资源计划。
      22. SCM 指供应链管理系统。
      23. BIM 指建筑信息模型。
      24. CNC 指计算机数值控制。
      25. VOCs 指挥发性有机物。
    en: |
      1. CEV: carbon equivalent value.
      2. WPQ: welding procedure qualification.
      3. PQR: procedure qualification record.
      4. pWPS: preliminary welding procedure specification.
      5. WPS: welding procedure specification.
      6. WWI: welding work instruction.
      7. NDT: non-destructive testing.
      8. VT: visual testing.
      9. UT: ultrasonic testing.
      10. MT: magnetic particle testing.
      11. PT: penetrant testing.
      12. RT: radiographic testing.
      13. CAD: computer-aided design.
      14. CAE: computer-aided engineering.
      15. CAM: computer-aided manufacturing.
      16. CAPP: computer-aided process planning.
      17. PLM: product lifecycle management.
      18. MES: manufacturing execution system.
      19. MIS: management information system.
      20. PDM: product data management.
      21. ERP: enterprise resource planning.
      22. SCM: supply chain management.
      23. BIM: building information modelling.
      24. CNC: computerised numerical control.
      25. VOCs: volatile organic compounds.
