chapter: 9
title: 检验 | Inspection
clauses:
  - section: 9.1
    title: 一般规定 | General
  - number: 9.1.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于塔桅出厂时的检验。
    en: |
      This chapter covers inspection of towers and masts before dispatch.
  - number: 9.1.2
    title: 项目分类 | Kinds of item
    zh: |
      检验项目有主控、一般两类。
    en: |
      Inspection items are either decisive or general.
  - number: 9.1.3
    title: 主控项目 | Decisive items
    zh: |
      主控项目是：
      - 钢材规格、化学成分和机械性能；
      - 焊缝的内在质量及高度；
      - 塔节预拼装的质量。
      其余都属一般项目。
    en: |
      The decisive items are:
      - the size, chemical composition and mechanical properties of the steel;
      - the internal quality and the height of welds;
      - the quality of the trial assembly of tower sections.
      All others are general items.
    errata:
      - kind: conflict
        what: 表 9.2.3 把螺栓、螺母的硬度和载荷试验也列为主控项目，本条却没有列入。 | Table 9.2.3 also makes the hardness and load tests of bolts and nuts decisive items, but this clause leaves them out.
        reading: '按表 9.2.3：一般项目的表 9.2.4 里没有这些试验。 | Follow Table 9.2.3: these tests are not among the general items of Table 9.2.4.'
  - section: 9.2
    title: 检验 | Inspection
  - number: 9.2.1
    title: 抽样 | Sampling
    zh: |
      每个项目的样本，都在送检样品里随机抽出。
    en: |
      The samples for each item are drawn at random from what is submitted for inspection.
  - number: 9.2.2
    title: 塔节和整塔样本 | Sections and whole towers as samples
    zh: |
      预拼装质量：以相邻的 2 个塔节为样本。
      防腐层外观、包装、标识：以整座塔为样本。
    en: |
      For trial assembly, the sample is 2 adjacent tower sections.
      For coating appearance, packing and marking, it is the whole tower.
  - number: 9.2.3
    title: 主控项目的检验 | Inspecting decisive items
    zh: |
      主控项目的检具、抽样、方法和判定列在表 9.2.3。
    en: |
      Table 9.2.3 gives the tools, samples, methods and verdicts for decisive items.
  - number: 9.2.4
    title: 一般项目的检验 | Inspecting general items
    zh: |
      一般项目的检具、抽样、方法和判定列在表 9.2.4。
    en: |
      Table 9.2.4 gives the tools, samples, methods and verdicts for general items.
