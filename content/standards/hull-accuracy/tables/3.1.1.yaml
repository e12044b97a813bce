title: 平面分段装配精度 | Accuracy of panel blocks
clause: 3.1.1
unnumbered: true
stage: member
unit: mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: width-flat
    group: 分段宽度 | Block width
    item: 平面 | Flat
    characteristic: section-width
    limits:
      standard: ±4
      permissible: ±6
  - key: width-curved
    group: 分段宽度 | Block width
    item: 曲面 | Curved
    characteristic: section-width
    limits:
      standard: doubtful ±4
      permissible: ±8
  - key: length-flat
    group: 分段长度 | Block length
    item: 平面 | Flat
    characteristic: length
    limits:
      standard: ±4
      permissible: ±6
  - key: length-curved
    group: 分段长度 | Block length
    item: 曲面 | Curved
    characteristic: length
    limits:
      standard: doubtful ±4
      permissible: ±8
  - key: squareness-flat
    group: 分段方正度 | Block squareness
    item: 平面 | Flat
    characteristic: other-size
    limits:
      standard: ≤ 4
      permissible: ≤ 8
  - key: squareness-curved
    group: 分段方正度 | Block squareness
    item: 曲面 | Curved
    characteristic: other-size
    limits:
      standard: ≤ 10
      permissible: ≤ 15
  - key: twist
    item: 分段扭曲度 | Block twist
    characteristic: twist
    limits:
      standard: ≤ 10
      permissible: ≤ 20
errata:
  - kind: lost
    cells: [width-curved.standard, length-curved.standard]
    what: 本文本中曲面分段只有一个 ±8，位于允许极限一栏；标准范围是空白。 | In this copy curved blocks have only ±8, under the permissible limit; the standard range is blank.
    reading: 标准范围可能与平面分段共用 ±4。 | The standard range is probably the ±4 of flat blocks, in a shared cell.
