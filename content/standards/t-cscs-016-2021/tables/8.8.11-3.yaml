title: 超声检测的范围与等级（需疲劳验算） | Extent and level of ultrasonic testing (fatigue-checked)
clause: 8.8.11
heading: 焊缝 | Weld
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: share, label: 检测比例 | Share tested }
  - { key: extent, label: 检测部位 | Where }
  - { key: t1, label: 检测等级，10 ≤ t ≤ 46 | Testing level for 10 ≤ t ≤ 46, when: 10 ≤ t ≤ 46 }
  - { key: t2, label: 检测等级，46 < t ≤ 80 | Testing level for 46 < t ≤ 80, when: 46 < t ≤ 80 }
rows:
  - key: transverse-butt
    item: 横向对接焊缝，一级和二级 | Transverse butt welds, grades 1 and 2
    cells: { share: 100%, extent: 全长 | Whole length, t1: B, t2: B* }
  - key: longitudinal-butt
    item: 纵向对接焊缝，二级 | Longitudinal butt welds, grade 2
    cells: { share: 100%, extent: 每端 1000 mm | 1000 mm at each end, t1: B, t2: B* }
  - key: fillet
    item: 角焊缝，二级 | Fillet welds, grade 2
    cells:
      share: 100%
      extent: 两端的螺栓孔区段，再外延 500 mm；板梁的主梁、纵梁、横梁，跨中另查 1000 mm | The bolt-hole zone at each end and 500 mm beyond; 1000 mm more at midspan of main plate girders, stringers and cross-beams
      t1: B
      t2: B*
notes:
  - 带 * 的宜用两种探头，角度相差大于 10°。t 是板厚（mm）。 | Where marked *, two probes whose angles differ by more than 10° should be used. t is the plate thickness (mm).
