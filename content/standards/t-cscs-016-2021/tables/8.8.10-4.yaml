title: 距离-波幅曲线 | Distance-amplitude curves
clause: 8.8.10
heading: 厚度 (mm) | Thickness (mm)
columns:
  - { key: reject, label: 判废线 (dB) | Rejection line (dB) }
  - { key: sizing, label: 定量线 (dB) | Sizing line (dB) }
  - { key: evaluation, label: 评定线 (dB) | Evaluation line (dB) }
rows:
  - { key: all, item: 3.5 ~ 150, cells: { reject: φ3×40, sizing: φ3×40 - 6, evaluation: φ3×40 - 14 } }
