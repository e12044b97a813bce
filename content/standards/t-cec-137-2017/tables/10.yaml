title: 构件装配允许偏差 | Permitted deviations in member fit-up
clause: 6.4.5
stage: fit-up
unit: mm
variables:
  D: 直径 D（所指见已缺失的示意图） | Diameter D (shown in the lost sketch) | diameter
  t: 焊件厚度 | Thickness of the welded part | thickness
  L: 构件长度 | Member length | length
rows:
  - key: flange-lean
    item: 法兰面对轴线倾斜度 P | Lean P of the flange face to the axis
    characteristic: end-squareness
    limit:
      D < 1500: ≤ 1.5
      D ≥ 1500: ≤ 2.0
  - key: gusset-shift-holed
    group: 连接板位移 e | Gusset plate displacement e
    item: 有孔 | With holes
    characteristic: position
    limit: ≤ 1.0
  - key: gusset-shift-plain
    group: 连接板位移 e | Gusset plate displacement e
    item: 无孔 | Without holes
    characteristic: position
    limit: ≤ 3.0
  - key: gusset-lean-holed
    group: 连接板倾斜度 P | Gusset plate lean P
    item: 有孔 | With holes
    characteristic: squareness
    limit: ≤ 1.0
  - key: gusset-lean-plain
    group: 连接板倾斜度 P | Gusset plate lean P
    item: 无孔 | Without holes
    characteristic: squareness
    limit: ≤ 3.0
  - key: hole-to-gauge-line
    item: 螺栓孔中心偏离杆件准线 d | Bolt hole centre off the member's gauge line, d
    characteristic: edge-distance
    note: 地脚螺栓孔除外 | Anchor bolt holes aside
    limit: ≤ 1.0
  - key: hole-to-tube-end
    item: 根部螺栓孔中心到管端 e | Root bolt hole centre to tube end, e
    characteristic: edge-distance
    limit: ±2.0
  - key: flange-rotation
    item: 法兰盘旋转变位 E | Flange rotation E
    characteristic: position
    limit: ±1.0
  - key: flange-eccentricity
    item: 法兰装配偏心 | Flange eccentricity
    characteristic: axis-offset
    limit: ±1.0
  - key: gusset-angle
    item: 连接板的安装角度 α | Gusset plate angle α
    characteristic: angle
    unit: °
    limit: ±0.5
  - key: gusset-offset
    item: 连接板的最大偏移 L2 | Greatest gusset plate offset L2
    characteristic: position
    limit: ±2.0
  - key: rib-offset
    item: 肋板的最大偏移 L1 | Greatest rib offset L1
    characteristic: position
    limit: ±2.0
  - key: opening-offset
    item: 开口中心线偏移 | Centreline offset of any opening
    characteristic: axis-offset
    limit: ±1.0
  - key: misalignment
    item: 对接接头错边 δ | Butt joint misalignment δ
    characteristic: misalignment
    limit: ≤ min(t/10, 2.0)
  - key: length
    item: 构件长度 L | Member length L
    characteristic: length
    limit: ±min(L/1500, 5.0)
  - key: gusset-spacing-adjacent
    item: 相邻两组连接板的间距 a | Spacing a of adjacent gusset plate groups
    characteristic: position
    limit: ±1.0
  - key: gusset-spacing-other
    item: 不相邻两组连接板的间距 a1 | Spacing a1 of non-adjacent gusset plate groups
    characteristic: position
    limit: ±1.5
  - key: branch-angle
    group: 相贯连接 | Intersecting tube joint
    item: 主管、支管的夹角 α | Angle α between main and branch tubes
    characteristic: angle
    unit: °
    limit: ±0.5
  - key: branch-flange
    group: 相贯连接 | Intersecting tube joint
    item: 主管到支管法兰的距离 a1、a2 | Main tube to branch flange, a1, a2
    characteristic: position
    limit: ±1.5
  - key: branch-flange-along
    group: 相贯连接 | Intersecting tube joint
    item: 支管法兰沿主管纵中心线的距离 a | Branch flange distance a along the main tube's centreline
    characteristic: position
    limit: ±2.0
  - key: branch-flange-slope
    group: 相贯连接 | Intersecting tube joint
    item: 变坡处主管到支管法兰的距离 a | Main tube to branch flange at a slope change, a
    characteristic: position
    note: 同一侧的距离要同增或同减 | Distances on one side are to be all over or all under
    limit: ±2.0
  - key: branch-flange-across
    group: 相贯连接 | Intersecting tube joint
    item: 主管两侧支管法兰之间的距离 a | Distance a between branch flanges on either side of the main tube
    characteristic: position
    limit: ±2.0
  - key: branch-offset
    group: 相贯连接 | Intersecting tube joint
    item: 支管偏移 e | Branch offset e
    characteristic: axis-offset
    limit: ±2.0
  - key: branch-length
    group: 相贯连接 | Intersecting tube joint
    item: 支管长度 L | Branch length L
    characteristic: length
    limit: ±1.5
  - key: insert-offset
    item: 腹管插板中心偏移 b | Centre offset b of a web tube's insert plate
    characteristic: axis-offset
    limit: ±1.0
  - key: u-plate-offset
    group: U 形插板装到钢管上 | U insert plate fitted to a tube
    item: 装配偏移 Δ | Offset Δ
    characteristic: axis-offset
    limit: ≤ 1.0
  - key: u-plate-tilt
    group: U 形插板装到钢管上 | U insert plate fitted to a tube
    item: 倾角 β | Tilt β
    characteristic: angle
    unit: °
    limit: ≤ 1
errata:
  - kind: misprint
    cells: [length, gusset-angle]
    what: 构件长度（L/1500 且 ≤ 5.0）和连接板角度（0.5°）印出时不带正负号，而同类的支管长度、支管夹角带 ±。 | Member length (L/1500 and ≤ 5.0) and gusset angle (0.5°) are printed without a sign, though the like items for branch length and angle have ±.
    reading: 按绝对值的上限理解，此处写作 ±。 | Read as limits on the magnitude, and shown here with ±.
  - kind: lost
    cells: [flange-lean]
    what: 此文本缺示意图，D 是法兰外径、孔中心直径还是管径，无从确定。 | The sketch is lost from this copy, so whether D is the flange, bolt circle or tube diameter cannot be told.
