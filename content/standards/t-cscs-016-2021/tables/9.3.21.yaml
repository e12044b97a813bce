title: 大六角头螺栓初拧（复拧）后的终拧转角 | Final turn of heavy hex bolts after initial (repeat) tightening
clause: 9.3.21
figures: { worded-length: 200 }
heading: 螺栓长度 L | Bolt length L
variables:
  L: 螺栓长度 | Bolt length | length
  d: 螺栓公称直径 | Nominal bolt diameter | diameter
columns:
  - { key: turn, label: 螺母转角（圈） | Nut rotation (turns) }
  - { key: angle, label: 螺母转角 (°) | Nut rotation (°) }
  - { key: joint, label: 连接状态 | Joint condition }
rows:
  - key: short
    item: L ≤ 4d
    when: L ≤ 4 d
    cells: { turn: 1/3, angle: 120, joint: 一层芯板夹在两层盖板之间 | One core plate between two cover plates }
  - key: medium
    item: 4d < L ≤ 8d，或 200 mm 及以下 | 4d < L ≤ 8d, or 200 mm and under
    when: 4 d < L ≤ 8 d
    cells: { turn: 1/2, angle: 180, joint: 一层芯板夹在两层盖板之间 | One core plate between two cover plates }
  - key: long
    item: 8d < L ≤ 12d，或 200 mm 以上 | 8d < L ≤ 12d, or over 200 mm
    when: 8 d < L ≤ 12 d
    cells: { turn: 2/3, angle: 240, joint: 一层芯板夹在两层盖板之间 | One core plate between two cover plates }
notes:
  - 转角指螺母相对螺栓杆转过的角度。 | The turn is that of the nut relative to the bolt shank.
  - L 大于 12d 的，终拧角度应通过试验来定。 | Where L exceeds 12d, the final turn shall be found by test.
errata:
  - kind: overlap
    cells: [medium, long]
    what: 后两行既按直径的倍数分，又按 200 mm 分，两种分法可能指向不同的行。例如 M20、长 180 mm，既大于 8d，又在 200 mm 以下。标准没有说以何者为准。 | The last two rows are bounded both by multiples of the diameter and by 200 mm, and the two can point to different rows. An M20 bolt 180 mm long is over 8d but under 200 mm. The standard does not say which governs.
