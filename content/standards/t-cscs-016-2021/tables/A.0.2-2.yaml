title: 钢桁梁杆件成品尺寸的允许偏差 | Permitted deviations of finished bridge truss members
clause: A.0.2
stage: member
unit: mm
variables:
  a: 箱形截面边长 | Side of the box section | width
  L: 杆件长度 | Member length | length
  h: 纵梁、横梁端面高度 | End depth of the stringer or cross beam | height
  b: 盖板宽度 | Flange width | width
rows:
  - key: main-depth-inserted
    group: 主桁构件 | Main truss members
    item: 高度 H，插入式 | Depth H, inserted type
    characteristic: section-height
    method: 钢尺，量两端腹板处 | Steel rule, at the web at both ends
    limit: -0.5 -2.0
  - key: main-depth-butted
    group: 主桁构件 | Main truss members
    item: 高度 H，对拼式 | Depth H, butted type
    characteristic: section-height
    method: 钢尺，量两端腹板处 | Steel rule, at the web at both ends
    limit: ±1.0
  - key: main-width-spliced
    group: 主桁构件 | Main truss members
    item: 宽度 B，腹板有拼接 | Width B, web spliced
    characteristic: section-width
    method: 钢尺，每 2 m 量一次 | Steel rule, every 2 m
    limit: ±1.0
  - key: main-width-unspliced
    group: 主桁构件 | Main truss members
    item: 宽度 B，腹板无拼接 | Width B, web not spliced
    characteristic: section-width
    method: 钢尺，每 2 m 量一次 | Steel rule, every 2 m
    limit: ±2.0
  - key: main-length
    group: 主桁构件 | Main truss members
    item: 长度 L | Length L
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: main-diagonal
    group: 主桁构件 | Main truss members
    item: 箱形构件对角线差 | Diagonal difference of a box member
    characteristic: diagonal-difference
    method: 钢尺，量两端箱口 | Steel rule, at both open ends
    limit:
      a < 1000: ≤ 2.0
      a ≥ 1000: ≤ 3.0
  - key: main-bow
    group: 主桁构件 | Main truss members
    item: 弯曲 | Bow
    characteristic: straightness
    method: 拉线和钢尺 | String line and steel rule
    limit:
      L ≤ 4000: ≤ 2.0
      4000 < L ≤ 16000: ≤ 3.0
      L > 16000: ≤ 5.0
  - key: chord-gusset-width
    group: 整体节点弦杆 | Chords with integral joints
    item: 节点板内侧宽度 B（涂装后） | Clear width B between gusset plates, after coating
    characteristic: section-width
    method: 钢尺 | Steel rule
    limit: +1.5 0
  - key: chord-end-depth
    group: 整体节点弦杆 | Chords with integral joints
    item: 端口高度 H | End depth H
    characteristic: section-height
    method: 钢尺，量两端腹板处 | Steel rule, at the web at both ends
    limit: ±1.0
  - key: chord-stub-depth
    group: 整体节点弦杆 | Chords with integral joints
    item: 横梁接头板高度 H1、H2 | Depths H1 and H2 of cross beam joint plates
    characteristic: section-height
    method: 钢尺，量接头板外端的腹板处 | Steel rule, at the web at the outer end of the joint plate
    limit: ±1.5
  - key: stringer-depth
    group: 纵梁与横梁 | Stringers and cross beams
    item: 纵梁高度 H | Stringer depth H
    characteristic: section-height
    method: 钢尺，量两端腹板处 | Steel rule, at the web at both ends
    limit: ±1.0
  - key: cross-beam-depth
    group: 纵梁与横梁 | Stringers and cross beams
    item: 横梁高度 H | Cross beam depth H
    characteristic: section-height
    method: 钢尺，量两端腹板处 | Steel rule, at the web at both ends
    limit: ±1.5
  - key: beam-width-unspliced
    group: 纵梁与横梁 | Stringers and cross beams
    item: 宽度 B，腹板无拼接 | Width B, web not spliced
    characteristic: section-width
    method: 钢尺，每 2 m 量一次 | Steel rule, every 2 m
    limit: ±2.0
  - key: beam-width-spliced
    group: 纵梁与横梁 | Stringers and cross beams
    item: 宽度 B，腹板有拼接 | Width B, web spliced
    characteristic: section-width
    method: 钢尺，每 2 m 量一次 | Steel rule, every 2 m
    limit: ±1.0
  - key: stringer-length
    group: 纵梁与横梁 | Stringers and cross beams
    item: 纵梁长度 L | Stringer length L
    characteristic: length
    method: 钢尺，量两端角钢的背到背距离 | Steel rule, back to back of the end angles
    limit: +0.5 -1.5
  - key: cross-beam-length
    group: 纵梁与横梁 | Stringers and cross beams
    item: 横梁长度 L | Cross beam length L
    characteristic: length
    method: 钢尺，量两端角钢的背到背距离 | Steel rule, back to back of the end angles
    limit: ±1.5
  - key: beam-l1
    group: 纵梁与横梁 | Stringers and cross beams
    item: 长度 L1 | Length L1
    characteristic: hole-spacing
    method: 钢尺，量腹板孔距 | Steel rule, between web holes
    limit: ±1.0
  - key: beam-l2
    group: 纵梁与横梁 | Stringers and cross beams
    item: 长度 L2（含义见已缺失的图例） | Length L2 (defined in the lost sketch)
    characteristic: other-size
    limit: ±5.0
  - key: beam-sweep
    group: 纵梁与横梁 | Stringers and cross beams
    item: 旁弯 f | Sweep f
    characteristic: sweep
    method: 梁立放，沿腹板一侧离主焊缝 100 mm 拉线 | Beam upright; string line on one side of the web, 100 mm from the main weld
    limit: ≤ 3.0
  - key: beam-camber
    group: 纵梁与横梁 | Stringers and cross beams
    item: 上拱度 f | Camber f
    characteristic: camber
    method: 梁卧放，沿下盖板外侧拉线 | Beam on its side; string line outside the bottom flange
    limit: +3.0 0
  - key: beam-web-flatness
    group: 纵梁与横梁 | Stringers and cross beams
    item: 腹板平面度 Δ | Web flatness Δ
    characteristic: web-flatness
    method: 直尺和塞尺 | Straightedge and feeler gauge
    limit: ≤ min(h/500, 5.0)
  - key: bracing-depth
    group: 联结系构件 | Bracing members
    item: 高度 H | Depth H
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±1.5
  - key: bracing-width
    group: 联结系构件 | Bracing members
    item: 宽度 B | Width B
    characteristic: section-width
    method: 钢尺，每 2 m 量一次 | Steel rule, every 2 m
    limit: ±2.0
  - key: bracing-length
    group: 联结系构件 | Bracing members
    item: 长度 L | Length L
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: bracing-diagonal
    group: 联结系构件 | Bracing members
    item: 箱形构件对角线差 | Diagonal difference of a box member
    characteristic: diagonal-difference
    method: 量两端箱口 | At both open ends
    limit: ≤ 2.0
  - key: flange-holed
    group: 桁梁杆件 | Truss members
    item: 盖板对腹板的垂直度 Δ，有孔部位 | Squareness Δ of flange to web, where holed
    characteristic: flange-tilt
    method: 钢尺 | Steel rule
    limit:
      b ≤ 600: ≤ 0.5
      b > 600: ≤ 1.0
  - key: flange-other
    group: 桁梁杆件 | Truss members
    item: 盖板对腹板的垂直度 Δ，其余部位 | Squareness Δ of flange to web, elsewhere
    characteristic: flange-tilt
    method: 钢尺 | Steel rule
    limit: ≤ 2.0
  - key: twist
    group: 桁梁杆件 | Truss members
    item: 扭曲 | Twist
    characteristic: twist
    method: 钢尺 | Steel rule
    limit: ≤ 3.0
errata:
  - kind: ocr
    what: 所据文本在盖板垂直度之下多出一行“其余部位 2.0”，扭曲一行也排在该项之内。 | Under flange squareness, this copy has an extra row, "elsewhere 2.0", and the row for twist stands there too.
    reading: 多出的一行与已有数值相同，此处合为一行；扭曲是单独的项目。 | The extra row repeats the value already given and is merged with it here; twist is an item of its own.
