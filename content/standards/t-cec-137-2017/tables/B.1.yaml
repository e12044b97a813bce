title: 螺母各性能等级用钢的化学成分 | Composition of nut steel by property class
clause: B.2.3
stage: material
unit: '%'
columns:
  - { key: class-8, label: 8 级 | Class 8 }
  - { key: class-10, label: 10 级 | Class 10 }
rows:
  - key: carbon
    item: 碳 C | Carbon C
    characteristic: material-property
    limits: { class-8: ≤ 0.58, class-10: ≤ 0.58 }
  - key: manganese
    item: 锰 Mn | Manganese Mn
    characteristic: material-property
    limits: { class-8: ≥ 0.25, class-10: ≥ 0.30 }
  - key: phosphorus
    item: 磷 P | Phosphorus P
    characteristic: material-property
    limits: { class-8: ≤ 0.060, class-10: ≤ 0.048 }
  - key: sulphur
    item: 硫 S | Sulphur S
    characteristic: material-property
    limits: { class-8: ≤ 0.150, class-10: ≤ 0.058 }
notes:
  - 加大攻丝会降低螺母的保证荷载；可考虑用性能更高的材料，把它提高到符合标准。 | Oversize tapping lowers a nut's proof load; a stronger steel may be considered to bring it up to the standard.
  - 必要时可加合金元素来改善机械性能。 | Alloying elements may be added where needed to improve mechanical properties.
