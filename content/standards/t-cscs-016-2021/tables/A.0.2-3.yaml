title: 钢板梁成品尺寸的允许偏差 | Permitted deviations of finished plate girders
clause: A.0.2
stage: member
unit: mm
variables:
  H: 梁高 | Girder depth | height
  h: 梁高，或纵向加劲肋到下盖板的距离 | Girder depth, or distance from longitudinal stiffener to bottom flange | height
rows:
  - key: span
    item: 跨度 | Span
    characteristic: length
    method: 量两支座中心之间 | Between bearing centres
    limit: ±8.0
  - key: length
    item: 全长 | Overall length
    characteristic: length
    method: 量全桥长度 | Over the whole bridge
    limit: ±15.0
  - key: depth
    item: 梁高 | Girder depth
    characteristic: section-height
    method: 量两端腹板处 | At the web at both ends
    limit:
      H ≤ 2 m: ±2.0
      H > 2 m: ±4.0
  - key: stringer-length
    item: 纵梁长度 | Stringer length
    characteristic: length
    method: 量两端角钢的背到背距离 | Back to back of the end angles
    limit: +0.5 -1.5
  - key: cross-beam-length
    item: 横梁长度 | Cross beam length
    characteristic: length
    method: 量两端角钢的背到背距离 | Back to back of the end angles
    limit: ±1.5
  - key: stringer-depth
    item: 纵梁高度 | Stringer depth
    characteristic: section-height
    method: 量两端腹板处 | At the web at both ends
    limit: ±1.0
  - key: cross-beam-depth
    item: 横梁高度 | Cross beam depth
    characteristic: section-height
    method: 量两端腹板处 | At the web at both ends
    limit: ±1.5
  - key: beam-sweep
    item: 纵梁、横梁旁弯 | Sweep of stringers and cross beams
    characteristic: sweep
    method: 梁立放，沿腹板一侧离主焊缝 100 mm 拉线 | Beam upright; string line on one side of the web, 100 mm from the main weld
    limit: ≤ 3.0
  - key: beam-camber
    item: 纵梁、横梁拱度 | Camber of stringers and cross beams
    characteristic: camber
    method: 梁卧放，沿下盖板外侧拉线 | Beam on its side; string line outside the bottom flange
    limit: +3.0 0
  - key: no-camber
    group: 主梁拱度 f | Camber f of a main girder
    item: 不设拱度 | No camber specified
    characteristic: camber
    method: 梁卧放，沿下盖板外侧拉线 | Beam on its side; string line outside the bottom flange
    limit: +5.0 0
  - key: camber
    group: 主梁拱度 f | Camber f of a main girder
    item: 设拱度 | Camber specified
    characteristic: camber
    method: 梁卧放，沿下盖板外侧拉线 | Beam on its side; string line outside the bottom flange
    limit: +10.0 -3
  - key: camber-difference
    item: 两片主梁拱度差 | Difference in camber between two main girders
    characteristic: level
    method: 两片分别量出后相减 | Measure each and subtract
    limit: ≤ 4.0
  - key: main-web-flatness
    item: 主梁腹板平面度 | Web flatness of a main girder
    characteristic: web-flatness
    method: 平尺 | Straightedge
    limit: doubtful ≤ min(h/350, 8.0)
  - key: beam-web-flatness
    item: 纵、横梁腹板平面度 | Web flatness of stringers and cross beams
    characteristic: web-flatness
    method: 平尺 | Straightedge
    limit: ≤ min(h/500, 5.0)
  - key: flange-tilt-holed
    group: 盖板对腹板的垂直度（主梁、纵横梁） | Squareness of flange to web, in main girders, stringers and cross beams
    item: 有孔部位 | Where holed
    characteristic: flange-tilt
    method: 直角尺 | Square
    limit: ≤ 0.5
  - key: flange-tilt-other
    group: 盖板对腹板的垂直度（主梁、纵横梁） | Squareness of flange to web, in main girders, stringers and cross beams
    item: 其余部位 | Elsewhere
    characteristic: flange-tilt
    method: 直角尺 | Square
    limit: ≤ 1.5
  - key: flange-flatness-holed
    group: 盖板平面度 | Flange flatness
    item: 有孔部位 | Where holed
    characteristic: flatness
    limit: ≤ 0.5
  - key: flange-flatness-other
    group: 盖板平面度 | Flange flatness
    item: 其余部位 | Elsewhere
    characteristic: flatness
    limit: ≤ 2.0
  - key: all-web-flatness
    item: 板梁、纵梁、横梁腹板平面度 Δ | Web flatness Δ of plate girders, stringers and cross beams
    characteristic: web-flatness
    limit: doubtful ≤ min(h/500, 5.0)
errata:
  - kind: conflict
    cells: [main-web-flatness, all-web-flatness]
    what: 主梁腹板平面度一行是 h/350、上限 8.0，末行却对板梁、纵梁、横梁的腹板一并给出 h/500、上限 5.0。 | Web flatness for main girders is h/350, capped at 8.0, yet the last row gives h/500, capped at 5.0, for plate girders, stringers and cross beams together.
    reading: 可能以分列的两行为准，末行是残留；满足末行则两处都满足。 | Probably the two specific rows hold and the last is a leftover. A web that meets the last row meets both.
