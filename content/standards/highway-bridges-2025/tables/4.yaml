title: 热矫加热温度 | Heating temperature for hot straightening
clause: 6.2.8
stage: part
unit: °C
rows:
  - key: q370q-q420q
    item: Q370qD、Q370qE、Q420qD、Q420qE（TMCP+回火或 TMCP 交货） | Q370qD, Q370qE, Q420qD, Q420qE (supplied TMCP and tempered, or TMCP)
    characteristic: straightening-temperature
    limit: ≤ 750
  - key: q500q
    item: Q500qE（TMCP+回火或 TMCP 交货） | Q500qE (supplied TMCP and tempered, or TMCP)
    characteristic: straightening-temperature
    limit: ≤ 700
  - key: other
    item: 其他较低级别的钢（热轧、正火等交货） | Other, lower grades (supplied hot-rolled, normalised and so on)
    characteristic: straightening-temperature
    limit: ≤ 800
