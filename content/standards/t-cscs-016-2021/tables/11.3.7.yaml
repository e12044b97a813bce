title: 焊缝暂不涂装的区域 | Strip left unpainted at site welds
clause: 11.3.7
heading: 钢板厚度 t（mm） | Plate thickness t (mm)
columns:
  - { key: width, label: 暂不涂装的宽度 b（mm） | Unpainted width b (mm) }
rows:
  - { key: under-50, item: t < 50, when: t < 50, cells: { width: 50 } }
  - { key: to-90, item: 50 ≤ t ≤ 90, when: 50 ≤ t ≤ 90, cells: { width: 70 } }
  - { key: over-90, item: t > 90, when: t > 90, cells: { width: 100 } }
notes:
  - b 的量法标在图示上，所据文本缺此图。 | How b is measured was shown in a sketch, which this copy has lost.
