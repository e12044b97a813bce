title: 塔段外形尺寸的允许偏差 | Permitted deviations of wind tower segments
clause: A.0.4
stage: member
unit: mm
variables:
  H: 塔段高度 | Height of the segment | length
rows:
  - key: height
    item: 塔段高度 H | Segment height H
    characteristic: length
    method: 钢尺 | Steel rule
    limit: doubtful ±20.0
  - key: straightness
    item: 塔段直线度 Z | Segment straightness Z
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit:
      H ≤ 20000: doubtful ≤ H/1000
      H > 20000: doubtful ≤ min(0.5 H/1000, 10.0)
  - key: parallelism
    item: 塔段两端面平行度 P | Parallelism P of the two end faces
    characteristic: end-squareness
    method: 钢尺 | Steel rule
    limit: ≤ 2.0
  - key: coaxiality
    item: 塔段间同轴度 X | Coaxiality X between segments
    characteristic: axis-offset
    method: 拉线、吊线、直角尺 | String line, plumb line and square
    limit: ≤ 3.0
  - key: plumbness
    item: 塔段垂直度 V | Segment plumbness V
    characteristic: plumbness
    method: 拉线、吊线、直角尺 | String line, plumb line and square
    limit: ≤ min(H/1000, 10.0)
errata:
  - kind: conflict
    cells: [height]
    what: 此处塔段高度可差 ±20.0 mm，而第 6.9.10 条第 5 款对每段只许 ±10 mm，±20 mm 是给全塔的。 | A segment's height may be off by ±20.0 mm here, but clause 6.9.10 item 5 allows ±10 mm for a segment and keeps ±20 mm for the whole tower.
    reading: 可能是每段 ±10 mm，全塔 ±20 mm。 | Probably ±10 mm for a segment and ±20 mm overall.
  - kind: misprint
    cells: [straightness]
    what: H = 20000 时限值为 20 mm，稍高一点就降为 10.0 mm；而且第二档的 0.5H/1000 总是大于它自己的上限 10.0。哪一档有误无法判断。 | The limit is 20 mm at H = 20000 and drops to 10.0 mm just above it. In the second band, 0.5H/1000 is always above its own cap of 10.0. The text does not show which band is wrong.
