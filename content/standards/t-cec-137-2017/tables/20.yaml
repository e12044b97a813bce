title: 试组装允许偏差 | Permitted deviations in trial assembly
clause: 8.4.5
stage: trial-assembly
unit: mm
variables:
  L: 构件长度 | Member length | length
  Δ: 横担预拱 | Cross-arm camber | mm
  L1: 根开对角线 | Diagonal of the leg spacing | length
  L2: 节点间主材长度 | Length of the main member between nodes | length
  H: 组装段高度 | Height of the assembled section | height
rows:
  - key: straightness
    item: 直线度 f | Straightness f
    characteristic: straightness
    limit: ≤ L/1000
  - key: flange-gap
    item: 法兰连接的局部间隙 a | Local gap a at a flange joint
    characteristic: contact-gap
    limit: ≤ 2.0
  - key: flange-step
    item: 法兰对口错边 e | Misalignment e of mating flanges
    characteristic: misalignment
    limit: ≤ 2.0
  - key: attachment-horizontal
    item: 挂线点的水平间距 A、B、C、D | Horizontal distances A, B, C, D between conductor attachment points
    characteristic: position
    limit: ±10.0
  - key: attachment-vertical
    item: 挂线点的垂直间距 E、F | Vertical distances E, F between conductor attachment points
    characteristic: position
    limit: ±10.0
  - key: camber-horizontal
    group: 横担预拱 Δ | Cross-arm camber Δ
    item: 卧式 | Horizontal assembly
    characteristic: camber
    limit: +20 0
  - key: camber-upright
    group: 横担预拱 Δ | Cross-arm camber Δ
    item: 立式 | Upright assembly
    characteristic: camber
    limit: +20 -15 Δ/100
  - key: body-size
    item: 塔身尺寸 W、V | Tower body dimensions W, V
    characteristic: section-width
    limit: ±4.0
  - key: arm-shift
    item: 横担、支架在同一平面内的水平位移 K | Horizontal shift K of cross-arms and peaks in one plane
    characteristic: axis-offset
    limit: ≤ min(5 L/1000, 10.0)
  - key: twist
    item: 结构平面扭曲 | Twist of a structural plane
    characteristic: twist
    limit: ≤ 10.0
  - key: leg-spacing
    item: 根开尺寸 L | Leg spacing L
    characteristic: position
    limit: ≤ min(L/2000, 10)
    variables:
      L: 根开尺寸 | Leg spacing | length
  - key: leg-diagonal
    item: 根开对角线 L1 | Diagonal L1 of the leg spacing
    characteristic: other-size
    limit: ≤ L1/2000
  - key: member-bow
    item: 节点间主材弯曲 | Bow of a main member between nodes
    characteristic: straightness
    limit: ≤ L2/1000
  - key: plumbness
    item: 垂直度偏差 | Plumbness
    characteristic: plumbness
    limit: ≤ 0.8 H/1000
  - key: joint-gap
    item: 连接局部间隙 | Local gap at a connection
    characteristic: contact-gap
    limit: ≤ 2.0
  - key: u-plate-opening
    item: U 形板焊到钢管上以后的开口尺寸 | Opening of a U plate after welding to the tube
    characteristic: other-size
    limit: +4 0
notes:
  - 8.2.6 引用的各项，是从“结构平面扭曲”到“连接局部间隙”这几行。 | The items that 8.2.6 cites are the rows from twist to local gap at a connection.
  - 根开及其对角线的限值印作“≤”，指偏差的绝对值，此处写作 ±。 | The limits on leg spacing and its diagonal are printed with ≤, as magnitudes, and are shown here with ±.
errata:
  - kind: lost
    cells: [attachment-vertical]
    what: 此文本中，挂线点垂直距离的格子是空的。 | In this copy the cell for the vertical distances is empty.
    reading: '按与水平距离合并的单元格理解，同为 ±10.0。 | Read as merged with the horizontal distances: ±10.0 for both.'
  - kind: conflict
    cells: [leg-spacing]
    what: 表注说 L 是构件长度，这一行的 L 却是根开，8.2.2 也是如此。 | The table's note calls L the member length, but in this row it is the leg spacing, as in 8.2.2.
    reading: 这一行用根开计算。 | Use the leg spacing in this row.
  - kind: ocr
    cells: [u-plate-opening]
    what: 此文本写作“0 +4”，下偏差在前。 | This copy has “0 +4”, lower limit first.
    reading: 即 0～+4。 | From 0 to +4.
