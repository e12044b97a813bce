title: 法兰的检验项目、试验方法和取样数量 | Tests on flanges
clause: A.7.2.1
stage: material
heading: 检验项目 | Test
columns:
  - { key: method, label: 试验方法 | Method }
  - { key: sample, label: 取样位置、数量 | Position and number }
  - { key: criterion, label: 合格标准 | Criterion }
rows:
  - key: tensile
    item: 拉伸 | Tensile
    cells:
      method: GB/T 228.1
      sample: 每批 2 个：轴向、径向各 1 个 | 2 per lot, 1 axial and 1 radial
      criterion: 表 A.4 | Table A.4
  - key: impact
    item: 冲击 | Impact
    cells:
      method: GB/T 229
      sample: 每批 6 个：轴向、径向各 3 个 | 6 per lot, 3 axial and 3 radial
      criterion: 表 A.4、表 A.5 | Table A.4 and Table A.5
  - key: grain-size
    item: 平均晶粒度 | Mean grain size
    cells: { method: GB/T 6394, sample: 每批 1 个 | 1 per lot, criterion: A.4.3 }
  - key: inclusions
    item: 非金属夹杂物 | Non-metallic inclusions
    cells: { method: GB/T 10561, sample: 每批 1 个 | 1 per lot, criterion: A.4.4 }
  - key: hardness
    item: 硬度 | Hardness
    cells: { method: GB/T 231.1, sample: 100%, criterion: A.5.7 }
  - key: ultrasonic
    item: 超声波检测 | Ultrasonic testing
    cells: { method: NB/T 47013.3, sample: 100%, criterion: A.5.9 }
  - key: surface
    item: 磁粉、渗透检测 | Magnetic particle or penetrant testing
    cells: { method: NB/T 47013.4 或 NB/T 47013.5 | NB/T 47013.4 or NB/T 47013.5, sample: 100%, criterion: A.5.8 }
  - key: appearance
    item: 外观 | Appearance
    cells: { method: 肉眼或放大镜 | Naked eye or magnifier, sample: 100%, criterion: A.4.5 }
  - key: dimensions
    item: 尺寸及公差 | Dimensions and tolerances
    cells:
      method: 量尺或专用工具 | Rules or special gauges
      sample: 100%
      criterion: 表 A.6、表 A.7 和图纸 | Table A.6, Table A.7 and the drawings
notes:
  - 板式平面法兰的拉伸和冲击只取一个方向。 | Flat flanges have tensile and impact tests in one direction only.
errata:
  - kind: conflict
    cells: [hardness.sample]
    what: 此处硬度要 100% 检验，所引的 A.5.7 却是每炉至少 10% 且至少 5 件。 | Hardness is tested on 100% here, but A.5.7, which the row cites, asks for at least 10% of a charge and at least 5 pieces.
