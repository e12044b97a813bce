chapter: 1
title: 总则 | General
clauses:
  - number: 1.0.1
    title: 目的 | Purpose
    zh: |
      本标准意在让钢结构制造落实国家技术经济政策：质量有保证，安全适用，技术上先进，经济上合理。
    en: |
      The standard aims to bring national technical and economic policy into steel manufacture, so that the work is of assured quality, safe and fit for use, technically advanced and economical.
  - number: 1.0.2
    title: 适用范围 | Scope
    zh: |
      本标准管的是建（构）筑物钢结构的制造，例如：
      - 工业建筑、民用建筑，以及桥梁。
      - 锅炉和塔桅的钢结构。
      - 水利水电工程的钢结构。
      - 压水堆核电厂的钢制安全壳。
    en: |
      The standard covers the manufacture of steelwork for buildings and other structures, such as:
      - Industrial and civil buildings, and bridges.
      - Boiler steelwork, towers and masts.
      - Steelwork for water and hydropower works.
      - The steel containment of pressurised water reactor power plants.
  - number: 1.0.3
    title: 与其他标准的关系 | Other standards
    zh: |
      结构在设计、制造或使用上有特殊要求的，本标准之外，现行的国家标准、行业标准也应遵守。
    en: |
      A structure with special requirements of design, manufacture or use shall meet current national and industry standards as well as this one.
