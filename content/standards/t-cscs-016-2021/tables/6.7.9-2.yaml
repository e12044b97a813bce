title: 桥梁螺栓孔、铆钉孔的孔距允许偏差 | Permitted deviations in the spacing of bridge bolt and rivet holes
clause: 6.7.9
stage: part
unit: mm
variables:
  L: 两端孔群中心距 | Distance between the end hole groups | length
columns:
  - { key: box-girder, label: '主要构件：钢箱梁 | Main members, steel box girder' }
  - { key: truss, label: '主要构件：钢桁梁 | Main members, truss girder' }
  - { key: plate-girder, label: '主要构件：钢板梁 | Main members, plate girder' }
  - { key: box-arch, label: '主要构件：钢箱拱 | Main members, box arch' }
  - { key: secondary, label: 次要构件 | Secondary members }
rows:
  - key: adjacent-holes
    item: 两相邻孔距离 | Between adjacent holes
    characteristic: hole-spacing
    limits:
      box-girder: ±0.5
      truss: ±0.4
      plate-girder: ±0.4
      box-arch: ±0.4
      secondary:
        limit: ±0.4
        also:
          - key: ancillary
            when: 附属件结构 | Ancillary structures
            limit: ±1.0
  - key: within-group
    item: 同一孔群任意两孔距 | Between any two holes of one group
    characteristic: hole-spacing
    limits:
      box-girder: ±0.8
      truss: ±0.8
      plate-girder: ±0.8
      box-arch: ±0.8
      secondary:
        limit: ±1.0
        also:
          - key: ancillary
            when: 附属件结构 | Ancillary structures
            limit: ±1.5
  - key: adjacent-groups
    item: 多组孔群中相邻两孔群的中心距 | Between the centres of adjacent groups, where there are several
    characteristic: hole-spacing
    limits:
      box-girder: not-given
      truss: ±0.8
      plate-girder: ±1.5
      box-arch: ±0.8
      secondary:
        limit: ±1.0
        also:
          - key: ancillary
            when: 附属件结构 | Ancillary structures
            limit: ±1.5
  - key: end-groups
    item: 两端孔群中心距 | Between the centres of the end groups
    characteristic: hole-spacing
    limits:
      box-girder:
        limit:
          L ≤ 11 m: ±1.5
          L > 11 m: ±2.0
        note: 指桥面板 U 肋两端的孔群；经预拼装、特配拼接板的可放宽 | For the groups at the two ends of deck U-ribs; may be relaxed where splice plates are made to suit at trial assembly
      truss:
        L ≤ 11 m: ±0.8
        L > 11 m: ±1.0
      plate-girder:
        limit:
          L ≤ 11 m: ±4.0
          L > 11 m: ±8.0
        note: 指连接支座的孔群 | For the groups that connect to bearings
      box-arch:
        L ≤ 11 m: ±0.8
        L > 11 m: ±1.0
      secondary:
        L ≤ 11 m: ±1.5
        L > 11 m: ±2.0
  - key: offset-unspliced
    group: 孔群中心线横向偏离构件中心线 | Sideways offset of a group from the member centreline
    item: 腹板不拼接 | Web not spliced
    characteristic: edge-distance
    limits:
      box-girder: not-given
      truss: ≤ 2.0
      plate-girder: ≤ 2.0
      box-arch: ≤ 2.0
      secondary: not-given
  - key: offset-spliced
    group: 孔群中心线横向偏离构件中心线 | Sideways offset of a group from the member centreline
    item: 腹板拼接 | Web spliced
    characteristic: edge-distance
    limits:
      box-girder: not-given
      truss: ≤ 1.0
      plate-girder: ≤ 1.0
      box-arch: ≤ 1.0
      secondary: not-given
  - key: face-offset
    item: 构件任意两面孔群的纵、横向错位 | Lengthwise or sideways offset between the groups on any two faces
    characteristic: hole-spacing
    limits:
      box-girder: not-given
      truss: ≤ 1.0
      plate-girder: not-given
      box-arch: ≤ 1.0
      secondary: not-given
  - key: free-edge
    item: 孔与自由边距 | From a hole to a free edge
    characteristic: edge-distance
    limit: ±2.0
errata:
  - kind: ocr
    what: 所据文本把注号写成数值的上标（如 ±1.5²、±4.0³），容易误读为乘方。 | In this copy the note marks are superscripts on the values (±1.5², ±4.0³), and can be misread as powers.
    reading: 上标指向注 1 至注 3，各注已写入对应的单元格。 | They point to notes 1 to 3, which are given here in the cells that they concern.
