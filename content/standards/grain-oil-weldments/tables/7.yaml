title: 不锈钢的定位焊缝尺寸 | Tack welds in stainless steel
clause: 6.5
stage: fit-up
unit: mm
variables:
  δ: 焊件厚度 | Workpiece thickness | thickness
rows:
  - key: thickness-thin
    item: 定位焊缝厚度，δ ≤ 2 | Tack thickness, δ ≤ 2
    characteristic: tack-weld
    limit:
      δ ≤ 2: < 2
  - key: thickness
    item: 定位焊缝厚度，δ = 3～5 和 δ > 5 | Tack thickness, δ = 3 to 5 and δ > 5
    characteristic: tack-weld
    words: 取 δ 的 2/3 | 2/3 of δ
  - key: length
    item: 定位焊缝长度 | Tack length
    characteristic: tack-weld
    limit:
      δ ≤ 2: 4 ~ 8
      3 ≤ δ ≤ 5: 10 ~ 20
      δ > 5: 20 ~ 30
  - key: spacing
    item: 定位焊缝间距 | Tack spacing
    characteristic: tack-weld
    limit:
      δ ≤ 2: 30 ~ 50
      3 ≤ δ ≤ 5: 50 ~ 80
      δ > 5: 150 ~ 300
errata:
  - kind: ocr
    cells: [thickness]
    what: 此文本把前两栏的表头并成了一格；“2/3 δ”也可能被误读成除以 3δ。 | This copy fuses the first two column headings, and “2/3 δ” could be misread as division by 3δ.
    reading: 两栏是焊件厚度和定位焊缝厚度；后者取前者的 2/3。 | The columns are workpiece thickness and tack thickness; the tack is 2/3 of the workpiece.
  - kind: gap
    cells: [thickness, length, spacing]
    what: 厚度在 2 mm 与 3 mm 之间的没有规定。 | Nothing is given for thicknesses between 2 mm and 3 mm.
