chapter: 11
title: 矫正 | Straightening
clauses:
  - section: 11.1
    title: 一般要求 | General
  - number: 11.1.1
    title: 矫正后的表面 | Surface after straightening
    zh: 矫正不应在杆件表面留下凹痕或别的损伤。
    en: Straightening shall leave no dents or other damage on a member's surface.
    stage: member
    limits:
      - { key: dent, item: 杆件矫正后的凹痕和损伤 | Dents and damage on a straightened member, characteristic: surface-damage, limit: none }
  - number: 11.1.2
    title: 杆件冷矫正 | Cold straightening of members
    zh: |
      冷矫杆件时：
      - 应慢慢加力；
      - 气温不宜低于 5 °C；
      - 总变形量不应超过 2%。
    en: |
      When a member is straightened cold:
      - force shall be applied slowly;
      - the air temperature should not be below 5 °C;
      - total deformation shall not exceed 2%.
    stage: member
    limits:
      - { key: cold-air, item: 杆件冷矫正的环境温度（宜） | Air temperature for cold straightening of members (recommended), characteristic: environment, unit: °C, limit: ≥ 5 }
      - { key: deformation, item: 冷矫正的总变形量 | Total deformation in cold straightening, characteristic: process, unit: '%', limit: ≤ 2 }
  - number: 11.1.3
    title: 杆件热矫正 | Hot straightening of members
    zh: |
      热矫正的加热温度不应高于：
      - Q370q 及更低牌号，800 °C；
      - Q420q，750 °C；
      - Q500q，700 °C。
      加热过程中应测温、控温，严禁过烧。同一处不宜反复加热。
      不应锤击，也不应浇水急冷。
      整体节点宜用热矫正。
    en: |
      The heating temperature in hot straightening shall not exceed:
      - 800 °C for Q370q and lower grades;
      - 750 °C for Q420q;
      - 700 °C for Q500q.
      Temperature shall be measured and controlled during heating, and the steel must never be burnt. The same spot should not be heated again and again.
      The steel shall not be hammered or quenched with water.
      Integral nodes should be straightened hot.
    stage: member
    unit: °C
    limits:
      - { key: q370q, item: 杆件热矫正温度（Q370q 及以下） | Hot-straightening temperature of members (Q370q and below), characteristic: straightening-temperature, limit: ≤ 800 }
      - { key: q420q, item: 杆件热矫正温度（Q420q） | Hot-straightening temperature of members (Q420q), characteristic: straightening-temperature, limit: ≤ 750 }
      - { key: q500q, item: 杆件热矫正温度（Q500q） | Hot-straightening temperature of members (Q500q), characteristic: straightening-temperature, limit: ≤ 700 }
      - { key: cooling, item: 热矫正时的锤击与水冷 | Hammering and water quenching in hot straightening, characteristic: process, limit: none }
  - number: 11.2
    title: 板单元矫正 | Straightening panels
    zh: 矫正过的板单元，尺寸偏差应满足表 14。
    en: The dimensions of straightened panels shall meet Table 14.
  - number: 11.3
    title: 杆件矫正 | Straightening members
    zh: 矫正过的桁梁杆件，偏差应满足表 15。
    en: Straightened truss members shall meet Table 15.
