title: 焊接件的直线度、平面度和平行度公差 | Straightness, flatness and parallelism of weldments
clause: 8.2.3
stage: member
unit: mm
variables:
  L: 公称尺寸（平面上的最大边长） | Nominal size (longest side of the surface) | length
columns:
  - { key: f, label: F 级 | Class F }
  - { key: g, label: G 级 | Class G }
  - { key: h, label: H 级 | Class H }
rows:
  - key: straightness
    item: 直线度 | Straightness
    characteristic: straightness
    limits:
      f:
        30 < L ≤ 120: ≤ 1.0
        120 < L ≤ 400: ≤ 1.5
        400 < L ≤ 1000: ≤ 3.0
        1000 < L ≤ 2000: ≤ 4.5
        2000 < L ≤ 4000: ≤ 6
        4000 < L ≤ 8000: ≤ 8
        8000 < L ≤ 12000: ≤ 10
        12000 < L ≤ 16000: ≤ 12
        16000 < L ≤ 20000: ≤ 14
        L > 20000: ≤ 16
      g:
        30 < L ≤ 120: ≤ 1.5
        120 < L ≤ 400: ≤ 3.0
        400 < L ≤ 1000: ≤ 5.5
        1000 < L ≤ 2000: ≤ 9.0
        2000 < L ≤ 4000: ≤ 11
        4000 < L ≤ 8000: ≤ 16
        8000 < L ≤ 12000: doubtful ≤ 26
        12000 < L ≤ 16000: ≤ 22
        16000 < L ≤ 20000: ≤ 25
        L > 20000: ≤ 25
      h:
        30 < L ≤ 120: ≤ 2.5
        120 < L ≤ 400: ≤ 5.0
        400 < L ≤ 1000: ≤ 9.0
        1000 < L ≤ 2000: doubtful ≤ 11
        2000 < L ≤ 4000: ≤ 18
        4000 < L ≤ 8000: ≤ 26
        8000 < L ≤ 12000: ≤ 32
        12000 < L ≤ 16000: ≤ 36
        16000 < L ≤ 20000: ≤ 40
        L > 20000: ≤ 40
  - key: flatness
    item: 平面度 | Flatness
    characteristic: flatness
    limits:
      f:
        30 < L ≤ 120: ≤ 1.0
        120 < L ≤ 400: ≤ 1.5
        400 < L ≤ 1000: ≤ 3.0
        1000 < L ≤ 2000: ≤ 4.5
        2000 < L ≤ 4000: ≤ 6
        4000 < L ≤ 8000: ≤ 8
        8000 < L ≤ 12000: ≤ 10
        12000 < L ≤ 16000: ≤ 12
        16000 < L ≤ 20000: ≤ 14
        L > 20000: ≤ 16
      g:
        30 < L ≤ 120: ≤ 1.5
        120 < L ≤ 400: ≤ 3.0
        400 < L ≤ 1000: ≤ 5.5
        1000 < L ≤ 2000: ≤ 9.0
        2000 < L ≤ 4000: ≤ 11
        4000 < L ≤ 8000: ≤ 16
        8000 < L ≤ 12000: doubtful ≤ 26
        12000 < L ≤ 16000: ≤ 22
        16000 < L ≤ 20000: ≤ 25
        L > 20000: ≤ 25
      h:
        30 < L ≤ 120: ≤ 2.5
        120 < L ≤ 400: ≤ 5.0
        400 < L ≤ 1000: ≤ 9.0
        1000 < L ≤ 2000: doubtful ≤ 11
        2000 < L ≤ 4000: ≤ 18
        4000 < L ≤ 8000: ≤ 26
        8000 < L ≤ 12000: ≤ 32
        12000 < L ≤ 16000: ≤ 36
        16000 < L ≤ 20000: ≤ 40
        L > 20000: ≤ 40
  - key: parallelism
    item: 平行度 | Parallelism
    characteristic: other-size
    limits:
      f:
        30 < L ≤ 120: ≤ 1.0
        120 < L ≤ 400: ≤ 1.5
        400 < L ≤ 1000: ≤ 3.0
        1000 < L ≤ 2000: ≤ 4.5
        2000 < L ≤ 4000: ≤ 6
        4000 < L ≤ 8000: ≤ 8
        8000 < L ≤ 12000: ≤ 10
        12000 < L ≤ 16000: ≤ 12
        16000 < L ≤ 20000: ≤ 14
        L > 20000: ≤ 16
      g:
        30 < L ≤ 120: ≤ 1.5
        120 < L ≤ 400: ≤ 3.0
        400 < L ≤ 1000: ≤ 5.5
        1000 < L ≤ 2000: ≤ 9.0
        2000 < L ≤ 4000: ≤ 11
        4000 < L ≤ 8000: ≤ 16
        8000 < L ≤ 12000: doubtful ≤ 26
        12000 < L ≤ 16000: ≤ 22
        16000 < L ≤ 20000: ≤ 25
        L > 20000: ≤ 25
      h:
        30 < L ≤ 120: ≤ 2.5
        120 < L ≤ 400: ≤ 5.0
        400 < L ≤ 1000: ≤ 9.0
        1000 < L ≤ 2000: doubtful ≤ 11
        2000 < L ≤ 4000: ≤ 18
        4000 < L ≤ 8000: ≤ 26
        8000 < L ≤ 12000: ≤ 32
        12000 < L ≤ 16000: ≤ 36
        16000 < L ≤ 20000: ≤ 40
        L > 20000: ≤ 40
notes:
  - 三个项目在原表中共用一套数值。精度等级按表 11 选。 | The printed table has one set of values for all three. Choose the class from Table 11.
errata:
  - kind: ocr
    cells: [straightness.g, flatness.g, parallelism.g]
    what: G 级 > 8000～12000 为 26，夹在 16 和 22 之间，而这一行别处从不回落。 | Class G above 8000 to 12000 is 26, between 16 and 22 in a row that otherwise never falls.
    reading: 可能是 20，同 ISO 13920 的 G 级一致。 | Probably 20, as in class G of ISO 13920.
    unverified: true
  - kind: ocr
    cells: [straightness.h, flatness.h, parallelism.h]
    what: H 级 > 1000～2000 为 11，在 9.0、11、18、26 这一串里步长不匀。 | Class H above 1000 to 2000 is 11, an uneven step in the run 9.0, 11, 18, 26.
    reading: '可能是 14：该行其余各值都同 ISO 13920 的 H 级，那里此格是 14。单凭此文本无法证实。 | Probably 14: the rest of the row matches class H of ISO 13920, which has 14 here. This copy alone cannot prove it.'
    unverified: true
