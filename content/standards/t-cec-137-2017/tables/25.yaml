title: 材质、外观质量及钢材、零件外形尺寸抽样表 | Sampling for material, appearance, and dimensions of steel and parts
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
    item: ≤ 500
    cells: { sample: 20, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-2
    item: 501～1200
    cells: { sample: 32, ac: 0, re: 1, ac-750: 0, re-750: 1 }
  - key: lot-3
    item: ≥ 1201
    cells: { sample: 50, ac: 0, re: 1, ac-750: 0, re-750: 1 }
notes:
  - 材质和外形尺寸针对钢材、零件；外观质量还包括构件。 | Material and dimensions concern steel and parts; appearance concerns members too.
  - 这里的抽样，是在试组装或镀锌之前复核材质标识、核查入厂检验报告。 | Sampling here means rechecking material marks and incoming test reports before trial assembly or galvanising.
  - 每种材质的钢材、每类零件各自抽样。 | Each steel grade and each kind of part is sampled separately.
