title: 螺栓孔、铆钉孔的孔距允许偏差 | Permitted deviations of bolt and rivet hole spacing
clause: 6.7.12
stage: part
unit: mm
variables:
  L: 两端孔群中心距 | Distance between end hole groups | length
columns:
  - {key: box-girder, label: 钢箱梁 | Box girder}
  - {key: truss, label: 钢桁梁 | Truss girder}
  - {key: plate-girder, label: 钢板梁 | Plate girder}
  - {key: tower, label: 钢塔 | Tower}
  - {key: box-arch, label: 钢箱拱 | Box arch}
  - {key: other, label: 其他构件 | Other members}
rows:
  - key: adjacent
    item: 相邻两孔的距离 | Adjacent holes
    characteristic: hole-spacing
    limits:
      box-girder: ±0.5
      truss: ±0.4
      plate-girder: ±0.4
      tower: ±0.4
      box-arch: ±0.4
      other: ±0.4
  - key: within-group
    item: 同一孔群内任意两孔的距离 | Any two holes in one group
    characteristic: hole-spacing
    limits:
      box-girder: ±0.8
      truss: ±0.8
      plate-girder: ±0.8
      tower: ±0.8
      box-arch: ±0.8
      other: ±1.0
  - key: adjacent-groups
    item: 相邻两孔群的中心距 | Centres of adjacent hole groups
    characteristic: hole-spacing
    limits:
      box-girder: not-given
      truss: ±0.8
      plate-girder: ±1.5
      tower: ±0.8
      box-arch: ±0.8
      other: ±1.0
  - key: end-groups
    item: 两端孔群中心距 | Centres of the end hole groups
    characteristic: hole-spacing
    limits:
      box-girder:
        limit:
          L ≤ 11 m: ±1.5
          L > 11 m: ±2.0
        also:
          - key: matched
            when: 桥面板单元 U 形肋用特配连接板 | Deck panel U-ribs with made-to-match splice plates
            words: 可适当放宽 | May be suitably relaxed
      truss:
        L ≤ 11 m: ±0.8
        L > 11 m: ±1.0
      plate-girder:
        limit:
          L ≤ 11 m: ±0.8
          L > 11 m: ±1.0
        also:
          - key: bearing
            when: 连接支座的孔群 | Hole groups for bearings
            limit:
              L ≤ 11 m: ±4.0
              L > 11 m: ±8.0
      tower:
        L ≤ 11 m: ±1.5
        L > 11 m: ±2.0
      box-arch:
        L ≤ 11 m: ±0.8
        L > 11 m: ±1.0
      other:
        L ≤ 11 m: ±1.5
        L > 11 m: ±2.0
  - key: offset-unspliced
    group: 孔群中心线横向偏离构件中心线 | Sideways offset of a hole group from the member centreline
    item: 腹板不拼接 | Web not spliced
    characteristic: edge-distance
    limits:
      box-girder: not-given
      truss: ≤ 2.0
      plate-girder: ≤ 2.0
      tower: ≤ 2.0
      box-arch: ≤ 2.0
      other: not-given
  - key: offset-spliced
    group: 孔群中心线横向偏离构件中心线 | Sideways offset of a hole group from the member centreline
    item: 腹板拼接 | Web spliced
    characteristic: edge-distance
    limits:
      box-girder: not-given
      truss: ≤ 1.0
      plate-girder: ≤ 1.0
      tower: ≤ 1.0
      box-arch: ≤ 1.0
      other: not-given
  - key: faces
    item: 构件任意两面的孔群在纵、横向的错位 | Lengthwise or crosswise offset between hole groups on any two faces
    characteristic: hole-spacing
    limits:
      box-girder: not-given
      truss: ≤ 1.0
      plate-girder: not-given
      tower: ≤ 1.0
      box-arch: ≤ 1.0
      other: not-given
  - key: free-edge
    item: 孔至自由边的距离 | Hole to a free edge
    characteristic: edge-distance
    limit: ±2.0
    note: 连接板装好后不再与别的构件相连的，正偏差不受此限 | The plus limit does not apply if the splice plate, once fitted, meets no other member
errata:
  - kind: ocr
    cells: [adjacent-groups]
    what: 项目名以“组孔群”开头，缺字。 | The item's name has lost its first character.
    reading: 可能是“多组孔群”。 | Probably it speaks of members with several hole groups.
