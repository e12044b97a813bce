title: 焊接连接组装的极限偏差 | Permitted deviations in fit-up of welded connections
clause: 5.4.1
stage: fit-up
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
  b: 翼缘宽度 | Flange width | width
  h: 截面高度 | Section depth | height
rows:
  - key: gap-1
    item: 间隙 d（推测为对接） | Gap d (presumably of a butt joint)
    characteristic: root-gap
    limit: doubtful ±1.0
  - key: misalignment
    item: 错边量 s | Misalignment s
    characteristic: misalignment
    limit:
      t ≤ 10: ≤ 1.0
      t > 10: ≤ min(t/10, 3.0)
  - key: groove-angle
    item: 坡口角度 α | Groove angle α
    characteristic: groove-angle
    unit: °
    limit: ±5.0
  - key: root-face
    item: 钝边 a | Root face a
    characteristic: root-face
    limit: ±1.0
  - key: lap-length
    item: 长度 l（推测为搭接长度） | Length l (presumably of a lap)
    characteristic: other-size
    unit: °
    limit: doubtful ±5.0
  - key: gap-2
    item: 间隙 d（推测为搭接） | Gap d (presumably of a lap joint)
    characteristic: contact-gap
    limit: doubtful +1.0 0
  - key: gap-3
    item: 最大间隙 d（推测为 T 形接头） | Greatest gap d (presumably of a T-joint)
    characteristic: root-gap
    limit: doubtful +1.0 0
  - key: heel-node
    group: 角钢错背 s | Offset s of angle heels
    item: 节点处 | At nodes
    characteristic: misalignment
    limit: ≤ 1.0
  - key: heel-elsewhere
    group: 角钢错背 s | Offset s of angle heels
    item: 一般部位 | Elsewhere
    characteristic: misalignment
    limit: ≤ 2.0
  - key: web-offset
    item: 腹板偏心 e | Web offset e
    characteristic: web-offset
    limit: ±2.0
  - key: flange-tilt
    item: 翼缘倾斜 Δ | Flange tilt Δ
    characteristic: flange-tilt
    limit: ≤ min(b/100, 3.0)
  - key: flange-width
    item: 焊接 H 型钢的翼缘宽度 b | Flange width b of a welded H-section
    characteristic: section-width
    limit: ±3.0
  - key: depth
    item: 焊接 H 型钢的截面高度 h | Depth h of a welded H-section
    characteristic: section-height
    limit:
      h ≤ 400: ±2.0
      400 < h ≤ 800: ±h/200
errata:
  - kind: misprint
    cells: [lap-length]
    what: 长度 l 的偏差印成了 ±5.0°，单位是度。 | The tolerance on length l is printed as ±5.0°, in degrees.
    reading: 可能是 ±5.0 mm。 | Probably ±5.0 mm.
  - kind: lost
    cells: [gap-1, gap-2, gap-3]
    what: 有三行都是间隙 d（±1.0、+1.0、+1.0），各属哪种接头只画在示意图里，此文本缺图。 | Three rows are all a gap d (±1.0, +1.0, +1.0); only the sketches, lost from this copy, told which joint each is for.
    reading: 从相邻各行看，可能依次是对接、搭接和 T 形接头。 | Judging by the neighbouring rows, probably butt, lap and T-joints in that order.
  - kind: gap
    cells: [depth]
    what: 截面高度超过 800 mm 时没有限值。 | There is no limit for depths above 800 mm.
  - kind: misprint
    cells: [depth]
    what: 限值写作 Δh ≤ ±2.0 和 Δh ≤ ±h/200。 | The limits are written Δh ≤ ±2.0 and Δh ≤ ±h/200.
    reading: 即对称偏差 ±2.0 和 ±h/200。 | Symmetric limits, ±2.0 and ±h/200.
