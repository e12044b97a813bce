title: 距离—波幅曲线灵敏度 | Sensitivity of distance-amplitude curves
clause: E.2
heading: 焊缝与质量等级 | Weld and quality grade
columns:
  - { key: thickness, label: 板厚（mm） | Thickness (mm) }
  - { key: reject, label: 判废线 | Rejection line }
  - { key: sizing, label: 定量线 | Sizing line }
  - { key: evaluation, label: 评定线 | Evaluation line }
rows:
  - { key: butt-thin, item: 对接焊缝 I、II 级 | Butt welds of grades I and II, cells: { thickness: 10～46, reject: φ3×40 - 6 dB, sizing: φ3×40 - 14 dB, evaluation: φ3×40 - 20 dB } }
  - { key: butt-thick, item: 对接焊缝 I、II 级 | Butt welds of grades I and II, cells: { thickness: '> 46～80', reject: φ3×40 - 2 dB, sizing: φ3×40 - 10 dB, evaluation: φ3×40 - 16 dB } }
  - { key: full-penetration, item: 全熔透角焊缝 I 级 | Full-penetration fillets of grade I, cells: { thickness: 10～80, reject: φ3×40 - 4 dB, sizing: φ3×40 - 10 dB, evaluation: φ3×40 - 16 dB } }
  - { key: full-penetration-straight, item: 全熔透角焊缝 I 级（纵波） | Full-penetration fillets of grade I (compression wave), cells: { thickness: 10～80, reject: φ6, sizing: φ3, evaluation: φ2 } }
  - { key: partial-penetration, item: 部分熔透角焊缝 II 级 | Partial-penetration fillets of grade II, cells: { thickness: 10～80, reject: φ3×40 - 4 dB, sizing: φ3×40 - 10 dB, evaluation: φ3×40 - 16 dB } }
  - { key: fillet-thin, item: 贴角焊缝 II 级 | Plain fillets of grade II, cells: { thickness: 10～25, reject: φ1×2, sizing: φ1×2 - 6 dB, evaluation: φ1×2 - ? dB（数值缺失） | φ1×2 - ? dB (figure lost) } }
  - { key: fillet-thick, item: 贴角焊缝 II 级 | Plain fillets of grade II, cells: { thickness: '> 25～80', reject: φ1×2 + 4 dB, sizing: φ1×2 - 4 dB, evaluation: φ1×2 - 10 dB } }
notes:
  - 检测角焊缝用铁路钢桥制造专用的柱孔标准试块，也可用与它校准过的别种孔形试块。 | Fillet welds are tested with the standard cylindrical-hole block for railway steel bridges, or a block with other holes calibrated against it.
  - φ6、φ3、φ2 是纵波检测所用平底孔反射体的大小。 | φ6, φ3 and φ2 are the sizes of flat-bottomed reference holes for compression-wave testing.
  - I 区（弱信号评定区）在评定线与定量线之间；II 区（长度评定区）从定量线到判废线；III 区（判废区）是判废线及其上方。 | Zone I (weak signals) lies between the evaluation and sizing lines. Zone II (sizing) runs from the sizing line to the rejection line. Zone III (rejection) is the rejection line and above.
errata:
  - kind: lost
    cells: [fillet-thin.evaluation]
    what: 所据文本中，板厚 10～25 mm 的贴角焊缝，评定线的分贝数缺失。 | In this copy the evaluation line for plain fillets on plate of 10 to 25 mm has no number of decibels.
    reading: 可能是 -12 dB，因为其他以分贝表示的各行，评定线都比定量线低 6 dB。 | Probably -12 dB, since in the other decibel rows the evaluation line is 6 dB under the sizing line.
