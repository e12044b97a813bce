title: 推荐采用的斜探头 K 值（角度） | Recommended K values (angles) of angle probes
clause: C.2.2.3
variables:
  T: 板厚 | Wall thickness | thickness
heading: 板厚 T（mm） | Wall thickness T (mm)
columns:
  - { key: k, label: K 值 | K value }
  - { key: angle, label: 角度 | Angle }
rows:
  - key: t1
    item: 4 ≤ T < 6
    when: 4 ≤ T < 6
    cells: { k: 3.0～2.7, angle: 72°～70° }
  - key: t2
    item: 6 ≤ T < 8
    when: 6 ≤ T < 8
    cells: { k: 2.8～2.5, angle: 70°～68° }
errata:
  - kind: gap
    cells: [t2]
    what: 末档不含 8 mm，而 C.1 和 7.5.3.3 都包括 8 mm。K 值一栏还标了单位 mm。 | The last band leaves out 8 mm, which C.1 and 7.5.3.3 include. The K column is also headed mm.
    reading: 可能是 6 ≤ T ≤ 8；K 没有单位。 | Probably 6 ≤ T ≤ 8; K has no unit.
