title: 锅炉钢结构预拼装允许偏差 | Permitted deviations in trial assembly of boiler steelwork
clause: 10.4.8
stage: trial-assembly
unit: mm
rows:
  - key: sweep
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ 2
  - key: web-flatness
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 腹板平面度 | Web flatness
    characteristic: web-flatness
    limit: ≤ 1
  - key: width
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 宽度 | Width
    characteristic: section-width
    limit: ≤ 2
  - key: height
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 高度 | Depth
    characteristic: section-height
    limit: ≤ 2
  - key: span
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 两端头支点间尺寸 | Distance between the end supports
    characteristic: length
    limit: ≤ 5
  - key: twist
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 扭曲 | Twist
    characteristic: twist
    limit: ≤ 2
  - key: flange-squareness
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 翼缘腹板相对垂直度 | Squareness of flange to web
    characteristic: flange-tilt
    limit: ≤ 2
  - key: centre-offset
    group: 叠梁（上下梁立放在平台上） | Stacked girder, with both halves standing on a platform
    item: 上下梁中心偏差 | Offset between the centres of the upper and lower girders
    characteristic: axis-offset
    limit: ≤ 1.5
  - key: member-spacing
    group: 立面桁架 | Vertical truss
    item: 斜拉撑或弦杆中心距 | Centre spacing of diagonal braces or chords
    characteristic: position
    limit: ±2
  - key: diagonal
    group: 立面桁架 | Vertical truss
    item: 平面对角线 | In-plane diagonal
    characteristic: other-size
    limit: ±3
  - key: brace-skew
    group: 立面桁架 | Vertical truss
    item: 平面内斜拉撑偏斜距 | In-plane skew of a diagonal brace
    characteristic: axis-offset
    limit: ±3
