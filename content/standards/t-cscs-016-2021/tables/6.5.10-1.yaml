title: 桥梁钢结构零件热矫正工艺 | Hot-straightening temperatures for bridge parts
clause: 6.5.10
stage: part
unit: °C
heading: 牌号与交货状态 | Grade and delivery condition
rows:
  - key: q370-q420
    item: Q370qD、Q370qE、Q420qD、Q420qE（TMCP+回火、TMCP） | Q370qD, Q370qE, Q420qD, Q420qE (TMCP and tempered, or TMCP)
    characteristic: straightening-temperature
    limit: ≤ 750
  - key: q500
    item: Q500qE（TMCP+回火、TMCP） | Q500qE (TMCP and tempered, or TMCP)
    characteristic: straightening-temperature
    limit: ≤ 700
  - key: other
    item: 其他钢种（热轧、正火等） | Other steels (hot-rolled, normalised and the like)
    characteristic: straightening-temperature
    limit: ≤ 800
