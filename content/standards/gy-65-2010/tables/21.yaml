title: 构件外形尺寸的允许偏差 | Permitted deviations in member dimensions
clause: 4.12.1
stage: member
unit: mm
variables:
  L: 构件长度 | Member length | length
  l: 被测长度 | Length measured | length
  d: 孔径 | Hole diameter | diameter
  b: 构件最大边宽 | Greatest side width of the member | width
rows:
  - key: length
    group: 构件轴线长度 | Member length along its axis
    item: 标准值 | Against the nominal value
    characteristic: length
    limit:
      L < 5000: ±2.0
      L ≥ 5000: lost
  - key: relative-length
    group: 构件轴线长度 | Member length along its axis
    item: 同层同种构件相对值 | Between like members of one level
    characteristic: length
    limit:
      L < 5000: ±1.0
      L ≥ 5000: ±1.5
  - key: bow
    item: 构件整体弯曲度 | Overall bow of a member
    characteristic: straightness
    limit: ≤ min(L/1500, 5)
  - key: local-bow
    item: 构件局部弯曲度 | Local bow of a member
    characteristic: straightness
    limit: ≤ min(l/750, 3)
  - key: flange-holes
    group: 法兰盘螺孔中心距 | Bolt hole centres of flange plates
    item: 单个法兰盘上 | On one flange plate
    characteristic: hole-spacing
    limit: doubtful ±0.7
  - key: matching-holes
    group: 法兰盘螺孔中心距 | Bolt hole centres of flange plates
    item: 桅杆或组合构件各法兰盘的对应孔 | Corresponding holes in the flange plates of a mast or built-up member
    characteristic: hole-spacing
    limit:
      d ≤ 24: ±1.5
      d > 24: ±2.0
  - key: flange-tilt
    item: 法兰盘面偏离设计位置转角的正切 | Tangent of flange plate tilt from its design position
    characteristic: angle
    limit:
      b ≤ 1.5 m: doubtful ≤ 1/b
      b > 1.5 m: doubtful ≤ 1/1500
    unit: ratio
  - key: single-gap-holes
    group: 单独法兰盘与直尺的间隙 | Gap under a straightedge on a single flange plate
    item: 螺孔范围内 | Within the bolt holes
    characteristic: flatness
    limit: ≤ 1.0
  - key: single-gap-edge
    group: 单独法兰盘与直尺的间隙 | Gap under a straightedge on a single flange plate
    item: 法兰边缘处 | At the edge
    characteristic: flatness
    limit: ≤ 1.2
  - key: grouped-gap-holes
    group: 多个法兰盘组成的平面与直尺的间隙 | Gap under a straightedge on several flange plates in one plane
    item: 螺孔范围内 | Within the bolt holes
    characteristic: flatness
    limit: ≤ 1.2
  - key: grouped-gap-edge
    group: 多个法兰盘组成的平面与直尺的间隙 | Gap under a straightedge on several flange plates in one plane
    item: 法兰边缘处 | At the edge
    characteristic: flatness
    limit: ≤ 1.5
  - key: gusset-in-plane
    group: 构件上节点板 | Gusset plates on a member
    item: 平面内偏移 | Offset in plane
    characteristic: position
    limit: ≤ 1.0
  - key: gusset-out-of-plane
    group: 构件上节点板 | Gusset plates on a member
    item: 平面外偏移 | Offset out of plane
    characteristic: position
    limit: ≤ 2.0
  - key: gusset-holes
    group: 构件上节点板 | Gusset plates on a member
    item: 螺孔偏移 | Offset of bolt holes
    characteristic: position
    limit: ≤ 1.0
  - key: gusset-groups
    group: 构件上节点板 | Gusset plates on a member
    item: 有多块时，任意两组孔的孔距，或孔到基准线的距离 | With several plates, distance between any two hole groups, or from a hole to the datum line
    characteristic: hole-spacing
    limit: ≤ 1.5
  - key: bracing-offset
    item: 桅杆、组合构件的横杆和斜杆在平面内外的偏移 | In-plane and out-of-plane offset of horizontals and diagonals in a mast or built-up member
    characteristic: axis-offset
    limit: ±3.0
  - key: guy-gusset
    item: 拉线节点板在平面内外的偏移 | In-plane and out-of-plane offset of a guy attachment plate
    characteristic: position
    limit: ≤ 2.0
errata:
  - kind: lost
    cells:
      - length
    what: 所据文本的首行右移了一格，L ≥ 5000 的数值丢失；±2.0 只属于 L < 5000。 | In this copy the first row has slid a cell to the right, and the value for L ≥ 5000 is gone. ±2.0 belongs to L < 5000 only.
    reading: 可能是 ±3.0：其余各项都相同的 gy-5077-2007#table-5.12.1 是这个数。 | Probably ±3.0, as in the otherwise matching gy-5077-2007#table-5.12.1.
    unverified: true
  - kind: conflict
    cells:
      - flange-tilt
    what: 4.4.7 对同一个量一律取 1/1000，与本表不同。 | For the same quantity, 4.4.7 gives 1/1000 whatever the width.
    reading: 标准没有说以哪个为准；取较严者可同时满足两处。 | The standard does not say which governs. The tighter of the two satisfies both.
  - kind: conflict
    cells:
      - flange-holes
    what: 表 13 对法兰孔的间距取 ±0.5，本表取 ±0.7。 | Table 13 spaces flange plate holes to ±0.5, against ±0.7 here.
    reading: 可能前者用于制孔，后者用于成品构件；标准没有明说。取 ±0.5 可同时满足两处。 | Possibly the first applies at holing and the second to the finished member. The standard does not say so. Working to ±0.5 satisfies both.
