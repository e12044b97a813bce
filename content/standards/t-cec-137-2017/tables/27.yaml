title: 焊缝外观、尺寸及内部质量抽样表 | Sampling for weld appearance, size and internal quality
clause: 11.4.2
heading: 交检批批量（件） | Lot size (pieces)
columns:
  - { key: sample, label: 样本大小（件） | Sample size (pieces) }
  - { key: ac, label: 'Ac，500 kV（660 kV）及以下 | Ac, 500 kV (660 kV) and below' }
  - { key: re, label: 'Re，500 kV（660 kV）及以下 | Re, 500 kV (660 kV) and below' }
  - { key: ac-750, label: 'Ac，750 kV 及以上 | Ac, 750 kV and above' }
  - { key: re-750, label: 'Re，750 kV 及以上 | Re, 750 kV and above' }
rows:
  - key: lot-1
    item: < 8
    cells: { sample: 2, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-2
    item: 9～15
    cells: { sample: 3, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-3
    item: 16～25
    cells: { sample: 5, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-4
    item: 26～50
    cells: { sample: 8, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-5
    item: 51～90
    cells: { sample: 13, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-6
    item: 91～150
    cells: { sample: 20, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-7
    item: 151～280
    cells:
      sample: 32
      ac: 0（存疑） | 0 (doubtful)
      re: 1（存疑） | 1 (doubtful)
      ac-750: 0（存疑） | 0 (doubtful)
      re-750: 1（存疑） | 1 (doubtful)
  - key: lot-8
    item: 281～500
    cells: { sample: 50, ac: 1, re: 2, ac-750: 1, re-750: 2 }
  - key: lot-9
    item: 501～1200
    cells: { sample: 80, ac: 1（存疑） | 1 (doubtful), re: 2（存疑） | 2 (doubtful), ac-750: 1, re-750: 2 }
  - key: lot-10
    item: '> 1200'
    cells:
      sample: 125
      ac: 2（存疑） | 2 (doubtful)
      re: 3（存疑） | 3 (doubtful)
      ac-750: 1（存疑） | 1 (doubtful)
      re-750: 2（存疑） | 2 (doubtful)
notes:
  - 查内部质量时，样本大小可参照本表，但判定数一律是 Ac = 0、Re = 1。 | For internal quality the sample size may be taken from this table, but always with Ac = 0 and Re = 1.
  - 这里的内部质量抽检，是在试组装或镀锌之前抽查工序检验报告。 | Sampling of internal quality here means rechecking in-process test reports before trial assembly or galvanising.
errata:
  - kind: lost
    cells: [lot-1, lot-7, lot-9, lot-10]
    what: '此文本的每行判定数都比批量档少一个：Ac、Re 的行标题占去了第一档的位置。 | In this copy each row of Ac and Re is one value short of the lot bands: the row label takes the place of the first band.'
    reading: 此处按右端对齐，第一档补作 0、1。若改从左端对齐，标“存疑”的格子就会不同。 | They are aligned from the right here, with 0 and 1 supplied for the first band. Aligned from the left, the cells marked doubtful would differ.
  - kind: gap
    cells: [lot-1, lot-2]
    what: 批量从“< 8”跳到“9～15”，恰为 8 件的没有着落。 | The bands go from < 8 to 9～15, so a lot of exactly 8 has no sample size.
    reading: 第一档可能是 ≤ 8。 | The first band is probably ≤ 8.
