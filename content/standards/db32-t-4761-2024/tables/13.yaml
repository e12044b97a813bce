title: 焊接产品试板数量 | Number of production test plates
clause: 10.4.1
heading: 焊缝类型 | Weld
columns:
  - { key: number, label: 产品试板数量 | Test plates }
rows:
  - { key: main-truss, item: 主桁杆件上受拉、受疲劳控制的对接焊缝 | Butt welds of main-truss members in tension or governed by fatigue, cells: { number: 每 24 条 1 组 | 1 set per 24 welds } }
  - { key: web-member, item: 腹杆盖板与弦杆整体节点板的对接焊缝 | Butt welds of web-member cover plates to integral chord gussets, cells: { number: 每 24 条 1 组 | 1 set per 24 welds } }
  - { key: deck-longitudinal, item: 桥面板的纵向对接焊缝 | Longitudinal butt welds of the deck plate, cells: { number: 每 30 条 1 组 | 1 set per 30 welds } }
  - { key: deck-transverse, item: 桥面板的横向对接焊缝 | Transverse butt welds of the deck plate, cells: { number: 每 10 个断面 1 组 | 1 set per 10 cross-sections } }
  - { key: u-rib, item: U 形肋角焊缝 | U-rib fillet welds, cells: { number: 每 2 个节段 1 组 | 1 set per 2 segments } }
