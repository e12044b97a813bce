title: 水利水电工程钢闸门组装允许偏差 | Permitted deviations in the fit-up of hydraulic steel gates
clause: 6.9.12
stage: fit-up
unit: mm
rows:
  - key: lug-position
    item: 闸门吊耳距门叶中心线 | Lifting lug to the centreline of the leaf
    characteristic: position
    limit: ±0.5
  - key: lug-hole
    group: 吊耳孔中心线到图样基准面（沿闸门高度、厚度方向） | Lug hole centreline to the drawing datum, in the height and thickness of the gate
    item: 间距 | Distance
    characteristic: position
    limit: ±2.0
  - key: lug-hole-relative
    group: 吊耳孔中心线到图样基准面（沿闸门高度、厚度方向） | Lug hole centreline to the drawing datum, in the height and thickness of the gate
    item: 相对偏差 | Relative deviation
    characteristic: position
    limit: ≤ 2.0
  - key: pin-hole-lean
    item: 吊耳、吊杆的轴孔倾斜度 | Lean of pin holes in lugs and lifting rods
    characteristic: hole-squareness
    unit: ratio
    limit: ≤ 1/1000
  - key: plane-distance
    item: 平面链轮闸门门叶相应平面之间的距离 | Distance between corresponding faces of a plane roller-chain gate leaf
    characteristic: machined-size
    limit: ±0.5
  - key: track-flatness
    item: 门叶两侧与承载走道接触面的平面度 | Flatness of the faces that touch the load-bearing tracks on each side of the leaf
    characteristic: flatness
    limit: ≤ 0.3
  - key: parallelism
    item: 门叶平行平面的平行度 | Parallelism of parallel faces of the leaf
    characteristic: other-size
    limit: ≤ 0.3
  - key: leaf-roughness
    item: 门叶各机加工面的粗糙度 Ra | Roughness Ra of machined faces of the leaf
    characteristic: roughness
    unit: µm
    limit: ≤ 25
  - key: flange-thickness
    item: 门叶加工后的梁翼缘板厚度 | Thickness of beam flanges after the leaf is machined
    characteristic: thickness
    limit: ≥ -2.0
    note: 只给出负偏差 | Only a minus deviation is given
  - key: parts-size
    group: 平面链轮闸门主要零部件 | Main parts of a plane roller-chain gate
    item: 尺寸 | Size
    characteristic: machined-size
    words: 标准公差等级 IT6～IT8 | Standard tolerance grades IT6 to IT8
  - key: parts-roughness
    group: 平面链轮闸门主要零部件 | Main parts of a plane roller-chain gate
    item: 表面粗糙度 Ra | Roughness Ra
    characteristic: roughness
    unit: µm
    limit: ≤ 3.2
  - key: roller-contact
    group: 链轮与承载走道面（门叶平放时） | Roller on the load-bearing track, with the leaf lying flat
    item: 接触长度占链轮长度的比例 | Contact length, as a share of the roller length
    characteristic: contact
    unit: '%'
    limit: ≥ 80
  - key: roller-gap
    group: 链轮与承载走道面（门叶平放时） | Roller on the load-bearing track, with the leaf lying flat
    item: 局部间隙 | Local gap
    characteristic: contact-gap
    limit: ≤ 0.1
