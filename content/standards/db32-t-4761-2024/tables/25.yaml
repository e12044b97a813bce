title: 钢桁梁节段成品尺寸允许偏差 | Permitted deviations of finished girder segments
clause: 15.7
stage: member
unit: mm
variables:
  f: 计算拱度 | Calculated camber | mm
rows:
  - { key: height, item: 桁高 H | Truss depth H, characteristic: section-height, limit: ±2.0, method: 在节点处 | At nodes }
  - { key: width, item: 桁宽 B | Truss spacing B, characteristic: section-width, limit: ±5.0, method: 在节点处及全长两头，量两主桁弦杆的中心 | Between chord centres at nodes and at both ends of the assembly }
  - { key: bay-length, item: 节间距 | Bay length, characteristic: position, limit: ±1.0 }
  - { key: anchor-spacing, item: 锚点间距 B1 | Anchor point spacing B1, characteristic: position, limit: ±6, method: 横桥向，量同号节点的吊点 | Across the bridge between hanger points at like-numbered nodes }
  - { key: end-diagonals, item: 端面对角线差 | Diagonal difference of the end sections, characteristic: diagonal-difference, limit: ≤ 5.0, method: 在预拼装两头的横断面上，量主桁之间 | Between main trusses at both ends of the assembly }
  - { key: sway-frame-height, item: 横联高度 H1 | Sway frame depth H1, characteristic: section-height, limit: ±5.0, method: 竖向，从上弦杆量到横联的水平撑杆 | Vertically from the top chord to the horizontal strut }
  - key: camber
    item: 预拱度 | Camber
    characteristic: camber
    method: 在各节点，量下弦杆的系统线（水平中心线） | At the system line (horizontal centreline) of the bottom chord at each node
    limit:
      f ≤ 60: ±3.0
      f > 60: ±min(5.0 f/100, 10.0)
  - { key: deck-level, item: 上、下层桥面标高 | Level of upper and lower decks, characteristic: level, limit: ±5.0, method: 在各节段桥面板四角的横梁（肋）处 | Over cross beams or ribs at the four deck corners of each segment }
  - { key: step-between, item: 节段间的对接错台 | Step at butt joints between segments, characteristic: misalignment, limit: ≤ 1.0 }
  - { key: plumbness, item: 桁片垂直度 | Plumbness of truss planes, characteristic: plumbness, limit: ≤ 3.0, method: 上、下弦中心线的横向偏移 | Sideways offset between top and bottom chord centrelines }
