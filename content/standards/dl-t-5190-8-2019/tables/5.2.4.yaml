title: 冷弯前推荐的直管最小壁厚 | Recommended least wall thickness before cold bending
clause: 5.2.4
stage: material
unit: mm
variables:
  Sm: 与弯管相连的直管最小壁厚 | Least wall thickness of the adjoining straight pipe | thickness
rows:
  - key: r6
    item: 弯曲半径 R ≥ 6 D0 | Bend radius R ≥ 6 D0
    characteristic: thickness
    limit: ≥ 1.09 Sm
  - key: r5
    item: 弯曲半径 R = 5 D0 | Bend radius R = 5 D0
    characteristic: thickness
    limit: ≥ 1.14 Sm
  - key: r4
    item: 弯曲半径 R = 4 D0 | Bend radius R = 4 D0
    characteristic: thickness
    limit: ≥ 1.20 Sm
  - key: r3
    item: 弯曲半径 R = 3 D0 | Bend radius R = 3 D0
    characteristic: thickness
    limit: ≥ 1.28 Sm
notes:
  - D0 是管子外径。Sm 的算法：电站汽水管道应用 DL/T 5054-2016 `第 5.2.1 条`的公式 `5.2.1-1`、`5.2.1-2` 或 `5.2.1-5`；锅炉范围内的管道应按 GB/T 16507.4。 | D0 is the outside diameter. For station steam and water piping, Sm shall come from formula `5.2.1-1`, `5.2.1-2` or `5.2.1-5` in DL/T 5054-2016 `clause 5.2.1`; for piping within the boiler, from GB/T 16507.4.
  - 半径介于两行之间时，壁厚可内插。 | The thickness may be interpolated for radii between the rows.
errata:
  - kind: conflict
    cells: [r3]
    what: 表中列有 R = 3 D0，而第 5.2.2 条要求半径至少为管径的 4 倍。 | The table lists R = 3 D0, yet clause 5.2.2 requires a radius of at least 4 diameters.
    reading: 4 倍的下限仍然有效，此行不等于允许更小的半径。 | The minimum of 4 diameters stands; this row does not permit a tighter bend.
