chapter: 11
title: 验收 | Acceptance
clauses:
  - number: 11.0.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于整个塔桅工程的质量验收。
    en: |
      This chapter covers quality acceptance of a tower or mast project.
  - number: 11.0.2
    title: 验收阶段 | Stages of acceptance
    zh: |
      验收可分为基础（地锚）、进场、安装、竣工几个阶段。
    en: |
      Acceptance may be done in stages: foundations (ground anchors), delivery to site, erection and completion.
  - number: 11.0.3
    title: 工程合格标准 | Criteria for the project
    zh: |
      工程合格应同时做到：
      1. 每个分项工程都合格；
      2. 质量控制的资料、文件完整；
      3. 涉及安全和功能的检验、见证检测，结果达到本规范相应的合格标准；
      4. 观感质量也达到本规范相应的合格标准。
    en: |
      To pass, the project shall meet all of these:
      1. Every work item passes.
      2. The quality control records and documents are complete.
      3. Inspections and witnessed tests that bear on safety and function meet the pass criteria of this code.
      4. Appearance quality meets the pass criteria of this code.
    errata:
      - kind: ocr
        what: 所据文本第 2 项的两个名词之间夹着英文 and。 | In item 2, this copy has the English word "and" between two Chinese nouns.
        reading: 即“和”，不影响含义。 | It stands for the Chinese word for "and"; the meaning is unchanged.
  - number: 11.0.4
    title: 验收文件 | Documents for acceptance
    zh: |
      验收时应备齐：
      1. 竣工图和有关设计文件；
      2. 现场质量管理的检查记录；
      3. 涉及安全、功能的检验及见证检测的记录；
      4. 观感质量的检查记录；
      5. 各环节的检验记录：原材料、零部件加工、防腐蚀、预拼装和安装；
      6. 强制性条文所涉项目的检查记录、证明文件；
      7. 隐蔽工程的检查验收记录；
      8. 原材料和成品的合格证明、中文标志、性能检测报告；
      9. 不合格项如何处理、如何验收的记录；
      10. 重大质量或技术问题的实施方案和验收记录；
      11. 制造单位的生产许可证，以及别的有关文件、记录。
    en: |
      These shall be provided at acceptance:
      1. as-built drawings and related design documents;
      2. records of checks on site quality management;
      3. records of inspections and witnessed tests that bear on safety and function;
      4. records of appearance checks;
      5. inspection records for raw materials, fabrication of parts and components, corrosion protection, trial assembly and erection;
      6. check records and evidence for items under mandatory provisions;
      7. inspection and acceptance records for concealed work;
      8. quality certificates, Chinese-language markings and test reports for raw materials and finished products;
      9. records of how nonconforming items were handled and accepted;
      10. plans and acceptance records for major quality or technical problems;
      11. the fabricator's production licence, and other relevant documents and records.
  - number: 11.0.5
    title: 验收记录 | Acceptance record
    zh: |
      工程的质量验收应按表 11.0.5 的格式记录。
    en: |
      Acceptance of the project shall be recorded on the form in Table 11.0.5.
