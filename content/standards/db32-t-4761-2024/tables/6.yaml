title: 螺栓孔距允许偏差 | Permitted deviations of bolt hole spacing
clause: 7.6.3
stage: part
unit: mm
variables:
  l: 两端孔群中心距 | Distance between the end hole groups | length
columns:
  - { key: main, label: 主要杆件 | Main members }
  - { key: secondary, label: 次要杆件 | Secondary members }
rows:
  - key: adjacent
    item: 相邻两孔的距离 | Neighbouring holes
    characteristic: hole-spacing
    limits:
      main: ±0.4
      secondary:
        limit: ±0.4
        also: [{ key: ancillary, when: 附属结构 | Ancillary structures, limit: ±1.0 }]
  - key: within-group
    item: 同一孔群内任意两孔 | Any two holes of one group
    characteristic: hole-spacing
    limits:
      main: ±0.8
      secondary:
        limit: ±0.8
        also: [{ key: ancillary, when: 附属结构 | Ancillary structures, limit: ±1.5 }]
  - key: adjacent-groups
    item: 相邻两孔群的中心距 | Centres of neighbouring hole groups
    characteristic: hole-spacing
    limits:
      main: ±0.8
      secondary:
        limit: ±1.0
        also: [{ key: ancillary, when: 附属结构 | Ancillary structures, limit: ±1.5 }]
  - key: end-groups
    item: 两端孔群的中心距 | Centres of the two end groups
    characteristic: hole-spacing
    limits:
      main: { l ≤ 11 m: ±0.8, l > 11 m: ±1.0 }
      secondary: { l ≤ 11 m: ±1.5, l > 11 m: ±2.0 }
  - key: offset-unspliced
    group: 孔群中心线对杆件中心线的横向偏移 | Sideways offset of a hole group from the member centreline
    item: 腹板不拼接 | Web not spliced
    characteristic: edge-distance
    limits: { main: ≤ 2.0, secondary: ≤ 2.0 }
  - key: offset-spliced
    group: 孔群中心线对杆件中心线的横向偏移 | Sideways offset of a hole group from the member centreline
    item: 腹板拼接 | Web spliced
    characteristic: edge-distance
    limits: { main: ≤ 1.0, secondary: not-given }
  - key: faces
    item: 杆件任意两面的孔群在纵、横向的错位 | Offset along or across between hole groups on any two faces
    characteristic: position
    limits: { main: ≤ 1.0, secondary: not-given }
