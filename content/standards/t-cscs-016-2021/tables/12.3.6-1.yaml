title: 钢筋桁架检验指标及判定标准 | Checks and criteria for steel-bar trusses
clause: 12.3.6
stage: member
unit: mm
variables:
  L: 桁架长度 | Truss length | length
rows:
  - key: bow
    item: 弯曲 | Bow
    characteristic: straightness
    limit:
      L ≤ 10 m: ≤ 10
      L > 10 m: ≤ 20
  - key: length
    item: 长度 | Length
    characteristic: length
    limit:
      L ≤ 5 m: +6 0
      L > 5 m: +10 0
  - key: height
    item: 高度 | Height
    characteristic: section-height
    limit: ±3
  - key: cover
    item: 保护层 | Concrete cover
    characteristic: other-size
    limit: ±2
  - key: node-spacing
    item: 节间距离 | Node spacing
    characteristic: position
    limit: ±3
  - key: shear
    item: 抗剪极限承载力 | Ultimate shear capacity
    characteristic: material-property
    words: 按 JG/T 368 | To JG/T 368
errata:
  - kind: ocr
    cells: [bow]
    what: 弯曲自带以 10 m 为界的分档，却排在以 5 m 为界的两行里，看上去 7 m 的桁架也可取 20 mm。 | The bow limits have their own bands, split at 10 m, but sit in rows split at 5 m, so a 7 m truss seems to get 20 mm.
    reading: 弯曲以 10 m 为界，长度以 5 m 为界；其余各项不分长度。 | Bow splits at 10 m and length at 5 m; the other limits hold for all lengths.
