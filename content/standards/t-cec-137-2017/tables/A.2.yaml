title: 法兰的化学成分 | Chemical composition of flanges
clause: A.3.1
stage: material
heading: 牌号 | Grade
columns:
  - { key: c, label: C ≤ }
  - { key: si, label: Si ≤ }
  - { key: mn, label: Mn }
  - { key: p, label: P ≤ }
  - { key: s, label: S ≤ }
  - { key: v, label: V ≤ }
  - { key: nb, label: Nb ≤ }
  - { key: ti, label: Ti ≤ }
  - { key: als, label: Als ≥ }
  - { key: cev, label: 碳当量 ≤ | Carbon equivalent ≤ }
rows:
  - key: q235b
    item: Q235B
    cells:
      c: 0.20
      si: 0.35
      mn: 1～1.40（存疑） | 1～1.40 (doubtful)
      p: 0.045
      s: 0.045
      v: —
      nb: —
      ti: —
      als: —
      cev: —
  - key: q345b
    item: Q345B
    cells: { c: 0.20, si: 0.50, mn: 1～1.70, p: 0.035, s: 0.035, v: 0.15, nb: 0.07, ti: 0.20, als: 0.015, cev: 0.44 }
  - key: q345c
    item: Q345C
    cells: { c: 0.20, si: 0.50, mn: 1～1.70, p: 0.030, s: 0.030, v: 0.15, nb: 0.07, ti: 0.20, als: 0.015, cev: 0.44 }
  - key: q420b
    item: Q420B
    cells: { c: 0.18, si: 0.60, mn: 1～1.80, p: 0.030, s: 0.030, v: 0.20, nb: 0.07, ti: 0.20, als: 0.015, cev: 0.45 }
  - key: q420c
    item: Q420C
    cells: { c: 0.18, si: 0.50, mn: 1～1.80, p: 0.030, s: 0.025, v: 0.20, nb: 0.07, ti: 0.20, als: 0.015, cev: 0.45 }
  - key: q420d
    item: Q420D
    cells: { c: 0.18, si: 0.50, mn: 1～1.80, p: 0.025, s: 0.020, v: 0.20, nb: 0.07, ti: 0.20, als: 0.015, cev: 0.45 }
  - key: q460c
    item: Q460C
    cells: { c: 0.18, si: 0.60, mn: 1～1.90, p: 0.030, s: 0.025, v: 0.20, nb: 0.11, ti: 0.20, als: 0.015, cev: 0.46 }
  - key: q460d
    item: Q460D
    cells: { c: 0.18, si: 0.60, mn: 1～1.90, p: 0.025, s: 0.020, v: 0.20, nb: 0.11, ti: 0.20, als: 0.015, cev: 0.46 }
  - key: q460e
    item: Q460E
    cells: { c: 0.18, si: 0.60, mn: 1～1.90, p: 0.020, s: 0.015, v: 0.20, nb: 0.11, ti: 0.20, als: 0.015, cev: 0.46 }
notes:
  - 需方同意时，Q235B 的碳可放宽到 0.22%。 | With the purchaser's consent, carbon in Q235B may be up to 0.22%.
  - Q420 和 Q460 各牌号要加入一种或几种细化晶粒元素，含量应写进质量证明书。 | The Q420 and Q460 grades need one or more grain-refining elements, whose content shall be on the quality certificate.
  - '碳当量应不超过表值，算法：CEV = C + Mn/6 + (Cr + Mo + V)/5 + (Ni + Cu)/15。 | The carbon equivalent shall not exceed the table: CEV = C + Mn/6 + (Cr + Mo + V)/5 + (Ni + Cu)/15.'
errata:
  - kind: misprint
    cells: [q235b.mn]
    what: Q235B 的锰写作 1～1.40，普通 Q235B 达不到这个下限；其余牌号的下限也都是不带小数的 1。表中没有写单位。 | Manganese in Q235B reads 1～1.40, a minimum that ordinary Q235B does not reach; every other grade also starts at a bare 1. The table states no unit.
    reading: 单位是质量百分数。Q235B 可能只有上限 1.40，同 GB/T 700；其余牌号有无下限无法确认。 | Mass per cent. Q235B probably has only a maximum of 1.40, as in GB/T 700; whether the others have a minimum cannot be confirmed.
    unverified: true
