title: 带颈法兰尺寸允许偏差 | Permitted deviations of necked flanges
clause: A.6.1
stage: part
unit: mm
variables:
  C: 法兰厚度 | Flange thickness | thickness
  A: 焊端外径 | Outside diameter at the weld end | diameter
  B: 法兰内径 | Flange bore | diameter
  D: 法兰外径 | Flange outside diameter | diameter
  d: 螺栓规格（M 后的数字） | Bolt size (the number after M) | mm
rows:
  - key: thickness
    item: 法兰厚度 C | Flange thickness C
    characteristic: thickness
    limit:
      C ≤ 18: +1.0 0
      C > 18: +1.5 0
  - key: height
    item: 法兰高度 H | Flange height H
    characteristic: machined-size
    limit: ±1.0
  - key: weld-end
    item: 对焊法兰的焊端外径 A | Weld-end outside diameter A, weld-neck flange
    characteristic: diameter
    limit:
      A < 150: ±0.5
      A ≥ 150: ±1.0
  - key: bore
    item: 平焊法兰的内径 B | Bore B, slip-on flange
    characteristic: diameter
    limit:
      B < 125: +0.5 0
      B ≥ 125: +1.0 0
  - key: outside-diameter
    item: 法兰外径 D | Flange outside diameter D
    characteristic: diameter
    limit: ±1.0
  - key: neck
    item: 对焊法兰的颈部厚度 S | Neck thickness S, weld-neck flange
    characteristic: thickness
    limit: +1.0 -0.3
  - key: bolt-circle
    item: 螺栓孔中心圆直径 K | Bolt circle diameter K
    characteristic: hole-spacing
    limit:
      10 ≤ d ≤ 33: ±0.75
      d > 33: ±1.0
  - key: chord-adjacent
    item: 相邻螺栓孔的弦距 | Chord between adjacent bolt holes
    characteristic: hole-spacing
    limit:
      16 ≤ d ≤ 24: ±0.5
      27 ≤ d ≤ 33: doubtful ±0.6
      d > 33: doubtful ±0.7
  - key: chord-any
    item: 任意两螺栓孔的弦距 | Chord between any two bolt holes
    characteristic: hole-spacing
    limit:
      D ≤ 500: ±1.0
      D > 500: ±1.2
  - key: hole-diameter
    item: 螺栓孔直径 L | Bolt hole diameter L
    characteristic: hole-diameter
    limit: +0.8 0
  - key: coaxiality
    item: 螺栓孔中心圆对法兰接触面的同轴度 | Coaxiality of the bolt circle with the contact face
    characteristic: axis-offset
    note: 印作 φ1.0，是公差带的直径；用两轴线偏距的两倍来比 | Printed φ1.0, the diameter of the tolerance zone; compare twice the offset between the axes
    limit: ≤ 1.0
  - key: hole-squareness
    item: 螺栓孔垂直度 | Bolt hole squareness
    characteristic: hole-squareness
    limit: ≤ 0.03 C
  - key: parallelism
    item: 法兰两端面的平行度 | Parallelism of the two flange faces
    characteristic: other-size
    limit: ≤ 1
  - key: face-squareness
    item: 法兰端面对轴线的垂直度 | Squareness of the flange face to the axis
    characteristic: end-squareness
    limit: ≤ 1
  - key: face-flatness
    item: 法兰密封面的平面度 | Flatness of the mating face
    characteristic: flatness
    limit: ±0.5
notes:
  - 未注明形式的项目，对焊、平焊法兰都适用。 | Rows that name no form apply to both weld-neck and slip-on flanges.
errata:
  - kind: gap
    cells: [chord-adjacent]
    what: 相邻孔弦距从 M16 起才有限值，中心圆直径却从 M10 起；M24 与 M27 之间也没有限值。 | The adjacent chord has limits only from M16, though the bolt circle starts at M10; nor is there one between M24 and M27.
  - kind: conflict
    cells: [chord-adjacent]
    what: 螺栓从 M27 起，此处为 ±0.6 或 ±0.7；表 9 对连接法兰的孔间距离一律是 ±0.5。 | From M27 up the limit here is ±0.6 or ±0.7, but Table 9 gives ±0.5 for hole spacing in all connecting flanges.
    reading: 标准未说以哪个为准；±0.5 两处都满足。 | No precedence is stated; ±0.5 meets both.
