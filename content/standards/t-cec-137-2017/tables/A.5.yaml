title: 锻造法兰夏比（V 形）冲击试验的试验温度 | Charpy V test temperatures for forged flanges
clause: A.4.2.3
stage: material
heading: 质量等级 | Quality grade
columns:
  - { key: temperature, label: 试验温度（°C） | Test temperature (°C) }
rows:
  - key: b
    item: B
    cells: { temperature: 0 }
  - key: c
    item: C
    cells: { temperature: -20 }
  - key: d
    item: D
    cells: { temperature: -40 }
  - key: e
    item: E
    cells: { temperature: -60 }
