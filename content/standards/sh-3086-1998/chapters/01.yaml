chapter: 1
title: 总则 | General
clauses:
  - number: 1.0.1
    title: 适用范围 | Scope
    zh: |
      本标准给出设计方对施工和验收的要求，对象是石油化工管式炉的钢结构工程和部件安装。
      另有特殊要求的，应写进设计文件。
    en: |
      This standard gives the designer's requirements for construction and acceptance of the steelwork, and the installation of parts, of petrochemical tubular heaters.
      Any special requirement shall be stated in the design documents.
  - number: 1.0.2
    title: 其他标准 | Other standards
    zh: |
      除本标准外，还应遵守现行的有关强制性标准和规范。
    en: |
      The relevant mandatory standards and codes in force shall be met as well.
