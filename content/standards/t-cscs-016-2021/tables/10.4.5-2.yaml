title: 桥梁桁架梁预拼装允许偏差 | Permitted deviations in trial assembly of bridge truss girders
clause: 10.4.5
stage: trial-assembly
unit: mm
variables:
  l: 试装全长 | Length of the trial assembly | length
  f: 计算拱度 | Calculated camber | mm
rows:
  - key: depth
    item: 桁高 | Truss depth
    characteristic: section-height
    limit: ±2
    note: 上、下弦杆中心之间 | Between the centres of the top and bottom chords
  - key: bay-length
    item: 节间长度 | Bay length
    characteristic: position
    limit: ±2
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ l/5000
    note: 桥面系中线偏离试装段两端中心的连线 | Of the floor system centreline from the line joining the centres of the two ends
  - key: length
    item: 试装全长 l | Length l of the trial assembly
    characteristic: length
    limit:
      l ≤ 50000: ±5
      l > 50000: ±l/10000
  - key: camber
    item: 拱度 | Camber
    characteristic: camber
    limit:
      f ≤ 60: ±3
      f > 60: ±5 f/100
  - key: diagonal
    item: 对角线（每个节间） | Diagonal of each bay
    characteristic: other-size
    limit: ±3
  - key: spacing-two
    group: 主桁中心距 | Centre spacing of main trusses
    item: 两片主桁 | Two trusses
    characteristic: position
    limit: ±3
  - key: spacing-three-middle
    group: 主桁中心距 | Centre spacing of main trusses
    item: 三片主桁，边桁至中桁 | Three trusses, outer to middle
    characteristic: position
    limit: ±2.5
  - key: spacing-three-outer
    group: 主桁中心距 | Centre spacing of main trusses
    item: 三片主桁，边桁至边桁 | Three trusses, outer to outer
    characteristic: position
    limit: ±5
