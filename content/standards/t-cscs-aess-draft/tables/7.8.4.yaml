title: 膜单元外形尺寸的允许偏差 | Permitted deviations in the size of membrane panels
clause: 7.8.4
stage: member
unit: mm
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: ptfe
    item: PTFE 膜材 | PTFE membrane
    characteristic: other-size
    limits:
      level-1: ±10
      level-2-4: ±5
  - key: pvc
    item: PVC 膜材 | PVC membrane
    characteristic: other-size
    limits:
      level-1: ±15
      level-2-4: ±10
  - key: etfe
    item: ETFE 膜材 | ETFE membrane
    characteristic: other-size
    limits:
      level-1: ±5
      level-2-4: ±3
