chapter: 6
title: 预拼装 | Trial assembly
clauses:
  - number: 6.0.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于验收塔桅构件预拼装的质量。
    en: |
      This chapter covers acceptance of the trial assembly of tower and mast members.
  - number: 6.0.2
    title: 工厂拼装 | Shop assembly
    zh: |
      构件出厂之前，制造单位应依设计或合同的要求在厂内拼装。
    en: |
      Before members leave the works, the fabricator shall assemble them in the shop as the design or the contract requires.
  - number: 6.0.3
    title: 预拼装作业 | Carrying out the assembly
    zh: |
      支承凳或平台应经测量调平。
      拼装中不应用大锤敲打。
      检查时，临时固定和拉紧用的装置应全部卸掉。
    en: |
      Stools or platforms shall be surveyed and levelled.
      Sledgehammers shall not be used in the assembly.
      All temporary fixings and pulling devices shall be off when it is checked.
  - number: 6.0.4
    title: 参加预拼装的构件 | Members for assembly
    zh: |
      构件要参加预拼装，本身应满足设计，并达到本规范的合格标准。
    en: |
      Members that go into a trial assembly shall meet the design and the pass criteria of this code.
  - number: 6.0.5
    title: 就位率和通过率 | Fit and pass rates
    zh: |
      无论分段预拼还是总体预拼，零件、构件的就位率为 100%，螺栓的通过率也为 100%。
      塔节装配后的尺寸偏差应满足设计，并达到本规范的合格标准。
    en: |
      In trial assembly, whether of a sectioned member or of members together, 100% of parts and members fit into place and 100% of bolts pass.
      The dimensional deviations of an assembled tower section shall meet the design and the pass criteria of this code.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: fit-rate
        item: 零、构件就位率 | Share of parts and members that fit into place
        characteristic: process
        limit: ≥ 100
      - key: bolt-pass-rate
        item: 螺栓通过率 | Share of bolts that pass
        characteristic: hole-pass-rate
        limit: ≥ 100
