title: 边缘加工的允许偏差 | Permitted deviations in edge machining
clause: 7.5.3
stage: part
unit: mm
variables:
  L: 加工边长度 | Length of the machined edge | length
  t: 加工面的厚度 | Thickness of the machined face | thickness
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: size
    item: 零件宽度、长度 | Width and length of a part
    characteristic: machined-size
    limits:
      level-1: ±1.0
      level-2-4: ±0.5
  - key: straightness
    item: 加工边（自由边）直线度 | Straightness of a machined (free) edge
    characteristic: straightness
    limits:
      level-1: ≤ min(L/3000, 2.0)
      level-2-4: ≤ min(L/3000, 1.0)
  - key: squareness
    item: 加工面垂直度 | Squareness of a machined face
    characteristic: cut-squareness
    limits:
      level-1: ≤ min(0.025 t, 0.5)
      level-2-4: ≤ min(0.025 t, 0.25)
  - key: roughness
    item: 加工面表面粗糙度 Ra | Roughness Ra of a machined face
    characteristic: roughness
    unit: µm
    limits:
      level-1: ≤ 50
      level-2-4: ≤ 25
