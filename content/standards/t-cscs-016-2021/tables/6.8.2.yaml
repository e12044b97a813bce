title: 螺栓球节点零件选用材料 | Materials for the parts of bolted ball nodes
clause: 6.8.2
heading: 零件名称 | Part
columns:
  - { key: material, label: 选用材料 | Material }
  - { key: standard, label: 材料标准 | Material standard }
  - { key: remark, label: 说明 | Remarks }
rows:
  - key: ball
    item: 螺栓球 | Ball
    cells:
      material: 45 号钢 | No. 45 steel
      standard: GB/T 699（优质碳素结构钢） | GB/T 699 (quality carbon structural steel)
      remark: 毛坯用圆钢锻成 | The blank is forged from round bar
  - key: cone-q235
    item: 锥头、封板 | Cone or end plate
    cells:
      material: Q235B, Q235C, Q235D
      standard: GB/T 700（碳素结构钢） | GB/T 700 (carbon structural steel)
      remark: 应与杆件同钢号 | Shall be of the same grade as the tube
  - key: cone-q355
    item: 锥头、封板 | Cone or end plate
    cells:
      material: Q355B, Q355C, Q355D
      standard: GB/T 1591（低合金高强度结构钢） | GB/T 1591 (high-strength low-alloy structural steel)
      remark: 应与杆件同钢号 | Shall be of the same grade as the tube
  - key: sleeve
    item: 套筒 | Sleeve
    cells:
      material: 45 号钢 | No. 45 steel
      standard: GB/T 699
      remark: 各种高强度螺栓都适用 | For all high-strength bolts
  - key: screw
    item: 紧固螺钉 | Set screw
    cells:
      material: 20MnTiB, 40Cr
      standard: GB/T 3077（合金结构钢） | GB/T 3077 (alloy structural steel)
      remark: 应做热处理 | Shall be heat-treated
  - key: bolt-small
    item: 高强度螺栓 | High-strength bolt
    cells:
      material: 20MnTiB, 40Cr, 35CrMo
      standard: GB/T 3077
      remark: 用于 M16～M24 | For M16 to M24
  - key: bolt-medium
    item: 高强度螺栓 | High-strength bolt
    cells:
      material: 40Cr, 35CrMo
      standard: GB/T 3077
      remark: 用于 M27～M36 | For M27 to M36
  - key: bolt-large
    item: 高强度螺栓 | High-strength bolt
    cells:
      material: 42CrMo, 40Cr
      standard: GB/T 3077
      remark: 用于 M39～M85×4 | For M39 to M85×4
