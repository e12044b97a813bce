title: 距离-波幅曲线灵敏度 | Sensitivity of distance-amplitude curves
clause: E.2
heading: 焊缝质量等级 | Weld quality class
columns:
  - { key: thickness, label: 板厚（mm） | Plate thickness (mm) }
  - { key: reject, label: 判废线 | Rejection line }
  - { key: sizing, label: 定量线 | Sizing line }
  - { key: evaluation, label: 评定线 | Evaluation line }
rows:
  - key: butt-thin
    item: 对接焊缝 I、II 级 | Butt welds, classes I and II
    cells:
      thickness: 10 ~ 46
      reject: φ3×40 - 6 dB
      sizing: φ3×40 - 14 dB
      evaluation: φ3×40 - 20 dB
  - key: butt-thick
    item: 对接焊缝 I、II 级 | Butt welds, classes I and II
    cells:
      thickness: '> 46 ~ 80'
      reject: φ3×40 - 2 dB
      sizing: φ3×40 - 10 dB
      evaluation: φ3×40 - 16 dB
  - key: full-fillet
    item: 全熔透角焊缝 I 级 | Full-penetration fillet welds, class I
    cells:
      thickness: 10 ~ 80
      reject: φ3×40 - 4 dB
      sizing: φ3×40 - 10 dB
      evaluation: φ3×40 - 16 dB
  - key: full-fillet-longitudinal
    item: 全熔透角焊缝 I 级（纵波） | Full-penetration fillet welds, class I (longitudinal wave)
    cells:
      thickness: 10 ~ 80
      reject: φ6
      sizing: φ3
      evaluation: φ2
  - key: partial-fillet
    group: 角焊缝 II 级 | Fillet welds, class II
    item: 部分熔透角焊缝 | Partial-penetration
    cells:
      thickness: 10 ~ 80
      reject: φ3×40 - 4 dB
      sizing: φ3×40 - 10 dB
      evaluation: φ3×40 - 16 dB
  - key: plain-fillet-thin
    group: 角焊缝 II 级 | Fillet welds, class II
    item: 贴角焊缝 | Plain fillet
    cells:
      thickness: 10 ~ 25
      reject: φ1×2
      sizing: φ1×2 - 6 dB
      evaluation: φ1×2 - 12 dB
  - key: plain-fillet-thick
    group: 角焊缝 II 级 | Fillet welds, class II
    item: 贴角焊缝 | Plain fillet
    cells:
      thickness: '> 25 ~ 80'
      reject: φ1×2 + 4 dB
      sizing: φ1×2 - 4 dB
      evaluation: φ1×2 - 10 dB
notes:
  - 探角焊缝用铁路钢桥专用的柱孔标准试块，也可用经它校准的别种孔形试块。 | Fillet welds are tested with the cylindrical-hole reference block made for railway steel bridges, or with a block of another hole form calibrated against it.
  - φ6、φ3、φ2 是纵波探伤时参考平底孔的大小。 | φ6, φ3 and φ2 are the sizes of the flat-bottomed reference holes for longitudinal-wave testing.
  - I 区（弱信号评定区）在评定线与定量线之间；II 区（长度评定区）在定量线与判废线之间；III 区（判废区）高于判废线。 | Zone I (weak signals) lies between the evaluation and sizing lines; zone II (length assessment) between the sizing and rejection lines; zone III (rejection) above the rejection line.
