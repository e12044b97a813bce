chapter: 9
title: 矫正 | Straightening
clauses:
  - section: 9.1
    title: 一般要求 | General
  - number: 9.1.1
    title: 矫正后的表面 | Surface after straightening
    zh: |
      矫正不应在构件表面留下凹痕或别的损伤。
    en: |
      Straightening shall leave no dent or other damage on the surface of a member.
  - number: 9.1.2
    title: 构件冷矫 | Cold straightening of members
    zh: |
      冷矫构件时，力应慢慢加；环境温度不宜在 5 °C 以下。
    en: |
      In cold straightening of members, force shall be applied slowly. The air should be no colder than 5 °C.
    stage: member
    unit: °C
    limits:
      - key: cold-air
        item: 构件冷矫正的环境温度（宜） | Air temperature for cold straightening of members (should)
        characteristic: environment
        limit: ≥ 5
  - number: 9.1.3
    title: 构件热矫 | Hot straightening of members
    zh: |
      热矫温度应满足：
      - Q370 及更低级别：不超过 800 °C；
      - Q420：750 °C 以下；
      - Q500：700 °C 以下。
      加热时应测温、控温，不应过烧。同一处不宜反复加热。
      不应锤击，也不应浇水急冷。
    en: |
      The hot-straightening temperature shall be:
      - no more than 800 °C for Q370 and lower grades;
      - kept to 750 °C or below for Q420;
      - kept to 700 °C or below for Q500.
      The temperature shall be measured and controlled, and the steel shall not be burnt. One spot should not be heated repeatedly.
      The steel shall not be hammered or quenched with water.
    stage: member
    unit: °C
    limits:
      - key: q370
        item: 构件热矫温度，Q370 及以下 | Hot straightening of members, Q370 and below
        characteristic: straightening-temperature
        limit: ≤ 800
      - key: q420
        item: 构件热矫温度，Q420 | Hot straightening of members, Q420
        characteristic: straightening-temperature
        limit: ≤ 750
      - key: q500
        item: 构件热矫温度，Q500 | Hot straightening of members, Q500
        characteristic: straightening-temperature
        limit: ≤ 700
      - key: cooling
        item: 锤击和用水急冷 | Hammering and water quenching
        characteristic: process
        limit: none
  - number: 9.2
    title: 板单元矫正 | Straightening of panels
    zh: |
      矫正后的板单元应满足表 15。
    en: |
      Straightened panels shall meet Table 15.
  - number: 9.3
    title: 锚箱单元矫正 | Straightening of anchor box units
    zh: |
      矫正后的锚箱单元应满足表 16。
    en: |
      Straightened anchor box units shall meet Table 16.
  - number: 9.4
    title: 钢锚梁矫正 | Straightening of anchor beams
    zh: |
      矫正后的钢锚梁单元应满足表 17。
    en: |
      Straightened steel anchor beam units shall meet Table 17.
  - number: 9.5
    title: 块体、节段矫正 | Straightening of blocks and segments
    zh: |
      块体和节段矫正后，应达到成品的尺寸允许偏差。
    en: |
      Straightened blocks and segments shall be within the permitted deviations for finished dimensions.
