title: 锅炉钢结构其他构件的允许偏差 | Permitted deviations of other boiler steelwork members
clause: A.0.3
stage: member
unit: mm
variables:
  H: 梁高 | Beam depth | height
rows:
  - key: support-holed
    group: 顶板主梁中心线至支承轴线的长度 | From the centreline of a main roof girder to the support axis
    item: 有孔 | With holes
    characteristic: position
    limit: ≤ 2.0
  - key: support-plain
    group: 顶板主梁中心线至支承轴线的长度 | From the centreline of a main roof girder to the support axis
    item: 无孔 | Without holes
    characteristic: position
    limit: ≤ 5.0
  - key: beam-both-ends
    item: 两端焊有栓接角钢（或端板）的梁 | Beam with bolting angles or end plates welded at both ends
    characteristic: length
    limit: ±2.0
  - key: beam-one-end
    item: 一端焊有栓接角钢（或端板）的梁 | Beam with bolting angles or an end plate welded at one end
    characteristic: length
    limit: ±3.0
  - key: girder-length
    item: 顶板主梁总长度 | Overall length of a main roof girder
    characteristic: length
    limit: ±10.0
  - key: free-end
    item: 梁自由端面对翼缘板的垂直偏差 | Squareness of a beam's free end to the flange
    characteristic: end-squareness
    limit: ≤ min(H/200, 5.0)
  - key: milled-length
    item: 两端铣平的柱或其他构件的长度 | Length of a column or other member milled at both ends
    characteristic: length
    limit: ±2.0
  - key: brace-length
    item: 两端自由的水平支撑、垂直支撑总长度 | Overall length of a horizontal or vertical brace with both ends free
    characteristic: length
    limit: ±4.0
  - key: stacked-webs
    item: 叠梁装配后上下腹板中心线 | Offset of the upper and lower web centrelines in an assembled stacked girder
    characteristic: axis-offset
    limit: ≤ 2.0
  - key: stacked-warp
    item: 叠梁装配后叠合面翘曲 | Warp of the mating faces in an assembled stacked girder
    characteristic: flatness
    limit: ≤ 2.0
  - key: stacked-depth
    item: 叠梁的总高度 | Overall depth of a stacked girder
    characteristic: section-height
    limit: +8.0 -5.0
