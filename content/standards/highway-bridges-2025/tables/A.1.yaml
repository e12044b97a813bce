title: 面漆色板制造要求 | Making topcoat colour panels
clause: A.1.2
heading: 色板种类 | Kind
columns:
  - {key: size, label: 规格 | Size}
  - {key: number, label: 数量 | Number}
  - {key: standard, label: 制造标准 | Made to}
  - {key: use, label: 用途 | Use}
rows:
  - key: cards
    item: 标准色卡、厂家色卡 | Standard and maker's colour cards
    cells:
      size: —
      number: 3 套 | 3 sets
      standard: —
      use: 选定色漆颜色 | Choosing the paint colour
  - key: panels
    item: 标准色板（金属底板） | Standard colour panels on metal
    cells:
      size: 50 mm × 120 mm × (0.2–0.3) mm
      number: 6 块 | 6 panels
      standard: GB/T 1727
      use: 涂料入厂验收 | Accepting incoming paint
