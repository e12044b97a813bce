title: 焊接实腹钢梁外形尺寸的允许偏差 | Permitted deviations of welded solid-web beams
clause: A.0.1
stage: member
unit: mm
variables:
  l: 梁长度 | Beam length | length
  h: 梁高 | Beam depth | height
  b: 翼缘宽度 | Flange width | width
  t: 腹板厚度 | Web thickness | thickness
rows:
  - key: length-bearing-plate
    group: 梁长度 l | Beam length l
    item: 端部有凸缘支座板 | With projecting end bearing plates
    characteristic: length
    method: 钢尺 | Steel rule
    limit: 0 -5.0
  - key: length-other
    group: 梁长度 l | Beam length l
    item: 其他形式 | Other forms
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±min(l/2500, 5.0)
  - key: end-depth
    item: 端部高度 h | Depth h at the end
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit:
      h ≤ 2000: ±2.0
      h > 2000: ±3.0
  - key: camber
    group: 拱度 | Camber
    item: 设计要求起拱 | Required by the design
    characteristic: camber
    method: 拉线和钢尺 | String line and steel rule
    limit: ±l/5000
  - key: no-camber
    group: 拱度 | Camber
    item: 设计未要求起拱 | None required by the design
    characteristic: camber
    method: 拉线和钢尺 | String line and steel rule
    limit: +10.0 -5.0
  - key: sweep
    item: 侧弯矢高 | Sweep
    characteristic: sweep
    method: 拉线和钢尺 | String line and steel rule
    limit: ≤ min(l/2000, 10.0)
  - key: twist
    item: 扭曲 | Twist
    characteristic: twist
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ min(h/250, 10.0)
  - key: web-flatness
    item: 腹板局部平面度 | Local flatness of the web
    characteristic: web-flatness
    method: 1 m 直尺和塞尺 | 1 m straightedge and feeler gauge
    limit:
      t ≤ 6: ≤ 5.0
      6 < t < 14: ≤ 4.0
      t ≥ 14: ≤ 3.0
  - key: web-offset
    item: 腹板偏离翼缘中心线 | Offset of the web from the flange centreline
    characteristic: web-offset
    method: 钢尺 | Steel rule
    limit: ≤ 2.0
  - key: flange-tilt
    item: 翼缘板对腹板的垂直度 | Squareness of flange to web
    characteristic: flange-tilt
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(b/100, 3.0)
  - key: rail-flatness
    item: 吊车梁上翼缘与轨道接触面平面度 | Flatness of a crane girder's top flange under the rail
    characteristic: flatness
    method: 200 mm、1 m 直尺和塞尺 | 200 mm and 1 m straightedges and feeler gauge
    limit: ≤ 1.0
  - key: box-diagonal
    item: 箱形截面对角线差 | Diagonal difference of a box section
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ 3.0
  - key: box-web-joint
    group: 箱形截面两腹板至翼缘板中心线距离 a | Distance a from the webs of a box to the flange centreline
    item: 连接处 | At connections
    characteristic: web-offset
    method: 钢尺 | Steel rule
    limit: ≤ 1.0
  - key: box-web-other
    group: 箱形截面两腹板至翼缘板中心线距离 a | Distance a from the webs of a box to the flange centreline
    item: 其他处 | Elsewhere
    characteristic: web-offset
    method: 钢尺 | Steel rule
    limit: ≤ 1.5
  - key: end-plate-flatness
    item: 梁端板的平面度 | Flatness of the end plate
    characteristic: flatness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(h/500, 2.0)
    note: 只可内凹 | It may only be concave
  - key: end-plate-squareness
    item: 梁端板与腹板的垂直度 | Squareness of the end plate to the web
    characteristic: end-squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(h/500, 2.0)
  - key: flange-centres
    item: 上下翼缘中心点偏离梁中心线（a1、a2） | Offset of the flange centres from the beam centreline (a1, a2)
    characteristic: axis-offset
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: corner-holes
    item: 端板外角孔中心到梁中心的距离（a3、a4） | Distance from an outer corner hole of the end plate to the beam centre (a3, a4)
    characteristic: edge-distance
    method: 钢尺 | Steel rule
    limit: ±1.5
  - key: first-hole
    item: 端板上最靠近梁中心线的螺栓孔的距离 a | Distance a of the end plate bolt hole nearest the beam centreline
    characteristic: edge-distance
    method: 钢尺 | Steel rule
    limit: ±1.0
  - key: end-plate-lean
    item: 端板与翼缘板倾斜度（a1、a2） | Lean of the end plate to the flange (a1, a2)
    characteristic: end-squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit:
      h ≤ 300 and b ≤ 200: ±1.0
      h > 300 and b > 200: ±1.5
  - key: stiffener
    item: 加劲板位置 | Position of stiffeners
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: bracket-height
    item: 梁上托架的高度 | Height of a bracket on the beam
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: bracket-squareness
    item: 梁上托架平面垂直度 δ1、δ2 | Squareness δ1, δ2 of a bracket on the beam
    characteristic: squareness
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ 2.0
errata:
  - kind: gap
    cells: [end-plate-lean]
    what: 两档各列了 h 和 b 两个条件，没有说明一个超界、另一个未超界时取哪一档。 | Each band lists a condition on both h and b. The table does not say which applies when only one of them is over its threshold.
    reading: 也可能 h、b 各管一个方向的倾斜；图例已缺失，无法确认。 | Possibly h and b each govern the lean in one direction; the sketch that would show this is lost.
