chapter: 5
title: 检验规则 | Inspection rules
clauses:
  - number: 5.1
    title: 出厂前检验 | Inspection before dispatch
    zh: |
      产品应先经出厂检验和试验、开出检验合格证，然后出厂。
    en: |
      Before dispatch, products shall be inspected and tested, and a certificate of conformity shall be issued.
  - number: 5.2
    title: 检验项目 | Inspection items
    zh: |
      要检验的项目列在表 24。
    en: |
      Table 24 lists the items to inspect.
  - number: 5.3
    title: 检验方法 | Inspection methods
    zh: |
      各项目的检具和方法列在表 24。
    en: |
      Table 24 gives the tools and method for each item.
