title: 板式平面法兰尺寸允许偏差 | Permitted deviations of flat flanges
clause: A.6.2
stage: part
unit: mm
variables:
  D: 法兰外径 | Flange outside diameter | diameter
rows:
  - key: chord-adjacent
    group: 段间连接法兰 | Flange between sections
    item: 相邻螺栓孔的弦距 | Chord between adjacent bolt holes
    characteristic: hole-spacing
    limit: doubtful ±0.7
  - key: bolt-circle
    group: 段间连接法兰 | Flange between sections
    item: 螺栓孔中心圆直径 | Bolt circle diameter
    characteristic: hole-spacing
    limit: ±1.0
  - key: base-chord
    group: 地脚法兰 | Base flange
    item: 相邻螺栓孔的弦距 | Chord between adjacent bolt holes
    characteristic: hole-spacing
    limit:
      D ≤ 1500: ±1.5
      D > 1500: ±2.0
  - key: base-circle
    group: 地脚法兰 | Base flange
    item: 螺栓孔中心圆直径 | Bolt circle diameter
    characteristic: hole-spacing
    limit: ±2.0
  - key: outside-diameter
    item: 法兰外径 D | Flange outside diameter D
    characteristic: diameter
    limit:
      D ≤ 200: ±2.0
      200 ≤ D ≤ 600: ±3.0
      600 ≤ D ≤ 1200: ±4.0
      D ≥ 1200: ±5.0
  - key: bore
    item: 法兰内径 B | Flange bore B
    characteristic: diameter
    note: B = (A + 4) mm；本表未定义 A，当指钢管外径 | B = (A + 4) mm; this table does not define A, presumably the tube's outside diameter
    limit: ±1.0
  - key: hole-diameter
    item: 螺栓孔直径 L | Bolt hole diameter L
    characteristic: hole-diameter
    limit: +0.8 0
errata:
  - kind: overlap
    cells: [outside-diameter]
    what: 外径各档共用端点，200、600、1200 各有两个限值。 | The diameter bands share their ends, so 200, 600 and 1200 each have two limits.
    reading: 按不等号，200 归第一档，1200 归末档；600 无法确定。 | The signs put 200 in the first band and 1200 in the last; 600 cannot be settled.
  - kind: conflict
    cells: [chord-adjacent]
    what: 此处为 ±0.7，表 9 对连接法兰的孔间距离却是 ±0.5。 | This is ±0.7, but Table 9 gives ±0.5 for hole spacing in connecting flanges.
    reading: 标准未说以哪个为准；±0.5 两处都满足。 | No precedence is stated; ±0.5 meets both.
