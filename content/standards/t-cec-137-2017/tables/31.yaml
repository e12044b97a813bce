title: 焊接件项次规定 | Item counts for weldments
clause: 11.5.1
heading: 检验项目 | Check
columns:
  - { key: count, label: 规定项次 | Items counted }
rows:
  - key: flange-lean
    item: 法兰面对轴线倾斜 | Lean of flange face to axis
    cells: { count: 按法兰数 | One per flange }
  - key: gusset
    item: 连接板位移或倾斜 | Gusset plate displacement or lean
    cells: { count: 按板数 | One per plate }
  - key: insert
    item: 插板焊接件 | Insert plate weldments
    cells: { count: 按插板数 | One per insert plate }
  - key: butt-joint
    item: 对接接头 | Butt joints
    cells: { count: 按接头数 | One per joint }
  - key: straightness
    item: 直线度 | Straightness
    cells: { count: 1 }
  - key: length
    item: 构件长度 | Member length
    cells: { count: 1 }
  - key: gusset-spacing
    item: 两组连接板的间距（相邻或不相邻） | Spacing of gusset plate groups, adjacent or not
    cells: { count: 按板数 | One per plate }
  - key: insert-offset
    item: 腹管插板中心偏移 | Centre offset of a web tube's insert plate
    cells: { count: 按插板数 | One per insert plate }
  - key: branch-angle
    group: 相贯连接 | Intersecting tube joint
    item: 主管、支管的夹角 | Angle between main and branch tubes
    cells: { count: 按支管数 | One per branch }
  - key: branch-flange
    group: 相贯连接 | Intersecting tube joint
    item: 主管到支管法兰的距离 | Main tube to branch flange
    cells: { count: 按支管数 | One per branch }
  - key: branch-flange-along
    group: 相贯连接 | Intersecting tube joint
    item: 支管法兰沿主管纵中心线的距离 | Branch flange distance along the main tube
    cells: { count: 按支管数 | One per branch }
  - key: branch-flange-slope
    group: 相贯连接 | Intersecting tube joint
    item: 变坡处主管到支管法兰的距离 | Main tube to branch flange at a slope change
    cells: { count: 2 }
  - key: branch-flange-across
    group: 相贯连接 | Intersecting tube joint
    item: 主管两侧支管法兰之间的距离 | Distance between branch flanges on either side
    cells: { count: 1 }
  - key: branch-offset
    group: 相贯连接 | Intersecting tube joint
    item: 支管偏移 | Branch offset
    cells: { count: 按支管数 | One per branch }
  - key: branch-length
    group: 相贯连接 | Intersecting tube joint
    item: 支管长度 | Branch length
    cells: { count: 按支管数 | One per branch }
  - key: u-plate-offset
    group: 插板、U 形板 | Insert plates and U plates
    item: 装配偏移 | Fit-up offset
    cells: { count: 1 }
  - key: u-plate-tilt
    group: 插板、U 形板 | Insert plates and U plates
    item: 倾角 | Tilt
    cells: { count: 按开口数 | One per opening }
