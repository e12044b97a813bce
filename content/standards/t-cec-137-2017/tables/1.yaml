title: 输电线路钢管塔常用钢材的种类、材质 | Usual steel products and their standards
clause: 5.1
heading: 钢材种类 | Product
columns:
  - { key: standard, label: 标准 | Standard }
rows:
  - key: seamless-tube
    item: 无缝钢管 | Seamless tube
    cells: { standard: GB/T 8162 }
  - key: welded-tube
    item: 直缝焊管 | Longitudinally welded tube
    cells: { standard: T/CEC 136 }
  - key: angle
    item: 角钢 | Angle
    cells: { standard: GB/T 706 }
  - key: plate
    item: 钢板、钢带 | Plate and strip
    cells:
      standard: GB/T 700（碳素钢）、GB/T 1591（低合金高强钢）、GB/T 3274（厚板）、GB/T 3524（钢带）、GB/T 709（尺寸及偏差）、GB/T 5313（Z 向钢板） | GB/T 700 (carbon steel), GB/T 1591 (high-strength low-alloy steel), GB/T 3274 (heavy plate), GB/T 3524 (strip), GB/T 709 (sizes and tolerances), GB/T 5313 (through-thickness plate)
  - key: round-bar
    item: 圆钢 | Round bar
    cells: { standard: 'GB/T 702（热轧）、GB/T 908（锻制） | GB/T 702 (hot-rolled), GB/T 908 (forged)' }
