chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 适用范围 | What the standard covers
    zh: |
      用于公路桥的钢箱梁：梁段和辅助设施在工厂的制造与验收，以及安装时把梁段连接起来。
      内容有术语、一般要求、材料及其管理；从零件、组装、焊接及其检验，到矫正、预拼装、表面清理与涂装；还有梁段的验收、包装、存放、运输和连接。
    en: |
      It applies to steel box girders of highway bridges: shop manufacture and acceptance of segments and ancillary items, and the joining of segments at erection.
      It covers terms, general requirements, materials and their management; parts, fit-up, welding and its inspection, straightening, trial assembly, surface cleaning and coating; and the acceptance, packing, storage, transport and joining of segments.
