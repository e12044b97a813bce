chapter: 1
title: 总则 | General
clauses:
  - number: 1.0.1
    title: 目的 | Purpose
    zh: |
      本标准依法律法规制定，目的是：
      - 提倡把防腐、防火和装饰合为一体。
      - 使外观品质有统一的分级，并提高其水平，让钢结构做得更精细。
      - 以安全可靠为前提，兼顾先进、实用、美观和经济。
    en: |
      The standard is made under the relevant laws and regulations, in order to:
      - Promote corrosion protection, fire protection and decoration as one system.
      - Unify the grading of appearance, raise its quality and encourage finer steelwork.
      - Achieve work that is first safe and reliable, and also advanced, practical, handsome and economical.
  - number: 1.0.2
    title: 适用范围 | Scope
    zh: |
      建筑钢结构的构件能被使用者看到，并且对外观品质有要求时，其设计、施工、验收、检测适用本标准。
    en: |
      It covers the design, construction, acceptance and testing of building steelwork whose members users can see and whose appearance matters.
  - number: 1.0.3
    title: 其他标准 | Other standards
    zh: |
      暴露钢结构应同时满足本标准和相关的现行国家标准。
    en: |
      Exposed steelwork shall meet both this standard and the relevant national standards in force.
