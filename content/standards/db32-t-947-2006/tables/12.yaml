title: 距离—波幅曲线灵敏度 | Sensitivity of distance-amplitude curves
clause: 9.2.3
stage: welding
heading: 焊缝质量等级 | Weld and class
columns:
  - {key: thickness, label: 板厚（mm） | Thickness (mm)}
  - {key: reject, label: 判废线 | Rejection line}
  - {key: sizing, label: 定量线 | Sizing line}
  - {key: evaluation, label: 评定线 | Evaluation line}
rows:
  - key: butt
    item: 对接焊缝 I、II 级 | Butt welds, classes I and II
    cells:
      thickness: 8–100
      reject: φ3×40 − 4 dB
      sizing: φ3×40 − 10 dB
      evaluation: φ3×40 − 16 dB
  - key: fillet-thin
    item: 角焊缝 II 级 | Fillet welds, class II
    cells:
      thickness: 8–25
      reject: φ1×2
      sizing: φ1×2 − 6 dB
      evaluation: φ1×2 − 12 dB
  - key: fillet-thick
    item: 角焊缝 II 级 | Fillet welds, class II
    cells:
      thickness: '> 25–100'
      reject: φ1×2 + 4 dB
      sizing: φ1×2 − 4 dB
      evaluation: φ1×2 − 10 dB
  - key: penetrated
    item: 全熔透角焊缝 | Full-penetration fillets
    cells:
      thickness: 8–100
      reject: φ3×40 − 4 dB
      sizing: φ3×40 − 10 dB
      evaluation: φ3×40 − 16 dB
  - key: penetrated-longitudinal
    item: 全熔透角焊缝（纵波） | Full-penetration fillets (longitudinal wave)
    cells:
      thickness: 8–100
      reject: φ6
      sizing: φ3
      evaluation: φ2
notes:
  - 探角焊缝用铁路钢桥专用的柱孔标准试块，也可用经其校准的别种孔形试块。 | Fillets are tested against the cylindrical-hole standard block made for railway steel bridges, or another hole-type block calibrated against it.
  - 允许的未焊透在 7 mm 以内时，用纵波扫查，对比试块为槽形：槽宽等于允许的未焊透尺寸，距离等于探测距离。允许值超过 7 mm 时，未焊透尺寸用半波高度法测定。 | Where the incomplete penetration allowed is 7 mm or less, scan with longitudinal waves against a slotted block, with the slot as wide as that allowance and at the testing distance. Where it is over 7 mm, size it by the half-amplitude method.
  - 超声波能确认有裂纹的焊缝，应判不合格。 | A weld in which ultrasonic testing positively finds a crack shall be rejected.
  - φ6、φ3、φ2 是纵波探伤所用平底孔反射体的尺寸。 | φ6, φ3 and φ2 are the sizes of flat-bottomed reference holes for longitudinal waves.
