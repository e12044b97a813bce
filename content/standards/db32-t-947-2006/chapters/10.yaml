chapter: 10
title: 矫正 | Straightening
clauses:
  - number: 10.1
    title: 冷矫 | Cold straightening
    zh: |
      气温低于 5 °C 时不应冷矫。
      加力应缓慢；总变形量不应超过该部位原长的 2%。
    en: |
      The air shall not be below 5 °C for cold straightening.
      Force shall be applied slowly. Total deformation shall not exceed 2% of the original length of the deformed zone.
    stage: member
    limits:
      - key: cold-straightening
        item: 板单元、杆件、梁段冷矫正的环境温度 | Air temperature for cold straightening of panels, members and segments
        characteristic: environment
        limit: ≥ 5
        unit: °C
      - key: deformation
        item: 冷矫总变形量占原始长度的比例 | Total deformation in cold straightening, as a share of the original length
        characteristic: process
        limit: ≤ 2
        unit: '%'
  - number: 10.2
    title: 热矫 | Hot straightening
    zh: |
      热矫应加热到 600～800 °C，不得过烧。
      同一处不宜反复加热。
    en: |
      For hot straightening the steel shall be heated to 600 to 800 °C, and shall not be burnt.
      One place should not be heated again and again.
    stage: member
    unit: °C
    limits:
      - key: hot-straightening
        item: 板单元、杆件、梁段热矫正的加热温度 | Heating temperature for hot straightening of panels, members and segments
        characteristic: straightening-temperature
        limit: 600 ~ 800
  - number: 10.3
    title: 矫正后的表面 | Surface after straightening
    zh: |
      矫正不应给板单元、杆件或梁段的表面留下凹痕等损伤。
    en: |
      Straightening shall leave no dents or other damage on panels, members or segments.
    stage: member
    unit: mm
    limits:
      - key: dents
        item: 矫正后的凹痕和其他损伤 | Dents and other damage after straightening
        characteristic: surface-damage
        limit: none
  - number: 10.4
    title: 板单元、杆件矫正的偏差 | Deviations of straightened panels and members
    zh: |
      矫正过的板单元、杆件，尺寸应达到表 14。
    en: |
      Straightened panels and members shall meet Table 14.
  - number: 10.5
    title: 梁段矫正的偏差 | Deviations of straightened segments
    zh: |
      矫正过的梁段应达到表 15。
    en: |
      Straightened segments shall meet Table 15.
