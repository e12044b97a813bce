title: 超声检测灵敏度（需疲劳验算） | Ultrasonic test sensitivity (fatigue-checked)
clause: 8.8.11
heading: 焊缝与板厚 t (mm) | Weld and plate thickness t (mm)
columns:
  - { key: reject, label: 判废线 | Rejection line }
  - { key: sizing, label: 定量线 | Sizing line }
  - { key: evaluation, label: 评定线 | Evaluation line }
rows:
  - key: butt-thin
    group: 对接焊缝，一级和二级 | Butt welds, grades 1 and 2
    item: 10 ≤ t ≤ 46
    cells: { reject: φ3×40 - 6 dB, sizing: φ3×40 - 14 dB, evaluation: φ3×40 - 20 dB }
  - key: butt-thick
    group: 对接焊缝，一级和二级 | Butt welds, grades 1 and 2
    item: 46 < t ≤ 80
    cells: { reject: φ3×40 - 2 dB, sizing: φ3×40 - 10 dB, evaluation: φ3×40 - 16 dB }
  - key: combined
    group: 全焊透的对接与角接组合焊缝，一级 | Complete-penetration combined butt and fillet welds, grade 1
    item: 10 ≤ t ≤ 80
    cells: { reject: φ3×40 - 4 dB, sizing: φ3×40 - 10 dB, evaluation: φ3×40 - 16 dB }
  - key: combined-longitudinal-wave
    group: 全焊透的对接与角接组合焊缝，一级 | Complete-penetration combined butt and fillet welds, grade 1
    item: 10 ≤ t ≤ 80，纵波 | 10 ≤ t ≤ 80, longitudinal wave
    cells: { reject: φ6, sizing: φ3, evaluation: φ2 }
  - key: partial
    group: 角焊缝，二级 | Fillet welds, grade 2
    item: 部分焊透的对接与角接组合焊缝，10 ≤ t ≤ 80 | Partial-penetration combined butt and fillet welds, 10 ≤ t ≤ 80
    cells: { reject: φ3×40 - 4 dB, sizing: φ3×40 - 10 dB, evaluation: φ3×40 - 16 dB }
  - key: fillet-thin
    group: 角焊缝，二级 | Fillet welds, grade 2
    item: 贴角焊缝，10 ≤ t ≤ 25 | Plain fillet welds, 10 ≤ t ≤ 25
    cells: { reject: φ1×2, sizing: φ1×2 - 6 dB, evaluation: φ1×2 - 12 dB }
  - key: fillet-thick
    group: 角焊缝，二级 | Fillet welds, grade 2
    item: 贴角焊缝，25 < t ≤ 80 | Plain fillet welds, 25 < t ≤ 80
    cells: { reject: φ1×2 + 4 dB, sizing: φ1×2 - 4 dB, evaluation: φ1×2 - 10 dB }
notes:
  - 查角焊缝用柱孔标准试块（铁路钢桥制造专用的那种），或用同它校准过的别种孔形试块。 | Fillet welds are tested with the cylindrical-hole standard block made for railway steel bridge fabrication, or with a block of another hole form calibrated against it.
  - φ6、φ3、φ2 是平底孔的尺寸，指纵波检测所用的对比试块。 | φ6, φ3 and φ2 are the flat-bottomed holes of the reference block for longitudinal-wave testing.
