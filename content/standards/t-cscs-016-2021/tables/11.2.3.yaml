title: 钢材的表面粗糙度 | Surface profile of steel
clause: 11.2.3
stage: coating
unit: µm
heading: 底涂层 | First coat
columns:
  - { key: grade, label: 表面处理等级 | Preparation grade }
  - { key: profile, label: 表面粗糙度 Ra | Profile Ra }
rows:
  - { key: sprayed-metal, item: 热喷锌或铝 | Sprayed zinc or aluminium, characteristic: blast-profile, cells: { grade: Sa3 }, limits: { profile: 60 ~ 100 } }
  - { key: inorganic-zinc, item: 无机富锌 | Inorganic zinc-rich, characteristic: blast-profile, cells: { grade: Sa2½～Sa3 }, limits: { profile: 50 ~ 80 } }
  - { key: epoxy-zinc, item: 环氧富锌 | Epoxy zinc-rich, characteristic: blast-profile, cells: { grade: Sa2½ }, limits: { profile: 30 ~ 75 } }
  - { key: not-blasted, item: 不便喷砂的部位 | Places that are hard to blast, characteristic: blast-profile, cells: { grade: St3 }, limits: { profile: doubtful 30 ~ 75 } }
errata:
  - kind: ocr
    cells: [not-blasted.profile]
    what: 所据文本中，不便喷砂部位的粗糙度一格为空。 | In this copy the profile cell for places that are hard to blast is empty.
    reading: 可能与上一行合并，同为 30～75 µm；也可能本无要求。 | It probably shares the 30 to 75 µm of the row above, but there may be no requirement.
  - kind: misprint
    what: 栏名写作 Ra，但这些数值的大小像是峰谷高度。db32-t-4761-2024#14.2.2 中，Rz 25～60 µm 只相当于 Ra 6.3～12.5 µm。 | The column is headed Ra, but the values are of the size of peak-to-valley heights. In db32-t-4761-2024#14.2.2 a profile of Rz 25 to 60 µm is only Ra 6.3 to 12.5 µm.
    reading: 可能指 Rz；测量前先确认用哪个参数。 | Rz may be meant. Confirm the parameter before measuring.
    unverified: true
