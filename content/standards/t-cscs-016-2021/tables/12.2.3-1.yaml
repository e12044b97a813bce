title: 压型金属板质量检查项目 | Inspection items for profiled metal sheet
clause: 12.2.3
heading: 检查内容与要求 | What is checked
columns:
  - { key: extent, label: 检查数量 | Extent }
  - { key: how, label: 检查方法 | Method }
rows:
  - key: material
    item: 镀层板、涂层板：原板及其镀层、涂层的材质和性能要满足各自的材料标准 | Coated sheet, whose base metal, metallic coating and paint are to meet their material standards
    cells:
      extent: 牌号、板型、规格、镀层重量、涂层厚度、涂料种类和颜色都相同的为一批，一批至多 30 t | A lot is up to 30 t of one grade, profile, size, coating mass, paint thickness, paint type and colour
      how: '查阅全部质量报告书，含化学成分、力学性能，以及厚度偏差、镀层重量和涂层厚度等 | Review all quality reports: composition, mechanical properties, thickness deviation, coating mass, paint thickness and the like'
  - key: base-cracks
    item: 基板在成型部位不应开裂 | The base metal shall not be cracked where it is formed
    cells:
      extent: 按件数抽 5%，应至少 10 件 | 5% of pieces, and shall be at least 10
      how: 用 10 倍放大镜目视检查（VT） | Visual testing (VT) with a 10× magnifier
  - key: coating
    item: 成型后，肉眼不应看到涂层、镀层开裂、起皮、剥落或有擦痕等 | After forming, the coatings shall show no cracks, peeling, flaking, scuffs or the like to the naked eye
    cells:
      extent: 按件数抽 5%，应至少 10 件 | 5% of pieces, and shall be at least 10
      how: 观察 | By eye
  - key: appearance
    item: 成型后板面应平直、干净，没有油污，没有明显的翘曲、划痕、磕伤等；切口直而整齐；板边没有明显的翘角、凹凸或波浪，也不应起皱 | The formed sheet shall be flat, straight, clean and free of oil, with no obvious warping, scratches or knocks. Cuts are straight and neat. Edges have no obvious turned corners, bumps or waves, and shall not be wrinkled
    cells:
      extent: 按件数抽 5%，应至少 10 件 | 5% of pieces, and shall be at least 10
      how: 观察 | By eye
  - key: size
    item: 尺寸偏差应满足表 12.2.3-2 | Dimensions shall meet Table 12.2.3-2
    cells:
      extent: 按件数抽 5%，应至少 10 件 | 5% of pieces, and shall be at least 10
      how: 拉线、钢尺和角尺 | String line, steel rule and square
