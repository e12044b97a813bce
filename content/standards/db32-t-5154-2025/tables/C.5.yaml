title: 焊接接头的冲击功规定值 | Specified impact energy of welded joints
clause: C.3.4
stage: welding
unit: J
heading: 钢材牌号 | Steel grade
columns:
  - { key: c, label: '质量等级 C，0 °C | Quality C, at 0 °C' }
  - { key: d, label: '质量等级 D，-20 °C | Quality D, at -20 °C' }
  - { key: e, label: '质量等级 E，-40 °C | Quality E, at -40 °C' }
rows:
  - key: q345
    group: 对接焊缝和熔透角焊缝 | Butt welds and full-penetration fillet welds
    item: Q345
    characteristic: material-property
    limit: ≥ 34
  - key: q370
    group: 对接焊缝和熔透角焊缝 | Butt welds and full-penetration fillet welds
    item: Q370
    characteristic: material-property
    limit: ≥ 41
  - key: q420
    group: 对接焊缝和熔透角焊缝 | Butt welds and full-penetration fillet welds
    item: Q420
    characteristic: material-property
    limit: ≥ 47
  - key: q500
    group: 对接焊缝和熔透角焊缝 | Butt welds and full-penetration fillet welds
    item: Q500
    characteristic: material-property
    limit: ≥ 54
notes:
  - 试验温度也可依设计。 | The test temperature may be as the design specifies.
