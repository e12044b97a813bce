title: 样板与管内壁的允许间隙 | Permitted gap between template and inside wall
clause: 6.6.4
stage: part
unit: mm
variables:
  d: 钢管直径 | Tube diameter | diameter
rows:
  - key: chord
    item: 样板弦长 | Chord of the template
    characteristic: other-size
    limit:
      d ≤ 1000: ≥ max(d/2, 500)
      1000 < d ≤ 2000: doubtful ≥ max(d/4, 1500)
    note: 弦长取两值中的较大者 | The chord is the larger of the two values
  - key: gap
    item: 样板与管内壁的间隙 | Gap between template and inside wall
    characteristic: profile-gap
    limit:
      d ≤ 1000: ≤ 1.0
      1000 < d ≤ 2000: ≤ 1.5
notes:
  - 直径超过 2000 mm 的钢管，表中没有规定。 | The table does not cover diameters over 2000 mm.
errata:
  - kind: misprint
    cells: [chord]
    what: 1000 < d ≤ 2000 一档的弦长为 d/4 且不小于 1500 mm。这一档的 d/4 至多 500 mm，而 1500 mm 的弦放不进直径不足 1500 mm 的管内。 | For 1000 < d ≤ 2000 the chord is d/4 but at least 1500 mm. In that band d/4 never exceeds 500 mm, and a 1500 mm chord cannot fit inside a tube of less than 1500 mm.
