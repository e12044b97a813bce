title: 钢板厚度偏差 | Deviation of plate thickness
clause: 1.2.1
unnumbered: true
stage: material
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
rows:
  - key: thickness
    item: 厚度偏差 | Thickness deviation
    characteristic: thickness
    limit:
      t ≤ 15: ≤ 0.3
      15 < t ≤ 45: doubtful ≤ 0.1 + 2 t
      t > 45: ≤ 0.5
errata:
  - kind: misprint
    cells: [thickness]
    what: 中间一档印作 0.1 + 2 t，偏差比板厚本身还大，而前后两档只有 0.3 和 0.5。 | The middle band is printed as 0.1 + 2 t, more than the thickness itself, between bands of 0.3 and 0.5.
    reading: 系数丢了小数位。若是 0.02 t，到 t = 45 时又大于下一档，所以无法可靠复原。 | The factor has lost its decimals. Yet 0.02 t would exceed the next band at t = 45, so the formula cannot be recovered with confidence.
  - kind: overlap
    cells: [thickness]
    what: 三档印作 t ≤ 15、t ≤ 45、t > 45，字面上前两档重叠。 | The bands are printed as t ≤ 15, t ≤ 45 and t > 45, so the first two literally overlap.
    reading: 第二档只能是 15 < t ≤ 45，这里按此列出。 | The second can only be 15 < t ≤ 45, and is shown so here.
  - kind: misprint
    cells: [thickness]
    what: 偏差没有正负号。 | The deviations have no sign.
    reading: 可能指负偏差。 | They are probably under-thickness.
    unverified: true
