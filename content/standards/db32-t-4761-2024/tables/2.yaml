title: 手工气割面的切割波纹 | Drag lines on hand flame-cut faces
clause: 7.1.5
stage: part
unit: mm
columns:
  - { key: main, label: 主要构件 | Main members }
  - { key: secondary, label: 次要构件 | Secondary members }
rows:
  - key: free-edge
    item: 自由边缘 | Free edges
    characteristic: drag-line
    limits: { main: ≤ 0.20, secondary: ≤ 0.50 }
  - key: welded-edge
    item: 焊接边缘 | Edges to be welded
    characteristic: drag-line
    limits: { main: ≤ 0.30, secondary: ≤ 0.60 }
notes:
  - 不适用于要求顶紧的接头。 | Not for joints that need full-contact bearing.
