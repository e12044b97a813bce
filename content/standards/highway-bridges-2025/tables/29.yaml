title: 钢桁梁试拼装的主要尺寸允许偏差 | Permitted deviations in test assembly of truss girders
clause: 7.2.5
stage: trial-assembly
unit: mm
variables:
  L: 试拼装全长 | Full length of the test assembly | length
  f: 计算拱度 | Calculated camber | mm
rows:
  - key: depth
    item: 桁高 | Truss depth
    characteristic: section-height
    limit: ±3
    note: 上、下弦杆中心之间 | Between top and bottom chord centres
  - key: panel-length
    item: 节间长度 | Bay length
    characteristic: length
    limit: ±3
  - key: sweep
    item: 旁弯 | Sweep
    characteristic: sweep
    limit: ≤ L/5000
    note: 桥面系中线偏离试拼全长上梁段中心连线的量；原文作 1/5000 | Offset of the deck system centreline from the line joining segment centres over the assembly; printed as 1/5000
  - key: length
    item: 试拼装长度 | Length of the test assembly
    characteristic: length
    limit:
      L ≤ 50000: ±5
      L > 50000: ±L/10000
    note: 后一档原文作 ±1/10000 | The second band is printed as ±1/10000
  - key: camber
    item: 拱度 | Camber
    characteristic: camber
    limit:
      f ≤ 60: ±3
      f > 60: ±f/20
  - key: diagonal
    item: 对角线 | Diagonal
    characteristic: other-size
    limit: ≤ 3
    note: 各节间内，主桁斜杆同上弦、下弦中心线的交点之间的距离 | In each bay, the distance between the points where the main diagonal meets the top and bottom chord centrelines
  - key: two-trusses
    group: 主桁中心距 | Main truss centres
    item: 两片主桁 | Two main trusses
    characteristic: position
    limit: ±3
  - key: three-trusses
    group: 主桁中心距 | Main truss centres
    item: 三片主桁，边桁至中桁（前一行） | Three main trusses, side to middle (first line)
    characteristic: position
    limit: doubtful ±2.5
  - key: three-trusses-outer
    group: 主桁中心距 | Main truss centres
    item: 三片主桁，边桁至中桁（后一行） | Three main trusses, side to middle (second line)
    characteristic: position
    limit: doubtful ±5
errata:
  - kind: misprint
    cells: [three-trusses, three-trusses-outer]
    what: ±2.5 mm 和 ±5 mm 两行的备注相同，都是边桁至中桁，同一距离有了两个限值。 | The lines for ±2.5 mm and ±5 mm have the same remark, side truss to middle truss, so one distance has two limits.
    reading: ±2.5 mm 用于边桁至中桁；±5 mm 可能用于边桁至边桁。 | ±2.5 mm is side to middle; ±5 mm is probably side to side.
  - kind: misprint
    cells: [sweep, length]
    what: 旁弯印作 ≤1/5000，长度的后一档印作 ±1/10000，分子是数字 1 而不是长度。 | Sweep is printed as ≤ 1/5000 and the second length band as ±1/10000, with the digit 1 in place of a length.
    reading: 不论看作误印还是比值，都是 L/5000 和 ±L/10000；后者在 L = 50000 mm 处正好等于 ±5 mm。 | As a misprint or as a ratio, they come to L/5000 and ±L/10000. The latter is exactly ±5 mm at L = 50000 mm.
