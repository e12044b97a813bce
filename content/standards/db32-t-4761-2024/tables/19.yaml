title: 钢桁梁试装的主要尺寸允许偏差 | Permitted deviations in trial assembly of truss girders
clause: 13.2.11
stage: trial-assembly
unit: mm
variables:
  L: 试装长度 | Trial assembly length | length
  f: 计算拱度 | Calculated camber | mm
rows:
  - { key: height, item: 桁高 | Truss depth, characteristic: section-height, limit: ±2.0, method: 量上、下弦杆的中心 | Between top and bottom chord centres }
  - { key: bay-length, item: 节间长度 | Bay length, characteristic: position, limit: ±2.0 }
  - { key: sweep, item: 旁弯 | Sweep, characteristic: sweep, limit: ≤ L/5000, method: 桥面系中线对全长两端中心连线 | Deck centreline against the line through the end centres }
  - key: length
    item: 试装全长 | Overall length
    characteristic: length
    limit:
      L ≤ 50000: ±5.0
      L > 50000: ±L/10000
  - key: camber
    item: 拱度 | Camber
    characteristic: camber
    limit:
      f ≤ 60: ±3.0
      f > 60: ±5 f/100
  - { key: diagonal, item: 每个节间的对角线 | Diagonal of each bay, characteristic: other-size, limit: ±3.0 }
