chapter: 3
title: 术语和定义 | Terms and definitions
clauses:
  - number: 3
    title: 术语和定义 | Terms and definitions
    zh: |
      以下各条给出本标准所用术语的含义。
    en: |
      The clauses below give the meaning of terms used in this standard.
  - number: 3.1
    term: 板单元 | panel
    zh: |
      一块板连同其纵肋、横肋构成的基本单元。
      钢箱梁有顶板、腹板、底板、隔板等单元；钢塔有壁板、隔板等单元。
      定义据 JTG/T 3651—2022 的 `2.0.3` 修改而成。
    en: |
      A basic unit made of a plate with its longitudinal and transverse ribs.
      A steel box girder has deck, web, bottom and diaphragm panels; a steel tower has wall and diaphragm panels, among others.
      Adapted from JTG/T 3651—2022, `2.0.3`.
  - number: 3.2
    term: 制造节段 | manufacturing segment
    zh: |
      为在工厂制造而把钢结构分成的块体。
    en: |
      One of the blocks into which a steel structure is divided for manufacture in the shop.
  - number: 3.3
    term: 试拼装 | test assembly
    zh: |
      成批制造开始之前，用具有代表性的典型杆件做的拼装。
      定义取自 JTG/T 3651—2022 的 `2.0.6`。
    en: |
      Assembly of typical, representative members before batch production starts.
      Taken from JTG/T 3651—2022, `2.0.6`.
  - number: 3.4
    term: 预拼装 | trial assembly
    zh: |
      安装之前把构件连续匹配地拼起来，以查明其能否达到安装质量。
      定义取自 JTG/T 3651—2022 的 `2.0.7`。
    en: |
      Continuous matched assembly of members before erection, to find whether they will give the erection quality required.
      Taken from JTG/T 3651—2022, `2.0.7`.
  - number: 3.5
    term: 激光切割 | laser cutting
    zh: |
      一种切割方法：高能激光束使钢材即刻熔化或汽化，熔融物由高速气流带走。
    en: |
      Cutting in which a high-energy laser beam melts or vaporises the steel at once and a fast gas jet clears the melt.
  - number: 3.6
    term: 虚拟拼装 | virtual assembly
    zh: |
      用三维模型在计算机里模拟钢桥构件的组装。
    en: |
      Simulating the assembly of steel bridge members in a computer, with three-dimensional models.
