chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 适用范围 | What the standard covers
    zh: |
      适用对象是大跨径钢桁梁的建设。
      除制造的基本规定外，内容有：
      - 材料及其管理；
      - 零件的制造与组装，焊接及其检验，矫正；
      - 匹配制造与试装；
      - 表面清理、涂装；
      - 成品的基本尺寸，以及包装、存放、运输。
    en: |
      The standard applies to the construction of long-span steel truss girders.
      Besides basic rules for manufacture, it covers:
      - materials and their control;
      - making parts, fit-up, welding, weld inspection and straightening;
      - match fabrication and trial assembly;
      - surface preparation and coating;
      - basic dimensions of finished work, and packing, storage and transport.
