chapter: 14
title: 成品尺寸检验 | Checks of finished dimensions
clauses:
  - number: 14.1
    title: 检验依据 | Basis of inspection
    zh: |
      成品块体和节段应依据图纸及本标准检验、验收。
    en: |
      Finished blocks and segments shall be inspected and accepted to the drawings and this standard.
  - number: 14.2
    title: 随发试件 | Specimens sent to site
    zh: |
      供工地测抗滑移系数的试件，应在块体、节段出厂时提供，同节段一起运到工地。
    en: |
      Specimens for site slip tests shall be supplied when blocks and segments leave the works, and travel to site with the segments.
  - number: 14.3
    title: 块体成品 | Finished blocks
    zh: |
      成品块体的尺寸应满足表 25。
    en: |
      The dimensions of finished blocks shall meet Table 25.
  - number: 14.4
    title: 节段成品 | Finished segments
    zh: |
      成品节段的尺寸应满足表 26。
    en: |
      The dimensions of finished segments shall meet Table 26.
