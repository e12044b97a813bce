chapter: 1
title: 总则 | General
clauses:
  - number: 1.0.1
    title: 目的 | Purpose
    zh: |
      本规范给广播、电视、微波、通信用铁塔和桅杆的制造、检验、安装定下统一的标准，以加强管理、保证质量。
    en: |
      The code sets one standard for making, inspecting and erecting radio, television, microwave and communication towers and masts, to strengthen quality management and assure quality.
  - number: 1.0.2
    title: 适用范围 | Scope
    zh: |
      适用对象：广播、电视、微波、通信用的铁塔和桅杆。
      适用环节：加工制造、检验、安装、质量验收。
    en: |
      It applies to steel towers and masts for radio, television, microwave and communication.
      It covers their fabrication, inspection, erection and quality acceptance.
  - number: 1.0.3
    title: 配套标准 | Companion standards
    zh: |
      本规范与 GB 50300（施工质量验收统一标准）和 GB 50205（钢结构施工质量验收）一起使用。
      验收既应按本规范，也应满足国内现行的其他有关标准。
    en: |
      The code is used together with GB 50300 (unified rules for acceptance of construction) and GB 50205 (acceptance of steel structures).
      Acceptance shall follow this code and also the other relevant Chinese standards in force.
