title: 缺陷点数换算 | Points for each size of flaw
clause: F.4.1
heading: 缺陷长径（mm） | Long axis of the flaw (mm)
columns:
  - { key: points, label: 点数 | Points }
rows:
  - { key: to-1, item: ≤ 1, when: d ≤ 1, cells: { points: 1 } }
  - { key: to-2, item: '> 1～2', when: 1 < d ≤ 2, cells: { points: 2 } }
  - { key: to-3, item: '> 2～3', when: 2 < d ≤ 3, cells: { points: 3 } }
  - { key: to-4, item: '> 3～4', when: 3 < d ≤ 4, cells: { points: 6 } }
  - { key: to-6, item: '> 4～6', when: 4 < d ≤ 6, cells: { points: 10 } }
  - { key: to-8, item: '> 6～8', when: 6 < d ≤ 8, cells: { points: 15 } }
  - { key: over-8, item: '> 8', when: d > 8, cells: { points: 25 } }
