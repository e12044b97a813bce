title: 电弧焊栓钉的最小焊脚 | Least fillet leg of arc-welded studs
clause: 8.8.8
stage: welding
unit: mm
rows:
  - { key: d10-13, item: 栓钉直径 10、13 mm | Stud diameter 10 or 13 mm, characteristic: leg-size, limit: ≥ 6 }
  - { key: d16-22, item: '栓钉直径 16、19、22 mm | Stud diameter 16, 19 or 22 mm', characteristic: leg-size, limit: ≥ 8 }
  - { key: d25, item: 栓钉直径 25 mm | Stud diameter 25 mm, characteristic: leg-size, limit: ≥ 10 }
