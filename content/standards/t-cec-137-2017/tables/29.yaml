title: 锌层外观质量、厚度检验抽样表 | Sampling for zinc appearance and thickness
clause: 11.4.2
stage: coating
heading: 交检批批量（件） | Lot size (pieces)
columns:
  - { key: thin, label: '样本数，δ < 5 | Sample, δ < 5' }
  - { key: medium, label: '样本数，5 ≤ δ < 8 | Sample, 5 ≤ δ < 8' }
  - { key: thick, label: '样本数，δ ≥ 8 | Sample, δ ≥ 8' }
  - { key: total, label: 合计 | Total }
  - { key: ac, label: Ac }
  - { key: re, label: Re }
rows:
  - key: lot-1
    item: ≤ 500
    cells: { thin: 8, medium: 8, thick: 4, total: 20, ac: 1, re: 2 }
  - key: lot-2
    item: 501～1200
    cells: { thin: 12, medium: 12, thick: 8, total: 32, ac: 2, re: 3 }
  - key: lot-3
    item: ≥ 1201
    cells: { thin: 15, medium: 15, thick: 10, total: 40, ac: 3, re: 4 }
notes:
  - 表头只称 δ 为构件规格，未加定义，当指厚度（mm）。 | The heading calls δ only the member size; it presumably means thickness (mm).
