title: 桁梁杆件矫正允许偏差 | Permitted deviations of straightened truss members
clause: 11.3
stage: member
unit: mm
variables:
  b: 盖板宽度 | Cover-plate width | width
  h: 腹板高度 | Web depth | height
  S: 间距 S（简图缺失） | Spacing S (sketch lost) | mm
  L: 截面边长 | Side of the section | width
  l: 杆件长度 | Member length | length
rows:
  - key: cover-tilt-holes
    group: 盖板对腹板的垂直度 | Squareness of cover plate to web
    item: 有孔部位 | At holes
    characteristic: flange-tilt
    limit:
      b ≤ 600: ≤ 0.5
      b > 600: ≤ 1.0
  - { key: cover-tilt-other, group: 盖板对腹板的垂直度 | Squareness of cover plate to web, item: 其余部位 | Elsewhere, characteristic: flange-tilt, limit: ≤ 1.5 }
  - { key: cover-flatness-holes, group: 盖板平面度 | Cover-plate flatness, item: 有孔部位 | At holes, characteristic: flatness, limit: ≤ 0.5 }
  - { key: cover-flatness-other, group: 盖板平面度 | Cover-plate flatness, item: 其余部位 | Elsewhere, characteristic: flatness, limit: ≤ 1.0 }
  - { key: i-web-flatness, item: 工形杆件的腹板平面度 | Web flatness of I-members, characteristic: web-flatness, limit: '≤ min(h/500, 2.0)' }
  - { key: box-flatness-holes, group: 箱形杆件的盖、腹板平面度 | Flatness of cover plates and webs of box members, item: 工地孔部位 | At site holes, characteristic: web-flatness, limit: '≤ min(S/750, 1.0)' }
  - { key: box-flatness-other, group: 箱形杆件的盖、腹板平面度 | Flatness of cover plates and webs of box members, item: 其余部位 | Elsewhere, characteristic: web-flatness, limit: ≤ S/250 }
  - { key: height, group: 主桁杆件 | Main-truss members, item: 工形、箱形杆件高度 | Depth of I-members and boxes, characteristic: section-height, limit: ±1.0 }
  - { key: width, group: 主桁杆件 | Main-truss members, item: 箱形杆件宽度 | Width of boxes, characteristic: section-width, limit: ±1.0 }
  - key: box-diagonals
    group: 主桁杆件 | Main-truss members
    item: 箱形杆件对角线差 | Diagonal difference of boxes
    characteristic: diagonal-difference
    limit:
      L < 1000: ≤ 2.0
      L ≥ 1000: ≤ 3.0
  - { key: twist, group: 主桁杆件 | Main-truss members, item: 工形、箱形杆件扭曲 | Twist of I-members and boxes, characteristic: twist, limit: ≤ 3.0 }
  - { key: gusset-flatness-1, group: 整体节点弦杆的节点板平面度 | Gusset flatness of integral-node chords, item: Δ1, characteristic: flatness, limit: ≤ 1.0 }
  - { key: gusset-flatness-2, group: 整体节点弦杆的节点板平面度 | Gusset flatness of integral-node chords, item: Δ2, characteristic: flatness, limit: ≤ 1.0 }
  - { key: gusset-flatness-3, group: 整体节点弦杆的节点板平面度 | Gusset flatness of integral-node chords, item: Δ3（栓孔部位） | Δ3 (at bolt holes), characteristic: flatness, limit: ≤ 1.5 }
  - { key: beam-web-flatness, group: 纵梁、横梁 | Stringers and cross beams, item: 梁（肋）腹板平面度 | Web flatness of beams and ribs, characteristic: web-flatness, limit: '≤ min(h/500, 5.0)' }
  - { key: beam-height, group: 纵梁、横梁 | Stringers and cross beams, item: 高度 h | Depth h, characteristic: section-height, limit: ±2.0, method: 在两端的腹板处量 | At the web at both ends }
  - { key: beam-width, group: 纵梁、横梁 | Stringers and cross beams, item: 盖板宽度 b | Cover-plate width b, characteristic: section-width, limit: ±2.0 }
  - { key: beam-length, group: 纵梁、横梁 | Stringers and cross beams, item: 长度 l | Length l, characteristic: length, limit: ±2.0 }
  - { key: beam-camber, group: 纵梁、横梁 | Stringers and cross beams, item: 上拱度 f | Camber f, characteristic: camber, limit: +5.0 0, method: 把梁放倒，沿下盖板外侧拉线 | String line outside the bottom cover plate with the beam on its side }
  - key: bow
    item: T 形、工形、箱形杆件的弯曲及横梁旁弯 f | Bow f of T, I and box members, and sweep of cross beams
    characteristic: straightness
    limit:
      l ≤ 4000: ≤ 2.0
      4000 < l ≤ 15000: ≤ 3.0
      l > 15000: ≤ 5.0
  - { key: gusset-squareness-1, group: 弦杆的节点板、接头板垂直度 | Squareness of chord gussets and connection plates, item: Δ1, characteristic: squareness, limit: ≤ 1.5 }
  - { key: gusset-squareness-2, group: 弦杆的节点板、接头板垂直度 | Squareness of chord gussets and connection plates, item: Δ2, characteristic: squareness, limit: ≤ 1.0 }
  - { key: gusset-squareness-3, group: 弦杆的节点板、接头板垂直度 | Squareness of chord gussets and connection plates, item: Δ3, characteristic: squareness, limit: ≤ 1.0 }
  - { key: node-cover-flatness, item: 弦杆整体节点下盖板的平面度 Δ4 | Flatness Δ4 of the bottom cover plate at an integral chord node, characteristic: flatness, limit: ≤ 2.0 }
notes:
  - S 和各个 Δ 的位置标在简图上，所据文本缺这些图。 | Where S and each Δ are measured was shown in sketches, which this copy has lost.
errata:
  - kind: conflict
    cells: [bow]
    what: 弯曲限值由 3.0 变为 5.0 的分界，本表是 15000，表 21 是 16000。长度在两者之间的杆件，矫正后允许 5.0，成品却只允许 3.0。 | The bow limit goes from 3.0 to 5.0 at 15000 here, but at 16000 in Table 21. A member between the two is allowed 5.0 after straightening but only 3.0 when finished.
    reading: 两表本意可能是同一分界，文中无从判定；成品仍要满足表 21。 | One edge was probably meant for both, but the text does not settle it. The finished member still has to meet Table 21.
