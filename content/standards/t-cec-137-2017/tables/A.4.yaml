title: 法兰力学性能要求 | Mechanical properties of flanges
clause: A.4.2.2
stage: material
unit: MPa
variables:
  C: 法兰厚度 | Flange thickness | thickness
columns:
  - { key: q235, label: Q235 }
  - { key: q345, label: Q345 }
  - { key: q420, label: Q420 }
  - { key: q460, label: Q460 }
rows:
  - key: tensile
    item: 抗拉强度 | Tensile strength
    characteristic: material-property
    limits: { q235: 370 ~ 500, q345: 470 ~ 630, q420: 520 ~ 680, q460: 550 ~ 720 }
  - key: yield
    item: 屈服强度 | Yield strength
    characteristic: material-property
    note: 带颈法兰的轴向试样一律按 C ≤ 16 mm | Axial specimens of necked flanges always take the values for C ≤ 16 mm
    limits:
      q235:
        C ≤ 16: ≥ 235
        16 < C ≤ 40: ≥ 225
        40 < C ≤ 63: ≥ 215
        63 < C ≤ 80: ≥ 215
      q345:
        C ≤ 16: ≥ 345
        16 < C ≤ 40: ≥ 335
        40 < C ≤ 63: ≥ 325
        63 < C ≤ 80: ≥ 315
      q420:
        C ≤ 16: ≥ 420
        16 < C ≤ 40: ≥ 400
        40 < C ≤ 63: ≥ 380
        63 < C ≤ 80: ≥ 360
      q460:
        C ≤ 16: ≥ 460
        16 < C ≤ 40: ≥ 440
        40 < C ≤ 63: ≥ 420
        63 < C ≤ 80: ≥ 400
  - key: elongation
    item: 伸长率 | Elongation
    characteristic: material-property
    unit: '%'
    note: 带颈法兰的轴向试样一律按 C ≤ 16 mm | Axial specimens of necked flanges always take the values for C ≤ 16 mm
    limits:
      q235:
        C ≤ 40: ≥ 26
        40 < C ≤ 80: ≥ 25
      q345:
        C ≤ 40: ≥ 20
        40 < C ≤ 80: ≥ 19
      q420:
        C ≤ 40: ≥ 19
        40 < C ≤ 80: ≥ 18
      q460:
        C ≤ 40: ≥ 17
        40 < C ≤ 80: ≥ 16
  - key: impact
    item: 冲击吸收能量 AKV | Impact energy AKV
    characteristic: material-property
    unit: J
    limits: { q235: ≥ 27, q345: ≥ 34, q420: ≥ 34, q460: ≥ 34 }
