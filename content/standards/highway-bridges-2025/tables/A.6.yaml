title: 耐候面漆技术要求和试验方法 | Requirements and tests for weather-resistant topcoat
clause: A.2.8
stage: material
columns:
  - {key: polyurethane, label: 丙烯酸脂肪族聚氨酯面漆 | Acrylic aliphatic polyurethane}
  - {key: fluorocarbon, label: 氟碳面漆 | Fluorocarbon}
  - {key: polysiloxane, label: 聚硅氧烷面漆 | Polysiloxane}
rows:
  - key: non-volatile
    item: 不挥发物含量 | Non-volatile content
    characteristic: material-property
    limits:
      polyurethane: ≥ 60
      fluorocarbon: ≥ 55
      polysiloxane: ≥ 70
    unit: '%'
    method: GB/T 1725
  - key: fineness
    item: 细度 | Fineness
    characteristic: material-property
    limit: ≤ 35
    unit: µm
    method: GB/T 1724
  - key: fluorine-premium
    group: 溶剂可溶物氟含量 | Fluorine in the solvent-soluble matter
    item: 优等品 | Premium grade
    characteristic: material-property
    limits:
      polyurethane: not-given
      fluorocarbon: ≥ 24
      polysiloxane: not-given
    unit: '%'
    method: HG/T 3792
  - key: fluorine-first
    group: 溶剂可溶物氟含量 | Fluorine in the solvent-soluble matter
    item: 一等品 | First grade
    characteristic: material-property
    limits:
      polyurethane: not-given
      fluorocarbon: ≥ 22
      polysiloxane: not-given
    unit: '%'
    method: HG/T 3792
  - key: surface-dry
    item: 表干时间 | Surface-dry time
    characteristic: material-property
    limit: ≤ 2
    unit: h
    method: GB/T 1728
  - key: hard-dry
    item: 实干时间 | Hard-dry time
    characteristic: material-property
    limit: ≤ 24
    unit: h
    method: GB/T 1728
  - key: flexibility
    item: 弯曲性 | Flexibility
    characteristic: material-property
    limit: ≤ 2
    unit: mm
    method: GB/T 6742
  - key: abrasion
    item: 耐磨性（500 r/500 g） | Abrasion loss (500 r/500 g)
    characteristic: material-property
    limits:
      polyurethane: ≤ 0.06
      fluorocarbon: ≤ 0.05
      polysiloxane: ≤ 0.04
    unit: g
    method: GB/T 1768
  - key: adhesion
    item: 附着力 | Adhesion
    characteristic: material-property
    limit: ≥ 5
    unit: MPa
    method: GB/T 5210—2006
  - key: impact
    item: 耐冲击性 | Impact resistance
    characteristic: material-property
    limit: ≥ 50
    unit: cm
    note: 原文只写 50 cm，此处按下限看待 | The text gives a bare 50 cm; it is taken here as a minimum
    method: GB/T 1732
  - key: hardness
    item: 漆膜硬度 | Film hardness
    characteristic: material-property
    limit: ≥ 0.6
    unit: ratio
    method: GB/T 1730
  - key: pot-life
    item: 适用期 | Pot life
    characteristic: material-property
    limit: ≥ 5
    unit: h
    method: HG/T 3792
  - key: weathering
    item: 人工加速老化 | Accelerated weathering
    characteristic: material-property
    limits:
      polyurethane: not-given
      fluorocarbon: ≥ 5000
      polysiloxane: not-given
    unit: h
    method: GB/T 1865
    note: 变色、失光均为 1 级；不生锈、不起泡，也无剥落、开裂、粉化等 | Colour change and gloss loss both grade 1; no rust, blistering, flaking, cracking, chalking or the like
  - key: recoating
    item: 重涂性 | Recoatability
    characteristic: material-property
    words: 重涂没有障碍 | Recoats without trouble
    method: HG/T 3792
