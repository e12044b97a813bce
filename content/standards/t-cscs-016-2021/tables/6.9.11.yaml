title: 锅炉钢结构钢梁起拱值 | Camber of beams in boiler steelwork
clause: 6.9.11
stage: fit-up
unit: mm
variables:
  L: 钢梁长度 | Beam length | length
rows:
  - key: main-girder
    item: 顶板主梁 | Main roof girder
    characteristic: camber
    words: 起拱 L/1000（L 为梁长；未给偏差） | A camber of L/1000, where L is the beam length; no deviation is given
  - key: other-beams
    item: 其他钢梁 | Other beams
    characteristic: camber
    limit:
      L ≤ 20 m: -5.0 ~ +10
      L > 20 m: -5.0 ~ +15
