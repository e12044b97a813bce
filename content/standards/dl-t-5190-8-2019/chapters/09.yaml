chapter: 9
title: 技术质量文件 | Technical and quality documents
clauses:
  - number: 9.0.1
    title: 准备阶段的文件 | Documents from preparation
    zh: |
      1. 施工图的会检记录。
      2. 所用标准的清单。
      3. 质量验收项目划分表（已审批）。
      4. 技术方案和措施。
      5. 焊接工艺评定的报告。
      6. 绿色施工的措施。
      7. 技术交底的记录。
      8. 计量器具的台账和有效期内的检定证书。
      9. 特种设备与施工机械的台账、检定证书。
      10. 焊材和原材料的检验报告。
    en: |
      1. Records of the joint review of drawings.
      2. A list of the standards used.
      3. The approved breakdown of items for quality acceptance.
      4. Method statements and measures.
      5. Welding procedure qualification reports.
      6. Green construction measures.
      7. Records of technical briefings.
      8. The register of measuring instruments, with valid calibration certificates.
      9. The register of special equipment and plant, with certificates.
      10. Test reports on consumables and raw materials.
  - number: 9.0.2
    title: 施工中形成的文件 | Documents from the work
    zh: |
      1. 核查单位工程质量控制文件的记录。
      2. 设计变更及其闭环的记录。
      3. 设备缺陷的报告和处理签证。
      4. 原材料的质量证明、复检报告。
      5. 焊材的烘焙、发放、回收记录。
      6. 主要部件的几何尺寸记录。
      7. 热处理的曲线和报告。
      8. 无损检测的报告。
      9. 焊缝渗油试验的签证。
      10. 焊缝返修的措施、记录和检验报告。
      11. 检查内部清洁度、封闭管口的签证。
      12. 各级验收表：检验批、分项、分部、单位工程。
      13. 支吊架所用钢板、圆钢的热弯温度记录。
      14. 常压容器底、体、顶的强度和严密性试验签证。
      15. 常压容器的充水试验签证。
      16. 常压容器的基础沉降观测记录。
    en: |
      1. Records of checks on the quality control documents of each unit of works.
      2. Design changes and records of their close-out.
      3. Equipment defect reports and signed dispositions.
      4. Quality certificates and retest reports for raw materials.
      5. Records of baking, issue and return of consumables.
      6. Dimensional records of main components.
      7. Heat treatment charts and reports.
      8. Non-destructive testing reports.
      9. Signed oil penetration tests of welds.
      10. Weld repair procedures, records and test reports.
      11. Signed checks of internal cleanliness and capping.
      12. Acceptance forms for inspection lots, items, divisions and units of works.
      13. Hot-bending temperature records for the plate and bar of supports and hangers.
      14. Signed strength and leak tests of the bottom, shell and roof of atmospheric vessels.
      15. Signed water fill tests of those vessels.
      16. Foundation settlement records for those vessels.
