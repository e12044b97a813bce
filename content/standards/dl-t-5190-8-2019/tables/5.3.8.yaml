title: 焊接钢管尺寸允许偏差 | Permitted deviations of welded pipe
clause: 5.3.8
stage: member
unit: mm
variables:
  DN: 公称直径 | Nominal diameter | diameter
  D: 管子外径 | Outside diameter | diameter
  s: 管子壁厚 | Wall thickness | thickness
rows:
  - key: diameter
    item: 外径 | Outside diameter
    characteristic: diameter
    limit:
      DN ≤ 500: ±3
      500 < DN ≤ 1500: ±min(D/200, 7)
      DN > 1500: ±min(6 D/1000, 10)
  - key: misalignment-longitudinal
    group: 对口错边量 | Misalignment
    item: 纵向焊缝 | Longitudinal seam
    characteristic: misalignment
    stage: fit-up
    limit: ≤ min(0.1 s, 2)
  - key: misalignment-girth
    group: 对口错边量 | Misalignment
    item: 环向焊缝 | Girth seam
    characteristic: misalignment
    stage: fit-up
    limit: ≤ min(0.2 s, 3)
  - key: roundness
    item: 椭圆度 | Roundness
    characteristic: roundness
    limit: ≤ min(D/100, 20)
errata:
  - kind: conflict
    cells: [misalignment-longitudinal, misalignment-girth, roundness]
    what: 第 5.3.2 条还引用了第 4.2.2 条，那里的错边（1 mm）和椭圆度上限（12 mm）更严。 | Clause 5.3.2 also applies clause 4.2.2, whose misalignment (1 mm) and cap on roundness (12 mm) are tighter.
    reading: 本表专为焊接钢管而设，可能以本表为准。 | This table is specific to welded pipe and probably governs.
