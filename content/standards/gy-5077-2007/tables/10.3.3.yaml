title: 支承面、支座和地脚螺栓的允许偏差 | Permitted deviations of bearing faces, supports and anchor bolts
clause: 10.3.3
stage: erection
unit: mm
variables:
  l: 长度（表中未说明） | Length (not defined in the table) | length
rows:
  - key: level
    group: 柱墩支承表面（法兰上端面） | Bearing face of a pier (top of the flange plate)
    item: 标高 | Level
    characteristic: level
    limit: ±3.00
  - key: levelness
    group: 柱墩支承表面（法兰上端面） | Bearing face of a pier (top of the flange plate)
    item: 水平度 | Levelness
    characteristic: level
    limit: ≤ min(l/500, 3)
  - key: bolt-rotation
    item: 地脚螺栓位置扭转（任意截面处） | Rotation of anchor bolt positions (at any section)
    characteristic: position
    limit: ±2.00
  - key: diagonal
    item: 地脚螺栓法兰中心对角线距离 | Diagonal distance between anchor bolt flange centres
    characteristic: position
    limit: ±10.0
  - key: centre
    item: 地脚螺栓法兰中心 | Centre of an anchor bolt flange
    characteristic: axis-offset
    limit: ±5.0
  - key: projection
    item: 地脚螺栓伸出法兰面的长度 | Projection of anchor bolts above the flange face
    characteristic: other-size
    limit: ±10.0
  - key: thread
    item: 地脚螺栓的螺纹长度 | Thread length of anchor bolts
    characteristic: other-size
    limit: ±10.0
errata:
  - kind: lost
    cells:
      - levelness
    what: 表中没有说 l 是哪个长度。 | The table does not say which length l is.
    reading: 大概是支承面的宽度。 | Probably the width of the bearing face.
    unverified: true
audit:
  - figures: [1, 4, 6]
    reason: These are serial numbers of rows in the printed table.
