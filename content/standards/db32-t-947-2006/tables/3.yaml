title: 手工气割切割面质量（切割波纹）要求 | Quality of hand flame-cut faces (drag lines)
clause: 6.2.6
stage: part
unit: mm
columns:
  - {key: main, label: 主要构件 | Main members}
  - {key: secondary, label: 次要构件 | Secondary members}
rows:
  - key: free-edge
    item: 自由边缘的切割波纹 | Drag lines on a free edge
    characteristic: drag-line
    limits:
      main: ≤ 0.20
      secondary: ≤ 0.50
  - key: welded-edge
    item: 焊接边缘的切割波纹 | Drag lines on an edge to be welded
    characteristic: drag-line
    limits:
      main: ≤ 0.30
      secondary: ≤ 0.60
    note: 要求顶紧的接头不在此列 | Not for joints that need full-contact bearing
