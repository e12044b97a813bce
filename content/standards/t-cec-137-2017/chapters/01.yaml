chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 范围 | Scope
    zh: |
      适用对象：输电线路钢管塔在制造方工厂里的加工和检验。
      内容涉及材料与零件、制作与装配、焊接，试组装和试拼装，防腐和检验，以及包装、标记、贮存、运输等。
    en: |
      Applies to the fabrication and inspection of steel tubular transmission towers in the manufacturer's works.
      It covers materials and parts, fabrication and fit-up, welding, full and partial trial assembly, corrosion protection, inspection, packing, marking, storage and transport.
