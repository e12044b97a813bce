title: 钢坯的检验项目、方法、数量与合格标准 | Tests on billets
clause: A.3.4
stage: material
heading: 检验项目 | Test
columns:
  - { key: method, label: 试验方法 | Method }
  - { key: sample, label: 取样数量 | Specimens }
  - { key: criterion, label: 合格标准 | Criterion }
rows:
  - key: composition
    item: 化学成分 | Chemical composition
    cells: { method: 'GB/T 223, GB/T 4336', sample: 每炉批 1 个 | 1 per heat, criterion: 表 A.2 | Table A.2 }
  - key: macrostructure
    item: 低倍组织 | Macrostructure
    cells: { method: 'GB/T 226, GB/T 1979', sample: 每炉批 2 个 | 2 per heat, criterion: '`A.4.3`' }
errata:
  - kind: xref
    cells: [macrostructure.criterion]
    what: 所引的 A.4.3 讲的是锻造法兰的晶粒度。 | The clause cited, A.4.3, is about the grain size of forged flanges.
    reading: 当为 A.3.3，低倍组织的要求在那里。 | A.3.3, which holds the macrostructure criteria.
