chapter: 1
title: 钢板 | Plate
clauses:
  - section: 1.1
    title: 钢板缺陷的界定及修整 | Classing and repair of plate defects
  - number: 1.1.1
    title: 'A 类：轻微表面缺陷 | Class A: slight surface defects'
    starts: 1、钢板缺陷的界定
    zh: |
      深度 d 不超过 0.2 mm 的表面缺陷属极轻微，不必修整。
    en: |
      A surface defect whose depth d is no more than 0.2 mm is very slight and needs no repair.
    stage: material
    unit: mm
    limits:
      - key: depth
        item: 不必修整的表面缺陷深度 | Depth of a surface defect that needs no repair
        characteristic: surface-damage
        limit: ≤ 0.2
  - number: 1.1.2
    title: 'B 类：较深的表面缺陷 | Class B: deeper surface defects'
    starts: 'B: d≤0.07t'
    zh: |
      较深的麻点、结疤、剥落、刻痕和气孔，深度 d 不超过板厚 t 的 0.07 倍的，须磨平（d、t 以 mm 计）。
      缺陷深过板厚的 20%，面积又多于板面的 2%，这部分钢板应换新。
    en: |
      Deeper pits, scabs, flaking, scores and pores must be ground out where their depth d is no more than 0.07 t (t is the plate thickness; both in mm).
      Where defects are deeper than 20% of the thickness and cover more than 2% of the plate, that part of the plate shall be renewed.
    stage: material
    unit: mm
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: ground-depth
        item: 磨平处理的缺陷深度 | Depth of a defect that is ground out
        characteristic: surface-damage
        limit: ≤ 0.07 t
      - key: renewal-depth
        item: 不须换板的缺陷深度 | Defect depth short of renewal
        characteristic: other-size
        limit: ≤ 20% t
        note: 深度和面积都超出时换板 | The plate is renewed when both depth and area are exceeded
      - key: renewal-area
        item: 不须换板的缺陷面积占板面的比例 | Share of the plate area with defects, short of renewal
        characteristic: other-size
        limit: ≤ 2
        unit: '%'
        note: 深度和面积都超出时换板 | The plate is renewed when both depth and area are exceeded
    errata:
      - kind: gap
        what: 深度在 0.07 t 与板厚的 20% 之间的缺陷怎样处理，没有规定。 | No treatment is given for defects between 0.07 t and 20% of the thickness deep.
  - number: 1.1.3
    title: 'C 类：夹层 | Class C: laminations'
    starts: 'C: 钢板局部有夹层'
    zh: |
      - 局部夹层面积小、又靠近表面的，可补焊后磨平。
      - 夹层严重的，必须仔细检验，并作相应修补。
      - 夹层严重且面积较大的，应换板；十分严重、范围很广的，应换新。
      更换的尺寸标准：
      - 强力甲板，船中 0.6 L 以内：1600 mm；
      - 强力甲板，船中 0.6 L 以外：800 mm；
      - 其他结构：300 mm，或 10 倍板厚。
    en: |
      - A local lamination that is small and near the surface may be welded up and ground flush.
      - A serious lamination must be examined carefully and repaired to suit.
      - Where it is serious and fairly large, plate shall be replaced. Where it is very serious and widespread, the plate shall be renewed.
      The size for replacement is:
      - 1600 mm in the strength deck within 0.6 L amidships;
      - 800 mm in the strength deck outside 0.6 L amidships;
      - 300 mm, or 10 times the plate thickness, in other structure.
    stage: material
    unit: mm
    variables:
      t: 钢板厚度 | Plate thickness | thickness
    limits:
      - key: deck-midship
        item: 换板尺寸，船中 0.6 L 以内的强力甲板 | Size of replacement plate, strength deck within 0.6 L amidships
        characteristic: seam-spacing
        limit: doubtful ≥ 1600
      - key: deck-ends
        item: 换板尺寸，船中 0.6 L 以外的强力甲板 | Size of replacement plate, strength deck outside 0.6 L amidships
        characteristic: seam-spacing
        limit: doubtful ≥ 800
      - key: other
        item: 换板尺寸，其他结构 | Size of replacement plate, other structure
        characteristic: seam-spacing
        limit: doubtful ≥ 300 or ≥ 10 t
    errata:
      - kind: lost
        cells: [deck-midship, deck-ends, other]
        what: 没有说这些数值是什么尺寸、是上限还是下限，也没有说 300 mm 与 10 倍板厚取哪一个。 | The text does not say what these figures measure, whether they are least or greatest values, or which of 300 mm and 10 times the thickness governs.
        reading: 可能是换上去的板的最小宽度。 | Probably the least width of the inserted plate.
        unverified: true
  - section: 1.2
    title: 厚度偏差 | Thickness deviation
  - number: 1.2.1
    title: 钢板厚度偏差 | Deviation of plate thickness
    starts: 2.厚度偏差
    zh: |
      各档板厚允许的厚度偏差见表 1.2.1。
    en: |
      Table 1.2.1 gives the permitted deviation of thickness for each range of plate.
  - section: 1.3
    title: 钢板平整度 | Plate flatness
  - number: 1.3.1
    title: 钢板平面度 | Flatness of plate
    starts: 3.钢板平整度
    zh: |
      钢板每平方米允许的平面度偏差见表 1.3.1。
    en: |
      Table 1.3.1 gives the permitted departure from flat in each square metre of plate.
  - section: 1.4
    title: 气割补偿量 | Kerf allowance
  - number: 1.4.1
    title: 割嘴与气割补偿量 | Nozzle and kerf allowance
    starts: 4.气割补偿量
    zh: |
      各档板厚所用的割嘴和气割补偿量见表 1.4.1。
    en: |
      Table 1.4.1 gives the nozzle and the flame-cutting kerf allowance for each range of plate.
