chapter: 1
title: 总则 | General
clauses:
  - number: 1.0.1
    title: 目的 | Purpose
    zh: |
      本部分用来规范电力建设中加工配制的技术管理，使其准则和技术要求一致。
    en: |
      This part regulates the technical management of prefabrication in power construction, and unifies its rules and technical requirements.
  - number: 1.0.2
    title: 适用范围 | Scope
    zh: |
      适用对象是加工配制的施工技术管理，涉及两类安装工程：火力发电，以及核电的常规岛。新建、扩建、改建均在其内。
    en: |
      It covers the technical management of prefabrication in erecting thermal power plants and the conventional islands of nuclear plants, whether new, extended or rebuilt.
  - number: 1.0.3
    title: 其他标准 | Other standards
    zh: |
      加工配制应同时满足本部分和相关的现行国家标准。
    en: |
      Prefabrication shall meet both this part and the relevant national standards in force.
