chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 范围 | Scope
    zh: |
      适用对象：各类桥梁钢塔，含制造与安装。
      - 制造方面：基本要求和材料；零件加工、组装、焊接和矫正；匹配制造、端面机加工和预拼装；涂装和成品尺寸检验。
      - 出厂以后：包装、存放、运输和现场安装。
    en: |
      Applies to the manufacture and erection of steel bridge towers of every kind.
      - In the shop: basic requirements and materials; part fabrication, fit-up, welding and straightening; match fabrication, end-face machining and trial assembly; coating and checks of finished dimensions.
      - After that: packing, storage, transport and site erection.
