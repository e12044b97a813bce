title: 焊接难度等级 | Welding difficulty levels
clause: 8.1.3
heading: 焊接难度等级 | Difficulty level
columns:
  - { key: thickness, label: 板厚 t (mm) | Thickness t (mm) }
  - { key: category, label: 钢材类别 | Steel category }
  - { key: cev, label: 碳当量 CEV (%) | Carbon equivalent CEV (%) }
rows:
  - { key: a, item: A（易） | A (easy), cells: { thickness: t ≤ 30, category: I, cev: CEV ≤ 0.38 } }
  - { key: b, item: B（一般） | B (ordinary), cells: { thickness: 30 < t ≤ 60, category: II, cev: 0.38 < CEV ≤ 0.45 } }
  - { key: c, item: C（较难） | C (fairly difficult), cells: { thickness: 60 < t ≤ 100, category: III, cev: 0.45 < CEV ≤ 0.50 } }
  - { key: d, item: D（难） | D (difficult), cells: { thickness: t > 100, category: IV, cev: CEV > 0.50 } }
notes:
  - 钢材类别应按表 8.1.2。 | Steel categories shall follow Table 8.1.2.
