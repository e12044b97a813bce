chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 范围 | Scope
    zh: |
      对象是煤矿液压支架的结构件，内容有术语、技术要求、返修、检验。
      下料、焊接、返修和检验这些结构件时适用。
    en: |
      The standard gives terms, technical requirements, repair and inspection for the structural parts of powered roof supports in coal mines.
      It applies to their cutting, welding, repair and inspection.
