title: 气割边缘精度 | Accuracy of flame-cut edges
clause: 2.4.1
unnumbered: true
stage: part
unit: mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: free-main-machine
    group: 自由边 | Free edges
    item: 主要构件，自动或半自动切割 | Main members, automatic or semi-automatic cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.10
      permissible: ≤ 0.12
  - key: free-main-hand
    group: 自由边 | Free edges
    item: 主要构件，手工切割 | Main members, hand cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.15
      permissible: ≤ 0.30
  - key: free-secondary-machine
    group: 自由边 | Free edges
    item: 次要构件，自动或半自动切割 | Secondary members, automatic or semi-automatic cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.10
      permissible: ≤ 0.20
  - key: free-secondary-hand
    group: 自由边 | Free edges
    item: 次要构件，手工切割 | Secondary members, hand cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.50
      permissible: ≤ 1.00
  - key: welded-main-machine
    group: 焊接边 | Edges to be welded
    item: 主要构件，自动或半自动切割 | Main members, automatic or semi-automatic cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.10
      permissible: ≤ 0.20
  - key: welded-main-hand
    group: 焊接边 | Edges to be welded
    item: 主要构件，手工切割 | Main members, hand cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.30
      permissible: ≤ 0.60
  - key: welded-secondary-machine
    group: 焊接边 | Edges to be welded
    item: 次要构件，自动或半自动切割 | Secondary members, automatic or semi-automatic cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.10
      permissible: ≤ 0.20
  - key: welded-secondary-hand
    group: 焊接边 | Edges to be welded
    item: 次要构件，手工切割 | Secondary members, hand cutting
    characteristic: drag-line
    limits:
      standard: ≤ 0.60
      permissible: ≤ 1.20
notes:
  - 各项都对照精度对照表检查。 | Every item is checked against an accuracy comparison chart.
errata:
  - kind: lost
    what: 原表只称“边缘精度”，没有说量什么。 | The table says only "edge accuracy" and does not name the quantity.
    reading: 按行业惯例，这里理解为割纹的深度。 | By trade convention it is read here as the depth of the drag lines.
    unverified: true
