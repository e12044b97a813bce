title: 焊接用气体标准 | Standards for welding gases
clause: 7.1.4.2
heading: 气体种类 | Gas
columns:
  - { key: standard, label: 执行标准 | Standard }
rows:
  - key: argon
    item: 氩（Ar） | Argon (Ar)
    cells: { standard: GB/T 4842 }
  - key: carbon-dioxide
    item: 二氧化碳（CO₂） | Carbon dioxide (CO₂)
    cells: { standard: HG/T 2537 }
  - key: mixed
    item: Ar + CO₂
    cells: { standard: HG/T 3728 }
