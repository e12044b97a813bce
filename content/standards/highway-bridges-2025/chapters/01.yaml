chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 适用范围 | What the standard covers
    zh: |
      用于制造公路钢结构桥梁，公路等级不限。
      内容涉及材料、制作、拼装和涂装。
    en: |
      It applies to the manufacture of steel bridges on highways of any class.
      It covers materials, fabrication, assembly and coating.
