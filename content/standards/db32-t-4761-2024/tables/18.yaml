title: 节段匹配制造允许偏差 | Permitted deviations in match fabrication of segments
clause: 12.4.3
stage: trial-assembly
unit: mm
variables:
  L: 预拼装长度 | Assembled length | length
  n: 数量 n（本表未定义，当为节段数） | Number n (not defined here; presumably of segments) | count
  f: 计算拱度 | Calculated camber | mm
rows:
  - { key: length, item: 预拼装长度 L 的偏差 | Deviation of the assembled length L, characteristic: length, limit: ≤ L/10000, method: 量两片主桁弦杆的极边孔距 | Between the outermost chord holes of both main trusses }
  - { key: node-distance, item: 相邻节点间距 L1 | Distance L1 between neighbouring nodes, characteristic: position, limit: ±2.0, method: 沿纵向，跨相邻两节段 | Lengthwise across two neighbouring segments }
  - { key: anchor-distance, item: 相邻锚点间距 L2 | Distance L2 between neighbouring anchor points, characteristic: position, limit: ±3.0, method: 沿纵向，量相邻两节段的吊点 | Lengthwise between hanger points of neighbouring segments }
  - { key: sweep, item: 主桁中心线直线度（旁弯） | Sweep of the main-truss centreline, characteristic: sweep, limit: '≤ min(L/5000, 10)', method: 在节点处，量桁片中心线对全长两端中心连线 | At nodes against the line through the end centres of the assembly }
  - { key: truss-shift, item: 桁片纵向偏移 Δ2 | Lengthwise shift Δ2 of the truss planes, characteristic: position, limit: ≤ 5.0, method: 连接两桁下弦的同号节点，量连线的偏移 | Offset of the line joining like-numbered bottom-chord nodes of the two trusses }
  - { key: plan-diagonals-round, group: 平面对角线差 | Diagonal difference in plan, item: 预拼装全长（L5 与 L4） | Whole assembly (L5 and L4), characteristic: diagonal-difference, limit: ≤ 5 + (n - 1) }
  - { key: plan-diagonals-single, group: 平面对角线差 | Diagonal difference in plan, item: 单个节段（L1 与 L2） | One segment (L1 and L2), characteristic: diagonal-difference, limit: ≤ 5.0 }
  - { key: stringer-to-truss, item: 纵梁至主桁距离的偏差 | Deviation of the distance from stringer to main truss, characteristic: position, limit: ≤ 2.0, method: '在预拼装的两头，从主桁中心量到上、下层最近一根纵梁的腹板中心 | At both ends of the assembly, from the truss centre to the web centre of the nearest stringer on each deck' }
  - { key: height, item: 桁高 H | Truss depth H, characteristic: section-height, limit: ±2.0, method: 在竖杆和拼接口处 | At verticals and splices }
  - { key: height-step, item: 桁高在相邻接口的高低差 | Difference in truss depth between adjoining ends, characteristic: level, limit: ≤ 2 }
  - { key: width, item: 桁宽 B | Truss spacing B, characteristic: section-width, limit: ±3.0, method: 在节点处及全长两头，量两主桁弦杆的中心 | Between chord centres at nodes and at both ends of the assembly }
  - { key: hanger-spacing, item: 吊点间距 B3 | Hanger point spacing B3, characteristic: position, limit: ±3.0, method: 横桥向，量两主桁同号节点的吊点 | Across the bridge at like-numbered nodes }
  - { key: end-diagonals, item: 端面对角线差 | Diagonal difference of the end sections, characteristic: diagonal-difference, limit: ≤ 5.0, method: 在预拼装两头的横断面上，量主桁之间 | Between main trusses at both ends of the assembly, note: 可随工艺调整 | May be adjusted for the process }
  - { key: node-level, item: 节点中心高度差 | Difference in level of node centres, characteristic: level, limit: ≤ 4.0, method: 在节点处比较两主桁的弦杆中心 | Between the chord centres of the two trusses at a node }
  - { key: sway-frame-height, item: 横联高度 H1 | Sway frame depth H1, characteristic: section-height, limit: ±5.0, method: 竖向，从上弦杆量到横联的水平撑杆 | Vertically from the top chord to the horizontal strut }
  - key: camber
    item: 预拱度 | Camber
    characteristic: camber
    method: 在各节点，量下弦杆的下水平板 | At the lower horizontal plate of the bottom chord at each node
    limit:
      f ≤ 60: ±3
      f > 60: ±min(5 f/100, 10)
  - { key: deck-level, item: 桥面高程 | Deck level, characteristic: level, limit: ±5.0, method: 在桥面板四角的横梁处 | Over cross beams at the four corners of the deck }
  - { key: crossfall, item: 桥面横坡 | Deck crossfall, characteristic: angle, unit: '%', limit: ±0.1, method: 垂直于路线方向 | At right angles to the route }
  - { key: step-within, item: 节段内的对接错台 | Step at butt joints within a segment, characteristic: misalignment, limit: ≤ 1.5, method: 面板对弦杆顶板；横梁（肋）对弦杆接头板 | Deck plate to chord top plate; cross beam or rib to chord connection plate }
  - { key: step-between, item: 节段间的对接错台 | Step at butt joints between segments, characteristic: misalignment, limit: ≤ 1.0, method: 焊接接口装上临时匹配件之后 | At welded joints after the temporary matching connectors are fitted }
  - { key: plumbness, item: 桁片垂直度 | Plumbness of truss planes, characteristic: plumbness, limit: ≤ 3.0, method: 上、下弦中心线的横向偏移 | Sideways offset between top and bottom chord centrelines }
errata:
  - kind: ocr
    cells: [plan-diagonals-round, plan-diagonals-single, end-diagonals]
    what: 所据文本丢了对角线差的绝对值符号，其他各表也是如此。 | This copy has lost the absolute-value bars of the diagonal differences, here and in the other tables.
    reading: 限制的是差值的大小，不论正负。 | The limit is on the size of the difference, whichever diagonal is longer.
  - kind: gap
    cells: [plan-diagonals-round]
    what: 本表没有说明 n 是什么。 | The table does not say what n is.
    reading: 比照表 16 和表 17，当是同一批匹配制造的节段数。 | By analogy with Table 16 and Table 17, the number of segments matched in one round.
  - kind: gap
    cells: [length, stringer-to-truss]
    what: 预拼装长度和纵梁至主桁距离的允许偏差只写了“≤”，没有正负号。 | The limits for assembled length and stringer-to-truss distance are printed with ≤ and no sign.
    reading: 当是限制偏差的大小，偏大、偏小都算；表 16 的长度写作 ±L/10000。 | They probably bound the size of the deviation either way; Table 16 gives length as ±L/10000.
