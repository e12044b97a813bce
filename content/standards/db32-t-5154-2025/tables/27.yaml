title: 金属接触率允许偏差 | Required metal contact ratio
clause: 16.4.8
stage: erection
unit: '%'
rows:
  - key: first
    item: 金属接触率，第一个值（可能是壁板） | Metal contact ratio, first value (probably wall plates)
    characteristic: contact
    limit: doubtful ≥ 50
  - key: second
    item: 金属接触率，第二个值（可能是腹板） | Metal contact ratio, second value (probably webs)
    characteristic: contact
    limit: doubtful ≥ 40
  - key: third
    item: 金属接触率，第三个值（可能是加劲肋） | Metal contact ratio, third value (probably stiffeners)
    characteristic: contact
    limit: doubtful ≥ 25
errata:
  - kind: lost
    cells: [first, second, third]
    what: 本文本只有三个数值，没有各自的部位。 | This copy has three values without the parts that they apply to.
    reading: '参照表 21 和表 23：壁板 50%，腹板 40%，加劲肋 25%。 | As in Table 21 and Table 23: wall plates 50%, webs 40% and stiffeners 25%.'
