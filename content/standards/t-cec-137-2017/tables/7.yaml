title: 钢管开槽允许偏差 | Permitted deviations of tube slots
clause: 6.2.5
stage: part
unit: mm
rows:
  - key: length
    item: 开槽长度 Δl | Slot length Δl
    characteristic: other-size
    limit: +4 0
  - key: width
    item: 开槽宽度 Δb | Slot width Δb
    characteristic: other-size
    limit: +2 0
  - key: tilt
    item: 开槽倾角 β | Slot tilt β
    characteristic: angle
    unit: °
    limit: ≤ 1
  - key: offset
    item: 开槽偏移 p | Slot offset p
    characteristic: axis-offset
    limit: ≤ 2
  - key: skew
    item: 开槽中线偏斜 e | Skew e of the slot centreline
    characteristic: axis-offset
    limit: ≤ 2
errata:
  - kind: ocr
    cells: [length, width]
    what: 此文本写作“0 +4”“0 +2”，下偏差在前，与表 2、表 5、表 9 的顺序相反。 | This copy has “0 +4” and “0 +2”, lower limit first, the reverse of Table 2, Table 5 and Table 9.
    reading: 即 0～+4 和 0～+2。 | From 0 to +4, and from 0 to +2.
