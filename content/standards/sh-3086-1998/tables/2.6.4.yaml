title: 角钢或扁钢组焊法兰尺寸允许偏差 | Permitted deviations of flanges welded from angle or flat
clause: 2.6.4
stage: member
unit: mm
variables:
  D: 公称尺寸 | Nominal size | diameter
  h: 角钢尺寸 h（图已缺失） | Angle dimension h (figure lost) | height
  b: 宽度 | Width | width
  t: 厚度 | Thickness | thickness
rows:
  - key: size
    item: 尺寸 D | Size D
    characteristic: diameter
    limit:
      D < 800: ±3.0
      800 ≤ D ≤ 1200: ±4.0
      1300 ≤ D ≤ 1600: ±5.0
      1700 ≤ D ≤ 2400: ±6.0
      2600 ≤ D ≤ 3000: ±7.0
      3200 ≤ D ≤ 4200: ±7.0
    note: 用于 h ≤ 100 或 t ≤ 50 | For h ≤ 100 or t ≤ 50
  - key: flatness
    item: 表面平面度 Δm | Surface flatness Δm
    characteristic: flatness
    limit:
      D < 800: ≤ 3.0
      800 ≤ D ≤ 1200: ≤ 3.0
      1300 ≤ D ≤ 1600: ≤ 3.0
      1700 ≤ D ≤ 2400: ≤ 4.0
      2600 ≤ D ≤ 3000: ≤ 4.0
      3200 ≤ D ≤ 4200: ≤ 4.0
  - key: roundness
    item: 圆度或对角线之差 | Roundness or diagonal difference
    characteristic: roundness
    limit:
      D < 800: ≤ 4.0
      800 ≤ D ≤ 1200: ≤ 5.0
      1300 ≤ D ≤ 1600: ≤ 6.0
      1700 ≤ D ≤ 2400: ≤ 7.0
      2600 ≤ D ≤ 3000: ≤ 7.0
      3200 ≤ D ≤ 4200: ≤ 8.0
  - key: leg-squareness
    item: 角钢肢垂直度 Δc | Squareness Δc of the angle leg
    characteristic: squareness
    limit:
      h ≤ 100: ≤ 2.5
      h > 100: ≤ 3.5
  - key: width
    item: 宽度 b | Width b
    characteristic: section-width
    limit:
      b ≤ 100: +3.0 -2.0
      b > 100: +4.0 -2.0
  - key: thickness
    item: 厚度 t | Thickness t
    characteristic: thickness
    limit: ≤ min(0.1 t, 3.0)
notes:
  - 平面度拿长度至少 300 的直尺检查，Δm 是尺与被检面的间隙。 | Flatness is checked with a straightedge at least 300 long. Δm is the gap between it and the surface.
errata:
  - kind: gap
    cells: [size, flatness, roundness]
    what: 公称尺寸的分档不连续：1200～1300、1600～1700、2400～2600、3000～3200 之间以及 4200 以上都没有规定。 | The nominal size bands are not continuous. Nothing is given between 1200 and 1300, 1600 and 1700, 2400 and 2600, or 3000 and 3200, nor above 4200.
    reading: 似乎只列了标准的公称尺寸。 | They seem to list standard nominal sizes only.
  - kind: ocr
    cells: [size]
    what: 本文本中尺寸 D 的数值只写在 h ≤ 100 一行，t ≤ 50 一行是空白。 | In this copy the values for size D stand beside h ≤ 100, and the row for t ≤ 50 is blank.
    reading: 按合并单元格理解：角钢法兰（h ≤ 100）和扁钢法兰（t ≤ 50）共用。更大的规格没有规定。 | Read as merged cells that serve both angle flanges (h ≤ 100) and flat flanges (t ≤ 50). Nothing is given for larger ones.
  - kind: misprint
    what: “对角线”印成“对角限”，表题少了末字，表注的 300 没有单位。 | The word for "diagonal" is misspelt, the title lacks its last character, and the 300 in the note has no unit.
    reading: 直尺长度应是 300 mm。 | The straightedge is 300 mm long.
