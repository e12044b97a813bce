title: 水利水电钢闸门预拼装允许偏差 | Permitted deviations in trial assembly of hydraulic steel gates
clause: 10.4.7
stage: trial-assembly
unit: mm
rows:
  - key: plane-gap
    group: 平面闸门 | Plane gate
    item: 组装时安装位置的间隙 | Gap at the installation position on assembly
    characteristic: contact-gap
    limit: ≤ 4.0
  - key: plane-misalignment
    group: 平面闸门 | Plane gate
    item: 闸门组合处的错位 | Misalignment at a joint in the gate
    characteristic: misalignment
    limit: ≤ 2.0
  - key: chain-misalignment
    group: 平面闸门 | Plane gate
    item: 平面链轮闸门组合处的错位 | Misalignment at a joint in a roller-chain gate
    characteristic: misalignment
    limit: ≤ 1.0
  - key: hinge-coaxiality
    group: 弧形闸门 | Radial gate
    item: 两个铰链轴孔的同轴度 | Coaxiality of the two hinge bores
    characteristic: axis-offset
    limit: ≤ 1.0
  - key: hinge-lean
    group: 弧形闸门 | Radial gate
    item: 每个铰链轴孔的倾斜度 | Lean of each hinge bore
    characteristic: hole-squareness
    unit: ratio
    limit: ≤ 1/1000
  - key: hinge-position
    group: 弧形闸门 | Radial gate
    item: 铰链中心至门叶中心距离 | From hinge centre to leaf centre
    characteristic: position
    limit: ±1.0
  - key: strut-hinge
    group: 弧形闸门 | Radial gate
    item: 臂柱中心与铰链中心的不吻合值 | Mismatch of arm strut centre and hinge centre
    characteristic: axis-offset
    limit: ≤ 2.0
  - key: strut-girder
    group: 弧形闸门 | Radial gate
    item: 臂柱腹板与主梁腹板中心的不吻合值 | Mismatch of the web centres of arm strut and main girder
    characteristic: axis-offset
    limit: ≤ 4.0
  - key: arm-position
    group: 弧形闸门 | Radial gate
    item: 支臂中心至门叶中心（支臂开口处） | From arm centre to leaf centre, at the open end of the arm
    characteristic: position
    limit: ±1.5
  - key: arm-diagonals
    group: 弧形闸门 | Radial gate
    item: 对角线（从支臂与主梁的组合中心量到支臂与铰链的组合中心） | Diagonals from the centre of the arm-to-girder joint to that of the arm-to-hinge joint
    characteristic: diagonal-difference
    limit: ≤ 3.0
  - key: strut-sides
    group: 弧形闸门 | Radial gate
    item: 上下臂柱侧面的位置度（在垂直于两臂柱角平分线的剖面内） | Position of the sides of the upper and lower struts, in a section square to the bisector of their angle
    characteristic: position
    limit: ≤ 5.0
  - key: radius-surface
    group: 弧形闸门：铰链轴孔中心到面板外缘的半径 | Radial gate, radius from hinge bore centre to the outside of the skin plate
    item: 露顶式 | Surface gate
    characteristic: other-size
    limit: ±7.0
  - key: radius-surface-sides
    group: 弧形闸门：铰链轴孔中心到面板外缘的半径 | Radial gate, radius from hinge bore centre to the outside of the skin plate
    item: 露顶式，两侧相对偏差 | Surface gate, difference between the two sides
    characteristic: other-size
    limit: ≤ 5.0
  - key: radius-submerged
    group: 弧形闸门：铰链轴孔中心到面板外缘的半径 | Radial gate, radius from hinge bore centre to the outside of the skin plate
    item: 潜孔式 | Submerged gate
    characteristic: other-size
    limit: ±3.0
  - key: radius-submerged-sides
    group: 弧形闸门：铰链轴孔中心到面板外缘的半径 | Radial gate, radius from hinge bore centre to the outside of the skin plate
    item: 潜孔式，两侧相对偏差 | Submerged gate, difference between the two sides
    characteristic: other-size
    limit: ≤ 2.0
  - key: radius-pressed
    group: 弧形闸门：铰链轴孔中心到面板外缘的半径 | Radial gate, radius from hinge bore centre to the outside of the skin plate
    item: 充压式、偏心铰压紧式 | Gate with a pressurised seal or eccentric hinge
    characteristic: other-size
    limit: ±2.0
  - key: radius-pressed-sides
    group: 弧形闸门：铰链轴孔中心到面板外缘的半径 | Radial gate, radius from hinge bore centre to the outside of the skin plate
    item: 充压式、偏心铰压紧式，两侧相对偏差 | Gate with a pressurised seal or eccentric hinge, difference between the two sides
    characteristic: other-size
    limit: ≤ 1.0
  - key: strut-contact
    group: 弧形闸门：臂柱两端同门叶、铰链连接板的组合面 | Radial gate, faces where the strut ends meet the leaf and hinge plates
    item: 接触面积 | Area in contact
    characteristic: contact
    unit: '%'
    limit: ≥ 75
  - key: strut-gap
    group: 弧形闸门：臂柱两端同门叶、铰链连接板的组合面 | Radial gate, faces where the strut ends meet the leaf and hinge plates
    item: 最大间隙 | Greatest gap
    characteristic: contact-gap
    limit: ≤ 0.8
  - key: strut-feeler-run
    group: 弧形闸门：臂柱两端同门叶、铰链连接板的组合面 | Radial gate, faces where the strut ends meet the leaf and hinge plates
    item: 0.3 mm 塞尺能连续插入的长度 | Continuous length that a 0.3 mm feeler gauge enters
    characteristic: other-size
    limit: ≤ 100
  - key: strut-feeler-total
    group: 弧形闸门：臂柱两端同门叶、铰链连接板的组合面 | Radial gate, faces where the strut ends meet the leaf and hinge plates
    item: 0.3 mm 塞尺能插入的累计长度占周长的比例 | Total length that a 0.3 mm feeler gauge enters, as a share of the perimeter
    characteristic: other-size
    unit: '%'
    limit: ≤ 75
  - key: seal-fit
    group: 钢止水的反向弧形闸门：底止水与底槛埋件两工作面 | Reversed radial gate with a steel seal, working faces of bottom seal and embedded sill
    item: 重合度 | Fit of the two faces
    characteristic: contact-gap
    limit: ≤ 0.1
  - key: seal-run
    group: 钢止水的反向弧形闸门：底止水与底槛埋件两工作面 | Reversed radial gate with a steel seal, working faces of bottom seal and embedded sill
    item: 连续长度 | Continuous length of any gap
    characteristic: other-size
    limit: ≤ 20
  - key: seal-total
    group: 钢止水的反向弧形闸门：底止水与底槛埋件两工作面 | Reversed radial gate with a steel seal, working faces of bottom seal and embedded sill
    item: 累计长度占全长的比例 | Total length of gaps, as a share of the full length
    characteristic: other-size
    unit: '%'
    limit: ≤ 10
  - key: pintle-position
    group: 人字闸门 | Mitre gate
    item: 底枢顶盖中心位置度 | Position of the centre of the pintle cap
    characteristic: position
    limit: ≤ 2.0
  - key: pintle-parallelism
    group: 人字闸门 | Mitre gate
    item: 底枢顶盖与底横梁中心线的平行度 | Parallelism of the pintle cap to the bottom beam centreline
    characteristic: other-size
    limit: ≤ 1.0
  - key: pivot-coaxiality
    group: 人字闸门 | Mitre gate
    item: 顶枢、底枢中心的同轴度（分节或整体制造） | Coaxiality of top and bottom pivots (gate made in sections or whole)
    characteristic: axis-offset
    limit: ≤ 0.5
  - key: pivot-parallelism
    group: 人字闸门 | Mitre gate
    item: 顶、底枢中心线对门叶中心线的平行度（分节或整体制造） | Parallelism of the pivot axis to the leaf centreline (gate made in sections or whole)
    characteristic: other-size
    limit: ≤ 0.5
errata:
  - kind: ocr
    cells: [radius-pressed, radius-pressed-sides]
    what: 所据文本中充压式、偏心铰压紧式弧形闸门自成一行，没有写量的是什么。 | In this copy the row for gates with a pressurised seal or eccentric hinge stands alone, and does not say what is measured.
    reading: 它紧接半径的两行，写法也相同，此处列在半径项下。 | It follows the two rows for the radius and has the same form, so it is listed with them here.
