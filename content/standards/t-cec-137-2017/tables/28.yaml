title: 试组装检验抽样表 | Sampling for trial assembly
clause: 11.4.2
stage: trial-assembly
heading: 检验项目 | Item
columns:
  - { key: rql, label: 不合格质量水平 RQL | Rejectable quality level RQL }
  - { key: sample, label: 样本大小（基） | Sample size (towers) }
  - { key: ac, label: Ac }
  - { key: re, label: Re }
rows:
  - key: fit-rate
    item: 构件就位率 | Share of members that fit in place
    cells: { rql: 10, sample: 1, ac: 0, re: 1 }
  - key: second
    item: （名称缺失） | (name lost)
    cells: { rql: 10, sample: 1, ac: 0, re: 1 }
  - key: third
    item: （名称缺失） | (name lost)
    cells: { rql: 10, sample: 1, ac: 0, re: 1 }
errata:
  - kind: lost
    cells: [second, third]
    what: 此文本后两行没有项目名称，RQL 也只写在第一行。 | In this copy the last two rows have no name, and the RQL stands on the first row only.
    reading: 可能是表 23 余下的螺栓孔同心度和主要控制尺寸；RQL 同为 10，与表 24 一致。 | Probably bolt hole concentricity and main control dimensions, the remaining items of Table 23; the RQL is 10 for all, as in Table 24.
