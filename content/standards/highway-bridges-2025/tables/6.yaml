title: 钢板零件加工允许偏差 | Permitted deviations of worked plate parts
clause: 6.7.1
stage: part
unit: mm
variables:
  L: 长度 | Length | length
rows:
  - key: flatness
    item: 平面度 | Flatness
    characteristic: flatness
    limit: ≤ 1 per 1 m
  - key: straightness
    item: 全长直线度 | Straightness over the full length
    characteristic: straightness
    limit:
      L ≤ 8000: ≤ 2
      L > 8000: ≤ 3
errata:
  - kind: conflict
    cells: [flatness]
    what: 本表对加工后的钢板一律限每米 1 mm；表 15 对矫正后的钢板，在栓接部位以外允许 2 mm。原文未说明两表的关系。 | This table allows worked plate 1 mm per metre everywhere. Table 15 allows straightened plate 2 mm outside bolted zones. The text does not say how the two relate.
