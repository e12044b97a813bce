title: 焊接产品试板数量 | Number of production test plates
clause: 8.8.1
heading: 焊缝类型 | Weld
columns:
  - { key: joints, label: 接头数量 | Number of joints }
  - { key: plates, label: 产品试板数量 | Test plates }
rows:
  - key: shop
    item: 壁板、腹板的纵向对接焊缝，厂内 | Longitudinal butt welds of wall plates and webs, in the shop
    cells:
      joints: 20 条 | 20 welds
      plates: 1 组 | 1 set
  - key: site
    item: 壁板、腹板的纵向对接焊缝，桥位 | Longitudinal butt welds of wall plates and webs, on site
    cells:
      joints: 10 条 | 10 welds
      plates: 1 组 | 1 set
  - key: full-section
    item: 全断面对接焊缝 | Full-section butt welds
    cells:
      joints: 8 个断面 | 8 sections
      plates: 1 组 | 1 set
  - key: base
    item: 底座承压板的熔透对接焊缝 | Full-penetration butt welds of base bearing plates
    cells:
      joints: 每 10 条 | Every 10 welds
      plates: 1 组 | 1 set
