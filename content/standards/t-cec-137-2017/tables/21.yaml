title: 锌层附着性、均匀性检验抽样表 | Sampling for zinc adhesion and uniformity
clause: 9.2.3
stage: coating
heading: 检测项目 | Test
columns:
  - { key: sample, label: 样本大小（件） | Sample size (pieces) }
  - { key: ac, label: 接收数 Ac | Acceptance number Ac }
  - { key: re, label: 拒收数 Re | Rejection number Re }
rows:
  - key: adhesion
    item: 附着性 | Adhesion
    cells: { sample: 3, ac: 0, re: 1 }
  - key: uniformity
    item: 均匀性 | Uniformity
    cells: { sample: 3, ac: 0, re: 1 }
  - key: bond
    item: 结合性（镀锌） | Bond (galvanising)
    cells: { sample: 3, ac: 0, re: 1 }
