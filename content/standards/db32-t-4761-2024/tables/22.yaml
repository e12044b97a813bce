title: 钢桁梁横联成品尺寸允许偏差 | Permitted deviations of finished sway frames
clause: 15.4
stage: member
unit: mm
rows:
  - { key: height, item: 桁高 H | Truss depth H, characteristic: section-height, limit: ±2.0 }
  - { key: length-welded, group: 全长 | Overall length, item: L（焊接） | L (welded), characteristic: length, limit: +1 -4 }
  - { key: length-bolted, group: 全长 | Overall length, item: L0（栓接） | L0 (bolted), characteristic: length, limit: +5 0 }
  - { key: node-spacing, item: 节点间距 L1、L2 | Node spacings L1 and L2, characteristic: position, limit: ±2.0 }
  - { key: frame-height, item: 横联高度 B | Sway frame depth B, characteristic: section-height, limit: ±1.5 }
