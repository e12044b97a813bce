title: 常用国内钢材分类 | Categories of common Chinese steels
clause: 8.1.2
heading: 钢材牌号举例 | Example grades
columns:
  - { key: yield, label: 屈服强度 (MPa) | Yield strength (MPa) }
  - { key: standard, label: 对应标准 | Product standard }
rows:
  - { key: i-carbon, group: I, item: 'Q195, Q215, Q235, Q275', cells: { yield: '≤ 300', standard: GB/T 700 } }
  - { key: i-quality-carbon, group: I, item: '20, 25, 15Mn, 20Mn, 25Mn', cells: { yield: '≤ 300', standard: GB/T 699 } }
  - { key: i-building, group: I, item: 'Q235GJ', cells: { yield: '≤ 300', standard: GB/T 19879 } }
  - { key: i-weathering, group: I, item: 'Q235NH, Q265GNH, Q295NH, Q295GNH', cells: { yield: '≤ 300', standard: GB/T 4171 } }
  - { key: i-cast, group: I, item: 'ZG200-400H, ZG230-450H, ZG270-480H', cells: { yield: '≤ 300', standard: GB/T 7659 } }
  - { key: i-cast-structural, group: I, item: 'G17Mn5QT, G20Mn5N, G20Mn5QT', cells: { yield: '≤ 300', standard: JGJ/T 395 } }
  - { key: ii-low-alloy, group: II, item: 'Q355', cells: { yield: '> 300, ≤ 370', standard: GB/T 1591 } }
  - { key: ii-bridge, group: II, item: 'Q345q, Q370q, Q345qNH, Q370qNH', cells: { yield: '> 300, ≤ 370', standard: GB/T 714 } }
  - { key: ii-tube, group: II, item: 'Q345', cells: { yield: '> 300, ≤ 370', standard: 'GB/T 8162, GB/T 13793' } }
  - { key: ii-building, group: II, item: 'Q345GJ', cells: { yield: '> 300, ≤ 370', standard: GB/T 19879 } }
  - { key: ii-weathering, group: II, item: 'Q310GNH, Q355NH, Q355GNH', cells: { yield: '> 300, ≤ 370', standard: GB/T 4171 } }
  - { key: ii-cast, group: II, item: 'ZG300-500H, ZG340-550H', cells: { yield: '> 300, ≤ 370', standard: GB/T 7659 } }
  - { key: iii-low-alloy, group: III, item: 'Q390, Q420', cells: { yield: '> 370, ≤ 420', standard: GB/T 1591 } }
  - { key: iii-building, group: III, item: 'Q390GJ, Q420GJ', cells: { yield: '> 370, ≤ 420', standard: GB/T 19879 } }
  - { key: iii-bridge, group: III, item: 'Q420q, Q420qNH', cells: { yield: '> 370, ≤ 420', standard: GB/T 714 } }
  - { key: iii-weathering, group: III, item: 'Q415NH', cells: { yield: '> 370, ≤ 420', standard: GB/T 4171 } }
  - { key: iv-low-alloy, group: IV, item: 'Q460, Q500, Q550, Q620, Q690', cells: { yield: '> 420', standard: GB/T 1591 } }
  - { key: iv-bridge, group: IV, item: 'Q460q, Q500q, Q460qNH, Q500qNH', cells: { yield: '> 420', standard: GB/T 714 } }
  - { key: iv-building, group: IV, item: 'Q460GJ', cells: { yield: '> 420', standard: GB/T 19879 } }
  - { key: iv-weathering, group: IV, item: 'Q460NH, Q500NH, Q550NH', cells: { yield: '> 420', standard: GB/T 4171 } }
